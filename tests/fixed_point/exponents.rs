//! `{:e}` and `{:E}`, against the primitives, which print exactly when they are given a precision.

use std::fmt::{LowerExp, UpperExp};

use widint::{Decimal, Fixed, Int, Saturating, UInt, Wrapping, fixed, int};

use crate::common::{big, i, make};

fn with_precision<T: LowerExp + UpperExp>(x: T) -> String {
    format!("{x:.0e} {x:.1E} {x:+.2e} {x:012.3e} {x:*^15.1e} {x:<12.4E}|{x:#9.0e} {x:.45e}")
}

fn in_full<T: LowerExp + UpperExp>(x: T) -> String {
    format!("{x:e} {x:E} {x:+e} {x:030e} {x:é>30e} {x:<+9E}|")
}

#[test]
fn integers_print_as_primitives_do() {
    let edges = i(128).values(50).into_iter().map(|x| i128::try_from(x).unwrap());
    for x in (-1100..1100).chain([9995, 99_950, 10i128.pow(19), 25 * 10i128.pow(30)]).chain(edges) {
        let expected = (in_full(x), with_precision(x));
        let wide = Int::<129>::new(x).unwrap();
        assert_eq!((in_full(wide), with_precision(wide)), expected);
        if let Some(narrow) = Int::<12>::new(x) {
            assert_eq!((in_full(narrow), with_precision(narrow)), expected);
        }
    }
    assert_eq!(with_precision(UInt::<64>::MAX), with_precision(u64::MAX));
    assert_eq!(in_full(Wrapping(int!(9; -120))), in_full(-120));
    assert_eq!(in_full(Saturating(int!(9; -120))), in_full(-120));
}

#[test]
fn wide_integers_keep_every_digit() {
    for x in i(1024).values(5) {
        let x: Int<1024> = make(&x);
        assert_eq!(big(format!("{x:e}").parse::<Decimal<Int<1024>, 0>>().unwrap().raw()), big(x));
    }
}

#[test]
fn binary_fractions_print_as_floats_do() {
    for raw in Int::<12>::range(..) {
        let (x, tiny) = (Fixed::<_, 6>::from_raw(raw), Fixed::<_, 90>::from_raw(raw));
        assert_eq!(in_full(x), in_full(x.to_f64()));
        assert_eq!(with_precision(x), with_precision(x.to_f64()));
        assert_eq!(with_precision(tiny), with_precision(tiny.to_f64()));
    }
}

#[test]
fn decimals_are_exact_and_round_ties_to_even() {
    type Wad = Decimal<Int<128>, 18>;
    assert_eq!(format!("{:e} {:.2e}", Wad::ZERO, Wad::ZERO), "0e0 0.00e0");
    assert_eq!(format!("{:e} {:E}", Wad::DELTA, fixed!(Wad; 19.90)), "1e-18 1.99E1");
    assert_eq!(format!("{:e}", Wad::MIN), "-1.70141183460469231731687303715884105728e20");
    let ties = fixed!(Wad; [0.0125, 0.0135, 0.995]).map(|x| format!("{x:.1e}"));
    assert_eq!(ties, ["1.2e-2", "1.4e-2", "1.0e0"]);
}
