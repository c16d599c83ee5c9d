//! Parses an IPv4 header, given in hex, verifies its checksum, and shows its fields.
//!
//!     cargo run --example ipv4 -- 4500001e010262031a01d56e1112131421222324

mod common;

use std::net::Ipv4Addr;

use widint::{BitPack, UInt, diagram, explain, packed, slice};

#[derive(BitPack, Debug)]
#[bitpack(width = 4)]
enum Version {
    V4 = 4,
}

#[derive(BitPack, Debug)]
#[repr(u8)]
enum Protocol {
    Icmp = 1,
    Tcp = 6,
    Udp = 17,
    #[bitpack(other)]
    Other(u8),
}

/// In the order of RFC 791's diagram, whose first bit is the most significant.
#[derive(BitPack)]
#[bitpack(msb_first, width = 160)]
struct Header {
    version: Version,
    words: UInt<4>,
    dscp: UInt<6>,
    ecn: UInt<2>,
    total_length: u16,
    identification: u16,
    reserved: bool,
    dont_fragment: bool,
    more_fragments: bool,
    fragment_offset: UInt<13>,
    ttl: u8,
    protocol: Protocol,
    checksum: u16,
    source: [u8; 4],
    destination: [u8; 4],
}

/// The one's complement sum of the 16-bit words, which is all ones for a sound header.
fn ones_complement_sum(mut bytes: &[u8]) -> UInt<16> {
    let mut words = Vec::new();
    while let Ok((word, rest)) = packed::read_be::<UInt<16>>(bytes) {
        words.push(word);
        bytes = rest;
    }
    let mut sum = slice::sum(&words);
    loop {
        match sum.narrow() {
            Ok(folded) => return folded,
            Err(_) => sum = (sum.bits::<79, 16>() + sum.bits::<15, 0>()).widen(),
        }
    }
}

fn from_hex(text: &str) -> Result<Vec<u8>, String> {
    let digits = text.trim_start_matches("0x").chars().filter(|c| !c.is_whitespace() && *c != ':');
    let digit = |c: char| {
        c.to_digit(16).and_then(UInt::<4>::new).ok_or(format!("{c:?} is not a hex digit"))
    };
    match digits.map(digit).collect::<Result<Vec<_>, _>>()?.as_chunks() {
        (pairs, []) => Ok(pairs.iter().map(|[high, low]| high.concat(low).get()).collect()),
        _ => Err("there is an odd number of hex digits".into()),
    }
}

fn too_short(needed: usize, bytes: &[u8]) -> String {
    format!("the header needs {needed} bytes, but there are {}", bytes.len())
}

fn describe(arguments: &[&str]) -> Result<String, String> {
    let sample = ["4500001e010262031a01d56e1112131421222324"];
    let bytes = from_hex(&if arguments.is_empty() { &sample } else { arguments }.concat())?;
    let (header, _) = packed::read_be::<Header>(&bytes).map_err(|error| match error {
        packed::Error::Length(error) => too_short(error.expected(), &bytes),
        packed::Error::Value { error, .. } => error.to_string(),
    })?;
    let length = header.words.shift_left::<2>();
    if length < 20 || length > header.total_length {
        return Err(format!(
            "a header length of {length} is not from 20 to the total length, {}",
            header.total_length
        ));
    }
    let with_options =
        bytes.get(..length.into()).ok_or_else(|| too_short(length.into(), &bytes))?;
    if ones_complement_sum(with_options) != UInt::<16>::MAX {
        let right = !ones_complement_sum(&[&with_options[..10], &with_options[12..]].concat());
        return Err(format!(
            "the checksum is {:#06x}, but should be {right:#06x}",
            header.checksum
        ));
    }

    let Header { ttl, protocol, total_length, checksum, .. } = &header;
    Ok(format!(
        "{} -> {}, {protocol:?}, TTL {ttl}\n\
         header {length} bytes, packet {total_length} bytes, fragment at byte {}\n\
         checksum {checksum:#06x} is valid\n\n{}\n\n{}\n",
        Ipv4Addr::from(header.source),
        Ipv4Addr::from(header.destination),
        header.fragment_offset.shift_left::<3>(),
        diagram::<Header>(),
        explain(&header),
    ))
}

fn main() -> std::process::ExitCode {
    common::run(describe)
}

#[test]
fn sound_headers() {
    let text = describe(&[]).unwrap();
    assert!(
        text.starts_with("17.18.19.20 -> 33.34.35.36, Icmp, TTL 26\n")
            && text.contains("at byte 4120")
    );
    assert!(text.contains("|version| words |   dscp    |ecn|         total_length          |"));
    assert!(
        text.lines()
            .any(|line| line.split_whitespace().eq(["72-79", "protocol", "00000001", "Icmp"]))
    );
    let with_option = describe(&["4600 001e 0102 6203 1a01 d26d", "11121314 21222324 01010100"]);
    assert!(with_option.unwrap().contains("header 24 bytes"));
}

#[test]
fn bad_input() {
    let cases = [
        ("4500001e010262031a01d56f1112131421222324", "should be 0xd56e"),
        ("6500001e010262031a01d56e1112131421222324", "field `version` holds 6"),
        ("4400001e010262031a01d56e1112131421222324", "header length of 16"),
        ("4600001e010262031a01d56e1112131421222324", "needs 24 bytes"),
        ("4500", "needs 20 bytes"),
        ("450", "odd number"),
        ("45zz", "'z'"),
    ];
    for (hex, why) in cases {
        assert!(describe(&[hex]).unwrap_err().contains(why), "{hex}");
    }
}
