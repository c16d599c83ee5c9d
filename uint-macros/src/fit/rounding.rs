//! The mode of a formula, and the spellings that would silently mean something else under one.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

use super::program::{Rounding, Step, are_alike};
use crate::expr::tokens::{flatten, is, split_at_first};
use crate::mode::{Spelling, mention};

/// The mode in the tokens after the comma. One that is chosen at run time is left as its tokens.
pub fn parse(tokens: TokenStream) -> Result<std::result::Result<Rounding, TokenStream>> {
    let mut flat = flatten(tokens.clone());
    let tokens = match flat.pop_if(|token| is(token, ',')) {
        Some(_) => split_at_first(tokens, ',').0,
        None => tokens,
    };
    if let [TokenTree::Literal(_)] = &flat[..] {
        let message = "expected a rounding mode, such as `HalfEven`; write the point as `.`";
        return Err(Error::new_spanned(tokens, message));
    }
    Ok(match Spelling::of(&tokens) {
        Spelling::Bare(name) => Ok(Rounding::Named(name.clone(), mention(&name))),
        // The user's import of the type counts as used if the module has one. Otherwise ours serves.
        Spelling::Qualified(name) if flat.len() == 4 => {
            let ty = &flat[0];
            let mention = quote!({
                use __widint::RoundMode;
                {
                    use self::*;
                    let _: #ty;
                }
            });
            Ok(Rounding::Named(name, mention))
        }
        Spelling::Qualified(name) => {
            Ok(Rounding::Named(name, quote!(let _: __widint::RoundMode = #tokens;)))
        }
        Spelling::Path | Spelling::Other => Err(tokens),
    })
}

pub fn needs_mode(division: Span) -> Error {
    let message = "beside a literal with a point or an exponent, `/` and `>>` need a rounding mode; add \
                   one after a comma, as in `fit!(mv / 1e3, HalfEven)`, which divides exactly and \
                   rounds the result once";
    Error::new(division, message)
}

pub fn rounds_by_itself(name: &str, span: Span) -> Error {
    let message = format!(
        "with a mode nothing but the result is rounded, and `{name}` would round by itself; put it \
         in a nested `fit!(T; ..)` that has no mode"
    );
    Error::new(span, message)
}

/// Refuses a quotient times its own divisor.
pub fn check_product(quotient: &[Step], factor: &[Step], span: Span) -> Result<()> {
    let mut rest = quotient;
    while let [part @ .., Step::Apply(op @ ("Div" | "Shr"))] = rest {
        let (dividend, divisor) = part.split_at(last_value(part));
        let is_undone = match (*op, divisor) {
            ("Div", [Step::Small(1)]) | ("Shr", [Step::Small(0)]) => false,
            ("Div", _) => are_alike(divisor, factor),
            _ => are_alike(&power_of_two(divisor), factor),
        };
        if is_undone {
            let message = "with a mode division is exact, so this gives the dividend back; to round \
                           to a multiple, round the quotient in a nested `fit!`, as in \
                           `fit!(fit!(u32; cents / 5, HalfEven) * 5)`";
            return Err(Error::new(span, message));
        }
        rest = dividend;
    }
    Ok(())
}

/// The factor that `<< count` is.
pub fn power_of_two(count: &[Step]) -> Vec<Step> {
    match count {
        [Step::Small(count @ 0..63)] => vec![Step::Small(1 << count)],
        _ => [&[Step::Small(1)], count, &[Step::Apply("Shl")]].concat(),
    }
}

/// Where the last of the values that these steps give starts.
fn last_value(steps: &[Step]) -> usize {
    let (mut start, mut wanted) = (steps.len(), 1);
    while wanted > 0 {
        start -= 1;
        wanted = wanted - 1 + steps[start].arity();
    }
    start
}
