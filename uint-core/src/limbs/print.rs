//! Limbs to digits. Each printer fills `text` from its end, and returns where the digits start.

use super::reciprocal::Reciprocal;
use super::word::funnel_right;
use super::{bits, significant, unsigned};

const DIGITS: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";

/// The digits in one limb-sized decimal chunk. 10^19 is already normalised.
const CHUNK: usize = 19;
const TEN_19: Reciprocal = Reciprocal::new(10u64.pow(CHUNK as u32));

/// Prints in radix `2^step`.
pub(crate) fn power_of_two(text: &mut [u8], x: &[u64], step: u32) -> usize {
    let start = text.len() - bits::length(x).div_ceil(step).max(1) as usize;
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

/// Prints in any radix up to 36, and spoils `x`.
pub(crate) fn any_radix(text: &mut [u8], x: &mut [u64], radix: u32) -> usize {
    let radix = u64::from(radix);
    let digits = u64::MAX.ilog(radix);
    let chunk_radix = radix.pow(digits);
    let shift = chunk_radix.leading_zeros();
    let divisor = Reciprocal::new(chunk_radix << shift);
    let (mut start, mut len) = (text.len(), significant(x));
    loop {
        let mut rest = 0;
        for limb in x[..len].iter_mut().rev() {
            let high = rest | super::word::funnel_left(0, *limb, shift);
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

/// The eight digits of a number below 10^8. Each step halves every lane of one word at once.
#[inline(always)]
fn eight_digits(x: u64) -> [u8; 8] {
    let fours = (x / 10_000) | (x % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    let ones = tens | (twos - 10 * tens) << 8;
    (ones | 0x3030_3030_3030_3030).to_le_bytes()
}

/// Writes all 19 digits of a chunk before `end`.
#[inline(always)]
fn write_chunk(text: &mut [u8], end: usize, chunk: u64) {
    const TEN_8: u64 = 100_000_000;
    let text = &mut text[end - CHUNK..end];
    let (top, upper) = ((chunk / TEN_8 / TEN_8) as u32, chunk / TEN_8 % TEN_8);
    text[..3].copy_from_slice(&[top / 100, top / 10 % 10, top % 10].map(|d| b'0' + d as u8));
    text[3..11].copy_from_slice(&eight_digits(upper));
    text[11..].copy_from_slice(&eight_digits(chunk % TEN_8));
}

/// Divides by 10^19 `K` times in one sweep, and writes the `K` chunks. Each division waits on its
/// own remainder alone, so the processor overlaps them.
#[inline(always)]
fn sweep<const K: usize>(text: &mut [u8], end: usize, x: &mut [u64]) -> usize {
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

/// Prints in decimal, and spoils `x`. `text` needs room for one chunk more than the digits fill, which
/// 24 bytes a limb gives from three limbs up.
pub(crate) fn decimal(text: &mut [u8], x: &mut [u64]) -> usize {
    let (mut start, mut len) = (text.len(), significant(x));
    while len > 4 {
        start = sweep::<4>(text, start, &mut x[..len]);
        len = significant(&x[..len]);
    }
    while len > 1 {
        start = sweep::<1>(text, start, &mut x[..len]);
        len = significant(&x[..len]);
    }
    if x[0] >= 10u64.pow(CHUNK as u32) {
        start = sweep::<1>(text, start, &mut x[..1]);
    }
    write_chunk(text, start, x[0]);
    start - x[0].checked_ilog10().map_or(1, |log| log as usize + 1)
}
