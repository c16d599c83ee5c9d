//! Exact sums of arrays. The sum gains only the bits that the array's length needs.
//!
//! The elements are integers or fixed-point values. The length may be up to 2048, or a multiple of
//! 1024 up to 65,536; for other lengths, use [`slice`](crate::slice).
//!
//! ```
//! use widint::{Int, array, int};
//!
//! let taps = int!(4; [1, 3, 3, 1]);
//! let output: Int<18> = array::dot(&int!(12; [100, 200, -300, 400]), &taps);
//! assert_eq!(output, 200);
//! ```

use super::accumulate;
use crate::scaled::results::TermResults;
use crate::scaled::term::{Combines, Term};
use crate::typelevel::Count;

/// The type of [`sum`]: `N + ceil(log2 K)` bits.
///
/// ```
/// use widint::{Int, array};
/// let _: array::Sum<Int<12>, 5> = Int::<15>::ZERO;
/// ```
pub type Sum<T, const K: usize> = <T as TermResults>::Total<Growth<T, K>>;

/// The type of [`dot`]: `N + M + ceil(log2 K)` bits.
///
/// ```
/// use widint::{Int, UInt, array};
/// let _: array::Dot<Int<12>, UInt<4>, 5> = Int::<19>::ZERO;
/// ```
pub type Dot<A, B, const K: usize> = <A as TermResults>::Dot<B, Growth<A, K>>;

type Length<T, const K: usize> = <T as TermResults>::Length<K>;
type Growth<T, const K: usize> = <T as TermResults>::Growth<Length<T, K>>;

/// The sum of `K` values of N bits, in `N + ceil(log2 K)` bits. Generic code needs the bound
/// `Bits<K>: Count`.
///
/// ```
/// use widint::{UInt, array};
///
/// let total: UInt<11> = array::sum(&[UInt::<8>::MAX; 5]);
/// assert_eq!(total, 1275);
/// ```
#[inline]
pub fn sum<T: Term, const K: usize>(values: &[T; K]) -> Sum<T, K>
where
    Length<T, K>: Count,
{
    accumulate::sum::<T, Growth<T, K>>(values)
}

/// The dot product of `K` values of N bits with `K` of M bits, in `N + M + ceil(log2 K)` bits. For
/// fixed point, the places add up. Generic code needs the bound `Bits<K>: Count`.
///
/// ```
/// use widint::{Int, array, int};
///
/// let total: Int<13> = array::dot(&int!(4; [-8, 7]), &[255u8, 1]);
/// assert_eq!(total, -2033);
/// ```
#[inline]
pub fn dot<A: Term, B: Combines<A>, const K: usize>(a: &[A; K], b: &[B; K]) -> Dot<A, B, K>
where
    Length<A, K>: Count,
{
    accumulate::dot::<A, B, Growth<A, K>>(a, b)
}
