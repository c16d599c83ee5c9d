//! What long values need at run time, beyond what a `const fn` can do.
//!
//! The functions that are not inlined take plain references. That lets the optimiser hand them the
//! caller's own argument or result, and spares a copy of each.

use core::mem::MaybeUninit;

use super::BitPack;
use super::cursor::{Reader, Writer, blank};
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

/// The bytes from which a value counts as long.
const LONG: usize = 256;

/// The bits that `puts` writes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn write_with<W: Width, const MSB_FIRST: bool>(
    puts: impl FnOnce(Writer<'_, W, MSB_FIRST>),
) -> Integer<Unsigned, W> {
    #[inline(never)]
    fn fill<W: Width, const MSB_FIRST: bool>(
        bits: &mut MaybeUninit<Integer<Unsigned, W>>,
        puts: impl FnOnce(Writer<'_, W, MSB_FIRST>),
    ) {
        puts(Writer::start(bits.write(blank())));
    }
    if const { W::BITS >= 8 * LONG as u32 } {
        let mut bits = MaybeUninit::uninit();
        fill(&mut bits, puts);
        // SAFETY: `fill` has written it.
        unsafe { bits.assume_init() }
    } else {
        let mut bits = blank();
        puts(Writer::start(&mut bits));
        bits
    }
}

/// Packs a dense value, with wider vectors if its bytes must be shifted or reversed.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn put_dense<T: BitPack, W: Width, const MSB_FIRST: bool>(
    value: &T,
    writer: &mut Writer<'_, W, MSB_FIRST>,
) {
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    if is_long_and_moved::<T, MSB_FIRST>(writer.used) && std::is_x86_feature_detected!("avx2") {
        // SAFETY: AVX2 has just been detected.
        unsafe { avx2::put::<T, W, MSB_FIRST>(value, writer.bits, writer.used) };
        return writer.skip(T::BITS);
    }
    T::__DENSE.put(value, writer);
}

/// Initialises `slot` with a dense value, in the same way.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn take_dense<T: BitPack, W: Width, const MSB_FIRST: bool>(
    slot: &mut MaybeUninit<T>,
    reader: &mut Reader<'_, W, MSB_FIRST>,
) {
    /// With one call and no branch before the array is moved, it can be written where it belongs.
    #[inline(never)]
    fn fill<T: BitPack, W: Width, const MSB_FIRST: bool>(
        slot: &mut MaybeUninit<T>,
        bits: &Integer<Unsigned, W>,
        used: u32,
    ) {
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        if std::is_x86_feature_detected!("avx2") {
            // SAFETY: AVX2 has just been detected.
            return unsafe { avx2::take::<T, W, MSB_FIRST>(slot, bits, used) };
        }
        T::__DENSE.take(slot, &mut Reader::<W, MSB_FIRST> { bits, used });
    }
    if is_long_and_moved::<T, MSB_FIRST>(reader.used) {
        fill::<T, W, MSB_FIRST>(slot, reader.bits, reader.used);
        reader.used += T::BITS;
    } else {
        T::__DENSE.take(slot, reader);
    }
}

/// Whether a `T` is long, and its bytes must be shifted or reversed.
#[inline(always)]
fn is_long_and_moved<T, const MSB_FIRST: bool>(used: u32) -> bool {
    size_of::<T>() >= LONG && (MSB_FIRST || !used.is_multiple_of(8))
}

/// The same code, compiled for wider vectors.
#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod avx2 {
    use super::*;

    #[target_feature(enable = "avx2")]
    pub(super) fn put<T: BitPack, W: Width, const MSB_FIRST: bool>(
        value: &T,
        bits: &mut Integer<Unsigned, W>,
        used: u32,
    ) {
        let mut writer = Writer::<W, MSB_FIRST>::start(bits);
        writer.skip(used);
        T::__DENSE.put(value, &mut writer);
    }

    #[target_feature(enable = "avx2")]
    pub(super) fn take<T: BitPack, W: Width, const MSB_FIRST: bool>(
        slot: &mut MaybeUninit<T>,
        bits: &Integer<Unsigned, W>,
        used: u32,
    ) {
        T::__DENSE.take(slot, &mut Reader::<W, MSB_FIRST> { bits, used });
    }
}
