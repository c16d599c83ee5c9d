//! The operations of `Integer`, a file for each family.

// Rustdoc lists methods in the order of these modules. The blank lines keep rustfmt from sorting.
mod constants;

mod convert;

mod float;

mod exact;

mod division;

mod fixed;

mod power;

mod shifts;

mod bits;

mod bytes;

mod assign;
mod compare;
mod fast_mul;
mod from;
mod index;
mod operators;
mod raw;
pub(crate) mod rules;
mod try_from;

use crate::sign::{Signed, Unsigned};
use crate::storage::Integer;
use crate::typelevel::Bits;

/// An unsigned integer of `N` bits, from 0 to 2<sup>N</sup> - 1.
///
/// **Its methods are those of [`Integer`]**, whose page has them by topic, with the rules for the
/// operators. `N` runs from 1 to 2048, and then in multiples of 1024 to 65,536; `uint!(N)` names
/// every other width.
///
/// ```
/// use widint::{UInt, uint};
///
/// let a: UInt<8> = uint!(8; 200);
/// let sum: UInt<9> = a + a;
/// assert_eq!(sum, 400);
/// assert_eq!(sum.wrap::<UInt<8>>(), 144);
/// assert_eq!(UInt::<4>::new(16), None);
/// ```
pub type UInt<const N: usize> = Integer<Unsigned, Bits<N>>;

/// A two's complement integer of `N` bits, from -2<sup>N-1</sup> to 2<sup>N-1</sup> - 1.
///
/// **Its methods are those of [`Integer`]**, whose page has them by topic, with the rules for the
/// operators. `N` runs from 1 to 2048, and then in multiples of 1024 to 65,536; `int!(N)` names
/// every other width.
///
/// ```
/// use widint::{Int, int};
///
/// let x: Int<12> = Int::MIN;
/// let square: Int<24> = x * x;
/// assert_eq!(square, 4_194_304);
/// assert_eq!(square.saturate::<Int<12>>(), 2047);
/// ```
pub type Int<const N: usize> = Integer<Signed, Bits<N>>;
