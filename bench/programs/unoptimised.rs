//! A user's program, built without optimisation. It prints each row's label and its two times.

use std::hint::black_box;
use std::time::Instant;

use widint::{Int, UInt};

const LEN: usize = 1000;

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// Indexes slices in a `while` loop, which adds the least that a debug build can.
macro_rules! timed {
    ($inputs:ident, |$a:ident, $b:ident, $c:ident| $work:expr) => {{
        let (start, inputs, mut i) = (Instant::now(), &$inputs[..], 0);
        while i < LEN {
            #[allow(unused_variables, reason = "a row may have two operands")]
            let [$a, $b, $c] = inputs[i];
            let _result = $work;
            i += 1;
        }
        start.elapsed().as_secs_f64() * 1e9 / LEN as f64
    }};
}

macro_rules! row {
    ($label:literal, $Ours:ty, $Plain:ty, |$a:ident, $b:ident, $c:ident| $ours:expr, $plain:expr) => {{
        let value = |i: usize, k: usize| <$Ours>::wrapping_from(black_box(i * 7919 + k * 131) | 1);
        let ours: Vec<[$Ours; 3]> = (0..LEN).map(|i| [0, 1, 2].map(|k| value(i, k))).collect();
        let plain: Vec<[$Plain; 3]> = ours.iter().map(|triple| triple.map(|x| x.get())).collect();
        for (x, y) in ours.iter().zip(&plain) {
            let found = {
                let [$a, $b, $c] = *x;
                let _ = $c;
                $ours.to_string()
            };
            assert_eq!(found, {
                let [$a, $b, $c] = *y;
                let _ = $c;
                $plain.to_string()
            });
        }
        let turn = |_| (timed!(ours, |$a, $b, $c| $ours), timed!(plain, |$a, $b, $c| $plain));
        let (ours, plain) = (0..300).map(turn).unzip();
        println!("{}\t{}\t{}", $label, median(ours), median(plain));
    }};
}

fn main() {
    row!("`a*b+c`, 12 bits", UInt<12>, u16, |a, b, c| a * b + c, a as u32 * b as u32 + c as u32);
    row!("`a*b+c`, 48 bits", UInt<48>, u64, |a, b, c| a * b + c, a as u128 * b as u128 + c as u128);
    row!("add, 24 bits", UInt<24>, u32, |a, b, c| a + b, a + b);
    row!("subtract, 24 bits", Int<24>, i32, |a, b, c| a - b, a - b);
    row!("divide, 24 bits", UInt<24>, u32, |a, b, c| a / b, a / b);
    row!("compare, 24 bits", UInt<24>, u32, |a, b, c| a < b, a < b);
    row!("shift and mask, 24 bits", UInt<24>, u32, |a, b, c| (a >> 4) & b, (a >> 4) & b);
    row!(
        "`wrapping_add`, 24 bits",
        UInt<24>,
        u32,
        |a, b, c| a.wrapping_add(b),
        a.wrapping_add(b) & 0xFF_FFFF
    );
    row!(
        "`saturating_add`, 16 bits",
        Int<16>,
        i16,
        |a, b, c| a.saturating_add(b),
        a.saturating_add(b)
    );
    row!(
        "scale and saturate, 16 bits",
        Int<16>,
        i16,
        |a, b, c| (a * b).shift_right::<8>().saturate::<i16>(),
        ((a as i32 * b as i32) >> 8).clamp(-32768, 32767) as i16
    );
    row!(
        "average and wrap, 12 bits",
        UInt<12>,
        u16,
        |a, b, c| ((a + b + 1u8) >> 1).wrap::<UInt<12>>(),
        ((a + b + 1) >> 1) & 0xFFF
    );
}
