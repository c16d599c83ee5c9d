//! Integers of any width whose operators cannot overflow, because the result type grows to hold
//! every value. Stable Rust, `no_std`, and no allocation.
//!
//! ```
//! use widint::RoundMode::HalfEven;
//! use widint::{Fixed, Int, UInt, fit, fixed, int, uint};
//!
//! let (a, b) = (uint!(8; 200), uint!(8; 101));
//! let sum: UInt<9> = a + b;
//! let product: Int<12> = a * int!(4; -3);
//! let mean: UInt<8> = fit!((a + b + 1) >> 1); // The compiler proves that this fits.
//! assert!(sum == 301 && product == -600 && mean == 151);
//!
//! type Q15 = Fixed<Int<16>, 15>;
//! let x = fixed!(Q15; -0.75);
//! let square: Q15 = (x * x).round(HalfEven).saturate();
//! assert_eq!(square.to_string(), "0.5625");
//! ```
//!
//! # Where to look
//!
//! **Start with the [tutorial](manual::tutorial)**, and keep [first mistakes](manual::first_mistakes) at
//! hand. The [`manual`] has a page for each topic.
//!
//! | For | See |
//! |---|---|
//! | every method, and the operators' result types | [`Integer`], the type behind [`UInt<N>`] and [`Int<N>`] |
//! | types, literals and constant expressions | [`uint!`], [`int!`], [`exact!`], [`ty!`] |
//! | narrowing a result to a stored type | [`fit!`], [`RoundMode`], [`Integer::narrow`] |
//! | fixed point, binary and decimal | [`Scaled`], the type behind [`Fixed`] and [`Decimal`]; [`fixed!`] |
//! | months, indices and other values with a range | [`Ranged`], [`ranged!`], [`at!`] |
//! | accumulators and counters | [`array`](mod@array), [`slice`](mod@slice), [`Wrapping`], [`Saturating`] |
//! | registers, headers and instructions | [`#[derive(BitPack)]`](macro@BitPack), [`FromBits`](trait@FromBits), [`packed`], [`Integer::bits`] |
//! | generic code | [`Width`], [`Sign`], [`Fits`], [`width`], [`scaled`] |
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `macros` (default) | The macros and the derives. |
//! | `std` (default) | Faster code chosen for the processor at run time, and indexing of `Vec`. |
//! | `math` | Correctly rounded sines, logarithms and powers of fixed point, and `math::Complex`. |
//! | `bigint` | Conversions, comparisons and arithmetic with `num-bigint`. |
//! | `serde` | `Serialize` and `Deserialize`, with the range checked, and the adapters in `serde_forms`. |
//! | `borsh` | `BorshSerialize` and `BorshDeserialize`, with the range checked. |
//! | `schemars` | `JsonSchema`, with the range in the schema. It links `serde_json`, whose impls make `n == x.into()` ambiguous. |
//! | `postgres`, `sqlx` | PostgreSQL's `NUMERIC` and integer columns, through `postgres-types` and sqlx 0.9. They need `std`. |
//! | `ruint` | `From` both ways between `UInt<N>` and `ruint::Uint<N, _>`, such as alloy's `U256`. |
//! | `rust_decimal` | Exact `TryFrom` both ways for `Decimal`. |
//! | `num-traits` | Bounds and casts. A `Wrapping` integer also gets `Num` and the other arithmetic traits. |
//! | `rand`, `proptest`, `arbitrary` | Random values and ranges, for simulations and tests. |
//! | `bytemuck` | `Zeroable`, `NoUninit` and `CheckedBitPattern`, and `Pod` for types that fill their storage. |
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
#[cfg(all(any(doc, doctest), feature = "macros"))]
pub mod manual;

#[doc(inline)]
pub use uint_core::{
    BitPack, Bits, Bool, Complement, ComplementOf, Decimal, DisplayRadix, False, Fits, Fixed,
    FromBits, Int, Integer, NegOf, NotOf, Operand, OutOfRange, ParseError, ParseReason, Positive,
    PositiveOf, Progression, Ranged, RoundMode, Saturating, Scaled, Sign, Signed, Source, Target,
    True, UInt, UnpackError, Unsigned, Width, Wrapping, array, bounds, diagram, explain, packed,
    scaled, slice, width,
};

#[cfg(feature = "math")]
#[doc(inline)]
pub use uint_core::math;

#[cfg(feature = "serde")]
#[doc(inline)]
pub use uint_core::serde_forms;

#[cfg(feature = "macros")]
pub use derives::*;

#[doc(hidden)]
pub mod __private {
    pub use uint_core::expansion::*;
    #[cfg(feature = "macros")]
    pub use uint_macros::{at, exact, fit, fixed, int, ranged, ty, uint};
}
