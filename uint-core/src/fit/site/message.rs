//! The error for each way that an expression can be refused. Each ends in its ways out.

use super::goal::Naming;
use super::words::Text;
use crate::fit::bounds::failure::{Failure, MOST_LIMBS, MOST_SHIFT, MOST_VARIABLE_SHIFT};
use crate::fit::lower::refusal::Refusal;
use crate::fit::steps::format::{Format, Range};
use crate::fit::steps::step::Op;

/// A target, as an error names it.
pub(super) struct Destination(pub(super) Format, pub(super) Naming);

impl Text {
    #[inline]
    const fn target(self, Destination(format, naming): &Destination) -> Self {
        let (text, letter) = (self.text("`"), if format.signed { "i" } else { "u" });
        match naming {
            Naming::Own => text.format_name(format).text("`"),
            Naming::Primitive => text.text(letter).number(format.bits as u128).text("`"),
            Naming::PointerSized => text.text(letter).text("size` on every platform"),
            Naming::Index(_) => self.text("an index"),
        }
    }

    /// The macro's advice for this expression, or else the usual one.
    #[inline]
    const fn advice(self, own: &str, usual: &str) -> Self {
        self.text("; ").text(if own.is_empty() { usual } else { own })
    }
}

/// `exact!` is no way out for a formula that `has_fractions`.
#[inline]
pub(super) const fn failed(
    failure: Failure,
    target: &Destination,
    advice: &str,
    has_fractions: bool,
) -> Text {
    let (text, format) = (Text::EMPTY, &target.0);
    match (failure, target.1) {
        (Failure::Range(lo, hi), Naming::Index(len)) => text
            .text("this index ")
            .bounds(&lo, &hi, format)
            .text(", but the array's length is ")
            .number(len as u128)
            .advice(advice, "give the index a `Ranged` type")
            .text(", limit it with `min`, `%` or an `if` inside the brackets, or use `get`"),
        (Failure::Range(lo, hi), _) => {
            let text = text.text("this ").bounds(&lo, &hi, format).text(", which does not fit ");
            let text = text.target(target).text(" ").format_range(format);
            let is_ranged = matches!(format.range, Range::Between(..));
            let lacks_sign = lo.negative && !format.signed;
            let target = match (is_ranged, lacks_sign) {
                (true, _) => "use a wider range",
                (false, true) => "use a signed type",
                (false, false) => "use a wider type",
            };
            text.advice(advice, target)
                .text(", give an operand a `Ranged` type, limit it with ")
                .text(if lacks_sign { "`max`" } else { "`min`" })
                .text(" or `clamp`, or use ")
                .text(if has_fractions { "a `fit!` into a type that holds it" } else { "`exact!`" })
                .text(" and then `narrow`, `strict`")
                .text(if is_ranged && format.radix != 0 { " or `saturate`" } else { ", `wrap` or `saturate`" })
        }
        (Failure::Count(lo, hi), _) => text
            .text("the count of a `<<`, or of a `>>` under a mode, ")
            .bounds(&lo, &hi, &Format::integer(true, 1))
            .text(", but must be from 0 to ")
            .number(MOST_VARIABLE_SHIFT as u128)
            .text(", or a `const { K }` of at most ")
            .number(MOST_SHIFT as u128)
            .text("; give it a narrower type, or limit it with `&`, `min` or `clamp`"),
        (Failure::Mask(bits), _) => text
            .text("the `!` in this `const { }` flips only the ")
            .number(bits as u128)
            .text(" bits of its literals, and the other side of the mask has more; write `~` to flip them all"),
        (Failure::TooLarge, _) => text
            .text("a part of this can have more than ")
            .number(MOST_LIMBS as u128 * 64 / 100_000 * 100_000)
            .text(" bits, which is past the limit of `fit!`; use `exact!` and then `strict`"),
    }
}

#[inline]
pub(super) const fn refused(refusal: Refusal, target: &Destination) -> Text {
    let text = Text::EMPTY;
    match refusal {
        Refusal::NeedsMode => text.text(
            "beside fixed point or a fraction, `/` and `>>` need a rounding mode; add one after a \
             comma, as in `fit!(a / 3, HalfEven)`, which divides exactly and rounds the result once",
        ),
        Refusal::LosesPlaces => text.text("this has fraction digits that ").target(target).text(
            " lacks; add a rounding mode after a comma, as in `fit!(a * b, HalfEven)`, or use a type \
             with more places",
        ),
        Refusal::NotInteger(op) => {
            let text = text.text(symbol(op)).text(" takes only integers, and this has fixed point or a fraction; ");
            text.text(match op {
                Some(Op::Shl | Op::Shr | Op::UnsignedShr) => {
                    "the point moves by itself, so write `fit!(a * b, Floor)` for `a * b >> 15`, and \
                     multiply or divide to scale a value"
                }
                _ => "round it to an integer in a nested `fit!(T; .., mode)`, or take its `.raw()`",
            })
        }
        Refusal::Divided(op) => text.text(symbol(op)).text(
            " takes only integers, and with a mode `/` and `>>` give exact fractions; round the \
             quotient first, in a nested `fit!(T; .., mode)`",
        ),
        Refusal::DivisorNotLast => text.text(
            "a divisor that is not a constant must be the last step; put the formula over one \
             divisor, as in `(a + b * n) / n`, write `const { K }` for a constant, or round the \
             quotient in a nested `fit!(T; .., mode)`",
        ),
        Refusal::ZeroDivisor => text.text("this divides by zero"),
        Refusal::Count => text
            .text("a constant count of a shift must be from 0 to ")
            .number(MOST_SHIFT as u128),
        Refusal::TooLarge => text.text(
            "the constants and places of this formula come to a factor of over 10,000 bits, which is \
             past the limit of `fit!`; use the operators and then `round`",
        ),
    }
}

/// An operation that takes only integers, as it is written.
#[inline]
const fn symbol(op: Option<Op>) -> &'static str {
    match op {
        None => "`~`",
        Some(Op::Rem) => "`%`",
        Some(Op::BitAnd) => "`&`",
        Some(Op::BitOr) => "`|`",
        Some(Op::BitXor) => "`^`",
        Some(Op::Shl) => "`<<`",
        Some(Op::Shr) => "`>>`",
        Some(Op::UnsignedShr) => "`>>>`",
        Some(Op::DivEuclid) => "`div_euclid`",
        Some(Op::RemEuclid) => "`rem_euclid`",
        Some(Op::Isqrt) => "`isqrt`",
        Some(Op::Ilog2) => "`ilog2`",
        Some(_) => "an operation here",
    }
}
