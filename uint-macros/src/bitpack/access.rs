//! The code that writes or reads one field, through its trait or in a `const fn`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{DeriveInput, Lifetime, Member};

use super::attributes::reprs;

pub struct Access<'a> {
    pub root: &'a TokenStream,
    pub private: TokenStream,
    pub is_const: bool,
    /// The name of the writer or the reader.
    pub cursor: Ident,
    /// The name of `unpack`'s parameter.
    pub bits: Ident,
}

/// A variable that the user's tokens cannot see.
pub fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

pub fn label(name: &str) -> Lifetime {
    Lifetime::new(name, Span::mixed_site())
}

/// A reference to a field of `self`.
pub fn borrow(item: &DeriveInput, member: &Member) -> TokenStream {
    // A field of a `repr(packed)` struct may be unaligned, so it is copied out first.
    match reprs(&item.attrs).any(|word| word == "packed") {
        true => quote!(&{ self.#member }),
        false => quote!(&self.#member),
    }
}

impl Access<'_> {
    /// An expression for the bits that `puts` write.
    pub fn write(&self, width: &TokenStream, msb_first: bool, puts: &TokenStream) -> TokenStream {
        let (Self { private, cursor, .. }, out) = (self, local("__out"));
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
        let [left, first, rest] = ["__left", "__first", "__rest"].map(local);
        let [parts, pack] = self.const_paths(ty, "pack", quote!(#first));
        quote! {
            match #value {
                #first => {
                    let mut #left = #parts.put(#first, &mut #cursor);
                    while let [#first, #rest @ ..] = #left {
                        #cursor.put(#pack);
                        #left = #rest;
                        if #parts.is_single() { break }
                    }
                }
            }
        }
    }

    /// Writes the field before the one that was last written so.
    pub fn put_back(&self, ty: &TokenStream, value: &TokenStream) -> TokenStream {
        let Self { root, cursor, .. } = self;
        if !self.is_const {
            return quote!(<#ty as #root::BitPack>::__put_back(#value, &mut #cursor););
        }
        let put = self.put(ty, value);
        quote!(#cursor.back(<#ty as #root::BitPack>::BITS); #put)
    }

    /// An expression that reads a field from `reader`, which is the cursor or has moved it. `fail`
    /// takes the error, with the field's name added, and makes an expression that diverges.
    pub fn take(
        &self,
        ty: &TokenStream,
        name: &str,
        reader: &TokenStream,
        fail: impl Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let Self { root, private, cursor, .. } = self;
        let it = local("__it");
        if !self.is_const {
            let fail = fail(quote!(#it));
            return quote! {
                match <#ty as #root::BitPack>::__field(#reader, &#name) {
                    #private::Ok(#it) => #it,
                    #private::Err(#it) => #fail,
                }
            };
        }
        let (slots, [parts, unpack]) =
            (local("__slots"), self.const_paths(ty, "unpack", quote!(#cursor.take())));
        let fail = fail(quote!(#private::in_field(#slots.locate(#it), &#name)));
        quote!({
            let mut #slots = #parts.take(#reader);
            while #slots.is_open() {
                match #unpack {
                    #private::Ok(#it) => #slots.push(#it),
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
