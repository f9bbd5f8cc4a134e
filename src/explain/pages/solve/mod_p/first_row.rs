//! How the roots mod p are found: the first row of the Hensel table.

use super::fittest_way;
use super::search::roots;
use crate::document::{Formula, Text, text};
use crate::explain::shared::notation::{counted, number, polynomial, prime, sample};
use crate::math::congruence::{Local, Node};
use num_bigint::BigInt;

struct RootTerms {
    p: Formula,
    roots: Formula,
    count: Text,
}

fn terms(local: &Local, roots: &[BigInt]) -> RootTerms {
    RootTerms {
        p: prime(&local.base),
        roots: sample(roots, 8, number),
        count: counted(&roots.len().into(), "root"),
    }
}

pub fn summary(local: &Local, chosen: Option<&Node>, current: bool) -> Text {
    let roots = roots(local);
    let terms = terms(local, roots.as_deref().unwrap_or_default());
    let method = fittest_way(local).name;
    let found = text!(
        match roots.as_deref() {
            None => "#p divides every coefficient, so every $x$ is a root.",
            Some([]) => "#method gives no root.",
            Some(_) => "#method gives $x ≡ #roots$.",
        },
        method,
        ..terms
    );
    let Some(node) = chosen else { return found };
    let x = if current { number(&node.x).marked() } else { number(&node.x) };
    text!("#found We follow #x.", found, x)
}

pub fn working(local: &Local) -> Vec<Text> {
    let base = &local.base;
    let way = fittest_way(local);
    let detail = way.detail.map_or_else(|| vec![way.text], |detail| detail(local));
    let Some(roots) = roots(local) else { return detail };
    let terms = terms(local, &roots);
    let start = local.f.poly.as_dense().map(|f| {
        text!(
            "A root modulo a power of #p is also a root mod #p, so we start there: $f(x) ≡ #f (mod #p)$.",
            f = polynomial(&f.map(|c| base.reduce(c, 1)), 'x'),
            ..terms
        )
    });
    let end = text!(
        match roots.len() {
            0 => "So there is no root mod #p, and none modulo any power of it.",
            _ => "So $f$ has #count mod #p: $x ≡ #roots$.",
        },
        ..terms
    );
    start.into_iter().chain(detail).chain([end]).collect()
}

/// Why the root of the tree has the children that it has.
pub fn children(local: &Local) -> Text {
    let roots = roots(local);
    let terms = terms(local, roots.as_deref().unwrap_or_default());
    text!(
        match roots.as_deref() {
            None => {
                "Its children are the roots mod #p. As #p divides every coefficient, all #p residues are \
                 roots."
            }
            Some([]) => "Its children would be the roots mod #p, and there are none.",
            Some(_) => "Its children are the roots mod #p, and $f$ has #count there: $#roots$.",
        },
        ..terms
    )
}
