//! The operations of `Integer`, a file for each family.

/// Evaluates `$body` with the `$scratch` space that a divisor of width `$V` needs.
macro_rules! with_division_scratch {
    ($V:ty, $scratch:ident => $body:expr) => {
        if const { Buffer::<$V>::LEN >= recursive::THRESHOLD } {
            let mut space = Buffer::<$V, { recursive::SCRATCH }>::new();
            let $scratch = space.get_mut();
            $body
        } else {
            let $scratch = &mut [];
            $body
        }
    };
}

// Rustdoc lists methods in the order of these modules. The blank lines keep rustfmt from sorting.
mod constants;

mod convert;

mod float;

mod widening;

mod division;

pub(crate) mod rounding;

mod same_type;

mod power;

pub(crate) mod number_theory;

mod shifts;

pub(crate) mod bits;

mod bit_counts;

mod bytes;

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
mod adx_mul;
pub(crate) mod assign;
mod compare;
mod fast;
pub(crate) mod from;
mod index;
mod modular_power;
mod operators;
mod overflow;
pub(crate) mod prefix;
mod raw;
mod raw_div;
pub(crate) mod refusals;
pub(crate) mod results;
pub(crate) mod rules;
mod try_from;
