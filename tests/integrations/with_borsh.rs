//! The fixed bytes here pin a stored format. They must never change.

use borsh::io::ErrorKind;
use borsh::{from_slice, to_vec};
use widint::{Int, Integer, Saturating, Sign, UInt, Width, Wrapping, int, uint};

use crate::common::{Type, make};

#[test]
fn borsh_form() {
    let record = (
        uint!(1; 1),
        int!(12; -300),
        Wrapping(uint!(24; 0x010203)),
        Saturating(int!(65; -2)),
        Some(uint!(130; 258)),
    );
    let parts: [&[u8]; 6] = [
        &[1],
        &[0xD4, 0xFE],
        &[3, 2, 1],
        &[0xFE, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF],
        &[1, 2, 1],
        &[0; 15],
    ];
    assert_eq!(to_vec(&record).unwrap(), parts.concat());
    assert_eq!(from_slice(&parts.concat()).ok(), Some(record));
}

#[test]
fn a_primitive_s_width_has_its_form_and_its_errors() {
    let primitives = to_vec(&(200u8, -300i16, 7u32, -1i64, u128::MAX - 1)).unwrap();
    let ours: (UInt<8>, Int<16>, UInt<32>, Int<64>, UInt<128>) = from_slice(&primitives).unwrap();
    assert!(ours.0 == 200 && ours.1 == -300 && ours.2 == 7 && ours.3 == -1);
    assert_eq!(ours.4, u128::MAX - 1);
    assert_eq!(to_vec(&ours).unwrap(), primitives);

    let (ours, theirs) = (from_slice::<UInt<32>>(&[1]), from_slice::<u32>(&[1]));
    let [ours, theirs] =
        [ours.unwrap_err(), theirs.unwrap_err()].map(|e| (e.kind(), e.to_string()));
    assert_eq!(ours, theirs);
}

#[test]
fn every_width_round_trips_and_checks_its_range() {
    fn check<S: Sign, W: Width>() {
        let ty = Type::of::<S, W>();
        let bytes = |x: &num_bigint::BigInt| {
            let mut bytes = x.to_signed_bytes_le();
            bytes.resize(W::BITS.div_ceil(8) as usize, if *x < 0.into() { 0xFF } else { 0 });
            bytes
        };
        for x in ty.values(3) {
            assert_eq!(to_vec(&make::<S, W>(&x)).unwrap(), bytes(&x));
            assert_eq!(from_slice::<Integer<S, W>>(&bytes(&x)).unwrap(), make::<S, W>(&x));
        }
        for outside in [ty.min() - 1, ty.max() + 1] {
            let error = from_slice::<Integer<S, W>>(&bytes(&outside)).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::InvalidData);
            assert!(error.to_string().contains("out of range"));
        }
    }
    for_types!(check: 1 12 63 100 129);
}
