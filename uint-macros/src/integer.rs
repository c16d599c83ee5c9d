//! `uint!` and `int!`: a type, a constant or an array of constants.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result};

use crate::expr::tokens::{is, split_at_first};
use crate::expr::{self, Expr, Mode, Prefix, lone_token};
use crate::formula::{self, Width};
use crate::library::{Library, at};
use crate::scientific;

pub fn expand(library: &Library, input: TokenStream, signed: bool) -> Result<TokenStream> {
    let call = Span::call_site();
    if input.is_empty() {
        let name = if signed { "int" } else { "uint" };
        let message = format!(
            "expected a width, as in `{name}!(12)`, or a width and a value, as in `{name}!(12; 5)`"
        );
        return Err(Error::new(call, message));
    }
    let (width, value) = split_at_first(input, ';');
    if let (_, Some((comma, _))) = split_at_first(width.clone(), ',')
        && !width.to_string().contains('<')
    {
        return Err(Error::new(comma, "expected `;` between the width and the value"));
    }
    let span = width.clone().into_iter().next().map_or(call, |token| token.span());
    let width = match lone_token(&width) {
        Some(TokenTree::Ident(inferred)) if inferred == "_" => {
            Ok(Width { tokens: width, known: None })
        }
        _ => formula::parse(library, width),
    };
    let Some((semicolon, value)) = value else {
        let width = width.map_or_else(|error| library.error_type(error), |width| width.tokens);
        return Ok(library.integer(signed, &width, span));
    };
    let width = width?;
    let constants = Constants { library, signed, width };
    let value = match lone_token(&value) {
        Some(TokenTree::Group(list)) if list.delimiter() == Delimiter::Bracket => {
            constants.array(list.stream(), list.span_close())?
        }
        _ => constants.single(value, semicolon)?,
    };
    Ok(quote!(const { #value }))
}

struct Constants<'a> {
    library: &'a Library,
    signed: bool,
    width: Width,
}

impl Constants<'_> {
    fn single(&self, input: TokenStream, end: Span) -> Result<TokenStream> {
        if input.is_empty() {
            return Err(Error::new(end, "expected an integer literal here"));
        }
        let expr = expr::parse(input.clone(), Mode::Value)?;
        let expr = match &expr {
            Expr::Prefix(Prefix::Positive, _, inner) => inner,
            other => other,
        };
        let whole = scientific::read(expr)?.filter(|number| number.places.is_none());
        let literal = expr.as_literal().or(whole.as_ref().map(|number| &number.digits));
        let Some(literal) = literal else {
            let message = "expected an integer literal without a suffix; for any other value, \
                           use `new`, `wrapping_from` or `saturating_from`";
            return Err(Error::new_spanned(input, message));
        };
        literal.check(self.signed, self.width.known)?;
        let call = literal.call(self.library, self.signed, &self.width.tokens);
        if self.width.known.is_some() {
            return Ok(call);
        }
        let private = self.library.private(literal.span);
        let needs = self.library.count(literal.needs_as_written(self.signed), literal.span);
        Ok(quote_spanned!(at(literal.span)=> #private::within::<#needs, _, _, _>(#call, 0)))
    }

    fn array(&self, input: TokenStream, end: Span) -> Result<TokenStream> {
        if input.is_empty() {
            let integer = self.library.integer(self.signed, &self.width.tokens, end);
            return Ok(quote_spanned!(at(end)=> [<#integer>::ZERO; 0]));
        }
        if let (element, Some((semicolon, len))) = split_at_first(input.clone(), ';') {
            let element = self.single(element, semicolon)?;
            return Ok(quote!([#element; #len]));
        }
        let tokens: Vec<TokenTree> = input.into_iter().collect();
        let elements = tokens.split_inclusive(|token| is(token, ',')).map(|item| {
            let (element, comma) = split_at_first(item.iter().cloned().collect(), ',');
            self.single(element, comma.map_or(end, |(comma, _)| comma))
        });
        let elements = elements.collect::<Result<Vec<_>>>()?;
        Ok(quote!([#(#elements),*]))
    }
}
