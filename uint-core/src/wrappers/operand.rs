//! What may stand to the right of a wrapper's operators.

use super::{Saturating, Wrapping};
use crate::ranged::value::Ranged;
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

/// The right side of `&`, `|` or `^`. It is [`Beside`], but a bare integer may have either sign,
/// since a flipped mask such as `~7` is negative.
#[diagnostic::on_unimplemented(
    message = "cannot combine `{Left}` with `{Self}`",
    label = "expected the same wrapper, of the same sign, or a bare integer"
)]
pub trait Mask<Left>: Unwrap {
    /// The width of the result.
    type Width: Width;
    /// Whether only the bits count, so that `Saturating` does not clamp.
    const IS_OTHER_SIGN: bool;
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
    ($Trait:ident $Wrapper:ident [$($generics:tt)*] $right:ty { $($items:tt)* }) => {
        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width, $($generics)*> $Trait<$Wrapper<Integer<S, W>>> for $right {
            $($items)*
        }

        #[diagnostic::do_not_recommend]
        impl<S: Sign, W: Width, $($generics)*> $Trait<$Wrapper<Integer<S, W>>> for &$right {
            $($items)*
        }
    };
    ($t:ident $sign:ident $bits:literal [$Wrapper:ident]) => {
        beside!(Beside $Wrapper [] $t { type Width = W; });
        beside!(Mask $Wrapper [] $t { type Width = W; const IS_OTHER_SIGN: bool = false; });
    };
}

macro_rules! right_sides {
    ($Wrapper:ident) => {
        beside!(Beside $Wrapper [V: Width] $Wrapper<Integer<S, V>> { type Width = Max<W, V>; });
        beside!(Beside $Wrapper [V: Width] Integer<S, V> { type Width = W; });
        beside!(Mask $Wrapper [V: Width] $Wrapper<Integer<S, V>> {
            type Width = Max<W, V>;
            const IS_OTHER_SIGN: bool = false;
        });
        beside!(Mask $Wrapper [T: Sign, V: Width] Integer<T, V> {
            type Width = W;
            const IS_OTHER_SIGN: bool = S::SIGNED != T::SIGNED;
        });
        beside!(Beside $Wrapper [V: Width, const MIN: i128, const MAX: i128] Ranged<Integer<S, V>, MIN, MAX> {
            type Width = W;
        });
        beside!(Mask $Wrapper [T: Sign, V: Width, const MIN: i128, const MAX: i128] Ranged<Integer<T, V>, MIN, MAX> {
            type Width = W;
            const IS_OTHER_SIGN: bool = S::SIGNED != T::SIGNED;
        });
        beside!(bool Unsigned 1 [$Wrapper]);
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
