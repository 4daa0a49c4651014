use chrono::{NaiveDateTime, TimeZone};
use chrono_tz::Tz;

use super::{Calendar, Hours, Opening, spelling};
use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};

const ZONE: Tz = Tz::Europe__Berlin;

fn germany() -> Calendar {
    Calendar::new(ZONE, Some("DE"), Point::from_degrees(50.8, 6.1).unwrap())
}

/// A local date and time, or a day and time in the ordinary week that begins on 8 March 2027.
fn at(text: &str) -> Timestamp {
    let mut text = text.to_owned();
    for (day, date) in ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"].iter().zip(8..) {
        text = text.replace(day, &format!("2027-03-{date}"));
    }
    let clock = NaiveDateTime::parse_from_str(&text, "%Y-%m-%d %H:%M").unwrap();
    ZONE.from_local_datetime(&clock).unwrap().into()
}

fn opening(hours: &str, when: &str) -> Option<Opening> {
    let when = at(when);
    let openings = germany().openings(&Hours::new(hours), when - Seconds::DAY, when + Seconds::DAY);
    openings
        .unwrap()
        .into_iter()
        .find(|opening| (opening.from..opening.until).contains(&when))
}

#[track_caller]
fn check(hours: &str, open: &str, shut: &str) {
    assert!(opening(hours, open).is_some(), "{hours} is shut at {open}");
    assert!(opening(hours, shut).is_none(), "{hours} is open at {shut}");
}

#[test]
fn friday_night_runs_into_saturday() {
    check("Fr 19:00-02:00", "Sa 01:00", "Fr 01:00");
}

#[test]
fn a_rule_for_the_next_day_does_not_cut_the_night_short() {
    check("Fr 19:00-03:00; Sa 12:00-22:00", "Sa 02:30", "Sa 03:00");
    check("Mo-Sa 19:00-03:00; Su off", "Su 02:30", "Su 20:00");
    check("19:00-03:00; Mo off", "Mo 02:30", "Tu 02:30");
    check("19:00-03:00; Fr 19:00-23:00", "Fr 02:30", "Sa 02:30");
}

#[test]
fn a_closure_with_times_does_cut_it() {
    check("19:00-04:00; Su 02:00-06:00 off", "Su 01:30", "Su 02:30");
}

#[test]
fn a_space_in_a_list_of_days_does_not_open_the_first() {
    check("Mo-Sa 10:00-20:00; Su, PH off", "Sa 12:00", "Su 12:00");
    check("Mo-Su 10:00-20:00; PH, Su off", "Sa 12:00", "Su 12:00");
    check("Mo, We 10:00-20:00", "Mo 12:00", "Mo 22:00");
}

#[test]
fn an_open_end_lasts_through_the_evening_and_is_marked() {
    check("Tu-Sa 19:00+", "Sa 01:30", "Fr 15:00");
    check("23:00+", "Sa 03:30", "Sa 04:30");
    check("10:00+", "Sa 23:30", "Sa 00:30");
    check("18:00-22:00+", "Sa 22:30", "Sa 23:30");
    let hours = "12:00-14:00,19:00+";
    assert!(opening(hours, "Fr 13:00").unwrap().has_fixed_end);
    assert!(!opening(hours, "Fr 20:00").unwrap().has_fixed_end);
}

#[test]
fn a_later_rule_replaces_a_day_unless_it_only_gives_more_hours() {
    check("Mo-Fr 08:00-12:00; We 14:00-18:00", "We 15:00", "We 09:00");
    check("Mo 08:00-12:00; Mo 10:00-18:00", "Mo 15:00", "Mo 09:00");
    check("Mo 08:00-12:00; Mo 14:00-18:00", "Mo 09:00", "Mo 13:00");
    check("Mo-Fr 08:00-12:00; 14:00-18:00", "Mo 09:00", "Su 15:00");
}

#[test]
fn closed_days_alone_leave_the_others_unknown() {
    check("Mo off", "Tu 12:00", "Mo 12:00");
    assert!(!opening("Mo off", "Tu 12:00").unwrap().is_certain);
    assert!(opening("closed", "Tu 12:00").is_none());
}

#[test]
fn a_comment_makes_hours_uncertain_and_adds_none() {
    check(r#"Mo 10:00-12:00 || "on request""#, "Mo 11:00", "Tu 11:00");
    check(r#"Mo 10:00-12:00; "book first""#, "Mo 11:00", "Tu 11:00");
    let is_certain = |hours| opening(hours, "Mo 11:00").unwrap().is_certain;
    assert!(!is_certain(r#"Mo 10:00-12:00 "if dry; ring""#));
    assert!(is_certain(r#"Mo 10:00-12:00 open "ring""#));
    check("Mo 10:00-12:00 || 11:00-14:00", "Mo 13:00", "Tu 10:30");
}

#[test]
fn days_are_counted_within_months_and_from_holidays() {
    check("Su[2]", "Su 12:00", "2027-03-07 12:00");
    check("Su[-1]", "2027-03-28 12:00", "2027-03-21 12:00");
    check("Fr-Mo", "Su 12:00", "Tu 12:00");
    check("PH -1 day", "2027-04-30 12:00", "2027-05-01 12:00");
    check("PH Sa", "2027-05-01 12:00", "2027-05-08 12:00");
    check("Nov-Mar Mo 10:00-12:00", "Mo 11:00", "2027-04-05 11:00");
}

#[test]
fn sloppy_spellings_are_read_as_meant() {
    let office = [
        "Mon-Fri 9am-5pm",
        "Mo-Fr 9.00-17.00",
        "Mo - Fr 09:00 – 17:00",
        "Monday-Friday 09:00 to 17:00",
        "MON—FRI: 9 a.m. - 5 p.m.",
        "weekdays 9-5",
        "Mo-Fr 9:00-5:00",
        "Mo.-Fr. 9-17 Uhr;",
        "Montag bis Freitag von 9 bis 17 Uhr",
        "lundi au vendredi 9h-17h00",
        "Mo-Fr 0900-1700",
        "Mo-Fr09:00-17:00",
        "9am-5pm Mon-Fri",
    ];
    for text in office {
        assert_eq!(spelling::standard(text), "Mo-Fr 09:00-17:00", "{text}");
    }
    let others = [
        ("Sat 7-9pm", "Sa 19:00-21:00"),
        ("Sat 11-2pm", "Sa 11:00-14:00"),
        ("Sat 5pm-2", "Sa 17:00-02:00"),
        ("daily noon-midnight", "Mo-Su 12:00-00:00"),
        ("Fri 7pm till late", "Fr 19:00+"),
        ("Open 24 hours", "00:00-24:00"),
        ("Mo 10:00-2:00", "Mo 10:00-02:00"),
        (
            "Mo 11-23:00; Fr 11:00-4:00",
            "Mo 11:00-23:00; Fr 11:00-04:00",
        ),
        (
            "Mo 9-12 14-18 Tu 9-12",
            "Mo 09:00-12:00,14:00-18:00; Tu 09:00-12:00",
        ),
        ("Mo 08:00-18:00,Su closed", "Mo 08:00-18:00, Su off"),
        ("Sa, Ph & So Off", "Sa,Su,PH off"),
        ("24/7; closed Sundays", "24/7; Su off"),
        ("Dec 25, PH off", "Dec 25 off; PH off"),
        ("15 Jun-15 Sep", "Jun 15-Sep 15"),
    ];
    for (text, standard) in others {
        assert_eq!(spelling::standard(text), standard);
    }
}

#[test]
fn the_standard_syntax_is_left_alone() {
    let standard = [
        "24/7",
        "Dec 24-26 off",
        "Dec 24 10:00-14:00",
        "week 10-20 Su[1-2] 09:00-05:00",
        "2026-2028 Mo-Fr 09:00-17:00",
        "2027 Jan 01-2027 Mar 15 off",
        "Mo-Fr 08:00-12:00, We 14:00-18:00",
        "(sunrise+01:00)-(sunset-00:30)",
        "easter -2 days off",
    ];
    for text in standard {
        assert_eq!(spelling::standard(text), text);
    }
}

#[test]
fn what_is_unclear_is_not_guessed() {
    for text in ["", "summer 10:00-18:00", "01.05-15.10", "Mo 11-2", "ask"] {
        assert!(Hours::try_from(text.to_owned()).is_err(), "{text}");
    }
}

#[test]
fn public_holidays_are_the_countrys() {
    check(
        "09:00-18:00; PH off",
        "2027-05-08 12:00",
        "2027-05-01 12:00",
    );
}

#[test]
fn a_state_adds_its_own_holidays() {
    let hours = Hours::new("10:00-20:00; PH off");
    let epiphany = at("2027-01-06 12:00");
    let is_open_in = |state| germany().in_state(state).is_in_force(&hours, epiphany);
    assert!(!is_open_in(Some("DE-BW")));
    assert!(is_open_in(Some("DE-NW")));
    assert!(is_open_in(None));
}

#[test]
fn holidays_move_with_easter_and_the_weekdays() {
    let days = [
        ("DE-NW", "2027-05-27"),
        ("DE-NW", "2038-06-24"),
        ("DE-SN", "2027-11-17"),
        ("GB-ENG", "2027-08-30"),
        ("GB-ENG", "2028-01-03"),
    ];
    for (state, date) in days {
        let calendar = germany().in_state(Some(state));
        let noon = at(&format!("{date} 12:00"));
        assert!(calendar.is_holiday(noon), "{state} {date}");
        assert!(!calendar.is_holiday(noon + Seconds::from_days(7.0)));
    }
}

#[test]
fn hours_follow_the_clocks_when_they_change() {
    check("Sa 20:00-04:00", "2027-03-28 03:30", "2027-03-28 04:30");
    check("Sa 20:00-04:00", "2027-10-31 03:30", "2027-10-31 04:30");
}

#[test]
fn the_sun_sets_the_hours_even_where_it_does_not_set() {
    check("sunset-sunrise", "Mo 03:00", "Mo 12:00");
    check("18:00-sunset", "2027-06-21 20:00", "2027-12-21 20:00");
    let svalbard = Calendar::new(ZONE, None, Point::from_degrees(78.2, 15.6).unwrap());
    assert!(svalbard.is_light(at("2027-06-21 01:00")));
    assert!(!svalbard.is_light(at("2027-12-21 12:00")));
}
