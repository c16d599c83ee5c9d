//! The rounding modes, and the one table of what each decides.

/// How to round a value that lies between two possible results.
///
/// | Mode | 2.2 | 2.5 | 2.8 | 3.5 | -2.2 | -2.5 |
/// |---|--:|--:|--:|--:|--:|--:|
/// | `Floor` | 2 | 2 | 2 | 3 | -3 | -3 |
/// | `Ceil` | 3 | 3 | 3 | 4 | -2 | -2 |
/// | `Trunc` | 2 | 2 | 2 | 3 | -2 | -2 |
/// | `Expand` | 3 | 3 | 3 | 4 | -3 | -3 |
/// | `Odd` | 3 | 3 | 3 | 3 | -3 | -3 |
/// | `HalfFloor` | 2 | 2 | 3 | 3 | -2 | -3 |
/// | `HalfCeil` | 2 | 3 | 3 | 4 | -2 | -2 |
/// | `HalfTrunc` | 2 | 2 | 3 | 3 | -2 | -2 |
/// | `HalfExpand` | 2 | 3 | 3 | 4 | -2 | -3 |
/// | `HalfEven` | 2 | 2 | 3 | 4 | -2 | -2 |
/// | `HalfOdd` | 2 | 3 | 3 | 3 | -2 | -3 |
///
/// If the mode is a constant, it is chosen at compile time and costs no branch.
///
/// ```
/// use widint::RoundMode::{Floor, HalfEven, HalfExpand};
///
/// let x = widint::int!(8; -25);
/// assert_eq!([Floor, HalfEven, HalfExpand].map(|mode| x.div_round(10, mode)), [-3, -2, -3]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RoundMode {
    /// Down, as `>>` does.
    Floor,
    /// Up.
    Ceil,
    /// Toward zero, as `/` does.
    Trunc,
    /// Away from zero.
    Expand,
    /// To the odd neighbour. The lowest bit then acts as a sticky bit for a later rounding.
    Odd,
    /// To the nearest, with ties rounded down.
    HalfFloor,
    /// To the nearest, with ties rounded up, like adding a half before `>>`.
    HalfCeil,
    /// To the nearest, with ties toward zero.
    HalfTrunc,
    /// To the nearest, with ties away from zero: commercial rounding, and `f64::round`.
    HalfExpand,
    /// To the nearest, with ties to even: banker's, or convergent, rounding.
    HalfEven,
    /// To the nearest, with ties to odd.
    HalfOdd,
}

/// The fraction that a division dropped, as far as any mode cares.
#[derive(Clone, Copy)]
pub(crate) struct Dropped {
    /// It is a half or more.
    pub(crate) half: bool,
    /// It is neither zero nor a half.
    pub(crate) sticky: bool,
}

impl RoundMode {
    #[inline(always)]
    pub(crate) const fn is_nearest(self) -> bool {
        !matches!(self, Self::Floor | Self::Ceil | Self::Trunc | Self::Expand | Self::Odd)
    }

    #[inline(always)]
    pub(crate) const fn needs_parity(self) -> bool {
        matches!(self, Self::Odd | Self::HalfEven | Self::HalfOdd)
    }

    /// Whether the upper neighbour wins where the distance does not decide. `odd` is about the
    /// lower one.
    #[inline(always)]
    pub(crate) const fn leans_up(self, negative: bool, odd: bool) -> bool {
        match self {
            Self::Floor | Self::HalfFloor => false,
            Self::Ceil | Self::HalfCeil => true,
            Self::Trunc | Self::HalfTrunc => negative,
            Self::Expand | Self::HalfExpand => !negative,
            Self::Odd | Self::HalfOdd => !odd,
            Self::HalfEven => odd,
        }
    }

    /// The same for magnitudes. `odd` is about the neighbour nearer zero.
    #[inline(always)]
    pub(crate) const fn leans_away(self, negative: bool, odd: bool) -> bool {
        self.leans_up(negative, odd != negative) != negative
    }

    /// Whether the next neighbour wins over the one that `dropped` is measured from.
    #[inline(always)]
    pub(crate) const fn steps(self, leans: bool, dropped: Dropped) -> bool {
        if self.is_nearest() {
            dropped.half & (dropped.sticky | leans)
        } else {
            leans & (dropped.half | dropped.sticky)
        }
    }
}
