//! `Fixed` and `Decimal`.

use widint::RoundMode::{Floor, HalfEven};
use widint::scaled::{Base2, Combines, Holds, Places, Radix, SamePlaces, Scale};
use widint::{
    Decimal, Fixed, Int, Integer, Operand, Positive, Scaled, Sign, Source, UInt, Width, fixed,
};

use crate::probes::{Q, Q4, is, three};

#[test]
#[allow(clippy::op_ref, reason = "a reference has impls of its own")]
fn a_result_is_fixed_point_before_the_right_side_is_known() {
    macro_rules! check {
        ($($op:tt $expected:literal),*) => {$(
            with_any_three!(y: Combines<Q4> => (Q $op y).to_f64(), $expected);
            with_any_three!(y: Operand => (&Q $op y).to_f64(), $expected);
            assert_eq!(late!(y = fixed!(Q4; 3) => (Q $op y).to_f64()), $expected);
        )*};
    }
    check!(+ 5.5, - -0.5, * 7.5);
    with_any_three!(y: Combines<Q4> => Q.div_round::<2, _>(y, Floor).to_f64(), 0.75);
    with_any_three!(y: Combines<Q4> => [Q == y, Q < y, Q >= y], [false, true, false]);
}

#[test]
fn the_right_side_takes_the_radix_of_the_left() {
    fn any_radix<R: Radix>() -> Scaled<Int<8>, R, Places<0>> {
        Scaled::from_raw(three())
    }
    let results =
        [(Q + any_radix()).to_f64(), (Q - any_radix()).to_f64(), (Q * any_radix()).to_f64()];
    assert_eq!(results, [5.5, -0.5, 7.5]);
    assert!(Q < any_radix() && Q != any_radix());
    assert_eq!(Q.div_round::<0, _>(any_radix(), HalfEven), 1);
}

#[test]
fn a_result_is_fixed_point_before_the_left_side_has_a_format() {
    let x = Scaled::from_raw(three());
    let results = [
        (x + 1).to_f64(),
        (x * x).to_f64(),
        (-x).to_f64(),
        Positive::positive(x).to_f64(),
        x.abs().to_f64(),
        x.scale_up::<1>().to_f64(),
        x.scale_down::<1>().to_f64(),
        x.round_to::<0>(Floor).to_f64(),
        x.to_integer(Floor).to_f64(),
        x.sqrt::<1>(Floor).to_f64(),
        x.checked_sqrt::<1>(Floor).unwrap().to_f64(),
        x.to_decimal::<1>(Floor).to_f64(),
        x.to_fixed::<1>(Floor).to_f64(),
    ];
    let _: Fixed<Int<8>, 2> = x;
    assert_eq!(
        results,
        [1.75, 0.5625, -0.75, 0.75, 0.75, 1.5, 0.375, 0.0, 0.0, 0.5, 0.5, 0.7, 0.5]
    );
}

#[test]
fn a_literal_serves_as_a_divisor_or_a_float() {
    assert_eq!(Q.rem_euclid(2).to_f64(), 0.5);
    let half: Q4 = Q.checked_div_round(5, Floor).unwrap().saturate();
    assert_eq!(half.max(Scaled::from_float_digits(0.25, Floor).unwrap()).max(Scaled::ONE), 1);
    assert_eq!(Q.raw().checked_div_round(3, Floor).unwrap().count_ones(), 3);
}

#[test]
fn the_target_gives_round_its_places() {
    let square = Q * Q;
    let results: [Fixed<Int<8>, 1>; 5] = [
        square.round(Floor).narrow().unwrap(),
        square.round(Floor).strict(),
        square.round(Floor).wrap(),
        square.round(Floor).saturate(),
        square.round(Floor).clamp_to(fixed!(_; -9), fixed!(_; 9)),
    ];
    assert_eq!(results, [6; 5]);
    let wide: Fixed<Int<40>, 1> = square.round(Floor).fit();
    assert_eq!(wide, 6);
    is::<Fixed<Int<20>, 8>>(&Q.round::<Places<8>>(Floor));
}

#[test]
fn the_target_gives_a_method_its_constant() {
    let results: [Q4; 6] = [
        Q.round_to(Floor).saturate(),
        Q.div_round(2, Floor).saturate(),
        Q.sqrt(Floor).saturate(),
        Q.checked_sqrt(Floor).unwrap().saturate(),
        Q.to_fixed(Floor).saturate(),
        Q.to_decimal::<1>(Floor).to_fixed(Floor).saturate(),
    ];
    assert_eq!(results.map(|x| x.to_f64()), [2.5, 1.25, 1.5625, 1.5625, 2.5, 2.5]);
    let cents: Decimal<UInt<16>, 2> = Q.to_decimal(Floor).strict();
    assert_eq!(cents.raw(), 250);
}

#[test]
fn the_value_gives_the_target_its_radix_and_places() {
    macro_rules! check {
        ($($method:ident)*) => {$(is::<Fixed<Int<20>, 4>>(&Q.$method::<Scaled<Int<20>, _, _>>());)*};
    }
    check!(fit strict wrap saturate);
    is::<Q4>(&Q.narrow::<Scaled<Int<16>, _, _>>().unwrap());

    let wide: Fixed<Int<32>, 8> = Q.widen();
    assert_eq!(wide, Q);
}

#[test]
fn one_limit_gives_the_other_its_type() {
    let limit = fixed!(Fixed<Int<8>, 4>; 2);
    assert_eq!(Q.clamp_to(fixed!(_; -1), limit).to_f64(), 2.0);
    assert_eq!(Q.clamp_to(limit, Scaled::MAX).to_f64(), 2.5);
    assert_eq!((-Q).clamp_to((-limit).saturate(), limit).to_f64(), -2.0);
    assert_eq!(Q.min(fixed!(_; 1)).max(Scaled::ZERO), 1);
}

#[test]
fn a_constructor_takes_any_source() {
    with_any_three!(y: Operand => Q4::from_integer(y).unwrap().to_f64(), 3.0);
    with_any_three!(y: Source => Q4::from_float(y, Floor).unwrap().to_f64(), 3.0);
    with_any_three!(y: Source => Q4::saturating_from_float(y, Floor).to_f64(), 3.0);
    assert_eq!(Q4::from_float::<f32>(3.0, Floor), Q4::from_integer::<u8>(3));
}

#[test]
fn a_constructor_takes_its_format_from_the_context() {
    let values: [Q4; 8] = [
        Scaled::from_raw(Integer::wrapping_from(48)),
        Scaled::from_raw(48u8.into()),
        Fixed::from_integer(3).unwrap(),
        Scaled::from_float(3.01, Floor).unwrap(),
        Scaled::saturating_from_float(3.01, Floor),
        Scaled::from_str_round("3.01", Floor).unwrap(),
        "3".parse().unwrap(),
        fixed!(_; 3),
    ];
    assert_eq!(values, [3; 8]);

    let (zero, parsed) = (Scaled::default(), "3".parse::<Scaled<_, _, _>>().unwrap());
    assert!(zero.raw().is_zero() && parsed.raw().is_positive());
    let _: [Q4; 2] = [zero, parsed];
}

#[test]
fn generic_code_states_the_bounds() {
    type Value<S, W, R, P> = Scaled<Integer<S, W>, R, P>;

    fn any_format<S: Sign, W: Width, R: Radix, P: Scale>(
        x: Value<S, W, R, P>,
    ) -> Value<S, W, R, P> {
        let sum: Value<S, W, R, P> = (x + x - 1).saturate();
        (sum * x).round(Floor).saturate()
    }
    fn same_places<T: SamePlaces<Base2, Places<4>>>(limit: T) -> [T; 6] {
        [
            Q.fit(),
            Q.narrow().unwrap(),
            Q.strict(),
            Q.wrap(),
            Q.saturate(),
            Q.clamp_to(Q.fit(), limit),
        ]
    }
    fn holding<T: Holds<Q4>>() -> T {
        Q.widen()
    }
    assert_eq!(any_format(Q), 10);
    assert_eq!(same_places(Q), [holding::<Q4>(); 6]);
}
