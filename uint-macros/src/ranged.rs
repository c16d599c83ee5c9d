//! `ranged!`: a type, a constant or an array of constants.

use proc_macro2::{Spacing, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Error, Result};

use crate::constants::{Number, Reader};
use crate::expr::tokens::{flatten, is, split_at_first};
use crate::expr::{self, Expr, Mode};
use crate::library::{Library, at};
use crate::literal::Literal;
use crate::{exact, scientific};

const FORMS: &str =
    "expected a range, as in `ranged!(1..=12)`, or a type and a value, as in `ranged!(Month; 12)`";

pub fn expand(library: &Library, input: TokenStream) -> Result<TokenStream> {
    let (ty, value) = split_at_first(input, ';');
    let range = Range::split(&ty);
    let Some(value) = value else {
        return Ok(match range {
            Some(range) => range.emit(library).unwrap_or_else(|error| library.error_type(error)),
            None if ty.is_empty() => library.error_type(Error::new(Span::call_site(), FORMS)),
            None => library.error_type(Error::new_spanned(ty, FORMS)),
        });
    };
    let ty = range.map_or(Ok(ty), |range| range.emit(library))?;
    Reader { number, module: "ranged" }.expand(library, &ty, value)
}

/// `low..high` or `low..=high`.
struct Range {
    low: TokenStream,
    high: TokenStream,
    is_inclusive: bool,
    dots: Span,
    whole: TokenStream,
}

impl Range {
    fn split(input: &TokenStream) -> Option<Self> {
        // Another macro may have passed the whole range as one fragment.
        let tokens = match &Vec::from_iter(input.clone())[..] {
            [TokenTree::Group(group)] if group.delimiter() == proc_macro2::Delimiter::None => {
                return Self::split(&group.stream());
            }
            tokens => tokens.to_vec(),
        };
        let is_joint =
            |token: &_| matches!(token, TokenTree::Punct(p) if p.spacing() == Spacing::Joint);
        let dots = tokens
            .windows(2)
            .position(|two| is(&two[0], '.') && is_joint(&two[0]) && is(&two[1], '.'))?;
        let is_inclusive = tokens.get(dots + 2).is_some_and(|token| is(token, '='));
        Some(Self {
            low: tokens[..dots].iter().cloned().collect(),
            high: tokens[dots + 2 + usize::from(is_inclusive)..].iter().cloned().collect(),
            is_inclusive,
            dots: tokens[dots].span(),
            whole: input.clone(),
        })
    }

    fn end(&self, tokens: &TokenStream) -> Result<Expr> {
        if tokens.is_empty() {
            return Err(Error::new_spanned(&self.whole, "a range needs both ends, as in `1..=12`"));
        }
        let end = expr::parse(tokens.clone(), Mode::Value)?;
        let Some(number) = scientific::read(&end)? else { return Ok(end) };
        if number.places.is_some() {
            let message = "the ends of a range are whole numbers; for fractions between them, name \
                           the type, as in `Ranged<Fixed<UInt<16>, 15>, 0, 1>`";
            return Err(Error::new_spanned(tokens, message));
        }
        Ok(Expr::Literal(number.digits))
    }

    fn emit(&self, library: &Library) -> Result<TokenStream> {
        let (low, high) = (self.end(&self.low)?, self.end(&self.high)?);
        match (low.as_literal(), high.as_literal()) {
            (Some(low), Some(high)) => self.of_literals(library, low, high),
            _ => self.of_constants(library, &low, &high),
        }
    }

    /// The plain type, which is how errors and editors then show it.
    fn of_literals(&self, library: &Library, low: &Literal, high: &Literal) -> Result<TokenStream> {
        let end = |literal: &Literal, less: u128| {
            let value = magnitude(literal).and_then(|size| match literal.is_negative() {
                true => 0i128.checked_sub_unsigned(size.checked_add(less)?),
                false => (-(less as i128)).checked_add_unsigned(size),
            });
            value.ok_or_else(|| literal.error("an end of a range must fit an `i128`".into()))
        };
        let (min, max) = (end(low, 0)?, end(high, (!self.is_inclusive).into())?);
        if min > max {
            let (high, dots) =
                (end(high, 0).unwrap_or(max), if self.is_inclusive { "..=" } else { ".." });
            let cure = if min == high {
                "write `..=` to include the end"
            } else {
                "put the lower end first"
            };
            let message = format!("the range {min}{dots}{high} is empty; {cure}");
            return Err(Error::new_spanned(&self.whole, message));
        }
        let length = |end: i128| 128 - (if end < 0 { !end } else { end }).leading_zeros();
        let bits = (length(min).max(length(max)) + u32::from(min < 0)).max(1);
        let integer = library.integer(min < 0, &library.count(bits.into(), self.dots), self.dots);
        let [min, max] = [min, max].map(proc_macro2::Literal::i128_unsuffixed);
        let root = library.root(self.dots);
        Ok(quote_spanned!(at(self.dots)=> #root::Ranged<#integer, { #min }, { #max }>))
    }

    /// Each parameter is a constant of its own, and only the width reports a bad range.
    fn of_constants(&self, library: &Library, low: &Expr, high: &Expr) -> Result<TokenStream> {
        let (span, private, is_inclusive) =
            (at(self.dots), library.private(self.dots), self.is_inclusive);
        let (low, high) =
            (exact::constant_comparison(library, low)?, exact::constant_comparison(library, high)?);
        let ends = quote_spanned!(span=> #private::ranged::Ends::of(#low, #high, #is_inclusive));
        Ok(quote_spanned! {span=>
            #private::ranged::Smallest<{ #ends.is_signed() }, { #ends.bits() }, { #ends.min }, { #ends.max }>
        })
    }
}

fn magnitude(literal: &Literal) -> Option<u128> {
    let limbs = literal.limbs();
    (limbs.len() <= 2)
        .then(|| limbs.iter().rev().fold(0, |high, &limb| high << 64 | u128::from(limb)))
}

fn number(input: TokenStream, end: Span) -> Result<Number> {
    let not_a_literal = || {
        let message = "expected a literal without a suffix; for a constant or any other value, use \
                       `fit!` or `new`";
        Error::new_spanned(&input, message)
    };
    let (sign, token) = match &flatten(input.clone())[..] {
        [] => return Err(Error::new(end, "expected a number here, as in `12`")),
        [TokenTree::Literal(token)] => ("", token.clone()),
        [sign, TokenTree::Literal(token)] if is(sign, '+') => ("", token.clone()),
        [sign, TokenTree::Literal(token)] if is(sign, '-') => ("-", token.clone()),
        _ => return Err(not_a_literal()),
    };
    let written = format!("{sign}{token}").replace('_', "");
    let (sign, digits) = written.split_at(written.starts_with('-').into());
    // Of all that a token can be, the floats' grammar takes just the decimals without a suffix.
    let text = if !digits.starts_with('-') && digits.parse::<f64>().is_ok() {
        written.clone()
    } else {
        let literal = Literal::read(&token)?.ok_or_else(not_a_literal)?;
        // Whatever is larger is as far out of every range.
        format!("{sign}{}", magnitude(&literal).unwrap_or(u128::MAX))
    };
    Ok(Number { text, written, span: token.span() })
}
