//! Turns Unix time into a date, a weekday and the registers of a real-time clock, and back. Start with
//! `civil.rs`, where the compiler proves the range of every step.
//!
//!     cargo run --example calendar -- 1709210096
//!     cargo run --example calendar -- 56 34 12 04 29 02 24    # the registers, in hex
//!
//! With no argument it takes the present time.

mod civil;
mod clock;
#[path = "../common/mod.rs"]
mod common;

use std::time::UNIX_EPOCH;

use civil::{DateTime, UnixTime};
use widint::at;

const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

fn describe(time: UnixTime) -> String {
    let (civil, weekday) = (civil::from_unix(time), civil::weekday(time));
    let DateTime { year, month, day, hour, minute, second } = civil;
    let name = at!(WEEKDAYS[weekday - 1]);
    let registers = match clock::write(civil, weekday) {
        Some(bytes) => bytes.map(|byte| format!("{byte:02x}")).join(" "),
        None => "none, since the clock runs from 2000 to 2099".into(),
    };
    format!(
        "Unix time  {time}\n\
         UTC        {name} {year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}\n\
         Registers  {registers}\n"
    )
}

fn from_registers(words: [&str; 7]) -> Result<UnixTime, String> {
    let mut bytes = [0; 7];
    for (byte, word) in bytes.iter_mut().zip(words) {
        *byte = u8::from_str_radix(word, 16).map_err(|_| format!("{word:?} is not a hex byte"))?;
    }
    let time @ DateTime { year, month, day, .. } = clock::read(bytes)?;
    let seconds = civil::to_unix(time).and_then(UnixTime::new);
    seconds.ok_or_else(|| format!("{year}-{month:02} has no day {day}"))
}

fn now() -> Option<UnixTime> {
    UnixTime::new(UNIX_EPOCH.elapsed().ok()?.as_secs())
}

fn calendar(arguments: &[&str]) -> Result<String, String> {
    let time = match (arguments, arguments.try_into()) {
        ([], _) => now().ok_or("the system's clock is not between 1970 and 9999")?,
        ([text], _) => text.parse().map_err(|why| format!("{text:?} is not a Unix time: {why}"))?,
        (_, Ok(words)) => from_registers(words)?,
        _ => return Err("usage: calendar [SECONDS | seven registers in hex]".into()),
    };
    Ok(describe(time))
}

fn main() -> std::process::ExitCode {
    common::run(calendar)
}

#[cfg(test)]
mod tests;
