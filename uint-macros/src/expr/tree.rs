//! A parsed expression, and the table of operators.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use syn::Result;

use super::tokens::punct;
use crate::library::at;
use crate::literal::Literal;

/// What the operands are.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Value,
    /// Values, with the further syntax of `fit!`.
    Fit,
    Type,
    Width,
}

#[derive(Clone)]
pub enum Expr {
    Literal(Literal),
    Operand(TokenStream, Span),
    Parenthesised(Box<Expr>),
    Prefix(Prefix, Span, Box<Expr>),
    Binary(&'static Binary, Span, Box<Expr>, Box<Expr>),
    /// Only among types, and in `fit!`.
    If {
        condition: Box<Expr>,
        then: Box<Expr>,
        otherwise: Box<Expr>,
    },
    /// `max` or `min`, only among widths, and in `fit!`.
    Extreme {
        is_max: bool,
        span: Span,
        left: Box<Expr>,
        right: Box<Expr>,
    },
    /// Only in `fit!`.
    Abs(Span, Box<Expr>),
    /// `const { .. }`, only in `fit!`.
    Constant {
        span: Span,
        tokens: TokenStream,
        /// The contents in the syntax of `exact!`, or why they are not.
        contents: Result<Box<Expr>>,
    },
}

impl Expr {
    /// Where to report a fault of the expression as a whole.
    pub fn span(&self) -> Span {
        match self {
            Self::Literal(literal) => literal.span,
            Self::Parenthesised(inner) | Self::If { condition: inner, .. } => inner.span(),
            Self::Operand(_, span)
            | Self::Abs(span, _)
            | Self::Prefix(_, span, _)
            | Self::Binary(_, span, ..)
            | Self::Constant { span, .. }
            | Self::Extreme { span, .. } => *span,
        }
    }

    /// The expression inside any number of parentheses.
    pub fn bare(&self) -> &Self {
        match self {
            Self::Parenthesised(inner) => inner.bare(),
            _ => self,
        }
    }

    /// The expressions directly inside this one, in the order of the source.
    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Literal(_) | Self::Operand(..) | Self::Constant { .. } => Vec::new(),
            Self::Parenthesised(inner) | Self::Prefix(_, _, inner) | Self::Abs(_, inner) => {
                vec![inner]
            }
            Self::Binary(_, _, left, right) | Self::Extreme { left, right, .. } => {
                vec![left, right]
            }
            Self::If { condition, then, otherwise } => vec![condition, then, otherwise],
        }
    }

    /// The place of the first operand or literal.
    pub fn start(&self) -> Span {
        self.parts().first().map_or_else(|| self.span(), |first| first.start())
    }

    /// An expression of values, as plain Rust.
    pub fn as_written(&self) -> TokenStream {
        let span = at(self.span());
        match self {
            Self::Literal(literal) => literal.as_written(),
            Self::Operand(tokens, _) => quote_spanned!(span=> (#tokens)),
            Self::Parenthesised(inner) => inner.as_written(),
            Self::Prefix(prefix, _, inner) => {
                let (op, inner) = (punct(prefix.symbol(), span), inner.as_written());
                quote_spanned!(span=> (#op #inner))
            }
            Self::Binary(op, _, left, right) => {
                let (a, op, b) = (left.as_written(), punct(op.symbol, span), right.as_written());
                quote_spanned!(span=> (#a #op #b))
            }
            _ => unreachable!("not parsed among values"),
        }
    }

    /// The literal, if this is one in any number of parentheses.
    pub fn as_literal(&self) -> Option<&Literal> {
        match self.bare() {
            Self::Literal(literal) => Some(literal),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Prefix {
    Neg,
    Not,
    /// A `!` on literals that means `~`. See [`masks`](super::masks).
    Mask,
    Complement,
    Positive,
}

impl Prefix {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Neg => "-",
            Self::Not | Self::Mask => "!",
            Self::Complement => "~",
            Self::Positive => "+",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// An operator that is nothing but its `core::ops` trait.
    Plain,
    ShiftLeft,
    ShiftRight,
    UnsignedShift,
    Comparison,
    Logic,
}

pub struct Binary {
    pub symbol: &'static str,
    /// Its trait; in lower case, its method.
    pub name: &'static str,
    pub kind: Kind,
    pub(super) precedence: u8,
}

const fn op(symbol: &'static str, name: &'static str, kind: Kind, precedence: u8) -> Binary {
    Binary { symbol, name, kind, precedence }
}

impl Binary {
    pub fn is_bitwise(&self) -> bool {
        matches!(self.symbol, "&" | "|" | "^")
    }
}

/// Longer symbols come before those that they start with.
pub(super) static BINARY: [Binary; 19] = [
    op("*", "Mul", Kind::Plain, 9),
    op("/", "Div", Kind::Plain, 9),
    op("%", "Rem", Kind::Plain, 9),
    op("+", "Add", Kind::Plain, 8),
    op("-", "Sub", Kind::Plain, 8),
    op("<<", "Shl", Kind::ShiftLeft, 7),
    op(">>>", "", Kind::UnsignedShift, 7),
    op(">>", "Shr", Kind::ShiftRight, 7),
    op("&&", "And", Kind::Logic, 2),
    op("||", "Or", Kind::Logic, 1),
    op("&", "BitAnd", Kind::Plain, 6),
    op("^", "BitXor", Kind::Plain, 5),
    op("|", "BitOr", Kind::Plain, 4),
    op("==", "Eq", Kind::Comparison, 3),
    op("!=", "Ne", Kind::Comparison, 3),
    op("<=", "Le", Kind::Comparison, 3),
    op(">=", "Ge", Kind::Comparison, 3),
    op("<", "Lt", Kind::Comparison, 3),
    op(">", "Gt", Kind::Comparison, 3),
];
