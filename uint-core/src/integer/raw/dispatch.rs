//! The `*`, `/` and `%` operators. They are not `const`, so they may ask the processor for a faster
//! way.

use crate::limbs::div::{self, recursive};
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
use crate::limbs::engine::adx::{self, Adx};
use crate::limbs::{add, significant};
use crate::storage::integer::{Buffer, Integer};
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

impl<S: Sign, W: Width> Integer<S, W> {
    /// The same as `raw_mul`, for a result type that holds the whole product.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fast_mul<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> Integer<Q, X> {
        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
        if const { Self::LIMBS * Integer::<T, V>::LIMBS >= adx::WORTHWHILE } {
            return match Adx::known() {
                Some(cpu) => self.adx_mul(rhs, cpu),
                None => self.fallback_mul(rhs),
            };
        }
        self.raw_mul(rhs)
    }

    /// The quotient of `raw_div_rem`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn fast_div<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> Integer<Q, X> {
        if const { Self::LIMBS > div::SHORT && Integer::<T, V>::LIMBS > div::SHORT }
            && rhs.is_long_divisor()
        {
            return self.long_quotient(rhs).raw_neg_if(self.is_negative() != rhs.is_negative());
        }
        self.raw_div_rem::<T, V, Q, X, W>(rhs).0
    }

    /// The remainder of `raw_div_rem`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn fast_rem<T: Sign, V: Width, Y: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> Integer<S, Y> {
        if const { Self::LIMBS > div::SHORT && Integer::<T, V>::LIMBS > div::SHORT }
            && rhs.is_long_divisor()
        {
            return self.long_remainder(rhs).raw_neg_if(self.is_negative());
        }
        self.raw_div_rem::<T, V, S, W, Y>(rhs).1
    }

    #[inline]
    fn is_long_divisor(&self) -> bool {
        !self.fits_limbs(div::SHORT)
    }

    fn long_quotient<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> Integer<Unsigned, W> {
        let (mut q, mut u, mut v) = (Buffer::new(), self.magnitude(), rhs.magnitude());
        let (m, n) = (significant(u.get()), significant(v.get()));
        if m >= n {
            let (q, u, v) = (q.get_mut(), &mut u.get_mut()[..m], &mut v.get_mut()[..n]);
            let is_proved = with_division_scratch!(V, |scratch| {
                on_fastest!(|engine| engine.quotient(q, u, v, scratch))
            });
            if !is_proved {
                self.settle(rhs, q);
            }
        }
        Integer::from_buffer(&q)
    }

    /// Corrects a quotient that may be one too large.
    #[inline(never)]
    fn settle<T: Sign, V: Width>(&self, rhs: &Integer<T, V>, q: &mut [u64]) {
        let mut scratch = Buffer::<W, { recursive::CHECK_SCRATCH }>::new();
        if recursive::is_too_large(
            q,
            self.magnitude().get(),
            rhs.magnitude().get(),
            scratch.get_mut(),
        ) {
            add::sub_assign(q, &[1]);
        }
    }

    fn long_remainder<T: Sign, V: Width>(&self, rhs: &Integer<T, V>) -> Integer<Unsigned, W> {
        let (mut q, mut u, mut v) = (Buffer::<W>::new(), self.magnitude(), rhs.magnitude());
        with_division_scratch!(V, |scratch| {
            recursive::fast_div_rem(q.get_mut(), u.get_mut(), v.get_mut(), scratch)
        });
        Integer::from_buffer(&u)
    }
}
