//! Constants whose literals are read once the compiler knows their type, as in `ranged!(_; [1, 2])`.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result};

use crate::expr::tokens::{flatten, is, lone_token, split_at_first};
use crate::library::{Library, at};
use crate::mode::{Spelling, mention};

/// The longest literal that an error shows whole.
const SHOWN: usize = 40;

pub struct Number {
    /// In decimal, with its sign, and without underscores.
    pub text: String,
    /// The same in the radix that it was written in.
    pub written: String,
    pub span: Span,
}

/// What tells one such macro from another.
pub struct Reader {
    /// Checks the spelling of a literal. The span is where to report a missing one.
    pub number: fn(TokenStream, Span) -> Result<Number>,
    /// The module of `__private` that has `literal`, `Format`, `Probed` and `Timing`.
    pub module: &'static str,
}

enum Values {
    Single(Number),
    List(Vec<Number>),
    Repeated(Number, TokenStream),
}

/// The mode, as an `Option`.
enum Rounding {
    /// An item can name it, so `cargo check` can round with it.
    Early(TokenStream),
    /// It may name `Self` or a generic parameter, as only a `const` block can.
    Late(TokenStream),
}

impl Reader {
    /// Expands what follows the type `ty` and its semicolon.
    pub fn expand(
        &self,
        library: &Library,
        ty: &TokenStream,
        (semicolon, rest): (Span, TokenStream),
    ) -> Result<TokenStream> {
        if ty.is_empty() {
            return Err(Error::new(semicolon, "expected a type, or `_`, before this"));
        }
        let (value, mode) = split_at_first(rest, ',');
        let values = match lone_token(&value) {
            Some(TokenTree::Group(list)) if list.delimiter() == Delimiter::Bracket => {
                self.array(list.stream(), list.span_close())?
            }
            _ => Values::Single((self.number)(value, semicolon)?),
        };
        let mode = match mode.map(|(_, mode)| split_at_first(mode, ',')) {
            Some((_, Some((_, extra)))) if !extra.is_empty() => {
                let message = "expected only a mode; put a list in brackets";
                return Err(Error::new_spanned(extra, message));
            }
            Some((mode, _)) if !mode.is_empty() => rounding(library, mode)?,
            _ => Rounding::Early(quote!(::core::option::Option::None)),
        };
        Ok(self.emit(library, ty, &values, &mode))
    }

    fn array(&self, input: TokenStream, end: Span) -> Result<Values> {
        if let (element, Some((semicolon, len))) = split_at_first(input.clone(), ';') {
            return Ok(Values::Repeated((self.number)(element, semicolon)?, len));
        }
        let tokens: Vec<TokenTree> = input.into_iter().collect();
        let elements = tokens.split_inclusive(|token| is(token, ',')).map(|item| {
            let (element, comma) = split_at_first(item.iter().cloned().collect(), ',');
            (self.number)(element, comma.map_or(end, |(comma, _)| comma))
        });
        elements.collect::<Result<_>>().map(Values::List)
    }

    fn module(&self, library: &Library, user: Span) -> TokenStream {
        let (private, module) = (library.private(user), Ident::new(self.module, at(user)));
        quote_spanned!(at(user)=> #private::#module)
    }

    /// The array of the numbers, each read as a `ty` in the `mode`.
    fn reads(
        &self,
        library: &Library,
        numbers: &[Number],
        ty: TokenStream,
        mode: &Ident,
    ) -> TokenStream {
        let reads = numbers.iter().map(|Number { text, written, span }| {
            let shown = match written.len() {
                ..=SHOWN => written.clone(),
                _ => format!("{}...", &written[..SHOWN - 3]),
            };
            let module = self.module(library, *span);
            quote_spanned!(at(*span)=> #module::literal::<#ty>(#text, #shown, #mode))
        });
        quote!([#(#reads),*])
    }

    fn emit(
        &self,
        library: &Library,
        ty: &TokenStream,
        values: &Values,
        mode: &Rounding,
    ) -> TokenStream {
        let call = Span::call_site();
        let (root, private, module) =
            (&library.0, library.private(call), self.module(library, call));
        let [all, name] =
            ["__widint_all", "__WIDINT_MODE"].map(|name| Ident::new(name, Span::mixed_site()));
        let (numbers, result) = match values {
            Values::Single(number) => (std::slice::from_ref(number), quote!(#all[0])),
            Values::List(numbers) => (&numbers[..], quote!(#all)),
            Values::Repeated(number, len) => {
                (std::slice::from_ref(number), quote!([#all[0]; #len]))
            }
        };
        let (len, mode_type) = (numbers.len(), quote!(::core::option::Option<#root::RoundMode>));
        let mode = match mode {
            Rounding::Early(mode) => mode,
            Rounding::Late(mode) => {
                let reads = self.reads(library, numbers, quote!(_), &name);
                return quote!(const {
                    let #name: #mode_type = #mode;
                    let #all: [#ty; #len] = #reads;
                    #result
                });
            }
        };
        let reads = self.reads(library, numbers, quote!(__WidintType), &name);
        // The constants belong to a type of the expansion's own, so that an error is on the user's line.
        quote!(const {
            const #name: #mode_type = #mode;
            struct __WidintLiterals<__WidintType>(__WidintType);
            #[allow(long_running_const_eval)]
            impl<__WidintType: #module::Format> __WidintLiterals<__WidintType> {
                const VALUES: [__WidintType; #len] = #reads;
                const CHECKED: #private::PhantomData<__WidintType> = {
                    let _ = Self::VALUES;
                    #private::PhantomData
                };
            }
            const fn __widint_values<
                __WidintType: #module::Probed<__WidintProbe>,
                __WidintProbe: #module::Timing,
            >(
                _: __WidintProbe,
            ) -> ([__WidintType; #len], #private::PhantomData<__WidintProbe::Now<__WidintType>>) {
                (__WidintLiterals::<__WidintType>::VALUES, #private::PhantomData)
            }
            let (#all, __WidintLiterals::<_>::CHECKED) = __widint_values::<#ty, _>(0);
            #result
        })
    }
}

fn rounding(library: &Library, mode: TokenStream) -> Result<Rounding> {
    if let [.., TokenTree::Literal(_)] = &flatten(mode.clone())[..] {
        let message = "expected a rounding mode, such as `HalfEven`; write the point as `.`, \
                       and put a list in brackets";
        return Err(Error::new_spanned(mode, message));
    }
    let (root, some) = (&library.0, quote!(::core::option::Option::Some));
    Ok(match Spelling::of(&mode) {
        Spelling::Bare(name) => {
            let mention = mention(&name);
            Rounding::Early(quote!({ #mention #some(#root::RoundMode::#name) }))
        }
        Spelling::Qualified(_) | Spelling::Path => Rounding::Early(quote!(#some(#mode))),
        Spelling::Other => Rounding::Late(quote!(#some(#mode))),
    })
}
