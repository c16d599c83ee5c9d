//! Everyday expressions, each accepted for its own type and refused for one that is just too small.

use super::on_a_large_stack;
use super::oracle::types::Type;
use super::site::Site;

const fn unsigned(bits: u32) -> Type {
    Type::integer(false, bits)
}

const fn signed(bits: u32) -> Type {
    Type::integer(true, bits)
}

const fn ranged(lo: i128, hi: i128) -> Type {
    Type { range: Some((lo, hi)), ..signed(32) }
}

const fn fixed(raw: Type, places: u32) -> Type {
    Type { radix: 2, places, ..raw }
}

const fn decimal(raw: Type, places: u32) -> Type {
    Type { radix: 10, places, ..raw }
}

const U8: Type = unsigned(8);
const Q15: Type = fixed(signed(16), 15);
const USD: Type = decimal(signed(64), 2);

/// A variable has the type beside its name, or else the last one.
fn fits(text: &str, types: &[(&str, Type)], target: Type) -> bool {
    let operand = |_, name: &str| {
        (0, types.iter().find(|known| known.0 == name).unwrap_or(&types[types.len() - 1]).1)
    };
    Site::new(text, operand, &target).is_ok_and(|site| site.accepts(&target))
}

/// The expression fits the target, and no longer with a bit less or with either end moved in.
#[track_caller]
fn just_fits(text: &str, types: &[(&str, Type)], target: Type) {
    assert!(fits(text, types, target), "{text} in {target}");
    let smaller = match target.range {
        Some((lo, hi)) => {
            [(lo + 1, hi), (lo, hi - 1)].map(|ends| Type { range: Some(ends), ..target }).to_vec()
        }
        None => vec![Type { bits: target.bits - 1, ..target }],
    };
    smaller
        .into_iter()
        .for_each(|target| assert!(!fits(text, types, target), "{text} in {target}"));
}

/// The same, and the expression no longer fits after one edit.
#[track_caller]
fn row(text: &str, types: &[(&str, Type)], target: Type, [from, to]: [&str; 2]) {
    just_fits(text, types, target);
    let twin = text.replacen(from, to, 1);
    assert!(Site::new(&twin, |_, _| (0, U8), &target).is_ok(), "{twin} is refused for its form");
    assert!(!fits(&twin, types, target), "{twin} in {target}");
}

/// `n` is a `UInt<5>`, and every other variable has the type `variables`.
#[track_caller]
fn needs(text: &str, variables: Type, bits: u32) {
    just_fits(text, &[("n", unsigned(5)), ("", variables)], unsigned(bits));
}

#[test]
fn ranges_and_conditions() {
    let bytes = &[("", U8)];
    row("m % 12 + 1", &[("m", ranged(1, 12))], ranged(1, 12), ["12", "13"]);
    row("x / n", &[("n", ranged(1, 100)), ("x", unsigned(32))], unsigned(32), ["x", "(x + 1)"]);
    let march = "if m < 10 { m + 3 } else { m - 9 }";
    row(march, &[("m", ranged(0, 11))], ranged(1, 12), ["<", "<="]);
    row(march, &[("m", ranged(0, 11))], ranged(1, 12), ["10", "9"]);
    row("if x == 255 { 0 } else { x + 1 }", bytes, U8, ["255", "254"]);
    for edit in [["48", "47"], ["57", "58"], ["&&", "||"]] {
        row("if c >= 48 && c <= 57 { c - 48 } else { 0 }", bytes, ranged(0, 9), edit);
    }
    row("if !(c < 48 || c > 57) { c - 48 } else { 0 }", bytes, ranged(0, 9), ["57", "58"]);
    row("if x > y { x - y } else { y - x }", bytes, U8, ["y - x", "y - x - 1"]);
    row("if x > y { x - y - 1 } else { y - x }", bytes, U8, [">", ">="]);
}

#[test]
fn min_and_max_order_a_difference() {
    let bytes = &[("", U8)];
    row("b - min(p, b)", bytes, U8, ["min", "max"]);
    row("b - min(b, p)", bytes, U8, ["(b", "(q"]);
    row("max(p, b) - b", bytes, U8, ["max", "min"]);
    row("max(a, b) - min(a, b)", bytes, U8, ["min(a, b)", "min(c, d)"]);
    row("b - clamp(p - i, 0, b)", bytes, U8, ["0, b", "b, 255"]);
    row("min(p, b) - b", bytes, ranged(-255, 0), ["min", "max"]);
    row("a + b - min(p, min(q, b + a))", bytes, unsigned(9), ["min(q", "max(q"]);
    row(
        "b - min(p, b)",
        &[("", decimal(unsigned(48), 2))],
        decimal(unsigned(48), 2),
        ["min", "max"],
    );
    assert!(!fits("next() - min(p, next())", bytes, U8));
}

#[test]
fn a_divisor_that_may_be_zero_keeps_its_factor() {
    let hundredths = |raw| [("x", ranged(0, 1200)), ("d", decimal(raw, 2))];
    just_fits("x / 1200 / d, Ceil", &hundredths(unsigned(8)), ranged(0, 100));
    just_fits("x / 1200 / d, Ceil", &hundredths(signed(8)), ranged(-100, 100));
}

#[test]
fn remainders_and_methods() {
    let bytes = &[("", U8)];
    row("x - x / 8", bytes, U8, ["x / 8", "(x + 8) / 8"]);
    row("y + ((x - y) >> 3)", bytes, U8, ["x - y", "x - y - 1"]);
    let ends = &[("t", unsigned(12)), ("", signed(16))];
    row("a + ((b - a) * t >> 12)", ends, signed(16), ["12", "11"]);
    row("(days + 4).rem_euclid(7)", &[("", signed(32))], ranged(0, 6), ["7", "8"]);
    row("(days + 4).div_euclid(7)", &[("", ranged(-11, 9))], ranged(-1, 1), ["4", "3"]);
    row(
        "(re * re + im * im).isqrt()",
        &[("", signed(16))],
        unsigned(16),
        ["re * re", "3 * re * re"],
    );
    row("(x + 0).ilog2()", bytes, ranged(0, 7), ["0", "1"]);
    row("x * 1e18", &[("", unsigned(64))], unsigned(124), ["1e18", "2e18"]);
}

#[test]
fn formulas() {
    let ends = &[("t", fixed(unsigned(12), 12)), ("", Q15)];
    row("a + (b - a) * t, HalfEven", ends, Q15, ["* t", "* t * 1.0003"]);
    row("0.299 * r + 0.587 * g + 0.114 * b, HalfExpand", &[("", U8)], U8, ["0.114", "0.116"]);
    let fee = &[("amount", USD), ("bps", ranged(0, 10_000))];
    row("amount * bps / 10_000, Ceil", fee, USD, ["10_000", "9_999"]);
    let volts = decimal(unsigned(12), 3);
    row("adc * 3.3 / 4095, HalfEven", &[("", unsigned(12))], volts, ["3.3", "4.096"]);
    let (fahrenheit, celsius) = (fixed(signed(16), 4), decimal(signed(18), 2));
    row("(f - 32) * 5 / 9, HalfEven", &[("", fahrenheit)], celsius, ["5", "6"]);
    let share = &[("total", USD), ("n", ranged(1, 1000))];
    row("total / n, Floor", share, USD, ["total", "(total + 0.01)"]);
    let most = "0.999969482421875";
    row(&format!("clamp(x * g, -1, {most}), HalfEven"), &[("", Q15)], Q15, [most, "1"]);
    row("1 - x * x", &[("", Q15)], fixed(unsigned(31), 30), ["1", "2"]);
    assert!(!fits("1 - x * x", &[("", Q15)], fixed(unsigned(31), 29)));
}

#[test]
fn a_condition_narrows_only_what_it_compares() {
    for text in [
        "if a < 10 || b < 10 { a } else { 0 }",
        "if a >= 10 && b >= 10 { 0 } else { a }",
        "if next() < 10 { next() } else { 0 }",
        "if a < 10 { min(change(&mut a), 0) + a } else { 0 }",
        "if a < 10 && change(&mut a) > 0 { a } else { 0 }",
        "(if a < 10 { 0 } else { 0 }) + a",
    ] {
        just_fits(text, &[("", U8)], ranged(0, 255));
    }
}

#[test]
fn a_branch_that_cannot_be_taken_upsets_nothing() {
    for text in [
        "if x > 255 { x + 1000 } else { x }",
        "if x < 0 { 1 << (x - 1) } else { x }",
        "if x <= 255 { x } else { -1 / (x - x) }",
        "if x < 5 && x > 5 { if x > 7 { -1 } else { -2 } } else { x }",
    ] {
        just_fits(text, &[("", U8)], ranged(0, 255));
    }
}

#[test]
fn a_remainder_has_the_sign_of_its_division() {
    just_fits("x - x / 8 * 8", &[("", signed(8))], ranged(-7, 7));
    just_fits("x - x / 8 * 8", &[("", U8)], ranged(0, 7));
    just_fits("x - (x >> 3) * 8", &[("", signed(8))], ranged(0, 7));
    just_fits("x - (+x).div_euclid(-8) * -8", &[("", signed(8))], ranged(0, 7));
}

#[test]
fn rounding_can_carry_out_of_the_top() {
    let verdicts = ["HalfEven", "Ceil", "mode", "Floor", "Trunc", "Odd"]
        .map(|mode| fits(&format!("x, {mode}"), &[("", fixed(signed(32), 31))], Q15));
    assert_eq!(verdicts, [false, false, false, true, true, true]);
}

#[test]
fn a_range_bounds_the_value_and_not_the_raw_integer() {
    let percent = Type { range: Some((0, 100)), ..decimal(unsigned(16), 2) };
    just_fits("x * 100, Floor", &[("", percent)], ranged(0, 10_000));
    row("x + 0.00", &[("", ranged(0, 100))], percent, ["0.00", "0.01"]);
}

#[test]
fn fixed_widths() {
    needs("(c * 31 + 127) / 255", unsigned(8), 5);
    needs("(a * alpha + b * (255 - alpha) + 127) / 255", unsigned(8), 8);
    needs("((-38 * r - 74 * g + 112 * b + 128) >> 8) + 128", unsigned(8), 8);
    needs("re * re + im * im", signed(16), 32);
    needs("((x >>> 4) - 8) * ((x >>> 4) - 8)", signed(8), 7);
    needs("x / 10", unsigned(12), 9);
    needs("x | 0x10", unsigned(12), 12);
    needs("x & ~7", unsigned(12), 12);
    needs("min(x + 1, 4095)", unsigned(12), 12);
    needs("reg | (1 << n)", unsigned(32), 32);
    needs("amount * 997 / 1000", unsigned(256), 256);
    needs("(1 << 255) - 19", unsigned(1), 255);
}

#[test]
fn every_width() {
    on_a_large_stack(|| {
        for bits in (2..=260).chain([2047, 2048, 2049, 3000]) {
            needs("(a + b + 1) >> 1", unsigned(bits), bits);
            needs("a * b % m", unsigned(bits), bits);
        }
    });
}

/// Each weight is repeated. Free of each other, its two readings would double the bound.
#[test]
fn six_variables_can_be_held_at_once() {
    let nested = |count| {
        (0..count)
            .fold("a".to_owned(), |inner, k| format!("(({inner}) * w{k} + b{k} * (1 - w{k}))"))
    };
    needs(&nested(6), unsigned(1), 1);
    let crossed = |count| {
        let side = |sign| (0..count).map(|k| format!(" {sign} w{k}")).collect::<String>();
        format!("a + (0 {}) + (0 {})", side('+'), side('-'))
    };
    needs(&crossed(6), unsigned(8), 8);
    assert!(!fits(&crossed(7), &[("", unsigned(8))], unsigned(8)));
}
