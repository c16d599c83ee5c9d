//! An enum's discriminants: as numbers if they are literals, and otherwise as expressions.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{DataEnum, DeriveInput, Expr, Fields, Lit, UnOp, Variant};

use super::attributes::reprs;
use super::input::calls_a_macro;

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

/// An expression for each variant's discriminant, and the constants that those name.
///
/// Rust refuses to cast an enum that has fields or a destructor, and a macro cannot see the
/// destructor. So the discriminants are worked out again. A macro in one might give another value
/// the second time, or name `Self`, so then the variants are cast if they have no fields.
pub fn expressions(
    item: &DeriveInput,
    data: &DataEnum,
    private: &TokenStream,
) -> (Vec<TokenStream>, TokenStream) {
    let written = |variant: &Variant| Some(variant.discriminant.as_ref()?.1.to_token_stream());
    if data.variants.iter().all(|variant| matches!(variant.fields, Fields::Unit))
        && data.variants.iter().filter_map(written).any(calls_a_macro)
    {
        let name = &item.ident;
        let casts = data.variants.iter().map(|Variant { ident, .. }| quote!(#name::#ident));
        return (casts.collect(), TokenStream::new());
    }
    let repr = format_ident!("{}", repr(item).map_or("isize".into(), |repr| repr.to_string()));
    let (mut values, mut constants) = (Vec::new(), TokenStream::new());
    // The last variant that has a discriminant written, and its constant.
    let mut base = (0, quote!(0));
    for (index, variant) in data.variants.iter().enumerate() {
        let name = format_ident!("__WIDINT_CODE_{index}");
        let value = written(variant).unwrap_or_else(|| {
            let (steps, base) = (index - base.0, &base.1);
            quote!(#private::primitive::#repr::wrapping_add(#base, #steps as #private::primitive::#repr))
        });
        if variant.discriminant.is_some() {
            base = (index, quote!(#name));
        }
        constants.extend(quote!(const #name: #private::primitive::#repr = #value;));
        values.push(quote!(#name));
    }
    (values, constants)
}
