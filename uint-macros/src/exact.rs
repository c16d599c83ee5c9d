//! `exact!`: an expression as calls that are exact and `const`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Result;

use crate::expr::{self, Binary, Expr, Kind, Mode, Prefix, masks};
use crate::library::{Library, at};

pub fn expand(library: &Library, input: TokenStream) -> Result<TokenStream> {
    value(library, expr::parse(input, Mode::Value)?)
}

pub fn value(library: &Library, expr: Expr) -> Result<TokenStream> {
    let value = Emitter { library, in_condition: false }.emit(&masks::correct(expr))?;
    let private = library.private(Span::call_site());
    Ok(quote!({
        use #private::{OtherPair as _, OtherSingle as _};
        #value
    }))
}

/// A comparison in a `const { }` that is a condition of `fit!`. It takes all that Rust takes there:
/// floats and characters, and `<<` by a named constant.
pub fn constant_comparison(library: &Library, expr: &Expr) -> Result<TokenStream> {
    Emitter { library, in_condition: true }.emit(expr)
}

struct Emitter<'a> {
    library: &'a Library,
    in_condition: bool,
}

impl Emitter<'_> {
    fn emit(&self, expr: &Expr) -> Result<TokenStream> {
        let (span, private) = (at(expr.span()), self.library.private(expr.span()));
        Ok(match expr {
            Expr::Literal(literal) => literal.smallest_value(self.library),
            Expr::Operand(tokens, _) => quote_spanned!(span=> (#tokens)),
            Expr::Parenthesised(inner) => self.emit(inner)?,
            Expr::Prefix(prefix, _, inner) => {
                let name = match prefix {
                    Prefix::Neg => "neg",
                    Prefix::Not => "not",
                    Prefix::Mask | Prefix::Complement => "complement",
                    Prefix::Positive => "positive",
                };
                let (method, inner) = (method(name, span), self.emit(inner)?);
                let sorted = matches!(prefix, Prefix::Neg | Prefix::Positive).then(|| sorted(span));
                quote_spanned!(span=> #private::Single(#inner) #sorted.#method())
            }
            Expr::Binary(op, user, left, right) => self.binary(op, *user, left, right)?,
            _ => unreachable!("not parsed among values"),
        })
    }

    fn binary(&self, op: &Binary, user: Span, left: &Expr, right: &Expr) -> Result<TokenStream> {
        let (span, private) = (at(user), self.library.private(user));
        let a = self.emit(left)?;
        if let (Kind::ShiftLeft | Kind::ShiftRight, Some(count)) = (op.kind, right.as_literal()) {
            let name = if op.kind == Kind::ShiftLeft { "shift_left" } else { "shift_right" };
            let (shift, count) = (Ident::new(name, span), count.shift_count(self.library)?);
            return Ok(quote_spanned!(span=> #private::#shift::<#count, _, _>(#a)));
        }
        let (b, method, sorted) = (self.emit(right)?, method(op.name, span), sorted(span));
        Ok(match op.kind {
            Kind::Plain if op.is_bitwise() => self.bitwise(op, span, [(left, a), (right, b)]),
            Kind::Plain if matches!(op.symbol, "+" | "-" | "*") => {
                quote_spanned!(span=> #private::Pair(#a, #b) #sorted.#method())
            }
            Kind::Logic if op.symbol == "&&" => quote_spanned!(span=> (#a && #b)),
            Kind::Logic => quote_spanned!(span=> (#a || #b)),
            Kind::Comparison => {
                let borrow = (!self.in_condition).then(|| quote_spanned!(span=> &));
                quote_spanned!(span=> #private::Pair(#borrow #a, #borrow #b) #sorted.#method())
            }
            Kind::UnsignedShift => {
                right.as_literal().map(|count| count.shift_count(self.library)).transpose()?;
                quote_spanned!(span=> #private::unsigned_shr(#a, #b))
            }
            Kind::ShiftLeft if self.in_condition => {
                quote_spanned!(span=> #private::shift_by_constant(#a, #b))
            }
            _ => quote_spanned!(span=> #private::Pair(#a, #b).#method()),
        })
    }

    /// `&`, `|` or `^`, with a warning if a mask does not suit the type of the other side.
    fn bitwise(&self, op: &Binary, span: Span, sides: [(&Expr, TokenStream); 2]) -> TokenStream {
        let (private, method) = (self.library.private(span), method(op.name, span));
        let [(left, a), (right, b)] = sides;
        let [x, y] = ["__widint_left", "__widint_right"].map(|name| Ident::new(name, span));
        let checks = [(left, right, &x, &y), (right, left, &y, &x)].into_iter().filter_map(
            |(side, other, mask, value)| {
                let (check, user) = doubt(op, side, other).filter(|_| !self.in_condition)?;
                let (private, check) = (self.library.private(user), Ident::new(check, at(user)));
                Some(quote_spanned!(at(user)=> #private::Pair(&#value, &#mask).#check();))
            },
        );
        let checks: Vec<_> = checks.collect();
        if checks.is_empty() {
            return quote_spanned!(span=> #private::Pair(#a, #b).#method());
        }
        // The closure is never called. It lets a `const fn` name a trait method and drop its result.
        quote_spanned! {span=>
            (match (#a, #b) {
                (#x, #y) => {
                    let _ = || { #(#checks)* };
                    #private::Pair(#x, #y).#method()
                }
            })
        }
    }
}

fn method(name: &str, span: Span) -> Ident {
    Ident::new(&format!("exact_{}", name.to_lowercase()), span)
}

/// The operators that fixed point has too ask first whether they have terms.
fn sorted(span: Span) -> TokenStream {
    quote_spanned!(span=> .exact_terms())
}

/// The method that may warn about `side` as a mask for `other`, and the `!` to report it at.
fn doubt(op: &Binary, side: &Expr, other: &Expr) -> Option<(&'static str, Span)> {
    if op.symbol == "&" {
        let is_flipped = matches!(side.bare(), Expr::Prefix(Prefix::Not, ..));
        return is_flipped.then(|| ("exact_check_mask", side.span()));
    }
    let meets_operand = masks::is_sized_by_literals(side) && !masks::is_sized_by_literals(other);
    let flipped = masks::find(side, Prefix::Mask).filter(|_| meets_operand)?;
    Some(("exact_check_sign", flipped.span()))
}
