//! One expression, taken from its text to its bounds and its values.

use std::cmp::Ordering;

use num_bigint::{BigInt, BigUint, Sign};
use uint_core::expansion::fit::{Failure, Figure, Format, Need, Op, Plan, Step, analyse};

use super::tree::{COMPARISONS, Tree};
use crate::expr::{self, Expr, Mode};
use crate::fit::translate;

pub const MOST_STEPS: usize = 128;
const BOOL: Format = Format { signed: false, bits: 1 };

/// An expression over variables of some types.
pub struct Case {
    tree: Tree,
    pub types: [Format; 4],
    /// A comparison at the top is a program of its own, over the operands of both sides.
    sides: Tree,
    pub steps: Vec<translate::Step>,
    formats: Vec<Format>,
}

impl Case {
    pub fn new(tree: Tree, types: [Format; 4]) -> Self {
        let expr = expr::parse(tree.to_string().parse().unwrap(), Mode::Fit).unwrap();
        let (program, sides) = match (expr.bare(), &tree) {
            (Expr::Binary(_, _, x, y), Tree::Binary(op, a, b)) if COMPARISONS.contains(op) => {
                (translate::comparison(op, x, y), Tree::Binary("+", a.clone(), b.clone()))
            }
            _ => (translate::value(&expr), tree.clone()),
        };
        let (program, operands) = (program.unwrap(), sides.operands(&|_| true, true));
        assert_eq!(operands.len(), program.operands.len(), "{tree}");
        // What the compiler does for the macro: it gives the types, and confirms each repeat.
        let format = |(own, operand): (usize, &translate::Operand<'_>)| match (
            operands[own].0,
            operands[operand.first].0,
        ) {
            (Tree::Variable(k), Tree::Variable(j)) if k == j && own != operand.first => {
                Format::REPEAT
            }
            (Tree::Variable(k), _) => types[*k],
            _ => BOOL,
        };
        let formats = program.operands.iter().enumerate().map(format).collect();
        Self { tree, types, sides, steps: program.steps, formats }
    }

    /// How the lower and the upper bound compare with a value.
    pub fn bounds_against(&self, value: &BigInt) -> [Ordering; 2] {
        let digits = limbs(value, value.bits() as u32 + 1);
        let mut steps = spelled(&self.steps);
        steps.extend([Step::Large(&digits, value.sign() == Sign::Minus), Step::Apply(Op::Sub)]);
        let nothing = Some(Format { signed: true, bits: 0 });
        let outcome = analyse::<MOST_STEPS>(&steps, &self.formats, nothing, &mut []);
        let Err(Failure::Range(lo, hi)) = outcome else { panic!("{self}: {outcome:?}") };
        [lo, hi].map(|figure| match figure {
            Figure::Exact(difference) => difference.cmp(&0),
            Figure::Near(negative, ..) | Figure::Past(negative, _) => (!negative).cmp(&negative),
        })
    }

    fn accepts(&self, target: Format) -> bool {
        analyse::<MOST_STEPS>(&spelled(&self.steps), &self.formats, Some(target), &mut []).is_ok()
    }

    /// Checks the value at each point, and then the bounds. Returns whether those were reached.
    pub fn check(&self, points: impl Iterator<Item = [BigInt; 4]>) -> bool {
        let (steps, mut needs) = (spelled(&self.steps), [Need::NONE; MOST_STEPS]);
        analyse::<MOST_STEPS>(&steps, &self.formats, None, &mut needs).unwrap();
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
        assert!(bits == 0 || !self.accepts(Format { signed, bits: bits - 1 }), "{self}");
        assert!(!signed || !self.accepts(Format { signed: false, bits: 1 << 20 }), "{self}");
        let is_exact = lo.is_eq() && hi.is_eq();
        assert!(!is_exact || self.accepts(Format { signed, bits }), "{self}");
        is_exact
    }

    fn operand_limbs(&self, point: &[BigInt]) -> Vec<u64> {
        let value = |tree: &Tree| tree.value(&self.types, point).unwrap_or_default();
        let operands = self.sides.operands(&|test| value(test) != BigInt::ZERO, true);
        let all = operands.into_iter().zip(&self.formats).flat_map(|((tree, on), format)| {
            let mut limbs = limbs(&if on { value(tree) } else { BigInt::ZERO }, format.bits);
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
pub fn spelled(steps: &[translate::Step]) -> Vec<Step<'_>> {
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
        If,
        Select,
    ];
    let steps = steps.iter().map(|step| match step {
        translate::Step::Small(value) => Step::Small(*value),
        translate::Step::Large(limbs) => Step::Large(limbs, false),
        translate::Step::Read { own, first } => Step::Read(*own as u16, *first as u16),
        translate::Step::Apply(name) => {
            Step::Apply(ops.into_iter().find(|op| format!("{op:?}") == *name).unwrap())
        }
        translate::Step::Constant(_) => unreachable!(),
    });
    steps.collect()
}

fn limbs(value: &BigInt, bits: u32) -> Vec<u64> {
    let limb = |i| u64::try_from((value >> (64 * i)) & BigInt::from(u64::MAX)).unwrap();
    (0..bits.div_ceil(64)).map(limb).collect()
}
