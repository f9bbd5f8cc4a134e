use super::*;
use crate::math::arith::{gcd, random_below};
use crate::math::matrix::Matrix;
use crate::math::sorting::Sorted;
use crate::math::testing::{Tally, big, config, moduli};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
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
        let line = IntegerFamily::of_line([&big(a), &big(b), &big(c)], &bezout);
        let least = (0..30).find_map(on_line).map(|it| it.map(big).to_vec());
        prop_assert_eq!(line.as_ref().map(|line| line.start.clone()), least);
        if let Some(line) = line {
            let bounds = Interval { from: Some(big(from)), to: Some(big(40)) };
            let range = line.range(&[bounds.clone(), bounds]);
            let tried = (from..=40).filter_map(on_line).filter(|[_, y]| (from..=40).contains(y));
            prop_assert_eq!(range.count(), Some(tried.count().into()));
        }
    });
}

/// The t with start + t·steps = x, by Cramer's rule on a minor that is not 0. It takes at most two steps.
fn is_reached(family: &IntegerFamily, x: &[BigInt]) -> bool {
    let gap: Vec<BigInt> = x.iter().zip(&family.start).map(|(x, start)| x - start).collect();
    let minor = |u: &[BigInt], v: &[BigInt], i: usize| &u[i] * &v[(i + 1) % 3] - &u[(i + 1) % 3] * &v[i];
    let t = match &family.steps[..] {
        [] => Vec::new(),
        [u] => vec![(0..3).find(|&i| u[i] != big(0)).map(|i| &gap[i] / &u[i]).unwrap()],
        [u, v] => {
            let i = (0..3).find(|&i| minor(u, v, i) != big(0)).expect("the steps are independent");
            vec![minor(&gap, v, i) / minor(u, v, i), minor(u, &gap, i) / minor(u, v, i)]
        }
        _ => unreachable!("the first equation has an unknown"),
    };
    (0..3).all(|i| family.steps.iter().zip(&t).map(|(step, t)| &step[i] * t).sum::<BigInt>() == gap[i])
}

#[test]
fn equations_in_integers_have_the_solutions_that_trial_finds() {
    let entry = || (-6i64..7, prop::sample::select(vec![1, 1, 2, 3])).prop_map(|(a, b)| big(a * b));
    let equations =
        vec(vec(entry(), 4), 1..4).prop_filter("no unknown", |rows| rows[0][..3] != [0; 3].map(big));
    let side = Interval { from: Some(big(-4)), to: Some(big(4)) };
    let cube: Rows =
        tuples_below(&[9; 3].map(big)).iter().map(|x| x.iter().map(|x| x - 4).collect()).collect();
    let [impossible, changed, counted, sliced] = [(); 4].map(|()| Tally::default());
    proptest!(config(1000), |(rows in equations)| {
        let has = |x: &[BigInt]| rows.iter().all(|row| solves(row, x, &big(0)));
        let tried: Vec<&Vec<BigInt>> = cube.iter().filter(|x| has(x)).collect();
        let IntegerSystem { stages, family } = IntegerSystem::solve(&rows, 3, usize::MAX, 200).unwrap();
        stages.unwrap().iter().flat_map(|it| &it.substitutions).any(|it| it.has_new_unknown()).then(|| changed.add());
        let Some(family) = family else {
            prop_assert!(tried.is_empty());
            // By Smith's form, a modulus that every minor properly divides shows it too.
            let n = minors(&rows);
            prop_assert!(LinearSystem::solve(&rows, 3, &n).family.is_none());
            impossible.add();
            return Ok(());
        };
        let family = match family.with_smaller_start() {
            Some((moved, old)) => {
                prop_assert_eq!(moved.at(&big(5)), family.at(&(&old[0] + &old[1] * 5)));
                moved
            }
            None => family,
        };
        prop_assert!(has(&family.start));
        for step in &family.steps {
            prop_assert!(has(&step.iter().zip(&family.start).map(|(a, b)| a + b).collect::<Vec<_>>()));
        }
        prop_assert!(tried.iter().all(|x| is_reached(&family, x)));
        if family.steps.len() < 2 {
            prop_assert_eq!(family.range(&vec![side.clone(); 3]).count(), Some(tried.len().into()));
            (!tried.is_empty()).then(|| counted.add());
        } else {
            let cases = Cases::of(&family, &vec![side.clone(); 3], 10_000).unwrap();
            let found: Rows = cases.each.iter().flat_map(|it| it.line.points(&it.range, 729).unwrap()).collect();
            prop_assert_eq!(cases.count(), tried.len().into());
            prop_assert!(found.sorted().iter().eq(tried));
            sliced.add();
        }
    });
    [impossible, changed, counted, sliced].iter().for_each(|tally| tally.assert_at_least(30));
}

/// Twice the product of the minors that are not 0.
fn minors(rows: &Rows) -> BigInt {
    let chosen = |count: usize, mask: usize| (0..count).filter(|i| mask >> i & 1 == 1).collect::<Vec<_>>();
    let mut all = big(2);
    for (across, down) in (1..16).flat_map(|across| (1..1 << rows.len()).map(move |down| (across, down))) {
        let (columns, lines) = (chosen(4, across), chosen(rows.len(), down));
        if columns.len() == lines.len() {
            let square = Matrix::from_fn(lines.len(), lines.len(), |i, j| rows[lines[i]][columns[j]].clone());
            let cofactors = adjugate(&square);
            let minor: BigInt = (0..lines.len()).map(|j| square.at(0, j) * cofactors.at(j, 0)).sum();
            all *= minor.abs().max(big(1));
        }
    }
    all
}
