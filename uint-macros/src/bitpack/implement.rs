//! The impls that `#[derive(BitPack)]` writes.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{DeriveInput, Error, Generics, Result};

use super::access::{Access, local};
use super::attributes::{Options, words};
use super::fields::{Field, add_bound};
use super::{Declarations, Model};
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
        // A build for size would otherwise call these, and pass a whole `UnpackError` back. A debug
        // build would pile up their stack frames. A macro is built with its user's `debug-assertions`,
        // and asking here is quicker than a `cfg_attr` on each function.
        let inline =
            match !cfg!(debug_assertions) && model.as_ref().is_ok_and(|model| model.is_small()) {
                true => quote!(#[inline(always)]),
                false => quote!(#[inline]),
            };
        let library = &options.library;
        Self { item, library, private: library.private(Span::call_site()), inline }
    }

    /// `impl<..> #prefix Type<..> where ..`
    pub fn header(&self, generics: &Generics, prefix: TokenStream) -> TokenStream {
        let (name, (parameters, arguments, bounds)) = (&self.item.ident, generics.split_for_impl());
        quote!(impl #parameters #prefix #name #arguments #bounds)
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
        let is_parameter = |word| self.item.generics.type_params().any(|p| p.ident == word);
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
            let access = Access {
                root,
                private,
                is_const,
                cursor: local("__cursor"),
                bits: local("__bits"),
            };
            [model.pack(&access), model.unpack(&access)]
        };
        let Declarations { width, kind, mut items } = model.declarations();
        if is_const {
            items.extend(self.inherent(&self.const_generics(model)?, bodies(true)));
        }
        let bodies = if is_const && self.item.generics.params.is_empty() {
            let bits = local("__bits");
            [quote!(Self::pack(self)), quote!(Self::unpack(#bits))]
        } else {
            bodies(false)
        };
        let private = &self.private;
        let members = quote!(type Width = #width; const __KIND: #private::Kind = #kind;);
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
        let (packed, bits) = (self.packed(), local("__bits"));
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
        let (packed, bits) = (self.packed(), local("__bits"));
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
