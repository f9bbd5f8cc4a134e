//! The number of solutions where they are too many to lift: in closed form, and below singular points by substitution.

use super::Local;
use crate::document::{Column, Formula, Text, formula, terms, text, texts};
use crate::explain::pages::several::answer::label;
use crate::explain::shared::notation::{compact, counted, power, prime};
use crate::explain::shared::tuples::are_so_many;
use crate::explain::shared::unknowns::{multivariate, name, parameters, short_sum, sum, tuple};
use crate::explain::shared::working::Finding;
use crate::explain::theorems::SmoothPoints;
use crate::input::Name;
use crate::math::several::{Branch, Condition, Conditions, Point};
use crate::math::sorting::first_distinct;
use num_bigint::BigInt;
use num_traits::Zero;

const SHOWN_BRANCHES: usize = 20;
const SHOWN_SUBSTITUTIONS: usize = 4;

fn written(local: &Local, system: &Conditions, names: &[Name]) -> Vec<Text> {
    let write = |Condition { k, f }: &Condition| {
        let f = multivariate(&f.map(|c| local.base.balance(c, *k)), names);
        text!("$#f ≡ 0 (mod #q)$", f, q = local.modulus(*k))
    };
    if system.0.is_empty() { vec![text!("no condition")] } else { system.0.iter().map(write).collect() }
}

/// `None` unless every solution mod p is smooth.
pub fn closed_form(local: &Local) -> Option<Text> {
    Some(SmoothPoints::of(&local.part.counting)?.count())
}

/// `is_begun` says that the first lifts have been written out.
pub fn findings(local: &Local, is_begun: bool) -> Vec<Finding> {
    let Local { part, names, base, .. } = local;
    let branches = &part.counting.branches;
    let root = &branches[0];
    let terms = terms!(
        p = prime(base),
        q = local.modulus(part.k),
        lower = local.modulus(root.system.level()),
        are = are_so_many(&part.count),
        own = root.count,
        spare = power(base, part.counting.spare_digits(part.k)),
        total = part.count,
        system = Text::list(written(local, &root.system, names), "and")
    );
    let mut said =
        Vec::from_iter(is_begun.then(|| text!("To go on like this would take too many rows, so we count.")));
    if !part.is_undivided() {
        said.push(text!(
            "Where a power of #p divides a whole congruence, divide it and the modulus by that. This \
            leaves #system.",
            ..terms
        ));
    }
    let mut findings = Vec::new();
    if let Some(smooth) = closed_form(local) {
        said.push(smooth);
    } else if branches.len() > 1 {
        said.push(method(local));
        findings.push(Finding::new(Text::join(std::mem::take(&mut said), " ")));
        findings.extend(rows(local));
        if branches.len() > SHOWN_BRANCHES {
            let more = counted(&(branches.len() - SHOWN_BRANCHES).into(), "further system");
            said.push(text!("A computer does the same for #more.", more));
        }
    } else if !root.system.0.is_empty() {
        said.push(text!(
            "A computer’s search mod #p finds #count.",
            count = counted(&mod_p(local, root, &root.smooth_count), "solution"),
            ..terms
        ));
    }
    said.push(text!(
        match root.system.level() {
            _ if part.count.is_zero() => "So there #are mod #q.",
            0 => "Every value is a solution, so there #are mod #q.",
            level if level < part.k =>
                "Each solution of that mod #lower stands for #spare mod #q. As $#own · \
                #spare = #total$, there #are mod #q.",
            _ => "So there #are mod #q.",
        },
        ..terms
    ));
    let hint =
        text!("Multiply each count mod #p by the number of solutions that one such point lifts to.", ..terms);
    findings.push(Finding::new(Text::join(said, " ")).asking(local.count_question(hint)));
    findings
}

/// A number of points, once the unknowns that are absent mod p have been given all their values.
fn mod_p(local: &Local, branch: &Branch, count: &BigInt) -> BigInt {
    local.base.shift_up(count, local.names.len() - branch.active.len())
}

fn method(local: &Local) -> Text {
    let terms = terms!(p = prime(local.base));
    let smooth = text!(
        if local.part.places.len() == 1 {
            "A solution mod #p is *smooth* if some partial derivative is not $0$ mod #p there."
        } else {
            "A solution mod #p is *smooth* if the rows of partial derivatives are independent mod #p there, for \
             the congruences that go beyond mod #p."
        },
        ..terms
    );
    text!(
        "#smooth It then has the same number of lifts as any other smooth one. At a singular one, replace each \
         unknown that occurs mod #p by its residue plus #p times a new unknown. Then #p can be divided out, which \
         leaves a system with a lower modulus. Count that in the same way, and add up from the last row to the \
         first.",
        smooth,
        ..terms
    )
}

fn rows(local: &Local) -> Vec<Finding> {
    let [label, system, points, count] =
        texts!(["", "system", "solutions mod #p", "count"], p = prime(local.base));
    let columns =
        [Column::words(label), Column::words(system), Column::words(points), Column::numbers(count)];
    let branches = local.part.counting.branches.iter().enumerate().take(SHOWN_BRANCHES);
    branches.map(|(place, branch)| row(local, place, branch, &columns)).collect()
}

fn row(local: &Local, place: usize, branch: &Branch, columns: &[Column]) -> Finding {
    let counting = &local.part.counting;
    let inner = parameters(local.names.len(), local.names);
    let names = if place == 0 { local.names } else { &inner };
    let smooth = mod_p(local, branch, &branch.smooth_count);
    let singular = mod_p(local, branch, &branch.singular.len().into());
    let terms = terms!(p = prime(local.base), smooth = compact(&smooth), singular, count = branch.count);
    let points = text!(
        match (smooth.is_zero(), singular.is_zero()) {
            _ if branch.system.0.is_empty() => "",
            (true, true) => "none",
            _ if branch.system.level() == 1 => "#smooth",
            (false, true) => "#smooth smooth",
            (true, false) => "#singular singular",
            (false, false) => "#smooth smooth, #singular singular",
        },
        ..terms
    );
    let mut working = Vec::new();
    let mut parts: Vec<(BigInt, Formula)> = Vec::new();
    if !smooth.is_zero() && branch.system.level() > 1 {
        let each = power(local.base, counting.above_smooth(branch) + branch.active.len() - names.len());
        working.push(text!("Each smooth point lifts to #each of the solutions.", each));
        parts.push((smooth, each));
    }
    working.extend(
        branch
            .singular
            .iter()
            .take(SHOWN_SUBSTITUTIONS)
            .map(|it| substitution(local, branch, it, names, &inner)),
    );
    working.extend(
        (branch.singular.len() > SHOWN_SUBSTITUTIONS).then(|| text!("The other singular points go alike.")),
    );
    for lower in first_distinct(branch.singular.iter().map(|(_, lower)| *lower), usize::MAX) {
        let times = branch.singular.iter().filter(|(_, other)| *other == lower).count();
        let lower = &counting.branches[lower];
        let each = counting.above_singular(branch, lower);
        let product = formula!(
            if each == 0 { "#count" } else { "#each · #count" },
            each = power(local.base, each),
            count = compact(&lower.count)
        );
        parts.push((times.into(), product));
    }
    let is_empty = parts.is_empty();
    let total = sum(parts);
    working.push(text!(
        match (branch.system.level(), is_empty) {
            (0, _) => "With no condition left, the count is #count.",
            (1, _) => "There is nothing to lift, so the count is #count.",
            (_, true) => "With no solution mod #p, the count is #count.",
            _ if total == compact(&branch.count) => "The count is #count.",
            _ => "The count is $#total = #count$.",
        },
        total,
        ..terms
    ));
    let cells = vec![
        label(place),
        Text::lines(written(local, &branch.system, names)),
        points,
        text!("#count", count = compact(&branch.count)),
    ];
    Finding::row(columns, cells, working).titled(text!("system #label", label = label(place)))
}

fn substitution(
    local: &Local,
    branch: &Branch,
    (point, lower): &(Point, usize),
    names: &[Name],
    inner: &[Name],
) -> Text {
    let counting = &local.part.counting;
    let value = |unknown: usize| match branch.active.binary_search(&unknown) {
        Ok(place) => short_sum(vec![
            (point[place].clone(), Formula::default()),
            (local.base.p().clone(), name(&inner[unknown])),
        ]),
        Err(_) => name(&inner[unknown]),
    };
    let system = &counting.branches[*lower];
    let each = counting.above_singular(branch, system);
    text!(
        "Replace #names by #values#combined. That gives system #label#each.",
        values = tuple(&(0..names.len()).collect::<Vec<_>>(), |&unknown| value(unknown)),
        names = tuple(names, name),
        combined = text!(
            if branch.system.0.len() == 1 {
                ", and divide by the powers of #p"
            } else {
                ", and divide by the powers of #p. Where that makes one simpler mod #p, take multiples of another \
                 congruence from it, and drop any that always holds"
            },
            p = prime(local.base)
        ),
        label = label(*lower),
        each = text!(
            if each == 0 || system.count.is_zero() {
                ""
            } else {
                ". Here the new unknowns have #digits in all, and that system looks at #fixed of those. The rest \
                 are free, so each of its solutions stands for #each of these"
            },
            digits = counted(&(names.len() * branch.system.level() - branch.active.len()).into(), "digit"),
            fixed = names.len() * system.system.level(),
            each = power(local.base, each)
        )
    )
}
