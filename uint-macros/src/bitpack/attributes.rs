//! `#[bitpack(..)]` and `#[repr(..)]`.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::meta::ParseNestedMeta;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Attribute, DeriveInput, Ident, LitStr, Meta, Path, Result, Token, bracketed, token};

use super::input::{expression_len, spell_out_self, words};
use super::layout::syntax::{self, Written};
use crate::formula::{self, Width};
use crate::library::Library;

/// The attributes of the struct or enum itself.
pub struct Options {
    pub library: Library,
    pub msb_first: Option<Span>,
    pub no_from: Option<Span>,
    pub is_const: bool,
    pub layout: Option<Written>,
    /// The tokens after `width =`.
    claim: Option<TokenStream>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            library: Library(quote!(::widint)),
            msb_first: None,
            no_from: None,
            is_const: false,
            layout: None,
            claim: None,
        }
    }
}

/// Calls `read` with each option and its name. Only `before` and `other` may be repeated.
fn each_option(
    attrs: &[Attribute],
    mut read: impl FnMut(&ParseNestedMeta, &str) -> Result<()>,
) -> Result<()> {
    let mut seen = Vec::new();
    let mut once = |meta: ParseNestedMeta| {
        let name = name_of(&meta);
        if seen.contains(&name) && !matches!(&*name, "before" | "other") {
            return Err(meta.error(format!("`{name}` is given twice; remove one")));
        }
        read(&meta, &name)?;
        seen.push(name);
        Ok(())
    };
    let mut ours = attrs.iter().filter(|attr| attr.path().is_ident("bitpack"));
    ours.try_for_each(|attr| attr.parse_nested_meta(&mut once))
}

fn name_of(meta: &ParseNestedMeta) -> String {
    meta.path.to_token_stream().to_string()
}

fn no_value(meta: &ParseNestedMeta) -> Result<Span> {
    if meta.input.is_empty() || meta.input.peek(Token![,]) {
        return Ok(meta.path.span());
    }
    Err(meta.error(format!("`{}` takes no value; write it alone", name_of(meta))))
}

/// The tokens up to the next option.
fn expression(input: ParseStream) -> Result<TokenStream> {
    let rest: Vec<_> = input.fork().parse::<TokenStream>()?.into_iter().collect();
    (0..expression_len(&rest)).map(|_| input.parse::<TokenTree>()).collect()
}

impl Options {
    pub fn read(&mut self, item: &DeriveInput) -> Result<()> {
        each_option(&item.attrs, |meta, name| {
            match name {
                "msb_first" => self.msb_first = Some(no_value(meta)?),
                "no_from" => self.no_from = Some(no_value(meta)?),
                "const" => self.is_const = no_value(meta).map(|_| true)?,
                "layout" => self.layout = Some(syntax::parse(meta)?),
                "width" => {
                    let usage = || meta.error("expected a number of bits, as in `width = 32`");
                    let tokens = expression(meta.value().map_err(|_| usage())?)?;
                    if tokens.is_empty() {
                        return Err(usage());
                    }
                    self.claim = Some(match item.generics.params.is_empty() {
                        true => spell_out_self(tokens, &item.ident),
                        false => tokens,
                    });
                }
                "crate" => {
                    let value = meta.value()?;
                    let path: Path = if value.peek(LitStr) {
                        value.parse::<LitStr>()?.parse()?
                    } else {
                        value.parse()?
                    };
                    self.library = Library(path.into_token_stream());
                }
                "other" | "before" => {
                    return Err(meta.error(format!("`{name}` belongs on a variant of an enum")));
                }
                "first_bit" => return Err(meta.error("`first_bit` belongs on a field")),
                _ => {
                    return Err(meta.error(format!(
                        "unknown `bitpack` attribute `{name}`; expected `width = N`, `msb_first`, \
                         `layout = [..]`, `const`, `no_from` or `crate = path`"
                    )));
                }
            }
            Ok(())
        })
    }

    /// The `width` claim, and where it stands.
    pub fn claim(&self) -> Result<Option<(Width, Span)>> {
        let Some(tokens) = &self.claim else { return Ok(None) };
        let span = tokens.span();
        Ok(Some((formula::parse(&self.library, tokens.clone())?, span)))
    }
}

/// The attributes of a variant.
#[derive(Default)]
pub struct VariantOptions {
    pub other: Option<Span>,
    pub layout: Option<Written>,
    pub before: Vec<Ident>,
}

impl VariantOptions {
    pub fn read(attrs: &[Attribute]) -> Result<Self> {
        let mut options = Self::default();
        each_option(attrs, |meta, name| {
            match name {
                "other" => options.other = Some(no_value(meta)?),
                "layout" => options.layout = Some(syntax::parse(meta)?),
                "before" => options.before.extend(variant_names(meta).map_err(|error| {
                    let usage =
                        "expected a variant's name, as in `before = Addi`, or several in brackets";
                    syn::Error::new(error.span(), usage)
                })?),
                _ => {
                    return Err(meta.error(format!(
                        "unknown attribute `{name}`; a variant takes `layout = [..]`, `before = Variant` or `other`"
                    )));
                }
            }
            Ok(())
        })?;
        Ok(options)
    }
}

fn variant_names(meta: &ParseNestedMeta) -> Result<Vec<Ident>> {
    let value = meta.value()?;
    if !value.peek(token::Bracket) {
        return Ok(vec![value.parse()?]);
    }
    let names;
    bracketed!(names in value);
    Ok(names
        .parse_terminated(<Ident as syn::parse::Parse>::parse, Token![,])?
        .into_iter()
        .collect())
}

/// A field's one attribute, and where it stands.
pub fn first_bit(attrs: &[Attribute]) -> Result<Option<(u64, Span)>> {
    let mut first = None;
    each_option(attrs, |meta, name| {
        if name != "first_bit" {
            return Err(meta.error(format!(
                "a field takes no `{name}`; its type gives its width, as in `UInt<5>`, and a \
                 `layout` on the struct or variant gives its place"
            )));
        }
        let usage = |_| meta.error("expected a bit's number, as in `first_bit = 1`");
        first = Some((meta.value().and_then(syntax::number).map_err(usage)?, meta.path.span()));
        Ok(())
    })?;
    Ok(first)
}

/// The words in the `repr` attributes, such as `packed` and `u8`.
pub fn reprs(attrs: &[Attribute]) -> impl Iterator<Item = Ident> {
    let lists = attrs.iter().filter_map(|attr| match &attr.meta {
        Meta::List(list) if list.path.is_ident("repr") => Some(list.tokens.clone()),
        _ => None,
    });
    words(lists.collect())
}

/// Whether the fields may be unaligned, and so must be copied before they are borrowed.
pub fn is_packed(item: &DeriveInput) -> bool {
    reprs(&item.attrs).any(|word| word == "packed")
}
