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

/// Reads as many digits as `text` starts with into `out`, which starts as zero.
///
/// Digits gather in one limb, which is then multiplied into the limbs in use. Leading zeros use
/// none, and the first limb past the end of `out` stops the reading.
#[inline]
pub(crate) const fn read(out: &mut [u64], text: &[u8], radix: u32, separators: bool) -> Digits {
    let (mut rest, mut any, mut len) = (text, false, 0);
    loop {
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
        let used = text.len() - rest.len();
        if weight == 1 {
            return Digits { used, any, overflow: false };
        }
        any = true;
        let carry = scale(part_mut(out, 0, len), weight, chunk);
        if carry != 0 {
            if len == out.len() {
                return Digits { used, any, overflow: true };
            }
            out[len] = carry;
            len += 1;
        }
    }
}
