//! Why a proof failed, and the error that says so.

use crate::fit::steps::number::Bound;
use crate::fit::steps::step::Format;
use crate::support::message::Message;

/// The largest count of `<<` that is not a constant.
pub(crate) const MOST_VARIABLE_SHIFT: i128 = 255;
/// The largest count of `<<` that is one.
pub(crate) const MOST_SHIFT: i128 = 1 << 20;
/// Room for the product of two integers of the largest width that can be written, and some more.
pub(crate) const MOST_LIMBS: usize = 33_001;

/// The reason that an expression is refused.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    /// The value has these bounds, which the target lacks.
    Range(Figure, Figure),
    /// The count of a `<<` has these bounds.
    Count(Figure, Figure),
    /// A part of the expression has too many bits.
    TooLarge,
}

/// A bound, in a form that is short enough to print.
#[derive(Clone, Copy, Debug)]
pub enum Figure {
    /// The number.
    Exact(i128),
    /// Whether it is negative, and the power of two and the offset that make up its size.
    Near(bool, u32, i128),
    /// Whether it is negative, and the power of two that its size is above.
    Past(bool, u32),
}

impl Figure {
    pub(crate) const fn of<const L: usize>(bound: &Bound<L>) -> Self {
        let negative = bound.near < 0;
        let size = if negative { bound.neg() } else { *bound };
        let length = size.length();
        if length > 64 {
            each!(for power in length as usize - 1..length as usize + 1 {
                let offset = size.sub(&Bound::power(power as u32));
                if offset.length() < 32 {
                    return Self::Near(negative, power as u32, offset.near);
                }
            });
        }
        match bound.exact() {
            Some(value) => Self::Exact(value),
            None => Self::Past(negative, length - 1),
        }
    }

    #[inline]
    const fn append(self, to: Message) -> Message {
        match self {
            Self::Exact(value) => signed(to, value, ""),
            Self::Near(negative, power, offset) => {
                let to = to.text(if negative { "-2^" } else { "2^" }).number(power as u128);
                if offset == 0 {
                    to
                } else {
                    signed(to, if negative { -offset } else { offset }, "+")
                }
            }
            Self::Past(negative, power) => {
                to.text(if negative { "under -2^" } else { "over 2^" }).number(power as u128)
            }
        }
    }
}

#[inline]
const fn signed(to: Message, value: i128, plus: &str) -> Message {
    to.text(if value < 0 { "-" } else { plus }).number(value.unsigned_abs())
}

/// A target, as an error names it.
#[derive(Clone, Copy)]
pub struct Destination {
    /// The values that it has on every platform.
    pub(crate) format: Format,
    pub(crate) is_primitive: bool,
    pub(crate) is_pointer_sized: bool,
}

impl Destination {
    #[inline]
    const fn append(self, to: Message) -> Message {
        let (Format { signed, bits }, to) = (self.format, to.text("`"));
        let named = match (self.is_primitive, self.is_pointer_sized) {
            (false, _) => to.type_name(signed, bits).text("` "),
            (true, false) => {
                to.text(if signed { "i" } else { "u" }).number(bits as u128).text("` ")
            }
            (true, true) => {
                to.text(if signed { "isize" } else { "usize" }).text("` on every platform ")
            }
        };
        named.range(signed, bits)
    }
}

impl Failure {
    #[inline]
    pub(crate) const fn message(self, target: Destination, advice: &str) -> Message {
        match self {
            Self::Range(lo, hi) => target
                .append(range(Message::new("this "), lo, hi).text(", which does not fit "))
                .text("; ")
                .text(advice)
                .text(", limit it with `min` or `clamp`, or use `exact!` and then `narrow`, `strict`, `wrap` or `saturate`"),
            Self::Count(lo, hi) => range(Message::new("the count of a `<<` here "), lo, hi)
                .text(", but must be from 0 to ")
                .number(MOST_VARIABLE_SHIFT as u128)
                .text(", or a `const { K }` of at most ")
                .number(MOST_SHIFT as u128)
                .text("; give it a narrower type, or limit it with `&`, `min` or `clamp`"),
            Self::TooLarge => Message::new("a part of this can have more than ")
                .number(MOST_LIMBS as u128 * 64 / 100_000 * 100_000)
                .text(" bits, which is past the limit of `fit!`; use `exact!` and then `strict`"),
        }
    }
}

#[inline]
const fn range(to: Message, lo: Figure, hi: Figure) -> Message {
    let is_point = match (lo, hi) {
        (Figure::Exact(a), Figure::Exact(b)) => a == b,
        (Figure::Near(s, p, a), Figure::Near(t, q, b)) => s == t && p == q && a == b,
        _ => false,
    };
    hi.append(if is_point {
        to.text("is ")
    } else {
        lo.append(to.text("can be from ")).text(" to ")
    })
}
