//! `fixed!`: a fixed-point constant, or an array of them.
//!
//! The macro checks only the spelling. Each literal is read once the compiler knows its type.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result};

use crate::expr::tokens::{is, lone_token, split_at_first};
use crate::library::{Library, at};

const MODES: [&str; 11] = [
    "Floor",
    "Ceil",
    "Trunc",
    "Expand",
    "Odd",
    "HalfFloor",
    "HalfCeil",
    "HalfTrunc",
    "HalfExpand",
    "HalfEven",
    "HalfOdd",
];

/// The longest literal that an error shows whole.
const SHOWN: usize = 40;

struct Literal {
    /// With its sign, and without underscores.
    text: String,
    span: Span,
}

enum Values {
    Single(Literal),
    List(Vec<Literal>),
    Repeated(Literal, TokenStream),
}

pub fn expand(library: &Library, input: TokenStream) -> Result<TokenStream> {
    let (ty, Some((semicolon, rest))) = split_at_first(input, ';') else {
        let message = "expected a type and a value, as in `fixed!(Q15; 0.5)` or `fixed!(_; 0.5)`";
        return Err(Error::new(Span::call_site(), message));
    };
    if ty.is_empty() {
        return Err(Error::new(semicolon, "expected a type, or `_`, before this"));
    }
    let (value, mode) = split_at_first(rest, ',');
    let values = match lone_token(&value) {
        Some(TokenTree::Group(list)) if list.delimiter() == Delimiter::Bracket => {
            array(list.stream(), list.span_close())?
        }
        _ => Values::Single(literal(value, semicolon)?),
    };
    let mode = match mode.map(|(_, mode)| split_at_first(mode, ',')) {
        Some((_, Some((_, extra)))) if !extra.is_empty() => {
            return Err(Error::new_spanned(extra, "expected only a mode; put a list in brackets"));
        }
        Some((mode, _)) if !mode.is_empty() => rounding(library, mode)?,
        _ => quote!(::core::option::Option::None),
    };
    Ok(emit(library, &ty, &values, &mode))
}

fn array(input: TokenStream, end: Span) -> Result<Values> {
    if let (element, Some((semicolon, len))) = split_at_first(input.clone(), ';') {
        return Ok(Values::Repeated(literal(element, semicolon)?, len));
    }
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let elements = tokens.split_inclusive(|token| is(token, ',')).map(|item| {
        let (element, comma) = split_at_first(item.iter().cloned().collect(), ',');
        literal(element, comma.map_or(end, |(comma, _)| comma))
    });
    elements.collect::<Result<_>>().map(Values::List)
}

/// The tokens, without the invisible groups of macro fragments.
fn flatten(input: TokenStream) -> Vec<TokenTree> {
    let (mut pending, mut tokens) = (Vec::from_iter(input), Vec::new());
    while let Some(token) = pending.pop() {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                pending.extend(group.stream());
            }
            token => tokens.push(token),
        }
    }
    tokens.reverse();
    tokens
}

fn literal(input: TokenStream, end: Span) -> Result<Literal> {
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
    Ok(Literal { text, span: token.span() })
}

/// The mode, as an `Option`. A mode's bare name needs no import.
fn rounding(library: &Library, mode: TokenStream) -> Result<TokenStream> {
    let some = quote!(::core::option::Option::Some);
    match &flatten(mode.clone())[..] {
        [TokenTree::Ident(name)] if MODES.iter().any(|mode| name == mode) => {
            // As a pattern the name counts as a use of an import, and binds if there is none.
            let (root, pattern) = (&library.0, Ident::new(&name.to_string(), Span::call_site()));
            Ok(
                quote!(match #root::RoundMode::#name { #pattern => #some(#pattern), mode => #some(mode) }),
            )
        }
        [.., TokenTree::Literal(_)] => {
            let message = "expected a rounding mode, such as `HalfEven`; write the point as `.`, \
                           and put a list in brackets";
            Err(Error::new_spanned(mode, message))
        }
        _ => Ok(quote!(#some(#mode))),
    }
}

fn emit(library: &Library, ty: &TokenStream, values: &Values, mode: &TokenStream) -> TokenStream {
    let (root, private) = (&library.0, library.private(Span::call_site()));
    let all = Ident::new("values", Span::mixed_site());
    let (literals, result) = match values {
        Values::Single(literal) => (std::slice::from_ref(literal), quote!(#all[0])),
        Values::List(literals) => (&literals[..], quote!(#all)),
        Values::Repeated(literal, len) => (std::slice::from_ref(literal), quote!([#all[0]; #len])),
    };
    let len = literals.len();
    let reads = literals.iter().map(|Literal { text, span }| {
        let shown =
            if text.len() > SHOWN { format!("{}...", &text[..SHOWN - 3]) } else { text.clone() };
        let private = library.private(*span);
        quote_spanned!(at(*span)=> #private::fixed::literal::<__T>(#text, #shown, __WIDINT_MODE))
    });
    // The constants belong to a type of the expansion's own, so that an error is on the user's line.
    quote!(const {
        const __WIDINT_MODE: ::core::option::Option<#root::RoundMode> = #mode;
        struct __WidintLiterals<__T>(__T);
        #[allow(long_running_const_eval)]
        impl<__T: #private::fixed::Format> __WidintLiterals<__T> {
            const VALUES: [__T; #len] = [#(#reads),*];
            const CHECKED: #private::PhantomData<__T> = {
                let _ = Self::VALUES;
                #private::PhantomData
            };
        }
        const fn __widint_values<__T: #private::fixed::Probed<__P>, __P: #private::fixed::Timing>(
            _: __P,
        ) -> ([__T; #len], #private::PhantomData<__P::Now<__T>>) {
            (__WidintLiterals::<__T>::VALUES, #private::PhantomData)
        }
        let (#all, __WidintLiterals::<_>::CHECKED) = __widint_values::<#ty, _>(0);
        #result
    })
}
