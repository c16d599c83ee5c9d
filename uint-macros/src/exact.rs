//! `exact!`: an expression as calls that are exact and `const`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Result;

use crate::expr::{self, Expr, Kind, Mode, Prefix, masks};
use crate::library::{Library, at};

pub fn expand(library: &Library, input: TokenStream) -> Result<TokenStream> {
    value(library, &masks::correct(expr::parse(input, Mode::Value)?))
}

pub fn value(library: &Library, expr: &Expr) -> Result<TokenStream> {
    let (value, private) = (emit(library, expr)?, library.private(Span::call_site()));
    Ok(quote!({
        use #private::{OtherPair as _, OtherSingle as _};
        #value
    }))
}

fn emit(library: &Library, expr: &Expr) -> Result<TokenStream> {
    let span = at(expr.span());
    let private = library.private(expr.span());
    let method = |name: &str| Ident::new(&format!("exact_{}", name.to_lowercase()), span);
    // The operators that fixed point has too ask first whether they have terms.
    let sorted = quote_spanned!(span=> .exact_terms());
    Ok(match expr {
        Expr::Literal(literal) => literal.smallest_value(library),
        Expr::Operand(tokens, _) => quote_spanned!(span=> (#tokens)),
        Expr::Parenthesised(inner) => emit(library, inner)?,
        Expr::Prefix(prefix, _, inner) => {
            let method = method(match prefix {
                Prefix::Neg => "neg",
                Prefix::Not => "not",
                Prefix::Complement => "complement",
                Prefix::Positive => "positive",
            });
            let inner = emit(library, inner)?;
            let sorted = matches!(prefix, Prefix::Neg | Prefix::Positive).then_some(sorted);
            quote_spanned!(span=> #private::Single(#inner) #sorted.#method())
        }
        Expr::Binary(op, _, left, right) => {
            let a = emit(library, left)?;
            if let (Kind::ShiftLeft | Kind::ShiftRight, Some(count)) = (op.kind, right.as_literal())
            {
                let name = if op.kind == Kind::ShiftLeft { "shift_left" } else { "shift_right" };
                let (shift, count) = (Ident::new(name, span), count.shift_count(library)?);
                return Ok(quote_spanned!(span=> #private::#shift::<#count, _, _>(#a)));
            }
            let (b, method) = (emit(library, right)?, method(op.name));
            match op.kind {
                Kind::Plain if op.symbol == "&" && (is_flipped(left) || is_flipped(right)) => {
                    masked(library, [(left, a), (right, b)], span)
                }
                Kind::Logic if op.symbol == "&&" => quote_spanned!(span=> (#a && #b)),
                Kind::Logic => quote_spanned!(span=> (#a || #b)),
                Kind::Comparison => {
                    quote_spanned!(span=> #private::Pair(&#a, &#b) #sorted.#method())
                }
                Kind::Plain if matches!(op.symbol, "+" | "-" | "*") => {
                    quote_spanned!(span=> #private::Pair(#a, #b) #sorted.#method())
                }
                Kind::UnsignedShift => {
                    right.as_literal().map(|count| count.shift_count(library)).transpose()?;
                    quote_spanned!(span=> #private::unsigned_shr(#a, #b))
                }
                _ => quote_spanned!(span=> #private::Pair(#a, #b).#method()),
            }
        }
        _ => unreachable!("not parsed among values"),
    })
}

fn is_flipped(expr: &Expr) -> bool {
    matches!(expr.bare(), Expr::Prefix(Prefix::Not, ..))
}

/// `x & !y`, with a warning if `y` is too narrow to keep the high bits of `x`.
fn masked(library: &Library, sides: [(&Expr, TokenStream); 2], span: Span) -> TokenStream {
    let private = library.private(span);
    let [(left, a), (right, b)] = sides;
    let [x, y] = ["__left", "__right"].map(|name| Ident::new(name, span));
    let masks = [(left, &x, &y), (right, &y, &x)].into_iter().filter(|side| is_flipped(side.0));
    let checks = masks.map(|(flipped, mask, value)| {
        let private = library.private(flipped.span());
        quote_spanned!(at(flipped.span())=> #private::Pair(&#value, &#mask).exact_check_mask();)
    });
    // The closure is never called. It lets a `const fn` name a trait method and drop its result.
    quote_spanned! {span=>
        (match (#a, #b) {
            (#x, #y) => {
                let _ = || { #(#checks)* };
                #private::Pair(#x, #y).exact_bitand()
            }
        })
    }
}
