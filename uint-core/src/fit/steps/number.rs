//! The integers that a proof calculates with.
//!
//! The compiler interprets this code at each use of `fit!`, and what costs most there is a call,
//! even of `checked_add` or `split_at`, and the more the larger the function is. So a short value stays an `i128`, and the loops over limbs
//! are written out, where the kernels of `limbs` would call several functions for each limb.

use crate::integer::rounding::mode::{Dropped, RoundMode};
use crate::limbs::div::recursive;
use crate::limbs::div::signed::divide_sizes;
use crate::limbs::{bits, copy, part, part_mut, sqrt, unsigned};

/// An integer of fewer than `L` limbs. The caller sees to it that each result has room.
#[derive(Clone, Copy)]
pub(crate) struct Bound<const L: usize> {
    /// The value if `len` is 0. Otherwise -2^126 or 2^126, by its sign.
    pub(crate) near: i128,
    /// The fewest limbs that hold the value with its sign, or 0 if it is below 2^126 in size.
    pub(crate) len: usize,
    limbs: [u64; L],
}

/// The limbs that stay free above any bound, for short values and the carries within one operation.
pub(crate) const SPARE: usize = 8;

/// The size that no short value reaches, so that the sum of two cannot overflow.
const LONG: i128 = 1 << 126;

/// Limb `$i` of a bound in either form, however high.
macro_rules! limb {
    ($bound:expr, $i:expr) => {
        if $i < $bound.len {
            $bound.limbs[$i]
        } else if $bound.len == 0 && $i < 2 {
            ($bound.near >> (64 * $i)) as u64
        } else {
            ($bound.near >> 127) as u64
        }
    };
}

/// How many limbs hold a bound in either form.
macro_rules! len {
    ($bound:expr) => {
        if $bound.len == 0 { 2 } else { $bound.len }
    };
}

impl<const L: usize> Bound<L> {
    pub(crate) const ZERO: Self = Self::small(0);
    pub(crate) const ONE: Self = Self::small(1);
    pub(crate) const MINUS_ONE: Self = Self::small(-1);

    pub(crate) const fn small(near: i64) -> Self {
        Self { near: near as i128, len: 0, limbs: [0; L] }
    }

    pub(crate) const fn of(value: i128) -> Self {
        if -LONG < value && value < LONG {
            return Self { near: value, len: 0, limbs: [0; L] };
        }
        Self::large(&[value as u64, (value >> 64) as u64], value < 0)
    }

    pub(crate) const fn large(value: &[u64], negative: bool) -> Self {
        let mut limbs = [if negative { u64::MAX } else { 0 }; L];
        each!(for i in 0..value.len() {
            limbs[i] = value[i];
        });
        Self::trimmed(limbs, value.len() + 2)
    }

    /// 2<sup>`exponent`</sup> - 1.
    pub(crate) const fn ones(exponent: u32) -> Self {
        let (mut limbs, top) = ([u64::MAX; L], (exponent / 64) as usize);
        (limbs[top], limbs[top + 1]) = ((1 << (exponent % 64)) - 1, 0);
        Self::trimmed(limbs, top + 2)
    }

    /// 2<sup>`exponent`</sup>.
    pub(crate) const fn power(exponent: u32) -> Self {
        let (mut limbs, top) = ([0; L], (exponent / 64) as usize);
        limbs[top] = 1 << (exponent % 64);
        Self::trimmed(limbs, top + 2)
    }

    /// `radix`<sup>`exponent`</sup>, for a radix of 2 or 10, if there is room for it and `beside`
    /// more limbs.
    pub(crate) const fn radix_power(radix: u8, exponent: u32, beside: usize) -> Option<Self> {
        let per_limb = if radix == 2 { 64 } else { 19 };
        if (exponent / per_limb) as usize + 1 + beside + SPARE > L {
            return None;
        }
        if radix == 2 {
            return Some(if exponent < 126 {
                Self::of(1 << exponent)
            } else {
                Self::power(exponent)
            });
        }
        let mut power = Self::of(10i128.pow(exponent % 37));
        each!(for _round in 0..(exponent / 37) as usize {
            power = power.mul(&const { Self::of(10i128.pow(37)) });
        });
        Some(power)
    }

    /// The value of the first `len` limbs, which are at least two.
    const fn trimmed(limbs: [u64; L], mut len: usize) -> Self {
        let fill = limbs[len - 1] as i64 >> 63;
        while len > 2 && limbs[len - 1] as i64 == fill && limbs[len - 2] as i64 >> 63 == fill {
            len -= 1;
        }
        let near = (limbs[1] as i128) << 64 | limbs[0] as i128;
        if len == 2 && -LONG < near && near < LONG {
            Self { near, len: 0, limbs }
        } else {
            Self { near: if fill == 0 { LONG } else { -LONG }, len, limbs }
        }
    }

    /// Limb `i` of the two's complement, however high.
    pub(crate) const fn limb(&self, i: usize) -> u64 {
        limb!(self, i)
    }

    /// The zeros below the lowest one. The value is not zero.
    pub(crate) const fn trailing_zeros(&self) -> u32 {
        if self.len == 0 {
            return self.near.trailing_zeros();
        }
        bits::lowest_one(part(&self.limbs, 0, self.len)).expect("a long value is not zero")
    }

    /// The bits that the value needs, apart from a sign.
    pub(crate) const fn length(&self) -> u32 {
        if self.len == 0 {
            return 128 - (self.near ^ (self.near >> 127)).leading_zeros();
        }
        let top = self.limbs[self.len - 1] ^ (self.near >> 127) as u64;
        self.len as u32 * 64 - top.leading_zeros()
    }

    pub(crate) const fn is_below(&self, other: &Self) -> bool {
        if self.len == 0 || self.near != other.near {
            return self.near < other.near;
        }
        if self.len != other.len {
            return (self.len < other.len) == (self.near > 0);
        }
        each!(for i in (0..self.len).rev() {
            if self.limbs[i] != other.limbs[i] {
                return self.limbs[i] < other.limbs[i];
            }
        });
        false
    }

    pub(crate) const fn min(&self, other: &Self) -> Self {
        if self.is_below(other) { *self } else { *other }
    }

    pub(crate) const fn max(&self, other: &Self) -> Self {
        if self.is_below(other) { *other } else { *self }
    }

    pub(crate) const fn add(&self, other: &Self) -> Self {
        if self.len | other.len == 0 {
            let near = self.near + other.near;
            if -LONG < near && near < LONG {
                return Self { near, ..*self };
            }
        }
        self.long_sum(other, 0)
    }

    pub(crate) const fn sub(&self, other: &Self) -> Self {
        if self.len | other.len == 0 {
            let near = self.near - other.near;
            if -LONG < near && near < LONG {
                return Self { near, ..*self };
            }
        }
        self.long_sum(other, u64::MAX)
    }

    pub(crate) const fn neg(&self) -> Self {
        Self::ZERO.sub(self)
    }

    pub(crate) const fn abs(&self) -> Self {
        if self.near < 0 { self.neg() } else { *self }
    }

    pub(crate) const fn not(&self) -> Self {
        Self::MINUS_ONE.sub(self)
    }

    /// The sum, or the difference if `flip` is all ones.
    const fn long_sum(&self, other: &Self, flip: u64) -> Self {
        let len = if self.len < other.len { other.len } else { len!(self) } + 1;
        let (mut limbs, mut carry) = ([0; L], flip as u128 & 1);
        each!(for i in 0..len {
            let sum = limb!(self, i) as u128 + (limb!(other, i) ^ flip) as u128 + carry;
            (limbs[i], carry) = (sum as u64, sum >> 64);
        });
        Self::trimmed(limbs, len)
    }

    pub(crate) const fn mul(&self, other: &Self) -> Self {
        let (a, b) = (self.near, other.near);
        if a == a as i32 as i128 && b == b as i64 as i128
            || b == b as i32 as i128 && a == a as i64 as i128
        {
            return Self { near: a * b, ..*self };
        }
        self.long_product(other)
    }

    /// Booth's recoding turns a run of ones into zeros. The bounds of a type are such runs, so
    /// their products take linear time.
    const fn long_product(&self, other: &Self) -> Self {
        let (long, short) = if self.len < other.len { (other, self) } else { (self, other) };
        let (mut product, len, mut borrowed) = ([0; L], len!(long) + len!(short), 0);
        each!(for row in 0..len!(short) {
            let digit = limb!(short, row) as i64 as i128;
            let (recoded, mut i) = (digit + borrowed, row);
            borrowed = (digit < 0) as i128;
            // `long * -size` is `!long * size + size`.
            let (size, flip) =
                if recoded < 0 { (-recoded as u128, !0) } else { (recoded as u128, 0) };
            let mut carry = size & flip as u128;
            while size != 0 && i < len {
                let at = i - row;
                let sum = (limb!(long, at) ^ flip) as u128 * size + product[i] as u128 + carry;
                (product[i], carry, i) = (sum as u64, sum >> 64, i + 1);
            }
        });
        Self::trimmed(product, len)
    }

    /// The quotient, rounded toward zero, by a positive divisor.
    pub(crate) const fn div(&self, divisor: &Self) -> Self {
        if self.len == 0 || divisor.near == 1 {
            // A long divisor is above a short value, and so is its `near`.
            return Self { near: self.near / divisor.near, ..*self };
        }
        self.long_quotient(divisor)
    }

    const fn long_quotient(&self, divisor: &Self) -> Self {
        if self.near < 0 {
            return self.neg().div(divisor).neg();
        }
        let mut quotient = [0; L];
        if divisor.near >> 64 == 0 {
            let (divisor, mut rest) = (divisor.near as u128, 0);
            each!(for i in (0..self.len).rev() {
                let top = rest << 64 | self.limbs[i] as u128;
                (quotient[i], rest) = ((top / divisor) as u64, top % divisor);
            });
        } else {
            let short = [limb!(divisor, 0), limb!(divisor, 1)];
            let b = if divisor.len == 0 { &short } else { part(&divisor.limbs, 0, divisor.len) };
            let (a, b) = (unsigned(part(&self.limbs, 0, self.len)), unsigned(b));
            let scratch = &mut [[0; L]; 3 + recursive::SCRATCH];
            copy(
                part_mut(&mut quotient, 0, self.len),
                unsigned(divide_sizes(a, b, scratch.as_flattened_mut()).0),
            );
        }
        Self::trimmed(quotient, self.len)
    }

    /// The quotient by a positive divisor, rounded in any mode.
    pub(crate) const fn div_round(&self, divisor: &Self, mode: RoundMode) -> Self {
        // The quotient toward zero, and the signs of the remainder and of its distance past a half.
        let (mut quotient, rest, past_half) = if self.len | divisor.len == 0 {
            let rest = self.near % divisor.near;
            let size = if rest < 0 { -rest } else { rest };
            (Self { near: self.near / divisor.near, ..*self }, rest, size - (divisor.near - size))
        } else {
            let quotient = self.div(divisor);
            let rest = self.sub(&quotient.mul(divisor)).abs();
            (quotient, rest.near, rest.add(&rest).sub(divisor).near)
        };
        if rest == 0 {
            return quotient;
        }
        let (negative, dropped) =
            (self.near < 0, Dropped { half: past_half >= 0, sticky: past_half != 0 });
        if mode.steps(mode.leans_away(negative, limb!(quotient, 0) & 1 == 1), dropped) {
            quotient = quotient.add(if negative { &Self::MINUS_ONE } else { &Self::ONE });
        }
        quotient
    }

    /// The square root, rounded down, of a value that is not negative.
    pub(crate) const fn isqrt(&self) -> Self {
        if self.len == 0 {
            return Self { near: self.near.isqrt(), ..*self };
        }
        let (mut root, len) = ([0; L], self.len + 1);
        let mut square = self.limbs;
        square[self.len] = 0;
        sqrt::root(&mut root, part(&square, 0, len), [[0; L]; sqrt::SCRATCH].as_flattened_mut());
        Self::trimmed(root, len)
    }

    pub(crate) const fn shr(&self, count: u32) -> Self {
        let skip = (count / 64) as usize;
        if skip >= self.len {
            let count = if self.len == 0 && count < 127 { count } else { 127 };
            return Self { near: self.near >> count, len: 0, limbs: self.limbs };
        }
        let (mut limbs, mut above) = ([(self.near >> 127) as u64; L], (self.near >> 127) as u128);
        each!(for i in (0..self.len - skip).rev() {
            above = above << 64 | self.limbs[i + skip] as u128;
            limbs[i] = (above >> (count % 64)) as u64;
        });
        Self::trimmed(limbs, self.len - skip + 1)
    }

    pub(crate) const fn and(&self, other: &Self) -> Self {
        let (mut limbs, len) = ([0; L], if self.len < other.len { other.len } else { len!(self) });
        each!(for i in 0..len {
            limbs[i] = limb!(self, i) & limb!(other, i);
        });
        Self::trimmed(limbs, len)
    }
}
