//! The length of a vector. It is the root of an exact sum, and so needs no estimate.

use super::angle::{Side, sides};
use crate::integer::rounding::mode::RoundMode;
use crate::scaled::rounding::root;
use crate::scaled::rules::SumPoint;
use crate::scaled::term::{Point, RawWidth, Term};
use crate::storage::integer::Integer;
use crate::typelevel::scale::{CountOf, Radix, Scale};
use crate::typelevel::sign::Unsigned;
use crate::typelevel::{Bits, Plus, Width};

type Twice<W> = Plus<W, W>;
type Square<A, B> = Twice<RawWidth<Side<A, B>>>;
type SidePlaces<A, B> = CountOf<<SumPoint<A, B> as Point>::Scale>;

/// The raw integer of the length, to `G` places of the radix `R`.
#[inline]
pub(crate) const fn hypotenuse<A: Term, B: Term, R: Radix, G: Scale, X: Width>(
    a: A,
    b: B,
    mode: RoundMode,
) -> Integer<Unsigned, X> {
    let (a, b) = sides(a, b);
    let a: Integer<Unsigned, Square<A, B>> = a.raw_mul(&a);
    let b: Integer<Unsigned, Square<A, B>> = b.raw_mul(&b);
    root::<R, Twice<SidePlaces<A, B>>, G::Count, Plus<Square<A, B>, Bits<1>>, X>(
        a.raw_add(&b),
        mode,
    )
}
