//! Types and constants.

/// Names an unsigned type of any width, or makes a constant that is checked at compile time.
///
/// | Form | Gives |
/// |---|---|
/// | `uint!(3000)` | The type, for any width from 1 to 1,048,576. |
/// | `uint!(max(N, M) + 1)` | The type, from a formula. |
/// | `uint!(12; 0xABC)`, `uint!(60; 1e18)` | A constant. The literal may have any size, and an exponent if it is whole. |
/// | `uint!(_; 5)` | A constant of the expected width. |
/// | `uint!(8; [1, 2, 3])`, `uint!(8; [0; 16])` | An array of constants. |
///
/// A formula has literals, constants and const parameters, with `+`, `-`, `*` by a literal, `min`
/// and `max`. To name an operator's result type in generic code, write its formula exactly as the
/// [operator table](crate::Integer#operators) does.
///
/// A plain name must be a `usize` that [`Bits`](crate::Bits) accepts. Put any other constant in
/// braces: `uint!({ BYTES * 8 })`.
///
/// ```
/// use widint::{Bits, UInt, Width, uint};
///
/// fn add<const N: usize, const M: usize>(a: UInt<N>, b: UInt<M>) -> uint!(max(N, M) + 1)
/// where
///     Bits<N>: Width,
///     Bits<M>: Width,
/// {
///     a + b
/// }
///
/// let small: UInt<3> = uint!(_; 5);
/// assert_eq!(add(uint!(12; 0xFFF), small), 4100);
/// assert_eq!(<uint!(3000)>::BITS, 3000);
/// ```
#[macro_export]
macro_rules! uint {
    ($($input:tt)*) => { $crate::__private::uint! { $crate $($input)* } };
}

/// Names a signed type of any width, or makes a constant that is checked at compile time.
///
/// The forms are those of [`uint!`]. A decimal literal must be in range. A hex, octal or binary one
/// may also be the N two's complement bits of a negative value.
///
/// ```
/// use widint::{Int, int};
///
/// const TAPS: [Int<4>; 3] = int!(4; [-8, 7, 0xF]);
/// assert_eq!(TAPS, [-8, 7, -1]);
/// ```
#[macro_export]
macro_rules! int {
    ($($input:tt)*) => { $crate::__private::int! { $crate $($input)* } };
}
