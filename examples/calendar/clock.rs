//! The seven time registers of a DS1307 real-time clock, which hold two decimal digits each.

use widint::{BitPack, Ranged, UInt, fit, ranged};

use crate::civil::{DateTime, Weekday};

/// `unpack` refuses a digit above 9, since the field's type has none.
#[derive(BitPack, Clone, Copy)]
#[bitpack(width = 8, layout = [tens, ones])]
struct Bcd {
    tens: ranged!(0..=9),
    ones: ranged!(0..=9),
}

impl Bcd {
    fn new(value: ranged!(0..=99)) -> Self {
        Self { tens: fit!(value / 10), ones: fit!(value % 10) }
    }

    fn value(self) -> ranged!(0..=99) {
        fit!(10 * self.tens + self.ones)
    }
}

#[derive(BitPack)]
#[bitpack(width = 56)]
struct Registers {
    second: Bcd,
    minute: Bcd,
    hour: Bcd,
    weekday: Bcd,
    day: Bcd,
    month: Bcd,
    year: Bcd,
}

/// The bytes from address 0, or `None` unless the year is from 2000 to 2099.
pub fn write(time: DateTime, weekday: Weekday) -> Option<[u8; 7]> {
    let year = <ranged!(2000..=2099)>::new(time.year)?;
    let registers = Registers {
        second: Bcd::new(fit!(time.second)),
        minute: Bcd::new(fit!(time.minute)),
        hour: Bcd::new(fit!(time.hour)),
        weekday: Bcd::new(fit!(weekday)),
        day: Bcd::new(fit!(time.day)),
        month: Bcd::new(fit!(time.month)),
        year: Bcd::new(fit!(year - 2000)),
    };
    Some(registers.pack().to_le_bytes())
}

/// The chip may hold anything, so this is where ranges are checked. The weekday is left out, since
/// whoever set the clock chose how to number it.
pub fn read(bytes: [u8; 7]) -> Result<DateTime, String> {
    if bytes[0] & 0x80 != 0 {
        return Err("the clock is halted".into());
    }
    if bytes[2] & 0x40 != 0 {
        return Err("the clock is in 12-hour mode".into());
    }
    let registers = Registers::unpack(UInt::from_le_bytes(bytes)).map_err(|why| why.to_string())?;
    let no_such = |name: &str, field: Bcd| format!("there is no {name} {}", field.value());
    let Registers { second, minute, hour, day, month, year, .. } = registers;
    Ok(DateTime {
        year: fit!(2000 + year.value()),
        month: Ranged::new(month.value()).ok_or_else(|| no_such("month", month))?,
        day: Ranged::new(day.value()).ok_or_else(|| no_such("day", day))?,
        hour: Ranged::new(hour.value()).ok_or_else(|| no_such("hour", hour))?,
        minute: Ranged::new(minute.value()).ok_or_else(|| no_such("minute", minute))?,
        second: Ranged::new(second.value()).ok_or_else(|| no_such("second", second))?,
    })
}
