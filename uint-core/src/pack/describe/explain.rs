//! The table of a value's fields.

use core::fmt::{self, Display};

use super::columns::{Numbering, length};
use super::segments::{Label, Word};
use crate::pack::shape::{Kind, Layout, Other, Piece, Shape, Source};
use crate::pack::traits::BitPack;

/// Lists a value's fields, highest first, each with its bit numbers, its bits and its value.
///
/// Bits are numbered as in [`diagram`](crate::diagram). Nested types and arrays are expanded, and
/// no type needs `Debug`. The table is made from the packed bits, so where variants overlap, it
/// shows the one that those bits would unpack as.
///
/// ```
/// use widint::{BitPack, Int, explain, int};
///
/// #[derive(BitPack)]
/// enum Mode { Off, Slow, Fast }
///
/// #[derive(BitPack)]
/// struct Control { mode: Mode, enable: bool, trim: Int<5> }
///
/// let control = Control { mode: Mode::Fast, enable: true, trim: int!(5; -2) };
/// assert_eq!(explain(&control).to_string(), "\
/// bits  field   packed  value
/// 7:3   trim    11110   -2
/// 2     enable  1       true
/// 1:0   mode    10      Fast");
/// ```
///
/// The text is for people, and may change between releases.
#[must_use]
pub fn explain<T: BitPack>(value: &T) -> impl Display + use<T> {
    let bits = value.pack();
    fmt::from_fn(move |f| table(T::__SHAPE, &|bit| bits.bit(bit), f))
}

/// The cells of a line: the bits' numbers, the field, the bits, and their meaning.
type Row<'a> = [&'a dyn Display; 4];
type Sink<'a> = &'a mut dyn FnMut(Row<'_>) -> fmt::Result;

#[inline]
fn table(shape: &'static Shape, bits: Source<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let whole =
        Part { path: &"", bits, len: shape.bits, above: Some(0), numbering: Numbering::of(shape) };
    let each_row = |sink: Sink<'_>| {
        sink([&"bits", &"field", &"packed", &"value"])?;
        whole.value(shape, false, sink)
    };
    let mut widths = [0; 4];
    each_row(&mut |row| {
        widths = core::array::from_fn(|i| widths[i].max(length(row[i])));
        Ok(())
    })?;
    let mut separator = "";
    each_row(&mut |row| {
        f.write_str(core::mem::replace(&mut separator, "\n"))?;
        // Padding is owed until there is text after it, so that no line ends in spaces.
        let mut owed = 0;
        for (cell, width) in row.into_iter().zip(widths) {
            let length = length(cell);
            if length > 0 {
                write!(f, "{:1$}{cell}", "", core::mem::take(&mut owed))?;
            }
            owed += width + 2 - length;
        }
        Ok(())
    })
}

/// Some bits of the value.
#[derive(Clone, Copy)]
struct Part<'a> {
    path: &'a dyn Display,
    bits: Source<'a>,
    len: u32,
    /// The bits of the whole value above these, if they lie together.
    above: Option<u32>,
    numbering: Numbering,
}

impl Part<'_> {
    /// Calls `visit` with the `len` bits below the highest `above`.
    #[inline]
    fn within(
        self,
        label: Label,
        above: u32,
        len: u32,
        visit: impl FnOnce(Part<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let offset = self.len - above - len;
        let dot =
            if length(self.path) == 0 || matches!(label, Label::Element(_)) { "" } else { "." };
        let path = fmt::from_fn(|f| write!(f, "{}{dot}{label}", self.path));
        let (bits, above) =
            (|bit| (self.bits)(offset + bit), self.above.map(|outer| outer + above));
        visit(Part { path: &path, bits: &bits, len, above, ..self })
    }

    /// The `len` bits from `offset`, as a number.
    #[inline]
    fn number(self, offset: u32, len: u32) -> u128 {
        (0..len).fold(0, |sum, bit| sum | u128::from((self.bits)(offset + bit)) << bit)
    }

    #[inline]
    fn row(self, meaning: &dyn Display, sink: Sink<'_>) -> fmt::Result {
        let numbers = fmt::from_fn(|f| {
            self.above.map_or(Ok(()), |above| self.numbering.range(above, self.len).fmt(f))
        });
        let packed = fmt::from_fn(|f| {
            let (prefix, digit) = if self.len <= 32 { ("", 1) } else { ("0x", 4) };
            f.write_str(prefix)?;
            let mut offsets = (0..self.len).step_by(digit as usize).rev();
            offsets.try_for_each(|offset| {
                write!(f, "{:x}", self.number(offset, digit.min(self.len - offset)))
            })
        });
        sink([&numbers, self.path, &packed, meaning])
    }

    /// `msb_first` is the order of an array.
    #[inline]
    fn value(self, shape: &'static Shape, msb_first: bool, sink: Sink<'_>) -> fmt::Result {
        match shape.kind {
            _ if shape.bits == 0 => Ok(()),
            Kind::Opaque(_) => self.row(&"", sink),
            Kind::Scalar { show, .. } => self.row(&fmt::from_fn(|f| show(self.bits, f)), sink),
            Kind::Codes(_, codes, other) => self.row(&self.code(codes, other), sink),
            Kind::Wrapped(array) => self.value(array, false, sink),
            Kind::Layout(layout) => self.layout(layout, sink),
            // A newtype adds nothing to the path.
            Kind::Record(_, &[("0", inner)], msb_first) => self.value(inner, msb_first, sink),
            Kind::Array(element, len) => (0..len).try_for_each(|i| {
                let label = Label::Element(if msb_first { i } else { len - 1 - i });
                self.within(label, i as u32 * element.bits, element.bits, |part| {
                    part.value(element, msb_first, sink)
                })
            }),
            Kind::Record(_, fields, msb_first) => (0..fields.len())
                .try_fold(0, |above, i| {
                    let (name, shape) = fields[if msb_first { i } else { fields.len() - 1 - i }];
                    self.within(Label::Name(name), above, shape.bits, |part| {
                        part.value(shape, msb_first, sink)
                    })?;
                    Ok(above + shape.bits)
                })
                .map(drop),
            Kind::Variants(_, variants, order, other) => {
                let found = order.iter().copied().find(|&index| self.unpacks_as(&variants[index]));
                let Some(variant) = found.or(other).map(|index| &variants[index]) else {
                    return self.row(&"(no variant)", sink);
                };
                self.within(Label::Name("(variant)"), 0, self.len, |part| {
                    sink([&"", part.path, &"", &variant.name])
                })?;
                self.layout(variant, sink)
            }
        }
    }

    #[inline]
    fn code(self, codes: &'static [(&'static str, u128)], other: Option<Other>) -> impl Display {
        let (code, spare) = (self.number(0, self.len), u128::BITS - self.len);
        let listed = codes.iter().find(|(_, listed)| listed << spare == code << spare);
        fmt::from_fn(move |f| match (listed, other) {
            (Some(&(name, _)), _) | (_, Some((name, None))) => f.write_str(name),
            (_, Some((name, Some(true)))) => {
                write!(f, "{name}({})", (code << spare) as i128 >> spare)
            }
            (_, Some((name, Some(false)))) => write!(f, "{name}({code})"),
            (None, None) => f.write_str("(no variant)"),
        })
    }

    #[inline]
    fn unpacks_as(self, layout: &'static Layout) -> bool {
        let fixed_match = Word::Variant(layout).segments().all(|segment| match segment.label {
            Label::Fixed(value) => {
                self.number(self.len - segment.above - segment.len, segment.len) == value.into()
            }
            _ => true,
        });
        let mut fields = layout.fields.iter().enumerate();
        fixed_match
            && fields
                .all(|(i, field)| (field.shape.accepts)(&|bit| (self.bits)(layout.place(i, bit))))
    }

    /// A line for each item, and then each sliced field in one piece.
    #[inline]
    fn layout(self, layout: &'static Layout, sink: Sink<'_>) -> fmt::Result {
        let mut above = 0;
        for &piece in layout.pieces {
            let len = layout.len_of(piece);
            self.within(Label::of(layout, piece), above, len, |part| match piece {
                Piece::Whole(field) => part.value(layout.fields[field].shape, true, sink),
                _ => part.row(&"", sink),
            })?;
            above += len;
        }
        for (index, field) in layout.fields.iter().enumerate() {
            if layout
                .pieces
                .iter()
                .any(|piece| matches!(piece, Piece::Slice(it, ..) if *it == index))
            {
                let (bits, len) = (|bit| (self.bits)(layout.place(index, bit)), field.shape.bits);
                let joined = Part { bits: &bits, len, above: None, ..self };
                joined.within(Label::Name(field.name), 0, len, |part| {
                    part.value(field.shape, true, sink)
                })?;
            }
        }
        Ok(())
    }
}
