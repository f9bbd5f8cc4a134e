//! Z/n for odd n, in fixed limbs and Montgomery's form, so that no operation divides or allocates.

use super::ring::{Modular, Ring, copy_limbs};
use crate::cast::Fit;
use hensel_kernels::{LIMBS, Limbs, Loose, LooseLimbs, Montgomery};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::ToPrimitive;

/// For n of up to N limbs.
pub struct LimbRing<const N: usize> {
    modulus: BigInt,
    arithmetic: Montgomery,
    /// R² mod n, which takes a number into Montgomery's form.
    conversion: [u32; N],
}

/// For the coefficients of polynomials, up to 512 bits.
pub type CoefficientRing = LimbRing<LIMBS>;
/// For powers of single numbers, up to the size from which `LongRing` has the transform.
pub type PowerRing = LimbRing<64>;

impl<const N: usize> LimbRing<N> {
    /// `None` if the modulus is even or too long.
    pub fn new(modulus: &BigInt) -> Option<Self> {
        (modulus.is_odd() && modulus.bits() <= 32 * N as u64).then(|| {
            let arithmetic = Montgomery::new(modulus.magnitude().to_u32_digits());
            let conversion = fixed(&((BigInt::from(1) << (64 * arithmetic.limbs())) % modulus));
            Self { modulus: modulus.clone(), arithmetic, conversion }
        })
    }
}

fn fixed<const N: usize>(n: &BigInt) -> [u32; N] {
    let mut limbs = [0; N];
    copy_limbs(n, &mut limbs);
    limbs
}

impl<const N: usize> Modular for LimbRing<N> {
    type Element = [u32; N];

    fn modulus(&self) -> BigInt {
        self.modulus.clone()
    }

    fn element(&self, n: &BigInt) -> [u32; N] {
        self.multiply(&fixed(&n.mod_floor(&self.modulus)), &self.conversion)
    }

    fn integer(&self, a: &[u32; N]) -> BigInt {
        BigInt::from_slice(Sign::Plus, &self.multiply(a, &fixed(&1.into()))[..self.arithmetic.limbs()])
    }

    fn add(&self, a: &[u32; N], b: &[u32; N]) -> [u32; N] {
        let mut sum = *a;
        self.arithmetic.add(&mut sum, b);
        sum
    }

    fn subtract(&self, a: &[u32; N], b: &[u32; N]) -> [u32; N] {
        let mut difference = *a;
        self.arithmetic.subtract(&mut difference, b);
        difference
    }

    fn multiply(&self, a: &[u32; N], b: &[u32; N]) -> [u32; N] {
        let mut product = [0; N];
        self.arithmetic.multiply(a, b, &mut product);
        product
    }
}

impl Ring for CoefficientRing {
    fn bits(&self) -> usize {
        self.modulus.bits().fit::<usize>()
    }

    fn dot(&self, a: &[Limbs], b: &[Limbs]) -> Limbs {
        self.arithmetic.dot(a, b)
    }

    fn write_limbs(&self, a: &Limbs, limbs: &mut [u32]) {
        limbs.iter_mut().zip(a).for_each(|(limb, digit)| *limb = *digit);
    }

    fn of_products(&self, limbs: &[u32]) -> Limbs {
        self.arithmetic.reduce(limbs)
    }
}

/// For the elliptic curve method on up to 40 digits, and twice as fast. Equal residues need not be equal elements,
/// and a sum of more than four products must not be multiplied.
pub struct LooseRing {
    modulus: BigInt,
    arithmetic: Loose,
}

fn loose_limbs(n: &BigInt) -> LooseLimbs {
    let limb = |place: usize| (n >> (place.fit::<u32>() * Loose::LIMB_BITS)) % (1u32 << Loose::LIMB_BITS);
    std::array::from_fn(|place| limb(place).to_i32().unwrap_or(0))
}

impl LooseRing {
    /// `None` if the modulus is even or too long.
    pub fn new(modulus: &BigInt) -> Option<Self> {
        (modulus.is_odd() && modulus.bits() <= Loose::MODULUS_BITS.into())
            .then(|| Self { modulus: modulus.clone(), arithmetic: Loose::new(loose_limbs(modulus)) })
    }
}

impl Modular for LooseRing {
    type Element = LooseLimbs;

    fn modulus(&self) -> BigInt {
        self.modulus.clone()
    }

    fn element(&self, n: &BigInt) -> LooseLimbs {
        loose_limbs(&(n << Loose::BITS).mod_floor(&self.modulus))
    }

    fn integer(&self, a: &LooseLimbs) -> BigInt {
        let limbs = self.multiply(a, &[1, 0, 0, 0, 0]);
        limbs
            .iter()
            .rfold(BigInt::ZERO, |sum, limb| (sum << Loose::LIMB_BITS) + limb)
            .mod_floor(&self.modulus)
    }

    fn add(&self, a: &LooseLimbs, b: &LooseLimbs) -> LooseLimbs {
        Loose::add(a, b)
    }

    fn subtract(&self, a: &LooseLimbs, b: &LooseLimbs) -> LooseLimbs {
        Loose::subtract(a, b)
    }

    fn multiply(&self, a: &LooseLimbs, b: &LooseLimbs) -> LooseLimbs {
        self.arithmetic.multiply(a, b)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::big;

    /// A chain of products of sums, as long as is allowed.
    fn compare<R: Modular>(ring: &R) {
        let n = &ring.modulus();
        let all_ones = -(big(1) << Loose::BITS).modinv(n).unwrap();
        let (mut a, mut b) = (all_ones.clone(), all_ones);
        let (mut x, mut y) = (ring.element(&a), ring.element(&b));
        for _ in 0..200 {
            let sum = ring.add(&x, &y);
            let gap = ring.subtract(&x, &ring.add(&y, &ring.add(&y, &y)));
            (x, y) = (ring.multiply(&ring.add(&sum, &sum), &ring.add(&sum, &sum)), ring.multiply(&gap, &sum));
            (a, b) = (((&a + &b).pow(2) * 4u8).mod_floor(n), ((&a - &b * 3u8) * (&a + &b)).mod_floor(n));
            assert_eq!((&ring.integer(&x), &ring.integer(&y)), (&a, &b), "mod {n}");
        }
    }

    #[test]
    fn the_forms_for_single_numbers_agree_with_plain_integers() {
        let moduli = |bits: u32| [(big(1) << bits) - 1, (big(1) << (bits - 1)) + 1];
        for n in [33, 56, 112, 113, Loose::MODULUS_BITS].into_iter().flat_map(moduli) {
            compare(&LooseRing::new(&n).unwrap());
        }
        for n in [33, 513, 2048].into_iter().flat_map(moduli) {
            compare(&PowerRing::new(&n).unwrap());
        }
        assert!(LooseRing::new(&moduli(Loose::MODULUS_BITS + 1)[1]).is_none());
        assert!(PowerRing::new(&moduli(2049)[1]).is_none());
    }
}
