//! Enums without layouts. A code is a discriminant modulo 2^128, which needs no type-level
//! arithmetic and so costs the compiler and the editor little.

use super::structs::check_claim;
use crate::storage::integer::Integer;
use crate::storage::operand::{Operand, Target, lift};
use crate::support::message::Message;
use crate::typelevel::logic::IsTrue;
use crate::typelevel::sign::{Sign, Signed, Unsigned};
use crate::typelevel::{AtMost, Bits, Same, Width};

/// The variants of an enum and their codes, and whether its `repr` is `u128`.
pub struct Codes(pub &'static [(&'static str, u128)], pub bool);

impl Codes {
    #[inline]
    const fn is_negative(&self, index: usize) -> bool {
        !self.1 && (self.0[index].1 as i128) < 0
    }

    /// The bits that a code takes.
    #[inline]
    const fn needs(&self, index: usize, signed: bool) -> u32 {
        let code = if self.is_negative(index) { !self.0[index].1 } else { self.0[index].1 };
        u128::BITS - code.leading_zeros() + signed as u32
    }

    /// Whether the smallest type that holds all the codes is signed, and its width.
    #[inline]
    pub const fn smallest_type(&self) -> (bool, usize) {
        let (mut signed, mut width) = (false, 1);
        each!(for i in 0..self.0.len() {
            signed |= self.is_negative(i);
        });
        each!(for i in 0..self.0.len() {
            width = crate::limbs::max(width, self.needs(i, signed) as usize);
        });
        (signed, width)
    }

    /// Checks that a code is a value of `T`.
    #[track_caller]
    pub const fn check<T: Operand>(&self, index: usize, remedy: &str) {
        let (signed, negative) = (T::Sign::SIGNED, self.is_negative(index));
        if (negative && !signed) || self.needs(index, signed) > T::Width::BITS {
            let (variant, code) = self.0[index];
            let message = Message::new("the discriminant of `")
                .text(variant)
                .text(if negative { "`, -" } else { "`, " })
                .number(if negative { code.wrapping_neg() } else { code })
                .text(", is out of range for ")
                .type_and_range(signed, T::Width::BITS)
                .text("; ")
                .text(remedy);
            message.fail();
        }
    }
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

/// The code that packed bits stand for.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn to_code<W: Width>(bits: Integer<Unsigned, W>, signed: bool) -> u128 {
    // This tells the optimiser the range, so that a full list of codes leaves no error.
    let bits = bits.normalize();
    if signed { bits.cast_signed().low() } else { bits.low() }
}

/// The packed bits of a code.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn from_code<W: Width>(code: u128) -> Integer<Unsigned, W> {
    lift(code).wrapped()
}

/// The code that the `other` variant holds.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn payload_to_code<T: Target>(payload: T) -> u128 {
    lift(payload).low()
}

/// What the `other` variant holds for a code.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn payload_from_code<T: Target>(code: u128) -> T {
    lift(code).wrap()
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
pub trait OtherCode {
    /// Whether the payload is signed, and its width.
    const TYPE: (bool, usize);
    /// [`payload_to_code`]. Outside `const`, calling it here makes a wrong type one error.
    fn payload_to_code(self) -> u128;
    /// [`payload_from_code`].
    fn payload_from_code(code: u128) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Target> OtherCode for T
where
    AtMost<T::Width, Bits<128>>: IsTrue,
    Same<T::Width, T::Portable>: IsTrue,
{
    const TYPE: (bool, usize) = (T::Sign::SIGNED, T::Width::BITS as usize);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn payload_to_code(self) -> u128 {
        payload_to_code(self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn payload_from_code(code: u128) -> Self {
        payload_from_code(code)
    }
}
