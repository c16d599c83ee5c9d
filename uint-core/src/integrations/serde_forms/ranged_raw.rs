//! Reading ranged fixed point from the text of its raw integer.

use core::fmt;
use core::marker::PhantomData;

use serde::Deserializer;
use serde::de::{self, DeserializeSeed};

use crate::integrations::serde::textual::{FromText, Textual};
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::raw_of;
use crate::storage::operand::Lifted;

/// Reads a raw integer in the `spelling`, and checks it against the range.
pub(super) fn read_raw<
    'de,
    T: Rangeable,
    D: Deserializer<'de>,
    const MIN: i128,
    const MAX: i128,
>(
    spelling: impl FromText<Value = Lifted<T::Raw>>,
    deserializer: D,
) -> Result<Ranged<T, MIN, MAX>, D::Error> {
    Textual(InRange(spelling, PhantomData)).deserialize(deserializer)
}

struct InRange<F, T>(F, PhantomData<T>);

impl<F, T: Rangeable, const MIN: i128, const MAX: i128> FromText for InRange<F, Ranged<T, MIN, MAX>>
where
    F: FromText<Value = Lifted<T::Raw>>,
{
    type Value = Ranged<T, MIN, MAX>;

    fn expecting(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the raw integer of {}: ", Self::Value::OUT_OF_RANGE.target().as_str())?;
        F::expecting(f)
    }

    fn read<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        let refuse = |cause: &dyn fmt::Display| {
            let target = Self::Value::OUT_OF_RANGE.target();
            E::custom(format_args!("{text} is not the raw integer of a {}{cause}", target.as_str()))
        };
        let raw = self.0.read(text).map_err(|error: E| refuse(&format_args!(": {error}")))?;
        Ranged::checked_raw(raw).ok_or_else(|| refuse(&""))
    }

    fn survives_a_float(value: &Self::Value) -> bool {
        F::survives_a_float(&raw_of(value.value()))
    }
}
