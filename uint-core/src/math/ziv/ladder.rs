//! The precisions that a function works at, which its types fix.

use crate::math::kernels::method::{SERIES, TABLES};

/// Calls a macro with each rung's number of limbs and method, from the lowest.
macro_rules! with_rungs {
    ($call:ident $($args:tt)*) => {
        $call! {
            $($args)*
            1 TABLES, 2 TABLES, 3 TABLES, 4 TABLES, 5 TABLES,
            7 TABLES, 9 TABLES, 13 TABLES, 17 TABLES,
            4 SERIES, 9 SERIES, 18 SERIES, 34 SERIES, 68 SERIES
        }
    };
}

macro_rules! listed {
    ($($limbs:literal $method:ident),*) => { [$(($limbs, $method)),*] };
}

const RUNGS: [(usize, u8); 14] = with_rungs!(listed);

/// The bits that an estimate has beyond the result's, of which its error spoils up to 10.
const GUARD: u32 = 16;

/// The rungs that one function uses at one choice of types.
#[derive(Clone, Copy)]
pub(crate) struct Ladder {
    /// The limbs of the lowest and the highest rung with tables.
    tables: (usize, usize),
    /// The limbs of the top rung, which is a series, or zero if there is none.
    top: usize,
}

impl Ladder {
    /// For results that need from `least` to `most` bits of precision, and operands of `operands` bits.
    ///
    /// Among 2^n arguments, the hardest to round is expected to need about n bits more than the result.
    /// The tables cover that for up to 64 bits. The top covers it for all of them, with the result's
    /// precision again for arguments that follow a few terms of the series, and 128 bits to spare.
    pub(crate) const fn new(least: u32, most: u32, operands: u32) -> Self {
        let hardest = most + if operands < 64 { operands } else { 64 };
        Self {
            tables: (limbs_for(least + GUARD, TABLES), limbs_for(hardest + GUARD + 8, TABLES)),
            top: limbs_for(2 * most + operands + 128, SERIES),
        }
    }

    /// One limb alone, for types where a test of every argument shows that to be enough.
    pub(crate) const ONE_LIMB: Self = Self { tables: (1, 1), top: 0 };

    pub(crate) const fn starts_at(self, limbs: usize, method: u8) -> bool {
        method == TABLES && limbs == self.tables.0
    }

    pub(crate) const fn goes_on_to(self, limbs: usize, method: u8) -> bool {
        match method {
            TABLES => self.tables.0 < limbs && limbs <= self.tables.1,
            _ => limbs == self.top,
        }
    }
}

/// The limbs of the lowest rung of a method that has so many bits, or else of its highest.
const fn limbs_for(bits: u32, method: u8) -> usize {
    let mut limbs = 0;
    each!(for i in 0..RUNGS.len() {
        if RUNGS[i].1 == method && 64 * limbs < bits as usize {
            limbs = RUNGS[i].0;
        }
    });
    limbs
}

/// Calls a method of `$job`, with the first rung of `$ladder` as its two const arguments.
macro_rules! on_first_rung {
    (@ $ladder:expr, $job:ident.$name:ident $args:tt; $($limbs:literal $method:ident),*) => {
        $(if const { $ladder.starts_at($limbs, $crate::math::kernels::method::$method) } {
            $job.$name::<$limbs, { $crate::math::kernels::method::$method }> $args
        } else)* {
            unreachable!()
        }
    };
    ($ladder:expr, $job:ident.$name:ident $args:tt) => {
        with_rungs!(on_first_rung @ $ladder, $job.$name $args;)
    };
}

/// Gives a job the methods `climbed` and `finish`, whose result has the width `$X`.
///
/// No trait can be called in `const`, so this takes the place of one. The job has a constant `LADDER`,
/// a method `estimate::<N, METHOD>(mode)`, and a method `compare(boundary)`, which gives the order of
/// the true value against the boundary if reasoning can.
macro_rules! climbing {
    (@ $job:ident, $last:ident, $mode:ident; $($limbs:literal $method:ident),*) => {$(
        if const { Self::LADDER.goes_on_to($limbs, $crate::math::kernels::method::$method) } {
            if let Some(result) = $job.decide($last, $mode) {
                return result;
            }
            $last = $job.estimate_apart::<$limbs, { $crate::math::kernels::method::$method }>($mode);
        }
    )*};
    ($X:ty) => {
        /// The correctly rounded result from the ladder, as a raw integer.
        #[inline]
        const fn climbed(self, mode: RoundMode) -> Integer<Signed, $X> {
            self.finish(on_first_rung!(Self::LADDER, self.estimate(mode)), mode)
        }

        /// The same, where a short estimate has failed.
        #[allow(dead_code, reason = "only some functions have one")]
        #[cold]
        #[inline(never)]
        const fn climbed_seldom(self, mode: RoundMode) -> Integer<Signed, $X> {
            self.climbed(mode)
        }

        /// The same, given the estimate from the first rung.
        #[inline(always)]
        const fn finish(self, first: Estimate<$X>, mode: RoundMode) -> Integer<Signed, $X> {
            if first.is_sure() {
                return first.rounded(mode);
            }
            core::hint::cold_path();
            self.climb(first, mode)
        }

        #[inline(never)]
        const fn climb(self, mut last: Estimate<$X>, mode: RoundMode) -> Integer<Signed, $X> {
            with_rungs!(climbing @ self, last, mode;);
            // No argument is known to be left undecided by the top rung.
            match self.decide(last, mode) {
                Some(result) => result,
                None => last.rounded(mode),
            }
        }

        #[inline(never)]
        const fn decide(self, last: Estimate<$X>, mode: RoundMode) -> Option<Integer<Signed, $X>> {
            if last.is_sure() {
                return Some(last.rounded(mode));
            }
            Some(last.resolved(some!(self.compare(some!(last.boundary(mode)))), mode))
        }

        /// Keeps each rung's working space out of the frame of `climb`.
        #[inline(never)]
        const fn estimate_apart<const N: usize, const METHOD: u8>(
            self,
            mode: RoundMode,
        ) -> Estimate<$X> {
            self.estimate::<N, METHOD>(mode)
        }
    };
}
