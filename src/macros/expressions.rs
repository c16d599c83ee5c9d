//! Expressions over values and over types.

/// Evaluates an expression in the smallest types that cannot overflow, at run time or in a `const`.
///
/// - A literal has the smallest type that holds it: `1` is a `UInt<1>`, `2` a `UInt<2>` and `-1` an
///   `Int<1>`. Outside the macro it would be an `i32`. `1e18` is still a float.
/// - A shift by a literal changes the width, as [`shift_left`](crate::Integer::shift_left) and
///   [`shift_right`](crate::Integer::shift_right) do.
/// - There are three more operators: `~x` is [`complement`](crate::Integer::complement), `+x` is
///   `x`, and `x >>> n` is [`unsigned_shr`](crate::Integer::unsigned_shr).
/// - In a [mask](crate::manual::masks) made of literals, `!` means `~`.
/// - Primitives widen too, so the sum of two `u8`s is a `UInt<9>`. Types that are not
///   [`Operand`](crate::Operand)s use their own operators.
///
/// Precedence is Rust's. Any other expression, such as a call or a cast, is an operand: plain Rust,
/// evaluated once and in order. An expression may nest 64 levels deep and have 512 operators.
///
/// ```
/// use widint::{Int, UInt, exact, uint};
///
/// let (a, b) = (uint!(8; 200), uint!(8; 101));
/// let mean: UInt<9> = exact!((a + b + 1) >> 1);
/// assert_eq!(mean, 151);
///
/// const OFFSET: Int<82> = exact!(~(1 << 80));
/// assert!(exact!(OFFSET < -1_000_000_000_000_000_000_000_000));
/// ```
#[macro_export]
macro_rules! exact {
    ($($input:tt)*) => { $crate::__private::exact! { $crate $($input)* } };
}

/// The type that [`exact!`] gives for operands of these types.
///
/// Each operator stands for the `Output` of its trait, so it works on other crates' types too. The
/// prefixes `-`, `!`, `~` and `+` are `Neg`, `Not`, [`Complement`](crate::Complement) and
/// [`Positive`](crate::Positive). `&&`, `||`, `!` and `if … else` work on [`True`](crate::True) and
/// [`False`](crate::False); both branches must be valid types.
///
/// `-64` is a negative literal, an `Int<7>`, while `-(64)` negates a `UInt<7>` and is an `Int<8>`.
///
/// `ty!(u8 + u8)` is `UInt<9>`, but only if the primitives are written by name. Behind an alias or
/// a type parameter the macro cannot recognise them, and their sum is `u8`.
///
/// ```
/// use widint::{False, Int, True, UInt, ty};
///
/// type Mac<A, B> = ty!(A * B + 1);
/// type Pick<C1, C2, T> = ty!(if C1 && !C2 { -T } else { T });
///
/// let _: Mac<UInt<8>, Int<4>> = Int::<13>::ZERO;
/// let _: Pick<True, False, UInt<8>> = Int::<9>::ZERO;
/// ```
#[macro_export]
macro_rules! ty {
    ($($input:tt)*) => { $crate::__private::ty! { $crate $($input)* } };
}
