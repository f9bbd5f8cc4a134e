//! What the pages of a linear and of a polynomial system share: the problem, the answer, and the question for it.

use crate::catalog::several::LIST_FROM;
use crate::document::{Atom, Block, Formula, Text, formula, terms, text};
use crate::explain::shared::expression::{as_read, reading_notes};
use crate::explain::shared::notation::{commas, compact};
use crate::explain::shared::tuples::{PointSet, are_so_many};
use crate::explain::shared::unknowns::{in_words, name, point, points, tuple};
use crate::explain::{Question, View};
use crate::input::several::Congruences;
use crate::input::{Expr, Name};
use crate::math::linear::Rows;
use crate::math::several::Point;
use num_bigint::BigInt;
use num_traits::Zero;

const CONGRUENCES_IN_HEADLINE: usize = 6;
pub const POINTS_IN_LEAD: usize = 8;
const POINTS_ON_A_PAGE: usize = 40;

/// The left side, and the right one unless that is left out.
pub type Written<'a> = (&'a Expr, Option<&'a Expr>);

pub fn as_written(read: &Congruences) -> Vec<Written<'_>> {
    read.each.iter().map(|(one, _)| (&one.left, one.right.as_ref())).collect()
}

/// It names the unknowns, so that no letter is one by mistake.
pub fn statement(read: &Congruences) -> Text {
    let Congruences { names, each } = read;
    let is_shared = each.iter().all(|(read, _)| read.modulus.value == each[0].0.modulus.value);
    let write = |[left, right]: [Formula; 2], place: usize, is_last: bool| {
        text!(
            if is_shared && !is_last { "$#left ≡ #right$" } else { "$#left ≡ #right (mod #n)$" },
            left,
            right,
            n = as_read(&each[place].0.modulus.written, 'x')
        )
    };
    text!("#listed in #names", listed = listed(&as_written(read), &write), names = in_words(names))
}

/// Bounds take the place of the names.
pub fn statement_in_integers(each: &[Written], names: &[Name], bounds: Vec<Text>) -> Text {
    let write = |[left, right]: [Formula; 2], _, _| text!("$#left = #right$", left, right);
    text!(
        if bounds.is_empty() { "#listed in integers #names" } else { "#listed in integers, with #bounds" },
        listed = listed(each, &write),
        names = in_words(names),
        bounds = Text::list(bounds.clone(), "and")
    )
}

/// `write` gets the sides and the place of each that is shown, and whether it is the last of them.
fn listed(each: &[Written], write: &dyn Fn([Formula; 2], usize, bool) -> Text) -> Text {
    let shown = if each.len() > CONGRUENCES_IN_HEADLINE { CONGRUENCES_IN_HEADLINE / 2 } else { each.len() };
    let one = |(place, (left, right)): (usize, &Written)| {
        let right = right.map_or_else(|| formula!("0"), |right| as_read(right, 'x'));
        write([as_read(left, 'x'), right], place, place + 1 == shown)
    };
    text!(
        if shown < each.len() { "#listed and #more more," } else { "#listed" },
        listed = Text::join(each[..shown].iter().enumerate().map(one), ", "),
        more = each.len() - shown
    )
}

/// "(1)", by which an equation or a system is referred to.
pub fn label(place: usize) -> Text {
    text!("(#number)", number = (place + 1).to_string())
}

/// How the input was read, where its statement does not show that.
pub fn notes(read: &Congruences) -> Vec<Block> {
    let mut all: Vec<Text> = Vec::new();
    for note in
        read.each.iter().flat_map(|(one, _)| reading_notes(one, text!(", so we multiply through by it")))
    {
        if !all.contains(&note) && all.len() < CONGRUENCES_IN_HEADLINE {
            all.push(note);
        }
    }
    all.into_iter().map(Block::Note).collect()
}

/// The solutions of a system.
pub struct Found<'a> {
    pub names: &'a [Name],
    pub n: &'a BigInt,
    /// As the page writes it.
    pub modulus: Formula,
    pub count: BigInt,
    /// `None` where they are too many.
    pub listed: Option<&'a Rows>,
}

impl Found<'_> {
    /// How many there are and, if they are few, which. It follows "there".
    pub fn in_a_sentence(&self) -> Text {
        let few = self.listed.filter(|all| (1..=POINTS_IN_LEAD).contains(&all.len()));
        text!(
            if few.is_some() { "#are mod #n: $#names ≡ #all (mod #n)$" } else { "#are mod #n" },
            are = are_so_many(&self.count),
            n = self.modulus,
            names = tuple(self.names, name),
            all = points(few.map_or(&[], |all| all))
        )
    }

    /// Those that the sentence only counts.
    pub fn list(&self, view: &View) -> Vec<Block> {
        let Some(all) = self.listed.filter(|all| all.len() > POINTS_IN_LEAD) else { return Vec::new() };
        let (shown, pager) = view.paged(&LIST_FROM, all.len(), POINTS_ON_A_PAGE);
        let listed = commas(all[shown].iter().map(|values| point(values)));
        let list =
            text!("$#names ≡ #listed (mod #n)$", names = tuple(self.names, name), listed, n = self.modulus);
        [Block::Paragraph(list)].into_iter().chain(pager).collect()
    }

    /// `gaps` gives for each congruence how far its sides are apart at a point, and its modulus.
    pub fn question(&self, gaps: impl Fn(&Point) -> Vec<(BigInt, BigInt)> + 'static) -> Question {
        let objection = move |x: &Point| {
            let each = gaps(x);
            let (place, (value, n)) = each.iter().enumerate().find(|(_, (value, _))| !value.is_zero())?;
            let terms = terms!(x = point(x), value = compact(value), n = compact(n), place = place + 1);
            Some(text!(
                if each.len() == 1 {
                    "At #x the two sides differ by #value mod #n."
                } else {
                    "At #x the two sides of congruence #place differ by #value mod #n."
                },
                ..terms
            ))
        };
        let Self { names, n, count, .. } = self;
        let set = PointSet {
            names: names.to_vec(),
            n: (*n).clone(),
            count: count.clone(),
            objection: Box::new(objection),
        };
        let solution = text!("there #are", are = self.in_a_sentence());
        set.question(text!("What are the solutions mod #n?", n = self.modulus), solution)
    }
}

/// "3·2".
pub fn product_of(counts: &[BigInt]) -> Formula {
    Formula::join(counts.iter().map(compact), &[Atom::Sign('·')])
}
