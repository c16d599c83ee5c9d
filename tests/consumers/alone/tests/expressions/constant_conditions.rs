//! A `const { }` that is a whole condition of `fit!`.

use widint::{UInt, fit, uint};

macro_rules! holds {
    ($($test:tt)*) => { fit!(u8; if const { $($test)* } { 1 } else { 0 }) == 1 };
}

const A: u8 = 200;
const BIT: u32 = 4;

#[test]
fn integers_are_exact() {
    const WIDE: UInt<12> = uint!(12; 4000);
    assert!(holds!(A << 4 > 200) && holds!(A << BIT == 3200) && holds!(A + A > 300));
    assert!(holds!(!(A << 4 <= 200) && (A - 201 < 0 || false)));
    assert!(holds!(WIDE * 2 > A) && holds!((A << 4) & !(1 << 7) == 3072));
    assert_eq!(fit!(u8; !const { A << 4 > 200 } + 2), 2);
}

#[test]
fn masks_mean_what_they_do_in_rust() {
    const ALL: u32 = u32::MAX;
    assert!(holds!(ALL == !0) && holds!(A | !0xF0 == 0xCF) && holds!(!A == 55));
    assert!(holds!(A & (1 << BIT) == 0) && holds!(ALL & !(1 << BIT) == 0xFFFF_FFEF));
    assert!(holds!((A > 1) & (A > 2) ^ false) && holds!(!(A >> 4) == 0xF3));
}

#[test]
fn other_types_keep_their_operators() {
    const HALF: f32 = 0.5;
    const THIRD: f64 = 1.0 / 3.0;
    const LETTER: char = 'q';
    assert!(holds!(HALF * 3.0 > 1.0) && holds!(-HALF * HALF < HALF / HALF) && holds!(LETTER > 'a'));
    assert!(holds!(THIRD + THIRD > THIRD && A << 4 > 200) && holds!(A as f32 > HALF));
    assert!(holds!(let half = A / 2; half == 100) && holds!(matches!(A, 100..)));
}

#[test]
fn self_and_generic_parameters_can_be_named() {
    struct Bus<T, const N: u8>(T);
    impl<T, const N: u8> Bus<T, N> {
        const LANES: u8 = N;
        const fn is_long() -> bool {
            holds!(Self::LANES << 4 > 255 && N * size_of::<T>() > 60)
        }
    }
    assert!(Bus::<u32, 16>::is_long() && !Bus::<u32, 15>::is_long() && !Bus::<u8, 16>::is_long());
}
