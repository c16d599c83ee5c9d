//! One struct or variant: its layout, held against its fields.

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::{Error, Fields, Generics, Member, Result};

use super::syntax::{Item, Written};
use crate::bitpack::fields::{self, Field};

pub struct Case {
    pub name: Ident,
    /// The word `layout`.
    pub span: Span,
    pub fields: Vec<Field>,
    /// How each field is placed.
    pub placements: Vec<Placement>,
    pub markers: Vec<Member>,
    /// From the highest.
    pub pieces: Vec<Piece>,
    /// Where the first fixed bits are written.
    pub first_fixed: Option<Span>,
}

#[derive(Clone, Copy)]
pub enum Piece {
    /// At most 64 bits.
    Fixed {
        len: u64,
        value: u64,
    },
    Ignored(u64),
    /// At most 64 bits that are ignored, but packed as `value`.
    Given {
        len: u64,
        value: u64,
    },
    Whole(usize),
    /// `low` counts from the field's lowest bit, whatever its `first_bit`.
    Slice {
        field: usize,
        low: u64,
        len: u64,
    },
}

#[derive(Clone, Copy)]
pub enum Placement {
    Whole,
    /// In slices of this many bits together, which is 0 for a field that the layout does not name.
    /// The span is that of the highest.
    Sliced(u64, Span),
}

/// Some bits of a field: the lowest, their number or `None` for all, and where they are written.
type Mention = (u64, Option<u64>, Span);

/// How a layout writes the field.
fn spelling(field: &Field) -> String {
    match field.member {
        Member::Named(_) => field.name.clone(),
        Member::Unnamed(_) => format!("_{}", field.name),
    }
}

impl Case {
    pub fn new(
        name: &Ident,
        fields: &Fields,
        written: &Written,
        generics: &Generics,
    ) -> Result<Self> {
        let (fields, markers) = fields::read(fields, generics)?;
        let mut case = Self {
            name: name.clone(),
            span: written.span,
            placements: Vec::new(),
            pieces: Vec::new(),
            first_fixed: None,
            fields,
            markers,
        };
        let mut mentions = vec![Vec::new(); case.fields.len()];
        for (item, span) in &written.items {
            match *item {
                Item::Fixed(ref bits) => {
                    case.first_fixed.get_or_insert(*span);
                    bits.iter().for_each(|bit| case.push_fixed(*bit));
                }
                Item::Ignored(len) => case.pieces.push(Piece::Ignored(len)),
                Item::Given(ref bits) => case.pieces.extend(bits.chunks(64).map(|bits| {
                    let value = bits.iter().fold(0, |high, &bit| high << 1 | u64::from(bit));
                    Piece::Given { len: bits.len() as u64, value }
                })),
                Item::Whole(ref name) => {
                    let field = case.find(name)?;
                    mentions[field].push((0, None, *span));
                    case.pieces.push(Piece::Whole(field));
                }
                Item::Slice { field: ref name, high, low } => {
                    let (field, len) = (case.find(name)?, high - low + 1);
                    let first = first_bit(&case.fields[field]);
                    let low = low.checked_sub(first).ok_or_else(|| {
                        let message =
                            format!("`{name}` has no bit {low}, since its `first_bit` is {first}");
                        Error::new(*span, message)
                    })?;
                    mentions[field].push((low, Some(len), *span));
                    case.pieces.push(Piece::Slice { field, low, len });
                }
            }
        }
        let placements =
            case.fields.iter().zip(mentions).map(|(field, all)| place(field, all, case.span));
        case.placements = placements.collect::<Result<_>>()?;
        Ok(case)
    }

    fn push_fixed(&mut self, bit: bool) {
        match self.pieces.last_mut() {
            Some(Piece::Fixed { len: len @ ..64, value }) => {
                (*len, *value) = (*len + 1, *value << 1 | u64::from(bit))
            }
            _ => self.pieces.push(Piece::Fixed { len: 1, value: bit.into() }),
        }
    }

    fn find(&self, name: &Ident) -> Result<usize> {
        let wanted = name.unraw().to_string();
        self.fields.iter().position(|field| spelling(field) == wanted).ok_or_else(|| {
            let names: Vec<_> =
                self.fields.iter().map(|field| format!("`{}`", spelling(field))).collect();
            let known = match names.is_empty() {
                true => "it has none".into(),
                false => format!("it has {}", names.join(", ")),
            };
            Error::new(
                name.span(),
                format!("`{}` has no field `{wanted}` to place; {known}", self.name),
            )
        })
    }

    /// The bits of all the slices of a field.
    pub fn sliced_bits(&self, field: usize) -> u64 {
        if let Placement::Sliced(bits, _) = self.placements[field] { bits } else { 0 }
    }

    pub fn fixed_bits(&self) -> u64 {
        self.pieces
            .iter()
            .map(|piece| if let Piece::Fixed { len, .. } = piece { *len } else { 0 })
            .sum()
    }
}

fn first_bit(field: &Field) -> u64 {
    field.first_bit.map_or(0, |(bit, _)| bit)
}

/// Checks that the mentions of a field neither overlap nor leave a gap. Whether they reach its top
/// depends on its type.
fn place(field: &Field, mut mentions: Vec<Mention>, layout: Span) -> Result<Placement> {
    let (name, first) = (spelling(field), first_bit(field));
    let bits = |low: u64, end: u64| match end - low {
        1 => format!("`{name}[{}]`", first + low),
        _ => format!("`{name}[{}:{}]`", first + end - 1, first + low),
    };
    for (index, &(low, len, span)) in mentions.iter().enumerate() {
        for &(other_low, other_len, _) in &mentions[..index] {
            let twice = match len
                .zip(other_len)
                .map(|(a, b)| (low.max(other_low), (low + a).min(other_low + b)))
            {
                None => format!("`{name}`"),
                Some((start, end)) if start < end => bits(start, end),
                Some(_) => continue,
            };
            return Err(Error::new(
                span,
                format!("{twice} is placed twice; each bit of a field has one place"),
            ));
        }
    }
    mentions.sort_by_key(|(low, ..)| *low);
    let (mut end, mut highest) = (0, layout);
    for (low, len, span) in mentions {
        let Some(len) = len else { return Ok(Placement::Whole) };
        if low > end {
            let remedy = match end {
                0 => format!(
                    "; if the word does not store the low bits, mark the field `#[bitpack(first_bit = {})]`",
                    first + low
                ),
                _ => "; place every bit of the field".into(),
            };
            return Err(Error::new(
                span,
                format!("the layout leaves out {}{remedy}", bits(end, low)),
            ));
        }
        (end, highest) = (low + len, span);
    }
    Ok(Placement::Sliced(end, highest))
}
