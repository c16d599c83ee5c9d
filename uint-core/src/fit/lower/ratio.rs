//! Exact fractions, in lowest terms.

use crate::fit::steps::number::{Bound, SPARE};

/// A numerator over a positive denominator. An operation gives `None` if it has no room.
#[derive(Clone, Copy)]
pub(super) struct Ratio<const L: usize> {
    pub(super) over: Bound<L>,
    pub(super) under: Bound<L>,
}

impl<const L: usize> Ratio<L> {
    pub(super) const ONE: Self = Self { over: Bound::ONE, under: Bound::ONE };

    /// `raw / radix^places`.
    pub(super) const fn scaled(raw: Bound<L>, radix: u8, places: u32) -> Option<Self> {
        if places == 0 {
            return Some(Self { over: raw, under: Bound::ONE });
        }
        Some(Self::reduced(&raw, &some!(Bound::radix_power(radix, places, 0))))
    }

    const fn reduced(over: &Bound<L>, under: &Bound<L>) -> Self {
        let common = gcd(over, under);
        if common.near == 1 {
            return Self { over: *over, under: *under };
        }
        Self { over: over.div(&common), under: under.div(&common) }
    }

    pub(super) const fn is_one(&self) -> bool {
        self.over.near == 1 && self.under.near == 1
    }

    pub(super) const fn times(&self, other: &Self) -> Option<Self> {
        if self.is_one() || other.is_one() {
            return Some(if self.is_one() { *other } else { *self });
        }
        let over = some!(product(&self.over, &other.over));
        Some(Self::reduced(&over, &some!(product(&self.under, &other.under))))
    }

    /// One over a value that is not zero.
    pub(super) const fn inverse(&self) -> Self {
        let over = if self.over.near < 0 { self.under.neg() } else { self.under };
        Self { over, under: self.over.abs() }
    }

    /// The largest fraction that both are whole multiples of, and those multiples.
    pub(super) const fn common(&self, other: &Self) -> Option<(Self, Bound<L>, Bound<L>)> {
        let (unders, overs) = (gcd(&self.under, &other.under), gcd(&self.over, &other.over));
        if overs.near == 0 {
            return Some((Self::ONE, Bound::ZERO, Bound::ZERO));
        }
        let (own_part, other_part) = (self.under.div(&unders), other.under.div(&unders));
        let unit = Self { over: overs, under: some!(product(&self.under, &other_part)) };
        let first = some!(product(&self.over.div(&overs), &other_part));
        Some((unit, first, some!(product(&other.over.div(&overs), &own_part))))
    }
}

const fn product<const L: usize>(a: &Bound<L>, b: &Bound<L>) -> Option<Bound<L>> {
    if a.len + b.len + SPARE > L { None } else { Some(a.mul(b)) }
}

/// Euclid's algorithm. Long values lose their twos first, which spares it the many steps between a
/// power of two and one of ten.
const fn gcd<const L: usize>(a: &Bound<L>, b: &Bound<L>) -> Bound<L> {
    if a.len | b.len == 0 {
        let (mut x, mut y) = (a.near, b.near);
        while y != 0 {
            (x, y) = (y, x % y);
        }
        return Bound::of(if x < 0 { -x } else { x });
    }
    let (a, b) = (a.abs(), b.abs());
    if a.near == 0 || b.near == 0 {
        return a.max(&b);
    }
    let (a_twos, b_twos) = (a.trailing_zeros(), b.trailing_zeros());
    let (mut x, mut y) = (a.shr(a_twos), b.shr(b_twos));
    while y.near != 0 {
        (x, y) = (y, if x.is_below(&y) { x } else { x.sub(&x.div(&y).mul(&y)) });
    }
    x.mul(&Bound::power(if a_twos < b_twos { a_twos } else { b_twos }))
}
