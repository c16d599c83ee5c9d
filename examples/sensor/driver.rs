//! The driver. It needs only `core`, and no read of a register can fail but on the bus.

use core::fmt;

use embedded_hal::i2c::I2c;
use widint::{BitPack, FromBits, Int, UInt, UnpackError, fit};

use crate::registers::{
    self, Bme280Id, Calibration, CtrlMeas, Mode, Oversampling, RawTemperature, Register, Status,
};

/// With the SDO pin low.
pub const ADDRESS: u8 = 0x76;

/// At 400 kHz these take about 0.1 s, and a measurement of the temperature alone takes under 0.01 s.
pub const POLLS: usize = 1000;

const MEASURE_ONCE: CtrlMeas =
    CtrlMeas { osrs_t: Oversampling::X2, mode: Mode::Forced, ..CtrlMeas::RESET };

#[derive(Debug)]
pub enum Error<E> {
    Bus(E),
    WrongChip(UnpackError),
    StillMeasuring,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::WrongChip(error) => write!(f, "this is another chip: {error}"),
            Self::StillMeasuring => f.write_str("the measurement did not end"),
        }
    }
}

pub struct Bme280<I> {
    bus: I,
    calibration: Calibration,
}

fn fetch<I: I2c, const K: usize>(bus: &mut I, start: u8) -> Result<[u8; K], Error<I::Error>> {
    let mut bytes = [0; K];
    bus.write_read(ADDRESS, &[start], &mut bytes).map_err(Error::Bus)?;
    Ok(bytes)
}

impl<I: I2c> Bme280<I> {
    pub fn new(mut bus: I) -> Result<Self, Error<I::Error>> {
        Bme280Id::unpack(UInt::from_le_bytes(fetch(&mut bus, registers::ID)?))
            .map_err(Error::WrongChip)?;
        let calibration =
            Calibration::from_bits(UInt::from_le_bytes(fetch(&mut bus, registers::CALIBRATION)?));
        Ok(Self { bus, calibration })
    }

    pub fn read<R: Register>(&mut self) -> Result<R, Error<I::Error>> {
        Ok(R::from_bits(UInt::from_le_bytes(fetch(&mut self.bus, R::ADDRESS)?)))
    }

    pub fn write<R: Register>(&mut self, register: &R) -> Result<(), Error<I::Error>> {
        self.bus.write(ADDRESS, &[R::ADDRESS, register.pack().get()]).map_err(Error::Bus)
    }

    /// Changes some fields of a register, and returns what it wrote.
    pub fn modify<R: Register>(
        &mut self,
        change: impl FnOnce(&mut R),
    ) -> Result<R, Error<I::Error>> {
        let mut register = self.read()?;
        change(&mut register);
        self.write(&register)?;
        Ok(register)
    }

    /// Takes one measurement, in hundredths of a degree Celsius.
    pub fn temperature(&mut self) -> Result<i32, Error<I::Error>> {
        self.write(&MEASURE_ONCE)?;
        for _ in 0..POLLS {
            let Status { measuring, im_update } = self.read()?;
            if !measuring && !im_update {
                let bytes = fetch(&mut self.bus, registers::TEMPERATURE)?;
                return Ok(compensate(
                    RawTemperature::from_bits(UInt::from_be_bytes(bytes)),
                    self.calibration,
                ));
            }
        }
        Err(Error::StillMeasuring)
    }
}

/// The datasheet's formula, with a proof that it cannot overflow.
fn compensate(RawTemperature(raw): RawTemperature, Calibration { t1, t2, t3 }: Calibration) -> i32 {
    let linear: i32 = fit!((((raw >> 3) - (t1 << 1)) * t2) >> 11);
    let offset: Int<17> = fit!((raw >> 4) - t1);
    let square: i32 = fit!((((offset * offset) >> 12) * t3) >> 14);
    fit!(((linear + square) * 5 + 128) >> 8)
}
