//! `if` and the functions, which only some of the macros have.

use proc_macro2::{Delimiter, Span, TokenTree};
use syn::{Error, Result};

use super::parser::Parser;
use super::{Expr, Mode, lone_token};

/// The functions of `fit!`. A width formula has the first two.
pub const FUNCTIONS: [&str; 4] = ["min", "max", "clamp", "abs"];

impl Parser<'_> {
    /// An `if` or a call, if one starts here and the mode has it.
    pub(super) fn form(&mut self) -> Result<Option<Expr>> {
        if matches!(self.mode, Mode::Type | Mode::Fit) && self.eat_word(&["if"]) {
            return self.nested(Self::conditional).map(Some);
        }
        let names = match self.mode {
            Mode::Width => &FUNCTIONS[..2],
            // With a method after it, the call is a plain operand, which `fit!` refuses later.
            Mode::Fit if !self.symbol_at(self.at + 2, ".") => &FUNCTIONS[..],
            _ => &[],
        };
        let name = names.iter().find(|name| self.is_word(&[name]));
        let (Some(&name), Some(group)) = (name, self.group_at(self.at + 1, Delimiter::Parenthesis))
        else {
            return Ok(None);
        };
        let span = self.span();
        self.at += 2;
        let rule = match self.mode {
            Mode::Width => |inner: &mut Parser<'_>| inner.two_widths(),
            _ => |inner: &mut Parser<'_>| inner.arguments(),
        };
        call(name, span, self.inside(&group, rule)?).map(Some)
    }

    fn two_widths(&mut self) -> Result<Vec<Expr>> {
        let left = self.binary(0)?;
        if !self.eat(",") {
            return Err(self.expected("a comma and a second width"));
        }
        let right = self.binary(0)?;
        self.eat(",");
        match self.peek() {
            None => Ok(vec![left, right]),
            Some(_) => {
                Err(Error::new(self.span(), "`min` and `max` take two widths; nest them for more"))
            }
        }
    }

    fn arguments(&mut self) -> Result<Vec<Expr>> {
        let mut arguments = Vec::new();
        while self.peek().is_some() {
            arguments.push(self.binary(0)?);
            if self.peek().is_some() && !self.eat(",") {
                return Err(self.expected("an operator or a comma"));
            }
        }
        Ok(arguments)
    }

    /// What follows `if`.
    fn conditional(&mut self) -> Result<Expr> {
        let is_fit = self.mode == Mode::Fit;
        if is_fit && self.is_word(&["let"]) {
            let message = "`fit!` has no `if let`; put it outside, with a `fit!` in each branch";
            return Err(Error::new(self.span(), message));
        }
        let outer = std::mem::replace(&mut self.before_block, is_fit);
        let condition = Box::new(self.binary(0)?);
        self.before_block = outer;
        let then = Box::new(self.branch()?);
        if !self.eat_word(&["else"]) {
            let what =
                if is_fit { "`else` and a second value" } else { "`else` and a second type" };
            return Err(self.expected(what));
        }
        let otherwise =
            if self.eat_word(&["if"]) { self.nested(Self::conditional)? } else { self.branch()? };
        Ok(Expr::If { condition, then, otherwise: Box::new(otherwise) })
    }

    fn branch(&mut self) -> Result<Expr> {
        match self.peek().and_then(|token| lone_token(&token.clone().into())) {
            Some(TokenTree::Group(block)) if block.delimiter() == Delimiter::Brace => {
                self.at += 1;
                self.inside(&block, |inner| inner.whole())
            }
            _ if self.mode == Mode::Fit => Err(self.expected("a value in braces")),
            _ => Err(self.expected("a type in braces")),
        }
    }
}

fn call(name: &str, span: Span, arguments: Vec<Expr>) -> Result<Expr> {
    let extreme = |is_max, left, right| Expr::Extreme { is_max, span, left, right };
    let mut arguments = arguments.into_iter().map(Box::new);
    match (name, [(); 4].map(|()| arguments.next())) {
        ("abs", [Some(x), None, ..]) => Ok(Expr::Abs(span, x)),
        ("min" | "max", [Some(a), Some(b), None, _]) => Ok(extreme(name == "max", a, b)),
        ("clamp", [Some(x), Some(lo), Some(hi), None]) => {
            Ok(extreme(false, Box::new(extreme(true, x, lo)), hi))
        }
        ("abs", _) => Err(Error::new(span, "`abs` takes one value")),
        ("clamp", _) => Err(Error::new(span, "`clamp` takes three values: `clamp(x, lo, hi)`")),
        _ => Err(Error::new(span, format!("`{name}` takes two values; nest it for more"))),
    }
}
