//! `#[derive(FromBits)]`. It proves that `unpack` cannot fail, so the two can never disagree.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{DeriveInput, Generics, Result};

use super::access::local;
use super::attributes::Options;
use super::fields::{Field, add_bound, bound_each};
use super::implement::Target;
use super::model::Model;
use crate::library::{Library, at};

pub fn implement(
    item: &DeriveInput,
    options: &Options,
    model: Result<Box<dyn Model + '_>>,
) -> TokenStream {
    let target = Target::new(item, options, &model);
    let stub = || {
        let never = quote!(::core::unreachable!());
        let mut items = target.marker(&item.generics);
        items.extend(options.is_const.then(|| target.const_function(&item.generics, &never)));
        items
    };
    // `BitPack` has reported an error of the model.
    let Ok(model) = model else { return stub() };
    target.prove(&*model, options.is_const).unwrap_or_else(|error| {
        let (error, stub) = (error.into_compile_error(), stub());
        quote!(#error #stub)
    })
}

/// Statements that check the concrete fields for `FromBits`.
pub fn check_fields<'a>(
    library: &Library,
    fields: impl IntoIterator<Item = &'a Field>,
) -> TokenStream {
    let root = &library.0;
    let checks = fields.into_iter().filter(|field| !field.is_generic).map(|field| {
        let (Field { name, ty, .. }, private) = (field, library.private(field.span()));
        // A type without `BitPack` has its error here again, which the compiler shows once.
        let bits = quote!(<#ty as #root::BitPack>::BITS);
        quote_spanned! {at(field.span())=>
            #private::check_field_from_bits(#name, #private::Ask::<#ty>::HAS_FROM_BITS || #bits == 0);
        }
    });
    let (checks, private): (TokenStream, _) =
        (checks.collect(), library.private(proc_macro2::Span::call_site()));
    if checks.is_empty() { checks } else { quote!({ use #private::Lacking as _; #checks }) }
}

impl Target<'_> {
    fn prove(&self, model: &dyn Model, is_const: bool) -> Result<TokenStream> {
        let Self { item, library, private, .. } = self;
        let (root, name) = (&library.0, &item.ident);
        let (fields, checks) = model.totality()?;
        let bounded = |mut generics| {
            bound_each(&mut generics, fields.iter().copied(), &quote!(#root::FromBits))?;
            syn::Result::Ok(generics)
        };
        let mut generics = bounded(model.generics()?)?;
        let (field_checks, bits) = (check_fields(library, fields.iter().copied()), local("bits"));
        let mut items = TokenStream::new();
        let mut proof = TokenStream::new();
        if item.generics.params.is_empty() {
            let private = library.private(name.span());
            let (shape, check) =
                (local("shape"), quote_spanned!(at(name.span())=> #private::check_from_bits));
            let check = quote_spanned!(at(name.span())=> #check(#shape););
            items.extend(quote! {
                const _: () = { let #shape = <#name as #root::BitPack>::__SHAPE; #check #field_checks #checks };
            });
        } else {
            add_bound(&mut generics, quote!(Self), quote!(#root::BitPack))?;
            items.extend(quote!(const _: () = { #field_checks };));
            if !checks.is_empty() {
                let shape = local("shape");
                proof = quote!(const { let #shape = <Self as #root::BitPack>::__SHAPE; #checks };);
            }
        }
        let unpack = |unpack: TokenStream| quote!(#proof #private::proven(#unpack(#bits)));
        if is_const {
            let generics = bounded(self.const_generics(model)?)?;
            items.extend(self.const_function(&generics, &unpack(quote!(Self::unpack))));
        }
        items.extend(match proof.is_empty() {
            true => self.marker(&generics),
            false => {
                let header = self.header(&generics, quote!(#root::FromBits for));
                let (packed, body) =
                    (self.packed(), unpack(quote!(<Self as #root::BitPack>::unpack)));
                quote!(#header { #[inline] fn from_bits(#bits: #packed) -> Self { #body } })
            }
        });
        Ok(items)
    }

    fn marker(&self, generics: &Generics) -> TokenStream {
        let root = &self.library.0;
        let header = self.header(generics, quote!(#root::FromBits for));
        quote!(#[automatically_derived] #header {})
    }

    fn const_function(&self, generics: &Generics, body: &TokenStream) -> TokenStream {
        let (header, inline) = (self.header(generics, quote!()), &self.inline);
        let (packed, bits) = (self.packed(), local("bits"));
        quote! {
            #header {
                /// The value that the bits stand for.
                #inline
                #[must_use]
                pub const fn from_bits(#bits: #packed) -> Self {
                    #body
                }
            }
        }
    }
}
