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
/// and the first takes the lowest bits. A `PhantomData` or a `()` takes no bits.
///
/// An **enum** whose variants have no fields takes the smallest width that holds their
/// discriminants, in two's complement if any is negative. It also gets `From` into every integer
/// type, primitives included, that holds them all.
///
/// A **layout** lists where the fields of a struct or a variant go, and which bits are fixed,
/// highest bit first. An enum with fields needs one on each variant, and is decoded by a decision
/// tree.
///
/// ```
/// use widint::{BitPack, Int, UInt, int, uint};
///
/// #[derive(BitPack, Debug, PartialEq)]
/// #[bitpack(width = 12)]
/// enum Op {
///     #[bitpack(layout = [0b0, by[6:3], 0b1, [_; 3], by[2:0]])]
///     Jump { by: Int<7> },
///     #[bitpack(layout = [0xF, _0])]
///     Load(u8),
///     #[bitpack(layout = [0xF00], before = Load)]
///     Clear,
/// }
///
/// assert_eq!(Op::Jump { by: int!(7; -2) }.pack(), 0b0_1111_1_000_110);
/// assert_eq!(Op::unpack(uint!(12; 0xF00)), Ok(Op::Clear));
/// ```
///
/// | In a layout | Meaning |
/// |---|---|
/// | `0b011`, `0o7`, `0x6` | Fixed bits: 1, 3 or 4 for each digit. `pack` writes them, and `unpack` fails if they differ. |
/// | `rd`, `_0` | A whole field. An array's first element is highest. |
/// | `imm[10:5]`, `imm[11]`, `imm[4:1\|11]` | Some of a field's packed bits. Each bit is placed exactly once. |
/// | `[_; 3]` | Bits that `unpack` ignores and `pack` clears. Use a field for those that must be kept. |
/// | `_ = 0b111` | Bits that `unpack` ignores and `pack` writes as given. |
///
/// | Attribute | On | Meaning |
/// |---|---|---|
/// | `msb_first` | a struct | The first field is highest, and so is the first element of an array field. Byte order is a separate choice. |
/// | `width = 32` | a struct | The compiler checks that the fields add up to this. A layout needs it. |
/// | `width = 4` | an enum | Sets the width, up to 128 without layouts. Layouts need it. |
/// | `layout = [..]` | a struct or a variant | See above. |
/// | `first_bit = 1` | a field | The layout numbers the field's bits from 1. A plain number must first be wrapped in a type such as `HalfWords`, so that nobody takes it for the unshifted value. |
/// | `before = Other`, `before = [A, B]` | a variant with a layout | The variant may overlap those. It is tried first, and skipped if one of its fields does not unpack. |
/// | `other` | a variant | Catches all bits that match no other variant. A field, as in `Unknown(UInt<4>)`, keeps them, and sets the enum's sign and width. A variant without a field packs as its own code. |
/// | `const` | a struct or an enum | Adds `pack`, `unpack` and, with [`FromBits`](macro@crate::FromBits), `from_bits` as inherent `const fn`s. Nested types need it too. |
/// | `no_from` | an enum | Leaves out the `From` impls. |
/// | `crate = path` | a struct or an enum | Where `widint` is, if it is renamed or re-exported. |
pub use uint_macros::BitPack;

/// Implements [`FromBits`](trait@crate::FromBits), after proving that every bit pattern is a valid
/// value. Derive it together with [`BitPack`](macro@crate::BitPack), whose attributes it reads.
///
/// ```
/// use widint::{BitPack, FromBits, UInt, uint};
///
/// #[derive(BitPack, FromBits, Debug, PartialEq)]
/// #[bitpack(const)]
/// enum Rate { Slow, Fast }
///
/// #[derive(BitPack, FromBits)]
/// #[bitpack(const)]
/// struct Config { divider: UInt<7>, rate: Rate }
///
/// const RESET: Config = Config::from_bits(uint!(8; 0xA0));
/// assert_eq!((RESET.rate, RESET.divider.get()), (Rate::Fast, 0x20));
/// ```
///
/// A struct must have no fixed bits, and its fields need the trait too. An enum must have an `other`
/// variant, or a variant for every code. Otherwise the error names the field or a missing code.
pub use uint_macros::FromBits;
