//! What the macro can tell of the fields' widths, so that it knows where the fixed bits lie.
//!
//! Slices give the width of their field's type. So does a layout in which only one type is unknown,
//! and a name such as `u8` or `UInt<5>`. The checks in `const` confirm each of these.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;

use super::case::{Case, Piece, Placement};
use crate::bitpack::discriminants::PRIMITIVES;

/// A type, however many fields have it.
pub struct FieldType {
    /// As first written. Using these tokens for every field makes a wrong type one error.
    pub tokens: TokenStream,
    pub is_generic: bool,
    pub bits: Option<u64>,
    /// Whether the width was taken from the name.
    pub is_named: bool,
}

pub struct Widths {
    pub types: Vec<FieldType>,
    /// For each case, the index of each field's type.
    indices: Vec<Vec<usize>>,
}

/// A number of bits: these, and those of the types with these indices, which are sorted.
#[derive(Clone, Default)]
pub struct Extent {
    pub known: u64,
    pub unknown: Vec<usize>,
}

impl Widths {
    pub fn infer(cases: &[Case], total: Option<u64>) -> Self {
        let (mut types, mut by_text) = (Vec::new(), BTreeMap::new());
        let mut index_of = |tokens: &TokenStream, is_generic: bool| {
            *by_text.entry(spelling(tokens)).or_insert_with_key(|text| {
                let bits = named(text).filter(|_| !is_generic);
                types.push(FieldType {
                    tokens: tokens.clone(),
                    is_generic,
                    bits,
                    is_named: bits.is_some(),
                });
                types.len() - 1
            })
        };
        let indices = cases
            .iter()
            .map(|case| case.fields.iter().map(|f| index_of(&f.ty, f.is_generic)).collect());
        let mut widths = Self { indices: indices.collect(), types };

        for (case, indices) in cases.iter().zip(&widths.indices) {
            for (placement, &index) in case.placements.iter().zip(indices) {
                if let Placement::Sliced(bits, _) = placement {
                    widths.types[index].bits.get_or_insert(*bits);
                }
            }
        }
        while total.is_some_and(|total| widths.solve(cases, total)) {}
        widths
    }

    /// Returns whether it found a width.
    fn solve(&mut self, cases: &[Case], total: u64) -> bool {
        let mut found = false;
        for (index, case) in cases.iter().enumerate() {
            let Extent { known, unknown } = self.extent(index, &case.pieces);
            if let (Some(&only), Some(room)) = (unknown.first(), total.checked_sub(known))
                && unknown.last() == Some(&only)
                && room.is_multiple_of(unknown.len() as u64)
            {
                self.types[only].bits = Some(room / unknown.len() as u64);
                found = true;
            }
        }
        found
    }

    pub fn of(&self, case: usize, field: usize) -> &FieldType {
        &self.types[self.indices[case][field]]
    }

    /// The bits of some pieces of a case.
    pub fn extent(&self, case: usize, pieces: &[Piece]) -> Extent {
        let mut extent = Extent::default();
        for piece in pieces {
            match *piece {
                Piece::Fixed { len, .. }
                | Piece::Ignored(len)
                | Piece::Given { len, .. }
                | Piece::Slice { len, .. } => extent.known += len,
                Piece::Whole(field) => match self.of(case, field).bits {
                    Some(bits) => extent.known += bits,
                    None => extent.unknown.push(self.indices[case][field]),
                },
            }
        }
        extent.unknown.sort_unstable();
        extent
    }
}

/// The type's text, without spaces unless they may be in a literal.
fn spelling(tokens: &TokenStream) -> String {
    let text = tokens.to_string();
    if text.contains(['"', '\'']) { text } else { text.replace(' ', "") }
}

/// The width that a type's name gives away.
fn named(text: &str) -> Option<u64> {
    if text == "bool" {
        return Some(1);
    }
    if let Some((.., bits)) =
        PRIMITIVES.iter().find(|(name, ..)| *name == text && !name.ends_with("size"))
    {
        return Some((*bits).into());
    }
    let digits = text.strip_prefix('U').unwrap_or(text).strip_prefix("Int<")?.strip_suffix('>')?;
    digits.parse::<u16>().ok().map(u64::from)
}
