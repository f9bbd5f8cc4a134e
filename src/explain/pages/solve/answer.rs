//! The congruence as it was read, and its solutions.

use super::composite::modulus_among;
use crate::cast::Rounded;
use crate::catalog::solve::{CLASSES_FROM, LIST};
use crate::document::{Block, Control, Formula, Role, Section, Term, Text, formula, terms, text};
use crate::explain::View;
use crate::explain::shared::expression::{as_read, reading_notes};
use crate::explain::shared::notation::{
    class, commas, counted, goes_by_letter, number, polynomial, power, probable_note,
};
use crate::explain::shared::view::{pager, position};
use crate::input::Congruence;
use crate::limits::{LISTED_BITS, LISTED_CLASSES};
use crate::math::arith::{Primality, log2};
use crate::math::congruence::{Class, SolutionPage, SolutionSet, Solutions};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::{One, Zero};

const SOLUTIONS_IN_SENTENCE: usize = 12;
const CLASSES_IN_SENTENCE: usize = 12;
const SOLUTIONS_IN_A_CONCLUSION: usize = 64;

pub fn statement(read: &Congruence) -> Text {
    let side = |expr| as_read(expr, read.letter);
    let right = read.right.as_ref().map_or_else(|| formula!("0"), side);
    text!("$#left ≡ #right (mod #n)$", left = side(&read.left), right, n = side(&read.modulus.written))
}

pub fn section(read: &Congruence, all: &Solutions, view: &View) -> Section {
    let n = if all.n.bits() > 80 { as_read(&read.modulus.written, read.letter) } else { number(&all.n) };
    of_set(read.letter, n, all, notes(read, all), view)
}

/// `n` is the modulus as it is to be written.
pub fn of_set(letter: char, n: Formula, all: &SolutionSet, notes: Vec<Text>, view: &View) -> Section {
    let sorted = all.sorted_classes(LISTED_CLASSES, LISTED_BITS);
    let few = few_classes(all);
    let mut blocks = vec![Block::Lead(sentence(letter, n, all, few))];
    if few.is_none() {
        blocks.extend(class_pages(letter, all, sorted, view));
    }
    blocks.push(Block::Note(Text::join(notes, " ")));
    if !all.count.is_zero() {
        blocks.extend(solution_pages(all, sorted, view));
    }
    Section::new("answer", "Answer", Role::Answer, blocks)
}

/// What follows "has" in a conclusion: "2 solutions: x ≡ 3, 5 (mod 8)".
pub fn solution_list(letter: char, all: &SolutionSet) -> Text {
    let which = match (all.listed(SOLUTIONS_IN_A_CONCLUSION), few_classes(all)) {
        _ if all.count.is_zero() => return text!("*no solution*"),
        (Some(solutions), _) => {
            text!(
                ": $#letter ≡ #each (mod #n)$",
                letter,
                each = commas(solutions.iter().map(number)),
                n = all.n
            )
        }
        (None, _) if all.count == all.n => text!(": every integer is one"),
        (None, Some(classes)) => text!(": #classes", classes = by_modulus(letter, all, classes)),
        (None, None) => text!(", in #classes", classes = counted(&all.class_count, "class")),
    };
    text!("#count#which", which, count = counted(&all.count, "solution"))
}

/// The classes, if a sentence can hold them.
pub fn few_classes(all: &SolutionSet) -> Option<&[Class]> {
    all.sorted_classes(CLASSES_IN_SENTENCE, LISTED_BITS)
}

fn sentence(letter: char, n: Formula, all: &SolutionSet, classes: Option<&[Class]>) -> Text {
    let verb = if all.count.is_one() { "is" } else { "are" };
    let terms = terms!(n, verb, solutions = counted(&all.count, "solution"));
    match classes {
        Some([]) => text!("There is no solution mod #n.", ..terms),
        _ if all.count == all.n => {
            text!("Every integer is a solution, so there #verb #solutions mod #n.", ..terms)
        }
        Some(classes) => {
            let which = by_modulus(letter, all, classes);
            let which = match all.listed(SOLUTIONS_IN_SENTENCE).filter(|each| each.len() > classes.len()) {
                Some(each) => {
                    text!("$#each$, that is, #which", each = commas(each.iter().map(number)), which)
                }
                None => which,
            };
            text!("There #verb #solutions mod #n: #which.", which, ..terms)
        }
        None => text!(
            "There are #solutions mod #n, in these #classes classes:",
            classes = all.class_count,
            ..terms
        ),
    }
}

/// "x ≡ 23, 31 (mod 32) or x ≡ 234 (mod 256)".
pub fn by_modulus(letter: char, all: &SolutionSet, classes: &[Class]) -> Text {
    let classes = classes.iter().collect::<Vec<_>>().sorted_by(|a, b| a.modulus.cmp(&b.modulus));
    let write = |group: &[&Class]| {
        let residues = commas(group.iter().map(|class| number(&class.residue)));
        text!("$#letter ≡ #residues (mod #n)$", letter, residues, n = class_modulus(all, group[0]))
    };
    Text::list(classes.chunk_by(|a, b| a.modulus == b.modulus).map(write), "or")
}

/// A long modulus reads better as a power, if it is one.
fn class_modulus(all: &SolutionSet, class: &Class) -> Formula {
    match &all.parts[..] {
        [only] if class.modulus.bits() > 40 && !goes_by_letter(&only.base) => {
            let base = &only.base;
            power(base, (log2(&class.modulus) / base.bits(1)).round().whole::<usize>())
        }
        _ => number(&class.modulus),
    }
}

/// Long numbers come fewer to a page.
fn page_size(n: &BigInt, usual: usize) -> usize {
    if n.bits() > 80 { usual / 4 } else { usual }
}

fn class_pages(letter: char, all: &SolutionSet, sorted: Option<&[Class]>, view: &View) -> Vec<Block> {
    let (indexes, pager) =
        view.paged_vast(&CLASSES_FROM, &all.class_count, page_size(&all.n, 24), order_remark(sorted));
    let nth = |index: &BigInt| match (sorted, usize::try_from(index)) {
        (Some(classes), Ok(index)) => classes[index].clone(),
        _ => all.nth_class(index),
    };
    let classes = indexes.iter().map(nth).map(|c| class(letter, &c.residue, class_modulus(all, &c)));
    [Block::Values(classes.collect())].into_iter().chain(pager).collect()
}

fn order_remark(sorted: Option<&[Class]>) -> &'static str {
    if sorted.is_some() { "" } else { " (too many to sort)" }
}

fn solution_pages(all: &SolutionSet, sorted: Option<&[Class]>, view: &View) -> Vec<Block> {
    let toggle = |label: &str, start: Option<BigInt>| {
        Block::Controls(vec![Control::button(label, Some(LIST.to_optional(start)))])
    };
    let end = if sorted.is_some() { &all.n } else { &all.count };
    let Some(start) = view.number(&LIST, BigInt::ZERO..end.clone()) else {
        let is_unlisted = all.count > SOLUTIONS_IN_SENTENCE.into();
        return Vec::from_iter(is_unlisted.then(|| toggle("List the solutions", Some(BigInt::ZERO))));
    };
    let size = page_size(&all.n, 48);
    let SolutionPage { solutions, skipped, previous, next } = match sorted {
        Some(classes) => SolutionPage::ascending(classes, &all.n, &start, size),
        None => SolutionPage::by_choice(all, &start, size),
    };
    let mut blocks =
        vec![toggle("Hide the list", None), Block::Values(solutions.iter().map(Term::to_text).collect())];
    let position = position(&skipped + 1, skipped + solutions.len(), &all.count);
    blocks.extend(pager(
        &LIST,
        previous,
        next,
        text!("#position#remark", position, remark = order_remark(sorted)),
    ));
    blocks
}

fn notes(read: &Congruence, all: &Solutions) -> Vec<Text> {
    let terms = terms!(letter = read.letter, f = polynomial(&*all.f.poly, 'x'));
    let mut notes = reading_notes(
        read,
        text!(", so multiplying through by #d changes no solution", d = read.denominator),
    );
    notes.push(text!(
        match read.letter {
            'x' => "We solve $f(x) ≡ 0$ for $f(x) = #f$.",
            _ => "Writing $x$ for #letter, we solve $f(x) ≡ 0$ for $f(x) = #f$.",
        },
        ..terms
    ));
    if let Some(prime) = all.locals.iter().position(|local| local.count.is_zero() && *local.base.p() != all.n)
    {
        let failed = all.locals[prime].last_level() + 1;
        notes.push(text!(
            if failed == 1 {
                "It has no root even mod #q."
            } else {
                "It has roots mod #last, but none of them lifts to #q."
            },
            last = modulus_among(all, prime, failed - 1),
            q = modulus_among(all, prime, failed)
        ));
    }
    notes.extend(probable_primes(all));
    notes
}

pub fn probable_primes(all: &Solutions) -> Option<Text> {
    all.locals.iter().any(|local| local.primality == Primality::Probable).then(probable_note)
}
