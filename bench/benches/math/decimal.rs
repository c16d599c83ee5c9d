//! 18 and 27 places, against `rust_decimal` and `decimal-scaled`.

use decimal_scaled::{D38, D76};
use rust_decimal::MathematicalOps;
use widint::RoundMode::HalfEven;
use widint::{Decimal, Int};
use widint_bench::harness::Table;

use crate::shared::{contender, parsed, row, texts};

type Floating = rust_decimal::Decimal;

pub fn rows(table: &Table) {
    macro_rules! stored {
        ($N:literal, $G:literal, $Theirs:ty) => {{
            type Ours = Decimal<Int<$N>, $G>;
            let texts = texts($G, 200);
            macro_rules! one {
                ($name:literal, $ours:expr, $floating:expr, $scaled:expr, $float:expr) => {
                    let label = concat!($G, " places in ", $N, " bits, `", $name, "`");
                    if table.wants(label) {
                        let all = vec![
                            contender("widint", &texts, parsed::<Ours>, $ours),
                            contender("rust_decimal", &texts, parsed::<Floating>, $floating),
                            contender("decimal-scaled", &texts, parsed::<$Theirs>, $scaled),
                            contender("f64", &texts, parsed::<f64>, $float).shown_only(),
                        ];
                        row(table, label, 0.05, 1e-6, all);
                    }
                };
            }
            one!(
                "exp",
                |_, y| y.exp::<Ours>(HalfEven).unwrap(),
                |_, y| y.exp(),
                |_, y| y.exp(),
                |_, y| y.exp()
            );
            one!(
                "ln",
                |x, _| x.ln::<$G>(HalfEven).unwrap(),
                |x, _| x.ln(),
                |x, _| x.ln(),
                |x, _| x.ln()
            );
            one!(
                "pow",
                |x, y| x.pow::<Ours>(y, HalfEven).unwrap(),
                |x, y| x.powd(y),
                |x, y| x.powf(y),
                f64::powf
            );
        }};
    }
    stored!(128, 18, D38<18>);
    stored!(128, 27, D38<27>);
    stored!(256, 18, D76<18>);
    stored!(256, 27, D76<27>);
}
