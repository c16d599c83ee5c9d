//! Bounds and types in the words of an error.

use crate::fit::bounds::failure::Figure;
use crate::fit::steps::format::{Format, Range};
use crate::fit::steps::number::Bound;
use crate::integer::rounding::mode::RoundMode;
use crate::limbs::{equal, unsigned};
use crate::support::message::Message;

/// Room for four numbers of 256 bits, and the ways out.
pub(super) type Text = Message<800>;
type Number = Bound<41>;

/// Past this many places, a value is written as a raw integer over a power.
const MOST_PLACES: u32 = 256;

impl Text {
    /// "is 5", or "can be from 0 to 5", for raw integers of this format.
    #[inline]
    pub(super) const fn bounds(self, lo: &Figure, hi: &Figure, format: &Format) -> Self {
        let is_known =
            lo.length as usize <= 64 * Figure::LIMBS || lo.near.is_some() && hi.near.is_some();
        let is_point = is_known
            && lo.negative == hi.negative
            && lo.length == hi.length
            && equal(unsigned(&lo.limbs), unsigned(&hi.limbs));
        match is_point {
            true => self.text("is "),
            false => self.text("can be from ").value(lo, format).text(" to "),
        }
        .value(hi, format)
    }

    /// The value that has this raw integer. A binary fraction is rounded to the decimal places that
    /// tell it from its neighbours.
    #[inline]
    const fn value(self, raw: &Figure, format: &Format) -> Self {
        let Format { radix, places, .. } = *format;
        if places == 0 || raw.length == 0 {
            return self.integer(raw);
        }
        if places > MOST_PLACES || raw.length as usize > 64 * Figure::LIMBS {
            let over = self.text("(").integer(raw).text(")/").number(radix as u128);
            return over.text("^").number(places as u128);
        }
        let (size, digits) =
            (Number::large(&raw.limbs, false), (places * 30_103).div_ceil(100_000));
        let signed = self.text(if raw.negative { "-" } else { "" });
        if radix == 10 {
            return signed.digits(size, places);
        }
        let scaled = size.mul(&power_of_ten(digits));
        signed.digits(scaled.div_round(&Number::power(places), RoundMode::HalfEven), digits)
    }

    /// `size / 10^places`, without zeros at the end of its fraction.
    #[inline]
    const fn digits(mut self, mut size: Number, mut places: u32) -> Self {
        let (ten, mut digits, mut len) = (Number::small(10), [0; 360], 0);
        while size.near != 0 || len <= places as usize {
            let rest = size.div(&ten);
            (digits[len], size) = (size.sub(&rest.mul(&ten)).near as u8, rest);
            if len == 0 && places > 0 && digits[0] == 0 {
                places -= 1;
            } else {
                len += 1;
            }
        }
        each!(for i in (0..len).rev() {
            self = self
                .text(if i + 1 == places as usize { "." } else { "" })
                .number(digits[i] as u128);
        });
        self
    }

    #[inline]
    const fn integer(self, figure: &Figure) -> Self {
        let sign = if figure.negative { "-" } else { "" };
        if let Some((power, offset)) = figure.near {
            let text = self.text(sign).text("2^").number(power as u128);
            let is_added = (offset > 0) != figure.negative;
            return match offset {
                0 => text,
                _ => text.text(if is_added { "+" } else { "-" }).number(offset.unsigned_abs()),
            };
        }
        match figure.length {
            ..128 => {
                self.text(sign).number((figure.limbs[1] as u128) << 64 | figure.limbs[0] as u128)
            }
            length => self
                .text(if figure.negative { "under -2^" } else { "over 2^" })
                .number(length as u128 - 1),
        }
    }

    /// The name of one of this crate's types.
    #[inline]
    pub(super) const fn format_name(self, format: &Format) -> Self {
        let text = self.text(if let Range::Between(..) = format.range { "Ranged<" } else { "" });
        let text = match format.radix {
            0 => text.type_name(format.signed, format.bits),
            radix => text
                .text(if radix == 2 { "Fixed<" } else { "Decimal<" })
                .type_name(format.signed, format.bits)
                .text(", ")
                .number(format.places as u128)
                .text(">"),
        };
        match format.range {
            Range::Between(lo, hi) => text.text(", ").signed(lo).text(", ").signed(hi).text(">"),
            _ => text,
        }
    }

    /// The values of a type, in brackets.
    #[inline]
    pub(super) const fn format_range(self, format: &Format) -> Self {
        if let Range::Between(lo, hi) = format.range {
            return self.text("(").ends(lo, hi).text(")");
        }
        if format.places == 0 {
            return self.range(format.signed, format.bits);
        }
        let length = format.bits - format.signed as u32;
        if length as usize >= 64 * Figure::LIMBS {
            let raw = self.range(format.signed, format.bits).text("/");
            return raw.number(format.radix as u128).text("^").number(format.places as u128);
        }
        let hi = Number::ones(length);
        let lo = if format.signed { hi.not() } else { Number::ZERO };
        let text = self.text("(").value(&Figure::of(&lo), format).text("..=");
        text.value(&Figure::of(&hi), format).text(")")
    }
}

#[inline]
const fn power_of_ten(exponent: u32) -> Number {
    Number::radix_power(10, exponent, 0).expect("the places are limited")
}
