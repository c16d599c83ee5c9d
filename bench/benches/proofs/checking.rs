//! Crates of 1,000 different expressions, for `cargo check`.

use std::path::Path;

use widint_bench::compile::{Case, check, row};
use widint_bench::harness::Table;

/// A function's parameters, its result and its expression.
type Function = (String, String, String);

/// Integer arithmetic, with no range, condition or fraction.
fn plain(k: usize) -> Function {
    let (wide, small) = (format!("UInt<{}>", k % 200 + 1), k % 127);
    let (operand, result, expression) = match k % 5 {
        0 => ("u8", "UInt<8>", format!("(a * c + b * (255 - c) + {small}) / 255")),
        1 => ("u8", "UInt<8>", format!("((-38 * a - 74 * b + 112 * c + {k}) >> 8) + 128")),
        2 => (&*wide, &*wide, "(a + b + 1) >> 1".to_owned()),
        3 => (&*wide, &*wide, "a * b % c".to_owned()),
        _ => (&*wide, &*wide, format!("a * {k} / 1000")),
    };
    (format!("a: {operand}, b: {operand}, c: {operand}"), result.to_owned(), expression)
}

/// Each needs a range, a condition, a remainder or a method to be proved.
fn ranges(k: usize) -> Function {
    let (n, m) = (k % 100 + 8, k % 200 + 2);
    let (unsigned, signed, month) =
        (format!("UInt<{n}>"), format!("Int<{n}>"), format!("Ranged<UInt<8>, 1, {m}>"));
    match k % 5 {
        0 => (format!("m: {month}"), month, format!("m % {m} + 1")),
        1 => (
            format!("x: {unsigned}, y: {unsigned}"),
            unsigned,
            "if x > y { x - y } else { y - x }".into(),
        ),
        2 => {
            let digit = format!("if c >= {m} && c <= {} {{ c - {m} }} else {{ 0 }}", m + 9);
            ("c: u8".into(), "Ranged<UInt<4>, 0, 9>".into(), digit)
        }
        3 => (
            format!("a: {signed}, b: {signed}, t: UInt<12>"),
            signed,
            "a + ((b - a) * t >> 12)".into(),
        ),
        _ => (
            "days: i32".into(),
            "Ranged<UInt<3>, 0, 6>".into(),
            format!("(days + {k}).rem_euclid(7)"),
        ),
    }
}

fn fractions(k: usize) -> Function {
    let n = k % 100 + 8;
    let (sample, money) =
        (format!("Fixed<Int<{n}>, {}>", n - 1), format!("Decimal<Int<{}>, 2>", n + 20));
    match k % 5 {
        0 => (
            format!("a: {sample}, b: {sample}, t: Fixed<UInt<12>, 12>"),
            sample,
            "a + (b - a) * t, HalfEven".into(),
        ),
        1 => {
            let luma = format!("0.{} * r + 0.587 * g + 0.114 * b, HalfExpand", 100 + k % 199);
            ("r: u8, g: u8, b: u8".into(), "u8".into(), luma)
        }
        2 => (
            format!("x: {money}, p: Ranged<UInt<14>, 0, 10000>"),
            money,
            "x * p / 10_000, Ceil".into(),
        ),
        3 => (
            format!("x: UInt<{n}>"),
            format!("Decimal<UInt<{n}>, 3>"),
            "x * 3.3 / 4095, HalfEven".into(),
        ),
        _ => (
            format!("x: Fixed<Int<{n}>, 4>"),
            format!("Decimal<Int<{}>, 2>", n + 5),
            "(x - 32) * 5 / 9, HalfEven".into(),
        ),
    }
}

/// `body` is each function's, with `#` for its expression.
fn case(name: &'static str, function: fn(usize) -> Function, body: &str) -> Case {
    let functions = (0..1000).map(|k| {
        let (parameters, result, expression) = function(k);
        format!("pub fn f{k}({parameters}) -> {result} {{ {} }}\n", body.replace('#', &expression))
    });
    let widint = format!("widint.path = '{}/..'", Path::new(env!("CARGO_MANIFEST_DIR")).display());
    (
        name,
        true,
        widint,
        format!("#![allow(unused_variables)]\nuse widint::*;\n{}", functions.collect::<String>()),
    )
}

pub fn rows(table: &Table) {
    let fit = || case("fit", plain, "fit!(#)");
    for (label, cases) in [
        ("1,000 `fit!`s", [fit(), case("exact", plain, "exact!(#).wrap()")]),
        ("1,000 `fit!`s with ranges and conditions", [case("ranges", ranges, "fit!(#)"), fit()]),
        ("1,000 `fit!`s with fractions", [case("fractions", fractions, "fit!(#)"), fit()]),
    ] {
        row(table, &format!("compile: `cargo check` of {label}"), Some(2.0), &cases, check);
    }
}
