//! Why a value and a column could not be exchanged.

use core::error::Error;
use core::fmt;
use std::boxed::Box;

use crate::storage::range_error::OutOfRange;

/// The error that both drivers take.
pub type BoxedError = Box<dyn Error + Send + Sync>;

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    /// The bytes or the text are not of the column's type.
    Malformed,
    NotANumber,
    Infinite,
    /// The Rust type lacks a place of the column's value.
    TooManyPlaces,
    /// The Rust type lacks the size of the column's value.
    OutOfRange,
    /// The value has more digits than any `NUMERIC`.
    TooLong,
    /// The value is not in the integer column of this name.
    #[cfg(feature = "postgres")]
    NotIn(&'static str),
}

impl Fault {
    /// The error, for the Rust type `target`. A value out of range gives the public [`OutOfRange`].
    #[cold]
    pub fn of(self, target: OutOfRange) -> BoxedError {
        match self {
            Self::OutOfRange => Box::new(target),
            fault => Box::new(ColumnError { fault, target }),
        }
    }
}

#[derive(Debug)]
struct ColumnError {
    fault: Fault,
    target: OutOfRange,
}

impl fmt::Display for ColumnError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.target.target_name();
        let (name, OutOfRange { radix, places, .. }) = (name.as_str(), self.target);
        match self.fault {
            Fault::Malformed => write!(f, "the data for {name} is not a well-formed number"),
            Fault::NotANumber => write!(f, "the NUMERIC is NaN, which {name} lacks"),
            Fault::Infinite => write!(f, "the NUMERIC is infinite, which {name} cannot be"),
            Fault::TooManyPlaces if radix == 0 => {
                write!(f, "the NUMERIC has a fraction, but {name} has only whole numbers")
            }
            Fault::TooManyPlaces => write!(
                f,
                "the NUMERIC has too many places: {name} has only multiples of {radix}^-{places}. \
                 Use `round` in the query, or a type with more places"
            ),
            Fault::OutOfRange => self.target.fmt(f),
            Fault::TooLong => write!(
                f,
                "this {name} has more digits than a NUMERIC: 131072 before the point, and 16383 after"
            ),
            #[cfg(feature = "postgres")]
            Fault::NotIn(column) => {
                write!(f, "this {name} is not a whole number in the range of {column}")
            }
        }
    }
}

impl Error for ColumnError {}
