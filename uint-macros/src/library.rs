//! Paths into the library, under whatever name the user has it.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Result};

/// The widest integer that the macros name.
pub const MAX_WIDTH: u64 = 1 << 20;

/// A span that errors report at the user's token, but that lints know to be generated code.
pub fn at(user: Span) -> Span {
    Span::mixed_site().located_at(user)
}

/// The path of the `widint` crate.
pub struct Library(pub TokenStream);

impl Library {
    /// Takes the leading `$crate` from a macro's input.
    pub fn split_off(input: TokenStream) -> Result<(Self, TokenStream)> {
        let mut tokens = input.into_iter();
        match tokens.next() {
            Some(root @ TokenTree::Ident(_)) => Ok((Self(root.into()), tokens.collect())),
            _ => Err(Error::new(Span::call_site(), "call this macro through the `widint` crate")),
        }
    }

    /// The crate, placed at the user's token so that a path that starts with it points there.
    pub fn root(&self, user: Span) -> TokenStream {
        let place = |mut token: TokenTree| {
            token.set_span(token.span().located_at(user));
            token
        };
        self.0.clone().into_iter().map(place).collect()
    }

    /// The module that expansions call into.
    pub fn private(&self, user: Span) -> TokenStream {
        let root = self.root(user);
        quote_spanned!(at(user)=> #root::__private)
    }

    /// The type-level number `n`, which may be zero.
    pub fn count(&self, n: u64, user: Span) -> TokenStream {
        let (root, private) = (self.root(user), self.private(user));
        let [whole, kibis, rest] = [n, n / 1024, n % 1024].map(|n| number(n, user));
        match n {
            0 => quote_spanned!(at(user)=> #private::Constant<0>),
            _ if is_listed(n) => quote_spanned!(at(user)=> #root::Bits<#whole>),
            _ => quote_spanned!(at(user)=> #private::Split<#kibis, #rest>),
        }
    }

    /// The type-level number that a constant expression has.
    pub fn constant(&self, value: &impl ToTokens, user: Span) -> TokenStream {
        let private = self.private(user);
        quote_spanned! {at(user)=>
            #private::Split<{ #private::kibibits(#value) }, { #private::odd_bits(#value) }>
        }
    }

    /// A type that reports the error. A bare `compile_error!` would count as `()`, and every use of
    /// it would be one more error.
    pub fn error_type(&self, error: Error) -> TokenStream {
        let (root, error) = (&self.0, error.into_compile_error());
        quote!(#root::Bits<{ #error }>)
    }

    pub fn sign(&self, signed: bool, user: Span) -> TokenStream {
        let root = self.root(user);
        match signed {
            true => quote_spanned!(at(user)=> #root::Signed),
            false => quote_spanned!(at(user)=> #root::Unsigned),
        }
    }

    pub fn integer(&self, signed: bool, width: &TokenStream, user: Span) -> TokenStream {
        let (root, sign) = (self.root(user), self.sign(signed, user));
        quote_spanned!(at(user)=> #root::Integer<#sign, #width>)
    }
}

/// Whether `Bits<n>` is a width.
pub fn is_listed(n: u64) -> bool {
    n <= 2048 || (n.is_multiple_of(1024) && n <= 65_536)
}

pub fn number(n: u64, user: Span) -> Literal {
    let mut literal = Literal::u64_unsuffixed(n);
    literal.set_span(at(user));
    literal
}

/// An error that underlines from one token to another.
pub fn error_between(first: Span, last: Span, message: impl std::fmt::Display) -> Error {
    let ends = [first, last].map(|span| TokenTree::from(proc_macro2::Ident::new("_", span)));
    Error::new_spanned(TokenStream::from_iter(ends), message)
}
