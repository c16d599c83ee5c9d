//! The types that a column can hold. Each stands for a fixed-point value, which does the work.

use super::decode::decode;
use super::encode::encode;
use super::error::{BoxedError, Fault};
use crate::ranged::inside::Rangeable;
use crate::ranged::value::Ranged;
use crate::scaled::rescale::raise_by;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::storage::range_error::OutOfRange;
use crate::typelevel::scale::{Base10, Gain, Places, Radix, Scale};
use crate::typelevel::sign::Sign;
use crate::typelevel::{Plus, Width};

/// The types of column.
#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Numeric,
    SmallInt,
    Integer,
    BigInt,
}

type AsScaled<T> = Scaled<
    Integer<<T as Value>::Sign, <T as Value>::Width>,
    <T as Value>::Radix,
    <T as Value>::Scale,
>;

/// An `Integer`, a `Scaled` or a `Ranged`.
pub trait Value: Copy {
    type Sign: Sign;
    type Width: Width;
    type Radix: Radix;
    type Scale: Scale;

    /// The type, for errors.
    const TARGET: OutOfRange;

    fn to_scaled(self) -> AsScaled<Self>;
    fn from_scaled(value: AsScaled<Self>) -> Option<Self>;
}

impl<S: Sign, W: Width> Value for Integer<S, W> {
    type Sign = S;
    type Width = W;
    type Radix = Base10;
    type Scale = Places<0>;
    const TARGET: OutOfRange = OutOfRange::of::<S, W>();

    #[inline]
    fn to_scaled(self) -> AsScaled<Self> {
        Scaled::from_raw(self)
    }

    #[inline]
    fn from_scaled(value: AsScaled<Self>) -> Option<Self> {
        Some(value.raw())
    }
}

impl<S: Sign, W: Width, R: Radix, P: Scale> Value for Scaled<Integer<S, W>, R, P> {
    type Sign = S;
    type Width = W;
    type Radix = R;
    type Scale = P;
    const TARGET: OutOfRange = Self::OUT_OF_RANGE;

    #[inline]
    fn to_scaled(self) -> Self {
        self
    }

    #[inline]
    fn from_scaled(value: Self) -> Option<Self> {
        Some(value)
    }
}

impl<T: Rangeable + Value, const MIN: i128, const MAX: i128> Value for Ranged<T, MIN, MAX> {
    type Sign = <T as Value>::Sign;
    type Width = <T as Value>::Width;
    type Radix = T::Radix;
    type Scale = T::Scale;
    const TARGET: OutOfRange = Self::OUT_OF_RANGE;

    #[inline]
    fn to_scaled(self) -> AsScaled<T> {
        self.value().to_scaled()
    }

    #[inline]
    fn from_scaled(value: AsScaled<T>) -> Option<Self> {
        Self::checked(T::from_scaled(value)?)
    }
}

/// Gives `put` the binary form of a `NUMERIC`, which shows the places that `Display` does.
#[inline]
pub fn write_numeric<T: Value>(value: T, put: impl FnOnce(&[u8])) -> Result<(), BoxedError> {
    to_numeric(value.to_scaled(), put).map_err(|fault| fault.of(T::TARGET))
}

/// Gives `put` the binary form of any column.
#[cfg(feature = "postgres")]
#[inline]
pub fn write<T: Value>(
    value: T,
    column: Column,
    put: impl FnOnce(&[u8]),
) -> Result<(), BoxedError> {
    let whole = || {
        let whole = value.to_scaled().to_integer(crate::integer::rounding::mode::RoundMode::Trunc);
        (value.to_scaled() == whole).then_some(whole)?.narrow::<i64>().ok()
    };
    let (len, name) = match column {
        Column::Numeric => return write_numeric(value, put),
        Column::SmallInt => (2, "smallint"),
        Column::Integer => (4, "integer"),
        Column::BigInt => (8, "bigint"),
    };
    let fits = |whole: &i64| matches!(whole >> (8 * len - 1), 0 | -1);
    let whole = whole().filter(fits).ok_or_else(|| Fault::NotIn(name).of(T::TARGET))?;
    put(&whole.to_be_bytes()[8 - len..]);
    Ok(())
}

/// Reads the binary form of any column.
#[inline]
pub fn read<T: Value>(bytes: &[u8], column: Column) -> Result<T, BoxedError> {
    let whole = match column {
        Column::Numeric => return finish(from_numeric(bytes)),
        Column::SmallInt => bytes.try_into().map(|bytes| i16::from_be_bytes(bytes).into()),
        Column::Integer => bytes.try_into().map(|bytes| i32::from_be_bytes(bytes).into()),
        Column::BigInt => bytes.try_into().map(i64::from_be_bytes),
    };
    let whole = whole.or(Err(Fault::Malformed));
    finish(whole.and_then(|whole| Scaled::from_integer(whole).ok_or(Fault::OutOfRange)))
}

/// Reads the text form of any column.
#[cfg(feature = "sqlx")]
pub fn read_text<T: Value>(text: &str) -> Result<T, BoxedError> {
    use crate::text::error::ParseReason::{Negative, TooLarge, TooManyPlaces, TooSmall};

    finish(text.parse::<AsScaled<T>>().map_err(|error| match (text, error.reason()) {
        ("NaN", _) => Fault::NotANumber,
        ("Infinity" | "-Infinity", _) => Fault::Infinite,
        (_, Negative | TooLarge | TooSmall) => Fault::OutOfRange,
        (_, TooManyPlaces) => Fault::TooManyPlaces,
        _ => Fault::Malformed,
    }))
}

#[inline]
fn finish<T: Value>(value: Result<AsScaled<T>, Fault>) -> Result<T, BoxedError> {
    let value = value.and_then(|value| T::from_scaled(value).ok_or(Fault::OutOfRange));
    value.map_err(|fault| fault.of(T::TARGET))
}

/// A binary fraction has as many decimal places: k / 2^P is k * 5^P / 10^P.
#[inline]
fn to_numeric<S: Sign, W: Width, R: Radix, P: Scale>(
    value: Scaled<Integer<S, W>, R, P>,
    put: impl FnOnce(&[u8]),
) -> Result<(), Fault> {
    if const { R::RADIX == 10 } {
        encode::<_, _, P::Count>(value.raw(), false, put)
    } else {
        let digits = raise_by::<Base10, P::Count, _, _>(value.raw()) >> P::PLACES;
        encode::<_, _, P::Count>(digits, true, put)
    }
}

#[inline]
fn from_numeric<S: Sign, W: Width, R: Radix, P: Scale>(
    bytes: &[u8],
) -> Result<Scaled<Integer<S, W>, R, P>, Fault> {
    let (negative, magnitude) = if const { R::RADIX == 10 } {
        decode::<W, P::Count>(bytes)?
    } else {
        let (negative, digits) = decode::<Plus<W, Gain<Base10, P::Count>>, P::Count>(bytes)?;
        if digits.leading_zeros() < P::PLACES {
            return Err(Fault::OutOfRange);
        }
        let (magnitude, dropped) = digits.unbounded_shl(P::PLACES).without_digits::<P::Count>();
        if dropped.half || dropped.sticky {
            return Err(Fault::TooManyPlaces);
        }
        (negative, magnitude.checked().ok_or(Fault::OutOfRange)?)
    };
    Integer::with_sign(negative, magnitude).map(Scaled::from_raw).ok_or(Fault::OutOfRange)
}

/// Calls `$implement!` with the generic parameters of each [`Value`], in brackets, and its type.
macro_rules! for_values {
    ($implement:ident) => {
        $implement!([S: Sign, W: Width] Integer<S, W>);
        $implement!([S: Sign, W: Width, R: Radix, P: Scale] Scaled<Integer<S, W>, R, P>);
        $implement!([S: Sign, W: Width, const MIN: i128, const MAX: i128] Ranged<Integer<S, W>, MIN, MAX>);
        $implement!(
            [S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128]
            Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>
        );
    };
}
pub(in crate::integrations) use for_values;
