//! Reading and writing narrow integers in place.
//!
//! A debug build gives every call a frame, and copies the arguments even of an inlined one. So the
//! commonest `const fn`s use these macros, and cost it one call each.

/// Reads one type's bytes as another's. Unlike `transmute_copy` and a pointer's cast, it costs a
/// debug build neither a call nor a check.
#[repr(C)]
pub(crate) union Reinterpret<A: Copy, B: Copy> {
    pub(crate) from: A,
    pub(crate) to: B,
}

/// A `T`, written as the primitive of its size.
#[repr(C)]
pub(crate) union Overlay<T: Copy> {
    pub(crate) whole: T,
    pub(crate) u8: u8,
    pub(crate) u16: u16,
    pub(crate) u32: u32,
    pub(crate) u64: u64,
    pub(crate) u128: u128,
}

/// As `on_primitive!`, for a `$body` of type `$U`, which goes into an [`Overlay`].
macro_rules! overlay {
    ($bits:expr, |$U:ident, $I:ident| $body:expr) => {
        overlay!($bits, |$U, $I| $body; 8 u8 i8, 16 u16 i16, 32 u32 i32, 64 u64 i64, _ u128 i128)
    };
    ($bits:expr, |$U:ident, $I:ident| $body:expr; $($size:tt $unsigned:ident $signed:ident),*) => {
        match const { $crate::support::control::primitive_bits($bits) } {
            $($size => {
                type $U = $unsigned;
                #[allow(dead_code, reason = "not every body names it")]
                type $I = $signed;
                $crate::storage::narrow::Overlay { $unsigned: $body }
            })*
        }
    };
}

/// The narrow integer `$T` whose storage `$body` gives, as the unsigned primitive `$U`.
macro_rules! narrow_from {
    ($T:ty, |$U:ident, $I:ident| $body:expr) => {
        if const { 8 * size_of::<$T>() != $crate::support::control::primitive_bits(<$T>::BITS) as usize } {
            unreachable!()
        } else {
            let bits: $crate::storage::narrow::Overlay<$T> = overlay!(<$T>::BITS, |$U, $I| $body);
            // SAFETY: `$U` has the size of the storage, as just checked, and any bits are valid storage.
            unsafe { bits.whole }
        }
    };
}

/// The storage `$x`, of type `$U`, with the spare bits that the narrow integer `$T` wants.
macro_rules! normalized {
    ($T:ty, $U:ident, $I:ident, $x:expr) => {
        (($x as $I) << const { <$T>::SPARE * <$T>::SIGNED as u32 }
            >> const { <$T>::SPARE * <$T>::SIGNED as u32 }) as $U
            & const { $U::MAX.unbounded_shr(<$T>::SPARE * !<$T>::SIGNED as u32) }
    };
}
