//! The checks and calculations behind `#[derive(BitPack)]`. A macro sees only tokens, so whatever
//! depends on a type's width or a constant's value is worked out here, in `const`.

pub use crate::pack::cursor::{Reader, Writer};
pub use crate::pack::error::in_field;
use crate::storage::integer::{Int, Integer};
use crate::storage::operand::{Operand, Proven, Target, lift};
use crate::support::message::Message;
use crate::typelevel::logic::IsTrue;
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::typelevel::{AtMost, Bits, Same, Width};

/// The sum of the fields' widths.
pub const fn total(widths: &[u32]) -> u32 {
    let mut sum = 0;
    each!(i in 0..widths.len() => sum += widths[i]);
    sum
}

/// Checks an enum's `width`, which made `Packed` of `Code`.
#[track_caller]
pub const fn check_enum_width<Code: Operand, Packed: Operand>(name: &str, has_other: bool) {
    let claimed = Packed::Width::BITS;
    assert!(claimed <= 128, "the `width` of an enum can be at most 128");
    if has_other {
        check_claim(name, claimed, Code::Width::BITS);
    }
}

/// Checks a `width` claim.
#[track_caller]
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

/// A discriminant of any `repr`.
pub type Code = Int<129>;

/// Reads a discriminant.
#[inline]
pub const fn code(discriminant: impl Operand) -> Code {
    lift(discriminant).wrapped()
}

/// The bits that a code takes.
const fn needs(code: Code, signed: bool) -> u32 {
    let magnitude = if code.is_negative() { code.inverted() } else { code };
    magnitude.bit_length() + signed as u32
}

/// Whether the smallest type that holds all the codes is signed, and its width.
pub const fn smallest_type(codes: &[Code]) -> (bool, usize) {
    let (mut signed, mut width) = (false, 1);
    each!(i in 0..codes.len() => signed |= codes[i].is_negative());
    each!(i in 0..codes.len() => width = crate::limbs::max(width, needs(codes[i], signed) as usize));
    (signed, width)
}

/// Checks that the code of `variant` is a value of `T`.
#[track_caller]
pub const fn check_code<T: Operand>(variant: &str, code: Code, remedy: &str) {
    if code.checked::<T::Sign, T::Width>().is_none() {
        let message = Message::new("the discriminant of `")
            .text(variant)
            .text(if code.is_negative() { "`, -" } else { "`, " })
            .number(code.abs().low())
            .text(", is out of range for ")
            .type_and_range(T::Sign::SIGNED, T::Width::BITS)
            .text("; ")
            .text(remedy);
        message.fail();
    }
}

/// The packed bits of a code, to match on.
#[inline]
pub const fn code_bits<W: Width>(code: Code) -> u128 {
    code.wrapped::<Unsigned, W>().low()
}

/// An enum's packed bits, to match against [`code_bits`].
#[inline]
pub const fn packed_bits<W: Width>(bits: Integer<Unsigned, W>) -> u128 {
    bits.wrap()
}

/// An enum's packed bits, read with the sign of its codes and converted.
#[inline]
pub const fn code_value<S: Sign, W: Width, T: Target>(bits: Integer<Unsigned, W>) -> T {
    bits.wrapped::<S, W>().wrap()
}

/// A `bool` constant as a type.
pub struct Flag<const ON: bool>;

/// The sign that a flag stands for.
pub trait SignFlag {
    /// `Signed` if the flag is on.
    type Sign: Sign;
}

impl SignFlag for Flag<false> {
    type Sign = Unsigned;
}

impl SignFlag for Flag<true> {
    type Sign = Signed;
}

/// What the `other` variant may hold.
#[diagnostic::on_unimplemented(
    message = "the `other` variant cannot hold `{Self}`",
    label = "expected an integer of a fixed width up to 128, as in `Unknown(UInt<4>)`"
)]
pub trait OtherCode: Sized {
    /// Whether the payload is signed, and its width.
    const TYPE: (bool, usize);
    /// The payload with these bits.
    fn from_bits(bits: u128) -> Self;
    /// The payload, modulo 2^128.
    fn to_bits(self) -> u128;
}

#[diagnostic::do_not_recommend]
impl<T: Target> OtherCode for T
where
    AtMost<T::Width, Bits<128>>: IsTrue,
    Same<T::Width, T::Portable>: IsTrue,
{
    const TYPE: (bool, usize) = (T::Sign::SIGNED, T::Width::BITS as usize);

    #[inline]
    fn from_bits(bits: u128) -> Self {
        lift(bits).wrap()
    }

    #[inline]
    fn to_bits(self) -> u128 {
        lift(self).low()
    }
}

/// `Self`, the smallest type for the codes of the enum `E`, fits `T`.
#[diagnostic::on_unimplemented(
    message = "`{T}` does not hold every code of `{E}`",
    label = "the codes need `{Self}`",
    note = "convert into a type that holds them all, or take the bits with `.pack()` and cut them with `.wrap()`"
)]
pub trait CodesFit<E, T> {}

#[diagnostic::do_not_recommend]
impl<C: Proven<T>, E, T> CodesFit<E, T> for C {}
