//! The true values, from bounds that are narrowed until they decide every mode.
//!
//! Short results try `f64` first. Nothing here takes a library's own rounding on trust.

use std::cell::RefCell;
use std::f64::consts::TAU;

use astro_float_num::{BigFloat, Consts, RoundingMode, Sign};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use widint::math::MathError;

use crate::format::Format;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Sin,
    Cos,
    SinTurns,
    CosTurns,
    Atan2,
    Atan2Turns,
    Hypot,
    Ln,
    Log2,
    Log10,
    Exp,
    Exp2,
    Pow,
}

use Function::*;

/// A numerator and a positive denominator.
pub type Ratio = (BigInt, BigInt);

const NEAREST: RoundingMode = RoundingMode::ToEven;

thread_local!(static CONSTS: RefCell<Consts> = RefCell::new(Consts::new().unwrap()));

/// The true value in quarters of a last place. It is exact if even, and otherwise stands for any value
/// strictly between its two neighbours. `size` is the bits of all the types together.
pub fn quarters(
    function: Function,
    [x, y]: [&Ratio; 2],
    out: Format,
    size: usize,
) -> Result<BigInt, MathError> {
    let halves = 2 * out.unit();
    match function {
        Ln | Log2 | Log10 if !x.0.is_positive() => return Err(MathError::Domain),
        Pow if y.0.is_zero() => return Ok(2 * halves),
        Pow if x.0.is_zero() && y.0.is_positive() => return Ok(BigInt::ZERO),
        Pow if x.0.is_zero() => return Err(MathError::Domain),
        Pow if x.0.is_negative() => {
            let (whole, part) = y.0.div_rem(&y.1);
            if !part.is_zero() {
                return Err(MathError::Domain);
            }
            let magnitude = quarters(Pow, [&(-&x.0, x.1.clone()), y], out, size)?;
            return Ok(if whole.is_odd() { -magnitude } else { magnitude });
        }
        Hypot => {
            let above = ((&x.0 * &y.1).pow(2) + (&y.0 * &x.1).pow(2)) * &halves * &halves;
            let below = (&x.1 * &y.1).pow(2);
            let root = BigInt::sqrt(&(&above / &below));
            return Ok(2 * &root + u8::from(&root * &root * below != above));
        }
        _ => {}
    }
    if let Some(quarters) = (size <= 64).then(|| by_f64(function, x, y, &halves)).flatten() {
        return Ok(quarters);
    }
    // Between them, the size of an angle, of an exponent and of a result cost at most `size` bits. A value
    // that is still undecided with three times that to spare, and 256 more, is taken to be exact.
    let mut floor = BigInt::ZERO;
    for spare in [64, size + 64, 3 * size + 256] {
        let precision = (size + spare + 64).next_multiple_of(64);
        let value = CONSTS.with_borrow_mut(|cc| by_big_float(function, x, y, precision, cc));
        let fine = scaled(&value.mul(&float(&halves), precision, NEAREST), spare + 8);
        let (low, high): (BigInt, BigInt) = (&fine - 256, &fine + 256);
        floor = high >> (spare + 8);
        let is_tiny_power = matches!(function, Exp | Exp2 | Pow) && floor.is_zero();
        if low >> (spare + 8) == floor || is_tiny_power {
            return Ok(2 * floor + 1);
        }
    }
    Ok(2 * floor)
}

/// The bounds are 2^13 times the error of `f64`, scaled by all that can magnify it.
fn by_f64(function: Function, x: &Ratio, y: &Ratio, halves: &BigInt) -> Option<BigInt> {
    let (x, y) = (x.0.to_f64()? / x.1.to_f64()?, y.0.to_f64()? / y.1.to_f64()?);
    let value = match function {
        Sin => x.sin(),
        Cos => x.cos(),
        SinTurns => (x * TAU).sin(),
        CosTurns => (x * TAU).cos(),
        Atan2 => x.atan2(y),
        Atan2Turns => x.atan2(y) / TAU,
        Ln => x.ln(),
        Log2 => x.log2(),
        Log10 => x.log10(),
        Exp => x.exp(),
        Exp2 => x.exp2(),
        Pow => x.powf(y),
        Hypot => unreachable!(),
    };
    let is_power = matches!(function, Exp | Exp2 | Pow);
    if is_power && !(1e-30..1e30).contains(&value) {
        return Some(if value < 1.0 { 1.into() } else { BigInt::from(1) << 99 });
    }
    let scale = if is_power { value } else { 1.0 };
    let margin = scale * (1.0 + x.abs() + y.abs()) * 2f64.powi(-40);
    let [low, high] = [-margin, margin].map(|by| ((value + by) * halves.to_f64().unwrap()).floor());
    if is_power && low > 2f64.powi(66) {
        return Some(BigInt::from(1) << 99);
    }
    (low == high).then(|| 2 * BigInt::from(low as i128) + 1)
}

fn by_big_float(function: Function, x: &Ratio, y: &Ratio, p: usize, cc: &mut Consts) -> BigFloat {
    let over = |a: &BigFloat, b: &BigFloat| a.div(b, p, NEAREST);
    let times = |a: &BigFloat, b: &BigFloat| a.mul(b, p, NEAREST);
    let whole = |n: i32| float(&n.into());
    let ln = |a: &BigFloat, cc: &mut Consts| a.ln(p, RoundingMode::None, cc);
    // Far past every format, a power stands for any other that is as far.
    let exp = |a: BigFloat, cc: &mut Consts| {
        a.clamp(&whole(-1000), &whole(1000)).exp(p, RoundingMode::None, cc)
    };
    let pi = cc.pi(p, NEAREST);
    let turn = times(&pi, &whole(2));
    let (a, b) = (over(&float(&x.0), &float(&x.1)), over(&float(&y.0), &float(&y.1)));
    match function {
        Sin => a.sin(p, RoundingMode::None, cc),
        Cos => a.cos(p, RoundingMode::None, cc),
        SinTurns => times(&a, &turn).sin(p, RoundingMode::None, cc),
        CosTurns => times(&a, &turn).cos(p, RoundingMode::None, cc),
        Atan2 if y.0.is_zero() => times(&over(&pi, &whole(2)), &float(&x.0.signum())),
        Atan2 => {
            let half_turns = if x.0.is_negative() { -1 } else { 1 } * i32::from(y.0.is_negative());
            let principal = over(&a, &b).atan(p, RoundingMode::None, cc);
            principal.add(&times(&pi, &whole(half_turns)), p, NEAREST)
        }
        Atan2Turns => over(&by_big_float(Atan2, x, y, p, cc), &turn),
        Ln => ln(&a, cc),
        Log2 => over(&ln(&a, cc), &cc.ln_2(p, NEAREST)),
        Log10 => over(&ln(&a, cc), &cc.ln_10(p, NEAREST)),
        Exp => exp(a, cc),
        Exp2 => exp(times(&a, &cc.ln_2(p, NEAREST)), cc),
        Pow => exp(times(&ln(&a, cc), &b), cc),
        Hypot => unreachable!(),
    }
}

fn float(n: &BigInt) -> BigFloat {
    let (sign, limbs) = (if n.is_negative() { Sign::Neg } else { Sign::Pos }, n.to_u64_digits().1);
    if n.is_zero() {
        return BigFloat::new(64);
    }
    BigFloat::from_words(&limbs, sign, 64 * limbs.len() as i32)
}

/// `value * 2^shift`, cut to a whole number.
fn scaled(value: &BigFloat, shift: usize) -> BigInt {
    let (limbs, _, sign, exponent, _) = value.as_raw_parts().expect("a finite value");
    let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
    let (mantissa, left) = (BigUint::from_bytes_le(&bytes), i64::from(exponent) + shift as i64);
    let left = left - 64 * limbs.len() as i64;
    let magnitude = BigInt::from(if left < 0 { mantissa >> -left } else { mantissa << left });
    if sign == Sign::Neg { -magnitude } else { magnitude }
}
