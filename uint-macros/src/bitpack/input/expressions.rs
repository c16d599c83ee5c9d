//! The expressions in an item: the lengths of arrays, constant arguments and discriminants.
//!
//! The derive only copies them, but `syn` insists on parsing them, and knows few kinds without its
//! `full` feature, which is slow to build. So any other kind is masked as the input of a macro, and
//! the masks are taken off the expansion.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::Expr;
use syn::spanned::Spanned;

use super::fragments::regroup;
use super::tokens::{expression_len, is_attribute, is_macro_input, is_punct, refill};

const MASK: &str = "__widint_mask";

#[derive(Default)]
pub struct Masker {
    pub has_masked: bool,
}

impl Masker {
    /// Walks an item, its fields or a type. `angles` counts the `<` that are open.
    pub fn walk(&mut self, tokens: TokenStream, mut angles: usize) -> TokenStream {
        let (tokens, mut out): (Vec<_>, Vec<_>) = (tokens.into_iter().collect(), Vec::new());
        let mut rest = &tokens[..];
        while let [token, after @ ..] = rest {
            rest = after;
            match token {
                TokenTree::Group(group) if !is_attribute(&out, group) && !is_macro_input(&out) => {
                    out.push(self.group(group, angles > 0));
                }
                TokenTree::Punct(punct) => {
                    let is_arrow = punct.as_char() == '>' && is_punct(out.last(), '-');
                    out.push(token.clone());
                    match punct.as_char() {
                        '<' => angles += 1,
                        '>' if !is_arrow => angles = angles.saturating_sub(1),
                        // An array's length, or a discriminant.
                        ';' | '=' if angles == 0 && !rest.is_empty() => {
                            let expression;
                            (expression, rest) = rest.split_at(expression_len(rest));
                            out.extend(self.expression(expression.iter().cloned().collect()));
                        }
                        _ => {}
                    }
                }
                _ => out.push(token.clone()),
            }
        }
        out.into_iter().collect()
    }

    fn group(&mut self, group: &Group, is_argument: bool) -> TokenTree {
        let contents = match (group.delimiter(), is_argument) {
            (Delimiter::Brace, true) => self.expression(group.stream()),
            (Delimiter::None, true) => self.walk(group.stream(), 1),
            _ => self.walk(group.stream(), 0),
        };
        refill(group, group.delimiter(), contents)
    }

    fn expression(&mut self, tokens: TokenStream) -> TokenStream {
        if let [TokenTree::Literal(_) | TokenTree::Ident(_)] =
            tokens.clone().into_iter().collect::<Vec<_>>()[..]
        {
            return tokens;
        }
        let tokens = regroup(tokens);
        if syn::parse2::<Expr>(tokens.clone()).is_ok() {
            return tokens;
        }
        self.has_masked = true;
        let mask = Ident::new(MASK, tokens.span());
        quote_spanned!(tokens.span()=> #mask!(#tokens))
    }
}

/// Whether an expression calls a macro of the user's.
pub fn calls_a_macro(tokens: TokenStream) -> bool {
    let tokens: Vec<_> = unmask(tokens).into_iter().collect();
    tokens.iter().enumerate().any(|(index, token)| match token {
        TokenTree::Group(group) => {
            is_macro_input(&tokens[..index]) || calls_a_macro(group.stream())
        }
        _ => false,
    })
}

pub fn unmask(tokens: TokenStream) -> TokenStream {
    let (mut out, mut tokens) = (TokenStream::new(), tokens.into_iter());
    while let Some(token) = tokens.next() {
        match token {
            TokenTree::Ident(word) if word == MASK => {
                if let Some(TokenTree::Group(masked)) = tokens.nth(1) {
                    out.extend(masked.stream());
                }
            }
            TokenTree::Group(group) => {
                out.extend([refill(&group, group.delimiter(), unmask(group.stream()))]);
            }
            token => out.extend([token]),
        }
    }
    out
}
