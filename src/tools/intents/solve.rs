//! Congruences, systems, inverses, roots and remainders mod n.

use super::{legendre, order, power};
use crate::catalog::solve::ID;
use crate::input::question::{Focus, Formula, Problem, Slots, Statement, Vocabulary, Want, congruence};
use crate::math::arith::gcd;
use num_bigint::BigInt;
use num_traits::One;

pub static VOCABULARY: Vocabulary = Vocabulary {
    tool: ID,
    setting: Some(("mod", "modulus")),
    words: &[],
    topics: "",
    calls: &[
        // Sage and SymPy.
        "solve_mod(|polynomial_congruence(|polrootsmod(|msolve( _ , # ) -> call find solution system $1 mod $2",
        "Mod(|mod( # , # ) . sqrt(|square_root( ) -> call find ⟨ term:$1 power:2 ⟩ mod $2",
        "Mod(|mod( # , # ) . nth_root( # ) -> call find ⟨ term:$1 power:$3 ⟩ mod $2",
        "# . roots( =? _ ) -> call find solution $1 $2",
        "sqrt_mod(|sqrtmod(|sqrt_mod_iter(|msqrt(|ModularSquareRoot( # , # ) -> call find ⟨ term:$1 power:2 ⟩ mod $2",
        "nthroot_mod(|mroot(|ModularRoot( # , # , # ) -> call find ⟨ term:$1 power:$2 ⟩ mod $3",
        "quadratic_congruence( # , # , # , # ) -> call find solution {$1x^2+$2x+$3} mod $4",
        "inverse_mod(|mod_inverse(|ModularInverse[ # , # )|] -> call find ⟨ term:$1 inverse ⟩ mod $2",
        "pow(|power_mod(|PowerMod[ # , # , # )|] -> call find ⟨ term:$1 exponent:$2 ⟩ mod $3",
        "PowerModList[ # , # , # ] -> call find ⟨ term:$1 exponent:$2 ⟩ mod $3",
        "crt(|CRT( #n , #n , #n , #n ) -> call find system {x} ≡ $1 mod $3 , {x} ≡ $2 mod $4",
        "CRT_list(|CRT(|chrem(|ChineseRemainder( [ #L ] , [ #L ] ) -> call system * {x} ≡ $1 mod $2",
        "ChineseRemainder[ { #L } , { #L } ] -> call system * {x} ≡ $1 mod $2",
        "crt( [ #L ] , [ #L ] ) -> call system crt:crt * {x} ≡ $1 mod $2",
        "solve_congruence( __ ) -> call find system pairs $1",
        "<pairs|, ( #n , #n ) -> {x} ≡ $1 mod $2",
        "pairs ->",
        // PARI/GP.
        "sqrt( Mod( # , # ) ) -> call find ⟨ term:$1 power:2 ⟩ mod $2",
        "sqrtn( Mod( # , # ) , # ) -> call find ⟨ term:$1 power:$3 ⟩ mod $2",
        "chinese( __ ) -> call find system $1",
        "issquare( Mod( # , # ) ) -> call decide ⟨ term:$1 power:2 ⟩ mod $2",
        "Mod(|mod( # , # ) . is_square( ) -> call decide ⟨ term:$1 power:2 ⟩ mod $2",
        "Mod(|mod( #n , #n ) caret #n -> call find {$1^$3} mod $2",
        "Mod( #n , #n ) -> {x} ≡ $1 mod $2",
        // Mathematica and Maple.
        ", mod → # -> mod $1",
        "<, integer , #n -> integer",
        "Solve[|Reduce[|Roots[|FindInstance[|solve(|Roots( __ )|] -> call find solution system $1",
        "msolve( _ , _ , # ) -> call find solution system $1 mod $3",
    ],
    phrases: &[
        "not is? left -> {0} left",
        ",? respectively ,? >when|in ->",
        "find remainder does it has when|in? it? is? divided by #n -> find answer mod $1",
        "find remainder does #n has when|in? it? is? divided|divides it? by #n -> reduce $1 mod $2",
        "remainder is? when|of # is? divided by #L -> reduce $1 mod $2",
        "remainder of|in divided of # by #L -> reduce $1 mod $2",
        "<find|is remainder of #n when|in it? is? divided by #L -> reduce $1 mod $2",
        "last|unit digit|digits of #n -> reduce $1 mod {10}",
        "last #n digits of #n -> reduce $2 mod {10^$1}",
        "#n last digits of #n -> reduce $2 mod {10^$1}",
        "remainder of divided #n between|by #n -> reduce $1 mod $2",
        "# has|with remainder of? #n when|in|of|for|to? it? is? divided by|between #n -> $1 ≡ $2 mod $3",
        "has|with? remainder of|is? #L ,? when|in|of|for|to? it? is? divided by|between #L -> * ≡ $1 mod $2",
        "when|in? it? is? divided by|between #L ,? it? has|is|find? remainder is|of? #L -> * ≡ $2 mod $1",
        "when? it? is? divided by #n ,? it? has #n left? in? -> ≡ $2 mod $1",
        "<and|,|has #n left? in? when? it? is? divided by #n -> ≡ $1 mod $2",
        "has|with remainder of? #L mod #L -> * ≡ $1 mod $2",
        "group of #n , #n is? left in? -> ≡ $2 mod $1",
        "group of #L ,|and? exist? is? has? #L is? left in? -> * ≡ $2 mod $1",
        "count|let by|in #n ,? exist? is? has? #n is? left in? -> ≡ $2 mod $1",
        "idempotent -> solution {x^2} = {x}",
        "#L at time ,? exist? is? has? #L is? left in? -> * ≡ $2 mod $1",
        "#L at time ,? exist left ,? respectively? ,? #L -> * ≡ $2 mod $1",
        "#n is? left in? when|if? count|let? it? is? in? group of #n -> ≡ $1 mod $2",
        "<integer|number|positive|that|and|,|but|it is? divisible|multiple by|of #n -> ≡ {0} mod $1",
        "<integer|number|that|it is #n mod -> ≡ $1 mod",
    ],
    intents: &[system, with_moduli_first, one_congruence],
};

fn system(slots: &mut Slots) -> Option<Problem> {
    let each = slots.take_all("congruence");
    of_system(slots, each)
}

/// The other reading of `crt` with two lists.
fn with_moduli_first(slots: &mut Slots) -> Option<Problem> {
    let mut each = slots.take_all("congruence").into_iter().filter(|_| slots.has("crt")).collect::<Vec<_>>();
    each.iter_mut().filter(|one| one.len() == 3).for_each(|one| one.swap(1, 2));
    of_system(slots, each)
}

fn of_system(slots: &mut Slots, each: Vec<Vec<Formula>>) -> Option<Problem> {
    if let Some(call) = slots.take("crt") {
        slots.doubt(call.span(), "has the residues first in Sage, and the moduli first in SymPy");
    }
    let unknowns = Formula::unknowns(each.iter().flatten());
    let [letter] = unknowns[..] else { return None };
    if Formula::have_several_unknowns(&each.concat())
        || !each.iter().all(|one| one.get(2).is_some_and(Formula::is_constant))
    {
        return None;
    }
    let listed = each
        .iter()
        .map(|one| congruence(one))
        .reduce(|all, next| Formula::built("#1, #2", &[&all, &next]))?;
    let want = want(slots, Focus::Whole, letter.sign);
    Some(with_method(slots, Problem::new(ID, "Solve #f", want).with("f", Formula::built("{#1}", &[&listed]))))
}

fn one_congruence(slots: &mut Slots) -> Option<Problem> {
    let n = slots.constant("modulus")?;
    let sides = slots.take_as("sides", |sides| Some(sides.to_vec()));
    let (f, focus, claim) = match sides {
        Some(sides) if order::as_exponential(&sides).is_some() => return None,
        Some(sides) if sides.iter().all(Formula::is_constant) => {
            let is_denied = slots.flag("never");
            let claim = slots.claim(Statement::Equals(sides[1].value()?), is_denied);
            (Formula::built("x ≡ #1", &[&sides[0]]), Focus::Value(sides[0].expr()?), Some(claim))
        }
        Some(sides) => {
            if slots.has("polynomials") && slots.has("show|decide") && !slots.has("solution|exist") {
                slots.doubt(
                    sides[0].span(),
                    "is compared as a polynomial, and only its values can be compared here",
                );
            }
            (congruence(&sides), Focus::Whole, None)
        }
        None => {
            let (f, focus) = of_term(slots, &n)?;
            (f, focus, slots.equality())
        }
    };
    let unknowns = Formula::unknowns([&f]);
    let is_single = !Formula::have_several_unknowns(std::slice::from_ref(&f));
    let mut want = want(slots, focus, unknowns.first().map_or('x', |letter| letter.sign));
    want.claim = claim.or(want.claim);
    // Of x ≡ a, where that stands for the number a.
    let number = Formula::verbatim(f.signs.get("x ≡ ".chars().count()..).unwrap_or_default());
    let problem = Problem::new(ID, "Solve #f (mod #mod)", want).with("f", f).with("mod", n.clone());
    let problem = match legendre::in_place_of(&problem, slots, &n) {
        Some(symbol) => symbol,
        None => power::in_place_of(with_method(slots, problem), &number, n),
    };
    is_single.then_some(problem)
}

/// The congruence that a polynomial or a number stands for.
fn of_term(slots: &mut Slots, n: &Formula) -> Option<(Formula, Focus)> {
    let mut a = slots.take("term")?;
    if !a.is_constant() {
        if slots.has("find|of") && !slots.has("solution|howmany|lift|hensel|newton|root") && !slots.is_foreign
        {
            slots.doubt_as_unsolved(&a);
        }
        return Some((a, Focus::Whole));
    }
    let mut degree = slots.count("power");
    // Mathematica takes a root as the power 1/k.
    if let Some(exponent) = slots.constant("exponent") {
        match exponent.value().filter(|value| value.numerator.is_one()) {
            Some(root) => degree = Some(root.denominator.try_into().ok()?),
            None => a = Formula::built("$1^$2", &[&a, &exponent]),
        }
    }
    if slots.has("coprime") && gcd(&a.integer()?, &n.integer()?).is_one() {
        slots.flag("coprime");
    }
    Some(if let Some(k) = degree {
        (Formula::built(&format!("x^{k} ≡ #1"), &[&a.unbracketed()]), Focus::Power(a.expr()?, k))
    } else if slots.flag("inverse") || (slots.has("is") && slots.flag("unit")) {
        (Formula::built("$1x ≡ 1", &[&a]), Focus::Inverse(a.expr()?))
    } else {
        slots.flag("remainder|reduce|least|nonnegative|positive");
        if a.text().strip_suffix("-1").is_some_and(|base| base.parse::<BigInt>().is_ok()) {
            slots.doubt(
                a.span(),
                "may be an inverse that has lost its superscript. Write ^-1, or put spaces around the minus",
            );
        }
        if !slots.has("find") && slots.has("show|decide|howmany") {
            slots.doubt(a.span(), "is a number, and it is not clear what is asked of it");
        }
        (Formula::built("x ≡ #1", &[&a]), Focus::Value(a.expr()?))
    })
}

pub fn want(slots: &mut Slots, focus: Focus, letter: char) -> Want {
    let is_lifted = slots.has("find|lift|below") || !slots.is_claimed();
    let member = (!is_lifted).then(|| slots.take_as("root", |values| values[0].integer())).flatten();
    let mut claim = slots.solvability(&focus);
    let is_any = slots.flag("any") && slots.has("decide");
    // “Show that n⁵ ≡ n” is said of every n.
    let is_identity = focus == Focus::Whole && slots.has("show") && !slots.has("find|howmany|solution|lift");
    let is_for_all = slots.for_all(letter) | slots.flag("always") | is_identity;
    if let Some(x) = member {
        let is_denied = slots.flag("denied");
        claim = Some(slots.claim(Statement::Solution(x), is_denied));
    } else if is_for_all && slots.is_claimed() && claim.is_none() {
        claim = Some(slots.claim(if is_any { Statement::Solvable } else { Statement::Always }, false));
    }
    if !matches!(focus, Focus::Value(_)) || slots.has("find") {
        slots.flag("solution");
    }
    let signs = [("positive", 1), ("nonnegative", 0)]
        .map(|(word, least)| slots.flag(word).then(|| BigInt::from(least)));
    let mut from = signs.into_iter().chain([slots.bound("lower", letter)]).max().flatten();
    let to = slots
        .flag("negative")
        .then(|| BigInt::from(-1))
        .into_iter()
        .chain(slots.bound("upper", letter))
        .min();
    let focus = match focus {
        Focus::Whole if claim.is_none() && slots.flag("least") => Focus::Least,
        Focus::Whole if claim.is_none() && to.is_some() && slots.flag("greatest") => Focus::Greatest,
        Focus::Inverse(_) if to.is_none() && slots.flag("least") => focus,
        other => other,
    };
    if focus == Focus::Least && to.as_ref().is_none_or(|to| *to >= BigInt::ZERO) {
        from.get_or_insert_default();
    } else if to.is_none() {
        // Every class has positive members, so “positive” alone asks nothing more.
        from.take_if(|from| *from == BigInt::ZERO || from.is_one());
    }
    Want { focus, claim, from, to, start: slots.start(), is_integral: false }
}

/// The words that name a method, each with its name in links.
const METHODS: [(&str, &str); 4] = [
    ("newton", "newton"),
    ("tree", "digits"),
    ("indices|given", "indices"),
    ("completing|reciprocity", "square"),
];

fn with_method(slots: &mut Slots, problem: Problem) -> Problem {
    let method = METHODS.into_iter().find(|(words, _)| slots.has(words));
    let problem =
        method.into_iter().fold(problem, |problem, (_, method)| problem.with_text("method", method));
    // “The index of 5 mod 13” names no method.
    if matches!(problem.want.focus, Focus::Whole | Focus::Power(..) | Focus::Least) {
        slots.flag("indices");
    }
    order::with_given(slots, problem)
}
