//! Operators up to 128 bits, against the same work written on primitives.

use std::fmt::Display;
use std::hint::black_box;

use arbitrary_int::prelude::*;
use rand::RngExt;
use widint::UInt;

use widint_bench::harness::{Contender, Table, rng};

const LEN: usize = 250;

/// Every contender's slices lie alike within their pages, so the caches treat them alike.
#[repr(C, align(4096))]
struct Slices<T, O> {
    inputs: [[T; LEN]; 3],
    output: [O; LEN],
}

fn single<T: Copy + 'static, O: Display>(
    name: &'static str,
    inputs: &[[u128; 3]],
    from: impl Fn(u128) -> T,
    work: impl Fn(T, T, T) -> O + 'static,
) -> Contender<'static> {
    let inputs = inputs.iter().map(|triple| triple.map(&from)).collect();
    Contender::each(name, inputs, move |&[a, b, c]| work(a, b, c), |answer| answer)
}

fn slices<T: Copy + 'static, O: Display + 'static>(
    name: &'static str,
    inputs: &[[u128; 3]],
    from: impl Fn(u128) -> T,
    work: impl Fn(T, T, T) -> O + Copy + 'static,
) -> Contender<'static> {
    #[inline(never)]
    fn apply<T: Copy, O>(out: &mut [O], a: &[T], b: &[T], c: &[T], work: impl Fn(T, T, T) -> O) {
        for (((out, &a), &b), &c) in out.iter_mut().zip(a).zip(b).zip(c) {
            *out = work(a, b, c);
        }
    }
    let inputs: [[T; LEN]; 3] =
        std::array::from_fn(|k| std::array::from_fn(|i| from(inputs[i][k])));
    let output = std::array::from_fn(|i| work(inputs[0][i], inputs[1][i], inputs[2][i]));
    let answers = output.iter().map(O::to_string).collect();
    let mut data = Box::new(Slices { inputs, output });
    Contender::batch(name, answers, LEN, move || {
        let Slices { inputs: [a, b, c], output } = &mut *data;
        apply(black_box(output), black_box(a), black_box(b), black_box(c), work);
    })
}

/// A 256-bit result, as someone with only primitives would keep it.
struct Halves(u128, u128);

impl Display for Halves {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        ((num_bigint::BigUint::from(self.1) << 128u8) + self.0).fmt(f)
    }
}

fn main() {
    let table = &Table::start();
    macro_rules! width {
        ($n:literal, $P:ident, $Arbitrary:ident, sum = $Sum:ident,
         mul_add = $mul_add:expr $(, $Product:ident)?) => {{
            let mut rng = rng();
            let inputs: Vec<[u128; 3]> = (0..LEN).map(|_| [0; 3].map(|_| rng.random_range(1..1 << $n))).collect();
            let ours = |x| UInt::<$n>::new(x).unwrap();
            let (plain, theirs) = (|x| x as $P, |x| $Arbitrary::new(x as $P));
            width!(@row $n inputs "`a*b+c`", ours |a, b, c| a * b + c, plain $mul_add
                $(, theirs |a, b, c| $Product::from_(a) * $Product::from_(b) + $Product::from_(c))?);
            width!(@row $n inputs "add", ours |a, b, _| a + b, plain |a, b, _| a + b,
                theirs |a, b, _| $Sum::from_(a) + $Sum::from_(b));
            width!(@row $n inputs "compare", ours |a, b, _| a < b, plain |a, b, _| a < b, theirs |a, b, _| a < b);
            width!(@row $n inputs "divide", ours |a, b, _| a / b, plain |a, b, _| a / b, theirs |a, b, _| a / b);
        }};
        (@row $n:literal $inputs:ident $label:literal, $ours:ident $a:expr, $plain:ident $b:expr $(, $theirs:ident $c:expr)?) => {
            table.row(&format!("{}, {} bits, single", $label, $n), Some(1.05), vec![
                single("widint", &$inputs, $ours, $a),
                single("primitives", &$inputs, $plain, $b),
                $(single("arbitrary-int", &$inputs, $theirs, $c).shown_only(),)?
            ]);
            table.row(&format!("{}, {} bits, slices", $label, $n), Some(1.05), vec![
                slices("widint", &$inputs, $ours, $a),
                slices("primitives", &$inputs, $plain, $b),
                $(slices("arbitrary-int", &$inputs, $theirs, $c).shown_only(),)?
            ]);
        };
    }
    width!(
        12,
        u16,
        u12,
        sum = u13,
        mul_add = |a, b, c| u32::from(a) * u32::from(b) + u32::from(c),
        u25
    );
    width!(
        24,
        u32,
        u24,
        sum = u25,
        mul_add = |a, b, c| u64::from(a) * u64::from(b) + u64::from(c),
        u49
    );
    width!(
        48,
        u64,
        u48,
        sum = u49,
        mul_add = |a, b, c| u128::from(a) * u128::from(b) + u128::from(c),
        u97
    );
    width!(
        100,
        u128,
        u100,
        sum = u101,
        mul_add = |a: u128, b, c| {
            let (low, high) = a.carrying_mul(b, c);
            Halves(low, high)
        }
    );
}
