//! Changes of width, and the errors that name a fixed-point type.

use num_bigint::BigInt;
use widint::RoundMode::{Ceil, HalfEven};
use widint::scaled::{Radix, Scale};
use widint::{Decimal, Fixed, Int, OutOfRange, Sign, UInt, Width, fixed};

use crate::common::{make, panic_of};
use crate::oracle::{Format, Value, fraction, parts, scaled};

fn narrows<S: Sign, W: Width, T: Sign, V: Width, R: Radix, P: Scale>(
    _: Value<S, W, R, P>,
    _: Value<T, V, R, P>,
) {
    let to = Format::of::<T, V, R, P>();
    for raw in Format::of::<S, W, R, P>().raws(10) {
        let x = scaled::<S, W, R, P>(&raw);
        let narrowed = x.narrow::<Value<T, V, R, P>>().ok().map(|y| parts(y).1);
        assert_eq!(narrowed, to.raw.checked(&raw));
        assert_eq!(parts(x.wrap::<Value<T, V, R, P>>()).1, to.raw.wrap(&raw));
        assert_eq!(parts(x.saturate::<Value<T, V, R, P>>()).1, to.raw.clamp(&raw));
        let (min, max) = (to.raw.min() + 1, to.raw.max() / 2);
        let clamped = x.clamp_to(scaled::<T, V, R, P>(&min), scaled(&max));
        assert_eq!(parts(clamped).1, raw.clone().clamp(min, max));

        let whole = Value::<T, V, R, P>::from_integer(make::<S, W>(&raw)).map(|y| parts(y).1);
        assert_eq!(whole, to.raw.checked(&(raw * to.unit())));
    }
}

#[test]
fn narrowing_keeps_the_places() {
    for_formats! { narrows:
        Fixed<Int<9>, 3>, Fixed<UInt<6>, 3>;
        Fixed<Int<9>, 3>, Fixed<UInt<5>, 3>;
        Fixed<Int<9>, 3>, Fixed<Int<5>, 3>;
        Fixed<UInt<4>, 9>, Fixed<Int<4>, 9>;
        Decimal<Int<9>, 1>, Decimal<Int<8>, 1>;
        Decimal<Int<129>, 18>, Decimal<UInt<64>, 18>;
    }
}

#[test]
fn limits_must_be_in_order() {
    type Q = Fixed<Int<8>, 4>;
    assert!(panic_of(|| Q::ZERO.clamp_to(Q::MAX, Q::MIN)).contains("lower limit"));
}

#[test]
fn widening_keeps_the_value() {
    let (x, y) = (Fixed::<Int<16>, 15>::MIN, Decimal::<UInt<64>, 6>::MAX);
    assert_eq!(fraction(x.widen::<Fixed<Int<16>, 15>>()), fraction(x));
    assert_eq!(fraction(x.widen::<Fixed<Int<201>, 200>>()), fraction(x));
    assert_eq!(fraction(y.widen::<Decimal<Int<105>, 18>>()), fraction(y));
    assert_eq!(fraction(y.round(Ceil).fit::<Decimal<UInt<256>, 18>>()), fraction(y));
    assert_eq!(parts(y.strict::<Decimal<Int<65>, 6>>()).1, BigInt::from(u64::MAX));
}

#[test]
fn round_takes_its_places_from_the_target() -> Result<(), OutOfRange> {
    type Q15 = Fixed<Int<16>, 15>;
    type Usdc = Decimal<UInt<64>, 6>;
    const GAIN: Q15 = fixed!(_; 0.7071, HalfEven);

    let x = fixed!(Q15; -0.25);
    let y: Q15 = (x * GAIN + x).round(HalfEven).saturate();
    assert_eq!(y.raw(), -13984);

    let (amount, price) = (fixed!(Usdc; 1.5), fixed!(Decimal<UInt<128>, 18>; 1e-18));
    let cost: Usdc = (amount * price).round(Ceil).narrow()?;
    assert_eq!(cost, Usdc::DELTA);
    Ok(())
}

#[test]
fn errors_give_the_range_in_values() {
    let (binary, decimal) = (Fixed::<Int<300>, 15>::MIN, Decimal::<Int<300>, 18>::MIN);
    let errors = [
        binary.narrow::<Fixed<Int<16>, 15>>().unwrap_err(),
        binary.narrow::<Fixed<Int<1>, 15>>().unwrap_err(),
        binary.scale_down::<49>().narrow::<Fixed<UInt<8>, 64>>().unwrap_err(),
        decimal.narrow::<Decimal<UInt<128>, 18>>().unwrap_err(),
        decimal.narrow::<Decimal<Int<256>, 18>>().unwrap_err(),
    ];
    let ranges = [
        "Fixed<Int<16>, 15> (-1..=0.999969482421875)",
        "Fixed<Int<1>, 15> (-0.000030517578125..=0)",
        "Fixed<UInt<8>, 64> (0 * 2^-64..=255 * 2^-64)",
        "Decimal<UInt<128>, 18> (0..=340282366920938463463.374607431768211455)",
        "Decimal<Int<256>, 18> (-2^255..=2^255-1, over 10^18)",
    ];
    assert_eq!(
        errors.map(|e| e.to_string()),
        ranges.map(|r| format!("value out of range for {r}"))
    );
    assert_eq!(
        panic_of(|| binary.strict::<Fixed<Int<16>, 15>>()),
        format!("`strict` met a value out of range for {}", ranges[0])
    );
}
