//! The inputs, and what the rows have in common.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use rand::RngExt;
use widint_bench::harness::{Contender, Table, rng};

/// Pairs as text with so many decimal places: an x from 0.2 to 4, and a y from -4 to 4.
pub fn texts(places: usize, count: usize) -> Vec<[String; 2]> {
    let mut rng = rng();
    let mut text = |signed: bool| {
        let sign = if signed && rng.random() { "-" } else { "" };
        let tenths = rng.random_range(2..40);
        let rest: String = (1..places).map(|_| rng.random_range('0'..='9')).collect();
        format!("{sign}{}.{}{rest}", tenths / 10, tenths % 10)
    };
    (0..count).map(|_| [text(false), text(true)]).collect()
}

pub fn parsed<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

pub fn contender<T: Copy + 'static, O: Display>(
    name: &'static str,
    texts: &[[String; 2]],
    parse: impl Fn(&str) -> T,
    work: impl Fn(T, T) -> O + 'static,
) -> Contender<'static> {
    let pairs = texts.iter().map(|[x, y]| [parse(x), parse(y)]).collect();
    Contender::each(name, pairs, move |&[x, y]: &[T; 2]| work(x, y), |answer| answer)
}

/// Two results, which a row compares by their sum.
pub struct Both<T>(pub (T, T));

impl<T: Display> Display for Both<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [a, b] = [&self.0.0, &self.0.1].map(|part| parsed::<f64>(&part.to_string()));
        Display::fmt(&(a + b), f)
    }
}

/// A row whose answers may differ by `tolerance`, and by more in proportion above 1.
pub fn row(table: &Table, label: &str, target: f64, tolerance: f64, all: Vec<Contender<'_>>) {
    let agrees = |a: &str, b: &str| {
        let (a, b) = (parsed::<f64>(a), parsed::<f64>(b));
        (a - b).abs() <= tolerance * a.abs().max(1.0)
    };
    table.row_where(agrees, label, Some(target), all);
}

/// Calls `$row!` for each function, with its name, and its work in widint and in `f64`.
macro_rules! each_function {
    ($row:ident, $T:ty, $G:literal) => {{
        use std::f64::consts::TAU;
        use widint::RoundMode::HalfEven;
        use $crate::shared::Both;

        $row!(sin, |_, y: $T| y.sin::<$G>(HalfEven), |_, y: f64| y.sin());
        $row!(cos, |_, y: $T| y.cos::<$G>(HalfEven), |_, y: f64| y.cos());
        $row!(sin_cos, |_, y: $T| Both(y.sin_cos::<$G>(HalfEven)), |_, y: f64| Both(y.sin_cos()));
        $row!(sin_cos_turns, |_, y: $T| Both(y.sin_cos_turns::<$G>(HalfEven)), |_, y: f64| {
            Both((y * TAU).sin_cos())
        });
        $row!(atan2, |x, y: $T| y.atan2::<$G>(x, HalfEven), |x, y: f64| y.atan2(x));
        $row!(atan2_turns, |x, y: $T| y.atan2_turns::<$G>(x, HalfEven), |x, y: f64| y.atan2(x)
            / TAU);
        $row!(hypot, |x: $T, y| x.hypot::<$G, _>(y, HalfEven), f64::hypot);
        $row!(ln, |x: $T, _| x.ln::<$G>(HalfEven).unwrap(), |x: f64, _| x.ln());
        $row!(log2, |x: $T, _| x.log2::<$G>(HalfEven).unwrap(), |x: f64, _| x.log2());
        $row!(log10, |x: $T, _| x.log10::<$G>(HalfEven).unwrap(), |x: f64, _| x.log10());
        $row!(exp, |_, y: $T| y.exp::<$T>(HalfEven).unwrap(), |_, y: f64| y.exp());
        $row!(exp2, |_, y: $T| y.exp2::<$T>(HalfEven).unwrap(), |_, y: f64| y.exp2());
        $row!(pow, |x: $T, y| x.pow::<$T>(y, HalfEven).unwrap(), f64::powf);
    }};
}
