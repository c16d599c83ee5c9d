//! `fixed!`: a fixed-point constant, or an array of them.
//!
//! The macro checks only the spelling. Each literal is read once the compiler knows its type.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::{Error, Result};

use crate::constants::{Number, Reader};
use crate::expr::tokens::{flatten, is, split_at_first};
use crate::library::Library;

pub fn expand(library: &Library, input: TokenStream) -> Result<TokenStream> {
    let (ty, Some(rest)) = split_at_first(input, ';') else {
        let message = "expected a type and a value, as in `fixed!(Q15; 0.5)` or `fixed!(_; 0.5)`";
        return Err(Error::new(Span::call_site(), message));
    };
    Reader { number: literal, module: "fixed" }.expand(library, &ty, rest)
}

fn literal(input: TokenStream, end: Span) -> Result<Number> {
    let not_a_literal = || {
        let message = "expected a decimal literal without a suffix; for any other value, use \
                       `from_integer`, `from_float`, `from_raw` or `parse`";
        Error::new_spanned(&input, message)
    };
    let (sign, token) = match &flatten(input.clone())[..] {
        [] => return Err(Error::new(end, "expected a number here, as in `0.5`")),
        [TokenTree::Literal(token)] => ("", token.clone()),
        [sign, TokenTree::Literal(token)] if is(sign, '+') => ("", token.clone()),
        [sign, TokenTree::Literal(token)] if is(sign, '-') => ("-", token.clone()),
        _ => return Err(not_a_literal()),
    };
    let text = format!("{sign}{token}").replace('_', "");
    let digits = text.strip_prefix('-').unwrap_or(&text);
    if let Some(prefix @ ("0x" | "0o" | "0b")) = digits.get(..2) {
        let message = format!(
            "a `{prefix}` literal looks like raw bits, but `fixed!` takes a value; write that in \
             decimal, or give the bits to `from_raw`, as in `from_raw(int!(_; {token}))`"
        );
        return Err(Error::new_spanned(input, message));
    }
    // Of all that a token can be, the floats' grammar takes just the numbers without a suffix.
    if digits.starts_with('-') || digits.parse::<f64>().is_err() {
        return Err(not_a_literal());
    }
    Ok(Number { written: text.clone(), text, span: token.span() })
}
