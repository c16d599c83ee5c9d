//! The control code of the `motor` example, for `.ci/no-panic` to link.

#![no_std]
#![no_main]

#[path = "../src/bare.rs"]
mod bare;
#[path = "../../../../examples/motor/control.rs"]
mod control;

use core::hint::black_box;

use control::{Angle, Controller, Current, Reading};

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let mut controller = Controller::AT_REST;
    loop {
        let (target, readings, angle) = black_box((Current::ZERO, [Reading::ZERO; 2], Angle::ZERO));
        let _ = black_box(controller.step(target, readings, angle));
    }
}
