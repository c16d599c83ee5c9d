//! `fixed!`, and fixed point in `const`.

use widint::RoundMode::{self, HalfEven};
use widint::{Decimal, Fixed, Int, UInt, exact, fixed, ty, uint};

type Q15 = Fixed<Int<16>, 15>;
type Wide = Decimal<UInt<256>, 30>;

#[test]
fn literals_are_exact() {
    assert_eq!(
        fixed!(Q15; [-0.375, +0.5, -1, 0., 2_5e-2,]).map(Q15::raw),
        [-12288, 16384, -32768, 0, 8192]
    );
    assert_eq!(fixed!(Decimal<UInt<128>, 30>; 0.1).raw(), 10u128.pow(29));
    assert_eq!(
        fixed!(Wide; 123456789012345678901234567890.123456789012345678901234567891).to_string(),
        "123456789012345678901234567890.123456789012345678901234567891"
    );
    static TABLE: &[Decimal<Int<16>, 4>] = &fixed!(_; [1.5e-3; 2]);
    assert_eq!([TABLE[0].raw(), TABLE[1].raw()], [15, 15]);
    assert_eq!(fixed!(Q15; []), [Q15::ZERO; 0]);
}

#[test]
#[deny(unused_imports)]
fn a_mode_may_be_imported_or_not() {
    use widint::RoundMode::Trunc;
    const UP: RoundMode = RoundMode::Ceil;
    let tenths = [
        fixed!(Q15; 0.1, Trunc),
        fixed!(Q15; 0.1, Floor),
        fixed!(Q15; 0.1, UP),
        fixed!(Q15; 0.1, RoundMode::Expand,),
    ];
    assert_eq!(tenths.map(Q15::raw), [3276, 3276, 3277, 3277]);
    assert_eq!(fixed!(Q15; 0.99999, Floor), Q15::MAX);
}

#[test]
fn from_macro_fragments() {
    macro_rules! negated {
        ($t:ty, $a:literal, $b:expr, $mode:ident) => {
            fixed!($t; [-$a, $b], $mode)
        };
    }
    assert_eq!(negated!(Q15, 0.5, -0.1, Ceil).map(Q15::raw), [-16384, -3276]);
}

#[test]
fn methods_agree_in_const() {
    macro_rules! agree {
        ($x:ident = $value:expr; $($e:expr;)*) => {$({
            let $x = std::hint::black_box($value);
            assert_eq!(const { let $x = $value; $e }, $e);
        })*};
    }
    agree! {
        x = fixed!(Wide; 2.675);
        x.round_to::<2>(HalfEven).narrow::<Decimal<UInt<9>, 2>>();
        (x.div_round::<4, _>(&x, HalfEven), x.sqrt::<9>(HalfEven), x.to_fixed::<3>(HalfEven));
        (x.to_f64(), Wide::from_float(x.to_f32(), HalfEven), Wide::from_integer(x.to_integer(HalfEven)));
        x.scale_up::<1>().widen::<Decimal<UInt<300>, 31>>();
    }
}

#[test]
fn exact_takes_an_integer_on_either_side() {
    const X: Q15 = fixed!(_; 0.25);
    const REST: Fixed<Int<18>, 15> = exact!(1 - X);
    const MIXED: ty!(-Q15 * 3 + 2 * Q15 * Q15 - UInt<4>) =
        exact!(-X * 3 + 2 * X * +&X - uint!(4; 1));
    const ORDER: [bool; 6] = [
        exact!(0 < X),
        exact!(X <= X),
        exact!(1 > &X),
        exact!(X >= REST),
        exact!(4 * X == 1),
        exact!(X != 0),
    ];
    assert_eq!((REST.to_f32(), MIXED.to_f32()), (0.75, -1.625));
    assert_eq!(ORDER, [true, true, true, false, true, true]);

    let (count, price) = (3u8, fixed!(Decimal<UInt<16>, 2>; 1.5));
    assert_is!(exact!(count * price), ty!(u8 * Decimal<UInt<16>, 2>), exact!(price + count));
    assert_is!(exact!(&count - &price), Decimal<Int<17>, 2>, price);
    assert_is!(exact!(count - price), ty!(UInt<8> - Decimal<UInt<16>, 2>), price);
}
