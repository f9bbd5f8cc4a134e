//! A family that is written with vectors: `(1, 1, 0) + s(3, −2, 0) + t(−2, 0, 1)`.

use super::items::{bracketed, items};
use crate::input::glyphs::Glyph;

/// Each coordinate gets a copy of the signs that stand between the vectors, so those must be few.
const MOST_OUTSIDE: usize = 500;

/// The same as one tuple of sums. `None` for anything but a sum of tuples of this length.
pub fn as_one_tuple(item: &[Glyph], length: usize) -> Option<Vec<Glyph>> {
    let start = item.iter().position(|glyph| "=≡".contains(glyph.sign)).map_or(0, |place| place + 1);
    let (name, mut rest) = item.split_at(start);
    let mut sums: Vec<Vec<Glyph>> = vec![Vec::new(); length];
    let mut outside = Vec::new();
    let mut tuples = 0;
    while let Some(&first) = rest.first() {
        let tuple = bracketed(rest).map(|[inside, after]| (items(inside, &[], false), after));
        if let Some((entries, after)) = tuple.filter(|(entries, _)| length > 1 && entries.len() == length) {
            let [open, close] = ['(', ')'].map(|sign| Glyph { sign, ..first });
            for (sum, entry) in sums.iter_mut().zip(entries) {
                sum.extend([&[open], entry, &[close]].concat());
            }
            tuples += 1;
            rest = after;
        } else {
            outside.push(first.sign);
            (outside.len() <= MOST_OUTSIDE).then_some(())?;
            sums.iter_mut().for_each(|sum| sum.push(first));
            rest = &rest[1..];
        }
    }
    (tuples > 1 && outside.iter().any(|sign| "+-".contains(*sign))).then(|| {
        let [open, comma] = ['(', ','].map(|sign| Glyph { sign, ..item[start] });
        let close = Glyph { sign: ')', ..item[item.len() - 1] };
        [name, &[open], &sums.join(&comma), &[close]].concat()
    })
}
