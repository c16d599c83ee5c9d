//! Equality, order and hashes, all by mathematical value.
//!
//! A primitive may stand only on the right. A second `PartialEq` impl for `u32` would make
//! `len == x.into()` ambiguous in every crate that merely links this one.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::integer::raw::common;
use crate::limbs;
use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, lift};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

impl<S: Sign, W: Width, R: Operand> PartialEq<R> for Integer<S, W> {
    #[inline]
    fn eq(&self, other: &R) -> bool {
        self.equals(&lift(*other))
    }
}

impl<S: Sign, W: Width> Eq for Integer<S, W> {}

impl<S: Sign, W: Width> Integer<S, W> {
    #[inline]
    fn compare<T: Sign, V: Width>(&self, other: &Integer<T, V>) -> Ordering {
        if const { common::<S, W, T, V>() > 128 } {
            return limbs::compare(self.view().value(), other.view().value());
        }
        let (x, y) = (self.low(), other.low());
        on_primitive!(common::<S, W, T, V>(), |U, I| {
            if S::SIGNED || T::SIGNED { (x as I).cmp(&(y as I)) } else { (x as U).cmp(&(y as U)) }
        })
    }
}

impl<S: Sign, W: Width, R: Operand> PartialOrd<R> for Integer<S, W> {
    #[inline]
    fn partial_cmp(&self, other: &R) -> Option<Ordering> {
        Some(self.compare(&lift(*other)))
    }

    #[inline]
    fn lt(&self, other: &R) -> bool {
        self.is_below(&lift(*other))
    }

    #[inline]
    fn le(&self, other: &R) -> bool {
        !lift(*other).is_below(self)
    }

    #[inline]
    fn gt(&self, other: &R) -> bool {
        lift(*other).is_below(self)
    }

    #[inline]
    fn ge(&self, other: &R) -> bool {
        !self.is_below(&lift(*other))
    }
}

impl<S: Sign, W: Width> Ord for Integer<S, W> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(other)
    }
}

/// Equal values hash alike, whatever their signs and widths. They do not hash like primitives.
impl<S: Sign, W: Width> Hash for Integer<S, W> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Most values are one word. `i64::MIN` announces the others, so no hash input is the start
        // of another.
        match self.narrow::<i64>() {
            Ok(small) if small != i64::MIN => state.write_i64(small),
            _ => {
                let view = self.view();
                let value = view.value();
                let len =
                    value.limbs.iter().rposition(|&limb| limb != value.fill).map_or(0, |i| i + 1);
                state.write_i64(i64::MIN);
                state.write_u64(len as u64 ^ value.fill);
                // Not `hash_slice`: many hashers would give another result, and so another order.
                value.limbs[..len].iter().for_each(|&limb| state.write_u64(limb));
            }
        }
    }
}
