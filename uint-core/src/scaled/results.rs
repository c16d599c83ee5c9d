//! The result types of the operations on terms, under the names that signatures show.

use super::rules::{Difference, Modulus, Product, ProductPoint, Sum};
use super::term::{Point, PointOf, RawSign, RawWidth, Term};
use super::value::Scaled;
use crate::integer::rules;
use crate::storage::integer::Integer;
use crate::typelevel::scale::{Places, Radix, Scale};
use crate::typelevel::sign::Either;
use crate::typelevel::{Bits, CeilLog2, Count, Plus, Width};

/// The result types of the operations on a [`Term`], which is a fixed-point value or an integer.
/// `Self` has N bits and P places, and the right operand `B` has M bits and Q places. Every term
/// has this trait, so it is never needed as a bound.
///
/// ```
/// use widint::{Fixed, Int, scaled::TermResults};
///
/// type Q15 = Fixed<Int<16>, 15>;
/// let _: <Q15 as TermResults>::Product<Q15> = Fixed::<Int<32>, 30>::ZERO;
/// ```
pub trait TermResults: Term {
    /// `x + y`: max(P, Q) places, and the width of an integer sum once both are scaled to those.
    type Sum<B: Term>;
    /// `x - y`: the same, and signed.
    type Difference<B: Term>;
    /// `x * y`: N + M bits and P + Q places.
    type Product<B: Term>;
    /// `x / y` rounded to `G` places: the width of `x` scaled to G + Q places, and one more bit if
    /// `y` is signed.
    type Quotient<B: Term, G: Scale>;
    /// `x.rem_euclid(y)`: max(P, Q) places, and the width that integers give once both are scaled
    /// to those.
    type Modulus<B: Term>;
    /// `x` converted to `G` places in the radix `To`: N bits, plus those that G places need, minus
    /// those that its P places took.
    type Converted<To: Radix, G: Scale>;
    /// A sum of values: N + `Extra` bits, and P places.
    type Total<Extra: Width>;
    /// A sum of products: N + M + `Extra` bits, and P + Q places.
    type Dot<B: Term, Extra: Width>;
    /// `Bits<K>`, as the length of an array of these.
    ///
    /// Going through this trait makes the compiler infer the element type, and with it `K`, first.
    /// Otherwise, in a function with the bound `Bits<N>: Width`, it would guess that `K` is `N`.
    type Length<const K: usize>;
    /// The bits that a sum of `K` values gains: ceil(log2 K).
    type Growth<K: Count>: Width;
}

type RadixOf<T> = <PointOf<T> as Point>::Radix;
type ScaleOf<T> = <PointOf<T> as Point>::Scale;
type Rescaled<R, W, P, G> = <R as Radix>::Rescaled<W, P, G>;
/// The places that a dividend needs for its quotient by `B` to have `G`.
pub(super) type Dividend<B, G> = <PointOf<B> as Point>::AddedTo<G>;

#[doc(hidden)]
impl<T: Term> TermResults for T {
    type Sum<B: Term> = Sum<T, B>;
    type Difference<B: Term> = Difference<T, B>;
    type Product<B: Term> = Product<T, B>;
    type Quotient<B: Term, G: Scale> = Scaled<
        rules::Quotient<
            RawSign<T>,
            Rescaled<RadixOf<T>, RawWidth<T>, ScaleOf<T>, Dividend<B, G>>,
            Integer<RawSign<B>, Bits<1>>,
        >,
        RadixOf<T>,
        G,
    >;
    type Modulus<B: Term> = Modulus<T, B>;
    type Converted<To: Radix, G: Scale> = Scaled<
        Integer<
            RawSign<T>,
            Rescaled<RadixOf<T>, Rescaled<To, RawWidth<T>, Places<0>, G>, ScaleOf<T>, Places<0>>,
        >,
        To,
        G,
    >;
    type Total<Extra: Width> = <PointOf<T> as Point>::Of<RawSign<T>, Plus<RawWidth<T>, Extra>>;
    type Dot<B: Term, Extra: Width> = <ProductPoint<T, B> as Point>::Of<
        Either<RawSign<T>, RawSign<B>>,
        Plus<Plus<RawWidth<T>, RawWidth<B>>, Extra>,
    >;
    type Length<const K: usize> = Bits<K>;
    type Growth<K: Count> = CeilLog2<K>;
}
