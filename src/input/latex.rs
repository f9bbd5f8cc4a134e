//! LaTeX rewritten as plain signs, each keeping its place in the input.

use super::glyphs::{FRACTION, Glyph};
use super::{Fault, Span, excerpt};

pub const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron \
                         pi rho varsigma sigma tau upsilon phi chi psi omega";
const SPACES: &str = "quad qquad space enspace thinspace medspace thickspace displaystyle textstyle \
                      nonumber notag rm bf it middle big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr \
                      biggr Biggr";
const WRAPPERS: &str = "text textrm textit textbf textnormal mathrm mathit mathbf mathsf mathnormal \
                        boldsymbol operatorname mbox boxed mathop mathbin ensuremath";
const DROPPED_WITH_ARGUMENT: &str = "begin end label tag hspace phantom";

/// What the closing brace of a group stands for.
enum Group {
    Plain,
    Wrapper,
    Modulus,
    Numerator,
    Denominator,
}

struct Rewriter<'a> {
    rest: &'a [Glyph],
    output: Vec<Glyph>,
    groups: Vec<(Group, Span)>,
    keeps_unknown: bool,
}

pub fn without_latex(glyphs: &[Glyph]) -> Result<Vec<Glyph>, Fault> {
    rewritten(glyphs, false)
}

/// A command that is not known stays as it is. In a sentence it may stand in a hint, and do no harm.
pub fn without_known_latex(glyphs: &[Glyph]) -> Result<Vec<Glyph>, Fault> {
    rewritten(glyphs, true)
}

fn rewritten(glyphs: &[Glyph], keeps_unknown: bool) -> Result<Vec<Glyph>, Fault> {
    let mut rewriter = Rewriter { rest: glyphs, output: Vec::new(), groups: Vec::new(), keeps_unknown };
    while let Some(glyph) = rewriter.next_if(|_| true) {
        rewriter.rewrite(glyph)?;
    }
    match rewriter.groups.iter().find(|(group, _)| !matches!(group, Group::Plain)) {
        Some((_, span)) => {
            let end =
                glyphs.iter().rfind(|glyph| !" \n$".contains(glyph.sign)).map_or(*span, |last| last.span);
            Err(Fault::new(*span, "This “{” is never closed.").repaired(end.after(), "}"))
        }
        None => Ok(rewriter.output),
    }
}

pub fn among(names: &str, name: &str) -> bool {
    names.split_whitespace().any(|known| known == name)
}

impl Rewriter<'_> {
    fn next_if(&mut self, wanted: impl Fn(char) -> bool) -> Option<Glyph> {
        let (first, rest) = self.rest.split_first().filter(|(first, _)| wanted(first.sign))?;
        self.rest = rest;
        Some(*first)
    }

    fn next_after_spaces(&mut self, wanted: impl Fn(char) -> bool) -> Option<Glyph> {
        while self.next_if(char::is_whitespace).is_some() {}
        self.next_if(wanted)
    }

    fn write(&mut self, signs: &str, span: Span) {
        self.output.extend(signs.chars().map(|sign| Glyph { sign, span }));
    }

    fn rewrite(&mut self, Glyph { sign, span }: Glyph) -> Result<(), Fault> {
        match sign {
            '\\' => return self.command(span),
            '$' | '~' | '&' | '`' | '"' => self.write(" ", span),
            '{' if matches!(self.rest, [Glyph { sign: ',', .. }, Glyph { sign: '}', .. }, ..]) => {
                self.write(",", span.to(self.rest[1].span));
                self.rest = &self.rest[2..];
            }
            '{' if self.next_if(|sign| sign == '}').is_some() => {}
            '{' => {
                self.groups.push((Group::Plain, span));
                self.write("{", span);
            }
            '}' => match self.groups.pop().map_or(Group::Plain, |(group, _)| group) {
                Group::Plain => self.write("}", span),
                Group::Wrapper => self.write(" ", span),
                Group::Modulus => self.write(")", span),
                Group::Numerator => return self.denominator(span),
                Group::Denominator => self.write(&format!("){}", FRACTION.1), span),
            },
            _ => self.output.push(Glyph { sign, span }),
        }
        Ok(())
    }

    fn command(&mut self, mut span: Span) -> Result<(), Fault> {
        // Text copied from a program's string has its backslashes doubled.
        let doubled =
            self.next_if(|sign| sign == '\\').inspect(|second| span = span.to(second.span)).is_some();
        let mut name = String::new();
        while let Some(letter) = self.next_if(|sign| sign.is_ascii_alphabetic()) {
            name.push(letter.sign);
            span = span.to(letter.span);
        }
        if doubled && name.len() < 2 {
            self.write(&format!("\n{name}"), span);
            return Ok(());
        }
        if let Some(symbol) = self.next_if(|_| name.is_empty()) {
            name.push(symbol.sign);
            span = span.to(symbol.span);
        }
        let greek = GREEK
            .split_whitespace()
            .zip('α'..)
            .find(|(known, _)| *known == name || name.strip_prefix("var") == Some(known));
        match name.as_str() {
            "," | ";" | ":" | ">" | " " | "\n" | "(" | ")" | "[" | "]" => self.write(" ", span),
            "!" => {}
            "{" | "lbrace" => self.write("{", span),
            "}" | "rbrace" => self.write("}", span),
            "lbrack" => self.write("[", span),
            "rbrack" => self.write("]", span),
            "lparen" | "langle" => self.write("(", span),
            "rparen" | "rangle" => self.write(")", span),
            "cdot" | "times" | "ast" | "cdotp" => self.write("*", span),
            "div" => self.write("/", span),
            "%" => self.write("%", span),
            "equiv" | "cong" => self.write("≡", span),
            "Phi" | "varPhi" => self.write("Φ", span),
            "gcd" => self.write("gcd", span),
            "coloneqq" => self.write(":=", span),
            "left" | "right" => drop(self.next_after_spaces(|sign| sign == '.')),
            "mod" | "bmod" => self.write(" mod ", span),
            "pmod" | "pod" if self.open(Group::Modulus) => self.write(" (mod ", span),
            "pmod" | "pod" => self.write(" mod ", span),
            "frac" | "dfrac" | "tfrac" | "cfrac" => return self.numerator(span),
            _ if among(SPACES, &name) => self.write(" ", span),
            _ if among(WRAPPERS, &name) => drop(self.open(Group::Wrapper)),
            _ if among(DROPPED_WITH_ARGUMENT, &name)
                && self.next_after_spaces(|sign| sign == '{').is_some() =>
            {
                while self.next_if(|sign| sign != '}').is_some() {}
                self.next_if(|_| true);
                self.write(" ", span);
            }
            _ => match greek {
                Some((_, letter)) => self.output.push(Glyph { sign: letter, span }),
                None if self.keeps_unknown => self.write(&format!("\\{name}"), span),
                None => {
                    return Err(Fault::new(
                        span,
                        format!(
                            "The LaTeX command “\\{}” cannot be used here. Only sums, products, fractions \
                             and whole powers can.",
                            excerpt(name)
                        ),
                    ));
                }
            },
        }
        Ok(())
    }

    fn open(&mut self, group: Group) -> bool {
        self.next_after_spaces(|sign| sign == '{')
            .map(|brace| self.groups.push((group, brace.span)))
            .is_some()
    }

    fn numerator(&mut self, span: Span) -> Result<(), Fault> {
        self.write(&format!("{}(", FRACTION.0), span);
        match self.bare_argument(Group::Numerator, span)? {
            Some(end) => self.denominator(end),
            None => Ok(()),
        }
    }

    fn denominator(&mut self, span: Span) -> Result<(), Fault> {
        self.write(")/(", span);
        if let Some(end) = self.bare_argument(Group::Denominator, span)? {
            self.write(&format!("){}", FRACTION.1), end);
        }
        Ok(())
    }

    /// Opens a group, or copies an argument of one character, as in \frac12, and says where it was.
    fn bare_argument(&mut self, group: Group, span: Span) -> Result<Option<Span>, Fault> {
        if self.open(group) {
            return Ok(None);
        }
        let missing =
            || Fault::new(span, "“\\frac” needs a numerator and a denominator, as in \\frac{1}{2}.");
        let argument = self.next_if(char::is_alphanumeric).ok_or_else(missing)?;
        self.output.push(argument);
        Ok(Some(argument.span))
    }
}
