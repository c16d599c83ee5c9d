//! Ranged fixed point, whose ends bound the value and not the raw integer.

use num_bigint::BigInt;
use widint::RoundMode::HalfEven;
use widint::scaled::{Base2, Base10, Places, Radix, SamePlaces, Scale};
use widint::{
    Bits, Decimal, Fixed, Int, Integer, ParseReason, Ranged, Scaled, Sign, Signed, UInt, Unsigned,
    Width, exact, fixed, ranged, ty,
};

use crate::cases::refused_with_range;
use crate::common::{big, make, panic_of};

type Percent = Ranged<Decimal<UInt<16>, 2>, 0, 100>;
type Gain = Ranged<Fixed<UInt<16>, 15>, 0, 1>;
type Q15 = Fixed<Int<16>, 15>;

/// `unit` is the raw integer of 1.
fn check<S: Sign, W: Width, R: Radix, P: Scale, const MIN: i128, const MAX: i128>(unit: BigInt) {
    let raw = |x: Ranged<Scaled<Integer<S, W>, R, P>, MIN, MAX>| big(x.value().raw());
    let (low, high) = (&unit * MIN, &unit * MAX);
    assert_eq!((raw(Ranged::MIN), raw(Ranged::MAX)), (low.clone(), high.clone()));
    let centres = [low.clone(), high.clone(), MIN.into(), MAX.into(), &high << 70, -&high << 70];
    for x in centres.iter().flat_map(|centre: &BigInt| [centre - 1, centre.clone(), centre + 1]) {
        let source = Scaled::<Int<400>, R, P>::from_raw(make(&x));
        let expected = (low <= x && x <= high).then(|| x.clone());
        assert_eq!(refused_with_range(source.narrow(), MIN, MAX).map(raw), expected);
        assert_eq!(refused_with_range(source.to_string().parse(), MIN, MAX).map(raw), expected);
        assert_eq!(source.narrow().ok().and_then(Ranged::new).map(raw), expected);
        assert_eq!(raw(source.saturate()), x.clone().clamp(low.clone(), high.clone()));
        if expected.is_some() {
            assert_eq!(raw(source.strict()), x);
        }
    }
}

#[test]
fn each_conversion_keeps_to_the_range() {
    check::<Unsigned, Bits<8>, Base2, Places<7>, 0, 1>(128.into());
    check::<Signed, Bits<8>, Base2, Places<7>, -1, 0>(128.into());
    check::<Unsigned, Bits<16>, Base10, Places<2>, 0, 100>(100.into());
    check::<Signed, Bits<17>, Base10, Places<0>, -9, -3>(1.into());
    check::<Signed, Bits<64>, Base2, Places<32>, -40, 125>(BigInt::from(1) << 32);
    check::<Unsigned, Bits<128>, Base10, Places<18>, 1, 1_000_000>(BigInt::from(10).pow(18));
    check::<Signed, Bits<256>, Base10, Places<27>, { i128::MIN }, { i128::MAX }>(
        BigInt::from(10).pow(27),
    );
}

#[test]
fn the_ends_bound_the_value() {
    assert_eq!(Percent::MAX.to_string(), "100.00");
    assert_eq!(Percent::new(fixed!(_; 1.01)), Some(ranged!(Percent; 1.01)));
    assert_eq!(Percent::new(fixed!(_; 100.01)), None);
    assert_eq!(Percent::all().count(), 10_001);
    assert_eq!(Percent::all().nth(150).unwrap().to_string(), "1.50");
    assert_eq!("1.001".parse::<Percent>().unwrap_err().reason(), ParseReason::TooManyPlaces);
    assert_eq!(
        panic_of(|| Decimal::<UInt<16>, 2>::MAX.strict::<Percent>()),
        "`strict` met a value out of range for Ranged<Decimal<UInt<16>, 2>, 0, 100> (0..=100)",
    );
}

#[test]
fn rounding_takes_its_places_from_the_range() {
    const HALF: Gain = exact!(fixed!(Q15; -0.5) * Q15::MIN).round(HalfEven).saturate();
    let negative: Gain = (HALF * Q15::MIN).round(HalfEven).saturate();
    assert_eq!((HALF, negative), (ranged!(_; 0.5), Gain::MIN));

    fn most<T: SamePlaces<Base2, Places<15>>>() -> T {
        (Gain::MAX * Gain::MAX).round(HalfEven).saturate()
    }
    assert_eq!(most::<Q15>(), Q15::MAX);
}

#[test]
fn it_counts_as_its_fixed_point_type() {
    let (gain, x, count) = (ranged!(Gain; 0.5), fixed!(Q15; -0.5), ranged!(1..=9; 3));
    let quarter = fixed!(Q15; -0.25);
    assert_is!(gain * x, Fixed<Int<32>, 30>, quarter);
    assert_is!(x * gain, ty!(Q15 * Gain), quarter);
    assert_is!(gain + gain, Fixed<UInt<17>, 15>, 1);
    assert_is!(-gain, Fixed<Int<17>, 15>, x);
    assert_is!(exact!(4u8 * gain), ty!(u8 * Gain), 2);
    assert_is!(exact!(count * gain), ty!(ranged!(1..=9) * Gain), gain * count);
    assert_is!(exact!(count - x), ty!(ranged!(1..=9) - Q15), -(x - count));
    assert!(
        gain > x && quarter < gain && gain < 1 && Gain::MAX == 1 && gain.max(Gain::MIN) == gain
    );
    assert_eq!([gain; 4].iter().sum::<Fixed<UInt<80>, 15>>(), 2);
    assert_eq!(widint::array::dot(&[gain; 4], &[x; 4]), -1);
    assert_eq!(widint::Saturating(Fixed::<UInt<16>, 15>::ZERO) + gain, gain);
    assert_eq!(Gain::MAX.wrap::<Q15>(), -1);
    assert_eq!(size_of::<Gain>(), 2);
}
