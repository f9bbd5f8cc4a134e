//! The calls with which Sage, SymPy, PARI/GP, Mathematica and Maple solve congruences, rewritten as congruences.

use super::Doubt;
use crate::input::Fault;
use crate::input::glyphs::Glyph;
use crate::input::passage::{
    bracket_length, extent, fill, first_match, nesting, places, rewritten, signs, spelled, trim,
};
use crate::limits;

type Piece<'a> = &'a [Glyph];

const NAMES: &str = concat!(
    r"(?:\b\w+\s*:?=\s*)?(?:\b\w+\.)*\b(solve_mod|msolve|polynomial_congruence|polrootsmod|Solve|solve|",
    r"Reduce|Roots|FindInstance|sqrt_mod|sqrt_mod_iter|msqrt|ModularSquareRoot|nthroot_mod|mroot|",
    r"ModularRoot|quadratic_congruence|PowerModList|PowerMod|sqrt|sqrtn|chinese|ChineseRemainder|chrem|",
    r"CRT_list|CRT|crt|solve_congruence)[(\[]"
);

/// Sage's methods, which follow their object.
const METHODS: &[(&str, &str)] = &[
    (r"\b[Mm]od\(([^,]+),((?:[^(),]|\([^()]*\))+)\)\.(?:sqrt|square_root)\([^()]*\)", "sqrt_mod($1,$2)"),
    (r"\b[Mm]od\(([^,]+),((?:[^(),]|\([^()]*\))+)\)\.nth_root\(([^(),]+)[^()]*\)", "nthroot_mod($1,$3,$2)"),
    (r"\b\w+\.<[a-z]>\s*=\s*(?:PolynomialRing\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\))?", "$1"),
    (r"\.roots\(\s*(?:ring\s*=\s*)?(\w+\((?:[^()]|\([^()]*\))*\))?[^()]*\)", " $1"),
    (r"\bMod\[([^,\[\]]+),([^,\[\]]+)\]", "($1) (%$2)"),
];

pub fn without_calls(text: Vec<Glyph>) -> Result<Vec<Glyph>, Doubt> {
    let text = rewritten(text, METHODS);
    let mut output = Vec::new();
    let mut done = 0;
    for found in places(&text, NAMES).into_iter().take(limits::CONGRUENCES + 1) {
        let open = found[0].end - 1;
        let Some(length) = bracket_length(&text[open..]).filter(|_| found[0].start >= done) else { continue };
        let whole = &text[found[0].start..open + length];
        let inside = &text[open + 1..open + length - 1];
        if let Some(congruences) = call(&signs(&text[found[1].clone()]), whole, inside)? {
            output.extend_from_slice(&text[done..found[0].start]);
            output.extend(congruences);
            done = open + length;
        }
    }
    output.extend_from_slice(&text[done..]);
    Ok(output)
}

fn arguments(inside: Piece<'_>) -> Vec<Piece<'_>> {
    let mut depth = 0;
    let parts = inside.split(|glyph| {
        depth += nesting(glyph.sign);
        depth == 0 && glyph.sign == ','
    });
    parts.map(trim).filter(|part| !part.is_empty()).collect()
}

/// The members of a list, or else the one thing that stands there.
fn members(piece: Piece<'_>) -> Vec<Piece<'_>> {
    match bracket_length(piece) {
        Some(length) if length == piece.len() => arguments(&piece[1..length - 1]),
        _ => vec![piece],
    }
}

/// PARI's Mod(a, n), or a pair (a, n).
fn class(piece: Piece<'_>) -> Option<[Piece<'_>; 2]> {
    members(first_match(piece, r"(?s)^(?:[Mm]od)?(\(.*\))$")?[1]).try_into().ok()
}

/// `None` if this is not a call that we know.
fn call(name: &str, whole: Piece, inside: Piece) -> Result<Option<Vec<Glyph>>, Doubt> {
    let option = r"^(?:True|False|Integers|(?:all_roots|all|solution_dict|symmetric|check|extend)\s*=.*)$";
    let mut given = arguments(inside);
    given.retain(|argument| first_match(argument, option).is_none());
    let write = |template: &str, parts: &[Piece]| fill(template, &[&[whole], parts].concat());
    let root = |a: Piece, k: Piece, n: Piece| write("x^($2) ≡ $1 (% $3)", &[a, k, n]);
    let square_root = |a: Piece, n: Piece| write("x^2 ≡ $1 (% $2)", &[a, n]);
    let listed = |each: Vec<Vec<Glyph>>| each.join(&write(", ", &[])[..]);
    let equations = |equations: &[Piece], n: Piece| {
        let each = |equation: Piece| {
            let has_sides = equation.iter().any(|glyph| glyph.sign == '=');
            write(if has_sides { "$1 (% $2)" } else { "$1 ≡ 0 (% $2)" }, &[equation, n])
        };
        listed(equations.iter().flat_map(|list| members(list)).map(each).collect())
    };
    let classes = |classes: Vec<[Piece; 2]>| {
        listed(classes.iter().map(|class| write("x ≡ $1 (% $2)", class)).collect())
    };
    let zipped = |residues: Piece, moduli: Piece| {
        let (residues, moduli) = (members(residues), members(moduli));
        let pairs = residues.iter().zip(&moduli).map(|(a, n)| [*a, *n]);
        (residues.len() == moduli.len()).then(|| classes(pairs.collect()))
    };
    let is_unknown = |piece: Piece| matches!(members(piece)[..], [[only]] if only.sign.is_alphabetic());
    Ok(match (name, &given[..]) {
        ("solve_mod" | "msolve" | "polynomial_congruence" | "polrootsmod", &[list, n])
        | ("msolve", &[list, _, n]) => Some(equations(&[list], n)),
        ("Solve" | "Reduce" | "Roots" | "FindInstance", [lists @ .., last])
            if first_match(last, "^Modulus").is_some() =>
        {
            let lists: Vec<Piece> = lists.iter().copied().filter(|list| !is_unknown(list)).collect();
            first_match(last, r"(?s)^Modulus\s*(?:->|→)(.+)").map(|n| equations(&lists, n[1]))
        }
        ("Solve" | "solve" | "Reduce" | "FindInstance", [lists @ .., last])
            if !lists.is_empty() && is_unknown(last) =>
        {
            Some(listed(lists.iter().flat_map(|list| members(list)).map(<[Glyph]>::to_vec).collect()))
        }
        ("Roots", &[f]) => Some(write("$1 ≡ 0", &[f])),
        ("sqrt_mod" | "sqrt_mod_iter" | "msqrt" | "ModularSquareRoot", &[a, n]) => Some(square_root(a, n)),
        ("nthroot_mod" | "mroot" | "ModularRoot", &[a, k, n]) => Some(root(a, k, n)),
        ("quadratic_congruence", [_, _, _, _]) => Some(write("($1)x^2 + ($2)x + ($3) ≡ 0 (% $4)", &given)),
        ("PowerModList" | "PowerMod", &[a, k, n]) => {
            first_match(k, r"^1\s*/\s*(\d+)$").map(|k| root(a, k[1], n))
        }
        ("sqrt", &[square]) => class(square).map(|[a, n]| square_root(a, n)),
        ("sqrtn", &[power, k]) => class(power).map(|[a, n]| root(a, k, n)),
        ("chinese", [list]) => members(list).into_iter().map(class).collect::<Option<_>>().map(classes),
        ("chinese" | "solve_congruence", pairs) => {
            pairs.iter().map(|pair| class(pair)).collect::<Option<_>>().map(classes)
        }
        ("ChineseRemainder" | "chrem" | "CRT_list" | "CRT", &[residues, moduli]) => zipped(residues, moduli),
        ("crt" | "CRT", &[a, b, m, n]) => Some(classes(vec![[a, m], [b, n]])),
        ("crt", &[first, second]) => {
            let message =
                "Sage’s crt takes the residues first, and SymPy’s takes the moduli first. Which is meant?";
            let readings = [zipped(first, second), zipped(second, first)];
            let readings = readings.iter().flatten().map(|reading| spelled(reading)).collect();
            return Err(Doubt { fault: Fault::new(extent(whole), message), readings });
        }
        _ => None,
    })
}
