//! Widening at work: each line shows an expression, the type that the compiler infers, and the value.
//!
//!     cargo run --example tour

use widint::RoundMode::HalfEven;
use widint::{Integer, Sign, UInt, Width, Wrapping, array, exact, fit, int, uint};

fn line<S: Sign, W: Width>(source: &str, value: Integer<S, W>) {
    let name = format!("{}<{}>", if S::SIGNED { "Int" } else { "UInt" }, W::BITS);
    println!("  {source:<40} {name:<10} = {value}");
}

macro_rules! show {
    ($title:literal: $($e:expr),* $(,)?) => {
        println!($title);
        $(line(stringify!($e), $e);)*
    };
}

fn main() {
    let (a, b) = (uint!(8; 200), int!(4; -3));
    let big = UInt::<128>::MAX;
    show!("Three values": a, b, big);
    show!("Operators widen, so they cannot overflow": a + a, b - a, a * b, a / b, a % b, -a, big * big);
    show!("A bare literal is an i32; exact! gives it its smallest type": a + 1, exact!(a + 1), exact!(a << 4));
    show!("A sum grows by the logarithm of its length": array::sum(&[a; 5]), array::dot(&[a; 4], &[b; 4]));
    show!(
        "fit! narrows what the compiler proves to fit":
        fit!(UInt<5>; (a * 31 + 127) / 255),
        fit!(UInt<7>; b * b),
        fit!(UInt<128>; (big + a + 1) >> 1),
    );
    show!("Rounding takes a mode": a.div_round(b, HalfEven), a.shift_right_round::<4>(HalfEven));
    show!(
        "Losing bits is spelled out":
        (a + a).wrap::<UInt<8>>(),
        (a + a).saturate::<UInt<8>>(),
        (Wrapping(a) * 3).0,
        a.bits::<7, 4>(),
    );
    if let Err(error) = (a + a).narrow::<UInt<8>>() {
        println!("  {:<40} {error}", "(a + a).narrow::<UInt<8>>()");
    }
}
