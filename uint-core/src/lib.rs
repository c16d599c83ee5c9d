//! The integer types of widint. Depend on `widint`, which re-exports
//! everything here and adds the macros.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![allow(
    clippy::unnecessary_cast,
    reason = "a cast in `on_primitive!` is needed in its other arms"
)]

#[cfg(any(feature = "std", test))]
extern crate std;

// Each folder uses only those before it. Rustdoc lists methods in this order too.
#[macro_use]
mod support;

mod limbs;
#[macro_use]
mod typelevel;

#[macro_use]
mod storage;

mod integer;

mod text;

pub mod scaled;

mod ranged;

#[cfg(feature = "math")]
pub mod math;

mod collections;
mod wrappers;

mod pack;

#[doc(hidden)]
pub mod fit;

mod integrations;
mod signatures;

#[doc(hidden)]
pub mod expansion;

pub use collections::progression::Progression;
pub use collections::{array, slice};
pub use integer::operators::prefix::{
    Complement, ComplementOf, NegOf, NotOf, Positive, PositiveOf,
};
pub use integer::rounding::mode::RoundMode;
#[cfg(feature = "serde")]
pub use integrations::serde_forms;
pub use pack::describe::diagram::diagram;
pub use pack::describe::explain::explain;
pub use pack::error::UnpackError;
pub use pack::packed;
pub use pack::traits::{BitPack, FromBits};
pub use ranged::value::Ranged;
pub use scaled::value::{Decimal, Fixed, Scaled};
pub use signatures::{bounds, width};
pub use storage::integer::{Int, Integer, UInt};
pub use storage::operand::{Fits, Operand, Source, Target};
pub use storage::range_error::OutOfRange;
pub use text::error::{ParseError, ParseReason};
pub use text::format::DisplayRadix;
pub use typelevel::logic::{Bool, False, True};
pub use typelevel::sign::{Sign, Signed, Unsigned};
pub use typelevel::{Bits, Width};
pub use wrappers::{Saturating, Wrapping};
