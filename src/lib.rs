//! Integers of any width whose operators cannot overflow, because the result type grows to hold
//! every value. Stable Rust, `no_std`, and no allocation.
//!
//! ```
//! use widint::{Int, UInt, exact, int, ty, uint};
//!
//! let a: UInt<8> = uint!(8; 200);
//! let sum: UInt<9> = a + a;
//! let product: Int<12> = a * int!(4; -3);
//! let byte: UInt<8> = sum.wrap(); // Losing bits is always spelled out.
//! assert!(sum == 400 && product == -600 && byte == 144);
//!
//! type Negated = ty!(-UInt<8>); // Int<9>
//! const K: UInt<11> = exact!(uint!(8; 7) << 3);
//! ```
//!
//! # Where to look
//!
//! | For | See |
//! |---|---|
//! | every method, and the operators' result types | [`Integer`], which [`UInt<N>`] and [`Int<N>`] name |
//! | types, literals and constant expressions | [`uint!`], [`int!`], [`exact!`], [`ty!`] |
//! | accumulators and counters | [`array`](mod@array), [`slice`](mod@slice), [`Wrapping`], [`Saturating`] |
//! | registers, headers and instructions | [`#[derive(BitPack)]`](macro@BitPack), [`Integer::bits`] |
//! | generic code | [`Width`], [`Sign`], [`Fits`], [`width`] |
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `macros` (default) | The four macros and the derive. |
//! | `std` (default) | Faster code chosen for the processor at run time, and indexing of `Vec`. |
//! | `bigint` | Conversions, comparisons and arithmetic with `num-bigint`. |
//! | `serde` | `Serialize` and `Deserialize`, with the range checked. |
//! | `num-traits` | Bounds and casts for `Integer`; `Num` and its kin for `Wrapping`. |
//! | `rand`, `proptest`, `arbitrary` | Random values and ranges, for simulations and tests. |
//! | `bytemuck` | `Zeroable`, `NoUninit`, `CheckedBitPattern`, and `Pod` without spare bits. |
//! | `defmt` | `Format`, for embedded logging. |
//!
//! No operation runs in constant time, so do not use these types for secrets.

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "macros")]
mod macros;

#[doc(inline)]
pub use uint_core::{
    BitPack, Bits, Bool, Complement, ComplementOf, DisplayRadix, False, Fits, Int, Integer, NegOf,
    NotOf, Operand, OutOfRange, ParseError, ParseReason, Positive, PositiveOf, Progression,
    Saturating, Sign, Signed, Source, Target, True, UInt, UnpackError, Unsigned, Width, Wrapping,
    array, slice, width,
};

/// Packs a struct or an enum into a `UInt`, by implementing [`BitPack`](trait@BitPack).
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
///
#[cfg(feature = "macros")]
pub use uint_macros::BitPack;

#[doc(hidden)]
pub mod __private {
    pub use uint_core::expansion::*;
    #[cfg(feature = "macros")]
    pub use uint_macros::{exact, int, ty, uint};
}

/// Makes every Rust snippet in the README and the manual a test.
#[cfg(all(doctest, feature = "macros"))]
mod manual {
    macro_rules! pages {
        ($($(#[$only:meta])* $name:ident $path:literal)*) => {$(
            $(#[$only])*
            #[doc = include_str!($path)]
            struct $name;
        )*};
    }

    pages! {
        Readme "../README.md"
        Architecture "../docs/architecture.md"
        BitPacking "../docs/bit-packing.md"
        Conversions "../docs/conversions.md"
        GenericCode "../docs/generic-code.md"
        Macros "../docs/macros.md"
        OtherLanguages "../docs/other-languages.md"
        Performance "../docs/performance.md"
        #[cfg(feature = "serde")]
        StoredFormats "../docs/stored-formats.md"
        Widths "../docs/widths.md"
    }
}
