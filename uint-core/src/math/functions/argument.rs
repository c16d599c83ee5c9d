//! What the functions read from an operand and from its type.

use core::marker::PhantomData;

use crate::math::real::constant::Constant;
use crate::math::real::mixed::Mixed;
use crate::scaled::rescale::raise_by;
use crate::scaled::term::{PlacesOf, Point, PointOf, RawWidth, Term, raw_of};
use crate::storage::integer::{Buffer, Integer, UInt};
use crate::typelevel::scale::{Gain, Radix};
use crate::typelevel::sign::Unsigned;
use crate::typelevel::{Bits, Plus, Width};

pub(super) type RadixOf<T> = <PointOf<T> as Point>::Radix;
pub(super) type Magnitude<T> = Integer<Unsigned, RawWidth<T>>;
type Unit<T> = Integer<Unsigned, Plus<Bits<1>, Gain<RadixOf<T>, PlacesOf<T>>>>;

/// Facts about the term `T`.
pub(super) struct Shape<T>(PhantomData<T>);

impl<T: Term> Shape<T> {
    pub(super) const RADIX: u32 = RadixOf::<T>::RADIX;
    pub(super) const PLACES: u32 = PlacesOf::<T>::BITS;
    /// At least the bits that its places are worth, and less than 2 more.
    pub(super) const PLACE_BITS: u32 = Gain::<RadixOf<T>, PlacesOf<T>>::BITS;
    pub(super) const WIDTH: u32 = RawWidth::<T>::BITS;
    /// Its width or the bits of its places, whichever is more.
    pub(super) const SIZE: u32 =
        if Self::WIDTH > Self::PLACE_BITS { Self::WIDTH } else { Self::PLACE_BITS };
    /// The raw integer of 1.
    pub(super) const UNIT: Unit<T> = raise_by::<RadixOf<T>, PlacesOf<T>, _, _>(UInt::<1>::MAX);
    /// The bound on the error of [`times`], in ulps.
    pub(super) const PRODUCT_ERROR: u64 = 2 * Buffer::<RawWidth<T>>::LEN as u64;

    /// The constant in the form that [`times`] takes.
    pub(super) const fn per_raw(constant: &Constant) -> Constant {
        constant.per_raw(Self::RADIX, Self::PLACES)
    }
}

/// The raw integer of the absolute value.
#[inline(always)]
pub(super) const fn magnitude<T: Term>(x: T) -> Magnitude<T> {
    raw_of(x).abs()
}

/// The bits that a magnitude takes.
#[inline(always)]
pub(super) const fn length<W: Width>(x: Integer<Unsigned, W>) -> u32 {
    W::BITS - x.leading_zeros()
}

/// The product of a constant and the absolute value, modulo 2^64.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn times<T: Term, const N: usize>(x: T, per_raw: &Constant) -> Mixed<N> {
    per_raw.times(magnitude(x).view().limbs())
}
