//! The operators of `Integer`.

use std::cmp::Ordering;

use widint::bounds::{AndInto, DivideInto, OrInto};
use widint::{
    Complement, Int, Integer, Operand, Positive, Sign, Signed, UInt, Unsigned, Width, ty, uint,
};

use crate::probes::{X, any_sign, any_width, is, three};

#[test]
#[allow(clippy::op_ref, reason = "a reference has impls of its own")]
fn a_result_is_an_integer_before_the_right_side_is_known() {
    macro_rules! check {
        ($probe:ident: $($op:tt $expected:literal),*) => {$(
            $probe!(y: Operand => (X $op y).wrap::<i64>(), $expected);
            $probe!(y: Operand => (&X $op y).wrap::<i64>(), $expected);
            $probe!(y: Operand => ((X $op y) + 0).wrap::<i64>(), $expected);
            with_three!(y: Operand => (X $op &y).wrap::<i64>(), $expected);
        )*};
    }
    check!(with_three: + 103, - 97, * 300, / 33, % 1);
    #[cfg(not(feature = "bigint"))]
    check!(with_any_three: + 103, - 97, * 300, / 33, % 1);
    check!(with_any_three: & 0, | 103, ^ 103, >> 12);
}

#[test]
fn a_result_is_an_integer_before_the_left_side_has_a_sign_or_width() {
    let x = three();
    macro_rules! check {
        ($($op:tt $expected:literal),*) => {$(assert_eq!((x $op 2u8).wrap::<i64>(), $expected);)*};
    }
    check!(+ 5, - 1, * 6, / 1, % 1, & 2, | 3, ^ 1, >> 0);
    assert_eq!([(-x).wrap::<i8>(), (-&x).wrap(), (!x).wrap(), (!&x).wrap()], [-3, -3, 12, 12]);
    assert_eq!(Complement::complement(x).wrap::<i8>(), -4);
    assert_eq!(Positive::positive(&x).wrap::<i8>(), 3);
    let _: UInt<4> = x;
}

#[test]
#[allow(clippy::op_ref, reason = "a reference has impls of its own")]
fn a_primitive_on_the_left_gives_an_integer_before_the_sign_or_width_is_known() {
    let y = three();
    macro_rules! check {
        ($($op:tt $expected:literal),*) => {$(
            assert_eq!([(100u8 $op y).wrap::<i64>(), (100i64 $op &y).wrap()], [$expected; 2]);
            assert_eq!([(&100usize $op y).wrap::<i64>(), (&100i128 $op &y).wrap()], [$expected; 2]);
        )*};
    }
    check!(+ 103, - 97, * 300, / 33, % 1, & 0, | 103, ^ 103, >> 12);
    let _: UInt<4> = y;
}

#[test]
fn a_bare_literal_falls_back_to_i32() {
    is::<Int<33>>(&(X + 1));
    let product = 2 * X;
    is::<Int<40>>(&product);
    is::<UInt<8>>(&(X & 1));
    is::<Int<9>>(&(X / 2));
}

#[test]
fn an_operand_takes_its_type_from_a_result_of_the_same_type() {
    let flipped: UInt<4> = !three();
    let shifted: UInt<4> = three() >> 1;
    let same: Int<4> = Positive::positive(three());
    assert!(flipped == 12 && shifted == 1 && same == 3);

    let negated: Integer<Signed, _> = -three::<Unsigned, widint::Bits<4>>();
    is::<Int<5>>(&negated);
}

#[test]
fn generic_code_names_each_result() {
    macro_rules! check {
        ($($op:tt $expected:literal),*) => {$({
            fn apply<S: Sign, W: Width, R: Operand>(x: Integer<S, W>, y: R) -> ty!(Integer<S, W> $op R) {
                x $op y
            }
            assert_eq!(apply(X, 3u8), $expected);
        })*};
    }
    check!(+ 103, - 97, * 300, / 33, % 1, & 0, | 103, ^ 103);
}

#[test]
fn a_comparison_takes_any_operand() {
    with_any_three!(y: Operand => [X == y, X != y, X < y, X <= y], [false, true, false, false]);
    with_any_three!(y: Operand => [X > y, X >= y], [true; 2]);
    with_any_three!(y: Operand => X.partial_cmp(&y).unwrap().reverse(), Ordering::Less);
}

#[test]
fn the_methods_of_ord_give_their_argument_a_type() {
    assert_eq!([X.min(three()), X.max(Integer::MAX), X.clamp(three(), uint!(_; 9))], [3, 255, 9]);
    assert!(X.cmp(&three()).is_gt() && ![X].contains(&three()));
}

#[test]
fn an_assignment_waits_for_its_right_side() {
    macro_rules! check {
        ($($op:tt $expected:literal),*) => {$(
            let mut x = X;
            late!(y = 3u8 => x $op y);
            assert_eq!(x, $expected);

            let (mut x, y) = (three(), any_sign());
            x $op y;
            let _: [UInt<8>; 2] = [x, y];
        )*};
    }
    check!(/= 33, %= 1, >>= 12, &= 0, |= 103, ^= 103);

    let mut x = X;
    x %= 64;
    x >>= 1;
    x &= 0xF;
    let bit = any_width();
    x |= bit;
    let _: UInt<2> = bit;
    assert_eq!(x, 3);
}

#[test]
fn generic_code_states_the_bounds_of_an_assignment() {
    fn assign<R>(mut x: UInt<8>, y: R) -> UInt<8>
    where
        R: AndInto<UInt<8>> + OrInto<UInt<8>> + Operand<Sign: DivideInto<UInt<8>>>,
    {
        x /= y;
        x >>= y;
        x |= y;
        x %= y;
        x &= y;
        x ^= y;
        x
    }
    assert_eq!(assign(X, 3u8), 2);
}
