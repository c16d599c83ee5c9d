//! The rounding mode after a comma, in `fixed!` and `fit!`.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

use crate::expr::tokens::{flatten, is};

const MODES: [&str; 11] = [
    "Floor",
    "Ceil",
    "Trunc",
    "Expand",
    "Odd",
    "HalfFloor",
    "HalfCeil",
    "HalfTrunc",
    "HalfExpand",
    "HalfEven",
    "HalfOdd",
];

/// What a mode is spelled as.
pub enum Spelling {
    /// One of the eleven names. It means that mode whatever else is in scope.
    Bare(Ident),
    /// The same after `RoundMode::`.
    Qualified(Ident),
    /// Any other path that cannot depend on `Self` or a generic parameter.
    Path,
    Other,
}

impl Spelling {
    pub fn of(mode: &TokenStream) -> Self {
        let tokens = flatten(mode.clone());
        let words = tokens.iter().filter(|token| !is(token, ':')).map(|token| match token {
            TokenTree::Ident(word) => Some(word),
            _ => None,
        });
        let words: Vec<_> = words.collect::<Option<_>>().unwrap_or_default();
        let Some((&name, qualifiers)) = words.split_last() else { return Self::Other };
        let is_type = |word: &&Ident| word.to_string().starts_with(char::is_uppercase);
        let is_mode = MODES.iter().any(|mode| name == mode);
        match qualifiers {
            [] if is_mode => Self::Bare(name.clone()),
            [.., ty] if is_mode && *ty == "RoundMode" => Self::Qualified(name.clone()),
            _ if qualifiers.iter().any(is_type) => Self::Other,
            _ => Self::Path,
        }
    }
}

/// A statement that keeps an import of a bare name from seeming unused. As a pattern the name counts
/// as a use, and binds if there is no import. What it is matched against takes any type, since the
/// name may be the user's own.
pub fn mention(name: &Ident) -> TokenStream {
    let pattern = Ident::new(&name.to_string(), Span::call_site());
    quote!(if false {
        #[allow(unreachable_code)]
        match loop {} {
            #pattern => {}
            _ => {}
        }
    })
}
