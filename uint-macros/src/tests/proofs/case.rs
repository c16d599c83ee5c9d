//! One expression, taken from its text to its bounds and its values.

use std::cmp::Ordering;

use num_bigint::{BigInt, BigUint, Sign};
use uint_core::expansion::fit::{Failure, Format, Need, Op, Plan, Step, analyse};

use super::tree::Tree;
use crate::fit::program;
use crate::fit::translate::{self, Methods};

pub const MOST_STEPS: usize = 128;

/// An expression over variables of some types.
pub struct Case {
    tree: Tree,
    pub types: [Format; 4],
    pub steps: Vec<program::Step>,
    formats: Vec<Format>,
}

impl Case {
    pub fn new(tree: Tree, types: [Format; 4]) -> Self {
        let text = tree.to_string().parse().unwrap();
        let program = translate::program(text, Methods::OnArithmetic).unwrap();
        let variables = tree.variables();
        assert_eq!(variables.len(), program.operands.len(), "{tree}");
        // What the compiler does for the macro: it gives the types, and confirms each repeat.
        let format = |(own, operand): (usize, &program::Operand)| {
            let is_repeat = own != operand.first && variables[own] == variables[operand.first];
            if is_repeat { Format::REPEAT } else { types[variables[own]] }
        };
        let formats = program.operands.iter().enumerate().map(format).collect();
        Self { tree, types, steps: program.steps, formats }
    }

    /// How the lower and the upper bound compare with a value.
    pub fn bounds_against(&self, value: &BigInt) -> [Ordering; 2] {
        let digits = limbs(value, value.bits() as u32 + 1);
        let mut steps = spelled(&self.steps);
        steps.extend([Step::Large(&digits, value.sign() == Sign::Minus), Step::Apply(Op::Sub)]);
        let nothing = Some(Format::integer(true, 0));
        let outcome = analyse::<MOST_STEPS>(&steps, &mut self.formats.clone(), nothing, &mut []);
        let Err(Failure::Range(lo, hi)) = outcome else { panic!("{self}: {outcome:?}") };
        [lo, hi].map(|figure| match figure.length {
            0 => Ordering::Equal,
            _ => (!figure.negative).cmp(&figure.negative),
        })
    }

    fn accepts(&self, target: Format) -> bool {
        analyse::<MOST_STEPS>(
            &spelled(&self.steps),
            &mut self.formats.clone(),
            Some(target),
            &mut [],
        )
        .is_ok()
    }

    /// Checks the value at each point, and then the bounds. Returns whether those were reached.
    pub fn check(&self, points: impl Iterator<Item = [BigInt; 4]>) -> bool {
        let (steps, mut needs) = (spelled(&self.steps), [Need::NONE; MOST_STEPS]);
        analyse::<MOST_STEPS>(&steps, &mut self.formats.clone(), None, &mut needs).unwrap();
        let plan = Plan::<MOST_STEPS>::new(&steps, &self.formats, &needs);
        let (mut seen, mut scratch, spare) = (Vec::new(), vec![!0; plan.scratch], &mut [0]);
        for point in points {
            let Some(expected) = self.tree.value(&self.types, &point) else { continue };
            let mut space = self.operand_limbs(&point);
            space.resize(plan.limbs, 0);
            plan.actions[..steps.len()]
                .iter()
                .for_each(|action| action.perform(&mut space, &mut scratch));
            let (digits, negative) = plan.actions[steps.len() - 1].result(&space, spare);
            let bytes: Vec<u8> = digits.iter().flat_map(|limb| limb.to_le_bytes()).collect();
            let top = BigInt::from(negative) << (8 * bytes.len());
            let found = BigInt::from(BigUint::from_bytes_le(&bytes)) - top;
            assert_eq!(found, expected, "{self} at {point:?}");
            seen.push(expected);
        }
        let (Some(least), Some(most)) = (seen.iter().min(), seen.iter().max()) else {
            return false;
        };
        let (lo, hi) = (self.bounds_against(least)[0], self.bounds_against(most)[1]);
        assert!(lo.is_le() && hi.is_ge(), "{self} reaches {least} and {most}");

        let signed = least.sign() == Sign::Minus;
        let length = |n: &BigInt| n.max(&!n).bits() as u32;
        let bits = length(least).max(length(most)) + u32::from(signed);
        assert!(bits == 0 || !self.accepts(Format::integer(signed, bits - 1)), "{self}");
        assert!(!signed || !self.accepts(Format::integer(false, 1 << 20)), "{self}");
        let is_exact = lo.is_eq() && hi.is_eq();
        assert!(!is_exact || self.accepts(Format::integer(signed, bits)), "{self}");
        is_exact
    }

    fn operand_limbs(&self, point: &[BigInt]) -> Vec<u64> {
        let all = self.tree.variables().into_iter().zip(&self.formats).flat_map(|(k, format)| {
            let mut limbs = limbs(&point[k], format.bits);
            // A short value lies at the start of its limb.
            if cfg!(target_endian = "big") && (1..=32).contains(&format.bits) {
                limbs[0] <<= 64 - format.bits.next_power_of_two().max(8);
            }
            limbs
        });
        all.collect()
    }

    /// Every choice of one candidate for each variable that the expression has.
    pub fn points(
        &self,
        candidates: impl Fn(Format) -> Vec<BigInt>,
    ) -> impl Iterator<Item = [BigInt; 4]> {
        let lists: [_; 4] = std::array::from_fn(|k| match self.tree.has(k) {
            true => candidates(self.types[k]),
            false => vec![BigInt::ZERO],
        });
        (0..lists.iter().map(Vec::len).product()).map(move |mut n: usize| {
            lists.each_ref().map(|list| {
                let choice = list[n % list.len()].clone();
                n /= list.len();
                choice
            })
        })
    }
}

impl std::fmt::Display for Case {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} over {:?}", self.tree, self.types.map(|t| (t.signed, t.bits)))
    }
}

/// The steps that the macro's expansion spells.
pub fn spelled(steps: &[program::Step]) -> Vec<Step<'_>> {
    use Op::*;
    let ops = [
        Add,
        Sub,
        Mul,
        Div,
        Rem,
        BitAnd,
        BitOr,
        BitXor,
        Shl,
        Shr,
        UnsignedShr,
        Min,
        Max,
        Abs,
        Lt,
        Eq,
        Not,
        If,
        Select,
    ];
    let steps = steps.iter().map(|step| match step {
        program::Step::Small(value) => Step::Small(*value),
        program::Step::Large(limbs, negative) => Step::Large(limbs, *negative),
        program::Step::Ones => Step::ONES,
        program::Step::ReadBits { own, first } => Step::ReadBits(*own as u16, *first as u16),
        program::Step::Read { own, first } => Step::Read(*own as u16, *first as u16),
        program::Step::Apply(name) => {
            Step::Apply(ops.into_iter().find(|op| format!("{op:?}") == *name).unwrap())
        }
        _ => unreachable!(),
    });
    steps.collect()
}

fn limbs(value: &BigInt, bits: u32) -> Vec<u64> {
    let limb = |i| u64::try_from((value >> (64 * i)) & BigInt::from(u64::MAX)).unwrap();
    (0..bits.div_ceil(64)).map(limb).collect()
}
