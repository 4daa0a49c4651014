//! Times as people type them.

use std::sync::LazyLock;

use chrono::TimeZone;
use chrono_tz::Tz;

use super::local_time::LocalTime;
use super::reading::TimeReader;
use crate::base::error::Error;
use crate::base::units::{Minutes, Timestamp};
use crate::language::Language;
use crate::language::vocabulary::Vocabulary;

static VOCABULARY: LazyLock<Vocabulary> =
    LazyLock::new(|| Vocabulary::load("no such folder".as_ref(), &[], &[]).unwrap());

const BERLIN: LocalTime = LocalTime {
    zone: Tz::Europe__Berlin,
    month_first: false,
    am_pm: false,
};
const CHICAGO: LocalTime = LocalTime {
    zone: Tz::America__Chicago,
    month_first: true,
    am_pm: true,
};

/// Typed on Monday 18 October 2027 at 14:00, local time. Berlin's clocks go back on the 31st.
fn read(local_time: LocalTime, text: &str) -> String {
    let now = local_time
        .zone
        .with_ymd_and_hms(2027, 10, 18, 14, 0, 0)
        .unwrap()
        .into();
    let reader = TimeReader {
        local_time,
        lexicons: VOCABULARY.for_locale(None),
        now,
    };
    match reader.read(text) {
        Ok(instant) => local_time.local(instant).format("%m-%d %H:%M").to_string(),
        Err(error) => Error::from(error).to_string(),
    }
}

fn all_read_as(local_time: LocalTime, expected: &str, texts: &str) {
    let wrong: Vec<_> = texts
        .split('|')
        .map(|text| (text, read(local_time, text)))
        .filter(|(_, got)| !got.contains(expected))
        .collect();
    assert!(wrong.is_empty(), "expected {expected}: {wrong:#?}");
}

#[test]
fn times_of_day() {
    all_read_as(
        BERLIN,
        "10-18 19:00",
        "7pm|7 PM|7 p.m.|7p|19:00|19.00|19h|19 Uhr|1900|at 7|7ish|seven o'clock|tonight at 7|\
         this evening|today @ 7:00pm|7 in the evening",
    );
    all_read_as(
        BERLIN,
        "10-18 19:30",
        "19h30|7.30pm|730pm|half past 7|half seven|19:30:00|tonight 7:30",
    );
    all_read_as(BERLIN, "10-18 18:45", "quarter to 7");
    all_read_as(BERLIN, "10-19 00:00", "midnight|24:00|12am|tonight at 12");
    all_read_as(BERLIN, "10-19 01:00", "tonight at 1am|1am");
    all_read_as(
        BERLIN,
        "10-19 12:00",
        "noon|tomorrow|12pm tmrw|12 noon tomorrow|Tuesday midday",
    );
}

#[test]
fn days_in_any_order() {
    let texts = "sat 11am|11am sat|Saturday, 11:00|sat 11|next saturday at 11|on Sat. at 11 am|\
                 23 Oct 11:00|Oct 23rd, 2027 11am|11:00 23rd of October|the 23rd at 11am|\
                 23.10.2027 11:00|23.10. 11:00|23.10 11 Uhr|23/10 11am|23/10/27 11:00|10/23 11:00|\
                 2027-10-23 11:00|2027-10-23T11:00|20271023T1100|in 5 days at 11am|\
                 Sat 23 Oct 11am|11am Oct 23|Samstag 11 Uhr|saturday morning at 11";
    all_read_as(BERLIN, "10-23 11:00", texts);
    all_read_as(BERLIN, "10-23 12:00", "Saturday|this weekend");
    all_read_as(
        BERLIN,
        "10-25 11:00",
        "mon 11am|next monday 11am|monday next week 11am",
    );
}

#[test]
fn numeric_dates_follow_the_region() {
    assert_eq!(read(BERLIN, "11/12 6pm"), "12-11 18:00");
    assert_eq!(read(CHICAGO, "11/12 6pm"), "11-12 18:00");
}

#[test]
fn relative_times() {
    all_read_as(
        BERLIN,
        "10-18 15:30",
        "in 90 min|in 1h30|in 1.5 hours|in 1 hour 30 minutes|in an hour and a half|\
         90 minutes from now|+90m|in 1h 30m",
    );
    all_read_as(
        BERLIN,
        "10-18 14:30",
        "in half an hour|in thirty minutes|in about 30 mins",
    );
    all_read_as(BERLIN, "10-18 14:00", "now|ASAP");
    all_read_as(BERLIN, "11-01 14:00", "in 2 weeks");
}

#[test]
fn zones() {
    all_read_as(
        BERLIN,
        "10-23 13:00",
        "sat 11am UTC|2027-10-23T11:00:00Z|2027-10-23T11:00Z|2027-10-23 13:00+02:00|sat 7am ET|\
         sat 12:00 UTC+1|sat 1pm CEST|sat 12pm Europe/London",
    );
    all_read_as(BERLIN, "10-23 13:00", "<t:1824289200:F>|sat 1pm CET");
    all_read_as(CHICAGO, "10-18 19:00", "7pm CST|7pm CDT|8pm EDT|7:00");
}

#[test]
fn refusals_say_why() {
    all_read_as(
        BERLIN,
        "has passed",
        "today 9am|yesterday|2020-01-01 12:00|Oct 10 7pm|last friday",
    );
    all_read_as(BERLIN, "no such time", "25:00|12:75|13am");
    all_read_as(BERLIN, "no such date", "Feb 30 11am|31/11 9am");
    all_read_as(BERLIN, "is a Saturday", "Fri Oct 23 11am");
    all_read_as(BERLIN, "comes twice", "Oct 31 2:30am");
    all_read_as(BERLIN, "clocks go forward", "26 March 2028 2:30am");
    all_read_as(BERLIN, "8am or 8pm", "tomorrow at 8");
    all_read_as(
        BERLIN,
        "can't read",
        "whenever||in|7pm or 8pm|sat 11am maybe not",
    );
    all_read_as(BERLIN, "two years", "2040-01-01 12:00|in 99999 weeks");
    assert_eq!(read(BERLIN, "Oct 31 2:30am CET"), "10-31 02:30");
}

#[test]
fn times_are_written_as_the_region_writes_them() {
    let instant = Timestamp::from_unix(1_824_289_500);
    let english = Language::english();
    assert_eq!(
        english.say(&BERLIN.day_and_time(instant)),
        "Sat 23 Oct, 13:05"
    );
    assert_eq!(
        english.say(&CHICAGO.day_and_time(instant)),
        "Sat Oct 23, 6:05 am"
    );
    assert_eq!(
        english.say(&CHICAGO.time(instant + Minutes(360))),
        "12:05 pm"
    );
}

#[test]
fn spoken_times_are_read_in_five_languages() {
    all_read_as(
        BERLIN,
        "10-19 19:30",
        "morgen abend um halb acht|Dienstag 19 Uhr 30|mañana a las siete y media de la tarde\
         |demain à 19h30|demain soir sept heures et demie|amanhã às 7 e meia da noite\
         |terça-feira 19h30|tomorrow after work, 7:30|seven thirty tomorrow evening|tue 19 19:30",
    );
    all_read_as(
        BERLIN,
        "10-18 19:45",
        "ce soir 8h moins le quart|esta noche a las ocho menos cuarto|heute abend viertel vor acht",
    );
    all_read_as(
        BERLIN,
        "10-18 16:00",
        "in 2 Stunden|dans deux heures|dentro de 2 horas|daqui a duas horas",
    );
    all_read_as(
        BERLIN,
        "12-24 18:00",
        "Christmas Eve 6pm|Heiligabend 18 Uhr|24 de diciembre a las 18:00",
    );
    all_read_as(
        BERLIN,
        "has passed",
        "gestern um 19 Uhr|ayer a las 19:00|hier à 19h|ontem às 19h",
    );
}

#[test]
fn a_span_starts_at_its_first_time() {
    all_read_as(
        CHICAGO,
        "10-23 19:00",
        "Sat 7-9pm|sat from 7 to 10pm|sat 7pm-1am|sat between 7 and 8pm|sat 19:00-21:00",
    );
    all_read_as(CHICAGO, "10-23 11:00", "sat 11-2pm");
    all_read_as(CHICAGO, "10-23 19:50", "sat 10 to 8pm");
}

#[test]
fn a_weekday_with_a_number_is_the_next_date_that_fits_both() {
    all_read_as(BERLIN, "11-28 17:00", "sunday 28 17:00");
    all_read_as(BERLIN, "disagree", "monday 28 17:00");
}
