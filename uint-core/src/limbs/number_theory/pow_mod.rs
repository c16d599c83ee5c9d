//! Powers modulo `m`, by a sliding window over the exponent (TAOCP 4.6.3).
//!
//! The products are Montgomery's, so a modulus of more than one limb must be odd.

use super::montgomery::{Ring, Short, word_inverse};
use crate::limbs::add::sub_assign;
use crate::limbs::div::recursive;
use crate::limbs::word::funnel_right;
use crate::limbs::{bits, copy, less, unsigned};

/// How many odd powers the widest window needs.
pub(crate) const TABLE: usize = 16;
/// The scratch space needed, in multiples of the modulus's length.
pub(crate) const SCRATCH: usize = 5 + recursive::SCRATCH;

/// `x = x^exponent`, for an exponent above zero.
#[cfg_attr(not(debug_assertions), inline(always))]
fn raise(ring: &mut impl Ring, x: &mut [u64], exponent: &[u64], table: &mut [u64]) {
    let (n, mut left) = (x.len(), bits::length(exponent));
    // A table repays itself by the ones that it takes together, so 65537 gets none.
    let width = match bits::count_ones(exponent) {
        ..6 => 1,
        6..12 => 2,
        12..40 => 3,
        40..160 => 4,
        _ => 5,
    };
    table[..n].copy_from_slice(x);
    if width > 1 {
        ring.square(x);
    }
    for i in 1..1 << (width - 1) {
        table.copy_within((i - 1) * n..i * n, i * n);
        ring.multiply(&mut table[i * n..][..n], x);
    }

    let exponent = unsigned(exponent);
    let bits_at = |at: u32| {
        let limb = (at / 64) as usize;
        funnel_right(exponent.at(limb + 1), exponent.at(limb), at)
    };
    // The window below bit `left`, whose top bit is set: where it ends, and its place in the table.
    let window = |left: u32| {
        let start = left.saturating_sub(width);
        let digit = bits_at(start) % (1 << (left - start));
        (start + digit.trailing_zeros(), (digit >> digit.trailing_zeros()) as usize / 2 * n)
    };
    let first;
    (left, first) = window(left);
    x.copy_from_slice(&table[first..][..n]);
    let mut pending = None;
    while left > 0 {
        if pending.is_none() && bits_at(left - 1) & 1 != 0 {
            pending = Some(window(left));
        }
        ring.square(x);
        left -= 1;
        if let Some((_, entry)) = pending.take_if(|(end, _)| *end == left) {
            ring.multiply(x, &table[entry..][..n]);
        }
    }
}

/// A modulus of any length.
struct Long<'a> {
    m: &'a [u64],
    /// `-1 / m[0]`.
    inverse: u64,
    product: &'a mut [u64],
    scratch: &'a mut [u64],
}

impl<'a> Long<'a> {
    #[cfg_attr(debug_assertions, inline)]
    fn new(m: &'a [u64], scratch: &'a mut [u64]) -> Self {
        let (product, scratch) = scratch.split_at_mut(2 * m.len());
        Self { m, inverse: word_inverse(m[0]).wrapping_neg(), product, scratch }
    }

    /// Reduces the product into `acc`.
    #[cfg_attr(debug_assertions, inline)]
    fn finish(&mut self, acc: &mut [u64]) {
        let carry = on_fastest!(|engine| engine.reduce(self.product, self.m, self.inverse));
        acc.copy_from_slice(&self.product[self.m.len()..]);
        if carry {
            sub_assign(acc, self.m);
        }
    }
}

impl Ring for Long<'_> {
    #[cfg_attr(debug_assertions, inline)]
    fn multiply(&mut self, acc: &mut [u64], factor: &[u64]) {
        on_fastest!(|engine| engine.multiply(self.product, acc, factor, self.scratch));
        self.finish(acc);
    }

    #[cfg_attr(debug_assertions, inline)]
    fn square(&mut self, acc: &mut [u64]) {
        on_fastest!(|engine| engine.square(self.product, acc, self.scratch));
        self.finish(acc);
    }
}

/// [`raise`] for an `x` in Montgomery's form, with the result out of it and below `m`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn raise_and_leave(mut ring: impl Ring, x: &mut [u64], e: &[u64], m: &[u64], table: &mut [u64]) {
    raise(&mut ring, x, e, table);
    let one = &mut table[..x.len()];
    copy(one, unsigned(&[1]));
    ring.multiply(x, one);
    if !less(unsigned(x), unsigned(m)) {
        sub_assign(x, m);
    }
}

/// `x = x^e mod m`, where `x` is as long as `m`, and `e` is above zero. `table` needs [`TABLE`]
/// times that length.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn any(x: &mut [u64], e: &[u64], m: &[u64], table: &mut [u64], scratch: &mut [u64]) {
    enter(x, m, scratch);
    raise_and_leave(Long::new(m, scratch), x, e, m, table);
}

/// [`any`], for a modulus of `K` limbs, up to 8.
pub(crate) fn short<const K: usize>(
    x: &mut [u64],
    e: &[u64],
    m: &[u64],
    table: &mut [u64],
    scratch: &mut [u64],
) {
    let (x, m) = (&mut x[..K], core::array::from_fn::<_, K, _>(|i| m[i]));
    enter(x, &m, scratch);
    on_fastest!(|engine| raise_and_leave(Short::new(engine, m), x, e, &m, table));
}

/// Puts `x` into Montgomery's form.
#[cfg_attr(debug_assertions, inline)]
fn enter(x: &mut [u64], m: &[u64], scratch: &mut [u64]) {
    let n = m.len();
    let (raised, scratch) = scratch.split_at_mut(2 * n);
    let (quotient, scratch) = scratch.split_at_mut(2 * n);
    raised[..n].fill(0);
    raised[n..].copy_from_slice(x);
    x.copy_from_slice(m);
    recursive::fast_div_rem(quotient, raised, x, scratch);
    x.copy_from_slice(&raised[..n]);
}

macro_rules! in_one_word {
    ($($name:ident $U:ident $Double:ident;)*) => {$(
        /// `x^e mod m`, for `x < m`. From the low bit up, the squares and the products overlap, which
        /// gains more than a window would.
        #[inline]
        pub(crate) fn $name(x: $U, e: &[u64], m: $U) -> $U {
            let product = |a: $U, b: $U| a as $Double * b as $Double;
            let remainder = |t: $Double| (t % m as $Double) as $U;
            if m.is_multiple_of(2) {
                return from_low_bit(1, x, e, |a, b| remainder(product(a, b)));
            }
            let inverse = word_inverse(m as u64) as $U;
            // Only the squares are in Montgomery's form, so the result never enters it.
            from_low_bit(1, remainder((x as $Double) << $U::BITS), e, |a, b| {
                let t = product(a, b);
                let excess = (product((t as $U).wrapping_mul(inverse), m) >> $U::BITS) as $U;
                let (rest, negative) = ((t >> $U::BITS) as $U).overflowing_sub(excess);
                core::hint::select_unpredictable(negative, rest.wrapping_add(m), rest)
            })
        }
    )*};
}

in_one_word! {
    of_u32 u32 u64;
    of_u64 u64 u128;
}

#[inline(always)]
fn from_low_bit<U: Copy>(mut power: U, mut square: U, e: &[u64], times: impl Fn(U, U) -> U) -> U {
    for i in 0..bits::length(e) {
        let is_set = e[(i / 64) as usize] >> (i % 64) & 1 != 0;
        power = core::hint::select_unpredictable(is_set, times(power, square), power);
        square = times(square, square);
    }
    power
}
