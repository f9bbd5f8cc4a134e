//! The distinct roots in Q_p, with their digits.

use super::{Levels, Polygon};
use crate::cast::Fit;
use crate::math::arith::{Base, Fraction};
use crate::math::congruence::{Allowance, Branches, Disc, IsolatedRoot, coarsest, vanishing_discs};
use crate::math::poly::{AnyFactor, AnyPoly, Factor, Poly, roots_mod_p, squarefree_factors};
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::Signed;
use std::cmp::Ordering;

/// A polynomial other than 0, with its squarefree factors. No prime changes them.
#[derive(Debug)]
pub struct Separated {
    pub poly: Poly,
    pub factors: Vec<Factor>,
    powers: Vec<AnyFactor>,
}

impl Separated {
    pub fn of(poly: Poly) -> Self {
        debug_assert!(!poly.is_zero());
        let factors = squarefree_factors(&poly, u64::MAX).expect("no effort is spared");
        Self { powers: factors.iter().map(AnyFactor::from).collect(), factors, poly }
    }

    pub fn has_repeated_factor(&self) -> bool {
        self.factors.iter().any(|factor| factor.multiplicity > 1)
    }

    /// The roots mod p^k as the fewest classes.
    pub fn classes(&self, base: &Base, k: usize) -> Vec<Disc> {
        coarsest(&vanishing_discs(&self.factors, base, k), base)
    }

    /// The branches in Z_p, and those of the reciprocals of the roots outside it.
    pub fn branches(&self, base: &Base) -> [Branches; 2] {
        let digits = |g: &dyn AnyPoly| Some(roots_mod_p(g.as_dense()?, base.p()));
        [
            Branches::of(&self.powers, base, &digits, Allowance::UNLIMITED),
            Branches::of_reciprocals(&self.powers, base, Allowance::UNLIMITED),
        ]
        .map(|branches| branches.expect("the roots of squarefree factors come apart"))
    }
}

#[derive(Debug)]
pub struct Root {
    /// The root itself or, outside Z_p, its reciprocal.
    pub isolated: IsolatedRoot,
    /// `None` for the root 0.
    pub valuation: Option<isize>,
    /// The root over p^valuation, to at least the digits asked for.
    pub unit: BigInt,
}

impl Root {
    pub fn is_integral(&self) -> bool {
        self.valuation.is_none_or(|v| v >= 0)
    }

    pub fn multiplicity(&self) -> usize {
        self.isolated.factor.multiplicity
    }

    /// The squarefree factor that has this root.
    pub fn factor(&self) -> Poly {
        let g = self.isolated.factor.poly.as_dense().expect("the factors are dense");
        if self.is_integral() { g.clone() } else { g.reverse() }
    }

    /// The root over p^valuation, mod p^digits.
    pub fn unit_to(&self, base: &Base, digits: usize) -> BigInt {
        let Some(order) = self.valuation.map(isize::unsigned_abs) else { return BigInt::ZERO };
        let unit = base.shift_down(&self.isolated.residue(base, order + digits), order);
        if self.is_integral() { unit } else { base.inverse(&unit, digits) }
    }

    /// The root, if it is in Q. Then the leading coefficient times it is an integer, which enough digits reveal.
    pub fn rational(&self, base: &Base) -> Option<Fraction> {
        let g = self.isolated.factor.poly.as_dense()?;
        let leading = g.leading();
        let digits = base.digits_above(&(leading.abs() << (root_bits(g) + 1)));
        let whole = base.balance(&(self.isolated.residue(base, digits) * &leading), digits);
        let x = Fraction::new(whole, leading);
        g.divide_exactly(&Poly::new(vec![-&x.numerator, x.denominator.clone()]))?;
        // A rational root of g that agrees with this one so far may still be another.
        let disc = &self.isolated.disc;
        let is_this = !base.divides(1, &x.denominator) && x.residue(base, disc.depth) == disc.centre;
        is_this.then(|| if self.is_integral() { x } else { Fraction::new(x.denominator, x.numerator) })
    }
}

/// Every complex root is below 2 to this power, by Fujiwara's bound.
fn root_bits(g: &Poly) -> u64 {
    let top = g.degree();
    let leading = g.leading().bits();
    let size = |(i, c): (usize, &BigInt)| (c.bits() + 1).saturating_sub(leading).div_ceil((top - i) as u64);
    g.terms().filter(|(i, _)| *i < top).map(size).max().unwrap_or(0) + 1
}

#[derive(Debug)]
pub struct Roots {
    pub base: Base,
    pub digits: usize,
    /// By valuation, and then by their digits from the lowest. The root 0 is last.
    pub roots: Vec<Root>,
    pub branches: Branches,
    pub polygon: Polygon,
}

impl Roots {
    /// Refuses, with the number of roots, if `fits` does not hold of that.
    pub fn of(f: &Separated, base: Base, digits: usize, fits: impl Fn(usize) -> bool) -> Result<Self, usize> {
        let [branches, outside] = f.branches(&base);
        let total = branches.roots.len() + outside.roots.len();
        if !fits(total) {
            return Err(total);
        }
        let signed = [(&branches, 1), (&outside, -1)];
        let each = || signed.iter().flat_map(|(found, sign)| found.roots.iter().map(|root| (root, *sign)));
        let mut roots = Vec::new();
        for (isolated, sign) in each() {
            progress::report(Stage::Lifting, roots.len(), total);
            let order = isolated.valuation(&base);
            let valuation = order.map(|order| sign * order.fit::<isize>());
            let root = Root { isolated: isolated.clone(), valuation, unit: BigInt::ZERO };
            // Within its own disc's digits a root differs from every other.
            let apart = isolated.disc.depth.saturating_sub(order.unwrap_or(0));
            roots.push(Root { unit: root.unit_to(&base, digits.max(apart)), ..root });
        }
        let place = |root: &Root| root.valuation.unwrap_or(isize::MAX);
        let roots = roots.sorted_by(|a, b| place(a).cmp(&place(b)).then_with(|| by_digits(a, b, &base)));
        Ok(Self { polygon: Polygon::of(&f.poly, &base), base, digits, roots, branches })
    }

    pub fn levels(&self) -> Levels<'_> {
        Levels { branches: &self.branches, base: &self.base }
    }

    /// How many digits of their unit parts two different roots of one valuation share.
    pub fn shared_digits(&self, a: &Root, b: &Root) -> usize {
        self.base.valuation(&(&a.unit - &b.unit), usize::MAX)
    }
}

fn by_digits(a: &Root, b: &Root, base: &Base) -> Ordering {
    if a.unit == b.unit {
        return Ordering::Equal;
    }
    let first_difference = base.valuation(&(&a.unit - &b.unit), usize::MAX) + 1;
    base.reduce(&a.unit, first_difference).cmp(&base.reduce(&b.unit, first_difference))
}
