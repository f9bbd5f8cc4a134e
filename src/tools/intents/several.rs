//! Systems in several unknowns, ax + by = c in integers, the gcd and the lcm.

use super::solve;
use crate::catalog::several::ID;
use crate::input::question::{Focus, Formula, Problem, Slots, Statement, Vocabulary, Want, congruence};
use crate::math::arith::gcd;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;

pub static VOCABULARY: Vocabulary = Vocabulary {
    tool: ID,
    setting: Some(("mod", "modulus")),
    words: &[
        "gcd: gcd hcf gcf mcd pgcd ggt",
        "lcm: lcm mcm ppcm kgv",
        "bezout: bezout",
        "integer: diophantine lattice",
        "combination: combination",
        "tuples: pairs triples",
        "elliptic: elliptic",
        ": curve circle conic affine parametric parametrise parameter",
    ],
    topics: "",
    calls: &[
        "#=d|g|h = >gcd(|gcd -> called:$1",
        "gcd(|igcd(|GCD[|hcf(|xgcd(|gcdex(|igcdex(|gcdext(|ExtendedGCD[|mcd(|pgcd(|ggT( #n , #n )|] -> gcd:$1:$2",
        "gcd( #=a|m , #=b|n ) !=|≠|>|divides -> gcd:$1:$2",
        "greatest system find factor -> gcd",
        "greatest system factor? -> gcd",
        "least system multiple -> lcm",
        "gcd #=d|g|h >of -> called:$1 gcd",
        "gcd and lcm of integer|number? #L -> ⟨ gcd:$1… ⟩ , ⟨ lcm:$1… ⟩",
        "gcd ( #n , #n ) -> gcd:$1:$2",
        "gcd of integer|number? #n and #n -> gcd:$1:$2",
        "<find bezout digits|unknown of|for #n and #n -> gcd:$1:$2",
        "bezout -> name",
        "<find ( #n , #n ) and find it as combination >of -> gcd:$1:$2 and find it as combination",
        "<is|decide #n and #n is? unshared prime? >.|query -> gcd:$1:$2 = {1}",
        "<that #n and #n is unshared prime? >. -> gcd:$1:$2 = {1}",
        "<that #n and #n is not unshared prime? >. -> gcd:$1:$2 = {1} denied",
        "lcm(|ilcm(|LCM[|mcm(|ppcm(|kgV( #n , #n )|] -> lcm:$1:$2",
        "@gcd ,|and|; and? @gcd -> ⟨ gcd:$1:$2 ⟩ , ⟨ gcd:$3:$4 ⟩ listed",
        "@gcd ,|and|; and? @lcm -> ⟨ gcd:$1:$2 ⟩ , ⟨ lcm:$3:$4 ⟩ listed",
        "@lcm ,|and|; and? @lcm -> ⟨ lcm:$1:$2 ⟩ , ⟨ lcm:$3:$4 ⟩ listed",
        "listed ,|and|; and? @gcd -> , ⟨ gcd:$1:$2 ⟩",
        "listed ,|and|; and? @lcm -> , ⟨ lcm:$1:$2 ⟩",
        "listed ->",
        "lcm(|LCM[ #L )|] -> lcm:$1…",
        "lcm ( #L ) -> lcm:$1…",
        "lcm of integer|number? #L -> lcm:$1…",
        "gcd(|GCD[ #L )|] !mod -> gcd:$1…",
        "gcd of integer|number? #L -> gcd:$1…",
        "#n as integer? combination of #n and #n -> integer {$2x+$3y} = $1",
        "combination of #n and #n -> gcd:$1:$2",
        "combination of it|following? number|integer? ->",
        "combination ->",
        "gcd|lcm -> operation",
        "order tuples -> tuples",
        "<lift|solution|mark ( #=x , #=y ) =|≡ ( #n , #n ) -> start:$3:$4",
        "<lift|solution|mark ( #n , #n ) -> start:$1:$2",
        "<lift|solution|mark ( #n , #n , #n ) -> start:$1:$2:$3",
        "<in #=Z^2|Z^3|Z*Z -> integer",
        "<in #=N^2|N*N|N_0|N_{0} -> nonnegative integer",
        "#=x|y is? positive integer? -> $1 > {0}",
        "#=x|y is? nonnegative integer? -> $1 ≥ {0}",
        "#n ≤ #x , #x ≤ #n -> $1 ≤ $2 ≤ $4 , $1 ≤ $3 ≤ $4",
        "#n ≤ #x , #x < #n -> $1 ≤ $2 < $4 , $1 ≤ $3 < $4",
        "#n < #x , #x < #n -> $1 < $2 < $4 , $1 < $3 < $4",
        "#x ,|and #=y|b|n > #n -> $1 > $3 , $2 > $3",
        "#x ,|and #=y|b|n ≥ #n -> $1 ≥ $3 , $2 ≥ $3",
        "#x ,|and #=y|b|n < #n -> $1 < $3 , $2 < $3",
        "#x ,|and #=y|b|n ≤ #n -> $1 ≤ $3 , $2 ≤ $3",
    ],
    phrases: &["not integer solution -> not solution integer"],
    intents: &[common_divisor, common_multiple, integer_line, system],
};

const UNCLEAR: &str = "may be a second unknown, a parameter or a slip";
const ELLIPTIC: &str = "is an elliptic curve. It also has a point at infinity, which is not counted here";
const NARROWED: &str = "has several unknowns, whose solutions cannot be narrowed down here";

/// The function's value at some numbers, with what is claimed of it.
fn value_at(slots: &mut Slots, function: &str, operands: Vec<Formula>, has_equals: bool) -> Option<Problem> {
    let claimed = has_equals.then(|| slots.take_as("term", |values| values[0].value())).flatten();
    let is_denied = claimed.is_some() && slots.flag("denied");
    let claim = claimed.map(|value| slots.claim(Statement::Equals(value), is_denied));
    // The commas keep their spacing, which tells the tool whether that of 1,000 parts two numbers.
    let as_typed = |all: Formula, next: Formula| {
        Formula::built(
            if all.span().end + 1 == next.span().start { "#1,#2" } else { "#1, #2" },
            &[&all, &next],
        )
    };
    let f = Formula::built(&format!("{function}(#1)"), &[&operands.into_iter().reduce(as_typed)?]);
    Some(Problem::new(ID, "Find #f", Want { claim, ..Want::default() }).with("f", f))
}

fn common_multiple(slots: &mut Slots) -> Option<Problem> {
    let operands = slots.take_as("lcm", |values| Some(values.to_vec()))?;
    let has_equals = slots.flag("=");
    value_at(slots, "lcm", operands, has_equals)
}

/// With the combination that is asked for, as in “write it as 84x + 66y”, it is that equation.
fn common_divisor(slots: &mut Slots) -> Option<Problem> {
    let operands = slots.take_as("gcd", |values| Some(values.to_vec()))?;
    let has_equals = slots.flag("=");
    let name = slots.take_as("called", |values| values[0].letter().and(Some(values[0].clone())));
    let beside_name = |sides: &[Formula]| {
        let place = sides.iter().position(|side| Some(side) == name.as_ref())?;
        Some(sides[1 - place].clone())
    };
    let form = slots.take_as("sides", |sides| beside_name(sides).filter(|it| !it.is_constant()));
    let form = form
        .or_else(|| slots.take_as("term", |values| Some(values[0].clone()).filter(|it| !it.is_constant())));
    let Some(form) = form.filter(|form| operands.len() == 2 || !is_combination(form, &operands)) else {
        return value_at(slots, "gcd", operands, has_equals);
    };
    let value = operands.iter().try_fold(0.into(), |all, next| Some(gcd(&all, &next.integer()?)))?;
    slots.flag("solution|exist");
    Some(in_integers(Formula::built(&format!("#1 = {value}"), &[&form]), Want::default()))
}

/// Whether it is each of them times a letter, added up.
fn is_combination(form: &Formula, operands: &[Formula]) -> bool {
    let text = form.text();
    let numbers = text.split('+').map(|term| term.trim().strip_suffix(char::is_alphabetic));
    let texts: Vec<String> = operands.iter().map(Formula::text).collect();
    form.letters().len() == operands.len() && numbers.eq(texts.iter().map(|text| Some(&text[..])))
}

fn in_integers(f: Formula, want: Want) -> Problem {
    Problem::new(ID, "Solve #f in integers", want).with("f", f)
}

/// The letters of some congruences, if there are several and none names a function. The reading is only offered where
/// one may be a parameter or a slip.
fn unknowns(slots: &mut Slots, each: &[Vec<Formula>]) -> Option<Vec<char>> {
    slots.flag("tuples");
    let glyphs = Formula::unknowns(each.iter().flatten());
    let letters: Vec<char> = glyphs.iter().map(|glyph| glyph.sign.to_ascii_lowercase()).collect();
    let are_neighbours = *letters.iter().max()? as usize - (*letters.iter().min()? as usize) < letters.len();
    let named = letters.iter().filter(|letter| slots.mentions(**letter)).count();
    let is_given = named > 0 || each[0].get(1).is_some_and(|right| right.letter().is_some());
    let is_loose =
        is_given && !slots.has("lower|upper") && named < letters.len() && each.len() < letters.len();
    if !are_neighbours || is_loose || !each.iter().any(|one| solve::has_several_unknowns(one)) {
        let last = glyphs.last()?.span;
        slots.doubt(last, UNCLEAR);
        slots.doubt_as_general(last);
    }
    if let Some(stranger) =
        slots.mention_of(&|letter| "xyzwNZ".contains(letter) && !letters.contains(&letter))
    {
        slots.doubt(stranger, "is named, but stands in no equation or congruence");
    }
    let has_function = letters.iter().any(|letter| "fgh".contains(*letter));
    (solve::has_several_unknowns(&each.concat()) && !has_function).then_some(letters)
}

/// A modulus that is left over in its field does not serve a sentence about an equation.
fn integer_line(slots: &mut Slots) -> Option<Problem> {
    let sides = slots.take_as("sides", |sides| Some(sides.to_vec()))?;
    let is_linear = !sides.iter().any(|side| side.has('^') || side.has_product_of_letters());
    let is_asked = (is_linear && slots.has("find|show|decide|howmany|integer")) || !slots.has("modulus");
    let letters =
        unknowns(slots, std::slice::from_ref(&sides)).filter(|_| is_asked && !slots.has("congruent"))?;
    // In ax + by = 1 the other letters are parameters.
    (letters.len() <= 2 || !slots.has("general")).then_some(())?;
    let mut f = Formula::built("#1 = #2", &[&sides[0], &sides[1]]);
    let signs = [("positive", 1), ("nonnegative", 0)];
    let least =
        |letter: &char| signs.iter().find(|(word, _)| slots.is_said_of(word, *letter)).map(|it| it.1.into());
    let least: Vec<Option<BigInt>> = letters.iter().map(least).collect();
    slots.flag("positive|nonnegative");
    for (letter, least) in letters.iter().zip(least) {
        let lower = least.max(slots.named_bound("lower", *letter));
        let upper = slots.named_bound("upper", *letter);
        for (sign, bound) in [('≥', lower), ('≤', upper)] {
            f = bound
                .into_iter()
                .fold(f, |f, bound| Formula::built(&format!("#1, {letter} {sign} {bound}"), &[&f]));
        }
    }
    let claim = slots.solvability(&Focus::Whole);
    slots.flag("solution");
    Some(in_integers(f, Want { claim, ..Want::default() }))
}

/// In “3x + 5y = 7 with x ≡ 0 (mod 2)” the modulus is that of the condition alone. So many of them have a ≡.
fn has_side_condition(each: &[Vec<Formula>], congruences: usize, is_worded_so: bool) -> bool {
    let [first, .., last] = each else { return false };
    let is_mixed =
        if congruences == 0 { is_worded_so && last[0].letter().is_some() } else { congruences < each.len() };
    is_mixed && first[2].span() == last[2].span()
}

/// The solution that is to be lifted, as a congruence for each unknown.
fn start(slots: &mut Slots, letters: &[char]) -> Option<Vec<Vec<Formula>>> {
    let below = slots.peek("below")?.clone();
    let point = slots.take_as("start", |values| (values.len() == letters.len()).then(|| values.to_vec()))?;
    let congruence = |(letter, value): (char, Formula)| {
        vec![Formula::made(&letter.to_string(), value.span()), value, below.clone()]
    };
    Some(letters.to_vec().sorted().into_iter().zip(point).map(congruence).collect())
}

fn system(slots: &mut Slots) -> Option<Problem> {
    let mut each = slots.take_all("congruence");
    let mut n = None;
    if each.is_empty() {
        let term = slots.peek("term").filter(|_| !slots.has("sides")).cloned();
        let second = Formula::unknowns(&term).get(1).copied().filter(|_| !slots.has("solution|howmany|call"));
        second.into_iter().for_each(|letter| slots.doubt(letter.span, UNCLEAR));
        each.push(slots.take_as("sides|term", |values| Some(values.to_vec()))?);
        n = Some(slots.constant("modulus")?);
    } else if !each.iter().all(|one| one.get(2).is_some_and(Formula::is_constant)) {
        return None;
    }
    let letters = unknowns(slots, &each)?;
    // Bounds that only say which residues to give.
    for letter in &letters {
        let last = n.as_ref().and_then(Formula::integer).map(|n| n - 1);
        let [lower, upper] = ["lower", "upper"].map(|side| slots.named_bound(side, *letter));
        if lower.is_some_and(|lower| lower != 0.into()) || (upper.is_some() && upper != last) {
            slots.doubt(each[0][0].span(), NARROWED);
        }
    }
    letters[1..].iter().for_each(|letter| _ = slots.for_all(*letter));
    let first = each[0][0].span().to(each[0][each[0].len().min(2) - 1].span());
    if slots.has("elliptic") {
        slots.doubt(first, ELLIPTIC);
    }
    let congruences = slots.take_all("congruent").len();
    if has_side_condition(&each, congruences, slots.has("integer|with")) {
        slots.doubt(
            first,
            "may be an equation in integers, which cannot be solved together with a congruence",
        );
    }
    if let Some(start) = start(slots, &letters) {
        each.iter_mut()
            .filter(|one| one.len() == 1)
            .for_each(|one| one.push(Formula::made("0", one[0].span())));
        each.iter_mut().for_each(|one| one.extend(n.clone()));
        each.extend(start);
        n = None;
    } else if slots.has("lift") && slots.has("query") {
        slots.doubt(
            first,
            "is asked about the solutions that lift, and only those for one modulus are found here",
        );
    }
    let mut want = solve::want(slots, Focus::Whole, letters[0]);
    let is_of_integers = congruences == 0 && slots.has("integer");
    if let Some(claim) = want.claim.as_mut().filter(|_| is_of_integers) {
        if slots.has("but|though") {
            slots.doubt(first, "has one claim for the integers and one for a modulus. Ask one at a time");
        } else if claim.is_denied && claim.statement == Statement::Solvable {
            (claim.statement, claim.is_denied) = (Statement::Obstructed, false);
        }
    }
    if !(Want { claim: None, ..want.clone() }).is_whole() {
        slots.doubt(each[0][0].span(), NARROWED);
    }
    let written = |one: &Vec<Formula>| {
        let spaced: Vec<Formula> = one.iter().map(Formula::with_letters_apart).collect();
        if one.len() == 1 { spaced[0].clone() } else { congruence(&spaced) }
    };
    let title =
        if n.is_some() { "Solve #f (mod #mod) in several unknowns" } else { "Solve #f in several unknowns" };
    let problem = Problem::new(ID, title, want).with("f", Formula::listed(each.iter().map(written))?);
    Some(n.into_iter().fold(problem, |problem, n| problem.with("mod", n)))
}
