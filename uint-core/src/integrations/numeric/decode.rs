//! Reading a `NUMERIC` in binary.
//!
//! The time is linear in the input, whatever the header claims: a value that is not zero outgrows
//! its limbs within a step for each.

use super::error::Fault;
use super::header::{BASE, Header, INFINITY, MAX_SCALE, NAN, NEG_INFINITY, NEGATIVE, POSITIVE};
use crate::limbs::mul::scale;
use crate::scaled::scan::POWERS_OF_TEN;
use crate::storage::integer::{Buffer, Integer};
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

/// Whether the number is negative, and its magnitude times 10^P, which must be whole.
#[inline]
pub fn decode<W: Width, P: Width>(bytes: &[u8]) -> Result<(bool, Integer<Unsigned, W>), Fault> {
    let (header, groups) = split(bytes)?;
    let mut groups = groups.as_chunks().0;
    while let [rest @ .., [0, 0]] = groups {
        groups = rest;
    }
    let Some((&last, groups)) = groups.split_last() else { return Ok((false, Integer::ZERO)) };
    let last = group(last)?;

    // The power of ten that the last group counts.
    let exponent = 4 * (i64::from(header.weight) - groups.len() as i64);
    // The server would cut off the digits that the scale hides, and never sends any.
    if u32::from(header.scale) < P::BITS && is_cut(last, exponent + i64::from(header.scale)) {
        return Err(Fault::Malformed);
    }
    let zeros = const { (P::BITS.next_multiple_of(4) - P::BITS) as usize };
    let (last, last_unit, mut raise) = match exponent + i64::from(P::BITS) {
        raise @ 0.. => (last, BASE, raise as usize),
        -3.. if last % POWERS_OF_TEN[zeros] == 0 => {
            (last / POWERS_OF_TEN[zeros], POWERS_OF_TEN[4 - zeros], 0)
        }
        _ => return Err(Fault::TooManyPlaces),
    };

    let mut limbs = Buffer::<W>::new();
    let mut append = |unit, chunk| match scale(limbs.get_mut(), unit, chunk) {
        0 => Ok(()),
        _ => Err(Fault::OutOfRange),
    };
    let (words, rest) = groups.as_flattened().as_chunks();
    for &word in words {
        append(BASE.pow(4), four_groups(word)?)?;
    }
    let (mut chunk, mut unit) = (0, last_unit);
    for &bytes in rest.as_chunks().0 {
        (chunk, unit) = (chunk * BASE + group(bytes)?, unit * BASE);
    }
    append(unit, chunk * last_unit + last)?;
    while raise > 0 {
        let step = raise.min(POWERS_OF_TEN.len() - 1);
        append(POWERS_OF_TEN[step], 0)?;
        raise -= step;
    }
    let magnitude = Integer::from_limbs(&limbs, false).ok_or(Fault::OutOfRange)?;
    Ok((header.sign == NEGATIVE, magnitude))
}

/// The header of a finite number, and the bytes of exactly as many groups as it claims.
#[inline(always)]
fn split(bytes: &[u8]) -> Result<(Header, &[u8]), Fault> {
    let (header, groups) = bytes.split_first_chunk().ok_or(Fault::Malformed)?;
    let header = Header::from_bytes(*header);
    match header.sign {
        _ if groups.len() != 2 * usize::from(header.groups) => Err(Fault::Malformed),
        POSITIVE | NEGATIVE if u32::from(header.scale) <= MAX_SCALE => Ok((header, groups)),
        NAN => Err(Fault::NotANumber),
        INFINITY | NEG_INFINITY => Err(Fault::Infinite),
        _ => Err(Fault::Malformed),
    }
}

/// Whether `group * 10^exponent` has a fraction. The group is not zero.
#[inline(always)]
fn is_cut(group: u64, exponent: i64) -> bool {
    match exponent {
        0.. => false,
        -1 => !group.is_multiple_of(10),
        -2 => !group.is_multiple_of(100),
        -3 => !group.is_multiple_of(1000),
        _ => true,
    }
}

#[inline(always)]
fn group(bytes: [u8; 2]) -> Result<u64, Fault> {
    Some(u16::from_be_bytes(bytes).into()).filter(|&group| group < BASE).ok_or(Fault::Malformed)
}

/// The value of four groups, which are checked and joined side by side.
#[inline(always)]
fn four_groups(bytes: [u8; 8]) -> Result<u64, Fault> {
    const EACH: u64 = 0x0001_0001_0001_0001;
    const EVERY_OTHER: u64 = 0x0000_FFFF_0000_FFFF;
    let word = u64::from_be_bytes(bytes);
    // A group of 10,000 or more has its top bit set, before this sum or after it.
    if (word | word.wrapping_add((0x8000 - BASE) * EACH)) & (0x8000 * EACH) != 0 {
        return Err(Fault::Malformed);
    }
    let pairs = ((word >> 16) & EVERY_OTHER) * BASE + (word & EVERY_OTHER);
    Ok((pairs >> 32) * BASE * BASE + (pairs & 0xFFFF_FFFF))
}
