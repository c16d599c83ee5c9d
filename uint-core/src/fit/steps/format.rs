//! What the stages know of an operand's or a target's type.

/// A type, as data.
#[derive(Clone, Copy)]
pub struct Format {
    /// Whether it has negative values.
    pub signed: bool,
    /// The width of its raw integer, with the sign bit.
    pub bits: u32,
    /// 2 or 10 for fixed point, and 0 for an integer.
    pub radix: u8,
    /// The digits after the point.
    pub places: u32,
    /// What narrows the values of its raw integer.
    pub range: Range,
    /// For an operand, how it stands to the others.
    pub role: Role,
    /// For an operand that is [`Role::Confirmed`], the one whose value it takes.
    pub earlier: u16,
}

/// The values of a type.
#[derive(Clone, Copy)]
pub enum Range {
    /// All that its bits hold.
    Full,
    /// Those between two whole numbers, as in a `Ranged`.
    Between(i128, i128),
    /// The one with this raw integer.
    Only(i128),
}

/// Whether an operand has a value of its own.
#[derive(Clone, Copy)]
pub enum Role {
    /// It has.
    Own,
    /// It is the same variable as an earlier operand, and takes that one's value.
    Repeat,
    /// It was read before, and a call since may have changed it unseen, as through `Deref`.
    /// Its own value is used if the proof holds with that. Otherwise it becomes `Confirmed`.
    Doubtful,
    /// It takes the earlier operand's value, after a test at run time that it has the same.
    Confirmed,
    /// It is a side of a comparison of types that are not numbers, and holds the result of that.
    Outcome,
}

impl Format {
    /// A repeat that has no room of its own.
    pub const REPEAT: Self = Self { role: Role::Repeat, ..Self::integer(false, 0) };

    /// An integer type.
    #[inline]
    pub const fn integer(signed: bool, bits: u32) -> Self {
        Self { signed, bits, radix: 0, places: 0, range: Range::Full, role: Role::Own, earlier: 0 }
    }

    #[inline]
    pub(crate) const fn limbs(&self) -> usize {
        self.bits.div_ceil(64) as usize
    }
}

/// The operand whose value a `Step::Read(own, first)` takes.
#[inline]
pub(crate) const fn source(formats: &[Format], own: u16, first: u16) -> usize {
    match (formats[own as usize].role, formats[first as usize].role) {
        (Role::Own | Role::Doubtful | Role::Outcome, _) | (_, Role::Outcome) => own as usize,
        (_, Role::Confirmed) => formats[first as usize].earlier as usize,
        _ => first as usize,
    }
}
