//! Compound assignment, which compiles exactly when the result always fits the left side.

use core::ops::{
    AddAssign, BitAndAssign, BitOrAssign, BitXorAssign, DivAssign, MulAssign, RemAssign, ShlAssign,
    ShrAssign, SubAssign,
};

use crate::integer::refusals::{NoAddAssign, NoMulAssign, NoShiftLeft, NoSubAssign};
use crate::integer::rules::{SignOf, WidthOf};
use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::logic::{IsTrue, Or};
use crate::typelevel::sign::{Contained, Sign, Unsigned};

/// Whether every value of `R` is one of `Integer<S, W>`.
type Covers<S, W, R> = Contained<SignOf<R>, WidthOf<R>, S, W>;

// The conditions are stated on the operands and not on the result type, so that generic code can
// meet them whenever the signs alone decide, or both sides are the same type.

/// A type that may stand on the right of `|=` and `^=`: one whose values all fit `Left`.
///
/// ```
/// let mut x = widint::uint!(12; 0x100);
/// x |= 1u8;
/// assert_eq!(x, 0x101);
/// ```
#[diagnostic::on_unimplemented(
    message = "the result of this assignment may not fit in `{Left}`",
    label = "`{Self}` is wider than the left side, or adds a sign",
    note = "a bare literal is an `i32`: give it a suffix, as in `1u8 << 3`, or write `x = fit!(x | 1 << 3)`",
    note = "for a value that may not fit, convert the right side with `.narrow()` or `.wrap()`"
)]
pub trait OrInto<Left>: Operand {}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<S: Sign, W: Width, R: Operand> OrInto<Integer<S, W>> for R where Covers<S, W, R>: IsTrue {}

/// A type that may stand on the right of `&=`: any if `Left` is unsigned, and otherwise one whose
/// values all fit `Left`.
///
/// ```
/// let mut x = widint::uint!(12; 0x123);
/// x &= -16;
/// assert_eq!(x, 0x120);
/// ```
#[diagnostic::on_unimplemented(
    message = "the result of `&=` may not fit in `{Left}`",
    label = "a negative left side keeps every high bit of this `{Self}`",
    note = "convert the right side with `.wrap()` or `.narrow()`, or the result: `x = (x & y).wrap()`"
)]
pub trait AndInto<Left>: Operand {}

#[diagnostic::do_not_recommend]
impl<S: Sign, W: Width, R: Operand> AndInto<Integer<S, W>> for R where
    Or<S::IsUnsigned, Covers<S, W, R>>: IsTrue
{
}

/// The sign that the right side of `/=` must have: [`Unsigned`], since dividing by -1 could need
/// one more bit.
///
/// ```
/// let mut x = widint::int!(8; -100);
/// x /= 3u8;
/// assert_eq!(x, -33);
/// ```
#[diagnostic::on_unimplemented(
    message = "the result of `/=` may not fit in `{Left}`",
    label = "the divisor is signed, and dividing by -1 needs one more bit",
    note = "a bare literal is an `i32`: give it a suffix, as in `x /= 10u8`; for a signed divisor, use `checked_div`, `wrapping_div` or `saturating_div`"
)]
pub trait DivideInto<Left> {}

#[diagnostic::do_not_recommend]
impl<Left> DivideInto<Left> for Unsigned {}

macro_rules! assign {
    ($($(#[$doc:meta])* $Op:ident $op:ident where $Bound:path, |$x:ident, $y:ident| $body:expr;)*) => {$(
        $(#[$doc])*
        impl<S: Sign, W: Width, R: $Bound> $Op<R> for Integer<S, W> {
            #[inline]
            #[track_caller]
            fn $op(&mut self, $y: R) {
                let $x = *self;
                *self = $body;
            }
        }
    )*};
}

assign! {
    /// For an unsigned divisor.
    DivAssign div_assign where Operand<Sign: DivideInto<Self>>, |x, rhs| x.fast_div(&lift(rhs));
    /// For any divisor.
    RemAssign rem_assign where Operand, |x, rhs| x.fast_rem(&lift(rhs));
    /// For any count.
    ShrAssign shr_assign where Operand, |x, rhs| x.unbounded_shr(rhs);
    /// For an unsigned left side, or a right side that fits the left.
    ///
    /// To clear bits, use [`and_not`](Integer::and_not): `x &= !mask` also clears every bit above a
    /// narrower mask.
    BitAndAssign bitand_assign where AndInto<Self>, |x, rhs| x.raw_and(&lift(rhs));
    /// For a right side that fits the left.
    BitOrAssign bitor_assign where OrInto<Self>, |x, rhs| x.raw_or(&lift(rhs));
    /// For a right side that fits the left.
    BitXorAssign bitxor_assign where OrInto<Self>, |x, rhs| x.raw_xor(&lift(rhs));
}

macro_rules! refuse {
    ($($Op:ident $op:ident $Refusal:ident;)*) => {$(
        #[doc(hidden)]
        impl<S: Sign, W: Width, R: Operand<Sign: $Refusal<Self>>> $Op<R> for Integer<S, W> {
            fn $op(&mut self, _: R) {
                match R::Sign::IMPOSSIBLE {}
            }
        }
    )*};
}

refuse! {
    AddAssign add_assign NoAddAssign;
    SubAssign sub_assign NoSubAssign;
    MulAssign mul_assign NoMulAssign;
    ShlAssign shl_assign NoShiftLeft;
}
