//! The types and literals of `ranged!`.
//!
//! The literals are checked as those of `fixed!` are, which `fixed.rs` explains.

use core::mem::transmute_copy;

use super::derive::{Flag, SignFlag};
use crate::integer::rounding::mode::RoundMode;
use crate::ranged::inside::Rangeable;
use crate::ranged::value::{Ranged, raw_ends};
use crate::scaled::term::{PlacesOf, Point, PointOf, RawSign, RawWidth};
use crate::scaled::value::{Decimal, Scaled};
use crate::storage::integer::{Int, Integer, UInt};
use crate::storage::operand::{Lifted, Operand, lift};
use crate::storage::range_error::OutOfRange;
use crate::support::message::Message;
use crate::text::error::ParseReason;
use crate::typelevel::logic::Bool;
use crate::typelevel::{Bits, Probe};

/// The type for a range whose ends are constants.
pub type Smallest<const SIGNED: bool, const BITS: usize, const MIN: i128, const MAX: i128> =
    Ranged<Integer<<Flag<SIGNED> as SignFlag>::Sign, Bits<BITS>>, MIN, MAX>;

/// The ends of a range, both included.
pub struct Ends {
    /// The lower end, clamped to an `i128`.
    pub min: i128,
    /// The upper end, likewise.
    pub max: i128,
    were_clamped: bool,
    is_inclusive: bool,
}

impl Ends {
    /// The ends of `low..=high`, or of `low..high`.
    pub const fn of(low: impl Operand, high: impl Operand, is_inclusive: bool) -> Self {
        let low: Int<130> = lift(low).saturate();
        let high = lift(high).saturate::<Int<130>>().saturating_sub(!is_inclusive);
        let were_clamped = low.narrow::<i128>().is_err() || high.narrow::<i128>().is_err();
        Self { min: low.saturate(), max: high.saturate(), were_clamped, is_inclusive }
    }

    /// Whether the range needs an `Int`.
    pub const fn is_signed(&self) -> bool {
        self.min < 0
    }

    /// The width of the smallest type. This alone reports a bad range, so that it is one error.
    #[track_caller]
    pub const fn bits(&self) -> usize {
        let &Self { min, max, .. } = self;
        assert!(!self.were_clamped, "an end of a range must fit an `i128`");
        if min > max {
            let start = Message::new("the range ").signed(min);
            let range = match self.is_inclusive {
                true => start.text("..=").signed(max),
                false => start.text("..").signed(max + 1),
            };
            range.text(" is empty; a `Ranged` needs at least one value").fail();
        }
        let length = 128 - ((min ^ min >> 127) | (max ^ max >> 127)).leading_zeros();
        let bits = length as usize + self.is_signed() as usize;
        if bits == 0 { 1 } else { bits }
    }
}

/// A `Ranged` type, by its parts.
///
/// # Safety
///
/// `Self` has the layout of `Inside`, and each of those within the ends is a valid `Self`.
pub unsafe trait Format: Copy {
    /// The `T`.
    type Inside: Rangeable;
    /// The error that gives the ends, or `None` for [`Later`].
    const OUT_OF_RANGE: Option<OutOfRange>;
}

type RadixOf<T> = <PointOf<T> as Point>::Radix;
type ScaleOf<T> = <PointOf<T> as Point>::Scale;
/// The fixed-point type that `T` is, or that has the values of the integer `T`.
type AsScaled<T> = Scaled<Integer<RawSign<T>, RawWidth<T>>, RadixOf<T>, ScaleOf<T>>;

#[diagnostic::do_not_recommend]
// SAFETY: `Ranged` is `repr(transparent)` over its `T`.
unsafe impl<T: Rangeable, const MIN: i128, const MAX: i128> Format for Ranged<T, MIN, MAX> {
    type Inside = T;
    const OUT_OF_RANGE: Option<OutOfRange> = Some(Ranged::<T, MIN, MAX>::OUT_OF_RANGE);
}

/// Stands in a pattern for a generic type, whose check has to wait.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Later(UInt<1>);

#[diagnostic::do_not_recommend]
// SAFETY: it is `repr(transparent)` over that integer.
unsafe impl Format for Later {
    type Inside = UInt<1>;
    const OUT_OF_RANGE: Option<OutOfRange> = None;
}

/// The value of the decimal `text`, which errors show as `shown`. Without a mode it must be exact.
#[track_caller]
pub const fn literal<T: Format>(text: &str, shown: &str, mode: Option<RoundMode>) -> T {
    let mut raw = Integer::ZERO;
    if let Some(error @ OutOfRange { ends: Some(&(min, max)), .. }) = T::OUT_OF_RANGE {
        // Not the type's own constant, whose failure would be reported inside the library.
        let (low, high) = raw_ends::<T::Inside>(min, max);
        raw = match read::<T::Inside>(text, shown, mode) {
            Some(raw) if !raw.is_below(&low) && !high.is_below(&raw) => raw,
            _ => Message::new(shown)
                .text(if mode.is_some() { ", rounded, is" } else { " is" })
                .text(" out of range for ")
                .text(error.target().as_str())
                .fail(),
        };
    }
    // SAFETY: by `Format` and `Transparent`, a raw integer within the ends is a `T`.
    unsafe { transmute_copy(&raw) }
}

/// The raw integer of a literal, or `None` if `T` is too small for it.
#[track_caller]
const fn read<T: Rangeable>(
    text: &str,
    shown: &str,
    mode: Option<RoundMode>,
) -> Option<Lifted<T::Raw>> {
    let start = Message::new(shown);
    if <PointOf<T> as Point>::IsWhole::VALUE {
        assert!(mode.is_none(), "a ranged integer is never rounded, so remove the mode");
        return match Decimal::<Int<128>, 0>::read(text.as_bytes(), None) {
            Ok(value) => value.raw().checked(),
            Err(error) if matches!(error.reason(), ParseReason::TooManyPlaces) => {
                start.text(" is not a whole number, but the type is a ranged integer").fail()
            }
            Err(_) => None,
        };
    } else if let [b'0', b'x' | b'o' | b'b', ..] | [b'-', b'0', b'x' | b'o' | b'b', ..] =
        shown.as_bytes()
    {
        start
            .text(" looks like raw bits, but fixed point takes a value; write it in decimal")
            .fail();
    }
    match AsScaled::<T>::read(text.as_bytes(), mode) {
        Ok(value) => Some(value.raw()),
        // `fixed!` names the two neighbours.
        Err(error) if matches!(error.reason(), ParseReason::TooManyPlaces) => {
            Some(super::fixed::literal::<AsScaled<T>>(text, shown, mode).raw())
        }
        Err(_) => None,
    }
}

/// Whether a type is known before the code around it is instantiated.
pub trait Timing: Copy {
    /// The type to check the literals against now.
    type Now<T: Format>: Format;
}

impl Timing for u8 {
    type Now<T: Format> = Later;
}

impl Timing for i32 {
    type Now<T: Format> = T;
}

/// A `Ranged`, which makes `P`, the type of a bare `0`, a `u8` if any part of it is generic.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Ranged` type",
    label = "expected a type such as `ranged!(1..=12)`",
    note = "other constants are `uint!(16; 5)`, `int!(16; 5)` and `fixed!(Q15; 0.5)`"
)]
pub trait Probed<P>: Format {}

#[diagnostic::do_not_recommend]
impl<T: Rangeable, const MIN: i128, const MAX: i128, P> Probed<P> for Ranged<T, MIN, MAX>
where
    Self: Probe<P>,
    RawSign<T>: Probe<P>,
    RawWidth<T>: Probe<P>,
    RadixOf<T>: Probe<P>,
    ScaleOf<T>: Probe<P>,
    PlacesOf<T>: Probe<P>,
{
}
