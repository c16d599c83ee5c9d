//! What may stand to the right of a wrapper's operators.

use super::{Saturating, Wrapping};
use crate::storage::integer::Integer;
use crate::storage::operand::Operand;
use crate::typelevel::logic::IsTrue;
use crate::typelevel::sign::{Sign, Signed};
use crate::typelevel::{AtMost, Max, Width};

/// An operand, or a wrapper around one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer operand",
    label = "expected an integer, a `Wrapping` or a `Saturating`"
)]
pub trait Unwrap: Copy {
    type Operand: Operand;
    fn operand(self) -> Self::Operand;
}

#[diagnostic::do_not_recommend]
impl<T: Operand> Unwrap for T {
    type Operand = T;
    #[inline]
    fn operand(self) -> T {
        self
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot combine `{Left}` with `{Self}`",
    label = "expected the same wrapper or a bare integer, of the same sign, or a primitive",
    note = "where arithmetic wraps or saturates, mixed signs have no right answer: convert one side with `widen` to keep its value, or with `wrap` to keep its bits"
)]
pub trait Beside<Left>: Unwrap {
    /// The width of the result.
    type Width: Width;
}

#[diagnostic::on_unimplemented(
    message = "the result of this assignment is wider than `{Left}`",
    label = "`{Self}` is the wider side",
    note = "two widths give the wider; to keep the left type, use the right side's bare value, `.0`"
)]
pub trait NoWiderThan<Left> {}

#[diagnostic::do_not_recommend]
impl<Left, T: Operand> NoWiderThan<Left> for T {}

/// The compiler shows no custom message for a unary operator, only this name.
pub trait SignedOrUseWrappingNeg {}

#[diagnostic::do_not_recommend]
impl SignedOrUseWrappingNeg for Signed {}

/// Each right side by value and by reference.
macro_rules! beside {
    ($Wrapper:ident [$($generics:tt)*] $right:ty => $width:ty) => {
        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width, $($generics)*> Beside<$Wrapper<Integer<S, W>>> for $right {
            type Width = $width;
        }

        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width, $($generics)*> Beside<$Wrapper<Integer<S, W>>> for &$right {
            type Width = $width;
        }
    };
    ($t:ident $sign:ident $bits:literal [$Wrapper:ident]) => {
        beside!($Wrapper [] $t => W);
    };
}

macro_rules! right_sides {
    ($Wrapper:ident) => {
        beside!($Wrapper [V: Width] $Wrapper<Integer<S, V>> => Max<W, V>);
        beside!($Wrapper [V: Width] Integer<S, V> => W);
        beside!($Wrapper [] bool => W);
        for_primitives!(beside $Wrapper);
        right_sides!($Wrapper $Wrapper<Integer<T, V>>);
        right_sides!($Wrapper &$Wrapper<Integer<T, V>>);
    };
    ($Wrapper:ident $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Sign, V: Width> Unwrap for $right {
            type Operand = Integer<T, V>;
            #[inline]
            fn operand(self) -> Integer<T, V> {
                self.0
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width, T: Sign, V: Width> NoWiderThan<$Wrapper<Integer<S, W>>> for $right
        where
            AtMost<V, W>: IsTrue,
        {
        }
    };
}

right_sides!(Wrapping);
right_sides!(Saturating);
