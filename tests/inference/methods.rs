//! The generic methods of `Integer`, other than conversions.

use widint::RoundMode::Ceil;
use widint::bounds::{End, UnsignedExponent, UnsignedMask, UnsignedModulus};
use widint::width::{Count, HasBits};
use widint::{Bits, Int, Integer, Operand, Sign, UInt, Unsigned, Width, uint};

use crate::probes::{X, any_width, is, three};

/// Checks methods of one operand. `$read` makes a primitive of the result `$r`. Each must also keep
/// its one type parameter, and be callable before `self` has a sign or a width.
macro_rules! methods {
    (|$r:ident| $read:expr; $($method:ident $expected:literal),* $(,)?) => {$(
        with_any_three!(y: Operand => { let $r = X.$method(y); $read }, $expected);

        let x = Integer::wrapping_from(100);
        let $r = x.$method::<u8>(3);
        assert_eq!($read, $expected);
        let _: UInt<8> = x;
    )*};
}

/// Checks that `self` takes its type from the result, which is a `$Result`.
macro_rules! from_the_result {
    ($Result:ty: $($method:ident)*) => {$(
        let result: $Result = three().$method(1);
        assert_eq!(result, uint!(8; 3).$method(1));
    )*};
}

#[test]
fn methods_that_give_an_integer() {
    methods! { |r| r.wrap::<i64>();
        abs_diff 97, rem_euclid 1, gcd 1, lcm 300,
        wrapping_add 103, wrapping_sub 97, wrapping_mul 44, wrapping_div 33, wrapping_rem 1,
        wrapping_div_euclid 33, wrapping_rem_euclid 1, wrapping_pow 64, wrapping_shl 32,
        wrapping_shr 12, saturating_add 103, saturating_sub 97, saturating_mul 255,
        saturating_div 33, saturating_pow 255, unbounded_shl 32, unbounded_shr 12, unsigned_shr 12,
        rotate_left 35, rotate_right 140,
    }
    methods!(|r| r.trailing_ones(); concat 2);
}

#[test]
fn methods_that_give_an_option() {
    methods! { |r| r.map_or(-1, |value| value.wrap::<i64>());
        checked_add 103, checked_sub 97, checked_mul -1, checked_div 33, checked_rem 1,
        checked_div_euclid 33, checked_rem_euclid 1, checked_pow -1, checked_shl 32, checked_shr 12,
    }
    methods!(|r| r.map_or(0, |(q, r)| q.wrap::<u8>() + r.wrap::<u8>()); checked_div_rem 34);
}

#[test]
fn methods_that_give_a_pair_or_a_flag() {
    methods! { |r| r.0.wrap::<i64>();
        overflowing_add 103, overflowing_sub 97, overflowing_mul 44, overflowing_div 33,
        overflowing_rem 1, overflowing_div_euclid 33, overflowing_rem_euclid 1, overflowing_pow 64,
        overflowing_shl 32, overflowing_shr 12,
    }
    methods!(|r| r; is_multiple_of false);
}

#[test]
fn methods_with_the_result_type_of_an_operator() {
    macro_rules! check {
        ($probe:ident) => {
            $probe!(y: Operand => X.div_euclid(y).wrap::<u8>(), 33);
            $probe!(y: Operand => X.div_ceil(y).wrap::<u8>(), 34);
            $probe!(y: Operand => X.div_round(y, Ceil).wrap::<u8>(), 34);
            $probe!(y: Operand => X.div_rem(y).0.wrap::<u8>(), 33);
            $probe!(y: Operand => X.div_rem(y).1.wrap::<u8>(), 1);
        };
    }
    check!(with_three);
    #[cfg(not(feature = "bigint"))]
    check!(with_any_three);

    assert_eq!([X.div_euclid::<u8>(3), X.div_rem::<u8>(3).0], [33; 2]);
    assert_eq!([X.div_ceil::<u8>(3), X.div_round::<u8>(3, Ceil)], [34; 2]);
}

#[test]
fn self_takes_its_type_from_the_result() {
    from_the_result! { UInt<8>:
        wrapping_add wrapping_sub wrapping_mul wrapping_div wrapping_rem wrapping_div_euclid
        wrapping_rem_euclid wrapping_pow wrapping_shl wrapping_shr saturating_add saturating_sub
        saturating_mul saturating_div saturating_pow unbounded_shl unbounded_shr unsigned_shr
        rotate_left rotate_right
    }
    from_the_result! { Option<UInt<8>>:
        checked_add checked_sub checked_mul checked_div checked_rem checked_div_euclid
        checked_rem_euclid checked_pow checked_shl checked_shr
    }
    from_the_result! { (UInt<8>, bool):
        overflowing_add overflowing_sub overflowing_mul overflowing_div overflowing_rem
        overflowing_div_euclid overflowing_rem_euclid overflowing_pow overflowing_shl overflowing_shr
    }
    from_the_result!(Option<(UInt<8>, UInt<8>)>: checked_div_rem);

    let chained: UInt<16> = three().wrapping_neg().reverse_bits().swap_bytes().with_bit(0, false);
    assert_eq!(chained, 0xFFBE);
    let magnitude: UInt<4> = three::<widint::Signed, _>().abs();
    let signed: Int<4> = any_width().cast_signed();
    assert_eq!(magnitude, signed);
}

#[test]
fn a_modular_result_has_the_width_of_the_modulus() {
    with_any_three!(y: Operand => X.add_mod(y, 7u8).wrap::<u8>(), 5);
    with_any_three!(y: Operand => X.sub_mod(y, 7u8).wrap::<u8>(), 6);
    with_any_three!(y: Operand => X.mul_mod(y, 7u8).wrap::<u8>(), 6);
    assert_eq!(late!(e = 3u8 => X.pow_mod(e, 7u8).wrap::<u8>()), 1);

    macro_rules! check {
        ($($method:ident $expected:literal),*) => {$(
            assert_eq!(late!(m = 3u8 => X.$method(2u8, m).wrap::<u8>()), $expected);
            let residue: UInt<2> = X.$method(2u8, any_width());
            assert_eq!(residue, X.$method::<u8, u16>(2, 3));
        )*};
    }
    check!(add_mod 0, sub_mod 2, mul_mod 2, pow_mod 1);

    assert_eq!(late!(m = 7u8 => X.inv_mod(m).unwrap().wrap::<u8>()), 4);
    let inverse: Option<UInt<2>> = X.inv_mod(any_width());
    assert_eq!(inverse.unwrap(), X.inv_mod::<u8>(3).unwrap());
}

#[test]
fn generic_code_states_that_an_operand_is_unsigned() {
    fn bounded<M>(m: M) -> [Integer<Unsigned, M::Width>; 5]
    where
        M: Operand<Sign: UnsignedModulus + UnsignedExponent + UnsignedMask>,
    {
        let x = X.and_not(m);
        [x.add_mod(1, m), x.sub_mod(1, m), x.mul_mod(2, m), x.pow_mod(m, m), x.inv_mod(m).unwrap()]
    }
    fn unsigned<M: Operand<Sign = Unsigned>>(m: M) -> Integer<Unsigned, M::Width> {
        X.and_not(m).pow_mod(m, m)
    }
    assert_eq!(bounded(7u8), [6, 4, 3, 5, 3]);
    assert_eq!(unsigned(7u8), 5);
    assert_eq!(late!(mask = 4u8 => X.and_not(mask).wrap::<u8>()), X.and_not::<u8>(4).get());
}

#[test]
fn constant_counts_give_an_integer_before_the_width_is_known() {
    let x = three();
    assert_eq!(x.shift_left::<2>().wrap::<u8>(), 12);
    assert_eq!(x.shift_right::<1>().wrap::<u8>(), 1);
    assert_eq!(x.shift_right_round::<1>(Ceil).wrap::<u8>(), 2);
    assert_eq!(x.bits::<2, 1>().wrap::<u8>(), 1);
    assert_eq!(x.with_bits::<3, 2>(three()).wrap::<u8>(), 15);
    let _: UInt<4> = x;

    assert_eq!(X.with_bits::<1, 0>(uint!(_; 2)), X.with_bits::<1, 0>(uint!(3; 6).wrap()));
}

#[test]
fn generic_code_states_the_bounds_of_constant_counts() {
    fn all<S: Sign, W: HasBits<3, 0>, const K: usize>(x: Integer<S, W>) -> [u16; 4]
    where
        Bits<K>: Count,
    {
        [
            x.shift_left::<K>().wrap(),
            x.shift_right::<K>().wrap(),
            x.shift_right_round::<K>(Ceil).wrap(),
            x.with_bits::<3, 0>(!x.bits::<3, 0>()).wrap(),
        ]
    }
    assert_eq!(all::<_, _, 3>(X), [800, 12, 13, 107]);
}

#[test]
fn a_range_takes_its_type_from_its_ends_or_its_items() {
    is::<UInt<8>>(&Integer::range(..X).next().unwrap());
    assert_eq!(Integer::range(three()..X).map(|i| i.count_ones()).next(), Some(2));
    assert_eq!(Integer::range(Integer::ZERO..=X).len(), 101);
    assert_eq!(UInt::<4>::range(..).len(), 16);
    assert_eq!(UInt::<4>::range(1..3).map(|i| i.get()).sum::<u8>(), 3);

    let items: Vec<UInt<2>> = Integer::range(..).collect();
    assert_eq!(items, [0, 1, 2, 3]);
    let items: Vec<Int<4>> = Integer::range(-1..1).collect();
    assert_eq!(items, [-1, 0]);
}

#[test]
fn a_progression_takes_its_type_from_its_ends_or_gives_them_one() {
    is::<UInt<8>>(&Integer::progression(0, X, 1).next().unwrap());
    assert_eq!(UInt::<4>::progression(three(), Integer::MAX, 6).count(), 3);
    with_any_three!(step: Operand => UInt::<4>::progression(0, 9, step).count(), 4);

    fn up_to<S: Sign, W: Width>(last: impl End<Integer<S, W>>) -> Vec<Integer<S, W>> {
        Integer::progression(0, last, 50).collect()
    }
    assert_eq!(up_to(X), [0, 50, 100]);
}
