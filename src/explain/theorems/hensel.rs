//! Hensel's lemma: for simple roots, in several unknowns, in its strong form, and for factors.

use crate::document::{Formula, Text, terms, text};
use crate::explain::shared::notation::{counted, modulus, power, prime};
use crate::math::arith::Base;
use crate::math::codes::Factorisation;
use crate::math::poly::AnyPoly;
use crate::math::roots::Witness;
use crate::math::several::Counting;
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// Roots of f mod p, at none of which p divides f′.
pub struct SimpleRoots<'a> {
    base: &'a Base,
    count: usize,
}

impl<'a> SimpleRoots<'a> {
    pub fn of(f: &dyn AnyPoly, roots: &[BigInt], base: &'a Base) -> Option<Self> {
        let slope = f.derivative_over(1);
        let vanishes = |g: &dyn AnyPoly, x: &BigInt| base.divides(1, &g.value_mod(x, base, 1));
        let are_simple = roots.iter().all(|x| vanishes(f, x) && !vanishes(&*slope, x));
        (are_simple && !roots.is_empty()).then_some(Self { base, count: roots.len() })
    }

    /// `slope` is what the page calls the derivative.
    pub fn lifting(&self, slope: Text) -> Text {
        text!(
            match self.count {
                1 =>
                    "As #p does not divide #slope there, by Hensel’s lemma it lifts to exactly one root in \
                     $ℤ_#p$.",
                _ =>
                    "As #p does not divide #slope at any of them, by Hensel’s lemma each lifts to exactly \
                     one root in $ℤ_#p$.",
            },
            p = prime(self.base),
            slope
        )
    }
}

/// A point at which p divides f′, so that the lemma promises nothing.
pub struct SingularRoot<'a>(&'a Base);

impl<'a> SingularRoot<'a> {
    /// `slope` is the value of f′.
    pub fn of(slope: &BigInt, base: &'a Base) -> Option<Self> {
        base.divides(1, slope).then_some(Self(base))
    }

    /// `slope` states that value, as "f′(1) = 3" does.
    pub fn warning(&self, slope: Formula) -> Text {
        text!(
            "Here #p divides #slope, so you cannot divide by it, and Hensel’s lemma does not promise one \
             lift.",
            p = prime(self.0),
            slope
        )
    }
}

/// A system that goes beyond mod p, has solutions mod p, and has a Jacobian of full rank at each of them.
pub struct SmoothPoints<'a>(&'a Counting);

impl<'a> SmoothPoints<'a> {
    pub fn of(counting: &'a Counting) -> Option<Self> {
        let root = &counting.branches[0];
        (root.singular.is_empty() && root.system.level() > 1 && !root.smooth_count.is_zero())
            .then_some(Self(counting))
    }

    pub fn count(&self) -> Text {
        let Counting { base, unknowns, branches } = self.0;
        let root = &branches[0];
        let absent = unknowns - root.active.len();
        let points = base.shift_up(&root.smooth_count, absent);
        let k = root.system.level();
        text!(
            if root.system.0.iter().all(|it| it.k == k) {
                "Mod #p we have #count and no singular one. By Hensel’s lemma a smooth point has #lifts at every \
                 step, so the count mod #q is $#points · #each = #total$."
            } else {
                "Mod #p we have #count and no singular one. By Hensel’s lemma a smooth point gains a free digit \
                 for each unknown at every step, less one for each congruence in that step. So the count mod #q is \
                 $#points · #each = #total$."
            },
            p = prime(base),
            q = modulus(base, k),
            count = counted(&points, "solution"),
            lifts = counted(&base.power(unknowns.saturating_sub(root.system.0.len())), "lift"),
            each = power(base, self.0.above_smooth(root) - absent),
            total = root.count,
            points
        )
    }
}

/// An a with v(G(a)) > 2·v(G′(a)).
pub struct CloseGuess<'a> {
    witness: &'a Witness,
    base: &'a Base,
}

impl<'a> CloseGuess<'a> {
    pub fn of(witness: &'a Witness, base: &'a Base) -> Option<Self> {
        witness
            .value_order
            .is_none_or(|order| order > 2 * witness.slope_order)
            .then_some(Self { witness, base })
    }

    /// This and `one_root` take the letters of the polynomial and of its unknown.
    pub fn statement(&self, f: char, unknown: char) -> Text {
        text!(
            "Hensel’s lemma in its strong form says that if $v(#f(a)) > 2v(#f′(a))$, then $#f$ has exactly \
             one root $#unknown$ in $ℤ_#p$ for which $v(#unknown − a)$ exceeds $v(#f′(a))$.",
            f,
            unknown,
            p = prime(self.base)
        )
    }

    pub fn one_root(&self, f: char, unknown: char) -> Text {
        let Witness { a, value_order, slope_order, .. } = self.witness;
        let terms = terms!(f, unknown, a, twice = 2 * slope_order, q = modulus(self.base, slope_order + 1));
        text!(
            "Here #order is above $2v(#f′(a)) = #twice$, so by the strong form of Hensel’s lemma $#f$ has \
             exactly one root $#unknown ≡ #a (mod #q)$ in $ℤ_#p$.",
            order = text!(
                if value_order.is_some() { "$v(#f(a)) = #w$" } else { "$v(#f(a))$" },
                w = value_order.unwrap_or(0),
                ..terms
            ),
            p = prime(self.base),
            ..terms
        )
    }
}

/// A u ≡ 1 (mod 8), for which 1 is a close guess at a root of x² − u in Z_2.
pub struct OddSquare<'a>(&'a BigInt);

impl<'a> OddSquare<'a> {
    pub fn of(u: &'a BigInt, base: &Base) -> Option<Self> {
        (base.is_two() && base.reduce(u, 3).is_one()).then_some(Self(u))
    }

    pub fn has_roots(&self) -> Text {
        text!(
            "By the strong form of Hensel’s lemma, an odd number is a square in $ℤ_2$ exactly when it is \
             $1$ mod $8$, and $#u ≡ 1 (mod 8)$.",
            u = self.0
        )
    }
}

/// Monic factors that are, mod p, powers of different irreducible polynomials.
pub struct CoprimeParts<'a>(&'a Factorisation);

impl<'a> CoprimeParts<'a> {
    pub fn of(found: &'a Factorisation) -> Option<Self> {
        let bases: Vec<&[BigInt]> = found.powers.iter().map(|power| power.poly.coefficients()).collect();
        (1..bases.len()).all(|index| !bases[..index].contains(&bases[index])).then_some(Self(found))
    }

    /// `None` unless a factor is repeated mod p.
    pub fn repeated(&self) -> Option<Text> {
        self.0.has_powers().then(|| {
            text!(
                "Mod #p some factor is repeated. Hensel’s lemma lifts only factors that are coprime mod #p, \
                 so its copies stay together as one part. That part may still have monic factors.",
                p = prime(&self.0.base)
            )
        })
    }

    pub fn lifting(&self) -> Text {
        text!(
            "By Hensel’s lemma each part lifts for ever, to a factor of $f$ over the #p-adic numbers \
             $ℚ_#p$. The lemma does not say whether that factor splits further, so each is looked at on its \
             own.",
            p = prime(&self.0.base)
        )
    }
}
