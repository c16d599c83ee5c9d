//! The quick ways to read and write most decimals: those whose two parts each fit a limb.

use core::fmt::{self, Formatter};

use super::scan::{POWERS_OF_TEN, sign};
use crate::limbs::parse::short;
use crate::typelevel::scale::Scale;

/// Whether the text is negative, and its magnitude times 10^`places`, if it is plain digits with no
/// more places than that, and each side of the point fits a limb. `places` is at most 19.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn read(text: &[u8], places: u32) -> Option<(bool, u128)> {
    let (negative, start) = sign(text, 0);
    let (digits, mut whole) = (text.split_at(start).1, 0u64);
    let mut rest = digits;
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (whole, rest) = (whole.wrapping_mul(10).wrapping_add((*digit - b'0') as u64), after);
    }
    if !matches!(digits.len() - rest.len(), 1..=19) {
        return None;
    }
    let fraction = match rest {
        [] => 0,
        [b'.', digits @ ..] if digits.len() <= places as usize => {
            some!(short(digits, 10, true)) * POWERS_OF_TEN[places as usize - digits.len()]
        }
        _ => return None,
    };
    Some((negative, whole as u128 * POWERS_OF_TEN[places as usize] as u128 + fraction as u128))
}

/// The last eight digits of `n / 10^skip`, as text. The three divisions do not wait on each other.
#[inline(always)]
fn eight_digits(n: u64, skip: usize) -> u64 {
    let [low, middle, high] =
        [0, 4, 8].map(|k| POWERS_OF_TEN.get(skip + k).map_or(0, |power| n / power));
    as_text((middle - 10_000 * high) | (low - 10_000 * middle) << 32)
}

/// The digits of two numbers below 10,000, one in each half of the word, as text. Each step halves
/// all the lanes at once.
#[inline(always)]
fn as_text(fours: u64) -> u64 {
    let hundreds = (fours * 10_486) >> 20 & 0x7F_0000_007F;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * 103) >> 10 & 0x000F_000F_000F_000F;
    tens | (twos - 10 * tens) << 8 | 0x3030_3030_3030_3030
}

/// Shows a decimal, with no width or precision to mind. `P` is at most 19.
#[inline(always)]
pub(super) fn show<P: Scale>(
    f: &mut Formatter<'_>,
    negative: bool,
    mut whole: u64,
    fraction: u64,
) -> fmt::Result {
    const END: usize = 48;
    let (mut text, places) = ([0; END], P::PLACES as usize);
    let mut put =
        |end: usize, digits: u64| text[end - 8..end].copy_from_slice(&digits.to_le_bytes());
    // Each group is written whole, and what follows overwrites the zeros before it.
    for skip in (0..places).step_by(8) {
        put(END - skip, eight_digits(fraction, skip));
    }
    let point = END - places - 1;
    let mut start = if places > 0 { point } else { END };
    while whole >= POWERS_OF_TEN[8] {
        put(start, eight_digits(whole, 0));
        (whole, start) = (whole / POWERS_OF_TEN[8], start - 8);
    }
    let first = if whole < 10_000 { as_text(whole << 32) } else { eight_digits(whole, 0) };
    put(start, first);
    start -= 8 - (first & 0x0F0F_0F0F_0F0F_0F0F | 1 << 56).trailing_zeros() as usize / 8;
    if places > 0 {
        text[point] = b'.';
    }
    text[start - 1] = if negative { b'-' } else { b'+' };
    let text = &text[start - usize::from(negative || f.sign_plus())..];
    // SAFETY: each byte is a zero, a sign, a point, or a digit that `as_text` made from a remainder
    // by 10,000, for which its quotients are exact. A power that the table lacks exceeds any `u64`,
    // so its quotient is rightly 0. All of those bytes are ASCII.
    f.write_str(unsafe { str::from_utf8_unchecked(text) })
}
