use super::*;
use crate::math::arith::{Base, Fraction, gcd};
use crate::math::testing::*;
use num_bigint::BigInt;
use proptest::prelude::*;
use proptest::sample::select;

fn fraction(numerator: i64, denominator: i64) -> Fraction {
    Fraction::new(big(numerator), big(denominator))
}

fn expand(x: &Fraction, p: i64) -> Expansion {
    Expansion::of(x.clone(), Base::new(big(p)), 100_000, 1 << 24, 1000)
}

fn roots(a: i64, p: i64, digits: usize) -> SquareRoots {
    SquareRoots::of(&fraction(a, 1), Base::new(big(p)), digits)
}

/// One in twenty is zero.
fn small_fraction() -> impl Strategy<Value = Fraction> {
    (prop_oneof![1 => Just(0), 19 => -3000..3000i64], 1..150i64).prop_map(|(a, b)| fraction(a, b))
}

fn small_prime() -> impl Strategy<Value = i64> {
    select(&[2, 3, 5, 13])
}

#[test]
fn square_roots_are_the_residues_that_keep_lifting() {
    for (p, digits, deeper) in [(2i64, 4, 14), (3, 3, 9), (5, 2, 6), (7, 2, 5)] {
        for a in (-130..130).filter(|&a| a != 0) {
            let mut naive: Vec<BigInt> = naive_roots(&poly(&[-a, 0, 1]), p.pow(deeper))
                .iter()
                .map(|x| big(x % p.pow(digits)))
                .collect();
            let mut found = roots(a, p, digits as usize).roots();
            for list in [&mut naive, &mut found] {
                list.sort();
                list.dedup();
            }
            assert_eq!(found, naive, "√{a} in Z_{p}");
        }
    }
    let of_fraction = SquareRoots::of(&fraction(25, 9), Base::new(big(5)), 6);
    assert!(of_fraction.roots().contains(&fraction(5, 3).residue(&of_fraction.base, 6)));
    assert_eq!(
        SquareRoots::of(&fraction(1, 25), Base::new(big(5)), 6).obstacle,
        Some(Obstacle::NegativeValuation)
    );
}

#[test]
fn lang_nagell_and_newton_all_reach_the_same_root() {
    for (a, p) in [(-1, 5), (-6, 5), (-2, 3), (2, 7), (-7, 2), (17, 2), (3, 1009)] {
        let found = roots(a, p, 40);
        let base = &found.base;
        for root in 0..2 {
            for n in found.first_row()..=40 {
                let LangRow { x, next, .. } = found.row(root, n);
                assert_eq!(next, base.reduce(&found.unit_roots[root], n + 1));
                assert!(
                    p == 2 || base.reduce(&(&x + found.nagell_factor(&x, n) * (&x * &x - a)), n + 1) == next
                );
            }
            let mut x = Fraction::whole(found.row(root, found.first_row()).x);
            let iterates: Vec<_> = (0..).map_while(|steps| found.newton_after(root, steps)).collect();
            assert_eq!(iterates.last().map(|(_, digits)| *digits), Some(40));
            for (value, digits) in iterates {
                assert_eq!(x.residue(base, digits), value);
                x = x.plus(&fraction(a, 1).over(&x)).times(&fraction(1, 2));
            }
        }
    }
}

#[test]
fn langs_sequences() {
    let sequence = |b: i64, root| {
        let found = roots(-b, 5, 9);
        (1..=9).map(|n| found.row(root, n).x.to_string()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(sequence(1, 0), "2 7 57 182 2057 14557 45807 280182 280182");
    assert_eq!(sequence(1, 1), "3 18 68 443 1068 1068 32318 110443 1672943");
    assert_eq!(sequence(4, 0), "1 11 11 261 2136 2136 64636 220886 1392761");
    assert_eq!(sequence(4, 1), "4 14 114 364 989 13489 13489 169739 560364");
    assert_eq!(sequence(6, 0), "2 12 37 162 1412 10787 42037 354537 1526412");
}

#[test]
fn the_legible_rows_of_langs_table() {
    let line = |entry: LangEntry| {
        format!("{} {} {} {} {} {}", entry.p, entry.b, entry.x[0], entry.x[1], entry.z[0], entry.z[1])
    };
    let table: Vec<String> =
        lang_entries(big(3), big(1), 1).take_while(|entry| entry.p <= big(31)).map(line).collect();
    let legible = "\
        3 2 1 2 1 2,5 1 2 3 1 4,5 4 1 4 2 3,7 3 2 5 5 2,7 5 3 4 1 6,7 6 1 6 3 4,11 2 3 8 9 2,11 6 4 7 4 7,11 \
                   7 2 9 8 3,11 10 1 10 5 6,13 1 5 8 9 4,13 3 6 7 1 12,13 4 3 10 2 11,13 9 2 11 3 10,13 10 \
                   4 9 8 5,17 16 1 16 8 9,19 2 6 13 11 8,19 3 4 15 7 12,19 10 3 16 3 16,19 12 8 11 13 6,19 \
                   13 5 14 17 2,19 14 9 10 1 18,19 15 2 7 14 5,19 18 1 18 9 10,23 5 8 15 10 13,23 7 4 19 20 \
                   3,23 10 6 17 21 2,23 11 9 14 14 9,23 14 3 20 19 4,23 15 10 13 8 15,23 17 11 12 1 22,23 \
                   19 2 21 17 6,23 20 7 16 18 5,23 21 5 18 16 7,23 22 1 22 11 12,29 1 12 17 6 23,29 4 5 24 \
                   26 3,29 6 9 20 8 21,29 7 14 15 1 28,29 28 1 28 14 15,31 11 12 19 9 22,31 12 9 22 12 \
                   19,31 13 7 24 11 20,31 15 4 27 27 4,31 17 13 18 25 6,31 21 14 17 21 10,31 22 3 28 5 \
                   26,31 23 15 16 1 30,31 24 10 21 17 14,31 26 6 25 18 13,31 27 2 29 23 8,31 29 8 23 29 \
                   2,31 30 1 30 15 16";
    let missing: Vec<&str> = legible.split(',').filter(|row| !table.iter().any(|line| line == row)).collect();
    assert_eq!((table.len(), missing), (74, vec!["19 15 2 7 14 5"]), "the one misprint is 7 for 17");
    let backwards: Vec<String> = lang_entries(big(31), big(30), -1).map(line).collect();
    assert!(backwards.iter().rev().eq(&table));
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn expansions_agree_with_dividing_until_a_remainder_returns(
        x in small_fraction(),
        p in small_prime(),
    ) {
        let found = expand(&x, p);
        let Fraction { numerator: mut r, denominator: b } = found.unit.clone();
let mut seen = Vec::new();
let mut digits = Vec::new();
        while !seen.contains(&r) {
            let digit = (0..p).map(big).find(|digit| (&r - digit * &b) % p == big(0)).unwrap();
            seen.push(r.clone());
            r = (r - &digit * &b) / p;
            digits.push(digit);
        }
        let start = seen.iter().position(|old| *old == r).unwrap();
        prop_assert_eq!((found.preperiod, &found.period), (start, &Period::Listed(digits.len() - start)));
        prop_assert_eq!(&found.digits(start..digits.len()), &digits[start..]);
        let counted = Expansion::of(x.clone(), found.base.clone(), 0, 1 << 24, 1000);
        prop_assert_eq!(counted.period.length(), found.period.length());
        let written = Written { lowest: found.valuation, period: digits.split_off(start), leading: digits };
        prop_assert_eq!(written.exact(&found.base), Some(x));
    }
}

#[test]
fn a_long_period_is_counted_or_beyond_reach() {
    assert_eq!(expand(&fraction(1, 1_000_000_007), 5).period, Period::Counted(big(1_000_000_006)));
    let hard = Fraction::new(big(1), ((big(1) << 89) - 1) * ((big(1) << 107) - 1));
    assert_eq!(expand(&hard, 5).period, Period::Beyond(100_000));
}

#[test]
fn reconstruction_finds_the_small_fraction_or_nothing() {
    for modulus in [2, 8, 27, 125, 256, 343, 625] {
        let bound = i64::try_from(unique_bound(&big(modulus))).unwrap();
        for residue in 0..modulus {
            let pairs = (1..=bound).flat_map(|b| (-bound..=bound).map(move |a| (a, b)));
            let mut fitting = pairs
                .filter(|&(a, b)| (a - b * residue) % modulus == 0 && gcd(&big(b), &big(modulus)) == big(1));
            let naive = fitting.next().map(|(a, b)| fraction(a, b));
            assert_eq!(
                reconstruct(&big(residue), &big(modulus), &big(bound), &big(bound)),
                naive,
                "{residue} mod {modulus}"
            );
        }
    }
}

#[test]
fn digit_arithmetic_agrees_with_fractions_and_keeps_to_the_period_bounds() {
    let divisions = Tally::default();
    proptest!(config(400), |(x in small_fraction(), y in small_fraction(), p in small_prime())| {
            let base = Base::new(big(p));
            let mut operations = vec![Operation::Add, Operation::Subtract, Operation::Multiply];
            if !y.is_zero() {
                divisions.add();
                operations.push(Operation::Divide);
            }
            for operation in operations {
    let exact = operation.apply(&x, &y);
    let worked = Columns::of(operation, &x, &y, &base, 25);
                let digits: Vec<BigInt> = worked.columns.into_iter().map(|column| column.digit).collect();
                let [.., lowest] = worked.lowest;
                prop_assert_eq!(Written::value(&digits, &base), exact.shifted(&base, -lowest).residue(&base, 25));
                let [m, n, period] = [&x, &y, &exact].map(|z| expand(z, p).period.length().unwrap());
                let excess = operation.period_bound(&m, &n, &base, 1e6).map(|bound| bound % period);
                prop_assert_eq!(excess, (operation != Operation::Divide).then(|| big(0)), "{:?}", operation);
            }
        });
    divisions.assert_at_least(350);
}

#[test]
fn lus_examples() {
    let digits = |x: Fraction| {
        Written::value(&expand(&x, 5).digits(0..5).into_iter().rev().collect::<Vec<_>>(), &Base::new(big(10)))
    };
    assert_eq!([digits(fraction(1, 3)), digits(fraction(2, 3))], [big(23131), big(41313)]);
    // .100100… times .101010… has his period of 24, but the square of 1/24 breaks his bound of 8.
    assert_eq!(expand(&fraction(1, 124 * 24), 5).period, Period::Listed(24));
    assert_eq!(expand(&fraction(1, 576), 5).period, Period::Listed(48));
}
