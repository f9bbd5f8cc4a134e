use super::*;
use crate::math::arith::{Base, factorise, lcm, power};
use crate::math::linear::Rows;
use crate::math::testing::{Tally, big, config};
use num_bigint::BigInt;
use proptest::{collection::vec, prelude::*, sample::select};

const ROOMY: Bounds = Bounds { points: 1 << 20, branches: 20_000, work: 1 << 28 };

type Congruences = Vec<(Multivariate, BigInt)>;

fn polynomial(terms: &[(i64, &[usize])]) -> Multivariate {
    Multivariate::new(terms.iter().map(|(c, exponents)| (exponents.to_vec(), big(*c))).collect())
}

fn solve(congruences: &Congruences, unknowns: usize, bounds: Bounds) -> Result<Joined, (BigInt, Beyond)> {
    let n = congruences.iter().fold(big(1), |all, (_, n)| lcm(&all, n));
    Joined::solve(congruences, unknowns, &factorise(&[(n, 1)], 1 << 30, 1000).unwrap(), 1000, bounds)
}

/// The points mod q that solve each congruence, as far as q can tell.
fn by_trial(congruences: &Congruences, unknowns: usize, q: &BigInt) -> Rows {
    let small = |n: &BigInt| i64::try_from(n).unwrap();
    let each: Vec<_> = congruences
        .iter()
        .map(|(f, n)| {
            let terms: Vec<_> = f.terms().iter().map(|(exponents, c)| (exponents, small(&(c % q)))).collect();
            (terms, small(&crate::math::arith::gcd(n, q)))
        })
        .collect();
    let q = small(q);
    let point =
        |index: i64| (0..unknowns as u32).rev().map(|place| index / q.pow(place) % q).collect::<Vec<_>>();
    let solves = |x: &Vec<i64>| {
        let term = |(exponents, c): &(&Exponents, i64)| {
            x.iter().zip(*exponents).fold(*c, |all, (x, &e)| (0..e).fold(all, |all, _| all * x % q))
        };
        each.iter().all(|(terms, n)| terms.iter().map(term).sum::<i64>() % n == 0)
    };
    (0..q.pow(unknowns as u32)).map(point).filter(solves).map(|x| x.into_iter().map(big).collect()).collect()
}

/// Squares, products, multiples of p and congruences that follow from others make many of its points singular.
fn system() -> impl Strategy<Value = (Congruences, usize)> {
    select(vec![
        (1, 360),
        (2, 8),
        (2, 16),
        (2, 32),
        (2, 27),
        (2, 25),
        (2, 36),
        (2, 30),
        (2, 49),
        (3, 8),
        (3, 9),
        (3, 12),
    ])
    .prop_flat_map(|(unknowns, n): (usize, i64)| {
        let term = (vec(0usize..3, unknowns), -6i64..7, select(vec![1, 1, 1, 2, 3, 4]));
        let plain = vec(term, 1..4).prop_map(|terms| {
            Multivariate::new(terms.into_iter().map(|(e, a, b)| (e, big(a * b))).collect())
        });
        let divisors: Vec<i64> = (1..=n).filter(|d| n % d == 0).chain([n; 12]).collect();
        (vec((plain.clone(), plain, 0..6, select(divisors)), 1..4), Just(unknowns))
    })
    .prop_map(|(drawn, unknowns)| {
        let first = drawn[0].0.clone();
        let congruence = |(f, g, shape, n): (Multivariate, Multivariate, i32, i64)| match shape {
            0 => (f.times(&f), big(n)),
            1 => (f.times(&g), big(n)),
            2 => (first.times(&g), big(n)),
            _ => (f, big(n)),
        };
        (drawn.into_iter().map(congruence).collect(), unknowns)
    })
}

#[test]
fn a_system_has_the_solutions_that_trial_finds() {
    let [singular, composite, impossible] = [(); 3].map(|()| Tally::default());
    proptest!(config(4000), |((congruences, unknowns) in system())| {
        let joined = solve(&congruences, unknowns, ROOMY).unwrap();
        let tried = by_trial(&congruences, unknowns, &joined.n);
        prop_assert_eq!(&joined.count, &tried.len().into());
        prop_assert_eq!(joined.solutions(unknowns), Some(&tried).filter(|all| all.len() <= 1000));
        joined.parts.iter().any(|part| part.counting.branches.len() > 2).then(|| singular.add());
        (joined.parts.len() > 1).then(|| composite.add());
        if tried.is_empty() {
            let mut divisors = (1..).map(|q: i64| big(q)).filter(|q| &joined.n % q == big(0));
            let least = divisors.find(|q| by_trial(&congruences, unknowns, q).is_empty());
            prop_assert_eq!(Some(joined.parts[0].modulus()), least);
            impossible.add();
        }
    });
    [singular, composite, impossible].iter().for_each(|tally| tally.assert_at_least(300));
}

#[test]
fn the_least_modulus_with_no_solution_is_the_one_that_trial_finds() {
    let [beyond_a_prime, unobstructed] = [(); 2].map(|()| Tally::default());
    proptest!(config(500), |((congruences, unknowns) in system())| {
        let each: Vec<Multivariate> = congruences.into_iter().map(|(f, _)| f).collect();
        let has_none = |q: &u32| {
            let q = BigInt::from(*q);
            by_trial(&each.iter().map(|f| (f.clone(), q.clone())).collect(), unknowns, &q).is_empty()
        };
        let least = (1..=12).find(has_none);
        prop_assert_eq!(least_obstruction(&each, unknowns, 12, ROOMY), least);
        match least {
            Some(4 | 8 | 9) => beyond_a_prime.add(),
            None => unobstructed.add(),
            Some(_) => {}
        }
    });
    [beyond_a_prime, unobstructed].iter().for_each(|tally| tally.assert_at_least(10));
}

#[test]
fn each_level_of_the_lifting_has_the_solutions_that_trial_finds() {
    proptest!(config(500), |((congruences, unknowns) in system())| {
        for part in solve(&congruences, unknowns, ROOMY).unwrap().parts {
            let first = by_trial(&congruences, unknowns, part.base().p());
            let tree = LiftTree::of(&part.system, first, part.base(), usize::MAX, usize::MAX);
            prop_assert!(tree.is_whole(part.k));
            let root = &part.counting.branches[0];
            if part.k > 1 && part.is_undivided() {
                let smooth = tree.levels[0].iter().filter(|solution| solution.is_smooth).count();
                prop_assert_eq!(part.base().shift_up(&root.smooth_count, unknowns - root.active.len()), smooth.into());
            }
            for (m, level) in (1..).zip(&tree.levels) {
                for Solution { is_smooth, lift, .. } in level {
                    let Some(Lift { unfinished, in_t }) = lift else { continue };
                    let usual = unknowns.checked_sub(unfinished.len()).map(|free| part.base().power(free));
                    prop_assert_eq!(*is_smooth, usual.is_some_and(|usual| in_t.count() == *usual));
                }
                let mut points: Rows = level.iter().map(|solution| solution.point.clone()).collect();
                points.sort();
                prop_assert_eq!(points, by_trial(&congruences, unknowns, &part.base().power(m)));
            }
        }
    });
}

#[test]
fn high_powers_are_counted_without_listing() {
    let count = |each: &[Multivariate], p: i64, k: usize| {
        let unknowns = each[0].terms()[0].0.len();
        solve(&each.iter().map(|f| (f.clone(), power(&big(p), k))).collect(), unknowns, ROOMY).unwrap().count
    };
    // x has each valuation below k in φ(p^(k − v)) ways, and y then has p^v values.
    assert_eq!(count(&[polynomial(&[(1, &[1, 1])])], 2, 3000), power(&big(2), 2999) * 3002);
    let by_valuation = |v: usize| power(&big(5), 39 - v) * 4 * power(&big(5), (2 * v).min(40));
    let total = (0..40).map(by_valuation).sum::<BigInt>() + power(&big(5), 40);
    assert_eq!(count(&[polynomial(&[(1, &[2, 1])])], 5, 40), total);
    let circle = polynomial(&[(1, &[2, 0]), (1, &[0, 2]), (-1, &[0, 0])]);
    let implied = circle.times(&polynomial(&[(1, &[1, 0]), (2, &[0, 1])]));
    assert_eq!(count(&[circle, implied], 7, 25), power(&big(7), 24) * 8);
}

#[test]
fn a_count_past_a_limit_says_which() {
    let circle = polynomial(&[(1, &[2, 0]), (1, &[0, 2]), (-1, &[0, 0])]);
    let cause =
        |f: &Multivariate, n: BigInt, bounds| solve(&vec![(f.clone(), n)], 2, bounds).err().unwrap().1;
    assert_eq!(cause(&circle, big(1031), ROOMY), Beyond::Points(2));
    let doubled = circle.times(&circle);
    assert_eq!(cause(&doubled, power(&big(5), 40), Bounds { branches: 500, ..ROOMY }), Beyond::Branches);
    assert_eq!(cause(&doubled, power(&big(5), 40), Bounds { work: 1 << 16, ..ROOMY }), Beyond::Work);
}

#[test]
fn few_solutions_are_listed_for_a_long_modulus() {
    let each = [
        polynomial(&[(1, &[2, 0]), (1, &[0, 2]), (-3, &[0, 0])]),
        polynomial(&[(1, &[1, 1]), (-1, &[0, 0])]),
    ];
    let n = Base::new(big(11)).power(900).as_ref().clone();
    let joined = solve(&each.iter().map(|f| (f.clone(), n.clone())).collect(), 2, ROOMY).unwrap();
    let all = joined.solutions(2).unwrap();
    assert!(all.len() == 4 && all.iter().all(|x| each.iter().all(|f| f.value(x) % &n == big(0))));
}
