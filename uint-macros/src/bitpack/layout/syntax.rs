//! The items of `layout = [..]`, as written.

use proc_macro2::{Ident, Span};
use syn::meta::ParseNestedMeta;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Error, LitInt, Result, Token, bracketed, token};

use crate::library::MAX_WIDTH;

pub struct Written {
    /// The word `layout`.
    pub span: Span,
    pub items: Vec<(Item, Span)>,
}

pub enum Item {
    /// From the highest.
    Fixed(Vec<bool>),
    Ignored(u64),
    /// Ignored, but packed as these bits, from the highest.
    Given(Vec<bool>),
    Whole(Ident),
    Slice {
        field: Ident,
        high: u64,
        low: u64,
    },
}

const ITEM: &str = "expected fixed bits such as `0b011`, a field such as `rd`, a slice such as \
                    `imm[10:5]`, or ignored bits such as `[_; 3]`";
const BLANK: &str = "`_` does not say how many bits to ignore; write `[_; 3]` to pack them as zeros, \
                     or `_ = 0b101` to pack these";
const SLICE: &str =
    "expected a bit or a range of them, as in `imm[11]`, `imm[10:5]` or `imm[12|10:5]`";

pub fn parse(meta: &ParseNestedMeta) -> Result<Written> {
    let usage =
        || meta.error("expected a list, highest bit first, as in `layout = [0b01, mode, [_; 3]]`");
    let value = meta.value().ok().filter(|value| value.peek(token::Bracket)).ok_or_else(usage)?;
    let (list, mut items);
    bracketed!(list in value);
    items = Vec::new();
    while !list.is_empty() {
        item(&list, &mut items)?;
        if !list.is_empty() && list.parse::<Token![,]>().is_err() {
            return Err(list.error("expected a comma before the layout's next item"));
        }
    }
    if items.is_empty() { Err(usage()) } else { Ok(Written { span: meta.path.span(), items }) }
}

fn item(input: ParseStream, items: &mut Vec<(Item, Span)>) -> Result<()> {
    if input.peek(LitInt) {
        let literal: LitInt = input.parse()?;
        items.push((Item::Fixed(digits(&literal)?), literal.span()));
    } else if input.peek(Token![_]) {
        let blank: Token![_] = input.parse()?;
        let literal = input.parse::<Token![=]>().and_then(|_| input.parse::<LitInt>());
        let literal = literal.map_err(|_| Error::new(blank.span, BLANK))?;
        items.push((Item::Given(digits(&literal)?), literal.span()));
    } else if input.peek(token::Bracket) {
        let inner;
        let span = bracketed!(inner in input).span.join();
        let count = (inner.parse::<Token![_]>().and_then(|_| inner.parse::<Token![;]>()))
            .and_then(|_| number(&inner));
        match count {
            Ok(count @ 1..) if inner.is_empty() => items.push((Item::Ignored(count), span)),
            _ => {
                return Err(Error::new(
                    span,
                    "expected a literal number of ignored bits, as in `[_; 3]`",
                ));
            }
        }
    } else {
        let field: Ident = input.parse().map_err(|error| Error::new(error.span(), ITEM))?;
        if input.peek(token::Bracket) {
            let inner;
            bracketed!(inner in input);
            return slices(&inner, &field, items);
        }
        let span = field.span();
        items.push((Item::Whole(field), span));
    }
    Ok(())
}

/// The ranges in a field's brackets, which `|` separates as in the RISC-V manual.
fn slices(input: ParseStream, field: &Ident, items: &mut Vec<(Item, Span)>) -> Result<()> {
    let bit = || number(input).map_err(|error| Error::new(error.span(), SLICE));
    loop {
        let (span, high) = (input.span(), bit()?);
        let low = if input.parse::<Option<Token![:]>>()?.is_some() { bit()? } else { high };
        if low > high {
            let message =
                format!("a range has its highest bit first; write `{field}[{low}:{high}]`");
            return Err(Error::new(span, message));
        }
        items.push((Item::Slice { field: field.clone(), high, low }, span));
        if input.is_empty() {
            return Ok(());
        }
        input.parse::<Token![|]>().map_err(|error| Error::new(error.span(), SLICE))?;
    }
}

/// A bit's number, or a count of bits.
pub fn number(input: ParseStream) -> Result<u64> {
    let literal: LitInt = input.parse()?;
    let number =
        literal.base10_parse().ok().filter(|n| *n <= MAX_WIDTH && literal.suffix().is_empty());
    number.ok_or_else(|| Error::new(literal.span(), "expected a number of bits"))
}

/// As many bits as the digits spell.
fn digits(literal: &LitInt) -> Result<Vec<bool>> {
    let refuse = |message: &str| Err(Error::new(literal.span(), message));
    if !literal.suffix().is_empty() {
        return refuse("fixed bits are as many as their digits spell; remove the suffix");
    }
    let text = literal.to_string();
    let bits_each = match text.get(..2) {
        Some("0b") => 1,
        Some("0o") => 3,
        Some("0x") => 4,
        _ if text.bytes().all(|digit| matches!(digit, b'0' | b'1' | b'_')) => {
            return refuse(&format!(
                "a decimal number does not show how many bits it has; write `0b{text}`, with a digit for each bit"
            ));
        }
        _ => {
            return refuse(
                "a decimal number does not show how many bits it has; write it with `0b`, `0o` or `0x`, and all its leading zeros",
            );
        }
    };
    let values = text[2..].chars().filter_map(|digit| digit.to_digit(16));
    Ok(values
        .flat_map(|value| (0..bits_each).rev().map(move |bit| value >> bit & 1 == 1))
        .collect())
}
