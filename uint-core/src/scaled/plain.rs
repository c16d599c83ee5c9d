//! The quick ways to read and write most decimals: those whose two parts each fit a limb.

use core::fmt::{self, Formatter};

use super::scan::{POWERS_OF_TEN, sign};
use crate::integer::rounding::decimal::LIMB_DIGITS;
use crate::limbs::text::parse::short;
use crate::limbs::text::print;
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

/// Shows a decimal, with no width or precision to mind. `P` is at most 19.
#[inline(always)]
pub(super) fn show<P: Scale>(
    f: &mut Formatter<'_>,
    negative: bool,
    whole: u64,
    fraction: u64,
) -> fmt::Result {
    // Room for a sign and 20 digits.
    const POINT: usize = 21;
    let (mut text, places) = ([b'.'; 48], P::PLACES as usize);
    let text = &mut text[..POINT + usize::from(places > 0) + places];
    if places > 0 {
        let chunk = fraction * POWERS_OF_TEN[LIMB_DIGITS as usize - places];
        print::leading_digits(&mut text[POINT + 1..], chunk);
    }
    let start = print::word(&mut text[..POINT], whole);
    text[start - 1] = if negative { b'-' } else { b'+' };
    let text = &text[start - usize::from(negative || f.sign_plus())..];
    // SAFETY: each byte is a point, a sign or a digit, and so is ASCII. A digit comes from a table of
    // them, or from the high limb of a product with ten.
    f.write_str(unsafe { str::from_utf8_unchecked(text) })
}
