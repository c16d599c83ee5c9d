//! `pack` and `unpack` for layouts. Both count bits from the top, as a layout is written.

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::case::{Case, Piece, Placement};
use super::read::Layouts;
use super::tree::{self, Candidate, Run, Step};
use super::widths::Extent;
use crate::bitpack::access::{Access, label, local};

/// A count of bits. Like a pattern it has a suffix, since inference is slow in a long function.
fn number(n: u64) -> Literal {
    Literal::u32_suffixed(n as u32)
}

fn pattern(bits: u64) -> Literal {
    Literal::u64_suffixed(bits)
}

impl Layouts<'_> {
    fn path(&self, Case { name, .. }: &Case) -> TokenStream {
        if self.is_enum { quote!(Self::#name) } else { quote!(Self) }
    }

    fn bits_in(&self, extent: &Extent) -> TokenStream {
        let (root, known) = (&self.library.0, number(extent.known));
        let types = extent.unknown.iter().map(|&index| &self.widths.types[index].tokens);
        quote!(#known #(+ <#types as #root::BitPack>::BITS)*)
    }

    /// Runs the checks that had to wait for the type arguments.
    fn instantiate(&self) -> Option<TokenStream> {
        let root = &self.library.0;
        let is_generic = !self.item.generics.params.is_empty();
        is_generic.then(|| quote!(const { <Self as #root::BitPack>::__SHAPE };))
    }

    pub(super) fn encode(&self, access: &Access<'_>) -> TokenStream {
        let puts = if self.is_enum {
            let arms = self.cases.iter().enumerate().map(|(index, case)| {
                let values: Vec<_> =
                    (0..case.fields.len()).map(|i| local(&format!("field{i}"))).collect();
                let puts = self.put_case(access, index, |field| {
                    quote::ToTokens::to_token_stream(&values[field])
                });
                let (path, members) =
                    (self.path(case), case.fields.iter().map(|field| &field.member));
                quote!(#path { #(#members: #values,)* .. } => { #puts })
            });
            quote!(match self { #(#arms)* })
        } else {
            self.put_case(access, 0, |field| access.borrow(self.item, &self.cases[0].fields[field]))
        };
        let (checks, bits) = (self.instantiate(), access.write(&self.width.tokens, true, &puts));
        quote!(#checks #bits)
    }

    fn put_case(
        &self,
        access: &Access<'_>,
        index: usize,
        value: impl Fn(usize) -> TokenStream,
    ) -> TokenStream {
        let case = &self.cases[index];
        let put = |field| access.put(&self.widths.of(index, field).tokens, &value(field));
        let part = |field| local(&format!("part{field}"));
        let mut puts = TokenStream::new();
        for (field, placement) in case.placements.iter().enumerate() {
            if let Placement::Sliced(bits @ 1.., _) = *placement {
                let width = self.library.count(bits, Span::call_site());
                let (part, bits) = (part(field), access.write(&width, true, &put(field)));
                puts.extend(quote!(let #part = #bits;));
            }
        }
        puts.extend(case.pieces.iter().map(|piece| match *piece {
            Piece::Ignored(len) | Piece::Fixed { len, value: 0 } => {
                let len = number(len);
                access.writer("skip", quote!(#len))
            }
            Piece::Fixed { len, value } | Piece::Given { len, value } => {
                let (len, value) = (number(len), pattern(value));
                access.writer("fixed", quote!(#len, #value))
            }
            Piece::Whole(field) => put(field),
            Piece::Slice { field, low, len } => {
                let (part, above) = (part(field), number(case.sliced_bits(field) - low - len));
                let len = number(len);
                access.writer("copy", quote!(&#part, #above, #len))
            }
        }));
        puts
    }

    pub(super) fn tree(&self) -> Vec<Step> {
        let mut runs = tree::runs(&self.cases, &self.widths, self.width.known);
        let candidate = |case: usize| Candidate { case, runs: std::mem::take(&mut runs[case]) };
        tree::build(self.order().into_iter().map(candidate).collect(), &self.earlier)
    }

    pub(super) fn decode(&self, access: &Access<'_>) -> TokenStream {
        let steps = self.tree();
        let can_miss = !matches!(steps.last(), Some(Step::Try(last)) if last.runs.is_empty());
        let decoder = Decoder {
            layouts: self,
            access,
            later: self.later(),
            can_miss: can_miss && self.other.is_none(),
        };
        let (checks, start, tree) = (self.instantiate(), access.read(true), decoder.whole(&steps));
        quote!(#checks #start #tree)
    }
}

struct Decoder<'a> {
    layouts: &'a Layouts<'a>,
    access: &'a Access<'a>,
    later: Vec<usize>,
    /// Whether a word can match no fixed bits. Code for that would otherwise be unreachable, which
    /// the compiler warns of even in a macro.
    can_miss: bool,
}

impl Decoder<'_> {
    fn whole(&self, steps: &[Step]) -> TokenStream {
        let Access { private, bits, .. } = self.access;
        if let Some(other) = self.layouts.other {
            let (steps, other) =
                (self.steps(steps, false), self.build(other, &|error| self.access.give_up(error)));
            return quote!(#steps #private::Ok(#other));
        }
        let steps = self.steps(steps, true);
        if !self.can_miss {
            return steps;
        }
        let (name, miss, missed) =
            (self.layouts.item.ident.unraw().to_string(), label("'__miss"), local("missed"));
        let mut error = quote!(#private::mismatch(#name, &#bits, #missed));
        // The error of a variant that was passed over says more than that no other matched.
        let passed = self.later.iter().any(|&count| count > 0).then(|| {
            let (passed, it) = (local("passed"), local("it"));
            error = quote!(match #passed { #private::Some(#it) => #it, #private::None => #error });
            quote!(let mut #passed = #private::None;)
        });
        quote!(#passed let #missed = #miss: { #steps }; #private::Err(#error))
    }

    /// With `is_last` there is nothing to try after these steps, so they end in an error.
    fn steps(&self, steps: &[Step], is_last: bool) -> TokenStream {
        let each = steps.iter().enumerate().map(|(index, step)| {
            let is_last = is_last && index + 1 == steps.len();
            match step {
                Step::Try(candidate) => self.attempt(candidate, is_last),
                Step::Switch(run, arms) => {
                    let (bits, miss) = (self.peek(run), is_last.then(|| self.miss(run)));
                    let values = arms.keys().map(|&value| pattern(value));
                    let arms = arms.values().map(|steps| self.steps(steps, is_last));
                    quote!(match #bits { #(#values => { #arms })* _ => { #miss } };)
                }
            }
        });
        each.collect()
    }

    fn peek(&self, run: &Run) -> TokenStream {
        let Access { private, cursor, .. } = self.access;
        let (above, len) = (self.layouts.bits_in(&run.above), number(run.len));
        quote!(#private::Reader::peek(&#cursor, #above, #len))
    }

    fn miss(&self, run: &Run) -> TokenStream {
        let (private, miss) = (&self.access.private, label("'__miss"));
        let (above, len, value) =
            (self.layouts.bits_in(&run.above), number(run.len), pattern(run.value));
        let expected = if self.layouts.is_enum { quote!(None) } else { quote!(Some(#value)) };
        quote!(break #miss (#above, #len, #private::#expected))
    }

    fn attempt(&self, Candidate { case, runs }: &Candidate, is_last: bool) -> TokenStream {
        let (private, next) = (&self.access.private, label("'__next"));
        let passes = self.layouts.other.is_some() || (!is_last && self.later[*case] > 0);
        let value = self.build(*case, &|error| match (passes, self.can_miss) {
            (false, _) => self.access.give_up(error),
            (true, false) => quote!(break #next),
            (true, true) => {
                let passed = local("passed");
                quote!({ #passed = #private::Some(#error); break #next })
            }
        });
        let differs = runs.iter().map(|run| {
            let (bits, value) = (self.peek(run), pattern(run.value));
            quote!(#bits != #value)
        });
        if is_last {
            let misses = runs.iter().map(|run| self.miss(run));
            quote!(#(if #differs { #misses })* return #private::Ok(#value);)
        } else {
            quote!(#next: { if false #(|| #differs)* { break #next } return #private::Ok(#value); };)
        }
    }

    /// The value of a case whose fixed bits have matched.
    fn build(&self, index: usize, fail: &dyn Fn(TokenStream) -> TokenStream) -> TokenStream {
        let (layouts, Access { private, bits, .. }) = (self.layouts, self.access);
        let case = &layouts.cases[index];
        let above = |place| layouts.bits_in(&layouts.widths.extent(index, &case.pieces[..place]));
        let prefix =
            if layouts.is_enum { format!("{}.", case.name.unraw()) } else { String::new() };
        let values = case.fields.iter().enumerate().map(|(field, declared)| {
            let (ty, name) =
                (&layouts.widths.of(index, field).tokens, format!("{prefix}{}", declared.name));
            let fail = |error| fail(quote!(#private::in_field(#error, &#name)));
            let mut slices = Vec::new();
            for (place, piece) in case.pieces.iter().enumerate() {
                match *piece {
                    Piece::Whole(it) if it == field => {
                        let above = above(place);
                        return self.access.take(ty, &self.access.reader_at(&above), fail);
                    }
                    Piece::Slice { field: it, low, len } if it == field => {
                        slices.push((low, number(len), above(place)))
                    }
                    _ => {}
                }
            }
            let value = self.access.take(ty, &self.access.reader_at(&quote!(0)), fail);
            if slices.is_empty() {
                return value;
            }
            slices.sort_by_key(|(low, ..)| *low);
            let copies = slices
                .iter()
                .rev()
                .map(|(_, len, above)| self.access.writer("copy", quote!(&#bits, #above, #len)));
            let width = layouts.library.count(case.sliced_bits(field), Span::call_site());
            let (joined, start) =
                (self.access.write(&width, true, &copies.collect()), self.access.read(true));
            quote!({ let #bits = #joined; #start #value })
        });
        let (path, markers) = (layouts.path(case), &case.markers);
        let members = case.fields.iter().map(|field| &field.member);
        quote!(#path { #(#members: #values,)* #(#markers: #private::PhantomData,)* })
    }
}
