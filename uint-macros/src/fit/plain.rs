//! Operands that look like `fit!`'s own syntax, but would be plain Rust.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::{Error, Result};

use crate::expr::tokens::is;
use crate::expr::{self, Expr, FUNCTIONS, MAX_DEPTH, Mode, lone_token};

/// Refuses `(a + b).min(c)` and `(a * b) as u16`, whose arithmetic could overflow under a proof.
pub fn check(operand: &TokenStream) -> Result<()> {
    match arithmetic(operand, MAX_DEPTH) {
        None => Ok(()),
        Some(span) => Err(Error::new(
            span,
            "under a method, a field or a cast this would be plain Rust, which can overflow; \
             write `min(a, b)`, `max(a, b)`, `clamp(x, lo, hi)` or `abs(x)`, or give it a type \
             with a nested `fit!(T; ..)`; only `div_euclid`, `rem_euclid`, `isqrt` and `ilog2` \
             work on a bracket",
        )),
    }
}

/// Where the operand starts with something that `fit!` would otherwise calculate.
fn arithmetic(operand: &TokenStream, depth: usize) -> Option<Span> {
    let is_borrow = |token: &TokenTree| match token {
        TokenTree::Punct(p) => matches!(p.as_char(), '&' | '*'),
        token => matches!(token, TokenTree::Ident(word) if word == "mut"),
    };
    let mut tokens = operand.clone().into_iter().skip_while(is_borrow);
    let (head, next) = (tokens.next()?, tokens.next());
    let found = match (&head, next) {
        (TokenTree::Punct(p), Some(next)) => {
            let is_literal = matches!(lone_token(&next.into()), Some(TokenTree::Literal(_)));
            matches!(p.as_char(), '-' | '!' | '~' | '+') && !is_literal
        }
        (TokenTree::Ident(word), _) if word == "if" => true,
        (TokenTree::Ident(word), Some(TokenTree::Group(group))) => {
            group.delimiter() == Delimiter::Parenthesis && FUNCTIONS.iter().any(|name| word == name)
        }
        (TokenTree::Group(group), _)
            if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
        {
            match expr::parse(group.stream(), Mode::Value).ok()?.bare() {
                Expr::Operand(inner, _) if depth > 0 => return arithmetic(inner, depth - 1),
                inner => inner.as_literal().is_none(),
            }
        }
        _ => false,
    };
    found.then(|| head.span())
}

/// A call of one of the methods that the proof knows.
pub struct Method {
    pub receiver: TokenStream,
    pub name: Ident,
    /// The name of its `Op`.
    pub op: &'static str,
    pub argument: TokenStream,
}

impl Method {
    /// The call that an operand ends in, unless a prefix or a cast applies to its result.
    pub fn of(operand: &TokenStream) -> Option<Self> {
        let tokens: Vec<_> = operand.clone().into_iter().collect();
        let [receiver @ .., dot, TokenTree::Ident(name), TokenTree::Group(arguments)] = &tokens[..]
        else {
            return None;
        };
        let op = match &*name.to_string() {
            "div_euclid" => "DivEuclid",
            "rem_euclid" => "RemEuclid",
            "isqrt" => "Isqrt",
            "ilog2" => "Ilog2",
            _ => return None,
        };
        let has_prefix = "&*".chars().any(|prefix| is(&tokens[0], prefix));
        let (receiver, argument) = (receiver.iter().cloned().collect(), arguments.stream());
        (is(dot, '.') && !has_prefix).then(|| Self { receiver, name: name.clone(), op, argument })
    }
}
