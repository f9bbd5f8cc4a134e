//! A pasted statement taken apart into its two sides and its modulus.
//!
//! ```text
//! statement = [words] [name "(" letter ")" "="] side [modulus] [relation side [modulus]] ["for" letter] [punctuation]
//! modulus   = [","] ("mod" sum | "(" "mod" sum ")")
//! ```

use super::tokens::{Kind, Token, closer};
use super::{Fault, Span};
use crate::limits;

pub struct Statement<'a> {
    pub left: &'a [Token],
    pub right: Option<&'a [Token]>,
    pub modulus: Option<&'a [Token]>,
    /// The letter of a leading "f(x) =".
    pub argument: Option<&'a Token>,
    /// Whether it says, as a program does, that a remainder `%` equals the right side.
    pub is_remainder: bool,
}

pub fn span_of(tokens: &[Token]) -> Span {
    tokens.first().zip(tokens.last()).map_or_else(Span::default, |(first, last)| first.span.to(last.span))
}

/// Every later stage relies on brackets that match and do not nest too deeply.
pub fn check_brackets(tokens: &[Token]) -> Result<(), Fault> {
    let mut open: Vec<(char, usize)> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open(_) if open.len() == limits::NESTING => return Err(too_deep(token.span)),
            Kind::Open(bracket) => open.push((bracket, index)),
            Kind::Close(bracket) => match open.pop() {
                Some((opener, _)) if closer(opener) == bracket => {}
                Some((opener, _)) if bracket.is_ascii() && opener.is_ascii() => {
                    let message = format!("This “{bracket}” does not match the “{opener}” before it.");
                    return Err(Fault::new(token.span, message).repaired(token.span, closer(opener)));
                }
                Some((_, start)) if !bracket.is_ascii() => return Err(unclosed(&tokens[start..index])),
                _ => {
                    return Err(
                        Fault::new(token.span, "This bracket closes nothing.").repaired(token.span, "")
                    );
                }
            },
            _ => {}
        }
    }
    open.last().map_or(Ok(()), |&(_, start)| Err(unclosed(&tokens[start..])))
}

pub fn too_deep(span: Span) -> Fault {
    Fault::new(
        span,
        format!("Brackets and powers are nested too deeply here. The limit is {} levels.", limits::NESTING),
    )
}

/// The likely place for the missing bracket is the end of the side that `tokens` open.
fn unclosed(tokens: &[Token]) -> Fault {
    let fault = Fault::new(tokens[0].span, "This bracket is never closed.");
    let ends_side = |&index: &usize| {
        matches!(tokens[index].kind, Kind::Relation(_) | Kind::Punctuation(_))
            || (index > 1 && modulus_starts(&tokens[index..]))
    };
    let end = (1..tokens.len()).find(ends_side).unwrap_or(tokens.len());
    match tokens[0].kind {
        Kind::Open(bracket) if end > 1 && bracket.is_ascii() => {
            fault.repaired(tokens[end - 1].span.after(), closer(bracket))
        }
        _ => fault,
    }
}

fn modulus_starts(tokens: &[Token]) -> bool {
    let past_brackets = tokens.iter().take(4).find(|token| !matches!(token.kind, Kind::Open(_)));
    past_brackets.is_some_and(|token| matches!(token.kind, Kind::Mod(_)))
}

/// The indexes of the tokens outside all brackets, with the opening brackets themselves.
pub fn top_level(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0usize;
    (0..tokens.len()).filter(move |&index| {
        let outside = depth == 0;
        match tokens[index].kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.saturating_sub(1),
            _ => {}
        }
        outside
    })
}

/// Without closing punctuation, opening words and brackets around the whole.
pub fn trimmed(mut tokens: &[Token]) -> &[Token] {
    loop {
        tokens = match tokens {
            [rest @ .., Token { kind: Kind::Punctuation(_), .. }] => rest,
            [rest @ .., Token { kind: Kind::Operator('!'), .. }] if ends_sentence(rest) => rest,
            [rest @ .., Token { kind: Kind::For, .. }, Token { kind: Kind::Letter(_), .. }] => rest,
            [Token { kind: Kind::Filler | Kind::Punctuation(':'), .. }, rest @ ..] => rest,
            [Token { kind: Kind::For, .. }, Token { kind: Kind::Letter(_), .. }, rest @ ..] => rest,
            [Token { kind: Kind::Letter(_), .. }, Token { kind: Kind::Punctuation(':'), .. }, rest @ ..] => {
                rest
            }
            [Token { kind: Kind::Open(_), .. }, inner @ .., _]
                if !inner.is_empty() && top_level(tokens).nth(1).is_none() =>
            {
                inner
            }
            _ => return tokens,
        };
    }
}

/// After "= 0" and after "(mod n)" an exclamation mark is no factorial.
fn ends_sentence(tokens: &[Token]) -> bool {
    match tokens {
        [.., Token { kind: Kind::Relation(_), .. }, Token { kind: Kind::Number(zero), .. }] => {
            zero.digits.bits() == 0
        }
        [.., Token { kind: Kind::Close(_), .. }] => {
            top_level(tokens).last().is_some_and(|at| modulus_starts(&tokens[at..]))
        }
        _ => false,
    }
}

pub fn statement(tokens: &[Token]) -> Result<Statement<'_>, Fault> {
    check_brackets(tokens)?;
    let (argument, tokens) = without_name(trimmed(tokens));
    let relations: Vec<usize> =
        top_level(tokens).filter(|&i| matches!(tokens[i].kind, Kind::Relation(_))).collect();
    let (left, right) = match relations[..] {
        [] => (tokens, None),
        [at] => (&tokens[..at], Some(&tokens[at + 1..])),
        [_, second, ..] => {
            return Err(Fault::new(
                tokens[second].span,
                "This is a second “=” or “≡”. Part the congruences of a system by commas.",
            ));
        }
    };
    let has_percent = top_level(left).any(|index| left[index].kind == Kind::Mod(true));
    let (left, early) = split_modulus(left)?;
    let (right, late) = right.map(split_modulus).transpose()?.unzip();
    if let [at] = relations[..] {
        if left.is_empty() || right.is_some_and(<[_]>::is_empty) {
            let fault = Fault::new(tokens[at].span, "One side of this congruence is empty.");
            return Err(if left.is_empty() { fault } else { fault.repaired(tokens[at].span.after(), " 0") });
        }
        check_early_modulus(early, if has_percent { "+-*/" } else { "+-" })?;
        check_bare_modulus(&tokens[at], right.filter(|_| early.or(late.flatten()).is_none()))?;
    }
    if let (Some(early), Some(late)) = (early, late.flatten())
        && !early.iter().map(|token| &token.kind).eq(late.iter().map(|token| &token.kind))
    {
        return Err(Fault::new(
            span_of(late),
            "The two sides have different moduli. A congruence has just one.",
        ));
    }
    Ok(Statement {
        left,
        right,
        modulus: late.flatten().or(early),
        argument,
        is_remainder: has_percent && late == Some(None),
    })
}

/// Drops "f(x) =" or "f =", and returns the x.
fn without_name(tokens: &[Token]) -> (Option<&Token>, &[Token]) {
    let kinds: Vec<&Kind> = tokens.iter().take(5).map(|token| &token.kind).collect();
    let has_other_letter =
        |name: char| tokens.iter().any(|t| matches!(t.kind, Kind::Letter(c) if !same_letter(c, name)));
    match kinds[..] {
        [Kind::Letter(name), ..] if is_arithmetic_function(*name) => (None, tokens),
        [Kind::Letter(name), Kind::Open(_), Kind::Letter(x), Kind::Close(_), Kind::Relation(_)]
            if !same_letter(*name, *x)
                && tokens[5..].iter().any(|token| matches!(token.kind, Kind::Letter(_))) =>
        {
            (Some(&tokens[2]), &tokens[5..])
        }
        [Kind::Letter(name), Kind::Open(_), Kind::Letter(x), Kind::Close(_), Kind::Relation('=')]
            if !same_letter(*name, *x) && tokens.len() > 5 =>
        {
            (Some(&tokens[2]), &tokens[5..])
        }
        [Kind::Letter(name @ ('f' | 'g' | 'h' | 'p' | 'F' | 'P')), Kind::Relation('='), ..]
            if has_other_letter(*name) =>
        {
            (None, &tokens[2..])
        }
        _ => (None, tokens),
    }
}

/// φ(n) = 4 is an equation in Euler's function, and names no polynomial.
pub fn is_arithmetic_function(name: char) -> bool {
    "φϕστμλωΩπ".contains(name)
}

/// For the Latin, Greek and Cyrillic alphabets. Unicode's whole table would add 7 KB to every worker.
pub fn small_letter(letter: char) -> char {
    match letter {
        'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ' | 'Α'..='Ρ' | 'Σ'..='Ω' | 'А'..='Я' => {
            char::from_u32(u32::from(letter) + 32).unwrap_or(letter)
        }
        'Ё' => 'ё',
        other => other,
    }
}

pub fn same_letter(a: char, b: char) -> bool {
    small_letter(a) == small_letter(b)
}

fn split_modulus(side: &[Token]) -> Result<(&[Token], Option<&[Token]>), Fault> {
    let Some(at) = top_level(side).find(|&index| modulus_starts(&side[index..])) else {
        return Ok((side, None));
    };
    let value = trimmed(&side[..at]);
    let clause = trimmed(&side[at..]);
    match clause {
        [Token { kind: Kind::Mod(_), span, .. }] => {
            Err(Fault::new(*span, "The modulus is missing after “mod”."))
        }
        [Token { kind: Kind::Mod(_), .. }, modulus @ ..] => Ok((value, Some(modulus))),
        _ => {
            let after = top_level(clause).nth(1).unwrap_or(0);
            Err(Fault::new(
                span_of(&clause[after..]),
                "Nothing can follow the modulus. Put “(mod n)” at the end.",
            ))
        }
    }
}

/// x % 7 + 1 == 0 means (x % 7) + 1 to a programmer.
fn check_early_modulus(modulus: Option<&[Token]>, signs: &str) -> Result<(), Fault> {
    let tokens = modulus.unwrap_or_default();
    match top_level(tokens)
        .find(|&index| matches!(tokens[index].kind, Kind::Operator(sign) if signs.contains(sign)))
    {
        Some(index) => Err(Fault::new(
            span_of(&tokens[index..]),
            "It is not clear whether this belongs to the modulus. Put “(mod n)” at the end.",
        )),
        None => Ok(()),
    }
}

/// x² ≡ 1 [8] and x² ≡ 1 (8) give a modulus in some countries, but read as products.
fn check_bare_modulus(relation: &Token, right: Option<&[Token]>) -> Result<(), Fault> {
    let tokens = right.unwrap_or_default();
    let Some(at @ 1..) = top_level(tokens).last() else { return Ok(()) };
    let constant = !tokens[at..].iter().any(|token| matches!(token.kind, Kind::Letter(_) | Kind::Named(_)));
    let bracketed = tokens[at].kind == Kind::Open('[')
        || (tokens[at].kind == Kind::Open('(') && relation.kind == Kind::Relation('≡'));
    if constant
        && bracketed
        && matches!(tokens[at - 1].kind, Kind::Number(_) | Kind::Letter(_) | Kind::Named(_))
    {
        let message = "This bracket could be a factor or the modulus. Write “mod” in it, or “*” before it.";
        return Err(Fault::new(span_of(&tokens[at..]), message).repaired(tokens[at].span.after(), "mod "));
    }
    Ok(())
}
