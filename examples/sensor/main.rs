//! Measures temperature, pressure and humidity with a BME280 over I2C. `compensation.rs` has the
//! datasheet's formulas. The bus is a mock, which plays the chip's part and checks every byte.
//!
//!     cargo run --example sensor

#[path = "../common/mod.rs"]
mod common;
mod compensation;
mod driver;
mod registers;

use compensation::Measurement;
use driver::{ADDRESS, Bme280, Error};
use embedded_hal::i2c::ErrorKind;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use registers::{Config, Filter};
use widint::{diagram, explain};

fn read(register: u8, reply: &[u8]) -> Transaction {
    Transaction::write_read(ADDRESS, vec![register], reply.to_vec())
}

fn write(register: u8, value: u8) -> Transaction {
    Transaction::write(ADDRESS, vec![register, value])
}

/// For temperature and pressure, the calibration and the readings are those of the worked example in
/// the datasheet of the BMP280, which has the same formulas.
const CALIBRATION: [u8; 26] = [
    0x70, 0x6B, 0x43, 0x67, 0x18, 0xFC, 0x7D, 0x8E, 0x43, 0xD6, 0xD0, 0x0B, 0x27, 0x0B, 0x8C, 0x00,
    0xF9, 0xFF, 0x8C, 0x3C, 0xF8, 0xC6, 0x70, 0x17, 0x00, 0x4B,
];
const HUMIDITY_CALIBRATION: [u8; 7] = [0x6A, 0x01, 0x00, 0x13, 0x29, 0x03, 0x1E];

fn script() -> Vec<Transaction> {
    vec![
        read(0xD0, &[0x60]),
        read(0x88, &CALIBRATION),
        read(0xE1, &HUMIDITY_CALIBRATION),
        // The reserved bit 1 is set, and must be written back so.
        read(0xF5, &[0b1010_0010]),
        write(0xF5, 0b1010_1010),
        write(0xF2, 0b0000_0001),
        write(0xF4, 0b0100_1101),
        read(0xF3, &[0b0000_1100]),
        read(0xF3, &[0b0000_0100]),
        read(0xF7, &[0x65, 0x5A, 0xC0, 0x7E, 0xED, 0x00, 0x75, 0x30]),
    ]
}

fn session(bus: &mut Mock) -> Result<String, Error<ErrorKind>> {
    let mut sensor = Bme280::new(bus)?;
    let config = sensor.modify(|config: &mut Config| config.filter = Filter::Of4)?;
    let Measurement { celsius, pascals, humidity } = sensor.measure()?;
    Ok(format!(
        "The `config` register:\n\n{}\n\nAfter a reset:\n\n{}\n\nWith the filter changed:\n\n{}\n\n\
         It is {celsius} °C and {pascals} Pa, at {humidity}% humidity.\n",
        diagram::<Config>(),
        explain(&Config::RESET),
        explain(&config),
    ))
}

fn play(script: &[Transaction]) -> Result<String, String> {
    let mut bus = Mock::new(script);
    let outcome = session(&mut bus);
    bus.done();
    outcome.map_err(|error| error.to_string())
}

fn main() -> std::process::ExitCode {
    common::run(|arguments| match arguments {
        [] => play(&script()),
        _ => Err("this example takes no arguments".into()),
    })
}

#[cfg(test)]
mod tests;
