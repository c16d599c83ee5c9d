//! Passes the library on, as a hardware abstraction crate might.

#![no_std]

pub use widint::*;

/// The mean of two integers, rounded down.
#[macro_export]
macro_rules! midpoint {
    ($a:expr, $b:expr) => {
        $crate::exact!(($a + $b) >> 1)
    };
}
