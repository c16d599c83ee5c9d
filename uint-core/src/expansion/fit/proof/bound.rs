//! The integers that a proof calculates with.
//!
//! The compiler interprets this code, and what costs there is each call and each turn of a loop.
//! So a value that fits an `i128` stays one, and the loops over limbs call nothing.

use crate::expansion::fit::run::wide::divide;
use crate::limbs::{Value, less, max, part, part_mut};

/// An integer of fewer than `L` limbs. The caller sees to it that each result has room.
#[derive(Clone, Copy)]
pub(super) struct Bound<const L: usize> {
    /// The value if `len` is 0. Otherwise the `i128` that is nearest to it.
    pub(super) near: i128,
    /// How many limbs hold the value with its sign, or 0 if an `i128` does.
    pub(super) len: usize,
    /// If `len` is not 0, the value, with its sign extended to the end.
    limbs: [u64; L],
}

impl<const L: usize> Bound<L> {
    pub(super) const ZERO: Self = Self::small(0);
    pub(super) const ONE: Self = Self::small(1);

    pub(super) const fn small(near: i128) -> Self {
        Self { near, len: 0, limbs: [0; L] }
    }

    pub(super) const fn large(value: &[u64], negative: bool) -> Self {
        let mut limbs = [if negative { u64::MAX } else { 0 }; L];
        part_mut(&mut limbs, 0, value.len()).copy_from_slice(value);
        Self::trimmed(limbs, value.len() + 1)
    }

    /// 2<sup>`exponent`</sup>.
    pub(super) const fn power(exponent: u32) -> Self {
        if exponent < 127 {
            return Self::small(1 << exponent);
        }
        let (mut limbs, top) = ([0; L], exponent as usize / 64);
        limbs[top] = 1 << (exponent % 64);
        Self::trimmed(limbs, top + 2)
    }

    /// The value of the first `len` limbs, whatever lies above them.
    const fn trimmed(mut limbs: [u64; L], mut len: usize) -> Self {
        let fill = (limbs[len - 1] as i64 >> 63) as u64;
        part_mut(&mut limbs, len, L - len).copy_from_slice(part(&[fill; L], 0, L - len));
        while len > 2 && limbs[len - 1] == fill && (limbs[len - 2] as i64 >> 63) as u64 == fill {
            len -= 1;
        }
        match len {
            ..=2 => Self::small((limbs[1] as i128) << 64 | limbs[0] as i128),
            _ => Self { near: if fill == 0 { i128::MAX } else { i128::MIN }, len, limbs },
        }
    }

    /// The same value, as at least two limbs.
    const fn spread(&self) -> Self {
        if self.len > 0 {
            return *self;
        }
        let mut limbs = [(self.near >> 127) as u64; L];
        (limbs[0], limbs[1]) = (self.near as u64, (self.near >> 64) as u64);
        Self { near: self.near, len: 2, limbs }
    }

    /// Only for the result of `spread`.
    const fn value(&self) -> Value<'_> {
        Value { limbs: part(&self.limbs, 0, self.len), fill: (self.near >> 127) as u64 }
    }

    /// The bits that the value needs, apart from a sign.
    pub(super) const fn length(&self) -> u32 {
        if self.len == 0 {
            return 128 - (self.near ^ (self.near >> 127)).leading_zeros();
        }
        let top = self.limbs[self.len - 1] ^ (self.near >> 127) as u64;
        self.len as u32 * 64 - top.leading_zeros()
    }

    pub(super) const fn is_below(&self, other: &Self) -> bool {
        if self.len | other.len == 0 || self.near != other.near {
            return self.near < other.near;
        }
        less(self.spread().value(), other.spread().value())
    }

    pub(super) const fn min(&self, other: &Self) -> Self {
        if self.is_below(other) { *self } else { *other }
    }

    pub(super) const fn max(&self, other: &Self) -> Self {
        if self.is_below(other) { *other } else { *self }
    }

    pub(super) const fn add(&self, other: &Self) -> Self {
        match self.near.checked_add(other.near) {
            Some(near) if self.len | other.len == 0 => Self { near, ..*self },
            _ => self.plus_multiple(other, 1),
        }
    }

    pub(super) const fn sub(&self, other: &Self) -> Self {
        match self.near.checked_sub(other.near) {
            Some(near) if self.len | other.len == 0 => Self { near, ..*self },
            _ => self.plus_multiple(other, -1),
        }
    }

    pub(super) const fn neg(&self) -> Self {
        Self::ZERO.sub(self)
    }

    pub(super) const fn not(&self) -> Self {
        Self::small(-1).sub(self)
    }

    const fn plus_multiple(&self, other: &Self, factor: i128) -> Self {
        let (mut sum, other) = (self.spread(), other.spread());
        let len = max(sum.len, other.len) + 1;
        add_row(&mut sum.limbs, 0, len, &other.limbs, factor);
        Self::trimmed(sum.limbs, len)
    }

    /// Booth's recoding turns a run of ones into zeros. The bounds of a type are such runs, so
    /// their products take linear time.
    pub(super) const fn mul(&self, other: &Self) -> Self {
        if let (Some(near), 0) = (self.near.checked_mul(other.near), self.len | other.len) {
            return Self { near, ..*self };
        }
        let (a, b) = (self.spread(), other.spread());
        let (long, short) = if a.len < b.len { (&b, &a) } else { (&a, &b) };
        let (mut product, mut borrowed) = ([0; L], 0);
        each!(i in 0..short.len => {
            let digit = short.limbs[i] as i64 as i128 + borrowed;
            borrowed = (short.limbs[i] >> 63) as i128;
            if digit != 0 {
                add_row(&mut product, i, a.len + b.len, &long.limbs, digit);
            }
        });
        Self::trimmed(product, a.len + b.len)
    }

    /// The quotient, rounded toward zero, by a positive divisor.
    pub(super) const fn div(&self, divisor: &Self) -> Self {
        if self.len | divisor.len == 0 {
            return Self { near: self.near / divisor.near, ..*self };
        }
        if divisor.near == 1 {
            return *self;
        }
        let (a, b, mut quotient) = (self.spread(), divisor.spread(), [0; L]);
        let mut scratch = [[0; L]; 3];
        let out = part_mut(&mut quotient, 0, a.len);
        divide(out, a.value(), b.value(), false, scratch.as_flattened_mut());
        Self::trimmed(quotient, a.len)
    }

    pub(super) const fn shr(&self, count: u32) -> Self {
        let skip = count as usize / 64;
        if skip >= self.len {
            let count = if self.len == 0 && count < 127 { count } else { 127 };
            return Self::small(self.near >> count);
        }
        let mut limbs = [0; L];
        each!(i in 0..self.len - skip => {
            let pair = (self.limbs[i + skip + 1] as u128) << 64 | self.limbs[i + skip] as u128;
            limbs[i] = (pair >> (count % 64)) as u64;
        });
        Self::trimmed(limbs, self.len - skip)
    }

    pub(super) const fn and(&self, other: &Self) -> Self {
        let (mut a, b) = (self.spread(), other.spread());
        let len = max(a.len, b.len);
        each!(i in 0..len => a.limbs[i] &= b.limbs[i]);
        Self::trimmed(a.limbs, len)
    }
}

/// Adds `row * digit` to the limbs of `sum` from `start` to `end`. `digit` is at most 2^63 in size.
const fn add_row<const L: usize>(
    sum: &mut [u64; L],
    start: usize,
    end: usize,
    row: &[u64; L],
    digit: i128,
) {
    // `row * -size` is `!row * size + size`.
    let (size, flip) = (digit.unsigned_abs(), (digit >> 127) as u64);
    let mut carry = size & flip as u128;
    each!(i in start..end => {
        carry += (row[i - start] ^ flip) as u128 * size + sum[i] as u128;
        sum[i] = carry as u64;
        carry >>= 64;
    });
}
