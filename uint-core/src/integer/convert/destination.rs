//! The types that a conversion by value can give, and how it keeps to a `Ranged`'s ends.

use crate::limbs::Value;
use crate::storage::integer::{Int, Integer};
use crate::storage::narrow::Reinterpret;
use crate::storage::operand::{Native, Operand, Target, lift};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// A type that `narrow`, `strict`, `wrap` and `saturate` can convert to: a [`Target`], or a
/// [`Ranged`](crate::Ranged) integer. Sealed.
///
/// ```
/// use widint::{UInt, bounds::Destination, ranged, uint};
///
/// fn most<T: Destination>() -> T {
///     uint!(8; 200).saturate()
/// }
/// assert_eq!(most::<UInt<4>>(), 15);
/// assert_eq!(most::<ranged!(1..=12)>(), 12);
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot convert an integer to `{Self}` this way",
    label = "expected a `UInt`, an `Int` or a primitive integer",
    note = "for a float, use `to_f32` or `to_f64`; for a `bool`, compare with zero; for a `Fixed` or `Decimal`, use its `from_integer` or `from_raw`"
)]
pub trait Destination: Operand + Placed {}

/// # Safety
///
/// `Self` has the size of an `Integer` of its `Sign` and `Stored` width. Each such integer is a
/// valid `Self` as far as memory goes, though it may be outside a `Ranged`'s range.
pub unsafe trait Placed {}

#[diagnostic::do_not_recommend]
impl<T: Target> Destination for T {}

// SAFETY: `Writable` promises no less.
unsafe impl<T: Target> Placed for T {}

/// Writes a value that is within the ends of `T`.
#[inline(always)]
pub(super) const fn place<T: Destination>(value: Native<T>) -> T {
    // SAFETY: this is what `Placed` promises.
    unsafe { Reinterpret { from: value }.to }
}

/// The error for a value that `T` lacks.
pub(crate) const fn out_of_range<T: Destination>() -> OutOfRange {
    let ends: &'static Option<(i128, i128)> = &T::__RANGE;
    OutOfRange::of::<T::Sign, T::Stored>().ranged(ends.as_ref())
}

/// The ends of a `Ranged`. No other type uses the result.
pub(super) const fn ends<T: Destination>() -> (i128, i128) {
    if let Some(ends) = T::__RANGE { ends } else { (0, 0) }
}

/// The end of a `Ranged` that the value is beyond, if there is one.
#[inline]
pub(super) const fn passed_end<T: Destination>(value: &Native<T>) -> Option<Native<T>> {
    let (low, high): (Native<T>, Native<T>) =
        const { (lift(ends::<T>().0).resize(), lift(ends::<T>().1).resize()) };
    if value.is_below(&low) {
        Some(low)
    } else if high.is_below(value) {
        Some(high)
    } else {
        None
    }
}

impl<S: Sign, W: Width> Integer<S, W> {
    /// The value, wrapped into the range between two ends.
    #[inline(always)]
    pub(super) const fn around(&self, ends: (i128, i128)) -> Int<128> {
        if Self::WIDE {
            around(Dividend::Wide(self.view().value()), ends)
        } else {
            around(Dividend::Narrow { low: self.low(), signed: S::SIGNED, bits: W::BITS }, ends)
        }
    }
}

/// An integer, as [`around`] reads it. It has no type parameters, so that a program which never
/// wraps into a range does not pay to compile that for each of its widths.
enum Dividend<'a> {
    /// The value modulo 2^128, and its type.
    Narrow {
        low: u128,
        signed: bool,
        bits: u32,
    },
    Wide(Value<'a>),
}

/// The value from `min` to `max` that differs from `x` by a multiple of their count.
#[inline(always)]
const fn around(x: Dividend<'_>, (min, max): (i128, i128)) -> Int<128> {
    let last = max.abs_diff(min);
    let offset = if last & last.wrapping_add(1) == 0 {
        let low = match x {
            Dividend::Narrow { low, .. } => low,
            Dividend::Wide(value) => value.limbs[0] as u128 | (value.limbs[1] as u128) << 64,
        };
        low.wrapping_sub(min as u128) & last
    } else {
        let count = last + 1;
        let (value, start) =
            (residue(x, count), signed_residue(min < 0, min.unsigned_abs(), 128, count));
        if value >= start { value - start } else { value + (count - start) }
    };
    Int::from_low((min as u128).wrapping_add(offset))
}

/// `x` modulo `count`, from 0 up.
#[inline(always)]
const fn residue(x: Dividend<'_>, count: u128) -> u128 {
    match x {
        Dividend::Narrow { low, signed, bits } => {
            let negative = signed && (low as i128) < 0;
            signed_residue(negative, if negative { low.wrapping_neg() } else { low }, bits, count)
        }
        Dividend::Wide(value) => wide_residue(value, count),
    }
}

/// The same for a sign and a magnitude of at most `bits` bits, by the narrowest division.
#[inline(always)]
const fn signed_residue(negative: bool, magnitude: u128, bits: u32, count: u128) -> u128 {
    let rest = if bits <= 32 && count >> 32 == 0 {
        (magnitude as u32 % count as u32) as u128
    } else if bits <= 64 && count >> 64 == 0 {
        (magnitude as u64 % count as u64) as u128
    } else {
        magnitude % count
    };
    if negative && rest != 0 { count - rest } else { rest }
}

/// Horner's rule over the limbs. The endless ones above a negative value are -1.
const fn wide_residue(x: Value<'_>, count: u128) -> u128 {
    let mut rest = if x.fill == 0 { 0 } else { count - 1 };
    each!(for i in (0..x.limbs.len()).rev() {
        if count >> 64 == 0 {
            rest = (rest << 64 | x.limbs[i] as u128) % count;
        } else {
            each!(for bit in (0..64).rev() {
                let (doubled, carry) = (rest << 1 | (x.limbs[i] >> bit & 1) as u128, rest >> 127);
                rest = if carry == 1 || doubled >= count {
                    doubled.wrapping_sub(count)
                } else {
                    doubled
                };
            });
        }
    });
    rest
}
