//! A generated problem in a lecturer's words. They name its method, and never how it turns out.

use super::typeset;
use crate::catalog::Tool;
use crate::catalog::legendre::{self, SymbolMethod};
use crate::catalog::matrix::{INVERSE_METHOD, InverseMethod};
use crate::catalog::order::{self, LogMethod};
use crate::catalog::power::{self, Inversion};
use crate::catalog::roots::{FOCUS, Focus};
use crate::catalog::solve::{self, MethodName};
use crate::course::ProblemKind;
use crate::document::{Atom, Formula, Text, formula, terms, text};
use crate::link::Link;

struct Problem<'a> {
    link: &'a Link,
    /// Which of three wordings.
    turn: usize,
}

/// `place` is that on the sheet, so that neighbours differ and versions agree.
pub fn wording(kind: ProblemKind, link: &Link, place: usize) -> Text {
    let problem = Problem { link, turn: place % 3 };
    match kind.skill.tool {
        Tool::Solve | Tool::Several if problem.typed("f").contains(',') => problem.system(),
        Tool::Solve => problem.congruence(["lifting", "singular"].contains(&kind.skill.id)),
        Tool::Several => problem.two_unknowns(),
        Tool::Power => problem.power(),
        Tool::Legendre => problem.symbol(),
        Tool::Order => problem.order(),
        Tool::Roots => problem.roots(),
        Tool::Sqrt | Tool::Padic | Tool::Rational | Tool::Arithmetic => problem.digits(kind.skill.tool),
        Tool::Matrix => problem.matrix(),
        Tool::Factor => problem.factors(),
        Tool::Perfect => problem.lengths(),
        Tool::Revise | Tool::Sheet => unreachable!("no skill is theirs"),
    }
}

fn math(typed: &str) -> Formula {
    typeset::formula(typed).expect("a recipe writes plain signs")
}

/// With a bar, and its sign in front.
fn fraction(typed: &str) -> Formula {
    let Some((top, bottom)) = typed.trim_start_matches('-').split_once('/') else { return math(typed) };
    formula!(
        if typed.starts_with('-') { "−\\frac{#top}{#bottom}" } else { "\\frac{#top}{#bottom}" },
        top = math(top),
        bottom = math(bottom)
    )
}

fn matrix(typed: &str) -> Formula {
    Formula(vec![Atom::Matrix(
        typed.split(';').map(|row| row.split_whitespace().map(math).collect()).collect(),
    )])
}

impl Problem<'_> {
    fn typed(&self, name: &str) -> &str {
        self.link.get(name).unwrap_or_default()
    }

    fn has(&self, name: &str) -> bool {
        !self.typed(name).is_empty()
    }

    fn math(&self, name: &str) -> Formula {
        math(self.typed(name))
    }

    /// With its modulus, and a right side.
    fn as_congruence(&self, typed: &str) -> Formula {
        let whole = if typed.contains('=') { typed.replace('=', "≡") } else { format!("{typed}≡0") };
        math(&if self.has("mod") { format!("{whole}(mod {})", self.typed("mod")) } else { whole })
    }

    fn congruence(&self, is_lifted: bool) -> Text {
        text!(
            match (solve::METHOD.of(self.link), self.turn) {
                (Some(MethodName::Square), 0) => "By completing the square, solve #it.",
                (Some(MethodName::Square), _) => "Complete the square to find all solutions of #it.",
                (Some(MethodName::Indices), 0) => "Use a primitive root to solve #it.",
                (Some(MethodName::Indices), _) =>
                    "With a table of indices, find all solutions of #it, or show that there is none.",
                (Some(MethodName::Newton), _) => "Use Newton’s method to solve #it.",
                (Some(MethodName::Sets), _) =>
                    "Solve #it by lifting whole classes of roots, as in the tree of solution-sets.",
                (_, 0) => "Solve #it.",
                (_, 1) if is_lifted => "By lifting the roots modulo a prime, solve #it.",
                (_, 1) => "Find every integer $x$ with #it.",
                _ => "Find all solutions of #it, or show that there is none.",
            },
            it = self.as_congruence(self.typed("f"))
        )
    }

    fn system(&self) -> Text {
        let each = self.typed("f").split(',').map(|one| text!("#one", one = self.as_congruence(one)));
        text!(
            match self.turn {
                0 => "Solve the system #all.",
                1 => "Find all simultaneous solutions of #all.",
                _ => "Solve simultaneously, or show that there is no solution: #all.",
            },
            all = Text::list(each, "and")
        )
    }

    fn two_unknowns(&self) -> Text {
        let has_modulus = self.has("mod");
        text!(
            match (has_modulus, self.turn) {
                (true, 0) => "Find all pairs $(x, y)$ with #it.",
                (true, _) => "By lifting the solutions modulo a prime, find all pairs $(x, y)$ with #it.",
                (false, 0) => "Find all integers $x$ and $y$ with #it.",
                (false, 1) => "Use Euclid’s algorithm to solve #it in integers.",
                (false, _) => "Find all integer solutions of #it, or show that there is none.",
            },
            it = if has_modulus { self.as_congruence(self.typed("f")) } else { self.math("f") }
        )
    }

    fn power(&self) -> Text {
        let typed = self.typed("x");
        let x = typed
            .split_once('/')
            .map_or_else(|| typed.to_owned(), |(top, bottom)| format!("{top}*{bottom}^-1"));
        let inverted = x.strip_suffix("^-1");
        let is_inverse = inverted.is_some_and(|a| !a.contains('*'));
        let is_lifted = power::METHOD.of(self.link) == Some(Inversion::Lifting);
        let asks_digits = self.typed("mod") == "100";
        text!(
            match self.turn {
                _ if is_lifted => "By lifting an inverse modulo a prime, find the inverse of #a modulo #n.",
                0 if is_inverse => "Use Euclid’s algorithm to find the inverse of #a modulo #n.",
                _ if is_inverse => "Find the inverse of #a modulo #n.",
                0 if inverted.is_none() && asks_digits => "Find the last two digits of #x.",
                0 if inverted.is_none() => "Find the remainder when #x is divided by #n.",
                2 => "Without a calculator, reduce #x modulo #n.",
                _ => "Find the least non-negative residue of #x modulo #n.",
            },
            x = math(&x),
            n = self.math("mod"),
            a = math(inverted.unwrap_or_default())
        )
    }

    fn symbol(&self) -> Text {
        let is_prime = self.typed("n").parse().is_ok_and(|n: u32| (2..n).all(|d| !n.is_multiple_of(d)));
        let is_list = !self.has("a");
        text!(
            match (legendre::METHOD.of(self.link), self.turn) {
                _ if is_list && is_prime => "List the quadratic residues modulo #n.",
                _ if is_list => "List the squares modulo #n, other than $0$.",
                (Some(SymbolMethod::Euler), _) => "Use Euler’s criterion to evaluate #symbol.",
                (Some(SymbolMethod::Gauss), _) => "Use Gauss’s lemma to evaluate #symbol.",
                _ if !is_prime => "Evaluate the Jacobi symbol #symbol.",
                (_, 0) => "Evaluate the Legendre symbol #symbol.",
                (_, 1) => "Use quadratic reciprocity to evaluate #symbol.",
                _ => "Evaluate #symbol, and so decide whether #a is a square modulo #n.",
            },
            symbol = Formula(vec![Atom::Symbol(self.math("a"), self.math("n"))]),
            a = self.math("a"),
            n = self.math("n")
        )
    }

    fn order(&self) -> Text {
        let [has_base, has_target] = ["a", "b"].map(|name| self.has(name));
        text!(
            match (order::METHOD.of(self.link), self.turn) {
                _ if !has_base => "Find all the primitive roots modulo #n.",
                (_, 0) if !has_target => "Find the least positive $k$ with $#a^k ≡ 1 (mod #n)$.",
                _ if !has_target => "Find the order of #a modulo #n.",
                (Some(LogMethod::Pohlig), _) =>
                    "Solve $#a^x ≡ #b (mod #n)$ by the method of Pohlig and Hellman.",
                (Some(LogMethod::Shanks), _) => "Solve $#a^x ≡ #b (mod #n)$ by baby steps and giant steps.",
                (Some(LogMethod::Indices), 0) => "With a table of indices, solve $#a^x ≡ #b (mod #n)$.",
                _ => "Find all integers $x ≥ 0$ with $#a^x ≡ #b (mod #n)$.",
            },
            a = self.math("a"),
            b = self.math("b"),
            n = self.math("mod")
        )
    }

    fn roots(&self) -> Text {
        let f = self.typed("f");
        let equation = if f.contains('=') { f.to_owned() } else { format!("{f}=0") };
        text!(
            match FOCUS.of(self.link) {
                Some(Focus::Levels) =>
                    "How many solutions does $#congruence (mod #p^k)$ have, for each $k ≥ 1$?",
                Some(Focus::Primes) =>
                    "For how many primes $p ≤ #last$ does #equation have a root modulo $p$, and for how \
                     many does it have one in $ℤ_{p}$?",
                _ if self.turn == 0 =>
                    "How many roots does #equation have in $ℚ_#p$, and what are their valuations?",
                _ =>
                    "With the Newton polygon, find how many roots #equation has in $ℚ_#p$, and their valuations.",
            },
            equation = math(&equation),
            congruence = math(&equation.replace('=', "≡")),
            p = self.math("p"),
            last = math(self.typed("primes").rsplit('.').next().unwrap_or_default())
        )
    }

    fn digits(&self, tool: Tool) -> Text {
        let (leading, period) =
            self.typed("digits").trim_matches(['.', ')']).split_once('(').unwrap_or_default();
        let listed = |digits: &str| {
            Formula::join(digits.chars().map(|digit| math(&digit.to_string())), &[Atom::Sign(',')])
        };
        let sign = match self.typed("op") {
            "add" => '+',
            "subtract" => '−',
            "multiply" => '×',
            _ => '÷',
        };
        let terms = terms!(
            p = self.math("p"),
            a = self.math("a"),
            n = self.math("n"),
            x = fraction(self.typed("x")),
            y = fraction(self.typed("y")),
            sign = Formula(vec![Atom::Sign(sign)]),
            leading = listed(leading),
            period = listed(period)
        );
        text!(
            match (tool, self.turn) {
                (Tool::Sqrt, 0) => "Find the first #n digits of each square root of #a in $ℤ_#p$.",
                (Tool::Sqrt, _) =>
                    "Show that #a is a square in $ℤ_#p$, and find its square roots to #n digits.",
                (Tool::Padic, 0) => "Find the #p-adic expansion of #x.",
                (Tool::Padic, _) => "Expand #x in $ℚ_#p$, and mark the period of its digits.",
                (Tool::Rational, _) if leading.is_empty() =>
                    "Lowest first, the digits of a #p-adic integer are #period, repeated for ever. Which \
                     fraction is it?",
                (Tool::Rational, _) =>
                    "Lowest first, the digits of a #p-adic integer are #leading, and then #period repeated for ever. \
                     Which fraction is it?",
                _ =>
                    "Expand $x = #x$ and $y = #y$ in $ℚ_#p$, and from their digits calculate the first six \
                     of $x #sign y$.",
            },
            ..terms
        )
    }

    fn matrix(&self) -> Text {
        let [has_modulus, is_system, has_prime] = ["mod", "b", "p"].map(|name| self.has(name));
        text!(
            match INVERSE_METHOD.of(self.link) {
                Some(InverseMethod::Rows) => "By row operations, find the inverse of $A = #a$ modulo #n.",
                Some(InverseMethod::Lifting) =>
                    "By lifting an inverse modulo a prime, invert $A = #a$ modulo #n.",
                _ if has_modulus => "Find the inverse of $A = #a$ modulo #n.",
                _ if is_system => "By lifting the solution modulo #p, solve $#a x = #b$ in rational numbers.",
                _ if has_prime => "By lifting the inverse modulo #p, find the exact inverse of $A = #a$.",
                _ => "By lifting an inverse modulo a prime, find the exact inverse of $A = #a$.",
            },
            a = matrix(self.typed("a")),
            b = matrix(self.typed("b")),
            n = self.math("mod"),
            p = self.math("p")
        )
    }

    fn factors(&self) -> Text {
        text!(
            match self.turn {
                0 => "Factor $f = #f$ modulo #n.",
                _ => "By lifting its factors modulo a prime, factor $f = #f$ modulo #n.",
            },
            f = self.math("f"),
            n = self.math("mod")
        )
    }

    fn lengths(&self) -> Text {
        text!(
            "A perfect binary code has length $n$ and its balls have radius $r = #r$, where $2r + 1 < n < \
             2^#bits$. Which lengths \
             does the size of a ball allow?",
            r = self.math("r"),
            bits = self.math("bits")
        )
    }
}
