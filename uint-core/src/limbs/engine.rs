//! The two engines that the long algorithms run on.
//!
//! An engine supplies the quadratic kernels. [`Portable`]'s are `const`, and `Adx`'s are assembly.
//! No trait can cover both, so an algorithm is written once and made a method of each.

use super::mul;

/// Defines methods on both engines, as `const fn`s on [`Portable`].
macro_rules! on_each_engine {
    ($($(#[$attr:meta])* $vis:vis fn $name:ident($($args:tt)*) $(-> $out:ty)? $body:block)*) => {
        impl $crate::limbs::engine::Portable {
            $($(#[$attr])* $vis const fn $name($($args)*) $(-> $out)? $body)*
        }

        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
        impl $crate::limbs::adx::Adx {
            $($(#[$attr])* $vis fn $name($($args)*) $(-> $out)? $body)*
        }
    };
}

/// Evaluates `$body` with `$engine` as the fastest that this processor has.
macro_rules! on_fastest {
    ($engine:ident => $body:expr) => {
        'chosen: {
            #[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
            if let Some($engine) = $crate::limbs::adx::Adx::detect() {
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
    /// `out = a * b`. `out` must start as zero.
    pub(crate) const fn schoolbook(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        mul::schoolbook(out, a, b);
    }

    /// `out = a * a`. `out` must start as zero.
    pub(super) const fn schoolbook_square(self, out: &mut [u64], a: &[u64]) {
        mul::schoolbook_square(out, a);
    }

    /// `acc -= a * x` over the length of `acc`. Returns the borrow.
    #[inline(always)]
    pub(super) const fn sub_row(self, acc: &mut [u64], a: &[u64], x: u64) -> u64 {
        mul::sub_row(acc, a, x)
    }
}
