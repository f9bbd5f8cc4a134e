//! Sorting with one copy of the algorithm.
//!
//! The standard sort is compiled anew for each type and comparison, at about 10 KB a time in the download.

use std::cmp::Ordering;

pub trait Sorted<T>: Sized {
    /// Stable.
    fn sorted_by(self, compare: impl Fn(&T, &T) -> Ordering) -> Vec<T>;

    fn sorted(self) -> Vec<T>
    where
        T: Ord,
    {
        self.sorted_by(T::cmp)
    }
}

impl<T> Sorted<T> for Vec<T> {
    fn sorted_by(mut self, compare: impl Fn(&T, &T) -> Ordering) -> Vec<T> {
        let order = order(self.len(), &|a, b| compare(&self[a], &self[b]));
        arrange(order, &mut |a, b| self.swap(a, b));
        self
    }
}

/// Brings the item at `order[place]` to each place, one cycle at a time.
fn arrange(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut place = start;
        while order[place] != start {
            let source = std::mem::replace(&mut order[place], place);
            swap(place, source);
            place = source;
        }
        order[place] = place;
    }
}

fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indexes: Vec<usize> = (0..count).collect();
    indexes.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    indexes
}

/// The first few that differ, rising.
pub fn first_distinct<T: Ord>(items: impl IntoIterator<Item = T>, count: usize) -> Vec<T> {
    let mut items = items.into_iter();
    let mut found = Vec::new();
    while found.len() < count
        && let Some(item) = items.next()
    {
        if let Err(place) = found.binary_search(&item) {
            found.insert(place, item);
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::config;
    use proptest::{collection::vec, prelude::*};

    proptest! {
        #![proptest_config(config(300))]

        #[test]
        fn it_agrees_with_the_standard_stable_sort(pairs in vec((0..6u8, any::<u8>()), 0..40)) {
            let mut expected = pairs.clone();
            expected.sort_by_key(|pair| pair.0);
            prop_assert_eq!(pairs.sorted_by(|a, b| a.0.cmp(&b.0)), expected);
        }
    }
}
