//! Rounding and padding decimal digits that are already text.

use core::fmt::{self, Alignment, Formatter, Write};

use crate::integer::rounding::mode::{Dropped, RoundMode};

/// Rounds `text` to its first `len` digits, which are not all of them and start with a zero.
/// Returns the position of the first digit that changed, or `len`.
pub(crate) fn round_half_even(text: &mut [u8], len: usize) -> usize {
    let (kept, dropped) = text.split_at_mut(len);
    let (first, rest) = (dropped[0], &dropped[1..]);
    let sticky = !matches!(first, b'0' | b'5') || rest.iter().any(|&digit| digit != b'0');
    let mode = RoundMode::HalfEven;
    let leans = mode.leans_away(false, kept[len - 1] % 2 == 1);
    if !mode.steps(leans, Dropped { half: first >= b'5', sticky }) {
        return len;
    }
    let last = kept.iter().rposition(|&digit| digit != b'9').unwrap_or(0);
    kept[last] += 1;
    kept[last + 1..].fill(b'0');
    last
}

/// Writes the sign, the number, `zeros` more places and `suffix`, within the formatter's width.
pub(crate) fn pad(
    f: &mut Formatter<'_>,
    (sign, number): (&str, &str),
    zeros: usize,
    suffix: &str,
) -> fmt::Result {
    let len = sign.len() + number.len() + zeros + suffix.len();
    let spare = f.width().unwrap_or(0).saturating_sub(len);
    let (before, within, after) = match f.align() {
        _ if f.sign_aware_zero_pad() => (0, spare, 0),
        Some(Alignment::Left) => (0, 0, spare),
        Some(Alignment::Center) => (spare / 2, 0, spare.div_ceil(2)),
        Some(Alignment::Right) | None => (spare, 0, 0),
    };
    let fill = f.fill();
    for (filler, count, text) in
        [(fill, before, sign), ('0', within, number), ('0', zeros, suffix), (fill, after, "")]
    {
        (0..count).try_for_each(|_| f.write_char(filler))?;
        f.write_str(text)?;
    }
    Ok(())
}
