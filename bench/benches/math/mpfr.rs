//! 256 and 1,024 bits of precision, against MPFR. Its operands and results are allocated beforehand.

use std::ffi::{CString, c_char, c_int, c_long};
use std::hint::black_box;
use std::mem::MaybeUninit;

use widint::RoundMode::HalfEven;
use widint::{Decimal, Fixed, Int};
use widint_bench::harness::{Contender, Table};

use crate::shared::{contender, parsed, row, texts};

/// An `mpfr_t`. Each one that safe code can reach is initialised.
#[repr(C)]
struct Float {
    precision: c_long,
    sign: c_int,
    exponent: c_long,
    limbs: *mut u64,
}

const NEAREST: c_int = 0;

macro_rules! functions {
    ($($safety:ident fn $name:ident($($args:tt)*) $(-> $out:ty)?;)*) => {
        #[link(name = "mpfr")]
        unsafe extern "C" {
            $(
                #[link_name = concat!("mpfr_", stringify!($name))]
                $safety fn $name($($args)*) $(-> $out)?;
            )*
        }
    };
}

functions! {
    safe fn init2(x: &mut MaybeUninit<Float>, precision: c_long);
    unsafe fn clear(x: &mut Float);
    unsafe fn set_str(out: &mut Float, text: *const c_char, radix: c_int, mode: c_int) -> c_int;
    safe fn get_d(x: &Float, mode: c_int) -> f64;
    safe fn sin(out: &mut Float, x: &Float, mode: c_int) -> c_int;
    safe fn cos(out: &mut Float, x: &Float, mode: c_int) -> c_int;
    safe fn sin_cos(sin: &mut Float, cos: &mut Float, x: &Float, mode: c_int) -> c_int;
    safe fn sinu(out: &mut Float, x: &Float, per_turn: u64, mode: c_int) -> c_int;
    safe fn cosu(out: &mut Float, x: &Float, per_turn: u64, mode: c_int) -> c_int;
    safe fn atan2(out: &mut Float, y: &Float, x: &Float, mode: c_int) -> c_int;
    safe fn atan2u(out: &mut Float, y: &Float, x: &Float, per_turn: u64, mode: c_int) -> c_int;
    safe fn hypot(out: &mut Float, x: &Float, y: &Float, mode: c_int) -> c_int;
    safe fn log(out: &mut Float, x: &Float, mode: c_int) -> c_int;
    safe fn log2(out: &mut Float, x: &Float, mode: c_int) -> c_int;
    safe fn log10(out: &mut Float, x: &Float, mode: c_int) -> c_int;
    safe fn exp(out: &mut Float, x: &Float, mode: c_int) -> c_int;
    safe fn exp2(out: &mut Float, x: &Float, mode: c_int) -> c_int;
    safe fn pow(out: &mut Float, x: &Float, y: &Float, mode: c_int) -> c_int;
}

impl Float {
    fn new(text: &str, precision: c_long) -> Self {
        let (mut value, text) = (MaybeUninit::uninit(), CString::new(text).unwrap());
        init2(&mut value, precision);
        // SAFETY: `init2` has initialised the value, and the text ends in a zero.
        unsafe {
            assert_eq!(set_str(value.assume_init_mut(), text.as_ptr(), 10, NEAREST), 0);
            value.assume_init()
        }
    }
}

impl Drop for Float {
    fn drop(&mut self) {
        // SAFETY: the value is initialised, and is not used again.
        unsafe { clear(self) };
    }
}

/// MPFR's work, by the name of ours. It writes one result or two.
fn work(name: &str) -> fn(&mut [Float; 2], &Float, &Float) -> c_int {
    match name {
        "sin" => |[out, _], _, y| sin(out, y, NEAREST),
        "cos" => |[out, _], _, y| cos(out, y, NEAREST),
        "sin_cos" => |[s, c], _, y| sin_cos(s, c, y, NEAREST),
        "sin_cos_turns" => |[s, c], _, y| sinu(s, y, 1, NEAREST) | cosu(c, y, 1, NEAREST),
        "atan2" => |[out, _], x, y| atan2(out, y, x, NEAREST),
        "atan2_turns" => |[out, _], x, y| atan2u(out, y, x, 1, NEAREST),
        "hypot" => |[out, _], x, y| hypot(out, x, y, NEAREST),
        "ln" => |[out, _], x, _| log(out, x, NEAREST),
        "log2" => |[out, _], x, _| log2(out, x, NEAREST),
        "log10" => |[out, _], x, _| log10(out, x, NEAREST),
        "exp" => |[out, _], _, y| exp(out, y, NEAREST),
        "exp2" => |[out, _], _, y| exp2(out, y, NEAREST),
        "pow" => |[out, _], x, y| pow(out, x, y, NEAREST),
        _ => unreachable!("{name}"),
    }
}

fn mpfr(name: &str, texts: &[[String; 2]], precision: c_long) -> Contender<'static> {
    let read = |pair: &[String; 2]| pair.each_ref().map(|text| Float::new(text, precision));
    let (pairs, work): (Vec<_>, _) = (texts.iter().map(read).collect(), work(name));
    let mut out = ["0"; 2].map(|zero| Float::new(zero, precision));
    let answer = |[x, y]: &[Float; 2]| {
        work(&mut out, x, y);
        (get_d(&out[0], NEAREST) + get_d(&out[1], NEAREST)).to_string()
    };
    Contender::batch("MPFR", pairs.iter().map(answer).collect(), pairs.len(), move || {
        for [x, y] in &pairs {
            black_box(work(&mut out, black_box(x), y));
        }
    })
}

pub fn rows(table: &Table) {
    let texts = texts(310, 40);
    macro_rules! precision {
        ($bits:literal, $N:literal, $G:literal, $target:literal) => {{
            type Ours = Fixed<Int<$N>, $G>;
            let parse = |text: &str| -> Ours {
                parsed::<Decimal<Int<1040>, 310>>(text).to_fixed::<$G>(HalfEven).strict()
            };
            macro_rules! one {
                ($name:ident, $ours:expr, $float:expr) => {
                    let label = format!("{} bits of precision, `{}`", $bits, stringify!($name));
                    if table.wants(&label) {
                        let all = vec![
                            contender("widint", &texts, parse, $ours),
                            mpfr(stringify!($name), &texts, $bits),
                            contender("f64", &texts, parsed, $float).shown_only(),
                        ];
                        row(table, &label, $target, 1e-13, all);
                    }
                };
            }
            each_function!(one, Ours, $G);
        }};
    }
    precision!(256, 268, 256, 0.5);
    // The whole part of a logarithm takes the other 12 bits.
    precision!(1024, 1024, 1012, 1.0);
}
