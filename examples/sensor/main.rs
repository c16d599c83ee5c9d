//! Drives a BME280 over I2C. The bus is a mock, which plays the chip's part and checks every byte.
//!
//!     cargo run --example sensor

#[path = "../common/mod.rs"]
mod common;
mod driver;
mod registers;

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

/// The calibration and the reading are those of the worked example in the datasheet of the BMP280,
/// which has the same formula.
fn script() -> Vec<Transaction> {
    vec![
        read(0xD0, &[0x60]),
        read(0x88, &[0x70, 0x6B, 0x43, 0x67, 0x18, 0xFC]),
        // The reserved bit 1 is set, and must be written back so.
        read(0xF5, &[0b1010_0010]),
        write(0xF5, 0b1010_1010),
        write(0xF4, 0b0100_0001),
        read(0xF3, &[0b0000_1100]),
        read(0xF3, &[0b0000_0100]),
        read(0xFA, &[0x7E, 0xED, 0x00]),
    ]
}

fn session(bus: &mut Mock) -> Result<String, Error<ErrorKind>> {
    let mut sensor = Bme280::new(bus)?;
    let config = sensor.modify(|config: &mut Config| config.filter = Filter::Of4)?;
    let degrees = f64::from(sensor.temperature()?) / 100.0;
    Ok(format!(
        "The `config` register:\n\n{}\n\nAfter a reset:\n\n{}\n\nWith the filter changed:\n\n{}\n\nIt is {degrees:.2} °C.\n",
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

#[test]
fn a_measurement() {
    assert!(play(&script()).unwrap().ends_with("It is 25.08 °C.\n"));
}

#[test]
fn failures() {
    assert!(play(&[read(0xD0, &[0x58])]).unwrap_err().contains("0x58 is not a valid `Bme280Id`"));
    assert!(
        play(&[read(0xD0, &[0]).with_error(ErrorKind::Bus)])
            .unwrap_err()
            .contains("the bus failed")
    );
    let stuck = [&script()[..5], &vec![read(0xF3, &[0b1000]); driver::POLLS]].concat();
    assert_eq!(play(&stuck).unwrap_err(), "the measurement did not end");
}
