//! Holds the table of docs/architecture.md to the code, and keeps modules from importing each other.

use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;

type Path = Vec<String>;

/// Every path that is written in the tokens, with the braces of a `use` multiplied out. Tests are left out.
fn paths(tokens: TokenStream, prefix: &[String]) -> Vec<Path> {
    let mut found = Vec::new();
    let mut path = Path::new();
    let mut colons = 0;
    for token in tokens {
        let goes_on = colons == 2;
        colons =
            if matches!(&token, TokenTree::Punct(sign) if sign.as_char() == ':') { colons + 1 } else { 0 };
        match token {
            TokenTree::Ident(name) if goes_on => path.push(name.to_string()),
            TokenTree::Ident(name) => {
                found.push(take(&mut path));
                path = [prefix, &[name.to_string()]].concat();
            }
            TokenTree::Group(group) if goes_on => found.extend(paths(group.stream(), &take(&mut path))),
            TokenTree::Group(group) if path != ["tests"] => found.extend(paths(group.stream(), &[])),
            _ => {}
        }
    }
    found.into_iter().chain([path]).filter(|path| path.len() > 1).collect()
}

/// For each module, the paths that it writes.
struct Modules(BTreeMap<Path, Vec<Path>>);

impl Modules {
    /// From each file's name under `src/` and its text.
    fn of(files: impl IntoIterator<Item = (String, String)>) -> Self {
        let read = |(name, source): (String, String)| {
            let module = name.trim_end_matches(".rs").trim_end_matches("/mod").split('/').map(str::to_owned);
            (module.collect(), paths(source.parse().unwrap(), &[]))
        };
        Self(files.into_iter().map(read).collect())
    }

    fn of_product() -> Self {
        let mut names = vec![String::new()];
        let mut files = Vec::new();
        while let Some(name) = names.pop() {
            let place = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(&name);
            if place.is_dir() {
                let inside = place.read_dir().unwrap().map(|entry| entry.unwrap().file_name());
                names.extend(
                    inside.map(|file| format!("{name}/{}", file.display()).trim_matches('/').to_owned()),
                );
            } else if name.ends_with(".rs")
                && !name.contains("test")
                && !name.starts_with("bin/")
                && name != "lib.rs"
            {
                files.push((name, std::fs::read_to_string(place).unwrap()));
            }
        }
        Self::of(files)
    }

    /// The module that defines what a path names, through any parent that only passes it on.
    fn home(&self, from: &[String], path: &[String]) -> Option<Path> {
        let (first, rest) = path.split_first()?;
        let child = [from, &path[..1]].concat();
        match first.as_str() {
            "crate" => self.inside(&[], rest),
            "super" if rest[0] == "super" => self.home(&from[..from.len() - 1], rest),
            "super" => self.inside(&from[..from.len() - 1], rest),
            _ => self.0.contains_key(&child).then(|| self.inside(&child, rest))?,
        }
    }

    fn inside(&self, module: &[String], path: &[String]) -> Option<Path> {
        let Some(name) = path.first() else { return Some(module.to_vec()) };
        let child = [module, &path[..1]].concat();
        if self.0.contains_key(&child) {
            return self.inside(&child, &path[1..]);
        }
        let is_of_child =
            |path: &&Path| path.last() == Some(name) && !["crate", "super"].contains(&&*path[0]);
        let passed_on =
            self.0.get(module)?.iter().filter(is_of_child).find_map(|path| self.home(module, path));
        passed_on.or_else(|| Some(module.to_vec()))
    }

    fn imports(&self) -> impl Iterator<Item = (&Path, Path)> {
        self.0.iter().flat_map(move |(from, paths)| {
            paths.iter().filter_map(move |path| Some((from, self.home(from, path)?)))
        })
    }

    /// The imports that lie on a circle among the files and folders of one folder.
    fn circular_imports(&self) -> Vec<String> {
        let between_siblings = |(from, to): (&Path, Path)| {
            let parting = from.iter().zip(&to).position(|(a, b)| a != b)?;
            Some((from[..=parting].join("/"), to[..=parting].join("/")))
        };
        let mut edges: BTreeSet<(String, String)> = self.imports().filter_map(between_siblings).collect();
        // An import is on no circle if nothing leads to its start, or nothing leads on from its end.
        loop {
            let before = edges.clone();
            edges.retain(|(from, to)| {
                before.iter().any(|it| it.1 == *from) && before.iter().any(|it| it.0 == *to)
            });
            if edges == before {
                return edges.iter().map(|(from, to)| format!("{from} → {to}")).collect();
            }
        }
    }
}

#[test]
fn no_modules_import_each_other() {
    assert_eq!(Modules::of_product().circular_imports(), [""; 0]);
}

#[test]
fn a_circle_is_found_through_braces_macros_and_a_parent() {
    let files = [
        ("top/mod.rs", "mod a; mod b; mod c; mod d; pub use a::A; pub use b::{B, Other};"),
        ("top/a.rs", "use super::{B, d::D};"),
        ("top/b.rs", "fn f() { call!(crate::top::c::g()) }"),
        ("top/c.rs", "fn g(a: super::A) {}"),
        ("top/d.rs", "/* super::A */ mod tests { use crate::top::A; }"),
    ];
    let modules = Modules::of(files.map(|(name, source)| (name.to_owned(), source.to_owned())));
    assert_eq!(modules.circular_imports(), ["top/a → top/b", "top/b → top/c", "top/c → top/a"]);
}

/// The names in backticks, without their endings.
fn named(cell: &str) -> BTreeSet<&str> {
    cell.split('`')
        .skip(1)
        .step_by(2)
        .map(|name| name.trim_end_matches(".rs").trim_end_matches('/'))
        .collect()
}

#[test]
fn the_table_says_who_uses_whom() {
    let lines = include_str!("../docs/architecture.md").lines();
    let table =
        lines.skip_while(|line| !line.starts_with("| in `src/`")).skip(2).take_while(|line| !line.is_empty());
    let cells = |row: &'static str| row.split('|').map(named).collect::<Vec<_>>();
    let rows: Vec<_> = table.map(cells).map(|cells| (cells[1].clone(), cells[3].clone())).collect();
    let part_of = |module: &Path| {
        let name = format!("{}/", module.join("/"));
        let parts = rows.iter().flat_map(|(parts, _)| parts);
        *parts
            .into_iter()
            .find(|part| name.starts_with(&format!("{part}/")))
            .unwrap_or_else(|| panic!("{name} has no row"))
    };
    let modules = Modules::of_product();
    // `explain/mod.rs` only gathers its folders.
    let imports = modules.imports().filter(|(from, _)| **from != ["explain"]);
    let imports: BTreeSet<(&str, &str)> = imports.map(|(from, to)| (part_of(from), part_of(&to))).collect();
    for (parts, stated) in &rows {
        let outward = imports.iter().filter(|(from, to)| parts.contains(from) && !parts.contains(to));
        assert_eq!(&outward.map(|(_, to)| *to).collect::<BTreeSet<_>>(), stated, "what {parts:?} use");
    }
}
