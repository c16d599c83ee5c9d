//! What must compile, in a function, a `const fn` and a `const`, and the values that it gives.

use num_bigint::BigInt;
use widint::{Bits, Int, Integer, Operand, Sign, Target, UInt, Unsigned, Width, fit, int, uint};

use crate::common::{big, two_to};

#[test]
fn everyday_narrowing() {
    const X: UInt<12> = UInt::MAX;
    rows! {
        [c: u8 = 255] UInt<5> = [(c * 31 + 127) / 255] is 31;
        [a: u8 = 255, b: UInt<8> = UInt::MAX] u8 = [(a + b + 1) >> 1] is 255;
        [a: u8 = 200, b: u8 = 100, alpha: u8 = 51]
            u8 = [(a * alpha + b * (255 - alpha) + 127) / 255] is 120;
        [r: u8 = 255, g: u8 = 255, b: u8 = 0]
            u8 = [((-38 * r - 74 * g + 112 * b + 128) >> 8) + 128] is 16;
        [re: Int<16> = Int::MIN, im: i16 = i16::MIN] u32 = [re * re + im * im] is 2147483648;
        [x: UInt<12> = X] UInt<9> = [x / 10] is 409;
        [x: UInt<12> = UInt::ZERO] UInt<12> = [x | 0x10] is 16;
        [x: UInt<12> = X] UInt<12> = [x & ~7] is 4088;
        [x: UInt<12> = X] UInt<12> = [min(x + 1, 4095)] is 4095;
        [reg: u32 = 1, n: UInt<5> = UInt::MAX] u32 = [reg | (1 << n)] is 2147483649;
        [n: UInt<5> = UInt::ZERO] u32 = [1 << (31 - n)] is 2147483648;
        [x: i8 = -128] UInt<16> = [3 * x * x] is 49152;
        [a: u8 = 0, b: u8 = 255] u16 = [(a - b) * (a - b)] is 65025;
        [x: i32 = -300] u8 = [clamp(x, 16, 235)] is 16;
        [x: Int<12> = Int::MIN] UInt<12> = [abs(x)] is 2048;
        [x: i8 = -1] UInt<7> = [x >>> 1] is 127;
        [x: u16 = 65535] usize = [x] is 65535;
    }
}

#[test]
fn wide_values() {
    const FEE: u16 = 997;
    const PRIME: UInt<255> = fit!((1 << 255) - 19);
    const KEPT: UInt<256> = fit!(UInt::<256>::MAX * const { FEE } / 1000);
    assert_eq!(big(PRIME), two_to(255) - 19);
    assert_eq!(big(KEPT), (two_to(256) - 1) * 997 / 1000);

    let amount = uint!(256; 1000);
    assert_is!(fit!(UInt<256>; amount * const { FEE } / 1000), UInt<256>, 997);
    assert_is!(
        fit!(UInt<255>; -amount * amount % const { PRIME } + const { PRIME - 1 }  >> 1),
        UInt<255>,
        fit!(UInt<255>; (1 << 254) - 500_010)
    );
    let long = int!(200; -0x1_0000_0000_0000_0000_0000_0000_0000_0000_0005);
    assert_eq!(BigInt::from(fit!(i8; long % 100)), big(long) % 100);
    assert_eq!(fit!(u8; long * long + -0x1_0000_0000_0000_0001 & 255), 24);
}

const fn mean<const N: usize>(a: UInt<N>, b: UInt<N>) -> UInt<N>
where
    Bits<N>: Width,
{
    fit!((a + b + 1) >> 1)
}

const fn mul_mod<W: Width>(
    a: Integer<Unsigned, W>,
    b: Integer<Unsigned, W>,
    m: Integer<Unsigned, W>,
) -> Integer<Unsigned, W> {
    fit!(a * b % m)
}

#[test]
fn generic_widths() {
    macro_rules! at {
        ($($n:literal)*) => {$({
            let (a, m) = (UInt::<$n>::MAX, UInt::<$n>::MAX.wrapping_sub(2u8) | UInt::<$n>::ONE);
            assert_eq!(mean(a, a), a);
            assert_eq!(big(mean(a, m)), (big(a) + big(m) + 1) / 2);
            assert_eq!(big(mul_mod(a, a, m)), big(a) * big(a) % big(m));
        })*};
    }
    at!(1 8 63 64 65 127 128 129 2048 65536);
    const EARLY: UInt<300> = mul_mod(mean(UInt::MAX, UInt::ZERO), uint!(300; 2), UInt::MAX);
    assert_eq!(EARLY, 1);
}

#[test]
fn generic_signs_operands_and_targets() {
    fn size<S: Sign>(x: Integer<S, Bits<8>>) -> u8 {
        fit!(abs(x))
    }
    fn digit<T: Target>(x: impl Operand) -> T {
        fit!(abs(x % 10))
    }
    assert_eq!((size(int!(8; -128)), size(uint!(8; 255))), (128, 255));
    assert_eq!(digit::<UInt<4>>(&-1234), 4);
    assert_eq!(big(digit::<Int<200>>(true)), BigInt::from(1));
}

/// Each line would be refused if its bounds were any looser. `ui/fit_*` has the other side.
#[test]
fn bounds_that_other_libraries_got_wrong() {
    let (a, b) = (std::hint::black_box(u8::MAX), std::hint::black_box(0u8));
    assert_eq!(fit!(UInt<7>; min(a, 99) % clamp(a, 1, 100) + 28), 127);
    assert_eq!(fit!(UInt<3>; (clamp(-a, -8, -1) >> min(b, 3)) + 8), 0);
    assert_eq!(fit!(UInt<4>; clamp(a, 1, 7) / clamp(b - 1, -4, 3) + 7), 0);
}
