//! Legendre and Jacobi symbols, the squares mod n, and the primes at which a number is a square.

use crate::catalog::legendre::ID;
use crate::input::question::{Focus, Formula, Problem, Slots, Statement, Vocabulary, Want, is_prime};
use crate::math::arith::Fraction;
use num_integer::Integer;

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
        "not zero >quadratic|square -> nonzero",
        "nonzero !quadratic|square -> condition",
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
    let is_of_letter = n.letter() == Some('p');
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

/// Where a law of the symbols is to decide whether a number is a square mod an odd prime.
pub fn in_place_of(congruence: &Problem, slots: &Slots, n: &Formula) -> Option<Problem> {
    let Want { focus: Focus::Power(written, 2), claim: Some(claim), from: None, to: None, .. } =
        &congruence.want
    else {
        return None;
    };
    let a = written.as_integer()?;
    let is_named = slots.has("reciprocity|euler|gauss") && claim.statement == Statement::Solvable;
    let p = n.integer().filter(|p| is_named && p.is_odd() && is_prime(n) && !a.is_multiple_of(p));
    let problem =
        Problem::new(ID, "Find the symbol (#a/#n)", Want { claim: Some(claim.clone()), ..Want::default() });
    let problem = problem.with("a", Formula::made(&a.to_string(), written.span)).with("n", n.clone());
    p.map(|_| with_method(slots, problem).keeping(congruence.link()))
}

fn squares(slots: &mut Slots) -> Option<Problem> {
    let span = slots.peek("power")?.span();
    slots.count("power").filter(|&k| k == 2 && !slots.has("show|decide|term|sides"))?;
    let n = slots.constant("modulus")?;
    let has_others =
        slots.take_as("exactly", |values| values[0].count().filter(|&count| count == 0)).is_some();
    slots.flag(if is_prime(&n) { "coprime|nonzero|starred" } else { "coprime|nonzero" });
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
    let of_congruence = |sides: &[Formula]| {
        let [x, k] = sides[0].as_power()?;
        (x.letter().is_some() && k.count() == Some(2) && sides[1].is_constant()).then(|| sides[1].clone())
    };
    let a = match slots.take_as("sides", of_congruence) {
        Some(a) => Some(a).filter(|_| slots.has("exist|has") && slots.flag("solution"))?,
        None => slots.constant("term").filter(|_| slots.has("exist") && slots.count("power") == Some(2))?,
    };
    let letter =
        slots.take_as("modulus", |values| values[0].letter().filter(|letter| "pql".contains(*letter)));
    let is_asked = slots.has("find")
        && !slots.has("show|forall|howmany")
        && (letter.is_some()
            || slots.has("prime")
            || slots.peek("mention").is_some_and(|it| it.letter() == Some('p')));
    slots.flag("coprime|exist");
    is_asked.then(|| at_primes(slots, a, letter.unwrap_or('p')))
}

fn at_primes(slots: &mut Slots, a: Formula, letter: char) -> Problem {
    slots.for_all(letter);
    // “p > 3” only spares the solver the exceptions.
    slots.take_as("lower", |values| values[0].count().filter(|&least| least <= 5));
    slots.flag("prime|odd");
    Problem::new(ID, "Find the primes modulo which #a is a square", Want::default()).with("a", a)
}
