//! Arithmetic and decimal text above 128 bits, against ruint, bnum and crypto-bigint.
//!
//! Each peer gets its fastest public call for the job, with operands already in the type that the
//! call takes. For crypto-bigint those are the variable-time ones.

use std::fmt::{Display, Write};

use crypto_bigint::{Limb, NonZero};
use num_bigint::BigUint;
use widint::{UInt, exact, uint};

use widint_bench::harness::{Contender, Table, measure, random, rng, show_time};

type Ruint<const BITS: usize, const LIMBS: usize> = ruint::Uint<BITS, LIMBS>;
type Bnum<const BYTES: usize> = bnum::Uint<BYTES>;
type Crypto<const LIMBS: usize> = crypto_bigint::Uint<LIMBS>;

/// Any library's integer, to and from the common form.
trait Number: Copy + 'static {
    fn read(x: &BigUint) -> Self;
    fn big(self) -> BigUint;
}

macro_rules! through_text {
    ($([$($generics:tt)*] $t:ty;)*) => {$(
        impl<$($generics)*> Number for $t {
            fn read(x: &BigUint) -> Self {
                x.to_string().parse().unwrap()
            }
            fn big(self) -> BigUint {
                self.to_string().parse().unwrap()
            }
        }
    )*};
}

through_text! {
    [W: widint::Width] widint::Integer<widint::Unsigned, W>;
    [const BITS: usize, const LIMBS: usize] Ruint<BITS, LIMBS>;
    [const BYTES: usize] Bnum<BYTES>;
    [] u64;
}

impl<const LIMBS: usize> Number for Crypto<LIMBS> {
    fn read(x: &BigUint) -> Self {
        Self::from_str_radix_vartime(&x.to_string(), 10).unwrap()
    }
    fn big(self) -> BigUint {
        self.to_string_radix_vartime(10).parse().unwrap()
    }
}

impl<const LIMBS: usize> Number for NonZero<Crypto<LIMBS>> {
    fn read(x: &BigUint) -> Self {
        NonZero::new(Crypto::read(x)).unwrap()
    }
    fn big(self) -> BigUint {
        self.get().big()
    }
}

/// Uniform values of these widths, few enough to stay in the first-level cache.
fn inputs(widths: [usize; 3]) -> Vec<[BigUint; 3]> {
    let (mut rng, count) = (rng(), (128_000 / widths.iter().sum::<usize>()).clamp(2, 200));
    (0..count).map(|_| widths.map(|bits| random(&mut rng, bits))).collect()
}

fn one<A: Number, O, R: ToString>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
    work: impl FnMut(&A) -> O + 'static,
    answer: impl Fn(O) -> R,
) -> Contender<'static> {
    Contender::each(name, inputs.iter().map(|[a, ..]| A::read(a)).collect(), work, answer)
}

fn two<A: Number, B: Number, O>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
    work: impl Fn(&A, &B) -> O + 'static,
    answer: impl Fn(O) -> BigUint,
) -> Contender<'static> {
    let inputs = inputs.iter().map(|[a, b, _]| (A::read(a), B::read(b))).collect();
    Contender::each(name, inputs, move |(a, b)| work(a, b), answer)
}

fn three<A: Number, C: Number, O: Number>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
    work: impl Fn(&A, &A, &C) -> O + 'static,
) -> Contender<'static> {
    let inputs = inputs.iter().map(|[a, b, c]| (A::read(a), A::read(b), C::read(c))).collect();
    Contender::each(name, inputs, move |(a, b, c)| work(a, b, c), O::big)
}

/// Prints into one string, so that the allocator is not timed.
fn printing<A: Number + Display>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
) -> Contender<'static> {
    let values: Vec<A> = inputs.iter().map(|[a, ..]| A::read(a)).collect();
    let (answers, mut text) = (values.iter().map(A::to_string).collect(), String::new());
    Contender::batch(name, answers, values.len(), move || {
        for value in &values {
            text.clear();
            write!(text, "{}", std::hint::black_box(value)).unwrap();
            std::hint::black_box(&text);
        }
    })
}

fn parsing<A: Number>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
    parse: impl Fn(&str) -> A + 'static,
) -> Contender<'static> {
    Contender::each(
        name,
        inputs.iter().map(|[a, ..]| a.to_string()).collect(),
        move |text| parse(text),
        A::big,
    )
}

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
