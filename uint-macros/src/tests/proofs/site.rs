//! What the compiler does for the macro: it gives the operands their types, confirms each repeat, and
//! hands the steps to the library.

use num_bigint::BigInt;
use uint_core::expansion::fit::{Format, Lowered, Mode, Op, Range, Role, RoundMode, Step, analyse};

use super::oracle::types::Type;
use crate::fit::emit::room;
use crate::fit::program::{self, Operand, Program, Rounding, Source};
use crate::fit::translate::{self, Methods};

pub const MOST_STEPS: usize = 96;

/// The macro's error, or the name of the library's.
#[derive(Debug)]
pub struct Refused(pub String);

/// One use of the macro, as integer steps.
pub struct Site {
    steps: Vec<Step<'static>>,
    pub formats: Vec<Format>,
}

impl Site {
    /// `operand` gives a number for the binding, and the type, of an operand's position and text.
    pub fn new(
        text: &str,
        operand: impl Fn(usize, &str) -> (usize, Type),
        unit: &Type,
    ) -> Result<Self, Refused> {
        let program = translate::program(text.parse().unwrap(), Methods::OnArithmetic)
            .map_err(|error| Refused(error.to_string()))?;
        let binding = |own: usize| match &program.operands[own].source {
            Source::Plain(tokens, _) | Source::Side(tokens) => operand(own, &tokens.to_string()),
            Source::Mode(_) => (usize::MAX, Type::integer(false, 8)),
            _ => unreachable!("{text}"),
        };
        let formats = program.operands.iter().enumerate().map(|(own, reading)| {
            let (&Operand { first, is_doubtful, .. }, (variable, of)) = (reading, binding(own));
            match program.operands[first].source {
                _ if own == first || variable != binding(first).0 => format(&of),
                _ if is_doubtful => Format { role: Role::Doubtful, ..format(&of) },
                Source::Plain(..) => Format::REPEAT,
                _ => Format { role: Role::Repeat, ..format(&of) },
            }
        });
        let (formats, steps): (Vec<_>, _) = (formats.collect(), spelled(&program));
        let room = room(&program.steps);
        assert!(steps.len() <= room && formats.len() <= room, "{text}");
        let is_fraction = |step: &Step<'_>| matches!(step, Step::Fraction(..) | Step::DivRound(_));
        let lowers = unit.radix != 0
            || formats.iter().any(|format| format.radix != 0)
            || steps.iter().any(is_fraction);
        // Two steps stay free, for those who compare the bounds with a constant.
        if 2 + if lowers { room } else { steps.len() } > MOST_STEPS {
            return Err(Refused("too long for this test".to_owned()));
        }
        if !lowers {
            return Ok(Self { steps, formats });
        }
        let lowered = Lowered::<MOST_STEPS>::new(&steps, &formats, &format(unit))
            .map_err(|refusal| Refused(format!("{refusal:?}")))?;
        let (steps, len) = Box::leak(Box::new(lowered)).steps();
        assert!(len <= room, "{text} takes {len} steps, and has room for {room}");
        Ok(Self { steps: steps[..len].to_vec(), formats })
    }

    pub fn steps(&self) -> Vec<Step<'_>> {
        self.steps.clone()
    }

    pub fn accepts(&self, target: &Type) -> bool {
        let (formats, target) = (&mut self.formats.clone(), Some(format(target)));
        analyse::<MOST_STEPS>(&self.steps, formats, target, &mut []).is_ok()
    }
}

pub fn format(of: &Type) -> Format {
    let range = of.range.map_or(Range::Full, |(lo, hi)| Range::Between(lo, hi));
    Format { radix: of.radix, places: of.places, range, ..Format::integer(of.signed, of.bits) }
}

/// The steps that the macro's expansion spells.
fn spelled(program: &Program) -> Vec<Step<'static>> {
    use Op::*;
    use RoundMode::*;
    let ops = [
        [Add, Sub, Mul, Div, Rem, DivEuclid, RemEuclid, Min, Max, Abs, Isqrt, Ilog2].as_slice(),
        &[BitAnd, BitOr, BitXor, Shl, Shr, UnsignedShr, Lt, Eq, Not, If, Select],
    ]
    .concat();
    let modes = [
        Floor, Ceil, Trunc, Expand, Odd, HalfFloor, HalfCeil, HalfTrunc, HalfExpand, HalfEven,
        HalfOdd,
    ];
    let steps = program.steps.iter().map(|step| match step.clone() {
        program::Step::Small(value) => Step::Small(value),
        program::Step::Large(limbs, negative) => Step::Large(limbs.leak(), negative),
        program::Step::Fraction(limbs, negative, places) => {
            Step::Fraction(limbs.leak(), negative, 10, places)
        }
        program::Step::Ones => Step::ONES,
        program::Step::ReadBits { own, first } => Step::ReadBits(own as u16, first as u16),
        program::Step::Read { own, first } => Step::Read(own as u16, first as u16),
        program::Step::Apply(name) => Step::Apply(named(&ops, name)),
        _ => unreachable!("a `const {{ }}` needs the compiler"),
    });
    let mode = program.rounding.as_ref().map(|rounding| match rounding {
        Rounding::Named(name, _) => Mode::Named(named(&modes, &name.to_string())),
        Rounding::Chosen(operand) => Mode::Chosen(*operand as u16),
    });
    steps.chain(mode.into_iter().flat_map(|mode| [Step::Small(1), Step::DivRound(mode)])).collect()
}

fn named<T: Copy + std::fmt::Debug>(variants: &[T], name: &str) -> T {
    *variants.iter().find(|variant| format!("{variant:?}") == name).unwrap()
}

/// The limbs that hold so many bits of the two's complement.
pub fn limbs(value: &BigInt, bits: u32) -> Vec<u64> {
    let is_negative = *value < BigInt::ZERO;
    let mut limbs = if is_negative { (!value).to_u64_digits() } else { value.to_u64_digits() }.1;
    limbs.resize(bits.div_ceil(64) as usize, 0);
    limbs.into_iter().map(|limb| if is_negative { !limb } else { limb }).collect()
}
