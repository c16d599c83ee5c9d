//! `fit!`: an exact expression, and the proof that its value fits a type.
//!
//! A macro sees no types, so it proves nothing. `translate` turns the expression into operands and
//! a list of steps, and `emit` hands both to the library, which bounds and evaluates them.

mod constant_condition;
mod emit;
mod plain;
pub mod translate;
mod truth;
mod variables;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

use crate::expr::tokens::is;
use crate::expr::{self, Mode};
use crate::library::Library;

pub fn expand(library: &Library, input: TokenStream) -> Result<TokenStream> {
    let mut tokens: Vec<TokenTree> = input.into_iter().collect();
    let target = match tokens.iter().position(|token| is(token, ';')) {
        Some(at) if at == 0 || at == tokens.len() - 1 => {
            let message =
                "expected a type before `;` and a value after it, as in `fit!(u8; x / 2)`";
            return Err(Error::new(tokens[at].span(), message));
        }
        Some(at) => tokens.drain(..=at).take(at).collect(),
        None if let Some(comma) = tokens.get(1).filter(|token| is(token, ',')) => {
            return Err(Error::new(comma.span(), "expected `;` between the type and the value"));
        }
        None => quote!(_),
    };
    let expr = expr::parse(tokens.into_iter().collect(), Mode::Fit)?;
    let value = emit::value(library, &translate::value(&expr)?, &target)?;
    let root = &library.0;
    Ok(quote!({
        use #root::__private::fit as __widint;
        #value
    }))
}
