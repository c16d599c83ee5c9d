//! The exact operators, and their result types.

use std::cmp::Ordering;
use std::hash::{BuildHasher, RandomState};

use num_bigint::BigInt;
use widint::scaled::{Base10, Places, Radix, Scale};
use widint::{Bits, Decimal, Fixed, Int, Sign, UInt, Width, fixed, int, ty, uint};

use crate::common::Type;
use crate::oracle::{Format, Value, fraction, parts, power, scaled};

/// `+`, `-`, `*`, `-x` and `abs`, and then the order.
type Results = ([(Format, BigInt); 5], Option<Ordering>, [bool; 5]);

fn check(left: Format, right: Format, work: &dyn Fn(&BigInt, &BigInt) -> Results) {
    let places = left.places.max(right.places);
    let (a, b) = (left.raised(places), right.raised(places));
    let signed = a.signed || b.signed;
    let bits = [a, b].map(|ty| ty.bits + u32::from(signed && !ty.signed));
    let sum = Type { signed, bits: bits[0].max(bits[1]) + 1 };
    let product = Type { signed, bits: left.raw.bits + right.raw.bits };
    let formats = [
        (sum, places),
        (Type { signed: true, ..sum }, places),
        (product, left.places + right.places),
        (Type { signed: true, bits: left.raw.bits + 1 }, left.places),
        (Type { signed: false, ..left.raw }, left.places),
    ];
    for (a, b) in left.raws(6).iter().flat_map(|a| right.raws(6).into_iter().map(move |b| (a, b))) {
        let (x, y) = (left.value(a), right.value(&b));
        let (results, order, tests) = work(a, &b);
        let values = [&x + &y, &x - &y, &x * &y, -&x, x.clone().max(-&x)];
        for (((format, raw), value), (ty, places)) in results.into_iter().zip(values).zip(formats) {
            assert_eq!(format, Format { raw: ty, places, ..left });
            assert_eq!(format.value(&raw), value, "{x} and {y}, {left:?} {right:?}");
        }
        assert_eq!((order, tests), (x.partial_cmp(&y), [x == y, x < y, x <= y, x > y, x >= y]));
    }
}

fn operators<S: Sign, W: Width, T: Sign, V: Width, R: Radix, P: Scale, Q: Scale>(
    _: Value<S, W, R, P>,
    _: Value<T, V, R, Q>,
) {
    check(Format::of::<S, W, R, P>(), Format::of::<T, V, R, Q>(), &|a, b| {
        let (x, y) = (scaled::<S, W, R, P>(a), scaled::<T, V, R, Q>(b));
        let results = [parts(x + y), parts(x - y), parts(x * y), parts(-x), parts(x.abs())];
        (results, x.partial_cmp(&y), [x == y, x < y, x <= y, x > y, x >= y])
    });
}

#[test]
fn every_value_of_small_formats() {
    for_formats! { operators:
        Fixed<Int<4>, 2>, Fixed<UInt<3>, 0>;
        Fixed<UInt<4>, 1>, Fixed<Int<5>, 7>;
        Fixed<Int<1>, 3>, Fixed<Int<4>, 3>;
        Decimal<UInt<5>, 0>, Decimal<UInt<4>, 1>;
        Decimal<Int<4>, 3>, Decimal<Int<5>, 1>;
    }
}

#[test]
fn at_the_storage_boundaries() {
    for_formats! { operators:
        Fixed<Int<32>, 31>, Fixed<Int<33>, 0>;
        Fixed<UInt<64>, 0>, Fixed<UInt<64>, 64>;
        Fixed<Int<129>, 2000>, Fixed<UInt<127>, 1900>;
        Decimal<UInt<64>, 6>, Decimal<UInt<128>, 18>;
        Decimal<Int<63>, 19>, Decimal<Int<64>, 0>;
        Decimal<Int<256>, 0>, Decimal<UInt<65>, 77>;
    }
}

#[test]
fn decimal_places_add_the_bits_of_their_power() {
    type Raised<P> = <Base10 as Radix>::Rescaled<Bits<1>, Places<0>, P>;
    type Lowered<P> = <Base10 as Radix>::Rescaled<Bits<8192>, P, Places<0>>;
    macro_rules! widths {
        ($($tens:literal)*) => { [$(widths!(@ $tens: 1 2 3 4 5 6 7 8 9 10)),*].concat() };
        (@ $tens:literal: $($k:literal)*) => { [$({
            type P = Places<{ 10 * $tens + $k }>;
            (P::PLACES, Raised::<P>::BITS - 1, 8193 - Lowered::<P>::BITS)
        }),*] };
    }
    for (k, gained, lost) in widths!(0 1 2 3 4 5 6 7 8 9 14 64 203) {
        let bits = power(10, k).bits() as u32;
        assert!(gained == bits || (k > 642 && gained == bits + 1), "{k}");
        assert!(lost < bits && lost + 2 >= bits, "{k}");
    }
}

#[test]
#[expect(clippy::op_ref, reason = "references are what is tested")]
fn integers_have_no_places_and_references_work() {
    type Q = Fixed<Int<8>, 4>;
    let x = fixed!(Q; -1.5);
    assert_is!(x + uint!(2; 3), Fixed<Int<9>, 4>, fixed!(Q; 1.5));
    assert_is!(&x - 200u8, Fixed<Int<14>, 4>, fixed!(Fixed<Int<10>, 1>; -201.5));
    assert_is!(x * &int!(3; -2), Fixed<Int<11>, 4>, 3);
    assert_is!(&x * &x, ty!(Q * Q), fixed!(Q; 2.25));
    assert_is!(-&x, ty!(-Q), fixed!(Q; 1.5));
    assert_is!((x + 1).saturate::<Q>(), ty!(+Q), fixed!(Q; -0.5));
    assert!(x < -1 && x > -2i128 && x != true && x.is_negative() && !x.is_positive());
    assert_is!(
        fixed!(Decimal<UInt<8>, 2>; 0.5) + true,
        Decimal<UInt<9>, 2>,
        fixed!(Decimal<UInt<4>, 1>; 1.5)
    );

    let state = RandomState::new();
    assert_eq!(state.hash_one(x), state.hash_one(x.widen::<Fixed<Int<200>, 4>>()));
    assert_eq!([Q::MAX, x, Q::default(), Q::DELTA].into_iter().min(), Some(x));
    assert_eq!(size_of::<Q>(), 1);
}

#[test]
fn scaling_is_exact() {
    let (x, y) = (Fixed::<Int<8>, 4>::MIN, Decimal::<Int<64>, 2>::MIN);
    assert_is!(x.scale_up::<0>(), Fixed<Int<8>, 4>, -8);
    assert_is!(x.scale_up::<6>(), Fixed<Int<14>, 4>, -512);
    assert_is!(x.scale_down::<3>(), Fixed<Int<8>, 7>, -1);
    assert_is!(y.scale_up::<2>(), Decimal<Int<71>, 2>, i64::MIN);
    assert_eq!(fraction(y.scale_up::<40>()), fraction(y) * power(10, 40));
    assert_eq!(fraction(y.scale_down::<2048>()), fraction(y) / power(10, 2048));
}
