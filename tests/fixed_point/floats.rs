//! Floats in, by their exact value, and out, to the nearest.

use num_bigint::BigInt;
use num_traits::float::FloatCore;
use rand::RngExt;
use widint::RoundMode::{self, Floor};
use widint::scaled::{Radix, Scale};
use widint::{Decimal, Fixed, Int, Sign, UInt, Width};

use crate::common::rng;
use crate::common::rounding::MODES;
use crate::oracle::{Format, Fraction, Value, parts, power, scaled};

fn exact(float: f64) -> Fraction {
    let (significand, exponent, sign) = float.integer_decode();
    let scale = Fraction::from(power(2, exponent.unsigned_abs().into()));
    (if exponent < 0 { scale.recip() } else { scale }) * (BigInt::from(significand) * sign)
}

/// The checked and the saturating conversion of an `f64`, and the checked one of its `f32`.
type Read = (Option<BigInt>, BigInt, Option<BigInt>);

fn check(
    format: Format,
    write: &dyn Fn(&BigInt) -> (f32, f64),
    read: &dyn Fn(f64, RoundMode) -> Read,
) {
    let mut floats = vec![0.0, -0.0, 0.1, -2.5, 5e-324, -1e-310, 1e-40, 1e30, f64::MAX, f64::MIN];
    let mut raws = format.raws(7);
    // On and beside a tie between two floats.
    for tie in [24, 53].map(|digits| power(2, digits) + 1u8) {
        let raw = (tie * format.unit())
            << format.raw.bits.saturating_sub(format.unit().bits() as u32 + 56);
        raws.extend([&raw - 1, &raw + 0, raw + 1].into_iter().filter(|raw| format.raw.holds(raw)));
    }
    for raw in raws {
        // The standard library reads decimal text to the nearest float.
        let text = format!("{}e-{}", &raw * power(10 / format.radix, format.places), format.places);
        let (single, double) = write(&raw);
        assert_eq!((single, double), (text.parse().unwrap(), text.parse().unwrap()), "{text}");
        let half_step = 0.5 / f64::from(format.radix).powi(format.places as i32);
        floats.extend([double, double + half_step, (double + half_step).next_down()]);
    }
    let mut rng = rng(7);
    floats.extend((0..10).map(|_| f64::from_bits(rng.random())));
    for float in floats.into_iter().filter(|float| float.is_finite()) {
        let single = Some(float as f32).filter(|x| x.is_finite()).map(|x| exact(x.into()));
        let double = exact(float);
        for mode in MODES {
            let raw = format.round(&double, mode);
            let from_single =
                single.as_ref().and_then(|x| format.raw.checked(&format.round(x, mode)));
            let expected = (format.raw.checked(&raw), format.raw.clamp(&raw), from_single);
            assert_eq!(read(float, mode), expected, "{float:e} {format:?} {mode:?}");
        }
    }
    assert_eq!(read(f64::NAN, Floor), (None, BigInt::ZERO, None));
    assert_eq!(read(f64::INFINITY, Floor), (None, format.raw.max(), None));
    assert_eq!(read(f64::NEG_INFINITY, Floor), (None, format.raw.min(), None));
}

fn both_ways<S: Sign, W: Width, R: Radix, P: Scale>(_: Value<S, W, R, P>) {
    let raw = |x: Value<S, W, R, P>| parts(x).1;
    check(
        Format::of::<S, W, R, P>(),
        &|raw| (scaled::<S, W, R, P>(raw).to_f32(), scaled::<S, W, R, P>(raw).to_f64()),
        &|float, mode| {
            (
                Value::from_float(float, mode).map(raw),
                raw(Value::saturating_from_float(float, mode)),
                Value::from_float(float as f32, mode).map(raw),
            )
        },
    );
}

#[test]
fn binary() {
    for_formats! { both_ways:
        Fixed<Int<6>, 3>;
        Fixed<UInt<64>, 0>;
        Fixed<Int<128>, 64>;
        Fixed<UInt<128>, 64>;
        Fixed<UInt<30>, 160>;
        Fixed<Int<60>, 1100>;
        Fixed<UInt<1030>, 5>;
    }
}

#[test]
fn decimal() {
    for_formats! { both_ways:
        Decimal<UInt<6>, 1>;
        Decimal<Int<64>, 2>;
        Decimal<UInt<128>, 22>;
        Decimal<Int<200>, 23>;
        Decimal<Int<40>, 325>;
    }
}

#[test]
fn an_integer_counts_as_its_value() {
    type Cents = Decimal<Int<16>, 2>;
    assert_eq!(Cents::from_float(-3, Floor).unwrap(), -3);
    assert_eq!(Cents::saturating_from_float(u128::MAX, Floor), Cents::MAX);
}

#[test]
fn a_float_s_digits_are_those_of_the_text_that_it_came_from() {
    type Cents = Decimal<Int<64>, 2>;
    let (format, mut rng) = (parts(Cents::ZERO).0, rng(29));
    for _ in 0..300 {
        let (long, short) = (rng.random_range(-1 << 49..1i64 << 49), rng.random_range(0..999_999));
        let places = rng.random_range(0..20);
        let value = |digits: i64| Fraction::new(digits.into(), power(10, places));
        let double: f64 = format!("{long}e-{places}").parse().unwrap();
        let single: f32 = format!("{short}e-{places}").parse().unwrap();
        for mode in MODES {
            let found = Cents::from_float_digits(double, mode).unwrap();
            assert_eq!(parts(found).1, format.round(&value(long), mode), "{double} {mode:?}");
            let found = Cents::from_float_digits(single, mode).unwrap();
            assert_eq!(parts(found).1, format.round(&value(short), mode), "{single} {mode:?}");
        }
    }
}

#[test]
fn a_float_s_digits_at_the_ends() {
    type Small = Decimal<UInt<8>, 2>;
    let read = |float: f64, mode| Small::from_float_digits(float, mode).map(|x| x.raw().get());
    assert_eq!([2.55, -0.0, 5e-324].map(|x| read(x, RoundMode::Ceil)), [255, 0, 1].map(Some));
    assert_eq!(read(-f64::MIN_POSITIVE, RoundMode::Ceil), Some(0));
    for float in [2.56, -0.001, f64::NAN, f64::INFINITY, f64::MIN] {
        assert_eq!(read(float, Floor), None, "{float}");
    }
    assert_eq!(Small::from_float_digits(2u8, Floor).unwrap(), 2);
    let large = Decimal::<UInt<80>, 0>::from_float_digits(7e23, Floor).unwrap();
    assert_eq!(large.raw(), 7 * 10u128.pow(23));
    assert_eq!(Fixed::<Int<8>, 4>::from_float_digits(-0.3f32, Floor).unwrap().raw(), -5);
}
