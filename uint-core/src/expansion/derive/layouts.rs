//! The checks on layouts that need the fields' widths.

use super::search::Space;
use crate::pack::shape::{Field, Kind, Layout};
use crate::support::message::Message;
use crate::typelevel::logic::IsTrue;
use crate::typelevel::{Same, Width};

/// Checks that a field has just the `placed` bits that its slices add up to.
#[track_caller]
#[inline]
pub const fn check_placed(field: &Field, placed: u32) {
    let (bits, first) = (field.shape.bits, field.first_bit as u128);
    let (top, named) = (first + bits as u128, first + placed as u128);
    if placed == 0 && bits > 0 {
        let message = Message::new("the layout leaves out `").text(field.name);
        message.text("`; write its name where its bits are").fail();
    } else if placed > bits {
        let message = Message::new("this slice reaches bit ").number(named - 1);
        let message = message.text(", but `").text(field.name).text("` has only ");
        let message = message.number(bits as u128).text(" bits, numbered from ").number(first);
        message.text("; correct the slice or the field's type").fail();
    } else if placed < bits {
        let message = Message::new("the layout leaves out `").text(field.name).text("[");
        let message = if top - 1 > named { message.number(top - 1).text(":") } else { message };
        message.number(named).text("]`; place every bit of the field, or narrow its type").fail();
    }
}

/// The width of a generic field, which must be what the layout has room for.
#[diagnostic::on_unimplemented(
    message = "the field has `{Self}`, but the layout has room for `{Room}`",
    label = "with these type arguments the layout is wrong",
    note = "correct the layout or the type arguments"
)]
pub trait AsPlaced<Room> {}

#[diagnostic::do_not_recommend]
impl<W: Width, Room: Width> AsPlaced<Room> for W where Same<W, Room>: IsTrue {}

/// Checks that a field with a `first_bit` is not a plain number.
#[track_caller]
#[inline]
pub const fn check_first_bit(field: &Field) {
    if let Kind::Scalar { is_number: true, .. } = field.shape.kind {
        let message = Message::new("with `first_bit`, the number `")
            .text(field.name)
            .text("` would hold only the bits from ")
            .number(field.first_bit as u128)
            .text(" up, and be mistaken for the whole; wrap it in a type that names its unit, as in `struct HalfWords(Int<12>)`");
        message.fail();
    }
}

/// Checks a type whose width the derive has taken from its name.
#[track_caller]
#[inline]
pub const fn check_named_width(expected: u32, actual: u32) {
    if expected != actual {
        let message = Message::new("this type has ")
            .number(actual as u128)
            .text(" bits, but its name is that of one with ")
            .number(expected as u128)
            .text("; in a layout, refer to it by another name");
        message.fail();
    }
}

/// Checks that a layout has `W` bits.
#[track_caller]
pub const fn check_layout<W: Width>(layout: &Layout) {
    if layout.bits() != W::BITS {
        let message = Message::new("the layout of `")
            .text(layout.name)
            .text("` has ")
            .number(layout.bits() as u128)
            .text(" bits, but the `width` is ")
            .number(W::BITS as u128)
            .text(
                "; count the digits of its fixed bits, or add `[_; N]` for bits that mean nothing",
            );
        message.fail();
    }
}

/// Checks that no word has the fixed bits of both variants.
#[track_caller]
pub const fn check_apart<W: Width>(first: &Layout, second: &Layout) {
    let mut space = Space::<W>::new();
    let mut word = space.word();
    word.assume(first);
    if word.admits(second) {
        word.assume(second);
        let message = Message::new("`").text(first.name).text("` and `").text(second.name);
        let message = word.show(message.text("` both match the word "), W::BITS);
        message
            .text(
                "; correct their fixed bits, or mark the one to try first with `before = TheOther`",
            )
            .fail();
    }
}

/// Checks that the `rivals`, which are tried first, leave some word to a variant.
#[track_caller]
pub const fn check_can_win<W: Width, const N: usize>(
    variants: &[Layout],
    index: usize,
    rivals: &[(usize, bool); N],
) {
    let mut space = Space::<W>::new();
    let mut word = space.word();
    word.assume(&variants[index]);
    if !word.escape::<W, N>(variants, rivals, Some(&variants[index])) {
        let message = Message::new("`").text(variants[index].name).text("` can never win, since ");
        let message = match N {
            1 => message
                .text("`")
                .text(variants[rivals[0].0].name)
                .text("` is tried first and takes"),
            _ => message.text("the variants that are tried first take"),
        };
        message
            .text(" all its words; put `before` on the more specific variant, or remove this one")
            .fail();
    }
}
