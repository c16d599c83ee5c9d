//! `Ranged`, and the types that are found through it.

use widint::RoundMode::HalfEven;
use widint::{Fixed, Int, Ranged, UInt, fixed, ranged, uint};

type Month = ranged!(1..=12);
type Gain = Ranged<Fixed<UInt<16>, 15>, 0, 1>;

#[test]
fn the_type_comes_from_the_result() {
    let made: [Month; 3] = [Ranged::new(3).unwrap(), Ranged::MIN, ranged!(_; 7)];
    let converted: [Month; 4] = [
        (made[0] + 10).wrap(),
        (made[2] * 2).saturate(),
        made[1].strict(),
        uint!(8; 5).narrow().unwrap(),
    ];
    assert_eq!(converted, [1, 12, 1, 5]);
    assert_eq!(Vec::<Month>::from_iter(Ranged::all()).len(), 12);
}

#[test]
fn the_argument_and_the_places_come_from_the_type() {
    let half = Gain::new(fixed!(_; 0.5)).unwrap();
    let quarter: Gain = (half * half).round(HalfEven).strict();
    let narrower: Fixed<Int<17>, _> = quarter.saturate();
    assert_eq!(narrower.raw(), 8192);
}
