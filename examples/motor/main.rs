//! Controls the current in a simulated motor, and draws its response to a step. Start with
//! `control.rs`, which is the part that would run on a microcontroller.
//!
//!     cargo run --example motor --features math
//!     cargo run --example motor --features math -- -12.5    # the step, in amperes

mod chart;
#[path = "../common/mod.rs"]
mod common;
mod control;
mod plant;

use control::{Controller, Current, Duty};
use plant::{FULL_SCALE, Motor, SECONDS};
use widint::RoundMode::HalfEven;

/// The controller, wired to a motor.
struct Drive {
    controller: Controller,
    motor: Motor,
    /// A timer takes new duties at the start of its next period, so they act one period late.
    duties: [Duty; 3],
}

impl Drive {
    fn new(motor: Motor) -> Self {
        Self { controller: Controller::AT_REST, motor, duties: [Duty::MIN; 3] }
    }

    /// Asks for a current for some periods, and gives the d and q currents at the start of each.
    fn run(&mut self, amperes: f64, periods: u16) -> Vec<[f64; 2]> {
        let target = Current::saturating_from_float(amperes / FULL_SCALE, HalfEven);
        let period = |_| {
            let currents = self.motor.d_and_q();
            let next = self.controller.step(target, self.motor.readings(), self.motor.encoder());
            self.motor.run(std::mem::replace(&mut self.duties, next));
            currents
        };
        (0..periods).map(period).collect()
    }
}

/// The milliseconds after which both currents stay within 2% of the step from their targets.
fn settling_time(currents: &[[f64; 2]], amperes: f64) -> Option<f64> {
    let is_off = |[d, q]: &[f64; 2]| d.hypot(q - amperes) > 0.02 * amperes.abs();
    let periods = currents.iter().rposition(is_off).map_or(0, |last| last + 1);
    (periods < currents.len()).then_some(periods as f64 * SECONDS * 1e3)
}

fn motor(arguments: &[&str]) -> Result<String, String> {
    const PERIODS: u16 = 120;
    let amperes = match arguments {
        [] => 4.0,
        [text] => text
            .parse::<f64>()
            .ok()
            .filter(|it| (1.0..=15.0).contains(&it.abs()))
            .ok_or_else(|| {
                format!("the step must be from 1 to 15 amperes, of either sign, but it is {text:?}")
            })?,
        _ => return Err("usage: motor [AMPERES]".into()),
    };
    let currents = Drive::new(Motor::default()).run(amperes, PERIODS);
    let outcome = match settling_time(&currents, amperes) {
        Some(milliseconds) => format!("settles to within 2% in {milliseconds:.2} ms"),
        None => "has not settled to within 2%".into(),
    };
    let chart = chart::draw(&currents, amperes, f64::from(PERIODS) * SECONDS * 1e3);
    Ok(format!("A step of {amperes} A {outcome}.\n\n{chart}"))
}

fn main() -> std::process::ExitCode {
    common::run(motor)
}

#[cfg(test)]
mod tests;
