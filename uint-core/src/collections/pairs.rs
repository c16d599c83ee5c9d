//! Dot products of 16-bit samples with SSE2, which multiplies eight at once and adds them in pairs.
//!
//! Such a pair fills a 32-bit lane. So one lane adds the pairs' high halves, and another the whole
//! pairs modulo 2^32, which is enough to tell the sum of the low halves.

use core::arch::x86_64::{
    __m128i, _mm_add_epi32, _mm_cvtsi128_si32, _mm_madd_epi16, _mm_set1_epi32, _mm_setr_epi16,
    _mm_setzero_si128, _mm_shuffle_epi32, _mm_srai_epi32,
};

use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// The vectors in a block. Its 2^14 pairs keep the sum of either half within 32 bits.
const BLOCK: usize = 4096;

/// Whether both fit an `i16`, and their products leave a 32-bit lane too little room.
pub(super) const fn suits<A: Operand, B: Operand>() -> bool {
    const fn is_sample<T: Operand>() -> bool {
        T::Width::BITS + !T::Sign::SIGNED as u32 <= 16
    }
    is_sample::<A>() && is_sample::<B>() && A::Width::BITS + B::Width::BITS > 26
}

/// The sum of the products of two slices of one length. `X` must hold it.
#[inline]
pub(super) fn dot<A: Operand, B: Operand, S: Sign, X: Width>(a: &[A], b: &[B]) -> Integer<S, X> {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks(), b[..a.len()].as_chunks());
    let rest = a_rest.iter().zip(b_rest).map(|(&a, &b)| (lift(a) * b).wrap::<i64>());
    let mut total: Integer<S, X> = lift(rest.sum::<i64>()).resize();
    for (a, b) in a.chunks(BLOCK).zip(b.chunks(BLOCK)) {
        // SAFETY: this module is compiled only for targets that have SSE2.
        total = total.raw_add(&lift(unsafe { block(a, b) }));
    }
    total
}

#[inline]
#[target_feature(enable = "sse2")]
fn block<A: Operand, B: Operand>(a: &[[A; 8]], b: &[[B; 8]]) -> i64 {
    let (mut whole, mut high) = (_mm_setzero_si128(), _mm_setzero_si128());
    for (a, b) in a.iter().zip(b) {
        // A pair may be 2^31, but never -2^31. One less always fits.
        let pairs = _mm_add_epi32(_mm_madd_epi16(vector(a), vector(b)), _mm_set1_epi32(-1));
        whole = _mm_add_epi32(whole, pairs);
        high = _mm_add_epi32(high, _mm_srai_epi32::<16>(pairs));
    }
    let high = i64::from(across(high)) << 16;
    let low = (across(whole) as u32).wrapping_sub(high as u32);
    high + i64::from(low) + 4 * a.len() as i64
}

#[inline]
#[target_feature(enable = "sse2")]
fn vector<T: Operand>(samples: &[T; 8]) -> __m128i {
    let at = |i: usize| lift(samples[i]).wrap();
    _mm_setr_epi16(at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7))
}

/// The wrapped sum of the lanes.
#[inline]
#[target_feature(enable = "sse2")]
fn across(lanes: __m128i) -> i32 {
    let halves = _mm_add_epi32(lanes, _mm_shuffle_epi32::<0b11_10>(lanes));
    _mm_cvtsi128_si32(_mm_add_epi32(halves, _mm_shuffle_epi32::<0b01>(halves)))
}
