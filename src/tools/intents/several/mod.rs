//! Systems in several unknowns, equations in integers, the gcd and the lcm.

mod divisors;
mod equation;
mod system;

use crate::catalog::several::ID;
use crate::input::question::{Formula, Problem, Slots, Vocabulary, Want};

pub static VOCABULARY: Vocabulary = Vocabulary {
    tool: ID,
    setting: Some(("mod", "modulus")),
    words: &[
        "gcd: gcd hcf gcf mcd pgcd ggt",
        "lcm: lcm mcm ppcm kgv",
        "bezout: bezout",
        "integer: diophantine diophantienne diophantische diofantica lattice",
        "combination: combination",
        "tuples: pairs triples couples parejas",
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
        "<use euclid theorem? when|to|for|with system|number|integer? #n and|, #n >. -> find gcd:$1:$2",
        "<use euclid theorem? when|to|for|with #n and|, #n >to -> euclid ( note $1 and $2 )",
        "<find ( #n , #n ) +euclid -> gcd:$1:$2",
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
        "may #n is find? as # -> decide exist integer $2 = $1",
        "order tuples -> tuples",
        // The plane over a ring.
        ") in (? @modulus )? caret #=2|3 -> ) in modulus:$1",
        ") in @F caret #=2|3 -> ) in F:$1",
        ") in @Zn caret #=2|3 -> ) in Zn:$1",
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
    intents: &[divisors::common_divisor, divisors::common_multiple, equation::equation, system::system],
};

const UNCLEAR: &str = "may be a second unknown, a parameter or a slip";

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
    if !are_neighbours || is_loose || !each.iter().any(|one| Formula::have_several_unknowns(one)) {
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
    (Formula::have_several_unknowns(&each.concat()) && !has_function).then_some(letters)
}
