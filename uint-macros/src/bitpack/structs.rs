//! Structs without a layout: the fields, side by side.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{DeriveInput, Error, Fields, Generics, Member, Result};

use super::access::{Access, label};
use super::attributes::Options;
use super::fields::{self, Field, add_bound, mentions, packable, sum};
use super::model::{Declarations, Model, SMALL};
use crate::library::{Library, at};

pub struct Struct<'a> {
    item: &'a DeriveInput,
    library: &'a Library,
    fields: Vec<Field>,
    markers: Vec<Member>,
    msb_first: bool,
    claim: Option<(TokenStream, Span)>,
}

pub fn validate<'a>(
    item: &'a DeriveInput,
    fields: &Fields,
    options: &'a Options,
) -> Result<Struct<'a>> {
    let (fields, markers) = fields::read(fields, &item.generics)?;
    fields.iter().try_for_each(Field::refuse_first_bit)?;
    if fields.is_empty() {
        let message = "a `BitPack` struct needs a field, since there are no integers of 0 bits";
        return Err(Error::new(item.ident.span(), message));
    }
    let claim = options.claim()?.map(|(width, span)| (width.tokens, span));
    let (library, msb_first) = (&options.library, options.msb_first.is_some());
    Ok(Struct { item, library, fields, markers, msb_first, claim })
}

impl Struct<'_> {
    /// Whether the claim can be checked only once the type arguments are known.
    fn claim_is_generic(&self) -> bool {
        let names_a_parameter = |(claim, _): &(_, _)| mentions(claim, &self.item.generics);
        self.fields.iter().any(|field| field.is_generic) || self.claim.iter().any(names_a_parameter)
    }

    /// The sum of the fields of concrete types. A constant is quick for any number of them, and
    /// keeps a private field's type out of the impl's public `Width`.
    fn concrete_bits(&self) -> Option<TokenStream> {
        let (root, private) = (&self.library.0, self.library.private(Span::call_site()));
        let concrete = self.fields.iter().filter(|field| !field.is_generic);
        let types: Vec<_> = concrete.map(|field| &field.ty).collect();
        (!types.is_empty())
            .then(|| quote!(#private::total(&[#(<#types as #root::BitPack>::BITS),*])))
    }

    /// The sum of all the fields, as a type, given that of the concrete ones.
    fn total(&self, concrete: Option<TokenStream>) -> TokenStream {
        let root = &self.library.0;
        let generic = self.fields.iter().filter(|field| field.is_generic);
        let mut parts: Vec<_> =
            generic.map(|Field { ty, .. }| quote!(<#ty as #root::BitPack>::Width)).collect();
        if let Some(bits) = concrete {
            let private = self.library.private(Span::call_site());
            parts.push(quote!(#private::Total<{ #private::kibis_of(#bits) }, { #private::rest_of(#bits) }>));
        }
        sum(self.library, &parts)
    }
}

impl Model for Struct<'_> {
    fn generics(&self) -> Result<Generics> {
        let mut generics = packable(self.item, self.library, &self.fields)?;
        if let Some((claim, span)) = &self.claim
            && self.claim_is_generic()
        {
            let (total, private) = (self.total(self.concrete_bits()), self.library.private(*span));
            add_bound(
                &mut generics,
                total,
                quote_spanned!(at(*span)=> #private::AsClaimed<#claim>),
            )?;
        }
        Ok(generics)
    }

    fn fields(&self) -> Vec<&Field> {
        self.fields.iter().collect()
    }

    fn is_small(&self) -> bool {
        self.fields.len() <= SMALL
    }

    fn declarations(&self) -> Declarations {
        let (root, private) = (&self.library.0, self.library.private(Span::call_site()));
        let (name, msb_first) = (self.item.ident.unraw().to_string(), self.msb_first);
        // A wrong claim still becomes the width, so that code written for it gives no further errors.
        let (width, items) = match (&self.claim, self.concrete_bits()) {
            (Some((claim, span)), Some(bits)) if !self.claim_is_generic() => {
                let private = self.library.private(*span);
                let check = quote_spanned! {at(*span)=>
                    const _: () = #private::check_claim(#name, <#claim as #root::Width>::BITS, #bits);
                };
                (claim.clone(), check)
            }
            (Some((claim, _)), _) => (claim.clone(), quote!()),
            (None, None) => (self.total(None), quote!()),
            (None, Some(bits)) => (
                self.total(Some(quote!(__WIDINT_BITS))),
                quote!(const __WIDINT_BITS: #private::u32 = #bits;),
            ),
        };
        let fields = self
            .fields
            .iter()
            .map(|Field { name, ty, .. }| quote!((#name, <#ty as #root::BitPack>::__SHAPE)));
        Declarations {
            width,
            items,
            kind: quote!(#private::Kind::Record(#name, &[#(#fields),*], #msb_first)),
        }
    }

    fn pack(&self, access: &Access<'_>) -> TokenStream {
        let put = |field: &Field| access.put(&field.ty, &access.borrow(self.item, field));
        let puts: TokenStream = self.fields.iter().map(put).collect();
        // A closure takes longer to check, so only a struct that is likely to be long has one.
        if self.fields.iter().any(|field| field.is_array) && !access.is_const {
            let (Access { private, cursor, .. }, msb_first) = (access, self.msb_first);
            return quote!(#private::write_with::<_, #msb_first>(#[inline(always)] |mut #cursor| { #puts }));
        }
        access.write(&quote!(_), self.msb_first, &puts)
    }

    fn unpack(&self, access: &Access<'_>) -> TokenStream {
        let (Access { private, cursor, .. }, markers) = (access, &self.markers);
        let (start, reader) = (access.read(self.msb_first), quote!(&mut #cursor));
        // One exit for all the fields is less for the compiler to check than a `return` for each.
        let fail = label("'__fail");
        let takes = self.fields.iter().map(|Field { member, name, ty, .. }| {
            let value = access.take(ty, &reader, |error| quote!(break #fail (#error, &#name)));
            quote!(#member: #value)
        });
        let value = quote!(Self { #(#takes,)* #(#markers: #private::PhantomData,)* });
        quote!(#start #private::failed(#fail: { return #private::Ok(#value) }))
    }

    fn totality(&self) -> Result<(Vec<&Field>, TokenStream)> {
        Ok((self.fields(), TokenStream::new()))
    }
}
