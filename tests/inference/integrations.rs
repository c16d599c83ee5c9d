//! The generic methods that optional features add, and other crates' generic functions on our types.

#[cfg(feature = "arbitrary")]
#[test]
fn arbitrary_takes_its_type_from_the_range_or_the_context() {
    use widint::{Integer, Scaled, UInt};

    use crate::probes::{Q, X, three};

    let data = &mut arbitrary::Unstructured::new(&[]);
    assert_eq!(Integer::arbitrary_in(data, three()..=X).unwrap().get(), 3);
    assert_eq!(UInt::<4>::arbitrary_in(data, 5..9).unwrap().get(), 5);
    assert_eq!(Scaled::arbitrary_in(data, Q..=Scaled::MAX).unwrap().to_f64(), 2.5);
    assert_eq!(X.max(data.arbitrary().unwrap()), X);
}

#[cfg(feature = "bigint")]
#[test]
fn a_big_result_is_known_before_the_width() {
    use num_bigint::{BigInt, BigUint};
    use widint::UInt;

    use crate::probes::any_width;

    let (big, x) = (BigUint::from(100u8), any_width());
    let results = [(&big + x).bits(), (x - &big).bits(), (x * &big).bits(), (&big / x).bits()];
    assert_eq!((results, (&big % x).bits(), BigInt::from(x).bits()), ([7, 7, 9, 6], 1, 2));
    let both: [UInt<8>; 2] = [x, (&big).try_into().unwrap()];
    assert!(both[0] < big && both[1] == big);

    // Comparisons of `num-bigint`'s own types have one impl still.
    assert!(big == 100u8.into() && BigInt::from(3) < 5.into());
}

#[cfg(feature = "num-traits")]
#[test]
fn num_traits_take_their_type_from_the_context() {
    use num_traits::{AsPrimitive, Bounded, FromPrimitive, One};
    use widint::{UInt, Wrapping};

    use crate::probes::{Q, X};

    let values: [UInt<4>; 4] =
        [X.as_(), 20u8.as_(), FromPrimitive::from_u8(4).unwrap(), num_traits::cast(4).unwrap()];
    assert_eq!(values, [4; 4]);
    assert!(100u128 == X.as_() && Q.max(Bounded::min_value()) == Q);

    let one: Wrapping<_> = One::one();
    assert!(one.0.is_positive());
    let _: Wrapping<UInt<4>> = one;
}

#[cfg(feature = "proptest")]
#[test]
fn a_strategy_takes_its_type_from_the_range() {
    use proptest::strategy::{Strategy, ValueTree};
    use widint::{Integer, Scaled, UInt};

    use crate::probes::{Q, X};

    let runner = &mut proptest::test_runner::TestRunner::deterministic();
    assert_eq!(Integer::strategy(X..=X).new_tree(runner).unwrap().current().get(), 100);
    assert_eq!(UInt::<4>::strategy(5..6).new_tree(runner).unwrap().current().get(), 5);
    assert_eq!(Scaled::strategy(Q..=Q).new_tree(runner).unwrap().current().to_f64(), 2.5);
}

#[cfg(feature = "rand")]
#[test]
fn a_random_value_takes_its_type_from_the_range_or_the_context() {
    use rand::{RngExt, SeedableRng};
    use widint::{Integer, UInt};

    use crate::probes::{Q, X};

    let mut rng = rand::rngs::Xoshiro256PlusPlus::seed_from_u64(1);
    assert!(X.min(rng.random_range(Integer::ZERO..X)) < X);
    assert_eq!(Q.max(rng.random_range(Q..=Q)), Q);
    assert_eq!(UInt::<4>::MAX.max(rng.random()), 15);
}

#[cfg(feature = "serde")]
#[test]
fn a_serde_form_takes_its_type_from_the_context() {
    use serde_json::json;
    use serde_json::value::Serializer;
    use widint::UInt;
    use widint::serde_forms::{be_bytes, hex, primitive, text};

    use crate::probes::three;

    macro_rules! check {
        ($($form:ident $json:tt),*) => {$(
            let (written, read) = (three(), $form::deserialize(json!($json)).unwrap());
            assert_eq!($form::serialize(&written, Serializer).unwrap(), json!($json));
            let values: [UInt<4>; 2] = [written, read];
            assert_eq!(values, [3; 2]);
        )*};
    }
    check!(be_bytes [3], hex "0x3", primitive 3, text "3");
}

#[cfg(feature = "serde")]
#[test]
fn a_fixed_point_form_takes_its_type_from_the_context() {
    use serde_json::json;
    use serde_json::value::Serializer;
    use widint::serde_forms::{number, raw, raw_hex};

    use crate::probes::Q;

    macro_rules! check {
        ($($form:ident $json:tt),*) => {$(
            let read = $form::deserialize(json!([$json])).unwrap();
            assert_eq!($form::serialize(&[Q], Serializer).unwrap(), json!([$json]));
            assert_eq!([Q].max(read), [Q]);
        )*};
    }
    check!(number 2.5, raw "40", raw_hex "0x28");
}
