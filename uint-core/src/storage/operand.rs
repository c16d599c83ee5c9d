//! The types that operators and conversions accept, and how a `const fn` reads them.
//!
//! A `const fn` cannot call a trait method, so each type describes its memory with associated
//! items instead, and one generic function follows the description.

use crate::storage::integer::Integer;
use crate::storage::narrow::Reinterpret;
use crate::typelevel::logic::IsTrue;
use crate::typelevel::register::Register;
use crate::typelevel::sign::{Contained, Sign, Signed, Unsigned};
use crate::typelevel::{Bits, Width};

/// A value that integer operators and methods accept: an [`Integer`], a [`Ranged`](crate::Ranged)
/// integer, a primitive integer, a `bool`, or a reference to one. Sealed.
///
/// A primitive counts as the integer of its own sign and width, `usize` and `isize` as 64 bits on
/// every platform, and `bool` as `UInt<1>`.
///
/// ```
/// use widint::{Operand, UInt, uint};
///
/// fn advance(position: UInt<12>, by: impl Operand) -> UInt<12> {
///     position.wrapping_add(by)
/// }
/// assert_eq!(advance(uint!(12; 0), -1i8), 4095);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer operand",
    label = "expected a `UInt`, an `Int`, a primitive integer or a `bool`",
    note = "convert a float with `new`, `wrapping_from` or `saturating_from`, and take the `.0` of a `Wrapping` or `Saturating`",
    note = "a `Fixed` or `Decimal` must come first in `+`, `-`, `*` and comparisons: swap the sides, as in `price * count`, or write `exact!(count * price)`",
    note = "a `Fixed` or `Decimal` has `div_round`, `scale_up` and `scale_down` for `/`, `<<` and `>>`, and `to_integer` or `raw` for an integer"
)]
pub trait Operand: Copy + Memory {
    /// The sign of the integer that this type counts as.
    type Sign: Sign;
    /// The width of the integer that this type counts as.
    type Width: Width;
}

/// Where an operand keeps its value.
///
/// # Safety
///
/// Following `REFERENCES` shared references from `Self` leads to a value with the size and
/// alignment of an `Integer` of width `Stored`, all of it initialised.
pub unsafe trait Memory {
    const REFERENCES: usize = 0;
    type Stored: Width;
    /// The ends of a `Ranged`. Like the names below, it must not clash with a user's own.
    const __RANGE: Option<(i128, i128)> = None;
    /// The `Ranged` that this is or refers to, and otherwise `()`.
    type __Ends: Ends;
    /// A narrow value modulo 2^128, for code that is not `const`.
    fn __low(operand: &Self) -> u128;
}

/// A `Ranged`, or `()` for an operand that is none.
pub trait Ends {
    const RANGE: Option<(i128, i128)>;
}

impl Ends for () {
    const RANGE: Option<(i128, i128)> = None;
}

/// A type that a conversion can produce: an [`Integer`] or a primitive integer. Sealed.
///
/// ```
/// use widint::{Target, UInt, uint};
///
/// fn low_bits<T: Target>() -> T {
///     uint!(16; 0x1234).wrap()
/// }
/// assert_eq!(low_bits::<u8>(), 0x34);
/// assert_eq!(low_bits::<UInt<4>>(), 0x4);
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot convert an integer to `{Self}` this way",
    label = "expected a `UInt`, an `Int` or a primitive integer",
    note = "for a float, use `to_f32` or `to_f64`; for a `bool`, compare with zero; for a `Fixed` or `Decimal`, use its `from_integer` or `from_raw`; for a `Ranged`, use `fit!`, `.narrow()`, `.strict()`, `.wrap()` or `.saturate()`, which check its range"
)]
pub trait Target: Operand + Writable {}

/// # Safety
///
/// `Self` has the size of an `Integer` of its `Sign` and `Stored` width, and each such integer is
/// a valid `Self`.
pub unsafe trait Writable {
    /// The width that the type has on every platform.
    type Portable: Width;
    /// Whether an error should name the type as a primitive.
    const PRIMITIVE: bool = false;
}

/// A value that [`Integer::new`], `wrapping_from` and `saturating_from` accept: an [`Operand`], an
/// `f32` or an `f64`. Sealed.
///
/// ```
/// use widint::{Source, UInt};
///
/// fn level(value: impl Source) -> UInt<5> {
///     UInt::saturating_from(value)
/// }
/// assert_eq!((level(7.9), level(100)), (level(7), UInt::<5>::MAX));
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot make an integer from `{Self}` this way",
    label = "expected an integer or a float",
    note = "for text, use `.parse()`; for bytes, `from_le_slice` or `from_be_slice`"
)]
pub trait Source: Copy + Encoded {}

/// # Safety
///
/// `Raw` has the size of `Self`, and each `Self` is a valid `Raw`.
pub unsafe trait Encoded {
    /// The type itself, or a float's bits.
    type Raw: Operand;
    /// The stored bits of a float's fraction, or 0 for an integer.
    const FRACTION: u32;
}

/// Every value of `Self` is also a value of `T`. Sealed.
///
/// That holds if the signs are equal and `T` is at least as wide, or if `Self` is unsigned and `T`
/// is signed and wider. A `usize` or `isize` is only sure to hold 16 bits.
///
/// ```
/// use widint::{Fits, Int, Integer, Sign, Width, uint};
///
/// fn sample<S: Sign, W: Width>(x: Integer<S, W>) -> Int<24>
/// where
///     Integer<S, W>: Fits<Int<24>>,
/// {
///     x.widen()
/// }
/// assert_eq!(sample(uint!(23; 5)), 5);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not always fit in `{T}`",
    label = "this could lose bits or the sign",
    note = "a target needs as many bits as the source, and one more to add a sign; a signed source never fits an unsigned target",
    note = "if the calculation keeps the value in range, write it in `fit!(..)`, which proves that; in generic code whose types always fit, use `.fit()`",
    note = "otherwise say what happens to other values with `.narrow()`, `.strict()`, `.wrap()` or `.saturate()`"
)]
pub trait Fits<T>: Operand + Proven<T> {}

pub trait Proven<T> {}

impl<A: Operand, T: Target> Proven<T> for A where
    Contained<A::Sign, A::Width, T::Sign, T::Portable>: IsTrue
{
}

#[diagnostic::do_not_recommend]
impl<A: Operand + Proven<T>, T> Fits<T> for A {}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> Operand for Integer<S, W> {
    type Sign = S;
    type Width = W;
}

// SAFETY: it is that integer, and its storage is `Plain`.
unsafe impl<S: Sign, W: Width> Memory for Integer<S, W> {
    type Stored = W;
    type __Ends = ();
    #[inline(always)]
    fn __low(x: &Self) -> u128 {
        Register::low(&*x.0)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width> Target for Integer<S, W> {}

// SAFETY: it is that integer.
unsafe impl<S: Sign, W: Width> Writable for Integer<S, W> {
    type Portable = W;
}

#[diagnostic::do_not_recommend]
impl<T: Operand> Operand for &T {
    type Sign = T::Sign;
    type Width = T::Width;
}

// SAFETY: one more reference leads to the `T`.
unsafe impl<T: Operand> Memory for &T {
    const REFERENCES: usize = T::REFERENCES + 1;
    type Stored = T::Stored;
    const __RANGE: Option<(i128, i128)> = T::__RANGE;
    type __Ends = T::__Ends;
    #[inline(always)]
    fn __low(x: &Self) -> u128 {
        T::__low(*x)
    }
}

#[diagnostic::do_not_recommend]
impl Operand for bool {
    type Sign = Unsigned;
    type Width = Bits<1>;
}

// SAFETY: a `bool` is one byte that holds 0 or 1, as a `UInt<1>` is.
unsafe impl Memory for bool {
    type Stored = Bits<1>;
    type __Ends = ();
    #[inline(always)]
    fn __low(x: &Self) -> u128 {
        *x as u128
    }
}

/// A primitive integer.
pub trait Builtin: Target {}

/// A primitive integer with the same size on every platform.
#[diagnostic::on_unimplemented(
    message = "a slice of `{Self}` cannot be viewed as `UInt`s or `Int`s",
    label = "expected one of `u8` to `u128` or `i8` to `i128`"
)]
pub trait FixedSize: Operand {}

macro_rules! fixed_size {
    ($($t:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl FixedSize for $t {}
    )*};
}
fixed_size!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);

/// Calls a macro for each primitive integer, with the sign and width that it counts as.
macro_rules! for_primitives {
    ($call:ident $($args:tt)*) => {
        for_primitives!(@each $call [$($args)*] Unsigned u8 8, Unsigned u16 16, Unsigned u32 32,
            Unsigned u64 64, Unsigned u128 128, Unsigned usize 64, Signed i8 8, Signed i16 16,
            Signed i32 32, Signed i64 64, Signed i128 128, Signed isize 64);
    };
    (@each $call:ident $args:tt $($sign:ident $t:ident $bits:literal),*) => {
        $($call!($t $sign $bits $args);)*
    };
}

macro_rules! primitive {
    (@portable usize $bits:literal) => { Bits<16> };
    (@portable isize $bits:literal) => { Bits<16> };
    (@portable $t:ident $bits:literal) => { Bits<$bits> };
    ($t:ident $sign:ident $bits:literal []) => {
        #[diagnostic::do_not_recommend]
        impl Operand for $t {
            type Sign = $sign;
            type Width = Bits<$bits>;
        }

        // SAFETY: the storage of that width is the fixed-size primitive of the same size, and
        // `usize` and `isize` have the layout of theirs.
        unsafe impl Memory for $t {
            type Stored = Bits<{ <$t>::BITS as usize }>;
            type __Ends = ();
            #[inline(always)]
            fn __low(x: &Self) -> u128 {
                *x as u128
            }
        }

        #[diagnostic::do_not_recommend]
        impl Target for $t {}

        #[diagnostic::do_not_recommend]
        impl Builtin for $t {}

        // SAFETY: the sizes agree as above, and any bits are a valid primitive.
        unsafe impl Writable for $t {
            type Portable = primitive!(@portable $t $bits);
            const PRIMITIVE: bool = true;
        }
    };
}
for_primitives!(primitive);

#[diagnostic::do_not_recommend]
impl<T: Operand> Source for T {}
#[diagnostic::do_not_recommend]
impl Source for f32 {}
#[diagnostic::do_not_recommend]
impl Source for f64 {}

// SAFETY: the two types are one.
unsafe impl<T: Operand> Encoded for T {
    type Raw = T;
    const FRACTION: u32 = 0;
}

// SAFETY: this is `f32::to_bits`.
unsafe impl Encoded for f32 {
    type Raw = u32;
    const FRACTION: u32 = f32::MANTISSA_DIGITS - 1;
}

// SAFETY: this is `f64::to_bits`.
unsafe impl Encoded for f64 {
    type Raw = u64;
    const FRACTION: u32 = f64::MANTISSA_DIGITS - 1;
}

/// The integer that an operand counts as.
pub type Lifted<T> = Integer<<T as Operand>::Sign, <T as Operand>::Width>;
/// The integer with the range that a target has on this platform.
pub(crate) type Native<T> = Integer<<T as Operand>::Sign, <T as Memory>::Stored>;

/// Whether an operand's bytes are those of the narrow integer that it counts as.
const fn is_bare<T: Operand>() -> bool {
    T::REFERENCES == 0 && T::Stored::BITS == T::Width::BITS && !Lifted::<T>::WIDE
}

/// Reads an operand.
#[inline(always)]
pub const fn lift<T: Operand>(operand: T) -> Lifted<T> {
    if const { is_bare::<T>() } {
        // SAFETY: by `Memory`, the operand is laid out as an integer of this very width.
        unsafe { Reinterpret { from: operand }.to }
    } else {
        in_place(&operand).resize()
    }
}

/// Reads an operand where it lies. A wide one then needs no copy.
#[inline]
pub(crate) const fn in_place<T: Operand>(operand: &T) -> &Native<T> {
    let mut place = (&raw const *operand).cast::<u8>();
    // SAFETY: by `Memory`, each step reads a live shared reference, which has the layout of a
    // pointer, and the last leads to a value laid out as a `Native<T>`. Each of them outlives the
    // borrow of `operand`.
    unsafe {
        each!(for _step in 0..T::REFERENCES {
            place = *place.cast::<*const u8>();
        });
        &*place.cast::<Native<T>>()
    }
}

/// Writes a target.
#[inline(always)]
pub(crate) const fn lower<T: Target>(value: Native<T>) -> T {
    // SAFETY: this is what `Writable` promises.
    unsafe { Reinterpret { from: value }.to }
}

/// Reads a source: an integer's value, or a float's bits.
#[inline]
pub(crate) const fn raw<T: Source>(source: T) -> Lifted<T::Raw> {
    // SAFETY: this is what `Encoded` promises.
    lift(unsafe { Reinterpret::<T, T::Raw> { from: source }.to })
}
