//! The optional features, other than serde and its schemas.

#![allow(unused_imports, reason = "each feature uses a part")]

use num_bigint::{BigInt, BigUint};
use widint::{Decimal, Int, Integer, Ranged, Sign, UInt, Width, ranged};

use crate::cases::{checked, refused_with_range, values};
use crate::common::{Type, big, i, make, rng};

#[allow(dead_code, reason = "each feature uses a part")]
type Month = ranged!(1..=12);
#[allow(dead_code, reason = "each feature uses a part")]
type Percent = Ranged<Decimal<UInt<12>, 1>, 0, 100>;

#[cfg(feature = "borsh")]
#[test]
fn borsh_has_the_form_of_the_value() {
    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        for x in values(Type::of::<S, W>(), MIN, MAX) {
            let bytes = borsh::to_vec(&make::<S, W>(&x)).unwrap();
            let read = borsh::from_slice::<Ranged<Integer<S, W>, MIN, MAX>>(&bytes);
            let read = refused_with_range(read, MIN, MAX);
            assert_eq!(read.map(|value| big(value.value())), checked(&x, MIN, MAX));
            assert!(read.is_none_or(|value| borsh::to_vec(&value).unwrap() == bytes));
        }
    }
    for_ranges!(check);
    assert_eq!(borsh::to_vec(&(Month::MAX, Percent::MAX)).unwrap(), [12, 0xE8, 0x03]);
    assert_eq!(refused_with_range(borsh::from_slice::<Month>(&[0x11]), 1, 12), None);
    assert_eq!(refused_with_range(borsh::from_slice::<Percent>(&[0xE9, 0x03]), 0, 100), None);
}

#[cfg(feature = "bytemuck")]
#[test]
fn bytemuck_checks_every_pattern() {
    use bytemuck::checked::try_cast;

    for bits in 0..=u8::MAX {
        assert_eq!(try_cast::<u8, Month>(bits).is_ok(), (1..=12).contains(&bits));
        assert_eq!(try_cast::<u8, ranged!(-5..=5)>(bits).is_ok(), (-5..=5).contains(&(bits as i8)));
    }
    assert!((0..=u16::MAX).all(|bits| try_cast::<u16, Percent>(bits).is_ok() == (bits <= 1000)));
    assert_eq!(try_cast::<[u64; 3], Ranged<UInt<192>, 0, 9>>([9, 0, 0]), Ok(Ranged::MAX));
    assert!(try_cast::<[u64; 3], Ranged<UInt<192>, 0, 9>>([9, 0, 1]).is_err());
    assert_eq!(bytemuck::cast_slice::<Month, u8>(&[Month::MIN, Month::MAX]), [1, 12]);
}

#[cfg(feature = "rand")]
#[test]
fn random_values_fill_the_range_evenly() {
    use rand::RngExt;

    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        let draws = rng(1).random_iter::<Ranged<Integer<S, W>, MIN, MAX>>();
        assert!(draws.take(200).all(|x| checked(&big(x.value()), MIN, MAX).is_some()));
    }
    for_ranges!(check);

    let (mut rng, mut counts) = (rng(2), [0; 13]);
    (0..12_000).for_each(|_| counts[rng.random::<Month>()] += 1);
    assert!(counts[0] == 0 && counts[1..].iter().all(|n| (880..1120).contains(n)), "{counts:?}");
    assert_eq!(rng.random_range(ranged!(Month; 11)..Month::MAX), 11);
    assert_eq!((0..9999).map(|_| rng.random::<Percent>()).max(), Some(Percent::MAX));
}

#[cfg(feature = "proptest")]
#[test]
fn proptest_picks_and_shrinks_within_the_range() {
    use proptest::prelude::any;
    use proptest::strategy::{Strategy, ValueTree};
    use proptest::test_runner::TestRunner;

    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        let mut runner = TestRunner::deterministic();
        for _ in 0..40 {
            let mut tree = any::<Ranged<Integer<S, W>, MIN, MAX>>().new_tree(&mut runner).unwrap();
            assert!(checked(&big(tree.current().value()), MIN, MAX).is_some());
            while tree.simplify() {
                assert!(checked(&big(tree.current().value()), MIN, MAX).is_some());
            }
            assert_eq!(tree.current(), 0.clamp(MIN, MAX));
        }
    }
    for_ranges!(check);
}

#[cfg(feature = "arbitrary")]
#[test]
fn arbitrary_bytes_give_a_value_in_range() {
    use arbitrary::{Arbitrary, Unstructured};

    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        for byte in [0, 0x7F, 0x80, 0xFF] {
            let bytes = [byte; 20];
            let mut data = Unstructured::new(&bytes);
            let x = Ranged::<Integer<S, W>, MIN, MAX>::arbitrary(&mut data).unwrap();
            assert!(checked(&big(x.value()), MIN, MAX).is_some());
            assert_eq!(20 - data.len(), Ranged::<Integer<S, W>, MIN, MAX>::size_hint(0).0);
        }
    }
    for_ranges!(check);
    assert!(
        (0..12).map(|n| Month::arbitrary(&mut Unstructured::new(&[n])).unwrap()).eq(Month::all())
    );
}

#[cfg(feature = "num-traits")]
#[test]
fn num_traits_casts_check_the_range() {
    use num_traits::{AsPrimitive, Bounded, FromPrimitive, ToPrimitive, cast};

    assert_eq!((Month::min_value(), Percent::max_value()), (Month::MIN, Percent::MAX));
    assert_eq!([0, 12, 13].map(Month::from_u8), [None, Some(Month::MAX), None]);
    assert_eq!([0.9, 12.9, 13.0].map(cast::<f64, Month>), [None, Some(Month::MAX), None]);
    assert_eq!([100.04, 100.06].map(Percent::from_f64), [Some(Percent::MAX), None]);
    assert_eq!((Percent::MAX.to_u8(), AsPrimitive::<f32>::as_(Month::MAX)), (Some(100), 12.0));
}

#[cfg(feature = "bigint")]
#[test]
fn big_integers_convert_and_combine() {
    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        for x in values(i(210), MIN, MAX) {
            let ranged = Ranged::<Integer<S, W>, MIN, MAX>::try_from(&x);
            assert_eq!(
                refused_with_range(ranged, MIN, MAX).map(BigInt::from),
                checked(&x, MIN, MAX)
            );
        }
    }
    for_ranges!(check);

    let (m, five) = (Month::MAX, BigUint::from(5u8));
    assert_eq!((&five * m, m % &five), (60u8.into(), 2u8.into()));
    assert_eq!((BigUint::from(m), &five - m), (12u8.into(), BigInt::from(-7)));
    assert!(m > five);
    assert!(BigUint::try_from(<ranged!(-5..=5)>::MIN).is_err());
}

#[cfg(feature = "defmt")]
#[test]
fn defmt_logs_the_value() {
    defmt::Format::format(&Month::MAX, defmt::export::make_formatter());
    // The index of the format string comes first.
    assert_eq!(defmt::export::fetch_bytes()[2..], [12]);
}
