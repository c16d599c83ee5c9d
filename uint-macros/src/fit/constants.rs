//! Literals and `const { }`, as steps.

use proc_macro2::Span;
use syn::Result;

use super::program::Step;
use crate::expr::tokens::names_self;
use crate::expr::{Expr, Kind, Prefix, masks};
use crate::literal::Literal;
use crate::scientific::{self, Scientific};

pub fn integer(literal: &Literal) -> Step {
    match literal.small().and_then(|value| value.try_into().ok()) {
        Some(value) => Step::Small(value),
        None => Step::Large(literal.twos_complement(), literal.is_negative()),
    }
}

/// The step of a literal with a point or an exponent, if this is one.
pub fn scientific(expr: &Expr) -> Result<Option<Step>> {
    Ok(scientific::read(expr)?.map(|Scientific { digits, places }| match places {
        None => integer(&digits),
        Some(places) => {
            let is_negative = digits.is_negative() && !digits.limbs().is_empty();
            Step::Fraction(digits.twos_complement(), is_negative, places)
        }
    }))
}

/// The first `/` or `>>` in the contents of a `const { }`.
pub fn division(expr: &Expr) -> Option<Span> {
    match expr {
        Expr::Binary(op, span, ..) if matches!(op.symbol, "/" | ">>" | ">>>") => Some(*span),
        _ => expr.parts().into_iter().find_map(division),
    }
}

pub fn has_self(expr: &Expr) -> bool {
    matches!(expr, Expr::Operand(tokens, _) if names_self(tokens))
        || expr.parts().into_iter().any(has_self)
}

/// Whether the contents of a `const { }` have what `exact!` would not make exact.
pub fn is_inexact(expr: &Expr, has_mode: bool) -> bool {
    fn has_float(expr: &Expr) -> bool {
        !matches!(scientific::read(expr), Ok(None)) || expr.parts().into_iter().any(has_float)
    }
    has_float(expr) || has_mode && division(expr).is_some()
}

/// Such contents as a part of the formula around them. What is exact stays in a `const { }`.
pub fn opened(mut expr: Expr, has_mode: bool) -> Expr {
    fn visit(expr: &mut Expr, has_mode: bool) {
        if expr.as_literal().is_none() && !is_inexact(expr, has_mode) {
            let (span, tokens) = (expr.span(), expr.as_written());
            *expr = Expr::Constant { span, tokens, contents: Ok(Box::new(expr.clone())) };
            return;
        }
        match expr {
            Expr::Parenthesised(inner) | Expr::Prefix(_, _, inner) => visit(inner, has_mode),
            Expr::Binary(_, _, left, right) => {
                [left, right].into_iter().for_each(|side| visit(side, has_mode));
            }
            _ => {}
        }
    }
    visit(&mut expr, has_mode);
    expr
}

/// The contents of each `const { }` whose `!` flips only the bits of its literals, and whose bits reach
/// the top of `expr`.
pub fn flipped_masks(expr: &Expr) -> Vec<Expr> {
    match expr {
        Expr::Constant { contents: Ok(contents), .. } => {
            let corrected = masks::correct((**contents).clone());
            let is_flipped = masks::find(&corrected, Prefix::Not).is_some();
            Vec::from_iter(
                (is_flipped && masks::is_sized_by_literals(contents)).then(|| (**contents).clone()),
            )
        }
        Expr::Binary(op, _, left, _) if matches!(op.kind, Kind::ShiftLeft | Kind::ShiftRight) => {
            flipped_masks(left)
        }
        Expr::Binary(op, ..) if op.kind != Kind::Plain || op.is_bitwise() => Vec::new(),
        Expr::If { then, otherwise, .. } => {
            [flipped_masks(then), flipped_masks(otherwise)].concat()
        }
        _ => expr.parts().into_iter().flat_map(flipped_masks).collect(),
    }
}
