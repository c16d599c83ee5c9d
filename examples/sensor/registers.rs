//! The registers of Bosch's BME280, as its datasheet draws them.

use widint::{BitPack, Bits, FromBits, Int, UInt, uint};

/// One byte at an address, in which every pattern means something.
pub trait Register: FromBits<Width = Bits<8>> {
    const ADDRESS: u8;
}

pub const CALIBRATION: u8 = 0x88;
pub const ID: u8 = 0xD0;
pub const HUMIDITY_CALIBRATION: u8 = 0xE1;
pub const READINGS: u8 = 0xF7;

/// The `id` register of a BME280, which can hold nothing else.
#[derive(BitPack)]
#[bitpack(width = 8, layout = [0x60])]
pub struct Bme280Id;

#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
#[bitpack(const)]
pub enum Oversampling {
    Skipped,
    X1,
    X2,
    X4,
    X8,
    /// The chip reads 6 and 7 as this too.
    #[bitpack(other)]
    X16,
}

#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
#[bitpack(const)]
pub enum Mode {
    Sleep = 0b00,
    /// One measurement, and then sleep. The chip reads `0b10` as this too.
    #[bitpack(other)]
    Forced = 0b01,
    Normal = 0b11,
}

#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
#[bitpack(const)]
pub enum Standby {
    Us500,
    Us62500,
    Ms125,
    Ms250,
    Ms500,
    Ms1000,
    Ms10,
    Ms20,
}

#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
#[bitpack(const)]
pub enum Filter {
    Off,
    Of2,
    Of4,
    Of8,
    #[bitpack(other)]
    Of16,
}

/// A change takes effect when `CtrlMeas` is next written.
#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
#[bitpack(width = 8, layout = [[_; 5], osrs_h])]
pub struct CtrlHum {
    pub osrs_h: Oversampling,
}

/// This one is only read, so its reserved bits can be ignored.
#[derive(BitPack, FromBits, Clone, Copy, Debug)]
#[bitpack(width = 8, layout = [[_; 4], measuring, [_; 2], im_update])]
pub struct Status {
    pub measuring: bool,
    pub im_update: bool,
}

#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
#[bitpack(const, width = 8, layout = [osrs_t, osrs_p, mode])]
pub struct CtrlMeas {
    pub osrs_t: Oversampling,
    pub osrs_p: Oversampling,
    pub mode: Mode,
}

/// This one is read, changed and written back, so its reserved bit is a field, which keeps it.
#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
#[bitpack(const, width = 8, layout = [t_sb, filter, reserved, spi3w_en])]
pub struct Config {
    pub t_sb: Standby,
    pub filter: Filter,
    reserved: bool,
    pub spi3w_en: bool,
}

/// `press_msb` to `hum_lsb`, highest byte first. One read takes them all from one measurement.
#[derive(BitPack, FromBits, Clone, Copy, Debug)]
#[bitpack(width = 64, layout = [pressure, [_; 4], temperature, [_; 4], humidity])]
pub struct Readings {
    pub pressure: UInt<20>,
    pub temperature: UInt<20>,
    pub humidity: u16,
}

/// The factory's `dig_T1` to `dig_H1`, lowest byte first.
#[derive(BitPack, FromBits, Clone, Copy, Debug)]
#[bitpack(width = 208)]
pub struct Calibration {
    pub t1: u16,
    pub t2: i16,
    pub t3: i16,
    pub p1: u16,
    pub p2: i16,
    pub p3: i16,
    pub p4: i16,
    pub p5: i16,
    pub p6: i16,
    pub p7: i16,
    pub p8: i16,
    pub p9: i16,
    reserved: u8,
    pub h1: u8,
}

/// `dig_H2` to `dig_H6`, lowest byte first. The low bits of `dig_H4` come after its high ones.
#[derive(BitPack, FromBits, Clone, Copy, Debug)]
#[bitpack(width = 56, layout = [h6, h5, h4[3:0], h4[11:4], h3, h2])]
pub struct HumidityCalibration {
    pub h2: i16,
    pub h3: u8,
    pub h4: Int<12>,
    pub h5: Int<12>,
    pub h6: i8,
}

impl Register for CtrlHum {
    const ADDRESS: u8 = 0xF2;
}

impl Register for Status {
    const ADDRESS: u8 = 0xF3;
}

impl Register for CtrlMeas {
    const ADDRESS: u8 = 0xF4;
}

impl Register for Config {
    const ADDRESS: u8 = 0xF5;
}

impl Config {
    pub const RESET: Self = Self::from_bits(uint!(8; 0x00));
}
