//! The parser's place in a list of tokens.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use syn::{Error, Result};

use super::tokens::MAX_DEPTH;
use super::tree::Mode;

pub(super) struct Parser<'a> {
    pub(super) tokens: Vec<TokenTree>,
    pub(super) at: usize,
    pub(super) mode: Mode,
    /// Whether this is the condition of an `if`, which braces end.
    pub(super) before_block: bool,
    /// Where to report that something is missing.
    end: Span,
    depth: usize,
    pub(super) operators: &'a mut usize,
}

impl<'a> Parser<'a> {
    pub(super) fn new(input: TokenStream, mode: Mode, operators: &'a mut usize) -> Self {
        let tokens: Vec<_> = input.into_iter().collect();
        let end = tokens.last().map_or_else(Span::call_site, TokenTree::span);
        Self { tokens, at: 0, mode, before_block: false, end, depth: 0, operators }
    }

    pub(super) fn peek(&self) -> Option<&TokenTree> {
        self.tokens.get(self.at)
    }

    pub(super) fn span(&self) -> Span {
        self.peek().map_or(self.end, TokenTree::span)
    }

    /// Whether the tokens from `index` spell `symbol`.
    pub(super) fn symbol_at(&self, index: usize, symbol: &str) -> bool {
        symbol.chars().enumerate().all(|(i, expected)| match self.tokens.get(index + i) {
            // Rust has no `>>>` token, so its last two characters may have come apart.
            Some(TokenTree::Punct(p)) if p.as_char() == expected => {
                i > 0 || symbol.len() == 1 || p.spacing() == Spacing::Joint
            }
            _ => false,
        })
    }

    pub(super) fn eat(&mut self, symbol: &str) -> bool {
        let found = self.symbol_at(self.at, symbol);
        self.at += if found { symbol.len() } else { 0 };
        found
    }

    pub(super) fn is_word(&self, words: &[&str]) -> bool {
        matches!(self.peek(), Some(TokenTree::Ident(ident)) if words.iter().any(|word| ident == word))
    }

    pub(super) fn eat_word(&mut self, words: &[&str]) -> bool {
        let found = self.is_word(words);
        self.at += usize::from(found);
        found
    }

    pub(super) fn group_at(&self, index: usize, delimiter: Delimiter) -> Option<Group> {
        match self.tokens.get(index) {
            Some(TokenTree::Group(group)) if group.delimiter() == delimiter => Some(group.clone()),
            _ => None,
        }
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        let found = match self.peek() {
            Some(TokenTree::Group(_)) => String::new(),
            Some(token) => format!(", found `{token}`"),
            None => " at the end".to_owned(),
        };
        Error::new(self.span(), format!("expected {what}{found}"))
    }

    /// Runs `rule` one level deeper.
    pub(super) fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_DEPTH {
            let message =
                format!("this nests more than {MAX_DEPTH} levels deep; name a part of it");
            return Err(Error::new(self.span(), message));
        }
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    /// Runs `rule` on the contents of a group.
    pub(super) fn inside<T>(
        &mut self,
        group: &Group,
        rule: fn(&mut Parser<'_>) -> Result<T>,
    ) -> Result<T> {
        self.nested(|outer| {
            rule(&mut Parser {
                tokens: group.stream().into_iter().collect(),
                at: 0,
                mode: outer.mode,
                before_block: false,
                end: group.span_close(),
                depth: outer.depth,
                operators: outer.operators,
            })
        })
    }
}
