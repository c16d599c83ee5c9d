//! Why a function has no result.

use core::fmt;

/// Why a logarithm or a power has no result.
///
/// ```
/// use widint::math::MathError;
/// use widint::{Fixed, Int, RoundMode::HalfEven, fixed};
///
/// type Q8 = Fixed<Int<16>, 8>;
/// assert_eq!(fixed!(Q8; -1).ln::<8>(HalfEven), Err(MathError::Domain));
/// assert_eq!(fixed!(Q8; 5).exp::<Q8>(HalfEven), Err(MathError::Overflow));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MathError {
    /// The function has no real value at this argument. It is the logarithm of a value that is not
    /// positive, a negative base to a power that is not whole, or zero to a negative power.
    Domain,
    /// The rounded result is above the largest value of its type, or below the smallest.
    Overflow,
}

impl fmt::Display for MathError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Domain => "argument outside the function's domain",
            Self::Overflow => "result out of range for its type",
        })
    }
}

impl core::error::Error for MathError {}
