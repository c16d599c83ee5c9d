//! Sums and dot products of 12-bit samples, against `i16` slices and an `i64` accumulator.

use rand::RngExt;
use widint::{Int, array, slice};

use widint_bench::harness::{Contender, Table, rng};

const LEN: usize = 4096;

type Pair<T> = [[T; LEN]; 2];

fn plain_dot([a, b]: &[Vec<i16>; 2]) -> i64 {
    a.iter().zip(b).map(|(&a, &b)| i64::from(i32::from(a) * i32::from(b))).sum()
}

fn plain_sum([a, _]: &[Vec<i16>; 2]) -> i64 {
    a.iter().copied().map(i64::from).sum()
}

fn main() {
    let table = &Table::start();
    let mut rng = rng();
    let plain: Pair<i16> = [0; 2].map(|_| [0; LEN].map(|_| rng.random_range(-2048..2048)));
    let arrays: Pair<Int<12>> = plain.map(|half| half.map(Int::wrapping_from));
    let (plain, slices) = (plain.map(Vec::from), arrays.map(Vec::from));

    macro_rules! row {
        ($label:literal, $target:expr, $input:ident, $ours:expr, $plain:ident) => {
            table.row(
                concat!($label, ", 4,096 of 12 bits"),
                $target,
                vec![
                    Contender::each("widint", vec![$input.clone()], $ours, |total| total),
                    Contender::each("primitives", vec![plain.clone()], $plain, |total| total),
                ],
            );
        };
    }
    row!("`slice::dot`", Some(0.2), slices, |[a, b]| slice::dot(a, b), plain_dot);
    row!("`array::dot`", Some(0.2), arrays, |[a, b]| array::dot(a, b), plain_dot);
    row!("`slice::sum`", None, slices, |[a, _]| slice::sum(a), plain_sum);
    row!("`array::sum`", None, arrays, |[a, _]| array::sum(a), plain_sum);
}
