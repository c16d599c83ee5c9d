//! What the bounds tell the plan.

/// What it takes to hold the values of a step.
#[derive(Clone, Copy)]
pub struct Need {
    pub(crate) signed: bool,
    /// The bits, apart from a sign.
    pub(crate) length: u32,
}

impl Need {
    /// That of no value.
    pub const NONE: Self = Self { signed: false, length: 0 };

    #[inline]
    pub(crate) const fn bits(self) -> u32 {
        self.length + self.signed as u32
    }

    #[inline]
    pub(crate) const fn with(self, other: Self) -> Self {
        let length = if self.length < other.length { other.length } else { self.length };
        Self { signed: self.signed || other.signed, length }
    }
}
