//! Each job twice, for `.ci/targets` to compare in size: with widint, and by hand.

#![no_std]

use widint::RoundMode::HalfCeil;
use widint::{BitPack, Fixed, FromBits, Int, UInt};

#[derive(BitPack, FromBits, Clone, Copy)]
#[repr(u8)]
pub enum Mode {
    Off,
    Input,
    Output,
    Analog,
}

#[derive(BitPack, FromBits)]
#[bitpack(width = 32)]
struct Control {
    enable: bool,
    mode: Mode,
    divider: UInt<9>,
    trim: Int<6>,
    reserved: UInt<14>,
}

/// Sets two fields of a register, and returns a third.
///
/// # Safety
///
/// `register` must be valid to read and write.
#[unsafe(no_mangle)]
pub unsafe fn register_widint(register: *mut u32, mode: Mode) -> i32 {
    // SAFETY: the caller vouches for the pointer.
    let old = Control::from_bits(unsafe { register.read_volatile() }.into());
    let trim = old.trim;
    // SAFETY: as above.
    unsafe { register.write_volatile(Control { enable: true, mode, ..old }.pack().get()) };
    trim.widen()
}

/// # Safety
///
/// As for [`register_widint`].
#[unsafe(no_mangle)]
pub unsafe fn register_by_hand(register: *mut u32, mode: Mode) -> i32 {
    // SAFETY: the caller vouches for the pointer.
    let old = unsafe { register.read_volatile() };
    // SAFETY: as above.
    unsafe { register.write_volatile(old & !0b110 | (mode as u32) << 1 | 1) };
    (old << 14).cast_signed() >> 26
}

type Q15 = Fixed<Int<16>, 15>;

#[unsafe(no_mangle)]
pub fn multiply_widint(a: Q15, b: Q15) -> Q15 {
    (a * b).round(HalfCeil).saturate()
}

#[unsafe(no_mangle)]
pub fn multiply_by_hand(a: i16, b: i16) -> i16 {
    ((i32::from(a) * i32::from(b) + (1 << 14)) >> 15).clamp(-32768, 32767) as i16
}
