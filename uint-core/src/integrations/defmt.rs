//! `defmt`.

use defmt::{Display2Format, Format, Formatter};

use crate::pack::error::UnpackError;
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::range_error::OutOfRange;
use crate::text::error::ParseError;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::wrappers::{Saturating, Wrapping};

/// With the `defmt` feature. Up to 128 bits it logs as its storage primitive, so display hints
/// apply. A wider value is formatted on the device, in decimal.
impl<S: Sign, W: Width> Format for Integer<S, W> {
    fn format(&self, f: Formatter<'_>) {
        if Self::WIDE {
            Display2Format(self).format(f);
        } else {
            let x = self.low();
            on_primitive!(W::BITS, |U, I| if S::SIGNED {
                (x as I).format(f)
            } else {
                (x as U).format(f)
            });
        }
    }
}

/// With the `defmt` feature: the value, formatted on the device. To keep the formatting code out of
/// the firmware, log [`raw`](Scaled::raw) or [`to_f32`](Scaled::to_f32).
impl<S: Sign, W: Width, R: Radix, P: Scale> Format for Scaled<Integer<S, W>, R, P> {
    fn format(&self, f: Formatter<'_>) {
        Display2Format(self).format(f);
    }
}

macro_rules! forward {
    ($([$($generics:tt)*] $T:ty, |$x:ident| $shown:expr;)*) => {$(
        /// With the `defmt` feature.
        impl<$($generics)*> Format for $T {
            #[inline]
            fn format(&self, f: Formatter<'_>) {
                let $x = self;
                $shown.format(f);
            }
        }
    )*};
}

forward! {
    [T: Format] Wrapping<T>, |x| x.0;
    [T: Format] Saturating<T>, |x| x.0;
    [T: Rangeable + Format, const MIN: i128, const MAX: i128] Ranged<T, MIN, MAX>, |x| x.value();
    [] OutOfRange, |error| Display2Format(error);
    [] ParseError, |error| Display2Format(error);
    [] UnpackError, |error| Display2Format(error);
}
