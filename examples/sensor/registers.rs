//! The registers of Bosch's BME280 that measuring a temperature needs, as its datasheet draws them.

use widint::{BitPack, Bits, FromBits, UInt, uint};

/// One byte at an address, in which every pattern means something.
pub trait Register: FromBits<Width = Bits<8>> {
    const ADDRESS: u8;
}

pub const CALIBRATION: u8 = 0x88;
pub const ID: u8 = 0xD0;
pub const TEMPERATURE: u8 = 0xFA;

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

/// `temp_msb`, `temp_lsb` and `temp_xlsb`, read together.
#[derive(BitPack, FromBits)]
#[bitpack(width = 24, layout = [_0, [_; 4]])]
pub struct RawTemperature(pub UInt<20>);

/// The factory's `dig_T1` to `dig_T3`, lowest byte first.
#[derive(BitPack, FromBits, Clone, Copy)]
pub struct Calibration {
    pub t1: u16,
    pub t2: i16,
    pub t3: i16,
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

impl CtrlMeas {
    pub const RESET: Self = Self::from_bits(uint!(8; 0x00));
}

impl Config {
    pub const RESET: Self = Self::from_bits(uint!(8; 0x00));
}
