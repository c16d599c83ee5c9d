//! Why a proof failed.

use crate::fit::steps::number::Bound;

/// The largest count of `<<` that is not a constant.
pub(crate) const MOST_VARIABLE_SHIFT: i128 = 255;
/// The largest count of `<<` that is one.
pub(crate) const MOST_SHIFT: i128 = 1 << 20;
/// Room for the product of two integers of the largest width that can be written, and some more.
pub(crate) const MOST_LIMBS: usize = 33_001;

/// The reason that an expression is refused.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    /// The value has these bounds, which the target lacks.
    Range(Figure, Figure),
    /// The count of a `<<` has these bounds.
    Count(Figure, Figure),
    /// A mask that was flipped in this many bits meets a value that has more.
    Mask(u32),
    /// A part of the expression has too many bits.
    TooLarge,
}

/// A bound, cut down to what an error can print.
#[derive(Clone, Copy, Debug)]
pub struct Figure {
    /// Whether it is below zero.
    pub negative: bool,
    /// The bits of its size.
    pub length: u32,
    /// The low limbs of its size.
    pub limbs: [u64; Self::LIMBS],
    /// A power of two that its size is near, and the offset from that, if it is above 2^64.
    pub(crate) near: Option<(u32, i128)>,
}

impl Figure {
    pub(crate) const LIMBS: usize = 5;

    pub(crate) const fn of<const L: usize>(bound: &Bound<L>) -> Self {
        let size = bound.abs();
        let (negative, length) = (bound.near < 0, size.length());
        let mut figure = Self { negative, length, limbs: [0; Self::LIMBS], near: None };
        each!(for i in 0..Self::LIMBS {
            figure.limbs[i] = size.limb(i);
        });
        if length > 64 {
            each!(for power in length as usize - 1..length as usize + 1 {
                let offset = size.sub(&Bound::power(power as u32));
                if offset.length() < 32 {
                    figure.near = Some((power as u32, offset.near));
                }
            });
        }
        figure
    }
}
