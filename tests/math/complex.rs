//! `Complex`: exact operators, and the types of their results.

use widint::RoundMode::{Floor, HalfEven};
use widint::math::Complex;
use widint::{Decimal, Fixed, Int, UInt, fixed};

type Q15 = Fixed<Int<16>, 15>;

/// Every pair of 3-bit parts, of both signs.
#[test]
fn operators_are_exact_at_the_ends() {
    macro_rules! signs {
        ($A:ty, $B:ty, $Sum:ty, $Difference:ty, $Product:ty) => {
            for k in 0..1 << 12 {
                let [a, b] = [k, k >> 3].map(<$A>::wrapping_from);
                let [c, d] = [k >> 6, k >> 9].map(<$B>::wrapping_from);
                let (z, w) = (Complex::new(a, b), Complex::new(c, d));
                let [a, b, c, d]: [i32; 4] = [a.widen(), b.widen(), c.widen(), d.widen()];
                let results: (Complex<$Sum>, Complex<$Difference>, Complex<$Product>) =
                    (z + w, z - w, z * w);
                assert_eq!(results.0.widen(), Complex::new(a + c, b + d));
                assert_eq!(results.1.widen(), Complex::new(a - c, b - d));
                assert_eq!(results.2.widen(), Complex::new(a * c - b * d, a * d + b * c));
                assert_eq!((z + w.re).widen(), Complex::new(a + c, b));
                assert_eq!((z - w.re).widen(), Complex::new(a - c, b));
                assert_eq!((z * w.re).widen(), Complex::new(a * c, b * c));
                assert_eq!((-z).widen(), Complex::new(-a, -b));
                assert_eq!(z.conj().widen(), Complex::new(a, -b));
                assert_eq!(z.norm_sqr(), a * a + b * b);
            }
        };
    }
    signs!(Int<3>, Int<3>, Int<4>, Int<4>, Int<7>);
    signs!(UInt<3>, UInt<3>, UInt<4>, Int<4>, Int<8>);
    signs!(UInt<3>, Int<3>, Int<5>, Int<5>, Int<7>);
}

#[test]
fn the_lowest_parts_overflow_nothing() {
    macro_rules! widths {
        ($($N:literal)*) => {$(
            let z = Complex::new(Int::<$N>::MIN, Int::<$N>::MIN);
            assert_eq!(z.norm_sqr(), Int::<$N>::MIN * Int::<$N>::MIN * 2u8);
            assert!(z.conj().im == Int::<$N>::MIN.abs() && z.conj().re == z.re);
            assert!((z * z).im == z.norm_sqr() && (z * z.conj()).re == z.norm_sqr());
        )*};
    }
    widths!(8 16 32 63 64 65 128 129);
}

#[test]
fn points_are_aligned_with_a_real() {
    let z = Complex::new(fixed!(Decimal<Int<8>, 1>; 1.5), fixed!(_; -2.5));
    let sum: Complex<Decimal<Int<16>, 2>> = (z + fixed!(Decimal<UInt<8>, 2>; 0.25)).widen();
    assert_eq!(sum, Complex::new(fixed!(_; 1.75), fixed!(_; -2.5)));
    assert_eq!((z * 2 - 3).strict(), Complex::new(fixed!(Decimal<Int<8>, 1>; 0), fixed!(_; -5)));
    assert!((z * 6).narrow::<Decimal<Int<8>, 1>>().is_err());
    assert_eq!(z.scale_down::<1>().round_to::<1>(HalfEven).re.to_string(), "0.2");
}

#[test]
fn a_butterfly_and_the_polar_form() {
    let a = Complex::new(fixed!(Q15; 0.25), fixed!(Q15; 0.25));
    let b = Complex::new(fixed!(Q15; 0.75), fixed!(Q15; -0.5));
    let turned = b * fixed!(Fixed<UInt<32>, 32>; 0.25).cis_turns::<15>(HalfEven);
    let mean: Complex<Q15> = (a + turned).scale_down::<1>().round(HalfEven).saturate();
    assert_eq!(mean, Complex::new(fixed!(_; 0.375), fixed!(_; 0.5)));
    assert_eq!(mean.abs::<15>(Floor), fixed!(Q15; 0.625));
    assert_eq!(mean.arg::<15>(HalfEven).raw(), 30_386);
    assert_eq!(a.arg_turns::<15>(Floor), fixed!(Q15; 0.125));
}
