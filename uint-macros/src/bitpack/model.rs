//! What the derives ask of each kind of item.

use proc_macro2::TokenStream;
use syn::{Generics, Result};

use super::access::Access;
use super::fields::Field;

/// An item whose attributes have passed every check that needs no types.
pub trait Model {
    /// The item's generics, with the bounds under which it packs.
    fn generics(&self) -> Result<Generics>;
    /// The fields that are packed through their traits.
    fn fields(&self) -> Vec<&Field>;
    /// Whether the code is short enough to be inlined always, as that of a register is.
    fn is_small(&self) -> bool;
    fn declarations(&self) -> Declarations;
    /// The body of `pack`.
    fn pack(&self, access: &Access<'_>) -> TokenStream;
    /// The body of `unpack`.
    fn unpack(&self, access: &Access<'_>) -> TokenStream;
    /// What `FromBits` asks: the fields that need the trait, and any further checks.
    fn totality(&self) -> Result<(Vec<&Field>, TokenStream)>;
}

/// The most fields or codes of a small item.
pub const SMALL: usize = 32;

pub struct Declarations {
    pub width: TokenStream,
    /// An expression for the `Kind`.
    pub kind: TokenStream,
    /// What stands beside the impl.
    pub items: TokenStream,
}
