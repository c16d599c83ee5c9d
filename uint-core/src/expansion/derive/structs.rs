//! Structs without layouts: their width, and reaching their fields.

use crate::pack::error::{Name, UnpackError, in_field};
use crate::support::message::Message;
use crate::typelevel::logic::IsTrue;
use crate::typelevel::numeral::NoBits;
use crate::typelevel::{Bits, Constant, Count, Same, Split, Width};

/// A field of a `repr(packed)` struct, which cannot be borrowed where it is.
#[diagnostic::on_unimplemented(
    message = "a field of a `repr(packed)` struct must be `Copy`, and `{Self}` is not",
    label = "this field may be unaligned, so `pack` has to copy it",
    note = "derive `Clone` and `Copy` for its type, or remove `packed`, which does not change the packed bits"
)]
pub trait Unaligned {}

#[diagnostic::do_not_recommend]
impl<T: Copy> Unaligned for T {}

/// The copy of such a field.
#[inline(always)]
pub const fn unaligned<T: Unaligned>(field: T) -> T {
    field
}

/// What `unpack` returns if the named field has failed.
#[inline(always)]
pub const fn failed<T>((error, name): (UnpackError, Name)) -> Result<T, UnpackError> {
    Err(in_field(error, name))
}

/// The sum of the fields' widths.
#[inline]
pub const fn total(widths: &[u32]) -> u32 {
    let mut sum = 0;
    each!(for i in 0..widths.len() {
        sum += widths[i];
    });
    sum
}

/// A struct's width, in multiples of 1024.
#[inline]
pub const fn kibis_of(total: u32) -> usize {
    assert!(total <= 1 << 20, "the fields add up to more than 1048576 bits");
    (total / 1024) as usize
}

/// A struct's width, modulo 1024.
#[inline]
pub const fn rest_of(total: u32) -> usize {
    (total % 1024) as usize
}

/// The width `1024 * K + R`. The compiler works this out again in each function of a struct's impl,
/// so the usual `K` of 0 does no arithmetic.
pub type Total<const K: usize, const R: usize> = <Constant<K> as Kibis<R>>::Width;

/// See [`Total`].
pub trait Kibis<const R: usize> {
    /// `1024 * Self + R`.
    type Width;
}

impl<const R: usize> Kibis<R> for NoBits
where
    Bits<R>: Count,
{
    type Width = Constant<R>;
}

impl<const K: usize, const R: usize> Kibis<R> for Bits<K>
where
    Bits<K>: Count,
    Bits<R>: Count,
{
    type Width = Split<K, R>;
}

/// Checks a `width` claim.
#[track_caller]
#[inline]
pub const fn check_claim(name: &str, claimed: u32, actual: u32) {
    if claimed != actual {
        let message = Message::new("`width = ")
            .number(claimed as u128)
            .text("` is wrong: the fields of `")
            .text(name)
            .text("` add up to ")
            .number(actual as u128)
            .text(" bits; correct the claim or the fields");
        message.fail();
    }
}

/// A generic struct's `width` claim.
#[diagnostic::on_unimplemented(
    message = "the fields add up to `{Self}`, but `#[bitpack(width = ..)]` claims `{Claim}`",
    label = "with these type arguments the claim is wrong",
    note = "correct the claim or the type arguments"
)]
pub trait AsClaimed<Claim> {}

#[diagnostic::do_not_recommend]
impl<W: Width, Claim: Width> AsClaimed<Claim> for W where Same<W, Claim>: IsTrue {}
