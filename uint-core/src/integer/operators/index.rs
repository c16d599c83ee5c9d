//! Unsigned integers as indices. Arrays forward to the slice impls.

use core::ops::{Index, IndexMut};

use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::sign::Unsigned;

// A value too large for `usize` saturates, and no slice has an element at `usize::MAX`.
macro_rules! index {
    ($container:ty) => {
        impl<T, W: Width> Index<Integer<Unsigned, W>> for $container {
            type Output = T;
            #[inline]
            #[track_caller]
            fn index(&self, index: Integer<Unsigned, W>) -> &T {
                &self[index.saturate::<usize>()]
            }
        }

        impl<T, W: Width> IndexMut<Integer<Unsigned, W>> for $container {
            #[inline]
            #[track_caller]
            fn index_mut(&mut self, index: Integer<Unsigned, W>) -> &mut T {
                &mut self[index.saturate::<usize>()]
            }
        }
    };
}

index!([T]);
#[cfg(feature = "std")]
index!(std::vec::Vec<T>);
