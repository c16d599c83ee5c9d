//! Values as bit strings.

pub(crate) mod cursor;
pub(crate) mod error;

use cursor::{Reader, Writer};
pub use error::UnpackError;

use crate::storage::integer::Integer;
use crate::storage::operand::lift;
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::typelevel::{Bits, Constant, Count, Times, Width};
use crate::wrappers::{Saturating, Wrapping};

/// A type that packs into a fixed number of bits. `#[derive(BitPack)]` implements it for structs
/// and enums.
///
/// Integers and primitive integers pack as their two's complement bits, `usize` and `isize` as 64,
/// `bool` as one, and floats as their `to_bits`. An array has its first element lowest, unless it
/// is a field of an `msb_first` struct.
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

    /// Packs the value as a field. An array adds its elements one by one, in the writer's order.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __put<W: Width, const MSB_FIRST: bool>(&self, writer: &mut Writer<W, MSB_FIRST>) {
        writer.put(self.pack());
    }

    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __take<W: Width, const MSB_FIRST: bool>(
        reader: &mut Reader<W, MSB_FIRST>,
    ) -> Result<Self, UnpackError> {
        Self::unpack(reader.take())
    }
}

macro_rules! bit_pack {
    ([$($generics:tt)*] $t:ty: $width:ty, |$value:ident| $pack:expr, |$bits:ident| $unpack:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> BitPack for $t {
            type Width = $width;

            #[inline]
            fn pack(&self) -> Integer<Unsigned, $width> {
                let $value = self;
                $pack
            }

            #[inline]
            fn unpack($bits: Integer<Unsigned, $width>) -> Result<Self, UnpackError> {
                $unpack
            }
        }
    };
    // This fails only for a `usize` or `isize` of fewer than 64 bits.
    ($t:ident $sign:ident $n:literal []) => {
        bit_pack!([] $t: Bits<$n>, |x| lift(x).cast_unsigned(), |bits| {
            let value = bits.wrapped::<$sign, Bits<$n>>().narrow();
            value.map_err(|_| UnpackError::new(stringify!($t), bits.low()))
        });
    };
}

for_primitives!(bit_pack);
bit_pack!([S: Sign, W: Width] Integer<S, W>: W, |x| x.cast_unsigned(), |bits| Ok(bits.wrapped()));
bit_pack!([] bool: Bits<1>, |x| lift(x), |bits| Ok(bits.into()));
bit_pack!([] f32: Bits<32>, |x| lift(x.to_bits()), |bits| Ok(f32::from_bits(bits.get())));
bit_pack!([] f64: Bits<64>, |x| lift(x.to_bits()), |bits| Ok(f64::from_bits(bits.get())));
bit_pack!([T: BitPack] Wrapping<T>: T::Width, |x| x.0.pack(), |bits| T::unpack(bits).map(Self));
bit_pack!([T: BitPack] Saturating<T>: T::Width, |x| x.0.pack(), |bits| T::unpack(bits).map(Self));

#[diagnostic::do_not_recommend]
impl<T: BitPack, const K: usize> BitPack for [T; K]
where
    Bits<K>: Count,
{
    type Width = Times<T::Width, Constant<K>>;

    #[inline]
    fn pack(&self) -> Integer<Unsigned, Self::Width> {
        let mut writer = Writer::<_, false>::start();
        self.__put(&mut writer);
        writer.finish()
    }

    #[inline]
    fn unpack(bits: Integer<Unsigned, Self::Width>) -> Result<Self, UnpackError> {
        Self::__take(&mut Reader::<_, false>::start(bits))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __put<W: Width, const MSB_FIRST: bool>(&self, writer: &mut Writer<W, MSB_FIRST>) {
        for element in self {
            element.__put(writer);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __take<W: Width, const MSB_FIRST: bool>(
        reader: &mut Reader<W, MSB_FIRST>,
    ) -> Result<Self, UnpackError> {
        let mut elements = [const { None }; K];
        for (index, slot) in elements.iter_mut().enumerate() {
            *slot = Some(T::__take(reader).map_err(|error| error.at_index(index))?);
        }
        Ok(elements.map(|element| element.expect("the loop fills every slot")))
    }
}
