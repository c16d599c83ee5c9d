//! A driver for a sensor on an I2C bus.

fn main() {}
