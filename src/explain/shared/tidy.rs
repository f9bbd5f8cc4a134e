//! Reingold and Tilford's tidy tree layout, for boxes of differing widths.

/// The left and right edge of a subtree on each of its rows, relative to its root.
type Contour = Vec<(f32, f32)>;

/// The centre of each box, with the leftmost edge at 0 and at least `gap` between neighbours.
///
/// Box 0 is the root. Every other box comes after its parent and stands one row below it.
pub fn centres(boxes: &[(Option<usize>, f32)], gap: f32) -> Vec<f32> {
    let mut children: Vec<Vec<usize>> = vec![Vec::new(); boxes.len()];
    for (index, (parent, _)) in boxes.iter().enumerate() {
        parent.inspect(|&parent| children[parent].push(index));
    }
    let mut contours: Vec<Contour> = vec![Vec::new(); boxes.len()];
    let mut offsets = vec![0.0; boxes.len()];
    for (index, (_, width)) in boxes.iter().enumerate().rev() {
        let mut below = Contour::new();
        for &child in &children[index] {
            offsets[child] = append(&mut below, &std::mem::take(&mut contours[child]), gap);
        }
        let middle = children[index].last().map_or(0.0, |&last| offsets[last] / 2.0);
        children[index].iter().for_each(|&child| offsets[child] -= middle);
        let centred = below.into_iter().map(|(left, right)| (left - middle, right - middle));
        contours[index] = [(-width / 2.0, width / 2.0)].into_iter().chain(centred).collect();
    }
    let margin = contours.first().into_iter().flatten().fold(0.0, |margin: f32, (left, _)| margin.max(-left));
    for (index, (parent, _)) in boxes.iter().enumerate() {
        offsets[index] += parent.map_or(margin, |parent| offsets[parent]);
    }
    offsets
}

/// Pushes `next` as close to the right of `placed` as it can go, and returns how far right that is.
fn append(placed: &mut Contour, next: &Contour, gap: f32) -> f32 {
    let shift = placed.iter().zip(next).fold(0.0, |shift: f32, (old, new)| shift.max(old.1 + gap - new.0));
    for (row, (left, right)) in next.iter().enumerate() {
        match placed.get_mut(row) {
            Some(edges) => edges.1 = right + shift,
            None => placed.push((left + shift, right + shift)),
        }
    }
    shift
}

#[cfg(test)]
mod tests {
    use crate::math::testing::config;
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::Index;

    /// The parent and the width of each box.
    fn tree() -> impl Strategy<Value = Vec<(Option<usize>, f32)>> {
        vec((any::<Index>(), 10..200u8), 0..59).prop_map(|others| {
            let mut boxes = vec![(None, 50.0)];
            for (parent, width) in others {
                boxes.push((Some(parent.index(boxes.len())), f32::from(width)));
            }
            boxes
        })
    }

    proptest! {
        #![proptest_config(config(300))]

        #[test]
        fn no_two_boxes_of_a_row_overlap(boxes in tree()) {
            let mut rows: Vec<usize> = Vec::new();
            for (parent, _) in &boxes {
                rows.push(parent.map_or(0, |parent| rows[parent] + 1));
            }
            let widths: Vec<f32> = boxes.iter().map(|&(_, width)| width).collect();
            let centres = super::centres(&boxes, 8.0);
            for a in 0..boxes.len() {
                prop_assert!(centres[a] - widths[a] / 2.0 > -0.01);
                for b in (0..a).filter(|&b| rows[a] == rows[b]) {
                    prop_assert!((centres[a] - centres[b]).abs() > (widths[a] + widths[b]) / 2.0 + 7.99);
                }
            }
        }
    }
}
