//! The procedural macros of widint. Depend on `widint`, which wraps and
//! documents them.
//!
//! Each macro parses, validates and emits. The function-like ones share the parser in `expr`, and
//! take the path of the library as their first token, from a `macro_rules!` wrapper's `$crate`.

#![forbid(unsafe_code)]

mod bitpack;
mod constants;
mod exact;
mod expr;
mod fit;
mod fixed;
mod formula;
mod integer;
mod library;
mod literal;
mod manual;
mod mode;
mod ranged;
mod scientific;
#[cfg(test)]
mod tests;
mod ty;

use library::Library;
use proc_macro::TokenStream;

type Expander = fn(&Library, proc_macro2::TokenStream) -> syn::Result<proc_macro2::TokenStream>;

fn run(input: TokenStream, expand: Expander) -> TokenStream {
    Library::split_off(input.into())
        .and_then(|(library, rest)| expand(&library, rest))
        .unwrap_or_else(syn::Error::into_compile_error)
        .into()
}

#[doc(hidden)]
#[proc_macro]
pub fn uint(input: TokenStream) -> TokenStream {
    run(input, |library, input| integer::expand(library, input, false))
}

#[doc(hidden)]
#[proc_macro]
pub fn int(input: TokenStream) -> TokenStream {
    run(input, |library, input| integer::expand(library, input, true))
}

#[doc(hidden)]
#[proc_macro]
pub fn exact(input: TokenStream) -> TokenStream {
    run(input, exact::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn fit(input: TokenStream) -> TokenStream {
    run(input, fit::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn at(input: TokenStream) -> TokenStream {
    run(input, fit::at::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn fixed(input: TokenStream) -> TokenStream {
    run(input, fixed::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn ranged(input: TokenStream) -> TokenStream {
    run(input, ranged::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn manual_page(input: TokenStream) -> TokenStream {
    manual::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn ty(input: TokenStream) -> TokenStream {
    run(input, |library, input| {
        Ok(ty::expand(library, input).unwrap_or_else(|error| library.error_type(error)))
    })
}

/// The macro needs the `macros` feature of `widint`, which is on by default.
#[proc_macro_derive(BitPack, attributes(bitpack))]
pub fn derive_bit_pack(input: TokenStream) -> TokenStream {
    bitpack::expand(input.into()).into()
}

/// The macro needs the `macros` feature of `widint`, which is on by default.
#[proc_macro_derive(FromBits, attributes(bitpack))]
pub fn derive_from_bits(input: TokenStream) -> TokenStream {
    bitpack::expand_from_bits(input.into()).into()
}
