//! Radices and numbers of places as types, and what moving a point does to a width.

use core::marker::PhantomData;

use super::digit::{D3, D9, D10, D16, D20, D21, D31};
use super::number::{Added, Cons, Nil, Number, Order};
use super::numeral::{NoBits, Numeral};
use super::{Arithmetic, Bits, Constant, Count, Digits, Marker, Minus, Plus, Shortened, Width};

/// The radix of a [`Fixed`](crate::Fixed).
///
/// ```
/// use widint::scaled::{Base2, Places};
/// use widint::{Fixed, Int, Scaled};
/// let _: Scaled<Int<16>, Base2, Places<15>> = Fixed::<Int<16>, 15>::MAX;
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Base2;

/// The radix of a [`Decimal`](crate::Decimal).
///
/// ```
/// use widint::scaled::{Base10, Places};
/// use widint::{Decimal, Scaled, UInt};
/// let _: Scaled<UInt<64>, Base10, Places<6>> = Decimal::<UInt<64>, 6>::MAX;
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Base10;

/// [`Base2`] or [`Base10`]. Sealed.
///
/// ```
/// use widint::scaled::{Base10, Radix};
/// assert_eq!(Base10::RADIX, 10);
/// ```
pub trait Radix: Marker {
    /// 2 or 10.
    const RADIX: u32;

    /// The width that a value of `W` bits needs when its places change from `P` to `G`.
    ///
    /// In binary, each added place adds a bit. In decimal, k added places add the bits of
    /// 10<sup>k</sup>, which from k = 643 may be overestimated by one. Removing places removes the
    /// bits that are sure to be unused, but keeps one for a carry from rounding.
    type Rescaled<W: Width, P: Scale, G: Scale>: Width;

    /// The width of the square root, rounded to `G` places, of a value of `W` bits and `P` places.
    type Root<W: Width, P: Scale, G: Scale>: Width;

    /// At least `K * log2(RADIX)`.
    #[doc(hidden)]
    type Gain<K: Width>: Width;

    /// At most `K * log2(RADIX)`.
    #[doc(hidden)]
    type Loss<K: Width>: Width;
}

impl Marker for Base2 {}
impl Marker for Base10 {}

#[doc(hidden)]
impl Radix for Base2 {
    const RADIX: u32 = 2;
    type Rescaled<W: Width, P: Scale, G: Scale> = Moved<Self, W, P::Count, G::Count>;
    type Root<W: Width, P: Scale, G: Scale> = Root<Self, W, P::Count, G::Count>;
    type Gain<K: Width> = K;
    type Loss<K: Width> = K;
}

#[doc(hidden)]
impl Radix for Base10 {
    const RADIX: u32 = 10;
    type Rescaled<W: Width, P: Scale, G: Scale> = Moved<Self, W, P::Count, G::Count>;
    type Root<W: Width, P: Scale, G: Scale> = Root<Self, W, P::Count, G::Count>;
    type Gain<K: Width> = Over32768<Added<Times<K, Log2Of10<D21>>, ThreeDigits<D31>>>;
    type Loss<K: Width> = Over32768<Times<K, Log2Of10<D20>>>;
}

/// 32,768 log2(10) lies between 108,852 and 108,853, which differ in their last digit.
type Log2Of10<Last> = Cons<Last, Cons<D9, Cons<D10, Cons<D3, Nil>>>>;
type ThreeDigits<D> = Cons<D, Cons<D, Cons<D, Nil>>>;
type Times<K, N> = <Digits<K> as Number>::Times<N>;
type Over32<N> = <N as Number>::High;
type Over32768<N> = <Over32<Over32<Over32<N>>> as Number>::Width;

/// `F` fraction bits or decimal places, as a type.
///
/// ```
/// use widint::scaled::{Places, Scale};
/// assert_eq!(Places::<15>::PLACES, 15);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Places<const F: usize>;

/// A number of places that `Places<F>` cannot express, given as the width `W`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ManyPlaces<W>(PhantomData<W>);

/// A number of fraction bits or decimal places, as a type. Sealed.
///
/// For a const parameter `F`, the bound `Bits<F>: Count` makes [`Places<F>`] a `Scale`. Code may
/// also be generic over the scale itself:
///
/// ```
/// use widint::scaled::{Radix, Scale};
/// use widint::{Fixed, Int, RoundMode::HalfEven, Scaled, fixed};
///
/// fn square<R: Radix, P: Scale>(x: Scaled<Int<16>, R, P>) -> Scaled<Int<16>, R, P> {
///     (x * x).round(HalfEven).saturate()
/// }
/// assert_eq!(square(fixed!(Fixed<Int<16>, 8>; 1.5)).to_f32(), 2.25);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number of places that types can calculate with",
    label = "F must be at most 2048, or a multiple of 1024 up to 65536",
    note = "if F is a const parameter, add `where Bits<F>: width::Count`"
)]
pub trait Scale: Marker {
    /// The number of places.
    const PLACES: u32 = <Self::Count as Width>::BITS;

    /// The places of a product: `Self + Q`.
    type Plus<Q: Scale>: Scale;

    #[doc(hidden)]
    type Count: Width;

    #[doc(hidden)]
    const IS_DECOY: bool = false;
}

impl<const F: usize> Marker for Places<F> {}
impl<W: Marker> Marker for ManyPlaces<W> {}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<const F: usize> Scale for Places<F>
where
    Bits<F>: Count,
{
    type Plus<Q: Scale> = Summed<Self, Q>;
    type Count = Constant<F>;
}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<W: Width> Scale for ManyPlaces<W> {
    type Plus<Q: Scale> = Summed<Self, Q>;
    type Count = W;
}

/// A scale that no value has. While F is unknown, its impl keeps the compiler from choosing the
/// real one, and from then taking F to be the N of some `Bits<N>: Width` in scope.
pub(crate) type Decoy = Places<{ usize::MAX }>;

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl Scale for Decoy {
    const PLACES: u32 = panic!("no type has `usize::MAX` places");
    type Plus<Q: Scale> = Summed<Self, Q>;
    type Count = NoBits;
    const IS_DECOY: bool = true;
}

pub(crate) type CountOf<P> = <P as Scale>::Count;
pub(crate) type Gain<R, K> = <R as Radix>::Gain<K>;
/// The scale `P + Q`.
type Summed<P, Q> = <Plus<CountOf<P>, CountOf<Q>> as Numeral>::Scale;
/// The scale `max(P, Q)`. Where the two are one type, generic code sees that it is that type.
pub(crate) type Finer<P, Q> = <Against<CountOf<P>, CountOf<Q>> as Order>::Finer<P, Q>;

type Against<A, B> = <A as Arithmetic>::Cmp<B>;
/// `Yes` if `A < B`, and otherwise `No`.
type IfBelow<A, B, Yes, No> = <Against<A, B> as Order>::Larger<No, Yes>;

/// The width `W` after going from `P` places to `G`, if that is more. Both are counts.
pub(crate) type Raised<R, W, P, G> = IfBelow<P, G, Plus<W, Gain<R, Minus<G, P>>>, W>;
/// The same in either direction.
pub(crate) type Moved<R, W, P, G> =
    IfBelow<G, P, Plus<Shortened<W, <R as Radix>::Loss<Minus<P, G>>>, Bits<1>>, Raised<R, W, P, G>>;
type Root<R, W, P, G> = Plus<Halved<Moved<R, W, P, Plus<G, G>>>, Bits<1>>;
type Halved<W> = <Over32<Times<W, Cons<D16, Nil>>> as Number>::Width;
