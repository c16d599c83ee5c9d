//! The grammar: precedence climbing over token trees.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Error, LitInt, Result};

use super::cursor::Parser;
use super::tokens::lone_token;
use super::tree::{BINARY, Binary, Expr, Kind, Mode, Prefix};
use crate::library::error_between;
use crate::literal::Literal;

/// How many binary operators one expression may have. It bounds the depth of a long chain.
const MAX_OPERATORS: usize = 512;

/// The functions of `fit!`. A width formula has the first two.
pub const FUNCTIONS: [&str; 4] = ["min", "max", "clamp", "abs"];

/// Parses all of `input`.
pub fn parse(input: TokenStream, mode: Mode) -> Result<Expr> {
    Parser::new(input, mode, &mut 0).whole()
}

/// Parses `input` up to a comma, and returns the tokens after that too.
pub fn parse_with_rest(input: TokenStream, mode: Mode) -> Result<(Expr, TokenStream)> {
    let operators = &mut 0;
    let mut parser = Parser::new(input, mode, operators);
    let expr = parser.binary(0)?;
    if parser.peek().is_some() && !parser.eat(",") {
        return Err(parser.expected("an operator"));
    }
    Ok((expr, parser.tokens.drain(parser.at..).collect()))
}

impl Parser<'_> {
    fn whole(&mut self) -> Result<Expr> {
        let expr = self.binary(0)?;
        if self.peek().is_some() { Err(self.expected("an operator")) } else { Ok(expr) }
    }

    fn operator(&self) -> Option<&'static Binary> {
        BINARY.iter().find(|op| self.symbol_at(self.at, op.symbol))
    }

    fn binary(&mut self, above: u8) -> Result<Expr> {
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
        let prefixes = [Prefix::Neg, Prefix::Not, Prefix::Complement, Prefix::Positive];
        let Some(prefix) = prefixes.into_iter().find(|prefix| self.eat(prefix.symbol())) else {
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
        let is_constant = self.mode == Mode::Fit && self.is_word(&["const"]);
        self.skip_operand()?;
        if is_constant && let Some(constant) = self.constant_from(start) {
            return Ok(constant);
        }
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

    /// The operand that has just been passed over, if it is a `const { .. }` and no more.
    fn constant_from(&mut self, start: usize) -> Option<Expr> {
        let [word, block] = &self.tokens[start..self.at] else { return None };
        let TokenTree::Group(block) = lone_token(&block.clone().into())? else { return None };
        let span = block.stream().into_iter().next().map_or(word.span(), |token| token.span());
        let contents = self.inside(&block, |inner| {
            inner.mode = Mode::Value;
            inner.whole().map(Box::new)
        });
        Some(Expr::Constant { span, tokens: block.stream(), contents })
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

/// `if` and the functions, which only some of the macros have.
impl Parser<'_> {
    /// An `if` or a call, if one starts here and the mode has it.
    fn form(&mut self) -> Result<Option<Expr>> {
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
