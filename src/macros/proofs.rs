//! The macros that prove a range.

/// Calculates a formula exactly, and gives the result as the expected type. It compiles only if every
/// possible result fits that type.
///
/// ```
/// use widint::{Decimal, UInt, fit, ranged, uint};
///
/// const fn blend(a: u8, b: u8, alpha: u8) -> u8 {
///     fit!((a * alpha + b * (255 - alpha) + 127) / 255)
/// }
/// assert_eq!(blend(200, 100, 51), 120);
///
/// // With a rounding mode, division is exact and only the result is rounded.
/// let adc = uint!(12; 2048);
/// let volts: Decimal<UInt<12>, 3> = fit!(adc * 3.3 / 4095, HalfEven);
/// assert_eq!(volts.to_string(), "1.650");
///
/// let key = b'7';
/// let digit = fit!(ranged!(0..=9); if key >= 48 && key <= 57 { key - 48 } else { 0 });
/// assert_eq!(digit, 7);
/// ```
///
/// `fit!(T; expr)` names the type. The operands and the result may be integers, primitives, fixed
/// point or [`Ranged`](crate::Ranged) values. The syntax is that of [`exact!`](crate::exact!), with these
/// additions:
///
/// | In `fit!` | Means |
/// |---|---|
/// | `expr, HalfEven` | The true value, rounded once by a [`RoundMode`](crate::RoundMode). The name needs no import. |
/// | `0.299`, `1e18` | That exact number, never a float. |
/// | `const { K }` | An operand whose value the proof uses. A plain `K` counts as any value of its type. |
/// | `min(a, b)`, `max(a, b)`, `clamp(x, lo, hi)`, `abs(x)` | Those functions, across types. |
/// | `(a + b).rem_euclid(7)`, `div_euclid`, `isqrt`, `ilog2` | Those methods, on a bracket with arithmetic in it. |
/// | `if c { a } else { b }` | One branch. The proof uses what the condition says about its variables. |
/// | `x << n` | Exact, if `n` is a constant or is proved to be from 0 to 255. |
/// | `!x` | Only for `bool`. For an integer, write `~x`. |
///
/// The manual has [the rules](crate::manual::narrowing), those for
/// [fractions](crate::manual::formulas), and [what to do about a refusal](crate::manual::refusals).
///
/// # Errors
///
/// If the value may not fit, `cargo check` fails and gives its range. Generic code is checked when it
/// is instantiated, which takes `cargo build`.
///
/// # Panics
///
/// On a zero divisor, a negative count of `>>`, or an argument that `isqrt` or `ilog2` does not take.
/// Where the operands' ranges rule those out, the compiled code has no panic.
#[macro_export]
macro_rules! fit {
    ($($input:tt)*) => { $crate::__private::fit! { $crate $($input)* } };
}

/// Indexes an array, and compiles only if the index is always within its length.
///
/// ```
/// use widint::{at, ranged};
///
/// const DAYS: [u8; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/// let month = ranged!(ranged!(1..=12); 2);
/// assert_eq!(at!(DAYS[month - 1]), 28);
///
/// let (mut counts, sample) = ([[0u32; 16]; 2], 200u8);
/// at!(counts[sample & 1][sample >> 4]) += 1;
/// assert_eq!(counts[0][12], 1);
/// ```
///
/// The result is a place, so it can be read, borrowed and assigned. Each index has the syntax of
/// [`fit!`](crate::fit!) and a proof of its own: a condition outside the brackets does not narrow it.
/// The array may be a field, or be behind a reference, a `Box` or a guard. It works in `const`, and
/// leaves no panic in optimised code.
///
/// # Errors
///
/// If the index may be out of bounds, `cargo check` fails and gives its range. A slice is refused, since
/// its length is not in its type. Code that is generic over the length states
/// [`Bits<N>: Bounded`](crate::bounds::Bounded).
#[macro_export]
macro_rules! at {
    ($($input:tt)*) => { $crate::__private::at! { $crate $($input)* } };
}
