//! What the bounds tell the plan.

use super::interval::Interval;

/// What it takes to hold the values of a step.
#[derive(Clone, Copy)]
pub struct Need {
    pub(crate) signed: bool,
    /// The bits, apart from a sign.
    pub(crate) length: u32,
    /// For a step that rounds, the same for its dividend's size plus what rounding may add to that.
    pub(crate) biased: u32,
    pub(crate) may_be_zero: bool,
    /// It is false in a branch that can never be taken.
    pub(crate) is_reached: bool,
}

impl Need {
    /// That of no value.
    pub const NONE: Self =
        Self { signed: false, length: 0, biased: 0, may_be_zero: false, is_reached: false };

    /// That of all that so many bits hold.
    #[inline]
    pub(crate) const fn of_bits(signed: bool, bits: u32) -> Self {
        Self {
            signed,
            length: bits - signed as u32,
            biased: 0,
            may_be_zero: true,
            is_reached: true,
        }
    }

    #[inline]
    pub(crate) const fn bits(self) -> u32 {
        self.length + self.signed as u32
    }

    /// The bits that hold the values of both.
    #[inline]
    pub(crate) const fn bits_with(self, other: Self) -> u32 {
        let length = if self.length < other.length { other.length } else { self.length };
        length + (self.signed || other.signed) as u32
    }

    /// Takes in more values. Those of two corners may lie on both sides of zero, with zero between.
    pub(super) const fn include<const L: usize>(&mut self, values: &Interval<L>) {
        let (length, is_first) = (values.length(), !self.is_reached);
        let was_negative = self.signed;
        self.may_be_zero |= values.lo.near <= 0 && values.hi.near >= 0
            || !is_first && was_negative != (values.lo.near < 0);
        self.signed |= values.lo.near < 0;
        self.length = if length < self.length { self.length } else { length };
        self.is_reached = true;
    }
}
