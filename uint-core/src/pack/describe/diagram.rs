//! The bit diagram of a type.

use core::fmt::{self, Display, Write};

use super::columns::{Numbering, length, repeat};
use super::segments::{Label, Segment, Word};
use crate::pack::shape::{Kind, Shape};
use crate::pack::traits::BitPack;

/// The most bits in a row.
const ROW: u32 = 32;
/// The most characters that a row's bits may share, if two for each are too few for the names.
const COLUMNS: u32 = 96;

/// Draws a diagram of a type's fields and their bits, as in an RFC.
///
/// The highest bit is on the left, with 32 to a row. It is numbered 0 for an `msb_first` struct;
/// for any other type the lowest bit is. An enum with layouts has a row for each variant. A name
/// that is too long for its box is replaced by a letter, with a key under the diagram.
///
/// ```
/// use widint::{BitPack, UInt, diagram};
///
/// #[derive(BitPack)]
/// #[bitpack(width = 8, layout = [0b10, on, [_; 2], gain])]
/// struct Control { on: bool, gain: UInt<3> }
///
/// assert_eq!(diagram::<Control>().to_string(), "  \
///   7  6  5  4  3  2  1  0
/// +--+--+--+--+--+--+--+--+
/// | 1  0|on| -  -|  gain  |
/// +--+--+--+--+--+--+--+--+");
/// ```
///
/// The text is for people, and may change between releases.
#[must_use]
pub fn diagram<T: BitPack>() -> impl Display {
    Diagram::new(T::__SHAPE)
}

struct Diagram {
    shape: &'static Shape,
    numbering: Numbering,
    /// The bits in a full row.
    row: u32,
    /// The characters for each bit, with the border on its left.
    pitch: u32,
    /// The bits that the first row is short of, so that rows end at multiples of 32.
    indent: u32,
}

/// The part of a segment that lies in one row.
#[derive(Clone, Copy)]
struct Cell {
    segment: Segment,
    above: u32,
    len: u32,
}

impl Diagram {
    #[inline]
    fn new(shape: &'static Shape) -> Self {
        let (numbering, row) = (Numbering::of(shape), shape.bits.clamp(1, ROW));
        let indent = if numbering.from_top { 0 } else { (row - shape.bits % row) % row };
        let mut diagram = Self { shape, numbering, row, pitch: 2, indent };
        // The narrowest boxes that hold every name, unless that is too wide.
        let fits =
            |diagram: &Self| diagram.words().all(|(word, _)| diagram.keyed(word).next().is_none());
        while !fits(&diagram) && (diagram.pitch + 1) * row <= COLUMNS {
            diagram.pitch += 1;
        }
        if !fits(&diagram) && row == ROW {
            diagram.pitch = 2;
        }
        diagram
    }

    /// The words to draw, each with its variant's name.
    #[inline]
    fn words(&self) -> impl Iterator<Item = (Word, Option<&'static str>)> {
        let (whole, variants) = match self.shape.kind {
            Kind::Variants(_, variants, ..) => (None, variants),
            _ => (Some((Word::Whole(self.shape), None)), &[][..]),
        };
        whole
            .into_iter()
            .chain(variants.iter().map(|layout| (Word::Variant(layout), Some(layout.name))))
    }

    #[inline]
    fn column(&self, above: u32) -> u32 {
        (above + self.indent) % self.row
    }

    /// The cells of a word. A field that fills several rows has only one of them drawn.
    #[inline]
    fn cells(&self, word: Word) -> impl Iterator<Item = Cell> + Clone {
        word.segments().flat_map(move |segment| {
            let end = segment.above + segment.len;
            let cell = move |above: u32| {
                let len = (self.row - self.column(above)).min(end - above);
                let is_field = !matches!(segment.label, Label::Fixed(_));
                let len = if is_field && len == self.row { (end - above) / len * len } else { len };
                Cell { segment, above, len }
            };
            let next = move |last: &Cell| {
                Some(last.above + last.len).filter(|above| *above < end).map(cell)
            };
            core::iter::successors(Some(cell(segment.above)), next)
        })
    }

    /// The characters between a cell's borders.
    #[inline]
    fn room(&self, cell: Cell) -> usize {
        (cell.len.min(self.row) * self.pitch - 1) as usize
    }

    #[inline]
    fn text(&self, cell: Cell) -> impl Display {
        let is_cut = cell.len > self.row;
        fmt::from_fn(move |f| match is_cut {
            true => write!(f, "{} ({} bits)", cell.segment.label, cell.segment.len),
            false => write!(f, "{}", cell.segment.label),
        })
    }

    #[inline]
    fn needs_key(&self, cell: Cell) -> bool {
        !matches!(cell.segment.label, Label::Fixed(_) | Label::Ignored)
            && length(self.text(cell)) > self.room(cell)
    }

    #[inline]
    fn keyed(&self, word: Word) -> impl Iterator<Item = Cell> {
        self.cells(word).filter(|cell| self.needs_key(*cell))
    }

    /// Two lines of digits, with the tens above the units.
    #[inline]
    fn ruler(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let numbering = Numbering { bits: self.row, ..self.numbering };
        let pitch = self.pitch as usize;
        let mut line = |digit: &dyn Fn(u32) -> Option<u32>| {
            let mut gap = pitch.div_ceil(2);
            for column in 0..self.row {
                if let Some(digit) = digit(numbering.number(column)) {
                    write!(f, "{:gap$}{digit}", "")?;
                    gap = pitch - 1;
                } else {
                    gap += pitch;
                }
            }
            f.write_char('\n')
        };
        if self.row > 10 {
            let is_shown = |number: u32| !numbering.from_top || number.is_multiple_of(10);
            line(&|number| {
                Some(number / 10)
                    .filter(|tens| is_shown(number) && (*tens > 0 || numbering.from_top))
            })?;
        }
        line(&|number| Some(number % 10))
    }

    /// The line over or under the bits of a row from `start` to `end`.
    #[inline]
    fn border(&self, f: &mut fmt::Formatter<'_>, start: u32, end: u32) -> fmt::Result {
        repeat(f, ' ', (start * self.pitch) as usize)?;
        (start..end).try_for_each(|_| write!(f, "+{:-<1$}", "", self.pitch as usize - 1))?;
        f.write_char('+')
    }

    #[inline]
    fn cell(
        &self,
        f: &mut fmt::Formatter<'_>,
        cell: Cell,
        keys: &mut impl Iterator<Item = char>,
    ) -> fmt::Result {
        let (pitch, room) = (self.pitch as usize, self.room(cell));
        if let Label::Fixed(_) | Label::Ignored = cell.segment.label {
            for i in 0..cell.len.min(self.row) {
                let digit = match cell.segment.label {
                    Label::Fixed(value) => {
                        let below = cell.segment.above + cell.segment.len - 1 - (cell.above + i);
                        if value >> below & 1 == 1 { '1' } else { '0' }
                    }
                    _ => '-',
                };
                let left = (pitch - 1) / 2;
                write!(f, "{:1$}{digit:2$}", "", left + usize::from(i > 0), pitch - 1 - left)?;
            }
            return Ok(());
        }
        let mut centred = |text: &dyn Display| {
            let spare = room - length(text);
            write!(
                f,
                "{:left$}{text}{:right$}",
                "",
                "",
                left = spare / 2,
                right = spare.div_ceil(2)
            )
        };
        if self.needs_key(cell) {
            centred(&keys.next().unwrap_or('?'))
        } else {
            centred(&self.text(cell))
        }
    }

    #[inline]
    fn word(&self, f: &mut fmt::Formatter<'_>, word: Word, name: Option<&str>) -> fmt::Result {
        let letters = || ('a'..='z').chain('A'..='Z').cycle();
        let (mut keys, mut row_start) = (letters(), 0);
        for cell in self.cells(word) {
            let (column, end) = (self.column(cell.above), cell.above + cell.len);
            let side = if cell.len > self.row { ':' } else { '|' };
            if cell.above == row_start {
                write!(f, "\n{:1$}{side}", "", (column * self.pitch) as usize)?;
            }
            self.cell(f, cell, &mut keys)?;
            f.write_char(side)?;
            if self.column(end) != 0 && end < self.shape.bits {
                continue;
            }
            if self.shape.bits > self.row {
                write!(f, " {}", self.numbering.range(row_start, end - row_start))?;
            }
            name.filter(|_| row_start == 0).map_or(Ok(()), |name| write!(f, " {name}"))?;
            if name.is_some() {
                // A variant has its letters explained beside it.
                let keyed = self.keyed(word).zip(letters());
                for (cell, key) in keyed.filter(|(cell, _)| (row_start..end).contains(&cell.above))
                {
                    write!(f, ", {key} = {}", cell.segment.label)?;
                }
            }
            f.write_char('\n')?;
            self.border(f, 0, self.column(end - 1) + 1)?;
            row_start = end;
        }
        if name.is_none() {
            for (cell, key) in self.keyed(word).zip(letters()) {
                let Segment { above, len, label } = cell.segment;
                write!(
                    f,
                    "\n{key} = {label} ({} {})",
                    if len == 1 { "bit" } else { "bits" },
                    self.numbering.range(above, len)
                )?;
            }
        }
        Ok(())
    }
}

impl Display for Diagram {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.ruler(f)?;
        self.border(f, self.indent, self.row)?;
        self.words().try_for_each(|(word, name)| self.word(f, word, name))
    }
}
