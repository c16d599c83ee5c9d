//! Binary fixed point, against hand-written primitives and `fixed`.

#[path = "fixed_point/long_floats.rs"]
mod long_floats;

use std::hint::black_box;

use fixed::types::{I1F15, I1F31, I2F14, I2F30, I2F62, I34F30};
use rand::RngExt;
use widint::RoundMode::{HalfCeil, HalfEven};
use widint::{Fixed, Int, array, slice};
use widint_bench::harness::{Contender, Table, rng};

type Q15 = Fixed<Int<16>, 15>;
type Q31 = Fixed<Int<32>, 31>;
type Q14 = Fixed<Int<16>, 14>;

const LEN: usize = 256;

/// A sample of any library, to and from its bits.
trait Sample: Copy + 'static {
    fn of(bits: i32) -> Self;
    fn bits(self) -> i32;
}

macro_rules! samples {
    ($(($T:ty, $of:expr, $bits:expr),)*) => {$(
        impl Sample for $T {
            fn of(bits: i32) -> Self {
                $of(bits.try_into().unwrap())
            }
            fn bits(self) -> i32 {
                $bits(self).into()
            }
        }
    )*};
}

samples!(
    (i16, |x: i16| x, |x: i16| x),
    (i32, |x: i32| x, |x: i32| x),
    (Q15, |x: i16| Q15::from_raw(x.into()), Q15::raw),
    (Q31, |x: i32| Q31::from_raw(x.into()), Q31::raw),
    (I1F15, I1F15::from_bits, I1F15::to_bits),
    (I1F31, I1F31::from_bits, I1F31::to_bits),
);

/// Two random signals, which start with the one product that saturates.
fn signals<const N: usize>(bits: u32) -> [[i32; N]; 2] {
    let mut rng = rng();
    [0; 2].map(|_| {
        std::array::from_fn(|i| if i == 0 { i32::MIN } else { rng.random() } >> (32 - bits))
    })
}

/// Every contender's slices lie alike within their pages, so the caches treat them alike.
#[repr(C, align(4096))]
struct Slices<T, const N: usize>([[T; N]; 3]);

type Work<T> = dyn Fn(&mut [T], &[T], &[T]);

/// Runs `work`, which writes a slice from two others.
fn over_slices<T: Sample, const N: usize>(
    name: &'static str,
    bits: u32,
    work: impl Fn(&mut [T], &[T], &[T]) + 'static,
) -> Contender<'static> {
    let [a, b] = signals::<N>(bits).map(|signal| signal.map(T::of));
    let mut out = a;
    work(&mut out, &a, &b);
    let answers = out.iter().map(|x| x.bits().to_string()).collect();
    let mut data = Box::new(Slices([out, a, b]));
    Contender::batch(name, answers, N, move || {
        let [out, a, b] = &mut data.0;
        let work: &Work<T> = &work;
        black_box(work)(black_box(out), black_box(a), black_box(b));
    })
}

#[inline(always)]
fn pairwise<T: Copy>(out: &mut [T], a: &[T], b: &[T], work: impl Fn(T, T) -> T) {
    for ((out, &a), &b) in out.iter_mut().zip(a).zip(b) {
        *out = work(a, b);
    }
}

fn products(table: &Table) {
    macro_rules! rows {
        ($Ours:ident, $Theirs:ident in $Product:ident, $P:ident in $Wide:ident, $places:literal) => {
            let ours = |mode| match mode {
                HalfCeil => rows!(@each "widint", $places, |a: $Ours, b| (a * b).round(HalfCeil).saturate()),
                _ => rows!(@each "widint", $places, |a: $Ours, b| (a * b).round(HalfEven).saturate()),
            };
            let label = concat!(stringify!($Ours), " multiply, round and saturate");
            let plain = rows!(@each "primitives", $places, |a: $P, b: $P| {
                let rounded = ($Wide::from(a) * $Wide::from(b) + (1 << ($places - 1))) >> $places;
                rounded.clamp($P::MIN.into(), $P::MAX.into()) as $P
            });
            let even = rows!(@each "primitives", $places, |a: $P, b: $P| {
                let product = $Wide::from(a) * $Wide::from(b);
                let rounded = (product + (1 << ($places - 1)) - 1 + (product >> $places & 1)) >> $places;
                rounded.clamp($P::MIN.into(), $P::MAX.into()) as $P
            });
            // `fixed` rounds a conversion down, so a half goes in first.
            let theirs = rows!(@each "fixed", $places, |a: $Theirs, b: $Theirs| {
                $Theirs::saturating_from_num(a.wide_mul(b) + $Product::from_bits(1 << ($places - 1)))
            });
            table.row(label, Some(1.05), vec![ours(HalfCeil), plain]);
            table.row(&[label, ", to even"].concat(), Some(1.05), vec![ours(HalfEven), even]);
            table.row(&[label, ", against `fixed`"].concat(), Some(1.0), vec![ours(HalfCeil), theirs]);
        };
        (@each $name:literal, $places:literal, $work:expr) => {
            over_slices::<_, LEN>($name, $places + 1, |out, a, b| pairwise(out, a, b, $work))
        };
    }
    rows!(Q15, I1F15 in I2F30, i16 in i32, 15);
    rows!(Q31, I1F31 in I2F62, i32 in i64, 31);
}

/// A low-pass filter in Q14: b0, b1, b2, -a1 and -a2.
const LOW_PASS: [i16; 5] = [1105, 2210, 1105, 18727, -6763];
/// The same with a gain of eight, so that noise at full scale clips at random.
const OVERDRIVEN: [i16; 5] = [8840, 17680, 8840, 18727, -6763];

/// Direct form I. `step` makes an output from the last three inputs and two outputs.
#[inline(always)]
fn biquad<T: Sample>(out: &mut [T], input: &[T], step: impl Fn([T; 5]) -> T) {
    let [mut x1, mut x2, mut y1, mut y2] = [T::of(0); 4];
    for (out, &x) in out.iter_mut().zip(input) {
        *out = step([x, x1, x2, y1, y2]);
        (x1, x2, y1, y2) = (x, x1, *out, y1);
    }
}

/// widint, primitives and `fixed`, each on `N` samples.
fn biquads<const N: usize>(k: [i16; 5]) -> [Contender<'static>; 3] {
    let ours = over_slices::<Q15, N>("widint", 16, move |out, input, _| {
        let k = black_box(k).map(|k| Q14::from_raw(k.into()));
        biquad(out, input, |x| {
            let sum = k[0] * x[0] + k[1] * x[1] + k[2] * x[2] + k[3] * x[3] + k[4] * x[4];
            sum.round(HalfCeil).saturate()
        });
    });
    let plain = over_slices::<i16, N>("primitives", 16, move |out, input, _| {
        let k = black_box(k).map(i64::from);
        biquad(out, input, |x| {
            let x = x.map(i64::from);
            let sum = k[0] * x[0] + k[1] * x[1] + k[2] * x[2] + k[3] * x[3] + k[4] * x[4];
            ((sum + (1 << 13)) >> 14).clamp(-32768, 32767) as i16
        });
    });
    let theirs = over_slices::<I1F15, N>("fixed", 16, move |out, input, _| {
        let k = black_box(k).map(I2F14::from_bits);
        biquad(out, input, |x| {
            let term = |i: usize| I34F30::from(k[i].wide_mul(x[i]));
            let sum = term(0) + term(1) + term(2) + term(3) + term(4);
            I1F15::saturating_from_num(sum + I34F30::from_bits(1 << 14))
        });
    });
    [ours, plain, theirs]
}

fn filters(table: &Table) {
    let [ours, plain, _] = biquads::<LEN>(LOW_PASS);
    table.row("Q15 biquad", Some(1.05), vec![ours, plain]);
    let [ours, _, theirs] = biquads::<LEN>(LOW_PASS);
    table.row("Q15 biquad, against `fixed`", Some(1.0), vec![ours, theirs]);
    // Too many samples for the processor to learn which of them clip.
    table.row("Q15 biquad that clips at random", None, biquads::<131_072>(OVERDRIVEN).into());
}

fn dot_products(table: &Table) {
    fn windows<T: Sample>() -> Vec<[[T; 64]; 2]> {
        let [a, b] = signals::<LEN>(16).map(|signal| signal.map(T::of));
        a.as_chunks().0.iter().zip(b.as_chunks().0).map(|(&a, &b)| [a, b]).collect()
    }
    let theirs = || {
        let dot = |[a, b]: &[[I1F15; 64]; 2]| -> I34F30 {
            a.iter().zip(b).map(|(a, b)| -> I2F30 { a.wide_mul(*b) }).map(I34F30::from).sum()
        };
        Contender::each("fixed", windows(), dot, I34F30::to_bits)
    };
    let array = Contender::each("widint", windows::<Q15>(), |[a, b]| array::dot(a, b), Fixed::raw);
    let slice = Contender::each("widint", windows::<Q15>(), |[a, b]| slice::dot(a, b), Fixed::raw);
    table.row("Q15 `array::dot`, 64 taps", Some(0.5), vec![array, theirs()]);
    table.row("Q15 `slice::dot`, 64 taps", Some(0.5), vec![slice, theirs()]);
}

fn floats(table: &Table) {
    let values: Vec<f32> = signals::<LEN>(16)[0].iter().map(|&x| x as f32 / 30_000.0).collect();
    let plain = |x: &f32| (x * 32768.0).round_ties_even() as i16;
    table.row(
        "Q15 from `f32`",
        None,
        vec![
            Contender::each(
                "widint",
                values.clone(),
                |&x| Q15::saturating_from_float(x, HalfEven),
                Q15::raw,
            ),
            Contender::each(
                "fixed",
                values.clone(),
                |&x| I1F15::saturating_from_num(x),
                I1F15::to_bits,
            ),
            Contender::each("primitives", values, plain, |x| x),
        ],
    );
    let bits = signals::<LEN>(16)[0];
    table.row(
        "Q15 to `f32`",
        None,
        vec![
            Contender::each("widint", bits.map(Q15::of).into(), |x| x.to_f32(), |x| x),
            Contender::each("fixed", bits.map(I1F15::of).into(), |x| x.to_num::<f32>(), |x| x),
        ],
    );
}

fn main() {
    let table = &Table::start();
    products(table);
    filters(table);
    dot_products(table);
    floats(table);
    long_floats::rows(table);
}
