//! What the macros expand to. None of it is public API, and all of it is safe to call: nothing
//! here can make a value that is out of range.

mod const_operators;
mod constant_conditions;
mod derive;
pub mod fixed;
mod literal;
mod operands;
pub mod ranged;
mod ranged_operators;
mod scaled_operators;

pub use core::convert::From;
pub use core::marker::PhantomData;
pub use core::ops;
pub use core::primitive::{self, bool, i128, u32, u128};
pub use core::result::Result;

pub use const_operators::*;
pub use constant_conditions::shift_by_constant;
pub use derive::*;
pub use literal::{kibibits, literal, odd_bits, within};
pub use operands::{Pair, Single};
pub use scaled_operators::output;

pub use crate::fit;
pub use crate::storage::operand::Lifted;
pub use crate::typelevel::logic::{And, Or};
pub use crate::typelevel::{Constant, Split};

/// `A` if `C` is `True`, and `B` if it is `False`.
pub type If<C, A, B> = <C as crate::typelevel::logic::Bool>::If<A, B>;
