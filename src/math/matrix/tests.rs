use super::*;
use crate::math::arith::Fraction;
use crate::math::testing::*;
use fastrand::Rng;
use num_bigint::BigInt;

fn random(rng: &mut Rng, rows: usize, columns: usize) -> Matrix<Fraction> {
    let (bits, most) = ([1, 2, 7, 30, 220][rng.usize(..5)], [1, 1, 12][rng.usize(..3)]);
    Matrix::from_fn(rows, columns, |_, _| Fraction::new(random_integer(rng, bits), big(rng.u8(1..=most))))
}

fn naive_product(a: &Matrix<Fraction>, b: &Matrix<Fraction>) -> Matrix<Fraction> {
    Matrix::from_fn(a.rows, b.columns, |i, j| {
        (0..a.columns).fold(Fraction::whole(big(0)), |sum, k| sum.plus(&a.at(i, k).times(b.at(k, j))))
    })
}

fn random_prime(rng: &mut Rng) -> Option<BigInt> {
    [None, None, Some(big(2)), Some(big(7)), Some((big(1) << 61) - 1)][rng.usize(..5)].clone()
}

#[test]
fn a_system_is_solved_exactly_or_proved_singular() {
    let mut rng = Rng::with_seed(42);
    let mut outcomes = [0; 3];
    for _ in 0..500 {
        let (size, columns) = (rng.usize(1..6), rng.usize(1..4));
        let rank = size - usize::from(rng.u8(..5) == 0);
        let a = if rank < size {
            naive_product(&random(&mut rng, size, rank), &random(&mut rng, rank, size))
        } else {
            random(&mut rng, size, size)
        };
        let b = if rng.bool() { Matrix::identity(size) } else { random(&mut rng, size, columns) };
        let system = System::new(&a, &b);
        let solved = match system.solve(random_prime(&mut rng).as_ref()) {
            Ok(solved) => solved,
            Err(Unsolvable::UnluckyPrime(other)) => {
                outcomes[0] += 1;
                system.solve(Some(&other)).unwrap()
            }
            Err(Unsolvable::Singular(v)) => {
                outcomes[1] += 1;
                let v = Matrix::from_fn(size, 1, |i, _| Fraction::whole(v[i].clone()));
                assert!(
                    !v.entries.iter().all(Fraction::is_zero)
                        && naive_product(&a, &v).entries.iter().all(Fraction::is_zero)
                );
                continue;
            }
        };
        outcomes[2] += 1;
        let x = solved.fractions();
        assert_eq!(naive_product(&a, &x), b);
        assert_eq!(x, x.map(|entry| Fraction::new(entry.numerator.clone(), entry.denominator.clone())));
    }
    assert!(outcomes.iter().all(|&count| count > 30), "{outcomes:?}");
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

#[test]
fn hensel_codes_agree_with_fractions() {
    let mut rng = Rng::with_seed(43);
    for _ in 0..200 {
        let (rows, inner, columns) = (rng.usize(1..5), rng.usize(1..5), rng.usize(1..5));
        let (a, b, c) =
            (random(&mut rng, rows, inner), random(&mut rng, rows, inner), random(&mut rng, inner, columns));
        let prime = random_prime(&mut rng);
        let combine = |how, right| {
            Coded::combine(how, &a, right, prime.as_ref())
                .or_else(|other| Coded::combine(how, &a, right, Some(&other)))
                .unwrap()
                .result
        };
        assert_eq!(
            combine(Combination::Sum, &b),
            Matrix::from_fn(rows, inner, |i, j| a.at(i, j).plus(b.at(i, j)))
        );
        assert_eq!(
            combine(Combination::Difference, &b),
            Matrix::from_fn(rows, inner, |i, j| a.at(i, j).plus(&b.at(i, j).negated()))
        );
        assert_eq!(combine(Combination::Product, &c), naive_product(&a, &c));
    }
}

#[test]
fn the_longest_sum_of_full_words_does_not_overflow() {
    let full: BigInt = (big(1) << 54) - 1;
    let (row, column) =
        (Matrix::from_fn(1, 256, |_, _| full.clone()), Matrix::from_fn(256, 1, |_, _| -&full));
    assert_eq!(super::product::Sliced::new(&row).times(&column).entries, [&full * &full * -256]);
}
