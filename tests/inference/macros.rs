//! The macros, whose expansions have generic functions of their own.

use widint::{Int, Operand, Saturating, UInt, Wrapping, exact, fit, fixed, int, uint};

use crate::probes::{Q, Q4, X, is, three};

#[test]
fn a_literal_takes_its_type_from_the_context() {
    let values: (UInt<4>, [Int<4>; 2], [Q4; 1]) = (uint!(_; 3), int!(_; [-1, 1]), fixed!(_; [2.5]));
    assert!(values.0 == 3 && values.1 == [-1, 1] && values.2 == [Q]);

    let (unsigned, signed) = (uint!(_; 3), int!(_; -1));
    assert_eq!(unsigned.count_ones() + signed.count_ones(), 14);
    let _: (UInt<4>, Int<12>) = (unsigned, signed);
}

#[test]
fn exact_gives_an_integer_before_its_operands_are_known() {
    let (add, negate) = (|a, b| exact!(a * b + a).wrap::<u8>(), |a| exact!(-a).wrap::<i8>());
    assert_eq!((add(uint!(4; 3), 5u8), negate(7u8)), (18, -7));

    macro_rules! check {
        ($($op:tt $expected:literal),*) => {$(
            assert_eq!(late!(y = 3u8 => exact!(X $op y).wrap::<i64>()), $expected);
            assert_eq!(late!(x = X => exact!(x $op 3).wrap::<i64>()), $expected);

            let y = three();
            assert_eq!(exact!(100 $op y).wrap::<i64>(), $expected);
            let _: UInt<4> = y;
        )*};
    }
    check!(+ 103, - 97, * 300, / 33, % 1, & 0, | 103, ^ 103, >> 12);
    assert_eq!(late!(x = X => exact!(x << 3).wrap::<u16>()), 800);
    assert_eq!(late!(x = X => exact!(~x).wrap::<i16>()), -101);
    assert_eq!(exact!(!three::<widint::Unsigned, _>().min(X)).wrap::<i16>(), 252);
    assert_eq!(late!(x = X => exact!(+x).wrap::<i16>()), 100);
    assert!(late!(x = X => exact!(5 < x && x != 7)));
}

#[test]
fn exact_takes_any_operand_in_generic_code() {
    fn poly<T: Operand>(x: T) -> i64 {
        exact!((x * x - 2 * x + 1 << 1) / x).wrap()
    }
    assert_eq!(poly(3u8), 2);
}

#[test]
fn exact_gives_fixed_point_for_fixed_point() {
    assert_eq!(
        [exact!(1 - Q).to_f64(), exact!(X * Q).to_f64(), exact!(-Q + Q).to_f64()],
        [-1.5, 250.0, 0.0]
    );
    is::<UInt<9>>(&exact!(X + 1));
}

#[test]
fn a_wrapper_takes_a_flipped_mask() {
    let (byte, word) = (uint!(8; 0x81), UInt::<32>::MAX);
    assert_eq!(exact!(Wrapping(byte) & !0x80).0, 1);
    assert_eq!(
        (exact!(Saturating(byte) | !0xF0).0, exact!(Saturating(byte) ^ !0x80).0),
        (uint!(8; 0x8F), uint!(8; 0xFE))
    );
    assert_eq!(exact!(Wrapping(word) & !(1 << 3)).0, 0xFFFF_FFF7u32);
}

#[test]
fn fit_takes_its_target_from_the_context() {
    let values: (u8, UInt<7>, Int<9>) = (fit!(X >> 1), fit!(X / 2), fit!(X - 50));
    assert!(values.0 == 50 && values.1 == 50 && values.2 == 50);
    assert_eq!(X.max(fit!(min(X + 1, 255))), 101);

    let later = fit!(X % 7);
    let later: UInt<3> = later;
    assert_eq!(later, 2);
}

#[test]
fn fit_waits_for_its_operands() {
    assert_eq!(late!(x = X => fit!(u8; x / 2 + 1)), 51);

    let y = three();
    assert_eq!(fit!(u16; X * y), 300);
    let _: UInt<4> = y;
}
