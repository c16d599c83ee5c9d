//! The calendar against the `time` crate, and the clock's registers against decimal text.

use time::{Date, UtcDateTime};
use widint::Ranged;

use crate::civil::{self, DateTime, Month, UnixTime};
use crate::{calendar, clock};

fn check(seconds: i64) -> DateTime {
    let time = UnixTime::new(seconds).unwrap();
    let (ours, theirs) =
        (civil::from_unix(time), UtcDateTime::from_unix_timestamp(seconds).unwrap());
    let (year, month, day) = theirs.to_calendar_date();
    assert_eq!((ours.year.into(), ours.month.get(), ours.day.get()), (year, month.into(), day));
    assert_eq!((ours.hour.get(), ours.minute.get(), ours.second.get()), theirs.as_hms());
    assert_eq!(civil::weekday(time).get(), theirs.weekday().number_from_monday());
    assert_eq!(civil::to_unix(ours), Some(seconds));
    ours
}

#[test]
fn every_day_of_10_000_years() {
    let first = UnixTime::MIN.get();
    // Unoptimised, that is slow. There, every 25th day still meets each day of the 400-year cycle.
    let step = if cfg!(debug_assertions) { 25 } else { 1 };
    for day in (0..25 * 146_097).step_by(step) {
        // 7,919 is prime to 86,400, so each second of a day comes up too.
        check(first + day * 86_400 + day * 7919 % 86_400);
    }
    assert_eq!((check(first).year, check(UnixTime::MAX.get()).year), (0, 9999));
    assert_eq!(UnixTime::MAX.get() + 1, first + 25 * 146_097 * 86_400);
}

#[test]
fn a_day_that_the_month_lacks_has_no_time() {
    for year in [-9999, -400, -100, -4, -1, 0, 1900, 2000, 2023, 2024, 9999] {
        for (month, day) in Month::all().flat_map(|m| Ranged::all().map(move |day| (m, day))) {
            let ours = civil::to_unix(DateTime { year, month, day, ..check(0) });
            let month = month.get().try_into().unwrap();
            let theirs = Date::from_calendar_date(year.into(), month, day.get()).ok();
            assert_eq!(ours, theirs.map(|date| date.midnight().as_utc().unix_timestamp()));
        }
    }
}

#[test]
fn the_registers_spell_the_date_in_hex() {
    for seconds in (946_684_800..4_102_444_800).step_by(86_399) {
        let time @ DateTime { year, month, day, hour, minute, second } = check(seconds);
        let weekday = civil::weekday(UnixTime::new(seconds).unwrap());
        let bytes = clock::write(time, weekday).unwrap();
        assert_eq!(
            bytes.map(|byte| format!("{byte:02x}")).concat(),
            format!(
                "{second:02}{minute:02}{hour:02}{weekday:02}{day:02}{month:02}{:02}",
                year % 100
            )
        );
        assert_eq!(clock::read(bytes), Ok(time));
    }
}

fn run(line: &str) -> Result<String, String> {
    calendar(&line.split(' ').collect::<Vec<_>>())
}

#[test]
fn both_directions_print_the_same() {
    let text = "Unix time  1709210096\n\
                UTC        Thursday 2024-02-29 12:34:56\n\
                Registers  56 34 12 04 29 02 24\n";
    assert_eq!(run("1709210096").unwrap(), text);
    assert_eq!(run("56 34 12 04 29 02 24").unwrap(), text);
    for outside in ["946684799", "4102444800", "-1"] {
        assert!(run(outside).unwrap().contains("Registers  none"));
    }
}

#[test]
fn bad_input_gets_its_cause() {
    for (line, why) in [
        ("253402300800", "253402300799"),
        ("noon", "not a Unix time"),
        ("1 2", "usage"),
        ("00 00 00 01 01 01 100", "not a hex byte"),
        ("80 00 00 01 01 01 00", "halted"),
        ("00 00 52 01 01 01 00", "12-hour"),
        ("00 1a 00 01 01 01 00", "minute"),
        ("60 00 00 01 01 01 00", "no second 60"),
        ("00 00 24 01 01 01 00", "no hour 24"),
        ("00 00 00 01 00 01 00", "no day 0"),
        ("00 00 00 01 01 13 00", "no month 13"),
        ("00 00 00 01 29 02 23", "2023-02 has no day 29"),
    ] {
        let error = run(line).unwrap_err();
        assert!(error.contains(why), "{line}: {error}");
    }
}
