//! RV32IM by hand, into the same enum.

use widint::{Int, UInt};

use crate::isa::Instruction::{self, *};
use crate::isa::{Accesses, HalfWords, Reg, Upper};

fn reg(bits: u32) -> Reg {
    Reg(UInt::wrapping_from(bits))
}

fn accesses(bits: u32) -> Accesses {
    Accesses([bits & 8 != 0, bits & 4 != 0, bits & 2 != 0, bits & 1 != 0])
}

#[inline]
pub fn decode(w: u32) -> Option<Instruction> {
    let (rd, rs1, rs2, funct3, funct7) =
        (reg(w >> 7), reg(w >> 15), reg(w >> 20), w >> 12 & 7, w >> 25);
    let imm = Int::wrapping_from(w as i32 >> 20);
    Some(match w & 0x7F {
        0b011_0111 => Lui { rd, imm: Upper(UInt::wrapping_from(w >> 12)) },
        0b001_0111 => Auipc { rd, imm: Upper(UInt::wrapping_from(w >> 12)) },
        0b110_1111 => {
            let halves =
                w >> 31 << 19 | (w >> 12 & 0xFF) << 11 | (w >> 20 & 1) << 10 | w >> 21 & 0x3FF;
            Jal { rd, imm: HalfWords(Int::wrapping_from(halves)) }
        }
        0b110_0111 if funct3 == 0 => Jalr { rd, rs1, imm },
        0b110_0011 => {
            let halves = w >> 31 << 11 | (w >> 7 & 1) << 10 | (w >> 25 & 0x3F) << 4 | w >> 8 & 0xF;
            let imm = HalfWords(Int::wrapping_from(halves));
            match funct3 {
                0 => Beq { rs1, rs2, imm },
                1 => Bne { rs1, rs2, imm },
                4 => Blt { rs1, rs2, imm },
                5 => Bge { rs1, rs2, imm },
                6 => Bltu { rs1, rs2, imm },
                7 => Bgeu { rs1, rs2, imm },
                _ => return None,
            }
        }
        0b000_0011 => match funct3 {
            0 => Lb { rd, rs1, imm },
            1 => Lh { rd, rs1, imm },
            2 => Lw { rd, rs1, imm },
            4 => Lbu { rd, rs1, imm },
            5 => Lhu { rd, rs1, imm },
            _ => return None,
        },
        0b010_0011 => {
            let imm = Int::wrapping_from(funct7 << 5 | w >> 7 & 0x1F);
            match funct3 {
                0 => Sb { rs1, rs2, imm },
                1 => Sh { rs1, rs2, imm },
                2 => Sw { rs1, rs2, imm },
                _ => return None,
            }
        }
        0b001_0011 => match funct3 {
            1 if funct7 == 0 => Slli { rd, rs1, shamt: rs2.0 },
            5 if funct7 == 0 => Srli { rd, rs1, shamt: rs2.0 },
            5 if funct7 == 32 => Srai { rd, rs1, shamt: rs2.0 },
            0 => Addi { rd, rs1, imm },
            2 => Slti { rd, rs1, imm },
            3 => Sltiu { rd, rs1, imm },
            4 => Xori { rd, rs1, imm },
            6 => Ori { rd, rs1, imm },
            7 => Andi { rd, rs1, imm },
            _ => return None,
        },
        0b011_0011 => match (funct7, funct3) {
            (0, 0) => Add { rd, rs1, rs2 },
            (0, 1) => Sll { rd, rs1, rs2 },
            (0, 2) => Slt { rd, rs1, rs2 },
            (0, 3) => Sltu { rd, rs1, rs2 },
            (0, 4) => Xor { rd, rs1, rs2 },
            (0, 5) => Srl { rd, rs1, rs2 },
            (0, 6) => Or { rd, rs1, rs2 },
            (0, 7) => And { rd, rs1, rs2 },
            (32, 0) => Sub { rd, rs1, rs2 },
            (32, 5) => Sra { rd, rs1, rs2 },
            (1, 0) => Mul { rd, rs1, rs2 },
            (1, 1) => Mulh { rd, rs1, rs2 },
            (1, 2) => Mulhsu { rd, rs1, rs2 },
            (1, 3) => Mulhu { rd, rs1, rs2 },
            (1, 4) => Div { rd, rs1, rs2 },
            (1, 5) => Divu { rd, rs1, rs2 },
            (1, 6) => Rem { rd, rs1, rs2 },
            (1, 7) => Remu { rd, rs1, rs2 },
            _ => return None,
        },
        0b000_1111 if w == 0x8330_000F => FenceTso,
        0b000_1111 if funct3 == 0 => Fence {
            fm: UInt::wrapping_from(w >> 28),
            pred: accesses(w >> 24),
            succ: accesses(w >> 20),
            rs1,
            rd,
        },
        0b111_0011 if w == 0x73 => Ecall,
        0b111_0011 if w == 0x10_0073 => Ebreak,
        _ => return None,
    })
}
