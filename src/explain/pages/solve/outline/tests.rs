use super::*;
use crate::math::congruence::Tree;
use crate::math::congruence::tests::solve;
use crate::math::poly::Poly;
use crate::math::testing::strategies::{planted_problem, planting};
use crate::math::testing::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn an_outline_accounts_for_every_child_and_shows_its_path(
        (f, p, k) in planted_problem(),
        end in any::<Index>(),
    ) {
        let local = &solve(&f, p, k).locals[0];
        for grain in [Grain::SolutionSets, Grain::Residues] {
            let tree = Tree { local, grain };
            let nodes = tree.all_nodes(10_000).unwrap();
            let path = tree.path(end.get(&nodes).clone());
            let outline = Outline::of(&path, path.end.m, Room::Usual);
            let mut on_path = 0;
            for (index, item) in outline.items.iter().enumerate() {
                let ItemKind::Node { node, dies } = &item.kind else { continue };
                on_path += usize::from(path.passes(node));
                let below =
                    |other: &&Node| other.m == node.m + 1 && node.disc().contains(&other.x, &local.base);
                let children: Vec<&Node> = nodes.iter().filter(below).collect();
                let held = outline.items.iter().filter(|item| item.parent == Some(index)).map(|item| {
                    match &item.kind {
                        ItemKind::Node { node, .. } => big(u8::from(children.contains(&node))),
                        ItemKind::Siblings { count, next, .. } => count * u8::from(children.contains(&next)),
                        ItemKind::Levels { .. } => unreachable!("these trees are shallow"),
                    }
                });
                prop_assert_eq!(held.sum::<BigInt>(), big(children.len()));
                prop_assert_eq!(*dies, children.is_empty() && node.m < k);
            }
            prop_assert_eq!(on_path, path.end.m + 1);
        }
    }
}

fn with_a_triple_root() -> impl Strategy<Value = (Poly, i64)> {
    (select(&[2, 3, 101, 1_000_003i64]), planting())
        .prop_map(|(p, planting)| (&planting.at(p.min(101)) * &poly(&[0, 0, 0, 1]), p))
}

#[test]
fn opening_bundles_of_a_vast_tree_keeps_it_small() {
    let opened = Tally::default();
    proptest!(config(60), |(
        (f, p) in with_a_triple_root(),
        k in 5..90usize,
        grain in select(&[Grain::SolutionSets, Grain::Residues]),
        clicks in any::<[Index; 6]>(),
    )| {
        let all = solve(&f, p, k);
        let tree = Tree { local: &all.locals[0], grain };
        let mut selected = Node::default();
        for click in clicks {
            let outline = Outline::of(&tree.path(selected.clone()), selected.m, Room::Usual);
            prop_assert!(outline.items.len() < 900, "{} items", outline.items.len());
            let (mut drawn, mut hidden) = (Vec::new(), Vec::new());
            for item in outline.items {
                match item.kind {
                    ItemKind::Node { node, .. } => drawn.push(node),
                    ItemKind::Siblings { next, .. } | ItemKind::Levels { next, .. } => hidden.push(next),
                }
            }
            prop_assert!(drawn.contains(&selected) && !hidden.iter().any(|node| drawn.contains(node)));
            let exists = |node: &Node| tree.find(&node.x, node.m).as_ref() == Some(node);
            prop_assert!(drawn.iter().chain(&hidden).all(exists));
            if !hidden.is_empty() {
                opened.add();
                selected = click.get(&hidden).clone();
            }
        }
    });
    opened.assert_at_least(300);
}
