//! `ty!`: an expression over types as the `Output`s of its operators.

use proc_macro2::{Ident, TokenStream};
use quote::quote_spanned;
use syn::Result;

use crate::expr::{self, Expr, Kind, Mode, Prefix, masks};
use crate::library::{Library, at};

pub fn expand(library: &Library, input: TokenStream) -> Result<TokenStream> {
    emit(library, &masks::correct(expr::parse(input, Mode::Type)?))
}

#[derive(PartialEq)]
enum Primitive {
    Bool,
    Integer,
}

/// Whether the type is visibly a primitive. `exact!` widens those where their own operators would
/// overflow, and a type expression can only follow it by name.
fn primitive(expr: &Expr) -> Option<Primitive> {
    match expr {
        Expr::Operand(tokens, _) => {
            let text = tokens.to_string().replace(" :: ", "::");
            let referent =
                if text.starts_with('&') { text.rsplit(['&', ' ']).next()? } else { &text };
            let name = referent.rsplit_once("primitive::").map_or(referent, |(_, name)| name);
            match name.strip_prefix(['u', 'i']) {
                Some("8" | "16" | "32" | "64" | "128" | "size") => Some(Primitive::Integer),
                _ => (name == "bool").then_some(Primitive::Bool),
            }
        }
        Expr::Parenthesised(inner) | Expr::Prefix(Prefix::Not, _, inner) => primitive(inner),
        Expr::Binary(op, _, left, _) => match op.kind {
            Kind::Comparison => Some(Primitive::Bool),
            Kind::Logic => primitive(left),
            _ => None,
        },
        _ => None,
    }
}

fn emit(library: &Library, expr: &Expr) -> Result<TokenStream> {
    let span = at(expr.span());
    let (root, private) = (library.root(expr.span()), library.private(expr.span()));
    let lifted = |ty: TokenStream| quote_spanned!(span=> #private::Lifted<#ty>);
    // The result, still naming a type that it does not depend on, which may be an alias's parameter.
    let ignoring =
        |result, other| quote_spanned!(span=> #private::If<#root::True, #result, #other>);
    Ok(match expr {
        Expr::Literal(literal) => literal.smallest_type(library),
        Expr::Operand(tokens, _) => match &*tokens.to_string() {
            "true" => quote_spanned!(span=> #root::True),
            "false" => quote_spanned!(span=> #root::False),
            _ => tokens.clone(),
        },
        Expr::Parenthesised(inner) => emit(library, inner)?,
        Expr::Prefix(prefix, _, inner) => {
            let widens = *prefix != Prefix::Not && primitive(inner).is_some();
            let inner = emit(library, inner)?;
            let inner = if widens { lifted(inner) } else { inner };
            let operator = match prefix {
                Prefix::Neg => quote_spanned!(span=> #private::ops::Neg),
                Prefix::Not => quote_spanned!(span=> #private::ops::Not),
                Prefix::Mask | Prefix::Complement => quote_spanned!(span=> #root::Complement),
                Prefix::Positive => quote_spanned!(span=> #root::Positive),
            };
            quote_spanned!(span=> <#inner as #operator>::Output)
        }
        Expr::Binary(op, _, left, right) => {
            let (a, b) = (emit(library, left)?, emit(library, right)?);
            let count = || right.as_literal().map(|count| count.shift_count(library)).transpose();
            let is_bool = op.kind == Kind::Comparison || primitive(expr).is_some();
            match op.kind {
                _ if is_bool => ignoring(
                    quote_spanned!(span=> #private::bool),
                    quote_spanned!(span=> fn(#a, #b)),
                ),
                Kind::UnsignedShift => count().map(|_| ignoring(lifted(a), b))?,
                Kind::ShiftLeft if let Some(count) = count()? => {
                    quote_spanned!(span=> #private::ShiftedLeft<#a, #count>)
                }
                Kind::ShiftRight if let Some(count) = count()? => {
                    quote_spanned!(span=> #private::ShiftedRight<#a, #count>)
                }
                Kind::Logic => {
                    let name = Ident::new(op.name, span);
                    quote_spanned!(span=> #private::#name<#a, #b>)
                }
                _ => {
                    // `u8 * Foreign` is the foreign type's business, so that stays as it is.
                    let a = match (primitive(left), primitive(right)) {
                        (Some(Primitive::Bool), _) | (Some(_), Some(_)) => lifted(a),
                        _ => a,
                    };
                    let name = Ident::new(op.name, span);
                    let module =
                        if matches!(op.symbol, "+" | "-" | "*") { "output" } else { "ops" };
                    let module = Ident::new(module, span);
                    quote_spanned!(span=> <#a as #private::#module::#name<#b>>::Output)
                }
            }
        }
        Expr::If { condition, then, otherwise } => {
            let [c, a, b] = [condition, then, otherwise].map(|part| emit(library, part));
            let (c, a, b) = (c?, a?, b?);
            quote_spanned!(span=> <#c as #root::Bool>::If<#a, #b>)
        }
        _ => unreachable!("not parsed among types"),
    })
}
