//! Equality, order and hashes: those of the `T`.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::inside::Rangeable;
use super::value::Ranged;
use crate::scaled::term::raw_of;

/// A `Ranged` can be compared with anything that its `T` can, including any other `Ranged`.
impl<T: Rangeable + PartialEq<B>, B, const MIN: i128, const MAX: i128> PartialEq<B>
    for Ranged<T, MIN, MAX>
{
    #[inline]
    fn eq(&self, other: &B) -> bool {
        self.value() == *other
    }
}

impl<T: Rangeable + PartialEq<Self>, const MIN: i128, const MAX: i128> Eq for Ranged<T, MIN, MAX> {}

macro_rules! forward {
    ($($method:ident -> $Output:ty),*) => {$(
        #[inline]
        fn $method(&self, other: &B) -> $Output {
            self.value().$method(other)
        }
    )*};
}

impl<T: Rangeable + PartialOrd<B>, B, const MIN: i128, const MAX: i128> PartialOrd<B>
    for Ranged<T, MIN, MAX>
{
    forward!(partial_cmp -> Option<Ordering>, lt -> bool, le -> bool, gt -> bool, ge -> bool);
}

impl<T: Rangeable + PartialOrd<Self>, const MIN: i128, const MAX: i128> Ord
    for Ranged<T, MIN, MAX>
{
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        raw_of(self.value()).cmp(&raw_of(other.value()))
    }
}

impl<T: Rangeable, const MIN: i128, const MAX: i128> Hash for Ranged<T, MIN, MAX> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        raw_of(self.value()).hash(state);
    }
}
