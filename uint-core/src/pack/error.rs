//! The error of unpacking, with the path to the field.

use core::fmt;

/// How many steps of a path are kept. The error stays under 128 bytes, where clippy starts to
/// warn users about their `Result`s.
const DEPTH: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Step {
    Field(&'static &'static str),
    Index(usize),
}

/// Packed bits held a code that stands for no value. It names the field and the code.
///
/// ```
/// use widint::{BitPack, UInt, uint};
///
/// #[derive(BitPack, Debug)]
/// enum Light { Red, Amber, Green }
///
/// #[derive(BitPack, Debug)]
/// struct Crossing { seconds: UInt<4>, lights: [Light; 2] }
///
/// let error = Crossing::unpack(uint!(8; 0b11_00_0101)).unwrap_err();
/// assert_eq!(error.to_string(), "field `lights[1]` holds 3, which is not a valid `Light`");
/// assert_eq!((error.field(), error.value()), (Some("lights"), 3));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UnpackError {
    type_name: &'static str,
    value: [u8; 16],
    /// Innermost first.
    path: [Option<Step>; DEPTH],
    cut: bool,
}

impl UnpackError {
    /// The error for a code that is no value of the named type, for manual impls of `BitPack`.
    ///
    /// ```
    /// let error = widint::UnpackError::new("Digit", 12);
    /// assert_eq!(error.to_string(), "12 is not a valid `Digit`");
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(type_name: &'static str, value: u128) -> Self {
        Self { type_name, value: value.to_le_bytes(), path: [None; DEPTH], cut: false }
    }

    /// The name of the innermost struct field that held the code, or its index in a tuple struct.
    /// `Display` shows the whole path.
    ///
    /// ```
    /// assert_eq!(widint::UnpackError::new("Digit", 12).field(), None);
    /// ```
    #[must_use]
    pub const fn field(&self) -> Option<&'static str> {
        each!(i in 0..DEPTH => if let Some(Step::Field(name)) = self.path[i] {
            return Some(name);
        });
        None
    }

    /// The code: the field's bits, read as unsigned.
    ///
    /// ```
    /// assert_eq!(widint::UnpackError::new("Digit", 12).value(), 12);
    /// ```
    #[must_use]
    pub const fn value(&self) -> u128 {
        u128::from_le_bytes(self.value)
    }

    /// The name of the type that has no such value.
    ///
    /// ```
    /// assert_eq!(widint::UnpackError::new("Digit", 12).type_name(), "Digit");
    /// ```
    #[must_use]
    pub const fn type_name(&self) -> &'static str {
        self.type_name
    }

    #[inline]
    pub(crate) fn at_index(self, index: usize) -> Self {
        self.within(Step::Index(index))
    }

    #[cold]
    fn within(mut self, step: Step) -> Self {
        match self.path.iter_mut().find(|slot| slot.is_none()) {
            Some(slot) => *slot = Some(step),
            None => self.cut = true,
        }
        self
    }
}

/// Adds a field's name to the path of an error.
#[inline(always)]
pub fn in_field<T>(
    result: Result<T, UnpackError>,
    name: &'static &'static str,
) -> Result<T, UnpackError> {
    result.map_err(|error| error.within(Step::Field(name)))
}

impl fmt::Display for UnpackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (value, type_name) = (self.value(), self.type_name);
        if self.path[0].is_none() {
            return write!(f, "{value} is not a valid `{type_name}`");
        }
        f.write_str(if self.cut { "field `..." } else { "field `" })?;
        for (i, step) in self.path.iter().rev().flatten().enumerate() {
            match step {
                Step::Field(name) if i == 0 => f.write_str(name)?,
                Step::Field(name) => write!(f, ".{name}")?,
                Step::Index(index) => write!(f, "[{index}]")?,
            }
        }
        write!(f, "` holds {value}, which is not a valid `{type_name}`")
    }
}

impl fmt::Debug for UnpackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UnpackError({self})")
    }
}

impl core::error::Error for UnpackError {}
