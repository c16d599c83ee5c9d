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

/// Whether the real format is hidden.
fn is_erased<E>() -> bool {
    belongs_to::<E>("erased_serde")
}

/// Whether `D` is erased-serde's own deserializer, and not a buffer that was filled from it.
fn is_unbuffered<D>() -> bool {
    type_name::<D>().contains("dyn erased_serde")
}

/// Whether there is no ASCII control character other than white space.
fn is_printable(bytes: &[u8]) -> bool {
    bytes.iter().all(|byte| !byte.is_ascii_control() || byte.is_ascii_whitespace())
}

/// Whether this format converts a value to the type that is asked for, and rounds if it must.
pub fn converts_values<E>() -> bool {
    belongs_to::<E>("config::") && type_name::<E>().ends_with("::ConfigError")
}

/// Whether `bytes`, which `D` gave where any type would do, are a CSV cell that is not UTF-8. The
/// other source of such bytes is binary data in serde's buffer, under `flatten` or in an enum.
///
/// Behind erased-serde only the bytes can tell. Stored data must open, so they count as a cell only
/// if they have no control character, and are either mostly digits or unlikely for another reason:
/// no buffer is in sight, and `len`, the length that the integer writes, is not theirs.
pub fn is_a_cell<'de, D: Deserializer<'de>>(bytes: &[u8], len: usize) -> bool {
    if !is_erased::<D::Error>() {
        return belongs_to::<D::Error>("csv");
    }
    let digits = bytes.iter().filter(|byte| byte.is_ascii_digit()).count();
    is_printable(bytes) && (2 * digits > bytes.len() || is_unbuffered::<D>() && bytes.len() != len)
}

/// Whether this format writes bytes as an array, but gives a string's characters if asked for bytes.
pub fn gives_text_as_bytes<E>() -> bool {
    belongs_to::<E>("serde_json")
}

/// Whether this is a hidden format that may be serde_json.
pub fn may_hide_json<'de, D: Deserializer<'de>>(deserializer: &D) -> bool {
    is_unbuffered::<D>() && deserializer.is_human_readable()
}

/// Whether bytes from such a format are a JSON string. Bytes that are `borrowed` from the input
/// nearly always are, if they can be. Others may as well be YAML's binary or a CSV cell, which must
/// open, so they have to spell a number that is too long to come about by chance.
pub fn is_a_string(bytes: &[u8], borrowed: bool) -> bool {
    let is_numeral = match bytes.strip_prefix(b"0x") {
        Some(digits) => digits.iter().all(u8::is_ascii_hexdigit),
        None => bytes.iter().all(u8::is_ascii_digit),
    };
    borrowed && is_printable(bytes) && str::from_utf8(bytes).is_ok()
        || is_numeral && bytes.len() >= 4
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

/// `deserialize_bytes`, at any length. A hidden format that may be JSON is asked for a buffer, since
/// other text formats then give one, and serde_json still borrows from its input.
pub fn ask_for_bytes<'de, D: Deserializer<'de>, V: Visitor<'de>>(
    deserializer: D,
    visitor: V,
) -> Result<V::Value, D::Error> {
    if lends_little::<D::Error>() || may_hide_json(&deserializer) {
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
