//! Holds each rung's whole estimate, with its reduction and scaling, to the bound that it claims.
//!
//! The results have as many places as the rung allows, so that it is often undecided, and any error past
//! the bound would soon make it sure of a wrong result.

use super::angle::Direction;
use super::exponential::Exponential;
use super::logarithm::{Log, NATURAL};
use super::power::Power;
use super::sine::Wave;
use crate::RoundMode::{Floor, HalfEven};
use crate::math::kernels::method::{SERIES, TABLES};
use crate::math::real::samples::Samples;
use crate::scaled::{Base10, Places};
use crate::{Bits, Decimal, Fixed, Int, UInt};

/// Checks `$job` on the rung `$N`, against the series in `$M` limbs. It must be both sure and undecided.
macro_rules! hold {
    ($N:literal $METHOD:ident, $M:literal, |$x:ident, $y:ident| $job:expr) => {{
        let (mut samples, mut sure, mut undecided) = (Samples($N), 0, 0);
        for round in 0.. {
            if sure >= 400 / ($N * $N) && undecided > 0 {
                break;
            }
            assert!(round < 2000, "{}: sure {sure} times, of {round}", stringify!($job));
            // Both are below 8 in size, and `$x` is positive.
            let [$x, $y] = [0; 2].map(|_| samples.limb() as i64 >> (samples.limb() % 4) | 1);
            let $x = Fixed::<UInt<64>, 60>::from_raw($x.unsigned_abs().into());
            let $y = Decimal::<Int<64>, 18>::from_raw(($y / 2).into());
            let (job, mode) = ($job, [Floor, HalfEven][round % 2]);
            let estimate = job.estimate::<$N, $METHOD>(mode);
            if estimate.is_sure() {
                let truth = job.estimate::<$M, SERIES>(mode);
                assert!(truth.is_sure() && estimate.rounded(mode) == truth.rounded(mode));
                sure += 1;
            } else {
                undecided += 1;
            }
        }
    }};
}

/// `$G` binary places and `$D` decimal ones leave the rung few bits to spare.
macro_rules! rung {
    ($name:ident: $N:literal $METHOD:ident, $M:literal, $G:literal, $D:literal) => {
        #[test]
        fn $name() {
            type X = Bits<{ $G + 16 }>;
            type Binary = Fixed<UInt<{ $G + 16 }>, { $G - 2 }>;
            hold!($N $METHOD, $M, |x, _y| Wave::<_, Places<$G>, X, false>::new(x, false));
            hold!($N $METHOD, $M, |_x, y| Wave::<_, Places<$D>, X, true>::new(y, true));
            hold!($N $METHOD, $M, |x, y| {
                Direction::<_, _, Base10, Places<$D>, X, false>::new(x.raw(), y.raw())
            });
            hold!($N $METHOD, $M, |x, _y| Log::<_, Places<$G>, X, NATURAL>::new(x));
            hold!($N $METHOD, $M, |_x, y| Log::<_, Places<$D>, X, 10>::new(y.abs()));
            hold!($N $METHOD, $M, |_x, y| Exponential::<_, Binary, true>::new(y));
            hold!($N $METHOD, $M, |x, y| {
                Power::<_, _, Fixed<UInt<{ $G + 16 }>, { $G - 6 }>>::new(x, y, false)
            });
        }
    };
}

rung!(one_limb: 1 TABLES, 4, 53, 16);
rung!(two_limbs: 2 TABLES, 4, 117, 35);
rung!(five_limbs: 5 TABLES, 9, 309, 93);
rung!(the_lowest_series: 4 SERIES, 9, 236, 71);
