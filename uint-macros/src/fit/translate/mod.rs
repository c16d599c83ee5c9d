//! From an expression to a [`Program`].

mod conditions;
mod numbers;
mod state;

use proc_macro2::TokenStream;
use syn::Result;

use super::program::{Node, Program, Rounding, Source};
use super::rounding;
use super::variables::Readings;
use crate::expr::{self, Mode};
pub use state::Methods;
use state::Translator;

/// The program of an expression and, after a comma, its mode.
pub fn program(input: TokenStream, methods: Methods) -> Result<Program> {
    let (expr, mode) = expr::parse_with_rest(input, Mode::Fit)?;
    let mode = (!mode.is_empty()).then(|| rounding::parse(mode)).transpose()?;
    let mut translator = Translator {
        methods,
        has_mode: mode.is_some(),
        operands: Vec::new(),
        reads: Vec::new(),
        readings: Readings::default(),
        has_fraction: false,
        division: None,
        in_condition: false,
        depth: 0,
    };
    let steps = translator.number(&expr)?;
    if let (None, true, Some(division)) = (&mode, translator.has_fraction, translator.division) {
        return Err(rounding::needs_mode(division));
    }
    let rounding = mode.map(|mode| {
        mode.unwrap_or_else(|tokens| {
            let own = translator.operand(Source::Mode(tokens));
            translator.reads.push(Node::Read(own));
            Rounding::Chosen(own)
        })
    });
    Ok(Program { operands: translator.operands, reads: translator.reads, steps, rounding })
}
