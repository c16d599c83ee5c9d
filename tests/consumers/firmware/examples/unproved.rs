//! A divisor that may be zero. This must fail to link, or the other programs show nothing.

#![no_std]
#![no_main]

#[path = "../src/bare.rs"]
mod bare;

use core::hint::black_box;

use widint::fit;

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    loop {
        let (x, n) = black_box((0u32, 1u8));
        black_box(fit!(u32; x / n));
    }
}
