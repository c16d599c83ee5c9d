//! Enums: a code for each variant.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{DataEnum, DeriveInput, Error, Fields, Result, Type, Variant};

use super::attributes::{Options, other_marker, refuse_on_field, reprs, words};
use super::{bits, implement};
use crate::library::{Library, at};

const PRIMITIVES: [&str; 12] =
    ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

/// The variant that takes the unlisted codes.
struct Other<'a> {
    name: &'a Ident,
    payload: &'a Type,
}

struct Enum<'a> {
    item: &'a DeriveInput,
    library: &'a Library,
    listed: Vec<&'a Variant>,
    other: Option<Other<'a>>,
}

pub fn expand(item: &DeriveInput, data: &DataEnum, options: &Options) -> Result<TokenStream> {
    let model = validate(item, data, options)?;
    let codes = model.codes(data);
    let types = model.types(options)?;
    let (implementation, conversions) = (model.implementation(), model.conversions());
    Ok(quote!(#codes #types #implementation #conversions))
}

fn validate<'a>(
    item: &'a DeriveInput,
    data: &'a DataEnum,
    options: &'a Options,
) -> Result<Enum<'a>> {
    if let Some(span) = options.msb_first {
        return Err(Error::new(
            span,
            "`msb_first` orders the fields of a struct; remove it from the enum",
        ));
    }
    if !item.generics.params.is_empty() {
        let message = "a `BitPack` enum cannot be generic, since its codes need one fixed width";
        return Err(Error::new_spanned(&item.generics, message));
    }
    if data.variants.is_empty() {
        return Err(Error::new(item.ident.span(), "a `BitPack` enum needs at least one variant"));
    }
    let (mut listed, mut other) = (Vec::new(), None);
    for variant in &data.variants {
        variant.fields.iter().try_for_each(|field| refuse_on_field(&field.attrs))?;
        match (other_marker(&variant.attrs)?, &variant.fields) {
            (None, fields) if fields.is_empty() => listed.push(variant),
            (None, fields) => {
                let message = "a variant of a `BitPack` enum cannot have fields; move them to a \
                               struct, or mark one `#[bitpack(other)]` to take the unlisted codes";
                return Err(Error::new_spanned(fields, message));
            }
            (Some(span), _) if other.is_some() => {
                return Err(Error::new(span, "only one variant can be `other`; remove this mark"));
            }
            (Some(_), Fields::Unnamed(fields)) if fields.unnamed.len() == 1 => {
                other = Some(Other { name: &variant.ident, payload: &fields.unnamed[0].ty });
            }
            (Some(_), _) => {
                let message = "the `other` variant must hold one integer, as in `Unknown(UInt<4>)`";
                return Err(Error::new(variant.ident.span(), message));
            }
        }
    }
    Ok(Enum { item, library: &options.library, listed, other })
}

impl Enum<'_> {
    fn private(&self) -> TokenStream {
        self.library.private(Span::call_site())
    }

    /// `__WIDINT_CODES`, the listed variants' discriminants.
    ///
    /// Only an enum of unit variants can be cast, so any other is copied without its fields.
    fn codes(&self, data: &DataEnum) -> TokenStream {
        let private = self.private();
        let repr = reprs(&self.item.attrs).find(|word| PRIMITIVES.iter().any(|name| word == name));
        let is_u128 = repr.as_ref().is_some_and(|repr| repr == "u128");
        let carrier = if is_u128 { quote!(#private::u128) } else { quote!(#private::i128) };

        let castable = data.variants.iter().all(|variant| matches!(variant.fields, Fields::Unit));
        let source =
            if castable { self.item.ident.clone() } else { format_ident!("__WidintCodes") };
        let copy = (!castable).then(|| {
            let variants = data.variants.iter().map(|Variant { ident, discriminant, .. }| {
                let value = discriminant
                    .as_ref()
                    .map(|(equals, value)| without_self(quote!(#equals #value), &self.item.ident));
                let mut name = ident.clone();
                name.set_span(at(ident.span()));
                quote!(#name #value)
            });
            let repr = repr.iter();
            quote!(#(#[repr(#repr)])* enum #source { #(#variants),* })
        });
        let (names, len) = (self.listed.iter().map(|variant| &variant.ident), self.listed.len());
        quote! {
            #copy
            const __WIDINT_CODES: [#private::Code; #len] = [#(#private::code(#source::#names as #carrier)),*];
        }
    }

    /// `__WidintCode`, the smallest type for the codes, and `__WidintPacked`, the type that they
    /// are packed as; and the check that each fits.
    fn types(&self, options: &Options) -> Result<TokenStream> {
        let (root, private) = (&self.library.0, self.private());
        let claim = options.claim()?;
        let (smallest, remedy) = match &self.other {
            Some(Other { payload, .. }) => (
                quote!(<#payload as #private::OtherCode>::TYPE),
                "widen the `other` variant's field",
            ),
            None => (quote!(#private::smallest_type(&__WIDINT_CODES)), "raise the `width`"),
        };
        let packed = match &claim {
            Some((width, _)) => {
                let width = &width.tokens;
                quote!(#root::Integer<<__WidintCode as #root::Operand>::Sign, #width>)
            }
            None => quote!(__WidintCode),
        };
        let name = self.item.ident.unraw().to_string();
        let check_width = claim.as_ref().map(|(_, span)| {
            let private = self.library.private(*span);
            let has_other = self.other.is_some();
            quote_spanned!(at(*span)=> #private::check_enum_width::<__WidintCode, __WidintPacked>(#name, #has_other);)
        });
        let checks = self.listed.iter().enumerate().map(|(index, variant)| {
            let span = variant.discriminant.as_ref().map_or(variant.ident.span(), |(_, value)| value.span());
            let (private, name) = (self.library.private(span), variant.ident.unraw().to_string());
            quote_spanned!(at(span)=> #private::check_code::<__WidintPacked>(#name, __WIDINT_CODES[#index], #remedy);)
        });
        Ok(quote! {
            const __WIDINT_TYPE: (#private::bool, #private::primitive::usize) = #smallest;
            type __WidintCode = #root::Integer<
                <#private::Flag<{ __WIDINT_TYPE.0 }> as #private::SignFlag>::Sign,
                #root::Bits<{ __WIDINT_TYPE.1 }>,
            >;
            type __WidintPacked = #packed;
            type __WidintWidth = <__WidintPacked as #root::Operand>::Width;
            const _: () = { #check_width #(#checks)* };
        })
    }

    fn implementation(&self) -> TokenStream {
        let (root, private, bits) = (&self.library.0, self.private(), bits());
        let names: Vec<_> = self.listed.iter().map(|variant| &variant.ident).collect();
        let patterns: Vec<_> =
            (0..names.len()).map(|i| format_ident!("__WIDINT_CODE_{i}")).collect();
        let indices = 0..names.len();
        let type_name = self.item.ident.unraw().to_string();
        let code = Ident::new("__code", Span::mixed_site());

        let (pack_other, unpack_other) = match &self.other {
            Some(Other { name, payload }) => (
                quote!(Self::#name(#code) => <#payload as #private::OtherCode>::to_bits(#code),),
                quote!(_ => Self::#name(<#payload as #private::OtherCode>::from_bits(#private::packed_bits(#bits)))),
            ),
            None => (
                quote!(),
                quote!(#code => return #private::Result::Err(#root::UnpackError::new(#type_name, #code))),
            ),
        };
        let pack = quote! {
            #root::Integer::wrapping_from(match *self { #(Self::#names { .. } => #patterns,)* #pack_other })
        };
        let unpack = quote! {
            #private::Result::Ok(match #private::packed_bits(#bits) { #(#patterns => Self::#names {},)* #unpack_other })
        };
        let (name, generics) = (&self.item.ident, &self.item.generics);
        let implementation =
            implement(self.library, name, generics, &quote!(__WidintWidth), &pack, &unpack);
        quote! {
            #(const #patterns: #private::u128 = #private::code_bits::<__WidintWidth>(__WIDINT_CODES[#indices]);)*
            #implementation
        }
    }

    /// `From` into each integer type that holds all the codes.
    fn conversions(&self) -> TokenStream {
        let (root, private, name) = (&self.library.0, self.private(), &self.item.ident);
        let any_integer =
            (quote!(__S: #root::Sign, __W: #root::Width), quote!(#root::Integer<__S, __W>));
        let primitives = PRIMITIVES.map(|primitive| {
            let primitive = format_ident!("{primitive}");
            (quote!(), quote!(#private::primitive::#primitive))
        });
        let value = Ident::new("__value", Span::mixed_site());
        // `for<'__a>` lets a bound without parameters be false, which switches its impl off.
        let impls = primitives.into_iter().chain([any_integer]).map(|(parameters, target)| {
            quote! {
                #[doc(hidden)]
                impl<#parameters> #private::From<#name> for #target
                where
                    for<'__a> __WidintCode: #private::CodesFit<#name, #target>,
                {
                    #[inline]
                    fn from(#value: #name) -> Self {
                        #private::code_value::<<__WidintCode as #root::Operand>::Sign, _, _>(#root::BitPack::pack(&#value))
                    }
                }
            }
        });
        impls.collect()
    }
}

/// Spells out `Self`, for tokens that are copied into another type.
fn without_self(tokens: TokenStream, name: &Ident) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(word) if word == "Self" => name.clone().into(),
        TokenTree::Group(group) if words(group.stream()).any(|word| word == "Self") => {
            Group::new(group.delimiter(), without_self(group.stream(), name)).into()
        }
        other => other,
    };
    tokens.into_iter().map(replace).collect()
}
