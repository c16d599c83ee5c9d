//! Digits to limbs, in time linear in the text.

use crate::limbs::mul::scale;
use crate::limbs::{fill, part_mut};

/// What [`read`] found.
pub(crate) struct Digits {
    /// How many bytes were digits or separators.
    pub(crate) used: usize,
    /// Whether any of them was a digit.
    pub(crate) any: bool,
    /// Whether reading stopped because the value outgrew the limbs.
    pub(crate) overflow: bool,
}

impl Digits {
    pub(super) const OVERFLOW: Self = Self { used: 0, any: true, overflow: true };
}

/// The digits and separators at the start of a text.
pub(super) struct Run {
    /// Where the first digit other than zero is.
    pub(super) start: usize,
    pub(super) end: usize,
    /// How many digits lie between.
    pub(super) digits: usize,
}

impl Run {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) const fn at_start_of(text: &[u8], radix: u32, separators: bool) -> Self {
        let mut rest = text;
        while let [byte, after @ ..] = rest
            && (*byte == b'0' || separators && *byte == b'_')
        {
            rest = after;
        }
        let (start, mut digits) = (text.len() - rest.len(), 0);
        loop {
            while radix >= 10
                && let Some((bytes, after)) = rest.split_first_chunk()
                && eight_digits(bytes).is_some()
            {
                (rest, digits) = (after, digits + 8);
            }
            match rest {
                [byte, after @ ..] if digit(*byte) < radix => (rest, digits) = (after, digits + 1),
                [b'_', after @ ..] if separators => rest = after,
                _ => return Self { start, end: text.len() - rest.len(), digits },
            }
        }
    }
}

/// The value of a digit or letter, and otherwise 255. A table, since a branch between the two would
/// be as good as random.
#[inline(always)]
pub(crate) const fn digit(byte: u8) -> u32 {
    const VALUES: &[u8; 256] = &{
        let mut values = [u8::MAX; 256];
        each!(for i in 0..10 {
            values[b'0' as usize + i] = i as u8;
        });
        each!(for i in 0..26 {
            (values[b'a' as usize + i], values[b'A' as usize + i]) = (10 + i as u8, 10 + i as u8);
        });
        values
    };
    VALUES[byte as usize] as u32
}

/// Reads a text that is hex digits alone, and no more of them than `out` has room for. Returns
/// whether it was.
#[inline]
const fn plain_hex(out: &mut [u64], text: &[u8]) -> bool {
    if text.is_empty() || text.len() > 16 * out.len() {
        return false;
    }
    let ((top, limbs), mut seen) = (text.as_rchunks::<16>(), 0);
    each!(for i in 0..limbs.len() {
        out[limbs.len() - 1 - i] = hex_limb(&limbs[i], &mut seen);
    });
    if !top.is_empty() {
        out[limbs.len()] = hex_limb(top, &mut seen);
    }
    seen < 16
}

/// Also sets the bits of each digit's value in `seen`.
#[inline(always)]
const fn hex_limb(text: &[u8], seen: &mut u32) -> u64 {
    let mut limb = 0;
    each!(for i in 0..text.len() {
        *seen |= digit(text[i]);
        limb = limb << 4 | digit(text[i]) as u64;
    });
    limb
}

/// [`read`] for a radix of `2^step`, whose digits go straight to their place.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn read_bits(out: &mut [u64], text: &[u8], step: u32, separators: bool) -> Digits {
    if step == 4 {
        if plain_hex(out, text) {
            return Digits { used: text.len(), any: true, overflow: false };
        }
        fill(out, 0);
    }
    let run = Run::at_start_of(text, 1 << step, separators);
    let (mut len, mut limb, mut filled) = (0, 0, 0);
    each!(for i in (0..run.end - run.start).rev() {
        if text[run.start + i] != b'_' {
            let value = digit(text[run.start + i]) as u64;
            limb |= value << filled;
            filled += step;
            if filled >= 64 {
                if len == out.len() {
                    return Digits::OVERFLOW;
                }
                filled -= 64;
                (out[len], limb) = (limb, value >> (step - filled));
                len += 1;
            }
        }
    });
    if limb != 0 {
        if len == out.len() {
            return Digits::OVERFLOW;
        }
        out[len] = limb;
    }
    let mut any = run.digits > 0;
    each!(for i in 0..run.start {
        any |= text[i] == b'0';
    });
    Digits { used: run.end, any, overflow: false }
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

/// The value of a text that is digits alone, and so few that they surely fit a limb. `by_eights` is
/// for where eight digits or more are likely. Without it, a decimal text may have eight at most,
/// so that the loop unrolls.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn short(mut text: &[u8], radix: u32, by_eights: bool) -> Option<u64> {
    let most = if radix == 10 && !by_eights {
        8
    } else if radix <= 10 {
        19
    } else if radix <= 16 {
        16
    } else {
        12
    };
    if text.is_empty() || text.len() > most {
        return None;
    }
    let mut value = 0;
    while by_eights
        && radix == 10
        && let Some((bytes, rest)) = text.split_first_chunk()
    {
        (value, text) = (value * 100_000_000 + some!(eight_digits(bytes)), rest);
    }
    while let [byte, rest @ ..] = text {
        let digit =
            if radix <= 10 { (*byte as u32).wrapping_sub(b'0' as u32) } else { digit(*byte) };
        if digit >= radix {
            return None;
        }
        (value, text) = (value * radix as u64 + digit as u64, rest);
    }
    Some(value)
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

/// Reads a text that is decimal digits alone into `out`, which starts as zero. Returns whether it was
/// such a text, and its value fits.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn plain_decimal(out: &mut [u64], text: &[u8]) -> bool {
    let (head, chunks) = text.as_rchunks();
    if text.is_empty() || chunks.len() > out.len() {
        return false;
    } else if !head.is_empty() {
        let Some(value) = short(head, 10, true) else { return false };
        out[0] = value;
    }
    // Each chunk adds at most a limb, so every length here is a constant.
    each!(for i in 0..out.len() {
        if i < chunks.len() {
            let Some(chunk) = nineteen_digits(&chunks[i]) else { return false };
            let carry = scale(part_mut(out, 0, i + 1), 10u64.pow(19), chunk);
            if i + 1 < out.len() {
                out[i + 1] = carry;
            } else if carry != 0 {
                return false;
            }
        }
    });
    true
}

/// Reads as many digits as `text` starts with into `out`, which starts as zero.
///
/// Digits gather in one limb, which is then multiplied into the limbs in use. Leading zeros use
/// none, and the first limb past the end of `out` stops the reading.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn read(out: &mut [u64], text: &[u8], radix: u32, separators: bool) -> Digits {
    let (mut rest, mut any, mut len) = (text, false, 0);
    while radix == 10
        && let Some((bytes, after)) = rest.split_first_chunk()
        && let Some(chunk) = nineteen_digits(bytes)
    {
        if !append(out, &mut len, 10u64.pow(19), chunk) {
            return Digits::OVERFLOW;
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
            match digit(*byte) {
                digit if digit < radix => {
                    (chunk, weight) = (chunk * radix as u64 + digit as u64, heavier);
                }
                _ if separators && *byte == b'_' => {}
                _ => break,
            }
            rest = after;
        }
        if weight == 1 {
            break;
        }
        if !append(out, &mut len, weight, chunk) {
            return Digits::OVERFLOW;
        }
        any = true;
    }
    Digits { used: text.len() - rest.len(), any, overflow: false }
}
