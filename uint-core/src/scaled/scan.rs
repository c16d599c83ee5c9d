//! The grammar of a number's text, and its digits as limbs. Nothing here knows about types.

use crate::integer::rounding::mode::Dropped;
use crate::limbs::mul::scale;
use crate::limbs::{part_mut, significant};
use crate::text::error::ParseReason;

/// 10^0 to 10^19.
pub(crate) const POWERS_OF_TEN: [u64; 20] = {
    let mut powers = [1; 20];
    each!(for i in 1..20 {
        powers[i] = powers[i - 1] * 10;
    });
    powers
};

/// Text that is a number.
pub(super) struct Number<'a> {
    text: &'a [u8],
    pub(super) negative: bool,
    /// Where the digits start, and where the exponent or the end is.
    pub(super) start: usize,
    end: usize,
    /// How many digits stand before the point, once the exponent has moved it.
    whole_digits: i64,
}

/// Where the text stops being a number. Without a reason, the character there gives it.
pub(super) type Fault = (usize, Option<ParseReason>);

/// Whether there is a minus sign at `at`, and where any sign ends.
#[inline(always)]
pub(super) const fn sign(text: &[u8], at: usize) -> (bool, usize) {
    match text.split_at(at).1 {
        [b'-', ..] => (true, at + 1),
        [b'+', ..] => (false, at + 1),
        _ => (false, at),
    }
}

/// The end of the run of digits at `at`, their count, and their value, which stops growing at one
/// too large for any type's exponent. An underscore may follow a digit.
const fn run(text: &[u8], mut at: usize) -> (usize, i64, i64) {
    let (mut count, mut value) = (0, 0);
    while at < text.len() {
        match text[at] {
            digit @ b'0'..=b'9' => {
                count += 1;
                if value < 1 << 56 {
                    value = value * 10 + (digit - b'0') as i64;
                }
            }
            b'_' if count > 0 => {}
            _ => break,
        }
        at += 1;
    }
    (at, count, value)
}

/// The fault where digits are due at `at`.
const fn missing_digits(text: &[u8], at: usize) -> Fault {
    (at, if at == text.len() { Some(ParseReason::NoDigits) } else { None })
}

impl<'a> Number<'a> {
    pub(super) const fn scan(text: &'a [u8]) -> Result<Self, Fault> {
        let (negative, start) = sign(text, 0);
        let (mut end, mut whole_digits, _) = run(text, start);
        let mut places = 0;
        if end < text.len() && text[end] == b'.' {
            (end, places, _) = run(text, end + 1);
        }
        if whole_digits + places == 0 {
            return Err(missing_digits(text, end));
        }
        let mut at = end;
        if at < text.len() && matches!(text[at], b'e' | b'E') {
            let (down, first) = sign(text, at + 1);
            let (after, count, exponent) = run(text, first);
            if count == 0 {
                return Err(missing_digits(text, first));
            }
            whole_digits += if down { -exponent } else { exponent };
            at = after;
        }
        if at < text.len() {
            return Err((at, None));
        }
        Ok(Self { text, negative, start, end, whole_digits })
    }

    /// Reads the magnitude times 10^`places`, rounded down, into `out`, which starts as zero.
    /// Returns what that drops, or `None` if it outgrows `out`.
    pub(super) const fn read(&self, out: &mut [u64], places: u32) -> Option<Dropped> {
        let mut wanted = self.whole_digits + places as i64;
        let mut dropped = Dropped { half: false, sticky: false };
        let (mut chunk, mut len) = (0, 0);
        each!(for i in self.start..self.end {
            if let Some(digit) = (self.text[i] as char).to_digit(10) {
                if wanted > 0 {
                    if len == 19 {
                        some!(append(out, len, chunk));
                        (chunk, len) = (0, 0);
                    }
                    (chunk, len) = (chunk * 10 + digit as u64, len + 1);
                } else {
                    dropped.half |= wanted == 0 && digit >= 5;
                    dropped.sticky |= digit != 0 && (wanted < 0 || digit != 5);
                }
                wanted -= 1;
            }
        });
        some!(append(out, len, chunk));
        // Zero stays zero, and any other value outgrows `out` within a step for each limb.
        while wanted > 0 && significant(out) > 0 {
            some!(append(out, if wanted < 19 { wanted as usize } else { 19 }, 0));
            wanted -= 19;
        }
        Some(dropped)
    }

    /// The position of the first digit, other than zero, past that many places. If there is none,
    /// that of the last such digit.
    pub(super) const fn excess(&self, places: u32) -> usize {
        let (mut wanted, mut last) = (self.whole_digits + places as i64, self.start);
        each!(for i in self.start..self.end {
            if self.text[i].is_ascii_digit() {
                if self.text[i] != b'0' {
                    if wanted <= 0 {
                        return i;
                    }
                    last = i;
                }
                wanted -= 1;
            }
        });
        last
    }
}

/// `x = x * 10^digits + chunk`, or `None` if that does not fit.
const fn append(x: &mut [u64], digits: usize, chunk: u64) -> Option<()> {
    let len = crate::limbs::min(significant(x) + 1, x.len());
    match scale(part_mut(x, 0, len), POWERS_OF_TEN[digits], chunk) {
        0 => Some(()),
        _ => None,
    }
}
