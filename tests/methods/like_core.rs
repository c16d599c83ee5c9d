//! At the primitives' widths, every method that `core` also has agrees with it.

use std::num::IntErrorKind;

use widint::{
    Int, Integer, Saturating, Sign, UInt, Width, Wrapping, width::HasPrimitive, width::Primitive,
};

use crate::common::Type;

/// A result in `core`'s types.
trait Plain {
    type Plain;
    fn plain(self) -> Self::Plain;
}

impl<S: Sign, W: HasPrimitive + Width> Plain for Integer<S, W> {
    type Plain = Primitive<S, W>;
    fn plain(self) -> Self::Plain {
        self.get()
    }
}

impl<T: Plain> Plain for Option<T> {
    type Plain = Option<T::Plain>;
    fn plain(self) -> Self::Plain {
        self.map(T::plain)
    }
}

impl<T: Plain> Plain for (T, bool) {
    type Plain = (T::Plain, bool);
    fn plain(self) -> Self::Plain {
        (self.0.plain(), self.1)
    }
}

macro_rules! agree {
    ($ours:ident, $theirs:ident, $args:tt: $($method:ident)*) => {$(
        assert_eq!($ours.$method$args.plain(), $theirs.$method$args, "{}.{}{:?}", $theirs, stringify!($method), $args);
    )*};
}

macro_rules! same {
    ($ours:ident, $theirs:ident, $args:tt: $($method:ident)*) => {$(
        assert_eq!($ours.$method$args, $theirs.$method$args, "{}.{}", $theirs, stringify!($method));
    )*};
}

macro_rules! formats {
    ($ours:ident, $theirs:ident: $($format:literal)*) => {$(
        assert_eq!(format!($format, $ours), format!($format, $theirs), "{}", $format);
    )*};
}

const TEXTS: [&str; 25] = [
    "",
    "+",
    "-",
    "0",
    "-0",
    "+0",
    "007",
    "+-1",
    "--1",
    " 1",
    "1 ",
    "1.0",
    "1,0",
    "12a",
    "é",
    "1é",
    "zZ",
    "-zz",
    "-129",
    "-128",
    "256",
    "300x",
    "30x",
    "-99999999999999999999999999999999999999999x",
    "1e3",
];

macro_rules! like {
    ($($test:ident: $t:ident, $Ours:ty, |$a:ident, $x:ident| $special:block)*) => {$(
        #[test]
        #[allow(unused_parens, reason = "arguments are passed as a list")]
        fn $test() {
            let ty = Type { signed: <$Ours>::SIGNED, bits: $t::BITS };
            let values: Vec<$t> = ty.values(20).iter().map(|x| x.try_into().unwrap()).chain([2, 3, 10, 99, 100]).collect();
            assert_eq!((<$Ours>::MIN.get(), <$Ours>::MAX.get(), <$Ours>::BITS), ($t::MIN, $t::MAX, $t::BITS));
            for &$x in &values {
                let $a = <$Ours>::from($x);
                agree!($a, $x, (): checked_neg wrapping_neg overflowing_neg reverse_bits swap_bytes);
                same!($a, $x, (): count_ones count_zeros leading_zeros leading_ones trailing_zeros
                    trailing_ones checked_ilog2 checked_ilog10 to_le_bytes to_be_bytes);
                assert_eq!(<$Ours>::from_le_bytes($x.to_be_bytes()), $t::from_le_bytes($x.to_be_bytes()));
                assert_eq!(<$Ours>::from_be_bytes($x.to_le_bytes()), $t::from_be_bytes($x.to_le_bytes()));
                if $x > 0 {
                    same!($a, $x, (): ilog2 ilog10 isqrt);
                }
                $special
                formats!($a, $x: "{}" "{:?}" "{:x?}" "{:#06X?}" "{:+}" "{:08}" "{:0>4}" "{:*^+50}" "{:<7.2}" "{:b}"
                    "{:#0140b}" "{:+#o}" "{:x}" "{:#X}" "{:é>#40x}" "{:+012x}");
                for n in [0, 1, 2, 3, 7, $t::BITS - 1, $t::BITS, $t::BITS + 1, 1000, u32::MAX] {
                    agree!($a, $x, (n): checked_shl wrapping_shl overflowing_shl unbounded_shl checked_shr
                        wrapping_shr overflowing_shr unbounded_shr rotate_left rotate_right checked_pow
                        wrapping_pow saturating_pow overflowing_pow);
                }
                for &y in &values {
                    agree!($a, $x, (y): checked_add wrapping_add saturating_add overflowing_add checked_sub
                        wrapping_sub saturating_sub overflowing_sub checked_mul wrapping_mul saturating_mul
                        overflowing_mul checked_div checked_rem checked_div_euclid checked_rem_euclid abs_diff);
                    if y != 0 {
                        agree!($a, $x, (y): wrapping_div saturating_div overflowing_div wrapping_rem overflowing_rem
                            wrapping_div_euclid overflowing_div_euclid wrapping_rem_euclid overflowing_rem_euclid);
                    }
                    if $x.checked_div(y).is_some() {
                        same!($a, $x, (y): div_euclid rem_euclid);
                    }
                    let b = <$Ours>::from(y);
                    let (p, q) = (std::num::Wrapping($x), std::num::Wrapping(y));
                    assert_eq!((Wrapping($a) * Wrapping(b) - Wrapping(b) ^ !Wrapping($a)).0, (p * q - q ^ !p).0);
                    let (p, q) = (std::num::Saturating($x), std::num::Saturating(y));
                    assert_eq!((Saturating($a) * Saturating(b) - Saturating(b) | Saturating($a)).0, (p * q - q | p).0);
                }
            }

            let ends = [ty.min() - 1, ty.min(), ty.max(), ty.max() + 1u8];
            let kind = |kind: &IntErrorKind| format!("{kind:?}");
            for radix in [2, 3, 10, 16, 36] {
                let ends = ends.iter().map(|x: &num_bigint::BigInt| x.to_str_radix(radix));
                for text in ends.chain(TEXTS.into_iter().chain(["1_0", "0x1", "_"]).map(String::from)) {
                    let ours = <$Ours>::from_str_radix(&text, radix).map(Plain::plain).map_err(|e| kind(e.kind()));
                    assert_eq!(ours, $t::from_str_radix(&text, radix).map_err(|e| kind(e.kind())), "{text:?} in {radix}");
                }
            }
            for text in TEXTS {
                let ours = text.parse::<$Ours>().map(Plain::plain).map_err(|e| kind(e.kind()));
                assert_eq!(ours, text.parse::<$t>().map_err(|e| kind(e.kind())), "{text:?}");
            }
        }
    )*};
}

macro_rules! both_signs {
    ($($unsigned_test:ident $signed_test:ident $u:ident $i:ident $n:literal;)*) => {$(
        like! {
            $unsigned_test: $u, UInt<$n>, |a, x| {
                agree!(a, x, (): checked_next_power_of_two cast_signed);
                same!(a, x, (): is_power_of_two);
                for y in [1, 3, $u::MAX] {
                    same!(a, x, (y): div_ceil is_multiple_of);
                }
            }
            $signed_test: $i, Int<$n>, |a, x| {
                agree!(a, x, (): checked_abs wrapping_abs saturating_abs overflowing_abs saturating_neg
                    signum checked_isqrt cast_unsigned);
                same!(a, x, (): is_negative is_positive);
                assert_eq!(a.abs(), x.unsigned_abs());
            }
        }
    )*};
}

both_signs! {
    like_u8 like_i8 u8 i8 8;
    like_u16 like_i16 u16 i16 16;
    like_u32 like_i32 u32 i32 32;
    like_u64 like_i64 u64 i64 64;
    like_u128 like_i128 u128 i128 128;
}
