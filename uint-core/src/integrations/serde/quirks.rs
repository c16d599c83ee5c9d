//! What some format crates do, which serde's interface gives no way to ask about.
//!
//! A crate is known by the name of its error type, which also reaches through `flatten`, untagged
//! enums and wrapping deserializers. One that goes unrecognised is treated as any other format.
//! erased-serde puts its own error type in place of the format's, so behind it any quirk may apply.
//! `tests/consumers/formats` holds each case against the real crate.

use core::any::type_name;

use serde::Deserializer;
use serde::de::Visitor;

fn belongs_to<E>(krate: &str) -> bool {
    type_name::<E>().starts_with(krate)
}

/// Whether this format converts a value to the type that is asked for, and rounds if it must.
pub fn converts_values<E>() -> bool {
    belongs_to::<E>("config::") && type_name::<E>().ends_with("::ConfigError")
}

/// Whether any bytes from this format are really text: a CSV cell that is not UTF-8.
///
/// Behind erased-serde such a cell cannot be told from binary data in serde's buffer, which may
/// have any bytes and, if its field has changed its width, any length. That data must open.
pub fn guesses_bytes<E>() -> bool {
    belongs_to::<E>("csv")
}

/// Whether this format writes bytes as an array, but gives a string's characters if asked for bytes.
pub fn gives_text_as_bytes<E>() -> bool {
    belongs_to::<E>("serde_json")
}

/// Whether this is a hidden format that may be serde_json: erased-serde's own deserializer, and not
/// a buffer that was filled from it.
pub fn may_hide_json<'de, D: Deserializer<'de>>(deserializer: &D) -> bool {
    type_name::<D>().contains("dyn erased_serde") && deserializer.is_human_readable()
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
