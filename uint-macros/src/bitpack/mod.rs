//! `#[derive(BitPack)]` and `#[derive(FromBits)]`.
//!
//! Both read the item into a [`Model`], of which there are three kinds, and then write their impls
//! from it. A field's type appears only as `<Type as BitPack>`, so if it lacks the trait the
//! compiler's errors are identical, and it shows one.

mod access;
mod attributes;
mod discriminants;
mod enums;
mod fields;
mod from_bits;
mod implement;
mod input;
mod layout;
mod model;
mod structs;

use attributes::{Options, VariantOptions};
use input::Input;
use model::Model;
use proc_macro2::TokenStream;
use syn::{Data, DeriveInput, Error, Result};

type Writer = fn(&DeriveInput, &Options, Result<Box<dyn Model + '_>>) -> TokenStream;

pub fn expand(input: TokenStream) -> TokenStream {
    derive(input, implement::bit_pack)
}

pub fn expand_from_bits(input: TokenStream) -> TokenStream {
    derive(input, from_bits::implement)
}

fn derive(input: TokenStream, write: Writer) -> TokenStream {
    let input = match Input::parse(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let (item, mut options) = (&input.item, Options::default());
    let model = options.read(item).and_then(|()| read(item, &options));
    input.enclose(write(item, &options, model))
}

fn read<'a>(item: &'a DeriveInput, options: &'a Options) -> Result<Box<dyn Model + 'a>> {
    match &item.data {
        Data::Struct(data) => {
            if let Some(span) = options.no_from {
                return Err(Error::new(span, "a struct gets no `From` impls; remove `no_from`"));
            }
            Ok(match &options.layout {
                Some(written) => Box::new(layout::of_struct(item, &data.fields, written, options)?),
                None => Box::new(structs::validate(item, &data.fields, options)?),
            })
        }
        Data::Enum(data) => {
            if let Some(written) = &options.layout {
                let message =
                    "an enum takes a `layout` on each variant; move this one to a variant";
                return Err(Error::new(written.span, message));
            }
            let marks = data.variants.iter().map(|variant| VariantOptions::read(&variant.attrs));
            let marks = marks.collect::<Result<Vec<_>>>()?;
            Ok(match marks.iter().any(|marks| marks.layout.is_some()) {
                true => Box::new(layout::of_enum(item, data, &marks, options)?),
                false => Box::new(enums::validate(item, data, &marks, options)?),
            })
        }
        Data::Union(data) => Err(Error::new(
            data.union_token.span,
            "a union cannot derive `BitPack`, since nothing says which field it holds; use a \
             struct, or an enum for a choice of codes",
        )),
    }
}
