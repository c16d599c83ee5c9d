//! Single-limb steps of the carry chains.

mod halves;
#[cfg(test)]
mod tests;

/// Whether the steps avoid products, quotients and shifts of a `u128`, which are library calls here.
pub(super) const IN_HALVES: bool = cfg!(target_family = "wasm");

#[inline(always)]
pub(crate) const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The low and the high limb.
#[inline(always)]
pub(crate) const fn split(x: u128) -> (u64, u64) {
    (x as u64, (x >> 64) as u64)
}

#[inline(always)]
pub(crate) const fn add_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    let (sum, first) = a.overflowing_add(b);
    let (sum, second) = sum.overflowing_add(carry as u64);
    (sum, first | second)
}

/// This joins two flags and does not go through `u128`, a form that has been miscompiled on
/// aarch64 (rust-lang/rust#149522).
#[inline(always)]
pub(crate) const fn sub_borrow(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    let (difference, first) = a.overflowing_sub(b);
    let (difference, second) = difference.overflowing_sub(borrow as u64);
    (difference, first | second)
}

#[inline(always)]
pub(crate) const fn product(a: u64, b: u64) -> u128 {
    if IN_HALVES {
        let (low, high) = halves::mul_add(a, b, 0, 0);
        return join(high, low);
    }
    (a as u128).wrapping_mul(b as u128)
}

/// `a * b + c + carry`, which always fits two limbs. The carry goes in last, as it is the one
/// input that waits for the previous step.
#[inline(always)]
pub(crate) const fn mul_add(a: u64, b: u64, c: u64, carry: u64) -> (u64, u64) {
    if IN_HALVES {
        return halves::mul_add(a, b, c, carry);
    }
    split(product(a, b).wrapping_add(c as u128).wrapping_add(carry as u128))
}

/// `high:low / d`, where `high` is below `d`.
#[inline(always)]
pub(crate) const fn quotient(high: u64, low: u64, d: u64) -> u64 {
    if IN_HALVES {
        return halves::quotient(high, low, d);
    }
    (join(high, low) / d as u128) as u64
}

/// The high limb of `high:low << shift`, for a shift below 64.
#[inline(always)]
pub(crate) const fn funnel_left(high: u64, low: u64, shift: u32) -> u64 {
    if IN_HALVES {
        return halves::funnel_left(high, low, shift);
    }
    (join(high, low) << (shift % 64) >> 64) as u64
}

/// The low limb of `high:low >> shift`, for a shift below 64.
#[inline(always)]
pub(crate) const fn funnel_right(high: u64, low: u64, shift: u32) -> u64 {
    if IN_HALVES {
        return halves::funnel_right(high, low, shift);
    }
    (join(high, low) >> (shift % 64)) as u64
}
