//! The page for the valuations and absolute values of a fraction at every prime.

use crate::catalog::Tool;
use crate::document::{
    Atom, Block, Column, Formula, Page, Role, Section, Term, Text, formula, terms, text, texts,
};
use crate::explain::shared::notation::{compact, fraction, number, probable_note, raised, times};
use crate::explain::shared::working::{Look, Numbered, Rows, numbers};
use crate::explain::{Explained, Question, View};
use crate::math::arith::{Base, Fraction};
use crate::math::padic::Valuations;
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// A sentence or a product is written out for this many primes.
const WRITTEN_PRIMES: usize = 12;

/// |x|_p, which is p^(−v).
fn size((p, v): &(BigInt, isize)) -> Fraction {
    Fraction::whole(BigInt::one()).shifted(&Base::new(p.clone()), -v)
}

fn product(factors: impl Iterator<Item = Formula>) -> Formula {
    let mut factors: Vec<Formula> = factors.take(WRITTEN_PRIMES + 1).collect();
    if let Some(extra) = factors.get_mut(WRITTEN_PRIMES) {
        *extra = formula!("…");
    }
    if factors.is_empty() { formula!("1") } else { Formula::join(factors, &[Atom::Sign('·')]) }
}

pub fn page(found: &Valuations, view: &View) -> Explained {
    let Valuations { x, primes, .. } = found;
    let row = &|step: usize, look: Look| {
        let prime @ (p, v) = &primes[step - 1];
        let digits = text!("{its digits}").linked(Tool::Padic.link().with("x", x).with("p", p));
        let cells =
            vec![compact(p).to_text(), v.to_text(), fraction(&size(prime), compact).to_text(), digits];
        look.row(cells, || detail(x, prime))
    };
    let questions = &|step: usize| {
        let (p, v) = &primes[step - 1];
        let hint = text!("Count the factors #p in the numerator, and take away those in the denominator.", p);
        let sign = text!(
            "Check the sign: a factor of the numerator counts up, and one of the denominator counts down."
        );
        vec![
            Question::number(text!("What is $v_#p(#x)$?", p, x), &(*v).into(), hint).slip(&(-v).into(), sign),
        ]
    };
    let mut columns = numbers(texts!(["$p$", "valuation", "absolute value"]));
    columns.push(Column::words(text!("{expansion}")));
    let rows = Rows { opening: opening(found, view), columns, row, questions, closing: Vec::new() };
    let (blocks, followed) = Numbered::rows(primes.len(), WRITTEN_PRIMES, view).follow(&rows, view);
    let mut sections = vec![answer(found), Section::new("table", "Prime by prime", Role::Working, blocks)];
    sections.extend((1..=WRITTEN_PRIMES).contains(&primes.len()).then(|| check(found)));
    followed.on(Page {
        statement: text!("The valuations of #x at every prime", x),
        sections,
        ..Page::default()
    })
}

fn answer(Valuations { x, primes, has_probable_prime }: &Valuations) -> Section {
    let named = primes.iter().take(WRITTEN_PRIMES).map(|(p, v)| text!("$v_#p(#x) = #v$", p, x, v));
    let lead = text!(
        match primes.len() {
            0 => "The valuation of #x is $0$ at every prime.",
            1..=WRITTEN_PRIMES => "#named. At every other prime it is $0$.",
            _ => "The valuation is $0$ at all but #count primes, which the table lists.",
        },
        x,
        named = Text::list(named, "and"),
        count = primes.len()
    );
    let note = has_probable_prime.then(|| Block::Note(probable_note()));
    Section::new("answer", "Answer", Role::Answer, [Block::Lead(lead)].into_iter().chain(note).collect())
}

fn opening(Valuations { x, primes, .. }: &Valuations, view: &View) -> Vec<Block> {
    let factors = |sign: isize| {
        product(
            primes
                .iter()
                .filter(|(_, v)| v.signum() == sign)
                .map(|(p, v)| raised(number(p), v.unsigned_abs())),
        )
    };
    let terms = terms!(
        x,
        top = factors(1),
        bottom = factors(-1),
        sign = formula!(if x.numerator.is_negative() { "−" } else { "" })
    );
    let factored = text!(
        if x.denominator.is_one() { "$#x = #sign #top$" } else { "$#x = #sign (#top)/(#bottom)$" },
        ..terms
    );
    let meaning = text!(
        "The *valuation* $v_p$ counts the factors $p$ in the numerator, less those in the denominator. A number with \
         valuation $v$ has the *absolute value* $p^{−v}$."
    );
    let start = text!(
        if primes.is_empty() { "No prime divides #x." } else { "In lowest terms, factor: #factored." },
        factored,
        x
    );
    [meaning, start].map(Block::Paragraph).into_iter().chain(view.recap(|| factored)).collect()
}

fn detail(x: &Fraction, prime @ (p, v): &(BigInt, isize)) -> Vec<Text> {
    let (_, unit) = x.split(&Base::new(p.clone()));
    let term = if *v > 0 { "numerator" } else { "denominator" };
    let terms =
        terms!(x, p, v, unit, term, often = times(v.unsigned_abs()), exponent = -v, size = size(prime));
    texts!(
        [
            "The prime #p divides the #term exactly #often, so $#x = #p^#v · (#unit)$, with no factor #p left.",
            "So the valuation is #v, and the absolute value is $#p^#exponent = #size$."
        ],
        ..terms
    )
    .to_vec()
}

/// The product formula.
fn check(Valuations { x, primes, .. }: &Valuations) -> Section {
    let usual = Fraction { numerator: x.numerator.abs(), ..x.clone() };
    let sentence = text!(
        "The ordinary absolute value of a fraction other than $0$, times those for all the primes, is $1$. Here \
         $#usual · #sizes = 1$.",
        usual,
        sizes = product(primes.iter().map(|prime| fraction(&size(prime), number)))
    );
    Section::new("product", "A check", Role::Commentary, vec![Block::Paragraph(sentence)])
}
