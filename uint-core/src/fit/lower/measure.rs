//! The scale of each part, from the operands up.

use super::formula::{Fate, Formula, Kind};
use super::ratio::Ratio;
use super::refusal::Refusal;
use crate::fit::steps::format::{Range, Role, source};
use crate::fit::steps::number::{Bound, SPARE};
use crate::fit::steps::step::{Op, Step};

impl<const N: usize, const L: usize> Formula<'_, '_, N, L> {
    pub(super) const fn measure(&mut self) -> Result<(), Refusal> {
        let mut truncates = false;
        each!(for i in 0..self.steps.len() {
            let has_room = match self.steps[i] {
                Step::Apply(op) => {
                    truncates |= matches!(op, Op::Div | Op::Shr | Op::UnsignedShr);
                    match self.refusal(i, op) {
                        Some(refusal) => return Err(refusal),
                        None => self.operation(i, op),
                    }
                }
                Step::Within(_) => {
                    self.parts[i].kind = self.parts[i - 1].kind;
                    self.take_whole(i - 1);
                    Some(())
                }
                _ => self.leaf(i),
            };
            if has_room.is_none() {
                return Err(Refusal::TooLarge);
            }
        });
        if truncates && self.is_exact && self.mode.is_none() {
            Err(Refusal::NeedsMode)
        } else {
            Ok(())
        }
    }

    const fn leaf(&mut self, i: usize) -> Option<()> {
        let (raw, radix, places) = match self.steps[i] {
            Step::Small(_) | Step::Large(..) if !self.is_exact => return Some(()),
            Step::Large(limbs, _) | Step::Fraction(limbs, ..) if limbs.len() + SPARE > L => {
                return None;
            }
            Step::Small(value) => (Some(Bound::small(value)), 0, 0),
            Step::Large(limbs, negative) => (Some(Bound::large(limbs, negative)), 0, 0),
            Step::Fraction(limbs, negative, radix, places) => {
                (Some(Bound::large(limbs, negative)), radix, places)
            }
            Step::Read(own, first) | Step::ReadBits(own, first) => {
                let format = &self.formats[source(self.formats, own, first)];
                match format.range {
                    Range::Only(raw) if self.is_exact => {
                        (Some(Bound::of(raw)), format.radix, format.places)
                    }
                    _ => (None, format.radix, format.places),
                }
            }
            _ => panic!("only the last step of a formula rounds"),
        };
        let part = &mut self.parts[i];
        if radix != 0 {
            part.kind = Kind::Fractional;
        }
        if let Some(raw) = raw {
            (part.fate, part.scale) = (Fate::Constant, some!(Ratio::scaled(raw, radix, places)));
        } else if places != 0 {
            part.scale = some!(Ratio::scaled(Bound::ONE, radix, places));
        }
        Some(())
    }

    /// Why the operation at `i` cannot take its values, if it cannot.
    const fn refusal(&self, i: usize, op: Op) -> Option<Refusal> {
        let (left, right) = if self.steps[i].arity() == 1 { (i - 1, i - 1) } else { self.sides(i) };
        let (a, b) = (&self.parts[left], &self.parts[right]);
        let named = match op {
            Op::Sub if matches!(self.steps[left], Step::Large([], true)) => None,
            Op::Div if self.mode.is_some() && b.scale.over.near == 0 => {
                return Some(Refusal::ZeroDivisor);
            }
            Op::Add | Op::Sub | Op::Mul | Op::Div | Op::Min | Op::Max | Op::Abs => return None,
            Op::Lt | Op::Eq | Op::Not | Op::If | Op::Select => return None,
            op => Some(op),
        };
        match further(a.kind, b.kind) {
            Kind::Fractional => Some(Refusal::NotInteger(named)),
            Kind::Divided => Some(Refusal::Divided(named)),
            Kind::Integer => match (op, b.fate, b.scale.over.near) {
                (Op::Shl | Op::Shr, Fate::Constant, ..0 | 0x10_0001..) => Some(Refusal::Count),
                _ => None,
            },
        }
    }

    const fn operation(&mut self, i: usize, op: Op) -> Option<()> {
        if self.steps[i].arity() == 1 {
            let inner = self.parts[i - 1];
            self.parts[i].kind = inner.kind;
            if let Op::Abs = op {
                self.parts[i].scale = Ratio { over: inner.scale.over.abs(), ..inner.scale };
                if let Fate::Constant = inner.fate {
                    self.parts[i].fate = Fate::Constant;
                }
            } else {
                self.take_whole(i - 1);
            }
            return Some(());
        }
        let (left, right) = self.sides(i);
        let (a, b) = (self.parts[left].scale, self.parts[right].scale);
        let a_is_constant = matches!(self.parts[left].fate, Fate::Constant);
        let b_is_constant = matches!(self.parts[right].fate, Fate::Constant);
        self.parts[i].kind = further(self.parts[left].kind, self.parts[right].kind);
        let divides = matches!(op, Op::Div | Op::Shr) && self.mode.is_some();
        if divides {
            self.parts[i].kind = further(self.parts[i].kind, Kind::Divided);
        }
        match op {
            Op::Mul if a_is_constant => self.fold(i, right, some!(a.times(&b))),
            Op::Mul if b_is_constant => self.fold(i, left, some!(a.times(&b))),
            Op::Mul => self.parts[i].scale = some!(a.times(&b)),
            Op::Div if divides && b_is_constant => self.fold(i, left, some!(a.times(&b.inverse()))),
            Op::Div if divides => {
                (self.parts[i].fate, self.parts[i].scale) =
                    (Fate::Quotient, some!(a.times(&b.inverse())));
            }
            Op::Shl | Op::Shr if b_is_constant && (divides || matches!(op, Op::Shl)) => {
                let power = some!(Ratio::scaled(Bound::ONE, 2, b.over.near as u32));
                self.fold(i, left, some!(a.times(&if divides { power } else { power.inverse() })));
            }
            Op::Shr if divides => {
                (self.parts[i].fate, self.parts[i].scale) = (Fate::Quotient, a);
                self.take_whole(right);
            }
            // The macro writes `-x` like this.
            Op::Sub if a_is_constant && a.over.near == 0 => {
                self.fold(i, right, Ratio { over: b.over.neg(), ..b });
            }
            Op::Lt | Op::Eq if let Some(operand) = self.outcome(left, right) => {
                (self.parts[left].fate, self.parts[right].fate) = (Fate::Dropped, Fate::Dropped);
                (self.parts[i].fate, self.parts[i].kind) = (Fate::Outcome(operand), Kind::Integer);
            }
            Op::Add | Op::Sub | Op::Min | Op::Max | Op::Select | Op::Lt | Op::Eq => {
                let (unit, x, y) = some!(a.common(&b));
                if a_is_constant
                    && b_is_constant
                    && let Some(count) = constant(op, &x, &y)
                {
                    let scale = some!(unit.times(&Ratio { over: count, under: Bound::ONE }));
                    (self.parts[i].fate, self.parts[i].scale) = (Fate::Constant, scale);
                    return Some(());
                }
                (self.parts[left].factor, self.parts[right].factor) = (Some(x), Some(y));
                match op {
                    Op::Lt | Op::Eq => self.parts[i].kind = Kind::Integer,
                    _ => self.parts[i].scale = unit,
                }
            }
            _ => {
                self.take_whole(left);
                self.take_whole(right);
            }
        }
        Some(())
    }

    /// Step `i` only gives the part that ends at `inner` a new scale.
    const fn fold(&mut self, i: usize, inner: usize, scale: Ratio<L>) {
        self.parts[i].scale = scale;
        self.parts[i].fate = match self.parts[inner].fate {
            fate @ (Fate::Constant | Fate::Folded(_)) => fate,
            _ => Fate::Folded(inner),
        };
    }

    /// Asks for the value of a part whose scale is a whole number.
    const fn take_whole(&mut self, i: usize) {
        self.parts[i].factor = Some(self.parts[i].scale.over);
    }

    /// The operand that has the result of a comparison, if its sides are not numbers.
    const fn outcome(&self, left: usize, right: usize) -> Option<u16> {
        each!(for side in 0..2 {
            if let Step::Read(own, _) = self.steps[[left, right][side]]
                && let Role::Outcome = self.formats[own as usize].role
            {
                assert!(left + 1 == right && self.starts[left] == left);
                return Some(own);
            }
        });
        None
    }
}

#[inline]
const fn further(a: Kind, b: Kind) -> Kind {
    if (a as u8) < b as u8 { b } else { a }
}

/// `x op y`, if the operation makes a constant of two.
const fn constant<const L: usize>(op: Op, x: &Bound<L>, y: &Bound<L>) -> Option<Bound<L>> {
    Some(match op {
        Op::Add => x.add(y),
        Op::Sub => x.sub(y),
        Op::Min => x.min(y),
        Op::Max => x.max(y),
        _ => return None,
    })
}
