//! Small questions about token streams.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

/// How deep parentheses, prefixes and `if`s may nest.
pub const MAX_DEPTH: usize = 64;

/// The only token, seen through the invisible groups of macro fragments.
pub fn lone_token(input: &TokenStream) -> Option<TokenTree> {
    let mut input = input.clone();
    for _ in 0..MAX_DEPTH {
        let mut tokens = input.into_iter();
        match (tokens.next(), tokens.next()) {
            (Some(TokenTree::Group(g)), None) if g.delimiter() == Delimiter::None => {
                input = g.stream()
            }
            (token, None) => return token,
            _ => break,
        }
    }
    None
}

/// The tokens, without the invisible groups of macro fragments.
pub fn flatten(input: TokenStream) -> Vec<TokenTree> {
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

/// The tokens of a stream, and those of each group in it at any depth.
pub fn all_groups(tokens: &TokenStream) -> Vec<Vec<TokenTree>> {
    let (mut all, mut pending) = (Vec::new(), vec![tokens.clone()]);
    while let Some(stream) = pending.pop() {
        let tokens: Vec<_> = stream.into_iter().collect();
        pending.extend(tokens.iter().filter_map(|token| match token {
            TokenTree::Group(group) => Some(group.stream()),
            _ => None,
        }));
        all.push(tokens);
    }
    all
}

/// Whether the tokens name `Self` anywhere.
pub fn names_self(tokens: &TokenStream) -> bool {
    let is_self = |token: &_| matches!(token, TokenTree::Ident(word) if word == "Self");
    all_groups(tokens).iter().flatten().any(is_self)
}

pub fn is(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(p) if p.as_char() == symbol)
}

/// The tokens before the first separator and, if there is one, its span and the rest.
pub fn split_at_first(
    input: TokenStream,
    separator: char,
) -> (TokenStream, Option<(Span, TokenStream)>) {
    let (mut tokens, mut before) = (input.into_iter(), Vec::new());
    while let Some(token) = tokens.next() {
        if is(&token, separator) {
            return (before.into_iter().collect(), Some((token.span(), tokens.collect())));
        }
        before.push(token);
    }
    (before.into_iter().collect(), None)
}

/// An operator's tokens, at a place in the source.
pub fn punct(symbol: &str, span: Span) -> TokenStream {
    let place = |mut token: TokenTree| {
        token.set_span(span);
        token
    };
    symbol.parse::<TokenStream>().into_iter().flatten().map(place).collect()
}
