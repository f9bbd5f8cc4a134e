//! The theorems on the group of units: those of Euler and Fermat, of Wilson, and of Gauss on primitive roots.

use crate::document::{Text, terms, text};
use crate::explain::shared::notation::counted;
use crate::explain::shared::units_notation::totient;
use crate::math::arith::PrimePower;
use crate::math::residues::{LocalCount, Units};
use num_bigint::BigInt;
use num_traits::One;

/// a^φ(n) ≡ 1 (mod n), where a is coprime to n.
pub struct EulerPower<'a> {
    a: &'a BigInt,
    units: &'a Units,
}

impl<'a> EulerPower<'a> {
    pub fn of(a: &'a BigInt, units: &'a Units) -> Option<Self> {
        units.has(a).then_some(Self { a, units })
    }

    pub fn stated(&self) -> Text {
        let Self { a, units } = self;
        text!(
            match units.is_of_prime() {
                true =>
                    "As #n is prime and does not divide #a, Fermat’s little theorem gives $#a^#phi ≡ 1 (mod #n)$.",
                false => "#totient Since $gcd(#a, #n) = 1$, Euler’s theorem gives $#a^#phi ≡ 1 (mod #n)$.",
            },
            a,
            n = units.n,
            phi = units.phi,
            totient = totient(units)
        )
    }
}

/// (p − 1)! ≡ −1 (mod p), for a prime p.
pub struct WilsonPrime<'a>(&'a BigInt);

impl<'a> WilsonPrime<'a> {
    pub fn of(modulus: &'a PrimePower) -> Option<Self> {
        (modulus.k == 1).then_some(Self(&modulus.p))
    }

    pub fn stated(&self) -> Text {
        text!(
            "As #p is prime, Wilson’s theorem gives $#last! ≡ −1 (mod #p)$.",
            p = self.0,
            last = self.0 - 1u8
        )
    }
}

/// Gauss's theorem on the moduli that have a primitive root.
pub struct PrimitiveRoots<'a>(&'a Units);

impl<'a> PrimitiveRoots<'a> {
    pub fn of(units: &'a Units) -> Self {
        Self(units)
    }

    pub fn existence(&self) -> Text {
        let Self(units) = self;
        text!(
            "By a theorem of Gauss there is a primitive root just for $1$, $2$, $4$, a power of an odd prime, and \
             twice such a power. So there is #one mod #n.",
            one = if units.is_cyclic() { "at least one" } else { "none" },
            n = units.n
        )
    }

    /// `None` unless the modulus is p^k or 2p^k for an odd prime, and is no prime itself.
    pub fn test_mod_p(&self) -> Option<Text> {
        let Self(units) = self;
        let PrimePower { p, k, .. } =
            units.primes.last().filter(|prime| prime.p.bit(0) && units.is_cyclic())?;
        let terms = terms!(p, last = p - 1u8, square = p * p);
        let survives = text!(
            "Let $g$ be primitive mod #p. Then it is primitive modulo every power of #p, unless $g^#last ≡ 1 \
             (mod #square)$.",
            ..terms
        );
        let odd = text!(
            "A number is primitive mod #n just when it is odd, and is primitive mod #half.",
            n = units.n,
            half = &units.n / 2u8
        );
        let parts = [(*k > 1).then_some(survives), (units.primes.len() > 1).then_some(odd)];
        (!units.is_of_prime()).then(|| Text::join(parts.into_iter().flatten(), " "))
    }
}

/// x^e ≡ c modulo a power of an odd prime that does not divide c. The units there are cyclic.
pub struct PowerCount<'a>(&'a LocalCount);

impl<'a> PowerCount<'a> {
    pub fn of(count: &'a LocalCount) -> Option<Self> {
        count.q.bit(0).then_some(Self(count))
    }

    pub fn criterion(&self, e: &BigInt) -> Text {
        let Self(local) = self;
        text!(
            if local.c.is_one() {
                "Here $φ(#q) = #phi$, and there is a primitive root. So by Euler’s criterion for powers, the \
                 number of roots mod #q is $gcd(#e, #phi) = #d$."
            } else {
                "Here $φ(#q) = #phi$ and $gcd(#e, #phi) = #d$. By Euler’s criterion for powers, the number of \
             roots is #d if $#c^#share ≡ 1 (mod #q)$, and otherwise $0$. In fact $#c^#share ≡ #power (mod #q)$, which \
             leaves #roots."
            },
            q = local.q,
            phi = local.phi,
            d = local.gcd,
            c = local.c,
            share = &local.phi / &local.gcd,
            power = local.criterion,
            roots = counted(&local.count, "root"),
            e
        )
    }
}
