//! Every value of a `Ranged`, and sums of them.

use core::fmt;
use core::iter::{FusedIterator, Sum};

use super::progression::Progression;
use crate::integer::results::Results;
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::{RawSign, RawWidth};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// # Iteration
impl<T: Rangeable, const MIN: i128, const MAX: i128> Ranged<T, MIN, MAX> {
    /// Iterates over every value, from the smallest up. Fixed-point values are a `DELTA` apart.
    ///
    /// The iterator is double-ended, and `nth` and `count` take constant time.
    ///
    /// ```
    /// type Trim = widint::ranged!(-2..=2);
    ///
    /// assert!(Trim::all().eq([-2, -1, 0, 1, 2]));
    /// assert_eq!(Trim::all().next_back(), Some(Trim::MAX));
    /// ```
    #[inline]
    pub const fn all() -> impl DoubleEndedIterator<Item = Self> + FusedIterator + Clone + fmt::Debug
    {
        All::<T, MIN, MAX>(Integer::progression(Self::RAW_ENDS.0, Self::RAW_ENDS.1, 1u8))
    }
}

/// `Map` would step through every value that `nth` skips.
#[derive(Clone)]
struct All<T: Rangeable, const MIN: i128, const MAX: i128>(Progression<RawSign<T>, RawWidth<T>>);

impl<T: Rangeable, const MIN: i128, const MAX: i128> fmt::Debug for All<T, MIN, MAX> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("All").field("raw", &self.0).finish()
    }
}

impl<T: Rangeable, const MIN: i128, const MAX: i128> Iterator for All<T, MIN, MAX> {
    type Item = Ranged<T, MIN, MAX>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(Ranged::trusted_raw)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.0.nth(n).map(Ranged::trusted_raw)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    #[inline]
    fn count(self) -> usize {
        self.0.count()
    }

    #[inline]
    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, start: B, f: F) -> B {
        self.0.map(Ranged::trusted_raw).fold(start, f)
    }
}

impl<T: Rangeable, const MIN: i128, const MAX: i128> DoubleEndedIterator for All<T, MIN, MAX> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.next_back().map(Ranged::trusted_raw)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.0.nth_back(n).map(Ranged::trusted_raw)
    }
}

impl<T: Rangeable, const MIN: i128, const MAX: i128> FusedIterator for All<T, MIN, MAX> {}

type Total<S, W> = Integer<S, <Integer<S, W> as Results>::TotalWidth>;

macro_rules! sums {
    ($([$($generics:tt)*] $T:ty => $Total:ty;)*) => {$(
        sums!(@impl [$($generics)*] Ranged<$T, MIN, MAX> => $Total);
        sums!(@impl ['a, $($generics)*] &'a Ranged<$T, MIN, MAX> => $Total);
    )*};
    (@impl [$($generics:tt)*] $item:ty => $Total:ty) => {
        /// The exact sum, which has 64 more bits than an element.
        #[diagnostic::do_not_recommend]
        impl<$($generics)*, const MIN: i128, const MAX: i128> Sum<$item> for $Total {
            #[inline]
            fn sum<I: Iterator<Item = $item>>(terms: I) -> Self {
                terms.map(|term| term.value()).sum()
            }
        }
    };
}

sums! {
    [S: Sign, W: Width] Integer<S, W> => Total<S, W>;
    [S: Sign, W: Width, R: Radix, P: Scale] Scaled<Integer<S, W>, R, P> => Scaled<Total<S, W>, R, P>;
}
