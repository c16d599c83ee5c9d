//! Unix time to the Gregorian calendar and back, by the formulas of Neri and Schneider's "Euclidean
//! affine functions and their application to calendar algorithms".
//!
//! Each `let` states a range, `fit!` proves it, and the next line builds on it. If a range is too
//! narrow, `cargo check` gives the true one.

use widint::{at, fit, ranged};

/// The seconds since 1970, from the start of the year 0 to the end of 9999.
pub type UnixTime = ranged!(-62_167_219_200..=253_402_300_799);
pub type Month = ranged!(1..=12);
pub type Day = ranged!(1..=31);
/// Monday is 1, as in ISO 8601.
pub type Weekday = ranged!(1..=7);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DateTime {
    pub year: i16,
    pub month: Month,
    pub day: Day,
    pub hour: ranged!(0..24),
    pub minute: ranged!(0..60),
    pub second: ranged!(0..60),
}

// The formulas count from 1 March, so that a leap day ends its year. They start 82 cycles of 400 years
// before the year 0, so that no count is negative.
const YEARS_TO_0: u32 = 82 * 400;
const DAYS_TO_1970: u32 = 82 * 146_097 + 719_468;

#[inline]
pub const fn from_unix(time: UnixTime) -> DateTime {
    let seconds: ranged!(1_000_000_000_000..1_400_000_000_000) =
        fit!(time + const { DAYS_TO_1970 * 86_400 });
    let days: ranged!(11_000_000..17_000_000) = fit!(seconds / 86_400);
    let second_of_day: ranged!(0..86_400) = fit!(seconds % 86_400);

    // A century has 146,097 quarter days, and a year has 1,461, which is close to 2^32 / 2,939,745.
    let century: ranged!(301..=465) = fit!((4 * days + 3) / 146_097);
    let day_of_century: ranged!(0..=36_524) = fit!((4 * days + 3) % 146_097 / 4);
    let years: ranged!(0..100 << 32) = fit!(2_939_745 * (4 * day_of_century + 3));
    let day_of_year: ranged!(0..=365) = fit!(years % (1 << 32) / 2_939_745 / 4);

    // A month has about 2^16 / 2,141 days. January and February are months 13 and 14.
    let months: ranged!(3 << 16..15 << 16) = fit!(2141 * day_of_year + 197_913);
    let month: ranged!(3..=14) = fit!(months >> 16);

    DateTime {
        year: fit!(100 * century + (years >> 32) + (month > 12) - const { YEARS_TO_0 }),
        month: fit!(if month > 12 { month - 12 } else { month }),
        day: fit!(months % (1 << 16) / 2141 + 1),
        hour: fit!(second_of_day / 3600),
        minute: fit!(second_of_day / 60 % 60),
        second: fit!(second_of_day % 60),
    }
}

/// The seconds since 1970, or `None` if the month has no such day.
#[inline]
pub fn to_unix(DateTime { year, month, day, hour, minute, second }: DateTime) -> Option<i64> {
    if day > days_in_month(year, month) {
        return None;
    }
    let year: ranged!(0..=65_567) = fit!(year + const { YEARS_TO_0 } - (month <= 2));
    let month: ranged!(3..=14) = fit!(if month <= 2 { month + 12 } else { month });
    let day_of_year: ranged!(0..=367) = fit!((979 * month - 2919) / 32 + day - 1);
    let days: i32 = fit!(1461 * year / 4 - year / 100 + year / 400 + day_of_year);
    Some(fit!((days - const { DAYS_TO_1970 }) * 86_400 + hour * 3600 + minute * 60 + second))
}

#[inline]
pub const fn days_in_month(year: i16, month: Month) -> Day {
    const DAYS: [ranged!(28..=31); 12] =
        ranged!(_; [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    fit!(if month == 2 && is_leap { 29 } else { at!(DAYS[month - 1]) })
}

#[inline]
pub const fn weekday(time: UnixTime) -> Weekday {
    // The count starts on a Wednesday.
    fit!(((time + const { DAYS_TO_1970 * 86_400 }) / 86_400 + 2) % 7 + 1)
}
