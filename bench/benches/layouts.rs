//! Instruction decoders, registers and packed samples, against the code that one would write by hand.

#[path = "layouts/decoder.rs"]
mod decoder;
#[path = "../../examples/rv32i/isa.rs"]
mod isa;
#[path = "layouts/samples.rs"]
mod samples;

use std::path::Path;

use arbitrary_int::u3;
use bitbybit::bitfield;
use isa::Instruction;
use rand::RngExt;
use widint::{BitPack, FromBits, UInt};
use widint_bench::compile::{self, check};
use widint_bench::harness::{Contender, Table, rng};

fn instructions(table: &Table) {
    let mut rng = rng();
    // Most register-to-register instructions have few bits set in `funct7`.
    let masks = [!0, 0x41FF_FFFF, 0x03FF_FFFF];
    let words = (0..).map(|n| rng.random::<u32>() & masks[n % 3] | 3);
    let valid: Vec<u32> =
        words.filter(|&word| decoder::decode(word).is_some()).take(50_000).collect();
    // The processor learns the branches of a short loop by heart, but not those of a long program.
    for (label, words) in [("a loop of 250", &valid[..250]), ("50,000", &valid[..])] {
        let show = |it: Option<Instruction>| format!("{it:?}");
        let ours = |&word: &u32| Instruction::unpack(word.into()).ok();
        let contenders = vec![
            Contender::each("widint", words.to_vec(), ours, show),
            Contender::each("nested match", words.to_vec(), |&word| decoder::decode(word), show),
        ];
        table.row(&format!("decode RV32IM, {label}"), Some(1.05), contenders);
    }
}

#[derive(BitPack, FromBits)]
enum Parity {
    None,
    Even,
    Odd,
    Mark,
}

#[derive(BitPack, FromBits)]
#[bitpack(width = 32, layout = [reserved[15:4], divider, reserved[3:0], level, parity, enable])]
struct Control {
    enable: bool,
    parity: Parity,
    level: UInt<3>,
    divider: UInt<10>,
    reserved: UInt<16>,
}

#[bitfield(u32)]
struct PeerControl {
    #[bits(3..=5, rw)]
    level: u3,
}

fn register(table: &Table) {
    let mut rng = rng();
    let inputs: Vec<(u32, u8)> = (0..250).map(|_| (rng.random(), rng.random_range(0..8))).collect();
    let ours = |&(word, level): &(u32, UInt<3>)| {
        Control { level, ..Control::from_bits(word.into()) }.pack().get()
    };
    let by_hand = |&(word, level): &(u32, u8)| word & !(7 << 3) | u32::from(level) << 3;
    let peer = |&(word, level): &(u32, u3)| {
        PeerControl::new_with_raw_value(word).with_level(level).raw_value()
    };
    let contenders = vec![
        Contender::each(
            "widint",
            inputs.iter().map(|it| (it.0, UInt::wrapping_from(it.1))).collect(),
            ours,
            u64::from,
        ),
        Contender::each("masks", inputs.clone(), by_hand, u64::from),
        Contender::each(
            "bitbybit",
            inputs.iter().map(|it| (it.0, u3::new(it.1))).collect(),
            peer,
            u64::from,
        )
        .shown_only(),
    ];
    table.row("change one field of a register", Some(1.05), contenders);
}

fn compile_times(table: &Table) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let widint = format!("widint.path = '{}'", root.display());

    let ours = (0..200).map(|k| {
        format!(
            "#[derive(BitPack)] pub enum M{k} {{ A = 0, B = 1, C = 2 }}
            #[derive(BitPack)] pub struct R{k} {{ pub on: bool, pub mode: M{k}, pub level: UInt<5>, pub count: u8 }}\n"
        )
    });
    let theirs = (0..200).map(|k| {
        format!(
            "#[bitenum(u2, exhaustive = false)] pub enum M{k} {{ A = 0, B = 1, C = 2 }}
            #[bitfield(u16)] pub struct R{k} {{
                #[bit(0, rw)] on: bool, #[bits(1..=2, rw)] mode: Option<M{k}>,
                #[bits(3..=7, rw)] level: u5, #[bits(8..=15, rw)] count: u8,
            }}\n"
        )
    });
    let ours = format!("use widint::{{BitPack, UInt}};\n{}", ours.collect::<String>());
    let theirs = format!("use arbitrary_int::*;\nuse bitbybit::*;\n{}", theirs.collect::<String>());
    let peer = ("bitbybit", true, "bitbybit = '*'\narbitrary-int = '*'".to_owned(), theirs);
    let cases = [("widint", true, widint.clone(), ours), peer.clone()];
    compile::row(
        table,
        "compile: `cargo check` of 200 enums and 200 structs",
        Some(1.0),
        &cases,
        check,
    );

    // No peer has layouts, so the same register map stands beside them, for scale.
    let variants = (0..200).map(|k| {
        let (opcode, funct3) = (k / 8, k % 8);
        let [high, low, field] = match opcode % 2 {
            0 => ["0b0000000, b", "d", "b: Reg, d: Reg"],
            _ => ["imm[11:5], b", "imm[4:0]", "b: Reg, imm: Int<12>"],
        };
        format!("#[bitpack(layout = [{high}, a, 0b{funct3:03b}, {low}, 0b{opcode:07b}])] V{k} {{ a: Reg, {field} }},\n")
    });
    let layouts = format!(
        "use widint::{{BitPack, Int, UInt}};
        #[derive(BitPack)] pub struct Reg(UInt<5>);
        #[derive(BitPack)] #[bitpack(width = 32)] pub enum Op {{ {} }}",
        variants.collect::<String>()
    );
    let cases = [("widint", true, widint, layouts), peer];
    compile::row(
        table,
        "compile: `cargo check` of an enum of 200 layouts, beside that map",
        Some(1.0),
        &cases,
        check,
    );
}

fn main() {
    let table = &Table::start();
    instructions(table);
    register(table);
    samples::rows(table);
    compile_times(table);
}
