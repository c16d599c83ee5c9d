//! Text built in a `const fn`, so that compile-time errors can give numbers.

/// A short message. Text past its capacity is dropped.
#[derive(Clone, Copy)]
pub struct Message<const CAPACITY: usize = 320> {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl Message {
    /// Starts a message.
    pub const fn new(text: &str) -> Self {
        Self::EMPTY.text(text)
    }
}

impl<const CAPACITY: usize> Message<CAPACITY> {
    /// No text yet.
    pub const EMPTY: Self = Self { bytes: [0; CAPACITY], len: 0 };

    /// Appends text.
    pub const fn text(self, text: &str) -> Self {
        self.append(text.as_bytes())
    }

    const fn append(mut self, bytes: &[u8]) -> Self {
        if bytes.len() <= self.bytes.len() - self.len {
            each!(for i in 0..bytes.len() {
                self.bytes[self.len + i] = bytes[i];
            });
            self.len += bytes.len();
        }
        self
    }

    /// Appends a number in decimal.
    pub const fn number(self, n: u128) -> Self {
        let higher = if n >= 10 { self.number(n / 10) } else { self };
        higher.append(&[b'0' + (n % 10) as u8])
    }

    /// Appends a number of either sign in decimal.
    pub const fn signed(self, n: i128) -> Self {
        self.text(if n < 0 { "-" } else { "" }).number(n.unsigned_abs())
    }

    /// Appends `min..=max`.
    pub const fn ends(self, min: i128, max: i128) -> Self {
        self.signed(min).text("..=").signed(max)
    }

    /// Appends the name of an integer type.
    pub const fn type_name(self, signed: bool, bits: u32) -> Self {
        let listed = bits <= 2048 || (bits.is_multiple_of(1024) && bits <= 65_536);
        let (open, close) = match (listed, signed) {
            (true, false) => ("UInt<", ">"),
            (true, true) => ("Int<", ">"),
            (false, false) => ("uint!(", ")"),
            (false, true) => ("int!(", ")"),
        };
        self.text(open).number(bits as u128).text(close)
    }

    /// Appends the name of an integer type and, in brackets, its range.
    pub const fn type_and_range(self, signed: bool, bits: u32) -> Self {
        self.type_name(signed, bits).text(" ").range(signed, bits)
    }

    /// Appends the range of an integer type, in brackets.
    pub const fn range(self, signed: bool, bits: u32) -> Self {
        let out = self.text("(");
        let power = bits - signed as u32;
        let out = match (signed, bits <= 64) {
            (false, _) => out.text("0"),
            (true, true) => out.text("-").number(1 << power),
            (true, false) => out.text("-2^").number(power as u128),
        };
        if bits <= 64 {
            out.text("..=").number((1 << power) - 1).text(")")
        } else {
            out.text("..=2^").number(power as u128).text("-1)")
        }
    }

    /// Panics with the message, which in a `const` is a compile error at the caller.
    #[track_caller]
    pub const fn fail(&self) -> ! {
        panic!("{}", self.as_str())
    }

    /// The text so far.
    pub const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}
