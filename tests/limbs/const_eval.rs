//! Each kernel gives the same result in `const` as at run time. The `const` evaluator also stops at
//! any access that is out of bounds or misaligned, so these tests check the `unsafe` code too.

use std::hint::black_box;

use widint::{Int, Integer, UInt, exact, int, slice, uint};

macro_rules! agree {
    ($a:ident = $x:expr, $b:ident = $y:expr; $($e:expr;)*) => {$({
        let early = const {
            let ($a, $b) = ($x, $y);
            let _ = ($a, $b);
            $e
        };
        let ($a, $b) = black_box(($x, $y));
        let _ = ($a, $b);
        assert_eq!(early, $e, "{}", stringify!($e));
    })*};
}

macro_rules! at_widths {
    ($($test:ident: $A:ty, $B:ty;)*) => {$(
        #[test]
        fn $test() {
            const A: $A = <$A>::wrapping_from(-7).wrapping_pow(30_001);
            const B: $B = <$B>::wrapping_from(3).wrapping_pow(20_001);
            assert_eq!(const { (exact!(A + B), exact!(A - B), exact!(A * B)) }, (A + B, A - B, A * B));
            assert_eq!(const { (exact!(A / B), exact!(A % B), exact!(A / 7u8)) }, (A / B, A % B, A / 7u8));
            assert_eq!(const { (exact!(A & B), exact!(A | B), exact!(A ^ B)) }, (A & B, A | B, A ^ B));
            assert_eq!(const { (exact!(A < B), exact!(A == B), exact!(-A), exact!(!A)) }, (A < B, A == B, -A, !A));
            agree! {
                a = A, b = B;
                (a.wrapping_mul(b), a.checked_add(&&b), a.saturating_sub(b), a.overflowing_neg());
                (a.div_euclid(b), a.rem_euclid(b), a.abs_diff(b), a.saturating_pow(3usize));
                (a.abs().isqrt(), b.checked_ilog10(), b.checked_ilog2());
                (a.rotate_left(67), a.unbounded_shl(true), a.unsigned_shr(5), a.reverse_bits());
                (a.count_ones(), a.leading_zeros(), a.trailing_ones(), a.sign_extend(4));
                (a.concat(b), a.bits::<4, 1>(), a.with_bit(4, true), a.shift_left::<70>());
                (a.to_f64(), a.to_f32(), <$A>::new(-9.0), <$A>::wrapping_from(1e30f32));
                (a.wrap::<usize>(), a.saturate::<Int<130>>(), a.narrow::<i128>());
                (a.to_be_bytes(), <$A>::from_le_slice(&[0xF9; 19]));
                <$A>::from_str_radix("-12345678901234567890123456789012345678901", 10);
            }
        }
    )*};
}

at_widths! {
    one_byte: Int<5>, UInt<5>;
    one_limb: Int<64>, UInt<33>;
    two_limbs: UInt<128>, Int<100>;
    several_limbs: Int<513>, Int<200>;
    outside_the_table: int!(4200), uint!(2100);
}

#[test]
fn slice_views() {
    const VIEW: &[i128] =
        slice::as_primitives(slice::cast_signed(slice::from_primitives(&[u128::MAX])));
    const WRITTEN: [UInt<16>; 1] = {
        let mut data = [Integer::ZERO];
        slice::cast_signed_mut(&mut data)[0] = int!(16; -1);
        data
    };
    assert_eq!((VIEW, WRITTEN), (&[-1][..], [uint!(16; 0xFFFF)]));
}
