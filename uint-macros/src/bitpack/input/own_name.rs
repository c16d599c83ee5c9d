//! `Self`, which means nothing in the constants that stand beside the impl.
//!
//! In an item without generic parameters it is replaced by the item's name. In any other it stays,
//! and counts as a parameter: a type that names it is copied only into the impls.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

use super::tokens::{is_attribute, is_punct, is_word, refill, words};

/// The name of the item, if it has no generic parameters.
pub fn unless_generic(item: &TokenStream) -> Option<Ident> {
    let from_keyword =
        item.clone().into_iter().skip_while(|token| !is_word(token, &["struct", "enum"]));
    let tokens: Vec<_> = from_keyword.take(4).collect();
    let is_generic = is_punct(tokens.get(2), '<') && !is_punct(tokens.get(3), '>');
    match tokens.get(1) {
        Some(name) if !is_generic => words(name.clone().into()).next(),
        _ => None,
    }
}

/// Replaces `Self` by `name`, except in attributes.
pub fn spell_out_self(tokens: TokenStream, name: &Ident) -> TokenStream {
    replace(tokens, name, false)
}

/// An item inside a group is one in a block, and has a `Self` of its own.
fn replace(tokens: TokenStream, name: &Ident, is_inner: bool) -> TokenStream {
    let (mut out, mut in_other_item) = (Vec::new(), false);
    for token in tokens {
        in_other_item |= is_inner && is_word(&token, &["impl", "trait", "struct", "enum"]);
        out.push(match token {
            token if in_other_item => {
                in_other_item = match &token {
                    TokenTree::Group(group) => group.delimiter() != Delimiter::Brace,
                    token => !is_punct(Some(token), ';'),
                };
                token
            }
            TokenTree::Ident(word) if word == "Self" => {
                let mut name = name.clone();
                name.set_span(name.span().located_at(word.span()));
                name.into()
            }
            TokenTree::Group(group)
                if !is_attribute(&out, &group) && group.to_string().contains("Self") =>
            {
                refill(&group, group.delimiter(), replace(group.stream(), name, true))
            }
            token => token,
        });
    }
    out.into_iter().collect()
}
