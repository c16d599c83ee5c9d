//! Literals and widths that only the compiler can check.

use crate::limbs::{copy, unsigned};
use crate::message::Message;
use crate::operand::lift;
use crate::storage::Buffer;
use crate::{Integer, Operand, Sign, Width};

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
            panic!("{}", message.as_str())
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
