//! A page of the manual as a doc string, so that one Markdown file serves a repository and rustdoc.

use std::path::Path;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, LitStr, Result};

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let name: LitStr = syn::parse2(input)?;
    let root = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let read = |file: &str| {
        let path = Path::new(&root).join("docs").join(file);
        std::fs::read_to_string(&path)
            .map_err(|error| Error::new(name.span(), format!("{}: {error}", path.display())))
    };
    let mut page = String::new();
    for line in read(&name.value())?.lines() {
        // Rustdoc copies no images, so a chart goes into the page itself.
        match line.strip_prefix("![").and_then(|rest| rest.split_once("](")) {
            Some((_, file)) => {
                page +=
                    &format!("<div>{}</div>", read(file.trim_end_matches(')'))?.replace('\n', " "))
            }
            None => page += &with_module_links(line),
        }
        page.push('\n');
    }
    Ok(quote!(#page))
}

/// Turns each link to another page into one to its module, which rustdoc then checks.
fn with_module_links(line: &str) -> String {
    let link = |(index, part): (usize, &str)| match part.split_once(".md") {
        Some((page, rest))
            if index > 0 && page.bytes().all(|c| c == b'-' || c.is_ascii_lowercase()) =>
        {
            format!("crate::manual::{}{rest}", page.replace('-', "_"))
        }
        _ => part.to_owned(),
    };
    line.split("](").enumerate().map(link).collect::<Vec<_>>().join("](")
}
