use num_bigint::{BigInt, BigUint};
use widint::{Int, Integer, Sign, Width, int, uint};

use crate::common::{Type, big, make};

fn convert_and_compare<S: Sign, W: Width>() {
    let ty = Type::of::<S, W>();
    let others = Type { signed: true, bits: ty.bits + 2 }.values(3);
    for y in others.iter().chain(&[ty.min() - 1, ty.min(), ty.max(), ty.max() + 1]) {
        let size = BigInt::from(y.magnitude().clone());
        assert_eq!(Integer::<S, W>::try_from(y).ok().map(big), ty.checked(y));
        assert_eq!(
            Integer::<S, W>::try_from(y.magnitude().clone()).ok().map(big),
            ty.checked(&size)
        );
        for x in &ty.values(2) {
            let a = make::<S, W>(x);
            assert_eq!(
                (BigInt::from(a), a == *y, a.partial_cmp(y)),
                (x.clone(), x == y, x.partial_cmp(y))
            );
            assert_eq!(a.partial_cmp(y.magnitude()), x.partial_cmp(&size));
            assert_eq!([a + y, y - a, a * y], [x + y, y - x, x * y]);
            if *y != BigInt::ZERO {
                assert_eq!(a / y, x / y);
            }
        }
    }
}

#[test]
fn conversions_comparisons_and_arithmetic() {
    for_types!(convert_and_compare: 1 8 64 65 128 129 2049);
    assert_eq!(BigUint::try_from(int!(8; 5)), Ok(5u8.into()));
    assert!(BigUint::try_from(Int::<8>::MIN).is_err());
}

#[test]
fn result_signs_follow_the_table() {
    let (u, i, big_u, big_i) = (uint!(8; 7), int!(8; -7), &BigUint::from(30u8), &BigInt::from(-30));
    let unsigned: [BigUint; 7] =
        [u + big_u, big_u * u, big_u / u, u % big_u, u % big_i, big_u % i, big_u.clone() + u];
    assert_eq!(unsigned, [37u8, 210, 4, 7, 7, 2, 37].map(BigUint::from));
    let signed: [BigInt; 7] =
        [u - big_u, big_u - u, i + big_u, big_u / i, i % big_u, big_i % u, big_i * i];
    assert_eq!(signed, [-23, 23, 23, -4, -7, -2, 210].map(BigInt::from));
}
