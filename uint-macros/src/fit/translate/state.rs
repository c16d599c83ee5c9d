//! What a translation has gathered so far.

use std::mem::{replace, take};

use proc_macro2::{Span, TokenStream};
use syn::Result;

use crate::fit::program::{Node, Operand, Source, Step};
use crate::fit::variables::Readings;

/// Where `isqrt` and its kin are the macro's own, and not plain Rust.
#[derive(Clone, Copy, PartialEq)]
pub enum Methods {
    /// On a bracket with arithmetic in it. A plain receiver may be of any type.
    OnArithmetic,
    Everywhere,
}

pub(super) struct Translator {
    pub(super) methods: Methods,
    pub(super) has_mode: bool,
    pub(super) operands: Vec<Operand>,
    /// Those of the innermost branch or comparison.
    pub(super) reads: Vec<Node>,
    pub(super) readings: Readings,
    /// Whether a literal with a point or an exponent takes part in the arithmetic.
    pub(super) has_fraction: bool,
    /// The first `/` or `>>`.
    pub(super) division: Option<Span>,
    /// Whether this part is in a comparison.
    pub(super) in_condition: bool,
    /// How many methods lie around this part.
    pub(super) depth: usize,
}

impl Translator {
    /// Adds an operand that may be a variable which has been read before.
    pub(super) fn variable(&mut self, tokens: &TokenStream, source: Source) -> (usize, Step) {
        let own = self.operands.len();
        let (first, is_doubtful, reread) = self.readings.read(tokens, own, self.in_condition);
        self.operands.push(Operand { source, first, is_doubtful, reread });
        (own, Step::Read { own, first })
    }

    /// Adds an operand that repeats none.
    pub(super) fn operand(&mut self, source: Source) -> usize {
        let own = self.operands.len();
        self.operands.push(Operand { source, first: own, is_doubtful: false, reread: None });
        own
    }

    /// Runs `rule`, and returns what it reads apart from the reads around it.
    pub(super) fn apart<T>(
        &mut self,
        rule: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<(T, Vec<Node>)> {
        let outer = take(&mut self.reads);
        let result = rule(self)?;
        Ok((result, replace(&mut self.reads, outer)))
    }
}
