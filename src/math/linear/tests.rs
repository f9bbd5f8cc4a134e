use super::*;
use crate::math::arith::{gcd, random_below};
use crate::math::matrix::Matrix;
use crate::math::testing::{Tally, big, config, moduli};
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::{collection::vec, prelude::*};

fn solves(row: &[BigInt], x: &[BigInt], n: &BigInt) -> bool {
    (row.iter().zip(x).map(|(a, x)| a * x).sum::<BigInt>() - &row[x.len()]).is_multiple_of(n)
}

/// Its entries often share factors with the modulus.
fn system() -> impl Strategy<Value = (Rows, usize, BigInt)> {
    let entry = || (-9i64..10, prop::sample::select(vec![1, 1, 2, 3, 4, 6])).prop_map(|(a, b)| big(a * b));
    let modulus = prop::sample::select(vec![1, 2, 4, 5, 6, 7, 8, 9, 12, 16, 18, 30]);
    (1usize..4, modulus).prop_flat_map(move |(unknowns, n)| {
        let unknowns = if n > 12 { unknowns.min(2) } else { unknowns };
        vec(vec(entry(), unknowns + 1), 0..5).prop_map(move |rows| (rows, unknowns, big(n)))
    })
}

#[test]
fn a_system_has_the_solutions_that_trial_finds() {
    let [mixed, annihilated, impossible] = [(); 3].map(|()| Tally::default());
    proptest!(config(4000), |((rows, unknowns, n) in system())| {
        let mut tried = tuples_below(&vec![n.clone(); unknowns]);
        tried.retain(|x| rows.iter().all(|row| solves(row, x, &n)));
        let solved = LinearSystem::solve(&rows, unknowns, &n);
        prop_assert_eq!(solved.count(), tried.len().into());
        prop_assert_eq!(solved.solutions(usize::MAX), Some(tried));
        for (_, operation) in &solved.echelon.operations {
            match operation {
                Operation::Scale { unit, .. } => prop_assert_eq!(gcd(unit, &n), big(1)),
                Operation::Mix { .. } => mixed.add(),
                Operation::Annihilate { .. } => annihilated.add(),
                _ => {}
            }
        }
        solved.family.is_none().then(|| impossible.add());
    });
    [mixed, annihilated, impossible].iter().for_each(|tally| tally.assert_at_least(50));
}

#[test]
fn a_planted_solution_is_found_for_a_modulus_of_any_size() {
    let rng = &mut fastrand::Rng::with_seed(1);
    for n in moduli() {
        let x: Vec<BigInt> = (0..5).map(|_| random_below(rng, &n)).collect();
        let row = |scale: u8| {
            let mut row: Vec<BigInt> = (0..5).map(|_| random_below(rng, &n) * scale).collect();
            row.push(row.iter().zip(&x).map(|(a, x)| a * x).sum());
            row
        };
        let rows: Rows = [6, 10, 15, 1].map(row).into();
        let family = LinearSystem::solve(&rows, 5, &n).family.unwrap();
        let found = family.at(&family.ranges.iter().map(|range| range - 1).collect::<Vec<_>>());
        assert!(rows.iter().all(|row| solves(row, &found, &n)), "{n}");
    }
}

#[test]
fn an_elimination_in_double_words_agrees_with_its_replay_in_long_integers() {
    let modulus =
        prop_oneof![1u64 << 32..1 << 34, 1u64 << 32.., (1u64 << 63) - 9..(1 << 63) + 3, u64::MAX - 9..];
    proptest!(config(200), |(n in modulus, rows in vec(vec(any::<i128>(), 4), 3))| {
        let rows: Rows = rows.iter().map(|row| row.iter().map(|&x| x.into()).collect()).collect();
        let echelon = Echelon::of_system(&rows, 3, &n.into());
        let mut replayed: Rows = rows.iter().map(|row| row.iter().map(|x| x.mod_floor(&n.into())).collect()).collect();
        prop_assert_eq!(&echelon.given, &replayed);
        echelon.replay(|_, _, _, after| replayed = after.clone());
        prop_assert_eq!(echelon.rows, replayed);
    });
}

#[test]
fn a_matrix_has_an_inverse_just_when_its_determinant_is_a_unit() {
    let square = (1usize..5).prop_flat_map(|size| (Just(size), vec(-20i64..20, size * size)));
    let inverted = Tally::default();
    proptest!(config(1500), |((size, entries) in square, n in 1i64..40)| {
        let a = Matrix::from_fn(size, size, |i, j| big(entries[i * size + j]));
        let n = big(n);
        let scalar = |c: &BigInt| Matrix::from_fn(size, size, |i, j| (c * u8::from(i == j)).mod_floor(&n));
        let Division { determinant, quotient, .. } = Division::of(&a, &scalar(&big(1)), &n);
        prop_assert_eq!(product_mod(&a, &adjugate(&a), &n), scalar(&determinant));
        prop_assert_eq!(quotient.is_some(), gcd(&determinant, &n) == big(1));
        if let Some(inverse) = quotient {
            prop_assert_eq!(product_mod(&a, &inverse, &n), scalar(&big(1)));
            inverted.add();
        }
    });
    inverted.assert_at_least(500);
}

#[test]
fn a_line_has_the_integer_points_that_trial_finds() {
    let coefficient =
        || (1i64..30, any::<bool>()).prop_map(|(size, is_negative)| if is_negative { -size } else { size });
    proptest!(config(2000), |(a in coefficient(), b in coefficient(), c in -60i64..60, from in -9i64..9)| {
        let bezout = Bezout::of(&big(a), &big(b));
        prop_assert_eq!(&bezout.gcd, &big(a.gcd(&b)));
        prop_assert_eq!(&bezout.factors[0] * a + &bezout.factors[1] * b, big(a.gcd(&b)));
        let on_line = |x: i64| ((c - a * x) % b == 0).then(|| [x, (c - a * x) / b]);
        let line = IntegerLine::of([&big(a), &big(b), &big(c)], &bezout);
        prop_assert_eq!(line.as_ref().map(|line| line.start.clone()), (0..30).find_map(on_line).map(|it| it.map(big)));
        if let Some(line) = line {
            let bounds = Interval { from: Some(big(from)), to: Some(big(40)) };
            let range = line.within(0, &bounds).meet(&line.within(1, &bounds));
            let tried = (from..=40).filter_map(on_line).filter(|[_, y]| (from..=40).contains(y));
            prop_assert_eq!(range.count(), Some(tried.count().into()));
        }
    });
}
