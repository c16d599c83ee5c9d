//! Disassembles RV32I instructions, given as hex words.
//!
//!     cargo run --example rv32i -- f21950e3 7ffff66f 81cf1023

mod common;

use widint::{BitPack, Int, UInt, exact};

#[derive(BitPack, Clone, Copy)]
enum Opcode {
    Load = 0b000_0011,
    Fence = 0b000_1111,
    Immediate = 0b001_0011,
    AddUpperToPc = 0b001_0111,
    Store = 0b010_0011,
    Register = 0b011_0011,
    LoadUpper = 0b011_0111,
    Branch = 0b110_0011,
    JumpRegister = 0b110_0111,
    Jump = 0b110_1111,
    System = 0b111_0011,
}

#[derive(BitPack, Clone, Copy)]
struct Register(UInt<5>);

impl std::fmt::Display for Register {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        const NAMES: [&str; 32] = [
            "zero", "ra", "sp", "gp", "tp", "t0", "t1", "t2", "s0", "s1", "a0", "a1", "a2", "a3",
            "a4", "a5", "a6", "a7", "s2", "s3", "s4", "s5", "s6", "s7", "s8", "s9", "s10", "s11",
            "t3", "t4", "t5", "t6",
        ];
        f.write_str(NAMES[self.0])
    }
}

/// The R-type layout. The other formats reuse its fields for their immediates.
#[derive(BitPack)]
#[bitpack(width = 32)]
struct Fields {
    opcode: Opcode,
    rd: Register,
    funct3: UInt<3>,
    rs1: Register,
    rs2: Register,
    funct7: UInt<7>,
}

/// The immediates are scattered, and their types prove that each bit was picked up once.
fn branch_offset(word: UInt<32>) -> Int<13> {
    let high = word.bits::<31, 31>().concat(word.bits::<7, 7>());
    exact!(high.concat(word.bits::<30, 25>()).concat(word.bits::<11, 8>()) << 1).cast_signed()
}

fn jump_offset(word: UInt<32>) -> Int<21> {
    let high = word.bits::<31, 31>().concat(word.bits::<19, 12>());
    exact!(high.concat(word.bits::<20, 20>()).concat(word.bits::<30, 21>()) << 1).cast_signed()
}

fn fence_set(set: UInt<4>) -> String {
    let letters: String =
        "iorw".chars().zip([3, 2, 1, 0]).filter(|(_, bit)| set.bit(*bit)).map(|(c, _)| c).collect();
    if letters.is_empty() { "0".into() } else { letters }
}

fn disassemble(word: UInt<32>) -> Result<String, String> {
    let Fields { opcode, rd, funct3, rs1, rs2, funct7 } =
        Fields::unpack(word).map_err(|error| error.to_string())?;
    let unknown =
        || format!("no RV32I instruction of this opcode has funct3 {funct3} and funct7 {funct7}");
    let name = |names: [&'static str; 8]| {
        Some(names[funct3]).filter(|name| !name.is_empty()).ok_or_else(unknown)
    };
    let immediate: Int<12> = funct7.concat(rs2.0).cast_signed();
    let upper = word.bits::<31, 12>();

    Ok(match (opcode, funct3.get(), funct7.get()) {
        (Opcode::LoadUpper, ..) => format!("lui {rd}, {upper}"),
        (Opcode::AddUpperToPc, ..) => format!("auipc {rd}, {upper}"),
        (Opcode::Jump, ..) => format!("jal {rd}, {}", jump_offset(word)),
        (Opcode::JumpRegister, 0, _) => format!("jalr {rd}, {immediate}({rs1})"),
        (Opcode::Branch, ..) => {
            let name = name(["beq", "bne", "", "", "blt", "bge", "bltu", "bgeu"])?;
            format!("{name} {rs1}, {rs2}, {}", branch_offset(word))
        }
        (Opcode::Load, ..) => {
            format!(
                "{} {rd}, {immediate}({rs1})",
                name(["lb", "lh", "lw", "", "lbu", "lhu", "", ""])?
            )
        }
        (Opcode::Store, ..) => {
            let offset: Int<12> = funct7.concat(rd.0).cast_signed();
            format!("{} {rs2}, {offset}({rs1})", name(["sb", "sh", "sw", "", "", "", "", ""])?)
        }
        (Opcode::Immediate, 1, 0) => format!("slli {rd}, {rs1}, {}", rs2.0),
        (Opcode::Immediate, 5, 0) => format!("srli {rd}, {rs1}, {}", rs2.0),
        (Opcode::Immediate, 5, 0x20) => format!("srai {rd}, {rs1}, {}", rs2.0),
        (Opcode::Immediate, ..) => {
            let name = name(["addi", "", "slti", "sltiu", "xori", "", "ori", "andi"])?;
            format!("{name} {rd}, {rs1}, {immediate}")
        }
        (Opcode::Register, _, 0) => {
            format!(
                "{} {rd}, {rs1}, {rs2}",
                name(["add", "sll", "slt", "sltu", "xor", "srl", "or", "and"])?
            )
        }
        (Opcode::Register, 0, 0x20) => format!("sub {rd}, {rs1}, {rs2}"),
        (Opcode::Register, 5, 0x20) => format!("sra {rd}, {rs1}, {rs2}"),
        (Opcode::Fence, ..) if word == 0x8330_000F_u32 => "fence.tso".into(),
        (Opcode::Fence, 0, _) => {
            format!(
                "fence {}, {}",
                fence_set(word.bits::<27, 24>()),
                fence_set(word.bits::<23, 20>())
            )
        }
        (Opcode::System, ..) if word == 0x73 => "ecall".into(),
        (Opcode::System, ..) if word == 0x0010_0073 => "ebreak".into(),
        (Opcode::System, ..) => {
            return Err("RV32I has no system instruction but ecall and ebreak".into());
        }
        _ => return Err(unknown()),
    })
}

fn listing(arguments: &[&str]) -> Result<String, String> {
    let words =
        if arguments.is_empty() { &["f21950e3", "7ffff66f", "81cf1023"] } else { arguments };
    let line = |text: &str| {
        let hex = if text.to_lowercase().starts_with("0x") {
            text.parse()
        } else {
            UInt::from_str_radix(text, 16)
        };
        let word: UInt<32> = hex.map_err(|error| format!("{text:?} is not a hex word: {error}"))?;
        let assembly = disassemble(word).map_err(|why| format!("{word:08x}: {why}"))?;
        Ok(format!("{word:08x}  {assembly}\n"))
    };
    words.iter().flat_map(|argument| argument.split_whitespace()).map(line).collect()
}

fn main() -> std::process::ExitCode {
    common::run(listing)
}

#[test]
fn each_format() {
    let expected = "\
        f21950e3  bge s2, ra, -224\n7ffff66f  jal a2, 1048574\n81cf1023  sh t3, -2048(t5)\n\
        fff10113  addi sp, sp, -1\n40b50533  sub a0, a0, a1\n41f55513  srai a0, a0, 31\n\
        00c12083  lw ra, 12(sp)\n123452b7  lui t0, 74565\n0310000f  fence rw, w\n00100073  ebreak\n";
    let words: Vec<&str> = expected.lines().map(|line| &line[..8]).collect();
    assert_eq!(listing(&words).unwrap(), expected);
}

#[test]
fn bad_input() {
    for (word, why) in [
        ("0", "field `opcode` holds 0"),
        ("02b50533", "funct7 1"),
        ("12g", "'g'"),
        ("100000000", "out of range"),
    ] {
        assert!(listing(&[word]).unwrap_err().contains(why), "{word}");
    }
}
