//! RV32IM, in the order and the notation of the instruction listing in the RISC-V manual.

use widint::{BitPack, Bits, Int, UInt, Width};

#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
pub struct Reg(pub UInt<5>);

/// An offset in units of two bytes.
#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
pub struct HalfWords<const N: usize>(pub Int<N>)
where
    Bits<N>: Width;

/// The high 20 bits of a word.
#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
pub struct Upper(pub UInt<20>);

/// What a fence orders: device input and output, and memory reads and writes.
#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
#[bitpack(msb_first)]
pub struct Accesses(pub [bool; 4]);

#[rustfmt::skip]
#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
#[bitpack(width = 32)]
pub enum Instruction {
    #[bitpack(layout = [imm[31:12], rd, 0b0110111])]
    Lui { rd: Reg, #[bitpack(first_bit = 12)] imm: Upper },
    #[bitpack(layout = [imm[31:12], rd, 0b0010111])]
    Auipc { rd: Reg, #[bitpack(first_bit = 12)] imm: Upper },
    #[bitpack(layout = [imm[20|10:1|11|19:12], rd, 0b1101111])]
    Jal { rd: Reg, #[bitpack(first_bit = 1)] imm: HalfWords<20> },
    #[bitpack(layout = [imm[11:0], rs1, 0b000, rd, 0b1100111])]
    Jalr { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[12|10:5], rs2, rs1, 0b000, imm[4:1|11], 0b1100011])]
    Beq { rs1: Reg, rs2: Reg, #[bitpack(first_bit = 1)] imm: HalfWords<12> },
    #[bitpack(layout = [imm[12|10:5], rs2, rs1, 0b001, imm[4:1|11], 0b1100011])]
    Bne { rs1: Reg, rs2: Reg, #[bitpack(first_bit = 1)] imm: HalfWords<12> },
    #[bitpack(layout = [imm[12|10:5], rs2, rs1, 0b100, imm[4:1|11], 0b1100011])]
    Blt { rs1: Reg, rs2: Reg, #[bitpack(first_bit = 1)] imm: HalfWords<12> },
    #[bitpack(layout = [imm[12|10:5], rs2, rs1, 0b101, imm[4:1|11], 0b1100011])]
    Bge { rs1: Reg, rs2: Reg, #[bitpack(first_bit = 1)] imm: HalfWords<12> },
    #[bitpack(layout = [imm[12|10:5], rs2, rs1, 0b110, imm[4:1|11], 0b1100011])]
    Bltu { rs1: Reg, rs2: Reg, #[bitpack(first_bit = 1)] imm: HalfWords<12> },
    #[bitpack(layout = [imm[12|10:5], rs2, rs1, 0b111, imm[4:1|11], 0b1100011])]
    Bgeu { rs1: Reg, rs2: Reg, #[bitpack(first_bit = 1)] imm: HalfWords<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b000, rd, 0b0000011])]
    Lb { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b001, rd, 0b0000011])]
    Lh { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b010, rd, 0b0000011])]
    Lw { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b100, rd, 0b0000011])]
    Lbu { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b101, rd, 0b0000011])]
    Lhu { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:5], rs2, rs1, 0b000, imm[4:0], 0b0100011])]
    Sb { rs1: Reg, rs2: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:5], rs2, rs1, 0b001, imm[4:0], 0b0100011])]
    Sh { rs1: Reg, rs2: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:5], rs2, rs1, 0b010, imm[4:0], 0b0100011])]
    Sw { rs1: Reg, rs2: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b000, rd, 0b0010011])]
    Addi { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b010, rd, 0b0010011])]
    Slti { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b011, rd, 0b0010011])]
    Sltiu { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b100, rd, 0b0010011])]
    Xori { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b110, rd, 0b0010011])]
    Ori { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [imm[11:0], rs1, 0b111, rd, 0b0010011])]
    Andi { rd: Reg, rs1: Reg, imm: Int<12> },
    #[bitpack(layout = [0b0000000, shamt, rs1, 0b001, rd, 0b0010011])]
    Slli { rd: Reg, rs1: Reg, shamt: UInt<5> },
    #[bitpack(layout = [0b0000000, shamt, rs1, 0b101, rd, 0b0010011])]
    Srli { rd: Reg, rs1: Reg, shamt: UInt<5> },
    #[bitpack(layout = [0b0100000, shamt, rs1, 0b101, rd, 0b0010011])]
    Srai { rd: Reg, rs1: Reg, shamt: UInt<5> },
    #[bitpack(layout = [0b0000000, rs2, rs1, 0b000, rd, 0b0110011])]
    Add { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0100000, rs2, rs1, 0b000, rd, 0b0110011])]
    Sub { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000000, rs2, rs1, 0b001, rd, 0b0110011])]
    Sll { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000000, rs2, rs1, 0b010, rd, 0b0110011])]
    Slt { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000000, rs2, rs1, 0b011, rd, 0b0110011])]
    Sltu { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000000, rs2, rs1, 0b100, rd, 0b0110011])]
    Xor { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000000, rs2, rs1, 0b101, rd, 0b0110011])]
    Srl { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0100000, rs2, rs1, 0b101, rd, 0b0110011])]
    Sra { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000000, rs2, rs1, 0b110, rd, 0b0110011])]
    Or { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000000, rs2, rs1, 0b111, rd, 0b0110011])]
    And { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [fm, pred, succ, rs1, 0b000, rd, 0b0001111])]
    Fence { fm: UInt<4>, pred: Accesses, succ: Accesses, rs1: Reg, rd: Reg },
    #[bitpack(layout = [0b1000, 0b0011, 0b0011, 0b00000, 0b000, 0b00000, 0b0001111], before = Fence)]
    FenceTso,
    #[bitpack(layout = [0b000000000000, 0b00000, 0b000, 0b00000, 0b1110011])]
    Ecall,
    #[bitpack(layout = [0b000000000001, 0b00000, 0b000, 0b00000, 0b1110011])]
    Ebreak,
    #[bitpack(layout = [0b0000001, rs2, rs1, 0b000, rd, 0b0110011])]
    Mul { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000001, rs2, rs1, 0b001, rd, 0b0110011])]
    Mulh { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000001, rs2, rs1, 0b010, rd, 0b0110011])]
    Mulhsu { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000001, rs2, rs1, 0b011, rd, 0b0110011])]
    Mulhu { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000001, rs2, rs1, 0b100, rd, 0b0110011])]
    Div { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000001, rs2, rs1, 0b101, rd, 0b0110011])]
    Divu { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000001, rs2, rs1, 0b110, rd, 0b0110011])]
    Rem { rd: Reg, rs1: Reg, rs2: Reg },
    #[bitpack(layout = [0b0000001, rs2, rs1, 0b111, rd, 0b0110011])]
    Remu { rd: Reg, rs1: Reg, rs2: Reg },
}
