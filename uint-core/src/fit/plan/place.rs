//! Where a value lies in the working space.

use crate::fit::bounds::need::Need;
use crate::limbs::word::{join, split};
use crate::limbs::{Value, part};

/// Some limbs of the working space.
///
/// A value of up to 32 bits lies at the start of its limb, as its own primitive. Extended to the
/// limb, it would tempt the optimiser to do the arithmetic in 64 bits too.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) at: usize,
    /// The bits that are stored: 8, 16, 32 or a multiple of 64.
    pub(crate) bits: u32,
    /// That of the true value, of which only the low bits may be stored.
    pub(crate) need: Need,
}

/// The narrowest primitive, or number of limbs, that has these bits.
#[inline]
pub(crate) const fn lane(bits: u32) -> u32 {
    match bits {
        ..=8 => 8,
        bits @ ..=128 => bits.next_power_of_two(),
        bits => bits.next_multiple_of(64),
    }
}

impl Place {
    pub(crate) const NOWHERE: Self = Self::new(0, 0, Need::NONE);

    #[inline]
    pub(crate) const fn new(at: usize, bits: u32, need: Need) -> Self {
        Self { at, bits: lane(bits), need }
    }

    #[inline(always)]
    pub(crate) const fn limbs(self) -> usize {
        self.bits.div_ceil(64) as usize
    }

    /// The value modulo 2^128.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) const fn read(&self, space: &[u64]) -> u128 {
        let limb = &raw const space[self.at];
        // SAFETY: the limb is initialised, and no primitive here is larger or more aligned.
        unsafe {
            match (self.bits, self.need.signed) {
                (8, false) => *(limb as *const u8) as u128,
                (8, true) => *(limb as *const i8) as u128,
                (16, false) => *(limb as *const u16) as u128,
                (16, true) => *(limb as *const i16) as u128,
                (32, false) => *(limb as *const u32) as u128,
                (32, true) => *(limb as *const i32) as u128,
                (64, false) => *limb as u128,
                (64, true) => *limb as i64 as u128,
                _ => join(space[self.at + 1], *limb),
            }
        }
    }

    /// Stores the low bits of a value. Only up to 128 bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) const fn write(&self, space: &mut [u64], value: u128) {
        let limb = &raw mut space[self.at];
        // SAFETY: as in `read`; the borrow is exclusive, and any bits are a valid limb.
        unsafe {
            match self.bits {
                8 => *(limb as *mut u8) = value as u8,
                16 => *(limb as *mut u16) = value as u16,
                32 => *(limb as *mut u32) = value as u32,
                64 => *limb = value as u64,
                _ => (space[self.at], space[self.at + 1]) = split(value),
            }
        }
    }

    /// The value as limbs. One that does not fill a limb is extended into `spare`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) const fn value<'a>(self, space: &'a [u64], spare: &'a mut [u64; 1]) -> Value<'a> {
        let limbs: &[u64] = if self.bits < 64 {
            spare[0] = self.read(space) as u64;
            spare
        } else {
            part(space, self.at, self.limbs())
        };
        let top = limbs[limbs.len() - 1] as i64;
        Value { limbs, fill: if self.need.signed { (top >> 63) as u64 } else { 0 } }
    }

    /// The value as a shift count. Everything from `u32::MAX` up shifts all bits out alike.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) const fn count(self, space: &[u64]) -> u32 {
        let spare = &mut [0];
        let count = self.value(space, spare);
        assert!(count.fill == 0, "attempt to shift by a negative count");
        if self.need.length <= 32 {
            return self.read(space) as u32;
        }
        let mut high = count.limbs[0] >> 32;
        each!(for i in 1..count.limbs.len() {
            high |= count.limbs[i];
        });
        if high == 0 { count.limbs[0] as u32 } else { u32::MAX }
    }
}
