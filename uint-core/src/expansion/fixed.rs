//! The literals of `fixed!`.
//!
//! Only the compiler knows the type, so the text is read in a `const`. `cargo check` evaluates a
//! constant that stands in a pattern, so the macro matches one against a value of its type.

use crate::integer::rounding::mode::RoundMode;
pub use crate::scaled::convert::Format;
use crate::scaled::convert::{Spelled, make};
use crate::scaled::value::Scaled;
use crate::storage::integer::{Integer, UInt};
use crate::storage::range_error::OutOfRange;
use crate::support::fraction::FRACTION_ROOM;
use crate::support::message::Message;
use crate::text::error::ParseReason;
use crate::typelevel::scale::{Base2, Decoy, Radix, Scale};
use crate::typelevel::{Bits, Plus, Probe};

/// The value of `text`, which errors show as `shown`. Without a mode it must be exact.
#[track_caller]
pub const fn literal<T: Format>(text: &str, shown: &str, mode: Option<RoundMode>) -> T {
    if T::Scale::IS_DECOY {
        return make(Integer::ZERO);
    }
    let (text, target) = (text.as_bytes(), out_of_range::<T>());
    let message = match Spelled::<T>::read(text, mode) {
        Ok(value) => return make(value.raw()),
        Err(error) if matches!(error.reason(), ParseReason::TooManyPlaces) => {
            let start = Message::new(shown).text(" lies between ");
            let below = neighbour::<T>(start, text, RoundMode::Floor).text(" and ");
            let both = neighbour::<T>(below, text, RoundMode::Ceil).text(" in ");
            both.text(target.target_name().as_str())
                .text("; write one of those, or add a mode to round it, as in `")
                .text(shown)
                .text(", HalfEven`")
        }
        Err(_) => Message::new(shown)
            .text(if mode.is_some() { ", rounded, is" } else { " is" })
            .text(" out of range for ")
            .text(target.target().as_str())
            .text("; use a wider type, or its `MIN` or `MAX`"),
    };
    message.fail()
}

/// A function of its own, since a constant is evaluated on entry and the decoy has no places.
const fn out_of_range<T: Format>() -> OutOfRange {
    Spelled::<T>::OUT_OF_RANGE
}

const fn neighbour<T: Format>(message: Message, text: &[u8], side: RoundMode) -> Message {
    let Ok(value) = Spelled::<T>::read(text, Some(side)) else { unreachable!() };
    let mut magnitude =
        value.raw().abs().buffered::<Plus<T::Width, Bits<{ 64 * FRACTION_ROOM }>>>();
    let (radix, places) = (T::Radix::RADIX as u8, T::Scale::PLACES);
    message.fraction(value.is_negative(), magnitude.get_mut(), radix, places)
}

/// Whether a type is known before the code around it is instantiated.
pub trait Timing: Copy {
    /// The type to check the literals against now.
    type Now<T: Format>: Format;
}

/// Some part of the type is generic. A pattern cannot depend on that, so it gets a type for which
/// [`literal`] asks nothing, and the real check waits.
impl Timing for u8 {
    type Now<T: Format> = Scaled<UInt<1>, Base2, Decoy>;
}

impl Timing for i32 {
    type Now<T: Format> = T;
}

/// A fixed-point type, which makes `P`, the type of a bare `0`, a `u8` if any part of it is generic.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Fixed` or `Decimal` type",
    label = "expected a type such as `Fixed<Int<16>, 15>`",
    note = "an integer literal is `uint!(16; 5)` or `int!(16; 5)`"
)]
pub trait Probed<P>: Format {}

#[diagnostic::do_not_recommend]
impl<T, P> Probed<P> for T
where
    T: Format<Sign: Probe<P>, Width: Probe<P>, Radix: Probe<P>, Scale: Probe<P>>,
    <T::Scale as Scale>::Count: Probe<P>,
{
}
