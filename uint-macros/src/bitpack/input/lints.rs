//! Keeps the copies of the user's tokens as free of warnings as the item itself.
//!
//! The expansion allows only what the item does, since a crate may forbid any other lint.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;

use super::tokens::{is_attribute, is_macro_input, is_punct, is_word, refill};
use crate::library::at;

/// The item to copy from, and the attributes for the expansion.
pub fn carry_over(item: TokenStream) -> (TokenStream, TokenStream) {
    let (mut allowed, mut is_deprecated) = (TokenStream::new(), false);
    for attribute in attributes(item.clone()) {
        match &attribute[..] {
            [level, lints] if is_word(level, &["allow", "expect"]) => {
                allowed.extend(quote!(#[allow #lints]));
            }
            [name, ..] => is_deprecated |= is_word(name, &["deprecated"]),
            [] => {}
        }
    }
    (if is_deprecated { as_generated(item) } else { item }, allowed)
}

/// The contents of each attribute, at any depth.
fn attributes(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let (tokens, mut found): (Vec<_>, _) = (tokens.into_iter().collect(), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if is_attribute(&tokens[..index], group) {
            let contents = group.stream().into_iter().flat_map(|token| match token {
                TokenTree::Group(meta) if meta.delimiter() == Delimiter::None => meta.stream(),
                token => token.into(),
            });
            found.push(contents.collect());
        } else {
            found.extend(attributes(group.stream()));
        }
    }
    found
}

/// Marks the names as the derive's own, which may be those of deprecated things.
fn as_generated(tokens: TokenStream) -> TokenStream {
    let (tokens, mut out): (Vec<_>, Vec<_>) = (tokens.into_iter().collect(), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        let mut marked = match token {
            // What `line!()` gives depends on who calls it, and what `$crate` names on who wrote it.
            TokenTree::Ident(word) if word == "$crate" || is_punct(tokens.get(index + 1), '!') => {
                out.push(token.clone());
                continue;
            }
            // A name in the user's edition, and a keyword in that of the derive.
            TokenTree::Ident(word) if word == "gen" => Ident::new_raw("gen", word.span()).into(),
            TokenTree::Ident(_) => token.clone(),
            TokenTree::Group(group) if !is_macro_input(&out) => {
                refill(group, group.delimiter(), as_generated(group.stream()))
            }
            _ => {
                out.push(token.clone());
                continue;
            }
        };
        marked.set_span(at(token.span()));
        out.push(marked);
    }
    out.into_iter().collect()
}
