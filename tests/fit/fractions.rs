//! Formulas with fixed point and fractions.

use widint::scaled::{Radix, Scale};
use widint::{
    Bits, Decimal, Fixed, Int, Ranged, RoundMode, Scaled, UInt, Width, fit, fixed, ranged, uint,
    width,
};

type Q15 = Fixed<Int<16>, 15>;
type Q31 = Fixed<Int<32>, 31>;
type Usd = Decimal<Int<64>, 2>;
type Wad = Decimal<UInt<256>, 18>;

#[test]
fn everyday_formulas() {
    rows! {
        [a: Q15 = Q15::MIN, b: Q15 = fixed!(_; 0.5), t: Fixed<UInt<12>, 12> = fixed!(_; 0.25)]
            Q15 = [a + (b - a) * t, HalfEven] is -0.625;
        [r: u8 = 255, g: u8 = 128, b: u8 = 3] u8 = [0.299 * r + 0.587 * g + 0.114 * b, HalfExpand] is 152;
        [amount: Usd = fixed!(_; 19.99), bps: ranged!(0..=10_000) = ranged!(_; 30)]
            Usd = [amount * bps / 10_000, Ceil] is 0.06;
        [adc: UInt<12> = uint!(12; 2048)] Decimal<UInt<12>, 3> = [adc * 3.3 / 4095, HalfEven] is 1.650;
        [f: Fixed<Int<16>, 4> = fixed!(_; 100)] Decimal<Int<18>, 2> = [(f - 32) * 5 / 9, HalfEven] is 37.78;
        [total: Usd = fixed!(_; -100), n: ranged!(1..=1000) = ranged!(_; 3)] Usd = [total / n, Floor] is -33.34;
        [x: Q15 = Q15::MIN, g: Q15 = Q15::MIN]
            Q15 = [clamp(x * g, -1, const { Q15::MAX }), HalfEven] is 0.999969482421875;
        [x: Q15 = fixed!(_; 0.5)] Fixed<UInt<31>, 30> = [1 - x * x] is 0.75;
    }
}

#[test]
fn only_the_result_is_rounded() {
    const K: u8 = 3;
    rows! {
        [x: u8 = 1] u8 = [x / 3 + x / 3 + x / 3, Floor] is 1;
        [x: u8 = 7] u8 = [(x >> 1) + (x >> 2), Floor] is 5;
        [x: u8 = 3] u8 = [x * const { 1 / K }, Floor] is 1;
        [x: u8 = 3] u8 = [if x / 2 > 1 && const { K / 2 > 1 } { 1 } else { 0 }, Floor] is 1;
        [x: u8 = 3, n: UInt<3> = uint!(3; 1)] u8 = [x >> n, HalfEven] is 2;
        [part: u8 = 2, all: ranged!(1..=255) = ranged!(_; 3)] u16 = [part / all * 100, HalfEven] is 67;
        [sum: i16 = -7, n: u8 = 2] i16 = [if n == 0 { 0 } else { sum / n }, HalfExpand] is -4;
        [x: Q31 = Q31::MAX] Q15 = [x, Floor] is 0.999969482421875;
        [x: Q15 = fixed!(_; 0.25)] Q15 = [if x < 0.5 { x + 0.5 } else { x }, Trunc] is 0.75;
        [x: Fixed<UInt<4>, 2> = fixed!(_; 3.75)] Decimal<UInt<9>, 2> = [x] is 3.75;
        [x: u8 = 3] Decimal<UInt<16>, 2> = [x * 0.25 + 1e-2] is 0.76;
        [x: Wad = fixed!(_; 1e50)] Wad = [x * 0.997, Floor]
            is 99700000000000000000000000000000000000000000000000.000000000000000000;
    }
}

#[test]
fn a_mode_is_a_name_or_a_value() {
    let x = std::hint::black_box(-25i8);
    let all = [RoundMode::Floor, RoundMode::HalfEven, RoundMode::HalfExpand];
    assert_eq!(all.map(|mode| fit!(i8; x / 10, mode)), [-3, -2, -3]);
    assert_eq!(fit!(i8; x / 10, RoundMode::Ceil), -2);
    assert_eq!(fit!(i8; x / 10, widint::RoundMode::Ceil,), -2);
    assert_eq!(fit!(i8; x / 10, if x < 0 { all[0] } else { all[1] }), -3);
    {
        use RoundMode::Ceil as Floor;
        assert_eq!(fit!(i8; x / 10, Floor), -3);
    }
}

#[test]
fn generic_formulas() {
    const fn mean<W: Width, R: Radix, P: Scale>(
        a: Scaled<widint::Integer<widint::Signed, W>, R, P>,
        b: Scaled<widint::Integer<widint::Signed, W>, R, P>,
    ) -> Scaled<widint::Integer<widint::Signed, W>, R, P> {
        fit!((a + b) / 2, HalfEven)
    }
    const fn damped<const F: usize>(
        x: Fixed<Int<16>, F>,
        g: Ranged<Fixed<UInt<16>, 15>, 0, 1>,
    ) -> Fixed<Int<16>, F>
    where
        Bits<F>: width::Count,
    {
        fit!(x * g, HalfEven)
    }
    assert_eq!(mean(Q15::MIN, Q15::MAX), 0);
    assert_eq!(mean(fixed!(Usd; 0.01), fixed!(Usd; 0.02)).to_string(), "0.02");
    assert_eq!(damped(Q15::MIN, Ranged::MAX), -1);
    assert_eq!(damped(fixed!(Fixed<Int<16>, 0>; 7), Ranged::MIN), 0);
}
