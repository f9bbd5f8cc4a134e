//! The solutions of a system mod p, sorted into the smooth and the singular.

use super::effort::{Beyond, Effort};
use super::{Conditions, Exponents, Multivariate, Point};
use crate::cast::Fit;
use crate::math::arith::{Base, Modular, WordRing, power};
use crate::math::linear::{LinearSystem, Rows};
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

pub struct Points {
    /// The unknowns that the system still has mod p. A point gives values only to these.
    pub active: Vec<usize>,
    /// At these the gradients are independent mod p, of all the congruences that go beyond mod p.
    pub smooth_count: BigInt,
    /// All of them, unless there are more than were asked for.
    pub smooth: Vec<Point>,
    pub singular: Vec<Point>,
}

impl Points {
    /// `is_nested` says that the search counts as work below a singular point.
    pub(super) fn of(
        system: &Conditions,
        unknowns: usize,
        base: &Base,
        (listed, is_nested): (usize, bool),
        effort: &mut Effort,
    ) -> Result<Self, Beyond> {
        let reduced: Vec<Multivariate> = system.0.iter().map(|it| it.f.reduced(base.p())).collect();
        let active: Vec<usize> =
            (0..unknowns).filter(|&index| reduced.iter().any(|f| f.has(index))).collect();
        let only_active = |f: &Multivariate| {
            let term = |(all, c): &(Exponents, BigInt)| (active.iter().map(|&i| all[i]).collect(), c.clone());
            Multivariate::new(f.terms().iter().map(term).collect())
        };
        let each: Vec<Multivariate> = reduced.iter().map(only_active).collect();
        let lifted: Vec<&Multivariate> =
            each.iter().zip(&system.0).filter(|it| it.1.k > 1).map(|it| it.0).collect();
        let mut found = Self { active, smooth_count: BigInt::ZERO, smooth: Vec::new(), singular: Vec::new() };
        if each.iter().any(|f| f.degree() == 0) {
            return Ok(found);
        } else if each.iter().all(|f| f.degree() == 1) {
            found.solve(&each, &lifted, base.p(), listed, effort)?;
            return Ok(found);
        }
        let size = power(base.p(), found.active.len()).to_u64().filter(|&size| size <= effort.bounds.points);
        let size = size.ok_or(Beyond::Points(found.active.len()))?;
        effort.spend(if is_nested { size } else { 0 })?;
        found.search(&each, &lifted, base.p(), listed, effort)?;
        Ok(found)
    }

    /// For a linear system, whose gradients are the same at every point.
    fn solve(
        &mut self,
        each: &[Multivariate],
        lifted: &[&Multivariate],
        p: &BigInt,
        listed: usize,
        effort: &mut Effort,
    ) -> Result<(), Beyond> {
        let count = self.active.len();
        let solved = LinearSystem::solve(&each.iter().map(|f| f.as_row(count)).collect(), count, p);
        if are_independent(lifted.iter().map(|f| f.as_row(count)).collect(), count, p) {
            self.smooth_count = solved.count();
            self.smooth = solved.solutions(listed).unwrap_or_default();
        } else {
            self.singular = solved.solutions(effort.bounds.branches).ok_or(Beyond::Branches)?;
        }
        self.singular.iter().try_for_each(|_| effort.branch())
    }

    /// Tries every point, in lexicographic order.
    fn search(
        &mut self,
        each: &[Multivariate],
        lifted: &[&Multivariate],
        p: &BigInt,
        listed: usize,
        effort: &mut Effort,
    ) -> Result<(), Beyond> {
        let field = &WordRing { modulus: p.to_u32().expect("the points are limited") };
        let last = self.active.len() - 1;
        let each: Vec<WordPoly> = each.iter().map(|f| WordPoly::of(f, field)).collect();
        let gradient =
            |f: &&Multivariate| (0..=last).map(|i| WordPoly::of(&f.derivative(i), field)).collect();
        let jacobian: Rows<WordPoly> = lifted.iter().map(gradient).collect();
        let mut smooth = 0u64;
        let mut point = vec![0; last + 1];
        loop {
            progress::report(Stage::RootsModP, point[0].fit(), field.modulus.fit());
            let fibre = each[0].in_last(&point, field);
            for x in (0..field.modulus).filter(|&x| horner(&fibre, x, field) == 0) {
                point[last] = x;
                if each[1..].iter().any(|f| f.value(&point, field) != 0) {
                    continue;
                }
                let rows = jacobian.iter().map(|row| row.iter().map(|f| f.value(&point, field)).collect());
                let exact = || point.iter().map(|&x| x.into()).collect();
                if has_full_rank(rows.collect(), field) {
                    smooth += 1;
                    self.smooth.extend((self.smooth.len() < listed).then(exact));
                } else {
                    effort.branch()?;
                    self.singular.push(exact());
                }
            }
            let Some(place) = point[..last].iter().rposition(|x| x + 1 < field.modulus) else { break };
            point[place] += 1;
            point[place + 1..].fill(0);
        }
        self.smooth_count = smooth.into();
        Ok(())
    }
}

/// Whether the first `count` entries of these rows are independent mod p.
pub fn are_independent(mut rows: Rows, count: usize, p: &BigInt) -> bool {
    for row in &mut rows {
        row.truncate(count);
        row.push(BigInt::ZERO);
    }
    LinearSystem::solve(&rows, count, p).echelon.pivots.iter().flatten().count() == rows.len()
}

/// The same in words, with no division, since it is asked at every point.
fn has_full_rank(mut rows: Rows<u32>, field: &WordRing) -> bool {
    while let Some(last) = rows.pop() {
        let Some(column) = last.iter().position(|&x| x != 0) else { return false };
        for row in &mut rows {
            let factor = row[column];
            for (x, y) in row.iter_mut().zip(&last) {
                *x = field.subtract(&field.multiply(x, &last[column]), &field.multiply(y, &factor));
            }
        }
    }
    true
}

/// Its terms, by the falling exponent of the last unknown.
struct WordPoly(Vec<(Exponents, u32)>);

/// A polynomial in one unknown: each coefficient from the highest, with the power that Horner's rule takes after it.
type Fibre = Vec<(u32, usize)>;

impl WordPoly {
    fn of(f: &Multivariate, field: &WordRing) -> Self {
        let terms: Vec<_> =
            f.terms().iter().map(|(exponents, c)| (exponents.clone(), field.element(c))).collect();
        Self(terms.sorted_by(|a, b| b.0.last().cmp(&a.0.last())))
    }

    /// With the point's values for all but the last unknown.
    fn in_last(&self, point: &[u32], field: &WordRing) -> Fibre {
        let last = point.len() - 1;
        let mut fibre: Fibre = Vec::new();
        for run in self.0.chunk_by(|a, b| a.0[last] == b.0[last]) {
            let exponent = run[0].0[last];
            if let Some((_, gap)) = fibre.last_mut() {
                *gap -= exponent;
            }
            fibre.push((sum_at(run, &point[..last], field), exponent));
        }
        fibre
    }

    fn value(&self, point: &[u32], field: &WordRing) -> u32 {
        sum_at(&self.0, point, field)
    }
}

fn sum_at(terms: &[(Exponents, u32)], point: &[u32], field: &WordRing) -> u32 {
    let term = |(exponents, c): &(Exponents, u32)| {
        point.iter().zip(exponents).fold(*c, |all, (&x, &exponent)| times_power(all, x, exponent, field))
    };
    terms.iter().fold(0, |sum, next| field.add(&sum, &term(next)))
}

fn horner(fibre: &Fibre, x: u32, field: &WordRing) -> u32 {
    fibre.iter().fold(0, |sum, (c, gap)| times_power(field.add(&sum, c), x, *gap, field))
}

/// c·x^exponent.
fn times_power(mut c: u32, mut x: u32, mut exponent: usize, field: &WordRing) -> u32 {
    while exponent > 0 {
        if exponent % 2 == 1 {
            c = field.multiply(&c, &x);
        }
        exponent /= 2;
        if exponent > 0 {
            x = field.multiply(&x, &x);
        }
    }
    c
}
