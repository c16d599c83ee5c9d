//! Whether a type's parts lie in a buffer in the order that they were declared.
//!
//! Big-endian bytes start with the highest bits, and little-endian ones with the lowest. So a struct
//! whose first field is at the other end would be read backwards.

use crate::pack::shape::{Kind, Layout, Shape};
use crate::support::message::Message;

/// Does not compile if fields or elements would be reversed.
pub(super) const fn check(shape: &Shape, big_endian: bool) {
    match shape.kind {
        Kind::Array(element, _) => check(element, big_endian),
        Kind::Wrapped(array) if big_endian && is_list(array) => Message::new(
            "a wrapped array has its first element lowest, so big-endian bytes would reverse it; \
             wrap each element instead",
        )
        .fail(),
        Kind::Wrapped(array) => check(array, big_endian),
        Kind::Record(name, fields, msb_first) => {
            let (mut parts, mut has_list) = (0, false);
            each!(for i in 0..fields.len() {
                parts += (fields[i].1.bits > 0) as usize;
                has_list |= is_list(fields[i].1);
            });
            if msb_first != big_endian && (parts > 1 || has_list) {
                refuse(name, big_endian);
            }
            each!(for i in 0..fields.len() {
                if parts == 1 {
                    check(fields[i].1, big_endian);
                } else {
                    check_field(fields[i].1, big_endian);
                }
            });
        }
        // A layout draws one word, which may be stored either way round. Only big-endian bytes
        // follow the drawing, and so promise an order.
        Kind::Layout(layout) if big_endian => check_layout(layout),
        Kind::Variants(_, layouts, ..) if big_endian => {
            each!(for i in 0..layouts.len() {
                check_layout(&layouts[i]);
            });
        }
        _ => {}
    }
}

/// A field of up to a byte, such as a set of flags, keeps its own order in either kind of buffer.
const fn check_field(shape: &Shape, big_endian: bool) {
    match shape.kind {
        Kind::Array(element, _) => check_field(element, big_endian),
        _ if shape.bits > 8 => check(shape, big_endian),
        _ => {}
    }
}

const fn check_layout(layout: &Layout) {
    each!(for i in 0..layout.fields.len() {
        check_field(layout.fields[i].shape, true);
    });
}

/// Whether this is an array with more than one element to put in order.
const fn is_list(shape: &Shape) -> bool {
    match shape.kind {
        Kind::Array(element, len) => shape.bits > 0 && (len > 1 || is_list(element)),
        _ => false,
    }
}

const fn refuse(name: &str, big_endian: bool) -> ! {
    let cause = if big_endian {
        "` has its first part lowest, so big-endian bytes would reverse it; add \
         `#[bitpack(msb_first)]`, or use `read_le` and `write_le`"
    } else {
        "` is `msb_first`, so little-endian bytes would reverse it; remove that, or use `read_be` \
         and `write_be`"
    };
    Message::new("`").text(name).text(cause).fail()
}
