//! Sums, dot products and the wrappers.

use widint::{Decimal, Fixed, Int, Saturating, UInt, Wrapping, array, fixed, int, slice};

use crate::common::{i, rng};
use crate::oracle::{Fraction, fraction, scaled};

type Q15 = Fixed<Int<16>, 15>;
type Cents = Decimal<UInt<16>, 2>;

#[test]
fn sums_keep_the_places_and_products_add_them() {
    let (prices, counts) = (fixed!(Cents; [0.10, 19.99, 655.35]), [3u8, 2, 1]);
    let total = fixed!(Decimal<UInt<32>, 2>; 675.44);
    assert_is!(array::sum(&prices), Decimal<UInt<18>, 2>, total);
    assert_is!(slice::sum(&prices.each_ref()), Decimal<UInt<80>, 2>, total);
    assert_is!(prices.into_iter().sum::<Decimal<_, 2>>(), Decimal<UInt<80>, 2>, total);

    let bill = fixed!(Decimal<UInt<32>, 2>; 695.63);
    assert_is!(array::dot(&prices, &counts), Decimal<UInt<26>, 2>, bill);
    assert_is!(slice::dot(&counts, &prices), Decimal<UInt<88>, 2>, bill);
    assert_is!(array::dot(&[Q15::MIN; 64], &[Q15::MIN; 64]), array::Dot<Q15, Q15, 64>, 64);
    assert_is!(array::dot(&[Q15::MIN; 64], &[Q15::MIN; 64]), Fixed<Int<38>, 30>, 64);
}

#[test]
fn dot_products_of_every_length() {
    let mut rng = rng(3);
    let [a, b]: [Vec<Q15>; 2] =
        [0; 2].map(|_| (0..100).map(|_| scaled(&i(16).random(&mut rng))).collect());
    let mut expected = Fraction::default();
    for len in 0..100 {
        assert_eq!(fraction(slice::dot(&a[..len], &b[..len])), expected);
        expected += fraction(a[len]) * fraction(b[len]);
    }
}

#[test]
#[expect(clippy::op_ref, reason = "references are tested too")]
fn wrappers_add_what_loses_no_place() {
    let mut phase = Wrapping(fixed!(Fixed<UInt<8>, 8>; 0.75));
    phase += fixed!(Fixed<UInt<3>, 1>; 2.5);
    phase -= 7;
    assert_is!(
        phase - &phase - phase,
        Wrapping<Fixed<UInt<8>, 8>>,
        fixed!(Fixed<UInt<2>, 2>; 0.75)
    );

    let mut level = Saturating(fixed!(Q15; 0.75));
    level += level;
    assert_eq!(level.0, Q15::MAX);
    level -= int!(8; 100);
    assert_eq!(level.0, Q15::MIN);
    assert!(level < level + 1 && level == -1);

    let wider = Saturating(fixed!(Fixed<Int<8>, 0>; -100));
    assert_is!(level + wider, Saturating<Fixed<Int<23>, 15>>, -101);
    assert_is!(&level + wider.0, Saturating<Q15>, -1);

    let total: Saturating<Cents> = fixed!(Cents; [600, 600]).iter().sum();
    assert_eq!(Ok(total), "655.35".parse::<Saturating<Cents>>());
    assert_eq!(total.to_string(), "655.35");
}
