//! Decimal fixed point, against `rust_decimal`, `fixnum` and ruint. Each rounds a tie away from zero.

use std::fmt::{Display, Write};
use std::hint::black_box;

use fixnum::ops::RoundMode::Nearest;
use fixnum::ops::{RoundingDiv, RoundingMul};
use fixnum::typenum::{U9, U18};
use rand::RngExt;
use ruint::aliases::{U256, U512};
use rust_decimal::RoundingStrategy::MidpointAwayFromZero;
use widint::RoundMode::HalfExpand;
use widint::{Decimal, Int, UInt};
use widint_bench::harness::{Contender, Table, random, rng};

type Floating = rust_decimal::Decimal;

/// Pairs of prices and amounts as text, with all their places. Their products and quotients fit
/// every contender.
fn texts(places: usize) -> Vec<[String; 2]> {
    let mut rng = rng();
    let mut text = || {
        let (sign, digits) =
            (if rng.random_bool(0.25) { "-" } else { "" }, rng.random_range(1..=4));
        let whole = rng.random_range(1..10u64.pow(digits));
        format!("{sign}{whole}.{:0places$}", rng.random_range(0..10u64.pow(places as u32)))
    };
    (0..200).map(|_| [text(), text()]).collect()
}

/// The value, however many trailing zeros a library shows.
fn shown(value: impl Display) -> String {
    value.to_string().trim_end_matches('0').to_owned()
}

trait Number: std::str::FromStr<Err: std::fmt::Debug> + Display + Copy + 'static {}
impl<T: std::str::FromStr<Err: std::fmt::Debug> + Display + Copy + 'static> Number for T {}

fn arithmetic<T: Number>(
    name: &'static str,
    places: usize,
    work: impl Fn(T, T) -> T + 'static,
) -> Contender<'static> {
    let pairs = texts(places)
        .iter()
        .map(|pair| pair.each_ref().map(|text| text.parse().unwrap()))
        .collect();
    Contender::each(name, pairs, move |&[a, b]: &[T; 2]| work(a, b), shown)
}

fn parsing<T: Number>(name: &'static str, places: usize) -> Contender<'static> {
    Contender::each(name, texts(places), |[text, _]| text.parse::<T>().unwrap(), shown)
}

/// Prints into one string, so that the allocator is not timed.
fn printing<T: Number>(name: &'static str, places: usize) -> Contender<'static> {
    let values: Vec<T> = texts(places).iter().map(|[text, _]| text.parse().unwrap()).collect();
    let (answers, mut text) = (values.iter().map(shown).collect(), String::new());
    Contender::batch(name, answers, values.len(), move || {
        for value in &values {
            text.clear();
            write!(text, "{}", black_box(value)).unwrap();
            black_box(&text);
        }
    })
}

fn wide_product(table: &Table, label: &str, bits: usize) {
    type Wad = Decimal<UInt<256>, 18>;
    let mut rng = rng();
    let pairs: Vec<_> =
        (0..200).map(|_| [0; 2].map(|_| random(&mut rng, bits).to_string())).collect();
    let ours = pairs.iter().map(|pair| pair.each_ref().map(|x| Wad::from_raw(x.parse().unwrap())));
    let theirs = pairs.iter().map(|pair| pair.each_ref().map(|x| x.parse::<U256>().unwrap()));
    const WAD: U512 = U512::from_limbs([10u64.pow(18), 0, 0, 0, 0, 0, 0, 0]);
    table.row(
        label,
        Some(0.7),
        vec![
            Contender::each(
                "widint",
                ours.collect(),
                |&[a, b]| (a * b).round(HalfExpand).narrow::<Wad>().unwrap(),
                Wad::raw,
            ),
            Contender::each(
                "ruint",
                theirs.collect(),
                |&[a, b]| {
                    U256::from(
                        (a.widening_mul::<256, 4, 512, 8>(b) + const { WAD.wrapping_shr(1) }) / WAD,
                    )
                },
                |x| x,
            ),
        ],
    );
}

fn main() {
    let table = &Table::start();
    macro_rules! rows {
        ($n:literal in $P:ident, $places:literal as $Places:ident) => {{
            type Ours = Decimal<Int<$n>, $places>;
            type Fixnum = fixnum::FixedPoint<$P, $Places>;
            let round = |x: Floating| x.round_dp_with_strategy($places, MidpointAwayFromZero);
            let row = |work, contenders| {
                table.row(&format!("decimal {work}, {} bits", $n), Some(0.8), contenders)
            };
            row(
                "multiply and round",
                vec![
                    arithmetic("widint", $places, |a: Ours, b| {
                        (a * b).round(HalfExpand).narrow().unwrap()
                    }),
                    arithmetic("fixnum", $places, |a: Fixnum, b| a.rmul(b, Nearest).unwrap()),
                    arithmetic("rust_decimal", $places, move |a: Floating, b| round(a * b)),
                ],
            );
            row(
                "divide",
                vec![
                    arithmetic("widint", $places, |a: Ours, b| {
                        a.div_round::<$places, _>(b, HalfExpand).narrow().unwrap()
                    }),
                    arithmetic("fixnum", $places, |a: Fixnum, b| a.rdiv(b, Nearest).unwrap()),
                    arithmetic("rust_decimal", $places, move |a: Floating, b| round(a / b)),
                ],
            );
            row(
                "parse",
                vec![
                    parsing::<Ours>("widint", $places),
                    parsing::<Fixnum>("fixnum", $places),
                    parsing::<Floating>("rust_decimal", $places),
                ],
            );
            row(
                "print",
                vec![
                    printing::<Ours>("widint", $places),
                    printing::<Fixnum>("fixnum", $places),
                    printing::<Floating>("rust_decimal", $places),
                ],
            );
        }};
    }
    rows!(64 in i64, 9 as U9);
    rows!(128 in i128, 18 as U18);
    wide_product(table, "18-place multiply and round, 256 bits, large values", 156);
    wide_product(table, "18-place multiply and round, 256 bits, small values", 80);
}
