//! Instructions as text, without pseudo-instructions. A jump's target is its offset in bytes.

use std::fmt::{self, Display};
use std::str::FromStr;

use widint::{Bits, Int, ParseError, UInt, Width};

use crate::isa::Instruction::{self, *};
use crate::isa::{Accesses, HalfWords, Reg, Upper};

const REGISTERS: [&str; 32] = [
    "zero", "ra", "sp", "gp", "tp", "t0", "t1", "t2", "s0", "s1", "a0", "a1", "a2", "a3", "a4",
    "a5", "a6", "a7", "s2", "s3", "s4", "s5", "s6", "s7", "s8", "s9", "s10", "s11", "t3", "t4",
    "t5", "t6",
];
const ACCESSES: [char; 4] = ['i', 'o', 'r', 'w'];
const ZERO: Reg = Reg(UInt::ZERO);

impl Display for Reg {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(REGISTERS[self.0])
    }
}

impl Display for Accesses {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letters: String =
            ACCESSES.into_iter().zip(self.0).filter(|it| it.1).map(|it| it.0).collect();
        f.write_str(if letters.is_empty() { "0" } else { &letters })
    }
}

#[rustfmt::skip]
impl Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = format!("{self:?}").split(' ').take(1).collect::<String>().to_lowercase();
        match *self {
            Lui { rd, imm } | Auipc { rd, imm } => write!(f, "{name} {rd}, {}", imm.0),
            Jal { rd, imm } => write!(f, "{name} {rd}, {}", imm.0 * 2),
            Beq { rs1, rs2, imm } | Bne { rs1, rs2, imm } | Blt { rs1, rs2, imm }
            | Bge { rs1, rs2, imm } | Bltu { rs1, rs2, imm } | Bgeu { rs1, rs2, imm } => {
                write!(f, "{name} {rs1}, {rs2}, {}", imm.0 * 2)
            }
            Jalr { rd, rs1, imm } | Lb { rd, rs1, imm } | Lh { rd, rs1, imm } | Lw { rd, rs1, imm }
            | Lbu { rd, rs1, imm } | Lhu { rd, rs1, imm } => write!(f, "{name} {rd}, {imm}({rs1})"),
            Sb { rs1, rs2, imm } | Sh { rs1, rs2, imm } | Sw { rs1, rs2, imm } => {
                write!(f, "{name} {rs2}, {imm}({rs1})")
            }
            Addi { rd, rs1, imm } | Slti { rd, rs1, imm } | Sltiu { rd, rs1, imm }
            | Xori { rd, rs1, imm } | Ori { rd, rs1, imm } | Andi { rd, rs1, imm } => {
                write!(f, "{name} {rd}, {rs1}, {imm}")
            }
            Slli { rd, rs1, shamt } | Srli { rd, rs1, shamt } | Srai { rd, rs1, shamt } => {
                write!(f, "{name} {rd}, {rs1}, {shamt}")
            }
            Add { rd, rs1, rs2 } | Sub { rd, rs1, rs2 } | Sll { rd, rs1, rs2 } | Slt { rd, rs1, rs2 }
            | Sltu { rd, rs1, rs2 } | Xor { rd, rs1, rs2 } | Srl { rd, rs1, rs2 } | Sra { rd, rs1, rs2 }
            | Or { rd, rs1, rs2 } | And { rd, rs1, rs2 } | Mul { rd, rs1, rs2 } | Mulh { rd, rs1, rs2 }
            | Mulhsu { rd, rs1, rs2 } | Mulhu { rd, rs1, rs2 } | Div { rd, rs1, rs2 }
            | Divu { rd, rs1, rs2 } | Rem { rd, rs1, rs2 } | Remu { rd, rs1, rs2 } => {
                write!(f, "{name} {rd}, {rs1}, {rs2}")
            }
            Fence { fm, pred, succ, rs1, rd } if fm == 0 && rs1 == ZERO && rd == ZERO => {
                write!(f, "{name} {pred}, {succ}")
            }
            // A processor ignores these fields, and an assembler has no way to set them.
            Fence { fm, pred, succ, rs1, rd } => {
                write!(f, "{name} {pred}, {succ} # reserved: fm {fm}, rs1 {rs1}, rd {rd}")
            }
            FenceTso => f.write_str("fence.tso"),
            Ecall | Ebreak => f.write_str(&name),
        }
    }
}

trait Operand: Sized {
    fn read(text: &str) -> Result<Self, String>;
}

impl<S: widint::Sign, W: Width> Operand for widint::Integer<S, W> {
    fn read(text: &str) -> Result<Self, String> {
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        if let [b'0', b'0'..=b'9' | b'_', ..] = digits.as_bytes() {
            return Err("assemblers take a leading 0 for octal; remove it, or write 0o".into());
        }
        if digits.starts_with(['+', '-']) {
            return Err("there are two signs".into());
        }
        // The sign is read apart, since a signed type would take `0xFFF` for its own bits.
        let size: UInt<64> = digits.parse().map_err(|error: ParseError| error.to_string())?;
        let number: Int<65> = if text.starts_with('-') { -size } else { size.widen() };
        number.narrow().map_err(|error| error.to_string())
    }
}

impl Operand for Reg {
    fn read(text: &str) -> Result<Self, String> {
        let named = REGISTERS.iter().position(|name| *name == text).or((text == "fp").then_some(8));
        let number = named.or_else(|| (0..32).find(|number| text == format!("x{number}")));
        number.and_then(UInt::new).map(Self).ok_or_else(|| "there is no such register".into())
    }
}

impl Operand for Upper {
    fn read(text: &str) -> Result<Self, String> {
        UInt::read(text).map(Self)
    }
}

impl<const N: usize> Operand for HalfWords<N>
where
    Bits<N>: Width,
{
    fn read(text: &str) -> Result<Self, String> {
        let (bytes, range) = (Int::<66>::read(text)?, [Int::<N>::MIN * 2, Int::<N>::MAX * 2]);
        let halves = (bytes / 2).narrow().ok().filter(|_| bytes % 2 == 0);
        halves
            .map(Self)
            .ok_or_else(|| format!("an offset must be even, from {} to {}", range[0], range[1]))
    }
}

impl Operand for Accesses {
    fn read(text: &str) -> Result<Self, String> {
        let accesses = Self(ACCESSES.map(|letter| text.contains(letter)));
        let is_exact = accesses.to_string() == text;
        is_exact
            .then_some(accesses)
            .ok_or_else(|| "expected 0, or letters of `iorw` in that order".into())
    }
}

/// Reads operands that are separated as in `syntax`.
fn operands<const K: usize>(text: &str, syntax: &str) -> Result<[String; K], String> {
    let is_mark = |c: char| ",()".contains(c);
    let words = text.split(is_mark).map(str::trim).filter(|word| !word.is_empty());
    let gaps =
        |text: &str| -> Vec<_> { text.split(is_mark).map(|word| word.trim().is_empty()).collect() };
    let has_form = text.matches(is_mark).eq(syntax.matches(is_mark)) && gaps(text) == gaps(syntax);
    match words.map(String::from).collect::<Vec<_>>().try_into() {
        Ok(words) if has_form => Ok(words),
        _ if K == 0 => Err("expected no operands".into()),
        _ => Err(format!("expected the operands `{syntax}`")),
    }
}

fn read<T: Operand>(text: &str) -> Result<T, String> {
    T::read(text).map_err(|why| format!("{text:?}: {why}"))
}

impl FromStr for Instruction {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let code = text.split('#').take(1).collect::<String>().trim().to_lowercase();
        let (name, rest) = code.split_once(char::is_whitespace).unwrap_or((&code, ""));

        /// Returns the one of the variants that has the name, with its fields in this order.
        macro_rules! form {
            ($syntax:literal $fields:tt $($Variant:ident)*) => {$(
                if name.eq_ignore_ascii_case(stringify!($Variant)) {
                    return form!(@one $syntax $Variant $fields);
                }
            )*};
            (@one $syntax:literal $Variant:ident [$($field:ident)*]) => {{
                let [$($field),*] = operands(rest, $syntax)?;
                Ok($Variant { $($field: read(&$field)?),* })
            }};
        }
        form!("rd, imm" [rd imm] Lui Auipc Jal);
        form!("rs1, rs2, offset" [rs1 rs2 imm] Beq Bne Blt Bge Bltu Bgeu);
        form!("rd, imm(rs1)" [rd imm rs1] Jalr Lb Lh Lw Lbu Lhu);
        form!("rs2, imm(rs1)" [rs2 imm rs1] Sb Sh Sw);
        form!("rd, rs1, imm" [rd rs1 imm] Addi Slti Sltiu Xori Ori Andi);
        form!("rd, rs1, shamt" [rd rs1 shamt] Slli Srli Srai);
        form!("rd, rs1, rs2" [rd rs1 rs2] Add Sub Sll Slt Sltu Xor Srl Sra Or And);
        form!("rd, rs1, rs2" [rd rs1 rs2] Mul Mulh Mulhsu Mulhu Div Divu Rem Remu);
        form!("" [] Ecall Ebreak);
        match name {
            "fence" => {
                let [pred, succ] = operands(rest, "pred, succ")?;
                Ok(Fence {
                    fm: UInt::ZERO,
                    pred: read(&pred)?,
                    succ: read(&succ)?,
                    rs1: ZERO,
                    rd: ZERO,
                })
            }
            "fence.tso" => operands(rest, "").map(|[]| FenceTso),
            _ => Err(format!("RV32IM has no instruction `{name}`")),
        }
    }
}
