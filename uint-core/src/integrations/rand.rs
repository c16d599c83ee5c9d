//! `rand`: uniform values, and uniform ranges.

use core::marker::PhantomData;

use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};
use rand::distr::{Distribution, StandardUniform};

use super::interval::Interval;
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::{RawSign, RawWidth, raw_of};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::wrappers::Wrapping;

/// With the `rand` feature: every value is equally likely.
///
/// ```
/// use rand::{RngExt, SeedableRng, rngs::SmallRng};
/// use widint::{Int, int};
///
/// let mut rng = SmallRng::seed_from_u64(1);
/// let _noise: Int<12> = rng.random();
/// assert!(rng.random_range(int!(200; -3)..=int!(200; 3)).abs() <= 3);
/// ```
impl<S: Sign, W: Width> Distribution<Integer<S, W>> for StandardUniform {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Integer<S, W> {
        UniformInteger(Interval::ALL).sample(rng)
    }
}

/// With the `rand` feature.
impl<S: Sign, W: Width> Distribution<Wrapping<Integer<S, W>>> for StandardUniform {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Wrapping<Integer<S, W>> {
        Wrapping(self.sample(rng))
    }
}

/// With the `rand` feature, for `random_range` and `Uniform`.
impl<S: Sign, W: Width> SampleUniform for Integer<S, W> {
    type Sampler = UniformInteger<S, W>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UniformInteger<S: Sign, W: Width>(Interval<S, W>);

impl<S: Sign, W: Width> UniformSampler for UniformInteger<S, W> {
    type X = Integer<S, W>;

    #[inline]
    fn new<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        Interval::of(Self::X::range(*low.borrow()..*high.borrow()))
            .map(Self)
            .ok_or(Error::EmptyRange)
    }

    #[inline]
    fn new_inclusive<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        Interval::of(Self::X::range(*low.borrow()..=*high.borrow()))
            .map(Self)
            .ok_or(Error::EmptyRange)
    }

    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
        self.0.uniform(|bits| if bits <= 32 { rng.next_u32().into() } else { rng.next_u64() })
    }
}

/// With the `rand` feature: every value of the type is equally likely. Unlike a float's, they are
/// not limited to `0..1`.
impl<S: Sign, W: Width, R: Radix, P: Scale> Distribution<Scaled<Integer<S, W>, R, P>>
    for StandardUniform
{
    #[inline]
    fn sample<Z: Rng + ?Sized>(&self, rng: &mut Z) -> Scaled<Integer<S, W>, R, P> {
        Scaled::from_raw(self.sample(rng))
    }
}

/// With the `rand` feature, for `random_range` and `Uniform`.
impl<S: Sign, W: Width, R: Radix, P: Scale> SampleUniform for Scaled<Integer<S, W>, R, P> {
    type Sampler = UniformScaled<S, W, R, P>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UniformScaled<S: Sign, W: Width, R, P>(UniformInteger<S, W>, PhantomData<(R, P)>);

impl<S: Sign, W: Width, R: Radix, P: Scale> UniformSampler for UniformScaled<S, W, R, P> {
    type X = Scaled<Integer<S, W>, R, P>;

    #[inline]
    fn new<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        Ok(Self(UniformInteger::new(low.borrow().raw(), high.borrow().raw())?, PhantomData))
    }

    #[inline]
    fn new_inclusive<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        Ok(Self(
            UniformInteger::new_inclusive(low.borrow().raw(), high.borrow().raw())?,
            PhantomData,
        ))
    }

    #[inline]
    fn sample<Z: Rng + ?Sized>(&self, rng: &mut Z) -> Self::X {
        Scaled::from_raw(self.0.sample(rng))
    }
}

/// With the `rand` feature: every value in the range is equally likely.
impl<T: Rangeable, const MIN: i128, const MAX: i128> Distribution<Ranged<T, MIN, MAX>>
    for StandardUniform
{
    #[inline]
    fn sample<Z: Rng + ?Sized>(&self, rng: &mut Z) -> Ranged<T, MIN, MAX> {
        Ranged::trusted_raw(UniformInteger(Ranged::<T, MIN, MAX>::INTERVAL).sample(rng))
    }
}

/// With the `rand` feature, for `random_range` and `Uniform`.
impl<T: Rangeable, const MIN: i128, const MAX: i128> SampleUniform for Ranged<T, MIN, MAX> {
    type Sampler = UniformRanged<T, MIN, MAX>;
}

/// Its ends are in range, and so is all between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UniformRanged<T: Rangeable, const MIN: i128, const MAX: i128>(
    UniformInteger<RawSign<T>, RawWidth<T>>,
);

impl<T: Rangeable, const MIN: i128, const MAX: i128> UniformSampler for UniformRanged<T, MIN, MAX> {
    type X = Ranged<T, MIN, MAX>;

    #[inline]
    fn new<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        UniformInteger::new(raw_of(low.borrow().value()), raw_of(high.borrow().value())).map(Self)
    }

    #[inline]
    fn new_inclusive<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        UniformInteger::new_inclusive(raw_of(low.borrow().value()), raw_of(high.borrow().value()))
            .map(Self)
    }

    #[inline]
    fn sample<Z: Rng + ?Sized>(&self, rng: &mut Z) -> Self::X {
        Ranged::trusted_raw(self.0.sample(rng))
    }
}
