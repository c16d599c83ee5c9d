//! Limbs to digits. Each printer fills `text` from its end, and returns where the digits start.

use crate::limbs::div::reciprocal::Reciprocal;
use crate::limbs::word::{funnel_left, funnel_right, product, split};
use crate::limbs::{bits, significant, unsigned};

const DIGITS: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";

/// The digits in one limb-sized decimal chunk. 10^19 is already normalised.
const CHUNK: usize = 19;
const CHUNK_RADIX: u64 = 10u64.pow(CHUNK as u32);
const TEN_19: Reciprocal = Reciprocal::new(CHUNK_RADIX);

/// Prints in radix `2^step`.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn power_of_two(text: &mut [u8], x: &[u64], step: u32) -> usize {
    let start = text.len() - bits::length(x).div_ceil(step).max(1) as usize;
    if matches!(step, 1 | 4) && x.len() * (64 / step) as usize <= text.len() {
        by_eights(text, &x[..significant(x).max(1)], step);
        return start;
    }
    let x = unsigned(x);
    let mut position = 0;
    for digit in text[start..].iter_mut().rev() {
        let limb = (position / 64) as usize;
        let value = funnel_right(x.at(limb + 1), x.at(limb), position) % (1 << step);
        *digit = DIGITS[value as usize];
        position += step;
    }
    start
}

/// Writes every binary or hex digit of every limb. Eight at a time spread to the bytes of a word.
#[inline]
fn by_eights(text: &mut [u8], x: &[u64], step: u32) {
    const LANES: u64 = 0x0101_0101_0101_0101;
    let binary = |byte: u8| {
        let spread = u64::from(byte).wrapping_mul(0x8040_2010_0804_0201) >> 7 & LANES;
        (spread + 0x30 * LANES).to_le_bytes()
    };
    let hex = |half: u64| {
        let spread = (half | half << 16) & 0x0000_ffff_0000_ffff;
        let spread = (spread | spread << 8) & 0x00ff_00ff_00ff_00ff;
        let spread = (spread | spread << 4) & (0x0f * LANES);
        let letters = (spread + 6 * LANES) >> 4 & LANES;
        (spread + 0x30 * LANES + u64::from(b'a' - b'9' - 1) * letters).to_be_bytes()
    };
    let words = text.as_rchunks_mut::<8>().1;
    if step == 1 {
        for (words, limb) in words.as_rchunks_mut().1.iter_mut().rev().zip(x) {
            *words = limb.to_be_bytes().map(binary);
        }
    } else {
        for (words, limb) in words.as_rchunks_mut().1.iter_mut().rev().zip(x) {
            *words = [hex(limb >> 32), hex(limb & 0xffff_ffff)];
        }
    }
}

/// Prints in any radix up to 36, and may spoil `x`.
#[inline]
pub(crate) fn in_radix(text: &mut [u8], x: &mut [u64], radix: u32) -> usize {
    match radix {
        10 => decimal(text, x),
        _ if radix.is_power_of_two() => power_of_two(text, x, radix.ilog2()),
        _ => any_radix(text, x, radix),
    }
}

#[cfg_attr(debug_assertions, inline)]
fn any_radix(text: &mut [u8], x: &mut [u64], radix: u32) -> usize {
    let radix = u64::from(radix);
    let digits = u64::MAX.ilog(radix);
    let chunk_radix = radix.pow(digits);
    let shift = chunk_radix.leading_zeros();
    let divisor = Reciprocal::new(chunk_radix << shift);
    let (mut start, mut len) = (text.len(), significant(x));
    loop {
        let mut rest = 0;
        for limb in x[..len].iter_mut().rev() {
            let high = rest | funnel_left(0, *limb, shift);
            (*limb, rest) = divisor.divide(high, *limb << shift);
        }
        len = significant(&x[..len]);
        let mut chunk = rest >> shift;
        for _ in 0..digits {
            start -= 1;
            text[start] = DIGITS[(chunk % radix) as usize];
            chunk /= radix;
            if len == 0 && chunk == 0 {
                return start;
            }
        }
    }
}

/// The digits of 0 to 99.
static PAIRS: [[u8; 2]; 100] = {
    let mut pairs = [[0; 2]; 100];
    each!(for i in 0..100 {
        pairs[i] = [b'0' + i as u8 / 10, b'0' + i as u8 % 10];
    });
    pairs
};

/// Fills `text` with the first digits of a chunk, with one multiplication for each pair.
///
/// `fraction` is `chunk / 10^19` in units of 2^-64, too large by less than 1.55 units. The last digit
/// is worth 1.84 units, so each multiplication by 100 lifts the right digits out of it.
#[inline(always)]
pub(crate) fn leading_digits(text: &mut [u8], chunk: u64) {
    /// 2^128 / 10^19, rounded up, without its top bit.
    const SCALE: u64 = (u128::MAX / CHUNK_RADIX as u128 + 1) as u64;
    let mut fraction = chunk + split(product(chunk, SCALE)).1 + 1;
    let mut lift = |by| {
        let digits;
        (fraction, digits) = split(product(fraction, by));
        digits as usize
    };
    let (first, pairs) = text.as_rchunks_mut();
    if let [first] = first {
        *first = b'0' + lift(10) as u8;
    }
    for pair in pairs {
        *pair = PAIRS[lift(100)];
    }
}

/// Writes all 19 digits of a chunk before `end`.
#[inline(always)]
fn write_chunk(text: &mut [u8], end: usize, chunk: u64) {
    leading_digits(&mut text[end - CHUNK..end], chunk);
}

/// Divides by 10^19 four times in one sweep, and writes the four chunks. Each division waits on its
/// own remainder alone, so the processor overlaps them.
#[inline(always)]
fn sweep(text: &mut [u8], end: usize, x: &mut [u64]) -> usize {
    const K: usize = 4;
    let mut chunks = [0; K];
    for limb in x.iter_mut().rev() {
        for chunk in &mut chunks {
            (*limb, *chunk) = TEN_19.divide(*chunk, *limb);
        }
    }
    for (k, chunk) in chunks.into_iter().enumerate() {
        write_chunk(text, end - k * CHUNK, chunk);
    }
    end - K * CHUNK
}

/// Prints in decimal, and spoils `x`. `text` needs 24 bytes for each limb.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn decimal(text: &mut [u8], x: &mut [u64]) -> usize {
    let (mut start, mut len) = (text.len(), significant(x));
    while len > 4 {
        start = sweep(text, start, &mut x[..len]);
        len = significant(&x[..len]);
    }
    while len > 1 || x[0] >= CHUNK_RADIX {
        // The top limb holds 10^19 at most once, which needs no division.
        let over = x[len - 1] >= CHUNK_RADIX;
        let mut chunk = x[len - 1] - if over { CHUNK_RADIX } else { 0 };
        x[len - 1] = u64::from(over);
        for limb in x[..len - 1].iter_mut().rev() {
            (*limb, chunk) = TEN_19.divide(chunk, *limb);
        }
        write_chunk(text, start, chunk);
        start -= CHUNK;
        len -= usize::from(!over);
    }
    word(&mut text[..start], x[0])
}

/// Prints one limb in decimal. `text` needs room for an even number of digits.
#[inline(always)]
pub(crate) fn word(text: &mut [u8], mut x: u64) -> usize {
    let mut start = text.len();
    while x >= 100 {
        start -= 2;
        text[start..start + 2].copy_from_slice(&PAIRS[(x % 100) as usize]);
        x /= 100;
    }
    text[start - 2..start].copy_from_slice(&PAIRS[x as usize]);
    start - 1 - usize::from(x >= 10)
}
