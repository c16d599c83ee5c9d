//! Writing a `NUMERIC` in binary.

use super::error::Fault;
use super::header::{BASE, Header, MAX_SCALE, NEGATIVE, POSITIVE};
use crate::integer::rounding::decimal::Divisor;
use crate::limbs::significant;
use crate::scaled::scan::POWERS_OF_TEN;
use crate::storage::integer::{Buffer, Integer};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Bits, Plus, Width};

/// Gives `put` the bytes of `digits / 10^P`. They show all P places, or with `trim` only those that
/// the value needs.
#[inline]
pub fn encode<S: Sign, W: Width, P: Width>(
    digits: Integer<S, W>,
    trim: bool,
    put: impl FnOnce(&[u8]),
) -> Result<(), Fault> {
    // A limb has under 20 digits and a word holds 16, so this leaves room for the header too.
    let mut room = Buffer::<Plus<W, Bits<64>>, 2>::new();
    let bytes = room.bytes_mut();
    let (start, end) = write_groups::<P>(bytes, digits.magnitude().get_mut());

    let after_point = P::BITS.div_ceil(4) as usize;
    let (weight, groups) = match end - start {
        0 => (0, 0),
        len => ((bytes.len() - start) as isize / 2 - after_point as isize - 1, len / 2),
    };
    let scale = if trim || P::BITS > MAX_SCALE {
        let needed = places_needed(&bytes[start..end], weight);
        if trim { needed } else { needed.max(MAX_SCALE) }
    } else {
        P::BITS
    };
    let (Ok(groups), Ok(weight), ..=MAX_SCALE) = (groups.try_into(), weight.try_into(), scale)
    else {
        return Err(Fault::TooLong);
    };
    let sign = if digits.is_negative() { NEGATIVE } else { POSITIVE };
    let header = Header { groups, weight, sign, scale: scale as u16 };
    bytes[start - 8..start].copy_from_slice(&header.to_bytes());
    put(&bytes[start - 8..end]);
    Ok(())
}

/// Writes the groups of `x / 10^P` at the end of `bytes`, and spoils `x`. Returns where they start
/// and end, without the zeros at either side.
#[inline(always)]
fn write_groups<P: Width>(bytes: &mut [u8], x: &mut [u64]) -> (usize, usize) {
    // The point stands between two groups, so zeros fill up the last.
    let zeros = const { (P::BITS.next_multiple_of(4) - P::BITS) as usize };
    let last = const { Divisor::ten_to(16 - (P::BITS.next_multiple_of(4) - P::BITS)) };
    let mut chunk = last.divide(x) * POWERS_OF_TEN[zeros];
    let (mut at, mut end) = (bytes.len(), None);
    loop {
        let word = four_groups(chunk);
        if word != 0 && end.is_none() {
            end = Some(at - 2 * (word.trailing_zeros() / 16) as usize);
        }
        at -= 8;
        bytes[at..at + 8].copy_from_slice(&word.to_be_bytes());
        if x.iter().all(|&limb| limb == 0) {
            let start = at + 2 * (word.leading_zeros() / 16) as usize;
            return (start, end.unwrap_or(start));
        }
        // A few limbs stay in registers, if their number is a constant.
        let len = if x.len() <= 4 { x.len() } else { significant(x) };
        chunk = const { Divisor::ten_to(16) }.divide(&mut x[..len]);
    }
}

/// The groups of a number below 10^16, highest first.
#[inline(always)]
fn four_groups(chunk: u64) -> u64 {
    let two = |x: u32| u64::from(((x / BASE as u32) << 16) | (x % BASE as u32));
    (two((chunk / (BASE * BASE)) as u32) << 32) | two((chunk % (BASE * BASE)) as u32)
}

/// The place of the last digit that is not zero, or 0 for a whole number.
fn places_needed(groups: &[u8], weight: isize) -> u32 {
    let Some(last) = groups.last_chunk() else { return 0 };
    let last = u16::from_be_bytes(*last);
    let zeros = [10, 100, 1000].iter().filter(|&&power| last % power == 0).count();
    (4 * (groups.len() as isize / 2 - 1 - weight) - zeros as isize).max(0) as u32
}
