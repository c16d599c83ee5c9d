//! Exact sums and dot products.
//!
//! The widths prove how many terms a narrow accumulator can take: 32 bits hold 256 products of 24
//! bits. So the terms are added in blocks of that many, in the narrowest lanes worth using, which
//! the compiler vectorises. Only each block's total is added at full width.

use core::iter::Sum;

use crate::integer::results::Results;
use crate::scaled::results::TermResults;
use crate::scaled::rules::ProductPoint;
use crate::scaled::term::{PointOf, Term, raw_slice, with_point};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::operand::{Lifted, Operand, lift};
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::{Either, Sign};
use crate::typelevel::{Bits, Plus, Width};

/// The terms of a sum, by position.
pub(crate) trait Terms: Copy {
    type Sign: Sign;
    type Width: Width;
    fn len(self) -> usize;
    fn split_at(self, at: usize) -> (Self, Self);
    fn iter(self) -> impl Iterator<Item = Integer<Self::Sign, Self::Width>>;
}

impl<T: Operand> Terms for &[T] {
    type Sign = T::Sign;
    type Width = T::Width;

    #[inline(always)]
    fn len(self) -> usize {
        <[T]>::len(self)
    }

    #[inline(always)]
    fn split_at(self, at: usize) -> (Self, Self) {
        <[T]>::split_at(self, at)
    }

    #[inline(always)]
    fn iter(self) -> impl Iterator<Item = Lifted<T>> {
        <[T]>::iter(self).map(lift)
    }
}

/// The products of two slices of one length.
pub(crate) type Products<'a, A, B> = (&'a [A], &'a [B]);

/// The sum of the values. `Extra` must cover their number.
#[inline]
pub(crate) fn sum<T: Term, Extra: Width>(values: &[T]) -> <T as TermResults>::Total<Extra> {
    with_point::<PointOf<T>, _, _>(total(raw_slice(values)))
}

/// The sum of the products. `Extra` must cover their number.
#[inline]
pub(crate) fn dot<A: Term, B: Term, Extra: Width>(
    a: &[A],
    b: &[B],
) -> <A as TermResults>::Dot<B, Extra> {
    let (a, b) = (raw_slice(a), raw_slice(b));
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    if const { super::pairs::suits::<A::Raw, B::Raw>() } {
        return with_point::<ProductPoint<A, B>, _, _>(super::pairs::dot(a, b));
    }
    with_point::<ProductPoint<A, B>, _, _>(total((a, b)))
}

impl<A: Operand, B: Operand> Terms for Products<'_, A, B> {
    type Sign = Either<A::Sign, B::Sign>;
    type Width = Plus<A::Width, B::Width>;

    #[inline(always)]
    fn len(self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn split_at(self, at: usize) -> (Self, Self) {
        let ((a0, a1), (b0, b1)) = (self.0.split_at(at), self.1.split_at(at));
        ((a0, b0), (a1, b1))
    }

    #[inline(always)]
    fn iter(self) -> impl Iterator<Item = Integer<Self::Sign, Self::Width>> {
        self.0.iter().zip(self.1).map(|(&a, &b)| lift(a) * b)
    }
}

/// Shorter sums do not repay the test for a vector unit.
#[cfg(all(feature = "std", target_arch = "x86_64"))]
const VECTOR_TERMS: usize = 32;

/// The sum of the terms. `X` must hold it.
#[inline]
pub(super) fn total<T: Terms, X: Width>(terms: T) -> Integer<T::Sign, X> {
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    if const { T::Width::BITS < 64 }
        && terms.len() >= VECTOR_TERMS
        && std::is_x86_feature_detected!("avx2")
    {
        // SAFETY: the processor has AVX2, as just detected.
        return unsafe { total_avx2(terms) };
    }
    total_portable(terms)
}

/// The same code, compiled for wider vectors.
#[cfg(all(feature = "std", target_arch = "x86_64"))]
#[target_feature(enable = "avx2")]
fn total_avx2<T: Terms, X: Width>(terms: T) -> Integer<T::Sign, X> {
    total_portable(terms)
}

/// Whether lanes of `lane` bits hold the whole sum, or blocks of at least 64 terms.
const fn suits(lane: u32, term: u32, sum: u32) -> bool {
    sum <= lane || term + 6 <= lane
}

#[inline(always)]
pub(super) fn total_portable<T: Terms, X: Width>(terms: T) -> Integer<T::Sign, X> {
    if const { suits(32, T::Width::BITS, X::BITS) } {
        in_blocks::<T, Bits<32>, X>(terms)
    } else if const { suits(64, T::Width::BITS, X::BITS) } {
        in_blocks::<T, Bits<64>, X>(terms)
    } else if const { suits(128, T::Width::BITS, X::BITS) } {
        in_blocks::<T, Bits<128>, X>(terms)
    } else {
        in_lane(terms)
    }
}

#[inline(always)]
fn in_blocks<T: Terms, Lane: Width, X: Width>(mut terms: T) -> Integer<T::Sign, X> {
    let block = 1usize.checked_shl(Lane::BITS - T::Width::BITS).unwrap_or(usize::MAX);
    let mut total = Integer::<T::Sign, X>::ZERO;
    while terms.len() >= block {
        let (head, rest) = terms.split_at(block);
        total = total.raw_add(&in_lane::<T, Lane>(head));
        terms = rest;
    }
    total.raw_add(&in_lane::<T, Lane>(terms))
}

#[inline(always)]
fn in_lane<T: Terms, Lane: Width>(terms: T) -> Integer<T::Sign, Lane> {
    let mut sum = Integer::ZERO;
    for term in terms.iter() {
        sum = sum.raw_add(&term);
    }
    sum
}

/// The sum of the terms, in `X`, which has 64 more bits.
#[inline]
fn of_iterator<T: Operand, X: Width>(terms: impl Iterator<Item = T>) -> Integer<T::Sign, X> {
    if const { T::Width::BITS < 64 } && terms.size_hint().1.is_some_and(|most| most as u64 <= FEW) {
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        if terms.size_hint().0 >= VECTOR_TERMS && std::is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2, as just detected.
            return unsafe { of_few_avx2(terms) };
        }
        return of_few(terms);
    }
    let step = |(sum, count): (Integer<_, X>, u64), term| {
        let count = count.checked_add(1).expect("a sum has more than 2^64 terms");
        (sum.raw_add(&lift(term)), count)
    };
    terms.fold((Integer::ZERO, 0), step).0
}

/// How many terms of 32 bits a word holds.
const FEW: u64 = 1 << 32;

/// The same with no carry between words, so that it vectorises. One word has the sum modulo 2^64. If
/// the terms pass 32 bits, another has the sum of their high halves.
#[inline(always)]
fn of_few<T: Operand, X: Width>(terms: impl Iterator<Item = T>) -> Integer<T::Sign, X> {
    let zero = Integer::<T::Sign, Bits<64>>::ZERO;
    let (sum, high, count) = terms.fold((zero, zero, 0u64), |(sum, high, count), term| {
        let term: Integer<T::Sign, Bits<64>> = lift(term).resize();
        let half: Integer<T::Sign, Bits<64>> = term.raw_shr(32);
        (sum.raw_add(&term), high.raw_add(&half), count.wrapping_add(1))
    });
    assert!(count <= FEW, "an iterator has over 2^32 terms, and its size hint says fewer");
    if const { T::Width::BITS <= 32 } {
        return sum.resize();
    }
    let high: Integer<T::Sign, Bits<128>> = high.raw_shl(32);
    high.raw_add(&lift(sum.low().wrapping_sub(high.low()) as u64))
}

/// The same code, compiled for wider vectors.
#[cfg(all(feature = "std", target_arch = "x86_64"))]
#[target_feature(enable = "avx2")]
fn of_few_avx2<T: Operand, X: Width>(terms: impl Iterator<Item = T>) -> Integer<T::Sign, X> {
    of_few(terms)
}

macro_rules! iterator_sum {
    ($($item:ty),*) => {$(
        /// The exact sum, which has 64 more bits than an element.
        ///
        /// ```
        /// use widint::UInt;
        ///
        /// let total: UInt<68> = UInt::<4>::range(..).sum();
        /// assert_eq!(total, 120);
        /// ```
        impl<'a, S: Sign, W: Width> Sum<$item> for Integer<S, <Integer<S, W> as Results>::TotalWidth> {
            #[inline]
            fn sum<I: Iterator<Item = $item>>(terms: I) -> Self {
                of_iterator(terms)
            }
        }
    )*};
}
iterator_sum!(Integer<S, W>, &'a Integer<S, W>);

macro_rules! scaled_sum {
    ($($item:ty),*) => {$(
        /// The exact sum, which has the places of an element and 64 more bits.
        ///
        /// ```
        /// use widint::{Decimal, UInt, fixed};
        ///
        /// let prices = fixed!(Decimal<UInt<16>, 2>; [0.10, 0.20]);
        /// assert_eq!(prices.iter().sum::<Decimal<UInt<80>, 2>>().to_string(), "0.30");
        /// ```
        impl<'a, S: Sign, W: Width, R: Radix, P: Scale> Sum<$item> for Scaled<Integer<S, <Integer<S, W> as Results>::TotalWidth>, R, P> {
            #[inline]
            fn sum<I: Iterator<Item = $item>>(terms: I) -> Self {
                Self::from_raw(terms.map(|term| term.raw()).sum())
            }
        }
    )*};
}
scaled_sum!(Scaled<Integer<S, W>, R, P>, &'a Scaled<Integer<S, W>, R, P>);
