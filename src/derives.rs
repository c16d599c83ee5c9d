//! The derives, with their reference.

/// Packs a struct or an enum into a `UInt`, by implementing [`BitPack`](trait@crate::BitPack).
///
/// ```
/// use widint::{BitPack, Int, UInt, int, uint};
///
/// #[derive(BitPack, Debug, PartialEq)]
/// enum Mode { Off, Slow, Fast }
///
/// #[derive(BitPack, Debug, PartialEq)]
/// #[bitpack(width = 8)]
/// struct Control { mode: Mode, enable: bool, trim: Int<5> }
///
/// let control = Control { mode: Mode::Fast, enable: true, trim: int!(5; -1) };
/// let bits: UInt<8> = control.pack();
/// assert_eq!(bits, 0b11111_1_10);
/// assert_eq!(Control::unpack(bits), Ok(control));
/// assert!(Control::unpack(uint!(8; 3)).is_err());
/// ```
///
/// A **struct** may be named, tuple or generic, of any total width. Its fields are `BitPack` types,
/// and the first is lowest. A `PhantomData` field takes no bits.
///
/// An **enum** has variants without fields, and takes the smallest width that holds their
/// discriminants, in two's complement if any is negative. It also gets `From` into every integer
/// type, primitives included, that holds them all.
///
/// | Attribute | On | Meaning |
/// |---|---|---|
/// | `msb_first` | a struct | The first field is highest, and so is the first element of an array field. Byte order is a separate choice. |
/// | `width = 32` | a struct | A claim that the compiler checks. |
/// | `width = 4` | an enum | Sets the width, up to 128. |
/// | `other` | a variant such as `Unknown(UInt<4>)` | Takes every unlisted code. Its field gives the enum's sign and width. |
/// | `crate = path` | either | Where `widint` is, if it is renamed or re-exported. |
pub use uint_macros::BitPack;
