//! An expression, taken apart: its operands, the order to read them in, and its steps.

use std::ops::Range;

use proc_macro2::{Ident, Span, TokenStream};

use crate::expr::{Binary, Expr};
use crate::literal::Literal;

pub struct Program {
    /// In the order of the source.
    pub operands: Vec<Operand>,
    pub reads: Vec<Node>,
    /// In postfix order, conditions included.
    pub steps: Vec<Step>,
    pub rounding: Option<Rounding>,
}

/// The mode after the comma.
#[derive(Clone)]
pub enum Rounding {
    /// One of the eleven, and the statements that count as a use of its import.
    Named(Ident, TokenStream),
    /// That which this operand gives.
    Chosen(usize),
}

/// The library's type of the same name, as the macro knows it.
#[derive(Clone)]
pub enum Step {
    Small(i64),
    /// The limbs of a literal in two's complement, and whether it is negative.
    Large(Vec<u64>, bool),
    /// The same for the digits of a literal, and how many of them are after the point.
    Fraction(Vec<u64>, bool, u32),
    Ones,
    /// The contents of a `const { K }`.
    Constant(Expr),
    Read {
        own: usize,
        first: usize,
    },
    ReadBits {
        own: usize,
        first: usize,
    },
    /// The name of an `Op`.
    Apply(&'static str),
    /// The contents of the `const { }` that is the mask.
    Within(Expr),
}

impl Step {
    /// How many values the step takes.
    pub fn arity(&self) -> usize {
        match self {
            Self::Apply("Abs" | "Isqrt" | "Ilog2" | "Not" | "If") | Self::Within(_) => 1,
            Self::Apply("Select") => 3,
            Self::Apply(_) => 2,
            _ => 0,
        }
    }
}

pub fn apply<const N: usize>(op: &'static str, parts: [Vec<Step>; N]) -> Vec<Step> {
    parts.into_iter().flatten().chain([Step::Apply(op)]).collect()
}

/// Whether two parts are spelled alike. The proof does not rely on this.
pub fn are_alike(a: &[Step], b: &[Step]) -> bool {
    a.len() == b.len()
        && a.iter().zip(b).all(|pair| match pair {
            (Step::Small(a), Step::Small(b)) => a == b,
            (Step::Large(a, x), Step::Large(b, y)) => (a, x) == (b, y),
            (Step::Fraction(a, x, p), Step::Fraction(b, y, q)) => (a, x, p) == (b, y, q),
            (Step::Small(a), Step::Fraction(b, _, 0))
            | (Step::Fraction(b, _, 0), Step::Small(a)) => b[..] == [*a as u64],
            (Step::Ones, Step::Ones) | (Step::Within(_), Step::Within(_)) => true,
            (Step::Constant(a), Step::Constant(b)) => {
                a.as_written().to_string() == b.as_written().to_string()
            }
            (Step::Read { first: a, .. }, Step::Read { first: b, .. })
            | (Step::ReadBits { first: a, .. }, Step::ReadBits { first: b, .. }) => a == b,
            (Step::Apply(a), Step::Apply(b)) => a == b,
            _ => false,
        })
}

#[derive(Clone)]
pub struct Operand {
    pub source: Source,
    /// The operand that this one seems to repeat, or its own position.
    pub first: usize,
    /// Whether a call since that reading could have changed it unseen.
    pub is_doubtful: bool,
    /// If so, an operand that has read it since the last such call. This one then repeats that.
    pub reread: Option<usize>,
}

/// Where an operand's value comes from.
#[derive(Clone)]
pub enum Source {
    /// Plain Rust that must be a number.
    Plain(TokenStream, Span),
    /// Plain Rust of any type, in a [`Node::Sides`].
    Side(TokenStream),
    /// Plain Rust that must be a `bool`, and whether it stands after `!`.
    Flag(TokenStream, Span, bool),
    /// A `const { }` that must be a `bool`.
    ConstantFlag(Expr),
    /// The contents of a `const { }` that names `Self`.
    Known(Expr),
    /// A rounding mode.
    Mode(TokenStream),
}

/// How operands are read. Some are read only if a condition holds, so a node that is a condition can
/// also give its value.
pub enum Node {
    Read(usize),
    All(Vec<Node>),
    /// A condition and two branches. That is also how `&&` and `||` are read.
    If(Box<[Node; 3]>),
    Not(Box<Node>),
    Truth(bool),
    /// A comparison of plain operands and literals.
    Sides {
        op: &'static Binary,
        span: Span,
        sides: [Side; 2],
        comparison: Comparison,
    },
    /// Any other comparison.
    Compared(Vec<Node>, Comparison),
}

pub enum Side {
    Operand(usize),
    Integer(Literal),
    /// A literal with a point or an exponent.
    Float(TokenStream),
}

/// A comparison as a program of its own, over these operands of the whole.
pub struct Comparison {
    pub operands: Range<usize>,
    pub steps: Vec<Step>,
}
