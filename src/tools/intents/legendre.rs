//! Legendre and Jacobi symbols, the squares mod n, and the primes at which a number is a square.

use crate::catalog::legendre::ID;
use crate::input::question::{Formula, Problem, Slots, Statement, Vocabulary, Want};
use crate::math::arith::Fraction;

pub static VOCABULARY: Vocabulary = Vocabulary {
    tool: ID,
    setting: Some(("n", "modulus")),
    words: &["symbol: symbol legendre jacobi", "reciprocity: reciprocity"],
    topics: "symbol",
    calls: &[
        "legendre_symbol(|jacobi_symbol(|kronecker(|kronecker_symbol(|jacobi(|legendre(|JacobiSymbol[ # , # )|] \
         -> call find symbol {($1/$2)}",
        "quadratic_residues( # ) -> call find quadratic residue mod $1",
        "symbol symbol -> symbol",
        "( #n | #n ) -> {($1/$2)}",
        "symbol of #n mod|in #n -> symbol {($1/$2)}",
        "<symbol #/ is #n -> $1 = $2",
        "odd !prime -> condition",
    ],
    phrases: &[
        "@power coprime exist of #n -> power:$1 coprime exist mod $2",
        "@power coprime @exactly of #n -> power:$1 coprime exactly:$2 mod $3",
    ],
    intents: &[symbol, squares, primes],
};

fn symbol(slots: &mut Slots) -> Option<Problem> {
    let read = |values: &[Formula]| {
        let claimed = values.get(1).map_or(Some(None), |value| value.value().map(Some))?;
        Some((values[0].span(), values[0].as_symbol()?, claimed))
    };
    let (span, [a, n], claimed) = slots.take_as("term|sides", read)?;
    let is_of_letter = n.letter().is_some() && slots.has("prime");
    if !(slots.flag("symbol") || slots.has("reciprocity|euler|gauss") || slots.is_home || is_of_letter) {
        slots.doubt(span, "may be a fraction or a Legendre symbol");
    }
    let want =
        Want { claim: claimed.map(|value| slots.claim(Statement::Equals(value), false)), ..Want::default() };
    let Some(letter) = n.letter() else {
        return Some(with_method(
            slots,
            Problem::new(ID, "Find the symbol (#a/#n)", want).with("a", a).with("n", n),
        ));
    };
    let is_one = want
        .claim
        .as_ref()
        .is_none_or(|claim| claim.statement == Statement::Equals(Fraction::whole(1.into())));
    (is_one && !slots.has("show")).then(|| at_primes(slots, a, letter))
}

fn with_method(slots: &Slots, problem: Problem) -> Problem {
    match ["euler", "gauss"].into_iter().find(|name| slots.has(name) && !slots.has("reciprocity")) {
        Some(method) => problem.with_text("method", method),
        None => problem,
    }
}

fn squares(slots: &mut Slots) -> Option<Problem> {
    let span = slots.peek("power")?.span();
    slots.count("power").filter(|&k| k == 2 && !slots.has("show|decide|term|sides"))?;
    let n = slots.constant("modulus")?;
    let has_others =
        slots.take_as("exactly", |values| values[0].count().filter(|&count| count == 0)).is_some();
    slots.flag("coprime");
    match slots.flag("exist") {
        false if has_others => {
            slots.doubt(span, "asks for the numbers that are no squares, and the squares are listed here")
        }
        false => return None,
        true => {}
    }
    Some(Problem::new(ID, "List the squares mod #n", Want::default()).with("n", n))
}

/// “For which primes p is 3 a square mod p?”
fn primes(slots: &mut Slots) -> Option<Problem> {
    slots.count("power").filter(|&k| k == 2 && slots.has("find") && !slots.has("show"))?;
    let a = slots.constant("term")?;
    let letter =
        slots.take_as("modulus", |values| values[0].letter().filter(|letter| "pql".contains(*letter)));
    (letter.is_some() || slots.has("prime")).then_some(())?;
    slots.flag("coprime");
    slots.flag("exist").then(|| at_primes(slots, a, letter.unwrap_or('p')))
}

fn at_primes(slots: &mut Slots, a: Formula, letter: char) -> Problem {
    slots.for_all(letter);
    slots.flag("prime|odd");
    Problem::new(ID, "Find the primes modulo which #a is a square", Want::default()).with("a", a)
}
