//! An answer compared with the solutions. Both are unions of classes, and neither is ever listed.

use super::{Class, Disc, LocalRoots, SolutionSet};
use crate::math::arith::gcd;
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use litemap::LiteMap;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Counting what a union of classes leaves out can take exponential time, so it has a budget.
const MOST_OVERLAPS: usize = 20_000;

/// A residue mod n that is no solution, and the least prime power at which that shows.
#[derive(Debug)]
pub struct Wrong {
    pub x: BigInt,
    /// The index of the prime, and its exponent.
    pub prime: usize,
    pub level: usize,
}

#[derive(Debug)]
pub struct Marking {
    /// The least ones, rising.
    pub wrong: Vec<Wrong>,
    pub has_more_wrong: bool,
    /// How many solutions were not given, and one of them.
    pub missing: BigInt,
    pub example: Option<BigInt>,
    /// The answer, as classes whose moduli divide n.
    pub given: Vec<Class>,
}

/// For the index of a prime and a number that fails there, the least exponent at which it does.
type FailingLevel<'a> = &'a dyn Fn(usize, &BigInt) -> usize;

impl Marking {
    /// Each claim is a number and a positive modulus, and stands for every residue mod n that its class meets.
    /// `None` if the classes overlap in too many ways to count.
    pub fn of(
        all: &SolutionSet,
        claims: &[(BigInt, BigInt)],
        most_wrong: usize,
        failing_level: FailingLevel,
    ) -> Option<Self> {
        let class = |(x, modulus): &(BigInt, BigInt)| {
            let modulus = gcd(modulus, &all.n);
            Class { residue: x.mod_floor(&modulus), modulus }
        };
        let mut given = claims.iter().map(class).collect::<Vec<_>>().sorted();
        given.dedup();
        let (missing, example) = left_out(all, &given)?;
        let mut wrong = wrong_residues(all, &given, most_wrong + 1, failing_level);
        let has_more_wrong = !wrong.split_off(most_wrong.min(wrong.len())).is_empty();
        Some(Self { wrong, has_more_wrong, missing, example, given })
    }

    pub fn is_right(&self) -> bool {
        self.wrong.is_empty() && self.missing.is_zero()
    }
}

impl Class {
    /// What the class says modulo the powers of one prime.
    pub(crate) fn disc(&self, local: &LocalRoots) -> Disc {
        Disc::around(&self.residue, local.base.valuation(&self.modulus, local.k), &local.base)
    }
}

fn size(disc: &Disc, local: &LocalRoots) -> BigInt {
    (*local.base.power(local.k - disc.depth)).clone()
}

fn failure(all: &SolutionSet, x: &BigInt, failing_level: FailingLevel) -> Option<Wrong> {
    let failures = all.parts.iter().enumerate().filter(|(_, roots)| !roots.holds(x)).map(|(prime, roots)| {
        let level = failing_level(prime, x);
        (roots.base.power(level), prime, level)
    });
    failures.min().map(|(_, prime, level)| Wrong { x: x.clone(), prime, level })
}

/// Along a class that is not all solutions, few members in a row are: for a polynomial of degree d, d + 1 of
/// them would make all its differences vanish. So the search is short.
fn wrong_residues(
    all: &SolutionSet,
    given: &[Class],
    most: usize,
    failing_level: FailingLevel,
) -> Vec<Wrong> {
    let is_all_solutions = |class: &&Class| {
        all.parts.iter().all(|local| {
            let disc = class.disc(local);
            local.roots_in(&disc) == size(&disc, local)
        })
    };
    let doubtful = given.iter().filter(|class| !is_all_solutions(class));
    let mut members: BinaryHeap<_> =
        doubtful.map(|class| Reverse((class.residue.clone(), &class.modulus))).collect();
    let mut wrong: Vec<Wrong> = Vec::new();
    while let Some(Reverse((x, modulus))) = members.pop() {
        if x >= all.n || wrong.len() == most {
            break;
        } else if wrong.last().is_none_or(|last| last.x != x) {
            wrong.extend(failure(all, &x, failing_level));
        }
        members.push(Reverse((x + modulus, modulus)));
    }
    wrong
}

/// Some roots, counted, with one of them.
struct Share<T> {
    count: BigInt,
    example: T,
}

/// How many solutions lie in none of the classes, and one of them.
///
/// Prime by prime, the choices of roots so far are grouped by which classes still hold them.
fn left_out(all: &SolutionSet, given: &[Class]) -> Option<(BigInt, Option<BigInt>)> {
    let start = Share { count: BigInt::one(), example: Vec::new() };
    let mut groups: LiteMap<Vec<usize>, Share<Vec<BigInt>>> = LiteMap::new();
    groups.insert((0..given.len()).collect::<Vec<_>>(), start);
    for (done, local) in all.parts.iter().enumerate() {
        progress::report(Stage::Checking, done, all.parts.len());
        let discs: Vec<Disc> = given.iter().map(|class| class.disc(local)).collect();
        let mut next: LiteMap<Vec<usize>, Share<Vec<BigInt>>> = LiteMap::new();
        for (holders, so_far) in groups {
            for (still, part) in parts(local, &discs, &holders) {
                let example = || so_far.example.iter().cloned().chain([part.example]).collect();
                let group =
                    next.entry(still).or_insert_with(|| Share { count: BigInt::ZERO, example: example() });
                group.count += &so_far.count * part.count;
            }
            if next.len() > MOST_OVERLAPS {
                return None;
            }
        }
        groups = next;
    }
    let Some(Share { count, example }) = groups.remove(&Vec::new()) else {
        return Some((BigInt::ZERO, None));
    };
    let roots = example
        .into_iter()
        .zip(&all.parts)
        .map(|(centre, local)| (Disc { centre, depth: local.k }, &local.base));
    Some((count, Some(Class::common(roots).residue)))
}

/// A disc among others, which are nested or disjoint.
#[derive(Default)]
struct Region {
    /// The classes that hold all of it.
    holders: Vec<usize>,
    /// The largest discs inside it.
    holes: Vec<Disc>,
}

/// The roots mod p^k, grouped by which of the `holders` have them in their discs.
fn parts(local: &LocalRoots, discs: &[Disc], holders: &[usize]) -> Vec<(Vec<usize>, Share<BigInt>)> {
    let mut regions: LiteMap<(usize, BigInt), Region> = LiteMap::new();
    regions.insert((0, BigInt::ZERO), Region::default());
    for &holder in holders {
        let Disc { centre, depth } = discs[holder].clone();
        regions.entry((depth, centre)).or_default().holders.push(holder);
    }
    let keys: Vec<(usize, BigInt)> = regions.keys().cloned().collect();
    let mut depths: Vec<usize> = keys.iter().map(|(depth, _)| *depth).collect();
    depths.dedup();
    for (depth, centre) in keys {
        let above = depths.iter().rev().filter(|&&outer| outer < depth);
        let parent = above
            .map(|&outer| (outer, local.base.reduce(&centre, outer)))
            .find(|key| regions.contains_key(key));
        let Some(parent) = parent.and_then(|key| regions.get_mut(&key)) else { continue };
        parent.holes.push(Disc { centre: centre.clone(), depth });
        let inherited = parent.holders.clone();
        regions.entry((depth, centre)).or_default().holders.extend(inherited);
    }
    let part = |((depth, centre), Region { holders, holes })| {
        let disc = Disc { centre, depth };
        let count = local.roots_in(&disc) - holes.iter().map(|hole| local.roots_in(hole)).sum::<BigInt>();
        let mut classes = local.classes.iter().filter_map(|class| class.intersect(&disc, &local.base));
        let example =
            count.is_positive().then(|| classes.find_map(|class| outside(class, &holes, local)))??;
        Some((holders.sorted(), Share { count, example }))
    };
    regions.into_iter().filter_map(part).collect()
}

/// A member of a disc that lies in none of some disjoint discs.
fn outside(disc: &Disc, holes: &[Disc], local: &LocalRoots) -> Option<BigInt> {
    let with_holes = |disc: Disc, holes: &[Disc]| {
        let inside: Vec<Disc> =
            holes.iter().filter_map(|hole| hole.intersect(&disc, &local.base).cloned()).collect();
        (inside.iter().map(|hole| size(hole, local)).sum::<BigInt>() < size(&disc, local))
            .then_some((disc, inside))
    };
    let (mut disc, mut holes) = with_holes(disc.clone(), holes)?;
    while !holes.is_empty() {
        let digits = (0..=holes.len()).map(BigInt::from).take_while(|t| t < local.base.p());
        let child =
            |t| Disc { centre: &disc.centre + local.base.shift_up(&t, disc.depth), depth: disc.depth + 1 };
        let roomiest =
            digits.filter_map(|t| with_holes(child(t), &holes)).min_by_key(|(_, inside)| inside.len());
        (disc, holes) = roomiest?;
    }
    Some(disc.centre)
}
