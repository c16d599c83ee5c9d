//! A word as a row of labelled parts, from its highest bit.

use core::fmt::{self, Display};

use crate::pack::shape::{Field, Kind, Layout, Piece, Shape};

/// What one row of a diagram is drawn from.
#[derive(Clone, Copy)]
pub(super) enum Word {
    Whole(&'static Shape),
    Variant(&'static Layout),
}

#[derive(Clone, Copy)]
pub(super) enum Label {
    Name(&'static str),
    Element(usize),
    /// A field, and the offset and the number of some of its bits.
    Slice(&'static Field, u32, u32),
    Fixed(u64),
    Ignored,
}

#[derive(Clone, Copy)]
pub(super) struct Segment {
    /// The bits above it.
    pub(super) above: u32,
    pub(super) len: u32,
    pub(super) label: Label,
}

impl Label {
    #[inline]
    pub(super) fn of(layout: &'static Layout, piece: Piece) -> Self {
        match piece {
            Piece::Fixed(_, value) => Self::Fixed(value),
            Piece::Ignored(_) => Self::Ignored,
            Piece::Whole(field) => Self::Name(layout.fields[field].name),
            Piece::Slice(field, low, len) => Self::Slice(&layout.fields[field], low, len),
        }
    }
}

/// A field's name as a layout has it, so that a tuple's index does not look like a fixed bit.
#[inline]
fn spelled(name: &'static str) -> impl Display {
    let prefix = if name.starts_with(|first: char| first.is_ascii_digit()) { "_" } else { "" };
    fmt::from_fn(move |f| write!(f, "{prefix}{name}"))
}

impl Display for Label {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Name(name) => write!(f, "{}", spelled(name)),
            Self::Element(index) => write!(f, "[{index}]"),
            Self::Slice(field, low, len) => {
                let (name, low) = (spelled(field.name), field.first_bit + low);
                if len == 1 {
                    write!(f, "{name}[{low}]")
                } else {
                    write!(f, "{name}[{}:{low}]", low + len - 1)
                }
            }
            Self::Fixed(_) => f.write_str("(fixed)"),
            Self::Ignored => f.write_str("(ignored)"),
        }
    }
}

impl Word {
    /// The length and the label of the part with this index, if there are so many.
    #[inline]
    fn part(self, index: usize) -> Option<(u32, Label)> {
        let shape = match self {
            Self::Whole(shape) => shape,
            Self::Variant(layout) => {
                let piece = *layout.pieces.get(index)?;
                return Some((layout.len_of(piece), Label::of(layout, piece)));
            }
        };
        let whole = |name| (index == 0).then_some((shape.bits, Label::Name(name)));
        match shape.kind {
            Kind::Layout(layout) => Self::Variant(layout).part(index),
            Kind::Wrapped(array) => Self::Whole(array).part(index),
            Kind::Array(element, len) => {
                Some((element.bits, Label::Element(len.checked_sub(index + 1)?)))
            }
            Kind::Record(_, fields, msb_first) => {
                let mirrored = fields.len().checked_sub(index + 1)?;
                let (name, shape) = fields[if msb_first { index } else { mirrored }];
                Some((shape.bits, Label::Name(name)))
            }
            Kind::Codes(name, ..) | Kind::Variants(name, ..) => whole(name),
            Kind::Opaque(name) => whole(without_path(name())),
            Kind::Scalar { .. } => whole("value"),
        }
    }

    #[inline]
    pub(super) fn segments(self) -> impl Iterator<Item = Segment> + Clone {
        let parts = (0..).map_while(move |index| self.part(index)).filter(|(len, _)| *len > 0);
        parts.scan(0, |above, (len, label)| {
            *above += len;
            Some(Segment { above: *above - len, len, label })
        })
    }
}

/// A type's own name, without its module or its arguments.
#[inline]
fn without_path(name: &'static str) -> &'static str {
    let name = name.split_once('<').map_or(name, |(name, _)| name);
    name.rsplit_once("::").map_or(name, |(_, name)| name)
}
