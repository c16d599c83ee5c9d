//! The impls that `#[derive(BitPack)]` writes.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{
    ConstParam, DeriveInput, Error, GenericParam, Generics, LifetimeParam, Result, TypeParam,
};

use super::access::{Access, inline, local};
use super::attributes::Options;
use super::fields::{Field, add_bound};
use super::input::words;
use super::model::{Declarations, Model};
use crate::library::Library;

/// The bodies of `pack` and `unpack`.
type Bodies = [TokenStream; 2];

/// What every impl for the item is written with.
pub struct Target<'a> {
    pub item: &'a DeriveInput,
    pub library: &'a Library,
    pub private: TokenStream,
    /// The attribute for each function.
    pub inline: TokenStream,
}

pub fn bit_pack(
    item: &DeriveInput,
    options: &Options,
    model: Result<Box<dyn Model + '_>>,
) -> TokenStream {
    let target = Target::new(item, options, &model);
    let items = model.and_then(|model| target.implement(&*model, options.is_const));
    items.unwrap_or_else(|error| target.stub(error, options.is_const))
}

impl<'a> Target<'a> {
    pub fn new(
        item: &'a DeriveInput,
        options: &'a Options,
        model: &Result<Box<dyn Model + '_>>,
    ) -> Self {
        let inline = inline(model.as_ref().is_ok_and(|model| model.is_small()));
        let library = &options.library;
        Self { item, library, private: library.private(Span::call_site()), inline }
    }

    /// `impl<..> #prefix Type<..> where ..`
    pub fn header(&self, generics: &Generics, prefix: TokenStream) -> TokenStream {
        let (name, (parameters, _, bounds)) = (&self.item.ident, generics.split_for_impl());
        let arguments = generics.params.iter().map(|parameter| match parameter {
            GenericParam::Lifetime(LifetimeParam { lifetime, .. }) => quote!(#lifetime),
            GenericParam::Type(TypeParam { ident, .. }) => quote!(#ident),
            // Without braces, a type of the same name would be meant.
            GenericParam::Const(ConstParam { ident, .. }) => quote!({ #ident }),
        });
        let (open, close) = (&generics.lt_token, &generics.gt_token);
        quote!(impl #parameters #prefix #name #open #(#arguments),* #close #bounds)
    }

    /// The type of the packed bits.
    pub fn packed(&self) -> TokenStream {
        let root = &self.library.0;
        quote!(#root::Integer<#root::Unsigned, <Self as #root::BitPack>::Width>)
    }

    /// The bounds of the `const fn`s. They cannot reach the functions of a type parameter, so a
    /// field that names one must be of the types whose functions the library has.
    pub fn const_generics(&self, model: &dyn Model) -> Result<Generics> {
        let (mut generics, private) = (model.generics()?, &self.private);
        let is_parameter =
            |word| word == "Self" || self.item.generics.type_params().any(|p| p.ident == word);
        for Field { element, is_generic, .. } in model.fields() {
            if *is_generic && words(element.clone()).any(is_parameter) {
                let bound = quote!(#private::ConstPack<Codec = #private::Scalars, Element: #private::Scalar>);
                add_bound(&mut generics, element.clone(), quote!(#private::Copy + #bound))?;
            }
        }
        Ok(generics)
    }

    fn implement(&self, model: &dyn Model, is_const: bool) -> Result<TokenStream> {
        let bodies = |is_const| {
            let (root, private) = (&self.library.0, self.private.clone());
            let access =
                Access { root, private, is_const, cursor: local("cursor"), bits: local("bits") };
            [model.pack(&access), model.unpack(&access)]
        };
        let Declarations { width, kind, mut items } = model.declarations();
        if is_const {
            items.extend(self.inherent(&self.const_generics(model)?, bodies(true)));
        }
        let bodies = if is_const && self.item.generics.params.is_empty() {
            let bits = local("bits");
            [quote!(Self::pack(self)), quote!(Self::unpack(#bits))]
        } else {
            bodies(false)
        };
        let private = &self.private;
        let members = quote! {
            type Width = #width;
            const __SHAPE: &'static #private::Shape =
                &#private::Shape { kind: #kind, ..#private::opaque::<Self>() };
        };
        items.extend(self.of_trait(&model.generics()?, &members, bodies));
        Ok(items)
    }

    /// Impls whose width is the error, so that uses of the type cause no further ones.
    fn stub(&self, error: Error, is_const: bool) -> TokenStream {
        let never = || [quote!(::core::unreachable!()), quote!(::core::unreachable!())];
        let (generics, width) = (&self.item.generics, self.library.error_type(error));
        let mut items = self.of_trait(generics, &quote!(type Width = #width;), never());
        items.extend(is_const.then(|| self.inherent(generics, never())));
        items
    }

    fn of_trait(
        &self,
        generics: &Generics,
        members: &TokenStream,
        [pack, unpack]: Bodies,
    ) -> TokenStream {
        let Self { library: Library(root), private, inline, .. } = self;
        let header = self.header(generics, quote!(#root::BitPack for));
        let (packed, bits) = (self.packed(), local("bits"));
        quote! {
            #[automatically_derived]
            #header {
                #members

                #inline
                fn pack(&self) -> #packed {
                    #pack
                }

                #inline
                fn unpack(#bits: #packed) -> #private::Result<Self, #root::UnpackError> {
                    #unpack
                }
            }
        }
    }

    fn inherent(&self, generics: &Generics, [pack, unpack]: Bodies) -> TokenStream {
        let Self { library: Library(root), private, inline, .. } = self;
        let inherent = self.header(generics, quote!());
        let nested = self.header(generics, quote!(#private::ConstPack for));
        let (packed, bits) = (self.packed(), local("bits"));
        quote! {
            #inherent {
                /// The value as bits.
                #inline
                pub const fn pack(&self) -> #packed {
                    #pack
                }

                /// The value that the bits stand for.
                ///
                /// # Errors
                ///
                /// If they stand for no value.
                #inline
                pub const fn unpack(#bits: #packed) -> #private::Result<Self, #root::UnpackError> {
                    #unpack
                }
            }

            #[doc(hidden)]
            #nested {
                type Element = Self;
                type Codec = Self;

                const PARTS: #private::Parts<Self, Self> = #private::Parts::WHOLE;
            }
        }
    }
}
