//! `fixed!`: a fixed-point constant, or an array of them.
//!
//! The macro checks only the spelling. Each literal is read once the compiler knows its type.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result};

use crate::expr::tokens::{flatten, is, lone_token, split_at_first};
use crate::library::{Library, at};
use crate::mode::{Spelling, mention};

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
        _ => Rounding::Early(quote!(::core::option::Option::None)),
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

/// The mode, as an `Option`.
enum Rounding {
    /// An item can name it, so `cargo check` can round with it.
    Early(TokenStream),
    /// It may name `Self` or a generic parameter, as only a `const` block can.
    Late(TokenStream),
}

fn rounding(library: &Library, mode: TokenStream) -> Result<Rounding> {
    if let [.., TokenTree::Literal(_)] = &flatten(mode.clone())[..] {
        let message = "expected a rounding mode, such as `HalfEven`; write the point as `.`, \
                       and put a list in brackets";
        return Err(Error::new_spanned(mode, message));
    }
    let (root, some) = (&library.0, quote!(::core::option::Option::Some));
    Ok(match Spelling::of(&mode) {
        Spelling::Bare(name) => {
            let mention = mention(&name);
            Rounding::Early(quote!({ #mention #some(#root::RoundMode::#name) }))
        }
        Spelling::Qualified(_) | Spelling::Path => Rounding::Early(quote!(#some(#mode))),
        Spelling::Other => Rounding::Late(quote!(#some(#mode))),
    })
}

fn emit(library: &Library, ty: &TokenStream, values: &Values, mode: &Rounding) -> TokenStream {
    let (root, private) = (&library.0, library.private(Span::call_site()));
    let all = Ident::new("__widint_all", Span::mixed_site());
    let (literals, result) = match values {
        Values::Single(literal) => (std::slice::from_ref(literal), quote!(#all[0])),
        Values::List(literals) => (&literals[..], quote!(#all)),
        Values::Repeated(literal, len) => (std::slice::from_ref(literal), quote!([#all[0]; #len])),
    };
    let len = literals.len();
    let reads = |ty: TokenStream| {
        let reads = literals.iter().map(|Literal { text, span }| {
            let shown = if text.len() > SHOWN {
                format!("{}...", &text[..SHOWN - 3])
            } else {
                text.clone()
            };
            let private = library.private(*span);
            let mode = Ident::new("__WIDINT_MODE", Span::mixed_site());
            quote_spanned!(at(*span)=> #private::fixed::literal::<#ty>(#text, #shown, #mode))
        });
        quote!([#(#reads),*])
    };
    let (name, mode_type) = (
        Ident::new("__WIDINT_MODE", Span::mixed_site()),
        quote!(::core::option::Option<#root::RoundMode>),
    );
    let mode = match mode {
        Rounding::Early(mode) => mode,
        Rounding::Late(mode) => {
            let reads = reads(quote!(_));
            return quote!(const {
                let #name: #mode_type = #mode;
                let #all: [#ty; #len] = #reads;
                #result
            });
        }
    };
    let reads = reads(quote!(__WidintType));
    // The constants belong to a type of the expansion's own, so that an error is on the user's line.
    quote!(const {
        const #name: #mode_type = #mode;
        struct __WidintLiterals<__WidintType>(__WidintType);
        #[allow(long_running_const_eval)]
        impl<__WidintType: #private::fixed::Format> __WidintLiterals<__WidintType> {
            const VALUES: [__WidintType; #len] = #reads;
            const CHECKED: #private::PhantomData<__WidintType> = {
                let _ = Self::VALUES;
                #private::PhantomData
            };
        }
        const fn __widint_values<
            __WidintType: #private::fixed::Probed<__WidintProbe>,
            __WidintProbe: #private::fixed::Timing,
        >(
            _: __WidintProbe,
        ) -> ([__WidintType; #len], #private::PhantomData<__WidintProbe::Now<__WidintType>>) {
            (__WidintLiterals::<__WidintType>::VALUES, #private::PhantomData)
        }
        let (#all, __WidintLiterals::<_>::CHECKED) = __widint_values::<#ty, _>(0);
        #result
    })
}
