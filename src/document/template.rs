//! Writing text and formulas from templates.
//!
//! In a template `$…$` is a formula, `*…*` a defined term, `{…}` a hint for the screen and `#name` a value. A formula takes `^`, `_`,
//! `{…}`, `~` (a space), `\frac`, `\sqrt`, `\mark` and `\text`. Values are inserted as data and never
//! read as a template, so a user's text stays text.

use super::{Atom, Formula, Inline, Text};
use std::{iter::Peekable, str::Chars};

const UPRIGHT_WORDS: [&str; 7] = ["mod", "max", "min", "gcd", "lcm", "det", "deg"];

/// A value that can stand in a template.
pub trait Term {
    fn to_text(&self) -> Text;
}

impl Term for Text {
    fn to_text(&self) -> Text {
        self.clone()
    }
}

impl Term for Formula {
    fn to_text(&self) -> Text {
        Text(vec![Inline::Math(self.clone())])
    }
}

impl Term for str {
    fn to_text(&self) -> Text {
        Text(vec![Inline::Words(self.to_owned())])
    }
}

impl Term for String {
    fn to_text(&self) -> Text {
        self.as_str().to_text()
    }
}

impl Term for usize {
    fn to_text(&self) -> Text {
        Formula(vec![Atom::Number(self.to_string())]).to_text()
    }
}

impl Term for char {
    fn to_text(&self) -> Text {
        Formula(vec![Atom::Letter(*self)]).to_text()
    }
}

impl<T: Term + ?Sized> Term for &T {
    fn to_text(&self) -> Text {
        (**self).to_text()
    }
}

/// Named values for templates. A later name hides an earlier one.
#[derive(Clone, Default)]
pub struct Terms(Vec<(&'static str, Text)>);

/// `terms!(a, b = value)`, or `terms!(others; a)` to add to other terms.
macro_rules! terms {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($($name:ident $(= $value:expr)?),* $(,)?) => {
        $crate::document::terms!($crate::document::Terms::NONE; $($name $(= $value)?),*)
    };
    ($others:expr; $($name:ident $(= $value:expr)?),* $(,)?) => {
        $others.and(&[$((stringify!($name), &$crate::document::terms!(@value $name $($value)?))),*])
    };
}

/// `text!("… #a …", a, b = value)`.
macro_rules! text {
    ($template:expr $(, $($terms:tt)*)?) => { $crate::document::terms!($($($terms)*)?).text($template) };
}

/// Like `text!`, for a template that is all formula.
macro_rules! formula {
    ($template:expr $(, $($terms:tt)*)?) => { $crate::document::terms!($($($terms)*)?).formula($template) };
}

pub(crate) use {formula, terms, text};

type Source<'a> = Peekable<Chars<'a>>;

fn take_while(source: &mut Source, wanted: impl Fn(&char) -> bool) -> String {
    std::iter::from_fn(|| source.next_if(&wanted)).collect()
}

// Kept out of line: hundreds of sentences call these, and inlining would swell the download.
impl Terms {
    pub const NONE: &'static Self = &Self(Vec::new());

    #[inline(never)]
    pub fn and(&self, more: &[(&'static str, &dyn Term)]) -> Self {
        Self(self.0.iter().cloned().chain(more.iter().map(|(name, term)| (*name, term.to_text()))).collect())
    }

    #[inline(never)]
    pub fn text(&self, template: &str) -> Text {
        let (source, mut text) = (&mut template.chars().peekable(), Vec::new());
        while let Some(first) = source.next() {
            match first {
                '$' => text.push(Inline::Math(self.atoms_until(source, '$'))),
                '#' => text.extend_from_slice(self.value(source)),
                '*' => {
                    text.push(Inline::Strong(take_while(source, |c| *c != '*')));
                    source.next();
                }
                '{' => {
                    text.push(Inline::Hint(take_while(source, |c| *c != '}')));
                    source.next();
                }
                _ => text
                    .push(Inline::Words(format!("{first}{}", take_while(source, |c| !"$#*{".contains(*c))))),
            }
        }
        Text(text)
    }

    #[inline(never)]
    pub fn formula(&self, template: &str) -> Formula {
        self.atoms_until(&mut template.chars().peekable(), '$')
    }

    fn value(&self, source: &mut Source) -> &[Inline] {
        let name = take_while(source, char::is_ascii_lowercase);
        let found = self.0.iter().rfind(|(known, _)| *known == name);
        &found.unwrap_or_else(|| panic!("a template uses #{name}, which has no value")).1.0
    }

    fn atoms_until(&self, source: &mut Source, end: char) -> Formula {
        let mut atoms = Vec::new();
        while source.peek().is_some() && source.next_if_eq(&end).is_none() {
            atoms.extend(self.argument(source).0);
        }
        Formula(atoms)
    }

    /// One group, value, number or sign.
    fn argument(&self, source: &mut Source) -> Formula {
        let atom = match source.next().unwrap_or(' ') {
            ' ' => return Formula::default(),
            '{' => return self.atoms_until(source, '}'),
            '#' => return Formula(self.value(source).iter().flat_map(as_atoms).collect()),
            '~' => Atom::Space,
            '^' => Atom::Superscript(self.argument(source)),
            '_' => Atom::Subscript(self.argument(source)),
            '\\' => match take_while(source, char::is_ascii_lowercase).as_str() {
                "frac" => Atom::Fraction(self.argument(source), self.argument(source)),
                "sqrt" => Atom::Root(self.argument(source)),
                "mark" => Atom::Marked(self.argument(source)),
                _ => {
                    let braced = take_while(source, |c| *c != '}');
                    source.next();
                    Atom::Word(braced[1..].to_owned())
                }
            },
            '(' if source.clone().take(3).eq("mod".chars()) => {
                return Formula(vec![Atom::Space, Atom::Sign('(')]);
            }
            first @ '0'..='9' => Atom::Number(format!("{first}{}", take_while(source, char::is_ascii_digit))),
            first if first.is_alphabetic() && !"ℤℚ".contains(first) => {
                let word = format!("{first}{}", take_while(source, char::is_ascii_alphabetic));
                return Formula(match word.as_str() {
                    "mod" => vec![Atom::Word(word), Atom::Space],
                    _ if UPRIGHT_WORDS.contains(&word.as_str()) => vec![Atom::Word(word)],
                    _ => word.chars().map(Atom::Letter).collect(),
                });
            }
            sign => Atom::Sign(sign),
        };
        Formula(vec![atom])
    }
}

fn as_atoms(inline: &Inline) -> Vec<Atom> {
    match inline {
        Inline::Words(words) | Inline::Strong(words) | Inline::Hint(words) => vec![Atom::Word(words.clone())],
        Inline::Math(formula) => formula.0.clone(),
        Inline::Break => vec![Atom::Space],
        Inline::Link(text, _) => text.0.iter().flat_map(as_atoms).collect(),
    }
}
