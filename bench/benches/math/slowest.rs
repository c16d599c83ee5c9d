//! The slowest input of each function against its median one, up to 32 bits.
//!
//! The candidates are random values, those with exact results, tiny ones, the ends, and the hardest to round.
//! The mode is `Floor`, in which every exact result lies on a boundary.

use std::hint::black_box;
use std::time::Instant;

use rand::RngExt;
use widint::RoundMode::Floor;
use widint::{Decimal, Fixed, Int};
use widint_bench::harness::{Contender, Table, rng};

/// Raw pairs that `tests/consumers/math/examples/hardest.rs` found, for 28 binary places.
const HARDEST: [[i32; 2]; 4] =
    [[507_568_106, 0], [401_345_896, 0], [216_279_790, 0], [719_464_795, 0]];

/// Raw pairs, where `unit` is the raw integer of 1.
fn candidates(unit: i64) -> Vec<[i32; 2]> {
    let parts = [
        (1, 32),
        (1, 5),
        (1, 4),
        (1, 2),
        (3, 4),
        (1, 1),
        (9, 4),
        (2, 1),
        (243, 32),
        (243, 1),
        (1000, 1),
    ];
    let exact = parts.map(|(above, below)| unit * above / below);
    let ends =
        [0, 1, 256, unit + 1, unit - 1, 5i64.pow(13), 3i64.pow(16), 3i64.pow(15), i32::MAX.into()];
    let all = exact.into_iter().chain(ends).flat_map(|raw| [raw, -raw]);
    let all: Vec<i32> = all.filter_map(|raw| raw.try_into().ok()).collect();
    all.iter().flat_map(|&x| all.iter().map(move |&y| [x, y])).chain(HARDEST).collect()
}

#[inline(always)]
fn row<O>(table: &Table, label: &str, unit: i64, work: impl Fn(i32, i32) -> O + Copy) {
    if !table.wants(label) {
        return;
    }
    let time = |pair: &[i32; 2]| {
        let turn = |_| {
            let start = Instant::now();
            for _ in 0..16 {
                let &[x, y] = black_box(pair);
                black_box(&work(x, y));
            }
            start.elapsed()
        };
        (0..4).map(turn).min()
    };
    let (mut rng, unit) = (rng(), unit as i32);
    let mut pairs: Vec<_> =
        (0..500).map(|_| [0; 2].map(|_| rng.random_range(1..2 * unit))).collect();
    pairs.sort_by_cached_key(time);
    let median = pairs[pairs.len() / 2];
    pairs.extend(candidates(unit.into()));
    let slowest = pairs.into_iter().max_by_key(time).unwrap();
    let contender = |name, pair: [i32; 2]| {
        Contender::each(name, vec![pair; 16], move |&[x, y]| work(x, y), |_| "")
    };
    table.row(label, Some(50.0), vec![contender("widint", slowest), contender("median", median)]);
}

pub fn rows(table: &Table) {
    macro_rules! of {
        ($name:literal, $T:ty: $($function:literal |$x:pat_param, $y:pat_param| $work:expr,)*) => {$(
            let unit = <$T>::ONE.raw().widen();
            row(table, concat!("slowest: ", $name, ", `", $function, "`"), unit, |x, y| {
                let [$x, $y] = [x, y].map(|raw| <$T>::from_raw(raw.into()));
                $work
            });
        )*};
        ($name:literal, $T:ty, $G:literal) => {
            of!($name, $T:
                "sin_cos" |x, _| x.sin_cos::<$G>(Floor),
                "sin_cos_turns" |x, _| x.sin_cos_turns::<$G>(Floor),
                "atan2" |x, y| y.atan2::<$G>(x, Floor),
                "atan2_turns" |x, y| y.atan2_turns::<$G>(x, Floor),
                "hypot" |x, y| x.hypot::<$G, _>(y, Floor),
                "ln" |x, _| x.ln::<$G>(Floor),
                "log10" |x, _| x.log10::<$G>(Floor),
                "exp" |x, _| x.exp::<$T>(Floor),
                "exp2" |x, _| x.exp2::<$T>(Floor),
                "pow" |x, y| x.pow::<$T>(y, Floor),
            );
        };
    }
    of!("Q16.16", Fixed<Int<32>, 16>, 16);
    of!("4 decimal places", Decimal<Int<32>, 4>, 4);
    of!("Q4.28", Fixed<Int<32>, 28>:
        "sin_cos to 15 places" |x, _| x.sin_cos::<15>(Floor),
        "sin_cos" |x, _| x.sin_cos::<30>(Floor),
        "ln" |x, _| x.ln::<25>(Floor),
        "exp" |x, _| x.exp::<Fixed<Int<32>, 26>>(Floor),
    );
}
