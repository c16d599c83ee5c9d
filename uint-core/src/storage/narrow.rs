//! Reading and writing narrow integers in place.
//!
//! A debug build gives every call a frame, and copies the arguments even of an inlined one. So the
//! operators use these macros, and cost it one call each.

use crate::storage::operand::{Lifted, Operand};
use crate::typelevel::Width;

/// Reads one type's bytes as another's. Unlike `transmute_copy` and a pointer's cast, it costs a
/// debug build neither a call nor a check.
#[repr(C)]
pub(crate) union Reinterpret<A: Copy, B: Copy> {
    pub(crate) from: A,
    pub(crate) to: B,
}

/// Whether an operand's bytes are those of the narrow integer that it counts as.
pub(crate) const fn is_bare<T: Operand>() -> bool {
    T::REFERENCES == 0 && T::Stored::BITS == T::Width::BITS && !Lifted::<T>::WIDE
}

/// The value of the operand `$x`, whose type is `$T`, modulo 2^128.
macro_rules! low {
    ($x:ident: $T:ty) => {{
        use $crate::storage::narrow::{Reinterpret, is_bare};
        use $crate::storage::operand::{Operand, lift};
        if const { is_bare::<$T>() } {
            // SAFETY: by `Memory`, the operand is laid out as its narrow integer. That is the
            // primitive that `on_primitive!` picks, or its twin of the other sign.
            unsafe {
                on_primitive!(<$T as Operand>::Width::BITS, U, I => if <$T as Operand>::Sign::SIGNED {
                    Reinterpret::<$T, I> { from: $x }.to as u128
                } else {
                    Reinterpret::<$T, U> { from: $x }.to as u128
                })
            }
        } else {
            lift($x).low()
        }
    }};
}

/// The narrow integer `$T` whose storage `$body` gives, as the unsigned primitive `$U`.
macro_rules! narrow_from {
    ($T:ty, $U:ident $(, $I:ident)? => $body:expr) => {
        if const { 8 * size_of::<$T>() != $crate::support::control::primitive_bits(<$T>::BITS) as usize } {
            unreachable!()
        } else {
            on_primitive!(<$T>::BITS, $U $(, $I)? => {
                let bits = $crate::storage::narrow::Reinterpret::<$U, $T> { from: $body };
                // SAFETY: `$U` has the size of the storage, as just checked, and any bits are valid storage.
                unsafe { bits.to }
            })
        }
    };
}

/// The storage `$x`, of type `$U`, with the spare bits that the narrow integer `$T` wants.
macro_rules! normalized {
    ($T:ty, $U:ident, $I:ident, $x:expr) => {
        if const { <$T>::SPARE == 0 } {
            $x
        } else if <$T>::SIGNED {
            (($x as $I) << <$T>::SPARE >> <$T>::SPARE) as $U
        } else {
            $x & const { $U::MAX.unbounded_shr(<$T>::SPARE) }
        }
    };
}
