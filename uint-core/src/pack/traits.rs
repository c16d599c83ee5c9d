//! `BitPack` and `FromBits`.

use super::cursor::{Reader, Writer};
use super::dense::Dense;
use super::error::{UnpackError, false_claim};
use super::shape::{Kind, Shape, Source, gather};
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

/// A type that packs into a fixed number of bits. `#[derive(BitPack)]` implements it for structs
/// and enums.
///
/// Integers and primitive integers pack as their two's complement bits, `usize` and `isize` as 64
/// bits, `bool` as one, floats as their `to_bits`, and fixed point as its raw integer. An array's
/// first element takes the lowest bits, or the highest in an `msb_first` struct or a layout. A
/// `PhantomData` or a `()` takes no bits.
///
/// A manual impl can add its own rules:
///
/// ```
/// use widint::{BitPack, Bits, UInt, UnpackError, uint};
///
/// struct Digit(UInt<4>);
///
/// impl BitPack for Digit {
///     type Width = Bits<4>;
///
///     fn pack(&self) -> UInt<4> {
///         self.0
///     }
///
///     fn unpack(bits: UInt<4>) -> Result<Self, UnpackError> {
///         if bits < 10 { Ok(Digit(bits)) } else { Err(UnpackError::new("Digit", bits.widen())) }
///     }
/// }
/// assert_eq!(<[Digit; 2]>::BITS, 8);
/// assert!(<[Digit; 2]>::unpack(uint!(8; 0x9A)).is_err());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be packed into bits",
    label = "this type does not implement `BitPack`",
    note = "integers, `bool`, floats and arrays of these can; for your own struct or enum, add `#[derive(BitPack)]`",
    note = "an array's length must be at most 2048, or a multiple of 1024; nest arrays for others"
)]
pub trait BitPack: Sized {
    /// The packed width.
    type Width: Width;

    /// The packed width, as a number.
    const BITS: u32 = <Self::Width as Width>::BITS;

    /// The value as bits.
    fn pack(&self) -> Integer<Unsigned, Self::Width>;

    /// The value that the bits stand for.
    ///
    /// # Errors
    ///
    /// If the bits are not a valid value.
    fn unpack(bits: Integer<Unsigned, Self::Width>) -> Result<Self, UnpackError>;

    /// What the type is made of.
    #[doc(hidden)]
    const __SHAPE: &'static Shape = &opaque::<Self>();

    /// Whether an array of the type may be copied whole.
    #[doc(hidden)]
    const __DENSE: Dense<Self> = Dense::NO;

    /// Packs the value as a field. An array adds its elements one by one, in the writer's order.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __put<W: Width, const MSB_FIRST: bool>(&self, writer: &mut Writer<'_, W, MSB_FIRST>) {
        writer.put(self.pack());
    }

    /// Unpacks a field, in the same way.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __take<W: Width, const MSB_FIRST: bool>(
        reader: &mut Reader<'_, W, MSB_FIRST>,
    ) -> Result<Self, UnpackError> {
        Self::unpack(reader.take())
    }
}

/// The shape of a manual impl. Any other differs from it only in its `kind`.
pub const fn opaque<T: BitPack>() -> Shape {
    // No function on an integer of 0 bits can be built.
    let accepts: fn(Source<'_>) -> bool =
        if T::BITS == 0 { |_| true } else { |bits| T::unpack(gather(bits)).is_ok() };
    Shape { bits: T::BITS, kind: Kind::Opaque(core::any::type_name::<T>), accepts }
}

/// A [`BitPack`] type for which every bit pattern is a valid value, so unpacking cannot fail.
/// `#[derive(FromBits)]` proves that for structs and enums.
///
/// Integers, fixed point, `bool`, floats and arrays of these have it. `usize` and `isize` do not,
/// since they pack as 64 bits and are narrower on some platforms.
///
/// ```
/// use widint::{FromBits, Int, int, uint};
///
/// assert_eq!(<[Int<4>; 2]>::from_bits(uint!(8; 0x7F)), int!(4; [-1, 7]));
/// ```
///
/// For a manual impl of `BitPack` whose `unpack` never fails, write `impl FromBits for MyType {}`.
#[diagnostic::on_unimplemented(
    message = "not every bit pattern is known to be a `{Self}`",
    label = "this type does not implement `FromBits`",
    note = "if every pattern is a value, add `#[derive(FromBits)]` beside `BitPack`; otherwise use a method that can fail, such as `unpack`, `try_get` or `try_unpack`"
)]
pub trait FromBits: BitPack {
    /// [`unpack`](BitPack::unpack) without the `Result`.
    ///
    /// # Panics
    ///
    /// Only if a manual impl claims the trait for a type whose `unpack` fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn from_bits(bits: Integer<Unsigned, Self::Width>) -> Self {
        match Self::unpack(bits) {
            Ok(value) => value,
            Err(_) => false_claim(),
        }
    }
}
