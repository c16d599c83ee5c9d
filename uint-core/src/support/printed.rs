//! Short formatted text, on the stack.

use core::fmt::{self, Write};

/// Text of at most `N` bytes.
pub(crate) struct Printed<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Printed<N> {
    /// The text, or `None` if it is longer.
    pub(crate) fn new(text: fmt::Arguments<'_>) -> Option<Self> {
        let mut printed = Self { bytes: [0; N], len: 0 };
        printed.write_fmt(text).is_ok().then_some(printed)
    }

    pub(crate) fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..self.len]).expect("only whole strings are written")
    }
}

impl<const N: usize> Write for Printed<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.len + text.len();
        self.bytes.get_mut(self.len..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.len = end;
        Ok(())
    }
}
