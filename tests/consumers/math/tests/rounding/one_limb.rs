//! The types that stop at one limb have no argument that needs more.
//!
//! They have up to 16 places, so each boundary is a multiple of 2^-17. For every one, these find the
//! arguments on either side of it, show that both are further off than one limb can err, and check them.

use std::f64::consts::TAU;

use consumer_math::case::{Case, Function};
use num_bigint::BigInt;
use widint::RoundMode::Floor;
use widint::{Fixed, Int, UInt};

type Phase = Fixed<UInt<32>, 32>;

/// One limb leaves a sine undecided within 2^-55, at most, of a boundary. 0 and 1 are placed by reasoning.
#[test]
fn sines_of_32_bit_phases() {
    let case = Case::unary(Function::SinTurns, |x: Phase, mode| Ok(x.sin_turns::<16>(mode)));
    let sine =
        |phase: u32| Phase::from_raw(phase.into()).sin_turns::<100>(Floor).value().raw().get();
    assert!(sine(1) > 1 << 45);
    for boundary in 1..1 << 17 {
        let below = ((f64::from(boundary) / 2f64.powi(17)).asin() / TAU * 2f64.powi(32)) as u32;
        let boundary = i128::from(boundary) << 83;
        let gap = (boundary - sine(below)).min(sine(below + 1) - boundary);
        assert!(gap > 1 << 45, "{below}");
        if gap < 1 << 60 {
            [below, below + 1].iter().for_each(|&x| case.check(&x.into(), &BigInt::ZERO));
        }
    }
}

/// One limb leaves an angle undecided within 2^-60 turns of a boundary. The eighths are exact.
#[test]
fn angles_of_20_bit_points() {
    type Side = Fixed<UInt<20>, 0>;
    let case = Case::binary(Function::Atan2Turns, |y: Side, x: Side, mode| {
        Ok(y.atan2_turns::<16>(x, mode))
    });
    let angle = |[y, x]: [i128; 2]| {
        Fixed::<Int<32>, 0>::from_integer(y).unwrap().atan2_turns::<100>(x, Floor).raw().get()
    };
    for point in [[1, (1 << 20) - 1], [(1 << 20) - 2, (1 << 20) - 1]] {
        assert!((1 << 40..(1 << 97) - (1 << 40)).contains(&angle(point)));
    }
    for boundary in 1..1u32 << 14 {
        let (sin, cos) = Phase::from_raw((boundary << 15).into()).sin_cos_turns::<100>(Floor);
        let (sin, cos) = (sin.value().raw().get(), cos.value().raw().get());
        // Stern and Brocot's walk ends on the nearest slopes on either side that 20 bits can make.
        let (mut low, mut high) = ([0, 1], [1, 1]);
        while low[1] + high[1] < 1 << 20 {
            let between = [low[0] + high[0], low[1] + high[1]];
            *(if between[0] * cos < between[1] * sin { &mut low } else { &mut high }) = between;
        }
        let boundary = i128::from(boundary) << 83;
        let gap = (boundary - angle(low)).min(angle(high) - boundary);
        assert!(gap > 1 << 40, "{low:?} or {high:?}");
        if gap < 1 << 50 {
            [low, high].iter().for_each(|[y, x]| case.check(&BigInt::from(*y), &BigInt::from(*x)));
        }
    }
}
