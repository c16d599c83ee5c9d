//! What the derive writes for an enum without layouts.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Generics, Result};

use super::read::Enum;
use crate::bitpack::access::{Access, inline, local};
use crate::bitpack::discriminants::{self, PRIMITIVES, Range};
use crate::bitpack::fields::Field;
use crate::bitpack::model::{Declarations, Model, SMALL};
use crate::formula::Width;
use crate::library::at;

impl Enum<'_> {
    /// The smallest type for all the codes, if the macro knows it.
    fn known(&self) -> Option<Range> {
        self.range.filter(|_| self.payload.is_none())
    }

    /// The primitive for a `match` on codes. With one as narrow as the enum's own tag, the optimiser
    /// sees early that the `match` changes nothing.
    fn carrier(&self) -> Ident {
        let Some(Range { signed, bits }) = self.known() else { return format_ident!("u128") };
        let bits = self
            .claim
            .as_ref()
            .map_or(Some(bits.into()), |(claim, _)| claim.known.map(|n| n.max(bits.into())));
        format_ident!(
            "{}{}",
            if signed { "i" } else { "u" },
            bits.unwrap_or(128).next_power_of_two().clamp(8, 128)
        )
    }

    /// The listed variants, and their codes as the carrier.
    fn arms(&self) -> impl Iterator<Item = (&Ident, TokenStream)> {
        let is_narrow = self.known().is_some();
        self.listed.iter().enumerate().map(move |(index, (variant, code))| {
            match self.literals.get(index) {
                Some(&value) if is_narrow => {
                    (&variant.ident, Literal::i128_unsuffixed(value).into_token_stream())
                }
                _ => (&variant.ident, code.clone()),
            }
        })
    }

    /// Where the functions that convert the payload are.
    fn payload_functions(&self, access: &Access<'_>) -> Option<&TokenStream> {
        self.payload.as_ref().map(|payload| if access.is_const { &self.private } else { payload })
    }

    /// An expression for whether the codes are signed.
    fn signed(&self) -> TokenStream {
        self.known().map_or_else(|| quote!(__WIDINT_TYPE.0), |range| range.signed.to_token_stream())
    }

    /// The sign and the width of the smallest type for all the codes, and the items that they need.
    fn code_type(&self) -> [TokenStream; 3] {
        let (library, private, call) = (&self.options.library, &self.private, Span::call_site());
        let root = &library.0;
        if let Some(Range { signed, bits }) = self.known() {
            return [library.sign(signed, call), library.count(bits.into(), call), quote!()];
        }
        let smallest = match &self.payload {
            Some(payload) => quote!(#payload::TYPE),
            None => quote!(#private::Codes::smallest_type(&__WIDINT_CODES)),
        };
        [
            quote!(<#private::Flag<{ __WIDINT_TYPE.0 }> as #private::SignFlag>::Sign),
            quote!(#root::Bits<{ __WIDINT_TYPE.1 }>),
            quote!(const __WIDINT_TYPE: (#private::bool, #private::primitive::usize) = #smallest;),
        ]
    }

    /// The checks that the codes fit the width, unless the macro can see that they do.
    fn checks(&self, packed: &TokenStream) -> Option<TokenStream> {
        let holds =
            |bits, (claim, _): &(Width, _)| claim.known.is_some_and(|n| (bits..=128).contains(&n));
        if self
            .known()
            .is_some_and(|range| self.claim.iter().all(|claim| holds(range.bits.into(), claim)))
        {
            return None;
        }
        let (library, name) = (&self.options.library, self.item.ident.unraw().to_string());
        let has_payload = self.payload.is_some();
        let width = self.claim.as_ref().map(|(_, span)| {
            let private = library.private(*span);
            quote_spanned!(at(*span)=> #private::check_enum_width::<__WidintCode, __WidintPacked>(#name, #has_payload);)
        });
        if width.is_none() && !has_payload {
            return None;
        }
        let remedy =
            if has_payload { "widen the `other` variant's field" } else { "raise the `width`" };
        let codes = self.listed.iter().enumerate().map(|(index, (variant, _))| {
            let span = variant
                .discriminant
                .as_ref()
                .map_or(variant.ident.span(), |(_, value)| value.span());
            let private = library.private(span);
            quote_spanned!(at(span)=> #private::Codes::check::<__WidintPacked>(&__WIDINT_CODES, #index, #remedy);)
        });
        Some(quote!(type __WidintPacked = #packed; const _: () = { #width #(#codes)* };))
    }

    /// The arms of a `match` that gives the code of each listed variant of the type `path`.
    fn codes(&self, path: &TokenStream) -> TokenStream {
        self.arms().map(|(ident, code)| quote!(#path::#ident { .. } => #code,)).collect()
    }

    /// The function that gives `From` a value's code. It does what a cast would, which Rust refuses
    /// for an enum that has a destructor.
    fn code_function(&self) -> TokenStream {
        let (root, private, name) = (&self.options.library.0, &self.private, &self.item.ident);
        let (value, signed) = (local("value"), self.signed());
        let body = if self.payload.is_some() {
            quote!(#private::to_code(#root::BitPack::pack(&#value), #signed))
        } else {
            let arms = self.codes(&quote!(#name));
            quote!(match #value { #arms })
        };
        let (inline, carrier) = (inline(self.is_small()), self.carrier());
        quote!(#inline fn __widint_code_of(#value: #name) -> #private::primitive::#carrier { #body })
    }

    /// `From` into each integer type that holds all the codes.
    fn conversions(&self) -> TokenStream {
        let (private, name) = (&self.private, &self.item.ident);
        let (signed, value) = (self.signed(), local("value"));
        let [known, asked] = [true, false].map(|wanted| {
            let fits = |signed, bits| self.known().is_some_and(|range| range.fits(signed, bits));
            let chosen =
                PRIMITIVES.iter().filter(|(_, signed, bits)| fits(*signed, *bits) == wanted);
            chosen.map(|(name, ..)| format_ident!("{name}")).collect::<Vec<_>>()
        });
        let function = self.code_function();
        quote! {
            #function
            #private::enum_conversions!(#name, __WidintCode, [#(#known)*], [#(#asked)*], #signed, #value, __widint_code_of);
        }
    }
}

impl Model for Enum<'_> {
    fn generics(&self) -> Result<Generics> {
        Ok(self.item.generics.clone())
    }

    fn fields(&self) -> Vec<&Field> {
        Vec::new()
    }

    fn is_small(&self) -> bool {
        self.listed.len() <= SMALL
    }

    fn declarations(&self) -> Declarations {
        let (root, private) = (&self.options.library.0, &self.private);
        let [sign, smallest, mut items] = self.code_type();
        items.extend([
            self.constants.clone(),
            quote!(type __WidintCode = #root::Integer<#sign, #smallest>;),
        ]);
        let width = match &self.claim {
            Some((claim, _)) => claim.tokens.clone(),
            None if self.known().is_some() => smallest,
            None => quote!(<__WidintCode as #root::Operand>::Width),
        };
        let checks =
            self.checks(&quote!(#root::Integer<<__WidintCode as #root::Operand>::Sign, #width>));

        let rows = self.listed.iter().map(|(variant, code)| {
            let name = variant.ident.unraw().to_string();
            quote!((#name, #code))
        });
        let mut table = quote!(&[#(#rows),*]);
        if checks.is_some() || self.known().is_none() {
            let is_u128 = discriminants::repr(self.item).is_some_and(|repr| repr == "u128");
            items.extend(
                quote!(const __WIDINT_CODES: #private::Codes = #private::Codes(#table, #is_u128);),
            );
            table = quote!(__WIDINT_CODES.0);
        }
        items.extend(checks);
        items.extend(self.options.no_from.is_none().then(|| self.conversions()));

        let option = |value: Option<TokenStream>| match value {
            Some(value) => quote!(#private::Some(#value)),
            None => quote!(#private::None),
        };
        let other = option(self.other.map(|other| {
            let (name, signed) = (other.unraw().to_string(), self.signed());
            let signed = option(self.payload.as_ref().map(|_| signed));
            quote!((#name, #signed))
        }));
        let name = self.item.ident.unraw().to_string();
        Declarations { width, kind: quote!(#private::Kind::Codes(#name, #table, #other)), items }
    }

    fn pack(&self, access: &Access<'_>) -> TokenStream {
        let (private, code) = (&self.private, local("code"));
        let (arms, carrier) = (self.codes(&quote!(Self)), self.carrier());
        let other = self
            .other
            .zip(self.payload_functions(access))
            .map(|(name, payload)| quote!(Self::#name(#code) => #payload::payload_to_code(#code),));
        quote!(let #code: #private::primitive::#carrier = match *self { #arms #other }; #private::from_code(#code as _))
    }

    fn unpack(&self, access: &Access<'_>) -> TokenStream {
        let Access { root, private, bits, .. } = access;
        let (signed, it) = (self.signed(), local("code"));
        let arms = self.arms().map(|(ident, code)| match self.range {
            Some(_) => quote!(#code => Self::#ident {},),
            None => quote!(#it if #it == #code => Self::#ident {},),
        });
        let name = self.item.ident.unraw().to_string();
        let unlisted = match (self.other, self.payload_functions(access)) {
            (Some(other), Some(payload)) => {
                quote!(#it => Self::#other(#payload::payload_from_code(#it)))
            }
            (Some(other), None) => quote!(_ => Self::#other {}),
            _ => quote! {
                _ => return #private::Err(#root::UnpackError::new(#name, #private::to_code(#bits, false)))
            },
        };
        let carrier = self.carrier();
        quote!(#private::Ok(match #private::to_code(#bits, #signed) as #private::primitive::#carrier { #(#arms)* #unlisted }))
    }

    fn totality(&self) -> Result<(Vec<&Field>, TokenStream)> {
        Ok((Vec::new(), TokenStream::new()))
    }
}
