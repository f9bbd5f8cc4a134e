//! Typed mathematics as formulas, just as it was typed. Whatever is not clearly a formula stays text.

use crate::document::{Atom, Formula, Inline, Text};
use std::iter::Peekable;
use std::str::Chars;

const UPRIGHT: [&str; 6] = ["mod", "gcd", "lcm", "ord", "ind", "det"];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// Without one of these a run of words is left as it is.
const OPERATORS: &str = "=≡≢≠≤≥^_+*·×√⁰¹²³⁴⁵⁶⁷⁸⁹";
const COMMANDS: [(&str, char); 14] = [
    ("equiv", '≡'),
    ("cdot", '·'),
    ("times", '×'),
    ("le", '≤'),
    ("leq", '≤'),
    ("ge", '≥'),
    ("geq", '≥'),
    ("ne", '≠'),
    ("neq", '≠'),
    ("in", '∈'),
    ("mid", '∣'),
    ("pm", '±'),
    ("dots", '…'),
    ("ldots", '…'),
];
/// Groups inside groups.
const DEEPEST: usize = 12;

struct Reader<'a> {
    signs: Peekable<Chars<'a>>,
    depth: usize,
}

/// `None` if it holds anything that is not understood.
pub fn formula(typed: &str) -> Option<Formula> {
    Reader { signs: typed.chars().peekable(), depth: 0 }.until(None)
}

fn modulo(n: Formula) -> Vec<Atom> {
    [
        vec![Atom::Space, Atom::Sign('('), Atom::Word("mod".to_owned()), Atom::Space],
        n.0,
        vec![Atom::Sign(')')],
    ]
    .concat()
}

impl Reader<'_> {
    fn run(&mut self, wanted: fn(&char) -> bool) -> String {
        std::iter::from_fn(|| self.signs.next_if(wanted)).collect()
    }

    fn until(&mut self, end: Option<char>) -> Option<Formula> {
        self.depth += 1;
        let mut atoms: Vec<Atom> = Vec::new();
        loop {
            let has_gap = !self.run(|sign| sign.is_whitespace()).is_empty();
            if self.signs.peek().copied() == end {
                self.signs.next();
                self.depth -= 1;
                return Some(Formula(atoms));
            }
            let next = self.atoms()?;
            match (atoms.last(), next.first()) {
                // TeX stops at a second exponent.
                (
                    None | Some(Atom::Superscript(_) | Atom::Subscript(_)),
                    Some(Atom::Superscript(_) | Atom::Subscript(_)),
                ) => {
                    return None;
                }
                (Some(Atom::Sign('(')), Some(Atom::Word(word))) if word == "mod" => {
                    atoms.insert(atoms.len() - 1, Atom::Space)
                }
                (Some(_), Some(Atom::Word(word))) if word == "mod" => atoms.push(Atom::Space),
                (Some(Atom::Number(_) | Atom::Letter(_) | Atom::Superscript(_)), Some(Atom::Number(_)))
                    if has_gap =>
                {
                    atoms.push(Atom::Space);
                }
                _ => {}
            }
            atoms.extend(next);
        }
    }

    /// What follows `^` or a command. Brackets around it only group.
    fn argument(&mut self) -> Option<Formula> {
        self.run(|sign| sign.is_whitespace());
        if self.depth > DEEPEST {
            return None;
        }
        let mut argument = match self.signs.next_if(|sign| "({-−".contains(*sign)) {
            Some('(') => return self.until(Some(')')),
            Some('{') => return self.until(Some('}')),
            Some(_) => vec![Atom::Sign('−')],
            None => Vec::new(),
        };
        argument.push(match self.signs.next_if(char::is_ascii_alphabetic) {
            Some(letter) => Atom::Letter(letter),
            None => Atom::Number(Some(self.run(char::is_ascii_digit)).filter(|digits| !digits.is_empty())?),
        });
        // A tower leans to the right.
        if self.signs.next_if_eq(&'^').is_some() {
            self.depth += 1;
            argument.push(Atom::Superscript(self.argument()?));
            self.depth -= 1;
        }
        Some(Formula(argument))
    }

    fn atoms(&mut self) -> Option<Vec<Atom>> {
        let first = *self.signs.peek()?;
        if first.is_ascii_digit() {
            return Some(vec![Atom::Number(self.run(char::is_ascii_digit))]);
        } else if first.is_ascii_alphabetic() {
            return word(&self.run(char::is_ascii_alphabetic));
        } else if SUPERSCRIPTS.contains(first) {
            let digit =
                |raised: char| SUPERSCRIPTS.chars().position(|known| known == raised).map(|n| n.to_string());
            let digits = self.run(|sign| SUPERSCRIPTS.contains(*sign)).chars().filter_map(digit).collect();
            return Some(vec![Atom::Superscript(Formula(vec![Atom::Number(digits)]))]);
        }
        self.signs.next();
        Some(vec![match first {
            '\\' => return self.command(),
            '^' => Atom::Superscript(self.argument()?),
            '_' => Atom::Subscript(self.argument()?),
            '√' => Atom::Root(self.argument()?),
            '-' | '–' => Atom::Sign('−'),
            '*' => Atom::Sign('·'),
            _ if "=≡≢≠≤≥<>+−·×±/(),.!∈ℤℚ…".contains(first) => Atom::Sign(first),
            _ => return None,
        }])
    }

    fn command(&mut self) -> Option<Vec<Atom>> {
        let name = self.run(char::is_ascii_alphabetic);
        Some(match name.as_str() {
            "" => self.signs.next_if(|sign| ", ;!".contains(*sign)).map(|_| Vec::new())?,
            "left" | "right" | "quad" => Vec::new(),
            "pmod" => modulo(self.argument()?),
            "bmod" => word("mod")?,
            "frac" | "dfrac" | "tfrac" => vec![Atom::Fraction(self.argument()?, self.argument()?)],
            "sqrt" => vec![Atom::Root(self.argument()?)],
            "phi" | "varphi" => vec![Atom::Letter('φ')],
            "mathbb" => match self.argument()?.0[..] {
                [Atom::Letter('Z')] => vec![Atom::Sign('ℤ')],
                [Atom::Letter('Q')] => vec![Atom::Sign('ℚ')],
                _ => return None,
            },
            _ if UPRIGHT.contains(&name.as_str()) => word(&name)?,
            _ => vec![Atom::Sign(COMMANDS.iter().find(|(known, _)| *known == name)?.1)],
        })
    }
}

/// Several letters are a product only if they are the usual unknowns.
fn word(letters: &str) -> Option<Vec<Atom>> {
    match letters {
        "mod" => Some(vec![Atom::Word(letters.to_owned()), Atom::Space]),
        _ if UPRIGHT.contains(&letters) => Some(vec![Atom::Word(letters.to_owned())]),
        _ if letters.len() == 1 || letters.chars().all(|letter| "xyz".contains(letter)) => {
            Some(letters.chars().map(Atom::Letter).collect())
        }
        _ => None,
    }
}

/// A problem in words, whose formulas stand between dollar signs or just among the words.
pub fn prose(line: &str) -> Text {
    let mut inlines = Vec::new();
    let mut rest = line;
    while let Some((before, math, after)) = delimited(rest) {
        inlines.extend(among_words(before));
        inlines.push(Inline::Math(math));
        rest = after;
    }
    inlines.extend(among_words(rest));
    Text(inlines)
}

/// The first formula between delimiters that is understood, with the text on either side.
fn delimited(text: &str) -> Option<(&str, Formula, &str)> {
    let mut searched = 0;
    loop {
        let delimiters = [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")];
        let opening = |(open, close): (&'static str, &'static str)| {
            Some((text[searched..].find(open)? + searched, open, close))
        };
        let (start, open, close) =
            delimiters.into_iter().filter_map(opening).min_by_key(|(start, ..)| *start)?;
        let (inside, after) = text[start + open.len()..].split_once(close)?;
        match formula(inside).filter(|math| !math.0.is_empty()) {
            Some(math) => return Some((&text[..start], math, after)),
            None => searched = text.len() - after.len(),
        }
    }
}

fn among_words(text: &str) -> Vec<Inline> {
    let is_label = |word: &str| matches!(word.as_bytes(), [b'(', b'a'..=b'v', b')'] | [b'a' | b'A' | b'I']);
    let bare = |word: &str| word.trim_end().trim_end_matches(['.', ',', ';', ':', '?']).len();
    let is_math = |word: &str| {
        bare(word) > 0 && !is_label(&word[..bare(word)]) && formula(&word[..bare(word)]).is_some()
    };
    let words: Vec<&str> = text.split_inclusive(' ').collect();
    let goes_on =
        |word: &&str, next: &&str| is_math(word) == is_math(next) && bare(word) == word.trim_end().len();
    let mut inlines = Vec::new();
    for run in words.chunk_by(goes_on) {
        let mut plain = run.concat();
        let end = bare(&plain);
        let is_formula =
            is_math(run[0]) && (plain.contains(|sign| OPERATORS.contains(sign)) || &plain[..end] == "x");
        if let Some(math) = formula(&plain[..end]).filter(|_| is_formula) {
            inlines.push(Inline::Math(math));
            plain.drain(..end);
        }
        match inlines.last_mut() {
            Some(Inline::Words(before)) => *before += &plain,
            _ => inlines.extend((!plain.is_empty()).then_some(Inline::Words(plain))),
        }
    }
    inlines
}
