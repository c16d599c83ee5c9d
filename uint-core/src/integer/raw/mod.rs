//! Each operation once, into any result type, modulo that type's storage.
//!
//! An exact operator picks a result type that holds every value. A wrapping method picks `Self`
//! and calls `normalize`. Narrow results are one primitive operation, and wide ones a limb kernel.

/// Evaluates `$body` with the `$scratch` space that a divisor of width `$V` needs.
macro_rules! with_division_scratch {
    ($V:ty, |$scratch:ident| $body:expr) => {
        if const { Buffer::<$V>::LEN >= recursive::THRESHOLD } {
            let mut space = Buffer::<$V, { recursive::SCRATCH }>::new();
            let $scratch = space.get_mut();
            $body
        } else {
            let $scratch = &mut [];
            $body
        }
    };
}

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
mod adx_mul;
mod dispatch;
pub(super) mod div;

use crate::limbs;
use crate::limbs::engine::Portable;
use crate::limbs::mul::{self, karatsuba};
use crate::limbs::{Value, add, shift};
use crate::storage::integer::{Buffer, Int, Integer, UInt};
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

/// A result whose limbs `$kernel` writes to `$out`.
macro_rules! from_kernel {
    (|$out:ident| $kernel:expr) => {{
        let mut buffer = Buffer::new();
        let $out = buffer.get_mut();
        $kernel;
        Integer::from_buffer(&buffer)
    }};
}

/// An operation whose low bits depend only on the operands' low bits.
macro_rules! modular {
    ($name:ident, |$x:ident, $y:ident| $narrow:expr, |$out:ident, $a:ident, $b:ident| $wide:expr) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(crate) const fn $name<T: Sign, V: Width, Q: Sign, X: Width>(
            &self,
            rhs: &Integer<T, V>,
        ) -> Integer<Q, X> {
            if Integer::<Q, X>::WIDE {
                let (a, b) = (self.view(), rhs.view());
                let ($a, $b) = (a.value(), b.value());
                from_kernel!(|$out| $wide)
            } else {
                let (x, y) = (self.low(), rhs.low());
                Integer::from_low(on_primitive!(X::BITS, |U| {
                    let ($x, $y) = (x as U, y as U);
                    $narrow as u128
                }))
            }
        }
    };
}

/// The bits of the smallest type that holds the values of both `(S, W)` and `(T, V)`.
pub(super) const fn common<S: Sign, W: Width, T: Sign, V: Width>() -> u32 {
    let left = W::BITS + (T::SIGNED && !S::SIGNED) as u32;
    let right = V::BITS + (S::SIGNED && !T::SIGNED) as u32;
    larger(left, right)
}

pub(super) const fn larger(a: u32, b: u32) -> u32 {
    if a < b { b } else { a }
}

impl<S: Sign, W: Width> Integer<S, W> {
    modular!(raw_add, |x, y| x.wrapping_add(y), |out, a, b| add::add(out, a, b));
    modular!(raw_sub, |x, y| x.wrapping_sub(y), |out, a, b| add::sub(out, a, b));
    modular!(raw_and, |x, y| x & y, |out, a, b| each!(for i in 0..out.len() {
        out[i] = a.at(i) & b.at(i);
    }));
    modular!(raw_or, |x, y| x | y, |out, a, b| each!(for i in 0..out.len() {
        out[i] = a.at(i) | b.at(i);
    }));
    modular!(raw_xor, |x, y| x ^ y, |out, a, b| each!(for i in 0..out.len() {
        out[i] = a.at(i) ^ b.at(i);
    }));

    // The result may not be wider than both operands together.
    modular!(raw_mul, |x, y| x.wrapping_mul(y), |out, a, b| {
        if const { Self::may_be_sparse::<V>() } && (mul::is_sparse(a) || mul::is_sparse(b)) {
            if mul::is_tiny(a) && mul::is_tiny(b) {
                return tiny_product(a, b).resize();
            }
            Self::sparse_product::<V, X>(out, a, b);
        } else {
            if const { karatsuba::suits(Buffer::<X>::LEN, Self::LIMBS, Buffer::<V>::LEN) } {
                long_product::<X>(out, a.limbs, b.limbs);
            } else {
                mul::schoolbook(out, a.limbs, b.limbs);
            }
            mul::apply_signs(out, a, b);
        }
    });

    /// Whether a product takes long enough to ask first if its factors are small.
    pub(super) const fn may_be_sparse<V: Width>() -> bool {
        Self::LIMBS * Buffer::<V>::LEN >= mul::SPARSE_THRESHOLD
    }

    /// A product of only the limbs that the magnitudes use.
    #[inline(never)]
    pub(super) const fn sparse_product<V: Width, X: Width>(
        out: &mut [u64],
        a: Value<'_>,
        b: Value<'_>,
    ) {
        let (mut a_space, mut b_space) = (None, None);
        let (x, y) = (size_in::<W>(&mut a_space, a), size_in::<V>(&mut b_space, b));
        let len = limbs::min(out.len(), x.len() + y.len());
        if const { Buffer::<X>::LEN >= 2 * karatsuba::THRESHOLD - 1 }
            && karatsuba::suits(len, x.len(), y.len())
        {
            long_product::<X>(limbs::part_mut(out, 0, len), x, y);
        } else {
            Portable.schoolbook(out, x, y);
        }
        add::negate_if(out, a.fill != b.fill);
    }

    #[inline]
    pub(crate) const fn raw_neg<Q: Sign, X: Width>(&self) -> Integer<Q, X> {
        if Integer::<Q, X>::WIDE {
            from_kernel!(|out| add::negate(out, self.view().value()))
        } else {
            Integer::from_low(on_primitive!(X::BITS, |U| (self.low() as U).wrapping_neg() as u128))
        }
    }

    #[inline]
    pub(crate) const fn raw_not<Q: Sign, X: Width>(&self) -> Integer<Q, X> {
        self.raw_xor(&Int::<1>::from_low(u128::MAX))
    }

    #[inline]
    pub(crate) const fn raw_neg_if<Q: Sign, X: Width>(&self, negate: bool) -> Integer<Q, X> {
        if negate { self.raw_neg() } else { self.resize() }
    }

    /// The count must be below the result's width.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn raw_shl<Q: Sign, X: Width>(&self, count: u32) -> Integer<Q, X> {
        if Integer::<Q, X>::WIDE {
            from_kernel!(|out| shift::left(out, self.view().value(), count))
        } else {
            let x = self.low();
            Integer::from_low(on_primitive!(X::BITS, |U| (x as U).wrapping_shl(count) as u128))
        }
    }

    /// The count may be anything.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn raw_shr<Q: Sign, X: Width>(&self, count: u32) -> Integer<Q, X> {
        if const { Self::WIDE || Integer::<Q, X>::WIDE } {
            from_kernel!(|out| shift::right(out, self.view().value(), count))
        } else {
            let x = self.low();
            Integer::from_low(on_primitive!(W::BITS, |U, I| if S::SIGNED {
                (x as I).unbounded_shr(count) as u128
            } else {
                (x as U).unbounded_shr(count) as u128
            }))
        }
    }

    /// `self | field << offset`, where the field ends within `self`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn raw_deposit<V: Width>(
        &self,
        field: &Integer<Unsigned, V>,
        offset: u32,
    ) -> Self {
        if Self::WIDE {
            let mut out = self.buffered();
            shift::deposit(out.get_mut(), field.view().value(), V::BITS, offset);
            Self::from_buffer(&out)
        } else {
            self.raw_or(&field.raw_shl::<S, W>(offset))
        }
    }

    /// Whether every limb from `len` up only extends the sign. The magnitude is then at most
    /// 2<sup>64 len</sup>.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn fits_limbs(&self, len: usize) -> bool {
        limbs::ends_within(self.view().value(), len)
    }

    /// The absolute value, as limbs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn magnitude(&self) -> Buffer<W> {
        let mut out = self.buffered();
        add::negate_if(out.get_mut(), self.is_negative());
        out
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn equals<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> bool {
        if const { common::<S, W, T, V>() > 128 } {
            limbs::equal(self.view().value(), rhs.view().value())
        } else {
            let (x, y) = (self.low(), rhs.low());
            on_primitive!(common::<S, W, T, V>(), |U| x as U == y as U)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn is_below<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> bool {
        if const { common::<S, W, T, V>() > 128 } {
            limbs::less(self.view().value(), rhs.view().value())
        } else {
            let (x, y) = (self.low(), rhs.low());
            on_primitive!(common::<S, W, T, V>(), |U, I| {
                if S::SIGNED || T::SIGNED { (x as I) < y as I } else { (x as U) < y as U }
            })
        }
    }
}

/// The product of factors from 0 to 2<sup>128</sup> - 1.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn tiny_product(a: Value<'_>, b: Value<'_>) -> UInt<256> {
    from_kernel!(|out| mul::schoolbook(out, &[a.at(0), a.at(1)], &[b.at(0), b.at(1)]))
}

/// The magnitude of a value of width `W`, without leading zeros. Only a negative one needs `space`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn size_in<'a, W: Width>(
    space: &'a mut Option<Buffer<W>>,
    a: Value<'a>,
) -> &'a [u64] {
    if a.fill != 0 {
        *space = Some(Buffer::new());
    }
    limbs::trimmed(match space {
        Some(size) => {
            add::negate(size.get_mut(), a);
            size.get()
        }
        None => a.limbs,
    })
}

/// Holds the scratch space in a frame of its own, which lasts only as long as the product.
#[inline(never)]
const fn long_product<X: Width>(out: &mut [u64], a: &[u64], b: &[u64]) {
    Portable.multiply_into(out, a, b, Buffer::<X, { karatsuba::SCRATCH }>::new().get_mut());
}
