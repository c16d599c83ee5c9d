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
mod derives;
#[cfg(feature = "macros")]
mod macros;

#[doc(inline)]
pub use uint_core::*;

#[cfg(feature = "macros")]
pub use derives::*;

#[doc(hidden)]
pub mod __private {
    pub use uint_core::expansion::*;
    #[cfg(feature = "macros")]
    pub use uint_macros::{exact, fit, fixed, int, ty, uint};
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
        FixedPoint "../docs/fixed-point.md"
        GenericCode "../docs/generic-code.md"
        Layouts "../docs/layouts.md"
        Macros "../docs/macros.md"
        Narrowing "../docs/narrowing.md"
        NumberTheory "../docs/number-theory.md"
        OtherLanguages "../docs/other-languages.md"
        Performance "../docs/performance.md"
        #[cfg(feature = "serde")]
        StoredFormats "../docs/stored-formats.md"
        Widths "../docs/widths.md"
    }
}
