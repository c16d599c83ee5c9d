//! A simulated permanent-magnet motor with its bridge and sensors, in `f64` and SI units.

use std::f64::consts::TAU;

use widint::RoundMode::HalfEven;
use widint::{Fixed, UInt};

use crate::control::{Angle, Duty, PERIOD, Reading};

/// The length of a period of the PWM.
pub const SECONDS: f64 = 50e-6;
/// The current at the end of the ADC's range.
pub const FULL_SCALE: f64 = 16.0;
const SUPPLY: f64 = 24.0;

const RESISTANCE: f64 = 0.5;
const INDUCTANCE: f64 = 1e-3;
const FLUX: f64 = 0.005;
const POLE_PAIRS: f64 = 4.0;
const INERTIA: f64 = 1e-4;
const FRICTION: f64 = 1e-4;

/// Each winding has its own equation, so the model shares no transform with the controller.
#[derive(Clone, Copy, Default)]
pub struct Motor {
    pub currents: [f64; 3],
    /// The shaft's, in radians a second.
    pub speed: f64,
    /// The electrical angle, in radians.
    pub angle: f64,
}

impl Motor {
    pub fn readings(&self) -> [Reading; 2] {
        let [a, b, _] = self.currents.map(|amperes| 2048.0 * (1.0 + amperes / FULL_SCALE));
        [a, b].map(|counts| Fixed::<Reading, 0>::saturating_from_float(counts, HalfEven).raw())
    }

    pub fn encoder(&self) -> Angle {
        let turns = (self.angle / TAU).rem_euclid(1.0);
        // An angle that rounds up to a whole turn is zero.
        Fixed::<UInt<17>, 16>::saturating_from_float(turns, HalfEven).wrap()
    }

    /// The angle from each winding to the magnets.
    fn angles(&self) -> [f64; 3] {
        [0.0, 1.0, 2.0].map(|winding| self.angle - winding * TAU / 3.0)
    }

    /// The current along the magnets, and the current that makes torque.
    pub fn d_and_q(&self) -> [f64; 2] {
        let windings = || self.currents.into_iter().zip(self.angles());
        let d: f64 = windings().map(|(current, angle)| current * angle.cos()).sum();
        let q: f64 = windings().map(|(current, angle)| -current * angle.sin()).sum();
        [d / 1.5, q / 1.5]
    }

    /// Runs for one period, with each phase at its mean voltage.
    pub fn run(&mut self, duties: [Duty; 3]) {
        const STEPS: u8 = 10;
        let dt = SECONDS / f64::from(STEPS);
        let volts = duties.map(|duty| SUPPLY * f64::from(duty.get()) / f64::from(PERIOD));
        let star_point = volts.iter().sum::<f64>() / 3.0;
        for _ in 0..STEPS {
            let (angles, torque) = (self.angles(), 1.5 * POLE_PAIRS * FLUX * self.d_and_q()[1]);
            for ((current, volts), angle) in self.currents.iter_mut().zip(volts).zip(angles) {
                let induced = -FLUX * POLE_PAIRS * self.speed * angle.sin();
                *current +=
                    dt * (volts - star_point - RESISTANCE * *current - induced) / INDUCTANCE;
            }
            self.speed += dt * (torque - FRICTION * self.speed) / INERTIA;
            self.angle += dt * POLE_PAIRS * self.speed;
        }
    }
}
