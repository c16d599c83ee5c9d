//! From the user's tokens to an item whose types and expressions mean the same wherever the derive
//! copies them.

mod expressions;
mod fragments;
mod lints;
mod own_name;
mod tokens;

use expressions::Masker;
pub use expressions::calls_a_macro;
pub use own_name::spell_out_self;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{DeriveInput, Result};
pub use tokens::{expression_len, words};

pub struct Input {
    pub item: DeriveInput,
    /// The lints that the item allows, as attributes.
    allowed: TokenStream,
    is_masked: bool,
}

impl Input {
    pub fn parse(mut tokens: TokenStream) -> Result<Self> {
        // The compiler prints tokens much faster than a macro can walk them, so each walk is made
        // only if the text shows that it may find something.
        let text = tokens.to_string();
        let mut allowed = TokenStream::new();
        if ["allow", "expect", "deprecated"].iter().any(|word| text.contains(word)) {
            (tokens, allowed) = lints::carry_over(tokens);
        }
        if text.contains("Self")
            && let Some(name) = own_name::unless_generic(&tokens)
        {
            tokens = spell_out_self(tokens, &name);
        }
        // Without an operator, no fragment can lose its grouping.
        if !["+", "-", "*", "/", "%", "^", "&", "|", "!", ".", "<<", ">>", "as"]
            .iter()
            .any(|op| text.contains(op))
            && let Ok(item) = syn::parse2(tokens.clone())
        {
            return Ok(Self { item, allowed, is_masked: false });
        }
        let mut masker = Masker::default();
        let item = syn::parse2(masker.walk(tokens, 0))?;
        Ok(Self { item, allowed, is_masked: masker.has_masked })
    }

    /// The expansion, given what the derive has written for the item.
    pub fn enclose(&self, items: TokenStream) -> TokenStream {
        let items = if self.is_masked { expressions::unmask(items) } else { items };
        let allowed = &self.allowed;
        quote!(#allowed const _: () = { #items };)
    }
}
