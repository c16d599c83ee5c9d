//! `fit!` and rounding, against hand-written primitives.

use widint::RoundMode::{Ceil, Floor, HalfCeil, HalfEven, HalfExpand};
use widint::{Int, UInt, exact, fit};
use widint_bench::harness::Table;
use widint_bench::slices::{bytes, slices};

fn pixels(table: &Table) {
    let blend = vec![
        bytes("widint", |a, b, alpha| fit!(u8; (a * alpha + b * (255 - alpha) + 127) / 255)),
        bytes("u16", |a, b, alpha| {
            let [a, b, alpha] = [a, b, alpha].map(u16::from);
            ((a * alpha + b * (255 - alpha) + 127) / 255) as u8
        }),
        bytes("u32", |a, b, alpha| {
            let [a, b, alpha] = [a, b, alpha].map(u32::from);
            ((a * alpha + b * (255 - alpha) + 127) / 255) as u8
        }),
        bytes("`exact!`", |a, b, alpha| {
            exact!((a * alpha + b * (255 - alpha) + 127) / 255).wrap::<u8>()
        })
        .shown_only(),
    ];
    table.row("fit: alpha blend over slices", Some(1.05), blend);

    let ycbcr = vec![
        bytes("widint", |r, g, b| -> [u8; 3] {
            [
                fit!(((66 * r + 129 * g + 25 * b + 128) >> 8) + 16),
                fit!(((-38 * r - 74 * g + 112 * b + 128) >> 8) + 128),
                fit!(((112 * r - 94 * g - 18 * b + 128) >> 8) + 128),
            ]
        }),
        bytes("16 bits", |r, g, b| {
            let y = (66 * u16::from(r) + 129 * u16::from(g) + 25 * u16::from(b) + 128) >> 8;
            let [r, g, b] = [r, g, b].map(i16::from);
            let cb = (-38 * r - 74 * g + 112 * b + 128) >> 8;
            let cr = (112 * r - 94 * g - 18 * b + 128) >> 8;
            [y as u8 + 16, (cb + 128) as u8, (cr + 128) as u8]
        }),
        bytes("i32", |r, g, b| {
            let [r, g, b] = [r, g, b].map(i32::from);
            [
                (((66 * r + 129 * g + 25 * b + 128) >> 8) + 16) as u8,
                (((-38 * r - 74 * g + 112 * b + 128) >> 8) + 128) as u8,
                (((112 * r - 94 * g - 18 * b + 128) >> 8) + 128) as u8,
            ]
        }),
    ];
    table.row("fit: RGB to YCbCr over slices", Some(1.05), ycbcr);

    let chroma = vec![
        bytes("widint", |r, g, b| fit!(u8; ((-38 * r - 74 * g + 112 * b + 128) >> 8) + 128)),
        bytes("i16", |r, g, b| {
            let [r, g, b] = [r, g, b].map(i16::from);
            (((-38 * r - 74 * g + 112 * b + 128) >> 8) + 128) as u8
        }),
    ];
    table.row("fit: RGB to a plane of Cb", Some(1.05), chroma);

    let sharpen = vec![
        bytes("widint", |a, b, c| fit!(u8; clamp(3 * b - a - c, 0, 255))),
        bytes("i16", |a, b, c| {
            (3 * i16::from(b) - i16::from(a) - i16::from(c)).clamp(0, 255) as u8
        }),
    ];
    table.row("fit: sharpen with `clamp`", Some(1.05), sharpen);

    let choose = vec![
        bytes("widint", |a, b, c| fit!(u8; if a + b > c { (a + b) / 3 } else { abs(a - c) })),
        bytes("u16", |a, b, c| {
            let sum = u16::from(a) + u16::from(b);
            if sum > c.into() { (sum / 3) as u8 } else { a.abs_diff(c) }
        }),
    ];
    table.row("fit: choose with `if`", Some(1.05), choose);
}

fn wide(table: &Table) {
    fn both<F, G>(table: &Table, label: &str, ours: F, plain: G)
    where
        F: Fn(UInt<256>, UInt<256>, UInt<256>) -> UInt<256> + Copy + 'static,
        G: Fn(UInt<256>, UInt<256>, UInt<256>) -> UInt<256> + Copy + 'static,
    {
        let rivals = vec![
            slices("widint", UInt::<256>::from_le_bytes, ours),
            slices("`exact!` and `wrap`", UInt::<256>::from_le_bytes, plain),
        ];
        table.row(label, Some(1.05), rivals);
    }
    both(
        table,
        "fit: 256-bit mean",
        |a, b, _| fit!((a + b + 1) >> 1),
        |a, b, _| exact!((a + b + 1) >> 1).wrap(),
    );
    both(
        table,
        "fit: 256-bit fee",
        |a, _, _| fit!(a * 997 / 1000),
        |a, _, _| exact!(a * 997 / 1000).wrap(),
    );
    both(
        table,
        "fit: 256-bit `a * b % m`",
        |a, b, m| fit!(a * b % m),
        |a, b, m| exact!(a * b % m).wrap(),
    );
}

/// One value rounded with a constant mode, and the same by hand. The value has 32 bits.
fn rounded(
    table: &Table,
    label: &str,
    ours: impl Fn(Int<32>, UInt<16>) -> i32 + Copy + 'static,
    by_hand: impl Fn(i32, i32) -> i32 + Copy + 'static,
) {
    let divisor = |bits: i32| bits as u16 | 1;
    let contenders = vec![
        slices("widint", |x: i32| x, move |x, y, _| ours(x.into(), divisor(y).into())),
        slices("by hand", |x: i32| x, move |x, y, _| by_hand(x, divisor(y).into())),
    ];
    table.row(label, Some(1.05), contenders);
}

/// The hand-written forms are right for every value, so none adds to `x` before it divides.
fn rounding(table: &Table) {
    rounded(
        table,
        "round: `shift_right_round`, `Ceil`",
        |x, _| x.shift_right_round::<8>(Ceil).widen(),
        |x, _| (x >> 8) + i32::from(x & 255 != 0),
    );
    rounded(
        table,
        "round: `shift_right_round`, `HalfCeil`",
        |x, _| x.shift_right_round::<8>(HalfCeil).widen(),
        |x, _| (x >> 8) + (x >> 7 & 1),
    );
    rounded(
        table,
        "round: `shift_right_round`, `HalfEven`",
        |x, _| x.shift_right_round::<8>(HalfEven).widen(),
        |x, _| (x >> 8) + (((x & 255) + 127 + (x >> 8 & 1)) >> 8),
    );
    rounded(
        table,
        "round: `shift_right_round`, `HalfExpand`",
        |x, _| x.shift_right_round::<8>(HalfExpand).widen(),
        |x, _| (x >> 8) + (((x & 255) + 128 + (x >> 31)) >> 8),
    );
    rounded(
        table,
        "round: `div_round`, `Floor`",
        |x, y| x.div_round(y, Floor).get(),
        |x, y| x / y + ((x % y) >> 31),
    );
    rounded(
        table,
        "round: `div_round`, `HalfExpand`",
        |x, y| x.div_round(y, HalfExpand).get(),
        |x, y| x / y + if 2 * (x % y).abs() >= y { x >> 31 | 1 } else { 0 },
    );
    rounded(
        table,
        "round: `div_round`, `HalfEven`",
        |x, y| x.div_round(y, HalfEven).get(),
        |x, y| x / y + if 2 * (x % y).abs() + ((x / y) & 1) > y { x >> 31 | 1 } else { 0 },
    );
    rounded(
        table,
        "round: `div_round` by 1000, `HalfEven`",
        |x, _| x.div_round(1000u16, HalfEven).get(),
        |x, _| {
            x / 1000 + if 2 * (x % 1000).abs() + ((x / 1000) & 1) > 1000 { x >> 31 | 1 } else { 0 }
        },
    );
}

fn main() {
    let table = &Table::start();
    pixels(table);
    wide(table);
    rounding(table);
}
