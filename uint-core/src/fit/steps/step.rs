//! The steps of an expression, in postfix order.
//!
//! A step and the steps that it takes its values from make up a *part*. A part is a run of the list
//! that ends in that step, so its last value is the step before, and the value before that ends just
//! ahead of where the last one starts.

use crate::integer::rounding::mode::RoundMode;

/// One step. All but `Fraction` give an exact integer.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// A constant.
    Small(i64),
    /// A constant in two's complement, and whether it is negative.
    Large(&'a [u64], bool),
    /// A constant as `Large` has it, over a radix to some power. No stage after `lower` sees one.
    Fraction(&'a [u64], bool, u8, u32),
    /// An operand's position, and that of the first operand that is spelled like it.
    Read(u16, u16),
    /// The same, for the left side of `>>>`. That depends on the operand's width, so the operand
    /// counts as its whole type, whatever else is known of it.
    ReadBits(u16, u16),
    /// An operation on the values before it.
    Apply(Op),
    /// The value before it, which meets a mask that was flipped in this many bits and so must fit them.
    Within(u32),
    /// The quotient of two values, rounded. The macro ends a formula that has a mode with one that
    /// divides by 1.
    DivRound(Mode),
    /// A value over two to the power of a constant that is above zero, rounded.
    ShrRound(Mode),
}

/// An exact operation. The macro writes the others in terms of these.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "most are Rust's operators and methods")]
pub enum Op {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    DivEuclid,
    RemEuclid,
    BitAnd,
    BitOr,
    BitXor,
    Shl,
    Shr,
    /// `>>>`, within the bits that its left side needs.
    UnsignedShr,
    Min,
    Max,
    Abs,
    Isqrt,
    Ilog2,
    Lt,
    Eq,
    /// 1 for 0, and otherwise 0.
    Not,
    /// Takes a condition, for a `Select`.
    If,
    /// Takes an `If` and two branches. `a && b` and `a || b` are written as one too.
    Select,
}

/// How a step rounds.
#[derive(Clone, Copy)]
pub enum Mode {
    /// In this mode.
    Named(RoundMode),
    /// In the mode that this operand gives at run time, as its position in `MODES`.
    Chosen(u16),
}

/// Every mode, at the position of its discriminant.
pub(crate) const MODES: [RoundMode; 11] = {
    use RoundMode::*;
    [Floor, Ceil, Trunc, Expand, Odd, HalfFloor, HalfCeil, HalfTrunc, HalfExpand, HalfEven, HalfOdd]
};

impl Step<'_> {
    /// The -1 that the macro subtracts `x` from for `~x`. Its spelling tells that from arithmetic.
    pub const ONES: Self = Self::Large(&[], true);

    /// How many values the step takes.
    #[inline]
    pub(crate) const fn arity(&self) -> usize {
        match self {
            Self::Apply(Op::Abs | Op::Isqrt | Op::Ilog2 | Op::Not | Op::If) | Self::Within(_) => 1,
            Self::Apply(Op::Select) => 3,
            Self::Apply(_) | Self::DivRound(_) | Self::ShrRound(_) => 2,
            _ => 0,
        }
    }
}

/// For each step, the first step of its part.
#[inline]
pub(crate) const fn starts<const N: usize>(steps: &[Step<'_>]) -> [usize; N] {
    let mut starts = [0; N];
    each!(for i in 0..steps.len() {
        // The first two arms spare the compiler a call.
        starts[i] = match steps[i] {
            Step::Small(_) | Step::Read(..) => i,
            Step::Apply(Op::Add | Op::Sub | Op::Mul) => starts[starts[i - 1] - 1],
            _ => match steps[i].arity() {
                0 => i,
                1 => starts[i - 1],
                2 => starts[starts[i - 1] - 1],
                _ => starts[starts[starts[i - 1] - 1] - 1],
            },
        };
    });
    starts
}
