//! Precedence climbing over token trees.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Error, LitInt, Result};

use super::{BINARY, Binary, Expr, Kind, Mode, Prefix, lone_token};
use crate::library::error_between;
use crate::literal::Literal;

/// How deep parentheses, prefixes and `if`s may nest.
pub const MAX_DEPTH: usize = 64;
/// How many binary operators one expression may have. It bounds the depth of a long chain.
const MAX_OPERATORS: usize = 512;

/// Parses all of `input`.
pub fn parse(input: TokenStream, mode: Mode) -> Result<Expr> {
    let tokens: Vec<_> = input.into_iter().collect();
    let end = tokens.last().map_or_else(Span::call_site, TokenTree::span);
    Parser { tokens, at: 0, mode, before_block: false, end, depth: 0, operators: &mut 0 }.whole()
}

pub(super) struct Parser<'a> {
    pub(super) tokens: Vec<TokenTree>,
    pub(super) at: usize,
    pub(super) mode: Mode,
    /// Whether this is the condition of an `if`, which braces end.
    pub(super) before_block: bool,
    /// Where to report that something is missing.
    end: Span,
    depth: usize,
    operators: &'a mut usize,
}

impl Parser<'_> {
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

    pub(super) fn whole(&mut self) -> Result<Expr> {
        let expr = self.binary(0)?;
        if self.peek().is_some() { Err(self.expected("an operator")) } else { Ok(expr) }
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

    fn operator(&self) -> Option<&'static Binary> {
        BINARY.iter().find(|op| self.symbol_at(self.at, op.symbol))
    }

    pub(super) fn binary(&mut self, above: u8) -> Result<Expr> {
        let mut left = self.cast()?;
        while let Some(op) = self.operator().filter(|op| op.precedence > above) {
            let span = self.span();
            self.at += op.symbol.len();
            if self.symbol_at(self.at, "=") {
                let message = "expected an expression, not an assignment; assign outside the macro";
                return Err(error_between(span, self.span(), message));
            }
            *self.operators += 1;
            if *self.operators > MAX_OPERATORS {
                let message =
                    format!("this has more than {MAX_OPERATORS} operators; name a part of it");
                return Err(Error::new(span, message));
            }
            let right = self.binary(op.precedence)?;
            if op.kind == Kind::Comparison
                && self.operator().is_some_and(|next| next.kind == op.kind)
            {
                return Err(Error::new(
                    self.span(),
                    "comparisons cannot be chained; join them with `&&`",
                ));
            }
            left = Expr::Binary(op, span, Box::new(left), Box::new(right));
        }
        Ok(left)
    }

    /// A cast takes in its prefixes, so all of `-x as u8` is one plain Rust operand.
    fn cast(&mut self) -> Result<Expr> {
        let start = self.at;
        let expr = self.prefixed()?;
        if self.mode == Mode::Type || !self.is_word(&["as"]) {
            return Ok(expr);
        }
        self.keep_grouping(self.at - 1);
        while self.eat_word(&["as"]) {
            self.skip_type()?;
        }
        Ok(self.operand_from(start))
    }

    fn prefixed(&mut self) -> Result<Expr> {
        let span = self.span();
        let prefixes = [
            ("-", Prefix::Neg),
            ("!", Prefix::Not),
            ("~", Prefix::Complement),
            ("+", Prefix::Positive),
        ];
        let Some((_, prefix)) = prefixes.into_iter().find(|(symbol, _)| self.eat(symbol)) else {
            return self.primary();
        };
        Ok(match self.nested(Self::prefixed)? {
            Expr::Literal(literal) if prefix == Prefix::Neg && !literal.is_negative() => {
                Expr::Literal(literal.with_minus(span))
            }
            // `-128i8` is one constant, and `128i8` is not even valid.
            Expr::Operand(tokens, _) if prefix == Prefix::Neg && is_signed_literal(&tokens) => {
                Expr::Operand(quote_spanned!(span=> -#tokens), span)
            }
            inner => Expr::Prefix(prefix, span, Box::new(inner)),
        })
    }

    fn primary(&mut self) -> Result<Expr> {
        let start = self.at;
        if let Some(form) = self.form()? {
            return Ok(form);
        }
        let first = self.peek().cloned();
        self.skip_operand()?;
        let ours = match first.filter(|_| self.at == start + 1) {
            Some(TokenTree::Literal(token)) => Literal::read(&token)?.map(Expr::Literal),
            // A fragment such as `$e:expr` arrives as a group without delimiters.
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
                Some(self.inside(&group, |inner| inner.whole())?)
            }
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis => {
                self.inside(&group, |inner| inner.unless_tuple())?
            }
            _ => None,
        };
        Ok(ours.unwrap_or_else(|| self.operand_from(start)))
    }

    fn operand_from(&self, start: usize) -> Expr {
        let tokens = &self.tokens[start..self.at];
        Expr::Operand(tokens.iter().cloned().collect(), tokens[0].span())
    }

    fn unless_tuple(&mut self) -> Result<Option<Expr>> {
        if self.tokens.is_empty() && self.mode == Mode::Type {
            return Ok(None);
        }
        let inner = self.binary(0)?;
        match self.peek() {
            None => Ok(Some(Expr::Parenthesised(Box::new(inner)))),
            Some(_) if self.mode != Mode::Width && self.symbol_at(self.at, ",") => Ok(None),
            Some(_) => Err(self.expected("an operator")),
        }
    }
}

fn is_signed_literal(tokens: &TokenStream) -> bool {
    let Some(token @ TokenTree::Literal(_)) = lone_token(tokens) else { return false };
    syn::parse2::<LitInt>(token.into()).is_ok_and(|literal| literal.suffix().starts_with('i'))
}
