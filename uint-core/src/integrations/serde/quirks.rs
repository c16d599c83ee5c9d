//! What some format crates do, which serde's interface gives no way to ask about.
//!
//! A crate is known by the name of its error type, which also reaches through `flatten`, untagged
//! enums and wrapping deserializers. One that goes unrecognised is treated as any other format.
//! `tests/consumers/formats` holds each case against the real crate.

use core::any::type_name;

use serde::Deserializer;
use serde::de::Visitor;

fn belongs_to<E>(krate: &str) -> bool {
    type_name::<E>().starts_with(krate)
}

/// Whether any bytes from this format are really text: a CSV cell that is not UTF-8.
pub fn guesses_bytes<E>() -> bool {
    belongs_to::<E>("csv")
}

/// Whether this format writes bytes as an array, but gives a string's characters if asked for bytes.
pub fn gives_text_as_bytes<E>() -> bool {
    belongs_to::<E>("serde_json")
}

/// `text` without the white space that XML allows around a number, and trims only for a primitive.
pub fn unpadded<E>(text: &str) -> &str {
    if belongs_to::<E>("quick_xml") { text.trim_ascii() } else { text }
}

/// Whether this format refuses to lend what is chunked, or longer than its scratch buffer. Others
/// are asked to lend, since some have no allocator and refuse to give an owned value.
fn lends_little<E>() -> bool {
    belongs_to::<E>("ciborium")
}

/// `deserialize_bytes`, at any length.
pub fn ask_for_bytes<'de, D: Deserializer<'de>, V: Visitor<'de>>(
    deserializer: D,
    visitor: V,
) -> Result<V::Value, D::Error> {
    if lends_little::<D::Error>() {
        deserializer.deserialize_byte_buf(visitor)
    } else {
        deserializer.deserialize_bytes(visitor)
    }
}

/// `deserialize_str`, at any length.
pub fn ask_for_str<'de, D: Deserializer<'de>, V: Visitor<'de>>(
    deserializer: D,
    visitor: V,
) -> Result<V::Value, D::Error> {
    if lends_little::<D::Error>() {
        deserializer.deserialize_string(visitor)
    } else {
        deserializer.deserialize_str(visitor)
    }
}
