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
        let under = some!(Bound::radix_power(radix, places, 0));
        Some(if raw.near == 1 { Self { over: raw, under } } else { Self::reduced(&raw, &under) })
    }

    const fn reduced(over: &Bound<L>, under: &Bound<L>) -> Self {
        let common = gcd(over, under);
        if common.near == 1 {
            return Self { over: *over, under: *under };
        }
        Self { over: over.div(&common), under: under.div(&common) }
    }

    pub(super) const fn times(&self, other: &Self) -> Option<Self> {
        if let Some([a, b, c, d]) = short(self, other) {
            let common = short_gcd(a * c, b * d);
            return Some(Self::of(a * c / common, b * d / common));
        }
        let over = some!(product(&self.over, &other.over));
        Some(Self::reduced(&over, &some!(product(&self.under, &other.under))))
    }

    /// Two numbers of less than 126 bits.
    const fn of(over: i128, under: i128) -> Self {
        let mut ratio = Self::ONE;
        (ratio.over.near, ratio.under.near) = (over, under);
        ratio
    }

    /// One over a value that is not zero.
    pub(super) const fn inverse(&self) -> Self {
        let over = if self.over.near < 0 { self.under.neg() } else { self.under };
        Self { over, under: self.over.abs() }
    }

    /// The largest fraction that both are whole multiples of, and those multiples.
    pub(super) const fn common(&self, other: &Self) -> Option<(Self, Bound<L>, Bound<L>)> {
        if let Some([a, b, c, d]) = short(self, other)
            && (a != 0 || c != 0)
        {
            let (overs, unders) = (short_gcd(a, c), short_gcd(b, d));
            let multiples = Self::of(a / overs * (d / unders), c / overs * (b / unders));
            return Some((Self::of(overs, b / unders * d), multiples.over, multiples.under));
        }
        self.long_common(other)
    }

    const fn long_common(&self, other: &Self) -> Option<(Self, Bound<L>, Bound<L>)> {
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

/// The four numbers, if any two have a short product. The compiler takes far fewer calls over those.
const fn short<const L: usize>(x: &Ratio<L>, y: &Ratio<L>) -> Option<[i128; 4]> {
    let [a, b, c, d] = [x.over.near, x.under.near, y.over.near, y.under.near];
    if (a ^ a >> 127 | b | c ^ c >> 127 | d) >> 62 == 0 { Some([a, b, c, d]) } else { None }
}

#[inline]
const fn short_gcd(mut a: i128, mut b: i128) -> i128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    if a < 0 { -a } else { a }
}

const fn product<const L: usize>(a: &Bound<L>, b: &Bound<L>) -> Option<Bound<L>> {
    if a.len + b.len + SPARE > L { None } else { Some(a.mul(b)) }
}

/// Euclid's algorithm. Long values lose their twos first, which spares it the many steps between a
/// power of two and one of ten.
const fn gcd<const L: usize>(a: &Bound<L>, b: &Bound<L>) -> Bound<L> {
    if a.len | b.len == 0 {
        return Bound::of(short_gcd(a.near, b.near));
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
