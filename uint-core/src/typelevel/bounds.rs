//! Conditions on a width that some methods need. Each exists for its error message.

use super::logic::{And, IsTrue};
use super::numeral::{ByteCount, Numeral};
use super::{AtMost, Below, Bits, Constant, Count, Same, Times, Width};

/// The width has the bits from `HI` down to `LO`: `LO <= HI < N`. Sealed.
///
/// ```
/// use widint::{Bits, UInt, uint, width::HasBits};
///
/// fn opcode<const N: usize>(word: UInt<N>) -> UInt<7>
/// where
///     Bits<N>: HasBits<6, 0>,
/// {
///     word.bits::<6, 0>()
/// }
/// assert_eq!(opcode(uint!(32; 0x7fff_f66f)), 0x6f);
/// ```
#[diagnostic::on_unimplemented(
    message = "bits {HI} down to {LO} are not a range within `{Self}`",
    label = "expected `<HI, LO>` with LO <= HI < the width",
    note = "the range is inclusive and its high end comes first: the low byte is `<7, 0>`",
    note = "in generic code, add `where {Self}: width::HasBits<{HI}, {LO}>`"
)]
pub trait HasBits<const HI: usize, const LO: usize>: Width + sealed::HasBits<HI, LO> {}

/// The width is at most 128, so the value is stored in a primitive. Sealed.
///
/// ```
/// use widint::{Integer, Unsigned, uint, width::{HasPrimitive, Primitive}};
///
/// fn raw<W: HasPrimitive>(x: Integer<Unsigned, W>) -> Primitive<Unsigned, W> {
///     x.get()
/// }
/// assert_eq!(raw(uint!(12; 7)), 7u16);
/// ```
#[diagnostic::on_unimplemented(
    message = "no primitive integer holds `{Self}`",
    label = "this needs a width of at most 128",
    note = "use `.narrow::<u128>()`, `.wrap::<u128>()` or `.to_le_bytes()`; in generic code, add `where {Self}: width::HasPrimitive`"
)]
pub trait HasPrimitive: Width + sealed::HasPrimitive {}

/// The width is a multiple of 8. Sealed.
///
/// ```
/// use widint::{Integer, Unsigned, uint, width::WholeBytes};
///
/// fn flip<W: WholeBytes>(x: Integer<Unsigned, W>) -> Integer<Unsigned, W> {
///     x.swap_bytes()
/// }
/// assert_eq!(flip(uint!(24; 0x010203)), 0x030201);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a whole number of bytes",
    label = "this needs a width that is a multiple of 8",
    note = "`from_le_slice` and `from_be_slice` read any width, and check the range"
)]
pub trait WholeBytes: Width + sealed::WholeBytes {}

/// The width is that of a primitive: 8, 16, 32, 64 or 128. Sealed.
///
/// ```
/// use widint::{Integer, Signed, Unsigned, slice, uint, width::MachineWidth};
///
/// fn first<W: MachineWidth>(all: &[Integer<Unsigned, W>]) -> Integer<Signed, W> {
///     slice::cast_signed(all)[0]
/// }
/// assert_eq!(first(&uint!(8; [255])), -1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has spare bits, so its slices cannot be viewed as another type",
    label = "this needs a width of 8, 16, 32, 64 or 128",
    note = "convert each element instead, with `cast_signed`, `cast_unsigned`, `get` or `new`"
)]
pub trait MachineWidth: HasPrimitive + WholeBytes + sealed::MachineWidth {}

/// Each condition is a private twin, so that no other crate can claim it for a width.
mod sealed {
    pub trait HasBits<const HI: usize, const LO: usize> {}
    pub trait HasPrimitive {}
    pub trait WholeBytes {}
    pub trait MachineWidth {}
}

impl<W: Width, const HI: usize, const LO: usize> sealed::HasBits<HI, LO> for W
where
    Bits<HI>: Count,
    Bits<LO>: Count,
    And<AtMost<Constant<LO>, Constant<HI>>, Below<Constant<HI>, W>>: IsTrue,
{
}

impl<W: Width> sealed::HasPrimitive for W where AtMost<W, Bits<128>>: IsTrue {}

impl<W: Width> sealed::WholeBytes for W where
    Same<Times<ByteCount<<W as Numeral>::Digits>, Bits<8>>, W>: IsTrue
{
}

impl sealed::MachineWidth for Bits<8> {}
impl sealed::MachineWidth for Bits<16> {}
impl sealed::MachineWidth for Bits<32> {}
impl sealed::MachineWidth for Bits<64> {}
impl sealed::MachineWidth for Bits<128> {}

#[diagnostic::do_not_recommend]
impl<W: Width + sealed::HasBits<HI, LO>, const HI: usize, const LO: usize> HasBits<HI, LO> for W {}

#[diagnostic::do_not_recommend]
impl<W: Width + sealed::HasPrimitive> HasPrimitive for W {}

#[diagnostic::do_not_recommend]
impl<W: Width + sealed::WholeBytes> WholeBytes for W {}

#[diagnostic::do_not_recommend]
impl<W: HasPrimitive + WholeBytes + sealed::MachineWidth> MachineWidth for W {}
