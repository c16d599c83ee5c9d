//! `at!` against unchecked indexing, formulas with fractions against hand-written integer code, and
//! what proofs cost in `cargo check`.

use std::hint::black_box;

use rand::RngExt;
use ruint::aliases::U256;
use widint::{Decimal, Fixed, Int, Ranged, UInt, at, fit, ranged};
use widint_bench::harness::{Contender, Table, rng};
use widint_bench::slices::{bytes, slices};

#[path = "proofs/checking.rs"]
mod checking;

/// Not a power of two, so that no mask keeps an index within it.
const BINS: usize = 200;
type Bin = ranged!(0..BINS);

/// Random bins, and a function that goes through them with a table.
fn over_bins(name: &'static str, work: fn(&[Bin], &mut [u32; BINS]) -> u32) -> Contender<'static> {
    let mut rng = rng();
    let bins: Vec<Bin> = (0..4096).map(|_| fit!(rng.random::<u32>() % const { BINS })).collect();
    let mut table: [u32; BINS] = std::array::from_fn(|_| rng.random());
    let answers = vec![work(&bins, &mut table).to_string(), format!("{table:?}")];
    Contender::batch(name, answers, bins.len(), move || {
        black_box(work(black_box(&bins), black_box(&mut table)));
    })
}

fn indexing(table: &Table) {
    let lookup = vec![
        over_bins("widint", |bins, table| bins.iter().fold(0, |sum, &bin| sum ^ at!(table[bin]))),
        over_bins("`get_unchecked`", |bins, table| {
            // SAFETY: a bin is below the length.
            bins.iter().fold(0, |sum, bin| sum ^ unsafe { table.get_unchecked(bin.get() as usize) })
        }),
        over_bins("`[]`", |bins, table| {
            bins.iter().fold(0, |sum, bin| sum ^ table[bin.get() as usize])
        })
        .shown_only(),
    ];
    table.row("at: table lookup", Some(1.05), lookup);

    let histogram = vec![
        over_bins("widint", |bins, counts| {
            bins.iter().for_each(|&bin| at!(counts[bin]) += 1);
            0
        }),
        over_bins("`get_unchecked`", |bins, counts| {
            // SAFETY: as above.
            bins.iter()
                .for_each(|bin| *unsafe { counts.get_unchecked_mut(bin.get() as usize) } += 1);
            0
        }),
    ];
    table.row("at: histogram", Some(1.05), histogram);
}

fn narrow_formulas(table: &Table) {
    type Q15 = Fixed<Int<16>, 15>;
    let interpolation = vec![
        slices(
            "widint",
            |x: i16| x,
            |a, b, t| {
                let [a, b] = [a, b].map(|x| Q15::from_raw(x.into()));
                let t = Fixed::<UInt<12>, 12>::from_raw(UInt::wrapping_from(t));
                fit!(Q15; a + (b - a) * t, HalfEven).raw().get()
            },
        ),
        slices(
            "i32",
            |x: i16| x,
            |a, b, t| {
                let [a, b, t] = [a, b, t & 0xFFF].map(i32::from);
                let exact = (a << 12) + (b - a) * t;
                ((exact + 0x7FF + (exact >> 12 & 1)) >> 12) as i16
            },
        ),
    ];
    table.row("formula: Q15 interpolation", Some(1.05), interpolation);

    let luma = vec![
        bytes("widint", |r, g, b| fit!(u8; 0.299 * r + 0.587 * g + 0.114 * b, HalfExpand)),
        bytes("u32", |r, g, b| {
            let [r, g, b] = [r, g, b].map(u32::from);
            ((299 * r + 587 * g + 114 * b + 500) / 1000) as u8
        }),
    ];
    table.row("formula: luma from decimal coefficients", Some(1.05), luma);

    let adc = vec![
        slices(
            "widint",
            |x: u16| UInt::<12>::wrapping_from(x),
            |adc, _, _| fit!(Decimal<UInt<12>, 3>; adc * 3.3 / 4095, HalfEven).raw().get(),
        ),
        slices(
            "u32",
            |x: u16| x & 0xFFF,
            |adc, _, _| ((u32::from(adc) * 3300 + 2047) / 4095) as u16,
        ),
        slices(
            "u32, reduced",
            |x: u16| x & 0xFFF,
            |adc, _, _| ((u32::from(adc) * 220 + 136) / 273) as u16,
        ),
    ];
    table.row("formula: ADC counts to volts", Some(1.05), adc);
}

/// The amounts have 240 bits, so that ruint's product does not overflow.
fn fee(table: &Table) {
    type Wad = Decimal<UInt<256>, 18>;
    let mut rng = rng();
    let inputs = [(); 256].map(|()| {
        let mut bytes: [u8; 32] = rng.random();
        bytes[30..].fill(0);
        (bytes, rng.random_range(0..=10_000u16))
    });
    let ours = inputs.map(|(bytes, points)| {
        (Wad::from_raw(UInt::from_le_bytes(bytes)), Ranged::new(points).unwrap())
    });
    let theirs = inputs.map(|(bytes, points)| (U256::from_le_bytes(bytes), U256::from(points)));
    let contenders = vec![
        Contender::each(
            "widint",
            ours.to_vec(),
            |(amount, points): &(Wad, ranged!(0..=10_000))| fit!(Wad; amount * points / 10_000, Ceil),
            Wad::raw,
        ),
        Contender::each(
            "ruint",
            theirs.to_vec(),
            |&(amount, points)| amount.checked_mul(points).unwrap().div_ceil(U256::from(10_000)),
            |fee| fee,
        ),
    ];
    table.row("formula: 256-bit fee", Some(0.7), contenders);
}

fn main() {
    let table = &Table::start();
    indexing(table);
    narrow_formulas(table);
    fee(table);
    checking::rows(table);
}
