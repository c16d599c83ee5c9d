//! Builds only if nothing pulls in `std`, whose panic handler would clash with this one, or
//! `alloc`, which would ask for an allocator.

#![no_std]

use core::fmt::Write;

use widint::{BitPack, UInt, exact, slice};

#[derive(BitPack)]
struct Halves([UInt<32>; 2]);

struct Length(usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}

/// The number of digits in a large function of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn digits(x: u64) -> usize {
    let Ok(Halves(halves)) = Halves::unpack(x.into()) else { return 0 };
    let large = exact!(slice::dot(&halves, &halves) << 3000);
    let mut length = Length(0);
    write!(length, "{}", large * large / 7).map_or(0, |()| length.0)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
