//! Each conversion gives the same value, and fails only if the other type lacks it.

use num_bigint::BigInt;
use rand::RngExt;
use rust_decimal::{Decimal as Foreign, Error};
use widint::scaled::{Base10, Scale};
use widint::{Decimal, Int, Integer, ParseReason, Ranged, Scaled, Sign, UInt, Width, fixed};

use crate::common::{Type, big, i, make, rng, two_to};

fn ten_to(power: u32) -> BigInt {
    BigInt::from(10).pow(power)
}

/// `digits / 10^from` with `to` places, if that is exact.
fn moved(digits: &BigInt, from: u32, to: u32) -> Option<BigInt> {
    let raised = digits * ten_to(to);
    (&raised % ten_to(from) == BigInt::ZERO).then(|| raised / ten_to(from))
}

fn both_ways<S: Sign, W: Width, P: Scale>(_: Scaled<Integer<S, W>, Base10, P>) {
    let (ty, mut rng) = (Type::of::<S, W>(), rng(W::BITS.into()));
    let mut with_zeros = |x: BigInt| {
        let unit = ten_to(rng.random_range(0..=P::PLACES.max(28)));
        [&x / &unit * &unit, x.clone() / unit, x]
    };
    for raw in ty.values(60).into_iter().flat_map(&mut with_zeros) {
        let fits = |scale| Some((moved(&raw, P::PLACES, scale)?, scale));
        let mut forms = (0..=P::PLACES.min(28)).rev().filter_map(fits);
        let expected = forms.find(|(mantissa, _)| mantissa.bits() <= 96);
        let found = Foreign::try_from(Scaled::<Integer<S, W>, Base10, P>::from_raw(make(&raw)));
        assert_eq!(found.ok().map(|x| (x.mantissa().into(), x.scale())), expected, "{raw}");
    }
    for mantissa in i(97).values(30).into_iter().flat_map(&mut with_zeros) {
        for scale in (0..=28).filter(|_| mantissa != -two_to(96)) {
            let foreign = Foreign::from_i128_with_scale((&mantissa).try_into().unwrap(), scale);
            let found = Scaled::<Integer<S, W>, Base10, P>::try_from(foreign);
            let expected = moved(&mantissa, scale, P::PLACES).filter(|raw| ty.holds(raw));
            assert_eq!(found.ok().map(|x| big(x.raw())), expected, "{foreign}");
        }
    }
}

#[test]
fn conversions_are_exact_or_fail() {
    both_ways(Decimal::<UInt<3>, 1>::ZERO);
    both_ways(Decimal::<Int<64>, 2>::ZERO);
    both_ways(Decimal::<Int<97>, 0>::ZERO);
    both_ways(Decimal::<Int<128>, 28>::ZERO);
    both_ways(Decimal::<UInt<256>, 18>::ZERO);
    both_ways(Decimal::<Int<300>, 40>::ZERO);
}

#[test]
fn an_error_gives_the_cause() {
    type Cents = Decimal<UInt<8>, 2>;
    let reason = |digits, scale| Cents::try_from(Foreign::new(digits, scale)).unwrap_err().reason();
    assert_eq!(reason(1001, 3), ParseReason::TooManyPlaces);
    assert_eq!([reason(256, 2), reason(-1, 2)], [ParseReason::TooLarge, ParseReason::Negative]);
    assert_eq!(Cents::try_from(-Foreign::new(0, 5)), Ok(Cents::ZERO));

    type Wide = Decimal<Int<256>, 30>;
    let errors = [Wide::MAX, Wide::MIN, Wide::DELTA].map(|x| Foreign::try_from(x).unwrap_err());
    assert_eq!(
        errors,
        [Error::ExceedsMaximumPossibleValue, Error::LessThanMinimumPossibleValue, Error::Underflow]
    );
    assert_eq!(Foreign::try_from(fixed!(Wide; 1e-28)), Ok(Foreign::new(1, 28)));
}

#[test]
fn a_range_is_checked() {
    type Percent = Ranged<Decimal<UInt<16>, 2>, 0, 100>;
    assert_eq!(Percent::try_from(Foreign::new(100, 0)), Ok(Percent::MAX));
    assert_eq!(Foreign::try_from(Percent::MAX).unwrap().to_string(), "100.00");
    let error = Percent::try_from(Foreign::new(10_001, 2)).unwrap_err();
    assert!(error.to_string().ends_with("(0..=100)"), "{error}");
}
