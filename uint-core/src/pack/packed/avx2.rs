//! A group of eight values in one vector, with a lane of 32 bits for each.
//!
//! Each half of the vector takes four values, to or from 16 bytes of the buffer. A shuffle moves
//! bytes between the run and the lanes, and a shift for each lane does the rest. Both functions stop
//! where the buffer has too few bytes left, and return how many values they have done.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::single::Packed;
use crate::pack::traits::BitPack;
use crate::storage::operand::lift;

/// The most bits that a lane holds, wherever in a byte they start.
pub(super) const WIDEST: u32 = 25;

/// An index that a shuffle takes as a zero.
const NOTHING: u8 = 0x80;

/// The byte at which a half's values start.
const fn start(bits: u32, half: usize) -> usize {
    half * bits as usize / 2
}

/// The shuffle that brings each value's bytes to its lane, and the shifts to the right that follow.
const fn spreading(bits: u32, msb_first: bool) -> [__m256i; 2] {
    let (mut shuffle, mut shifts) = ([0u8; 32], [0u32; 8]);
    each!(for lane in 0..8 {
        let offset = lane * bits as usize - 8 * start(bits, lane / 4);
        each!(for i in 0..4 {
            shuffle[4 * lane + i] = (offset / 8 + if msb_first { 3 - i } else { i }) as u8;
        });
        let skip = offset as u32 % 8;
        shifts[lane] = if msb_first { 32u32.wrapping_sub(skip + bits) } else { skip };
    });
    // SAFETY: a vector is any 32 bytes.
    unsafe { [transmute::<[u8; 32], __m256i>(shuffle), transmute::<[u32; 8], __m256i>(shifts)] }
}

/// For lanes of 64 bits that hold two values each: the shifts to the left that line them up with
/// their bytes, and then a shuffle for the first lane of each half and one for the second.
const fn gathering(bits: u32, msb_first: bool) -> [__m256i; 3] {
    let (mut shifts, mut shuffles) = ([0u64; 4], [[NOTHING; 32]; 2]);
    each!(for lane in 0..4 {
        let (half, second) = (lane / 2, lane % 2);
        let offset = second * 2 * crate::limbs::min(bits as usize, 32);
        let skip = offset as u64 % 8;
        shifts[lane] = if msb_first { 64u64.wrapping_sub(skip + 2 * bits as u64) } else { skip };
        each!(for i in 0..8 {
            let source = 8 * second + if msb_first { 7 - i } else { i };
            shuffles[second][16 * half + offset / 8 + i] = source as u8;
        });
    });
    // SAFETY: a vector is any 32 bytes.
    unsafe {
        let [first, second] = transmute::<[[u8; 32]; 2], [__m256i; 2]>(shuffles);
        [transmute::<[u64; 4], __m256i>(shifts), first, second]
    }
}

#[target_feature(enable = "avx2")]
pub(super) fn unpack<T: BitPack, V, E, const MSB_FIRST: bool>(
    mut bytes: &[u8],
    values: &mut [V],
    convert: &impl Fn(usize, Packed<T>) -> Result<V, E>,
) -> Result<usize, E> {
    let [shuffle, shifts] = const { spreading(T::BITS, MSB_FIRST) };
    let (middle, mut done) = (start(T::BITS, 1), 0);
    for group in values.as_chunks_mut::<8>().0 {
        let Some(window) = bytes.get(..middle + 16) else { break };
        // SAFETY: the window has 16 bytes from each of these places.
        let halves = unsafe {
            _mm256_loadu2_m128i(window[middle..].as_ptr().cast(), window.as_ptr().cast())
        };
        let lanes = _mm256_srlv_epi32(_mm256_shuffle_epi8(halves, shuffle), shifts);
        // SAFETY: any 32 bytes are eight `u32`s.
        let lanes = unsafe { transmute::<__m256i, [u32; 8]>(lanes) };
        for i in 0..8 {
            group[i] = convert(done + i, lift(lanes[i]).wrapped())?;
        }
        (bytes, done) = (&bytes[T::BITS as usize..], done + 8);
    }
    Ok(done)
}

/// Each two values side by side, in a lane of 64 bits.
#[inline]
#[target_feature(enable = "avx2")]
fn pairs<T: BitPack, const MSB_FIRST: bool>(group: &[T; 8]) -> __m256i {
    let mut lanes = [0; 8];
    for i in 0..8 {
        lanes[i] = group[i].pack().low() as u32;
    }
    // SAFETY: a vector is any 32 bytes.
    let lanes = unsafe { transmute::<[u32; 8], __m256i>(lanes) };
    let scale = 1i32.wrapping_shl(T::BITS);
    let weights = if MSB_FIRST { [scale, 1] } else { [1, scale] };
    let even = _mm256_mul_epu32(lanes, _mm256_set1_epi32(weights[0]));
    _mm256_or_si256(
        even,
        _mm256_mul_epu32(_mm256_srli_epi64::<32>(lanes), _mm256_set1_epi32(weights[1])),
    )
}

/// Only for an even width, at which the two halves share no byte.
#[target_feature(enable = "avx2")]
pub(super) fn pack<T: BitPack, const MSB_FIRST: bool>(values: &[T], mut bytes: &mut [u8]) -> usize {
    let [shifts, first, second] = const { gathering(T::BITS, MSB_FIRST) };
    let (middle, mut done) = (start(T::BITS, 1), 0);
    for group in values.as_chunks::<8>().0 {
        let Some(window) = bytes.get_mut(..middle + 16) else { break };
        let pairs = _mm256_sllv_epi64(pairs::<T, MSB_FIRST>(group), shifts);
        let halves =
            _mm256_or_si256(_mm256_shuffle_epi8(pairs, first), _mm256_shuffle_epi8(pairs, second));
        // SAFETY: any 32 bytes are two halves.
        let [low, high] = unsafe { transmute::<__m256i, [[u8; 16]; 2]>(halves) };
        // Each half ends in zeros, which whatever comes next overwrites.
        window[..16].copy_from_slice(&low);
        window[middle..].copy_from_slice(&high);
        (bytes, done) = (&mut bytes[T::BITS as usize..], done + 8);
    }
    done
}
