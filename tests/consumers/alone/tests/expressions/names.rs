//! Items of the user's with names that an expansion might use. Only `__widint` and `__Widint` are taken.

#![allow(dead_code, non_upper_case_globals, non_camel_case_types)]

use widint::{Fixed, Int, UInt, exact, fit, fixed, int, uint};

macro_rules! constants {
    ($($name:ident)*) => { $(const $name: u8 = 3;)* };
}
constants!(values value mode left right __value __left __right __binding __operand0 __operand1);

struct __Fit;
struct __O;
struct __T;
struct __P;
struct Option;
struct Some;
struct None;
struct Pair;
struct Reading;
struct RoundMode;
struct bool;
struct usize;
mod core {}
mod __fit {
    pub const K: u8 = 5;
}

impl __T {
    const K: u8 = 7;
}

#[test]
fn expansions_neither_see_nor_hide_them() {
    let x = 9u8;
    assert_eq!(fit!(u8; x - x + __value + __fit::K / 2 - __fit::K / 2 & 15), 3);
    assert_eq!(fit!(u16; if x > __operand0 { x * const { __T::K } } else { __binding }), 63);
    assert_eq!(exact!(x & !__left), 8);
    assert_eq!(
        fixed!(Fixed<Int<8>, 4>; [0.1; values as ::core::primitive::usize], Floor)[2].raw(),
        1
    );
    let small: UInt<4> = uint!(_; 5);
    assert_eq!(small + int!(4; -1), 4);
}
