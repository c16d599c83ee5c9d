//! Ways to withhold a type from the compiler, and to see which it chose.
//!
//! Most programs call a method on a result, which compiles only if the result's type is known by then.

use std::any::Any;

use widint::{Bits, Fixed, Int, Integer, Sign, UInt, Unsigned, Width, fixed, uint};

pub type Q4 = Fixed<Int<16>, 4>;

pub const X: UInt<8> = uint!(8; 100);
pub const Q: Q4 = fixed!(Q4; 2.5);

/// 3, in whatever sign and width are asked for.
pub fn three<S: Sign, W: Width>() -> Integer<S, W> {
    Integer::wrapping_from(3)
}

/// 3, in 8 bits of whatever sign is asked for.
pub fn any_sign<S: Sign>() -> Integer<S, Bits<8>> {
    three()
}

/// 3, unsigned, in whatever width is asked for.
pub fn any_width<W: Width>() -> Integer<Unsigned, W> {
    three()
}

/// Asserts the type of a value. Unlike an annotation, this is no help in inferring it.
#[track_caller]
pub fn is<T: Any>(value: &dyn Any) {
    assert!(value.is::<T>(), "not a {}", std::any::type_name::<T>());
}

/// Evaluates `$body`, which the compiler checks before it learns anything about the type of `$y`.
macro_rules! late {
    ($y:ident = $value:expr => $body:expr) => {{
        #[allow(unused_mut, reason = "only an assignment needs it")]
        let mut body = |$y| $body;
        body($value)
    }};
}

/// Asserts that `$body` is `$expected` when `$y` is 3 in each of these ways: as a literal with no
/// type yet, as an `Integer` with no sign or width yet, and as a parameter with only the bound.
macro_rules! with_three {
    ($y:ident: $Bound:path => $body:expr, $expected:expr) => {{
        let $y = 3;
        assert_eq!($body, $expected);

        let $y = $crate::probes::three();
        assert_eq!($body, $expected);
        let _: widint::UInt<4> = $y;

        fn generic<R: $Bound>($y: R) {
            assert_eq!($body, $expected);
        }
        generic(3u8);
    }};
}

/// [`with_three!`], and also with nothing at all known about `$y`.
macro_rules! with_any_three {
    ($y:ident: $Bound:path => $body:expr, $expected:expr) => {{
        with_three!($y: $Bound => $body, $expected);
        assert_eq!(late!($y = 3u8 => $body), $expected);
    }};
}
