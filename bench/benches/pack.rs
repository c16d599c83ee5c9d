//! `BitPack` against hand-written shifts and bilge, and its arrays against a copy.

#![allow(dead_code, reason = "some fields are read only through `Debug`")]

#[path = "pack/runs.rs"]
mod runs;

use bilge::prelude::*;
use num_bigint::BigUint;
use rand::RngExt;
use widint::{BitPack, Integer, UInt, Unsigned};

use widint_bench::harness::{Contender, Table, rng};

/// The same fields as widint's struct, a struct of primitives, and bilge's types.
macro_rules! layout {
    ($Ours:ident $Plain:ident $Bilge:ident: $($field:ident $n:literal $P:ident $B:ident),*) => {
        #[derive(BitPack, Debug)]
        struct $Ours { $($field: UInt<$n>),* }

        #[derive(Debug)]
        struct $Plain { $($field: $P),* }

        #[derive(Debug)]
        struct $Bilge { $($field: $B),* }
    };
}

layout!(Word PlainWord BilgeWordFields: opcode 7 u8 u7, rd 5 u8 u5, funct3 3 u8 u3, rs1 5 u8 u5, rs2 5 u8 u5, funct7 7 u8 u7);
layout!(Header PlainHeader BilgeHeaderFields: version 4 u8 u4, words 4 u8 u4, dscp 6 u8 u6, ecn 2 u8 u2,
    length 16 u16 u16, id 16 u16 u16, flags 3 u8 u3, offset 13 u16 u13, ttl 8 u8 u8, protocol 8 u8 u8,
    checksum 16 u16 u16, source 32 u32 u32, destination 32 u32 u32);

#[bitsize(32)]
#[derive(FromBits, Clone, Copy)]
struct BilgeWord {
    opcode: u7,
    rd: u5,
    funct3: u3,
    rs1: u5,
    rs2: u5,
    funct7: u7,
}

/// bilge stops at 128 bits, so a header is two of its structs and a `u32`.
#[bitsize(64)]
#[derive(FromBits, Clone, Copy)]
struct BilgeFirst {
    version: u4,
    words: u4,
    dscp: u6,
    ecn: u2,
    length: u16,
    id: u16,
    flags: u3,
    offset: u13,
}

#[bitsize(64)]
#[derive(FromBits, Clone, Copy)]
struct BilgeSecond {
    ttl: u8,
    protocol: u8,
    checksum: u16,
    source: u32,
}

fn pack_word(w: &PlainWord) -> u32 {
    u32::from(w.opcode)
        | u32::from(w.rd) << 7
        | u32::from(w.funct3) << 12
        | u32::from(w.rs1) << 15
        | u32::from(w.rs2) << 20
        | u32::from(w.funct7) << 25
}

fn unpack_word(&x: &u32) -> PlainWord {
    PlainWord {
        opcode: x as u8 & 0x7F,
        rd: (x >> 7) as u8 & 0x1F,
        funct3: (x >> 12) as u8 & 7,
        rs1: (x >> 15) as u8 & 0x1F,
        rs2: (x >> 20) as u8 & 0x1F,
        funct7: (x >> 25) as u8,
    }
}

fn pack_header(h: &PlainHeader) -> [u64; 3] {
    let first = u64::from(h.version)
        | u64::from(h.words) << 4
        | u64::from(h.dscp) << 8
        | u64::from(h.ecn) << 14
        | u64::from(h.length) << 16
        | u64::from(h.id) << 32
        | u64::from(h.flags) << 48
        | u64::from(h.offset) << 51;
    let second = u64::from(h.ttl)
        | u64::from(h.protocol) << 8
        | u64::from(h.checksum) << 16
        | u64::from(h.source) << 32;
    [first, second, u64::from(h.destination)]
}

fn unpack_header(&[a, b, c]: &[u64; 3]) -> PlainHeader {
    PlainHeader {
        version: a as u8 & 0xF,
        words: a as u8 >> 4,
        dscp: (a >> 8) as u8 & 0x3F,
        ecn: (a >> 14) as u8 & 3,
        length: (a >> 16) as u16,
        id: (a >> 32) as u16,
        flags: (a >> 48) as u8 & 7,
        offset: (a >> 51) as u16,
        ttl: b as u8,
        protocol: (b >> 8) as u8,
        checksum: (b >> 16) as u16,
        source: (b >> 32) as u32,
        destination: c as u32,
    }
}

fn bilge_pack_word(w: &BilgeWordFields) -> u32 {
    BilgeWord::new(w.opcode, w.rd, w.funct3, w.rs1, w.rs2, w.funct7).into()
}

fn bilge_unpack_word(&x: &u32) -> BilgeWordFields {
    let w = BilgeWord::from(x);
    BilgeWordFields {
        opcode: w.opcode(),
        rd: w.rd(),
        funct3: w.funct3(),
        rs1: w.rs1(),
        rs2: w.rs2(),
        funct7: w.funct7(),
    }
}

fn bilge_pack_header(h: &BilgeHeaderFields) -> [u64; 3] {
    let first =
        BilgeFirst::new(h.version, h.words, h.dscp, h.ecn, h.length, h.id, h.flags, h.offset);
    [
        first.into(),
        BilgeSecond::new(h.ttl, h.protocol, h.checksum, h.source).into(),
        h.destination.into(),
    ]
}

fn bilge_unpack_header(&[a, b, c]: &[u64; 3]) -> BilgeHeaderFields {
    let (a, b) = (BilgeFirst::from(a), BilgeSecond::from(b));
    BilgeHeaderFields {
        version: a.version(),
        words: a.words(),
        dscp: a.dscp(),
        ecn: a.ecn(),
        length: a.length(),
        id: a.id(),
        flags: a.flags(),
        offset: a.offset(),
        ttl: b.ttl(),
        protocol: b.protocol(),
        checksum: b.checksum(),
        source: b.source(),
        destination: c as u32,
    }
}

/// A struct's fields, without its name.
fn fields(value: impl std::fmt::Debug) -> String {
    format!("{value:?}").split_once(' ').unwrap().1.to_owned()
}

#[derive(BitPack, Clone)]
struct Frame<H, T, const K: usize>(H, [T; K]);

#[derive(BitPack, Clone)]
#[bitpack(msb_first)]
struct NetworkFrame<const K: usize>(u32, [u8; K]);

/// Packs and unpacks one long value, beside a copy of it.
fn long<T: BitPack + Clone>(table: &Table, label: &str, target: Option<f64>) {
    let mut rng = rng();
    let bytes: Vec<u8> = (0..T::BITS / 8).map(|_| rng.random()).collect();
    let bits = Integer::<Unsigned, T::Width>::from_le_slice(&bytes).unwrap();
    let value = T::unpack(bits).unwrap();
    assert!(value.pack() == bits);
    let copy = || Contender::each("copy", vec![value.clone()], T::clone, |_| "");
    let pack = Contender::each("widint", vec![value.clone()], T::pack, |_| "");
    table.row(&format!("pack, {label}"), target, vec![pack, copy()]);
    let unpack = Contender::each("widint", vec![bits], |bits| T::unpack(*bits), |_| "");
    table.row(&format!("unpack, {label}"), target, vec![unpack, copy()]);
}

fn arrays(table: &Table) {
    long::<Frame<u32, u8, 1500>>(table, "array of 1,500 bytes", Some(3.0));
    long::<Frame<u32, u8, 65_536>>(table, "array of 65,536 bytes", Some(3.0));
    long::<Frame<UInt<3>, u8, 1500>>(table, "array of 1,500 bytes after 3 bits", Some(3.0));
    long::<NetworkFrame<1500>>(table, "array of 1,500 bytes, `msb_first`", Some(3.0));
    long::<NetworkFrame<65_536>>(table, "array of 65,536 bytes, `msb_first`", Some(3.0));
    long::<Frame<u32, UInt<12>, 1024>>(table, "array of 1,024 `UInt<12>`", None);
    long::<Frame<u32, UInt<12>, 16_384>>(table, "array of 16,384 `UInt<12>`", None);
}

fn main() {
    let table = &Table::start();
    macro_rules! both_ways {
        ($n:literal, $raw:expr, $number:expr, $Ours:ident, $pack:ident $unpack:ident, $bilge_pack:ident $bilge_unpack:ident) => {
            let mut rng = rng();
            let raw: Vec<_> = (0..250).map(|_| $raw(&mut rng)).collect();
            let bits: Vec<UInt<$n>> =
                raw.iter().map(|&x| $number(x).to_string().parse().unwrap()).collect();
            let unpack = |bits: &UInt<$n>| $Ours::unpack(*bits).unwrap();
            table.row(
                concat!("pack, ", $n, " bits"),
                Some(1.05),
                vec![
                    Contender::each(
                        "widint",
                        bits.iter().map(unpack).collect(),
                        $Ours::pack,
                        |bits| bits,
                    ),
                    Contender::each("shifts", raw.iter().map($unpack).collect(), $pack, $number),
                    Contender::each(
                        "bilge",
                        raw.iter().map($bilge_unpack).collect(),
                        $bilge_pack,
                        $number,
                    )
                    .shown_only(),
                ],
            );
            table.row(
                concat!("unpack, ", $n, " bits"),
                Some(1.05),
                vec![
                    Contender::each("widint", bits, unpack, fields),
                    Contender::each("shifts", raw.clone(), $unpack, fields),
                    Contender::each("bilge", raw, $bilge_unpack, fields).shown_only(),
                ],
            );
        };
    }
    let header =
        |rng: &mut rand::rngs::SmallRng| [rng.random(), rng.random(), rng.random::<u32>().into()];
    let number =
        |limbs: [u64; 3]| BigUint::from_bytes_le(limbs.map(u64::to_le_bytes).as_flattened());
    both_ways!(32, RngExt::random::<u32>, u64::from, Word, pack_word unpack_word, bilge_pack_word bilge_unpack_word);
    both_ways!(160, header, number, Header, pack_header unpack_header, bilge_pack_header bilge_unpack_header);
    arrays(table);
    runs::rows(table);
}
