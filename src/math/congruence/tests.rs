//! Everything in this folder against brute force, on polynomials with planted repeated roots.

use super::*;
use crate::math::arith::{factorise, power};
use crate::math::poly::Poly;
use crate::math::testing::*;
use fastrand::Rng;
use num_bigint::BigInt;
use std::collections::BTreeSet;

fn solve_with(f: &Poly, n: i64, k: usize, effort: u64) -> Solutions {
    Solutions::solve(Polynomial::new(f.clone(), effort), factorise(&[(big(n), k)], 1 << 24, 100).unwrap())
}

pub fn solve(f: &Poly, n: i64, k: usize) -> Solutions {
    solve_with(f, n, k, u64::MAX)
}

pub fn for_planted(seed: u64, rounds: usize, check: impl Fn(&mut Rng, &Local, i64)) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..rounds {
        let (p, k) = small_prime_power(&mut rng);
        let f = planted(&mut rng, p);
        check(&mut rng, &solve(&f, p, k).locals[0], p);
    }
}

fn naive_classes(roots: &[i64], n: i64) -> Vec<Class> {
    let mut uncovered: BTreeSet<i64> = roots.iter().copied().collect();
    let mut classes = Vec::new();
    for modulus in (1..=n).filter(|d| n % d == 0) {
        for residue in 0..modulus {
            let members = || (residue..n).step_by(modulus as usize);
            if members().all(|x| uncovered.contains(&x)) {
                uncovered.retain(|x| x % modulus != residue);
                classes.push(Class { residue: big(residue), modulus: big(modulus) });
            }
        }
    }
    classes.sort();
    classes
}

/// Level m straight from McAndrew's definitions.
fn naive_level(f: &Poly, p: i64, m: usize, grain: Grain) -> Vec<Node> {
    let slope = f.derivative();
    let mut nodes: Vec<Node> = Vec::new();
    for x in naive_roots(f, p.pow(m as u32)) {
        let l = naive_valuation(naive_value(&slope, &big(x)), p).unwrap_or(1000);
        let b = if grain == Grain::Residues { m } else { m.div_ceil(2).max(m.saturating_sub(l)) };
        if x < p.pow(b as u32) {
            nodes.push(Node { x: big(x), b, m, l: (m > 2 * l).then_some(l) });
        }
    }
    nodes
}

#[test]
fn classes_are_the_coarsest_whether_or_not_repeated_factors_are_found() {
    let mut rng = Rng::with_seed(11);
    for round in 0..3000 {
        let (p, k) = small_prime_power(&mut rng);
        let n = if round % 2 == 0 { p.pow(k as u32) } else { p.pow(k as u32 / 2) * rng.i64(1..40) };
        let f = planted(&mut rng, p);
        let roots = naive_roots(&f, n);
        let expected = naive_classes(&roots, n);
        for effort in [0, u64::MAX] {
            let solutions = solve_with(&f, n, 1, effort);
            assert_eq!(solutions.count, big(roots.len()), "{f:?} mod {n}");
            assert_eq!(solutions.sorted_classes(10_000, u64::MAX).unwrap(), expected, "{f:?} mod {n}");
            let chosen: BTreeSet<Class> = (0..expected.len()).map(|i| solutions.nth_class(&big(i))).collect();
            assert!(chosen.iter().eq(&expected));
        }
    }
}

#[test]
fn deep_answers_do_not_depend_on_finding_repeated_factors() {
    let mut rng = Rng::with_seed(12);
    for _ in 0..300 {
        let (p, k) = (small_prime_power(&mut rng).0, rng.usize(20..120));
        let f = planted(&mut rng, p);
        let (slow, fast) = (solve_with(&f, p, k, 0), solve(&f, p, k));
        assert_eq!(slow.locals[0].discs, fast.locals[0].discs, "{f:?} mod {p}^{k}");
        for disc in fast.locals[0].discs.iter() {
            let x = &disc.centre + power(&big(p), disc.depth) * rng.i64(-99..99);
            assert_eq!(naive_value(&f, &x) % &fast.n, big(0));
        }
    }
}

#[test]
fn pages_run_through_every_solution_both_ways() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..300 {
        let (f, n) = (planted(&mut rng, 2), rng.i64(1..400));
        let (all, expected) = (solve(&f, n, 1), naive_roots(&f, n).into_iter().map(big).collect::<Vec<_>>());
        let classes = all.sorted_classes(10_000, u64::MAX).unwrap();
        for ascending in [true, false] {
            let page = |start: &BigInt| match ascending {
                true => SolutionPage::ascending(classes, &all.n, start, 7),
                false => SolutionPage::by_choice(&all, start, 7),
            };
            let (mut seen, mut start): (Vec<BigInt>, _) = (Vec::new(), Some(big(0)));
            while let Some(current) = start.as_ref().map(page) {
                assert_eq!(current.skipped, big(seen.len()));
                let before = current.previous.as_ref().map(page).map_or(Vec::new(), |page| page.solutions);
                assert_eq!(before, seen[seen.len().saturating_sub(7)..]);
                seen.extend(current.solutions);
                start = current.next;
            }
            if !ascending {
                seen.sort();
            }
            assert_eq!(seen, expected);
        }
    }
}

#[test]
fn both_trees_follow_the_definitions() {
    for_planted(14, 500, |rng, local, p| {
        for grain in [Grain::SolutionSets, Grain::Residues] {
            let tree = Tree { local, grain };
            let expected: Vec<Node> =
                (0..=local.k).flat_map(|m| naive_level(&local.f.poly, p, m, grain)).collect();
            assert_eq!(
                tree.all_nodes(expected.len()).as_ref(),
                Some(&expected),
                "{:?} mod {p}",
                local.f.poly
            );
            assert!(expected.len() == 1 || tree.all_nodes(expected.len() - 1).is_none());
            let leaves = expected.iter().filter(|node| node.m == local.k);
            assert_eq!(leaves.map(|node| power(&big(p), node.m - node.b)).sum::<BigInt>(), local.count);

            let node = &expected[rng.usize(..expected.len())];
            assert!((0..=node.m).all(|m| expected.contains(&tree.path(node.clone()).at(m))));
            for m in node.m + 1..=local.k {
                let fan = tree.descendants(node, m);
                let below = |other: &&Node| other.m == m && node.disc().contains(&other.x, &local.base);
                assert_eq!(fan.count(), big(expected.iter().filter(below).count()));
                for other in expected.iter().filter(below) {
                    assert_eq!(fan.nth(&fan.position(&other.disc()).unwrap()), *other);
                }
            }
        }
    });
}

#[test]
fn every_step_and_jump_agrees_with_trying_each_digit() {
    for_planted(15, 300, |_, local, p| {
        let (f, base) = (&local.f.poly, &local.base);
        for grain in [Grain::SolutionSets, Grain::Residues] {
            let tree = Tree { local, grain };
            for node in tree.all_nodes(10_000).unwrap().iter().skip(1).take(150) {
                let step = Step::from(local, node);
                for t in (0..p).map(big) {
                    let value = naive_value(f, &(&node.x + &t * &*base.power(node.b))) / &*base.power(node.m);
                    let square = step.quadratic.clone().unwrap_or_default() * &t * &t;
                    assert!(base.divides(1, &(&step.constant + &step.linear * &t + square - &value)));
                    let lifts = match &step.digits {
                        Digits::All => true,
                        Digits::Only(digits) => digits.contains(&t),
                    };
                    assert_eq!(lifts, base.divides(1, &value));
                }
                if let (Grain::SolutionSets, Some(l)) = (grain, node.l) {
                    let Jump { to, u, .. } = Jump::from(local, node, usize::MAX).unwrap();
                    assert_eq!((to.b, to.m), (2 * node.m - 3 * l, 2 * node.m - 2 * l));
                    assert!(base.divides(
                        to.m,
                        &(naive_value(f, &node.x) + u * naive_value(&local.f.slope, &node.x))
                    ));
                    assert!(base.divides(to.m, &naive_value(f, &to.x)) && node.disc().contains(&to.x, base));
                }
            }
        }
    });
}

#[test]
fn padic_roots_are_the_planted_ones() {
    let mut rng = Rng::with_seed(18);
    for _ in 0..200 {
        let p = small_prime_power(&mut rng).0;
        let integers: BTreeSet<i64> = (0..4).map(|_| rng.i64(-30..30)).collect();
        let planted: Vec<(i64, usize)> = integers.into_iter().map(|root| (root, rng.usize(1..4))).collect();
        // x² − p has no root in Z_p.
        let f =
            planted.iter().fold(poly(&[-p, 0, 1]), |f, &(root, times)| &f * &poly(&[-root, 1]).pow(times));
        let local = &solve(&f, p, 120).locals[0];
        let found = PadicRoots::of(local, 12);
        let pair = |root: &PadicRoot| {
            (
                i64::try_from(root.as_integer(local, 12).unwrap()).unwrap(),
                root.repeated.map_or(1, |g| g.multiplicity),
            )
        };
        assert!(found.roots.iter().map(pair).collect::<BTreeSet<_>>().iter().eq(&planted));
        assert_eq!(found.undecided, []);
    }
}

#[test]
fn six_roots_mod_27_are_two_in_z3_and_undecided_mod_9() {
    let f = poly(&[0, -3, 1]);
    let (deep, shallow) = (solve(&f, 3, 3), solve(&f, 3, 2));
    assert_eq!((&deep.count, PadicRoots::of(&deep.locals[0], 8).roots.len()), (&big(6), 2));
    let early = PadicRoots::of(&shallow.locals[0], 8);
    assert_eq!((early.roots.len(), early.undecided), (0, vec![Disc { centre: big(0), depth: 1 }]));
}

#[test]
fn a_double_root_goes_20000_levels_deep() {
    let f = &poly(&[-1, 1]).pow(2) * &poly(&[1, 1]);
    for effort in [0, u64::MAX] {
        let all = solve_with(&f, 2, 20_000, effort);
        assert_eq!(all.count, (big(1) << 10_000) + 4);
    }
}
