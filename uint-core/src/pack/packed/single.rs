//! One value of a run, of any width, through a window of eight bytes.

use crate::pack::cursor::{Reader, Writer};
use crate::pack::traits::BitPack;
use crate::storage::integer::Integer;
use crate::typelevel::sign::Unsigned;

pub(super) type Packed<T> = Integer<Unsigned, <T as BitPack>::Width>;

/// The most bits that a window is sure to hold, wherever in its first byte they start.
const PIECE: u32 = 57;

/// A place in a run: a byte, and the bits of it that come first.
#[derive(Clone, Copy)]
struct Position(usize, u32);

impl Position {
    /// Eight values take a whole number of bytes, so this cannot overflow where the bytes exist.
    #[inline(always)]
    fn of<T: BitPack>(index: usize, skip: u32) -> Self {
        let bits = (index % 8) as u32 * T::BITS + skip;
        Self(index / 8 * T::BITS as usize + (bits / 8) as usize, bits % 8)
    }

    /// How far `len` bits here are from the bottom of the window.
    #[inline(always)]
    fn shift<const MSB_FIRST: bool>(self, len: u32) -> u32 {
        if MSB_FIRST { 64 - self.1 - len } else { self.1 }
    }
}

/// The first eight bytes as a number, with zeros past the end.
#[inline(always)]
fn load<const MSB_FIRST: bool>(bytes: &[u8]) -> u64 {
    let window = match bytes.first_chunk() {
        Some(window) => *window,
        None => padded(bytes),
    };
    if MSB_FIRST { u64::from_be_bytes(window) } else { u64::from_le_bytes(window) }
}

#[cold]
fn padded(bytes: &[u8]) -> [u8; 8] {
    core::array::from_fn(|i| bytes.get(i).copied().unwrap_or(0))
}

#[inline(always)]
pub(super) fn store<const MSB_FIRST: bool>(bytes: &mut [u8], word: u64) {
    let window = if MSB_FIRST { word.to_be_bytes() } else { word.to_le_bytes() };
    match bytes.first_chunk_mut() {
        Some(chunk) => *chunk = window,
        None => bytes.copy_from_slice(&window[..bytes.len()]),
    }
}

/// The start and the length of each piece of a value.
#[inline(always)]
pub(super) fn pieces<T: BitPack>() -> impl Iterator<Item = (u32, u32)> {
    (0..T::BITS.div_ceil(PIECE)).map(|i| (i * PIECE, PIECE.min(T::BITS - i * PIECE)))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn read<T: BitPack, const MSB_FIRST: bool>(bytes: &[u8], index: usize) -> Packed<T> {
    let mut value = Integer::ZERO;
    let mut writer = Writer::<_, MSB_FIRST>::start(&mut value);
    for (skip, len) in pieces::<T>() {
        let at = Position::of::<T>(index, skip);
        writer.fixed(len, load::<MSB_FIRST>(&bytes[at.0..]) >> at.shift::<MSB_FIRST>(len));
    }
    value
}

/// Leaves every other bit as it is.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn write<T: BitPack, const MSB_FIRST: bool>(
    bytes: &mut [u8],
    index: usize,
    value: Packed<T>,
) {
    let value = Reader::<_, MSB_FIRST>::start(&value);
    for (skip, len) in pieces::<T>() {
        let at = Position::of::<T>(index, skip);
        let (bytes, shift) = (&mut bytes[at.0..], at.shift::<MSB_FIRST>(len));
        let others = load::<MSB_FIRST>(bytes) & !(u64::MAX >> (64 - len) << shift);
        store::<MSB_FIRST>(bytes, others | value.peek(skip, len) << shift);
    }
}
