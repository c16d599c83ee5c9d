//! `num-bigint`: `BigInt` and `BigUint` as the integers of unbounded width.
//!
//! As with primitives, a big integer may stand only on the right of a comparison. A second
//! `PartialEq` for `BigInt` would make `big == 5.into()` ambiguous in unrelated code.
//!
//! A `Scaled` has nothing here, since a big integer could stand for its value or for its raw
//! integer. `raw`, `from_raw`, `to_integer` and `from_integer` say which.

use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Rem, Sub};

use num_bigint::{BigInt, BigUint, TryFromBigIntError};

use crate::ranged::value::Ranged;
use crate::storage::integer::{Buffer, Integer};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::logic::Bool;
use crate::typelevel::sign::{Either, Rules, Sign, Signed, Unsigned};

/// With the `bigint` feature.
///
/// `+ - * / %` also take a `BigInt` or `BigUint` on either side. The result is a `BigUint` where
/// the [operator table](Integer#operators) says unsigned, and otherwise a `BigInt`.
///
/// ```
/// use num_bigint::{BigInt, BigUint};
/// use widint::{UInt, uint};
///
/// let difference: BigInt = uint!(8; 1) - BigUint::from(uint!(200; 3));
/// assert_eq!(difference, BigInt::from(-2));
/// assert!(UInt::<8>::try_from(difference).is_err());
/// ```
impl<S: Sign, W: Width> From<Integer<S, W>> for BigInt {
    fn from(value: Integer<S, W>) -> Self {
        let magnitude = Self::from(BigUint::from(value.abs()));
        if value.is_negative() { -magnitude } else { magnitude }
    }
}

/// With the `bigint` feature.
impl<W: Width> From<Integer<Unsigned, W>> for BigUint {
    fn from(value: Integer<Unsigned, W>) -> Self {
        Self::from_bytes_le(value.to_le_bytes().as_ref())
    }
}

/// With the `bigint` feature.
impl<W: Width> TryFrom<Integer<Signed, W>> for BigUint {
    type Error = TryFromBigIntError<BigInt>;
    fn try_from(value: Integer<Signed, W>) -> Result<Self, Self::Error> {
        BigInt::from(value).try_into()
    }
}

/// With the `bigint` feature.
impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> From<Ranged<Integer<S, W>, MIN, MAX>>
    for BigInt
{
    fn from(value: Ranged<Integer<S, W>, MIN, MAX>) -> Self {
        value.value().into()
    }
}

/// With the `bigint` feature.
impl<W: Width, const MIN: i128, const MAX: i128> From<Ranged<Integer<Unsigned, W>, MIN, MAX>>
    for BigUint
{
    fn from(value: Ranged<Integer<Unsigned, W>, MIN, MAX>) -> Self {
        value.value().into()
    }
}

/// With the `bigint` feature.
impl<W: Width, const MIN: i128, const MAX: i128> TryFrom<Ranged<Integer<Signed, W>, MIN, MAX>>
    for BigUint
{
    type Error = TryFromBigIntError<BigInt>;
    fn try_from(value: Ranged<Integer<Signed, W>, MIN, MAX>) -> Result<Self, Self::Error> {
        value.value().try_into()
    }
}

/// What the two big types have in common.
trait Big {
    /// Whether it is negative, and its magnitude.
    fn parts(&self) -> (bool, &BigUint);
}

impl Big for BigUint {
    fn parts(&self) -> (bool, &BigUint) {
        (false, self)
    }
}

impl Big for BigInt {
    fn parts(&self) -> (bool, &BigUint) {
        (self.sign() == num_bigint::Sign::Minus, self.magnitude())
    }
}

fn from_big<S: Sign, W: Width>(big: &impl Big) -> Option<Integer<S, W>> {
    let (negative, magnitude) = big.parts();
    if magnitude.bits() > W::BITS.into() {
        return None;
    }
    let mut limbs = Buffer::new();
    limbs
        .get_mut()
        .iter_mut()
        .zip(magnitude.iter_u64_digits())
        .for_each(|(limb, digit)| *limb = digit);
    Integer::from_digits(&limbs, negative, false)
}

/// `BigInt` for `Signed`, and `BigUint` for `Unsigned`.
type BigOf<S> = <<S as Rules>::IsSigned as Bool>::If<BigInt, BigUint>;

/// A result that the sign rules show to be of sign `S`.
fn with_sign<S: Sign>(value: BigInt) -> BigOf<S> {
    S::IsSigned::choose(value, |signed| signed, |unsigned| unsigned.into_parts().1)
}

/// An operand as a `BigInt`, taking over its memory if it is owned.
trait ToSigned {
    fn signed(self) -> BigInt;
}

impl<S: Sign, W: Width> ToSigned for Integer<S, W> {
    fn signed(self) -> BigInt {
        self.into()
    }
}

impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> ToSigned
    for Ranged<Integer<S, W>, MIN, MAX>
{
    fn signed(self) -> BigInt {
        self.into()
    }
}

impl<T: ToSigned + Clone> ToSigned for &T {
    fn signed(self) -> BigInt {
        self.clone().signed()
    }
}

macro_rules! operator {
    ($ends:tt $Op:ident $op:ident, $Left:ty, $Right:ty => $Sign:ty) => {
        operator!(@impl $ends $Op $op, $Left, $Right => $Sign);
        operator!(@impl $ends $Op $op, $Left, &$Right => $Sign);
        operator!(@impl $ends $Op $op, &$Left, $Right => $Sign);
        operator!(@impl $ends $Op $op, &$Left, &$Right => $Sign);
    };
    (@impl [$($end:ident)*] $Op:ident $op:ident, $Left:ty, $Right:ty => $Sign:ty) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width $(, const $end: i128)*> $Op<$Right> for $Left {
            type Output = BigOf<$Sign>;
            fn $op(self, rhs: $Right) -> Self::Output {
                with_sign::<$Sign>(self.signed().$op(rhs.signed()))
            }
        }
    };
}

macro_rules! operators {
    ($ends:tt $Left:ty, $LeftSign:ty, $Right:ty => $Either:ty) => {
        operator!($ends Add add, $Left, $Right => $Either);
        operator!($ends Sub sub, $Left, $Right => Signed);
        operator!($ends Mul mul, $Left, $Right => $Either);
        operator!($ends Div div, $Left, $Right => $Either);
        operator!($ends Rem rem, $Left, $Right => $LeftSign);
    };
}

macro_rules! big {
    ($($Big:ident $Sign:ident),*) => {$(
        impl ToSigned for $Big {
            fn signed(self) -> BigInt {
                BigInt::from(self)
            }
        }

        /// With the `bigint` feature.
        impl<S: Sign, W: Width> TryFrom<&$Big> for Integer<S, W> {
            type Error = OutOfRange;
            fn try_from(big: &$Big) -> Result<Self, OutOfRange> {
                from_big(big).ok_or(OutOfRange::of::<S, W>())
            }
        }

        /// With the `bigint` feature.
        impl<S: Sign, W: Width> TryFrom<$Big> for Integer<S, W> {
            type Error = OutOfRange;
            fn try_from(big: $Big) -> Result<Self, OutOfRange> {
                Self::try_from(&big)
            }
        }

        /// With the `bigint` feature.
        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width> PartialEq<$Big> for Integer<S, W> {
            fn eq(&self, big: &$Big) -> bool {
                from_big(big) == Some(*self)
            }
        }

        /// With the `bigint` feature.
        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width> PartialOrd<$Big> for Integer<S, W> {
            fn partial_cmp(&self, big: &$Big) -> Option<Ordering> {
                let outside = if big.parts().0 { Ordering::Greater } else { Ordering::Less };
                Some(from_big(big).map_or(outside, |value| self.cmp(&value)))
            }
        }

        operators!([] Integer<S, W>, S, $Big => Either<$Sign, S>);
        operators!([] $Big, $Sign, Integer<S, W> => Either<$Sign, S>);
        operators!([MIN MAX] $Big, $Sign, Ranged<Integer<S, W>, MIN, MAX> => Either<$Sign, S>);

        /// With the `bigint` feature.
        impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> TryFrom<&$Big> for Ranged<Integer<S, W>, MIN, MAX> {
            type Error = OutOfRange;
            fn try_from(big: &$Big) -> Result<Self, OutOfRange> {
                from_big(big).and_then(Self::checked).ok_or(Self::OUT_OF_RANGE)
            }
        }

        /// With the `bigint` feature.
        impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> TryFrom<$Big> for Ranged<Integer<S, W>, MIN, MAX> {
            type Error = OutOfRange;
            fn try_from(big: $Big) -> Result<Self, OutOfRange> {
                Self::try_from(&big)
            }
        }
    )*};
}
big!(BigInt Signed, BigUint Unsigned);
