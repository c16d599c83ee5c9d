//! The operations of `Integer`, a file for each family.

/// Evaluates `$body` with the `$scratch` space that a divisor of width `$V` needs.
macro_rules! with_division_scratch {
    ($V:ty, $scratch:ident => $body:expr) => {
        if const { Buffer::<$V>::LEN >= long_div::THRESHOLD } {
            let mut space = Buffer::<$V, { long_div::SCRATCH }>::new();
            let $scratch = space.get_mut();
            $body
        } else {
            let $scratch = &mut [];
            $body
        }
    };
}

/// `unbounded_shr` on the primitive of sign `$S`, which a debug build would make a call.
macro_rules! shifted_right {
    ($S:ident, $U:ident, $I:ident, $x:ident, $count:ident) => {
        if $S::SIGNED {
            ($x as $I >> if $count < $I::BITS { $count } else { $I::BITS - 1 }) as $U
        } else if $count < $U::BITS {
            $x as $U >> $count
        } else {
            0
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

mod number_theory;

mod shifts;

mod bits;

mod bytes;

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
mod adx_mul;
mod assign;
mod compare;
mod fast;
mod from;
mod index;
mod operators;
mod overflow;
pub(crate) mod prefix;
mod raw;
mod raw_div;
pub(crate) mod refusals;
pub(crate) mod rules;
mod try_from;
