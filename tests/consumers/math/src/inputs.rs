//! The ways to choose a case's inputs.

use num_bigint::BigInt;
use num_traits::Signed;
use rand::rngs::SmallRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use widint::RoundMode::{Floor, HalfEven};

use crate::case::Case;
use crate::format::Format;

/// Every input. Where there would be more than 2^16 pairs, each receiver meets one seeded operand.
pub fn exhaustive(case: &Case) {
    let mut rng = SmallRng::seed_from_u64(1);
    for x in case.x.all() {
        match case.y {
            None => case.check(&x, &BigInt::ZERO),
            Some(y) if case.x.bits + y.bits <= 16 => y.all().for_each(|y| case.check(&x, &y)),
            Some(y) => case.check(&x, &random(y, &mut rng)),
        }
    }
}

/// So many inputs of each kind: random ones, special ones, and a tenth as many on either side of a
/// change in the result.
pub fn seeded(case: &Case, count: usize) {
    let mut rng = SmallRng::seed_from_u64(2);
    let y = case.y.unwrap_or(case.x);
    let (xs, ys) = (special(case.x), special(y));
    for _ in 0..count {
        case.check(&random(case.x, &mut rng), &random(y, &mut rng));
        case.check(xs.choose(&mut rng).unwrap(), ys.choose(&mut rng).unwrap());
        case.check(&sparse(case.x, &mut rng), &sparse(y, &mut rng));
    }
    for round in 0..count.div_ceil(10) {
        let (mode, y) = ([Floor, HalfEven][round % 2], random(y, &mut rng));
        let (mut a, mut b) = (random(case.x, &mut rng), random(case.x, &mut rng));
        // With more places in the operand than in the result, this ends very close to a boundary.
        let at_a = case.run(&a, &y, mode);
        while (&a - &b).abs() > 1.into() {
            let middle: BigInt = (&a + &b) >> 1;
            if case.run(&middle, &y, mode) == at_a { a = middle } else { b = middle }
        }
        case.check(&a, &y);
        case.check(&b, &y);
    }
}

/// Half of these have any length, and half are within a factor of 32 of 1.
fn random(format: Format, rng: &mut SmallRng) -> BigInt {
    let (most, unit) = (format.max().bits(), format.unit().bits());
    let near_one = rng.random_range(unit.saturating_sub(5)..unit + 5).min(most);
    let bits = if rng.random() { rng.random_range(0..=most) } else { near_one };
    let bytes: Vec<u8> = (0..=bits / 8).map(|_| rng.random()).collect();
    let all = BigInt::from_bytes_le(num_bigint::Sign::Plus, &bytes);
    let magnitude = all >> (8 * bytes.len() as u64 - bits);
    if format.signed && rng.random_ratio(1, 3) { -magnitude } else { magnitude }
}

/// One digit, near 0, a quarter or 1. The first terms of a series then fall on a boundary.
fn sparse(format: Format, rng: &mut SmallRng) -> BigInt {
    let centre = format.unit() * [0, 0, 1, 4, 4].choose(rng).unwrap() / 4;
    let digit = BigInt::from(format.radix).pow(rng.random_range(0..=format.places));
    let raw: BigInt = centre + digit * [1, 1, -1, 2, -3, 5, 6].choose(rng).unwrap();
    raw.clamp(format.min(), format.max())
}

/// The ends, and the values that have exact results, with their neighbours.
fn special(format: Format) -> Vec<BigInt> {
    let thousandths = [
        0, 1, 10, 32, 100, 125, 200, 250, 400, 500, 750, 1000, 1210, 1500, 2000, 2250, 3000, 4000,
        5000, 9000, 10_000, 16_000, 32_000, 243_000, 1_000_000,
    ];
    let exact = thousandths.map(|k| format.unit() * k / 1000);
    let all = exact.into_iter().chain([format.min(), format.max()]);
    let near = all.flat_map(|raw| [&raw - 1, &raw + 1, -&raw, raw.clone(), raw.clone(), raw]);
    near.filter(|raw| format.has(raw)).collect()
}
