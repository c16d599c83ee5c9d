//! Holds the bounds and the values of `fit!` against brute force.
//!
//! Each expression goes as text through the macro's parser and translation, and then through the
//! library's proof and evaluation. Those are `const fn`s, so they run here without a compiler.

mod case;
mod rows;
mod tree;

use num_bigint::BigInt;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};
use uint_core::expansion::fit::Format;

use case::{Case, MOST_STEPS};
use tree::{Maker, Tree, binary};

fn least(format: Format) -> BigInt {
    -(BigInt::from(format.signed) << (format.bits - 1))
}

fn every_value(format: Format) -> Vec<BigInt> {
    (0..1 << format.bits).map(|offset| least(format) + offset).collect()
}

/// Where a linear part or a square has its extremes.
fn ends_and_zero(format: Format) -> Vec<BigInt> {
    vec![least(format), BigInt::ZERO, least(format) + (BigInt::from(1) << format.bits) - 1]
}

const SMALL: &[u32] = &[1, 2, 2, 3];
const BOUNDARIES: &[u32] =
    &[1, 7, 8, 9, 16, 17, 31, 32, 33, 63, 64, 65, 126, 127, 128, 129, 192, 300];

fn cases(
    seed: u64,
    sizes: &'static [u32],
    make: impl Fn(&mut Maker) -> Tree,
) -> impl Iterator<Item = Case> {
    let mut maker = Maker { rng: SmallRng::seed_from_u64(seed), sizes };
    std::iter::repeat_with(move || {
        let types = [(); 4].map(|()| Format::integer(maker.rng.random(), maker.pick(sizes)));
        Case::new(make(&mut maker), types)
    })
    .filter(|case| case.steps.len() + 2 <= MOST_STEPS)
}

fn anything(maker: &mut Maker) -> Tree {
    if maker.rng.random_bool(0.05) { maker.comparison(2) } else { maker.any(3) }
}

#[test]
fn small_bounds_hold_every_value() {
    let all = cases(1, SMALL, anything).take(3000);
    let reached = all.filter(|case| case.check(case.points(every_value))).count();
    assert!(reached > 1500, "only {reached} bounds were exact");
}

#[test]
fn small_bounds_are_exact_where_promised() {
    for case in cases(2, SMALL, |maker| maker.exact(&[0, 1, 2])).take(500) {
        assert!(case.check(case.points(every_value)), "{case}");
    }
}

/// The compiler keeps the proof's locals on its heap, but here they need a large stack.
fn on_a_large_stack(test: fn()) {
    std::thread::Builder::new().stack_size(64 << 20).spawn(test).unwrap().join().unwrap();
}

#[test]
fn wide_bounds_hold_the_ends_and_random_values() {
    on_a_large_stack(check_wide_cases);
}

fn check_wide_cases() {
    let mut maker = Maker { rng: SmallRng::seed_from_u64(3), sizes: BOUNDARIES };
    let long = cases(4, &[5, 64, 2047, 2200], |maker| maker.any(2)).take(100);
    for case in cases(5, BOUNDARIES, anything).take(1200).chain(long) {
        let random = std::iter::repeat_with(|| {
            case.types.map(|t| {
                let size = maker.size(t.bits - u32::from(t.signed));
                if t.signed && maker.rng.random() { !size } else { size }
            })
        });
        case.check(case.points(ends_and_zero).chain(random.take(8)));
    }
}

#[test]
fn wide_bounds_are_exact_where_promised() {
    for case in cases(6, BOUNDARIES, |maker| maker.exact(&[0, 1, 2])).take(400) {
        assert!(case.check(case.points(ends_and_zero)), "{case}");
    }
}

#[test]
fn bounds_that_other_libraries_got_wrong() {
    let number = |n: i32| Tree::Number(n.into());
    let within =
        |k, lo, hi| binary("min", binary("max", Tree::Variable(k), number(lo)), number(hi));
    for (tree, lo, hi) in [
        (binary("%", within(0, 0, 100), within(1, 1, 100)), 0, 99),
        (binary(">>", within(0, -8, -1), within(1, 0, 3)), -8, -1),
        (binary("/", within(0, 1, 7), within(1, -4, 3)), -7, 7),
        (binary("-", Tree::Variable(0), Tree::Variable(3)), -255, 255),
        (binary("*", Tree::Variable(0), Tree::Variable(3)), -128 * 127, 128 * 128),
    ] {
        let case = Case::new(tree, [Format::integer(true, 8); 4]);
        assert!(case.bounds_against(&lo.into())[0].is_eq(), "{case}");
        assert!(case.bounds_against(&hi.into())[1].is_eq(), "{case}");
    }
}
