//! The ways into and out of a ranged integer.

use num_bigint::BigInt;
use num_integer::Integer as _;
use widint::bounds::Destination;
use widint::{
    Bits, Fits, Int, Integer, ParseReason, Ranged, Sign, Signed, Target, UInt, Unsigned, Width,
    int, ranged, uint,
};

use crate::cases::{checked, refused_with_range, values};
use crate::common::{Type, big, i, make, panic_of};

type Month = ranged!(1..=12);

#[test]
fn each_conversion_keeps_to_the_range() {
    fn from<T: Sign, V: Width, S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        let value = |ranged: Ranged<Integer<S, W>, MIN, MAX>| big(ranged.value());
        for x in values(Type::of::<T, V>(), MIN, MAX) {
            let (source, expected) = (make::<T, V>(&x), checked(&x, MIN, MAX));
            assert_eq!(Ranged::new(source).map(value), expected);
            assert_eq!(refused_with_range(source.narrow(), MIN, MAX).map(value), expected);
            assert_eq!(value(source.saturate()), x.clone().clamp(MIN.into(), MAX.into()));
            let wrapped = (&x - MIN).mod_floor(&(BigInt::from(MAX) - MIN + 1)) + MIN;
            assert_eq!(value(source.wrap()), wrapped, "{x} into {MIN}..={MAX}");
            if expected.is_some() {
                assert_eq!(value(source.strict()), x);
            }
        }
    }
    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        from::<Signed, Bits<5>, S, W, MIN, MAX>();
        from::<Signed, Bits<32>, S, W, MIN, MAX>();
        from::<Unsigned, Bits<64>, S, W, MIN, MAX>();
        from::<Signed, Bits<128>, S, W, MIN, MAX>();
        from::<Unsigned, Bits<128>, S, W, MIN, MAX>();
        from::<Signed, Bits<129>, S, W, MIN, MAX>();
        from::<Unsigned, Bits<256>, S, W, MIN, MAX>();
        assert_eq!(size_of::<Ranged<Integer<S, W>, MIN, MAX>>(), size_of::<Integer<S, W>>());
    }
    for_ranges!(check);
}

#[test]
fn text_is_checked_against_the_range() {
    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        for x in values(i(210), MIN, MAX) {
            let parsed = x.to_string().parse::<Ranged<Integer<S, W>, MIN, MAX>>();
            let printed = refused_with_range(parsed, MIN, MAX).map(|value| value.to_string());
            assert_eq!(printed, checked(&x, MIN, MAX).map(|x| x.to_string()));
        }
    }
    for_ranges!(check);

    let fault = |text: &str| text.parse::<Month>().map_err(|e| (e.reason(), e.position()));
    assert_eq!(fault("0"), Err((ParseReason::TooSmall, 0)));
    assert_eq!(fault("+0xD"), Err((ParseReason::TooLarge, 3)));
    assert_eq!(fault("1,2"), Err((ParseReason::Comma, 1)));
    assert_eq!(
        format!("{0:03} {0:?} {0:#x} {0:X} {0:o} {0:b} {0:e}", Month::MAX),
        "012 12 0xc C 14 1100 1.2e1"
    );
}

#[test]
fn refusals_name_the_type_and_the_range() {
    const TYPE: &str = "Ranged<UInt<4>, 1, 12> (1..=12)";
    let error = uint!(8; 200).narrow::<Month>().unwrap_err();
    assert_eq!(error.to_string(), format!("value out of range for {TYPE}"));
    assert_eq!((error.is_signed(), error.bits()), (false, 4));
    assert_eq!(Month::try_from(13u8), Err(error));
    assert_eq!(Month::try_from(12i64), Ok(Month::MAX));
    let panic = panic_of(|| uint!(4; 0).strict::<Month>());
    assert_eq!(panic, format!("`strict` met a value out of range for {TYPE}"));
}

#[test]
fn conversions_work_in_const() {
    const WRAPPED: [Month; 4] =
        [uint!(4; 13).wrap(), uint!(4; 0).wrap(), int!(8; -1).wrap(), int!(200; -13).wrap()];
    const OTHERS: [Month; 4] = [
        Month::new(3).unwrap(),
        uint!(200; 99).saturate(),
        int!(8; 7).strict(),
        <ranged!(0..=5)>::MAX.strict(),
    ];
    assert_eq!(WRAPPED, [1, 12, 11, 11]);
    assert_eq!(OTHERS, [3, 12, 7, 5]);
    const { assert!(Month::MAX.get() == 12 && Month::MAX.narrow::<UInt<3>>().is_err()) };
}

#[test]
fn it_converts_as_its_integer_does() {
    let m = Month::MAX;
    assert_is!(m.get(), u8, 12);
    assert_eq!((m.widen::<i8>(), m.fit::<usize>(), m.saturate::<Int<3>>()), (12, 12, Int::MAX));
    assert_eq!((u8::from(m), f32::from(m), Int::<5>::from(m)), (12, 12.0, int!(5; 12)));
    assert_eq!(UInt::<3>::new(m), None);
    assert_eq!(m.wrap::<UInt<3>>(), 4);
}

#[test]
fn a_target_is_still_enough_for_generic_code() {
    fn all<T: Target>(x: UInt<8>) -> (Option<T>, T, T) {
        (x.narrow().ok(), x.wrap(), x.saturate())
    }
    fn wrapped<T: Destination>(x: impl Fits<UInt<8>>) -> T {
        UInt::<8>::wrapping_from(x).wrap()
    }
    assert_eq!(all::<i8>(uint!(8; 200)), (None, -56, 127));
    assert_eq!(wrapped::<ranged!(0..5)>(Month::MAX), 2);
}

#[test]
fn all_gives_every_value_in_order() {
    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        let all = Ranged::<Integer<S, W>, MIN, MAX>::all;
        assert!(
            all().take(300).map(|x| big(x.value())).eq((MIN..=MAX).take(300).map(BigInt::from))
        );
        assert!(all().rev().take(300).eq((MIN..=MAX).rev().take(300)));
        assert_eq!(all().nth(1 << 30).map(|x| x.strict()), (MIN..=MAX).nth(1 << 30));
        assert_eq!(all().size_hint(), (MIN..=MAX).size_hint());
        assert_eq!(all().last(), Some(Ranged::MAX));
    }
    for_ranges!(check);
    assert_eq!(Month::all().count(), 12);
}
