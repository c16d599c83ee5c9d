//! Structs and enums with layouts.

mod bodies;
mod case;
mod checks;
mod read;
pub mod syntax;
#[cfg(test)]
mod tests;
mod tree;
mod widths;

use case::Piece;
use proc_macro2::TokenStream;
use read::Layouts;
pub use read::{of_enum, of_struct};
use syn::{Generics, Result};

use super::access::Access;
use super::fields::Field;
use super::model::{Declarations, Model, SMALL};

impl Model for Layouts<'_> {
    fn generics(&self) -> Result<Generics> {
        self.bounds()
    }

    fn fields(&self) -> Vec<&Field> {
        self.all_fields()
    }

    fn is_small(&self) -> bool {
        let is_data = |piece: &&Piece| !matches!(piece, Piece::Ignored(_));
        self.cases.iter().flat_map(|case| &case.pieces).filter(is_data).count() <= SMALL
    }

    fn declarations(&self) -> Declarations {
        self.declare()
    }

    fn pack(&self, access: &Access<'_>) -> TokenStream {
        self.encode(access)
    }

    fn unpack(&self, access: &Access<'_>) -> TokenStream {
        self.decode(access)
    }

    fn totality(&self) -> Result<(Vec<&Field>, TokenStream)> {
        self.coverage()
    }
}
