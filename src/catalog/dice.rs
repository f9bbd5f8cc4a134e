//! The source of every generated problem. Links keep seeds, so what a seed gives may never change.

use crate::cast::Fit;

/// SplitMix64, written out because a library's generator may change from one version to the next.
pub struct Dice(u64);

impl Dice {
    pub fn of(seed: u32) -> Self {
        Self(seed.into())
    }

    pub fn between(&mut self, least: i32, most: i32) -> i32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        least + ((mixed ^ mixed >> 31) % (most - least + 1).fit::<u64>()).fit::<i32>()
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.between(0, options.len().fit::<i32>() - 1).fit::<usize>()]
    }
}
