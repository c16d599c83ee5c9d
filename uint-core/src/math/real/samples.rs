//! Seeded inputs for the tests.

/// SplitMix64.
pub(crate) struct Samples(pub(crate) u64);

impl Samples {
    pub(crate) fn limb(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let x = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        x ^ x >> 31
    }

    /// Half of these are uniform. The others have only ones or only zeros after their first few bits, and
    /// so lie at the ends of a table's rows, where the errors are largest.
    pub(crate) fn limbs<const N: usize>(&mut self) -> [u64; N] {
        let mut limbs = [0; N].map(|_| self.limb());
        let (kind, tail) = (self.limb() % 4, u64::MAX >> (self.limb() % 16));
        if kind < 2 {
            let top = if kind == 0 { limbs[N - 1] & !tail } else { limbs[N - 1] | tail };
            limbs = [kind.wrapping_neg(); N];
            limbs[N - 1] = top;
        }
        limbs
    }
}
