use super::*;
use crate::math::congruence::Tree;
use crate::math::congruence::tests::{for_planted, solve};
use crate::math::testing::*;
use fastrand::Rng;

#[test]
fn an_outline_accounts_for_every_child_and_shows_its_path() {
    for_planted(16, 300, |rng, local, _| {
        for grain in [Grain::SolutionSets, Grain::Residues] {
            let tree = Tree { local, grain };
            let nodes = tree.all_nodes(10_000).unwrap();
            let path = tree.path(nodes[rng.usize(..nodes.len())].clone());
            let outline = Outline::of(&path, path.end.m);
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
                assert_eq!(held.sum::<BigInt>(), big(children.len()));
                assert_eq!(*dies, children.is_empty() && node.m < local.k);
            }
            assert_eq!(on_path, path.end.m + 1);
        }
    });
}

#[test]
fn opening_bundles_of_a_vast_tree_keeps_it_small() {
    let mut rng = Rng::with_seed(17);
    for _ in 0..60 {
        let p = [2, 3, 101, 1_000_003][rng.usize(..4)];
        let all = solve(&(&planted(&mut rng, p.min(101)) * &poly(&[0, 0, 0, 1])), p, rng.usize(5..90));
        let tree =
            Tree { local: &all.locals[0], grain: [Grain::SolutionSets, Grain::Residues][rng.usize(..2)] };
        let mut selected = Node::default();
        for _ in 0..6 {
            let outline = Outline::of(&tree.path(selected.clone()), selected.m);
            assert!(outline.items.len() < 900, "{} items", outline.items.len());
            let (mut drawn, mut hidden) = (Vec::new(), Vec::new());
            for item in outline.items {
                match item.kind {
                    ItemKind::Node { node, .. } => drawn.push(node),
                    ItemKind::Siblings { next, .. } | ItemKind::Levels { next, .. } => hidden.push(next),
                }
            }
            assert!(drawn.contains(&selected) && !hidden.iter().any(|node| drawn.contains(node)));
            assert!(
                drawn.iter().chain(&hidden).all(|node| tree.find(&node.x, node.m).as_ref() == Some(node))
            );
            if !hidden.is_empty() {
                selected = hidden.swap_remove(rng.usize(..hidden.len()));
            }
        }
    }
}
