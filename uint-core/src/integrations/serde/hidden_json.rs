//! Telling a JSON string from a byte string, behind erased-serde.
//!
//! Asked for bytes, serde_json gives a string's characters, through the very calls by which
//! MessagePack, CSV and serde's own buffer give real bytes. Only its errors are its own. So the
//! visitor keeps the value aside and fails, and the words that come back name the format. Any other
//! format has passed the bytes by then, and the value is returned after all.

use core::cell::Cell;

use serde::de::{Error, Unexpected};

use crate::support::printed::Printed;

/// Holds a value while the format is asked what it is.
pub struct Probe<T>(Cell<Option<T>>);

impl<T> Probe<T> {
    pub fn new() -> Self {
        Self(Cell::new(None))
    }

    /// What the visitor returns for `bytes`, from which it has read `value`.
    pub fn ask<E: Error>(&self, bytes: &[u8], value: T) -> Result<T, E> {
        let is_text = |text: &str| text.chars().all(|c| !c.is_control() || c.is_whitespace());
        if !str::from_utf8(bytes).is_ok_and(is_text) {
            return Ok(value);
        }
        self.0.set(Some(value));
        Err(E::invalid_type(Unexpected::Unit, &"bytes"))
    }

    /// The outcome, given the format's. It is `None` if the bytes were a JSON string.
    pub fn answer<E: Error>(self, result: Result<T, E>) -> Option<Result<T, E>> {
        match (result, self.0.into_inner()) {
            (Err(error), Some(value)) => (!is_from_serde_json(&error)).then_some(Ok(value)),
            (result, _) => Some(result),
        }
    }
}

/// serde_json calls a unit `null`, and adds the position.
fn is_from_serde_json(error: &impl Error) -> bool {
    Printed::<128>::new(format_args!("{error}")).is_some_and(|words| {
        words.as_str().starts_with("invalid type: null, expected bytes at line ")
    })
}
