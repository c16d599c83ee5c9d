//! `#[bitpack(..)]` and `#[repr(..)]`.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::meta::ParseNestedMeta;
use syn::spanned::Spanned;
use syn::{Attribute, Error, Ident, LitStr, Meta, Path, Result, Token};

use crate::formula::{self, Width};
use crate::library::Library;

/// The attributes of the struct or enum itself.
pub struct Options {
    pub library: Library,
    pub msb_first: Option<Span>,
    /// The tokens after `width =`.
    claim: Option<TokenStream>,
}

impl Default for Options {
    fn default() -> Self {
        Self { library: Library(quote!(::widint)), msb_first: None, claim: None }
    }
}

fn each_option(
    attrs: &[Attribute],
    mut read: impl FnMut(ParseNestedMeta) -> Result<()>,
) -> Result<()> {
    let mut ours = attrs.iter().filter(|attr| attr.path().is_ident("bitpack"));
    ours.try_for_each(|attr| attr.parse_nested_meta(&mut read))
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

impl Options {
    pub fn read(&mut self, attrs: &[Attribute]) -> Result<()> {
        let mut seen = Vec::new();
        each_option(attrs, |meta| {
            let name = name_of(&meta);
            if seen.contains(&name) {
                return Err(meta.error(format!("`{name}` is given twice; remove one")));
            }
            match &*name {
                "msb_first" => self.msb_first = Some(no_value(&meta)?),
                "width" => {
                    let usage = || meta.error("expected a number of bits, as in `width = 32`");
                    let (value, mut tokens) = (meta.value().map_err(|_| usage())?, Vec::new());
                    while !value.is_empty() && !value.peek(Token![,]) {
                        tokens.push(value.parse::<TokenTree>()?);
                    }
                    if tokens.is_empty() {
                        return Err(usage());
                    }
                    self.claim = Some(tokens.into_iter().collect());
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
                "other" => return Err(meta.error("`other` belongs on a variant of an enum")),
                _ => {
                    return Err(meta.error(format!(
                        "unknown `bitpack` attribute `{name}`; expected `msb_first`, `width = N` or \
                         `crate = path`"
                    )));
                }
            }
            seen.push(name);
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

/// Where a variant's `other` attribute stands, if it has one.
pub fn other_marker(attrs: &[Attribute]) -> Result<Option<Span>> {
    let mut marker = None;
    each_option(attrs, |meta| {
        if !meta.path.is_ident("other") {
            let name = name_of(&meta);
            return Err(
                meta.error(format!("unknown attribute `{name}`; a variant takes only `other`"))
            );
        }
        marker = Some(no_value(&meta)?);
        Ok(())
    })?;
    Ok(marker)
}

pub fn refuse_on_field(attrs: &[Attribute]) -> Result<()> {
    match attrs.iter().find(|attr| attr.path().is_ident("bitpack")) {
        None => Ok(()),
        Some(attr) => Err(Error::new_spanned(
            attr,
            "a field takes no `bitpack` attribute; its type gives its width, as in `UInt<5>`",
        )),
    }
}

/// The words in the `repr` attributes, such as `packed` and `u8`.
pub fn reprs(attrs: &[Attribute]) -> impl Iterator<Item = Ident> {
    let lists = attrs.iter().filter_map(|attr| match &attr.meta {
        Meta::List(list) if list.path.is_ident("repr") => Some(list.tokens.clone()),
        _ => None,
    });
    words(lists.collect())
}

/// Every identifier, at any depth.
pub fn words(tokens: TokenStream) -> impl Iterator<Item = Ident> {
    let mut pending: Vec<TokenTree> = tokens.into_iter().collect();
    std::iter::from_fn(move || {
        loop {
            match pending.pop()? {
                TokenTree::Ident(word) => return Some(word),
                TokenTree::Group(group) => pending.extend(group.stream()),
                _ => {}
            }
        }
    })
}
