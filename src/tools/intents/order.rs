//! φ(n), orders, primitive roots, indices and logarithms.

use crate::catalog::order::ID;
use crate::input::question::{Focus, Formula, Problem, Slots, Statement, Vocabulary, Want};
use crate::math::arith::gcd;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

pub static VOCABULARY: Vocabulary = Vocabulary {
    tool: ID,
    setting: Some(("mod", "modulus")),
    words: &[
        "primitive: primitive",
        "generator: generator",
        "totient: totient",
        "logarithm: logarithm log dlog",
        "indices: index indices",
        "giant: baby giant bsgs",
        "pohlig: pohlig hellman",
        "function: function",
        ": discrete",
    ],
    topics: "generator|totient|logarithm|ordered|tabled",
    calls: &[
        "φ(|ϕ(|eulerphi(|euler_phi(|totient(|EulerPhi[ #n )|] -> ⟨ term:$1 totient ⟩",
        "znprimroot(|primitive_root(|PrimitiveRoot[|PrimitiveRootList[ # )|] -> call find generator mod $1",
        "n_order(|MultiplicativeOrder[ # , # )|] -> call find ⟨ term:$1 ordered ⟩ mod $2",
        "znorder( # ≡ # mod # ) -> call find ⟨ term:$2 ordered ⟩ mod $3",
        "# ≡ # mod # . multiplicative_order( ) -> call find ⟨ term:$2 ordered ⟩ mod $3",
        "znlog( # , # ≡ # mod # ) -> call find ⟨ term:$1 logarithm:$3 ⟩ mod $4",
        "discrete_log( # , # , # ) -> call find ⟨ term:$2 logarithm:$3 ⟩ mod $1",
        "euler #=φ function? -> totient",
        "totient function -> totient",
        "function? #=φ of name euler -> totient",
        "function -> beyond",
        "how many positive integer|number less than #n is unshared prime? to #n -> find ⟨ term:$2 totient ⟩ fact:$1:$2",
        "how many positive? integer|number between|from #n and|to #n is unshared prime? to #n \
         -> find ⟨ term:$3 totient ⟩ fact:$1:{1} fact:$2:$3",
        "unshared -> condition",
        "totient of|at #L -> * ⟨ term:$1 totient ⟩",
        "solution primitive -> generator",
        "primitive solution|element -> generator",
        "generator polynomial|matrix -> beyond",
        "generator of|for prime? #n -> generator mod $1",
        "log_ #n #n -> ⟨ term:$2 logarithm:$1 ⟩",
        "logarithm|indices of #n to|in|with|for? base|generator #n -> ⟨ term:$1 logarithm:$2 ⟩",
        "logarithm|indices of #n mod #n to|in|with|for? base|generator #n -> ⟨ term:$1 logarithm:$3 ⟩ mod $2",
        // A primitive root that is given.
        "<!find|is use|to|with|for base? generator #x = #n -> given:$2",
        "<!find|is use|to|with|for base? generator #n -> given:$1",
        "let that? #n is generator -> given:$1",
        "use #n as generator -> given:$1",
        "@given of #n -> given:$1 mod $2",
        "<find theorem of indices -> tabled",
        "<find|up indices theorem -> tabled",
        "tabled of|for prime? #n -> tabled mod $1",
        "tabled to|in|with? base #n -> tabled given:$1",
        "mod #n to|in|with base #n -> mod $1 given:$2",
    ],
    phrases: &[
        "order of element? #L -> * ⟨ term:$1 ordered ⟩",
        "find power of #n ≡ #n -> find {$1^x} ≡ $2",
        "generator does #n has -> generator mod $1",
        "#n has order #n -> ⟨ term:$1 ordered equals:$2 ⟩",
        "#n has generator -> exist generator mod $1",
        "#n has not generator -> exactly:0 generator mod $1",
    ],
    intents: &[totient, order, primitive_roots, table, logarithm],
};

fn totient(slots: &mut Slots) -> Option<Problem> {
    let n = slots.constant("term").filter(|_| slots.flag("totient"))?;
    slots.flag("factor|irreducible");
    let want = Want { claim: slots.equality(), ..Want::default() };
    Some(Problem::new(ID, "Find φ(#mod)", want).with("mod", n).with_text("find", "phi"))
}

fn of_element(a: Formula, n: Formula, want: Want) -> Problem {
    Problem::new(ID, "Find the order of #a mod #mod", want).with("a", a).with("mod", n)
}

fn order(slots: &mut Slots) -> Option<Problem> {
    let a = slots.constant("term")?;
    let n = match slots.constant("ord") {
        // ord_p(a) is a valuation where p divides a, or where the words are p-adic.
        Some(n) => {
            let is_multiple = a.integer()?.is_multiple_of(&n.integer()?);
            slots.take_as("Qp", |values| values[0].agrees_with(&n).then_some(()))?;
            slots.take_as("modulus", |values| values[0].agrees_with(&n).then_some(()));
            slots.flag("valuation");
            Some(n).filter(|_| !is_multiple && !slots.has("adic"))?
        }
        None => slots.constant("modulus").filter(|_| slots.flag("ordered"))?,
    };
    slots.flag("unit|starred");
    let want = Want { claim: slots.equality(), ..Want::default() };
    Some(of_element(a, n, want))
}

pub fn with_given(slots: &mut Slots, problem: Problem) -> Problem {
    slots.constant("given").into_iter().fold(problem, |problem, g| problem.with("g", g))
}

fn primitive_roots(slots: &mut Slots) -> Option<Problem> {
    let n = slots.constant("modulus").filter(|_| slots.flag("generator"))?;
    slots.flag("unit|starred");
    let Some(a) = slots.constant("term") else {
        let claim = slots.solvability(&Focus::Whole);
        slots.flag("least|positive|indices");
        let problem =
            Problem::new(ID, "Find the primitive roots mod #mod", Want { claim, ..Want::default() });
        return Some(with_given(slots, problem.with("mod", n)));
    };
    if slots.has("find|howmany") {
        slots.doubt(a.span(), "is tested as a primitive root, and the rest has to be asked by itself");
    }
    let is_denied = slots.flag("not");
    let claim = slots.claim(Statement::Primitive, is_denied);
    Some(of_element(a, n, Want { claim: Some(claim), ..Want::default() }))
}

fn table(slots: &mut Slots) -> Option<Problem> {
    let n = slots.constant("modulus").filter(|_| slots.flag("tabled"))?;
    let problem = Problem::new(ID, "Make a table of indices mod #mod", Want::default()).with("mod", n);
    Some(with_given(slots, problem.with_text("find", "indices")))
}

/// For a^x ≡ b, either way round: a, the letter, and b.
pub fn as_exponential(sides: &[Formula]) -> Option<(Formula, char, Formula)> {
    [[0, 1], [1, 0]].into_iter().find_map(|[power, other]| {
        let (a, '^', x) = sides[power].as_operation()? else { return None };
        (a.is_constant() && sides[other].is_constant()).then_some((a, x.letter()?, sides[other].clone()))
    })
}

fn logarithm(slots: &mut Slots) -> Option<Problem> {
    let n = slots.constant("modulus")?;
    let (a, b, claim) = match slots.take_as("sides", as_exponential) {
        Some((a, letter, b)) => {
            let claim = slots.solvability(&Focus::Whole);
            // Without a claim, “show that 2^n ≡ 1” is said of every n.
            (claim.is_some() || !slots.has("show|decide")).then_some(())?;
            let is_least = slots.flag("least");
            slots.flag("solution|nonnegative|logarithm|exponent|starred");
            let least =
                slots.bound("lower", letter).unwrap_or_default().max(u8::from(slots.flag("positive")).into());
            let is_unit = a.integer().zip(n.integer()).is_some_and(|(a, n)| gcd(&a, &n).is_one());
            // Only then is 0 a solution, which a positive exponent leaves out.
            let is_one = b.integer().zip(n.integer()).is_none_or(|(b, n)| (b - 1u8).is_multiple_of(&n));
            if least.is_one() && is_least && claim.is_none() && b.integer()?.is_one() {
                return Some(of_element(a, n, Want::default()));
            } else if least > BigInt::one()
                || (least.is_one() && is_one && (is_least || claim.is_some() || !is_unit))
            {
                return None;
            }
            (a, b, claim)
        }
        None => (slots.constant("logarithm")?, slots.constant("term")?, None),
    };
    let problem = Problem::new(ID, "Solve #a^x ≡ #b (mod #mod)", Want { claim, ..Want::default() });
    let problem = with_given(slots, problem.with("a", a).with("b", b).with("mod", n));
    let methods = [("indices", "indices"), ("pohlig", "pohlig"), ("giant", "shanks")];
    let method = methods.into_iter().find(|(word, _)| slots.has(word));
    slots.flag("indices|pohlig|giant");
    Some(match method {
        Some((_, method)) => problem.with_text("method", method),
        None => problem,
    })
}
