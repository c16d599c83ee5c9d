//! Exact sums of arrays, whose length says how many bits the sum gains.
//!
//! The length may be up to 2048, or a multiple of 1024 up to 65,536. [`slice`](crate::slice) takes
//! every length.
//!
//! ```
//! use widint::{Int, array, int};
//!
//! let taps = int!(4; [1, 3, 3, 1]);
//! let output: Int<18> = array::dot(&int!(12; [100, 200, -300, 400]), &taps);
//! assert_eq!(output, 200);
//! ```

use crate::accumulate::{Dot, total};
use crate::typelevel::{CeilLog2, Constant, Count, Plus};
use crate::{Bits, Integer, Operand};

/// `ceil(log2 K)`.
type Growth<const K: usize> = CeilLog2<Constant<K>>;

/// The sum of `K` values of N bits, in `N + ceil(log2 K)` bits.
///
/// ```
/// use widint::{UInt, array};
///
/// let total: UInt<11> = array::sum(&[UInt::<8>::MAX; 5]);
/// assert_eq!(total, 1275);
/// ```
#[inline]
pub fn sum<T: Operand, const K: usize>(
    values: &[T; K],
) -> Integer<T::Sign, Plus<T::Width, Growth<K>>>
where
    Bits<K>: Count,
{
    total(values.as_slice())
}

/// The sum of `K` products of N and M bits, in `N + M + ceil(log2 K)` bits.
///
/// ```
/// use widint::{Int, array, int};
///
/// let total: Int<13> = array::dot(&int!(4; [-8, 7]), &[255u8, 1]);
/// assert_eq!(total, -2033);
/// ```
#[inline]
pub fn dot<A: Operand, B: Operand, const K: usize>(a: &[A; K], b: &[B; K]) -> Dot<A, B, Growth<K>>
where
    Bits<K>: Count,
{
    total((a.as_slice(), b.as_slice()))
}
