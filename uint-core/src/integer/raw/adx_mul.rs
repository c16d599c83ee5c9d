//! The `*` operator on a processor that has `mulx` and `adx`.

use super::{size_in, tiny_product};
use crate::limbs::engine::adx::Adx;
use crate::limbs::mul::{self, karatsuba};
use crate::limbs::{Value, add};
use crate::storage::integer::{Buffer, Integer};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

impl<S: Sign, W: Width> Integer<S, W> {
    #[inline]
    pub(super) fn adx_mul<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
        cpu: Adx,
    ) -> Integer<Q, X> {
        let (a, b, mut out) = (self.view(), rhs.view(), Buffer::new());
        if const { Self::may_be_sparse::<V>() }
            && (mul::is_sparse(a.value()) || mul::is_sparse(b.value()))
        {
            if mul::is_tiny(a.value()) && mul::is_tiny(b.value()) {
                return tiny_product(a.value(), b.value()).resize();
            }
            Self::adx_sparse_product::<V, X>(out.get_mut(), a.value(), b.value(), cpu);
            return Integer::from_buffer(&out);
        }
        if const { karatsuba::suits(Buffer::<X>::LEN, Self::LIMBS, Buffer::<V>::LEN) } {
            let mut scratch = Buffer::<X, { karatsuba::SCRATCH }>::new();
            cpu.multiply_into(out.get_mut(), a.limbs(), b.limbs(), scratch.get_mut());
        } else {
            cpu.inlined_schoolbook(out.get_mut(), a.limbs(), b.limbs());
        }
        mul::apply_signs(out.get_mut(), a.value(), b.value());
        Integer::from_buffer(&out)
    }

    /// As `sparse_product`.
    #[inline(never)]
    fn adx_sparse_product<V: Width, X: Width>(
        out: &mut [u64],
        a: Value<'_>,
        b: Value<'_>,
        cpu: Adx,
    ) {
        let (mut a_space, mut b_space) = (None, None);
        let (x, y) = (size_in::<W>(&mut a_space, a), size_in::<V>(&mut b_space, b));
        let len = out.len().min(x.len() + y.len());
        if const { Buffer::<X>::LEN >= 2 * karatsuba::THRESHOLD - 1 }
            && karatsuba::suits(len, x.len(), y.len())
        {
            cpu.multiply_into(
                &mut out[..len],
                x,
                y,
                Buffer::<X, { karatsuba::SCRATCH }>::new().get_mut(),
            );
        } else {
            cpu.schoolbook(out, x, y);
        }
        add::negate_if(out, a.fill != b.fill);
    }

    /// Out of line, so that each `*` has the code of one kernel and not two. A program's first
    /// product comes here too, and asks the processor for the sake of the others.
    #[inline(never)]
    pub(super) fn fallback_mul<T: Sign, V: Width, Q: Sign, X: Width>(
        &self,
        rhs: &Integer<T, V>,
    ) -> Integer<Q, X> {
        Adx::detect();
        self.raw_mul(rhs)
    }
}
