//! The driver on its bus, and the compensation against the datasheet's formulas in `f64`.

use embedded_hal::i2c::ErrorKind;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};
use widint::{FromBits, UInt};

use crate::compensation::compensate;
use crate::registers::{Calibration, HumidityCalibration, Readings};
use crate::{CALIBRATION, HUMIDITY_CALIBRATION, driver, play, read, script};

#[test]
fn a_measurement() {
    // The worked example gives 25.08 °C and 100,653.27 Pa, from a `t_fine` that keeps its fraction.
    let text = play(&script()).unwrap();
    assert!(text.ends_with("It is 25.08 °C and 100653.26 Pa, at 55.00% humidity.\n"), "{text}");
}

#[test]
fn failures() {
    assert!(play(&[read(0xD0, &[0x58])]).unwrap_err().contains("0x58 is not a valid `Bme280Id`"));
    assert!(
        play(&[read(0xD0, &[0]).with_error(ErrorKind::Bus)])
            .unwrap_err()
            .contains("the bus failed")
    );
    let stuck = [&script()[..7], &vec![read(0xF3, &[0b1000]); driver::POLLS]].concat();
    assert_eq!(play(&stuck).unwrap_err(), "the measurement did not end");

    let mut blank = script();
    blank[1] = read(0x88, &[0; 26]);
    assert!(play(&blank).unwrap_err().contains("no possible pressure"));
}

#[test]
fn two_humidity_constants_share_a_byte() {
    let k = HumidityCalibration::from_bits(UInt::from_le_bytes([1, 2, 3, 0xF4, 0x65, 0x07, 0xF8]));
    assert_eq!((k.h2, k.h3, k.h4.get(), k.h5.get(), k.h6), (0x201, 3, -0xBB, 0x76, -8));
}

/// Degrees, pascals and percent. The pressure is `None` where the driver should refuse it.
fn reference(raw: Readings, k: Calibration, h: HumidityCalibration) -> (f64, Option<f64>, f64) {
    let [adc_t, adc_p] = [raw.temperature, raw.pressure].map(|adc| f64::from(adc.get()));
    let [t1, p1, adc_h] = [k.t1, k.p1, raw.humidity].map(f64::from);
    let [t2, t3, p2, p3, p4, p5, p6, p7, p8, p9] =
        [k.t2, k.t3, k.p2, k.p3, k.p4, k.p5, k.p6, k.p7, k.p8, k.p9].map(f64::from);
    let [h1, h2, h3, h4, h5, h6] =
        [k.h1.into(), h.h2, h.h3.into(), h.h4.get(), h.h5.get(), h.h6.into()].map(f64::from);

    let fine = (adc_t / 16384.0 - t1 / 1024.0) * t2 + (adc_t / 131072.0 - t1 / 8192.0).powi(2) * t3;

    let t = fine.trunc() / 2.0 - 64000.0;
    let offset = (t * t * p6 / 32768.0 + t * p5 * 2.0) / 4.0 + p4 * 65536.0;
    let gain = (1.0 + (p3 * t * t / 524288.0 + p2 * t) / 524288.0 / 32768.0) * p1;
    let p = (1048576.0 - adc_p - offset / 4096.0) * 6250.0 / gain;
    let pascals = p + (p9 * p * p / 2147483648.0 + p * p8 / 32768.0 + p7) / 16.0;
    let is_possible = gain >= 1.0 && (0.0..=200_000.0).contains(&p);

    let t = fine.trunc() - 76800.0;
    let gain = h2 / 65536.0 * (1.0 + h6 / 67108864.0 * t * (1.0 + h3 / 67108864.0 * t));
    let h = (adc_h - (h4 * 64.0 + h5 / 16384.0 * t)) * gain;
    let percent = (h * (1.0 - h1 * h / 524288.0)).clamp(0.0, 100.0);

    (fine / 5120.0, is_possible.then_some(pascals), percent)
}

/// Holds random readings against the reference, and counts those where nothing is refused or clamped.
fn compare(calibration: impl Fn(&mut SmallRng) -> ([u8; 26], [u8; 7])) -> usize {
    let mut rng = SmallRng::seed_from_u64(280);
    let is_ordinary = |_: &u32| {
        let (k, h) = calibration(&mut rng);
        let k = Calibration::from_bits(UInt::from_le_bytes(k));
        let h = HumidityCalibration::from_bits(UInt::from_le_bytes(h));
        let raw = Readings::from_bits(rng.random::<u64>().into());
        let (ours, (celsius, pascals, percent)) = (compensate(raw, k, h), reference(raw, k, h));
        assert_eq!(ours.is_some(), pascals.is_some(), "{raw:?} {k:?}");
        ours.zip(pascals).is_some_and(|(ours, pascals)| {
            let errors = [
                ours.celsius.to_f64() - celsius,
                ours.pascals.to_f64() - pascals,
                ours.humidity.value().to_f64() - percent,
            ];
            // Half of the last place, and a little for the steps between.
            assert!(errors.iter().all(|e| e.abs() < 0.0053), "{errors:?}: {raw:?} {k:?} {h:?}");
            0.0 < percent && percent < 100.0
        })
    };
    (0..50_000).filter(is_ordinary).count()
}

#[test]
fn a_real_calibration_agrees_with_the_datasheet() {
    assert!(compare(|_| (CALIBRATION, HUMIDITY_CALIBRATION)) > 5000);
}

#[test]
fn any_calibration_agrees_with_the_datasheet() {
    assert!(compare(|rng| (rng.random(), rng.random())) > 50);
}
