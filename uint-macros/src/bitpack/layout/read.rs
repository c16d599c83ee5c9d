//! All the layouts of an item, and the order in which they are tried.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::case::Case;
use super::syntax::{Item, Written};
use super::widths::Widths;
use proc_macro2::{Span, TokenStream};
use quote::format_ident;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{DataEnum, DeriveInput, Error, Fields, Generics, Result, Variant};

use crate::bitpack::attributes::{Options, VariantOptions};
use crate::bitpack::enums::ONE_OTHER;
use crate::bitpack::fields::Field;
use crate::formula::Width;
use crate::library::Library;

pub struct Layouts<'a> {
    pub(super) item: &'a DeriveInput,
    pub(super) library: &'a Library,
    pub(super) is_enum: bool,
    pub(super) width: Width,
    /// The struct, or the variants.
    pub(super) cases: Vec<Case>,
    pub(super) widths: Widths,
    /// For each case, those that are tried before it, directly or not.
    pub(super) earlier: Vec<BTreeSet<usize>>,
    /// The variant that takes the words that no other does.
    pub(super) other: Option<usize>,
}

fn required_width(item: &DeriveInput, options: &Options) -> Result<Width> {
    if let Some(span) = options.msb_first {
        return Err(Error::new(
            span,
            "a layout always has its highest bit first; remove `msb_first`",
        ));
    }
    let message =
        "a layout needs a width to be checked against; add one, as in `#[bitpack(width = 32)]`";
    Ok(options.claim()?.ok_or_else(|| Error::new(item.ident.span(), message))?.0)
}

pub fn of_struct<'a>(
    item: &'a DeriveInput,
    fields: &Fields,
    written: &Written,
    options: &'a Options,
) -> Result<Layouts<'a>> {
    let width = required_width(item, options)?;
    let cases = vec![Case::new(&item.ident, fields, written, &item.generics)?];
    let (library, widths) = (&options.library, Widths::infer(&cases, width.known));
    let earlier = vec![BTreeSet::new()];
    Ok(Layouts { item, library, is_enum: false, width, cases, widths, earlier, other: None })
}

pub fn of_enum<'a>(
    item: &'a DeriveInput,
    data: &DataEnum,
    marks: &[VariantOptions],
    options: &'a Options,
) -> Result<Layouts<'a>> {
    let width = required_width(item, options)?;
    let (mut cases, mut other) = (Vec::new(), None);
    for (variant, marks) in data.variants.iter().zip(marks) {
        if let Some(span) = marks.other
            && other.replace(cases.len()).is_some()
        {
            return Err(Error::new(span, ONE_OTHER));
        }
        cases.push(of_variant(variant, marks, &item.generics)?);
    }
    let (library, widths) = (&options.library, Widths::infer(&cases, width.known));
    let earlier = vec![BTreeSet::new(); cases.len()];
    let mut layouts =
        Layouts { item, library, is_enum: true, width, cases, widths, earlier, other };
    for (first, marks) in marks.iter().enumerate() {
        marks.before.iter().try_for_each(|name| layouts.put_before(first, name))?;
    }
    Ok(layouts)
}

fn of_variant(variant: &Variant, marks: &VariantOptions, generics: &Generics) -> Result<Case> {
    let Variant { ident: name, fields, .. } = variant;
    if let Some((_, value)) = &variant.discriminant {
        let message = "the layout gives this variant's bits, so the discriminant would not be packed; remove it";
        return Err(Error::new(value.span(), message));
    }
    let case = match (&marks.layout, marks.other, fields.members().next()) {
        (Some(written), ..) => Case::new(name, fields, written, generics)?,
        (None, Some(_), Some(member)) if fields.len() == 1 => {
            let field = match member {
                syn::Member::Named(field) => field,
                syn::Member::Unnamed(_) => format_ident!("_0"),
            };
            let whole =
                Written { span: name.span(), items: vec![(Item::Whole(field), name.span())] };
            Case::new(name, fields, &whole, generics)?
        }
        (None, Some(_), _) => {
            let message = "the `other` variant needs one field that keeps the word, as in \
                           `Unknown(UInt<32>)`, or a layout to pack as";
            return Err(Error::new(name.span(), message));
        }
        (None, None, _) => {
            let message =
                format!("`{name}` needs a `#[bitpack(layout = [..])]`, as the other variants have");
            return Err(Error::new(name.span(), message));
        }
    };
    match (marks.other, case.first_fixed) {
        (Some(_), Some(span)) if !case.fields.is_empty() => {
            let message =
                "an `other` variant with fields takes any word, so it cannot have fixed bits";
            Err(Error::new(span, message))
        }
        _ => Ok(case),
    }
}

impl Layouts<'_> {
    /// The `other` variant, if it has no word of its own and so is never tried.
    pub(super) fn catch_all(&self) -> Option<usize> {
        self.other.filter(|&other| self.cases[other].first_fixed.is_none())
    }

    fn put_before(&mut self, first: usize, name: &syn::Ident) -> Result<()> {
        let refuse = |message: String| Err(Error::new(name.span(), message));
        let Some(second) = self.cases.iter().position(|case| case.name.unraw() == name.unraw())
        else {
            return refuse(format!("`{}` has no variant `{name}`", self.item.ident));
        };
        if self.catch_all() == Some(first) {
            return refuse("the `other` variant is tried last; remove `before`".into());
        } else if first == second {
            return refuse(format!(
                "`{name}` cannot be tried before itself; name the variant that it overlaps"
            ));
        } else if self.earlier[first].contains(&second) {
            let first = &self.cases[first].name;
            return refuse(format!(
                "`{name}` is already tried before `{first}`; remove one `before`"
            ));
        }
        let mut added = self.earlier[first].clone();
        added.insert(first);
        for (case, earlier) in self.earlier.iter_mut().enumerate() {
            if case == second || earlier.contains(&second) {
                earlier.extend(&added);
            }
        }
        Ok(())
    }

    /// For each case, how many are tried after it. A case with any is passed over if a field fails.
    pub(super) fn later(&self) -> Vec<usize> {
        let mut counts = vec![0; self.cases.len()];
        self.earlier.iter().flatten().for_each(|&case| counts[case] += 1);
        counts
    }

    /// The cases that are tried, in an order that respects `before`.
    pub(super) fn order(&self) -> Vec<usize> {
        let (later, catch_all) = (self.later(), self.catch_all());
        let mut order: Vec<_> =
            (0..self.cases.len()).filter(|&case| Some(case) != catch_all).collect();
        order.sort_by_key(|&case| Reverse(later[case]));
        order
    }

    pub(super) fn all_fields(&self) -> Vec<&Field> {
        self.cases.iter().flat_map(|case| &case.fields).collect()
    }

    pub(super) fn private(&self) -> TokenStream {
        self.library.private(Span::call_site())
    }
}
