//! The commonest uses, with types inferred as a program would leave them.

use widint::RoundMode::{self, Floor, HalfEven};
use widint::math::{Complex, Logarithm, MathError, Output, Sine, Supported};
use widint::scaled::{Base2, Places, Radix, Scale};
use widint::{Bits, Decimal, Fixed, Int, Scaled, UInt, Width, Wrapping, fit, fixed};

type Q15 = Fixed<Int<16>, 15>;
type Phase = Fixed<UInt<32>, 32>;
type Ray = Decimal<UInt<256>, 27>;

#[test]
fn compound_interest() -> Result<(), MathError> {
    let (rate, years) = (fixed!(Ray; 0.0425), fixed!(Decimal<UInt<16>, 2>; 7.5));
    let growth: Ray = (rate * years).exp(HalfEven)?;
    assert_eq!(growth.to_string(), "1.375407430063459301850158694");
    Ok(())
}

#[test]
fn a_sine_brings_its_range_to_a_proof() {
    let duty = |period: u16, angle: Phase| -> u16 {
        fit!(period * (angle.sin_turns::<15>(HalfEven) + 1) / 2, HalfEven)
    };
    let duties = fixed!(Phase; [0, 0.125, 0.25, 0.75]).map(|angle| duty(u16::MAX, angle));
    assert_eq!(duties, [32_768, 55_937, 65_535, 0]);
}

#[test]
fn a_constant_is_what_the_program_would_get() {
    const fn both(x: Ray) -> (Result<Ray, MathError>, Result<Ray, MathError>) {
        (x.exp(HalfEven), x.pow(fixed!(Q15; 0.5), Floor))
    }
    const RATE: Ray = fixed!(_; 1.21);
    assert_eq!(const { both(RATE) }, both(RATE));
    assert_eq!(both(RATE).1, Ok(fixed!(_; 1.1)));
}

#[test]
fn an_oscillator_with_a_wrapping_phase() {
    let (mut phase, step) = (Wrapping(Phase::ZERO), fixed!(Phase; 0.375));
    let samples = [(); 9].map(|()| {
        let sample: Q15 = phase.0.sin_turns(HalfEven).saturate();
        phase += step;
        sample.raw().get()
    });
    assert_eq!(samples, [0, 23_170, -32_768, 23_170, 0, -23_170, 32_767, -23_170, 0]);
}

#[test]
fn a_table_of_twiddles_is_made_at_compile_time() {
    const fn twiddle(k: usize) -> Complex<Q15> {
        Phase::from_raw(UInt::wrapping_from(k << 20)).cis_turns(HalfEven).saturate()
    }
    static TWIDDLES: [Complex<Q15>; 4096] = {
        let (mut all, mut k) = ([twiddle(0); 4096], 0);
        while k < all.len() {
            all[k] = twiddle(k);
            k += 1;
        }
        all
    };
    for (k, twiddle) in TWIDDLES.iter().enumerate() {
        let (sin, cos) = (k as f64 / 4096.0 * std::f64::consts::TAU).sin_cos();
        let expected = [cos, sin].map(|part| (part * 32_768.0).round() as i16);
        assert_eq!([twiddle.re, twiddle.im].map(|part| part.raw().get()), expected);
    }
}

#[test]
fn decibels_both_ways() -> Result<(), Box<dyn std::error::Error>> {
    let level: Decimal<Int<16>, 1> =
        (fixed!(Q15; 0.25).log10::<15>(HalfEven)? * 20).to_decimal(HalfEven).narrow()?;
    assert_eq!(level.to_string(), "-12.0");
    let bels = fixed!(Decimal<Int<16>, 1>; -6) * fixed!(Decimal<UInt<4>, 2>; 0.05);
    let gain: Q15 = fixed!(Decimal<UInt<4>, 0>; 10).pow(bels, HalfEven)?;
    assert_eq!(gain.raw(), 16_423);
    Ok(())
}

#[test]
fn a_sine_is_an_operand_of_the_others() {
    let (sin, cos) = fixed!(Phase; 0.625).sin_cos_turns::<15>(HalfEven);
    assert_eq!(sin.value().atan2_turns::<15>(cos, Floor), fixed!(Q15; -0.375));
    assert_eq!(sin.value().hypot::<8, _>(cos, HalfEven), 1);
    assert_eq!(fixed!(Q15; 0.25).pow(Sine::<Base2, Places<15>>::MAX, Floor), Ok(fixed!(Q15; 0.25)));
}

/// Stating the bound must not hide a type's parts from the operators, or from a conversion.
#[test]
fn generic_code_states_what_is_supported() {
    fn squared_sine<const N: usize>(x: Fixed<Int<N>, 15>) -> Fixed<Int<N>, 15>
    where
        Bits<N>: Width,
        Fixed<Int<N>, 15>: Supported,
    {
        let sine: Fixed<Int<N>, 15> = x.sin(HalfEven).saturate();
        (sine * sine).round(HalfEven).saturate()
    }
    fn round_trip<R: Radix, P: Scale, T: Output>(
        x: Scaled<Int<16>, R, P>,
        mode: RoundMode,
    ) -> Result<T, MathError>
    where
        Scaled<Int<16>, R, P>: Supported,
        Logarithm<Scaled<Int<16>, R, P>, Places<15>>: Supported,
    {
        x.log2::<15>(mode)?.exp2(mode)
    }
    assert_eq!(squared_sine(fixed!(Q15; 0.5)).raw(), 7532);
    assert_eq!(round_trip(fixed!(Q15; 0.125), Floor), Ok(fixed!(Q15; 0.125)));
}
