//! Exact sums of slices, and views of a slice as another type without copying.
//!
//! ```
//! use widint::{Int, slice};
//!
//! let samples: &[Int<16>] = slice::from_primitives(&[i16::MIN; 3]);
//! let energy: Int<96> = slice::dot(samples, samples);
//! assert_eq!(energy, 3i64 << 30);
//! ```

use super::accumulate;
use crate::integer::results::Results;
use crate::scaled::results::TermResults;
use crate::scaled::term::{Combines, Term};
use crate::storage::integer::Integer;
use crate::storage::operand::{FixedSize, Lifted};
use crate::typelevel::Bits;
use crate::typelevel::bounds::MachineWidth;
use crate::typelevel::sign::{Sign, Signed, Unsigned};

/// The sum of integers or fixed-point values of N bits, in `N + 64` bits.
///
/// ```
/// use widint::{UInt, slice};
///
/// let total: UInt<72> = slice::sum(&vec![UInt::<8>::MAX; 3000]);
/// assert_eq!(total, 765_000);
/// ```
#[inline]
pub fn sum<T: Term>(values: &[T]) -> <T as TermResults>::Total<Bits<64>> {
    accumulate::sum::<T, Bits<64>>(values)
}

/// The dot product of values of N bits with values of M bits, in `N + M + 64` bits. For fixed
/// point, the places add up.
///
/// # Panics
///
/// If the lengths differ.
///
/// ```
/// use widint::{Int, int, slice};
///
/// let total: Int<80> = slice::dot(&int!(12; [100, -200]), &int!(4; [3, 2]));
/// assert_eq!(total, -100);
/// ```
#[inline]
#[track_caller]
pub fn dot<A: Term, B: Combines<A>>(a: &[A], b: &[B]) -> <A as TermResults>::Dot<B, Bits<64>> {
    assert!(a.len() == b.len(), "dot product of slices of lengths {} and {}", a.len(), b.len());
    accumulate::dot::<A, B, Bits<64>>(a, b)
}

/// A shared and an exclusive view. Each type on either side is a primitive integer, or
/// `repr(transparent)` over one that it fills, so all bit patterns are values of both.
macro_rules! views {
    ($($what:literal, $view:ident $view_mut:ident [$($generics:tt)*] $from:ty => $to:ty,
       $example:literal => $result:literal;)*) => {$(
        #[doc = concat!("Views ", $what, ". The width is 8, 16, 32, 64 or 128.")]
        #[doc = concat!("\n```\n# use widint::*;\nlet values = ", $example, ";\nassert_eq!(slice::",
            stringify!($view), "(&values), ", $result, ");\n```")]
        #[inline]
        pub const fn $view<$($generics)*>(values: &[$from]) -> &[$to] {
            const { assert!(size_of::<$from>() == size_of::<$to>() && align_of::<$from>() == align_of::<$to>()) };
            // SAFETY: the layouts agree, as just checked, and all bit patterns are values of the
            // new type. The borrow carries over.
            unsafe { core::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
        }

        #[doc = concat!("[`", stringify!($view), "`], for writing.")]
        #[doc = concat!("\n```\n# use widint::*;\nlet mut values = ", $example, ";\nslice::",
            stringify!($view_mut), "(&mut values).fill(Default::default());\nassert_eq!(values, [0]);\n```")]
        #[inline]
        pub const fn $view_mut<$($generics)*>(values: &mut [$from]) -> &mut [$to] {
            let len = $view(values).len();
            // SAFETY: as for the shared view, whose layout check has run; whatever is written is
            // also a value of the old type.
            unsafe { core::slice::from_raw_parts_mut(values.as_mut_ptr().cast(), len) }
        }
    )*};
}

views! {
    "integers as signed, with the same bits", cast_signed cast_signed_mut
        [S: Sign, W: MachineWidth] Integer<S, W> => Integer<Signed, W>,
        "uint!(8; [255])" => "[-1]";
    "integers as unsigned, with the same bits", cast_unsigned cast_unsigned_mut
        [S: Sign, W: MachineWidth] Integer<S, W> => Integer<Unsigned, W>,
        "int!(8; [-1])" => "[255]";
    "integers as the primitives that store them", as_primitives as_primitives_mut
        [S: Sign, W: MachineWidth] Integer<S, W> => <Integer<S, W> as Results>::Primitive,
        "int!(16; [-300])" => "[-300i16]";
    "primitives as integers of their sign and width", from_primitives from_primitives_mut
        [P: FixedSize] P => Lifted<P>,
        "[7u32]" => "uint!(32; [7])";
}
