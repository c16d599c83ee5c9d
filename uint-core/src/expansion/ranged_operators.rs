//! What a `Ranged` needs in `exact!` and `ty!`, beyond being an operand or a term.

use super::operands::Single;
use super::scaled_operators::output;
use crate::ranged::value::Ranged;
use crate::scaled::rules::{Difference, Product, Sum};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

macro_rules! not {
    ($($Operand:ty),*) => {$(
        impl<S: Sign, W: Width, const MIN: i128, const MAX: i128> Single<$Operand> {
            /// `!x`, in the integer inside.
            #[inline]
            pub const fn exact_not(self) -> Integer<S, W> {
                self.0.value().inverted()
            }
        }
    )*};
}
not!(Ranged<Integer<S, W>, MIN, MAX>, &Ranged<Integer<S, W>, MIN, MAX>);

/// The types of an integer with fixed point on its right, where either is a `Ranged`.
macro_rules! outputs {
    ($($Op:ident $Output:ident),*) => {$(
        for_primitives!(outputs $Op $Output);
        outputs!(@ranged [S: Sign, W: Width] Integer<S, W>, $Op $Output);
        outputs!(@ranged [S: Sign, W: Width, const A: i128, const B: i128] Ranged<Integer<S, W>, A, B>, $Op $Output);
        outputs!(@impl [S: Sign, W: Width, const A: i128, const B: i128] Ranged<Integer<S, W>, A, B>,
            Scaled<Integer<T, V>, R, P>, $Op $Output);
    )*};
    ($t:ident $sign:ident $bits:literal [$Op:ident $Output:ident]) => {
        outputs!(@ranged [] $t, $Op $Output);
    };
    (@ranged [$($generics:tt)*] $Left:ty, $Op:ident $Output:ident) => {
        outputs!(@impl [const MIN: i128, const MAX: i128, $($generics)*] $Left,
            Ranged<Scaled<Integer<T, V>, R, P>, MIN, MAX>, $Op $Output);
    };
    (@impl [$($generics:tt)*] $Left:ty, $Right:ty, $Op:ident $Output:ident) => {
        #[diagnostic::do_not_recommend]
        impl<T: Sign, V: Width, R: Radix, P: Scale, $($generics)*> output::$Op<$Right> for $Left {
            type Output = $Output<Self, Scaled<Integer<T, V>, R, P>>;
        }
    };
}
outputs!(Add Sum, Sub Difference, Mul Product);
