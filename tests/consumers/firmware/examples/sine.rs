//! Q15 `sin_cos_turns` of a 32-bit phase, and nothing else, for `.ci/no-panic` to measure.

#![no_std]
#![no_main]

#[path = "../src/bare.rs"]
mod bare;

use core::hint::black_box;

use widint::RoundMode::HalfEven;
use widint::{Fixed, UInt};

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    loop {
        let _ = black_box(black_box(Fixed::<UInt<32>, 32>::ZERO).sin_cos_turns::<15>(HalfEven));
    }
}
