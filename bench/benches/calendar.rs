//! The `calendar` example, against the same formulas on primitives.

#[path = "../../examples/calendar/civil.rs"]
mod civil;

use civil::UnixTime;
use rand::RngExt;
use widint_bench::harness::{Contender, Table, rng};

const YEARS_TO_0: u32 = 82 * 400;
const DAYS_TO_1970: u32 = 82 * 146_097 + 719_468;

/// Its fields are named as the example's are, so the two print alike.
#[derive(Clone, Copy, Debug)]
struct DateTime {
    year: i16,
    month: u8,
    day: u8,
    hour: u8,
    minute: u8,
    second: u8,
}

#[inline]
fn shifted(time: i64) -> u64 {
    (time + i64::from(DAYS_TO_1970) * 86_400) as u64
}

#[inline]
fn from_unix(time: i64) -> DateTime {
    let (days, second_of_day) = ((shifted(time) / 86_400) as u32, (shifted(time) % 86_400) as u32);
    let (century, day_of_century) = ((4 * days + 3) / 146_097, (4 * days + 3) % 146_097 / 4);
    let years = 2_939_745 * u64::from(4 * day_of_century + 3);
    let months = 2141 * (years as u32 / 2_939_745 / 4) + 197_913;
    let month = months >> 16;
    DateTime {
        year: (100 * century + (years >> 32) as u32 + u32::from(month > 12) - YEARS_TO_0) as i16,
        month: if month > 12 { month - 12 } else { month } as u8,
        day: (months as u16 / 2141 + 1) as u8,
        hour: (second_of_day / 3600) as u8,
        minute: (second_of_day / 60 % 60) as u8,
        second: (second_of_day % 60) as u8,
    }
}

#[inline]
fn weekday(time: i64) -> u8 {
    (((shifted(time) / 86_400) as u32 + 2) % 7 + 1) as u8
}

#[inline]
fn to_unix(DateTime { year, month, day, hour, minute, second }: DateTime) -> Option<i64> {
    const DAYS: [u8; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    if day > if month == 2 && is_leap { 29 } else { DAYS[usize::from(month - 1)] } {
        return None;
    }
    let year = YEARS_TO_0.wrapping_add_signed(year.into()) - u32::from(month <= 2);
    let month = u32::from(if month <= 2 { month + 12 } else { month });
    let day_of_year = (979 * month - 2919) / 32 + u32::from(day) - 1;
    let days = 1461 * year / 4 - year / 100 + year / 400 + day_of_year;
    let seconds = i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second);
    Some((i64::from(days) - i64::from(DAYS_TO_1970)) * 86_400 + seconds)
}

fn main() {
    let table = &Table::start();
    let mut rng = rng();
    let range = UnixTime::MIN.get()..=UnixTime::MAX.get();
    let plain: Vec<i64> = (0..1024).map(|_| rng.random_range(range.clone())).collect();
    let ours: Vec<_> = plain.iter().map(|&time| UnixTime::new(time).unwrap()).collect();

    let back = vec![
        Contender::each(
            "widint",
            ours.iter().copied().map(civil::from_unix).collect(),
            |&time| civil::to_unix(time),
            Option::unwrap,
        ),
        Contender::each(
            "primitives",
            plain.iter().copied().map(from_unix).collect(),
            |&time| to_unix(time),
            Option::unwrap,
        ),
    ];
    let forth = vec![
        Contender::each(
            "widint",
            ours,
            |&time| (civil::from_unix(time), civil::weekday(time)),
            |answer| format!("{answer:?}"),
        ),
        Contender::each(
            "primitives",
            plain,
            |&time| (from_unix(time), weekday(time)),
            |answer| format!("{answer:?}"),
        ),
    ];
    table.row("Unix time to a date and a weekday", Some(1.1), forth);
    table.row("A date to Unix time", Some(1.1), back);
}
