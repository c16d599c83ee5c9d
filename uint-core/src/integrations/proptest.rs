//! `proptest`: strategies that favour the edges, and shrink toward zero.

use core::fmt::Debug;
use core::ops::RangeBounds;

use proptest::arbitrary::Arbitrary;
use proptest::prelude::Rng;
use proptest::strategy::{Map, NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use super::interval::{Interval, raw_bounds};
use crate::collections::ends::{Span, Typed};
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::{RawSign, RawWidth};
use crate::scaled::value::Scaled;
use crate::storage::integer::{Integer, UInt};
use crate::storage::operand::Lifted;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::wrappers::{Saturating, Wrapping};

#[derive(Clone, Copy, Debug)]
pub struct IntegerStrategy<S: Sign, W: Width>(Interval<S, W>);

/// With the `proptest` feature: [`Integer::strategy`] over the whole range.
impl<S: Sign, W: Width> Arbitrary for Integer<S, W> {
    type Parameters = ();
    type Strategy = IntegerStrategy<S, W>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        IntegerStrategy(Interval::ALL)
    }
}

macro_rules! wrappers {
    ($($Wrapper:ident)*) => {$(
        /// With the `proptest` feature.
        impl<T: Arbitrary> Arbitrary for $Wrapper<T> {
            type Parameters = T::Parameters;
            type Strategy = Map<T::Strategy, fn(T) -> Self>;

            fn arbitrary_with(parameters: T::Parameters) -> Self::Strategy {
                T::arbitrary_with(parameters).prop_map(Self)
            }
        }
    )*};
}
wrappers!(Wrapping Saturating);

/// # With the `proptest` feature
impl<S: Sign, W: Width> Integer<S, W> {
    /// A strategy for the values within `bounds`, which are as for [`range`](Self::range).
    ///
    /// Half of its values are uniformly distributed. The others lie at or next to a bound, zero or
    /// a power of two. They shrink toward the value nearest zero.
    ///
    /// # Panics
    ///
    /// If the range is empty, or is a range of primitives with a value that does not fit this type.
    ///
    /// ```
    /// use proptest::test_runner::TestRunner;
    /// use widint::Int;
    ///
    /// let result = TestRunner::deterministic().run(&Int::<200>::strategy(-5..), |x| {
    ///     proptest::prop_assert!(x + 5 >= 0);
    ///     Ok(())
    /// });
    /// assert!(result.is_ok());
    /// ```
    #[track_caller]
    pub fn strategy<Kind>(
        bounds: impl Span<Self, Kind>,
    ) -> impl Strategy<Value = Self, Tree: Clone + Debug> + Copy {
        IntegerStrategy(
            Interval::of(Self::range(bounds)).expect("the range of a strategy is empty"),
        )
    }
}

/// With the `proptest` feature: [`Scaled::strategy`] over the whole range.
impl<S: Sign, W: Width, R: Radix, P: Scale> Arbitrary for Scaled<Integer<S, W>, R, P> {
    type Parameters = ();
    type Strategy = Map<IntegerStrategy<S, W>, fn(Integer<S, W>) -> Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        Integer::arbitrary().prop_map(Self::from_raw)
    }
}

/// # With the `proptest` feature
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// A strategy for the values within bounds of this type. It picks and shrinks the raw integer as
    /// [`Integer::strategy`] does.
    ///
    /// # Panics
    ///
    /// If the range is empty.
    ///
    /// ```
    /// use proptest::test_runner::TestRunner;
    /// use widint::{Fixed, Int};
    ///
    /// type Q15 = Fixed<Int<16>, 15>;
    /// let result = TestRunner::deterministic().run(&Q15::strategy(Q15::ZERO..), |x| {
    ///     proptest::prop_assert!(x * x <= x);
    ///     Ok(())
    /// });
    /// assert!(result.is_ok());
    /// ```
    #[track_caller]
    pub fn strategy(
        bounds: impl RangeBounds<Self>,
    ) -> impl Strategy<Value = Self, Tree: Clone + Debug> + Clone {
        Integer::strategy::<Typed>(raw_bounds(bounds)).prop_map(Self::from_raw)
    }
}

/// With the `proptest` feature: [`Integer::strategy`] over the range. Shrinking stays in range.
impl<T: Rangeable, const MIN: i128, const MAX: i128> Arbitrary for Ranged<T, MIN, MAX> {
    type Parameters = ();
    type Strategy = Map<IntegerStrategy<RawSign<T>, RawWidth<T>>, fn(Lifted<T::Raw>) -> Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        IntegerStrategy(Self::INTERVAL).prop_map(Self::trusted_raw)
    }
}

impl<S: Sign, W: Width> Strategy for IntegerStrategy<S, W> {
    type Tree = Bisection<S, W>;
    type Value = Integer<S, W>;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let (low, high) = (self.0.low, self.0.low.wrapping_add(self.0.span));
        let rng = runner.rng();
        let edge = match rng.next_u32() % 8 {
            0 => Some(low),
            1 => Some(high),
            2 => Some(Integer::ZERO),
            3 => {
                let power = UInt::<1>::MAX.raw_shl::<Unsigned, W>(rng.next_u32() % W::BITS);
                Some(power.raw_neg_if::<S, W>(rng.next_u32().is_multiple_of(2)).normalize())
            }
            _ => None,
        };
        let value = match edge {
            Some(edge) => {
                edge.saturating_add([0, 0, -1, 1][rng.next_u32() as usize % 4]).clamp(low, high)
            }
            None => self.0.uniform(|_| rng.next_u64()),
        };
        let origin = Integer::ZERO.clamp(low, high);
        let distance = value.abs_diff(origin).resize();
        Ok(Bisection {
            origin,
            below: value < origin,
            least: Integer::ZERO,
            current: distance,
            failing: distance,
            streak: 0,
        })
    }
}

/// A search for the least failing distance from `origin`.
///
/// proptest allows 1,024 steps by default, and plain bisection takes one for each bit. So this
/// bisects the distance's length first, and then gallops over long runs of equal bits.
#[derive(Clone, Copy, Debug)]
pub struct Bisection<S: Sign, W: Width> {
    origin: Integer<S, W>,
    below: bool,
    /// The smallest distance not yet known to pass.
    least: Integer<Unsigned, W>,
    current: Integer<Unsigned, W>,
    failing: Integer<Unsigned, W>,
    /// How many steps in a row went up, or if negative down, since the length was found.
    streak: i32,
}

impl<S: Sign, W: Width> Bisection<S, W> {
    /// Moves up or down to the next distance to try. Returns whether that is somewhere new.
    fn step(&mut self, up: bool) -> bool {
        let next = if self.least < self.failing { self.probe(up) } else { self.failing };
        core::mem::replace(&mut self.current, next) != next
    }

    /// A distance in `least..failing`, which must not be empty.
    fn probe(&mut self, up: bool) -> Integer<Unsigned, W> {
        let (shortest, longest) = (self.least.bit_length(), self.failing.bit_length());
        if shortest < longest {
            return Integer::<Unsigned, W>::MAX.low_bits(shortest.midpoint(longest));
        }
        self.streak = if up { self.streak.max(0) + 1 } else { self.streak.min(0) - 1 };
        // Short streaks come by chance, and halving serves them best.
        let halvings = 2u32.saturating_pow(self.streak.unsigned_abs().saturating_sub(4));
        let rest = self.failing.wrapping_sub(self.least).unbounded_shr(halvings);
        if up { self.failing.wrapping_sub(rest + true) } else { self.least.wrapping_add(rest) }
    }
}

impl<S: Sign, W: Width> ValueTree for Bisection<S, W> {
    type Value = Integer<S, W>;

    fn current(&self) -> Integer<S, W> {
        self.origin.wrapping_add(self.current.raw_neg_if::<S, W>(self.below).normalize())
    }

    fn simplify(&mut self) -> bool {
        self.failing = self.current;
        self.step(false)
    }

    fn complicate(&mut self) -> bool {
        self.current < self.failing && {
            self.least = self.current.wrapping_add(1u8);
            self.step(true)
        }
    }
}
