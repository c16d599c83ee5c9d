//! Digits to limbs, in time linear in the text.

use super::mul::scale;
use super::part_mut;

/// What [`read`] found.
pub(crate) struct Digits {
    /// How many bytes were digits or separators.
    pub(crate) used: usize,
    /// Whether any of them was a digit.
    pub(crate) any: bool,
    /// Whether reading stopped because the value outgrew the limbs.
    pub(crate) overflow: bool,
}

/// The value of eight decimal digits, if that is what the bytes are. Each step joins all
/// neighbouring lanes of one word at once.
#[inline(always)]
const fn eight_digits(bytes: &[u8; 8]) -> Option<u64> {
    let ones = u64::from_le_bytes(*bytes) ^ 0x3030_3030_3030_3030;
    if (ones | ones.wrapping_add(0x7676_7676_7676_7676)) & 0x8080_8080_8080_8080 != 0 {
        return None;
    }
    let twos = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    Some(fours.wrapping_mul(10_000 << 32 | 1) >> 32)
}

/// The value of 19 decimal digits, the most that a limb always holds.
#[inline(always)]
const fn nineteen_digits(bytes: &[u8; 19]) -> Option<u64> {
    let (top, rest) = some!(bytes.split_first_chunk::<3>());
    let (middle, low) = (
        some!(eight_digits(some!(rest.first_chunk()))),
        some!(eight_digits(some!(rest.last_chunk()))),
    );
    let [a, b, c] = [top[0] ^ b'0', top[1] ^ b'0', top[2] ^ b'0'];
    if (a > 9) | (b > 9) | (c > 9) {
        return None;
    }
    let top = a as u64 * 100 + b as u64 * 10 + c as u64;
    Some((top * 100_000_000 + middle) * 100_000_000 + low)
}

/// `x = x * weight + chunk` on the `len` limbs in use. Returns whether the result fits.
#[inline(always)]
const fn append(x: &mut [u64], len: &mut usize, weight: u64, chunk: u64) -> bool {
    let carry = scale(part_mut(x, 0, *len), weight, chunk);
    if carry != 0 {
        if *len == x.len() {
            return false;
        }
        x[*len] = carry;
        *len += 1;
    }
    true
}

/// Reads as many digits as `text` starts with into `out`, which starts as zero.
///
/// Digits gather in one limb, which is then multiplied into the limbs in use. Leading zeros use
/// none, and the first limb past the end of `out` stops the reading.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn read(out: &mut [u64], text: &[u8], radix: u32, separators: bool) -> Digits {
    const OVERFLOW: Digits = Digits { used: 0, any: true, overflow: true };
    let (mut rest, mut any, mut len) = (text, false, 0);
    while radix == 10
        && let Some((bytes, after)) = rest.split_first_chunk()
        && let Some(chunk) = nineteen_digits(bytes)
    {
        if !append(out, &mut len, 10u64.pow(19), chunk) {
            return OVERFLOW;
        }
        (rest, any) = (after, true);
    }
    while !rest.is_empty() {
        let (mut chunk, mut weight) = (0, 1u64);
        while radix == 10
            && weight < 10u64.pow(16)
            && let Some((bytes, after)) = rest.split_first_chunk()
            && let Some(value) = eight_digits(bytes)
        {
            (chunk, weight, rest) = (chunk * 100_000_000 + value, weight * 100_000_000, after);
        }
        while let Some(heavier) = weight.checked_mul(radix as u64)
            && let [byte, after @ ..] = rest
        {
            match (*byte as char).to_digit(radix) {
                Some(digit) => (chunk, weight) = (chunk * radix as u64 + digit as u64, heavier),
                None if separators && *byte == b'_' => {}
                None => break,
            }
            rest = after;
        }
        if weight == 1 {
            break;
        }
        if !append(out, &mut len, weight, chunk) {
            return OVERFLOW;
        }
        any = true;
    }
    Digits { used: text.len() - rest.len(), any, overflow: false }
}
