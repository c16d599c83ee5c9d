//! Every result that is rounded, in every mode.

use num_bigint::BigInt;
use widint::RoundMode::{self, *};
use widint::scaled::{Places, Radix, Scale};
use widint::{Decimal, Fixed, Int, Sign, UInt, Width, fixed};

use crate::common::rounding::MODES;
use crate::common::{panic_of, typed};
use crate::oracle::{Format, Fraction, Value, parts, scaled};

type Outcome = (Format, BigInt);

fn check(from: Format, places: u32, work: &dyn Fn(&BigInt, RoundMode) -> Outcome) {
    for raw in from.raws(9) {
        for mode in MODES {
            let (to, found) = work(&raw, mode);
            assert_eq!(found, to.round(&from.value(&raw), mode), "{raw} {from:?} {to:?} {mode:?}");
            assert_eq!((to.places, to.raw.signed), (places, from.raw.signed));
        }
    }
}

fn rounds<S: Sign, W: Width, R: Radix, P: Scale, const G: usize>(_: Value<S, W, R, P>, _: Places<G>)
where
    Places<G>: Scale,
{
    let work = |raw: &_, mode| parts(scaled::<S, W, R, P>(raw).round_to::<G>(mode));
    check(Format::of::<S, W, R, P>(), G as u32, &work);
}

#[test]
fn to_fewer_and_more_places() {
    for_formats! { rounds:
        Fixed<Int<8>, 4> => 1;
        Fixed<UInt<8>, 4> => 0;
        Fixed<Int<5>, 9> => 2;
        Fixed<Int<4>, 1> => 6;
        Fixed<Int<64>, 62> => 31;
        Fixed<UInt<129>, 100> => 1;
        Decimal<Int<8>, 2> => 1;
        Decimal<UInt<8>, 2> => 0;
        Decimal<Int<7>, 3> => 0;
        Decimal<Int<1>, 1> => 0;
        Decimal<UInt<3>, 1> => 1;
        Decimal<Int<4>, 1> => 3;
        Decimal<UInt<32>, 9> => 0;
        Decimal<Int<64>, 18> => 0;
        Decimal<UInt<64>, 19> => 0;
        Decimal<UInt<65>, 4> => 3;
        Decimal<Int<128>, 18> => 9;
        Decimal<UInt<128>, 38> => 0;
        Decimal<Int<129>, 21> => 1;
        Decimal<UInt<512>, 36> => 18;
        Decimal<Int<300>, 80> => 2;
        Decimal<Int<16>, 60> => 2;
        Decimal<Int<128>, 0> => 40;
    }
}

#[test]
fn rounding_carries_out_of_the_top() {
    assert_is!(Fixed::<UInt<8>, 4>::MAX.round_to::<0>(Ceil), Fixed<UInt<5>, 0>, 16);
    assert_is!(Fixed::<UInt<8>, 4>::MAX.to_integer(Ceil), UInt<5>, 16);
    assert_is!(Decimal::<UInt<4>, 1>::MAX.to_integer(Ceil), UInt<2>, 2);
    assert_is!(Fixed::<Int<8>, 4>::MIN.round_to::<4>(Ceil), Fixed<Int<8>, 4>, -8);
    assert_is!(Fixed::<Int<8>, 4>::MIN.round_to::<6>(Ceil), Fixed<Int<10>, 6>, -8);
    assert_eq!(typed(Decimal::<Int<200>, 50>::MIN.to_integer(Floor)).1, (-8_034_690_222i64).into());
}

fn converts<S: Sign, W: Width, R: Radix, P: Scale, const G: usize>(
    _: Value<S, W, R, P>,
    _: Places<G>,
) where
    Places<G>: Scale,
{
    check(Format::of::<S, W, R, P>(), G as u32, &|raw, mode| {
        let x = scaled::<S, W, R, P>(raw);
        let outcome = if const { R::RADIX == 2 } {
            parts(x.to_decimal::<G>(mode))
        } else {
            parts(x.to_fixed::<G>(mode))
        };
        assert_ne!(outcome.0.radix, R::RADIX);
        outcome
    });
}

#[test]
fn to_the_other_radix() {
    for_formats! { converts:
        Fixed<Int<8>, 5> => 2;
        Fixed<UInt<4>, 0> => 0;
        Fixed<Int<128>, 96> => 18;
        Decimal<Int<8>, 2> => 1;
        Decimal<UInt<7>, 1> => 9;
        Decimal<Int<64>, 18> => 64;
    }
}

fn check_quotients(formats: [Format; 2], work: &dyn Fn(&BigInt, &BigInt, RoundMode) -> Outcome) {
    let [left, right] = formats;
    for b in right.raws(5).iter().filter(|b| **b != BigInt::ZERO) {
        for a in left.raws(6) {
            let quotient = left.value(&a) / right.value(b);
            for mode in MODES {
                let (to, found) = work(&a, b, mode);
                assert_eq!(found, to.round(&quotient, mode), "{a} / {b}, {formats:?} {mode:?}");
                assert_eq!(to.raw.signed, left.raw.signed || right.raw.signed);
            }
        }
    }
}

fn divides<S: Sign, W: Width, T: Sign, V: Width, R: Radix, P: Scale, Q: Scale, const G: usize>(
    _: Value<S, W, R, P>,
    _: Value<T, V, R, Q>,
    _: Places<G>,
) where
    Places<G>: Scale,
{
    check_quotients([Format::of::<S, W, R, P>(), Format::of::<T, V, R, Q>()], &|a, b, mode| {
        let (x, y) = (scaled::<S, W, R, P>(a), scaled::<T, V, R, Q>(b));
        let quotient: Value<_, _, R, Places<G>> = x.div_round::<G, _>(y, mode);
        parts(quotient)
    });
}

#[test]
fn quotients() {
    for_formats! { divides:
        Fixed<Int<5>, 2>, Fixed<Int<4>, 1> => 3;
        Fixed<UInt<5>, 4>, Fixed<Int<3>, 1> => 0;
        Fixed<Int<32>, 31>, Fixed<Int<32>, 31> => 31;
        Decimal<Int<5>, 1>, Decimal<UInt<4>, 1> => 1;
        Decimal<Int<5>, 1>, Decimal<Int<3>, 0> => 0;
        Decimal<Int<64>, 9>, Decimal<Int<64>, 9> => 9;
        Decimal<UInt<64>, 6>, Decimal<UInt<64>, 6> => 6;
        Decimal<Int<128>, 18>, Decimal<Int<128>, 18> => 18;
        Decimal<UInt<256>, 36>, Decimal<UInt<64>, 6> => 2;
    }
    let x = fixed!(Decimal<UInt<16>, 2>; 1);
    assert_is!(
        x.div_round::<2, _>(3u8, Ceil),
        Decimal<UInt<16>, 2>,
        fixed!(Decimal<UInt<8>, 2>; 0.34)
    );
    assert_eq!(panic_of(|| x.div_round::<2, _>(x - x, Ceil)), "attempt to divide by zero");
}

fn check_roots(from: Format, work: &dyn Fn(&BigInt, RoundMode) -> Option<Outcome>) {
    for raw in from.raws(9) {
        for mode in MODES {
            let Some((to, found)) = work(&raw, mode) else {
                assert!(raw < BigInt::ZERO);
                continue;
            };
            // The root rounds as any fraction does that lies between the same two half steps.
            let square = from.value(&raw) * to.unit() * to.unit() * BigInt::from(4);
            let halves = square.to_integer().sqrt();
            let is_exact = Fraction::from(&halves * &halves) == square;
            let stand_in = Fraction::new(halves * 2 + u8::from(!is_exact), to.unit() * 4);
            assert_eq!(found, to.round(&stand_in, mode), "{raw} {from:?} {to:?} {mode:?}");
        }
    }
}

fn roots<S: Sign, W: Width, R: Radix, P: Scale, const G: usize>(_: Value<S, W, R, P>, _: Places<G>)
where
    Places<G>: Scale,
{
    let work = |raw: &_, mode| scaled::<S, W, R, P>(raw).checked_sqrt::<G>(mode).map(parts);
    check_roots(Format::of::<S, W, R, P>(), &work);
}

#[test]
fn square_roots() {
    for_formats! { roots:
        Fixed<UInt<8>, 5> => 1;
        Fixed<UInt<8>, 0> => 0;
        Fixed<UInt<1>, 0> => 0;
        Fixed<Int<7>, 3> => 4;
        Fixed<UInt<128>, 64> => 64;
        Decimal<UInt<8>, 2> => 0;
        Decimal<Int<8>, 1> => 2;
        Decimal<UInt<128>, 18> => 18;
        Decimal<UInt<64>, 25> => 2;
    }
    assert_is!(Fixed::<UInt<16>, 0>::MAX.sqrt::<0>(Ceil), Fixed<UInt<9>, 0>, 256);
    assert!(panic_of(|| Fixed::<Int<8>, 4>::MIN.sqrt::<4>(Floor)).contains("negative"));
}
