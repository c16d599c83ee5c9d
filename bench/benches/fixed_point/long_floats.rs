//! Floats from fixed point of 128 bits, against `fixed`.

use fixed::types::{I64F64, U64F64};
use rand::RngExt;
use widint::{Fixed, Int, UInt};
use widint_bench::harness::{Contender, Table, rng};

pub fn rows(table: &Table) {
    macro_rules! to_float {
        ($Raw:ident, $P:ident, $Theirs:ident, $method:ident, $float:ident) => {
            let mut rng = rng();
            let bits: Vec<$P> =
                (0..250).map(|_| rng.random::<$P>() >> rng.random_range(0..80)).collect();
            let ours = bits.iter().map(|&x| Fixed::<$Raw<128>, 64>::from_raw(x.into())).collect();
            let theirs = bits.iter().map(|&x| $Theirs::from_bits(x)).collect();
            table.row(
                concat!(stringify!($Theirs), " to `", stringify!($float), "`"),
                Some(1.1),
                vec![
                    Contender::each("widint", ours, |x| x.$method(), |x| x),
                    Contender::each("fixed", theirs, |x| x.to_num::<$float>(), |x| x),
                ],
            );
        };
    }
    to_float!(Int, i128, I64F64, to_f64, f64);
    to_float!(UInt, u128, U64F64, to_f64, f64);
    to_float!(Int, i128, I64F64, to_f32, f32);
}
