//! Structs: the fields, side by side.
//!
//! A field's type appears only as `<Type as BitPack>`, so if it lacks the trait the compiler's
//! errors are identical, and it shows one.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{DeriveInput, Error, Fields, GenericParam, Generics, Member, Result, Type};

use super::attributes::{Options, refuse_on_field, reprs, words};
use super::{bits, implement};
use crate::library::{Library, at};

struct Field<'a> {
    member: Member,
    ty: &'a Type,
    is_generic: bool,
}

pub fn expand(item: &DeriveInput, fields: &Fields, options: &Options) -> Result<TokenStream> {
    let library = &options.library;
    let (root, private) = (&library.0, library.private(Span::call_site()));
    let (mut packed, mut markers) = (Vec::new(), Vec::new());
    for (field, member) in fields.iter().zip(fields.members()) {
        refuse_on_field(&field.attrs)?;
        let ty = &field.ty;
        if is_phantom(ty) {
            markers.push(member);
        } else {
            let is_generic = mentions(ty, &item.generics);
            packed.push(Field { member, ty, is_generic });
        }
    }
    if packed.is_empty() {
        let message = "a `BitPack` struct needs a field, since there are no integers of 0 bits";
        return Err(Error::new(item.ident.span(), message));
    }

    let mut generics = item.generics.clone();
    for Field { ty, .. } in packed.iter().filter(|field| field.is_generic) {
        generics.make_where_clause().predicates.push(syn::parse2(quote!(#ty: #root::BitPack))?);
    }
    let (width, items) = width(item, &packed, options, &mut generics)?;

    let msb_first = options.msb_first.is_some();
    let is_packed = reprs(&item.attrs).any(|word| word == "packed");
    let (cursor, bits) = (Ident::new("__cursor", Span::mixed_site()), bits());
    let puts = packed.iter().map(|Field { member, ty, .. }| {
        // A field of a `repr(packed)` struct may be unaligned, so it is copied out first.
        let field = if is_packed { quote!(&{ self.#member }) } else { quote!(&self.#member) };
        quote!(<#ty as #root::BitPack>::__put(#field, &mut #cursor);)
    });
    let pack = quote! {
        let mut #cursor = #private::Writer::<_, #msb_first>::start();
        #(#puts)*
        #cursor.finish()
    };
    let takes = packed.iter().map(|Field { member, ty, .. }| {
        let name = match member {
            Member::Named(name) => name.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        };
        quote!(#member: #private::in_field(<#ty as #root::BitPack>::__take(&mut #cursor), &#name)?)
    });
    let unpack = quote! {
        let mut #cursor = #private::Reader::<_, #msb_first>::start(#bits);
        #private::Result::Ok(Self { #(#takes,)* #(#markers: #private::PhantomData,)* })
    };
    let implementation = implement(library, &item.ident, &generics, &width, &pack, &unpack);
    Ok(quote!(#items #implementation))
}

/// The packed width, and the items that work it out and check the claim.
///
/// Fields of concrete types are added up in a constant. That is quick for any number of them, and
/// keeps a private field's type out of the impl's public `Width`.
fn width(
    item: &DeriveInput,
    fields: &[Field<'_>],
    options: &Options,
    generics: &mut Generics,
) -> Result<(TokenStream, TokenStream)> {
    let (library, call) = (&options.library, Span::call_site());
    let (root, private) = (&library.0, library.private(call));
    let of_kind = |generic| fields.iter().filter(move |field| field.is_generic == generic);
    let fixed: Vec<_> = of_kind(false).map(|field| field.ty).collect();
    let mut parts: Vec<_> =
        of_kind(true).map(|Field { ty, .. }| quote!(<#ty as #root::BitPack>::Width)).collect();
    let is_generic = !parts.is_empty();
    let mut items = TokenStream::new();
    if !fixed.is_empty() {
        items = quote!(const __WIDINT_BITS: #private::u32 = #private::total(&[#(<#fixed as #root::BitPack>::BITS),*]););
        parts.push(library.constant(&quote!(__WIDINT_BITS), call));
    }
    let total = sum(library, &parts);

    // A wrong claim still becomes the width, so that code written for it gives no further errors.
    let Some((claim, span)) = options.claim()? else { return Ok((total, items)) };
    let (claim, private) = (claim.tokens, library.private(span));
    if is_generic || mentions(&claim, &item.generics) {
        let bound = quote_spanned!(at(span)=> #total: #private::AsClaimed<#claim>);
        generics.make_where_clause().predicates.push(syn::parse2(bound)?);
    } else {
        let name = item.ident.unraw().to_string();
        items.extend(quote_spanned! {at(span)=>
            const _: () = #private::check_claim(#name, <#claim as #root::Width>::BITS, __WIDINT_BITS);
        });
    }
    Ok((claim, items))
}

/// The sum as a balanced tree, which stays far from the compiler's recursion limit.
fn sum(library: &Library, parts: &[TokenStream]) -> TokenStream {
    if let [only] = parts {
        return only.clone();
    }
    let (left, right) = parts.split_at(parts.len().div_ceil(2));
    let (root, left, right) = (&library.0, sum(library, left), sum(library, right));
    quote!(#root::width::Plus<#left, #right>)
}

fn mentions(tokens: &impl ToTokens, generics: &Generics) -> bool {
    words(tokens.to_token_stream()).any(|word| {
        word == "Self"
            || generics.params.iter().any(|parameter| match parameter {
                GenericParam::Type(p) => p.ident == word,
                GenericParam::Const(p) => p.ident == word,
                GenericParam::Lifetime(p) => p.lifetime.ident == word,
            })
    })
}

fn is_phantom(ty: &Type) -> bool {
    match ty {
        Type::Group(group) => is_phantom(&group.elem),
        Type::Path(ty) => ty.path.segments.last().is_some_and(|last| last.ident == "PhantomData"),
        _ => false,
    }
}
