//! `Fixed` and `Decimal` in each integration. The fixed texts and bytes pin stored formats.

#![allow(dead_code, unused_imports, reason = "each feature uses a part")]

use widint::{Decimal, Fixed, Int, UInt, Wrapping, fixed, int};

type Q4 = Fixed<Int<12>, 4>;
type Usd = Decimal<UInt<32>, 2>;

#[cfg(feature = "serde")]
#[test]
fn serde_has_the_text_in_every_format() {
    let record = (fixed!(Q4; -0.375), fixed!(Q4; 5), fixed!(Usd; 19.9), Wrapping(Usd::ZERO));
    let json = r#"["-0.375","5","19.90","0.00"]"#;
    assert_eq!(serde_json::to_string(&record).unwrap(), json);
    let bytes = b"\x06-0.375\x015\x0519.90\x040.00";
    assert_eq!(postcard::to_allocvec(&record).unwrap(), bytes);
    type Record = (Q4, Q4, Usd, Wrapping<Usd>);
    for read in
        [serde_json::from_str::<Record>(json).unwrap(), postcard::from_bytes(bytes).unwrap()]
    {
        assert_eq!((read.0, read.1, read.2, read.3.0), (record.0, record.1, record.2, Usd::ZERO));
    }
}

#[cfg(feature = "serde")]
#[test]
fn serde_keeps_the_value_in_another_type_or_refuses() {
    let stored = postcard::to_allocvec(&fixed!(Usd; 19.25)).unwrap();
    assert_eq!(postcard::from_bytes::<Decimal<Int<200>, 6>>(&stored).unwrap().raw(), 19_250_000);
    assert_eq!(postcard::from_bytes::<Q4>(&stored).unwrap().raw(), 308);
    assert!(postcard::from_bytes::<Decimal<UInt<32>, 1>>(&stored).is_err());
    assert!(postcard::from_bytes::<Decimal<UInt<8>, 2>>(&stored).is_err());
    for number in ["19.99", "1999", "-1"] {
        let error = serde_json::from_str::<Usd>(number).unwrap_err().to_string();
        assert!(error.contains("in quotes") && error.contains("deserialize_with"), "{error}");
    }
}

#[cfg(feature = "borsh")]
#[test]
fn borsh_has_the_raw_integer() {
    let (record, bytes) = ((fixed!(Q4; -0.375), fixed!(Usd; 19.99)), [0xFA, 0xFF, 0xCF, 7, 0, 0]);
    assert_eq!(borsh::to_vec(&record).unwrap(), bytes);
    assert_eq!(borsh::from_slice::<(Q4, Usd)>(&bytes).unwrap(), record);
    assert!(borsh::from_slice::<Q4>(&[0, 8]).is_err());
}

#[cfg(feature = "bytemuck")]
#[test]
fn bytemuck_has_the_raw_integer() {
    use bytemuck::{Zeroable, checked};

    assert_eq!(bytemuck::cast::<u32, Usd>(1999), fixed!(Usd; 19.99));
    assert_eq!(bytemuck::cast::<Q4, i16>(fixed!(Q4; -0.375)), -6);
    assert_eq!(Q4::zeroed(), 0);
    assert_eq!(checked::try_cast::<i16, Q4>(-2048), Ok(Q4::MIN));
    assert!(checked::try_cast::<i16, Q4>(2048).is_err());
}

#[cfg(feature = "defmt")]
#[test]
fn defmt_logs_the_value() {
    assert_eq!(crate::with_defmt::payload(fixed!(Q4; -0.375)), b"-0.375\xFF");
}

#[cfg(feature = "rand")]
#[test]
fn rand_gives_each_value_of_a_range() {
    use std::collections::BTreeSet;

    use rand::RngExt;

    let mut rng = crate::common::rng(4);
    let (low, high) = (fixed!(Q4; -0.125), fixed!(Q4; 0.125));
    let mut seen = |pick: &dyn Fn(&mut rand::rngs::SmallRng) -> Int<12>| -> BTreeSet<_> {
        (0..200).map(|_| pick(&mut rng)).collect()
    };
    assert!(seen(&|rng| rng.random_range(low..high).raw()).into_iter().eq(-2..2));
    assert!(seen(&|rng| rng.random_range(low..=high).raw()).into_iter().eq(-2..=2));
    assert!(seen(&|rng| rng.random::<Fixed<Int<3>, 1>>().raw().widen()).into_iter().eq(-4..4));
    assert!(rand::distr::Uniform::new(low, low).is_err());
}

#[cfg(feature = "proptest")]
#[test]
fn proptest_shrinks_within_the_bounds() {
    use crate::with_proptest::shrunk;

    let limit = fixed!(Usd; 19.99);
    assert_eq!(shrunk(proptest::prelude::any::<Usd>(), |x| x >= limit), limit);
    assert_eq!(shrunk(Usd::strategy(limit..), |_| true), limit);
    assert_eq!(shrunk(Q4::strategy(..fixed!(Q4; -1)), |_| true), fixed!(Q4; -1.0625));
    proptest::strategy::check_strategy_sanity(Usd::strategy(..=limit), None);
}

#[cfg(feature = "arbitrary")]
#[test]
fn arbitrary_keeps_to_the_bounds() {
    use arbitrary::{Arbitrary, Unstructured};

    assert_eq!(Q4::arbitrary(&mut Unstructured::new(&[0xFA, 0x0F])).unwrap(), fixed!(Q4; -0.375));
    let range = fixed!(Q4; -0.125)..fixed!(Q4; 0.0625);
    let pick = |byte| Q4::arbitrary_in(&mut Unstructured::new(&[byte]), range.clone()).unwrap();
    assert_eq!([0, 1, 2, 3].map(pick), fixed!(Q4; [-0.125, -0.0625, 0, -0.125]));
    assert!(Q4::arbitrary_in(&mut Unstructured::new(&[1]), ..Q4::MIN).is_err());
}

#[cfg(feature = "num-traits")]
#[test]
fn num_traits_cast_the_value() {
    use num_traits::{AsPrimitive, Bounded, FromPrimitive, NumCast, ToPrimitive};

    let x = fixed!(Q4; -2.75);
    assert_eq!((x.to_i8(), x.to_u8(), fixed!(Q4; -0.5).to_u8()), (Some(-2), None, Some(0)));
    assert_eq!((ToPrimitive::to_f32(&x), ToPrimitive::to_f64(&x)), (Some(-2.75), Some(-2.75)));
    assert_eq!((x.as_(), x.as_()), (-2.75f32, -2.75f64));
    assert_eq!(<Int<4> as NumCast>::from(x), Some(int!(4; -2)));
    assert_eq!((Q4::from_i8(-128), Q4::from_u8(128)), (Some(Q4::min_value()), None));
    assert_eq!([Usd::from_f64(0.3), Usd::from_f32(0.3)], [Some(fixed!(Usd; 0.3)); 2]);
    assert_eq!((Usd::from_f64(f64::NAN), Q4::max_value()), (None, fixed!(Q4; 127.9375)));
}
