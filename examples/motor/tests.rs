//! The closed loop, and the modulation on its own.

use widint::{UInt, uint};

use crate::control::{Angle, Controller, Current, PERIOD};
use crate::plant::Motor;
use crate::{Drive, motor, settling_time};

#[test]
fn a_step_settles_at_every_angle_with_little_overshoot() {
    for (angle, amperes) in
        (0..24).flat_map(|k| [4.0, -4.0, 1.5, 15.0].map(|a| (f64::from(k) * 0.27, a)))
    {
        let mut drive = Drive::new(Motor { angle, ..Motor::default() });
        let currents = drive.run(amperes, 200);
        let time = settling_time(&currents, amperes);
        assert!(time.is_some_and(|ms| (0.3..2.5).contains(&ms)), "{amperes} A, {angle}: {time:?}");
        assert!(currents.iter().all(|[_, q]| q / amperes < 1.03), "{amperes} A, {angle}");
        assert!(drive.motor.speed / amperes > 2.0, "the shaft turns with the torque");
    }
}

#[test]
fn it_settles_on_a_shaft_that_is_already_turning() {
    for speed in [-250.0, -50.0, 50.0, 250.0] {
        let time =
            settling_time(&Drive::new(Motor { speed, ..Motor::default() }).run(4.0, 600), 4.0);
        assert!(time.is_some_and(|ms| ms < 12.0), "{speed} rad/s: {time:?}");
    }
}

#[test]
fn it_recovers_from_a_target_that_the_supply_cannot_reach() {
    let mut drive = Drive::new(Motor { speed: 400.0, ..Motor::default() });
    assert!(drive.run(15.0, 1000).iter().all(|[_, q]| *q < 10.0));
    let time = settling_time(&drive.run(2.0, 600), 2.0);
    assert!(time.is_some_and(|ms| ms < 15.0), "{time:?}");
}

#[test]
fn the_full_voltage_is_a_circle_that_touches_the_supply() {
    let mut widest = 0;
    for angle in UInt::<16>::range(..).step_by(97).map(Angle::from_raw) {
        let mut controller = Controller::AT_REST;
        let duties = controller.step(Current::MAX, uint!(12; [2048; 2]), angle);
        let [a, b, c] = duties.map(|duty| f64::from(duty.get()) / f64::from(PERIOD));
        let (re, im) = ((2.0 * a - b - c) / 3f64.sqrt(), b - c);
        let (sin, cos) = (angle.to_f64() * std::f64::consts::TAU).sin_cos();
        assert!((re + sin).hypot(im - cos) < 0.002, "{angle}: {duties:?}");
        widest = duties.iter().fold(widest, |widest, duty| duty.get().max(widest));
    }
    assert_eq!(widest, PERIOD);
}

#[test]
fn the_chart_and_bad_arguments() {
    for (arguments, label) in [(&[][..], "  4.00 │┄"), (&["-12.5"], "-12.50 │┄")] {
        let text = motor(arguments).unwrap();
        let target_row = text.lines().find(|line| line.starts_with(label));
        assert!(target_row.is_some_and(|row| row.ends_with('●')), "{text}");
    }
    for step in ["0", "16", "NaN", "fast"] {
        assert!(motor(&[step]).unwrap_err().contains("from 1 to 15 amperes"));
    }
}
