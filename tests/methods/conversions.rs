//! Conversions between integers, primitives, floats and bytes.

use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive};
use rand::RngExt;
use widint::{Int, Integer, Sign, UInt, Width, int, uint};

use crate::common::{Type, big, i, make, rng, two_to, u};

fn between<S: Sign, W: Width, T: Sign, V: Width>() {
    let target = Type::of::<T, V>();
    let ends = [target.min() - 1, target.min(), target.max(), target.max() + 1];
    let source = Type::of::<S, W>();
    for x in source.values(4).iter().chain(ends.iter().filter(|x| source.holds(x))) {
        let a = make::<S, W>(x);
        assert_eq!(a.narrow::<Integer<T, V>>().ok().map(big), target.checked(x));
        assert_eq!(Integer::<T, V>::new(a).map(big), target.checked(x));
        assert_eq!(
            [a.wrap(), Integer::<T, V>::wrapping_from(a)].map(big),
            [0; 2].map(|_| target.wrap(x))
        );
        assert_eq!(
            [a.saturate(), Integer::<T, V>::saturating_from(a)].map(big),
            [0; 2].map(|_| target.clamp(x))
        );
    }
}

#[test]
fn between_integers() {
    for_pairs!(between: [1 4 8 33 64 128 129 2049] x [1 4 9 64 127 128 192 193]);
}

fn primitives<S: Sign, W: Width>() {
    let ty = Type::of::<S, W>();
    for x in &ty.values(6) {
        let a = make::<S, W>(x);
        assert_eq!(
            (big(a.cast_signed()), big(a.cast_unsigned())),
            (i(ty.bits).wrap(x), u(ty.bits).wrap(x))
        );
        macro_rules! into {
            ($($t:ident)*) => {$(
                let target = Type { signed: $t::MIN != 0, bits: $t::BITS };
                assert_eq!(a.narrow::<$t>().ok(), $t::try_from(x).ok());
                assert_eq!(BigInt::from(a.wrap::<$t>()), target.wrap(x));
                assert_eq!(BigInt::from(a.saturate::<$t>()), target.clamp(x));
                assert_eq!(Integer::<S, W>::new($t::MIN).map(big), ty.checked(&$t::MIN.into()));
                assert_eq!(big(Integer::<S, W>::wrapping_from($t::MAX)), ty.wrap(&$t::MAX.into()));
            )*};
        }
        into!(u8 i16 u64 isize usize i128 u128);
    }
}

#[test]
fn to_and_from_primitives() {
    for_types!(primitives: 1 8 9 63 64 65 128 129 2049);
}

#[test]
fn lossless_conversions() {
    assert_is!(uint!(8; 255).widen::<Int<9>>(), Int<9>, 255);
    assert_is!(int!(3000; -5).widen::<int!(3001)>(), int!(3001), -5);
    assert_is!(uint!(16; 9).widen::<usize>(), usize, 9);
    assert_is!(int!(4; -8).fit::<Int<200>>(), Int<200>, -8);
    assert_is!(int!(17; -9).get(), i32, -9);
    assert_eq!(UInt::<9>::from(uint!(8; 255)), 255);
    assert_eq!(Int::<257>::from(Int::<256>::MIN), Int::<256>::MIN);
    assert_eq!(<int!(3000)>::from(UInt::<2048>::MAX), UInt::<2048>::MAX);
    assert_eq!(<int!(3000)>::from(int!(1; -1)), -1);
    assert_eq!(
        (Int::<9>::from(255u8), UInt::<64>::from(7usize), UInt::<1>::from(true)),
        (int!(9; 255), uint!(64; 7), UInt::MAX)
    );
    assert_eq!(
        (u8::from(uint!(3; 7)), i16::from(uint!(15; 7)), isize::from(int!(16; -7))),
        (7, 7, -7)
    );
    assert!(bool::from(uint!(1; 1)));
    assert_eq!(
        (f32::from(UInt::<24>::MAX), f64::from(Int::<54>::MIN)),
        (16_777_215.0, -(2f64.powi(53)))
    );
}

#[test]
fn try_from_covers_every_primitive_at_every_narrow_width() {
    fn agree<T: TryFrom<P> + PartialEq<P>, P: Copy>(value: P, expected: bool) {
        assert_eq!(T::try_from(value).ok().map(|result| result == value), expected.then_some(true));
    }
    macro_rules! check {
        ($all:tt $($t:ident)*) => {$(check!(@one $t $all);)*};
        (@one $t:ident [$($n:literal)*]) => {$(
            agree::<UInt<$n>, $t>($t::MAX, u($n).holds(&$t::MAX.into()));
            agree::<Int<$n>, $t>($t::MIN, i($n).holds(&$t::MIN.into()));
        )*};
    }
    check!([1 7 8 9 15 16 17 31 32 33 63 64 65 96 127 128 129] u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn the_error_shows_the_range() {
    let text = |error: widint::OutOfRange| (&error as &dyn core::error::Error).to_string();
    assert_eq!(
        text(UInt::<4>::try_from(16u8).unwrap_err()),
        "value out of range for UInt<4> (0..=15)"
    );
    let error = Int::<4096>::MIN.narrow::<int!(3000)>().unwrap_err();
    assert_eq!(text(error), "value out of range for int!(3000) (-2^2999..=2^2999-1)");
}

fn floats<S: Sign, W: Width>() {
    let ty = Type::of::<S, W>();
    // Just below, on and just above a tie, for both parities and both precisions.
    let ties = [24, 53].into_iter().flat_map(|precision| {
        [ty.bits - 1, 63, 64, 65, 105, 106, 107, 126, 127, 128, 1023]
            .into_iter()
            .filter(move |top| *top > precision + 1)
            .flat_map(move |top| {
                let half = two_to(top - precision);
                let centres =
                    [two_to(top) + &half, two_to(top) + &half * 3, two_to(top + 1) - &half];
                centres.into_iter().flat_map(|c| [&c - 1, &c + 1, c]).flat_map(|x| [-&x, x])
            })
    });
    for x in ty.values(10).into_iter().chain(ties).filter(|x| ty.holds(x)) {
        // `core` parses decimal text with one correct rounding.
        let (a, text) = (make::<S, W>(&x), x.to_string());
        assert_eq!(a.to_f64().to_bits(), text.parse::<f64>().unwrap().to_bits(), "{x}");
        assert_eq!(a.to_f32().to_bits(), text.parse::<f32>().unwrap().to_bits(), "{x}");
    }

    let mut rng = rng(5);
    let edges = [ty.min(), ty.max(), ty.max() + 1].map(|x| x.to_f64().unwrap());
    let fixed = [
        0.0,
        -0.0,
        0.5,
        -0.9,
        1.0,
        -1.0,
        -1.5,
        5e-324,
        f64::MAX,
        f64::MIN,
        f64::NAN,
        f64::INFINITY,
    ];
    let near = edges.into_iter().flat_map(|x| [x, -x, x.next_up(), x.next_down()]);
    let random: Vec<f64> =
        (0..60).map(|k| rng.random_range(-2.0..2.0) * 2f64.powi(k * k / 3)).collect();
    for float in fixed.into_iter().chain(near).chain(random) {
        let expect = |float: f64| match BigInt::from_f64(float.trunc()) {
            Some(x) => (ty.checked(&x).filter(|_| float.fract() == 0.0), ty.wrap(&x), ty.clamp(&x)),
            None if float.is_nan() => (None, BigInt::ZERO, BigInt::ZERO),
            None => (None, BigInt::ZERO, if float > 0.0 { ty.max() } else { ty.min() }),
        };
        macro_rules! convert {
            ($v:expr) => {
                (
                    Integer::<S, W>::new($v).map(big),
                    big(Integer::<S, W>::wrapping_from($v)),
                    big(Integer::<S, W>::saturating_from($v)),
                )
            };
        }
        assert_eq!(convert!(float), expect(float), "{ty:?} {float}");
        assert_eq!(convert!(float as f32), expect((float as f32).into()), "{ty:?} {float}");
    }
}

#[test]
fn to_and_from_floats() {
    for_types!(floats);
    for_types!(floats: 25 54 1024 1025);
}

fn bytes<S: Sign, W: Width>() {
    let ty = Type::of::<S, W>();
    let reversed = |bytes: &[u8]| bytes.iter().rev().copied().collect::<Vec<_>>();
    for x in &ty.values(6) {
        let mut expected = x.to_signed_bytes_le();
        expected.resize(ty.bits.div_ceil(8) as usize, if *x < BigInt::ZERO { 0xFF } else { 0 });
        assert_eq!(make::<S, W>(x).to_le_bytes().as_ref(), expected);
        assert_eq!(make::<S, W>(x).to_be_bytes().as_ref(), reversed(&expected));
    }
    let (mut rng, size) = (rng(9), ty.bits.div_ceil(8) as usize);
    for _ in 0..300 {
        let len =
            if rng.random() { size + rng.random_range(0..18) } else { rng.random_range(0..=size) };
        let (noisy, fill) =
            (rng.random_range(size - 1..=size + 1), if rng.random() { 0 } else { 0xFF });
        let data: Vec<u8> = (0..len).map(|k| if k < noisy { rng.random() } else { fill }).collect();
        let x = match ty.signed {
            true => BigInt::from_signed_bytes_le(&data),
            false => BigInt::from_bytes_le(num_bigint::Sign::Plus, &data),
        };
        assert_eq!(
            Integer::<S, W>::from_le_slice(&data).ok().map(big),
            ty.checked(&x),
            "{ty:?} {data:?}"
        );
        assert_eq!(Integer::<S, W>::from_be_slice(&reversed(&data)).ok().map(big), ty.checked(&x));
    }
}

#[test]
fn to_and_from_bytes() {
    for_types!(bytes);
    for_types!(bytes: 20001);
    assert_is!(<uint!(3000)>::MAX.to_le_bytes(), [u8; 375], [0xFF; 375]);
    assert_is!(UInt::<65_536>::MAX.to_be_bytes(), [u8; 8192], [0xFF; 8192]);
    assert_eq!(Int::<200>::from_be_bytes(Int::<200>::MIN.to_le_bytes()), 128);
}
