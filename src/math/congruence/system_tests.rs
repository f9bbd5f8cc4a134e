//! Systems and sparse polynomials against brute force.

use super::tests::solve;
use super::*;
use crate::math::arith::{Base, factorise, lcm};
use crate::math::poly::{AnyPoly, Monomial, Poly, Sparse, SparseLimits};
use crate::math::testing::{strategies::*, *};
use num_bigint::BigInt;
use proptest::{collection::vec, prelude::*, sample::select, test_runner::TestRunner};

fn members(set: &SolutionSet) -> Vec<BigInt> {
    set.listed(1_000_000).unwrap()
}

#[test]
fn a_system_has_the_solutions_that_all_its_congruences_share() {
    let solved = Tally::default();
    let clashed = Tally::default();
    let congruence = (planting(), select(&[2, 3]), select(&[1i64, 2, 3, 4, 5, 6, 8, 9, 12, 15, 18, 20, 24]));
    let check = |parts: Vec<(Planting, i64, i64)>| {
        let roots: Vec<Vec<i64>> = parts.iter().map(|(f, p, n)| naive_roots(&f.at(*p), *n)).collect();
        let n: i64 = parts.iter().fold(big(1), |all, (.., n)| lcm(&all, &big(*n))).try_into().unwrap();
        let shared = |which: &[usize]| -> Vec<BigInt> {
            (0..n).filter(|x| which.iter().all(|&i| roots[i].contains(&(x % parts[i].2)))).map(big).collect()
        };
        let system = System::of(parts.iter().map(|(f, p, n)| solve(&f.at(*p), *n, 1)).collect());
        let expected = shared(&Vec::from_iter(0..parts.len()));
        prop_assert_eq!((&system.all.n, members(&system.all)), (&big(n), expected.clone()));
        prop_assert_eq!(system.conflict.is_empty(), !expected.is_empty());
        if expected.is_empty() {
            prop_assert!(shared(&system.conflict).is_empty());
            for spared in &system.conflict {
                let others: Vec<usize> =
                    system.conflict.iter().copied().filter(|other| other != spared).collect();
                prop_assert!(!shared(&others).is_empty());
            }
        }
        match system.conflict.len() {
            0 => solved.add(),
            1 => {}
            _ => clashed.add(),
        }
        Ok(())
    };
    TestRunner::new(config(800)).run(&vec(congruence, 2..5), check).unwrap();
    solved.assert_at_least(100);
    clashed.assert_at_least(20);
}

#[test]
fn three_congruences_can_clash_although_no_two_do() {
    let each = [[0, -1, 1], [2, -3, 1], [0, -2, 1]].map(|f| solve(&poly(&f), 3, 1));
    assert_eq!(System::of(each.into()).conflict, [0, 1, 2]);
}

proptest! {
    #![proptest_config(config(1000))]

    #[test]
    fn two_classes_meet_in_what_they_share(a in 0..40i64, m in 1..40i64, b in 0..40i64, n in 1..40i64) {
        let class = |x: i64, modulus: i64| Class { residue: big(x % modulus), modulus: big(modulus) };
        let shared: Vec<i64> = (0..m * n).filter(|x| (x - a) % m == 0 && (x - b) % n == 0).collect();
        let expected = shared.first().map(|&least| class(least, m * n / shared.len() as i64));
        prop_assert_eq!(Meeting::of(&class(a, m), &class(b, n)).class, expected);
    }
}

fn sparse() -> impl Strategy<Value = Sparse> {
    let exponent = prop_oneof![
        (0..9).prop_map(|e: i32| big(e)),
        natural(17),
        natural(200),
        natural(12).prop_map(|e| e * 2520)
    ];
    let term = (exponent, -12..=12i64).prop_map(|(exponent, c)| Monomial { exponent, coefficient: big(c) });
    vec(term, 1..5).prop_map(Sparse::new)
}

proptest! {
    #![proptest_config(config(600))]

    /// A low limit on the degree sends small primes down every way of finding the roots mod p.
    #[test]
    fn a_sparse_polynomial_has_the_roots_that_trying_finds(
        f in sparse(),
        n in select(&[256i64, 243, 125, 343, 169, 101, 211, 360, 421, 2]),
        degree in select(&[2, 5000]),
    ) {
        let value = |x: i64| -> BigInt {
            f.terms().iter().map(|term| &term.coefficient * big(x).modpow(&term.exponent, &big(n))).sum::<BigInt>() % n
        };
        let limits = SparseLimits { degree, roots: 1000, trials: 10_000, effort: 1 << 20 };
        let all = Solutions::solve_sparse(&f, factorise(&[(big(n), 1)], 1 << 24, 100).unwrap(), limits).unwrap();
        prop_assert_eq!(members(&all), (0..n).filter(|&x| value(x) == big(0)).map(big).collect::<Vec<_>>());
    }

    #[test]
    fn a_sparse_polynomial_behaves_as_its_dense_twin(
        f in polynomial(0..=12, 4),
        x in -30..30i64,
        j in 1..4usize,
        k in 1..12usize,
    ) {
let twin = Sparse::new(f.monomials());
let base = Base::new(big(3));
let x = big(x);
        let reduced = |g: Poly| g.map(|c| base.reduce(c, k));
        prop_assert_eq!(reduced(twin.zoom(&x, j, &base, k)), reduced(f.zoom(&x, j, &base, k)));
        prop_assert_eq!(twin.exact_value(&x, 1000), Some(naive_value(&f, &x)));
        prop_assert_eq!(twin.derivative_over(1).monomials(), f.derivative().monomials());
    }
}
