//! φ(n), the primitive roots, and the table of indices.

use super::{Generator, Studied, power_working};
use crate::catalog::order::{FIND, ROOTS_FROM, Sought};
use crate::document::{Block, Column, Role, Row, Section, Table, Term, Text, terms, text, texts};
use crate::explain::shared::cycle::{self, Marks};
use crate::explain::shared::indices;
use crate::explain::shared::notation::{commas, counted, number};
use crate::explain::shared::units_notation::{factored, totient, totient_question};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::theorems::PrimitiveRoots;
use crate::explain::{Question, View};
use crate::limits;
use crate::math::arith::{PrimePower, power_mod};
use crate::math::residues::{Indices, Units};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive};

const IN_A_SENTENCE: usize = 24;
const ON_A_PAGE: usize = 200;
const LISTED_POWERS: usize = 60;
const CANDIDATES: usize = 10;
/// The tests of one candidate that are shown.
const TESTS: usize = 8;

pub fn worked(studied: &Studied, view: &View) -> Worked {
    let Studied { units, generator, .. } = studied;
    let sought = view.read(&FIND, Some).unwrap_or(Sought::Roots);
    let table = indices::chosen(&units.n, None, view);
    let mut worked = match (sought, generator, &table) {
        (Sought::Totient, ..) => return of_totient(studied),
        (Sought::Indices, _, Some(table)) => of_indices(table),
        (_, Some(generator), _) => of_roots(studied, generator, view),
        (_, None, _) => of_none(studied),
    };
    match &table {
        Some(table) if sought == Sought::Roots => {
            let title = text!("The table of indices to the base #g", g = table.g);
            let note = text!(
                "The *index* of a residue is the exponent to which #g must be raised to give it.",
                g = table.g
            );
            worked.others.push(Section::new(
                "indices",
                title,
                Role::Aside,
                vec![Block::Paragraph(note), by_residue(table)],
            ));
        }
        None if sought == Sought::Indices && generator.is_some() => {
            let limit = text!(
                "A table of indices is written out only for a modulus from $3$ to #most.",
                most = Indices::LARGEST_MODULUS
            );
            let Block::Lead(lead) = std::mem::replace(&mut worked.answer[0], Block::Lead(limit)) else {
                return worked;
            };
            worked.answer.insert(1, Block::Paragraph(lead));
        }
        _ => {}
    }
    let ring = |table: Indices| {
        cycle::section(&table.g, &units.n, Marks::Primitive(units.primitive_roots(&table.g)))
    };
    worked.others.extend(table.and_then(ring));
    worked
}

fn of_totient(studied: &Studied) -> Worked {
    let units = &studied.units;
    let lead = text!("$φ(#n) = #phi$.", n = studied.n(), phi = units.phi);
    let findings = vec![Finding::new(totient(units)).asking(totient_question(units))];
    let mut worked = Worked::new(
        text!("Euler’s function $φ(#n)$", n = studied.n()),
        lead,
        findings,
        totient_question(units),
    );
    worked.opening = Some(text!(
        "$φ(n)$ counts the residues mod $n$ that are coprime to $n$. For a prime power that leaves out only the \
         multiples of the prime, so $φ(p^k) = p^k − p^{k − 1}$. The values for different primes multiply."
    ));
    worked
}

fn by_residue(table: &Indices) -> Block {
    let entry = |c: &BigInt| text!("$#name = #k$", name = indices::index(table, number(c)), k = table.of(c));
    Block::Values(table.powers.clone().sorted().iter().map(entry).collect())
}

fn of_indices(table: &Indices) -> Worked {
    let terms = terms!(g = table.g, n = table.n);
    let last = &table.powers[table.powers.len() - 1];
    let prompt =
        text!("What is $#name$ mod #phi?", name = indices::index(table, number(last)), phi = table.phi());
    let question = Question::residue(
        prompt,
        &table.of(last),
        &table.phi(),
        text!("List the powers of #g mod #n.", ..terms),
    );
    let sorted = Finding::detailed(text!("Sort them by the residue."), vec![by_residue(table)])
        .asking(question.clone());
    let lead = text!("Mod #n, the indices to the base #g are:", ..terms);
    let mut worked = Worked::new(
        text!("A table of indices mod #n", ..terms),
        lead,
        vec![indices::powers(table, &[]), sorted],
        question,
    );
    worked.answer.push(by_residue(table));
    worked
}

fn opening_findings(units: &Units) -> Vec<Finding> {
    let meaning = text!(
        "#totient A *primitive root* is a number of order #phi: its powers give every residue that is coprime to #n.",
        totient = totient(units),
        phi = units.phi,
        n = units.n
    );
    let exists = Question::choice(
        text!("Is there a primitive root mod #n?", n = units.n),
        ["Yes", "No"],
        usize::from(!units.is_cyclic()),
        text!("Look at the prime factors of #n, and at its power of $2$.", n = units.n),
    );
    vec![
        Finding::new(meaning).asking(totient_question(units)),
        Finding::new(PrimitiveRoots::of(units).existence()).asking(exists),
    ]
}

fn statement(studied: &Studied) -> Text {
    text!("The primitive roots mod $#n$", n = studied.n())
}

fn question(units: &Units, roots: &[BigInt]) -> Question {
    let prompt = text!("What are the primitive roots mod #n? List them, or say “none”.", n = units.n);
    let hint = text!("If $g$ is one, the others are the $g^k$ with $k$ coprime to #phi.", phi = units.phi);
    Question::members(prompt, roots, &units.n, hint)
}

fn of_none(studied: &Studied) -> Worked {
    let units = &studied.units;
    let terms = terms!(n = units.n, phi = units.phi, most = units.exponent());
    let parts: Vec<Units> = units.primes.iter().map(|prime| Units::of(vec![prime.clone()])).collect();
    let bound = |part: &Units| text!("mod #q it divides #most", most = part.exponent(), q = part.n);
    let reason = text!(
        match parts.len() {
            1 =>
                "Here is why. An odd square is $1$ mod $8$, and each further squaring gains a factor $2$. So \
                 every order divides #most, which is below #phi.",
            _ =>
                "Here is why. Take the order of any number: #bounds. So mod #n it divides the least common \
                 multiple #most, which is below #phi.",
        },
        bounds = Text::list(parts.iter().map(bound), "and"),
        ..terms
    );
    let findings = opening_findings(units).into_iter().chain([Finding::new(reason)]).collect();
    let lead = text!("There is no primitive root mod #n: no number has the order $φ(#n) = #phi$.", ..terms);
    Worked::new(statement(studied), lead, findings, question(units, &[]))
}

fn of_roots(studied: &Studied, generator: &Generator, view: &View) -> Worked {
    let (units, Generator { least, count, .. }) = (&studied.units, generator);
    let terms = terms!(n = units.n, phi = units.phi, least, roots = counted(count, "primitive root"), count);
    let all =
        if *count <= limits::LISTED_RESIDUES.into() { units.primitive_roots(least) } else { Vec::new() };
    let is_short = (1..=IN_A_SENTENCE).contains(&all.len());
    let (lead, whole) = if is_short {
        let lead =
            text!("The modulus #n has #roots: $#list$.", list = commas(all.iter().map(number)), ..terms);
        (lead, question(units, &all))
    } else {
        (
            text!("The modulus #n has #roots, of which the least is #least.", ..terms),
            least_question(units, least),
        )
    };
    let mut findings = opening_findings(units);
    findings.extend(PrimitiveRoots::of(units).test_mod_p().map(Finding::new));
    findings.push(search(units, generator));
    if !count.is_one() {
        let powers = (!all.is_empty() && all.len() <= LISTED_POWERS).then(|| {
            let entry = |(k, root): (usize, BigInt)| text!("$#least^#k ≡ #root$", k, root, ..terms);
            Block::Values(units.generators(least).into_iter().map(entry).collect())
        });
        let others = text!(
            "So #least is a primitive root mod #n. The order of $#least^k$ is $#phi/gcd(k, #phi)$, so the \
             primitive roots mod #n are the powers whose exponent is coprime to #phi, and their number is \
             $φ(#phi) = #count$.",
            ..terms
        );
        let hint = text!("Count the exponents below #phi that are coprime to it.", ..terms);
        let how_many =
            Question::number(text!("How many primitive roots are there mod #n?", ..terms), count, hint);
        findings.push(Finding::detailed(others, Vec::from_iter(powers)).asking(how_many));
        findings.extend(is_short.then(|| Finding::new(lead.clone()).asking(whole.clone())));
    }
    let mut worked = Worked::new(statement(studied), lead, findings, whole);
    if !is_short && !all.is_empty() {
        let (shown, pager) = view.paged(&ROOTS_FROM, all.len(), ON_A_PAGE);
        worked.answer.push(Block::Values(all[shown].iter().map(Term::to_text).collect()));
        worked.answer.extend(pager);
    }
    worked
}

fn least_question(units: &Units, least: &BigInt) -> Question {
    let prompt = text!("What is the least primitive root mod #n?", n = units.n);
    Question::number(
        prompt,
        least,
        text!("Try $2, 3, 4, …$ in turn, until one has the order #phi.", phi = units.phi),
    )
}

/// The candidates in turn, each with its tests as far as the first that it fails.
fn search(units: &Units, Generator { factors, least, .. }: &Generator) -> Finding {
    let Some(PrimePower { p, k, .. }) = units.primes.last().filter(|prime| prime.p.bit(0)) else {
        let text =
            text!("Trying the residues shows that only #least has the order #phi.", least, phi = units.phi);
        return Finding::new(text).asking(least_question(units, least));
    };
    let mut tests: Vec<(BigInt, BigInt)> =
        factors.iter().rev().map(|q| ((p - 1) / &q.p, p.clone())).collect();
    let exponents = commas(tests.iter().take(TESTS).map(|(exponent, _)| number(exponent)));
    tests.extend((*k > 1).then(|| (p - 1, p * p)));
    let row = |g: BigInt| {
        let failed = tests.iter().position(|(exponent, n)| power_mod(&g, exponent, n).is_one());
        let shown = failed.map_or(&tests[..], |failed| &tests[failed..=failed]);
        let lines = shown.iter().take(TESTS).map(|(exponent, n)| power_working(&g, exponent, n));
        let lines = Text::lines(lines.chain((shown.len() > TESTS).then(|| text!("and so on"))));
        Row::of(vec![g.to_text(), lines, text!(if failed.is_some() { "no" } else { "*yes*" })])
    };
    let failing: Vec<BigInt> =
        (2..least.to_u64().unwrap_or(0)).map(BigInt::from).filter(|g| units.has(g)).collect();
    let more = (failing.len() > CANDIDATES).then(|| Row::of(vec![text!("… and the next ones fail too …")]));
    let rows =
        failing.into_iter().take(CANDIDATES).map(row).chain(more).chain([row(least.clone())]).collect();
    let text = text!(
        "The order of a number mod #p divides $#split$. If it is smaller, it divides $#last/q$ for a prime factor $q$. \
         So it is enough to test the #exponents: no such power may be $1$ mod #p.#second",
        second = text!(if *k > 1 { " The test mod #square comes last." } else { "" }, square = p * p),
        split = text!(
            if matches!(factors[..], [PrimePower { k: 1, .. }]) { "#last" } else { "$#last = #primes$" },
            last = p - 1u8,
            primes = factored(factors)
        ),
        exponents = text!(
            match factors.len() {
                1 => "exponent #exponents",
                2..=TESTS => "exponents #exponents",
                _ => "exponents #exponents and so on",
            },
            exponents
        ),
        last = p - 1u8,
        p
    );
    let columns = texts!(["candidate", "tests", "primitive"]).map(Column::words).to_vec();
    Finding::detailed(text, vec![Block::Table(Table { columns, rows })])
        .asking(least_question(units, least))
        .recalled_as(text!("#least is a primitive root mod #n", least, n = units.n))
}
