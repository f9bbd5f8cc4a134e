//! The written solution and the marking of answers, against brute force.

use super::tests::solve;
use super::*;
use crate::math::poly::Poly;
use crate::math::testing::{strategies::*, *};
use num_bigint::BigInt;
use proptest::{collection::vec, prelude::*, sample::Index, sample::select, test_runner::TestRunner};
use std::{collections::BTreeSet, iter::successors};

fn naive_lifts(f: &Poly, p: i64, x: i64, m: usize) -> Vec<BigInt> {
    let stride = p.pow(m as u32);
    naive_roots(f, stride * p).into_iter().filter(|y| y % stride == x).map(big).collect()
}

fn composite_problem() -> impl Strategy<Value = (Poly, i64)> {
    (planting(), select(&[2, 3, 5]), select(&[27, 64, 12, 36, 60, 72, 189, 200, 360, 675, 1296, 7, 30]))
        .prop_map(|(planting, p, n)| (planting.at(p), n))
}

#[test]
fn every_root_is_in_one_row_and_has_the_case_and_the_lifts_of_that_row() {
    let folds = Tally::default();
    let check = |(f, p, k): (Poly, i64, usize)| {
        let all = solve(&f, p, k);
        let local = &all.locals[0];
        let mut listed = Vec::new();
        for m in 1..k {
            let groups = lifts::like_roots(local, m);
            let roots = naive_roots(&f, p.pow(m as u32));
            let next = naive_roots(&f, p.pow(m as u32 + 1));
            prop_assert_eq!(groups.iter().map(|group| &group.count).sum::<BigInt>(), big(roots.len()));
            for group in &groups {
                let holds = |x: &&i64| group.meets(&Disc { centre: big(**x), depth: m }, local);
                let members: Vec<i64> = roots.iter().filter(holds).copied().collect();
                prop_assert_eq!(
                    (big(members[0]), big(members.len())),
                    (group.least.clone(), group.count.clone())
                );
                let lift = Lift::of(local, &group.least, m);
                prop_assert_eq!(lift.first(local, 100), naive_lifts(&f, p, members[0], m));
                for x in &members {
                    let count = next.iter().filter(|y| *y % p.pow(m as u32) == *x).count();
                    prop_assert_eq!(big(count), lift.count(local));
                }
                (members.len() > 1).then(|| folds.add());
            }
            listed.extend(roots.into_iter().map(|x| (m, big(x))));
        }
        let rows = all_lifts(local, listed.len(), usize::MAX).unwrap();
        prop_assert_eq!(&rows.iter().map(|(lift, _)| (lift.m, lift.x.clone())).collect::<Vec<_>>(), &listed);
        for (lift, lifts) in rows {
            let slow = Lift::of(local, &lift.x, lift.m);
            prop_assert_eq!(
                (lifts, lift.constant, lift.case),
                (slow.first(local, 100), slow.constant, slow.case)
            );
        }
        prop_assert!(listed.is_empty() || all_lifts(local, listed.len() - 1, usize::MAX).is_none());
        Ok(())
    };
    TestRunner::new(config(400)).run(&planted_problem(), check).unwrap();
    folds.assert_at_least(300);
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn a_walk_is_the_same_both_ways_and_joins_every_solution(
        (f, n) in composite_problem(),
        is_short in any::<bool>(),
    ) {
        let all = solve(&f, n, 1);
        let walk = if is_short { Walk::shortest(&all) } else { Walk::new(&all) };
        let lines: Vec<Line> = successors(Some(walk.first()), |line| walk.after(line)).collect();
        let mut backwards: Vec<Line> = successors(Some(Line::Conclusion), |line| walk.before(line)).collect();
        backwards.reverse();
        prop_assert_eq!(&lines, &backwards);
        prop_assert!(lines.is_sorted_by(|a, b| a < b) && lines.iter().all(|line| walk.contains(line)));
        let worked = &all.locals[walk.primes.clone()];
        prop_assert!(worked.len() == all.locals.len() || (is_short && worked[0].classes.is_empty()));
        for (prime, local) in walk.primes.clone().zip(worked) {
            for m in 1..local.k {
                let is_here = |line: &&Line| {
                    matches!(line, Line::Prime(i, Part::Lift { m: j, .. }) if (*i, *j) == (prime, m))
                };
                prop_assert_eq!(lines.iter().filter(is_here).count(), lifts::like_roots(local, m).len());
            }
        }
        let mut joined = Vec::new();
        for line in &lines {
            if let Line::Join(index) = line {
                let (_, class) = walk.combination(index);
                joined.extend((0..n).filter(|x| x % &class.modulus == class.residue));
            }
        }
        joined.sort();
        prop_assert_eq!(joined, if walk.is_composite() { naive_roots(&f, n) } else { Vec::new() });
    }
}

/// A solution or else any number, with the modulus n or else some other.
type Pick = (Index, Option<i64>, Option<i64>);

fn claims() -> impl Strategy<Value = Vec<Pick>> {
    let modulus = select(&[1, 2, 3, 4, 5, 6, 8, 9, 12, 18, 27, 35, 63, 100]);
    vec(
        (any::<Index>(), prop::option::weighted(0.25, -1500..1500i64), prop::option::weighted(0.3, modulus)),
        0..7,
    )
}

#[test]
fn a_marking_agrees_with_trying_every_residue() {
    let right = Tally::default();
    let faulty = Tally::default();
    let check = |((f, n), picks): ((Poly, i64), Vec<Pick>)| {
        let all = solve(&f, n, 1);
        let roots = naive_roots(&f, n);
        let claims: Vec<(i64, i64)> = picks
            .into_iter()
            .map(|(root, other, q)| {
                (other.or((!roots.is_empty()).then(|| *root.get(&roots))).unwrap_or(0), q.unwrap_or(n))
            })
            .collect();
        let given: BTreeSet<i64> =
            claims.iter().flat_map(|(x, q)| (0..n).map(move |j| (x + q * j).rem_euclid(n))).collect();
        let least_failure = |x: i64| {
            let is_prime_power = |q: &i64| solve(&poly(&[1]), *q, 1).locals.len() == 1;
            (2..=n)
                .filter(|q| n % q == 0 && naive_value(&f, &big(x)) % q != big(0))
                .find(is_prime_power)
                .unwrap()
        };
        let wrong: Vec<i64> = given.iter().copied().filter(|x| !roots.contains(x)).collect();
        let missing: Vec<BigInt> = roots.iter().filter(|x| !given.contains(x)).map(|&x| big(x)).collect();

        let marking = Marking::of(
            &all,
            &claims.iter().map(|&(x, q)| (big(x), big(q))).collect::<Vec<_>>(),
            9,
            &|prime, x| all.locals[prime].failing_level(x),
        )
        .unwrap();
        let place = |w: &Wrong| (w.x.clone(), (*all.locals[w.prime].base.power(w.level)).clone());
        prop_assert_eq!(
            marking.wrong.iter().map(place).collect::<Vec<_>>(),
            wrong.iter().take(9).map(|&x| (big(x), big(least_failure(x)))).collect::<Vec<_>>()
        );
        prop_assert_eq!((marking.has_more_wrong, &marking.missing), (wrong.len() > 9, &big(missing.len())));
        prop_assert!(marking.example.as_ref().map_or(missing.is_empty(), |x| missing.contains(x)));
        if marking.is_right() {
            right.add()
        } else {
            faulty.add()
        }
        Ok(())
    };
    TestRunner::new(config(1500)).run(&(composite_problem(), claims()), check).unwrap();
    right.assert_at_least(40);
    faulty.assert_at_least(500);
}
