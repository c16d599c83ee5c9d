//! `Wrapping` and `Saturating`: integers whose operators stay in one type.

mod integer;
mod operand;
mod operators;
mod scaled;
mod sums;

/// An [`Integer`](crate::Integer) whose operators wrap around modulo 2<sup>N</sup>, like a hardware register.
///
/// It has every operator, `+=` and `<<` included. What may stand on the right:
///
/// | Right side | Result |
/// |---|---|
/// | a `Wrapping` of the same sign | the wider of the two |
/// | an `Integer` of the same sign, or any primitive | the left side's type |
/// | an `Integer` of the other sign, after `&`, `\|` or `^` | the low bits of the result, in the left side's type |
/// | anything else of the other sign | does not compile |
///
/// Unary `-` needs a signed type. A shift does not reduce its count modulo N, so a count of N or
/// more clears the value or fills it with the sign. A zero divisor and a negative shift count
/// panic.
///
/// It can also hold a [`Fixed`](crate::Fixed) or [`Decimal`](crate::Decimal). It then has `+`, `-`,
/// `+=` and `-=`, by the same table, if the right side has no more places than the left.
///
/// ```
/// use widint::{Wrapping, uint};
///
/// let mut phase = Wrapping(uint!(12; 4000));
/// phase += 100;
/// assert_eq!(phase.0, 4);
/// assert_eq!(phase << 12, 0);
/// ```
#[derive(Clone, Copy, Default)]
#[must_use]
#[repr(transparent)]
pub struct Wrapping<T>(
    /// The value.
    pub T,
);

/// An [`Integer`](crate::Integer) whose operators clamp their exact result to its range.
///
/// It takes the same operands as [`Wrapping`].
///
/// ```
/// use widint::{Saturating, int};
///
/// let mut mix = Saturating(int!(12; 2000));
/// mix += int!(12; 100);
/// assert_eq!(mix.0, 2047);
/// assert_eq!(mix * -2, -2048);
/// ```
#[derive(Clone, Copy, Default)]
#[must_use]
#[repr(transparent)]
pub struct Saturating<T>(
    /// The value.
    pub T,
);
