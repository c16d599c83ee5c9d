//! The steps on one limb, from products and quotients of at most 64 bits.

const HALF: u64 = u32::MAX as u64;

/// The low and the high limb of `a * b + c + d`. A product of two halves has room for two more
/// halves, so no sum here carries.
#[inline(always)]
pub(super) const fn mul_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let (a0, a1, b0, b1) = (a & HALF, a >> 32, b & HALF, b >> 32);
    let low = a0 * b0 + (c & HALF) + (d & HALF);
    let first = a1 * b0 + (c >> 32) + (low >> 32);
    let second = a0 * b1 + (d >> 32) + (first & HALF);
    (second << 32 | low & HALF, a1 * b1 + (first >> 32) + (second >> 32))
}

#[inline(always)]
pub(super) const fn funnel_left(high: u64, low: u64, shift: u32) -> u64 {
    high << (shift % 64) | low >> 1 >> (!shift % 64)
}

#[inline(always)]
pub(super) const fn funnel_right(high: u64, low: u64, shift: u32) -> u64 {
    low >> (shift % 64) | high << 1 << (!shift % 64)
}

/// `high:low / d`, where `high` is below `d`: long division with digits of 32 bits.
#[inline]
pub(super) const fn quotient(high: u64, low: u64, d: u64) -> u64 {
    let shift = d.leading_zeros() % 64;
    let (high, low, d) = (funnel_left(high, low, shift), low << shift, d << shift | 1 << 63);
    let (upper, rest) = digit(high, low >> 32, d);
    upper << 32 | digit(rest, low & HALF, d).0
}

/// The quotient and remainder of `rest * 2^32 + next`, where `rest` is below the normalised `d`.
#[inline(always)]
const fn digit(rest: u64, next: u64, d: u64) -> (u64, u64) {
    // The guess is at most two too large, and at most 2^32 + 1, so its product with a half fits.
    let guess = rest / (d >> 32);
    let (spare, owed) = ((rest - guess * (d >> 32)) << 32 | next, guess * (d & HALF));
    let (over, shortfall) = (owed > spare, owed.wrapping_sub(spare));
    let excess = over as u64 + (over & (shortfall > d)) as u64;
    (guess - excess, excess.wrapping_mul(d).wrapping_sub(shortfall))
}
