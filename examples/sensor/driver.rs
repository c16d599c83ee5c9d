//! The driver. It needs only `core`.

use core::fmt;

use embedded_hal::i2c::I2c;
use widint::packed;

use crate::compensation::{Measurement, compensate};
use crate::registers::{
    self, Bme280Id, Calibration, CtrlHum, CtrlMeas, HumidityCalibration, Mode, Oversampling,
    Register, Status,
};

/// With the SDO pin low.
pub const ADDRESS: u8 = 0x76;

/// At 400 kHz these take about 0.1 s, and a measurement takes under 0.02 s.
pub const POLLS: usize = 1000;

const MEASURE_ONCE: CtrlMeas =
    CtrlMeas { osrs_t: Oversampling::X2, osrs_p: Oversampling::X4, mode: Mode::Forced };

#[derive(Debug)]
pub enum Error<E> {
    Bus(E),
    WrongChip(packed::Error),
    BadReply(packed::Error),
    StillMeasuring,
    Implausible,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::WrongChip(error) => write!(f, "this is another chip: {error}"),
            Self::BadReply(error) => write!(f, "the reply does not unpack: {error}"),
            Self::StillMeasuring => f.write_str("the measurement did not end"),
            Self::Implausible => {
                f.write_str("the calibration and readings give no possible pressure")
            }
        }
    }
}

pub struct Bme280<I> {
    bus: I,
    calibration: Calibration,
    humidity_calibration: HumidityCalibration,
}

fn fetch<I: I2c, const K: usize>(bus: &mut I, start: u8) -> Result<[u8; K], Error<I::Error>> {
    let mut bytes = [0; K];
    bus.write_read(ADDRESS, &[start], &mut bytes).map_err(Error::Bus)?;
    Ok(bytes)
}

impl<I: I2c> Bme280<I> {
    pub fn new(mut bus: I) -> Result<Self, Error<I::Error>> {
        let id: [u8; 1] = fetch(&mut bus, registers::ID)?;
        packed::read_le::<Bme280Id>(&id).map_err(Error::WrongChip)?;
        let bytes: [u8; 26] = fetch(&mut bus, registers::CALIBRATION)?;
        let (calibration, _) = packed::read_le(&bytes).map_err(Error::BadReply)?;
        let bytes: [u8; 7] = fetch(&mut bus, registers::HUMIDITY_CALIBRATION)?;
        let (humidity_calibration, _) = packed::read_le(&bytes).map_err(Error::BadReply)?;
        Ok(Self { bus, calibration, humidity_calibration })
    }

    pub fn read<R: Register>(&mut self) -> Result<R, Error<I::Error>> {
        let bytes: [u8; 1] = fetch(&mut self.bus, R::ADDRESS)?;
        Ok(packed::read_le(&bytes).map_err(Error::BadReply)?.0)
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

    /// Takes one measurement, after which the chip sleeps.
    pub fn measure(&mut self) -> Result<Measurement, Error<I::Error>> {
        self.write(&CtrlHum { osrs_h: Oversampling::X1 })?;
        self.write(&MEASURE_ONCE)?;
        for _ in 0..POLLS {
            let Status { measuring, im_update } = self.read()?;
            if !measuring && !im_update {
                let bytes: [u8; 8] = fetch(&mut self.bus, registers::READINGS)?;
                let (readings, _) = packed::read_be(&bytes).map_err(Error::BadReply)?;
                return compensate(readings, self.calibration, self.humidity_calibration)
                    .ok_or(Error::Implausible);
            }
        }
        Err(Error::StillMeasuring)
    }
}
