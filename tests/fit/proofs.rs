//! What ranges, conditions, remainders and the methods let the proof accept. The twins that are off by
//! one are in `uint-macros`, and the errors in `ui/`.

use widint::bounds::Bounded;
use widint::{Decimal, Int, Ranged, UInt, fit, int, ranged, uint};

type Month = ranged!(1..=12);

#[test]
fn a_ranged_operand_brings_its_range() {
    rows! {
        [m: Month = Month::MAX] Month = [m % 12 + 1] is 1;
        [m: Month = Month::MAX] Month = [m % 13] is 12;
        [m: &Month = &Month::MIN] Month = [13 - m] is 12;
        [x: u32 = u32::MAX, n: ranged!(1..=100) = Ranged::MAX] u32 = [x / n] is 42949672;
        [x: ranged!(-3..=3) = Ranged::MIN] UInt<3> = [x >>> 1 & 3] is 2;
        [p: Ranged<Decimal<UInt<16>, 2>, 0, 100> = Ranged::MAX] Decimal<UInt<14>, 2> = [p] is 100.00;
    }
}

#[test]
fn a_condition_narrows_its_variables() {
    rows! {
        [m: ranged!(0..=11) = Ranged::MAX] Month = [if m < 10 { m + 3 } else { m - 9 }] is 2;
        [x: u8 = 255] u8 = [if x == 255 { 0 } else { x + 1 }] is 0;
        [c: u8 = 57] ranged!(0..=9) = [if c >= 48 && c <= 57 { c - 48 } else { 0 }] is 9;
        [c: u8 = 47] ranged!(0..=9) = [if c < 48 || !(57 >= c) { 0 } else { c - 48 }] is 0;
        [c: u8 = 2] ranged!(1..=2) = [if c == 1 || c == 2 { c } else { 1 }] is 2;
        [x: u8 = 3, y: u8 = 200] u8 = [if x > y { x - y } else { y - x }] is 197;
        [x: u8 = 9, y: u8 = 200] u8 = [if x < y { x + 1 } else { x }] is 10;
        [x: u8 = 200, y: u8 = 56] u8 = [if x + y > 255 { 255 } else { y + x }] is 255;
        [x: i32 = -9] Int<5> = [if abs(x) < 10 { x } else { 0 }] is -9;
        [n: u32 = 7] u8 = [if n < 8 { 1 << n } else { 0 }] is 128;
        [x: u8 = 255] u8 = [if x > 255 { x + 1000 } else { x }] is 255;
        [x: UInt<200> = UInt::MAX] UInt<8> = [if x < 256 { x } else { 7 }] is 7;
    }
}

#[test]
fn min_and_max_order_a_difference() {
    type Money = Decimal<UInt<48>, 2>;
    let money = |text: &str| text.parse::<Money>().unwrap();
    rows! {
        [a: u8 = 3, b: u8 = 200] u8 = [a - min(a, b)] is 0;
        [a: u8 = 3, b: u8 = 200] u8 = [max(a, b) - min(a, b)] is 197;
        [a: UInt<200> = UInt::MAX, b: i8 = -1] UInt<201> = [max(a, b) - a] is 0;
    }
    let (balance, payment, interest) = (money("100.25"), money("30.50"), money("0.75"));
    assert_eq!(fit!(Money; balance - clamp(payment - interest, 0, balance)), money("70.50"));
    assert_eq!(fit!(Money; interest - min(payment, interest)), 0);
}

#[test]
fn division_by_a_constant_is_linear() {
    rows! {
        [x: u8 = 255] u8 = [x - x / 8] is 224;
        [x: u8 = 0, y: u8 = 255] u8 = [y + ((x - y) >> 3)] is 223;
        [a: i16 = -32768, b: i16 = 32767, t: UInt<12> = UInt::MAX] i16 = [a + ((b - a) * t >> 12)] is 32751;
        [x: i8 = -127] ranged!(-7..=7) = [x - x / 8 * 8] is -7;
        [x: i8 = -127] ranged!(0..=7) = [x - (x >> 3 << 3)] is 1;
    }
}

#[test]
fn methods_and_exponents() {
    rows! {
        [days: i32 = -5] ranged!(0..=6) = [(days + 4).rem_euclid(7)] is 6;
        [days: i8 = -1] Int<6> = [(+days).div_euclid(7)] is -1;
        [re: i16 = -32768, im: i16 = -32768] u16 = [(re * re + im * im).isqrt()] is 46340;
        [x: u32 = u32::MAX] UInt<5> = [max(x, 1).ilog2()] is 31;
        [x: u8 = 255] UInt<2> = [(x + 1).isqrt().isqrt().ilog2()] is 2;
        [x: u64 = 3] u128 = [x * 1e18] is 3000000000000000000;
        [x: u8 = 1] Int<12> = [x - 1.5e3] is -1499;
    }
    assert!(uint!(60; 1e18) == 10u64.pow(18) && int!(12; -1.5e3) == -1500);
}

#[test]
fn a_method_of_a_plain_operand_is_its_own() {
    struct Odd(Vec<u8>);
    impl Odd {
        fn rem_euclid(self, by: &str) -> u8 {
            self.0[by.len()]
        }
    }
    assert_eq!(fit!(u16; Odd(vec![1, 200]).rem_euclid("x") + 100), 300);
}

#[test]
#[should_panic(expected = "square root cannot be negative")]
fn a_negative_square_panics() {
    let _: u8 = fit!((std::hint::black_box(0u8) - 1).isqrt());
}

#[test]
#[should_panic(expected = "logarithm must be positive")]
fn the_logarithm_of_zero_panics() {
    let _: u8 = fit!((std::hint::black_box(UInt::<200>::ONE) - 1).ilog2());
}

#[test]
fn generic_ends() {
    const fn next<const MAX: i128>(x: Ranged<UInt<4>, 0, MAX>) -> Ranged<UInt<4>, 0, MAX>
    where
        Ranged<UInt<4>, 0, MAX>: Bounded,
    {
        fit!(if x > 0 { x - 1 } else { 0 })
    }
    assert!(next::<9>(Ranged::MAX) == 8 && next::<3>(Ranged::MIN) == 0);
}

#[test]
fn a_constant_may_name_self() {
    struct Volume(u8);
    impl Volume {
        const STEPS: u8 = 16;
        const fn step(&self) -> UInt<4> {
            fit!(self.0 / const { Self::STEPS })
        }
    }
    assert_eq!(Volume(255).step(), 15);
}

#[test]
fn a_flipped_mask_that_is_wide_enough_keeps_its_value() {
    let x = 0x35u8;
    assert_eq!(
        (fit!(UInt<4>; x & const { !0xF0 }), fit!(u8; x | const { !0xF0 })),
        (uint!(4; 5), 0x3F)
    );
}
