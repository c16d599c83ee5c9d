//! Width formulas: `max(N, M) + 1` as a type.
//!
//! Type-level numbers are never negative, so a formula is kept as a difference of two sums and
//! subtracted last. That makes `N - M + 5` right even where M exceeds N. Otherwise the written order
//! is kept, so that a documented formula is the operator's own result type in generic code.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Error, Result};

use crate::expr::{self, Expr, Mode, Prefix, lone_token};
use crate::library::{Library, MAX_WIDTH, at};

/// `min` and `max` of differences repeat their operands. This bounds the result.
const MAX_TERMS: usize = 2048;

pub struct Width {
    pub tokens: TokenStream,
    /// The number, if the formula has only literals.
    pub known: Option<u64>,
}

pub fn parse(library: &Library, input: TokenStream) -> Result<Width> {
    let expr = expr::parse(input.clone(), Mode::Width)?;
    if let Expr::Operand(tokens, span) = &expr
        && let Some(TokenTree::Ident(name)) = lone_token(tokens)
    {
        let root = library.root(*span);
        return Ok(Width { tokens: quote_spanned!(at(*span)=> #root::Bits<#name>), known: None });
    }
    let lowering = Lowering(library);
    let message = match lowering.lower(&expr, true)? {
        Term::Known(..=0) => "a width must be at least 1 bit".to_owned(),
        Term::Known(n) if n > MAX_WIDTH.into() => past_the_limit(n),
        term => {
            let known = if let Term::Known(n) = term { Some(n as u64) } else { None };
            return Ok(Width { tokens: lowering.clamp(term, expr.span())?.tokens, known });
        }
    };
    Err(Error::new_spanned(input, message))
}

fn past_the_limit(n: i128) -> String {
    format!(
        "{n} bits is past the limit of {MAX_WIDTH}; for larger numbers use a heap-allocated \
         integer, such as those of the `bigint` feature"
    )
}

/// A type-level number, and how many names and literals it has.
#[derive(Clone)]
struct Number {
    tokens: TokenStream,
    terms: usize,
}

/// A side of a difference. `None` is zero.
type Side = Option<Number>;

enum Term {
    Known(i128),
    Difference(Side, Side),
}

struct Lowering<'a>(&'a Library);

impl Lowering<'_> {
    /// With `floor`, only `min` and `max` lie above, so a negative value may be taken as zero.
    fn lower(&self, expr: &Expr, floor: bool) -> Result<Term> {
        let span = expr.span();
        let unsupported = || {
            let message = "a width formula has only `+`, `-`, `*` by a literal, `min` and `max`; \
                           put any other constant expression in braces, as in `{ BYTES << 3 }`";
            Error::new(span, message)
        };
        match expr {
            Expr::Literal(literal) => literal.small().map(Term::Known).ok_or_else(|| {
                literal.error(format!("this width is past the limit of {MAX_WIDTH} bits"))
            }),
            Expr::Operand(tokens, _) => {
                Ok(Term::Difference(Some(self.operand(tokens, span)?), None))
            }
            Expr::Parenthesised(inner) => self.lower(inner, floor),
            Expr::Prefix(Prefix::Neg, _, inner) => Ok(negate(self.lower(inner, false)?)),
            Expr::Binary(op, _, left, right) if matches!(op.symbol, "+" | "-" | "*") => {
                let (left, right) = (self.lower(left, false)?, self.lower(right, false)?);
                match (op.symbol, left, right) {
                    ("+", left, right) => self.add(left, right, span),
                    ("-", left, right) => self.add(left, negate(right), span),
                    (_, Term::Known(k), term) | (_, term, Term::Known(k)) => {
                        self.scale(term, k, span)
                    }
                    _ => Err(unsupported()),
                }
            }
            Expr::Extreme { is_max, left, right, .. } => {
                let (left, right) = (self.lower(left, floor)?, self.lower(right, floor)?);
                self.extreme(*is_max, left, right, floor, span)
            }
            _ => Err(unsupported()),
        }
    }

    fn operand(&self, tokens: &TokenStream, span: Span) -> Result<Number> {
        let private = self.0.private(span);
        let tokens = match (lone_token(tokens), tokens.clone().into_iter().next()) {
            // A name alone may be a const parameter, which cannot stand in a constant expression.
            (Some(TokenTree::Ident(name)), _) => {
                quote_spanned!(at(span)=> #private::Constant<#name>)
            }
            (_, Some(TokenTree::Literal(_))) => {
                return Err(Error::new(span, "expected a whole number of bits, without a suffix"));
            }
            (Some(TokenTree::Group(mut block)), _) => {
                // The braces are the macro's syntax, so `unused_braces` must not see them.
                block.set_span(at(span));
                self.0.constant(&block, span)
            }
            _ => self.0.constant(tokens, span),
        };
        Ok(Number { tokens, terms: 1 })
    }

    fn literal(&self, n: i128, span: Span) -> Result<Number> {
        match u64::try_from(n.unsigned_abs()) {
            Ok(n @ ..=MAX_WIDTH) => Ok(Number { tokens: self.0.count(n, span), terms: 1 }),
            _ => Err(Error::new(span, past_the_limit(n))),
        }
    }

    fn sides(&self, term: Term, span: Span) -> Result<(Side, Side)> {
        Ok(match term {
            Term::Known(n @ 0..) => (Some(self.literal(n, span)?), None),
            Term::Known(n) => (None, Some(self.literal(n, span)?)),
            Term::Difference(plus, minus) => (plus, minus),
        })
    }

    fn apply(&self, alias: &str, a: Side, b: Side, span: Span) -> Result<Number> {
        let zero = self.literal(0, span)?;
        let [a, b] = [a, b].map(|side| side.unwrap_or_else(|| zero.clone()));
        let terms = a.terms + b.terms;
        if terms > MAX_TERMS {
            return Err(Error::new(span, "this width formula is too complex; name a part of it"));
        }
        let (root, alias, a, b) =
            (self.0.root(span), Ident::new(alias, at(span)), a.tokens, b.tokens);
        Ok(Number { tokens: quote_spanned!(at(span)=> #root::width::#alias<#a, #b>), terms })
    }

    fn plus(&self, a: Side, b: Side, span: Span) -> Result<Side> {
        if a.is_some() && b.is_some() {
            self.apply("Plus", a, b, span).map(Some)
        } else {
            Ok(a.or(b))
        }
    }

    /// The term, or zero if it is negative.
    fn clamp(&self, term: Term, span: Span) -> Result<Number> {
        match self.sides(term, span)? {
            (Some(plus), None) => Ok(plus),
            (plus, minus) => self.apply("Minus", plus, minus, span),
        }
    }

    fn add(&self, a: Term, b: Term, span: Span) -> Result<Term> {
        if let (Term::Known(a), Term::Known(b)) = (&a, &b) {
            return known(a.checked_add(*b), span);
        }
        let ((p, q), (r, s)) = (self.sides(a, span)?, self.sides(b, span)?);
        Ok(Term::Difference(self.plus(p, r, span)?, self.plus(q, s, span)?))
    }

    fn scale(&self, term: Term, k: i128, span: Span) -> Result<Term> {
        let times = |side: Side| match side {
            None => Ok(None),
            // A small multiple is spelled as the sum that repeated multiplication gives.
            Some(number) if number.terms == 1 && (1..=4).contains(&k.abs()) => {
                (0..k.abs()).try_fold(None, |sum, _| self.plus(sum, Some(number.clone()), span))
            }
            side => self.apply("Times", side, Some(self.literal(k, span)?), span).map(Some),
        };
        match term {
            Term::Known(n) => known(n.checked_mul(k), span),
            Term::Difference(p, q) if k < 0 => Ok(Term::Difference(times(q)?, times(p)?)),
            Term::Difference(p, q) => Ok(Term::Difference(times(p)?, times(q)?)),
        }
    }

    fn extreme(&self, is_max: bool, a: Term, b: Term, floor: bool, span: Span) -> Result<Term> {
        if let (Term::Known(a), Term::Known(b)) = (&a, &b) {
            return Ok(Term::Known(if is_max { *a.max(b) } else { *a.min(b) }));
        }
        let alias = if is_max { "Max" } else { "Min" };
        if floor {
            let (a, b) = (self.clamp(a, span)?, self.clamp(b, span)?);
            return Ok(Term::Difference(Some(self.apply(alias, Some(a), Some(b), span)?), None));
        }
        // max(p - q, r - s) = max(p + s, r + q) - (q + s)
        let ((p, q), (r, s)) = (self.sides(a, span)?, self.sides(b, span)?);
        let (a, b) = (self.plus(p, s.clone(), span)?, self.plus(r, q.clone(), span)?);
        Ok(Term::Difference(Some(self.apply(alias, a, b, span)?), self.plus(q, s, span)?))
    }
}

fn known(n: Option<i128>, span: Span) -> Result<Term> {
    match n {
        Some(n) if n != i128::MIN => Ok(Term::Known(n)),
        _ => Err(Error::new(span, format!("this width is past the limit of {MAX_WIDTH} bits"))),
    }
}

fn negate(term: Term) -> Term {
    match term {
        Term::Known(n) => Term::Known(-n),
        Term::Difference(plus, minus) => Term::Difference(minus, plus),
    }
}
