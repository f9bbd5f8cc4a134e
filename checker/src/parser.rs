//! TeX to a chain of relations.

use crate::digits::Digits;
use crate::syntax::{Chain, Expr, Operator, Relation};
use crate::value::INFINITE;
use num_bigint::BigInt;
use regex_lite::Regex;
use std::collections::VecDeque;
use std::sync::LazyLock;

/// These letters are functions where a bracket follows them. Any other is a factor.
const FUNCTIONS: [&str; 4] = ["f", "g", "F", "G"];

const RELATIONS: [(&str, Relation); 10] = [
    ("=", Relation::Equal),
    ("\\ne", Relation::Unequal),
    ("\\equiv", Relation::Congruent),
    ("\\not\\equiv", Relation::Incongruent),
    ("<", Relation::Less),
    ("\\le", Relation::AtMost),
    (">", Relation::Greater),
    ("\\ge", Relation::AtLeast),
    ("\\mid", Relation::Divides),
    ("\\nmid", Relation::DoesNotDivide),
];

const NAMED: [(&str, Operator); 9] = [
    ("\\text{det}", Operator::Determinant),
    ("\\varphi", Operator::Totient),
    ("\\text{gcd}", Operator::Gcd),
    ("\\text{lcm}", Operator::Lcm),
    ("\\text{max}", Operator::Max),
    ("\\text{roots}", Operator::Roots),
    ("\\text{solutions}", Operator::Solutions),
    ("v", Operator::Valuation),
    ("O", Operator::Remainder),
];

const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau \
                     upsilon varphi chi psi omega";

/// The mark on the digit just found changes no value.
static MARKED: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"\\underline\{((?:[^{}]|\{[^{}]*\})*)\}").expect("a valid pattern"));

static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
    let digit = r"(?:[0-9.]|\\overline\{[0-9\\ ]+\})";
    let digits = format!(r"\\ldots(?:[\\ ]*{digit})+|(?:{digit}(?:\\ )*)+\\ldots");
    Regex::new(&format!(
        r"{digits}|\\text\{{(?:[^{{}}]|\{{.\}})*\}}|\\(?:begin|end)\{{\w+\}}|\\not\\equiv|\\[a-z]+|\\.|\d+|\S"
    ))
    .expect("a valid pattern")
});

/// Parts of the notation that mean nothing, and the one way to write each of the others.
const RESPELLINGS: [(&str, &str); 8] = [
    ("\\left(\\frac", "\\symbol"),
    ("\\max", "\\text{max}"),
    ("\\pmod", "\\text{mod}"),
    ("\\left(", ""),
    ("\\right)", ""),
    ("smallmatrix", "pmatrix"),
    ("\\times", "\\cdot"),
    ("\\div", "/"),
];

pub fn tokens(tex: &str) -> VecDeque<String> {
    let plain = RESPELLINGS
        .iter()
        .fold(MARKED.replace_all(tex, "$1").into_owned(), |tex, (old, new)| tex.replace(old, new));
    let found = TOKEN.find_iter(&plain).map(|token| token.as_str());
    found.filter(|token| !["\\ ", "\\,"].contains(token)).map(str::to_owned).collect()
}

pub fn has_relation(tex: &str) -> bool {
    tokens(tex).iter().any(|token| relation(token).is_some())
}

fn relation(token: &str) -> Option<Relation> {
    RELATIONS.iter().find(|(sign, _)| *sign == token).map(|(_, relation)| *relation)
}

/// `#1`, `#2`, … stand for the `slots`.
pub fn parse(tex: &str, slots: &[Expr]) -> Option<Chain> {
    let mut parser = Parser { tokens: tokens(tex), slots };
    let mut chain = Chain { sides: vec![parser.list()?], relations: Vec::new(), modulus: None };
    while let Some(relation) = parser.tokens.front().and_then(|token| relation(token)) {
        parser.tokens.pop_front();
        chain.relations.push(relation);
        let is_either_sign = chain.sides.len() == 1 && parser.take("\\pm");
        chain.sides.push(parser.list()?);
        // Modulo a prime, a ≡ ±b says that the squares agree.
        for member in chain.sides.iter_mut().flatten().filter(|_| is_either_sign) {
            *member = apply(Operator::Multiply, [member.clone(), member.clone()]);
        }
    }
    if parser.is_at_modulus() {
        let is_bracketed = parser.take("(");
        parser.tokens.pop_front();
        chain.modulus = Some(if is_bracketed { parser.sum_until(")")? } else { parser.sum()? });
    }
    parser.tokens.is_empty().then_some(chain)
}

struct Parser<'a> {
    tokens: VecDeque<String>,
    slots: &'a [Expr],
}

fn apply<const N: usize>(operator: Operator, operands: [Expr; N]) -> Expr {
    Expr::Apply(operator, operands.into())
}

impl Parser<'_> {
    fn peek(&self, ahead: usize) -> &str {
        self.tokens.get(ahead).map_or("", String::as_str)
    }

    fn take(&mut self, token: &str) -> bool {
        self.peek(0) == token && self.tokens.pop_front().is_some()
    }

    fn need(&mut self, token: &str) -> Option<()> {
        self.take(token).then_some(())
    }

    fn is_at_modulus(&self) -> bool {
        self.peek(usize::from(self.peek(0) == "(")) == "\\text{mod}"
    }

    fn is_at_bracket(&self) -> bool {
        self.peek(0) == "(" && !self.is_at_modulus()
    }

    /// Dots in a list stand for members that are not shown.
    fn list(&mut self) -> Option<Vec<Expr>> {
        let mut members = vec![self.sum()?];
        while self.take(",") {
            if !self.take("\\ldots") {
                members.push(self.sum()?);
            }
        }
        Some(members)
    }

    fn sum_until(&mut self, end: &str) -> Option<Expr> {
        let sum = self.sum()?;
        self.need(end).map(|()| sum)
    }

    fn sum(&mut self) -> Option<Expr> {
        let mut sum = self.signed()?;
        while self.take("+") || self.peek(0) == "-" {
            sum = apply(Operator::Add, [sum, self.signed()?]);
        }
        Some(sum)
    }

    fn signed(&mut self) -> Option<Expr> {
        if self.take("-") { Some(apply(Operator::Negate, [self.product()?])) } else { self.product() }
    }

    fn product(&mut self) -> Option<Expr> {
        const ENDS: [&str; 11] = ["", "+", "-", ",", ")", "}", "|", "&", "\\cr", "\\rceil", "\\end{pmatrix}"];
        let mut product = self.power()?;
        while !ENDS.contains(&self.peek(0)) && relation(self.peek(0)).is_none() && !self.is_at_modulus() {
            let operator = if self.take("/") { Operator::Divide } else { Operator::Multiply };
            self.take("\\cdot");
            product = apply(operator, [product, self.power()?]);
        }
        Some(product)
    }

    fn power(&mut self) -> Option<Expr> {
        let base = self.atom()?;
        Some(match () {
            () if self.take("^") => apply(Operator::Power, [base, self.atom()?]),
            () if self.take("!") => apply(Operator::Factorial, [base]),
            () => base,
        })
    }

    fn atom(&mut self) -> Option<Expr> {
        let token = self.tokens.pop_front()?;
        if let Some((_, operator)) = NAMED.iter().find(|(name, _)| *name == token && self.is_at_bracket()) {
            self.need("(")?;
            let operands = self.list()?;
            return self.need(")").map(|()| Expr::Apply(*operator, operands));
        }
        match token.as_str() {
            "{" => self.sum_until("}"),
            "(" => self.bracket(),
            "#" => self.slots.get(self.tokens.pop_front()?.parse::<usize>().ok()? - 1).cloned(),
            "\\frac" => Some(apply(Operator::Divide, [self.atom()?, self.atom()?])),
            "\\symbol" => Some(apply(Operator::Legendre, [self.atom()?, self.atom()?])),
            "\\text{ord}" | "\\text{ind}" => {
                let index = self.need("_").and_then(|()| self.atom())?;
                Some(apply(
                    if token.contains("ord") { Operator::Order } else { Operator::Index },
                    [self.atom()?, index],
                ))
            }
            "\\lceil" => Some(apply(Operator::Ceiling, [self.sum_until("\\rceil")?])),
            "|" => Some(apply(
                Operator::Size,
                [self.sum_until("|")?, self.need("_").and_then(|()| self.atom())?],
            )),
            "\\infty" => Some(Expr::Number(INFINITE.into())),
            "\\begin{pmatrix}" => self.matrix(),
            "\\ldots" | "\\cdots" | "\\vdots" | "\\ddots" => Some(Expr::Unreadable),
            _ if token.starts_with("\\text") => Some(Expr::Unreadable),
            _ if token.contains("\\ldots") => Some(Expr::Digits(Digits(token))),
            _ if is_letter(&token) => self.named(token),
            _ => token.parse::<BigInt>().ok().map(Expr::Number),
        }
    }

    fn bracket(&mut self) -> Option<Expr> {
        let mut inside = self.list()?;
        match self.take("\\mid") {
            true => Some(apply(Operator::Legendre, [inside.pop()?, self.sum_until(")")?])),
            false if inside.len() > 1 => self.need(")").map(|()| Expr::Matrix(vec![inside])),
            false => self.need(")").and(inside.pop()),
        }
    }

    fn matrix(&mut self) -> Option<Expr> {
        let mut rows = vec![Vec::new()];
        loop {
            let entry = self.sum()?;
            rows.last_mut()?.push(entry);
            match self.tokens.pop_front()?.as_str() {
                "&" => {}
                "\\cr" => rows.push(Vec::new()),
                _ => return Some(Expr::Matrix(rows)),
            }
        }
    }

    fn named(&mut self, letter: String) -> Option<Expr> {
        let mut name = letter.clone();
        if self.take("_") {
            name.push('_');
            if !self.take("{") {
                name += &self.tokens.pop_front()?;
            } else {
                while !self.take("}") {
                    name += &self.tokens.pop_front()?;
                }
            }
        }
        let primes = std::iter::from_fn(|| self.need("'")).count();
        if !(FUNCTIONS.contains(&letter.as_str()) && self.is_at_bracket()) {
            let argument = Box::new(Expr::Name("x".to_owned()));
            return Some(if primes == 0 { Expr::Name(name) } else { Expr::Call { name, primes, argument } });
        }
        self.need("(")?;
        Some(Expr::Call { name, primes, argument: Box::new(self.bracket()?) })
    }
}

fn is_letter(token: &str) -> bool {
    match token.strip_prefix('\\') {
        Some(command) => GREEK.split(' ').any(|name| name == command),
        None => token.chars().all(|c| c.is_ascii_alphabetic()),
    }
}
