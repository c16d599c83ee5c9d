//! Arithmetic and decimal text above 128 bits, against ruint, bnum and crypto-bigint.
//!
//! Each peer gets its fastest public call for the job, with operands already in the type that the
//! call takes. For crypto-bigint those are the variable-time ones.

#[path = "wide/one_type.rs"]
mod one_type;

use crypto_bigint::{Limb, NonZero};
use num_bigint::BigUint;
use widint::{UInt, exact, uint};

use widint_bench::harness::{Table, measure, show_time};
use widint_bench::numbers::{
    Bnum, Crypto, Number, Ruint, inputs, one, parsing, printing, three, two,
};

macro_rules! at_width {
    ($table:ident, $n:literal, add $add:expr, multiply $multiply:expr, held to targets: $held:literal) => {{
        const N: usize = $n;
        type Ours = uint!($n);
        type R = Ruint<N, { N / 64 }>;
        type R2 = Ruint<{ 2 * N }, { N / 32 }>;
        type B = Bnum<{ N / 8 }>;
        type B2 = Bnum<{ N / 4 }>;
        type C = Crypto<{ N / 64 }>;
        type C2 = Crypto<{ N / 32 }>;
        let join = |low: BigUint, high: BigUint| low + (high << N);
        let target = |target: f64| $held.then_some(target);

        let same = inputs([N, N, 0]);
        $table.row(
            &format!("add, {N} bits"),
            $add,
            vec![
                two("widint", &same, |a: &Ours, b: &Ours| a + b, Number::big),
                two(
                    "ruint",
                    &same,
                    |a: &R, b: &R| a.overflowing_add(*b),
                    |(x, c)| join(x.big(), c.into()),
                ),
                two(
                    "bnum",
                    &same,
                    |a: &B, b: &B| a.overflowing_add(*b),
                    |(x, c)| join(x.big(), c.into()),
                ),
                two(
                    "crypto-bigint",
                    &same,
                    |a: &C, b: &C| a.carrying_add(b, Limb::ZERO),
                    |(x, c)| join(x.big(), c.0.into()),
                ),
            ],
        );
        let multiply = |ours| {
            vec![
                ours,
                two("ruint", &same, |a: &R, b: &R| a.widening_mul(*b), R2::big),
                two(
                    "bnum",
                    &same,
                    |a: &B, b: &B| a.widening_mul(*b),
                    |(x, y)| join(x.big(), y.big()),
                ),
                two(
                    "crypto-bigint",
                    &same,
                    |a: &C, b: &C| a.widening_mul(b),
                    |(x, y)| join(x.big(), y.big()),
                ),
            ]
        };
        let operator = two("widint", &same, |a: &Ours, b: &Ours| a * b, Number::big);
        $table.row(&format!("full multiply, {N} bits"), $multiply, multiply(operator));
        if N >= 1024 {
            let portable = two("widint", &same, |a: &Ours, b: &Ours| exact!(a * b), Number::big);
            $table.row(&format!("full multiply, {N} bits, portable"), None, multiply(portable));
        }
        let long = inputs([2 * N, N, 0]);
        $table.row(
            &format!("divide, {} by {N} bits", 2 * N),
            target(1.0),
            vec![
                two("widint", &long, |a: &uint!(2 * $n), b: &Ours| a / b, Number::big),
                two("ruint", &long, |a: &R2, b: &R2| a.wrapping_div(*b), Number::big),
                two("bnum", &long, |a: &B2, b: &B2| *a / *b, Number::big),
                two(
                    "crypto-bigint",
                    &long,
                    |a: &C2, b: &NonZero<C>| a.wrapping_div_vartime(b),
                    Number::big,
                ),
            ],
        );
        $table.row(
            &format!("print decimal, {N} bits"),
            target(0.6),
            vec![
                printing::<Ours>("widint", &same),
                printing::<R>("ruint", &same),
                printing::<B>("bnum", &same),
                one("crypto-bigint", &same, |a: &C| a.to_string_radix_vartime(10), |text| text),
            ],
        );
        $table.row(
            &format!("parse decimal, {N} bits"),
            target(0.7),
            vec![
                parsing("widint", &same, |text| text.parse::<Ours>().unwrap()),
                parsing("ruint", &same, |text| R::from_str_radix(text, 10).unwrap()),
                parsing("bnum", &same, |text| B::from_str_radix(text, 10).unwrap()),
                parsing("crypto-bigint", &same, |text| {
                    C::from_str_radix_vartime(text, 10).unwrap()
                }),
            ],
        );
    }};
}

fn main() {
    let table = &Table::start();
    at_width!(table, 256, add Some(1.0), multiply Some(1.0), held to targets: true);
    at_width!(table, 1024, add Some(1.0), multiply Some(1.0), held to targets: true);
    at_width!(table, 4096, add None, multiply Some(0.8), held to targets: true);

    type R = Ruint<256, 4>;
    let join = |low: BigUint, high: BigUint| low + (high << 256u16);
    let short = inputs([256, 64, 0]);
    table.row(
        "multiply, 256 by 64 bits",
        Some(0.9),
        vec![
            two("widint", &short, |a: &UInt<256>, b: &u64| a * b, Number::big),
            two(
                "ruint",
                &short,
                |a: &R, b: &Ruint<64, 1>| a.widening_mul(*b),
                Ruint::<320, 5>::big,
            ),
            two("bnum", &short, |a: &Bnum<40>, b: &Bnum<40>| a.wrapping_mul(*b), Number::big),
            two(
                "crypto-bigint",
                &short,
                |a: &Crypto<4>, b: &Crypto<1>| a.widening_mul(b),
                |(x, y)| join(x.big(), y.big()),
            ),
        ],
    );

    // Behind a call, the operands and the result go through memory.
    #[inline(never)]
    fn ours(a: UInt<256>, b: UInt<256>) -> UInt<512> {
        a * b
    }
    #[inline(never)]
    fn ruint(a: R, b: R) -> Ruint<512, 8> {
        a.widening_mul(b)
    }
    let same = inputs([256, 256, 0]);
    table.row(
        "full multiply, 256 bits, by value",
        Some(1.1),
        vec![
            two("widint", &same, |a, b| ours(*a, *b), Number::big),
            two("ruint", &same, |a, b| ruint(*a, *b), Number::big),
        ],
    );

    // The divisor is the largest of the three, so the result fits.
    let mut triples = inputs([256; 3]);
    triples.iter_mut().for_each(|triple| triple.sort());
    table.row(
        "mul-div, 256 bits",
        Some(0.9),
        vec![
            three("widint", &triples, |a: &UInt<256>, b, c: &UInt<256>| {
                (a * b / c).narrow::<UInt<256>>().unwrap()
            }),
            three("ruint", &triples, |a: &R, b, c: &Ruint<512, 8>| {
                R::from(a.widening_mul::<256, 4, 512, 8>(*b).wrapping_div(*c))
            }),
            three("bnum", &triples, |a: &Bnum<32>, b, c: &Bnum<64>| {
                let (low, high) = a.widening_mul(*b);
                let product = Bnum::<64>::from_le_slice(
                    [low.to_le_bytes(), high.to_le_bytes()].as_flattened(),
                );
                Bnum::<32>::from_le_slice(&(product.unwrap() / *c).to_le_bytes()).unwrap()
            }),
            three("crypto-bigint", &triples, |a: &Crypto<4>, b, c: &NonZero<Crypto<4>>| {
                a.concatenating_mul::<4, 8>(b)
                    .wrapping_div_vartime(c)
                    .resize_checked::<4>()
                    .unwrap()
            }),
        ],
    );

    one_type::rows(table);

    // Widths in between, to show that the gains are general.
    at_width!(table, 448, add None, multiply None, held to targets: false);
    at_width!(table, 1600, add None, multiply None, held to targets: false);

    growth(table);
}

/// How time grows with the width.
fn growth(table: &Table) {
    if !table.wants("growth") {
        return;
    }
    println!(
        "\n| Bits | Add | Full multiply | Divide 2N by N | Print | Parse |\n|--:|--:|--:|--:|--:|--:|"
    );
    // All widths take turns together, since it is their ratios that matter.
    let (mut widths, mut contenders) = (Vec::new(), Vec::new());
    macro_rules! add {
        ($($n:literal)*) => {$({
            let (same, long) = (inputs([$n, $n, 0]), inputs([2 * $n, $n, 0]));
            widths.push($n);
            contenders.extend([
                two("add", &same, |a: &uint!($n), b: &uint!($n)| a + b, Number::big),
                two("multiply", &same, |a: &uint!($n), b: &uint!($n)| a * b, Number::big),
                two("divide", &long, |a: &uint!(2 * $n), b: &uint!($n)| a / b, Number::big),
                printing::<uint!($n)>("print", &same),
                parsing("parse", &same, |text| text.parse::<uint!($n)>().unwrap()),
            ]);
        })*};
    }
    add!(4096 10240 20480 40960);
    let times: Vec<String> = measure(&mut contenders).into_iter().map(show_time).collect();
    for (width, times) in widths.iter().zip(times.chunks(times.len() / widths.len())) {
        println!("| {width} | {} |", times.join(" | "));
    }
}
