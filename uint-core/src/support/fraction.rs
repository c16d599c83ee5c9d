//! Fixed-point values in a [`Message`].

use super::message::Message;

/// The spare limbs that [`Message::fraction`] needs above a magnitude.
pub(crate) const FRACTION_ROOM: usize = 2;

/// A binary fraction with more places than this is too long to read. 5^48 has 112 bits.
const MOST_PLACES: u32 = 48;
const MOST_DIGITS: usize = 80;

/// `x = x * 5`.
const fn times_five(x: &mut [u64]) {
    let mut carry = 0;
    each!(for i in 0..x.len() {
        let product = x[i] as u128 * 5 + carry;
        (x[i], carry) = (product as u64, product >> 64);
    });
}

/// Takes the last decimal digit off `x`. Returns it, and whether any are left.
const fn pop_digit(x: &mut [u64]) -> (u8, bool) {
    let (mut rest, mut more) = (0, false);
    each!(for i in (0..x.len()).rev() {
        let dividend = rest << 64 | x[i] as u128;
        (x[i], rest) = ((dividend / 10) as u64, dividend % 10);
        more |= x[i] != 0;
    });
    (rest as u8, more)
}

impl Message {
    /// Appends `magnitude / radix^places`, and spoils the magnitude. With very many places that is
    /// written as a product, and of very many digits only the last are shown.
    pub(crate) const fn fraction(
        self,
        negative: bool,
        magnitude: &mut [u64],
        radix: u8,
        places: u32,
    ) -> Self {
        let signed = self.text(if negative { "-" } else { "" });
        if places > MOST_PLACES {
            let count = signed.decimal(magnitude, 0).text(" * ");
            return count.number(radix as u128).text("^-").number(places as u128);
        }
        if radix == 2 {
            each!(for _place in 0..places as usize {
                times_five(magnitude);
            });
        }
        signed.decimal(magnitude, places)
    }

    /// Appends `digits / 10^places`, without trailing zeros after the point.
    const fn decimal(self, digits: &mut [u64], places: u32) -> Self {
        let mut text = [0; MOST_DIGITS + 1];
        let (mut start, mut taken, mut more) = (text.len(), 0, true);
        while (more || taken <= places) && start > 1 {
            if taken == places && start < text.len() {
                start -= 1;
                text[start] = b'.';
            }
            let digit;
            (digit, more) = pop_digit(digits);
            if digit != 0 || taken >= places || start < text.len() {
                start -= 1;
                text[start] = b'0' + digit;
            }
            taken += 1;
        }
        match str::from_utf8(text.split_at(start).1) {
            Ok(text) => self.text(if more { "..." } else { "" }).text(text),
            Err(_) => unreachable!(),
        }
    }
}
