//! Conversions between integers, floats, bytes and text.

use std::fmt::{self, Write};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::hint::black_box;

use bnum::cast::As;
use widint_bench::methods;
use widint_bench::methods::{Absent, Input};

/// Passes text on to nowhere, so that no allocator is timed. Only the lengths are compared.
#[derive(Debug)]
struct Sink(usize);

impl Write for Sink {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += black_box(text).len();
        Ok(())
    }
}

fn printed(text: fmt::Arguments<'_>) -> Sink {
    let mut sink = Sink(0);
    sink.write_fmt(text).unwrap();
    sink
}

/// Each library hashes in its own way, so there is no answer to compare.
fn hashed(x: impl Hash) {
    black_box(BuildHasherDefault::<DefaultHasher>::default().hash_one(x));
}

/// An `Option`, whichever way a library reports failure.
trait Outcome<T> {
    fn value(self) -> Option<T>;
}

impl<T> Outcome<T> for Option<T> {
    fn value(self) -> Option<T> {
        self
    }
}

impl<T, E> Outcome<T> for Result<T, E> {
    fn value(self) -> Option<T> {
        self.ok()
    }
}

methods!(
    Input { a, n, word, float, single, decimal, hex, little, big, .. },
    T,
    ("new", both, Any, T::new(word), peers = T::try_from(word).ok()),
    ("wrapping_from", both, Any, T::wrapping_from(word), bnum = word.as_::<T>(), ruint = Absent),
    ("saturating_from", both, Any, T::saturating_from(word), bnum = Absent),
    (
        "saturating_from(f32)",
        both,
        Any,
        T::saturating_from(single),
        bnum = single.as_::<T>(),
        ruint = T::saturating_from(single.trunc())
    ),
    (
        "saturating_from(f64)",
        both,
        Any,
        T::saturating_from(float),
        bnum = float.as_::<T>(),
        ruint = T::saturating_from(float.trunc())
    ),
    ("wrapping_from(f64)", both, Any, T::wrapping_from(float), peers = Absent),
    ("narrow", both, Any, a.narrow::<u32>().ok(), peers = u32::try_from(a).ok()),
    ("strict", both, Any, T::wrapping_from(i64::from(n)).strict::<i16>(), peers = Absent),
    ("wrap", unsigned, Any, a.wrap::<u8>(), bnum = a.as_::<u8>(), ruint = a.wrapping_to::<u8>()),
    (
        "saturate",
        both,
        Any,
        a.saturate::<u8>(),
        bnum = a.clamp(0u8.as_(), 255u8.as_()).as_::<u8>(),
        ruint = a.saturating_to::<u8>()
    ),
    ("cast_signed", unsigned, Any, a.cast_signed(), ruint = Absent),
    ("cast_unsigned", signed, Any, a.cast_unsigned()),
    ("to_f32", both, Any, a.to_f32(), bnum = a.as_::<f32>(), ruint = f32::from(a)),
    ("to_f64", both, Any, a.to_f64(), bnum = a.as_::<f64>(), ruint = f64::from(a)),
    ("to_le_bytes", unsigned, Any, a.to_le_bytes(), ruint = a.to_le_bytes::<{ T::BYTES }>()),
    ("to_be_bytes", unsigned, Any, a.to_be_bytes(), ruint = a.to_be_bytes::<{ T::BYTES }>()),
    (
        "from_le_bytes",
        both,
        Any,
        T::from_le_bytes(little.try_into().unwrap()),
        ruint = T::from_le_bytes::<{ T::BYTES }>(little.try_into().unwrap())
    ),
    (
        "from_be_bytes",
        both,
        Any,
        T::from_be_bytes(big.try_into().unwrap()),
        ruint = T::from_be_bytes::<{ T::BYTES }>(big.try_into().unwrap())
    ),
    (
        "from_le_slice",
        both,
        Any,
        T::from_le_slice(little).value(),
        ruint = T::try_from_le_slice(little)
    ),
    ("from_be_slice", both, Any, T::from_be_slice(big).value(), ruint = T::try_from_be_slice(big)),
    ("swap_bytes", both, Any, a.swap_bytes(), ruint = Absent),
    ("parse", both, Any, decimal.parse::<T>().ok()),
    ("from_str_radix(16)", both, Any, T::from_str_radix(hex, 16).value()),
    ("Display", both, Any, printed(format_args!("{a}"))),
    ("Debug", unsigned, Any, printed(format_args!("{a:?}"))),
    ("LowerHex", both, Any, printed(format_args!("{a:x}"))),
    ("Binary", unsigned, Any, printed(format_args!("{a:b}"))),
    ("Hash", both, Any, hashed(a)),
);
