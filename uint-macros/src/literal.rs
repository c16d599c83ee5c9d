//! Integer literals of any size.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use syn::{Error, Result};

use crate::library::{Library, MAX_WIDTH, at, error_between, is_listed, number};

/// An integer literal without a suffix, and the sign before it.
#[derive(Clone)]
pub struct Literal {
    /// The magnitude, lowest limb first, without leading zeros.
    limbs: Vec<u64>,
    digits: String,
    radix: u32,
    minus: Option<Span>,
    pub span: Span,
}

impl Literal {
    /// Reads a token. It is `None` if that is a float, a string or a literal with a suffix.
    pub fn read(token: &proc_macro2::Literal) -> Result<Option<Self>> {
        Self::from_text(&token.to_string(), token.span())
    }

    /// The same for the text of a token.
    pub fn from_text(text: &str, span: Span) -> Result<Option<Self>> {
        // Only another procedural macro can make a token that includes its sign.
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let minus = (unsigned.len() < text.len()).then_some(span);
        let (radix, body) = match unsigned.get(..2) {
            Some("0x" | "0X") => (16, &unsigned[2..]),
            Some("0o" | "0O") => (8, &unsigned[2..]),
            Some("0b" | "0B") => (2, &unsigned[2..]),
            _ => (10, unsigned),
        };
        let values: Option<Vec<u32>> =
            body.chars().filter(|&c| c != '_').map(|c| c.to_digit(radix)).collect();
        let Some(values) = values.filter(|values| !values.is_empty()) else { return Ok(None) };
        let values = &values[values.iter().take_while(|&&digit| digit == 0).count()..];

        let too_long = || {
            Error::new(span, format!("this literal needs more than the limit of {MAX_WIDTH} bits"))
        };
        // Refuse before the conversion, whose time is quadratic.
        if values.len() as f64 - 1.0 > MAX_WIDTH as f64 / f64::from(radix).log2() {
            return Err(too_long());
        }
        let limbs = to_limbs(values, radix);
        let literal = Self { limbs, digits: unsigned.to_owned(), radix, minus, span };
        if literal.length() > MAX_WIDTH { Err(too_long()) } else { Ok(Some(literal)) }
    }

    pub fn is_negative(&self) -> bool {
        self.minus.is_some()
    }

    pub fn with_minus(self, minus: Span) -> Self {
        Self { minus: Some(minus), ..self }
    }

    /// The value, if its magnitude has at most 64 bits.
    pub fn small(&self) -> Option<i128> {
        let magnitude = match self.limbs[..] {
            [] => 0,
            [limb] => i128::from(limb),
            _ => return None,
        };
        Some(if self.is_negative() { -magnitude } else { magnitude })
    }

    /// The magnitude, lowest limb first.
    pub fn limbs(&self) -> &[u64] {
        &self.limbs
    }

    /// The limbs of the value, with an endless sign above them.
    pub fn twos_complement(&self) -> Vec<u64> {
        let mut carry = true;
        let negated = self.limbs.iter().map(|limb| {
            let sum;
            (sum, carry) = (!limb).overflowing_add(carry.into());
            sum
        });
        if self.is_negative() { negated.collect() } else { self.limbs.clone() }
    }

    /// The same value, which errors show as `text`.
    pub fn shown_as(self, text: &str) -> Self {
        Self { digits: text.to_owned(), ..self }
    }

    /// The bits in the magnitude.
    fn length(&self) -> u64 {
        let top = self.limbs.last().map_or(0, |top| top.leading_zeros());
        self.limbs.len() as u64 * 64 - u64::from(top)
    }

    /// The bits that the value needs in a type of this sign.
    fn needs(&self, signed: bool) -> u64 {
        let ones: u32 = self.limbs.iter().map(|limb| limb.count_ones()).sum();
        let is_min = self.is_negative() && ones == 1;
        (self.length() + u64::from(signed && !is_min)).max(1)
    }

    /// The same, where a hex, octal or binary literal may be a signed type's bit pattern.
    pub fn needs_as_written(&self, signed: bool) -> u64 {
        self.needs(signed && (self.radix == 10 || self.is_negative()))
    }

    /// The smallest type that holds the value: signed only if it has a minus sign.
    pub fn smallest_type(&self, library: &Library) -> TokenStream {
        library.integer(self.is_negative(), &self.smallest_width(library), self.span)
    }

    /// A constant of the smallest type.
    pub fn smallest_value(&self, library: &Library) -> TokenStream {
        let call = self.call(library, self.is_negative(), &self.smallest_width(library));
        quote_spanned!(at(self.span)=> const { #call })
    }

    fn smallest_width(&self, library: &Library) -> TokenStream {
        library.count(self.needs(self.is_negative()), self.span)
    }

    /// The value as the count of a shift.
    pub fn count(&self) -> Result<u64> {
        match self.small().and_then(|count| u64::try_from(count).ok()) {
            Some(count @ ..=MAX_WIDTH) => Ok(count),
            _ => Err(self.error(format!("a literal shift count must be from 0 to {MAX_WIDTH}"))),
        }
    }

    /// The same, as a type.
    pub fn shift_count(&self, library: &Library) -> Result<TokenStream> {
        Ok(library.count(self.count()?, self.span))
    }

    /// Checks the literal against a type, as far as its width is known.
    pub fn check(&self, signed: bool, width: Option<u64>) -> Result<()> {
        let text = self.text();
        if self.is_negative() && !signed {
            return Err(self.error(format!(
                "{text} is negative, but `uint!` is unsigned; use `int!`, or `wrapping_from({text})` \
                 for the two's complement"
            )));
        }
        let needs = self.needs_as_written(signed);
        match width {
            Some(width) if needs > width => Err(self.error(format!(
                "{text} is out of range for {}; it needs {needs} bits, so widen the type, or use \
                 `wrapping_from` to keep the low bits",
                type_and_range(signed, width),
            ))),
            _ => Ok(()),
        }
    }

    /// The call that makes the value. It belongs in a `const` block.
    pub fn call(&self, library: &Library, signed: bool, width: &TokenStream) -> TokenStream {
        let (private, sign) = (library.private(self.span), library.sign(signed, self.span));
        let limbs = self.limbs.iter().map(|&limb| number(limb, self.span));
        let (text, negative, pattern) = (self.text(), self.is_negative(), self.radix != 10);
        quote_spanned! {at(self.span)=>
            #private::literal::<#sign, #width>(#text, &[#(#limbs),*], #negative, #pattern)
        }
    }

    /// The literal as plain Rust.
    pub fn as_written(&self) -> TokenStream {
        let mut digits: proc_macro2::Literal = self.digits.parse().expect("it was one token");
        digits.set_span(self.span);
        let minus = self.minus.map(|span| quote_spanned!(span=> -));
        quote_spanned!(at(self.span)=> (#minus #digits))
    }

    pub fn error(&self, message: String) -> Error {
        error_between(self.minus.unwrap_or(self.span), self.span, message)
    }

    /// The literal as written, cut short if it is long.
    fn text(&self) -> String {
        let sign = if self.is_negative() { "-" } else { "" };
        match self.digits.len() {
            ..=80 => format!("{sign}{}", self.digits),
            _ => format!("{sign}{}...", &self.digits[..20]),
        }
    }
}

fn to_limbs(digits: &[u32], radix: u32) -> Vec<u64> {
    let radix = u64::from(radix);
    let mut limbs = Vec::new();
    for chunk in digits.chunks(u64::MAX.ilog(radix) as usize) {
        let weight = u128::from(radix.pow(chunk.len() as u32));
        let mut carry = chunk.iter().fold(0, |value, &digit| value * radix + u64::from(digit));
        for limb in &mut limbs {
            let sum = u128::from(*limb) * weight + u128::from(carry);
            (*limb, carry) = (sum as u64, (sum >> 64) as u64);
        }
        limbs.extend((carry != 0).then_some(carry));
    }
    limbs
}

fn type_and_range(signed: bool, width: u64) -> String {
    let name = match (is_listed(width), signed) {
        (true, false) => format!("UInt<{width}>"),
        (true, true) => format!("Int<{width}>"),
        (false, false) => format!("uint!({width})"),
        (false, true) => format!("int!({width})"),
    };
    let power = width - u64::from(signed);
    let (size, max) = match width {
        ..=64 => ((1u128 << power).to_string(), ((1u128 << power) - 1).to_string()),
        _ => (format!("2^{power}"), format!("2^{power}-1")),
    };
    if signed { format!("{name} (-{size}..={max})") } else { format!("{name} (0..={max})") }
}
