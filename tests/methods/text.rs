//! Printing and parsing, against `num-bigint`.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Write;

use num_bigint::BigInt;
use rand::RngExt;
use widint::{Int, Integer, ParseReason, Sign, UInt, Width};

use crate::common::{Type, big, make, panic_of, rng, u};

fn round_trip<S: Sign, W: Width>() {
    let ty = Type::of::<S, W>();
    let tens = (1..700).step_by(3).map(|k| BigInt::from(10).pow(k)).flat_map(|x| [&x - 1, x]);
    for x in tens.filter(|x| ty.holds(x)) {
        assert_eq!(make::<S, W>(&x).to_string(), x.to_string());
        assert_eq!(x.to_string().parse::<Integer<S, W>>().map(big), Ok(x));
    }
    for x in &ty.values(12) {
        let (a, pattern) = (make::<S, W>(x), u(ty.bits).wrap(x));
        assert_eq!(format!("{a} {a:?} {a:+0700} {a:*^90}"), format!("{x} {x} {x:+0700} {x:*^90}"));
        let p = &pattern;
        assert_eq!(
            format!("{a:b} {a:#o} {a:#070x} {a:>60X} {a:x?}"),
            format!("{p:b} {p:#o} {p:#070x} {p:>60X} {p:x}")
        );
        for text in [
            format!("{a}"),
            format!("{a:+0700}"),
            format!("{a:#b}"),
            format!("{a:#o}"),
            format!("{a:#X}"),
        ] {
            assert_eq!(text.parse(), Ok(a), "{text}");
        }
        for radix in [2, 3, 7, 10, 16, 36] {
            assert_eq!(a.display_radix(radix).to_string(), x.to_str_radix(radix));
            assert_eq!(
                Integer::from_str_radix(&x.to_str_radix(radix).to_uppercase(), radix),
                Ok(a)
            );
        }
    }
    let reason = |x: BigInt| x.to_string().parse::<Integer<S, W>>().unwrap_err().reason();
    assert_eq!(reason(ty.max() + 1), ParseReason::TooLarge);
    assert_eq!(reason(ty.max() * 1_000_000_007 + 1_000_000_007), ParseReason::TooLarge);
    assert_eq!(
        reason(ty.min() - 1),
        if ty.signed { ParseReason::TooSmall } else { ParseReason::Negative }
    );
}

#[test]
fn printing_and_parsing_agree_with_the_oracle() {
    for_types!(round_trip);
    for_types!(round_trip: 256 320 1024 5003);
}

#[test]
fn decimal_text_of_every_length_with_a_fault_in_every_place() {
    fn check<S: Sign, W: Width>() {
        let ty = Type::of::<S, W>();
        for len in 1..100 {
            for digits in ["9".repeat(len), format!("{:0>len$}", 7)] {
                let expected = ty.checked(&digits.parse().unwrap());
                assert_eq!(digits.parse::<Integer<S, W>>().ok().map(big), expected, "{digits}");
            }
            for at in 0..len {
                let text = format!("{}:{}", "0".repeat(at), "0".repeat(len - at - 1));
                assert_eq!(text.parse::<Integer<S, W>>().unwrap_err().position(), at, "{text}");
            }
        }
    }
    for_types!(check: 24 25 65 128 192 256 257);
}

#[test]
fn parsing_takes_what_people_type() {
    let cases = [
        ("+5", 5),
        ("0XFF", 255),
        ("1_000", 1000),
        ("000000000000000000000000042", 42),
        ("0b1_01", 5),
        ("0O17", 15),
        ("0x_a_", 10),
        ("-0x800", -2048),
        ("0x800", -2048),
        ("0xfFf", -1),
        ("-0", 0),
    ];
    for (text, value) in cases {
        assert_eq!(text.parse::<Int<12>>().unwrap(), value, "{text}");
    }
}

#[test]
fn an_error_names_the_cause_and_the_position() {
    let cases = [
        ("", "no digits at position 0"),
        ("-", "no digits at position 1"),
        ("0x", "no digits at position 2"),
        ("+0x_", "no digits at position 3"),
        ("_", "no digits at position 0"),
        ("_1", "invalid digit '_' for base 10 at position 0"),
        (" 1", "unexpected white space at position 0"),
        ("1\u{a0}000", "unexpected white space at position 1"),
        ("12\n", "unexpected white space at position 2"),
        ("1.5", "unexpected decimal point at position 1: expected a whole number"),
        ("1,000", "unexpected comma at position 1"),
        ("0b102", "invalid digit '2' for base 2 at position 4"),
        ("00000000000000001€", "invalid digit '€' for base 10 at position 17"),
        ("2048", "the number at position 0 is out of range for Int<12> (-2048..=2047)"),
        ("-0x801", "the number at position 3 is out of range for Int<12> (-2048..=2047)"),
        ("0x1000", "the number at position 2 is out of range for Int<12> (-2048..=2047)"),
    ];
    for (text, message) in cases {
        let error: &dyn core::error::Error = &text.parse::<Int<12>>().unwrap_err();
        assert_eq!(error.to_string(), message, "{text:?}");
    }
    let error = "-1".parse::<UInt<4>>().unwrap_err();
    assert_eq!(error.to_string(), "minus sign at position 0, but UInt<4> (0..=15) is unsigned");
    assert!(panic_of(|| UInt::<4>::from_str_radix("1", 37)).contains("from 2 to 36"));
    assert!(panic_of(|| UInt::<4>::MAX.display_radix(1)).contains("from 2 to 36"));
}

/// The grammar of a literal, written the slow way.
fn reference(ty: Type, text: &str) -> Option<BigInt> {
    let text = text.to_ascii_lowercase();
    let negative = text.starts_with('-');
    let body = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let prefixed = [("0x", 16), ("0o", 8), ("0b", 2)]
        .into_iter()
        .find_map(|(p, radix)| Some((body.strip_prefix(p)?, radix)));
    let (digits, radix) = prefixed.unwrap_or((body, 10));
    if (negative && !ty.signed)
        || (radix == 10 && digits.starts_with('_'))
        || digits.contains(['+', '-'])
    {
        return None;
    }
    let magnitude = BigInt::parse_bytes(digits.replace('_', "").as_bytes(), radix)?;
    match (negative, radix) {
        (true, _) => ty.checked(&-magnitude),
        (false, 10) => ty.checked(&magnitude),
        (false, _) => u(ty.bits).checked(&magnitude).map(|bits| ty.wrap(&bits)),
    }
}

fn arbitrary_text<S: Sign, W: Width>() {
    let pieces = [
        "0", "1", "9", "f", "12345678", "99999999", "00000000", "_", "+", "-", "0x", "0B", "0o",
        " ", ".", ":", "/", "é", "\0", "𝟗",
    ];
    let (ty, mut rng, mut accepted) = (Type::of::<S, W>(), rng(11), 0);
    for _ in 0..4000 {
        let variety = rng.random_range(2..=pieces.len());
        let mut text: String =
            (0..rng.random_range(0..12)).map(|_| pieces[rng.random_range(0..variety)]).collect();
        text.insert_str(0, ["", "", "-", "0x"][rng.random_range(0..4)]);
        if rng.random_bool(0.1) {
            text += &String::from_utf8_lossy(&rng.random::<[u8; 9]>());
        }
        let result = text.parse::<Integer<S, W>>();
        assert_eq!(result.ok().map(big), reference(ty, &text), "{ty:?} {text:?}");
        assert!(result.err().is_none_or(|error| text.is_char_boundary(error.position())));
        accepted += usize::from(result.is_ok());
        let radix = rng.random_range(2..=36);
        if let Ok(value) = Integer::<S, W>::from_str_radix(&text, radix) {
            assert_eq!(Some(big(value)), BigInt::parse_bytes(text.as_bytes(), radix));
        }
    }
    assert!(accepted > 50);
}

#[test]
fn arbitrary_text_gives_the_right_value_or_an_error() {
    for_types!(arbitrary_text: 3 8 60 64 128 129);
}

struct Counting;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

// SAFETY: every call goes on to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn ten_million_digits_and_wide_arithmetic_allocate_nothing() {
    let (nines, zeros) = ("9".repeat(10_000_000), "0".repeat(10_000_000) + "7");
    let mut out = String::with_capacity(100_000);
    let before = ALLOCATIONS.get();
    assert_eq!(nines.parse::<UInt<4096>>().unwrap_err().reason(), ParseReason::TooLarge);
    assert_eq!(zeros.parse::<UInt<4096>>().unwrap(), 7);
    let x = Int::<4096>::MIN * UInt::<4096>::MAX / UInt::<2048>::MAX;
    write!(out, "{x:+9} {x:#b} {}", x.display_radix(7)).unwrap();
    assert_eq!(ALLOCATIONS.get(), before);
}
