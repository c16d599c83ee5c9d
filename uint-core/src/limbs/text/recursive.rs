//! Long values to and from digits, in the time of a few products (Brent and Zimmermann, "Modern
//! Computer Arithmetic", 1.7).
//!
//! A power of the radix splits the digits in half, and its square root each half, down to pieces
//! that the quadratic methods handle faster.

use super::parse::{self, Digits};
use super::print;
use crate::limbs::add::add_assign;
use crate::limbs::mul::scale;
use crate::limbs::{
    bits, copy, div, fill, part, part_mut, significant, tail, tail_mut, trimmed, unsigned,
};

/// The fewest limbs for which splitting is faster.
pub(crate) const PRINT_THRESHOLD: usize = 48;
pub(crate) const PARSE_THRESHOLD: usize = 128;
/// The most chunks in a piece. A chunk is as many digits as a limb always holds.
const PRINT_PIECE: usize = 24;
const PARSE_PIECE: usize = 48;

/// The scratch space needed, in multiples of the value's limbs.
pub(crate) const SCRATCH: usize = 8;

/// `radix^digits`, as `len` limbs from `start` in the table, above `zeros` limbs that are left out.
#[derive(Clone, Copy)]
struct Power {
    digits: usize,
    zeros: usize,
    start: usize,
    len: usize,
}

/// Powers of the radix, each the square of the last.
struct Powers<'a> {
    radix: u32,
    levels: [Power; 24],
    count: usize,
    table: &'a [u64],
}

/// The digits in a chunk.
#[cfg_attr(debug_assertions, inline)]
const fn chunk_digits(radix: u32) -> usize {
    u64::MAX.ilog(radix as u64) as usize
}

on_each_engine!(
    /// The powers that cut `chunks` evenly into pieces, and the space that they leave.
    fn powers(
        self,
        radix: u32,
        chunks: usize,
        piece: usize,
        space: &mut [u64],
    ) -> (Powers<'_>, &mut [u64]) {
        let count = chunks.div_ceil(piece).next_power_of_two().ilog2() as usize;
        let (piece, digits) = (chunks.div_ceil(1 << count), chunk_digits(radix));
        let mut power = Power { digits: piece * digits, zeros: 0, start: 0, len: piece };
        let mut levels = [power; 24];
        let chunk_radix = (radix as u64).pow(digits as u32);
        space[0] = chunk_radix;
        each!(for i in 1..piece {
            space[i] = scale(part_mut(space, 0, i), chunk_radix, 0);
        });
        each!(for level in 0..count {
            if level > 0 {
                let Power { digits, zeros, start, len } = power;
                let (done, free) = space.split_at_mut(start + len);
                let (square, free) = free.split_at_mut(2 * len);
                self.square(square, tail(done, start), free);
                power = Power {
                    digits: 2 * digits,
                    zeros: 2 * zeros,
                    start: start + len,
                    len: 2 * len,
                };
            }
            power.len = significant(part(space, power.start, power.len));
            while space[power.start] == 0 {
                (power.zeros, power.start, power.len) =
                    (power.zeros + 1, power.start + 1, power.len - 1);
            }
            levels[level] = power;
        });
        let (table, free) = space.split_at_mut(power.start + power.len);
        (Powers { radix, levels, count, table }, free)
    }

    /// [`parse::read`], for a text that may be long.
    pub(crate) fn read(
        self,
        out: &mut [u64],
        text: &[u8],
        radix: u32,
        separators: bool,
        scratch: &mut [u64],
    ) -> Digits {
        let run = parse::Run::at_start_of(text, radix, separators);
        let chunks = run.digits.div_ceil(chunk_digits(radix));
        if chunks < PARSE_THRESHOLD {
            return parse::read(out, text, radix, separators);
        }
        // A chunk has over 58 bits.
        if chunks > out.len() + out.len() / 8 + 2 {
            return Digits::OVERFLOW;
        }
        let (value, scratch) = scratch.split_at_mut(chunks);
        let (powers, scratch) = self.powers(radix, chunks, PARSE_PIECE, scratch);
        let mut rest = part(text, run.start, run.end - run.start);
        let plain = rest.len() == run.digits;
        self.join(value, (&mut rest, plain), run.digits, &powers, powers.count, scratch);
        copy(out, unsigned(value));
        Digits { used: run.end, any: true, overflow: significant(value) > out.len() }
    }

    /// Takes `digits` off a text, which is plain if it has no separators. `out` has a limb for each
    /// chunk.
    fn join(
        self,
        out: &mut [u64],
        (text, plain): (&mut &[u8], bool),
        digits: usize,
        powers: &Powers<'_>,
        level: usize,
        scratch: &mut [u64],
    ) {
        if level == 0 {
            let piece;
            (piece, *text) = text.split_at(if plain { digits } else { span(text, digits) });
            fill(out, 0);
            parse::read(out, piece, powers.radix, true);
            return;
        }
        let power = powers.levels[level - 1];
        if digits <= power.digits {
            return self.join(out, (text, plain), digits, powers, level - 1, scratch);
        }
        let (low, high) = out.split_at_mut(power.digits / chunk_digits(powers.radix));
        self.join(high, (text, plain), digits - power.digits, powers, level - 1, scratch);
        self.join(low, (text, plain), power.digits, powers, level - 1, scratch);
        let (product, scratch) = scratch.split_at_mut(high.len() + power.len);
        self.multiply(product, high, part(powers.table, power.start, power.len), scratch);
        fill(high, 0);
        add_assign(tail_mut(out, power.zeros), product);
    }
);

/// How many bytes hold the first `digits` digits.
#[cfg_attr(debug_assertions, inline)]
const fn span(text: &[u8], mut digits: usize) -> usize {
    let mut len = 0;
    while digits > 0 {
        digits -= (text[len] != b'_') as usize;
        len += 1;
    }
    len
}

/// [`print::in_radix`], for a value of at least [`PRINT_THRESHOLD`] limbs.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn print(text: &mut [u8], x: &mut [u64], radix: u32, scratch: &mut [u64]) -> usize {
    let chunk_bits = u64::from(radix).pow(chunk_digits(radix) as u32).ilog2();
    let chunks = bits::length(x).div_ceil(chunk_bits) as usize;
    let (powers, scratch) =
        on_fastest!(|engine| engine.powers(radix, chunks, PRINT_PIECE, scratch));
    split(text, x, &powers, powers.count, scratch)
}

#[cfg_attr(debug_assertions, inline)]
fn split(
    text: &mut [u8],
    x: &mut [u64],
    powers: &Powers<'_>,
    level: usize,
    free: &mut [u64],
) -> usize {
    let len = significant(x).max(1);
    let x = &mut x[..len];
    let Some(level) = level.checked_sub(1) else {
        return print::in_radix(text, x, powers.radix);
    };
    let power = powers.levels[level];
    let (high, free) = free.split_at_mut(len.saturating_sub(power.zeros));
    high.fill(0);
    if high.len() >= power.len {
        let (divisor, free) = free.split_at_mut(power.len);
        divisor.copy_from_slice(part(powers.table, power.start, power.len));
        div::recursive::fast_div_rem(high, &mut x[power.zeros..], divisor, free);
    }
    // The low half goes first, since a piece may write a zero just before its start.
    let start = split(text, x, powers, level, free);
    if trimmed(high).is_empty() {
        return start;
    }
    let middle = text.len() - power.digits;
    text[middle..start].fill(b'0');
    split(&mut text[..middle], high, powers, level, free)
}
