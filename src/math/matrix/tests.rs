use super::*;
use crate::math::arith::Fraction;
use crate::math::testing::strategies::{integer, narrowed};
use crate::math::testing::*;
use num_bigint::BigInt;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const MOST_ROWS: usize = 5;
const MOST_BITS: usize = 220;

/// A square of the largest size, for [`corner`] to cut down. Two in three are whole.
fn largest_matrix() -> impl Strategy<Value = Matrix<Fraction>> {
    let entries = vec((integer(MOST_BITS), 1..=12u8), MOST_ROWS * MOST_ROWS);
    (select(&[1, 2, 7, 30, MOST_BITS]), prop::bool::weighted(1.0 / 3.0), entries).prop_map(
        |(bits, fractional, entries)| {
            Matrix { rows: MOST_ROWS, columns: MOST_ROWS, entries }.map(|(numerator, denominator)| {
                let denominator = if fractional { *denominator } else { 1 };
                Fraction::new(narrowed(numerator, MOST_BITS, bits), big(denominator))
            })
        },
    )
}

fn corner(matrix: &Matrix<Fraction>, rows: usize, columns: usize) -> Matrix<Fraction> {
    Matrix::from_fn(rows, columns, |i, j| matrix.at(i, j).clone())
}

fn naive_product(a: &Matrix<Fraction>, b: &Matrix<Fraction>) -> Matrix<Fraction> {
    Matrix::from_fn(a.rows, b.columns, |i, j| {
        (0..a.columns).fold(Fraction::whole(big(0)), |sum, k| sum.plus(&a.at(i, k).times(b.at(k, j))))
    })
}

fn prime() -> impl Strategy<Value = Option<BigInt>> {
    select(vec![None, None, Some(big(2)), Some(big(7)), Some((big(1) << 61) - 1)])
}

prop_compose! {
    /// A and B. One A in five is made singular, and half of the B are the identity.
    fn sides()(
        size in 1..=MOST_ROWS,
        columns in 1..=3usize,
        right_factor in prop::option::weighted(0.2, largest_matrix()),
        b in prop::option::of(largest_matrix()),
        a in largest_matrix(),
    ) -> (Matrix<Fraction>, Matrix<Fraction>) {
        let a = match right_factor {
            Some(right) => naive_product(&corner(&a, size, size - 1), &corner(&right, size - 1, size)),
            None => corner(&a, size, size),
        };
        (a, b.map_or_else(|| Matrix::identity(size), |b| corner(&b, size, columns)))
    }
}

#[test]
fn a_system_is_solved_exactly_or_proved_singular() {
    let solvable = Tally::default();
    let unlucky = Tally::default();
    let singular = Tally::default();
    proptest!(config(500), |((a, b) in sides(), prime in prime())| {
        let system = System::new(&a, &b);
        let solved = match system.solve(prime.as_ref()) {
            Ok(solved) => solved,
            Err(Unsolvable::UnluckyPrime(other)) => {
                unlucky.add();
                system.solve(Some(&other)).unwrap()
            }
            Err(Unsolvable::Singular(v)) => {
                singular.add();
                let v = Matrix::from_fn(a.rows, 1, |i, _| Fraction::whole(v[i].clone()));
                prop_assert!(!v.entries.iter().all(Fraction::is_zero));
                prop_assert!(naive_product(&a, &v).entries.iter().all(Fraction::is_zero));
                return Ok(());
            }
        };
        solvable.add();
        let x = solved.fractions();
        prop_assert_eq!(naive_product(&a, &x), b);
        prop_assert_eq!(x.map(|entry| Fraction::new(entry.numerator.clone(), entry.denominator.clone())), x);
    });
    solvable.assert_at_least(300);
    unlucky.assert_at_least(40);
    singular.assert_at_least(100);
}

#[test]
fn a_determinant_made_of_the_first_primes_tried_is_not_taken_for_zero() {
    for determinant in [big(5 * 7 * 11 * 13), big(134_217_689u64 * 134_217_649) << 200] {
        let a = Matrix {
            rows: 2,
            columns: 2,
            entries: [big(1), big(1), big(1), &determinant + 1].map(Fraction::whole).to_vec(),
        };
        assert_eq!(System::new(&a, &Matrix::identity(2)).solve(None).unwrap().denominator, determinant);
    }
}

prop_compose! {
    /// A, B and C, of sizes that fit A + B and A·C.
    fn operands()(
        [rows, inner, columns] in prop::array::uniform3(1..=4usize),
        [a, b, c] in [largest_matrix(), largest_matrix(), largest_matrix()],
    ) -> [Matrix<Fraction>; 3] {
        [corner(&a, rows, inner), corner(&b, rows, inner), corner(&c, inner, columns)]
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn hensel_codes_agree_with_fractions([a, b, c] in operands(), prime in prime()) {
        let combine = |how, right| {
            let attempt = |prime: Option<&BigInt>| {
                Coded::combine(how, [&a, right], Bounds::of_combination(how, &a, right), prime)
            };
            attempt(prime.as_ref()).or_else(|other| attempt(Some(&other))).unwrap().result
        };
        let sum = Matrix::from_fn(a.rows, a.columns, |i, j| a.at(i, j).plus(b.at(i, j)));
        let difference = Matrix::from_fn(a.rows, a.columns, |i, j| a.at(i, j).plus(&b.at(i, j).negated()));
        prop_assert_eq!(combine(Combination::Sum, &b), sum);
        prop_assert_eq!(combine(Combination::Difference, &b), difference);
        prop_assert_eq!(combine(Combination::Product, &c), naive_product(&a, &c));
    }
}

#[test]
fn the_longest_sum_of_full_words_does_not_overflow() {
    let full: BigInt = (big(1) << 54) - 1;
    let (row, column) =
        (Matrix::from_fn(1, 256, |_, _| full.clone()), Matrix::from_fn(256, 1, |_, _| -&full));
    assert_eq!(super::product::Sliced::new(&row).times(&column).entries, [&full * &full * -256]);
}
