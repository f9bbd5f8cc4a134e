//! How the roots mod p are found: the first row of the Hensel table.

use super::high_power;
use super::search::roots;
use crate::document::{Formula, Text, terms, text};
use crate::explain::shared::notation::{counted, number, polynomial, prime, sample};
use crate::explain::theorems::Fermat;
use crate::math::congruence::{Local, Node};
use num_bigint::BigInt;

/// Up to here a student would try every residue.
const TRIED_BY_HAND: usize = 13;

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

fn by_hand(local: &Local) -> Option<usize> {
    usize::try_from(local.base.p()).ok().filter(|&p| p <= TRIED_BY_HAND)
}

pub fn summary(local: &Local, chosen: Option<&Node>, current: bool) -> Text {
    let roots = roots(local);
    let terms = terms(local, roots.as_deref().unwrap_or_default());
    let method =
        text!(if by_hand(local).is_some() { "Trying each residue" } else { "$gcd(f, x^#p − x)$" }, ..terms);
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
    let f = &local.f.poly;
    let base = &local.base;
    let Some(roots) = roots(local) else {
        return vec![text!(
            "Each coefficient of $f$ is a multiple of #p, and so is every value.",
            p = prime(base)
        )];
    };
    let Some(dense) = f.as_dense() else {
        return vec![
            high_power::by_exponents(local).map_or_else(|| summary(local, None, false), |found| found.text),
        ];
    };
    let reduced = polynomial(&dense.map(|c| base.reduce(c, 1)), 'x');
    let terms = terms!(f = reduced, ..terms(local, &roots));
    let mut lines = vec![text!(
        "A root modulo a power of #p is also a root mod #p, so we start there: $f(x) ≡ #f (mod #p)$.",
        ..terms
    )];
    if let Some(p) = by_hand(local) {
        let value = |x: usize| text!("$f(#x) ≡ #y$", x, y = base.reduce(&f.value_mod(&x.into(), base, 1), 1));
        lines.push(text!("Try each residue: #values.", values = Text::join((0..p).map(value), ", ")));
    } else {
        lines.push(text!(
"We need not try every residue. #fermat That gcd has one linear factor for each root, and here its degree \
 is #degree.",
fermat = Fermat::of(local).roots_by_gcd(),
degree = roots.len()
));
        if roots.len() > 1 {
            lines.push(text!(
                "A further gcd with $(x + a)^{(#p − 1)/2} − 1$, for random $a$, parts the roots into two \
                 groups. Repeating this separates them all (Cantor and Zassenhaus).",
                ..terms
            ));
        }
    }
    lines.push(text!(
        match roots.len() {
            0 => "So there is no root mod #p, and none modulo any power of it.",
            _ => "So $f$ has #count mod #p: $x ≡ #roots$.",
        },
        ..terms
    ));
    lines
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
