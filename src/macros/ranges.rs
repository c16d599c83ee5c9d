//! Ranged types and constants.

/// Names a [`Ranged`](crate::Ranged) integer, or makes a constant that is checked at compile time.
///
/// | Form | Gives |
/// |---|---|
/// | `ranged!(1..=12)`, `ranged!(-LIMIT..LIMIT)` | The type, over the smallest `UInt` or `Int`. |
/// | `ranged!(Month; 12)`, `ranged!(1..=12; 12)` | A constant of that type. |
/// | `ranged!(_; 12)` | A constant of the expected type. |
/// | `ranged!(Gain; 0.7071, HalfEven)` | A fixed-point constant, as in [`fixed!`](crate::fixed). |
/// | `ranged!(_; [0, 31, 59])`, `ranged!(Month; [1; 8])` | An array of constants. |
///
/// Each end of the range is a literal or a constant expression, of any integer types, calculated as
/// in [`exact!`](crate::exact). It cannot depend on a generic parameter. For a generic end, write
/// `Ranged<UInt<8>, 0, MAX>` with a `const MAX: i128`.
///
/// A hex, octal or binary literal is never read as the bits of a negative value. If the type is
/// generic, a constant is checked when the code is instantiated, in `cargo build`. Code that is
/// generic over an end also needs the bound [`Bounded`](crate::bounds::Bounded).
///
/// ```
/// use widint::{Ranged, UInt, ranged};
///
/// const LEN: usize = 100;
/// const DAYS_BEFORE: [ranged!(0..=334); 3] = ranged!(_; [0, 31, 59]);
///
/// let last: Ranged<UInt<7>, 0, 99> = <ranged!(0..LEN)>::MAX;
/// assert_eq!(DAYS_BEFORE[2] + last, 158);
/// ```
#[macro_export]
macro_rules! ranged {
    ($($input:tt)*) => { $crate::__private::ranged! { $crate $($input)* } };
}
