//! What may meet a fixed-point value, and where the point of the result goes.
//!
//! A term is a raw integer and a [`Point`]. An integer has no point at all, and not merely one at 0
//! places, so that generic code sees that it leaves the other operand's scale as it is.

use core::marker::PhantomData;
use core::mem::transmute_copy;

use super::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::operand::{Ends, Lifted, Operand, lift};
use crate::typelevel::logic::{Bool, False, True};
use crate::typelevel::scale::{Base2, CountOf, Finer, Places, Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::typelevel::{AtMost, Width};

/// The compiler blames any of three traits, as the bound is written.
macro_rules! blamed_when_no_term {
    ($definition:item) => {
        #[diagnostic::on_unimplemented(
            message = "`{Self}` is neither an integer nor a fixed-point value",
            label = "expected a `Fixed`, a `Decimal`, a `UInt`, an `Int` or a primitive integer",
            note = "write a fraction as `fixed!(Q15; 0.5)`, convert a float with `from_float`, and take the `.0` of a `Wrapping` or `Saturating`"
        )]
        $definition
    };
}

blamed_when_no_term!(
    /// A value that can take part in fixed-point arithmetic: a [`Scaled`], a
    /// [`Ranged`](crate::Ranged), an integer [`Operand`], or a reference to one. Sealed.
    ///
    /// ```
    /// use widint::{Fixed, Int, fixed, scaled::Term, slice};
    ///
    /// fn count<T: Term>(values: &[T]) -> usize {
    ///     let _total = slice::sum(values);
    ///     values.len()
    /// }
    /// assert_eq!(count(&fixed!(Fixed<Int<8>, 4>; [0.5, 1])) + count(&[1u8]), 3);
    /// ```
    pub trait Term: Copy + Parts {}
);

blamed_when_no_term! {
    /// # Safety
    ///
    /// `Raw` has the layout of `Self`, and each `Self` is a valid `Raw`.
    pub unsafe trait Parts {
        type Raw: Operand;
        type Point: Point;
        /// The ends of a `Ranged`, as values and not as raw integers.
        const __RANGE: Option<(i128, i128)> = None;
        /// The `Ranged` that this is or refers to, and otherwise `()`.
        type __Ends: Ends;
    }
}

#[diagnostic::do_not_recommend]
impl<T: Operand> Term for T {}

#[diagnostic::do_not_recommend]
// SAFETY: the two types are one.
unsafe impl<T: Operand> Parts for T {
    type Raw = T;
    type Point = Whole;
    const __RANGE: Option<(i128, i128)> = T::__RANGE;
    type __Ends = T::__Ends;
}

macro_rules! scaled_terms {
    ($([$($lifetimes:lifetime)*])*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($lifetimes,)* S: Sign, W: Width, R: Radix, P: Scale> Term
            for $(&$lifetimes)* Scaled<Integer<S, W>, R, P>
        {
        }

        #[diagnostic::do_not_recommend]
        // SAFETY: `Scaled` is `repr(transparent)` over its integer.
        unsafe impl<$($lifetimes,)* S: Sign, W: Width, R: Radix, P: Scale> Parts
            for $(&$lifetimes)* Scaled<Integer<S, W>, R, P>
        {
            type Raw = $(&$lifetimes)* Integer<S, W>;
            type Point = At<R, P>;
            type __Ends = ();
        }
    )*};
}
scaled_terms!([] ['a] ['a 'b]);

blamed_when_no_term!(
    /// A [`Term`] that can be used in one operation with `Other`: both have the same radix, or
    /// either is an integer. Sealed.
    ///
    /// ```
    /// use widint::{Fixed, Int, RoundMode::Floor, fixed, scaled::Combines};
    ///
    /// type Q8 = Fixed<Int<16>, 8>;
    ///
    /// fn amplify(x: Q8, gain: impl Combines<Q8>) -> Q8 {
    ///     (x * gain).round(Floor).saturate()
    /// }
    /// assert_eq!(amplify(fixed!(_; 1.5), 4), amplify(fixed!(_; 12), fixed!(Q8; 0.5)));
    /// ```
    pub trait Combines<Other: Term>: Term {}
);

#[doc(hidden)]
impl<T: Term, Other: Term> Combines<Other> for T where T::Point: OneRadix<Other::Point> {}

#[diagnostic::on_unimplemented(
    message = "a `Fixed` and a `Decimal` cannot meet in one operation",
    label = "one side is binary and the other decimal",
    note = "convert one of them with `.to_decimal::<G>(mode)` or `.to_fixed::<G>(mode)`, for G places"
)]
pub trait OneRadix<Other> {}

#[diagnostic::do_not_recommend]
impl<Other> OneRadix<Other> for Whole {}
#[diagnostic::do_not_recommend]
impl<R, P> OneRadix<Whole> for At<R, P> {}
#[diagnostic::do_not_recommend]
impl<R, P, Q> OneRadix<At<R, Q>> for At<R, P> {}

/// The point of an integer.
pub struct Whole;
/// The point of a `Scaled<_, R, P>`.
pub struct At<R, P>(PhantomData<(R, P)>);

/// A rule that depends on two points hands over to the second, with the scale of the first.
///
/// # Safety
///
/// `Of<S, W>` has the layout of `Integer<S, W>`, and each such integer is a valid one.
pub unsafe trait Point {
    type Radix: Radix;
    type Scale: Scale;
    /// A value with this point.
    type Of<S: Sign, W: Width>: Copy;

    /// The point of a sum.
    type Aligned<B: Point>: Point;
    type AlignedWith<P: Scale>: Scale;
    /// The point of a product.
    type Times<B: Point>: Point;
    type AddedTo<P: Scale>: Scale;
    /// Whether this point has all the places of `B`.
    type Takes<B: Point>: Bool;
    type IsWhole: Bool;
    type Within<P: Scale>: Bool;
}

// SAFETY: `Of` is the integer itself.
unsafe impl Point for Whole {
    type Radix = Base2;
    type Scale = Places<0>;
    type Of<S: Sign, W: Width> = Integer<S, W>;
    type Aligned<B: Point> = B;
    type AlignedWith<P: Scale> = P;
    type Times<B: Point> = B;
    type AddedTo<P: Scale> = P;
    type Takes<B: Point> = B::IsWhole;
    type IsWhole = True;
    type Within<P: Scale> = True;
}

// SAFETY: `Scaled` is `repr(transparent)` over its integer, with no invariant of its own.
unsafe impl<R: Radix, Q: Scale> Point for At<R, Q> {
    type Radix = R;
    type Scale = Q;
    type Of<S: Sign, W: Width> = Scaled<Integer<S, W>, R, Q>;
    type Aligned<B: Point> = At<R, B::AlignedWith<Q>>;
    type AlignedWith<P: Scale> = Finer<P, Q>;
    type Times<B: Point> = At<R, B::AddedTo<Q>>;
    type AddedTo<P: Scale> = P::Plus<Q>;
    type Takes<B: Point> = B::Within<Q>;
    type IsWhole = False;
    type Within<P: Scale> = AtMost<Q::Count, P::Count>;
}

pub(crate) type PointOf<T> = <T as Parts>::Point;
pub(crate) type PlacesOf<T> = CountOf<<PointOf<T> as Point>::Scale>;
pub(crate) type RawSign<T> = <<T as Parts>::Raw as Operand>::Sign;
pub(crate) type RawWidth<T> = <<T as Parts>::Raw as Operand>::Width;
/// The value with the point `Pt` whose raw integer is `T`.
pub(crate) type Pointed<Pt, T> = <Pt as Point>::Of<<T as Operand>::Sign, <T as Operand>::Width>;

/// A term's raw integer.
#[inline(always)]
pub(crate) const fn raw_of<T: Term>(term: T) -> Lifted<T::Raw> {
    // SAFETY: this is what `Parts` promises.
    lift(unsafe { transmute_copy::<T, T::Raw>(&term) })
}

/// Terms as their raw integers.
#[inline(always)]
pub(crate) const fn raw_slice<T: Term>(terms: &[T]) -> &[T::Raw] {
    // SAFETY: by `Parts`, the elements have one layout and are valid. The borrow carries over.
    unsafe { core::slice::from_raw_parts(terms.as_ptr().cast(), terms.len()) }
}

/// Gives a raw integer a point.
#[inline(always)]
pub(crate) const fn with_point<Pt: Point, S: Sign, W: Width>(raw: Integer<S, W>) -> Pt::Of<S, W> {
    // SAFETY: this is what `Point` promises.
    unsafe { transmute_copy(&raw) }
}
