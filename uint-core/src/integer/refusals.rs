//! Traits that nothing implements. An impl bounded by one turns the compiler's "no implementation
//! for `+=`" into a message that says why, and what to write instead.
//!
//! The bound is on the right operand's sign. That is unknown while the operand's type is, so the
//! compiler still selects the impl. And it is never the left operand's type, in which case the
//! compiler would show the operator's message and not ours.

use core::convert::Infallible;

macro_rules! refusal {
    ($Name:ident, $($message:tt)*) => {
        #[diagnostic::on_unimplemented($($message)*)]
        pub trait $Name<Left> {
            /// A result width that stays unknown, so that it causes no other error first.
            type Width: crate::typelevel::Width;
            const IMPOSSIBLE: Infallible;
        }
    };
}

refusal!(
    NoAddAssign,
    message = "`+=` cannot compile on `{Left}`, since a sum needs one more bit",
    label = "the sum may not fit the left side",
    note = "to add up exactly, use `Iterator::sum`, or `sum` and `dot` in `widint::array` and `widint::slice`",
    note = "to stay in one type, make it a `Wrapping` or `Saturating`, which have `+=`, or use `checked_add`, `wrapping_add` or `saturating_add`",
    note = "if the new value is bounded, have that proved: `x = fit!(min(x + y, 100))`"
);

refusal!(
    NoSubAssign,
    message = "`-=` cannot compile on `{Left}`, since a difference needs one more bit and a sign",
    label = "the difference may not fit the left side",
    note = "to stay in one type, make it a `Wrapping` or `Saturating`, which have `-=`, or use `checked_sub`, `wrapping_sub` or `saturating_sub`",
    note = "if the new value is bounded, have that proved: `x = fit!(max(x - y, 0))`"
);

refusal!(
    NoMulAssign,
    message = "`*=` cannot compile on `{Left}`, since a product needs the bits of both factors",
    label = "the product may not fit the left side",
    note = "to stay in one type, make it a `Wrapping` or `Saturating`, which have `*=`, or use `checked_mul`, `wrapping_mul` or `saturating_mul`"
);

refusal!(
    NoShiftLeft,
    message = "`<<` cannot compile on `{Left}`, since it would drop bits",
    label = "the result's width would depend on this count",
    note =
        "to widen, write `x.shift_left::<K>()` for any constant, or `exact!(x << 3)` for a literal",
    note = "to keep the type and drop the high bits, write `x.unbounded_shl(n)`"
);
