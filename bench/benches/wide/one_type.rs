//! Division within one type, by a divisor of about half its width.

use widint::UInt;
use widint_bench::harness::{Contender, Table, random, rng};

pub fn rows(table: &Table) {
    macro_rules! divide {
        ($($n:literal by $bits:literal),*) => {$({
            type Ruint = ruint::Uint<$n, { $n / 64 }>;
            let mut rng = rng();
            let texts: Vec<_> =
                (0..60).map(|_| [$n, $bits].map(|bits| random(&mut rng, bits).to_string())).collect();
            table.row(
                concat!("divide in one type, ", $n, " by ", $bits, " bits"),
                Some(1.1),
                vec![
                    Contender::each("widint", parsed(&texts), |[a, b]: &[UInt<$n>; 2]| a / b, |x| x),
                    Contender::each("ruint", parsed(&texts), |[a, b]: &[Ruint; 2]| a / b, |x| x),
                ],
            );
        })*};
    }
    divide!(512 by 250, 512 by 300, 1024 by 300, 1024 by 500, 1024 by 900, 2048 by 1000);
}

fn parsed<T: std::str::FromStr<Err: std::fmt::Debug>>(texts: &[[String; 2]]) -> Vec<[T; 2]> {
    texts.iter().map(|pair| pair.each_ref().map(|text| text.parse().unwrap())).collect()
}
