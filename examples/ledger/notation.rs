//! Numbers as accounts show them: `1,250.50`, `1.250,5`, `(3)` and `-$12.50`.

/// What stands between the whole part and the fraction.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

impl Mark {
    pub fn symbol(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }
}

const CURRENCIES: [&str; 22] = [
    "$", "€", "£", "¥", "₹", "₩", "₽", "₺", "US$", "R$", "kr", "zł", "USD", "EUR", "GBP", "JPY",
    "CHF", "CAD", "AUD", "CNY", "INR", "SEK",
];
const MINUS: [char; 3] = ['-', '−', '–'];
/// What may stand between groups of digits, unless it is the decimal mark.
const SEPARATORS: [char; 9] = [',', '.', ' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’', '_'];

/// A number, taken apart.
pub struct Number<'a> {
    is_negative: bool,
    pub currency: Option<&'static str>,
    /// What is left inside the sign and the currency. A second sign or currency stays here.
    digits: &'a str,
}

impl<'a> Number<'a> {
    pub fn new(text: &'a str) -> Self {
        let (mut digits, mut is_negative, mut currency) = (text, None, None);
        loop {
            digits = digits.trim();
            let minus = (digits.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')))
                .or(digits.strip_prefix(MINUS))
                .or(digits.strip_suffix(MINUS));
            let sign = (minus.map(|rest| (Some(true), rest)))
                .or(digits.strip_prefix('+').map(|rest| (Some(false), rest)));
            let unit = CURRENCIES.into_iter().find_map(|unit| {
                Some((Some(unit), digits.strip_prefix(unit).or(digits.strip_suffix(unit))?))
            });
            match (sign, unit) {
                (Some(sign), _) if is_negative.is_none() => (is_negative, digits) = sign,
                (_, Some(unit)) if currency.is_none() => (currency, digits) = unit,
                _ => return Self { is_negative: is_negative == Some(true), currency, digits },
            }
        }
    }

    /// The number as `parse` reads it, if it is well formed with this decimal mark.
    pub fn plain(&self, mark: Mark) -> Option<String> {
        let (mantissa, exponent) = self.digits.split_once(['e', 'E']).unwrap_or((self.digits, "0"));
        let (whole, fraction) = mantissa.split_once(mark.symbol()).unwrap_or((mantissa, ""));
        let whole = ungroup(whole)?;
        let power = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        let is_sound =
            [&whole, fraction, power].iter().all(|part| part.bytes().all(|b| b.is_ascii_digit()))
                && whole.len() + fraction.len() > 0
                && !power.is_empty();
        let sign = if self.is_negative { "-" } else { "" };
        is_sound.then(|| format!("{sign}0{whole}.{fraction}0e{exponent}"))
    }

    pub fn is_well_formed(&self) -> bool {
        self.plain(Mark::Point).or_else(|| self.plain(Mark::Comma)).is_some()
    }

    /// The decimal mark, if only one of them fits. Both fit `12` and `1,250`.
    pub fn mark(&self) -> Option<Mark> {
        match (self.plain(Mark::Point), self.plain(Mark::Comma)) {
            (Some(_), None) => Some(Mark::Point),
            (None, Some(_)) => Some(Mark::Comma),
            _ => None,
        }
    }
}

/// Drops the separators, if they stand as in `1,250,000` or in the Indian `12,50,000`.
fn ungroup(whole: &str) -> Option<String> {
    let Some(separator) = whole.chars().find(|c| SEPARATORS.contains(c)) else {
        return Some(whole.into());
    };
    let lengths: Vec<_> = whole.split(separator).map(str::len).collect();
    let is_grouped = match &lengths[..] {
        [first, middle @ .., 3] => [2, 3]
            .iter()
            .any(|size| (1..=*size).contains(first) && middle.iter().all(|length| length == size)),
        _ => false,
    };
    (is_grouped && !whole.starts_with('0')).then(|| whole.replace(separator, ""))
}
