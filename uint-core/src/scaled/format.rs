//! Writing text. Every value has a finite decimal form: k / 2^F is k * 5^F / 10^F.

use core::fmt::{self, Alignment, Debug, Display, Formatter, Write};

use super::plain;
use super::rescale::raise_by;
use super::value::Scaled;
use crate::integer::rounding::decimal::LIMB_DIGITS;
use crate::integer::rounding::mode::{Dropped, RoundMode};
use crate::limbs::text::print;
use crate::storage::integer::{Buffer, Integer};
use crate::typelevel::scale::{Base10, Radix, Scale};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Max, Plus, Times, Width};

/// Exact: a `Decimal` shows all its places, and a `Fixed` as many as its value needs. A precision
/// rounds with `HalfEven`. That, and every other flag, works as for floats.
///
/// ```
/// use widint::{Decimal, Fixed, Int, fixed};
///
/// assert_eq!(fixed!(Decimal<Int<16>, 3>; -0.5).to_string(), "-0.500");
/// assert_eq!(fixed!(Fixed<Int<16>, 8>; -0.5).to_string(), "-0.5");
/// assert_eq!(format!("{:+07.2}", fixed!(Fixed<Int<16>, 8>; 1.125)), "+001.12");
/// ```
impl<S: Sign, W: Width, R: Radix, P: Scale> Display for Scaled<Integer<S, W>, R, P> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (magnitude, negative) = (self.raw().abs(), self.is_negative());
        if const { R::RADIX == 10 && P::PLACES <= LIMB_DIGITS }
            && f.width().is_none()
            && f.precision().is_none()
            && let (whole, fraction) = magnitude.split_digits::<P::Count>()
            && let Ok(whole) = whole.narrow()
        {
            plain::show::<P>(f, negative, whole, fraction)
        } else if const { R::RADIX == 10 } {
            show::<_, P>(f, negative, magnitude, false)
        } else {
            show::<_, P>(
                f,
                negative,
                raise_by::<Base10, P::Count, _, _>(magnitude) >> P::PLACES,
                true,
            )
        }
    }
}

/// The same as `Display`.
impl<S: Sign, W: Width, R: Radix, P: Scale> Debug for Scaled<Integer<S, W>, R, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// Shows `digits / 10^P`.
#[inline(never)]
fn show<W: Width, P: Scale>(
    f: &mut Formatter<'_>,
    negative: bool,
    digits: Integer<Unsigned, W>,
    trim: bool,
) -> fmt::Result {
    // Three bytes for every 8 bits hold the digits or the places, and a few characters more.
    let mut text = Buffer::<Plus<Max<W, Times<P::Count, Bits<3>>>, Bits<32>>, 3>::new();
    let text = text.bytes_mut();
    text.fill(b'0');
    let start = print::decimal(text, digits.magnitude().get_mut());
    let point = text.len() - P::PLACES as usize;
    let mut number = Digits { start: start.min(point - 1), point, end: text.len(), text };
    match f.precision() {
        Some(places) => number.round(places),
        None if trim => number.trim(),
        None => {}
    }
    number.write(f, negative)
}

/// The digits from `start` to `end`, with the point before `point`. Zeros precede them.
struct Digits<'a> {
    text: &'a mut [u8],
    start: usize,
    point: usize,
    end: usize,
}

impl Digits<'_> {
    fn trim(&mut self) {
        while self.end > self.point && self.text[self.end - 1] == b'0' {
            self.end -= 1;
        }
    }

    /// Keeps at most that many places.
    fn round(&mut self, places: usize) {
        let Some((kept, [first, rest @ ..])) = self.text.split_at_mut_checked(self.point + places)
        else {
            return;
        };
        self.end = kept.len();
        let sticky = !matches!(first, b'0' | b'5') || rest.iter().any(|&digit| digit != b'0');
        let mode = RoundMode::HalfEven;
        let leans = mode.leans_away(false, kept[self.end - 1] % 2 == 1);
        if mode.steps(leans, Dropped { half: *first >= b'5', sticky }) {
            let last = kept.iter().rposition(|&digit| digit != b'9').unwrap_or(0);
            kept[last] += 1;
            kept[last + 1..].fill(b'0');
            self.start = self.start.min(last);
        }
    }

    #[inline]
    fn write(self, f: &mut Formatter<'_>, negative: bool) -> fmt::Result {
        let Self { text, mut start, point, end } = self;
        let zeros = f.precision().map_or(0, |places| places - (end - point));
        if end > point || zeros > 0 {
            text.copy_within(start..point, start - 1);
            text[point - 1] = b'.';
            start -= 1;
        }
        let has_sign = negative || f.sign_plus();
        text[start - 1] = if negative { b'-' } else { b'+' };
        let text = &text[start - usize::from(has_sign)..end];
        let text = str::from_utf8(text).map_err(|_| fmt::Error)?;
        if zeros == 0 && f.width().is_none() {
            return f.write_str(text);
        }
        pad(f, text.split_at(has_sign.into()), zeros)
    }
}

/// Writes the sign, the number and `zeros` more places, within the formatter's width.
fn pad(f: &mut Formatter<'_>, (sign, number): (&str, &str), zeros: usize) -> fmt::Result {
    let spare = f.width().unwrap_or(0).saturating_sub(sign.len() + number.len() + zeros);
    let (before, within, after) = match f.align() {
        _ if f.sign_aware_zero_pad() => (0, spare, 0),
        Some(Alignment::Left) => (0, 0, spare),
        Some(Alignment::Center) => (spare / 2, 0, spare.div_ceil(2)),
        Some(Alignment::Right) | None => (spare, 0, 0),
    };
    let fill = f.fill();
    for (filler, count, text) in
        [(fill, before, sign), ('0', within, number), ('0', zeros, ""), (fill, after, "")]
    {
        (0..count).try_for_each(|_| f.write_char(filler))?;
        f.write_str(text)?;
    }
    Ok(())
}
