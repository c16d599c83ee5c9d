//! Printing and parsing.

use num_bigint::BigInt;
use rand::RngExt;
use rand::rngs::SmallRng;
use widint::RoundMode::{self, *};
use widint::scaled::{Radix, Scale};
use widint::{Decimal, Fixed, Int, ParseError, ParseReason, Sign, UInt, Width, fixed};

use crate::common::rng;
use crate::common::rounding::MODES;
use crate::oracle::{Format, Fraction, Value, parts, power, scaled};

type Usdc = Decimal<UInt<64>, 6>;
type Q15 = Fixed<Int<16>, 15>;

/// `x` with that many places, rounded to even.
fn written(x: &Fraction, places: usize, like: Format) -> String {
    let digits = Format { radix: 10, places: places as u32, ..like }.round(x, HalfEven);
    let digits = format!("{:01$}", digits.magnitude(), places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let sign = if *x.numer() < BigInt::ZERO { "-" } else { "" };
    format!("{sign}{whole}{}{fraction}", if places > 0 { "." } else { "" })
}

/// The value of the text, if the grammar has it. The floats' grammar is ours, less underscores.
fn value_of(text: &str) -> Option<Fraction> {
    let stray = text
        .match_indices('_')
        .any(|(at, _)| !text[..at].trim_end_matches('_').ends_with(|c: char| c.is_ascii_digit()));
    let text = text.replace('_', "").to_lowercase();
    if stray || text.contains(['i', 'n']) || text.parse::<f64>().is_err() {
        return None;
    }
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    // No format here can tell exponents apart that are past these.
    let exponent =
        exponent.parse::<f64>().unwrap().clamp(-999.0, 999.0) as i32 - fraction.len() as i32;
    let digits: BigInt = format!("{whole}{fraction}").parse().unwrap();
    let scale = power(10, exponent.unsigned_abs());
    Some(if exponent < 0 { Fraction::new_raw(digits, scale) } else { (digits * scale).into() })
}

/// Mostly numbers near the format's values and ties, some of them damaged.
fn random_text(rng: &mut SmallRng, format: Format) -> String {
    const PIECES: [&str; 16] =
        ["0", "00", "1", "5", "9", "_", ".", "e", "E-", "e+1", "-", "+", ",", " ", "é", "x"];
    let halves = format.raw.random(rng) * 2 + rng.random_range(0..2);
    let places = rng.random_range(0..=2) * format.places as usize / 2 + rng.random_range(0..4);
    let mut text = written(&Fraction::new(halves, format.unit() * 2), places, format);
    if rng.random_ratio(1, 8) {
        text.clear();
    }
    for _ in 0..rng.random_range(0..4) {
        let at = text.floor_char_boundary(rng.random_range(0..=text.len() * 2));
        text.insert_str(at, PIECES[rng.random_range(0..PIECES.len())]);
    }
    text
}

type Parsed = Result<BigInt, ParseError>;

fn check(
    format: Format,
    show: &dyn Fn(&BigInt, Option<usize>) -> String,
    parse: &dyn Fn(&str, Option<RoundMode>) -> Parsed,
) {
    let places = format.places as usize;
    for raw in format.raws(9) {
        let (x, text) = (format.value(&raw), show(&raw, None));
        let full = written(&x, places, format);
        let shortest = full.trim_end_matches('0').trim_end_matches('.');
        assert_eq!(text, if format.radix == 2 && places > 0 { shortest } else { &full });
        assert_eq!(parse(&text, None), Ok(raw.clone()));
        for precision in [0, 1, places.saturating_sub(1), places, places + 2] {
            assert_eq!(show(&raw, Some(precision)), written(&x, precision, format));
        }
    }
    let (mut rng, mut outcomes) = (rng(format.raw.bits.into()), [0; 3]);
    for _ in 0..500 {
        let text = random_text(&mut rng, format);
        let Some(x) = value_of(&text) else {
            let error = parse(&text, None).expect_err(&text);
            assert!(
                parse(&text, Some(Floor)) == Err(error) && text.is_char_boundary(error.position())
            );
            outcomes[0] += 1;
            continue;
        };
        for mode in MODES {
            let expected = format.raw.checked(&format.round(&x, mode));
            assert_eq!(parse(&text, Some(mode)).ok(), expected, "{text} {format:?} {mode:?}");
        }
        let floor = format.raw.checked(&format.round(&x, Floor));
        let exact = floor.filter(|floor| *floor == format.round(&x, Ceil));
        outcomes[1 + usize::from(exact.is_some())] += 1;
        assert_eq!(parse(&text, None).ok(), exact, "{text} {format:?}");
    }
    assert!(outcomes.iter().all(|&count| count > 10), "{outcomes:?} {format:?}");
}

fn both_ways<S: Sign, W: Width, R: Radix, P: Scale>(_: Value<S, W, R, P>) {
    check(
        Format::of::<S, W, R, P>(),
        &|raw, precision| match (scaled::<S, W, R, P>(raw), precision) {
            (x, Some(precision)) => format!("{x:.precision$}"),
            (x, None) => x.to_string(),
        },
        &|text, mode| {
            let parsed =
                mode.map_or_else(|| text.parse(), |mode| Value::from_str_round(text, mode));
            parsed.map(|x: Value<S, W, R, P>| parts(x).1)
        },
    );
}

#[test]
fn binary() {
    for_formats! { both_ways:
        Fixed<Int<8>, 4>;
        Fixed<UInt<5>, 0>;
        Fixed<Int<4>, 30>;
        Fixed<UInt<64>, 32>;
        Fixed<Int<129>, 96>;
    }
}

#[test]
fn decimal() {
    for_formats! { both_ways:
        Decimal<Int<8>, 1>;
        Decimal<UInt<64>, 0>;
        Decimal<UInt<6>, 40>;
        Decimal<Int<64>, 9>;
        Decimal<UInt<64>, 19>;
        Decimal<Int<128>, 18>;
        Decimal<UInt<128>, 6>;
        Decimal<UInt<256>, 18>;
    }
}

#[test]
fn flags_work_as_for_floats() {
    macro_rules! same {
        ($($flags:literal)*) => {
            for x in fixed!(Fixed<Int<16>, 4>; [0, -0.0625, 2.5, -99.9375, 1000]) {
                $(assert_eq!(format!($flags, x), format!($flags, x.to_f64()));)*
            }
        };
    }
    same!("{}" "{:+}" "{:9}" "{:<9}" "{:é^+10.1}" "{:09.2}" "{:<+09}" "{:2.0}" "{:*<12.6}" "{:#.1?}");
    assert_eq!(format!("{0:?} {0:+} {0:9}", fixed!(Usdc; 1.5)), "1.500000 +1.500000  1.500000");
}

#[test]
fn every_group_of_four_digits_in_every_position() {
    for n in (0..10_000u64).map(|k| k * 1_0001_0001_0001) {
        let text = format!("{n}.{n:016}");
        assert_eq!(text.parse::<Decimal<UInt<128>, 16>>().unwrap().to_string(), text);
    }
}

#[test]
fn spellings() {
    let same = ["1.5", "+1.50", "15e-1", ".15E+1", "0_1.5_0", "0.0015e3", "150.e-2", "1.5e0_0"];
    assert_eq!(same.map(|text| text.parse::<Usdc>().unwrap().raw()), [1_500_000; 8]);
    assert_eq!("-0.5".parse::<Q15>().unwrap().to_string(), "-0.5");
    assert_eq!(["-0.0", "0e999999999"].map(str::parse::<Usdc>), [Ok(Usdc::ZERO); 2]);
    assert_eq!(Usdc::from_str_round("1e-99999999999999999999", Ceil), Ok(Usdc::DELTA));

    let almost = "0.4999999999999999999999";
    assert_eq!(Decimal::<UInt<8>, 0>::from_str_round(almost, HalfExpand).unwrap(), 0);
    assert_eq!(Fixed::<UInt<8>, 0>::from_str_round(almost, HalfExpand).unwrap(), 0);

    let zeros = "0".repeat(300_000);
    assert_eq!(format!("{zeros}.5{zeros}").parse::<Q15>().unwrap().raw(), 16384);
    assert_eq!(format!("1{zeros}e-300000").parse::<Usdc>().unwrap(), 1);
    assert_eq!(Q15::from_str_round(&format!("0.5{zeros}1"), Ceil).unwrap().raw(), 16385);
}

#[test]
fn errors_give_the_cause_and_the_position() {
    use ParseReason::*;
    let cases = [
        ("", NoDigits, 0),
        ("-.", NoDigits, 2),
        ("1e", NoDigits, 2),
        ("1,5", Comma, 1),
        ("1 000", Space, 1),
        (" 1", Space, 0),
        ("1.2.3", DecimalPoint, 3),
        ("1.0x5", InvalidDigit, 3),
        ("1.+5", InvalidDigit, 2),
        ("1.-5", InvalidDigit, 2),
        ("0x10", InvalidDigit, 1),
        ("_1", InvalidDigit, 0),
        ("1._5", InvalidDigit, 2),
        ("NaN", InvalidDigit, 0),
        ("1.0000001", TooManyPlaces, 8),
        ("1.00000000250", TooManyPlaces, 10),
        ("15e-7", TooManyPlaces, 1),
        ("-1", Negative, 0),
        ("+1e999999999", TooLarge, 1),
        ("18446744073709.551616", TooLarge, 0),
    ];
    for (text, reason, position) in cases {
        let error = text.parse::<Usdc>().unwrap_err();
        assert_eq!((error.reason(), error.position()), (reason, position), "{text}");
    }
    let messages = ["0.1", "-1.5", "0.99999", "0.5.5"]
        .map(|text| text.parse::<Q15>().unwrap_err().to_string());
    assert_eq!(
        messages,
        [
            "too many places at position 2: Fixed<Int<16>, 15> has only multiples of 2^-15",
            "the number at position 1 is out of range for Fixed<Int<16>, 15> (-1..=0.999969482421875)",
            "the number at position 0 is out of range for Fixed<Int<16>, 15> (-1..=0.999969482421875)",
            "unexpected decimal point at position 3",
        ]
    );
}
