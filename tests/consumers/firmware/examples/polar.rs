//! The other functions of a motor controller, for `.ci/no-panic` to link.

#![no_std]
#![no_main]

#[path = "../src/bare.rs"]
mod bare;

use core::hint::black_box;

use widint::RoundMode::HalfEven;
use widint::{Fixed, Int, UInt};

type Q15 = Fixed<Int<16>, 15>;

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    loop {
        let (x, y, phase) = black_box((Q15::ZERO, Q15::ZERO, Fixed::<UInt<16>, 16>::ZERO));
        let _ = black_box(y.atan2_turns::<15>(x, HalfEven));
        let _ = black_box(x.hypot::<15, _>(y, HalfEven));
        let _ = black_box(phase.cis_turns::<15>(HalfEven));
    }
}
