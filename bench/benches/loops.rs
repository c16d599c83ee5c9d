//! Everyday loops over slices, against the same loops on primitives.

use std::hint::black_box;

use rand::RngExt;
use widint::{Int, UInt, int, uint};
use widint_bench::harness::{Contender, Table, rng};

const LEN: usize = 4096;

/// Random values that fill some bits.
fn samples(bits: u32) -> impl Iterator<Item = i64> {
    let mut rng = rng();
    std::iter::repeat_with(move || rng.random::<i64>() >> (64 - bits))
}

fn row<A: 'static, B: 'static, X: ToString, Y: ToString>(
    table: &Table,
    label: &str,
    (ours, plain): (A, B),
    with_widint: impl FnMut(&A) -> X,
    by_hand: impl FnMut(&B) -> Y,
) {
    let ours = Contender::each("widint", vec![ours], with_widint, |x| x);
    table.row(
        label,
        Some(1.1),
        vec![ours, Contender::each("primitives", vec![plain], by_hand, |x| x)],
    );
}

fn sums(table: &Table) {
    macro_rules! sum {
        ($T:ident<$n:literal> as $Total:ty, $P:ident as $Sum:ident) => {
            let ours: Vec<$T<$n>> = samples($n).take(LEN).map($T::wrapping_from).collect();
            let plain: Vec<$P> = ours.iter().map(|x| x.get()).collect();
            row(
                table,
                concat!("`iter().sum()` of `", stringify!($T), "<", $n, ">`"),
                (ours, plain),
                |all| all.iter().sum::<$Total>(),
                |all| all.iter().map(|&x| $Sum::from(x)).sum::<$Sum>(),
            );
        };
    }
    sum!(UInt<12> as uint!(76), u16 as u64);
    sum!(UInt<24> as uint!(88), u32 as u64);
    sum!(Int<24> as int!(88), i32 as i64);
    sum!(UInt<48> as uint!(112), u64 as u64);
    sum!(UInt<64> as uint!(128), u64 as u128);
}

/// Runs `work`, which makes a value of two others, over slices.
fn over_slices<T: Copy + ToString + 'static>(
    name: &'static str,
    inputs: Vec<T>,
    work: impl Fn(T, T) -> T + 'static,
) -> Contender<'static> {
    let mut out = inputs[..LEN].to_vec();
    let run = move |out: &mut [T]| {
        let (a, b) = black_box(inputs.split_at(LEN));
        for ((out, &a), &b) in out.iter_mut().zip(a).zip(b) {
            *out = work(a, b);
        }
    };
    run(&mut out);
    let answers = out.iter().map(T::to_string).collect();
    Contender::batch(name, answers, LEN, move || run(black_box(&mut out)))
}

fn products(table: &Table) {
    macro_rules! product {
        ($n:literal by $shift:literal, $P:ident as $Double:ident) => {
            let ours: Vec<Int<$n>> = samples($n).take(2 * LEN).map(Int::wrapping_from).collect();
            let plain = ours.iter().map(|x| x.get()).collect();
            table.row(
                concat!("multiply, shift and saturate, `Int<", $n, ">`"),
                Some(1.1),
                vec![
                    over_slices("widint", ours, |a, b| (a * b).shift_right::<$shift>().saturate()),
                    over_slices("primitives", plain, |a: $P, b| {
                        let product = ($Double::from(a) * $Double::from(b)) >> $shift;
                        product.clamp(-1 << $shift, (1 << $shift) - 1) as $P
                    }),
                ],
            );
        };
    }
    product!(12 by 11, i16 as i32);
    product!(16 by 15, i16 as i32);
    product!(20 by 19, i32 as i64);
    product!(24 by 23, i32 as i64);
    product!(32 by 31, i32 as i64);
    product!(48 by 47, i64 as i128);
}

fn ranges(table: &Table) {
    macro_rules! range {
        ($n:literal) => {
            let values: Vec<u32> = samples(32).take(1 << $n).map(|x| x as u32).collect();
            let values: Box<[u32; 1 << $n]> = values.try_into().unwrap();
            row(
                table,
                concat!("`for` over every `UInt<", $n, ">`, with an index"),
                (values.clone(), values),
                |values| {
                    let mut all = 0u32;
                    for i in UInt::<$n>::range(..) {
                        all = all.wrapping_add(values[i]);
                    }
                    all
                },
                |values| {
                    let mut all = 0u32;
                    for i in 0..1 << $n {
                        all = all.wrapping_add(values[i]);
                    }
                    all
                },
            );
        };
    }
    range!(8);
    range!(12);
    range!(16);
}

fn main() {
    let table = &Table::start();
    sums(table);
    products(table);
    ranges(table);
}
