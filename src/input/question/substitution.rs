//! Definitions, put in where they are used. A list of values gives one question for each.

use super::definitions::{Definition, UNKNOWNS, extracted};
use super::doubt::{too_long_when_put_in, too_many_parts};
use super::formula::{Formula, Standing, push_factor};
use super::token::{Kind, Token, any, span_of};
use crate::input::Fault;
use crate::input::passage::bracket_length;
use crate::limits;

/// The question for one choice from its lists of values.
pub struct Instance {
    /// Such as “k = 2”.
    pub choice: String,
    pub tokens: Vec<Token>,
}

impl Definition {
    fn put_in(&self, value: &Formula, formula: &Formula) -> Formula {
        if !formula.letters().contains(&self.name) {
            return formula.clone();
        }
        let unknown = self
            .argument
            .or_else(|| value.letters().first().copied().filter(|letter| UNKNOWNS.contains(*letter)));
        let Some(unknown) = unknown else { return formula.with(self.name, value) };
        let mut signs = Vec::new();
        let mut rest = &formula.signs[..];
        while let Some((first, after)) = rest.split_first() {
            rest = after;
            if first.sign != self.name {
                signs.push(*first);
                continue;
            }
            if let [space, open @ ..] = rest
                && space.sign == ' '
                && bracket_length(open).is_some()
            {
                rest = open;
            }
            let length = bracket_length(rest).unwrap_or(0);
            let applied = match length {
                0 => value.clone(),
                _ => value.with(unknown, &Formula::of(&rest[1..length - 1])),
            };
            rest = &rest[length..];
            if signs.is_empty() && rest.is_empty() {
                let standing = if applied.is_constant() { Standing::Written } else { Standing::Mention };
                return Formula { standing, ..applied };
            } else if signs.len() > limits::CHARACTERS {
                break;
            }
            push_factor(&mut signs, &applied);
        }
        Formula::of(&signs)
    }
}

/// `known` holds the definitions of the earlier parts, and gains these.
pub fn instances(mut tokens: Vec<Token>, known: &mut Vec<Definition>) -> Result<Vec<Instance>, Fault> {
    let whole = span_of(&tokens);
    let mut all = extracted(&mut tokens)?;
    let earlier: Vec<Definition> =
        known.drain(..).filter(|old| all.iter().all(|new| new.name != old.name)).collect();
    all.extend(earlier);
    known.extend(
        all.iter()
            .filter(|definition| definition.values.len() == 1 && !UNKNOWNS.contains(definition.name))
            .cloned(),
    );
    let lengths = || all.iter().map(|definition| definition.values.len());
    let longest = lengths().max().unwrap_or(1);
    let is_zipped = any(&tokens, "respectively") && lengths().all(|length| length == 1 || length == longest);
    let count = if is_zipped { longest } else { lengths().fold(1, usize::saturating_mul) };
    if count > limits::PARTS || all.len() > limits::PARTS {
        return Err(too_many_parts(whole));
    }
    let instance = |mut index: usize| {
        let mut values = Vec::new();
        for definition in all.iter().rev() {
            values.insert(0, definition.values[index % definition.values.len()].clone());
            index /= if is_zipped { 1 } else { definition.values.len() };
        }
        let listed = all.iter().zip(&values).filter(|(definition, _)| definition.values.len() > 1);
        let choice = listed
            .map(|(definition, value)| format!("{} = {}", definition.name, value.text()))
            .collect::<Vec<_>>()
            .join(", ");
        let mut tokens = tokens.clone();
        for (place, definition) in all.iter().enumerate() {
            let value = values[place].clone();
            let formulas = tokens.iter().flat_map(Token::values).chain(&values[place + 1..]);
            let uses = formulas
                .flat_map(|formula| &formula.signs)
                .map(|glyph| if glyph.sign == definition.name { value.signs.len() } else { 1 });
            if uses.fold(0, usize::saturating_add) > limits::CHARACTERS {
                return Err(too_long_when_put_in(value.span()));
            }
            let put_in = |formula: &Formula| definition.put_in(&value, formula);
            tokens = tokens.iter().map(|token| token.map(&put_in)).collect();
            values = values.iter().map(put_in).collect();
        }
        Ok(Instance { choice, tokens: tokens.into_iter().map(undefined).collect() })
    };
    (0..count).map(instance).collect()
}

/// What a definition left in its place becomes a formula again.
fn undefined(token: Token) -> Token {
    match &token.kind {
        Kind::Slot("defined", values) => {
            Token::of(Formula { standing: Standing::Definition, ..values[0].clone() })
        }
        _ => token,
    }
}
