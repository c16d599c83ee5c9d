//! `rem_euclid`, and division by what may be zero.

use num_traits::Signed;
use widint::RoundMode::{Ceil, Floor};
use widint::scaled::{Radix, Scale};
use widint::{Decimal, Fixed, Int, Sign, UInt, Width, fixed, int, uint};

use crate::common::panic_of;
use crate::oracle::{Format, Value, parts, scaled};

fn remainders<S: Sign, W: Width, T: Sign, V: Width, R: Radix, P: Scale, Q: Scale>(
    _: Value<S, W, R, P>,
    _: Value<T, V, R, Q>,
) {
    let (left, right) = (Format::of::<S, W, R, P>(), Format::of::<T, V, R, Q>());
    for (a, b) in left.raws(6).iter().flat_map(|a| right.raws(6).into_iter().map(move |b| (a, b))) {
        let (x, y) = (scaled::<S, W, R, P>(a), scaled::<T, V, R, Q>(&b));
        if y.is_zero() {
            assert!(x.checked_div_round::<1, _>(y, Ceil).is_none());
            continue;
        }
        let (dividend, divisor) = (left.value(a), right.value(&b));
        let size = divisor.abs();
        let (format, raw) = parts(x.rem_euclid(y));
        assert_eq!(format.value(&raw), &dividend - (&dividend / &size).floor() * size, "{x} {y}");
        assert_eq!((format.raw.signed, format.places), (false, left.places.max(right.places)));

        let (format, raw) = parts(x.checked_div_round::<1, _>(y, Ceil).unwrap());
        assert_eq!(raw, format.round(&(dividend / divisor), Ceil), "{x} {y}");
    }
}

#[test]
fn remainders_and_checked_quotients_are_true() {
    for_formats! { remainders:
        Fixed<Int<4>, 2>, Fixed<UInt<3>, 0>;
        Fixed<UInt<4>, 1>, Fixed<Int<5>, 7>;
        Decimal<Int<4>, 3>, Decimal<Int<5>, 1>;
        Decimal<Int<64>, 2>, Decimal<Int<64>, 2>;
        Decimal<Int<129>, 18>, Decimal<UInt<65>, 20>;
    }
}

#[test]
fn the_divisor_may_be_an_integer() {
    const ANGLE: Fixed<UInt<7>, 4> = fixed!(Fixed<Int<16>, 4>; -1.25).rem_euclid(uint!(3; 4));
    assert_eq!(ANGLE.to_f64(), 2.75);
    assert!(ANGLE.checked_div_round::<2, _>(0u8, Floor).is_none());
    assert!(panic_of(|| ANGLE.rem_euclid(0u8)).contains("zero"));
}

#[test]
fn an_integer_s_checked_quotient_fails_only_for_zero() {
    const TOP: Option<Int<9>> = Int::<8>::MIN.checked_div_round(-1i8, Floor);
    assert_eq!(TOP, Some(int!(9; 128)));
    assert_eq!(int!(200; -7).checked_div_round(2u8, Floor), Some(int!(200; -4)));
    assert_eq!(int!(200; -7).checked_div_round(UInt::<300>::ZERO, Floor), None);
}

#[test]
fn one_is_in_the_narrowest_types_that_have_it() {
    assert_eq!(Fixed::<UInt<16>, 15>::ONE.raw(), 1 << 15);
    assert_eq!(Fixed::<Int<2>, 0>::ONE.raw(), 1);
    assert_eq!(Decimal::<Int<8>, 2>::ONE.raw(), 100);
    assert_eq!(Decimal::<UInt<133>, 40>::ONE.raw().to_string(), format!("1{:040}", 0));
}
