//! Conditions, comparisons and `!`. They are plain Rust around programs of their own.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Error, Result};

use super::emit::value;
use super::{constant_condition, plain, translate};
use crate::exact;
use crate::expr::tokens::punct;
use crate::expr::{Expr, Kind, Prefix};
use crate::library::{Library, at};

/// An expression that must be a `bool`, as one.
pub fn truth(library: &Library, expr: &Expr) -> Result<TokenStream> {
    let span = at(expr.span());
    Ok(match expr.bare() {
        Expr::Operand(tokens, _) => {
            plain::check(tokens)?;
            quote_spanned!(span=> (#tokens))
        }
        Expr::Constant { tokens, contents, .. } => {
            let test = match contents {
                Ok(contents) => constant_condition::emit(library, contents)?,
                Err(_) => tokens.clone(),
            };
            quote_spanned!(span=> (const { #test }))
        }
        Expr::Prefix(Prefix::Not, bang, inner) if is_number(inner) => {
            let message =
                "in `fit!`, `!` is only for a `bool`; write `~` to flip an integer's bits";
            return Err(Error::new(*bang, message));
        }
        Expr::Prefix(Prefix::Not, _, inner) => {
            let inner = truth(library, inner)?;
            quote_spanned!(span=> __widint::not(#inner))
        }
        Expr::Binary(op, _, left, right) if op.kind == Kind::Logic => {
            let (a, b, symbol) =
                (truth(library, left)?, truth(library, right)?, punct(op.symbol, span));
            quote_spanned!(span=> (#a #symbol #b))
        }
        Expr::Binary(op, user, left, right) if op.kind == Kind::Comparison => {
            // Two plain operands may be of any type that compares.
            if let (Some(a), Some(b)) = (simple(library, left)?, simple(library, right)?) {
                let symbol = punct(op.symbol, *user);
                return exact::expand(library, quote!((#a) #symbol (#b)));
            }
            let program = translate::comparison(op.symbol, left, right)?;
            let bit = value(library, &program, &quote!(_))?;
            quote_spanned!(span=> __widint::holds({ #bit }))
        }
        Expr::If { condition, then, otherwise } => {
            let [c, a, b] = [condition, then, otherwise].map(|part| truth(library, part));
            let (c, a, b) = (c?, a?, b?);
            quote_spanned!(span=> (if #c { #a } else { #b }))
        }
        _ => return Err(Error::new(expr.span(), "expected a `bool`; compare this number with 0")),
    })
}

/// Whether the syntax alone shows that this is no `bool`.
fn is_number(expr: &Expr) -> bool {
    match expr.bare() {
        Expr::Operand(..) | Expr::Constant { .. } | Expr::Prefix(Prefix::Not, ..) => false,
        Expr::Binary(op, ..) => !matches!(op.kind, Kind::Comparison | Kind::Logic),
        Expr::If { then, otherwise, .. } => is_number(then) || is_number(otherwise),
        _ => true,
    }
}

/// The tokens of a literal or a plain operand.
fn simple(library: &Library, expr: &Expr) -> Result<Option<TokenStream>> {
    Ok(match expr.bare() {
        Expr::Literal(literal) => Some(literal.smallest_value(library)),
        Expr::Operand(tokens, _) => {
            plain::check(tokens)?;
            Some(tokens.clone())
        }
        _ => None,
    })
}
