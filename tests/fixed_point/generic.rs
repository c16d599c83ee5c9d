//! Generic code, with no more bounds than integers need.

use widint::RoundMode::{Floor, HalfEven};
use widint::scaled::{Radix, Scale};
use widint::width::Count;
use widint::{Bits, Decimal, Fixed, Int, Integer, Scaled, Sign, UInt, Width, fixed, int};

fn mix<const N: usize, const F: usize>(a: Fixed<Int<N>, F>, b: Fixed<Int<N>, F>) -> Fixed<Int<N>, F>
where
    Bits<N>: Width,
    Bits<F>: Count,
{
    let sum: Fixed<int!(N + 1), F> = a + b;
    let _: Fixed<int!(N + 1), F> = widint::exact!(-a);
    let _: Fixed<Int<N>, F> = widint::exact!(1 - 2 * a).wrap();
    let weight: Fixed<Int<N>, F> = fixed!(_; 0.25, Floor);
    let kept: Fixed<Int<N>, F> = (sum * 2u8 - 1).saturate();
    (kept * weight + a * b).round(HalfEven).saturate()
}

#[test]
fn over_numbers() {
    assert_eq!(mix(fixed!(Fixed<Int<12>, 6>; 1.5), fixed!(_; 2)).to_f32(), 4.5);
    assert_eq!(mix(fixed!(Fixed<Int<200>, 0>; 3), fixed!(_; 2)), 6);
}

/// One `Bits<N>: Width` is in scope, which the compiler must not take the places from.
fn beside_a_width<const N: usize>(x: Fixed<Int<N>, 4>) -> [Fixed<Int<8>, 2>; 5]
where
    Bits<N>: Width,
{
    let zero = Fixed::ZERO;
    assert!(zero.is_zero());
    [
        (x * x).round(Floor).saturate(),
        Fixed::from_float(0.75, Floor).unwrap(),
        Fixed::from_integer(3).unwrap(),
        fixed!(_; 0.5),
        zero,
    ]
}

#[test]
fn places_are_never_guessed() {
    let values = beside_a_width(fixed!(Fixed<Int<9>, 4>; 1.5));
    assert_eq!(values.map(|x| x.to_f32()), [2.25, 0.75, 3.0, 0.5, 0.0]);
}

fn mean<S: Sign, W: Width, R: Radix, P: Scale>(
    values: &[Scaled<Integer<S, W>, R, P>],
) -> Scaled<Integer<S, W>, R, P> {
    let half: Scaled<Integer<S, W>, R, P> = fixed!(_; 0.5);
    let same: Scaled<Integer<S, W>, R, P> = half.widen();
    (widint::slice::sum(values) * same).round(HalfEven).strict()
}

#[test]
fn over_types() {
    assert_eq!(mean(&fixed!(Decimal<UInt<8>, 2>; [2.55, 2.5])).to_string(), "2.52");
    assert_eq!(mean(&fixed!(Fixed<Int<4>, 1>; [-4, 3])).to_string(), "-0.5");
}

#[test]
fn literals_wait_for_any_generic_part() {
    fn places<const F: usize>() -> Decimal<UInt<32>, F>
    where
        Bits<F>: Count,
    {
        fixed!(_; 1.5)
    }
    fn sign<S: Sign>() -> Fixed<Integer<S, Bits<8>>, 1> {
        fixed!(_; 1.5)
    }
    fn formula<const K: usize>() -> Fixed<int!(4 + K), 1>
    where
        Bits<K>: Count,
    {
        fixed!(_; 1.5)
    }
    assert_eq!(places::<3>().raw(), 1500);
    assert_eq!([sign::<widint::Signed>().raw(), formula::<4>().raw()], [3, 3]);
}
