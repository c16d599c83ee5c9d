//! Measuring and padding text, and numbering the bits.

use core::fmt::{self, Display, Write};

use crate::pack::shape::{Kind, Shape};

/// How many characters the text has.
pub(super) fn length(text: impl Display) -> usize {
    struct Counter(usize);

    impl Write for Counter {
        #[inline]
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text.chars().count();
            Ok(())
        }
    }
    let mut counter = Counter(0);
    write!(counter, "{text}").map_or(0, |()| counter.0)
}

#[inline]
pub(super) fn repeat(f: &mut fmt::Formatter<'_>, character: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(character))
}

/// How the bits of a word are numbered.
#[derive(Clone, Copy)]
pub(super) struct Numbering {
    pub(super) bits: u32,
    /// From the highest, as in an RFC. Otherwise they count from the lowest, as in a register manual.
    pub(super) from_top: bool,
}

impl Numbering {
    #[inline]
    pub(super) fn of(shape: &Shape) -> Self {
        Self { bits: shape.bits, from_top: matches!(shape.kind, Kind::Record(.., true)) }
    }

    /// The number of the bit that has `above` bits above it.
    #[inline]
    pub(super) fn number(self, above: u32) -> u32 {
        if self.from_top { above } else { self.bits - 1 - above }
    }

    /// The numbers of `len` bits from that one, as `0-3` or `7:4`.
    #[inline]
    pub(super) fn range(self, above: u32, len: u32) -> impl Display {
        fmt::from_fn(move |f| match (self.number(above), self.number(above + len - 1)) {
            (only, _) if len == 1 => write!(f, "{only}"),
            (first, last) => write!(f, "{first}{}{last}", if self.from_top { '-' } else { ':' }),
        })
    }
}
