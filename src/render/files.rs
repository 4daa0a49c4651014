//! Calendar and track files.

use icalendar::{Calendar, Component, Event, EventLike};
use quick_xml::escape::escape;

use super::attribution::credit;
use super::links::MapApp;
use super::map::Picture;
use crate::base::geo::Point;
use crate::base::units::{Period, Timestamp};
use crate::base::words;
use crate::language::{Language, tr};

const LONGEST_NAME: usize = 200;
const FORBIDDEN_IN_XML: [char; 2] = ['\u{fffe}', '\u{ffff}'];

pub struct Appointment {
    /// The same for every version of one stop, so that a calendar replaces it.
    pub id: String,
    pub title: String,
    pub place: String,
    pub point: Point,
    pub times: Period,
}

pub fn calendar(
    appointments: &[Appointment],
    revision: u32,
    now: Timestamp,
    language: Language,
) -> Vec<u8> {
    let calendar: Calendar = appointments
        .iter()
        .map(|appointment| event(appointment, revision, now, language))
        .collect();
    calendar.to_string().into_bytes()
}

fn event(appointment: &Appointment, revision: u32, now: Timestamp, language: Language) -> Event {
    let link = MapApp::Google.place(appointment.point);
    let description = tr!(
        language,
        "calendar-description",
        link = link,
        credit = credit()
    );
    Event::new()
        .uid(&format!("{}@gatherway", appointment.id))
        .sequence(revision)
        .timestamp(now.utc())
        .summary(&words::clipped(&appointment.title, LONGEST_NAME))
        .location(&words::clipped(&appointment.place, LONGEST_NAME))
        .description(&description)
        .starts(appointment.times.begins.utc())
        .ends(appointment.times.ends.utc())
        .done()
}

/// The stops and the trails of a picture, as GPX 1.1.
pub fn track(title: &str, picture: &Picture) -> Vec<u8> {
    let title = name_element(title);
    let mut stops = String::new();
    for pin in &picture.stops {
        let name = name_element(&format!("{}. {}", pin.number, pin.name));
        stops += &format!("<wpt {}>{name}</wpt>\n", position_attributes(pin.point));
    }
    let mut segments = String::new();
    for trail in &picture.trails {
        segments += "<trkseg>";
        for point in &trail.line {
            segments += &format!("<trkpt {}/>", position_attributes(*point));
        }
        segments += "</trkseg>\n";
    }
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="Gatherway" xmlns="http://www.topografix.com/GPX/1/1">
<metadata>{title}<copyright author="OpenStreetMap contributors">
<license>https://opendatacommons.org/licenses/odbl/</license></copyright></metadata>
{stops}<trk>{title}
{segments}</trk>
</gpx>
"#
    )
    .into_bytes()
}

fn name_element(name: &str) -> String {
    let name = words::clipped(name, LONGEST_NAME).replace(FORBIDDEN_IN_XML, "");
    format!("<name>{}</name>", escape(name))
}

fn position_attributes(point: Point) -> String {
    format!(r#"lat="{:.6}" lon="{:.6}""#, point.lat(), point.lon())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::Minutes;
    use crate::language::when::LocalTime;
    use crate::render::map::Pin;

    #[test]
    fn calendar_times_are_in_utc_and_text_stays_text() {
        let chicago = LocalTime {
            zone: chrono_tz::America::Chicago,
            month_first: true,
            am_pm: true,
        };
        let start = chicago.next(
            chrono::NaiveTime::from_hms_opt(11, 0, 0).unwrap(),
            Timestamp::from_unix(1_804_939_200),
        );
        let stop = Appointment {
            id: "1".into(),
            title: "A; B, C\r\nEND:VEVENT".into(),
            place: "x".into(),
            point: Point::default(),
            times: Period::new(start, Minutes(1)),
        };
        let text = String::from_utf8(calendar(&[stop], 1, start, Language::english())).unwrap();
        assert!(text.contains("DTSTART:20270313T170000Z\r\n"), "{text}");
        assert!(text.contains(r"SUMMARY:A\; B\, C END:VEVENT"), "{text}");
        assert_eq!(text.lines().filter(|line| *line == "END:VEVENT").count(), 1);
    }

    #[test]
    fn a_track_escapes_names() {
        let picture = Picture {
            stops: vec![Pin {
                point: Point::default(),
                number: 1,
                name: "<b>&\u{1}".into(),
            }],
            ..Picture::default()
        };
        let text = String::from_utf8(track("t", &picture)).unwrap();
        assert!(text.contains("<name>1. &lt;b&gt;&amp;</name>"), "{text}");
    }
}
