//! Exact facts about a value, from the twos and fives in it.

use super::argument::{Magnitude, Shape, length, magnitude};
use crate::scaled::term::Term;
use crate::storage::integer::{Integer, UInt};
use crate::typelevel::sign::Unsigned;
use crate::typelevel::{Bits, Width};

/// An absolute value above zero, as `2^twos * 5^fives * rest`, where `rest` is prime to 10.
#[derive(Clone, Copy)]
pub(super) struct Factors<T: Term> {
    pub(super) twos: i32,
    pub(super) fives: i32,
    pub(super) rest: Magnitude<T>,
}

impl<T: Term> Factors<T> {
    #[inline]
    pub(super) const fn of(x: T) -> Self {
        let (zeros, places) = (magnitude(x).trailing_zeros(), Shape::<T>::PLACES as i32);
        let mut rest: Magnitude<T> = magnitude(x).raw_shr(zeros);
        let mut fives = if Shape::<T>::RADIX == 10 { -places } else { 0 };
        loop {
            let (fifth, remainder): (Magnitude<T>, Integer<Unsigned, Bits<3>>) =
                rest.raw_div_rem(&UInt::<3>::from_low(5));
            if !remainder.is_zero() {
                return Self { twos: zeros as i32 - places, fives, rest };
            }
            (rest, fives) = (fifth, fives + 1);
        }
    }

    #[inline]
    pub(super) const fn has_no_rest(&self) -> bool {
        self.rest.equals(&UInt::<1>::MAX)
    }
}

/// Whether `x` is a whole multiple of 2^power.
#[inline]
pub(super) const fn is_multiple<T: Term>(x: T, power: i32) -> bool {
    let zeros = magnitude(x).trailing_zeros() as i32;
    if magnitude(x).is_zero() {
        true
    } else if zeros - (Shape::<T>::PLACES as i32) < power {
        false
    } else if const { Shape::<T>::RADIX == 2 } {
        true
    } else {
        Factors::of(x).fives >= 0
    }
}

/// Whether `x`, which is above zero, is a whole number to the power `2^twos * 5^fives`.
pub(super) const fn is_power<W: Width>(mut x: Integer<Unsigned, W>, twos: u32, fives: u32) -> bool {
    each!(for _ignored in 0..twos as usize {
        let root = x.isqrt();
        if !root.wrapping_mul(root).equals(&x) {
            return false;
        }
        x = root;
    });
    each!(for _ignored in 0..fives as usize {
        let mut root = Integer::<Unsigned, W>::ZERO;
        each!(for bit in (0..length(x).div_ceil(5) as usize).rev() {
            let trial = root.with_bit(bit as u32, true);
            if matches!(trial.checked_pow(5u8), Some(power) if !x.is_below(&power)) {
                root = trial;
            }
        });
        if !root.wrapping_pow(5u8).equals(&x) {
            return false;
        }
        x = root;
    });
    true
}
