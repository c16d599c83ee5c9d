//! Equality and order, by value.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::arithmetic::align;
use super::term::Combines;
use super::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

impl<S: Sign, W: Width, R: Radix, P: Scale, B: Combines<Self>> PartialEq<B>
    for Scaled<Integer<S, W>, R, P>
{
    #[inline]
    fn eq(&self, other: &B) -> bool {
        let (x, y) = align(*self, *other);
        x == y
    }
}

impl<S: Sign, W: Width, R: Radix, P: Scale> Eq for Scaled<Integer<S, W>, R, P> {}

macro_rules! aligned {
    ($($method:ident -> $Output:ty),*) => {$(
        #[inline]
        fn $method(&self, other: &B) -> $Output {
            let (x, y) = align(*self, *other);
            x.$method(&y)
        }
    )*};
}

impl<S: Sign, W: Width, R: Radix, P: Scale, B: Combines<Self>> PartialOrd<B>
    for Scaled<Integer<S, W>, R, P>
{
    aligned!(partial_cmp -> Option<Ordering>, lt -> bool, le -> bool, gt -> bool, ge -> bool);
}

impl<S: Sign, W: Width, R: Radix, P: Scale> Ord for Scaled<Integer<S, W>, R, P> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.raw().cmp(&other.raw())
    }
}

/// The hash of the raw integer, so equal values hash alike if they have the same places.
impl<S: Sign, W: Width, R: Radix, P: Scale> Hash for Scaled<Integer<S, W>, R, P> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.raw().hash(state);
    }
}
