//! Fixed-point constants.

/// Makes a [`Fixed`](crate::Fixed) or [`Decimal`](crate::Decimal) constant, checked at compile time.
///
/// | Form | Gives |
/// |---|---|
/// | `fixed!(Q15; -0.375)` | A constant of that type. |
/// | `fixed!(_; 1.5e-3)` | A constant of the expected type. |
/// | `fixed!(Q15; 0.7071, HalfEven)` | The value rounded by a [`RoundMode`](crate::RoundMode), whose name needs no import. |
/// | `fixed!(Q15; [0.25, 0.5])`, `fixed!(Q15; [0.1; 8], Floor)` | An array of constants. |
///
/// A literal is decimal, of any length, and never passes through a float. It is an error if it is
/// out of range, or if it needs rounding and you give no mode. `0x…` is refused, since it looks
/// like raw bits; pass those to [`from_raw`](crate::Scaled::from_raw).
///
/// A bare mode name such as `Floor` always means that mode, whatever you have imported. If a tuple
/// struct or a `static` has that name, write `RoundMode::Floor`.
///
/// The type, or any other mode expression, may name `Self` or a generic parameter. The check then
/// waits until the code is instantiated, in `cargo build`.
///
/// ```
/// use widint::{Decimal, Fixed, Int, UInt, fixed};
///
/// const TAPS: [Fixed<Int<16>, 15>; 3] = fixed!(_; [0.25, -0.5, 0.1], HalfEven);
/// assert_eq!(TAPS.map(|tap| tap.raw()), [8192, -16384, 3277]);
/// assert_eq!(fixed!(Decimal<UInt<128>, 30>; 0.1).raw(), 10u128.pow(29));
/// ```
#[macro_export]
macro_rules! fixed {
    ($($input:tt)*) => { $crate::__private::fixed! { $crate $($input)* } };
}
