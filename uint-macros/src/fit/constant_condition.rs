//! A `const { }` that is a whole condition.
//!
//! The proof needs no value from it, so it stays a `const` block of the user's function, where it can
//! name `Self` and generic parameters. Its comparisons are exact, unless only plain Rust can give
//! them a meaning.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Lit, Result};

use crate::exact;
use crate::expr::tokens::{lone_token, punct};
use crate::expr::{Expr, Kind, Prefix};
use crate::library::{Library, at};

/// The contents of the block, as a `bool`.
pub fn emit(library: &Library, expr: &Expr) -> Result<TokenStream> {
    let span = at(expr.span());
    Ok(match expr.bare() {
        Expr::Prefix(Prefix::Not, _, inner) => {
            let inner = emit(library, inner)?;
            quote_spanned!(span=> (!#inner))
        }
        Expr::Binary(op, _, left, right) if op.kind == Kind::Logic || op.is_bitwise() => {
            let (a, b, op) = (emit(library, left)?, emit(library, right)?, punct(op.symbol, span));
            quote_spanned!(span=> (#a #op #b))
        }
        Expr::Binary(op, ..) if op.kind == Kind::Comparison && !needs_inference(expr) => {
            exact::constant_comparison(library, &with_endless_masks(expr.clone()))?
        }
        _ => expr.as_written(),
    })
}

/// Whether a part takes its type from the rest: a float literal, or `!` on something calculated.
fn needs_inference(expr: &Expr) -> bool {
    match expr.bare() {
        Expr::Operand(tokens, _) => match lone_token(tokens) {
            Some(TokenTree::Literal(token)) => matches!(Lit::new(token), Lit::Float(_)),
            _ => false,
        },
        Expr::Prefix(Prefix::Not, _, inner) => !matches!(inner.bare(), Expr::Operand(..)),
        Expr::Binary(op, _, left, right) if op.symbol == "&" => {
            [left, right].iter().any(|side| match side.bare() {
                Expr::Prefix(Prefix::Not, _, inner) => needs_inference(inner),
                side => needs_inference(side),
            })
        }
        other => other.parts().into_iter().any(needs_inference),
    }
}

/// Writes `x & !y` as `x & ~y` where `y` is calculated, and so has a width that nobody chose.
fn with_endless_masks(mut expr: Expr) -> Expr {
    fn visit(expr: &mut Expr, under_and: bool) {
        match expr {
            Expr::Parenthesised(inner) => visit(inner, under_and),
            Expr::Prefix(prefix, _, inner) => {
                if under_and && *prefix == Prefix::Not && !matches!(inner.bare(), Expr::Operand(..))
                {
                    *prefix = Prefix::Complement;
                }
                visit(inner, false);
            }
            Expr::Binary(op, _, left, right) => {
                [left, right].into_iter().for_each(|side| visit(side, op.symbol == "&"));
            }
            _ => {}
        }
    }
    visit(&mut expr, false);
    expr
}
