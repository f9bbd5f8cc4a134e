//! Each routine against brute force.

use super::*;
use crate::math::arith::{Factoriser, LocalOrder, PrimePower, factorise, jacobi, primes_below};
use crate::math::testing::{big, config};
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;

const SPLIT: Factoriser = &|n| factorise(&[(n.clone(), 1)], 1_000_000, 200);

fn units(n: u64) -> Units {
    Units::of(SPLIT(&big(n)).unwrap())
}

fn powers(a: u64, n: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(1 % n), move |last| Some(last * a % n))
}

fn order(a: u64, n: u64) -> u64 {
    powers(a, n).skip(1).position(|power| power == 1 % n).unwrap() as u64 + 1
}

#[test]
fn the_units_and_their_primitive_roots() {
    for n in 1..260u64 {
        let group = units(n);
        let all: Vec<u64> = (0..n).filter(|a| a.gcd(&n) == 1).collect();
        let roots: Vec<BigInt> =
            all.iter().filter(|&&a| order(a, n) == all.len() as u64).map(|&a| big(a)).collect();
        assert_eq!(group.phi, big(all.len()));
        assert_eq!(group.exponent(), big(all.iter().map(|&a| order(a, n)).max().unwrap()));
        assert_eq!(group.is_cyclic(), !roots.is_empty());
        if let Some(least) = roots.first() {
            let factors = SPLIT(&group.primes.last().map_or(big(1), |prime| &prime.p - 1)).unwrap();
            assert_eq!(group.least_primitive_root(&factors), *least, "{n}");
            assert_eq!(group.primitive_root_count(&factors), big(roots.len()), "{n}");
            assert_eq!(group.primitive_roots(least), roots);
        }
    }
}

#[test]
fn the_least_primitive_root_mod_p_may_fail_mod_its_square() {
    let factors = SPLIT(&big(40_486)).unwrap();
    assert_eq!(units(40_487).least_primitive_root(&factors), big(5));
    assert_eq!(units(40_487 * 40_487).least_primitive_root(&factors), big(10));
    assert_eq!(LocalOrder::of(&big(14), &units(841).primes[0], SPLIT).unwrap().mod_power, big(28));
}

fn assert_logarithm(a: u64, b: u64, n: u64) {
    let all: Vec<usize> = powers(a, n)
        .take(2 * n as usize + 2)
        .enumerate()
        .filter(|(_, y)| *y == b)
        .map(|(x, _)| x)
        .take(2)
        .collect();
    let naive =
        all.first().map(|&x| Exponents { least: big(x), period: all.get(1).map(|next| big(next - x)) });
    let found = Logarithm::of(&big(a), &big(b), &units(n), SPLIT, 1 << 20).unwrap().found;
    assert_eq!(found, naive, "{a}^x ≡ {b} mod {n}");
}

#[test]
fn every_small_logarithm() {
    for n in (1..=36).chain([40, 48, 64]) {
        (0..n * n).for_each(|both| assert_logarithm(both / n, both % n, n));
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn logarithms_modulo_several_prime_powers(
        twos in 0..8u32, threes in 0..5u32, rest in prop::sample::select(vec![1u64, 5, 25, 49, 61]),
        a: u32, b: u32, x in 0..500usize, is_planted: bool,
    ) {
        let n = (rest << twos) * 3u64.pow(threes);
        let a = u64::from(a) % n;
        assert_logarithm(a, if is_planted { powers(a, n).nth(x).unwrap() } else { u64::from(b) % n }, n);
    }

    #[test]
    fn repeated_squaring(a in -500..500i64, exponent in 1..3000usize, n in 1..500u64) {
        let last = Squaring::rows(&big(a), &big(exponent), &big(n)).pop().unwrap().product;
        prop_assert_eq!(last, powers(a.rem_euclid(n as i64) as u64, n).nth(exponent).map(big));
    }

    #[test]
    fn a_cycle_closes_at_the_first_repetition(a in 0..60u64, n in 1..60u64) {
        let (listed, start) = cycle(&big(a), &big(n), 60).unwrap();
        let naive: Vec<BigInt> = powers(a % n, n).take(listed.len() + 1).map(big).collect();
        prop_assert_eq!(&listed[..], &naive[..listed.len()]);
        prop_assert_eq!(&naive[listed.len()], &listed[start]);
        prop_assert!((1..listed.len()).all(|end| !listed[..end].contains(&listed[end])));
    }

    #[test]
    fn every_law_keeps_the_symbols_value(top in -90_000..90_000i64, half in 0..40_000u32, may_factor: bool) {
        let (top, bottom) = (big(top), big(2 * half + 1));
        let value = |Symbols { sign, factors }: &Symbols| {
            factors.iter().map(|symbol| jacobi(&symbol.top, &symbol.bottom)).product::<i8>() * sign
        };
        let steps: Vec<_> = symbol_steps(Symbol { top: top.clone(), bottom: bottom.clone() }, may_factor).collect();
        prop_assert!(steps.iter().all(|step| value(&step.whole) == jacobi(&top, &bottom)));
        prop_assert!(steps.iter().all(|step| value(&step.outcome) == jacobi(&step.subject.top, &step.subject.bottom)));
        prop_assert!(steps.last().unwrap().whole.factors.is_empty());
    }
}

#[test]
fn a_large_prime_of_the_order_is_refused_unless_there_is_no_solution_anyway() {
    let solve = |b: u32| Logarithm::of(&big(4), &big(b), &units(2039), SPLIT, 1000).map(|all| all.found);
    assert_eq!(solve(9), Err(Unsolved::LargeFactor(big(1019))));
    assert_eq!(solve(2038), Ok(None));
}

#[test]
fn symbols_squares_and_square_roots_modulo_small_primes() {
    for p in primes_below(300).into_iter().skip(1).map(|p| p as usize).chain([641, 769]) {
        let listed = squares(p);
        for a in 1..p {
            let is_square = (1..p).any(|x| x * x % p == a);
            let steps = symbol_steps(Symbol { top: big(a), bottom: big(p) }, true);
            let above = gauss_multiples(&big(a), p).iter().filter(|&&multiple| 2 * multiple > p).count();
            assert_eq!(
                [listed.contains(&a), steps.last().unwrap().whole.sign == 1, above % 2 == 0],
                [is_square; 3]
            );
            for way in [SquareRoot::of, SquareRoot::by_powers].iter().filter(|_| is_square) {
                assert_eq!(way(&big(a), &big(p)).root.pow(2) % p, big(a), "√{a} mod {p}");
            }
        }
    }
}

#[test]
fn factorials() {
    let naive = |count: usize, n: usize| (1..=count).fold(1 % n, |so_far, next| so_far * next % n);
    for n in (1..140).chain([1024, 1031]) {
        (0..600)
            .step_by(17)
            .for_each(|count| assert_eq!(factorial_mod(count, &big(n)), big(naive(count, n))));
        if let [prime @ PrimePower { k, .. }] = &units(n as u64).primes[..] {
            assert_eq!(
                first_vanishing_factorial(prime),
                big((0..).find(|&count| naive(count, n) == 0).unwrap())
            );
            for gap in (0..n).filter(|_| *k == 1) {
                assert_eq!(Wilson::of(gap, &big(n)).value, big(naive(n - 1 - gap, n)));
            }
        }
    }
}

#[test]
fn the_roots_of_a_binomial_are_counted() {
    for q in [2u64, 4, 8, 16, 64, 3, 27, 25, 13, 49] {
        for (e, c) in (1..50).flat_map(|e| (1..q).map(move |c| (e, c))).filter(|(_, c)| c.gcd(&q) == 1) {
            let naive = (0..q).filter(|&x| powers(x, q).nth(e) == Some(c)).count();
            assert_eq!(
                LocalCount::of(&big(e), &big(c), &units(q).primes[0]).count,
                big(naive),
                "x^{e} ≡ {c} mod {q}"
            );
        }
    }
}

#[test]
fn there_is_a_table_of_indices_just_to_a_primitive_root() {
    for n in 3..70u64 {
        let phi = (1..n).filter(|a| a.gcd(&n) == 1).count() as u64;
        for g in 0..n {
            let table = Indices::to_base(&big(g), &big(n));
            assert_eq!(table.is_some(), g.gcd(&n) == 1 && order(g, n) == phi, "{g} mod {n}");
            assert!(table.is_none_or(|table| table.of(&big(powers(g, n).nth(7).unwrap())) == big(7 % phi)));
        }
    }
}
