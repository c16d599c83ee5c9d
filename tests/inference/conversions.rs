//! Making an integer, and changing its type.

use widint::bounds::Lossless;
use widint::width::{HasPrimitive, WholeBytes};
use widint::{Fits, Int, Integer, Operand, Sign, Source, Target, UInt, Width, uint};

use crate::probes::{X, any_sign, any_width, is, three};

#[test]
fn the_target_comes_from_the_context() {
    macro_rules! check {
        ($($T:ty),*) => {$(
            let values: [$T; 7] =
                [X.widen(), X.fit(), X.narrow().unwrap(), X.strict(), X.wrap(), X.saturate(), X.into()];
            assert_eq!(values, [100; 7]);
        )*};
    }
    check!(u8, i16, usize, UInt<12>, Int<200>);
}

#[test]
fn the_target_may_be_known_only_later() {
    macro_rules! check {
        ($($method:ident)*) => {$(
            let (value, mut values) = (X.$method(), Vec::new());
            values.push(value);
            values.push(uint!(12; 100));
            assert_eq!(values[0], values[1]);

            assert_eq!(100u128, X.$method());
            assert_eq!(X.$method::<UInt<_>>().max(uint!(12; 5)), 100);
        )*};
    }
    check!(widen fit strict wrap saturate);
    assert_eq!(X.narrow().unwrap_or(0i8), 100);
}

#[test]
fn the_source_may_be_known_only_later() {
    let x = three();
    let values: [u16; 6] =
        [x.widen(), x.fit(), x.narrow().unwrap(), x.strict(), x.wrap(), x.saturate()];
    let (primitive, float, into) = (x.get(), f32::from(x), u16::from(x));
    let _: UInt<12> = x;
    assert_eq!((values, primitive, float, into), ([3; 6], 3, 3.0, 3));
}

#[test]
fn generic_code_states_the_bounds_of_a_conversion() {
    fn lossy<S: Sign, W: Width, T: Target>(x: Integer<S, W>) -> [T; 5] {
        [x.fit(), x.narrow().unwrap(), x.strict(), x.wrap(), x.saturate()]
    }
    fn widened<S: Sign, W: Width, T: Target>(x: Integer<S, W>) -> T
    where
        Integer<S, W>: Fits<T>,
    {
        x.widen()
    }
    fn converted<S: Sign, W: Width>(x: Integer<S, W>) -> u16
    where
        (): Lossless<Integer<S, W>, u16>,
    {
        x.into()
    }
    fn stored<S: Sign, W: HasPrimitive + WholeBytes>(x: Integer<S, W>) -> bool {
        let _primitive = x.get();
        Integer::<S, W>::from_be_bytes(x.to_le_bytes()) == x.swap_bytes()
    }
    assert_eq!(lossy::<_, _, u8>(X), [100; 5]);
    assert!([converted(X), widened(X)] == [100u16; 2] && stored(X));
}

#[test]
fn a_bound_says_what_a_type_is() {
    fn as_source(value: impl Source) -> UInt<8> {
        UInt::saturating_from(value)
    }
    fn as_operand<T: Operand>(value: T) -> Integer<T::Sign, T::Width> {
        as_source(value).wrap()
    }
    fn as_target<T: Target>() -> Integer<T::Sign, T::Width> {
        as_operand(X.wrap::<T>())
    }
    fn as_fitting(value: impl Fits<u16>) -> u16 {
        as_operand(value).wrap()
    }
    is::<Int<16>>(&as_target::<i16>());
    assert_eq!(as_fitting(X), 100);

    let sign_and_width: Int<12> = as_operand(three());
    assert_eq!(sign_and_width, 3);
}

#[test]
fn a_constructor_takes_any_source() {
    with_any_three!(y: Source => UInt::<4>::new(y).unwrap().get(), 3);
    with_any_three!(y: Source => UInt::<1>::wrapping_from(y).get(), 1);
    with_any_three!(y: Source => Int::<2>::saturating_from(y).get(), 1);
    assert_eq!([UInt::<4>::wrapping_from(3.5), UInt::saturating_from::<f32>(3.5)], [3; 2]);
    assert_eq!(UInt::<8>::new::<u8>(200).unwrap(), UInt::<8>::wrapping_from::<u8>(200));
}

#[test]
fn a_constructor_takes_its_type_from_the_context() {
    let values: [Int<16>; 11] = [
        Integer::new(3).unwrap(),
        Integer::wrapping_from(3),
        Integer::saturating_from(3.0),
        Integer::from_le_slice(&[3]).unwrap(),
        Integer::from_be_slice(&[3]).unwrap(),
        Integer::from_le_bytes([3, 0]),
        Integer::from_be_bytes([0, 3]),
        Integer::from_str_radix("10", 3).unwrap(),
        "3".parse().unwrap(),
        3u8.into(),
        3u64.try_into().unwrap(),
    ];
    assert_eq!(values, [3; 11]);

    let (zero, parsed) = (Integer::default(), "3".parse::<Integer<_, _>>().unwrap());
    assert!(zero.is_zero() && parsed.is_positive());
    let _: [UInt<4>; 2] = [zero, parsed];
}

#[test]
fn from_waits_for_a_sign_or_a_width() {
    let (narrow, wide) = (any_sign(), UInt::from(3u8));
    let wider = Int::<12>::from(narrow);
    let _: (Int<8>, UInt<9>) = (narrow, wide);
    assert_eq!(wider, wide);

    // Only one integer converts to a `bool`.
    assert!(bool::from(any_width()) && bool::from(three()));
}

#[test]
fn errors_have_one_type_before_the_target_is_known() {
    let narrowed = X.narrow().map_err(|error| error.to_string());
    let parsed = "300".parse::<Integer<_, _>>().map_err(|error| error.to_string());
    let _: [&Result<UInt<4>, _>; 2] = [&narrowed, &parsed];
    assert!(narrowed.is_err() && parsed.is_err());
}
