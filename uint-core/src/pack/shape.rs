//! What a type is made of, as data. The derive's checks read it in `const`, and `diagram` and
//! `explain` at run time. Packing never does, so a program without those two contains none of it.

use core::fmt;

use crate::storage::integer::{Buffer, Integer};
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

/// A value's packed bits, by their numbers.
pub type Source<'a> = &'a dyn Fn(u32) -> bool;

/// A `BitPack` type.
pub struct Shape {
    /// The packed width.
    pub bits: u32,
    /// Its parts.
    pub kind: Kind,
    /// Whether the bits unpack.
    pub accepts: fn(Source<'_>) -> bool,
}

/// What a type is made of.
#[derive(Clone, Copy)]
pub enum Kind {
    /// A manual impl, and its name.
    Opaque(fn() -> &'static str),
    /// A value without parts.
    Scalar {
        /// Whether it is a plain number.
        is_number: bool,
        /// Which bits are a value.
        patterns: Patterns,
        /// Writes the value of some bits.
        show: fn(Source<'_>, &mut fmt::Formatter<'_>) -> fmt::Result,
    },
    /// The elements, and their number.
    Array(&'static Shape, usize),
    /// An array that keeps its own order.
    Wrapped(&'static Shape),
    /// A struct's name, its fields' names and types, and whether it is `msb_first`.
    Record(&'static str, &'static [(&'static str, &'static Shape)], bool),
    /// An enum's name, its variants and their codes modulo 2^128, and its `other` variant.
    Codes(&'static str, &'static [(&'static str, u128)], Option<Other>),
    /// A struct with a layout.
    Layout(&'static Layout),
    /// An enum's name and variants, the order in which they are tried, and its `other` variant.
    Variants(&'static str, &'static [Layout], &'static [usize], Option<usize>),
}

/// The bits that are a value of a scalar.
#[derive(Clone, Copy)]
pub enum Patterns {
    /// Any.
    All,
    /// Those between the bits of two ends, and whether the order is that of signed numbers.
    Between(&'static (u128, u128), bool),
    /// Those of a range of more than 128 bits.
    Some,
}

/// The name of the variant that takes the unlisted codes, and if it keeps them, whether as a
/// signed number.
pub type Other = (&'static str, Option<bool>);

/// A field of a layout.
pub struct Field {
    /// Its name, or its index in a tuple.
    pub name: &'static str,
    /// Its type.
    pub shape: &'static Shape,
    /// The number that a layout gives to its lowest bit.
    pub first_bit: u32,
}

/// A struct or a variant with a layout.
pub struct Layout {
    /// Its name.
    pub name: &'static str,
    /// Its fields, as declared.
    pub fields: &'static [Field],
    /// Its items, from the highest.
    pub pieces: &'static [Piece],
}

/// An item of a layout.
#[derive(Clone, Copy)]
pub enum Piece {
    /// Up to 64 bits, and their value.
    Fixed(u32, u64),
    /// This many bits that mean nothing.
    Ignored(u32),
    /// The field with this index.
    Whole(usize),
    /// A field's index, and the offset and the number of some of its packed bits.
    Slice(usize, u32, u32),
}

impl Shape {
    /// Stands for a generic field, of which only the width is known.
    pub const fn unknown(bits: u32) -> Self {
        Self { bits, kind: Kind::Opaque(|| "_"), accepts: |_| true }
    }
}

/// The bits as an integer.
pub(super) fn gather<W: Width>(bits: Source<'_>) -> Integer<Unsigned, W> {
    let mut limbs = Buffer::new();
    for bit in 0..W::BITS {
        limbs.get_mut()[(bit / 64) as usize] |= u64::from(bits(bit)) << (bit % 64);
    }
    Integer::from_buffer(&limbs)
}

impl Layout {
    /// The bits of one of its pieces.
    pub(crate) const fn len_of(&self, piece: Piece) -> u32 {
        match piece {
            Piece::Fixed(len, _) | Piece::Ignored(len) | Piece::Slice(_, _, len) => len,
            Piece::Whole(field) => self.fields[field].shape.bits,
        }
    }

    pub(crate) const fn bits(&self) -> u32 {
        let mut sum = 0;
        each!(for i in 0..self.pieces.len() {
            sum += self.len_of(self.pieces[i]);
        });
        sum
    }

    /// Where a field's bit lies in the word.
    pub(crate) const fn place(&self, field: usize, bit: u32) -> u32 {
        let mut offset = 0;
        each!(for i in (0..self.pieces.len()).rev() {
            match self.pieces[i] {
                Piece::Whole(index) if index == field => return offset + bit,
                Piece::Slice(index, low, len)
                    if index == field && low <= bit && bit < low + len =>
                {
                    return offset + bit - low;
                }
                piece => offset += self.len_of(piece),
            }
        });
        panic!("a layout places every bit of its fields")
    }
}
