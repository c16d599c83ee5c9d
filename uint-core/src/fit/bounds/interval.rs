//! The bounds of each operation, from those of its operands.
//!
//! The commonest operations test for short ends first, which spares the compiler several calls.

use crate::fit::steps::format::{Format, Range};
use crate::fit::steps::number::{Bound, SPARE};
use crate::fit::steps::step::{Mode, Op};
use crate::integer::rounding::mode::RoundMode;

/// The values from `lo` to `hi`, both included.
#[derive(Clone, Copy)]
pub(crate) struct Interval<const L: usize> {
    pub(crate) lo: Bound<L>,
    pub(crate) hi: Bound<L>,
}

/// Whether every end of these intervals is short.
macro_rules! are_short {
    ($($values:expr),*) => { ($($values.lo.len | $values.hi.len)|*) == 0 };
}

impl<const L: usize> Interval<L> {
    pub(crate) const ZERO: Self = Self::point(Bound::ZERO);

    /// The values of a comparison, and those of an `If`.
    pub(crate) const TRUTH: Self = Self { lo: Bound::ZERO, hi: Bound::ONE };
    pub(crate) const CHOICE: Self = Self { lo: Bound::ZERO, hi: Bound::small(2) };

    pub(crate) const fn point(value: Bound<L>) -> Self {
        Self { lo: value, hi: value }
    }

    /// Becomes the raw integers of a type. Returns whether there is room for them.
    pub(crate) const fn set_to(&mut self, format: &Format) -> bool {
        match (format.range, format.bits) {
            (Range::Full, bits @ 1..126) => {
                let hi = (1 << (bits - format.signed as u32)) - 1;
                (self.lo.near, self.hi.near) = (if format.signed { !hi } else { 0 }, hi);
                (self.lo.len, self.hi.len) = (0, 0);
            }
            _ => match Self::of(format) {
                Some(values) => *self = values,
                None => return false,
            },
        }
        true
    }

    const fn of(format: &Format) -> Option<Self> {
        assert!(format.bits > 0, "a step reads an operand that has no value");
        if (format.bits / 64) as usize + SPARE > L {
            return None;
        }
        Some(match format.range {
            Range::Full => Self::of_bits(format.signed, format.bits),
            Range::Only(raw) => Self::point(Bound::of(raw)),
            Range::Between(lo, hi) => {
                let ends = Self { lo: Bound::of(lo), hi: Bound::of(hi) };
                if format.places == 0 {
                    return Some(ends);
                }
                ends.mul(&Self::point(some!(Bound::radix_power(format.radix, format.places, 2))))
            }
        })
    }

    /// All that so many bits hold.
    const fn of_bits(signed: bool, bits: u32) -> Self {
        let hi = Bound::ones(bits - signed as u32);
        Self { lo: if signed { hi.not() } else { Bound::ZERO }, hi }
    }

    pub(crate) const fn is_point(&self) -> bool {
        self.lo.near == self.hi.near && (self.lo.len == 0 || !self.lo.is_below(&self.hi))
    }

    /// The bits that the values need, apart from a sign.
    pub(crate) const fn length(&self) -> u32 {
        if are_short!(self) {
            let (lo, hi) = (self.lo.near, self.hi.near);
            return 128 - (lo ^ lo >> 127 | hi ^ hi >> 127).leading_zeros();
        }
        let (lo, hi) = (self.lo.length(), self.hi.length());
        if lo < hi { hi } else { lo }
    }

    pub(crate) const fn hull(&self, other: &Self) -> Self {
        if are_short!(self, other) {
            let lo = if self.lo.near < other.lo.near { self.lo } else { other.lo };
            return Self { lo, hi: if self.hi.near < other.hi.near { other.hi } else { self.hi } };
        }
        Self { lo: self.lo.min(&other.lo), hi: self.hi.max(&other.hi) }
    }

    /// The values that both have, if there are any.
    pub(crate) const fn meet(&self, other: &Self) -> Option<Self> {
        if are_short!(self, other) {
            let lo = if self.lo.near < other.lo.near { other.lo } else { self.lo };
            let hi = if self.hi.near < other.hi.near { self.hi } else { other.hi };
            return if hi.near < lo.near { None } else { Some(Self { lo, hi }) };
        }
        let both = Self { lo: self.lo.max(&other.lo), hi: self.hi.min(&other.hi) };
        if both.hi.is_below(&both.lo) { None } else { Some(both) }
    }

    pub(crate) const fn add(&self, other: &Self) -> Self {
        Self { lo: self.lo.add(&other.lo), hi: self.hi.add(&other.hi) }
    }

    pub(crate) const fn sub(&self, other: &Self) -> Self {
        Self { lo: self.lo.sub(&other.hi), hi: self.hi.sub(&other.lo) }
    }

    /// The limbs of the longer end, or 0 if both are short.
    pub(crate) const fn len(&self) -> usize {
        if self.lo.len < self.hi.len { self.hi.len } else { self.lo.len }
    }

    /// The bounds of `a op b`, where the two vary freely. A unary operation takes `a`, and `Select`
    /// its two branches. The caller has checked the count of `Shl`.
    pub(crate) const fn apply(op: Op, a: &Self, b: &Self) -> Self {
        match op {
            Op::Add => a.add(b),
            Op::Sub => a.sub(b),
            Op::Mul => a.mul(b),
            Op::Div => a.div(b, Mode::Named(RoundMode::Trunc)),
            Op::Rem => a.rem(b),
            Op::DivEuclid => a.div_euclid(b),
            Op::RemEuclid => a.rem_euclid(b),
            Op::BitAnd => a.and(b),
            Op::BitOr => a.not().and(&b.not()).not(),
            Op::BitXor => a.not().and(&b.not()).not().and(&a.and(b).not()),
            Op::Shl => {
                a.mul(&Self { lo: Bound::power(count(&b.lo)), hi: Bound::power(count(&b.hi)) })
            }
            Op::Shr => a.shr(b),
            Op::UnsignedShr => a.unsigned_shr(b),
            Op::Min => Self { lo: a.lo.min(&b.lo), hi: a.hi.min(&b.hi) },
            Op::Max => Self { lo: a.lo.max(&b.lo), hi: a.hi.max(&b.hi) },
            Op::Abs => a.abs(),
            // An argument that these lack panics, so it gives no value to bound.
            Op::Isqrt => {
                Self { lo: a.lo.max(&Bound::ZERO).isqrt(), hi: a.hi.max(&Bound::ZERO).isqrt() }
            }
            Op::Ilog2 => Self { lo: ilog2(&a.lo), hi: ilog2(&a.hi) },
            Op::Lt | Op::Eq | Op::Not => Self::TRUTH,
            Op::If => Self::CHOICE,
            Op::Select => a.hull(b),
        }
    }

    pub(crate) const fn square(&self) -> Self {
        let size = self.abs();
        size.mul(&size)
    }

    pub(crate) const fn neg(&self) -> Self {
        Self { lo: self.hi.neg(), hi: self.lo.neg() }
    }

    const fn not(&self) -> Self {
        Self { lo: self.hi.not(), hi: self.lo.not() }
    }

    pub(crate) const fn abs(&self) -> Self {
        if self.lo.near >= 0 {
            return *self;
        }
        let flipped = self.neg();
        Self { lo: flipped.lo.max(&Bound::ZERO), hi: self.hi.max(&flipped.hi) }
    }

    pub(crate) const fn mul(&self, other: &Self) -> Self {
        if other.lo.near >= 0 {
            Self {
                lo: self.lo.mul(if self.lo.near < 0 { &other.hi } else { &other.lo }),
                hi: self.hi.mul(if self.hi.near < 0 { &other.lo } else { &other.hi }),
            }
        } else if self.lo.near >= 0 {
            other.mul(self)
        } else {
            let (a, b) = (self.lo.mul(&other.lo), self.lo.mul(&other.hi));
            let (c, d) = (self.hi.mul(&other.lo), self.hi.mul(&other.hi));
            Self { lo: a.min(&b).min(&c.min(&d)), hi: a.max(&b).max(&c.max(&d)) }
        }
    }

    /// A zero divisor panics, so it gives no value to bound.
    pub(crate) const fn div(&self, divisor: &Self, mode: Mode) -> Self {
        match (divisor.lo.near < 0, divisor.hi.near > 0) {
            (false, false) => Self::ZERO,
            (false, true) => self.div_by_positive(divisor, mode),
            (true, false) => self.neg().div_by_positive(&divisor.neg(), mode),
            (true, true) => {
                let by_negative = self.neg().div_by_positive(&divisor.neg(), mode);
                self.div_by_positive(divisor, mode).hull(&by_negative)
            }
        }
    }

    /// The same for a divisor that is a multiple of `unit`, and so is zero or at least that far from it.
    pub(crate) const fn div_by_multiple(
        &self,
        divisor: &Self,
        unit: &Bound<L>,
        mode: Mode,
    ) -> Self {
        let above = divisor.meet(&Self { lo: *unit, hi: divisor.hi });
        match (above, divisor.meet(&Self { lo: divisor.lo, hi: unit.neg() })) {
            (Some(above), Some(below)) => self.div(&above, mode).hull(&self.div(&below, mode)),
            (Some(side), None) | (None, Some(side)) => self.div(&side, mode),
            (None, None) => Self::ZERO,
        }
    }

    /// The quotients by those divisors that are above zero, of which there must be one. Every mode
    /// keeps the order of its arguments, and lies between `Floor` and `Ceil`.
    const fn div_by_positive(&self, divisor: &Self, mode: Mode) -> Self {
        let least = if divisor.lo.near > 0 { &divisor.lo } else { &Bound::ONE };
        let lo_by = if self.lo.near < 0 { least } else { &divisor.hi };
        let hi_by = if self.hi.near < 0 { &divisor.hi } else { least };
        let (down, up) = match mode {
            Mode::Named(RoundMode::Trunc) => {
                return Self { lo: self.lo.div(lo_by), hi: self.hi.div(hi_by) };
            }
            Mode::Named(mode) => (mode, mode),
            Mode::Chosen(_) => (RoundMode::Floor, RoundMode::Ceil),
        };
        Self { lo: self.lo.div_round(lo_by, down), hi: self.hi.div_round(hi_by, up) }
    }

    /// That is the floor of the quotient by the divisor's size, times its sign.
    const fn div_euclid(&self, divisor: &Self) -> Self {
        let floor = Mode::Named(RoundMode::Floor);
        match (divisor.lo.near < 0, divisor.hi.near > 0) {
            (false, _) => self.div(divisor, floor),
            (true, false) => self.div(&divisor.neg(), floor).neg(),
            (true, true) => {
                let by_negative = self.div_by_positive(&divisor.neg(), floor).neg();
                self.div_by_positive(divisor, floor).hull(&by_negative)
            }
        }
    }

    const fn rem(&self, divisor: &Self) -> Self {
        let most = divisor.abs().hi.sub(&Bound::ONE).max(&Bound::ZERO);
        let any = Self {
            lo: if self.lo.near < 0 { self.lo.max(&most.neg()) } else { Bound::ZERO },
            hi: if self.hi.near > 0 { self.hi.min(&most) } else { Bound::ZERO },
        };
        self.left_over(Op::Div, divisor, any)
    }

    const fn rem_euclid(&self, divisor: &Self) -> Self {
        let most = divisor.abs().hi.sub(&Bound::ONE).max(&Bound::ZERO);
        let hi = if self.lo.near < 0 { most } else { self.hi.min(&most) };
        self.left_over(Op::DivEuclid, divisor, Self { lo: Bound::ZERO, hi })
    }

    /// Tightens `any` remainder if the quotient is always the same. Where zero is a dividend that
    /// gains nothing, and a long division is spared.
    const fn left_over(&self, division: Op, divisor: &Self, any: Self) -> Self {
        if self.lo.near <= 0 && self.hi.near >= 0 {
            return any;
        }
        let quotient = Self::apply(division, self, divisor);
        if !quotient.is_point() {
            return any;
        }
        match self.sub(&quotient.mul(divisor)).meet(&any) {
            Some(tighter) => tighter,
            None => any,
        }
    }

    /// `&` only clears bits, which lowers a value unless it clears the sign.
    const fn and(&self, other: &Self) -> Self {
        if self.is_point() && other.is_point() {
            return Self::point(self.lo.and(&other.lo));
        }
        match (self.lo.near < 0, other.lo.near < 0) {
            (false, false) => Self { lo: Bound::ZERO, hi: self.hi.min(&other.hi) },
            (false, true) => Self { lo: Bound::ZERO, hi: self.hi },
            (true, false) => Self { lo: Bound::ZERO, hi: other.hi },
            (true, true) => {
                // Two negative values keep the high ones that they share, and `a & b` is
                // `a + b - (a | b)`.
                let shared = Bound::power(self.lo.min(&other.lo).length()).neg();
                let lo = shared.max(&self.lo.add(&other.lo).add(&Bound::ONE));
                let is_negative = self.hi.near < 0 && other.hi.near < 0;
                let hi = if is_negative { self.hi.min(&other.hi) } else { self.hi.max(&other.hi) };
                Self { lo, hi }
            }
        }
    }

    /// A negative count panics, so it gives no value to bound.
    pub(crate) const fn shr(&self, by: &Self) -> Self {
        let (least, most) = (count(&by.lo), count(&by.hi));
        Self {
            lo: self.lo.shr(if self.lo.near < 0 { least } else { most }),
            hi: self.hi.shr(if self.hi.near < 0 { most } else { least }),
        }
    }

    const fn unsigned_shr(&self, by: &Self) -> Self {
        if self.lo.near >= 0 {
            return self.shr(by);
        }
        let (signed, bits) = (by.lo.near <= 0, self.length() + 1);
        let pattern = Self::of_bits(signed, bits);
        if signed { pattern } else { pattern.shr(by) }
    }
}

/// A shift count, clamped. Everything from `u32::MAX` up shifts all bits out alike.
const fn count<const L: usize>(bound: &Bound<L>) -> u32 {
    match bound.near {
        ..0 => 0,
        count @ 0..=0xFFFF_FFFF => count as u32,
        _ => 0xFFFF_FFFF,
    }
}

const fn ilog2<const L: usize>(bound: &Bound<L>) -> Bound<L> {
    if bound.near > 0 { Bound::small(bound.length() as i64 - 1) } else { Bound::ZERO }
}
