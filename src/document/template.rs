//! Writing text and formulas from templates.
//!
//! In a template `$…$` is a formula, `*…*` a defined term, `{…}` a hint for the screen and `#name` a value.
//! A formula takes `^`, `_`, `{…}`, `~` (a space), `\frac`, `\sqrt`, `\mark` and `\text`. Values are inserted
//! as data and never read as a template, so a user's text stays text. A name is small letters,
//! perhaps joined by `_`, so a letter as the subscript of a value takes braces: `#a_{i}`.
//!
//! The crate in `templates/` checks the syntax and the names at compile time. The templates themselves stay
//! strings, which take far less of the download than code that builds them would.

use super::{Atom, Formula, Inline, Text};
use std::{iter::Peekable, str::Chars};

const UPRIGHT_WORDS: [&str; 9] = ["mod", "ord", "ind", "max", "min", "gcd", "lcm", "det", "deg"];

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

/// A checked template, in which `#A` stands for the first value. Only the macros below make one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Template(pub &'static str);

/// Templates, with the values that they name.
pub type Bound<'a, T = Template> = (T, &'a [&'a dyn Term]);

macro_rules! bound {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($mode:ident $templates:expr $(, $name:ident $(= $value:expr)?)* $(, ..$terms:expr)? $(,)?) => {
        hensel_templates::bind!(
            $mode ($crate::document::template::Template) ($templates) ($($terms)?)
            $($name ($crate::document::template::bound!(@value $name $($value)?)))*
        )
    };
}

/// `text!("… #a … #b … #c", a, b = value, ..terms)`. A name that is not given is a field of `terms`.
/// The template may be an `if` or a `match` over string literals.
macro_rules! text {
    ($($all:tt)*) => { $crate::document::template::write_text($crate::document::template::bound!(text $($all)*)) };
}

/// Like `text!`, for an array of templates.
macro_rules! texts {
    ($($all:tt)*) => { $crate::document::template::write_each($crate::document::template::bound!(text $($all)*)) };
}

/// Like `text!`, for a template that is all formula.
macro_rules! formula {
    ($($all:tt)*) => {
        $crate::document::template::write_formula($crate::document::template::bound!(formula $($all)*))
    };
}

/// A template with no names, as a constant.
macro_rules! template {
    ($template:literal) => {{
        let bound: (_, &[(); 0]) = $crate::document::template::bound!(text $template);
        bound.0
    }};
}

/// Values that several templates share: `terms!(a, b = value)`, or `terms!(a, ..others)` to add to others.
/// Its type has no name, so terms that pass between functions are an ordinary struct instead.
macro_rules! terms {
    ($($name:ident $(= $value:expr)?),+ $(,)?) => { $crate::document::terms!($($name $(= $value)?,)+ ..()) };
    ($($name:ident $(= $value:expr)?,)+ ..$others:expr $(,)?) => {{
        struct Terms<Others> {
            $($name: $crate::document::Text,)+
            others: Others,
        }
        impl<Others> std::ops::Deref for Terms<Others> {
            type Target = Others;

            fn deref(&self) -> &Others {
                &self.others
            }
        }
        Terms {
            $($name: $crate::document::Term::to_text(&$crate::document::template::bound!(@value $name $($value)?)),)+
            others: &$others,
        }
    }};
}

pub(crate) use {bound, formula, template, terms, text, texts};

type Source<'a> = Peekable<Chars<'a>>;

fn take_while(source: &mut Source, wanted: impl Fn(&char) -> bool) -> String {
    std::iter::from_fn(|| source.next_if(&wanted)).collect()
}

fn take_past(source: &mut Source, end: char) -> String {
    source.take_while(|c| *c != end).collect()
}

// Kept out of line: hundreds of sentences call these, and inlining would swell the download.
#[inline(never)]
pub fn write_text((template, values): Bound) -> Text {
    Values(values).text(&mut template.0.chars().peekable())
}

#[inline(never)]
pub fn write_formula((template, values): Bound) -> Formula {
    Values(values).atoms_until(&mut template.0.chars().peekable(), '$')
}

pub fn write_each<const N: usize>((templates, values): Bound<[Template; N]>) -> [Text; N] {
    templates.map(|template| write_text((template, values)))
}

impl Term for Template {
    fn to_text(&self) -> Text {
        write_text((*self, &[]))
    }
}

struct Values<'a>(&'a [&'a dyn Term]);

impl Values<'_> {
    fn text(&self, source: &mut Source) -> Text {
        let mut text = Vec::new();
        while let Some(first) = source.next() {
            match first {
                '$' => text.push(Inline::Math(self.atoms_until(source, '$'))),
                '#' => text.extend(self.value(source).0),
                '*' => text.push(Inline::Strong(take_past(source, '*'))),
                '{' => text.push(Inline::Hint(take_past(source, '}').to_text())),
                _ => {
                    let rest = take_while(source, |c| !"$#*{".contains(*c));
                    text.push(Inline::Words(format!("{first}{rest}")));
                }
            }
        }
        Text(text)
    }

    fn value(&self, source: &mut Source) -> Text {
        self.0[source.next().map_or(0, |place| place as usize - 'A' as usize)].to_text()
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
            '#' => return Formula(self.value(source).0.iter().flat_map(as_atoms).collect()),
            '~' => Atom::Space,
            '^' => Atom::Superscript(self.argument(source)),
            '_' => Atom::Subscript(self.argument(source)),
            '\\' => match take_while(source, char::is_ascii_lowercase).as_str() {
                "frac" => Atom::Fraction(self.argument(source), self.argument(source)),
                "sqrt" => Atom::Root(self.argument(source)),
                "mark" => Atom::Marked(self.argument(source)),
                _ => Atom::Word(take_past(source, '}').split_off(1)),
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
        Inline::Words(words) | Inline::Strong(words) => vec![Atom::Word(words.clone())],
        Inline::Math(formula) => formula.0.clone(),
        Inline::Break => vec![Atom::Space],
        Inline::Link(text, _) | Inline::Term(text, _) | Inline::Hint(text) => {
            text.0.iter().flat_map(as_atoms).collect()
        }
    }
}
