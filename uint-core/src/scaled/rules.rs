//! The result types of the exact operations on terms: the integers' rules, once the points are aligned.

use super::term::{PlacesOf, Point, PointOf, Pointed, RawSign, RawWidth};
use crate::integer::rules;
use crate::storage::integer::Integer;
use crate::typelevel::scale::Raised;

pub(crate) type SumPoint<A, B> = <PointOf<A> as Point>::Aligned<PointOf<B>>;
pub(crate) type ProductPoint<A, B> = <PointOf<A> as Point>::Times<PointOf<B>>;
pub(crate) type RadixOf<A, B> = <SumPoint<A, B> as Point>::Radix;

/// The width of `T`'s raw integer, with at least the places of `Other`.
type Beside<R, T, Other> = Raised<R, RawWidth<T>, PlacesOf<T>, PlacesOf<Other>>;
pub(crate) type LeftWidth<A, B> = Beside<RadixOf<A, B>, A, B>;
pub(crate) type Right<A, B> = Integer<RawSign<B>, Beside<RadixOf<A, B>, B, A>>;

pub type Sum<A, B> = Pointed<SumPoint<A, B>, rules::Sum<RawSign<A>, LeftWidth<A, B>, Right<A, B>>>;
pub type Difference<A, B> =
    Pointed<SumPoint<A, B>, rules::Difference<RawSign<A>, LeftWidth<A, B>, Right<A, B>>>;
pub type Product<A, B> = Pointed<
    ProductPoint<A, B>,
    rules::Product<RawSign<A>, RawWidth<A>, Integer<RawSign<B>, RawWidth<B>>>,
>;
pub type Modulus<A, B> =
    Pointed<SumPoint<A, B>, rules::Modulus<RawSign<A>, LeftWidth<A, B>, Right<A, B>>>;
