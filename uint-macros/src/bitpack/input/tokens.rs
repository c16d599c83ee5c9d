//! Questions about plain tokens.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};

pub fn is_punct(token: Option<&TokenTree>, symbol: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == symbol)
}

pub fn is_word(token: &TokenTree, words: &[&str]) -> bool {
    matches!(token, TokenTree::Ident(ident) if words.iter().any(|word| ident == word))
}

/// Whether a group that follows these tokens is an attribute.
pub fn is_attribute(before: &[TokenTree], group: &Group) -> bool {
    group.delimiter() == Delimiter::Bracket && is_punct(before.last(), '#')
}

/// Whether a group that follows these tokens is the input of a macro.
pub fn is_macro_input(before: &[TokenTree]) -> bool {
    matches!(before, [.., name @ TokenTree::Ident(_), bang]
        if is_punct(Some(bang), '!') && !is_word(name, &["if", "match", "while", "break"]))
}

/// How many of the tokens are the expression that they start with, which a comma may end. A comma
/// between the `<` and `>` of a path does not.
pub fn expression_len(tokens: &[TokenTree]) -> usize {
    // Where an operand or a type is due, a `<` cannot be an operator.
    let (mut angles, mut is_operand_due, mut in_cast) = (0usize, true, false);
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Punct(punct) = token else {
            is_operand_due = is_word(token, &["if", "match", "while"]);
            in_cast = matches!(token, TokenTree::Ident(word) if in_cast || word == "as");
            continue;
        };
        let (symbol, next) = (punct.as_char(), tokens.get(index + 1));
        let is_open = angles > 0;
        match symbol {
            ',' if !is_open => return index,
            '<' if is_open || is_operand_due || (in_cast && !is_punct(next, '=')) => angles += 1,
            '>' if is_open && !is_punct(tokens.get(index - 1), '-') => angles -= 1,
            _ => {}
        }
        let starts_shift =
            symbol == '<' && punct.spacing() == Spacing::Joint && is_punct(next, '<');
        is_operand_due = !is_open && !starts_shift;
        in_cast &= symbol == ':';
    }
    tokens.len()
}

/// A group in the same place, with other contents.
pub fn refill(group: &Group, delimiter: Delimiter, contents: TokenStream) -> TokenTree {
    let mut refilled = Group::new(delimiter, contents);
    refilled.set_span(group.span());
    refilled.into()
}

/// Every identifier, at any depth.
pub fn words(tokens: TokenStream) -> impl Iterator<Item = Ident> {
    let mut pending: Vec<TokenTree> = tokens.into_iter().collect();
    std::iter::from_fn(move || {
        loop {
            match pending.pop()? {
                TokenTree::Ident(word) => return Some(word),
                TokenTree::Group(group) => pending.extend(group.stream()),
                _ => {}
            }
        }
    })
}
