//! `fit!`: an exact expression, and the proof that its value fits a type. `at!` is one for an index.
//!
//! A macro sees no types, so it proves nothing. `translate` turns the expression into a `program`:
//! operands, the order to read them in, and a list of steps. `reads` and `emit` hand those to the
//! library, which bounds and evaluates them.

pub mod at;
mod constant_condition;
mod constants;
pub mod emit;
mod plain;
pub mod program;
mod reads;
mod rounding;
pub mod translate;
mod variables;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

use crate::expr::tokens::is;
use crate::library::Library;
use translate::Methods;

pub fn expand(library: &Library, input: TokenStream) -> Result<TokenStream> {
    let mut tokens: Vec<TokenTree> = input.into_iter().collect();
    let target = match tokens.iter().position(|token| is(token, ';')) {
        Some(at) if at == 0 || at == tokens.len() - 1 => {
            let message =
                "expected a type before `;` and a value after it, as in `fit!(u8; x / 2)`";
            return Err(Error::new(tokens[at].span(), message));
        }
        Some(at) => tokens.drain(..=at).take(at).collect(),
        None if let Some(comma) = comma_after_type(&tokens) => {
            return Err(Error::new(comma.span(), "expected `;` between the type and the value"));
        }
        None => quote!(_),
    };
    let program = translate::program(tokens.into_iter().collect(), Methods::OnArithmetic)?;
    let (value, root) = (reads::value(library, &program, &target)?, &library.0);
    Ok(quote!({
        use #root::__private::fit as __widint;
        #value
    }))
}

/// The comma of `fit!(u8, x / 2)`. That of `fit!(x, mode)` has a value before it, and no arithmetic after.
fn comma_after_type(tokens: &[TokenTree]) -> Option<&TokenTree> {
    let [TokenTree::Ident(first), comma, rest @ ..] = tokens else { return None };
    let first = first.to_string();
    let bits = first.strip_prefix(['u', 'i']);
    let is_primitive = matches!(bits, Some("8" | "16" | "32" | "64" | "128" | "size"));
    let calculates = rest.iter().any(|token| "+-/%".chars().any(|symbol| is(token, symbol)));
    (is(comma, ',') && (is_primitive || calculates)).then_some(comma)
}
