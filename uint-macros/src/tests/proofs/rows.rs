//! Everyday expressions, each accepted at its own width and refused at one bit less.

use uint_core::expansion::fit::{Format, analyse};

use super::case::{MOST_STEPS, spelled};
use super::on_a_large_stack;
use crate::fit::program::Source;
use crate::fit::translate::{self, Methods};

const fn unsigned(bits: u32) -> Format {
    Format::integer(false, bits)
}

/// `n` is a `UInt<5>`, and every other variable has the type `variables`.
fn fits(text: &str, variables: Format, target: Format) -> bool {
    let program = translate::program(text.parse().unwrap(), Methods::OnArithmetic).unwrap();
    let formats = program.operands.iter().enumerate().map(|(own, operand)| match &operand.source {
        _ if operand.first != own => Format::REPEAT,
        Source::Plain(name, _) if name.to_string() == "n" => unsigned(5),
        _ => variables,
    });
    let mut formats: Vec<_> = formats.collect();
    analyse::<MOST_STEPS>(&spelled(&program.steps), &mut formats, Some(target), &mut []).is_ok()
}

#[track_caller]
fn needs(text: &str, variables: Format, bits: u32) {
    let verdicts = [bits, bits - 1].map(|bits| fits(text, variables, unsigned(bits)));
    assert_eq!(verdicts, [true, false], "{text} in {bits} bits");
}

#[test]
fn fixed_widths() {
    needs("(c * 31 + 127) / 255", unsigned(8), 5);
    needs("(a * alpha + b * (255 - alpha) + 127) / 255", unsigned(8), 8);
    needs("((-38 * r - 74 * g + 112 * b + 128) >> 8) + 128", unsigned(8), 8);
    needs("re * re + im * im", Format::integer(true, 16), 32);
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
    assert!(!fits(&crossed(7), unsigned(8), unsigned(8)));
}
