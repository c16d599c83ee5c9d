//! What long values need at run time, beyond what a `const fn` can do: wider vectors, and being
//! written where they belong.
//!
//! The functions that are not inlined take plain references. That lets the optimiser hand them the
//! caller's own argument or result, and spares a copy of each.

use core::mem::MaybeUninit;

use super::cursor::{Writer, blank};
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

/// Whether a `T` that follows `used` bits is long, and its bytes must be shifted or reversed.
#[inline(always)]
pub(super) fn wants_vectors<T, const MSB_FIRST: bool>(used: u32) -> bool {
    size_of::<T>() >= LONG && (MSB_FIRST || !used.is_multiple_of(8))
}

/// Calls `copy`, compiled for AVX2 if the processor has that. With one call and no branch before
/// an array is moved, it can be written where it belongs.
#[inline(never)]
pub(super) fn with_vectors<A, B>(
    from: &A,
    to: &mut B,
    used: u32,
    copy: impl FnOnce(&A, &mut B, u32),
) {
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    if std::is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn avx2<A, B>(from: &A, to: &mut B, used: u32, copy: impl FnOnce(&A, &mut B, u32)) {
            copy(from, to, used);
        }
        // SAFETY: AVX2 has just been detected.
        return unsafe { avx2(from, to, used, copy) };
    }
    copy(from, to, used);
}
