//! Writing text. Every value has a finite decimal form: k / 2^F is k * 5^F / 10^F.

use core::fmt::{self, Debug, Display, Formatter, LowerExp, UpperExp};

use super::plain;
use super::rescale::raise_by;
use super::value::Scaled;
use crate::integer::rounding::decimal::LIMB_DIGITS;
use crate::limbs::text::print;
use crate::storage::integer::{Buffer, Integer};
use crate::text::digits::{pad, round_half_even};
use crate::typelevel::scale::{Base10, Radix, Scale};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Max, Plus, Times, Width};

/// Prints the exact value: a `Decimal` with all its places, and a `Fixed` with as many decimal
/// places as it needs. A precision rounds with `HalfEven`. All flags work as for floats.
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

/// Prints the exact value, with no trailing zeros. A precision rounds with `HalfEven`, as for
/// floats.
///
/// ```
/// use widint::{Decimal, Int, fixed};
///
/// let x = fixed!(Decimal<Int<64>, 9>; -0.001_25);
/// assert_eq!(format!("{x:e} {x:.1E}"), "-1.25e-3 -1.2E-3");
/// ```
impl<S: Sign, W: Width, R: Radix, P: Scale> LowerExp for Scaled<Integer<S, W>, R, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.show_with_exponent(f, 'e')
    }
}

/// The same as `LowerExp`, with an `E`.
impl<S: Sign, W: Width, R: Radix, P: Scale> UpperExp for Scaled<Integer<S, W>, R, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.show_with_exponent(f, 'E')
    }
}

impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    fn show_with_exponent(self, f: &mut Formatter<'_>, letter: char) -> fmt::Result {
        if const { R::RADIX == 10 } {
            self.raw().write_with_exponent(f, P::PLACES, letter)
        } else {
            let digits = raise_by::<Base10, P::Count, _, _>(self.raw()) >> P::PLACES;
            digits.write_with_exponent(f, P::PLACES, letter)
        }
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
        if self.point + places < self.end {
            self.end = self.point + places;
            self.start = self.start.min(round_half_even(self.text, self.end));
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
        pad(f, text.split_at(has_sign.into()), zeros, "")
    }
}
