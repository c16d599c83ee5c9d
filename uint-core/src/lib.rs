//! The integer types of [widint](https://docs.rs/widint). Depend on `widint`, which re-exports
//! everything here and adds the macros.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![allow(
    clippy::unnecessary_cast,
    reason = "a cast in `on_primitive!` is needed in its other arms"
)]

#[cfg(any(feature = "std", test))]
extern crate std;

// Each group of modules uses only the groups before it. Rustdoc lists methods in this order too.
#[macro_use]
mod macros;

mod limbs;
mod message;
#[macro_use]
mod typelevel;

mod sign;

mod error;
mod storage;

#[macro_use]
mod operand;
mod prefix;
mod refusals;

mod integer;

mod text;

mod accumulate;
pub mod array;
mod progression;
pub mod slice;
pub mod width;
mod wrappers;

mod pack;

mod integrations;

#[doc(hidden)]
pub mod expansion;

pub use error::OutOfRange;
pub use integer::{Int, UInt};
pub use operand::{Fits, Operand, Source, Target};
pub use pack::BitPack;
pub use pack::error::UnpackError;
pub use prefix::{Complement, ComplementOf, NegOf, NotOf, Positive, PositiveOf};
pub use progression::Progression;
pub use sign::{Sign, Signed, Unsigned};
pub use storage::Integer;
pub use text::error::{ParseError, ParseReason};
pub use text::format::DisplayRadix;
pub use typelevel::logic::{Bool, False, True};
pub use typelevel::{Bits, Width};
pub use wrappers::{Saturating, Wrapping};
