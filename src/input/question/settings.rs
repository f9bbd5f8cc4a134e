//! Where a clause is asked: which of its moduli count, and what Z_7 means in it.

use super::doubt::{Doubt, Edit};
use super::formula::Formula;
use super::token::{Kind, Token, any};
use crate::input::{Fault, Span, excerpt};
use crate::limits;
use crate::math::arith::{lcm, primality};
use num_bigint::BigInt;
use num_integer::Integer;

/// What shows that Z_7 is the 7-adic integers, and what shows that it is Z/7Z.
const ADIC: &str =
    "adic|adically|Qp|Zp|expansion|period|digits|digit|precision|valuation|size|distance|numeral";
const RESIDUES: &str = "polynomials|field|euclid|factor|irreducible|reducible";
const PRIME_OF_MATRIX: &str =
    "may be the modulus, or the prime of an exact lifting. Write “mod p” or “p-adic”";

/// False where it is no plain number, or too long to be tested.
pub fn is_prime(n: &Formula) -> bool {
    n.integer().is_some_and(|n| n.bits() <= limits::PRIME_BITS && primality(&n).is_some())
}

fn rename(token: &mut Token, new: &'static str) {
    if let Kind::Slot(name, _) = &mut token.kind {
        *name = new;
    }
}

pub fn no_field(size: &Formula, span: Span) -> Fault {
    let n = excerpt(size.text());
    let message =
        format!("A field is the integers mod {n} only if {n} is a prime. No other field can be used here.");
    Fault::new(span, message).repaired(span, format!("Z/{}Z", Formula::verbatim(&size.as_operand()).text()))
}

/// The two readings of Z_n, the integers mod n first.
pub fn readings_of_z(n: &Formula, span: Span) -> Vec<Edit> {
    let shown = excerpt(n.text());
    let n = Formula::verbatim(&n.as_operand()).text();
    vec![
        Edit { label: format!("In the integers mod {shown}"), changes: vec![(span, format!("Z/{n}Z"))] },
        Edit { label: format!("In the {shown}-adic integers"), changes: vec![(span, format!("Zp({n})"))] },
    ]
}

/// Leaves only `modulus`, `Qp` and `Zp`, each once. `others` gains the readings that were not taken.
pub fn resolve(tokens: &mut Vec<Token>, others: &mut Vec<Edit>) -> Result<(), Doubt> {
    let is_adic = any(tokens, ADIC) || tokens.iter().any(is_adic_subject);
    let has_residues = any(tokens, RESIDUES);
    let is_linear = tokens.iter().any(is_linear_algebra);
    let is_lifted = any(tokens, "hensel|lift|newton");
    let has_modulus = any(tokens, "modulus|F");
    if !is_adic && !has_modulus && tokens.iter().any(Token::is_literal) {
        let prime = tokens.iter().find(|token| token.is("base") && !token.values().is_empty());
        tokens.extend(prime.map(|p| Token { kind: Kind::Doubt(PRIME_OF_MATRIX), span: p.span }));
    }
    for token in tokens.iter_mut().filter(|token| token.is("F|Zn|base") && !token.values().is_empty()) {
        let size = token.values()[0].clone();
        let is_prime = is_prime(&size);
        let is_adic = match token.name() {
            "F" if !is_prime && size.letter().is_none() => return Err(no_field(&size, token.span).into()),
            "F" => false,
            "base" => is_adic,
            _ if is_adic || !size.is_constant() => is_adic,
            _ if is_prime && (is_lifted || (has_modulus && !has_residues)) => true,
            _ if is_prime && !has_residues && !is_linear => {
                let n = excerpt(size.text());
                let message = format!("This could be the integers mod {n} or the {n}-adic integers.");
                return Err(Doubt {
                    edits: readings_of_z(&size, token.span),
                    ..Fault::new(token.span, message).into()
                });
            }
            _ => false,
        };
        if token.is("Zn") && size.is_constant() && !has_residues {
            others.push(readings_of_z(&size, token.span).swap_remove(usize::from(!is_adic)));
        }
        rename(
            token,
            match (is_adic, token.name()) {
                (false, _) => "modulus",
                (true, "base") => "adically",
                (true, _) => "Zp",
            },
        );
    }
    let named: Vec<Formula> = tokens
        .iter()
        .filter(|token| token.is("Qp|Zp|adically|modulus"))
        .map(|token| token.values()[0].clone())
        .collect();
    let rings: Vec<Token> = tokens.iter().filter(|token| token.is("Qp|Zp")).cloned().collect();
    // “A p-adic number in Z_13” has one setting.
    tokens.retain(|token| {
        let is_named = |p: &Formula| {
            rings.iter().any(|ring| ring.values()[0].agrees_with(p))
                || (p.letter().is_some() && named.iter().any(Formula::is_constant))
        };
        !(token.is("adically") && is_named(&token.values()[0]))
    });
    tokens.iter_mut().filter(|token| token.is("adically")).for_each(|token| rename(token, "Qp"));
    as_precision(tokens);
    lifted(tokens);
    Ok(())
}

/// A matrix, or a linear equation in several unknowns. Where those are taught, Z_7 is Z/7Z.
fn is_linear_algebra(token: &Token) -> bool {
    let values = token.values();
    token.is_literal()
        || (token.is("sides")
            && values.iter().all(Formula::is_linear)
            && Formula::have_several_unknowns(values))
}

fn is_adic_subject(token: &Token) -> bool {
    match &token.kind {
        Kind::Group(members) => any(members, ADIC),
        _ => token.is_subject() && token.values().iter().any(Formula::is_inexact),
    }
}

/// The k for which n is p^k.
pub fn exponent_of(n: &Formula, p: &Formula) -> Option<usize> {
    let (mut n, p) = (n.integer()?, p.integer().filter(|p| *p > 1.into())?);
    let mut k = 0;
    while n > 1.into() && n.is_multiple_of(&p) {
        n /= &p;
        k += 1;
    }
    (n == 1.into()).then_some(k)
}

/// Beside a p-adic setting, “mod p^k” asks for k digits, and “mod p” belongs to a root that is given.
fn as_precision(tokens: &mut [Token]) {
    let Some(p) = tokens.iter().find(|token| token.is("Qp|Zp")).map(|token| token.values()[0].clone()) else {
        return;
    };
    let has_root = any(tokens, "root|lift");
    let mut follows_root = false;
    for token in tokens {
        let k = token.values().first().filter(|_| token.is("modulus")).and_then(|n| exponent_of(n, &p));
        match k {
            Some(k) if follows_root || (k == 1 && has_root) => rename(token, "below"),
            Some(k @ 2..) => {
                token.kind = Kind::Slot("precision", vec![Formula::made(&k.to_string(), token.span)])
            }
            _ => {}
        }
        follows_root = token.is("root") || (follows_root && token.is("congruent|,"));
    }
}

/// In “lift the root 3 mod 7 to a root mod 343” the smaller modulus is where the lifting starts.
fn lifted(tokens: &mut [Token]) {
    let moduli: Option<Vec<BigInt>> =
        tokens.iter().filter(|token| token.is("modulus")).map(|token| token.values()[0].integer()).collect();
    let is_lifting = any(tokens, "lift") || (any(tokens, "root") && any(tokens, "find"));
    let Some(moduli) = moduli.filter(|_| is_lifting) else { return };
    let Some(least) = moduli.iter().min().filter(|least| **least > 0.into()) else { return };
    if moduli.iter().any(|n| n != least) && moduli.iter().all(|n| n.is_multiple_of(least)) {
        let is_least =
            |token: &&mut Token| token.is("modulus") && token.values()[0].integer().as_ref() == Some(least);
        tokens.iter_mut().filter(is_least).for_each(|token| rename(token, "below"));
    }
}

/// Where every congruence has its modulus, a further one must be that of the answer, as in “find x mod 105”.
pub fn without_stated_modulus(tokens: &mut Vec<Token>) -> Result<(), Fault> {
    let mut attached = Vec::new();
    let mut loose = Vec::new();
    let mut is_open = false;
    let mut is_waiting = false;
    for (place, token) in tokens.iter().enumerate() {
        if token.is("sides") {
            (is_open, is_waiting) = (true, true);
        } else if token.is("modulus") && (is_open || is_waiting) {
            attached.push(token.values()[0].integer());
            is_waiting = false;
        } else if token.is("modulus") {
            loose.push(place);
        } else {
            is_open &= token.is(",|and|then|congruent|fact|leftover|for|in|;|field|of|each");
        }
    }
    let Some(moduli) =
        attached.into_iter().collect::<Option<Vec<BigInt>>>().filter(|all| !all.is_empty() && !is_waiting)
    else {
        return Ok(());
    };
    let whole = moduli.iter().fold(BigInt::from(1), |all, n| lcm(&all, n));
    for place in loose.into_iter().rev() {
        let stated = tokens.remove(place);
        if stated.values()[0].integer().as_ref() != Some(&whole) {
            let message =
                format!("This is a second modulus, besides {}. Give each congruence one.", excerpt(&whole));
            return Err(Fault::new(stated.span, message));
        }
    }
    Ok(())
}
