//! An enum's discriminants: as numbers if they are literals, and otherwise as expressions.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::{DataEnum, DeriveInput, Expr, Fields, Lit, UnOp, Variant};

use super::attributes::{reprs, words};
use crate::library::at;

/// Each primitive integer, whether it is signed, and the bits that it has on every target.
pub const PRIMITIVES: [(&str, bool, u32); 12] = [
    ("u8", false, 8),
    ("u16", false, 16),
    ("u32", false, 32),
    ("u64", false, 64),
    ("u128", false, 128),
    ("usize", false, 16),
    ("i8", true, 8),
    ("i16", true, 16),
    ("i32", true, 32),
    ("i64", true, 64),
    ("i128", true, 128),
    ("isize", true, 16),
];

/// The sign and width of an integer type.
#[derive(Clone, Copy)]
pub struct Range {
    pub signed: bool,
    pub bits: u32,
}

impl Range {
    /// The smallest that holds all the values.
    pub fn of(values: &[i128]) -> Self {
        let signed = values.iter().any(|value| *value < 0);
        let needs = |&value: &i128| 128 - value.max(!value).leading_zeros() + u32::from(signed);
        Self { signed, bits: values.iter().map(needs).fold(1, u32::max) }
    }

    pub fn fits(self, signed: bool, bits: u32) -> bool {
        (signed || !self.signed) && self.bits + u32::from(signed && !self.signed) <= bits
    }
}

pub fn repr(item: &DeriveInput) -> Option<Ident> {
    reprs(&item.attrs).find(|word| PRIMITIVES.iter().any(|(name, ..)| word == name))
}

/// Every variant's discriminant, unless one needs the compiler: an expression, or a literal that
/// the `repr` might wrap.
pub fn literals(item: &DeriveInput, data: &DataEnum) -> Option<Vec<i128>> {
    let mut values: Vec<i128> = Vec::new();
    for variant in &data.variants {
        values.push(match &variant.discriminant {
            Some((_, expr)) => literal(expr)?,
            None => values.last().map_or(Some(0), |last| last.checked_add(1))?,
        });
    }
    let repr = repr(item).map_or("isize".into(), |repr| repr.to_string());
    let &(_, signed, bits) = PRIMITIVES.iter().find(|(name, ..)| *name == repr)?;
    Range::of(&values).fits(signed, bits).then_some(values)
}

fn literal(expr: &Expr) -> Option<i128> {
    match expr {
        Expr::Group(group) => literal(&group.expr),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
            literal(&unary.expr)?.checked_neg()
        }
        Expr::Lit(expr) => match &expr.lit {
            Lit::Int(number) => number.base10_parse().ok(),
            Lit::Byte(byte) => Some(byte.value().into()),
            _ => None,
        },
        _ => None,
    }
}

/// Only an enum of unit variants can be cast.
pub fn is_castable(data: &DataEnum) -> bool {
    data.variants.iter().all(|variant| matches!(variant.fields, Fields::Unit))
}

/// An enum with these discriminants that can be cast, and its definition if it is a copy.
pub fn castable(item: &DeriveInput, data: &DataEnum) -> (Ident, TokenStream) {
    if is_castable(data) {
        return (item.ident.clone(), TokenStream::new());
    }
    let variants = data.variants.iter().map(|Variant { ident, discriminant, .. }| {
        let value = discriminant
            .as_ref()
            .map(|(equals, value)| without_self(quote!(#equals #value), &item.ident));
        let mut name = ident.clone();
        name.set_span(at(ident.span()));
        quote!(#name #value)
    });
    let (name, repr) = (format_ident!("__WidintCodes"), repr(item).into_iter());
    let copy = quote!(#(#[repr(#repr)])* enum #name { #(#variants),* });
    (name, copy)
}

/// Spells out `Self`, for tokens that are copied into another type.
fn without_self(tokens: TokenStream, name: &Ident) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(word) if word == "Self" => name.clone().into(),
        TokenTree::Group(group) if words(group.stream()).any(|word| word == "Self") => {
            Group::new(group.delimiter(), without_self(group.stream(), name)).into()
        }
        other => other,
    };
    tokens.into_iter().map(replace).collect()
}
