//! Masks that are written with literals.
//!
//! A literal has its smallest type in `exact!` and `ty!`, so `!(1 << 3)` would flip only four bits,
//! and `reg & !(1 << 3)` would clear all the others. Beside `&`, `|` or `^` such a `!` means `~`.

use super::tree::{Expr, Kind, Prefix};

/// Turns each `!` of a mask of literals into [`Prefix::Mask`].
pub fn correct(mut expr: Expr) -> Expr {
    visit(&mut expr, false);
    expr
}

/// With `in_mask`, the bits of the expression go on to a bitwise operator.
fn visit(expr: &mut Expr, in_mask: bool) {
    match expr {
        Expr::Parenthesised(inner) => visit(inner, in_mask),
        Expr::Prefix(prefix, _, inner) => {
            if in_mask && *prefix == Prefix::Not && is_sized_by_literals(inner) {
                *prefix = Prefix::Mask;
            }
            visit(inner, in_mask);
        }
        Expr::Binary(op, _, left, right) => {
            let (on_left, on_right) = match op.kind {
                Kind::Plain if op.is_bitwise() => (true, true),
                Kind::Plain => (in_mask, in_mask),
                Kind::ShiftLeft | Kind::ShiftRight => (in_mask, false),
                Kind::UnsignedShift | Kind::Comparison | Kind::Logic => (false, false),
            };
            visit(left, on_left);
            visit(right, on_right);
        }
        Expr::If { condition, then, otherwise } => {
            visit(condition, false);
            visit(then, in_mask);
            visit(otherwise, in_mask);
        }
        _ => {}
    }
}

/// Whether this is a number whose width comes from literals alone, so that the user never chose it.
pub fn is_sized_by_literals(expr: &Expr) -> bool {
    match expr {
        Expr::Literal(_) => true,
        Expr::Parenthesised(inner) | Expr::Prefix(_, _, inner) => is_sized_by_literals(inner),
        Expr::Binary(op, _, left, right) => match op.kind {
            Kind::Plain => is_sized_by_literals(left) && is_sized_by_literals(right),
            Kind::ShiftLeft | Kind::ShiftRight | Kind::UnsignedShift => is_sized_by_literals(left),
            Kind::Comparison | Kind::Logic => false,
        },
        Expr::If { then, otherwise, .. } => {
            is_sized_by_literals(then) && is_sized_by_literals(otherwise)
        }
        _ => false,
    }
}

/// The first prefix of this kind in a mask of literals.
pub fn find(expr: &Expr, kind: Prefix) -> Option<&Expr> {
    match expr {
        Expr::Prefix(prefix, _, inner) if *prefix == kind && is_sized_by_literals(inner) => {
            Some(expr)
        }
        _ => expr.parts().into_iter().find_map(|part| find(part, kind)),
    }
}
