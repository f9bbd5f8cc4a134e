use super::*;
use crate::math::arith::Base;
use crate::math::poly::{LiftStep, Poly, cyclotomic_cosets};
use crate::math::roots::{Roots, Separated};
use crate::math::testing::strategies::{planting, polynomial};
use crate::math::testing::*;
use num_bigint::BigInt;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::collections::BTreeMap;

fn factor(f: &Poly, p: i64, k: usize) -> Option<Factorisation> {
    Factorisation::of(f, &big(1), Base::new(big(p)), k)
}

fn code<'a>(found: &'a Factorisation, exponents: &[usize], extended: bool) -> Code<'a> {
    Code {
        base: &found.base,
        k: found.k,
        n: found.scaled.degree(),
        generator: found.divisor(exponents),
        extended,
    }
}

fn exact(code: &Code, metric: Metric) -> u64 {
    let Distance { least, most } = code.distance(metric, &big(1), 1 << 28).unwrap();
    assert_eq!(least, most);
    most.try_into().unwrap()
}

fn vanishes(f: &Poly, base: &Base, k: usize) -> bool {
    f.terms().all(|(_, c)| base.divides(k, c))
}

/// Tries every monic polynomial of up to half the degree.
fn is_irreducible(g: &Poly, p: i64) -> bool {
    let base = Base::new(big(p));
    let monic =
        |degree: usize, index: i64| Poly::new([base.digits(&big(index), degree), vec![big(1)]].concat());
    let divides = |generator: Poly| {
        let code = Code { base: &base, k: 1, n: g.degree() + 1, generator, extended: false };
        let (_, remainder) = code.divide(g.coefficients());
        remainder.is_zero()
    };
    !(1..=g.degree() / 2).any(|degree| (0..p.pow(degree as u32)).any(|index| divides(monic(degree, index))))
}

#[derive(Clone, Copy, Debug)]
enum Family {
    Unity,
    Dense,
    Planted,
}

prop_compose! {
    /// (f, p, k).
    fn to_factor()(
        p in select(&[2, 2, 3, 5, 65_537, (1i64 << 61) - 1]),
        k in select(&[1, 2, 7, 33, 70]),
        family in select(&[Family::Unity, Family::Dense, Family::Planted]),
        length in any::<Index>(),
        dense in polynomial(1..=9, 9),
        planting in planting(),
    ) -> (Poly, i64, usize) {
        let longest = if p == 2 && k < 8 { 299 } else { 39 };
        let f = match family {
            Family::Unity => Poly::unity(1 + length.index(longest)),
            Family::Dense => dense,
            Family::Planted => planting.at(p.min(5)),
        };
        (f, p, k)
    }
}

#[test]
fn the_factors_multiply_back_at_every_level() {
    let irreducible = Tally::default();
    let cyclic = Tally::default();
    let lifts = Tally::default();
    proptest!(config(600).allowing(480), |((f, p, k) in to_factor(), to in any::<Index>())| {
        let found = factor(&f, p, k);
        prop_assume!(found.as_ref().is_some_and(|found| found.cofactor.is_none() && !found.has_powers()));
        let found = found.unwrap();
        let base = &found.base;
        for level in [1, k.div_ceil(2), k] {
            let reduced = |g: &Poly| g.map(|c| base.reduce(c, level));
            let whole = found.factors.iter().fold(Poly::constant(found.unit.clone()), |rest, g| {
                reduced(&(&rest * &reduced(&g.poly).pow(g.multiplicity)))
            });
            prop_assert!(vanishes(&(&whole - &f), base, level), "at level {}", level);
        }
        for g in found.factors.iter().map(|g| &g.poly) {
            prop_assert_eq!(g.leading(), big(1));
            if p <= 5 && g.degree() <= 9 {
                irreducible.add();
                prop_assert!(is_irreducible(g, p), "{:?}", g);
            }
        }
        if let Some(n) = found.cyclic_length().filter(|&n| n as i64 % p != 0) {
            cyclic.add();
            let mut sizes: Vec<usize> = cyclotomic_cosets(n, base.p()).iter().map(Vec::len).collect();
            sizes.sort();
            prop_assert_eq!(found.factors.iter().map(|g| g.poly.degree()).collect::<Vec<_>>(), sizes);
        }
        if let (Some(lifted), 2..) = (found.factors.last(), k) {
            lifts.add();
            let to = 2 + to.index(k - 1);
            let LiftStep { from, g, h, s, t, correction, .. } =
                LiftStep::reaching(&found.scaled, &lifted.poly.map(|c| base.reduce(c, 1)), base, to);
            prop_assert!(vanishes(&(&(&(&s * &h) + &(&t * &g)) - &poly(&[1])), base, from));
            let corrected = &g + &correction.map(|c| base.shift_up(c, from));
            prop_assert!(vanishes(&(&corrected - &lifted.poly), base, to));
        }
    });
    irreducible.assert_at_least(700);
    cyclic.assert_at_least(200);
    lifts.assert_at_least(350);
}

const EFFORTS: Efforts = Efforts { separating: u64::MAX, following: u64::MAX };

proptest! {
    #![proptest_config(config(400).allowing(100))]

    #[test]
    fn coprime_parts_lift_whatever_the_leading_coefficient((f, p, k) in strategies::planted_problem()) {
        let Some(found) = factor(&f, p, k + 1) else { return Err(TestCaseError::reject("f is 0")) };
let base = &found.base;
let rest = found.cofactor.clone().unwrap_or(Poly::constant(found.unit.clone()));
        let whole = &rest * &found.divisor(&vec![1; found.factors.len()]);
        prop_assert!(vanishes(&(&whole - &f), base, k + 1));
        let roots = Roots::of(&Separated::of(f.clone()), base.clone(), 1, |_| true).unwrap();
        let claimed = |verdict: Verdict| if let Verdict::HasRoots(count) = verdict { count } else { 0 };
        let mut inside = 0;
        for (index, (part, power)) in found.factors.iter().zip(&found.powers).enumerate() {
            prop_assert!(part.poly.leading() == big(1) && is_irreducible(&power.poly, p));
            prop_assert!(vanishes(&(&part.poly - &power.poly.pow(power.multiplicity)), base, 1));
            inside += claimed(found.verdict(index, EFFORTS));
        }
        prop_assert_eq!(inside, roots.branches.roots.len());
        if rest.degree() > 0 {
            prop_assert_eq!(inside + claimed(found.verdict_on_cofactor(EFFORTS)), roots.roots.len());
        }
    }
}

#[test]
fn a_part_is_called_irreducible_only_with_a_proof() {
    let cases = [
        (&[1, 0, 0, 0, 1][..], 2, Verdict::OneEdge { is_signed: false }),
        (&[4, 0, 2, 0, 1], 3, Verdict::OneEdge { is_signed: false }),
        (&[4, 0, 2, 0, 1], 2, Verdict::Unsplit { is_rootless: true }),
        (&[-8, 0, 0, 0, 1], 2, Verdict::OneEdge { is_signed: false }),
        (&[8, 0, 2, 0, 1], 2, Verdict::Unsplit { is_rootless: true }),
        (&[1, 0, 5, 0, 1], 3, Verdict::OneEdge { is_signed: false }),
        (&[-18, 0, 1], 3, Verdict::Rootless),
        (&[-17, 0, 1], 2, Verdict::HasRoots(2)),
    ];
    for (f, p, verdict) in cases {
        assert_eq!(factor(&poly(f), p, 3).unwrap().verdict(0, EFFORTS), verdict, "{f:?} at {p}");
    }
}

#[test]
fn only_zero_has_no_factorisation() {
    assert!(factor(&poly(&[9, 18]), 3, 2).is_none());
    assert_eq!(factor(&poly(&[1, 2, 6]), 3, 1).unwrap().unit, big(2));
}

#[test]
fn distances_and_weights_agree_with_listing_every_word() {
    let distances = Tally::default();
    proptest!(config(300).allowing(350), |(
        (p, k) in select(&[(2, 1), (2, 2), (2, 3), (3, 1), (3, 2), (5, 1), (7, 1)]),
        n in 1..22usize,
        divisor in any::<Index>(),
        extended in any::<bool>(),
    )| {
        // Otherwise a factor is repeated, and has no unique lift.
        prop_assume!(k == 1 || n as i64 % p != 0);
        let found = factor(&Poly::unity(n), p, k).unwrap();
        let divisor = divisor.index(found.divisor_count().try_into().unwrap());
        let code = code(&found, &found.nth_divisor(&big(divisor)), extended);
        let q = p.pow(k as u32);
        let size = (q as usize).saturating_pow(code.dimension() as u32);
        prop_assume!(size <= 5000);
        let (mut hamming, mut lee) = (BTreeMap::new(), BTreeMap::new());
        for index in 0..size {
            let word = code.encode(&code.nth_message(index));
            prop_assert_eq!(code.divide(&word), (Poly::new(code.nth_message(index)), Poly::default()));
            let symbols = || word.iter().map(|symbol| u64::try_from(symbol).unwrap());
            *hamming.entry(symbols().filter(|&s| s > 0).count() as u64).or_insert(0) += 1;
            *lee.entry(symbols().map(|s| s.min(q as u64 - s)).sum()).or_insert(0) += 1;
        }
        prop_assert_eq!(code.weight_distributions(1 << 20), Some([hamming.clone(), lee.clone()]));
        for (metric, counts) in [(Metric::Hamming, hamming), (Metric::Lee, lee)] {
            let Some(&least) = counts.keys().nth(1) else {
                prop_assert_eq!(code.distance(metric, &big(1), 40), None);
                continue;
            };
            distances.add();
            prop_assert_eq!(exact(&code, metric), least, "{:?} {:?}", code, metric);
            let bch = Zeros::of(&found, code.n).map_or(1, |zeros| zeros.bch_bound(&code.generator));
            let hurried = code.distance(metric, &big(bch), 40).unwrap();
            prop_assert!(big(bch) <= big(least) && hurried.least <= big(least) && big(least) <= hurried.most);
        }
    });
    distances.assert_at_least(400);
}

#[test]
fn the_known_codes() {
    for (k, lee) in [(1, 4), (2, 6), (3, 8), (4, 12)] {
        let found = factor(&Poly::unity(7), 2, k).unwrap();
        let extended = code(&found, &[0, 0, 1], true);
        assert_eq!((exact(&extended, Metric::Hamming), exact(&extended, Metric::Lee)), (4, lee));
    }
    for (n, p, k, dimension, distance) in
        [(23, 2, 1, 12, 7), (23, 2, 8, 12, 7), (11, 3, 1, 6, 5), (11, 3, 2, 6, 5)]
    {
        let found = factor(&Poly::unity(n), p, k).unwrap();
        let golay = code(&found, &[0, 0, 1], false);
        assert_eq!((golay.dimension(), exact(&golay, Metric::Hamming)), (dimension, distance));
    }
    let six = factor(&Poly::unity(6), 2, 1).unwrap();
    let lus = code(&six, &[0, 2], false);
    assert_eq!(
        (six.divisor_count(), &lus.generator, exact(&lus, Metric::Hamming)),
        (big(9), &poly(&[1, 0, 1, 0, 1]), 3)
    );
    assert_eq!(factor(&Poly::unity(255), 2, 1).unwrap().divisor_count(), big(1) << 35);
}

#[test]
fn the_gray_image_of_the_octacode_is_nordstrom_robinson() {
    let found = factor(&Poly::unity(7), 2, 2).unwrap();
    let octacode = code(&found, &[0, 0, 1], true);
    let words: Vec<Vec<BigInt>> =
        (0..256).map(|index| gray(&octacode.encode(&octacode.nth_message(index)))).collect();
    let distances = words
        .iter()
        .enumerate()
        .flat_map(|(i, a)| words[..i].iter().map(move |b| a.iter().zip(b).filter(|(x, y)| x != y).count()));
    assert_eq!((words[0].len(), distances.min()), (16, Some(6)));
}

fn ball(n: &BigInt, r: usize) -> BigInt {
    let mut sum = big(1);
    let mut binomial = big(1);
    for i in 1..=r {
        binomial = binomial * (n + 1 - i) / i;
        sum += &binomial;
    }
    sum
}

#[test]
fn the_search_agrees_with_a_bisection_for_each_power_of_two() {
    for (r, bits) in (1..=20).map(|r| (r, 70)).chain([(33, 20), (64, 12), (2, 6), (2, 7), (3, 1)]) {
        let end: BigInt = big(1) << bits;
        let mut bisected = Vec::new();
        for target in (0..ball(&end, r).bits()).map(|exponent| big(1) << exponent) {
            let (mut low, mut high) = (big(0), end.clone());
            while low < high {
                let middle: BigInt = (&low + &high) >> 1;
                if ball(&middle, r) < target { low = middle + 1 } else { high = middle }
            }
            bisected.extend((low < end && ball(&low, r) == target).then_some(low));
        }
        assert_eq!(
            Search::run(r, bits).levels.into_iter().flat_map(|level| level.hits).collect::<Vec<_>>(),
            bisected,
            "r = {r}"
        );
    }
}

#[test]
fn each_level_agrees_with_trying_every_length() {
    for r in 1..=12 {
        let mut naive: BTreeMap<usize, (BigInt, usize)> = BTreeMap::new();
        let factorial: BigInt = (1..=r).map(big).product();
        for x in (0..1 << 11).map(big) {
            let m = naive_valuation(ball(&x, r) * &factorial, 2).unwrap();
            let (_, candidates) = naive.entry(m).or_insert((x.clone(), 0));
            *candidates += usize::from(x.pow(r as u32) < big(r).pow(r as u32) << (m + r - 1));
        }
        let found =
            Search::run(r, 11).levels.into_iter().map(|level| (level.m, (level.least, level.candidates)));
        assert_eq!(found.collect::<BTreeMap<_, _>>(), naive, "r = {r}");
    }
}
