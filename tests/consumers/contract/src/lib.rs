//! A WebAssembly module that uses decimals and `math`. `.ci/targets floats` checks that it has no
//! float instruction.

#![no_std]

use core::fmt::{self, Display, Write};
use core::hint::black_box;

use widint::RoundMode::HalfEven;
use widint::{Decimal, Int};

type Wad = Decimal<Int<256>, 18>;
type Price = Decimal<Int<64>, 6>;

/// Takes text, so that the code that prints it is kept.
struct Log;

impl Write for Log {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        black_box(text);
        Ok(())
    }
}

fn show(value: impl Display) {
    writeln!(Log, "{value:>30.4}").unwrap();
}

macro_rules! every_function {
    ($name:ident, $T:ty) => {
        #[unsafe(no_mangle)]
        extern "C" fn $name() {
            let [x, y]: [$T; 2] = black_box(["1.5", "2.25"]).map(|text| text.parse().unwrap());
            write!(Log, "{x:?} {x:e}").unwrap();
            show((x * y + x).round(HalfEven).narrow::<$T>().unwrap());
            show(x.div_round::<18, _>(y, HalfEven));
            show(x.raw().isqrt());
            show(x.hypot::<18, _>(y, HalfEven));
            show(x.ln::<18>(HalfEven).unwrap());
            show(x.log2::<18>(HalfEven).unwrap());
            show(x.log10::<18>(HalfEven).unwrap());
            show(x.exp::<$T>(HalfEven).unwrap());
            show(x.exp2::<$T>(HalfEven).unwrap());
            show(x.pow::<$T>(y, HalfEven).unwrap());
            show(x.sin::<18>(HalfEven));
            show(x.cos_turns::<18>(HalfEven));
            show(x.atan2::<18>(y, HalfEven));
        }
    };
}

every_function!(wads, Wad);
every_function!(prices, Price);

#[cfg(feature = "float")]
#[unsafe(no_mangle)]
extern "C" fn float(raw: i64) -> u64 {
    Price::from_raw(raw.into()).to_f64().to_bits()
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        show(info);
    }
}
