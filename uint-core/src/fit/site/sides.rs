//! A comparison of two plain operands, which may be of any types that compare.
//!
//! `a < b` becomes `Sides(&a, &b, Both).sides_lt()`. For numbers that finds the inherent method, which
//! is a `const fn` and hands both on to the proof. For other types the impl's bounds fail, and lookup
//! goes on to the trait's method of the same name, which makes the comparison itself.

use super::operands::Outcome;
use super::reading::{KeptOf, Reading};
use crate::scaled::arithmetic::align;
use crate::scaled::rescale::raise_by;
use crate::scaled::term::{PlacesOf, Point, PointOf, Term, raw_of};
use crate::typelevel::logic::Bool;
use crate::typelevel::scale::Radix;

/// The two sides, and which of them the proof needs.
pub struct Sides<'a, A: ?Sized, B: ?Sized, Which>(pub &'a A, pub &'a B, pub Which);

/// Both sides are operands or integer literals.
pub struct Both;
/// The right side is a literal with a point or an exponent: a float, or for a number a fraction.
pub struct Left;
/// The left side is such a literal.
pub struct Right;

/// Whether `a` is below `b`, and whether they are equal. Their radices may differ.
#[inline(always)]
const fn order<A: Term, B: Term>(a: A, b: B) -> (bool, bool) {
    type RadixOf<T> = <PointOf<T> as Point>::Radix;
    if const {
        <PointOf<A> as Point>::IsWhole::VALUE
            || <PointOf<B> as Point>::IsWhole::VALUE
            || RadixOf::<A>::RADIX == RadixOf::<B>::RADIX
    } {
        let (x, y) = align(a, b);
        return (x.is_below(&y), x.equals(&y));
    }
    let x = raise_by::<RadixOf<B>, PlacesOf<B>, _, _>(raw_of(a));
    let y = raise_by::<RadixOf<A>, PlacesOf<A>, _, _>(raw_of(b));
    (x.is_below(&y), x.equals(&y))
}

/// Each row has the method, Rust's trait and its method, whether the macro writes the comparison as
/// the opposite of `<` or `==`, and its result for numbers.
macro_rules! comparisons {
    ($($method:ident, $Trait:ident::$own:ident, $opposite:literal, |$below:pat_param, $equal:pat_param| $result:expr;)*) => {
        impl<A: Term, B: Term> Sides<'_, A, B, Both> {$(
            /// The sides as operands, and the result.
            #[inline]
            pub const fn $method(self) -> (KeptOf<A>, KeptOf<B>, bool) {
                let ($below, $equal) = order(*self.0, *self.1);
                (keep(self.0), keep(self.1), $result)
            }
        )*}

        impl<A: Term, B> Sides<'_, A, B, Left> {$(
            /// The left side as an operand.
            #[inline]
            pub const fn $method(self) -> (KeptOf<A>, (), ()) {
                (keep(self.0), (), ())
            }
        )*}

        impl<A, B: Term> Sides<'_, A, B, Right> {$(
            /// The right side as an operand.
            #[inline]
            pub const fn $method(self) -> ((), KeptOf<B>, ()) {
                ((), keep(self.1), ())
            }
        )*}

        /// The comparisons of other types.
        pub trait OtherSides<'a, A: ?Sized + 'a, B: ?Sized + 'a>: Sized {
            /// The sides.
            fn sides(self) -> (&'a A, &'a B);
            $(
                #[doc = concat!("The type's own `", stringify!($own), "`, for both sides and as it is.")]
                #[inline]
                fn $method(self) -> (Outcome, Outcome, bool)
                where
                    A: $Trait<B>,
                {
                    let (a, b) = self.sides();
                    let result = A::$own(a, b);
                    (Outcome(result != $opposite), Outcome(result != $opposite), result)
                }
            )*
        }
    };
}

comparisons! {
    sides_lt, PartialOrd::lt, false, |below, _| below;
    sides_gt, PartialOrd::gt, false, |below, equal| !below && !equal;
    sides_eq, PartialEq::eq, false, |_, equal| equal;
    sides_ge, PartialOrd::ge, true, |below, _| !below;
    sides_le, PartialOrd::le, true, |below, equal| below || equal;
    sides_ne, PartialEq::ne, true, |_, equal| !equal;
}

impl<'a, A: ?Sized, B: ?Sized, Which> OtherSides<'a, A, B> for Sides<'a, A, B, Which> {
    #[inline]
    fn sides(self) -> (&'a A, &'a B) {
        (self.0, self.1)
    }
}

#[inline(always)]
const fn keep<T: Term>(side: &T) -> KeptOf<T> {
    Reading(*side).to_integer_or_fixed_point()
}
