//! What `fit!` accepts, and when it evaluates each operand.

use std::hint::black_box;

use widint::{Int, UInt, fit, int, uint};

#[test]
fn the_type_is_named_or_inferred() {
    let (x, inferred) = (uint!(4; 9), 7);
    let take = |byte: u8| byte;
    assert_eq!(take(fit!(x * x)), 81);
    assert_is!(fit!(int!(2 * 3); -x), Int<6>, -9);
    assert_eq!(fit!(i64; inferred * inferred), 49);
    assert_eq!(fit!(u8; fit!(UInt<5>; x + x).count_ones() % 4), 2);
    assert_eq!(fit!(u8; &x + true + 1u8 % 2), 11);
    assert_eq!(fit!(u16; x.to_string().as_bytes().first().unwrap() + 1), 58);
}

#[test]
fn constants() {
    mod limits {
        pub const SHIFT: usize = 300;
        pub const LOW: i8 = -100;
    }
    const MASK: u8 = 0xF0;
    let x = black_box(255u8);
    assert_eq!(fit!(u8; x << const { limits::SHIFT } >> const { limits::SHIFT }), 255);
    assert_eq!(fit!(UInt<4>; x & const { !MASK }), 15);
    assert_eq!(fit!(Int<9>; x + const { limits::LOW * 2 + 1 }), 56);
    assert_eq!(fit!(UInt<1>; const { u128::MAX } - const { UInt::<128>::MAX }), 0);
}

#[test]
fn operands_run_once_and_in_order() {
    let mut log = Vec::new();
    let mut step = |n: u8| {
        log.push(n);
        n
    };
    let value = fit!(
        i32;
        step(1) * step(2)
            + if step(3) + 1 > step(4) && step(0) > 0 { step(0) } else { max(step(5), step(6)) }
            - (step(7) >= step(8) - 1)
    );
    assert_eq!((value, log), (7, vec![1, 2, 3, 4, 5, 6, 7, 8]));

    let maybe = |x: Option<u8>| Some(fit!(u16; x? * 100));
    assert_eq!([Some(3), None].map(maybe), [Some(300), None]);
}

#[test]
fn only_the_chosen_branch_is_evaluated() {
    const fn ratio(a: UInt<200>, b: u8, c: i8) -> u8 {
        fit!(if b == 0 {
            0
        } else if c < 0 {
            200 / b
        } else {
            a % b >> c
        })
    }
    let a = uint!(200; 1000);
    assert_eq!([ratio(a, 0, -1), ratio(a, 0, 1), ratio(a, 7, -1), ratio(a, 7, 1)], [0, 0, 28, 3]);

    let (zero, no) = black_box((0u8, false));
    assert_eq!(fit!(u8; if no { 100 / (300 / zero) } else { 1 }), 1);

    let (list, consume) = (vec![5u8], |list: Vec<u8>| list[0]);
    assert_eq!(fit!(u16; if list.is_empty() { consume(list) } else { consume(list) + 1 }), 6);
}

#[test]
fn conditions() {
    #[derive(PartialEq)]
    enum Mode {
        Fast,
        Slow,
    }
    let (mode, on) = (Mode::Fast, &true);
    assert_eq!(fit!(u8; if mode != Mode::Slow && !!on { 1 } else { 2 }), 1);
    assert_eq!(fit!(u8; if !(mode == Mode::Fast) || !on { 1 } else { 2 }), 2);
    for (a, b) in [(255u8, 254u8), (254, 255), (255, 255)] {
        let bits = fit!(
            u8;
            (a + a < b + b) | (a + a <= b + b) << 1 | (a + a > b + b) << 2
                | (a + a >= b + b) << 3 | (a + a == b + b) << 4 | (a + a != b + b) << 5
        );
        let expected = [a < b, a <= b, a > b, a >= b, a == b, a != b];
        assert_eq!(std::array::from_fn(|i| bits >> i & 1 == 1), expected);
    }
}

#[test]
#[should_panic(expected = "attempt to divide by zero")]
fn a_zero_divisor_panics() {
    let _: u8 = fit!(100 / black_box(0u8));
}

#[test]
#[should_panic(expected = "attempt to shift by a negative count")]
fn a_negative_count_panics() {
    let _: u8 = fit!(100 >> black_box(-1i8));
}

#[test]
fn fragments_keep_their_grouping() {
    macro_rules! scaled {
        ($t:ty, $e:expr, $n:literal, $c:expr, $b:block) => {
            fit!($t; $e * $n + if $c $b else { 0 })
        };
    }
    let (a, b) = (255u8, 1u8);
    assert_eq!(scaled!(Int<12>, a + b, -3, a > b, { a + a }), -258);
}

#[test]
fn the_stated_limits_compile() {
    macro_rules! doubled {
        ([] $($e:tt)*) => { fit!(UInt<9>; $($e)*) };
        ([$_:tt $($rest:tt)*] $($e:tt)*) => { doubled!([$($rest)*] $($e)* + $($e)*) };
    }
    let one = true;
    assert_eq!(doubled!([1 2 3 4 5 6 7 8] one * 1), 256);
    assert_eq!(
        fit!(u8; ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ one),
        1
    );
}
