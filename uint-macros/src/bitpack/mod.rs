//! `#[derive(BitPack)]`.

mod attributes;
mod enums;
mod structs;

use attributes::Options;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Data, DeriveInput, Error, Generics, Ident};

use crate::library::Library;

pub use expand as expand_from_bits;

pub fn expand(input: TokenStream) -> TokenStream {
    // Only where needed, since a crate may forbid the lint.
    let allow = attributes::words(input.clone())
        .any(|word| word == "deprecated")
        .then(|| quote!(#[allow(deprecated)]));
    let item: DeriveInput = match syn::parse2(input) {
        Ok(item) => item,
        Err(error) => return error.into_compile_error(),
    };
    let mut options = Options::default();
    let expansion = options.read(&item.attrs).and_then(|()| match &item.data {
        Data::Struct(data) => structs::expand(&item, &data.fields, &options),
        Data::Enum(data) => enums::expand(&item, data, &options),
        Data::Union(data) => Err(Error::new(
            data.union_token.span,
            "a union cannot derive `BitPack`, since nothing says which field it holds; use a \
             struct, or an enum for a choice of codes",
        )),
    });
    let items = expansion.unwrap_or_else(|error| stub(&item, &options.library, error));
    quote!(#allow const _: () = { #items };)
}

/// An impl whose width is the error, so that uses of the type cause no further ones.
fn stub(item: &DeriveInput, library: &Library, error: Error) -> TokenStream {
    let never = quote!(::core::unreachable!());
    implement(library, &item.ident, &item.generics, &library.error_type(error), &never, &never)
}

/// The name of `unpack`'s parameter.
fn bits() -> Ident {
    Ident::new("__bits", Span::mixed_site())
}

fn implement(
    library: &Library,
    name: &Ident,
    generics: &Generics,
    width: &TokenStream,
    pack: &TokenStream,
    unpack: &TokenStream,
) -> TokenStream {
    let (root, private, bits) = (&library.0, library.private(Span::call_site()), bits());
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let packed = quote!(#root::Integer<#root::Unsigned, <Self as #root::BitPack>::Width>);
    quote! {
        #[automatically_derived]
        impl #parameters #root::BitPack for #name #arguments #bounds {
            type Width = #width;

            #[inline]
            fn pack(&self) -> #packed {
                #pack
            }

            #[inline]
            fn unpack(#bits: #packed) -> #private::Result<Self, #root::UnpackError> {
                #unpack
            }
        }
    }
}
