//! Indices and divisors that are proved by their ranges, for `.ci/no-panic` to link.

#![no_std]
#![no_main]

#[path = "../src/bare.rs"]
mod bare;

use core::hint::black_box;

use widint::bounds::Rangeable;
use widint::{Decimal, Int, Ranged, at, fit, ranged};

type Month = ranged!(1..=12);
type Divisor = ranged!(1..=100);
type Usd = Decimal<Int<64>, 2>;

/// A value about which the optimiser knows nothing.
fn any<T: Rangeable, const MIN: i128, const MAX: i128>() -> Ranged<T, MIN, MAX> {
    black_box(Ranged::MIN)
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let (mut table, mut grid) = ([0u16; 12], [[0u8; 100]; 12]);
    loop {
        let (month, n, below): (Month, Divisor, ranged!(-100..=-1)) = (any(), any(), any());
        let (unsigned, signed, long, total) = black_box((0u32, 0i32, 0u64, Usd::ZERO));

        black_box(at!(black_box(&mut table)[month - 1]));
        at!(black_box(&mut grid)[month - 1][n - 1]) = 1;

        black_box(fit!(u32; unsigned / n));
        black_box(fit!(u8; unsigned % n));
        black_box(fit!(i64; signed / below));
        black_box(fit!(u64; long / n));
        let _ = black_box(fit!(Usd; total / n, HalfEven));
    }
}
