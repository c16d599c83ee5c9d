//! The code that writes or reads one field, through its trait or in a `const fn`.
//!
//! A method that borrows is called by its path, since a trait of the user's could take `x.method()`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{DeriveInput, Lifetime};

use super::attributes::is_packed;
use super::fields::Field;

pub struct Access<'a> {
    pub root: &'a TokenStream,
    pub private: TokenStream,
    pub is_const: bool,
    /// The name of the writer or the reader.
    pub cursor: Ident,
    /// The name of `unpack`'s parameter.
    pub bits: Ident,
}

/// A variable that the user's tokens cannot see. A constant of its name would still turn it into a
/// pattern, so it has the prefix that is reserved for the derive.
pub fn local(name: &str) -> Ident {
    Ident::new(&format!("__widint_{name}"), Span::mixed_site())
}

pub fn label(name: &str) -> Lifetime {
    Lifetime::new(name, Span::mixed_site())
}

/// The attribute for a function of an item.
pub fn inline(is_small: bool) -> TokenStream {
    // A build for size would otherwise call these, and pass a whole `UnpackError` back. A debug
    // build would pile up their stack frames. A macro is built with its user's `debug-assertions`,
    // and asking here is quicker than a `cfg_attr` on each function.
    match !cfg!(debug_assertions) && is_small {
        true => quote!(#[inline(always)]),
        false => quote!(#[inline]),
    }
}

impl Access<'_> {
    /// A reference to a field of `self`.
    pub fn borrow(&self, item: &DeriveInput, field: &Field) -> TokenStream {
        let member = &field.member;
        if !is_packed(item) {
            return quote!(&self.#member);
        }
        let (private, ty, value) = (&self.private, &field.ty, quote!(self.#member));
        quote!(&#private::unaligned::<#ty>(#value))
    }

    /// A statement that calls a method of the writer.
    pub fn writer(&self, method: &str, arguments: TokenStream) -> TokenStream {
        let (Self { private, cursor, .. }, method) = (self, format_ident!("{method}"));
        quote!(#private::Writer::#method(&mut #cursor, #arguments);)
    }

    /// The reader, moved to the field that follows some bits.
    pub fn reader_at(&self, above: &TokenStream) -> TokenStream {
        let Self { private, cursor, .. } = self;
        quote!(#private::Reader::at(&mut #cursor, #above))
    }

    /// An expression for the bits that `puts` write.
    pub fn write(&self, width: &TokenStream, msb_first: bool, puts: &TokenStream) -> TokenStream {
        let (Self { private, cursor, .. }, out) = (self, local("out"));
        quote!({
            let mut #out = #private::blank();
            let mut #cursor = #private::Writer::<#width, #msb_first>::start(&mut #out);
            #puts
            #out
        })
    }

    /// The statement that starts to read the variable `bits`.
    pub fn read(&self, msb_first: bool) -> TokenStream {
        let Self { private, cursor, bits, .. } = self;
        quote!(let mut #cursor = #private::Reader::<_, #msb_first>::start(&#bits);)
    }

    /// A field's `PARTS`, and a call of one of the `const fn`s for its elements. They start and end
    /// where the field's type does, so that their errors are identical and the compiler shows one.
    fn const_paths(
        &self,
        ty: &TokenStream,
        function: &str,
        argument: TokenStream,
    ) -> [TokenStream; 2] {
        let spans: Vec<_> = ty.clone().into_iter().map(|token| token.span()).collect();
        let [first, last] =
            [spans.first(), spans.last()].map(|span| span.copied().unwrap_or_else(Span::call_site));
        let (private, open) = (&self.private, quote_spanned!(first=> <));
        let [parts, codec, function] =
            ["PARTS", "Codec", function].map(|name| Ident::new(name, last));
        let arguments = quote_spanned!(last=> (#argument));
        let qualified = quote!(#open #ty as #private::ConstPack>);
        [quote!(#qualified::#parts), quote!(#open #qualified::#codec>::#function #arguments)]
    }

    /// Writes the field that `value` refers to.
    pub fn put(&self, ty: &TokenStream, value: &TokenStream) -> TokenStream {
        let Self { root, cursor, .. } = self;
        if !self.is_const {
            return quote!(<#ty as #root::BitPack>::__put(#value, &mut #cursor););
        }
        let [left, first, rest] = ["left", "first", "rest"].map(local);
        let [parts, pack] = self.const_paths(ty, "pack", quote!(#first));
        let put = self.writer("put", pack);
        quote! {
            match #value {
                #first => {
                    let mut #left = #parts.put(#first, &mut #cursor);
                    while let [#first, #rest @ ..] = #left {
                        #put
                        #left = #rest;
                        if #parts.is_single() { break }
                    }
                }
            }
        }
    }

    /// An expression that reads a field from `reader`, which is the cursor or has moved it. `fail`
    /// takes the error, and makes an expression that diverges.
    pub fn take(
        &self,
        ty: &TokenStream,
        reader: &TokenStream,
        fail: impl Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let Self { root, private, cursor, .. } = self;
        let it = local("it");
        if !self.is_const {
            let fail = fail(quote!(#it));
            return quote! {
                match <#ty as #root::BitPack>::__take(#reader) {
                    #private::Ok(#it) => #it,
                    #private::Err(#it) => #fail,
                }
            };
        }
        let (slots, [parts, unpack]) = (
            local("slots"),
            self.const_paths(ty, "unpack", quote!(#private::Reader::take(&mut #cursor))),
        );
        let fail = fail(quote!(#private::Slots::locate(&#slots, #it)));
        quote!({
            let mut #slots = #parts.take(#reader);
            while #private::Slots::is_open(&#slots) {
                match #unpack {
                    #private::Ok(#it) => #private::Slots::push(&mut #slots, #it),
                    #private::Err(#it) => #fail,
                }
                if #parts.is_single() { break }
            }
            #slots.finish()
        })
    }

    /// The `fail` that returns the error.
    pub fn give_up(&self, error: TokenStream) -> TokenStream {
        let private = &self.private;
        quote!(return #private::Err(#error))
    }
}
