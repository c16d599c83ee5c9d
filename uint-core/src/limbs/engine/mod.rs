//! The two engines that the long algorithms run on.
//!
//! An engine supplies the rows of a product. [`Portable`]'s are `const`, and `Adx`'s are assembly.
//! No trait can cover both, so an algorithm is written once and made a method of each.

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
pub(crate) mod adx;
pub(super) mod rows;

use super::word::mul_add;

/// Defines methods on both engines, as `const fn`s on [`Portable`].
macro_rules! on_each_engine {
    ($($(#[$attr:meta])* $vis:vis fn $name:ident $(<const $K:ident: usize>)? ($($args:tt)*) $(-> $out:ty)? $body:block)*) => {
        impl $crate::limbs::engine::Portable {
            $($(#[$attr])* #[cfg_attr(debug_assertions, inline)] $vis const fn $name $(<const $K: usize>)? ($($args)*) $(-> $out)? $body)*
        }

        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
        impl $crate::limbs::engine::adx::Adx {
            $($(#[$attr])* #[cfg_attr(debug_assertions, inline)] $vis fn $name $(<const $K: usize>)? ($($args)*) $(-> $out)? $body)*
        }
    };
}

/// Evaluates `$body` with `$engine` as the fastest that this processor has.
macro_rules! on_fastest {
    (|$engine:ident| $body:expr) => {
        'chosen: {
            #[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
            if let Some($engine) = $crate::limbs::engine::adx::Adx::detect() {
                break 'chosen $body;
            }
            let $engine = $crate::limbs::engine::Portable;
            break 'chosen $body;
        }
    };
}

/// The engine of `const fn`s, and of processors that have no other.
#[derive(Clone, Copy)]
pub(crate) struct Portable;

impl Portable {
    /// `sum + a * x + addend`, where `sum` has `K` limbs. Returns the lowest limb and leaves the rest in
    /// `sum`. The result always fits those `K + 1` limbs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::limbs) const fn row<const K: usize>(
        self,
        sum: &mut [u64; K],
        a: &[u64; K],
        x: u64,
        addend: u64,
    ) -> u64 {
        let (lowest, mut carry) = mul_add(a[0], x, addend, sum[0]);
        each!(for i in 1..K {
            (sum[i - 1], carry) = mul_add(a[i], x, sum[i], carry);
        });
        sum[K - 1] = carry;
        lowest
    }

    /// `acc -= a * x` over the length of `acc`. Returns the borrow.
    #[inline(always)]
    pub(in crate::limbs) const fn sub_row(self, acc: &mut [u64], a: &[u64], x: u64) -> u64 {
        rows::sub_row(acc, a, x)
    }
}
