//! Iterating over integers. `core`'s ranges cannot, as `Step` is unstable.

use core::fmt;
use core::hint::cold_path;
use core::iter::FusedIterator;
use core::ops::Bound;

use super::ends::{End, Span};
use crate::integer::rules::Sum;
use crate::storage::integer::{Buffer, Integer};
use crate::storage::operand::{Fits, Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// The most limbs that a loop keeps in registers.
const SHORT: usize = 4;

/// An iterator over evenly spaced integers, from [`Integer::range`] or [`Integer::progression`].
///
/// It is double-ended, and `nth` takes constant time.
///
/// ```
/// let mut all = widint::UInt::<100>::range(..);
/// assert_eq!(all.nth(1_000_000_000).unwrap(), 1_000_000_000);
/// assert_eq!(all.next_back(), Some(widint::UInt::MAX));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Progression<S: Sign, W: Width> {
    front: Integer<S, W>,
    back: Integer<S, W>,
    /// The size of a step. One too large for the type is never taken, and is held modulo 2^N, or as 1.
    stride: Integer<Unsigned, W>,
    /// Whether `stride` fits a limb.
    is_short: bool,
    down: bool,
    /// Whether the value at which the ends meet is taken. One past it might not fit the type.
    done: bool,
    /// How many values are left, if they are [counted](Self::COUNTED).
    left: usize,
    shown: Shown,
}

/// What only `Debug` needs to know.
#[derive(Clone, Copy)]
struct Shown {
    /// Whether `stride` stands in for zero.
    no_step: bool,
    /// Whether the last value was taken from the front.
    passed: bool,
}

/// # Ranges
impl<S: Sign, W: Width> Integer<S, W> {
    /// Iterates over a range, whose bounds have this type or are primitives. An open end stands for
    /// `MIN` or `MAX`.
    ///
    /// # Panics
    ///
    /// If a range of primitives includes a value that does not fit this type.
    ///
    /// ```
    /// use widint::{UInt, uint};
    ///
    /// assert_eq!(UInt::<4>::range(..).count(), 16);
    /// assert!(UInt::<4>::range(uint!(4; 13)..).eq([13, 14, 15]));
    /// assert!(UInt::<4>::range(14..16).rev().eq([15, 14]));
    /// ```
    #[inline]
    #[track_caller]
    pub fn range<Kind>(bounds: impl Span<Self, Kind>) -> Progression<S, W> {
        let (start, end) = bounds.ends();
        let past = |bound: Bound<_>| matches!(bound, Bound::Excluded(_));
        let (after, before) = (past(start), past(end));
        match (start, end) {
            (Bound::Unbounded, Bound::Unbounded) => Self::between(Self::MIN, Self::MAX, 1u8),
            (Bound::Unbounded, Bound::Included(b) | Bound::Excluded(b)) => {
                Self::between(Self::MIN, lift(b) - before, 1u8)
            }
            (Bound::Included(a) | Bound::Excluded(a), Bound::Unbounded) => {
                Self::between(lift(a) + after, Self::MAX, 1u8)
            }
            (Bound::Included(a) | Bound::Excluded(a), Bound::Included(b) | Bound::Excluded(b)) => {
                Self::between(lift(a) + after, lift(b) - before, 1u8)
            }
        }
    }

    /// Iterates from `first` to `last`, inclusive, in steps of `step`, which may be negative. If
    /// the step leads away from `last`, there are no values. `first` and `last` have this type or
    /// are primitives.
    ///
    /// # Panics
    ///
    /// If `step` is zero, or one of the values does not fit this type.
    ///
    /// ```
    /// use widint::UInt;
    /// assert!(UInt::<4>::progression(UInt::<4>::MAX, 0, -5).eq([15, 10, 5, 0]));
    /// ```
    #[inline]
    #[track_caller]
    pub const fn progression(
        first: impl End<Self>,
        last: impl End<Self>,
        step: impl Operand,
    ) -> Progression<S, W> {
        Self::between(first, last, step)
    }

    #[inline]
    #[track_caller]
    const fn between<A: Operand, B: Operand>(
        first: A,
        last: B,
        step: impl Operand,
    ) -> Progression<S, W> {
        let (first, last, step) = (lift(first), lift(last), lift(step));
        assert!(!step.is_zero(), "the step of a progression must not be zero");
        let down = step.is_negative();
        let (front, back, stride) = (Self::ZERO, Self::ZERO, Integer::<Unsigned, W>::ONE);
        if if down { first.is_below(&last) } else { last.is_below(&first) } {
            let shown = Shown { no_step: true, passed: false };
            let (is_short, done, left) = (true, true, 0);
            return Progression { front, back, stride, is_short, down, done, left, shown };
        }
        const OUTSIDE: &str = "the range has a value that its integer type lacks";
        let (size, front) = (step.abs(), first.checked().expect(OUTSIDE));
        let back = if size.equals(&stride) {
            last.checked()
        } else {
            // The last step falls short of `last` by this much.
            let short = first.abs_diff(last).wrapping_rem(size);
            let back: Sum<A::Sign, A::Width, B> =
                if down { last.raw_add(&short) } else { last.raw_sub(&short) };
            back.checked()
        };
        let back: Self = back.expect(OUTSIDE);
        let size: Integer<Unsigned, W> = size.wrapped();
        let shown = Shown { no_step: size.is_zero(), passed: false };
        let stride = if shown.no_step { stride } else { size };
        let (stride, left) = if Progression::<S, W>::COUNTED {
            (size, front.abs_diff(back).low() as usize / stride.low() as usize + 1)
        } else {
            (stride, 0)
        };
        let (is_short, done) = (stride.fits_limbs(1), false);
        Progression { front, back, stride, is_short, down, done, left, shown }
    }

    /// `==`, for values that differ in their low bits if they are near.
    #[inline]
    fn meets(&self, other: &Self) -> bool {
        if const { W::BITS <= 64 } {
            return self.equals(other);
        } else if self.low() as u64 != other.low() as u64 {
            return false;
        }
        cold_path();
        if const { Self::LIMBS <= SHORT } { self.equals(other) } else { self.equals_apart(other) }
    }

    #[inline(never)]
    fn equals_apart(&self, other: &Self) -> bool {
        self.equals(other)
    }

    /// A copy of a value whose lowest limb may just have been written. Read together with the next,
    /// that limb would stall the processor.
    #[inline(always)]
    fn copied(&self) -> Self {
        if const { Self::LIMBS <= SHORT } {
            return *self;
        }
        let (mut copy, view) = (Buffer::new(), self.view());
        copy.get_mut()[1..].copy_from_slice(&view.limbs()[1..]);
        copy.get_mut()[0] = view.limbs()[0];
        Self::from_buffer(&copy)
    }

    /// The value moved up or down, to a place that is in range.
    #[inline]
    const fn moved(&self, by: &Integer<Unsigned, W>, down: bool) -> Self {
        if down { self.raw_sub(by) } else { self.raw_add(by) }
    }
}

impl<S: Sign, W: Width> Progression<S, W> {
    /// Whether `left` ends the values, in place of `done`. The compiler then knows the length of a
    /// loop, and can unroll or vectorise it. An end that is spent may be out of range.
    const COUNTED: bool = W::BITS < usize::BITS;

    /// How many steps lead to the last value, if any is left.
    #[inline]
    fn steps(&self) -> Option<Integer<Unsigned, W>> {
        if Self::COUNTED {
            return Some(Integer::from_low(self.left.checked_sub(1)? as u128));
        }
        (!self.done).then(|| self.span().wrapping_div(self.stride))
    }

    /// The distance from the front to the back.
    #[inline]
    fn span(&self) -> Integer<Unsigned, W> {
        if self.down { self.front.raw_sub(&self.back) } else { self.back.raw_sub(&self.front) }
    }

    /// Moves one end a step toward the other. In a long type, that nearly always changes one limb.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&mut self, from_back: bool) {
        let (end, down) =
            if from_back { (&mut self.back, !self.down) } else { (&mut self.front, self.down) };
        if const { Integer::<S, W>::LIMBS <= SHORT } {
            *end = end.moved(&self.stride, down);
            return;
        }
        let (low, step) = (end.lowest_limb_mut(), self.stride.low() as u64);
        match if down { low.checked_sub(step) } else { low.checked_add(step) } {
            Some(next) if self.is_short => *low = next,
            _ => Self::step_whole(end, &self.stride, down),
        }
    }

    /// Out of line, so that the ends stay in memory and are not spread over every register.
    #[inline(never)]
    fn step_whole(end: &mut Integer<S, W>, stride: &Integer<Unsigned, W>, down: bool) {
        *end = end.moved(stride, down);
    }

    /// The value at one end, which then moves on. `done` is read only once the ends have met, so a
    /// loop has one test.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop(&mut self, from_back: bool) -> Option<Integer<S, W>> {
        let value = if from_back { self.back.copied() } else { self.front.copied() };
        if Self::COUNTED {
            self.left = self.left.checked_sub(1)?;
            self.step(from_back);
        } else if !self.front.meets(&self.back) {
            self.step(from_back);
        } else {
            cold_path();
            if core::mem::replace(&mut self.done, true) {
                return None;
            }
            self.shown.passed = !from_back;
        }
        Some(value)
    }

    /// The distance of `n` steps. If the values end before that, it ends the progression instead.
    #[inline]
    fn reach(&mut self, n: usize) -> Option<Integer<Unsigned, W>> {
        if Self::COUNTED {
            self.left = self.left.saturating_sub(n);
            return (self.left > 0).then(|| self.stride.wrapping_mul(n));
        }
        let distance = self.stride.checked_mul(n).filter(|distance| *distance <= self.span());
        if distance.is_none() {
            (self.back, self.done) = (self.front, true);
        }
        distance
    }
}

/// Shows the next value as `front`, the step modulo 2<sup>N</sup>, and the number of steps to the
/// last value. Once the iterator is exhausted, `steps` is `None` and `front` means nothing.
impl<S: Sign, W: Width> fmt::Debug for Progression<S, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.stride.wrapping_mul(!self.shown.no_step);
        let step = size.raw_neg_if::<S, W>(self.down).normalize();
        let front = self.front.normalize();
        f.debug_struct("Progression")
            .field("front", &if self.shown.passed { front.wrapping_add(step) } else { front })
            .field("step", &step)
            .field("steps", &self.steps())
            .finish()
    }
}

impl<S: Sign, W: Width> Iterator for Progression<S, W> {
    type Item = Integer<S, W>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.pop(false)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        let distance = self.reach(n)?;
        self.front = self.front.moved(&distance, self.down);
        self.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.steps().map_or(Some(0), |steps| (steps + true).narrow().ok());
        (len.unwrap_or(usize::MAX), len)
    }

    #[inline]
    fn count(self) -> usize {
        self.size_hint().1.expect("the number of values does not fit a usize")
    }

    #[inline]
    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }

    /// With the last value taken apart, the loop has one test and can be vectorised.
    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, mut all: B, mut f: F) -> B {
        if if Self::COUNTED { self.left == 0 } else { self.done } {
            return all;
        }
        // The branch in `meets` would keep a loop over 128 bits from being counted beforehand.
        let meet = if Integer::<S, W>::WIDE { Integer::meets } else { Integer::<S, W>::equals };
        while !meet(&self.front, &self.back) {
            all = f(all, self.front.copied());
            self.step(false);
        }
        f(all, self.back)
    }
}

impl<S: Sign, W: Width> DoubleEndedIterator for Progression<S, W> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.pop(true)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        let distance = self.reach(n)?;
        self.back = self.back.moved(&distance, !self.down);
        self.next_back()
    }
}

/// Only for types of up to 16 bits, as with `core`'s inclusive ranges.
impl<S: Sign, W: Width> ExactSizeIterator for Progression<S, W> where
    Integer<Unsigned, W>: Fits<usize>
{
}

impl<S: Sign, W: Width> FusedIterator for Progression<S, W> {}
