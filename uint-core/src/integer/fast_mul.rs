//! The `*` operator. It is not `const`, so it may ask the processor for a faster way.

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
use crate::limbs::adx::{self, Adx};
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

impl<S: Sign, W: Width> Integer<S, W> {
    /// The same as `raw_mul`, for a result type that holds the whole product.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn fast_mul<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> Integer<Q, X> {
        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
        if const { Self::LIMBS * Integer::<T, V>::LIMBS >= adx::WORTHWHILE } {
            return match Adx::detect() {
                Some(cpu) => self.adx_mul(rhs, cpu),
                None => self.fallback_mul(rhs),
            };
        }
        self.raw_mul(rhs)
    }
}

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
impl<S: Sign, W: Width> Integer<S, W> {
    #[inline]
    fn adx_mul<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
        cpu: Adx,
    ) -> Integer<Q, X> {
        use crate::limbs::{karatsuba, mul};
        use crate::storage::integer::Buffer;

        let (a, b, mut out) = (self.view(), rhs.view(), Buffer::new());
        if const { karatsuba::suits(Buffer::<X>::LEN, Self::LIMBS, Buffer::<V>::LEN) } {
            let mut scratch = Buffer::<X, { karatsuba::SCRATCH }>::new();
            adx::karatsuba(cpu, out.get_mut(), a.limbs(), b.limbs(), scratch.get_mut());
        } else {
            adx::schoolbook(cpu, out.get_mut(), a.limbs(), b.limbs());
        }
        mul::apply_signs(out.get_mut(), a.value(), b.value());
        Integer::from_buffer(&out)
    }

    /// Out of line, so that each `*` has the code of one kernel and not two.
    #[inline(never)]
    fn fallback_mul<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> Integer<Q, X> {
        self.raw_mul(rhs)
    }
}
