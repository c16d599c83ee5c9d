//! An enum without layouts, checked as far as its tokens allow.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{DataEnum, DeriveInput, Error, Fields, Result, Variant};

use crate::bitpack::attributes::{Options, VariantOptions};
use crate::bitpack::discriminants::{self, Range};
use crate::bitpack::fields::{self, Field};
use crate::formula::Width;

pub struct Enum<'a> {
    pub(super) item: &'a DeriveInput,
    pub(super) options: &'a Options,
    pub(super) private: TokenStream,
    pub(super) claim: Option<(Width, Span)>,
    /// The variants that have a code, and an expression for each code.
    pub(super) listed: Vec<(&'a Variant, TokenStream)>,
    /// The codes as numbers, or nothing if they are not literals.
    pub(super) literals: Vec<i128>,
    /// The smallest type for those.
    pub(super) range: Option<Range>,
    /// The items that those expressions need.
    pub(super) constants: TokenStream,
    /// The variant that takes the unlisted codes.
    pub(super) other: Option<&'a Ident>,
    /// The integer type in which it keeps them, as `<Type as OtherCode>`.
    pub(super) payload: Option<TokenStream>,
}

pub fn validate<'a>(
    item: &'a DeriveInput,
    data: &'a DataEnum,
    marks: &[VariantOptions],
    options: &'a Options,
) -> Result<Enum<'a>> {
    if let Some(span) = options.msb_first {
        let message = "`msb_first` orders the fields of a struct; remove it from the enum";
        return Err(Error::new(span, message));
    }
    if data.variants.is_empty() {
        return Err(Error::new(item.ident.span(), "a `BitPack` enum needs at least one variant"));
    }
    let private = options.library.private(Span::call_site());
    let (mut listed, mut other, mut payload) = (Vec::new(), None, None);
    for (index, (variant, marks)) in data.variants.iter().zip(marks).enumerate() {
        fields::read(&variant.fields, &item.generics)?
            .0
            .iter()
            .try_for_each(Field::refuse_first_bit)?;
        if let Some(name) = marks.before.first() {
            let message =
                "`before` orders variants whose layouts overlap, and this enum has no layouts";
            return Err(Error::new(name.span(), message));
        }
        if let Some(span) = marks.other
            && other.replace(&variant.ident).is_some()
        {
            return Err(Error::new(span, ONE_OTHER));
        }
        match (marks.other, &variant.fields) {
            (_, fields) if fields.is_empty() => listed.push(index),
            (Some(_), Fields::Unnamed(fields)) if fields.unnamed.len() == 1 => {
                let ty = &fields.unnamed[0].ty;
                payload = Some(quote!(<#ty as #private::OtherCode>));
            }
            (Some(_), _) => {
                let message =
                    "the `other` variant holds one integer, as in `Unknown(UInt<4>)`, or nothing";
                return Err(Error::new(variant.ident.span(), message));
            }
            (None, fields) => {
                let message = "an enum with fields needs a layout on each variant, as in \
                               `#[bitpack(layout = [0b01, _0])]`; or mark this one \
                               `#[bitpack(other)]` to keep the unlisted codes";
                return Err(Error::new_spanned(fields, message));
            }
        }
    }
    if !item.generics.params.is_empty() {
        let message =
            "an enum without layouts cannot be generic, since its codes need one fixed width";
        return Err(Error::new_spanned(&item.generics, message));
    }

    let (mut literals, mut range, mut constants) = (Vec::new(), None, TokenStream::new());
    let codes: Vec<_> = if let Some(values) = discriminants::literals(item, data) {
        literals = listed.iter().map(|&index| values[index]).collect();
        range = Some(Range::of(&literals));
        literals
            .iter()
            .map(|&value| Literal::u128_suffixed(value as u128).into_token_stream())
            .collect()
    } else {
        let values;
        (values, constants) = discriminants::expressions(item, data, &private);
        let values = listed.iter().map(|&index| &values[index]);
        values.map(|value| quote!(#value as #private::u128)).collect()
    };
    let listed = listed.into_iter().map(|index| &data.variants[index]).zip(codes).collect();
    Ok(Enum {
        item,
        options,
        private,
        claim: options.claim()?,
        listed,
        literals,
        range,
        constants,
        other,
        payload,
    })
}

pub const ONE_OTHER: &str = "only one variant can be `other`; remove this mark";
