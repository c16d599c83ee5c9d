//! The description of the layouts, and the checks on it that need the fields' types.
//!
//! The checks are statements of one constant, so only the first to fail is reported. For a generic
//! field that constant has the width that the layout implies, and a bound holds the type argument to
//! it. A check that depends on a width that nothing implies waits until the type is instantiated.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Error, Generics, Result};

use super::case::{Case, Piece, Placement};
use super::read::Layouts;
use super::tree;
use crate::bitpack::access::local;
use crate::bitpack::fields::{Field, add_bound, bound_each, mentions, packable, sum};
use crate::bitpack::from_bits::check_fields;
use crate::bitpack::model::Declarations;
use crate::library::at;

/// Statements that read the variable `layouts`.
#[derive(Default)]
struct Checks {
    now: TokenStream,
    instantiated: TokenStream,
}

impl Checks {
    fn add(&mut self, is_settled: bool, check: TokenStream) {
        if is_settled { &mut self.now } else { &mut self.instantiated }.extend(check);
    }
}

impl Layouts<'_> {
    /// Whether the widths in a case are the same for all type arguments.
    fn is_settled(&self, case: usize) -> bool {
        let is_open = |field| {
            self.widths.of(case, field).is_generic && self.widths.of(case, field).bits.is_none()
        };
        self.item.generics.params.is_empty()
            || !(mentions(&self.width.tokens, &self.item.generics)
                || (0..self.cases[case].fields.len()).any(is_open))
    }

    /// The share of all words that the cases' fixed bits match, counting overlaps twice.
    fn share(&self, cases: &[usize]) -> f64 {
        cases.iter().map(|&case| 0.5f64.powi(self.cases[case].fixed_bits() as i32)).sum()
    }

    pub(super) fn bounds(&self) -> Result<Generics> {
        let (mut generics, library) =
            (packable(self.item, self.library, self.all_fields())?, self.library);
        let (root, width) = (&library.0, &self.width.tokens);
        if generics.params.is_empty() {
            return Ok(generics);
        }
        if let Some(other) = self.other {
            bound_each(&mut generics, &self.cases[other].fields, &quote!(#root::FromBits))?;
        }
        for (index, case) in self.cases.iter().enumerate() {
            let private = library.private(case.span);
            for (field, Field { ty, is_generic, .. }) in case.fields.iter().enumerate() {
                if let (true, Some(bits)) = (is_generic, self.room(index, field)) {
                    let room = library.count(bits, case.span);
                    let bound = quote_spanned!(at(case.span)=> #private::AsPlaced<#room>);
                    add_bound(&mut generics, quote!(<#ty as #root::BitPack>::Width), bound)?;
                }
            }
            if !self.is_settled(index) {
                let extent = self.widths.extent(index, &case.pieces);
                let unknown = extent.unknown.iter().map(|&ty| &self.widths.types[ty]).map(|ty| {
                    let (tokens, is_generic) = (&ty.tokens, ty.is_generic);
                    match is_generic {
                        true => quote!(<#tokens as #root::BitPack>::Width),
                        false => {
                            library.constant(&quote!(<#tokens as #root::BitPack>::BITS), case.span)
                        }
                    }
                });
                let total = sum(
                    library,
                    &unknown.chain([library.count(extent.known, case.span)]).collect::<Vec<_>>(),
                );
                add_bound(
                    &mut generics,
                    total,
                    quote_spanned!(at(case.span)=> #private::AsClaimed<#width>),
                )?;
            }
        }
        Ok(generics)
    }

    /// The bits that the layouts leave for a field, if they imply a number.
    fn room(&self, case: usize, field: usize) -> Option<u64> {
        match self.cases[case].placements[field] {
            Placement::Sliced(bits, _) => Some(bits),
            Placement::Whole => self.widths.of(case, field).bits,
        }
    }

    /// A `&[Layout]`. With `stand_ins` it names no generic parameter.
    fn describe(&self, stand_ins: bool) -> TokenStream {
        let (root, private) = (&self.library.0, self.private());
        let layouts = self.cases.iter().enumerate().map(|(index, case)| {
            let fields = case.fields.iter().enumerate().map(|(field, declared)| {
                let ty = &self.widths.of(index, field).tokens;
                let shape = if stand_ins && declared.is_generic {
                    let bits = self.room(index, field).unwrap_or(0) as u32;
                    quote!(&#private::Shape::unknown(#bits))
                } else {
                    quote!(<#ty as #root::BitPack>::__SHAPE)
                };
                let (name, first_bit) = (&declared.name, declared.first_bit.map_or(0, |(bit, _)| bit as u32));
                quote!(#private::Field { name: #name, shape: #shape, first_bit: #first_bit })
            });
            let pieces = case.pieces.iter().map(|piece| {
                let (kind, numbers) = match *piece {
                    Piece::Fixed { len, value } => ("Fixed", vec![len, value]),
                    Piece::Ignored(len) | Piece::Given { len, .. } => ("Ignored", vec![len]),
                    Piece::Whole(field) => ("Whole", vec![field as u64]),
                    Piece::Slice { field, low, len } => ("Slice", vec![field as u64, low, len]),
                };
                let (kind, numbers) = (format_ident!("{kind}"), numbers.into_iter().map(Literal::u64_unsuffixed));
                quote!(#private::Piece::#kind(#(#numbers),*))
            });
            let name = case.name.unraw().to_string();
            quote!(#private::Layout { name: #name, fields: &[#(#fields),*], pieces: &[#(#pieces),*] })
        });
        quote!(&[#(#layouts),*])
    }

    /// A call of one of the library's checks, which fails at `span`.
    fn call(&self, span: Span, function: TokenStream, arguments: TokenStream) -> TokenStream {
        let private = self.library.private(span);
        quote_spanned!(at(span)=> #private::#function(#arguments);)
    }

    fn check_widths(&self, checks: &mut Checks) {
        let (root, layouts, width) = (&self.library.0, local("layouts"), &self.width.tokens);
        for ty in self.widths.types.iter().filter(|ty| ty.is_named) {
            let (tokens, bits) = (&ty.tokens, ty.bits.unwrap_or(0) as u32);
            let arguments = quote!(#bits, <#tokens as #root::BitPack>::BITS);
            checks.add(true, self.call(tokens.span(), quote!(check_named_width), arguments));
        }
        for (index, case) in self.cases.iter().enumerate() {
            for (field, (declared, placement)) in
                case.fields.iter().zip(&case.placements).enumerate()
            {
                let described = || quote!(&#layouts[#index].fields[#field]);
                if let Some((_, span)) = declared.first_bit {
                    checks.add(
                        !declared.is_generic,
                        self.call(span, quote!(check_first_bit), described()),
                    );
                }
                if let Placement::Sliced(bits, span) = *placement {
                    let (described, bits) = (described(), bits as u32);
                    checks.add(
                        true,
                        self.call(span, quote!(check_placed), quote!(#described, #bits)),
                    );
                }
            }
        }
        for (index, case) in
            self.cases.iter().enumerate().filter(|(index, _)| self.is_settled(*index))
        {
            checks.add(
                true,
                self.call(case.span, quote!(check_layout::<#width>), quote!(&#layouts[#index])),
            );
        }
    }

    fn check_variants(&self, checks: &mut Checks) {
        let (layouts, width, order) = (local("layouts"), &self.width.tokens, self.order());
        let runs = tree::runs(&self.cases, &self.widths, self.width.known);
        let settled: Vec<_> = (0..self.cases.len()).map(|case| self.is_settled(case)).collect();
        for (place, &a) in order.iter().enumerate() {
            for &b in &order[..place] {
                if !tree::are_apart(&runs[a], &runs[b]) && !self.earlier[a].contains(&b) {
                    let (first, second) = (a.min(b), a.max(b));
                    let (span, arguments) = (
                        self.cases[second].name.span(),
                        quote!(&#layouts[#first], &#layouts[#second]),
                    );
                    checks.add(
                        settled[a] && settled[b],
                        self.call(span, quote!(check_apart::<#width>), arguments),
                    );
                }
            }
        }
        for (index, Case { name, .. }) in self.cases.iter().enumerate() {
            let rivals: Vec<_> = match self.other == Some(index) {
                true if self.catch_all().is_some() && self.share(&order) >= 1.0 => order.clone(),
                true => continue,
                false => self.earlier[index].iter().copied().collect(),
            };
            // A generic field might fail, so with the wrong widths a variant could not be said to lose.
            if !rivals.is_empty() && rivals.iter().chain([&index]).all(|&case| settled[case]) {
                let arguments = quote!(#layouts, #index, &[#((#rivals, false)),*]);
                checks.add(
                    true,
                    self.call(name.span(), quote!(check_can_win::<#width, _>), arguments),
                );
            }
        }
    }

    pub(super) fn declare(&self) -> Declarations {
        let (private, layouts, mut checks) = (self.private(), local("layouts"), Checks::default());
        self.check_widths(&mut checks);
        self.check_variants(&mut checks);
        checks
            .now
            .extend(self.other.map(|other| check_fields(self.library, &self.cases[other].fields)));
        let (Checks { now, instantiated }, described) = (checks, self.describe(true));
        let items = quote! {
            const __WIDINT_LAYOUTS: &[#private::Layout] = #described;
            const _: () = { let #layouts = __WIDINT_LAYOUTS; #now };
        };
        let kind = if self.is_enum {
            let (name, order) = (self.item.ident.unraw().to_string(), self.order());
            let other = self.other.map_or_else(|| quote!(None), |other| quote!(Some(#other)));
            quote!(#private::Kind::Variants(#name, #layouts, &[#(#order),*], #private::#other))
        } else {
            quote!(#private::Kind::Layout(&#layouts[0]))
        };
        let described = match self.all_fields().iter().any(|field| field.is_generic) {
            true => self.describe(false),
            false => quote!(__WIDINT_LAYOUTS),
        };
        let kind =
            quote!({ let #layouts: &'static [#private::Layout] = #described; #instantiated #kind });
        Declarations { width: self.width.tokens.clone(), kind, items }
    }

    /// What makes every word a value. The checks read the variable `shape`.
    pub(super) fn coverage(&self) -> Result<(Vec<&Field>, TokenStream)> {
        if let (false, Some(span)) = (self.is_enum, self.cases[0].first_fixed) {
            let message = format!(
                "a word without these fixed bits is no `{}`, so it cannot have `FromBits`; use \
                 `unpack`, or make them a field or `[_; N]`",
                self.item.ident
            );
            return Err(Error::new(span, message));
        }
        if self.other.is_some() {
            return Ok((Vec::new(), TokenStream::new()));
        }
        // A variant that is not passed over must never fail.
        let (later, order) = (self.later(), self.order());
        let last: Vec<_> = order.iter().copied().filter(|&case| later[case] == 0).collect();
        let fields = last.iter().flat_map(|&case| &self.cases[case].fields).collect();
        // Those variants do not overlap, so their shares add up, exactly if a float has the digits.
        let is_exact =
            last.iter().all(|&case| self.cases[case].fixed_bits() < f64::MANTISSA_DIGITS.into());
        if is_exact && self.share(&last) >= 1.0 {
            return Ok((fields, TokenStream::new()));
        }
        let (shape, width) = (local("shape"), &self.width.tokens);
        let never_fails = order.iter().map(|&case| later[case] == 0);
        let arguments = quote!(#shape, &[#((#order, #never_fails)),*]);
        Ok((
            fields,
            self.call(self.item.ident.span(), quote!(check_covered::<#width, _>), arguments),
        ))
    }
}
