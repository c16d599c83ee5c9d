//! Finding where a Rust expression or type ends, without parsing it. The compiler does that later.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Result;

use super::cursor::Parser;
use super::tree::Mode;

impl Parser<'_> {
    /// Moves past at least one token.
    pub(super) fn skip_operand(&mut self) -> Result<()> {
        if self.mode == Mode::Type { self.skip_type() } else { self.skip_value() }
    }

    /// An expression up to the next binary operator or `as`.
    fn skip_value(&mut self) -> Result<()> {
        let start = self.at;
        if self.eat("&") || self.eat("*") {
            while ["&", "*", "-", "!"].iter().any(|p| self.eat(p))
                || self.eat_word(&["mut"])
                || self.eat_raw()
            {}
        }
        if self.eat("'") {
            self.skip_name()?;
            self.eat(":");
        }
        let head = self.at;
        if self.is_word(&["if", "match", "while", "for"]) {
            self.skip_control_flow()?;
        } else {
            self.eat_word(&["unsafe", "const", "loop"]);
            self.skip_head(if self.mode == Mode::Width { "a width" } else { "an operand" })?;
        }
        loop {
            if self.eat("::") {
                self.skip_segment()?;
            } else if !self.symbol_at(self.at, "..") && self.eat(".") {
                self.skip_name()?;
            } else if self.before_block && self.is_block(self.at)
                || !(self.eat("?") || self.eat_macro_arguments() || self.eat_group())
            {
                break;
            }
        }
        if self.at > start + 1 {
            self.keep_grouping(head);
        }
        Ok(())
    }

    pub(super) fn skip_type(&mut self) -> Result<()> {
        loop {
            loop {
                if self.eat("'") {
                    self.skip_name()?;
                } else if !(self.eat("&")
                    || self.eat("*")
                    || self.eat_word(&["mut", "const", "dyn"]))
                {
                    break;
                }
            }
            if self.group_at(self.at, Delimiter::Brace).is_some() {
                return Err(self.expected("a type"));
            }
            self.skip_head("a type")?;
            loop {
                let after_name = matches!(self.tokens[self.at - 1], TokenTree::Ident(_));
                if self.eat("::") {
                    self.skip_segment()?;
                } else if after_name && let Some(end) = self.generic_arguments() {
                    self.at = end;
                } else if after_name && self.group_at(self.at, Delimiter::Parenthesis).is_some() {
                    self.at += 1;
                } else if !self.eat_macro_arguments() {
                    break;
                }
            }
            if !self.eat("->") {
                return Ok(());
            }
        }
    }

    /// The first token of an operand, or `<T as Trait>`.
    fn skip_head(&mut self, what: &str) -> Result<()> {
        self.eat("::");
        match self.peek() {
            Some(TokenTree::Punct(p)) if p.as_char() == '<' => {
                let end = self.angles_end(self.at).filter(|&end| self.symbol_at(end, "::"));
                self.at = end.ok_or_else(|| self.expected(what))?;
            }
            Some(TokenTree::Punct(_)) | None => return Err(self.expected(what)),
            Some(_) => self.at += 1,
        }
        Ok(())
    }

    fn skip_name(&mut self) -> Result<()> {
        match self.peek() {
            Some(TokenTree::Punct(_)) | None => return Err(self.expected("a name")),
            Some(_) => self.at += 1,
        }
        Ok(())
    }

    /// What follows `::`.
    fn skip_segment(&mut self) -> Result<()> {
        if !self.symbol_at(self.at, "<") {
            return self.skip_name();
        }
        self.at =
            self.angles_end(self.at).ok_or_else(|| self.expected("a closing `>` for this"))?;
        Ok(())
    }

    /// The `raw const` or `raw mut` of a raw borrow.
    fn eat_raw(&mut self) -> bool {
        let next = self.tokens.get(self.at + 1);
        matches!(next, Some(TokenTree::Ident(word)) if word == "const" || word == "mut")
            && self.eat_word(&["raw"])
            && self.eat_word(&["const", "mut"])
    }

    fn eat_group(&mut self) -> bool {
        let found =
            matches!(self.peek(), Some(TokenTree::Group(g)) if g.delimiter() != Delimiter::None);
        self.at += usize::from(found);
        found
    }

    fn eat_macro_arguments(&mut self) -> bool {
        matches!(self.tokens.get(self.at + 1), Some(TokenTree::Group(_)))
            && self.eat("!")
            && self.eat_group()
    }

    /// An `if`, `match` or loop, to the block that ends it.
    fn skip_control_flow(&mut self) -> Result<()> {
        // Each keyword is owed one block, and so is an `else` without an `if`.
        let mut owed = 0usize;
        loop {
            if self.peek().is_none() {
                return Err(self.expected("a block"));
            }
            if self.eat_word(&["if", "match", "while", "for", "loop", "unsafe"]) {
                owed += 1;
            } else if self.eat_word(&["else", "const"]) {
                owed += usize::from(self.is_block(self.at));
            } else {
                let is_body = self.is_block(self.at) && self.may_be_body();
                self.keep_grouping(self.at);
                self.at += 1;
                owed = owed.saturating_sub(usize::from(is_body));
                if is_body && owed == 0 && !self.is_word(&["else"]) {
                    return Ok(());
                }
            }
        }
    }

    /// Braces, or a `$b:block`.
    fn is_block(&self, index: usize) -> bool {
        let first = |group: Group| group.stream().into_iter().next();
        let fragment = self.group_at(index, Delimiter::None).and_then(first);
        matches!(fragment.as_ref().or(self.tokens.get(index)), Some(TokenTree::Group(g)) if g.delimiter() == Delimiter::Brace)
    }

    /// Braces are no body where an operand is due, or where they end a pattern.
    fn may_be_body(&self) -> bool {
        let operand_due = match &self.tokens[self.at - 1] {
            // A `>` may close `None::<T>`, and is a comparison only if another block follows.
            TokenTree::Punct(p) if p.as_char() == '>' => self.is_block(self.at + 1),
            TokenTree::Punct(p) => !matches!(p.as_char(), '?' | '.'),
            TokenTree::Ident(word) => ["if", "match", "while", "in"].iter().any(|w| word == w),
            _ => false,
        };
        let after = self.at + 1;
        let ends_pattern = self.symbol_at(after, "=") && !self.symbol_at(after, "==")
            || matches!(self.tokens.get(after), Some(TokenTree::Ident(word)) if word == "in");
        !operand_due && !ends_pattern
    }

    /// The index after the `>` that closes the `<` at `start`.
    fn angles_end(&self, start: usize) -> Option<usize> {
        let mut depth = 0usize;
        for index in start..self.tokens.len() {
            if self.symbol_at(index, "<") {
                depth += 1;
            } else if self.symbol_at(index, ">") && !self.symbol_at(index - 1, "->") {
                depth -= 1;
                if depth == 0 {
                    return Some(index + 1);
                }
            }
        }
        None
    }

    /// The end of a type's arguments, if a `<` here starts those and is not an operator.
    fn generic_arguments(&self) -> Option<usize> {
        if !self.symbol_at(self.at, "<") || self.symbol_at(self.at, "<=") {
            return None;
        }
        // `A<<B as C>::D>` has arguments, but `A << 2 >> 1` has shifts.
        if self.symbol_at(self.at + 1, "<") && !self.symbol_at(self.angles_end(self.at + 1)?, "::")
        {
            return None;
        }
        // No operand can follow a type, so `A < B && C > D` has comparisons.
        self.angles_end(self.at).filter(|&end| match self.tokens.get(end) {
            None | Some(TokenTree::Punct(_)) => true,
            Some(TokenTree::Group(group)) => group.delimiter() == Delimiter::Brace,
            Some(TokenTree::Ident(word)) => word == "as",
            Some(TokenTree::Literal(_)) => false,
        })
    }

    /// Gives a macro fragment real brackets. The compiler ignores the invisible ones of a group
    /// that a procedural macro has touched, so `$e.abs()` would apply to the last term of `$e`.
    pub(super) fn keep_grouping(&mut self, index: usize) {
        let Some(fragment) = self.group_at(index, Delimiter::None) else { return };
        let inner: TokenStream = fragment.stream();
        // A path may be a struct's or a macro's name, and a block the body of an `if`. Neither may
        // take parentheses, and neither needs them.
        let is_tight = |token| match token {
            TokenTree::Punct(p) => p.as_char() == ':',
            TokenTree::Ident(word) => word != "as",
            TokenTree::Group(group) => group.delimiter() != Delimiter::None,
            TokenTree::Literal(_) => true,
        };
        if inner.clone().into_iter().all(is_tight) {
            return;
        }
        let mut group = if self.symbol_at(index + 1, "::") {
            Group::new(Delimiter::None, quote!(<#inner>))
        } else {
            Group::new(Delimiter::Parenthesis, inner)
        };
        group.set_span(Span::mixed_site().located_at(fragment.span()));
        self.tokens[index] = group.into();
    }
}
