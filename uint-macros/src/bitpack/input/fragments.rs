//! The fragments of `macro_rules!` in an expression.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use syn::Type;

use super::tokens::{is_attribute, is_punct, is_word, refill};
use crate::library::at;

/// Puts the fragments in parentheses. The compiler ignores the
/// invisible brackets of a copy, and would take `$a * 2` for `1 + 1 * 2`.
pub fn regroup(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let each = tokens.iter().enumerate().map(|(index, token)| match token {
        TokenTree::Group(group) if !is_attribute(&tokens[..index], group) => {
            let is_loose = group.delimiter() == Delimiter::None
                && tokens.len() > 1
                && needs_parentheses(group, tokens.get(index + 1));
            let delimiter = if is_loose { Delimiter::Parenthesis } else { group.delimiter() };
            let mut regrouped = refill(group, delimiter, regroup(group.stream()));
            if is_loose {
                regrouped.set_span(at(group.span()));
            }
            regrouped
        }
        token => token.clone(),
    });
    each.collect()
}

/// A fragment may also be a path, a statement or an item, which cannot take them.
fn needs_parentheses(fragment: &Group, next: Option<&TokenTree>) -> bool {
    const STARTS: [&str; 13] = [
        "let", "const", "static", "fn", "pub", "use", "mod", "type", "struct", "enum", "trait",
        "impl", "unsafe",
    ];
    match &fragment.stream().into_iter().collect::<Vec<_>>()[..] {
        [] => false,
        [TokenTree::Group(inner)] if inner.delimiter() == Delimiter::None => {
            needs_parentheses(inner, next)
        }
        [_] => false,
        // A negative literal may be the end of a range in a pattern. Only a method binds tighter.
        [minus, TokenTree::Literal(_)] if is_punct(Some(minus), '-') => {
            matches!(next, Some(TokenTree::Punct(p)) if p.as_char() == '.' && p.spacing() == Spacing::Alone)
        }
        // These start with a block, as in `const { 1 } + 1`.
        [_, TokenTree::Group(block), ..] if block.delimiter() == Delimiter::Brace => true,
        [first, ..] if is_word(first, &STARTS) => false,
        [first, ..] if is_punct(Some(first), '#') || is_punct(Some(first), '\'') => false,
        _ => !matches!(syn::parse2(fragment.stream()), Ok(Type::Path(_) | Type::Macro(_))),
    }
}
