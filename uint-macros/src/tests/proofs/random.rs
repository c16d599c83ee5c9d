//! Seeded expressions of each shape. Each test also counts the cases that reach its rule, so that a
//! change to the generators cannot leave it with nothing to find.

use num_bigint::BigInt;

use super::case::Case;
use super::on_a_large_stack;
use super::oracle::maker::{BOUNDARIES, Maker, every_choice};
use super::oracle::sample::Sample;
use super::oracle::types::Type;
use super::site::Refused;

pub const SMALL: &[u32] = &[1, 2, 2, 3];
/// The refusals that a generator does not take the trouble to avoid.
const EXPECTED: [&str; 6] = [
    "too long",
    "Count",
    "a literal shift count",
    "ZeroDivisor",
    "LosesPlaces",
    "with a mode division is exact",
];

pub fn every_value(of: &Type) -> Vec<BigInt> {
    let [lo, hi] = of.ends().map(|end| i32::try_from(end).unwrap());
    (lo..=hi).map(BigInt::from).collect()
}

/// Checks `count` samples, at every point if the types are small. Of each hundred, at least `exact`
/// must reach both bounds, and at least `gains` must have tighter ones for repeating a variable.
fn check(
    sizes: &'static [u32],
    count: usize,
    [exact, gains]: [usize; 2],
    make: fn(&mut Maker) -> Sample,
) {
    on_a_large_stack(move || {
        // More rounds make a longer search, from another seed.
        let rounds = std::env::var("WIDINT_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
        let (mut maker, count) = (Maker::new(rounds as u64, sizes), count * rounds);
        let (mut refused, mut reached, mut gained) = (0, 0, 0);
        for _ in 0..count {
            let sample = make(&mut maker);
            let points = match sizes.iter().all(|&bits| bits <= 4) {
                true => every_choice(&sample, every_value),
                false => maker.points(&sample, 8),
            };
            match Case::new(sample.clone()) {
                Ok(case) => {
                    reached += usize::from(case.check(&points));
                    gained += usize::from(gains > 0 && case.gains_by_repeats());
                }
                Err(Refused(why)) => {
                    assert!(EXPECTED.iter().any(|start| why.starts_with(start)), "{sample}: {why}");
                    refused += 1;
                }
            }
        }
        let [refused, reached, gained] = [refused, reached, gained].map(|n| n * 100 / count);
        let shares = format!("{refused}% refused, {reached}% exact, {gained}% gain by repeats");
        assert!(refused < 15 && reached >= exact && gained >= gains, "{shares}");
    });
}

#[test]
fn small_expressions() {
    check(SMALL, 1500, [50, 3], |maker| maker.integers(|maker| maker.any(3)));
}

#[test]
fn wide_expressions() {
    check(BOUNDARIES, 1000, [20, 0], |maker| maker.integers(|maker| maker.any(3)));
    check(&[5, 64, 2047, 2200], 100, [20, 0], |maker| maker.integers(|maker| maker.any(2)));
}

#[test]
fn small_conditions() {
    check(SMALL, 2000, [50, 20], |maker| maker.integers(Maker::guarded));
}

#[test]
fn wide_conditions() {
    check(BOUNDARIES, 800, [40, 20], |maker| maker.integers(Maker::guarded));
}

#[test]
fn orders() {
    check(SMALL, 1500, [30, 20], |maker| maker.integers(Maker::ordered));
    check(BOUNDARIES, 400, [20, 20], |maker| maker.integers(Maker::ordered));
}

#[test]
fn small_remainders() {
    check(&[2, 3, 3, 4], 500, [60, 25], |maker| maker.integers(|maker| maker.nearly_linear(2)));
}

#[test]
fn wide_remainders() {
    check(BOUNDARIES, 400, [40, 30], |maker| maker.integers(|maker| maker.nearly_linear(3)));
}

#[test]
fn small_formulas() {
    check(SMALL, 1200, [50, 2], |maker| maker.formula(2));
}

#[test]
fn wide_formulas() {
    check(BOUNDARIES, 1000, [30, 0], |maker| maker.formula(3));
    check(&[3, 4, 7, 8, 9, 15, 16, 17], 1000, [30, 0], |maker| maker.formula(2));
}
