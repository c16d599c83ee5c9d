//! The parts of a [`Scaled`](crate::Scaled) type, for generic code.
//!
//! `Fixed<T, F>` is `Scaled<T, Base2, Places<F>>`, and `Decimal<T, F>` is
//! `Scaled<T, Base10, Places<F>>`.

#![allow(clippy::type_complexity, reason = "rustdoc would expand an alias again")]

// Rustdoc lists methods in the order of these modules. The blank lines keep rustfmt from sorting.
pub(crate) mod value;

pub(crate) mod arithmetic;

pub(crate) mod rounding;

pub(crate) mod convert;

mod narrowing;

mod float;

mod parse;

mod compare;
mod format;
mod plain;
mod refusals;
pub(crate) mod rescale;
pub(crate) mod results;
pub(crate) mod rules;
pub(crate) mod scan;
pub(crate) mod term;

pub use convert::{Holds, SamePlaces};
pub use results::TermResults;
pub use term::{Combines, Term};
pub use value::Raw;

pub use crate::typelevel::scale::{Base2, Base10, Places, Radix, Scale};
