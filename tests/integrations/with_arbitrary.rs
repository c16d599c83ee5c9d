use arbitrary::{Arbitrary, Unstructured};
use rand::RngExt;
use widint::{Int, Integer, Sign, UInt, Width};

use crate::common::{Type, big, panic_of, rng};

#[test]
fn any_bytes_give_their_low_bits() {
    fn check<S: Sign, W: Width>() {
        let (mut rng, size) = (rng(3), W::BITS.div_ceil(8) as usize);
        for len in [0, 1, size, size + 3] {
            let bytes: Vec<u8> = (0..len).map(|_| rng.random()).collect();
            let mut data = Unstructured::new(&bytes);
            let expected =
                Type::of::<S, W>().wrap(&num_bigint::BigUint::from_bytes_le(&bytes).into());
            assert_eq!(big(Integer::<S, W>::arbitrary(&mut data).unwrap()), expected);
            assert_eq!(data.len(), len.saturating_sub(Integer::<S, W>::size_hint(0).0));
        }
    }
    for_types!(check: 1 7 60 64 65 129 2049);
}

#[test]
fn a_range_gives_all_its_values_and_no_others() {
    let pick = |byte| Int::<200>::arbitrary_in(&mut Unstructured::new(&[byte]), -2..3).unwrap();
    let seen: std::collections::BTreeSet<_> = (0..=255).map(pick).collect();
    assert!(seen.into_iter().eq(-2..3));
    assert!(UInt::<4>::arbitrary_in(&mut Unstructured::new(&[1]), 3..3).is_err());
}

#[test]
fn a_range_past_the_type_panics() {
    let message = panic_of(|| UInt::<4>::arbitrary_in(&mut Unstructured::new(&[1]), 0..=16));
    assert!(message.contains("lacks"));
}
