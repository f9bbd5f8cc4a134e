//! Typed mathematics, in plain signs or LaTeX, as a formula that is just as it was typed.

use crate::document::{Atom, Formula};
use std::iter::Peekable;
use std::str::Chars;

const UPRIGHT: [&str; 6] = ["mod", "gcd", "lcm", "ord", "ind", "det"];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const COMMANDS: &[(&str, char)] = &[
    ("cdots", '⋯'),
    ("nmid", '∤'),
    ("lvert", '|'),
    ("rvert", '|'),
    ("infty", '∞'),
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
/// The lines of a display follow each other.
const LINE_BREAK: [Atom; 2] = [Atom::Sign(','), Atom::Space];
/// Groups inside groups.
const DEEPEST: usize = 12;

struct Reader<'a> {
    signs: Peekable<Chars<'a>>,
    depth: usize,
    /// Only then do braces, ties, ampersands and doubled backslashes lay it out. Elsewhere they are text.
    is_latex: bool,
}

/// `None` if it holds anything that is not understood.
pub fn formula(typed: &str) -> Option<Formula> {
    Reader { signs: typed.chars().peekable(), depth: 0, is_latex: false }.until(None)
}

/// The same for what stands between LaTeX's delimiters.
pub fn latex(typed: &str) -> Option<Formula> {
    nested(typed, 0)
}

fn nested(typed: &str, depth: usize) -> Option<Formula> {
    Reader { signs: typed.chars().peekable(), depth, is_latex: true }.until(None)
}

fn is_latex_gap(sign: &char) -> bool {
    sign.is_whitespace() || "~&".contains(*sign)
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
        self.depth = Some(self.depth + 1).filter(|depth| *depth <= DEEPEST)?;
        let mut atoms: Vec<Atom> = Vec::new();
        loop {
            let gap = if self.is_latex { is_latex_gap } else { |sign: &char| sign.is_whitespace() };
            let has_gap = !self.run(gap).is_empty();
            if self.signs.peek().copied() == end {
                self.signs.next();
                self.depth -= 1;
                // The last line of a display may end in a break too.
                let length = atoms.strip_suffix(&LINE_BREAK).map_or(atoms.len(), <[Atom]>::len);
                atoms.truncate(length);
                return Some(Formula(atoms));
            }
            let next = self.atoms()?;
            if next == LINE_BREAK {
                atoms.pop_if(|last| *last == Atom::Sign(','));
            }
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
            let has_space = atoms.last() == Some(&Atom::Space);
            atoms.extend(next.into_iter().skip_while(|atom| has_space && *atom == Atom::Space));
            if let [.., Atom::Sign('('), Atom::Fraction(top, bottom), Atom::Sign(')')] = &atoms[..] {
                // Its brackets are then as tall as it is.
                let symbol = Atom::Symbol(top.clone(), bottom.clone());
                atoms.splice(atoms.len() - 3.., [symbol]);
            }
        }
    }

    /// What follows `^` or a command. Brackets around it only group.
    fn argument(&mut self) -> Option<Formula> {
        self.run(|sign| sign.is_whitespace());
        if self.depth > DEEPEST {
            return None;
        }
        if self.passes("\\times") {
            return Some(Formula(vec![Atom::Sign('×')]));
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
            '{' if self.is_latex => return Some(self.until(Some('}'))?.0),
            '^' => Atom::Superscript(self.argument()?),
            '_' => Atom::Subscript(self.argument()?),
            '√' => Atom::Root(self.argument()?),
            '-' | '–' => Atom::Sign('−'),
            '*' => Atom::Sign('·'),
            _ if "=≡≢≠≤≥<>+−·×±/()[]|,.!∈ℤℚ…".contains(first) => Atom::Sign(first),
            _ => return None,
        }])
    }

    /// Passes these signs if they come next.
    fn passes(&mut self, signs: &str) -> bool {
        let mut ahead = self.signs.clone();
        let does = signs.chars().all(|sign| ahead.next() == Some(sign));
        if does {
            self.signs = ahead;
        }
        does
    }

    /// With no braces it is one digit, as in \frac13.
    fn term_of_fraction(&mut self) -> Option<Formula> {
        match self.signs.next_if(char::is_ascii_digit) {
            Some(digit) => Some(Formula(vec![Atom::Number(digit.to_string())])),
            None => self.argument(),
        }
    }

    /// The rest of an array that has a brace on its left.
    fn system(&mut self) -> Option<Vec<Atom>> {
        self.braced()?;
        let rows = self.up_to("\\end{array}")?;
        self.up_to("\\right.").filter(|gap| gap.trim().is_empty())?;
        Some(nested(&rows, self.depth)?.0)
    }

    /// What comes before a mark, which is passed too.
    fn up_to(&mut self, mark: &str) -> Option<String> {
        let mut passed = String::new();
        while !passed.ends_with(mark) {
            passed.push(self.signs.next()?);
        }
        passed.strip_suffix(mark).map(str::to_owned)
    }

    fn braced(&mut self) -> Option<String> {
        self.signs.next_if_eq(&'{').and_then(|_| self.up_to("}"))
    }

    fn environment(&mut self) -> Option<Vec<Atom>> {
        let name = self.braced()?;
        let inside = self.up_to(&format!("\\end{{{name}}}"))?;
        let cells = |row: &str| row.split('&').map(|cell| nested(cell, self.depth)).collect();
        match name.as_str() {
            "cases" | "aligned" => Some(nested(&inside, self.depth)?.0),
            "pmatrix" | "bmatrix" => {
                let rows = inside.split("\\\\").filter(|row| !row.trim().is_empty()).map(cells);
                let rows: Vec<Vec<Formula>> = rows.collect::<Option<_>>()?;
                let width = rows.first()?.len();
                rows.iter().all(|row| row.len() == width).then(|| vec![Atom::Matrix(rows)])
            }
            _ => None,
        }
    }

    fn command(&mut self) -> Option<Vec<Atom>> {
        let name = self.run(char::is_ascii_alphabetic);
        Some(match name.as_str() {
            "" if self.is_latex && self.passes("\\") => {
                // Its extra space, as in \\[2mm].
                if self.passes("[") {
                    self.up_to("]")?;
                }
                LINE_BREAK.to_vec()
            }
            "" => self.signs.next_if(|sign| ", ;!".contains(*sign)).map(|_| Vec::new())?,
            "left" if self.passes("\\{\\begin{array}") => self.system()?,
            "left" | "right" | "displaystyle" => Vec::new(),
            "quad" | "qquad" => vec![Atom::Space],
            "pmod" => modulo(self.argument()?),
            "bmod" => word("mod")?,
            "not" => {
                self.up_to("\\equiv").filter(|gap| gap.trim().is_empty()).map(|_| vec![Atom::Sign('≢')])?
            }
            "text" | "textrm" | "mathrm" | "operatorname" => upright(&self.braced()?)?,
            "begin" => self.environment()?,
            "frac" | "dfrac" | "tfrac" => {
                vec![Atom::Fraction(self.term_of_fraction()?, self.term_of_fraction()?)]
            }
            "sqrt" => vec![Atom::Root(self.argument()?)],
            "phi" | "varphi" => vec![Atom::Letter('φ')],
            "mathbb" => match self.argument()?.0[..] {
                [Atom::Letter('Z')] => vec![Atom::Sign('ℤ')],
                [Atom::Letter('Q')] => vec![Atom::Sign('ℚ')],
                [Atom::Letter(letter)] => vec![Atom::Word(letter.to_string())],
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

/// Words within a formula, with the spaces around them.
fn upright(typed: &str) -> Option<Vec<Atom>> {
    let words = typed.trim();
    if UPRIGHT.contains(&words) {
        return word(words);
    }
    let space = |is_there: bool| is_there.then_some(Atom::Space).into_iter();
    let spaced = space(typed.starts_with(' '))
        .chain([Atom::Word(words.to_owned())])
        .chain(space(typed.ends_with(' ')));
    words.chars().all(|sign| sign.is_alphabetic() || sign == ' ').then(|| spaced.collect())
}
