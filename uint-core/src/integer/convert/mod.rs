//! Conversions between integers, primitives included.

use core::hint::cold_path;

use self::destination::{Destination, ends, out_of_range, passed_end, place};
use self::float::Float;
use super::results::Results;
use crate::limbs;
use crate::storage::integer::Integer;
use crate::storage::narrow::Overlay;
use crate::storage::operand::{Fits, Native, Source, Target, lower, raw};
use crate::storage::range_error::OutOfRange;
use crate::support::message::Message;
use crate::typelevel::Width;
use crate::typelevel::bounds::HasPrimitive;
use crate::typelevel::sign::{Sign, Signed, Unsigned};

/// Whether `(T, V)` holds every value of `(S, W)`.
pub(super) const fn holds<S: Sign, W: Width, T: Sign, V: Width>() -> bool {
    (T::SIGNED || !S::SIGNED) && W::BITS + (T::SIGNED && !S::SIGNED) as u32 <= V::BITS
}

/// # Conversions
///
/// The constructors take an integer, a primitive integer or a float. The other methods convert to a
/// *target* `T`, which is an integer or a primitive integer. For `narrow`, `strict`, `wrap` and
/// `saturate` it may also be a [`Ranged`](crate::Ranged).
impl<S: Sign, W: Width> Integer<S, W> {
    /// The same value, or `None` if it is out of range or is a float that is not a whole number.
    ///
    /// ```
    /// use widint::UInt;
    ///
    /// assert_eq!(UInt::<4>::new(15), Some(UInt::MAX));
    /// assert_eq!(UInt::<4>::new(16), None);
    /// assert_eq!(UInt::<4>::new(2.5), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn new<V: Source>(value: V) -> Option<Self> {
        if const { V::FRACTION > 0 } { Float::of(value).exactly() } else { raw(value).checked() }
    }

    /// The value modulo 2<sup>N</sup>. A float is first truncated toward zero, and NaN and the
    /// infinities give 0.
    ///
    /// ```
    /// use widint::UInt;
    ///
    /// assert_eq!(UInt::<4>::wrapping_from(-1), 15);
    /// assert_eq!(UInt::<4>::wrapping_from(17.9), 1);
    /// ```
    #[inline]
    pub const fn wrapping_from<V: Source>(value: V) -> Self {
        if const { V::FRACTION > 0 } { Float::of(value).wrapped() } else { raw(value).wrapped() }
    }

    /// The value, clamped to the range. A float is truncated toward zero, and NaN gives 0.
    ///
    /// ```
    /// use widint::Int;
    ///
    /// assert_eq!(Int::<4>::saturating_from(100), 7);
    /// assert_eq!(Int::<4>::saturating_from(f64::NEG_INFINITY), -8);
    /// ```
    #[inline]
    pub const fn saturating_from<V: Source>(value: V) -> Self {
        if const { V::FRACTION > 0 } { Self::clamped_float(value) } else { raw(value).clamped() }
    }

    /// Converts to a type that holds every value of this one. Any other target is a type error.
    ///
    /// ```
    /// use widint::{Int, uint};
    ///
    /// let x: Int<13> = uint!(12; 4095).widen();
    /// assert_eq!(x.widen::<i16>(), 4095);
    /// ```
    #[inline]
    pub const fn widen<T: Target>(self) -> T
    where
        Self: Fits<T>,
    {
        lower(self.resize())
    }

    /// [`widen`](Self::widen) for generic code, where it needs no `where` clause.
    ///
    /// A target that is too small is an error when the function is instantiated, which
    /// `cargo build` shows and `cargo check` may not.
    ///
    /// ```
    /// use widint::{Integer, UInt, Unsigned, Width, uint};
    ///
    /// fn register<W: Width>(field: Integer<Unsigned, W>) -> UInt<32> {
    ///     field.fit()
    /// }
    /// assert_eq!(register(uint!(5; 31)), 31);
    /// ```
    #[inline]
    pub const fn fit<T: Target>(self) -> T {
        const {
            if !holds::<S, W, T::Sign, T::Portable>() {
                let message = Message::new("`fit` cannot put every ")
                    .type_name(S::SIGNED, W::BITS)
                    .text(" into ")
                    .type_name(T::Sign::SIGNED, T::Portable::BITS)
                    .text("; widen the target, prove the range with `fit!`, or use `narrow`, `strict`, `wrap` or `saturate`");
                message.fail();
            }
        }
        lower(self.resize())
    }

    /// Converts to any other integer type, checking the range.
    ///
    /// # Errors
    ///
    /// If the value is out of range for `T`.
    ///
    /// ```
    /// use widint::{UInt, uint};
    ///
    /// assert_eq!(uint!(12; 200).narrow::<u8>(), Ok(200));
    /// assert!(uint!(12; 200).narrow::<UInt<7>>().is_err());
    /// ```
    #[inline]
    pub const fn narrow<T: Destination>(self) -> Result<T, OutOfRange> {
        match self.checked() {
            Some(value) if const { T::__RANGE.is_none() } || passed_end::<T>(&value).is_none() => {
                Ok(place(value))
            }
            _ => Err(const { out_of_range::<T>() }),
        }
    }

    /// Converts a value that you know to be in range, where `fit!` cannot prove it.
    ///
    /// # Panics
    ///
    /// If the value is out of range for `T`, in release builds too.
    ///
    /// ```
    /// use widint::{UInt, uint};
    ///
    /// let (start, end) = (uint!(8; 20), uint!(8; 200));
    /// let length: UInt<8> = (end - start).strict();
    /// assert_eq!(length, 180);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn strict<T: Destination>(self) -> T {
        match self.checked() {
            Some(value) if const { T::__RANGE.is_none() } || passed_end::<T>(&value).is_none() => {
                place(value)
            }
            _ => const { &out_of_range::<T>().in_strict() }.fail(),
        }
    }

    /// Keeps the low bits, as `as` does. Into a [`Ranged`](crate::Ranged), it wraps around that
    /// range.
    ///
    /// **`((u - v) % q).wrap()` is not `u - v` modulo `q`.** The difference is signed, so the
    /// remainder can be negative, and it wraps modulo the size of `T`. Use
    /// [`rem_euclid`](Self::rem_euclid) or [`sub_mod`](Self::sub_mod).
    ///
    /// ```
    /// use widint::{Int, uint};
    /// assert_eq!(uint!(12; 0xABC).wrap::<Int<4>>(), -4);
    /// ```
    #[inline]
    pub const fn wrap<T: Destination>(self) -> T {
        // One exit, through one union, is the least that a debug build copies.
        let out = if const { T::__RANGE.is_some() } {
            Overlay { whole: place(self.around(const { ends::<T>() }).resize()) }
        } else if Native::<T>::WIDE {
            Overlay { whole: place(self.wrapped()) }
        } else {
            overlay!(T::Stored::BITS, |U, I| normalized!(Native<T>, U, I, self.low() as U))
        };
        // SAFETY: by `Placed`, any bits of the size of its storage are a `T`.
        unsafe { out.whole }
    }

    /// The value, clamped to the range of `T`.
    ///
    /// ```
    /// assert_eq!(widint::int!(12; -300).saturate::<i8>(), -128);
    /// ```
    #[inline]
    pub const fn saturate<T: Destination>(self) -> T {
        let clamped: Native<T> = self.clamped();
        if const { T::__RANGE.is_some() }
            && let Some(end) = passed_end::<T>(&clamped)
        {
            return place(end);
        }
        place(clamped)
    }

    /// The value as the primitive that stores it. Only up to 128 bits.
    ///
    /// ```
    /// assert_eq!(widint::int!(12; -300).get(), -300i16);
    /// ```
    #[inline]
    #[must_use]
    pub const fn get(self) -> <Self as Results>::Primitive
    where
        W: HasPrimitive,
    {
        self.storage()
    }

    /// The same N bits, read as two's complement.
    ///
    /// ```
    /// assert_eq!(widint::uint!(4; 10).cast_signed(), -6);
    /// ```
    #[inline]
    pub const fn cast_signed(self) -> Integer<Signed, W> {
        self.wrapped()
    }

    /// The same N bits, read as unsigned.
    ///
    /// ```
    /// assert_eq!(widint::int!(4; -6).cast_unsigned(), 10);
    /// ```
    #[inline]
    pub const fn cast_unsigned(self) -> Integer<Unsigned, W> {
        self.wrapped()
    }

    #[inline]
    pub(crate) const fn wrapped<T: Sign, V: Width>(&self) -> Integer<T, V> {
        if const { holds::<S, W, T, V>() } {
            self.resize()
        } else if Integer::<T, V>::WIDE {
            self.resize().normalize()
        } else {
            let x = self.low();
            narrow_from!(Integer<T, V>, |U, I| normalized!(Integer<T, V>, U, I, x as U))
        }
    }

    /// The wrapped value, and whether it differs.
    #[inline]
    pub(crate) const fn overflowed<T: Sign, V: Width>(&self) -> (Integer<T, V>, bool) {
        (self.wrapped(), !self.is_within::<T, V>())
    }

    #[inline]
    pub(crate) const fn checked<T: Sign, V: Width>(&self) -> Option<Integer<T, V>> {
        if self.is_within::<T, V>() { Some(self.resize()) } else { None }
    }

    #[inline]
    pub(crate) const fn clamped<T: Sign, V: Width>(&self) -> Integer<T, V> {
        if const { holds::<S, W, T, V>() } {
            self.resize()
        } else if const { W::BITS > 64 || V::BITS > 128 } {
            self.nearest::<T, V, false>()
        } else {
            // As `max` and `min` in the source's own primitive, which vectorise.
            let low = const { Integer::<T, V>::MIN.nearest::<S, W, false>().low() };
            let high = const { Integer::<T, V>::MAX.nearest::<S, W, false>().low() };
            let may_pass_top = const { W::BITS - S::SIGNED as u32 > V::BITS - T::SIGNED as u32 };
            let x = self.low();
            Integer::from_low(on_storage!(S, W, |P| {
                let x = if x as P > low as P { x as P } else { low as P };
                (if !may_pass_top || x < high as P { x } else { high as P }) as u128
            }))
        }
    }

    /// [`clamped`](Self::clamped), by one test of the range. If it `SELDOM` fails, that is a branch.
    #[inline]
    pub(crate) const fn nearest<T: Sign, V: Width, const SELDOM: bool>(&self) -> Integer<T, V> {
        if self.is_within::<T, V>() {
            return self.resize();
        } else if SELDOM {
            cold_path();
        }
        Integer::limit(self.is_negative())
    }

    /// Whether `(T, V)` has this value: whether its bits from that type's top up are all the sign.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn is_within<T: Sign, V: Width>(&self) -> bool {
        if const { holds::<S, W, T, V>() } {
            true
        } else if const { V::BITS - T::SIGNED as u32 >= W::BITS - S::SIGNED as u32 } {
            !self.is_negative()
        } else if Self::WIDE {
            let view = self.view();
            let value = if T::SIGNED { view.value() } else { limbs::unsigned(view.limbs()) };
            limbs::ends_below_bit(value, V::BITS - T::SIGNED as u32)
        } else {
            on_primitive!(W::BITS, |U, I| {
                let (x, unused) = (self.low(), const { U::BITS.saturating_sub(V::BITS) });
                if const { S::SIGNED && T::SIGNED } {
                    (x as I) << unused >> unused == x as I
                } else {
                    x as U >> const { V::BITS - T::SIGNED as u32 } == 0
                }
            })
        }
    }

    /// The end of the range on the side of `negative`.
    #[inline]
    pub(crate) const fn limit(negative: bool) -> Self {
        if negative { Self::MIN } else { Self::MAX }
    }

    /// The value with this sign and magnitude, if it is in range.
    #[inline]
    pub(crate) const fn with_sign(negative: bool, magnitude: Integer<Unsigned, W>) -> Option<Self> {
        let value = magnitude.raw_neg_if::<S, W>(negative).normalize();
        if value.is_negative() == negative || magnitude.is_zero() { Some(value) } else { None }
    }
}

// Declared last, so that rustdoc lists the methods above first.
pub(crate) mod destination;
mod float;
pub(crate) mod from;
mod try_from;
