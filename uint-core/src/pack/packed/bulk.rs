//! Whole runs, eight values at a time. Eight values of N bits are N bytes, so within a group every
//! offset is a constant. The lengths have been checked.

#[cfg(all(feature = "std", target_arch = "x86_64"))]
use super::avx2;
use super::single::{self, Packed, pieces, store};
use crate::pack::cursor::Reader;
use crate::pack::traits::BitPack;

/// Runs a statement for each value of a group. The optimiser does not always unroll a loop.
macro_rules! eight_times {
    ($i:ident => $body:expr) => {
        eight_times!($i => $body; 0 1 2 3 4 5 6 7)
    };
    ($i:ident => $body:expr; $($n:literal)*) => {{
        $(let $i = $n; $body;)*
    }};
}

/// Writes every one of the values, or fails. `V` is what stands for a `T` among them.
#[inline]
pub(super) fn unpack<T: BitPack, V, E, const MSB_FIRST: bool>(
    bytes: &[u8],
    values: &mut [V],
    convert: impl Fn(usize, Packed<T>) -> Result<V, E>,
) -> Result<(), E> {
    let (size, mut done) = (T::BITS as usize, 0);
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    if const { T::BITS <= avx2::WIDEST } && std::is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2, as just detected.
        done = unsafe { avx2::unpack::<T, V, E, MSB_FIRST>(bytes, values, &convert) }?;
    }
    if const { T::BITS <= 64 } {
        let mut rest = &bytes[done / 8 * size..];
        for group in values[done..].as_chunks_mut::<8>().0 {
            let Some(window) = rest.get(..size + 8) else { break };
            eight_times!(i => group[i] = convert(done + i, single::read::<T, MSB_FIRST>(window, i))?);
            (rest, done) = (&rest[size..], done + 8);
        }
    }
    for (index, value) in values.iter_mut().enumerate().skip(done) {
        *value = convert(index, single::read::<T, MSB_FIRST>(bytes, index))?;
    }
    Ok(())
}

/// Bits on their way to the bytes, which are written a word at a time.
struct Stream<'a, const MSB_FIRST: bool> {
    bytes: &'a mut [u8],
    written: usize,
    word: u64,
    /// The bits in `word`, which are fewer than 64.
    filled: u32,
}

impl<'a, const MSB_FIRST: bool> Stream<'a, MSB_FIRST> {
    #[inline(always)]
    fn new(bytes: &'a mut [u8]) -> Self {
        Self { bytes, written: 0, word: 0, filled: 0 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push<T: BitPack>(&mut self, value: &T) {
        let value = value.pack();
        for (skip, len) in pieces::<T>() {
            let (piece, room) =
                (Reader::<_, MSB_FIRST>::start(&value).peek(skip, len), 64 - self.filled);
            self.word |=
                if MSB_FIRST { piece << (64 - len) >> self.filled } else { piece << self.filled };
            if len >= room {
                self.flush();
                self.written += 8;
                self.word = if MSB_FIRST { piece << (64 - len) << room } else { piece >> room };
            }
            self.filled = (self.filled + len) % 64;
        }
    }

    #[inline(always)]
    fn flush(&mut self) {
        store::<MSB_FIRST>(&mut self.bytes[self.written..], self.word);
    }

    #[inline(always)]
    fn finish(mut self) {
        if self.filled > 0 {
            self.flush();
        }
    }
}

#[inline]
pub(super) fn pack<T: BitPack, const MSB_FIRST: bool>(mut values: &[T], mut bytes: &mut [u8]) {
    let size = T::BITS as usize;
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    if const { T::BITS <= avx2::WIDEST && T::BITS % 2 == 0 }
        && std::is_x86_feature_detected!("avx2")
    {
        // SAFETY: the processor has AVX2, as just detected.
        let done = unsafe { avx2::pack::<T, MSB_FIRST>(values, bytes) };
        (values, bytes) = (&values[done..], &mut bytes[done / 8 * size..]);
    }
    if const { T::BITS <= 64 } {
        // A group's last word may reach into the next group's bytes, which are written after it.
        while let Some((group, rest)) = values.split_first_chunk::<8>()
            && let Some(window) = bytes.get_mut(..size + 8)
        {
            let mut stream = Stream::<MSB_FIRST>::new(window);
            eight_times!(i => stream.push(&group[i]));
            stream.finish();
            (values, bytes) = (rest, &mut bytes[size..]);
        }
    }
    let mut stream = Stream::<MSB_FIRST>::new(bytes);
    values.iter().for_each(|value| stream.push(value));
    stream.finish();
}
