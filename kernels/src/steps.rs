//! The inner loops of a search by baby and giant steps.

/// So many products are independent of each other, and the processor works on them at once.
const CHAINS: usize = 8;

/// first, first·ratio, first·ratio², … mod n.
pub struct WordProgression {
    next: [u64; CHAINS],
    leap: u64,
    /// leap / n.
    share: f64,
    n: u64,
}

impl WordProgression {
    /// For these a quotient in floats is wrong by less than 1.
    pub const MODULUS_BITS: u64 = 50;

    pub fn new(first: u64, ratio: u64, n: u64) -> Self {
        let times_ratio = |x: u64| (u128::from(x) * u128::from(ratio) % u128::from(n)) as u64;
        let mut term = first;
        let next = std::array::from_fn(|_| {
            let following = times_ratio(term);
            std::mem::replace(&mut term, following)
        });
        let leap = (0..CHAINS).fold(1, |leap, _| times_ratio(leap));
        Self { next, leap, share: leap as f64 / n as f64, n }
    }

    /// Writes the next terms. Their number must be a multiple of 8.
    pub fn fill(&mut self, terms: &mut [u64]) {
        let n = self.n as i64;
        for chunk in terms.chunks_exact_mut(CHAINS) {
            chunk.copy_from_slice(&self.next);
            for x in &mut self.next {
                // Adding 2^52 leaves the nearest whole number in the low bits.
                let quotient =
                    (*x as i64 as f64 * self.share + (1u64 << 52) as f64).to_bits() & ((1 << 52) - 1);
                let rest = x.wrapping_mul(self.leap).wrapping_sub(quotient.wrapping_mul(self.n)) as i64;
                *x = (rest + (rest >> 63 & n)) as u64;
            }
        }
    }
}

/// Remembers the places of keys, in 32 bits each. It may name a place whose key only looks alike.
pub struct StepTable {
    /// Some bits of the hash, and below them the place plus 1. An empty slot is 0.
    slots: Vec<u32>,
    place_mask: u32,
    filled: u32,
}

impl StepTable {
    pub fn with_room(count: usize) -> Self {
        let place_mask = (count as u32 + 1).next_power_of_two() - 1;
        Self { slots: vec![0; 3 * count], place_mask, filled: 0 }
    }

    /// The first slot to try, and the bits that tell keys apart.
    fn hashed(&self, key: u64) -> (usize, u32) {
        let hash = key.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        ((((hash >> 32) * self.slots.len() as u64) >> 32) as usize, hash as u32 & !self.place_mask)
    }

    fn after(&self, slot: usize) -> usize {
        if slot + 1 == self.slots.len() { 0 } else { slot + 1 }
    }

    /// Reads with no branch between them, so that the waits for memory overlap.
    fn fetch(&self, keys: &[u64]) {
        std::hint::black_box(keys.iter().fold(0, |all, &key| all ^ self.slots[self.hashed(key).0]));
    }

    /// The places go on from those of the keys before.
    pub fn add(&mut self, keys: &[u64]) {
        self.fetch(keys);
        for &key in keys {
            let (mut slot, mark) = self.hashed(key);
            while self.slots[slot] != 0 {
                slot = self.after(slot);
            }
            self.filled += 1;
            self.slots[slot] = mark | self.filled;
        }
    }

    /// The index of each key that may be known, with its place.
    pub fn find(&self, keys: &[u64]) -> Vec<(usize, usize)> {
        self.fetch(keys);
        let mut found = Vec::new();
        for (index, &key) in keys.iter().enumerate() {
            let (mut slot, mark) = self.hashed(key);
            while self.slots[slot] != 0 {
                if self.slots[slot] & !self.place_mask == mark {
                    found.push((index, (self.slots[slot] & self.place_mask) as usize - 1));
                }
                slot = self.after(slot);
            }
        }
        found
    }
}
