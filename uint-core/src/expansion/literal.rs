//! Literals and widths that only the compiler can check.

use crate::limbs::{copy, unsigned};
use crate::storage::integer::{Buffer, Integer};
use crate::storage::operand::{Operand, lift};
use crate::support::message::Message;
use crate::typelevel::logic::True;
use crate::typelevel::sign::Sign;
use crate::typelevel::{AtMost, Probe, Width};

/// The literal `text`, whose magnitude is `limbs`. A `pattern` may spell a signed type's bits.
/// The macros call this in a `const` block, which makes its panic a compile error.
#[track_caller]
pub const fn literal<S: Sign, W: Width>(
    text: &str,
    limbs: &[u64],
    negative: bool,
    pattern: bool,
) -> Integer<S, W> {
    let mut buffer = Buffer::new();
    copy(buffer.get_mut(), unsigned(limbs));
    match Integer::from_digits(&buffer, negative, pattern) {
        Some(value) if limbs.len() <= Integer::<S, W>::LIMBS => value,
        _ => {
            let message = Message::new(text)
                .text(" is out of range for ")
                .type_and_range(S::SIGNED, W::BITS)
                .text("; use a wider type, or `wrapping_from` to keep the low bits");
            message.fail()
        }
    }
}

/// A constant in a width formula, over 1024.
#[track_caller]
pub const fn kibibits(constant: impl Operand) -> usize {
    match lift(constant).narrow::<u32>() {
        Ok(bits @ ..=1_048_576) => (bits / 1024) as usize,
        _ => panic!("a constant in a width must be from 0 to 1048576"),
    }
}

/// A constant in a width formula, modulo 1024.
pub const fn odd_bits(constant: impl Operand) -> usize {
    (lift(constant).low() % 1024) as usize
}

/// Makes a literal that is too large for a concrete width a type error, which `cargo check` shows
/// where it would not evaluate a `const` block. For a generic width this asks for nothing.
#[inline(always)]
pub const fn within<Needs: Width, S: Sign, W: Width + Probe<P>, P: Strictness>(
    value: Integer<S, W>,
    _probe: P,
) -> Integer<S, W>
where
    P::Verdict<AtMost<Needs, W>>: LiteralFits<Integer<S, W>, Needs>,
{
    value
}

pub trait Strictness: Copy {
    type Verdict<Fits>;
}

impl Strictness for u8 {
    type Verdict<Fits> = True;
}

impl Strictness for i32 {
    type Verdict<Fits> = Fits;
}

#[diagnostic::on_unimplemented(
    message = "this literal is out of range for `{T}`",
    label = "it needs `{Needs}`",
    note = "`UInt<N>` runs from 0 to 2^N-1, and `Int<N>` from -2^(N-1) to 2^(N-1)-1; widen the type, or use `wrapping_from` to keep the low bits"
)]
pub trait LiteralFits<T, Needs> {}

#[diagnostic::do_not_recommend]
impl<T, Needs> LiteralFits<T, Needs> for True {}
