//! From readings to units. These are the datasheet's floating-point formulas as they stand, in integer
//! code. With a rounding mode, `fit!` divides exactly and rounds once. It also proves that no reading
//! and no calibration can overflow.

use widint::{Decimal, Fixed, Int, Ranged, UInt, fit};

use crate::registers::{Calibration, HumidityCalibration, Readings};

#[derive(Clone, Copy, Debug)]
pub struct Measurement {
    pub celsius: Decimal<Int<20>, 2>,
    pub pascals: Decimal<Int<32>, 2>,
    pub humidity: Percent,
}

pub type Percent = Ranged<Decimal<UInt<14>, 2>, 0, 100>;

/// The datasheet's `t_fine`: the temperature, at 5,120 to a degree.
type Fine = Int<24>;

/// `None` if the pressure is impossible, as it is when the calibration is blank.
pub fn compensate(raw: Readings, k: Calibration, h: HumidityCalibration) -> Option<Measurement> {
    let fine = temperature(raw.temperature, k);
    Some(Measurement {
        celsius: fit!(fine / 5120, HalfEven),
        pascals: pressure(raw.pressure, fine, k)?,
        humidity: humidity(raw.humidity, fine, k.h1, h),
    })
}

fn temperature(adc: UInt<20>, Calibration { t1, t2, t3, .. }: Calibration) -> Fine {
    let x: Fixed<Int<21>, 17> = fit!(adc / 131_072 - t1 / 8192, HalfEven);
    fit!(8 * x * t2 + x * x * t3, Trunc)
}

fn pressure(adc: UInt<20>, fine: Fine, k: Calibration) -> Option<Decimal<Int<32>, 2>> {
    let Calibration { p1, p2, p3, p4, p5, p6, p7, p8, p9, .. } = k;
    let t: Fixed<Int<25>, 1> = fit!(fine / 2 - 64_000, HalfEven);
    let offset: Fixed<Int<50>, 16> =
        fit!(((t * t * p6 / 32_768 + t * p5 * 2) / 4 + p4 * 65_536) / 4096, HalfEven);
    let gain: Fixed<Int<48>, 20> =
        fit!((1 + (p3 * t * t / 524_288 + p2 * t) / 524_288 / 32_768) * p1, HalfEven);

    // The calibration may be anything, so these two ranges are checked. The proofs go on from them.
    let gain: Ranged<Fixed<UInt<48>, 20>, 1, 10_000_000> = gain.narrow().ok()?;
    let p: Fixed<Int<64>, 12> = fit!((1_048_576 - adc - offset) * 6250 / gain, HalfEven);
    let p: Ranged<Fixed<UInt<30>, 12>, 0, 200_000> = p.narrow().ok()?;

    Some(fit!(p + (p9 * p * p / 2_147_483_648 + p * p8 / 32_768 + p7) / 16, HalfEven))
}

fn humidity(adc: u16, fine: Fine, h1: u8, k: HumidityCalibration) -> Percent {
    let HumidityCalibration { h2, h3, h4, h5, h6 } = k;
    let t: Int<25> = fit!(fine - 76_800);
    let gain: Fixed<Int<48>, 36> =
        fit!(h2 / 65_536 * (1 + h6 / 67_108_864 * t * (1 + h3 / 67_108_864 * t)), HalfEven);
    let h: Fixed<Int<50>, 16> = fit!((adc - (h4 * 64 + h5 / 16_384 * t)) * gain, HalfEven);
    // The datasheet clamps too, since a reading in very wet or dry air can pass either end.
    fit!(clamp(h * (1 - h1 * h / 524_288), 0, 100), HalfEven)
}
