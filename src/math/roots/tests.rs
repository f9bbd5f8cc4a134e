use super::*;
use crate::math::arith::{Base, Fraction};
use crate::math::congruence::tests::solve;
use crate::math::poly::Poly;
use crate::math::testing::strategies::{planting, polynomial};
use crate::math::testing::*;
use num_bigint::BigInt;
use num_traits::Zero;
use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;
use std::collections::BTreeSet;

fn roots(f: &Poly, p: i64, digits: usize) -> Roots {
    Roots::of(&Separated::of(f.clone()), Base::new(big(p)), digits, |_| true).unwrap()
}

fn planted() -> impl Strategy<Value = (Poly, i64)> {
    (planting(), select(&[2, 2, 3, 3, 5, 7])).prop_map(|(planting, p)| (planting.at(p), p))
}

/// The counts mod p, p², …, by trying every digit above every root, for as long as there are at most `most` roots.
fn naive_counts(f: &Poly, p: i64, levels: usize, most: usize) -> Vec<BigInt> {
    let mut roots = vec![big(0)];
    let mut modulus = big(1);
    let mut counts = Vec::new();
    while counts.len() < levels && roots.len() <= most {
        let next = &modulus * p;
        let lifts = roots.iter().flat_map(|x| (0..p).map(|t| x + &modulus * t).collect::<Vec<_>>());
        roots = lifts.filter(|x| (f.value(x) % &next).is_zero()).collect();
        counts.push(big(roots.len()));
        modulus = next;
    }
    counts
}

/// The roots in Z_p of a squarefree g, each mod p^(d+1), where p^d is the power of p in the resultant of g and g′.
///
/// At a root mod p^(2d+1) the derivative has valuation at most d. So by the strong lemma it agrees with exactly one
/// true root mod p^(d+1), and two true roots differ there.
fn naive_true_roots(g: &Poly, p: i64) -> BTreeSet<BigInt> {
    if g.degree() == 0 {
        return BTreeSet::new();
    }
    let g = g.primitive_part();
    let d = naive_valuation(discriminant(&g) * g.leading(), p).unwrap() as u32;
    let lift = |roots: Vec<BigInt>, m: u32| {
        let lifts = roots.iter().flat_map(|x| (0..p).map(move |t| x + big(p).pow(m) * t));
        lifts.filter(|x| (naive_value(&g, x) % big(p).pow(m + 1)).is_zero()).collect()
    };
    (0..=2 * d).fold(vec![big(0)], lift).iter().map(|x| x % big(p).pow(d + 1)).collect()
}

#[test]
fn the_naive_count_of_true_roots_knows_close_roots_and_near_misses() {
    let count = |f: &[i64], p| naive_true_roots(&poly(f), p).len();
    assert_eq!(
        [count(&[-17, 0, 1], 2), count(&[-5, 0, 1], 2), count(&[7, 1, 1], 3), count(&[0, -9, 1], 3)],
        [2, 0, 0, 2]
    );
}

#[test]
fn counts_agree_with_brute_force_well_past_the_threshold() {
    let far_past = Tally::default();
    let check = |(f, p): (Poly, i64)| {
        prop_assume!(!f.is_zero());
        let found = roots(&f, p, 4);
        let levels = found.levels();
        let threshold = found.levels().threshold();
        let counts = naive_counts(&f, p, threshold + 8, 600);
        for (k, count) in (1..).zip(&counts) {
            prop_assert_eq!(&levels.count(k), count);
            prop_assert!(k < threshold || levels.by_formula(k) == *count);
            prop_assert!(k + 1 != threshold || levels.by_formula(k) != *count);
        }
        if threshold > 2 && counts.len() == threshold + 8 {
            far_past.add();
        }
        Ok(())
    };
    TestRunner::new(config(500).allowing(100)).run(&planted(), check).unwrap();
    far_past.assert_at_least(30);
}

proptest! {
    #![proptest_config(config(400).allowing(100))]

    /// Where brute force cannot follow, since repeated roots have too many neighbours.
    #[test]
    fn the_formula_agrees_with_the_congruence_solver((f, p) in planted()) {
        prop_assume!(!f.is_zero());
        let found = roots(&f, p, 4);
let levels = found.levels();
let threshold = found.levels().threshold();
        for k in [threshold, threshold + 1, threshold + 2, 3 * threshold + 20] {
            prop_assert_eq!(&levels.by_formula(k), &solve(&f, p, k).count);
        }
        for k in [threshold / 2, threshold - 1].into_iter().filter(|&k| k > 0) {
            prop_assert_eq!(&levels.count(k), &solve(&f, p, k).count);
        }
        prop_assert!(threshold == 1 || levels.count(threshold - 1) != levels.by_formula(threshold - 1));
    }

    #[test]
    fn every_root_has_a_witness_and_an_edge((f, p) in planted()) {
        prop_assume!(!f.is_zero());
        let found = roots(&f, p, 30);
        for root in &found.roots {
            let Witness { scaled, a, value_order, slope_order } = Witness::of(root, &found.base);
            let value = naive_valuation(naive_value(&scaled.poly, &a), p);
            prop_assert_eq!(naive_valuation(naive_value(&scaled.poly.derivative(), &a), p), Some(slope_order));
            prop_assert!(value.is_none_or(|value| value > 2 * slope_order) && value == value_order);
            let Some(v) = root.valuation else { continue };
            prop_assert!(found.polygon.edges.iter().any(|edge| edge.whole_valuation() == Some(v)));
            let on_units = Scaled::of(&f, &found.base, v, usize::MAX >> 1).poly;
            prop_assert!(found.base.divides(30, &naive_value(&on_units, &root.unit)));
        }
    }

    #[test]
    fn an_edge_without_roots_dies_at_the_stated_level((f, p) in planted()) {
        prop_assume!(!f.is_zero());
        let found = roots(&f, p, 4);
        let valuations = found.polygon.edges.iter().filter_map(|edge| edge.whole_valuation());
        for v in valuations.filter(|&v| found.roots.iter().all(|root| root.valuation != Some(v))) {
            let level = Scaled::first_settled_level(&Separated::of(f.clone()), &found.base, v);
            let g = Scaled::of(&f, &found.base, v, 1000).poly;
            let has_unit = |k: usize| {
                solve(&g, p, k).locals[0].classes.iter().any(|disc| disc.depth == 0 || &disc.centre % p != big(0))
            };
            prop_assert!(!has_unit(level) && (level == 1 || has_unit(level - 1)));
        }
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn planted_fractions_are_found_and_named(
        p in select(&[2i64, 3, 5, 1_000_003]),
        planted in btree_map((-9..9i64, 0..3u32, -2..3isize), 1..4usize, 1..5),
    ) {
        let base = Base::new(big(p));
        let mut expected: Vec<(Fraction, usize)> = Vec::new();
        for ((gap, closeness, v), times) in planted {
            let x = Fraction::new(big(1) + big(gap) * big(p).pow(closeness * 20), big(7)).shifted(&base, v);
            if expected.iter().all(|(other, _)| *other != x) {
                expected.push((x, times));
            }
        }
        // x² − p has no root in Q_p.
        let linear = |x: &Fraction| Poly::new(vec![-&x.numerator, x.denominator.clone()]);
        let f = expected.iter().fold(poly(&[-p, 0, 1]), |f, (x, times)| &f * &linear(x).pow(*times));
        let found = roots(&f, p, 70);
        prop_assert_eq!(found.roots.len(), expected.len());
        for (x, times) in expected {
            let root = found.roots.iter().find(|root| root.rational(&base).as_ref() == Some(&x)).unwrap();
            let (v, unit) = x.split(&base);
            prop_assert_eq!((root.multiplicity(), root.valuation), (times, (!x.is_zero()).then_some(v)));
            prop_assert_eq!(base.reduce(&root.unit, 70), unit.residue(&base, 70));
        }
        let order = |root: &Root| (root.valuation.unwrap_or(isize::MAX), base.digits(&root.unit, 70));
        prop_assert!(found.roots.iter().map(order).is_sorted());
    }

    #[test]
    fn the_polygon_has_the_valuations_of_planted_roots(
        p in select(&[2i64, 5]),
        planted in vec((0..5u32, 0..5u32, 1..4usize), 1..5),
    ) {
        // p^a·x^w − p^b has w roots of valuation (b − a)/w.
        let binomial = |&(a, b, w): &(u32, u32, usize)| {
            &poly(&[0, 1]).pow(w).map(|c| c * p.pow(a)) - &poly(&[p.pow(b)])
        };
        let f = planted.iter().fold(poly(&[1]), |f, factor| &f * &binomial(factor));
        let edges = Polygon::of(&f, &Base::new(big(p))).edges;
        for edge in &edges {
            let is_on_it = |&&(a, b, w): &&(u32, u32, usize)| Fraction::new(big(b) - a, big(w)) == edge.valuation();
            prop_assert_eq!(planted.iter().filter(is_on_it).map(|(_, _, w)| w).sum::<usize>(), edge.width());
        }
        prop_assert_eq!(edges.iter().map(|edge| edge.width()).sum::<usize>(), f.degree());
    }
}

proptest! {
    #![proptest_config(config(150).allowing(60))]

    #[test]
    fn each_prime_agrees_with_brute_force_and_the_discriminant(f in polynomial(1..=4, 4)) {
        prop_assume!(f.degree() > 0);
        let survey = Survey::of(&Separated::of(f.clone()), big(-3)..=big(30));
        prop_assert_eq!(survey.primes.len(), 10);
        for count in &survey.primes {
            let p = i64::try_from(&count.p).unwrap();
            prop_assert_eq!(&count.mod_p, &big(naive_roots(&f, p).len()));
            prop_assert_eq!(count.divides_discriminant, (discriminant(&survey.radical) % p).is_zero());
            let outside = naive_true_roots(&survey.radical.reverse(), p).iter().filter(|y| (*y % p).is_zero()).count();
            prop_assert_eq!(count.in_zp, naive_true_roots(&survey.radical, p).len());
            prop_assert_eq!(count.in_qp, count.in_zp + outside);
        }
    }

    #[test]
    fn reciprocity_tells_the_primes_with_roots(f in polynomial(2..=2, 4)) {
        prop_assume!(f.degree() == 2 && !discriminant(&f).is_zero());
        let rule = Reciprocity::of(&f);
let classes = rule.classes(usize::MAX).unwrap();
let bad = &rule.discriminant * f.leading() * 2;
        for p in crate::math::arith::primes_below(200).into_iter().filter(|&p| &bad % p != big(0)) {
            let has_roots = rule.core == big(1) || classes.contains(&usize::try_from(p % &rule.period).unwrap());
            prop_assert_eq!(naive_roots(&f, p.into()).len(), 2 * usize::from(has_roots));
        }
    }
}

#[test]
fn known_discriminants() {
    let each = [&[5, 3][..], &[7, 1, 1], &[-2, 0, 0, 1], &[1, 1, 1, 1, 1], &[-1, -1, 0, 0, 0, 1], &[1, 0, 3]];
    assert_eq!(each.map(|f| discriminant(&poly(f))), [1, -27, -108, 125, 2869, -12].map(big));
}

#[test]
fn roots_that_share_many_digits_are_reached_in_leaps() {
    let gap = Base::new(big(3)).shift_up(&big(1), 5000);
    let f = &poly(&[-5, 1]) * &Poly::new(vec![-(gap + 5u8), big(1)]);
    let found = roots(&f, 3, 4);
    assert_eq!((found.roots.len(), found.levels().threshold()), (2, 10_001));
    assert_eq!(found.shared_digits(&found.roots[0], &found.roots[1]), 5000);
    assert!(found.branches.stretches.len() < 40);
}

#[test]
fn an_irrational_root_is_not_named_after_a_rational_neighbour() {
    // 1 and a square root of 1 + 2^40 share 39 digits.
    let f = &poly(&[-1, 1]) * &poly(&[-1 - (1 << 40), 0, 1]);
    let found = roots(&f, 2, 4);
    let named: Vec<_> = found.roots.iter().filter_map(|root| root.rational(&found.base)).collect();
    assert_eq!((found.roots.len(), named), (3, vec![Fraction::whole(big(1))]));
}
