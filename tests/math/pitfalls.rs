//! Mistakes that similar libraries have shipped.

use widint::RoundMode::{Ceil, Floor, HalfEven, HalfExpand};
use widint::math::MathError::{Domain, Overflow};
use widint::{Decimal, Int, UInt, fixed};

type Wad = Decimal<Int<128>, 18>;

fn wad(text: &str) -> Wad {
    text.parse().unwrap()
}

#[test]
fn a_tiny_argument_in_a_directed_mode() {
    let tiny = Wad::DELTA;
    assert_eq!(tiny.sin::<18>(Floor), 0);
    assert_eq!(tiny.sin::<18>(Ceil), tiny);
    assert_eq!(tiny.cos::<18>(Ceil), 1);
    assert_eq!(tiny.cos::<18>(Floor), wad("0.999999999999999999"));
    assert_eq!(tiny.exp(Floor), Ok(wad("1.000000000000000001")));
    assert_eq!(tiny.exp(Ceil), Ok(wad("1.000000000000000002")));
    assert_eq!(wad("1.000000000000000001").ln::<18>(Floor).unwrap(), 0);
    assert_eq!(tiny.atan2::<18>(wad("1"), Floor), 0);
    assert_eq!(wad("1.000000000000000001").pow(tiny, Floor), Ok(wad("1")));
    assert_eq!(wad("0.999999999999999999").pow(tiny, Floor), Ok(wad("0.999999999999999999")));
}

#[test]
fn a_result_that_underflows() {
    assert_eq!(wad("-1000").exp(Ceil), Ok(Wad::DELTA));
    assert_eq!(Wad::MIN.exp(HalfExpand), Ok(Wad::ZERO));
    assert_eq!(Wad::MAX.pow(Wad::MIN, Ceil), Ok(Wad::DELTA));
    assert_eq!(wad("-0.5").pow(wad("1001"), Floor), Ok(wad("-0.000000000000000001")));
}

#[test]
fn a_huge_argument() {
    assert_eq!(Wad::MAX.exp::<Wad>(Floor), Err(Overflow));
    assert_eq!(Wad::MAX.pow::<Wad>(Wad::MAX, Floor), Err(Overflow));
    assert_eq!(fixed!(Wad; 1e20).sin::<18>(HalfEven), wad("-0.645251285265780844"));
}

#[test]
fn no_digit_is_lost_between_ln_and_exp() {
    assert_eq!(wad("2").pow(wad("3.2"), HalfEven), Ok(wad("9.189586839976280054")));
    let price: Decimal<UInt<256>, 18> = wad("1.0001").pow(887_272, HalfEven).unwrap();
    assert_eq!(price.to_string(), "340256786836388094050805785052946541066.751507546701582069");
}

#[test]
fn an_exact_result_is_not_taken_for_a_near_one() {
    for mode in [Floor, Ceil] {
        assert_eq!(wad("4").pow(wad("0.5"), mode), Ok(wad("2")));
        assert_eq!(wad("1.21").pow(wad("0.5"), mode), Ok(wad("1.1")));
        assert_eq!(wad("2.43").pow(wad("1"), mode), Ok(wad("2.43")));
        assert_eq!(wad("0.00243").pow(wad("0.4"), mode), Ok(wad("0.09")));
        assert_eq!(wad("-2").pow(wad("-3"), mode), Ok(wad("-0.125")));
        assert_eq!(Wad::ZERO.exp(mode), Ok(wad("1")));
        assert_eq!(wad("1000").log10::<18>(mode).unwrap(), 3);
        assert_eq!(wad("0.5").sin_turns::<18>(mode), 0);
    }
    let tie = |mode| wad("1.5").pow::<Decimal<UInt<8>, 1>>(2, mode).unwrap().to_string();
    assert_eq!([tie(HalfEven), tie(HalfExpand)], ["2.2", "2.3"]);
}

#[test]
fn each_argument_without_a_value_is_an_error() {
    assert_eq!(Wad::ZERO.ln::<18>(Floor), Err(Domain));
    assert_eq!(Wad::MIN.log10::<18>(Floor), Err(Domain));
    assert_eq!(wad("-8").pow::<Wad>(wad("0.2"), Floor), Err(Domain));
    assert_eq!(Wad::ZERO.pow::<Wad>(wad("-1"), Floor), Err(Domain));
    assert_eq!(Wad::ZERO.pow(Wad::ZERO, Floor), Ok(wad("1")));
    assert_eq!(wad("-1").pow::<Decimal<UInt<256>, 18>>(3, Floor), Err(Overflow));
    assert_eq!(Domain.to_string(), "argument outside the function's domain");
}

/// The results for the raw arguments around `seam` never fall.
fn rises_across<T: Ord>(seam: Wad, f: impl Fn(Wad) -> T) {
    let results = [-2, -1, 0, 1, 2].map(|by| f(Wad::from_raw((seam.raw() + by).strict())));
    assert!(results.is_sorted() && results[0] < results[4], "{seam}");
}

#[test]
fn no_seam_of_the_range_reduction_steps_the_wrong_way() {
    let (ln_2, pi) = (
        fixed!(Decimal<UInt<128>, 36>; 0.693147180559945309417232121458176568),
        fixed!(Decimal<UInt<128>, 36>; 3.141592653589793238462643383279502884),
    );
    for k in 0..46 * 64 {
        let seam = (ln_2 * k).div_round::<18, _>(64, HalfEven).strict();
        rises_across(seam, |x| x.exp::<Wad>(Floor).unwrap());
    }
    for k in -100..100 {
        rises_across((pi * k).div_round::<18, _>(256, HalfEven).strict(), |x| x.sin::<18>(Floor));
    }
    for k in 64..=256 {
        let seam = (wad("1") * k).div_round::<18, _>(128, HalfEven).strict();
        rises_across(seam, |x| x.ln::<18>(Floor).unwrap());
    }
}

#[test]
fn the_ends_of_a_signed_type() {
    assert_eq!(Wad::MIN.atan2::<18>(Wad::MIN, HalfEven), wad("-2.356194490192344929"));
    assert_eq!(wad("1").atan2::<18>(Wad::ZERO, HalfEven), wad("1.570796326794896619"));
    assert_eq!(Wad::ZERO.atan2::<18>(Wad::ZERO, Ceil), 0);
    let length = Wad::MIN.hypot::<18, _>(Wad::MIN, HalfEven);
    assert_eq!(length.to_string(), "240615969168004511545.033772477625056927");
}
