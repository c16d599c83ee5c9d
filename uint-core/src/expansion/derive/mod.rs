//! The checks and calculations behind `#[derive(BitPack)]`. A macro sees only tokens, so whatever
//! depends on a type's width or a constant's value is worked out here, in `const`.
//!
//! The checks are `#[inline]` so that no machine code is made for them.

mod codes;
mod conversions;
mod from_bits;
mod layouts;
mod search;
mod structs;

pub use core::marker::Copy;
pub use core::option::Option::{None, Some};
pub use core::result::Result::{Err, Ok};

pub use codes::*;
pub use conversions::*;
pub use from_bits::*;
pub use layouts::*;
pub use structs::*;

pub use crate::pack::constant::{ConstPack, Parts, Slots};
pub use crate::pack::cursor::{Reader, Writer, blank};
pub use crate::pack::error::{in_field, mismatch};
pub use crate::pack::long::write_with;
pub use crate::pack::scalars::{Scalar, Scalars};
pub use crate::pack::shape::{Field, Kind, Layout, Piece, Shape};
pub use crate::pack::traits::opaque;
