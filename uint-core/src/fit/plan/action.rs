//! One step, with all that it takes to carry it out.

use super::place::{Place, lane};
use crate::fit::bounds::need::Need;
use crate::fit::steps::step::{Op, Step};
use crate::limbs::div::signed::division_scratch;
use crate::limbs::mul::karatsuba;
use crate::limbs::sqrt;

/// A step and its places. That of a reading does nothing, unless it confirms that `a` equals `b`.
#[derive(Clone, Copy)]
pub struct Action<'a> {
    pub(crate) step: Step<'a>,
    /// The bits to work in, or 0 if there is nothing to do.
    pub(crate) lane: u32,
    /// The last two values that the step takes. A unary step has the same for both.
    pub(crate) a: Place,
    pub(crate) b: Place,
    /// A `Select`'s `If`, or the mode of a step that rounds in one chosen at run time.
    pub(crate) choice: Place,
    /// It lies above the places that the step reads.
    pub(crate) out: Place,
    /// The `If` of the branch that the step is in, and what that holds when the branch is taken.
    pub(crate) guard: Option<(Place, u8)>,
}

/// What an `If` holds. It stays 0 if it lies in a branch that is not taken.
pub(crate) const THEN: u8 = 1;
pub(crate) const ELSE: u8 = 2;

impl Action<'_> {
    pub(super) const IDLE: Self = {
        let (step, out) = (Step::Small(0), Place::NOWHERE);
        Self { step, lane: 0, a: out, b: out, choice: out, out, guard: None }
    };

    /// Chooses the lane, and takes room from `at` on. Only the low `demand` bits will be read.
    #[inline]
    pub(super) const fn place(&mut self, need: Need, demand: u32, at: usize) {
        let own = kept(need, demand);
        let read = match self.step {
            Step::Apply(Op::Shr | Op::UnsignedShr) | Step::ShrRound(_) => self.a.need.bits(),
            _ => self.a.need.bits_with(self.b.need),
        };
        self.lane = match is_modular(self.step) {
            true => own,
            false => lane(if read < need.bits() { need.bits() } else { read }),
        };
        // The kernels write whole limbs.
        let bits = if self.lane > 128 { own.next_multiple_of(64) } else { self.lane };
        self.out = Place::new(at, bits, need);
    }

    /// Whether the step must be skipped in a branch that is not taken.
    #[inline]
    pub(super) const fn needs_guard(&self) -> bool {
        let (a, b) = (self.a.need, self.b.need);
        let matters = match self.step {
            Step::Apply(Op::If) | Step::Read(..) | Step::ReadBits(..) => true,
            Step::Apply(Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid) | Step::DivRound(_) => {
                b.may_be_zero
            }
            Step::Apply(Op::Shr | Op::UnsignedShr) => b.signed,
            Step::Apply(Op::Isqrt) => a.signed,
            Step::Apply(Op::Ilog2) => a.signed || a.may_be_zero,
            _ => false,
        };
        self.lane > 128 || self.lane > 0 && matters
    }

    /// The limbs that a kernel needs to work in.
    #[inline]
    pub(super) const fn scratch(&self) -> usize {
        let (out, a, b) = (self.out.limbs(), self.a.limbs(), self.b.limbs());
        match self.step {
            _ if self.lane <= 128 => 0,
            Step::Apply(Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid) | Step::DivRound(_) => {
                division_scratch(a, b)
            }
            Step::Apply(Op::Isqrt) => (1 + sqrt::SCRATCH) * a,
            Step::Apply(Op::Mul) if karatsuba::suits(out, a, b) => karatsuba::SCRATCH * out,
            _ => 0,
        }
    }
}

/// Whether the low bits of the result depend only on the low bits of the values. A count or a
/// condition is always taken whole.
#[inline]
pub(super) const fn is_modular(step: Step<'_>) -> bool {
    use Op::{Add, BitAnd, BitOr, BitXor, Mul, Select, Shl, Sub};
    match step {
        Step::Apply(op) => matches!(op, Add | Sub | Mul | BitAnd | BitOr | BitXor | Shl | Select),
        step => step.arity() == 0,
    }
}

/// The lane for a value of which only the low `demand` bits are read.
#[inline]
pub(super) const fn kept(need: Need, demand: u32) -> u32 {
    // Below a short step's own lane, a narrower one would only add an extension.
    lane(if need.bits() < demand && demand > 32 { need.bits() } else { demand })
}
