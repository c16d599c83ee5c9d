//! Writing and reading fields in order. Once inlined, every offset is a constant.

use core::slice;

use crate::limbs::shift;
use crate::storage::integer::{Buffer, Integer, UInt};
use crate::storage::operand::lift;
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

/// The offset of `len` bits that follow `used` bits, in a string of `W` bits.
#[inline(always)]
pub(super) const fn offset<W: Width, const MSB_FIRST: bool>(used: u32, len: u32) -> u32 {
    assert!(len <= W::BITS && used <= W::BITS - len, "a field lies past the packed width");
    if MSB_FIRST { W::BITS - used - len } else { used }
}

/// From 1 to 64 bits, starting at `offset`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn window<W: Width>(bits: &Integer<Unsigned, W>, offset: u32, len: u32) -> u64 {
    let low: UInt<64> = bits.raw_shr(offset);
    low.storage() & u64::MAX >> (64 - len)
}

/// Bits to write fields into. A long `Integer::ZERO` would be copied from the program's own data.
#[inline(always)]
pub const fn blank<W: Width>() -> Integer<Unsigned, W> {
    if Integer::<Unsigned, W>::WIDE { Integer::from_buffer(&Buffer::new()) } else { Integer::ZERO }
}

/// Packs fields. It borrows the bits: beside limbs that it indexes, `used` would stay in memory.
pub struct Writer<'a, W: Width, const MSB_FIRST: bool> {
    pub(super) bits: &'a mut Integer<Unsigned, W>,
    pub(super) used: u32,
}

impl<'a, W: Width, const MSB_FIRST: bool> Writer<'a, W, MSB_FIRST> {
    /// Starts at the first field of bits that are all zero.
    #[inline(always)]
    pub const fn start(bits: &'a mut Integer<Unsigned, W>) -> Self {
        Self { bits, used: 0 }
    }

    /// The storage, to change in place: copying it for each field would take quadratic time.
    #[inline(always)]
    pub(super) const fn limbs(&mut self) -> &mut [u64] {
        assert!(Integer::<Unsigned, W>::WIDE);
        // SAFETY: above 128 bits the storage is `LIMBS` `u64`s, which may have any values.
        unsafe { slice::from_raw_parts_mut((&raw mut *self.bits).cast(), Buffer::<W>::LEN) }
    }

    /// Adds a field that has only its low `len` bits set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn deposit<V: Width>(&mut self, field: &Integer<Unsigned, V>, len: u32) {
        let offset = offset::<W, MSB_FIRST>(self.used, len);
        if Integer::<Unsigned, W>::WIDE {
            shift::deposit(self.limbs(), field.view().value(), len, offset);
        } else {
            *self.bits = self.bits.raw_deposit(field, offset);
        }
        self.used += len;
    }

    /// Adds the next field.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn put<V: Width>(&mut self, field: Integer<Unsigned, V>) {
        self.deposit(&field, V::BITS);
    }

    /// Adds from 1 to 64 fixed bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn fixed(&mut self, len: u32, value: u64) {
        self.deposit(&lift(value & u64::MAX.unbounded_shr(64u32.saturating_sub(len))), len);
    }

    /// Leaves bits zero.
    #[inline(always)]
    pub const fn skip(&mut self, len: u32) {
        self.used += len;
    }
}

impl<W: Width> Writer<'_, W, true> {
    /// Adds the `len` bits of `source` that follow its highest `used`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn copy<V: Width>(&mut self, source: &Integer<Unsigned, V>, used: u32, len: u32) {
        let source = Reader::<V, true>::start(source);
        let head = (len - 1) % 64 + 1;
        self.fixed(head, source.peek(used, head));
        if const { V::BITS > 64 && W::BITS > 64 } {
            each!(for i in 0..((len - head) / 64) as usize {
                self.fixed(64, source.peek(used + head + 64 * i as u32, 64));
            });
        }
    }
}

/// Unpacks fields.
pub struct Reader<'a, W: Width, const MSB_FIRST: bool> {
    pub(super) bits: &'a Integer<Unsigned, W>,
    pub(super) used: u32,
}

impl<'a, W: Width, const MSB_FIRST: bool> Reader<'a, W, MSB_FIRST> {
    /// Starts at the first field.
    #[inline(always)]
    pub const fn start(bits: &'a Integer<Unsigned, W>) -> Self {
        Self { bits, used: 0 }
    }

    /// Moves to the field that follows `used` bits.
    #[inline(always)]
    pub const fn at(&mut self, used: u32) -> &mut Self {
        self.used = used;
        self
    }

    /// From 1 to 64 bits that follow `used` bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn peek(&self, used: u32, len: u32) -> u64 {
        window(self.bits, offset::<W, MSB_FIRST>(used, len), len)
    }

    /// The next field.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn take<V: Width>(&mut self) -> Integer<Unsigned, V> {
        let field = self.bits.raw_shr(offset::<W, MSB_FIRST>(self.used, V::BITS));
        self.used += V::BITS;
        field.normalize()
    }
}
