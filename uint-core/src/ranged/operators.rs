//! The operators, each of which is that of the `T` and forgets the range.

use core::convert::Infallible;
use core::ops::{self, Index, IndexMut, Neg, Not};

use super::inside::Rangeable;
use super::value::Ranged;
use crate::integer::operators::prefix::{Complement, Positive};
use crate::integer::operators::{RightOf, name};
use crate::scaled::term::Term;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

macro_rules! binary {
    ($($Op:ident $op:ident),*) => {$(
        binary!(@impl [] $Op $op);
        binary!(@impl ['a] $Op $op);
    )*};
    (@impl [$($lifetime:lifetime)?] $Op:ident $op:ident) => {
        impl<$($lifetime,)? T: Rangeable + ops::$Op<B>, B, const MIN: i128, const MAX: i128> ops::$Op<B>
            for $(&$lifetime)? Ranged<T, MIN, MAX>
        {
            type Output = T::Output;
            #[inline]
            #[track_caller]
            fn $op(self, rhs: B) -> T::Output {
                self.value().$op(rhs)
            }
        }
    };
}
binary!(
    Add add, Sub sub, Mul mul, Div div, Rem rem, BitAnd bitand, BitOr bitor, BitXor bitxor, Shl shl,
    Shr shr
);

macro_rules! prefix {
    ($($(#[$attr:meta])* $Op:ident $op:ident),*) => {$(
        prefix!(@impl $(#[$attr])* [] $Op $op);
        prefix!(@impl $(#[$attr])* ['a] $Op $op);
    )*};
    (@impl $(#[$attr:meta])* [$($lifetime:lifetime)?] $Op:ident $op:ident) => {
        $(#[$attr])*
        impl<$($lifetime,)? T: Rangeable + $Op, const MIN: i128, const MAX: i128> $Op
            for $(&$lifetime)? Ranged<T, MIN, MAX>
        {
            type Output = T::Output;
            #[inline]
            fn $op(self) -> T::Output {
                self.value().$op()
            }
        }
    };
}
prefix!(
    Neg neg,
    Not not,
    #[diagnostic::do_not_recommend] Complement complement,
    #[diagnostic::do_not_recommend] Positive positive
);

/// The orphan rule asks for an impl per primitive, and one impl cannot serve `Integer` as well.
/// References are left out, since their 324 impls would add a twentieth to the crate's build.
macro_rules! primitive_left {
    ($t:ident $sign:ident $bits:literal [$($Op:ident $op:ident),*]) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<T: Rangeable, const MIN: i128, const MAX: i128> ops::$Op<Ranged<T, MIN, MAX>> for $t
        where
            Ranged<T, MIN, MAX>: RightOf<$t, name::$Op>,
        {
            type Output = <Ranged<T, MIN, MAX> as RightOf<$t, name::$Op>>::Output;
            #[inline]
            #[track_caller]
            fn $op(self, rhs: Ranged<T, MIN, MAX>) -> <Ranged<T, MIN, MAX> as RightOf<$t, name::$Op>>::Output {
                RightOf::apply(self, rhs)
            }
        }
    )*};
}
for_primitives!(primitive_left Add add, Sub sub, Mul mul, Div div, Rem rem, BitAnd bitand, BitOr bitor, BitXor bitxor, Shr shr);

/// Nothing implements it. `integer/refusals.rs` explains the pattern.
#[diagnostic::on_unimplemented(
    message = "this assignment cannot compile on `{Left}`, since the result may leave its range",
    label = "a `Ranged` has no arithmetic of its own",
    note = "have the new value proved, as in `m = fit!(min(m + 1, 12))`, or say what happens at the ends: `m = (m + 1).wrap()`, `.saturate()`, `.strict()` or `.narrow()?`"
)]
pub trait NoAssign<Left> {
    const IMPOSSIBLE: Infallible;
}

macro_rules! refuse {
    ($($Op:ident $op:ident),*) => {$(
        #[doc(hidden)]
        impl<T: Rangeable, B: Term<Point: NoAssign<Self>>, const MIN: i128, const MAX: i128> ops::$Op<B>
            for Ranged<T, MIN, MAX>
        {
            fn $op(&mut self, _: B) {
                match B::Point::IMPOSSIBLE {}
            }
        }
    )*};
}
refuse!(
    AddAssign add_assign, SubAssign sub_assign, MulAssign mul_assign, DivAssign div_assign,
    RemAssign rem_assign, BitAndAssign bitand_assign, BitOrAssign bitor_assign,
    BitXorAssign bitxor_assign, ShlAssign shl_assign, ShrAssign shr_assign
);

macro_rules! index {
    ($container:ty) => {
        impl<T, W: Width, const MIN: i128, const MAX: i128>
            Index<Ranged<Integer<Unsigned, W>, MIN, MAX>> for $container
        {
            type Output = T;
            #[inline]
            #[track_caller]
            fn index(&self, index: Ranged<Integer<Unsigned, W>, MIN, MAX>) -> &T {
                &self[index.value()]
            }
        }

        impl<T, W: Width, const MIN: i128, const MAX: i128>
            IndexMut<Ranged<Integer<Unsigned, W>, MIN, MAX>> for $container
        {
            #[inline]
            #[track_caller]
            fn index_mut(&mut self, index: Ranged<Integer<Unsigned, W>, MIN, MAX>) -> &mut T {
                &mut self[index.value()]
            }
        }
    };
}

index!([T]);
#[cfg(feature = "std")]
index!(std::vec::Vec<T>);
