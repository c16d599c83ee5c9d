//! Values as bit strings.

mod arrays;
pub(crate) mod constant;
pub(crate) mod cursor;
pub(crate) mod dense;
pub(crate) mod describe;
mod empty;
pub(crate) mod error;
pub(crate) mod long;
pub mod packed;
pub(crate) mod scalars;
pub(crate) mod shape;
mod wrappers;

use cursor::{Reader, Writer};
use dense::Dense;
use error::UnpackError;
use shape::{Kind, Shape};

use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

/// A type that packs into a fixed number of bits. `#[derive(BitPack)]` implements it for structs
/// and enums.
///
/// Integers and primitive integers pack as their two's complement bits, `usize` and `isize` as 64,
/// `bool` as one, floats as their `to_bits`, and fixed point as its raw integer. An array has its
/// first element lowest, unless it is a field of an `msb_first` struct or of a layout. A
/// `PhantomData` or a `()` is a field of no bits.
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
    /// If they hold a code that stands for no value.
    fn unpack(bits: Integer<Unsigned, Self::Width>) -> Result<Self, UnpackError>;

    /// What the type is made of.
    #[doc(hidden)]
    const __KIND: Kind = Kind::Opaque(core::any::type_name::<Self>);

    #[doc(hidden)]
    const __SHAPE: &'static Shape = &Shape::of::<Self>();

    #[doc(hidden)]
    const __DENSE: Dense<Self> = Dense::NO;

    /// Packs the value as a field. An array adds its elements one by one, in the writer's order.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __put<W: Width, const MSB_FIRST: bool>(&self, writer: &mut Writer<'_, W, MSB_FIRST>) {
        writer.put(self.pack());
    }

    /// `__put`, for fields that come last first.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __put_back<W: Width>(&self, writer: &mut Writer<'_, W, false>) {
        writer.back(Self::BITS);
        self.__put(writer);
    }

    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __take<W: Width, const MSB_FIRST: bool>(
        reader: &mut Reader<'_, W, MSB_FIRST>,
    ) -> Result<Self, UnpackError> {
        Self::unpack(reader.take())
    }

    /// `__take` for a dense type. Through a `Result`, it would be copied again, in pieces.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __take_dense<W: Width, const MSB_FIRST: bool>(
        reader: &mut Reader<'_, W, MSB_FIRST>,
    ) -> Self {
        let mut value = core::mem::MaybeUninit::uninit();
        long::take_dense(&mut value, reader);
        // SAFETY: `take_dense` has initialised it, or panicked.
        unsafe { value.assume_init() }
    }

    /// `__take`, with the field's name in the error.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __field<W: Width, const MSB_FIRST: bool>(
        reader: &mut Reader<'_, W, MSB_FIRST>,
        name: error::Name,
    ) -> Result<Self, UnpackError> {
        // This cannot fail, and code for an error would make the optimiser copy a long array in pieces.
        if const { Self::__DENSE.is_dense() } {
            return Self::__take(reader);
        }
        let mut field = Self::__take(reader);
        // In place, since moving a long array to a new `Result` would copy it.
        if let Err(error) = &mut field {
            *error = error::in_field(*error, name);
        }
        field
    }
}

/// A [`BitPack`] type in which every bit pattern is a value. `#[derive(FromBits)]` proves that for
/// structs and enums.
///
/// Integers, fixed point, `bool`, floats and arrays of these have it. `usize` and `isize` do not,
/// since their 64 packed bits are too many for some targets.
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
    /// The value that the bits stand for, which is that of [`unpack`](BitPack::unpack).
    ///
    /// # Panics
    ///
    /// Only if a manual impl claims the trait for a type whose `unpack` fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn from_bits(bits: Integer<Unsigned, Self::Width>) -> Self {
        match Self::unpack(bits) {
            Ok(value) => value,
            Err(_) => error::false_claim(),
        }
    }
}
