//! Writing and reading fields in order. Once inlined, every offset is a constant.

use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

/// The offset of a field of `V` bits that follows `used` bits, in a string of `W` bits.
#[inline(always)]
const fn offset<W: Width, V: Width, const MSB_FIRST: bool>(used: u32) -> u32 {
    assert!(used + V::BITS <= W::BITS, "a field lies past the packed width");
    if MSB_FIRST { W::BITS - used - V::BITS } else { used }
}

/// Packs fields.
pub struct Writer<W: Width, const MSB_FIRST: bool> {
    bits: Integer<Unsigned, W>,
    used: u32,
}

impl<W: Width, const MSB_FIRST: bool> Writer<W, MSB_FIRST> {
    /// No fields yet.
    #[inline(always)]
    pub const fn start() -> Self {
        Self { bits: Integer::ZERO, used: 0 }
    }

    /// Adds the next field.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn put<V: Width>(&mut self, field: Integer<Unsigned, V>) {
        self.bits = self.bits.raw_deposit(&field, offset::<W, V, MSB_FIRST>(self.used));
        self.used += V::BITS;
    }

    /// All the fields.
    #[inline(always)]
    pub const fn finish(self) -> Integer<Unsigned, W> {
        self.bits
    }
}

/// Unpacks fields.
pub struct Reader<W: Width, const MSB_FIRST: bool> {
    bits: Integer<Unsigned, W>,
    used: u32,
}

impl<W: Width, const MSB_FIRST: bool> Reader<W, MSB_FIRST> {
    /// Starts at the first field.
    #[inline(always)]
    pub const fn start(bits: Integer<Unsigned, W>) -> Self {
        Self { bits, used: 0 }
    }

    /// The next field.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn take<V: Width>(&mut self) -> Integer<Unsigned, V> {
        let field = self.bits.raw_shr(offset::<W, V, MSB_FIRST>(self.used));
        self.used += V::BITS;
        field.normalize()
    }
}
