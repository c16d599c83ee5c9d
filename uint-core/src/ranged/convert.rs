//! Conversions out of a `Ranged`: those of its `T`.

use super::value::Ranged;
use crate::integer::convert::destination::Destination;
use crate::integer::convert::from::Lossless;
use crate::integer::results::Results;
use crate::scaled::convert::ScaledDestination;
use crate::scaled::convert::{Holds, SamePlaces};
use crate::scaled::value::Scaled;
use crate::storage::integer::{Int, Integer};
use crate::storage::operand::{Fits, Target};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::bounds::HasPrimitive;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// # Conversions of an integer
///
/// `widen` and `fit` look only at the width of the integer inside. To use the range, write
/// `fit!(m)`.
impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> Ranged<Integer<S, W>, MIN, MAX> {
    /// The value as the primitive that stores it, which `match` can take. Only up to 128 bits.
    ///
    /// ```
    /// let month = widint::ranged!(widint::ranged!(1..=12); 6);
    /// assert!(matches!(month.get(), 4 | 6 | 9 | 11));
    /// ```
    #[inline]
    #[must_use]
    pub const fn get(self) -> <Integer<S, W> as Results>::Primitive
    where
        W: HasPrimitive,
    {
        self.value().get()
    }

    /// [`Integer::widen`] of the value.
    ///
    /// ```
    /// assert_eq!(<widint::ranged!(1..=12)>::MAX.widen::<usize>(), 12);
    /// ```
    #[inline]
    pub const fn widen<T: Target>(self) -> T
    where
        Integer<S, W>: Fits<T>,
    {
        self.value().widen()
    }

    /// [`Integer::fit`] of the value.
    ///
    /// ```
    /// assert_eq!(<widint::ranged!(1..=12)>::MAX.fit::<i8>(), 12);
    /// ```
    #[inline]
    pub const fn fit<T: Target>(self) -> T {
        self.value().fit()
    }

    /// [`Integer::narrow`] of the value.
    ///
    /// # Errors
    ///
    /// If the value is out of range for `T`.
    ///
    /// ```
    /// use widint::ranged;
    /// assert!(<ranged!(1..=12)>::MAX.narrow::<ranged!(0..12)>().is_err());
    /// ```
    #[inline]
    pub const fn narrow<T: Destination>(self) -> Result<T, OutOfRange> {
        self.value().narrow()
    }

    /// [`Integer::strict`] of the value.
    ///
    /// # Panics
    ///
    /// If the value is out of range for `T`.
    ///
    /// ```
    /// assert_eq!(<widint::ranged!(1..=12)>::MIN.strict::<widint::UInt<1>>(), 1);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn strict<T: Destination>(self) -> T {
        self.value().strict()
    }

    /// [`Integer::wrap`] of the value.
    ///
    /// ```
    /// use widint::ranged;
    /// assert_eq!(<ranged!(0..24)>::MIN.wrap::<ranged!(1..=12)>(), 12);
    /// ```
    #[inline]
    pub const fn wrap<T: Destination>(self) -> T {
        self.value().wrap()
    }

    /// [`Integer::saturate`] of the value.
    ///
    /// ```
    /// use widint::ranged;
    /// assert_eq!(<ranged!(1..=31)>::MAX.saturate::<ranged!(1..=28)>(), 28);
    /// ```
    #[inline]
    pub const fn saturate<T: Destination>(self) -> T {
        self.value().saturate()
    }
}

/// # Conversions of fixed point
///
/// ```
/// use widint::{Fixed, Int, Ranged, UInt, ranged};
///
/// let gain = ranged!(Ranged<Fixed<UInt<8>, 7>, 0, 1>; 1);
/// assert_eq!(gain.widen::<Fixed<Int<16>, 14>>(), 1);
/// assert!(gain.narrow::<Fixed<Int<8>, 7>>().is_err());
/// assert_eq!(gain.saturate::<Fixed<Int<8>, 7>>().raw(), 127);
/// ```
impl<S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128>
    Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
{
    /// [`Scaled::widen`] of the value.
    #[inline]
    pub const fn widen<T: Holds<Scaled<Integer<S, W>, R, P>>>(self) -> T {
        self.value().widen()
    }

    /// [`Scaled::fit`] of the value.
    #[inline]
    pub const fn fit<T: SamePlaces<R, P>>(self) -> T {
        self.value().fit()
    }

    /// [`Scaled::narrow`] of the value.
    ///
    /// # Errors
    ///
    /// If the value is out of range for `T`.
    #[inline]
    pub const fn narrow<T: ScaledDestination<R, P>>(self) -> Result<T, OutOfRange> {
        self.value().narrow()
    }

    /// [`Scaled::strict`] of the value.
    ///
    /// # Panics
    ///
    /// If the value is out of range for `T`.
    #[inline]
    #[track_caller]
    pub const fn strict<T: ScaledDestination<R, P>>(self) -> T {
        self.value().strict()
    }

    /// [`Scaled::wrap`] of the value.
    #[inline]
    pub const fn wrap<T: SamePlaces<R, P>>(self) -> T {
        self.value().wrap()
    }

    /// [`Scaled::saturate`] of the value.
    #[inline]
    pub const fn saturate<T: ScaledDestination<R, P>>(self) -> T {
        self.value().saturate()
    }
}

// There is none into a `Scaled`. That has only `From<Self>`, from which programs infer a type.
macro_rules! into {
    ([$($generics:tt)*] $target:ty, $Holder:ty, |$x:ident| $body:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)* S: Sign, W: Width, const MIN: i128, const MAX: i128>
            From<Ranged<Integer<S, W>, MIN, MAX>> for $target
        where
            (): Lossless<Integer<S, W>, $Holder>,
        {
            #[inline]
            fn from(value: Ranged<Integer<S, W>, MIN, MAX>) -> Self {
                let $x = value.value();
                $body
            }
        }
    };
    ($t:ident $sign:ident $bits:literal []) => {
        into!([] $t, $t, |x| x.wrap());
    };
}
for_primitives!(into);
into!([T: Sign, V: Width,] Integer<T, V>, Self, |x| x.resize());
into!([] f32, Int<25>, |x| x.to_f32());
into!([] f64, Int<54>, |x| x.to_f64());
