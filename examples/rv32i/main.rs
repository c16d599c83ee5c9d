//! Decodes RV32IM instructions that are given as hex words, and encodes those given as assembly.
//!
//!     cargo run --example rv32i -- f21950e3 7ffff66f 'mulhu a0, a1, a2'
//!     cargo run --example rv32i -- --explain f21950e3
//!     cargo run --example rv32i -- --diagram

mod assembly;
#[path = "../common/mod.rs"]
mod common;
mod isa;
#[cfg(test)]
mod tests;

use isa::Instruction;
use widint::{BitPack, UInt, diagram, explain};

fn decode(text: &str) -> Result<Instruction, String> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X")).unwrap_or(text);
    let word = UInt::from_str_radix(digits, 16)
        .map_err(|error| format!("{text:?} is not a hex word: {error}"))?;
    Instruction::unpack(word).map_err(|error| error.to_string())
}

/// A line is one instruction in assembly, or any number of hex words.
fn instructions(line: &str) -> Result<Vec<Instruction>, String> {
    let is_hex = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_digit())
            || (word.len() > 4 && word.chars().all(|c| c.is_ascii_hexdigit()))
    };
    match line.split_whitespace().next() {
        Some(first) if !is_hex(first) => {
            Ok(vec![line.parse().map_err(|why| format!("{line}: {why}"))?])
        }
        _ => line.split_whitespace().map(decode).collect(),
    }
}

fn listing(arguments: &[&str]) -> Result<String, String> {
    let (in_detail, arguments) = match arguments {
        ["--diagram"] => return Ok(format!("{}\n", diagram::<Instruction>())),
        ["--explain", rest @ ..] => (true, rest),
        all => (false, all),
    };
    let sample = ["f21950e3 7ffff66f 81cf1023", "mulhu a0, a1, a2"];
    let mut text = String::new();
    let arguments = if arguments.is_empty() { &sample } else { arguments };
    for line in arguments.iter().flat_map(|argument| argument.split(['\n', '\r'])) {
        for instruction in instructions(line)? {
            text += &format!("{:08x}  {instruction}\n", instruction.pack());
            if in_detail {
                text += &format!("\n{}\n\n", explain(&instruction));
            }
        }
    }
    if text.is_empty() { Err("the arguments hold no instruction".into()) } else { Ok(text) }
}

fn main() -> std::process::ExitCode {
    common::run(listing)
}
