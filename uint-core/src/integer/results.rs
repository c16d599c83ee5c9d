//! The result types of `Integer`'s operations, under the names that signatures show. Rustdoc would
//! spell out an alias in full, down to the digits' traits.

use super::rules::{self, Common, WidthOf};
use crate::storage::integer::Integer;
use crate::storage::operand::Operand;
use crate::typelevel::sign::{Primitive, Sign, Unsigned};
use crate::typelevel::{Bits, Bytes, Count, Max, Minus, Plus, Shortened, Width};

/// The result types of the operations on an [`Integer`] of N bits. `R` is a right operand of M
/// bits, and `K` a shift count. Every integer has this trait, so it is never needed as a bound.
/// Sealed.
///
/// The [operator table](Integer#operators) gives the widths that depend on both signs.
///
/// ```
/// use widint::{Bits, Int, UInt, width::Results};
///
/// let _: <UInt<8> as Results>::Product<Int<4>> = Int::<12>::ZERO;
/// let _: <UInt<8> as Results>::ShiftedRight<Bits<3>> = UInt::<5>::ZERO;
/// ```
pub trait Results: Operand {
    /// `x + y`.
    type Sum<R: Operand>;
    /// `x - y`.
    type Difference<R: Operand>;
    /// `x * y`.
    type Product<R: Operand>;
    /// `x / y`.
    type Quotient<R: Operand>;
    /// `x % y`.
    type Remainder<R: Operand>;
    /// `x & y`.
    type Intersection<R: Operand>;
    /// `x | y` and `x ^ y`.
    type Union<R: Operand>;
    /// `x >> n`: the same type.
    type Shifted<R: Operand>;
    /// `-x`: signed, N + 1 bits.
    type Negation;
    /// The smallest signed type that holds every value of `Self`.
    type WithSign;
    /// `x.rem_euclid(y)`: the smallest unsigned type that always holds it.
    type Modulus<R: Operand>;
    /// `x.abs_diff(y)`: unsigned, and one bit narrower than `x - y`.
    type Distance<R: Operand>;
    /// Unsigned, N + M bits.
    type Joined<R: Operand>;
    /// Unsigned, max(N, M) bits.
    type Wider<R: Operand>;
    /// The same sign, N + K bits.
    type ShiftedLeft<K: Count>;
    /// The same sign, max(N - K, 1) bits.
    type ShiftedRight<K: Count>;
    /// The same sign, max(N - K, 1) + 1 bits.
    type Rounded<K: Count>;
    /// Unsigned, HI - LO + 1 bits.
    type Field<HI: Count, LO: Count>;
    /// `[u8; ceil(N / 8)]`; see [`Bytes`].
    type Bytes;
    /// The smallest primitive of the same sign that has N bits.
    type Primitive;
    /// The width of an iterator's exact sum: N + 64.
    type TotalWidth: Width;
}

#[doc(hidden)]
impl<S: Sign, W: Width> Results for Integer<S, W> {
    type Sum<R: Operand> = rules::Sum<S, W, R>;
    type Difference<R: Operand> = rules::Difference<S, W, R>;
    type Product<R: Operand> = rules::Product<S, W, R>;
    type Quotient<R: Operand> = rules::Quotient<S, W, R>;
    type Remainder<R: Operand> = rules::Remainder<S, W, R>;
    type Intersection<R: Operand> = rules::Intersection<S, W, R>;
    type Union<R: Operand> = rules::Union<S, W, R>;
    type Shifted<R: Operand> = rules::Shifted<S, W, R>;
    type Negation = rules::Negation<W>;
    type WithSign = rules::WithSign<S, W>;
    type Modulus<R: Operand> = rules::Modulus<S, W, R>;
    type Distance<R: Operand> = Integer<Unsigned, Common<S, W, R>>;
    type Joined<R: Operand> = Integer<Unsigned, Plus<W, WidthOf<R>>>;
    type Wider<R: Operand> = Integer<Unsigned, Max<W, WidthOf<R>>>;
    type ShiftedLeft<K: Count> = Integer<S, Plus<W, K::Value>>;
    type ShiftedRight<K: Count> = Integer<S, Shortened<W, K::Value>>;
    type Rounded<K: Count> = Integer<S, Plus<Shortened<W, K::Value>, Bits<1>>>;
    type Field<HI: Count, LO: Count> =
        Integer<Unsigned, Minus<Plus<HI::Value, Bits<1>>, LO::Value>>;
    type Bytes = Bytes<W>;
    type Primitive = Primitive<S, W>;
    type TotalWidth = Plus<W, Bits<64>>;
}
