//! One sample, taken from its text to its bounds and its values.

use std::cmp::Ordering;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

use num_bigint::{BigInt, BigUint, Sign};
use uint_core::expansion::fit::{Failure, Figure, Format, Need, Op, Plan, Role, Step, analyse};

use super::oracle::sample::{MODES, Point, Sample};
use super::oracle::types::Type;
use super::site::{MOST_STEPS, Refused, Site, format, limbs};

/// A sample that has bounds.
pub struct Case {
    pub sample: Sample,
    site: Site,
    /// The variable of each operand but a mode.
    variables: Vec<usize>,
    pub bounds: [Figure; 2],
}

impl Case {
    pub fn new(sample: Sample) -> Result<Self, Refused> {
        let variables: Vec<_> = sample.tree.operands().iter().map(|operand| operand.0).collect();
        let operand = |own: usize, _: &str| (variables[own], sample.types[variables[own]]);
        let site = Site::new(&sample.to_string(), operand, &sample.unit)?;
        assert_eq!(variables.len() + usize::from(sample.mode == Some("mode")), site.formats.len());
        let bounds = bounds(&site.steps(), &site.formats)?;
        Ok(Self { sample, site, variables, bounds })
    }

    /// How the lower and the upper bound compare with a value.
    pub fn bounds_against(&self, value: &BigInt) -> [Ordering; 2] {
        if let [Some(lo), Some(hi)] = self.bounds.each_ref().map(exact) {
            return [lo.cmp(value), hi.cmp(value)];
        }
        let (digits, mut steps) = (limbs(value, value.bits() as u32 + 1), self.site.steps());
        steps.extend([Step::Large(&digits, value.sign() == Sign::Minus), Step::Apply(Op::Sub)]);
        bounds(&steps, &self.site.formats).unwrap().map(|figure| match figure.length {
            0 => Ordering::Equal,
            _ => (!figure.negative).cmp(&figure.negative),
        })
    }

    /// Whether the proof gains by knowing which operands are one variable.
    pub fn gains_by_repeats(&self) -> bool {
        let mut formats = self.site.formats.clone();
        for (format_of_own, &k) in formats.iter_mut().zip(&self.variables) {
            *format_of_own = format(&self.sample.types[k]);
        }
        let ends = |bounds: [Figure; 2]| bounds.map(|end| (end.length, end.limbs));
        bounds(&self.site.steps(), &formats).map(ends).ok() != Some(ends(self.bounds))
    }

    /// The smallest target that the proof accepts: a `Ranged`, if that is asked for and there is one.
    pub fn tightest(&self, is_ranged: bool) -> Type {
        let (unit, signed) = (self.sample.unit, self.bounds[0].negative);
        let length = |n: &BigInt| n.max(&!n).bits() as u32;
        if is_ranged && let [Some(lo), Some(hi)] = self.bounds.each_ref().map(exact) {
            let (one, up) = (unit.one(), unit.one() - 1u8);
            let lo = if signed { lo - &up } else { lo } / &one;
            let hi = if hi > BigInt::ZERO { hi + &up } else { hi } / &one;
            let bits = length(&(&lo * &one)).max(length(&(&hi * &one))) + u32::from(signed);
            if let (Ok(lo), Ok(hi)) = (lo.try_into(), hi.try_into()) {
                return Type { signed, bits: bits.max(1), range: Some((lo, hi)), ..unit };
            }
        }
        let length = self.bounds[0].length.max(self.bounds[1].length).max(1);
        let plain = Type { signed, bits: length, ..unit };
        if !signed || self.site.accepts(&plain) {
            plain
        } else {
            Type { bits: length + 1, ..plain }
        }
    }

    /// Checks the value at each point, and then the bounds. Returns whether those were reached.
    pub fn check(&self, points: &[Point]) -> bool {
        // A tight target calls for further sweeps, and those change the plan.
        let targets = [None, Some(format(&self.tightest(true)))];
        let plans = targets.map(|target| self.plan(target));
        // A panic is slow if it prints a backtrace, so only some cases try one.
        let (mut seen, mut tries_panic) = (Vec::new(), self.site.steps().len().is_multiple_of(7));
        for (n, point) in points.iter().enumerate() {
            let chosen = n % MODES.len();
            let Some((expected, was_read)) = self.sample.value(point, chosen) else {
                let run = || self.run(&plans[1], point, chosen, &[]);
                assert!(!tries_panic || catch_unwind(AssertUnwindSafe(run)).is_err(), "{self}");
                tries_panic = false;
                continue;
            };
            // The macro reads a plain name even in a branch that is not taken.
            for (plan, was_read) in [(&plans[n % 2], &was_read[..]), (&plans[1 - n % 2], &[])] {
                let found =
                    catch_unwind(AssertUnwindSafe(|| self.run(plan, point, chosen, was_read)));
                assert_eq!(found.ok().as_ref(), Some(&expected), "{self} at {point:?}");
            }
            seen.push(expected);
        }
        let (Some(least), Some(most)) = (seen.iter().min(), seen.iter().max()) else {
            return false;
        };
        let (lo, hi) = (self.bounds_against(least)[0], self.bounds_against(most)[1]);
        assert!(lo.is_le() && hi.is_ge(), "{self} reaches {least} and {most}");
        self.check_refusals(least, most);
        lo.is_eq() && hi.is_eq()
    }

    /// Tries one of the targets that only just lack a value.
    fn check_refusals(&self, least: &BigInt, most: &BigInt) {
        let signed = least.sign() == Sign::Minus;
        let length = |n: &BigInt| n.max(&!n).bits() as u32;
        let bits = length(least).max(length(most)) + u32::from(signed);
        let roomy = |range| Type { range: Some(range), ..Type::integer(true, 1 << 12) };
        let target = match (
            self.site.steps().len() % 4,
            i128::try_from(least + 1),
            i128::try_from(most - 1),
        ) {
            (0, Ok(lo), _) => roomy((lo, i128::MAX)),
            (1, _, Ok(hi)) => roomy((i128::MIN, hi)),
            (2, ..) if signed => Type::integer(false, 1 << 20),
            _ if bits > 1 => Type::integer(signed, bits - 1),
            _ => return,
        };
        assert!(!self.site.accepts(&target), "{self} into {target}");
    }

    fn plan(&self, target: Option<Format>) -> Plan<'_, MOST_STEPS> {
        let (steps, mut formats) = (self.site.steps(), self.site.formats.clone());
        let needs = &mut vec![Need::NONE; steps.len()];
        let outcome = analyse::<MOST_STEPS>(&steps, &mut formats, target, needs);
        assert!(outcome.is_ok(), "{self}: {outcome:?}");
        Plan::new(&steps, &formats, needs)
    }

    /// An operand for which `was_read` is false has its placeholder.
    fn run(
        &self,
        plan: &Plan<'_, MOST_STEPS>,
        point: &Point,
        chosen: usize,
        was_read: &[bool],
    ) -> BigInt {
        let mut space = Vec::new();
        for (own, format) in self.site.formats.iter().enumerate() {
            let mut limbs = match self.variables.get(own) {
                None => vec![chosen as u64],
                Some(&k) if was_read.get(own) != Some(&false) => limbs(&point[k], format.bits),
                Some(&k) => {
                    let of = &self.sample.types[k];
                    limbs(&(of.range.unwrap_or_default().0 * of.one()), format.bits)
                }
            };
            // A short value lies at the start of its limb.
            if cfg!(target_endian = "big") && (1..=32).contains(&format.bits) {
                limbs[0] <<= 64 - format.bits.next_power_of_two().max(8);
            }
            space.extend(limbs);
        }
        space.resize(plan.limbs, 0);
        let (mut scratch, spare) = (vec![!0; plan.scratch], &mut [0]);
        plan.actions[..plan.len].iter().for_each(|action| action.perform(&mut space, &mut scratch));
        let (digits, negative) = plan.actions[plan.len - 1].result(&space, spare);
        size(digits) - (BigInt::from(negative) << (64 * digits.len()))
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Sample { types, unit, .. } = &self.sample;
        write!(f, "{} over {:?} like {unit}", self.sample, types.map(|t| t.to_string()))
    }
}

/// No value fits a signed type of no bits, so that makes every sweep and gets the bounds back.
fn bounds(steps: &[Step<'_>], formats: &[Format]) -> Result<[Figure; 2], Refused> {
    let nothing = Some(Format::integer(true, 0));
    let confirmed = |format: &Format| match format.role {
        Role::Doubtful => Format { role: Role::Confirmed, ..*format },
        _ => *format,
    };
    let mut formats: Vec<_> = formats.iter().map(confirmed).collect();
    match analyse::<MOST_STEPS>(steps, &mut formats, nothing, &mut []).unwrap_err() {
        Failure::Range(lo, hi) => Ok([lo, hi]),
        other => Err(Refused(format!("{other:?}"))),
    }
}

/// The value of a bound that is short enough to have kept it.
fn exact(bound: &Figure) -> Option<BigInt> {
    let size = (bound.length as usize <= 64 * bound.limbs.len()).then(|| size(&bound.limbs))?;
    Some(if bound.negative { -size } else { size })
}

fn size(limbs: &[u64]) -> BigInt {
    BigUint::new(limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect()).into()
}
