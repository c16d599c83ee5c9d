//! `at!`: an element of an array, as a place, with each index proved to be within the length.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result};

use super::reads;
use super::translate::{self, Methods};
use crate::expr::tokens::is;
use crate::expr::{self, Expr, Mode};
use crate::library::{Library, at};

pub fn expand(library: &Library, input: TokenStream) -> Result<TokenStream> {
    let tokens = place(input)?;
    // `probe` is the same place with 0 for each index. Only its type is used.
    let (mut place, mut probe) = (TokenStream::new(), TokenStream::new());
    for (position, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(brackets) if is_index(&tokens, position) => {
                let mut proved = Group::new(Delimiter::Bracket, index(library, &probe, brackets)?);
                proved.set_span(at(brackets.span()));
                place.extend([TokenTree::from(proved)]);
                probe.extend(quote!([0]));
            }
            _ => [&mut place, &mut probe].into_iter().for_each(|both| both.extend([token.clone()])),
        }
    }
    Ok(place)
}

/// The tokens of one operand that has an index.
fn place(input: TokenStream) -> Result<Vec<TokenTree>> {
    let refusal = || {
        let message = "expected an array and its index, as in `at!(table[i])`; put anything else \
                       outside the macro, as in `&at!(table[i])`";
        match input.is_empty() {
            true => Error::new(Span::call_site(), message),
            false => Error::new_spanned(&input, message),
        }
    };
    let Ok(Expr::Operand(operand, _)) = expr::parse(input.clone(), Mode::Value) else {
        return Err(refusal());
    };
    let tokens: Vec<_> = operand.into_iter().collect();
    let is_cast = |token: &_| matches!(token, TokenTree::Ident(word) if word == "as");
    let has_prefix = "&*-!".chars().any(|prefix| is(&tokens[0], prefix));
    let is_qualified = is(&tokens[0], '<');
    let has_index = (0..tokens.len()).any(|position| is_index(&tokens, position));
    if has_prefix || !has_index || !is_qualified && tokens.iter().any(is_cast) {
        return Err(refusal());
    }
    Ok(tokens)
}

/// Brackets are an index unless they start an array, or hold a macro's arguments or a type.
fn is_index(tokens: &[TokenTree], position: usize) -> bool {
    matches!(&tokens[position], TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket)
        && position > 0
        && (is(&tokens[position - 1], '?') || !matches!(tokens[position - 1], TokenTree::Punct(_)))
}

fn index(library: &Library, array: &TokenStream, brackets: &Group) -> Result<TokenStream> {
    let input = brackets.stream();
    if input.is_empty() || input.clone().into_iter().any(|token| is_range(&token)) {
        return Err(Error::new(brackets.span(), "expected one index; `at!` takes no range"));
    }
    let value =
        reads::value(library, &translate::program(input, Methods::Everywhere)?, &quote!(_))?;
    let (root, length) = (&library.0, Ident::new("__widint_length", Span::mixed_site()));
    let probe = quote_spanned!(at(brackets.span())=> (#array).__widint_length());
    Ok(quote!({
        use #root::__private::fit as __widint;
        #[allow(unreachable_code)]
        let #length = if false {
            use __widint::{Indexed as _, Sliced as _};
            loop {}
            #probe
        } else {
            __widint::Length
        };
        __widint::index(#length, { #value })
    }))
}

/// The first dot of `..`.
fn is_range(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(p) if p.as_char() == '.' && p.spacing() == Spacing::Joint)
}
