//! Q15 against idsp, and 32 to 128 bits against `fixed_analytics`.

use std::f64::consts::TAU;

use fixed::types::{I16F16, I32F32, I64F64};
use rand::RngExt;
use widint::RoundMode::HalfEven;
use widint::{Fixed, Int};
use widint_bench::harness::{Contender, Table, rng};

use crate::shared::{contender, parsed, row, texts};

/// Enough that the branch predictor cannot learn them all, and few enough to keep a peer's turn short.
const INPUTS: usize = 2000;

pub fn q15(table: &Table) {
    type Q15 = Fixed<Int<16>, 15>;
    type Phase = Fixed<Int<32>, 32>;
    let mut rng = rng();
    let q31 = |x: i32| f64::from(x) / 2f64.powi(31);

    let phases: Vec<i32> = (0..INPUTS).map(|_| rng.random()).collect();
    let ours = |&phase: &i32| Phase::from_raw(phase.into()).sin_cos_turns::<15>(HalfEven);
    let radians = phases.iter().map(|&phase| q31(phase) * TAU / 2.0).collect();
    let all = vec![
        Contender::each("widint", phases.clone(), ours, |(s, c)| (s.value() + c).to_f64()),
        Contender::each("idsp", phases, |&phase| idsp::cossin(phase), |(c, s)| q31(s) + q31(c)),
        Contender::each("f64", radians, |x: &f64| x.sin_cos(), |(s, c)| s + c).shown_only(),
    ];
    row(table, "Q15 `sin_cos_turns`", 1.5, 1e-4, all);

    let points: Vec<[i16; 2]> = (0..INPUTS).map(|_| [rng.random(), rng.random()]).collect();
    let ours = |&[y, x]: &[i16; 2]| {
        Q15::from_raw(y.into()).atan2_turns::<15>(Q15::from_raw(x.into()), HalfEven)
    };
    let theirs = |&[y, x]: &[i16; 2]| idsp::atan2(i32::from(y) << 16, i32::from(x) << 16);
    let floats = points.iter().map(|point| point.map(f64::from)).collect();
    let all = vec![
        Contender::each("widint", points.clone(), ours, |angle| angle.to_f64()),
        Contender::each("idsp", points, theirs, |angle| q31(angle) / 2.0),
        Contender::each("f64", floats, |&[y, x]: &[f64; 2]| y.atan2(x), |a| a / TAU).shown_only(),
    ];
    row(table, "Q15 `atan2_turns`", 2.0, 1e-4, all);
}

/// The work of `fixed_analytics`, by the name of ours.
macro_rules! analytics {
    (sin_cos) => {
        |_, y| crate::shared::Both(fixed_analytics::sin_cos(y))
    };
    (sin_cos_turns) => {
        |_, y| crate::shared::Both(fixed_analytics::sin_cos_turns(y))
    };
    (atan2) => {
        |x, y| fixed_analytics::atan2(y, x)
    };
    (atan2_turns) => {
        |x, y| fixed_analytics::atan2_turns(y, x)
    };
    (hypot) => {
        fixed_analytics::hypot
    };
    (ln) => {
        |x, _| fixed_analytics::ln(x).unwrap()
    };
    (log2) => {
        |x, _| fixed_analytics::log2(x).unwrap()
    };
    (log10) => {
        |x, _| fixed_analytics::log10(x).unwrap()
    };
    (exp2) => {
        |_, y| fixed_analytics::pow2(y)
    };
    (pow) => {
        |x, y| fixed_analytics::pow(x, y).unwrap()
    };
    ($name:ident) => {
        |_, y| fixed_analytics::$name(y)
    };
}

pub fn by_width(table: &Table) {
    let texts = texts(20, INPUTS);
    macro_rules! width {
        ($N:literal, $G:literal, $Theirs:ty, $target:literal, $tolerance:literal) => {{
            type Ours = Fixed<Int<$N>, $G>;
            let parse = |text: &str| Ours::from_raw(parsed::<$Theirs>(text).to_bits().into());
            macro_rules! one {
                ($name:ident, $ours:expr, $float:expr) => {
                    let label = format!("{} bits, `{}`", $N, stringify!($name));
                    if table.wants(&label) {
                        let theirs = parsed::<$Theirs>;
                        let all = vec![
                            contender("widint", &texts, parse, $ours),
                            contender("fixed_analytics", &texts, theirs, analytics!($name)),
                            contender("f64", &texts, parsed, $float).shown_only(),
                        ];
                        row(table, &label, $target, $tolerance, all);
                    }
                };
            }
            each_function!(one, Ours, $G);
        }};
    }
    width!(32, 16, I16F16, 0.25, 1e-3);
    width!(64, 32, I32F32, 0.5, 1e-7);
    width!(128, 64, I64F64, 0.8, 1e-13);
}
