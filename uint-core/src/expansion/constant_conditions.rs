//! What a `const { }` that is a condition of `fit!` needs beyond the operators of `exact!`.
//!
//! `exact!` reaches the operators of floats and characters through a trait, which a `const` cannot
//! call. These methods take `&self`, so lookup finds them only where that trait is not in scope.

#![allow(clippy::float_cmp, reason = "these are the user's own comparisons")]

use super::operands::{Pair, Single};
use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, lift};
use crate::typelevel::{Bits, Plus};

macro_rules! operators {
    ($T:ty => $Output:ty: $($method:ident $op:tt),*) => {
        impl Pair<$T, $T> {$(
            /// Rust's own operator.
            #[inline]
            pub const fn $method(&self) -> $Output {
                self.0 $op self.1
            }
        )*}
    };
}

macro_rules! comparable {
    ($($T:ty),*) => {$(
        impl Pair<$T, $T> {
            /// These operands are no terms, and stay a `Pair`.
            #[inline]
            pub const fn exact_terms(&self) -> &Self {
                self
            }
        }
        operators!($T => bool: exact_eq ==, exact_ne !=, exact_lt <, exact_le <=, exact_gt >, exact_ge >=);
    )*};
}
comparable!(f32, f64, char);

macro_rules! floats {
    ($($T:ty),*) => {$(
        operators!($T => $T: exact_add +, exact_sub -, exact_mul *, exact_div /, exact_rem %);

        impl Single<$T> {
            /// This operand is no term, and stays a `Single`.
            #[inline]
            pub const fn exact_terms(&self) -> &Self {
                self
            }

            /// Rust's own operator.
            #[inline]
            pub const fn exact_neg(&self) -> $T {
                -self.0
            }
        }
    )*};
}
floats!(f32, f64);

/// The exact `x << count`, for every count that Rust allows on a primitive.
#[track_caller]
pub const fn shift_by_constant<A: Operand>(
    x: A,
    count: impl Operand,
) -> Integer<A::Sign, Plus<A::Width, Bits<127>>> {
    match lift(count).narrow::<u8>() {
        Ok(count @ ..=127) => lift(x).resize::<A::Sign, _>().unbounded_shl(count),
        _ => panic!("in a constant condition, a named count of `<<` must be from 0 to 127"),
    }
}
