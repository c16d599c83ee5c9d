//! What goes with the elementary functions of fixed point. It needs the feature `math`.
//!
//! The functions themselves are `const` methods of [`Scaled`](crate::Scaled), from
//! [`sin`](crate::Scaled::sin) to [`pow`](crate::Scaled::pow). They use no float, and none panics.
//!
//! ```
//! use widint::{Decimal, RoundMode::HalfEven, UInt, fixed};
//!
//! type Wad = Decimal<UInt<128>, 18>;
//! let growth: Wad = (fixed!(Wad; 0.05) * 10u8).exp(HalfEven)?;
//! assert_eq!(growth.to_string(), "1.648721270700128147");
//! # Ok::<(), widint::math::MathError>(())
//! ```
//!
//! # Correct rounding
//!
//! Each result is the true value, rounded once in the given mode, so it is the same on every machine and
//! in every release. Exact results are found by reasoning. Any other is estimated with a proved bound on
//! the error, at a precision that rises until the bound decides the rounding.
//!
//! The types fix the top precision: at least twice the bits of the result, plus those of the operands,
//! plus 128. No theorem says that this is enough for every argument. If the digits of these functions
//! are as good as random, the chance that a choice of types has even one argument that needs more is
//! below 2<sup>-90</sup>. That argument would still get one of the two results next to its true value.

#![allow(clippy::type_complexity, reason = "rustdoc would expand an alias again")]

// Each part uses only those before it. Rustdoc lists methods in this order too.
mod real;

mod tables;

mod kernels;

#[macro_use]
mod ziv;

mod error;

mod types;

mod functions;

mod circular;

mod exponents;

mod complex;

pub use complex::value::Complex;
pub use error::MathError;
pub use types::{Hypotenuse, Logarithm, Output, Radians, Sine, Supported, Turns};
