//! The proofs behind `#[derive(FromBits)]`.

use core::marker::PhantomData;
use core::mem::forget;

use super::search::Space;
use crate::pack::error::{UnpackError, false_claim};
use crate::pack::shape::{Kind, Shape};
use crate::pack::traits::FromBits;
use crate::support::message::Message;
use crate::typelevel::Width;

/// The value of an `unpack` that cannot fail. A `const fn` that moved it out with a `match` would be
/// refused if `T` has a destructor.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn proven<T>(result: Result<T, UnpackError>) -> T {
    let Ok(value) = &result else { false_claim() };
    // SAFETY: the original is forgotten, so this is a move.
    let value = unsafe { (&raw const *value).read() };
    forget(result);
    value
}

/// Asks whether a concrete type has `FromBits`, so that the error can name the field. If it has,
/// the inherent constant hides that of [`Lacking`].
pub struct Ask<T>(PhantomData<T>);

impl<T: FromBits> Ask<T> {
    /// Yes.
    pub const HAS_FROM_BITS: bool = true;
}

/// The answer for any other type.
pub trait Lacking {
    /// No.
    const HAS_FROM_BITS: bool = false;
}

impl<T> Lacking for Ask<T> {}

/// Checks that the type of a field has `FromBits`.
#[track_caller]
#[inline]
pub const fn check_field_from_bits(name: &str, has_from_bits: bool) {
    if !has_from_bits {
        let message = Message::new("the field `").text(name).text(
            "` may hold bits that are no value; derive `FromBits` for its type too, which an enum \
             can if it lists every code or has an `other` variant",
        );
        message.fail();
    }
}

/// Checks that `BitPack` was derived, and that an enum without layouts has every code.
#[track_caller]
#[inline]
pub const fn check_from_bits(shape: &Shape) {
    match shape.kind {
        Kind::Opaque(_) => {
            let message = "`BitPack` is not derived, so nothing proves that `unpack` cannot fail; \
                           if it cannot, write an empty `impl FromBits`";
            Message::new(message).fail()
        }
        Kind::Codes(name, codes, None) if (codes.len() as u128).unbounded_shr(shape.bits) == 0 => {
            let code =
                first_missing(codes, u128::MAX.unbounded_shr(128u32.saturating_sub(shape.bits)));
            let message = Message::new("no variant of `").text(name).text("` has the code ");
            message.number(code).text(NO_VARIANT).fail()
        }
        _ => {}
    }
}

const NO_VARIANT: &str =
    ", which `FromBits` needs; add one, or mark a variant `#[bitpack(other)]` to take the rest";

/// The lowest number that is not a code, found a bit at a time by counting those below it.
#[inline]
const fn first_missing(codes: &[(&str, u128)], mask: u128) -> u128 {
    let mut missing = 0;
    each!(for bit in (0..(usize::BITS - codes.len().leading_zeros()) as usize).rev() {
        let (end, mut below) = (missing | 1 << bit, 0);
        each!(for i in 0..codes.len() {
            below += (codes[i].1 & mask < end) as u128;
        });
        if below == end {
            missing = end;
        }
    });
    missing
}

/// Checks that every word is one of the variants.
#[track_caller]
pub const fn check_covered<W: Width, const N: usize>(shape: &Shape, all: &[(usize, bool); N]) {
    let Kind::Variants(name, variants, ..) = shape.kind else { return };
    // A wrong width has an error of its own.
    each!(for i in 0..N {
        if variants[i].bits() != W::BITS {
            return;
        }
    });
    let mut space = Space::<W>::new();
    let mut word = space.word();
    if word.escape::<W, N>(variants, all, None) {
        let message = Message::new("no variant of `").text(name).text("` has the code ");
        word.show(message, W::BITS).text(NO_VARIANT).fail();
    }
}
