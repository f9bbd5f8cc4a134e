//! The fields of a sheet.

use super::kinds::{self, Wanted};
use super::own::{self, Own};
use super::pasted::Pasted;
use crate::input::{Fault, Field, Refusal, Span, with_commas};
use crate::limits;
use crate::link::Link;
use crate::tools::field;

pub const TITLE: &str = "title";
const USUAL_TITLE: &str = "Problem sheet";

pub struct Request {
    pub wanted: Vec<Wanted>,
    pub own: Vec<Own>,
    /// Whether part of the pasted text is for no problem.
    pub has_omissions: bool,
    pub versions: usize,
    pub seed: u32,
    /// No generated problem has a modulus above it.
    pub largest: u32,
}

impl Request {
    pub fn read(link: &Link) -> Result<Self, Refusal> {
        let [kinds, own, versions, seed, largest] =
            ["kinds", "own", "versions", "seed", "largest"].map(|name| field(link, name));
        let wanted = kinds::read(kinds)?;
        if own.text.chars().count() > limits::CHARACTERS {
            let limit = with_commas(limits::CHARACTERS);
            return Err(
                own.refuse_all(format!("Your own problems may have up to {limit} characters in all."))
            );
        }
        let Pasted { problems: pasted, has_omissions } = Pasted::of(own.text, limits::SHEET_PROBLEMS + 1);
        let counts = wanted.iter().map(|each| (kinds, each.span, each.count));
        check_length(counts.chain(pasted.iter().map(|problem| (own, problem.span, 1))))?;
        let versions = if versions.is_blank() {
            1
        } else {
            versions.count("The number of versions", 1..=limits::VERSIONS)?
        };
        let seed = if seed.is_blank() { 1 } else { read_seed(seed)? };
        let largest = if largest.is_blank() { u32::MAX } else { read_largest(largest)? };
        Ok(Self { wanted, own: own::read(own, &pasted), has_omissions, versions, seed, largest })
    }
}

/// Points to the first problem that is one too many.
fn check_length<'a>(counts: impl Iterator<Item = (Field<'a>, Span, usize)>) -> Result<(), Refusal> {
    let mut total = 0;
    for (field, span, count) in counts {
        total += count;
        if total > limits::SHEET_PROBLEMS {
            let most = limits::SHEET_PROBLEMS;
            let message = format!("A sheet holds up to {most} problems, and up to here there are {total}.");
            return Err(field.refuse(Fault::new(span, message)));
        }
    }
    Ok(())
}

fn read_seed(seed: Field) -> Result<u32, Refusal> {
    u32::try_from(seed.integer()?).map_err(|_| seed.refuse_all("The seed must be from 0 to 4,294,967,295."))
}

fn read_largest(largest: Field) -> Result<u32, Refusal> {
    match largest.integer()? {
        n if n < 2.into() => Err(largest.refuse_all("The largest modulus must be at least 2.")),
        n => Ok(u32::try_from(n).unwrap_or(u32::MAX)),
    }
}

pub fn title(link: &Link) -> Result<String, Refusal> {
    let title = field(link, TITLE);
    if title.text.chars().count() > limits::TITLE_CHARACTERS {
        return Err(
            title.refuse_all(format!("A title may have up to {} characters.", limits::TITLE_CHARACTERS))
        );
    }
    let text = own::printable(title.text);
    Ok(if text.is_empty() { USUAL_TITLE.to_owned() } else { text })
}
