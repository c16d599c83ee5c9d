//! The operators on the primitives that store narrow integers.
//!
//! A `const fn` must choose its primitive with a `match`, which leaves jumps and copies in a debug
//! build. The operators are not `const`, so they call through this trait, and are straight-line code.

/// Operands are values modulo 2^128, and results are modulo the size of `Self`. Limbs never come here.
pub trait Register: Sized {
    fn low(_: &Self) -> u128 {
        unreachable!()
    }

    fn cut(_: u128) -> Self {
        unreachable!()
    }

    fn sum(_: u128, _: u128) -> Self {
        unreachable!()
    }

    fn difference(_: u128, _: u128) -> Self {
        unreachable!()
    }

    fn product(_: u128, _: u128) -> Self {
        unreachable!()
    }

    /// Both operands must be values of `Self`, here and in `remainder`.
    fn quotient(_: u128, _: u128) -> Self {
        unreachable!()
    }

    fn remainder(_: u128, _: u128) -> Self {
        unreachable!()
    }

    /// The count may be anything.
    fn shifted_right(_: u128, _: u32) -> Self {
        unreachable!()
    }
}

macro_rules! registers {
    ($($t:ident)* => |$x:ident, $count:ident| $shifted:expr) => {$(
        impl Register for $t {
            #[inline(always)]
            fn low(x: &Self) -> u128 {
                *x as u128
            }

            #[inline(always)]
            fn cut(x: u128) -> Self {
                x as Self
            }

            #[inline(always)]
            fn sum(x: u128, y: u128) -> Self {
                (x as Self).wrapping_add(y as Self)
            }

            #[inline(always)]
            fn difference(x: u128, y: u128) -> Self {
                (x as Self).wrapping_sub(y as Self)
            }

            #[inline(always)]
            fn product(x: u128, y: u128) -> Self {
                (x as Self).wrapping_mul(y as Self)
            }

            #[inline(always)]
            #[track_caller]
            fn quotient(x: u128, y: u128) -> Self {
                x as Self / y as Self
            }

            #[inline(always)]
            fn remainder(x: u128, y: u128) -> Self {
                x as Self % y as Self
            }

            #[inline(always)]
            fn shifted_right($x: u128, $count: u32) -> Self {
                $shifted
            }
        }
    )*};
}

// `unbounded_shr` would be a call in a debug build.
registers!(u8 u16 u32 u64 u128 => |x, n| x as Self >> (n & const { Self::BITS - 1 }) & -((n < Self::BITS) as i8) as Self);
registers!(i8 i16 i32 i64 i128 => |x, n| x as Self >> if n < Self::BITS { n } else { Self::BITS - 1 });

impl<T, const N: usize> Register for [T; N] {}
