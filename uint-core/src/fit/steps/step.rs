//! An expression as data.

/// One step of an expression in postfix order.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// A constant.
    Small(i64),
    /// A constant in two's complement, and whether it is negative.
    Large(&'a [u64], bool),
    /// An operand's position, and that of the first operand that is spelled like it.
    Read(u16, u16),
    /// An operation on the values before it.
    Apply(Op),
}

/// An exact operation. The macro writes the others in terms of these.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "most are Rust's operators")]
pub enum Op {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    BitAnd,
    BitOr,
    BitXor,
    Shl,
    Shr,
    /// `>>>`, within the bits that its left side needs.
    UnsignedShr,
    Min,
    Max,
    Abs,
    Lt,
    Eq,
    /// Takes a condition, for a `Select`.
    If,
    /// Takes an `If` and two branches.
    Select,
}

impl Step<'_> {
    /// How many values the step takes.
    #[inline]
    pub(crate) const fn arity(&self) -> usize {
        match self {
            Self::Apply(Op::Abs | Op::If) => 1,
            Self::Apply(Op::Select) => 3,
            Self::Apply(_) => 2,
            _ => 0,
        }
    }
}

/// For each step, the first step of the part that it ends. The part before that one is its sibling.
pub(crate) const fn starts<const N: usize>(steps: &[Step<'_>]) -> [usize; N] {
    let mut starts = [0; N];
    each!(for i in 0..steps.len() {
        let mut start = i;
        each!(for _part in 0..steps[i].arity() {
            start = starts[start - 1];
        });
        starts[i] = start;
    });
    starts
}

/// The sign and width of a type.
#[derive(Clone, Copy)]
pub struct Format {
    /// Whether it has negative values.
    pub signed: bool,
    /// The width, with the sign bit.
    pub bits: u32,
}

impl Format {
    /// An operand that the compiler found to be the same variable as an earlier one.
    pub const REPEAT: Self = Self { signed: false, bits: 0 };

    #[inline]
    pub(crate) const fn limbs(self) -> usize {
        self.bits.div_ceil(64) as usize
    }
}

/// The operand whose value a `Step::Read(own, first)` takes.
#[inline]
pub(crate) const fn source(formats: &[Format], own: u16, first: u16) -> usize {
    (if formats[own as usize].bits == 0 { first } else { own }) as usize
}
