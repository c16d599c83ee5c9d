//! The schema of a `Ranged`: that of its `T`, narrowed to the range.

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::alloc::borrow::Cow;
use super::alloc::format;
use super::alloc::string::String;
use super::alloc::vec::Vec;
use super::integer::{id_of, number_between};
use super::pattern;
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::term::RawWidth;
use crate::storage::integer::{Integer, UInt};
use crate::storage::operand::lift;
use crate::storage::range_error::OutOfRange;
use crate::typelevel::Width;
use crate::typelevel::sign::{Sign, Unsigned};

type Magnitude<W> = Integer<Unsigned, W>;

/// With the `schemars` feature: the form of the `T`, with the exact range.
///
/// ```
/// let schema = schemars::schema_for!(widint::ranged!(1..=12));
/// assert_eq!(schema.get("minimum").unwrap(), 1);
/// assert_eq!(schema.get("maximum").unwrap(), 12);
/// ```
impl<T: Rangeable + JsonSchema, const MIN: i128, const MAX: i128> JsonSchema
    for Ranged<T, MIN, MAX>
{
    fn inline_schema() -> bool {
        T::inline_schema()
    }

    fn schema_name() -> Cow<'static, str> {
        format!("{}_from_{MIN}_to_{MAX}", T::schema_name()).replace('-', "minus_").into()
    }

    fn schema_id() -> Cow<'static, str> {
        id_of::<Self>()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let (target, (low, high)) = (Self::OUT_OF_RANGE, Self::RAW_ENDS);
        match target.radix {
            0 if RawWidth::<T>::BITS <= 64 => number_between(low, high),
            0 => string::<T, MIN, MAX>("", 10),
            _ => fraction(target, (MIN, MAX)),
        }
    }
}

/// The schema of a string of a sign, `prefix`, and the raw integer's magnitude in `radix`.
pub(super) fn string<T: Rangeable, const MIN: i128, const MAX: i128>(
    prefix: &str,
    radix: u32,
) -> Schema {
    let (target, ends) = (Ranged::<T, MIN, MAX>::OUT_OF_RANGE, Ranged::<T, MIN, MAX>::RAW_ENDS);
    let magnitudes = |low, high| format!("{prefix}{}", numerals(low, high, radix));
    json_schema!({
        "type": "string",
        "description": format!("A value of {}, in base {radix}.", target.target().as_str()),
        "pattern": with_signs(ends, magnitudes),
    })
}

/// The schema of fixed point. The larger magnitude is whole, so only zeros may follow its point.
fn fraction(OutOfRange { radix, places, .. }: OutOfRange, (min, max): (i128, i128)) -> Schema {
    let magnitudes = |low: UInt<128>, high: UInt<128>| match places {
        0 => numerals(low, high, 10),
        _ if low == high => format!(r"{high}(\.0{{1,{places}}})?"),
        _ => {
            let units = numerals(low, high.wrapping_sub(1), 10);
            format!(r"({units}(\.[0-9]{{1,{places}}})?|{high}(\.0{{1,{places}}})?)")
        }
    };
    json_schema!({
        "type": "string",
        "description": format!("A multiple of {radix}^-{places}, from {min} to {max}."),
        "pattern": with_signs((lift(min), lift(max)), magnitudes),
    })
}

fn numerals<W: Width>(low: Magnitude<W>, high: Magnitude<W>, radix: u32) -> String {
    let [low, high] = [low, high].map(|end| format!("{}", end.display_radix(radix)));
    pattern::between(&low, &high, radix)
}

/// A whole string: for each sign that the range has, the pattern of its `magnitudes`.
fn with_signs<S: Sign, W: Width>(
    (min, max): (Integer<S, W>, Integer<S, W>),
    magnitudes: impl Fn(Magnitude<W>, Magnitude<W>) -> String,
) -> String {
    let positive = (max >= 0).then(|| magnitudes(min.max(Integer::ZERO).abs(), max.abs()));
    let negative =
        (min < 0).then(|| format!("-{}", magnitudes(max.min(Integer::ZERO).abs(), min.abs())));
    format!("^({})$", Vec::from_iter(positive.into_iter().chain(negative)).join("|"))
}
