//! The fields of a struct or a variant, and their widths as types.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{
    DeriveInput, Error, Fields, GenericParam, Generics, Member, Result, Type, TypeParamBound,
    WherePredicate,
};

use super::attributes::{first_bit, is_packed};
use super::input::words;
use crate::library::Library;

pub struct Field {
    pub member: Member,
    /// As errors give it: without `r#`, and an index in a tuple.
    pub name: String,
    pub ty: TokenStream,
    /// The type, or that of the innermost elements if it is written as an array.
    pub element: TokenStream,
    pub is_array: bool,
    /// Whether the type names a generic parameter.
    pub is_generic: bool,
    pub first_bit: Option<(u64, Span)>,
}

impl Field {
    /// Where the field is declared.
    pub fn span(&self) -> Span {
        match &self.member {
            Member::Named(name) => name.span(),
            Member::Unnamed(_) => self.ty.span(),
        }
    }

    pub fn refuse_first_bit(&self) -> Result<()> {
        let message = "`first_bit` numbers the bits for a `layout`, and there is none here";
        self.first_bit.map_or(Ok(()), |(_, span)| Err(Error::new(span, message)))
    }
}

/// The fields to pack, and those that are written as `PhantomData`. These need no bound, so their
/// arguments may be private types.
pub fn read(fields: &Fields, generics: &Generics) -> Result<(Vec<Field>, Vec<Member>)> {
    let (mut packed, mut markers) = (Vec::new(), Vec::new());
    for (field, member) in fields.iter().zip(fields.members()) {
        let first_bit = first_bit(&field.attrs)?;
        if is_marker(&field.ty) && first_bit.is_none() {
            markers.push(member);
            continue;
        }
        let name = match &member {
            Member::Named(name) => name.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        };
        let ty = field.ty.to_token_stream();
        let inner = innermost(&field.ty);
        let is_array = inner.is_some();
        let element = inner.map_or_else(|| ty.clone(), Type::to_token_stream);
        let is_generic = mentions(&ty, generics);
        packed.push(Field { member, name, ty, element, is_array, is_generic, first_bit });
    }
    Ok((packed, markers))
}

/// Whether the type is written as `PhantomData<..>`.
fn is_marker(ty: &Type) -> bool {
    match ty {
        Type::Group(group) => is_marker(&group.elem),
        Type::Path(ty) => ty
            .path
            .segments
            .last()
            .is_some_and(|last| !last.arguments.is_empty() && last.ident == "PhantomData"),
        _ => false,
    }
}

fn innermost(ty: &Type) -> Option<&Type> {
    match ty {
        Type::Group(group) => innermost(&group.elem),
        Type::Array(array) => innermost(&array.elem).or(Some(&array.elem)),
        _ => None,
    }
}

/// Whether the tokens name a generic parameter. `Self` is left only in items that have some.
pub fn mentions(tokens: &TokenStream, generics: &Generics) -> bool {
    words(tokens.clone()).any(|word| {
        word == "Self"
            || generics.params.iter().any(|parameter| match parameter {
                GenericParam::Type(p) => p.ident == word,
                GenericParam::Const(p) => p.ident == word,
                GenericParam::Lifetime(p) => p.lifetime.ident == word,
            })
    })
}

/// Adds `ty: bound`. Neither is parsed, since the derive only prints them.
pub fn add_bound(generics: &mut Generics, ty: TokenStream, bound: TokenStream) -> Result<()> {
    let mut predicate = syn::parse2(quote!(T:))?;
    if let WherePredicate::Type(predicate) = &mut predicate {
        predicate.bounded_ty = Type::Verbatim(ty);
        predicate.bounds.push(TypeParamBound::Verbatim(bound));
    }
    generics.make_where_clause().predicates.push(predicate);
    Ok(())
}

/// Asks each generic field for a trait.
pub fn bound_each<'a>(
    generics: &mut Generics,
    fields: impl IntoIterator<Item = &'a Field>,
    bound: &TokenStream,
) -> Result<()> {
    let mut generic = fields.into_iter().filter(|field| field.is_generic);
    generic.try_for_each(|Field { ty, .. }| add_bound(generics, ty.clone(), bound.clone()))
}

/// The item's generics, with the bounds under which its generic fields can be packed.
pub fn packable<'a>(
    item: &DeriveInput,
    library: &Library,
    fields: impl IntoIterator<Item = &'a Field>,
) -> Result<Generics> {
    let (mut generics, root) = (item.generics.clone(), &library.0);
    let copy = is_packed(item).then(|| quote!(+ #root::__private::Copy));
    bound_each(&mut generics, fields, &quote!(#root::BitPack #copy))?;
    Ok(generics)
}

/// The sum of widths as a balanced tree, which stays far from the compiler's recursion limit.
pub fn sum(library: &Library, parts: &[TokenStream]) -> TokenStream {
    if let [only] = parts {
        return only.clone();
    }
    let (left, right) = parts.split_at(parts.len().div_ceil(2));
    let (root, left, right) = (&library.0, sum(library, left), sum(library, right));
    quote!(#root::width::Plus<#left, #right>)
}
