//! Calendar and track files.

use icalendar::{Calendar, Component, Event, EventLike};
use quick_xml::escape::escape;

use super::credit;
use super::links::MapApp;
use super::map::Picture;
use crate::base::geo::Point;
use crate::base::units::{Period, Timestamp};
use crate::base::words;
use crate::language::{Language, tr};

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
    let event = |Appointment {
                     id,
                     title,
                     place,
                     point,
                     times,
                 }: &Appointment| {
        (Event::new()
            .uid(&format!("{id}@gatherway"))
            .sequence(revision)
            .timestamp(now.utc()))
        .summary(&words::clipped(title, 200))
        .location(&words::clipped(place, 200))
        .description(&tr!(
            language,
            "calendar-description",
            link = MapApp::Google.place(*point),
            credit = credit()
        ))
        .starts(times.begins.utc())
        .ends(times.ends.utc())
        .done()
    };
    appointments
        .iter()
        .map(event)
        .collect::<Calendar>()
        .to_string()
        .into_bytes()
}

/// The stops and the trails of a picture, as GPX 1.1.
pub fn track(title: &str, picture: &Picture) -> Vec<u8> {
    let name = |text: &str| {
        format!(
            "<name>{}</name>",
            escape(words::clipped(text, 200).replace(['\u{fffe}', '\u{ffff}'], ""))
        )
    };
    let at = |point: &Point| format!(r#"lat="{:.6}" lon="{:.6}""#, point.lat(), point.lon());
    let stops: String = picture
        .stops
        .iter()
        .map(|pin| {
            format!(
                "<wpt {}>{}</wpt>\n",
                at(&pin.point),
                name(&format!("{}. {}", pin.number, pin.name))
            )
        })
        .collect();
    let segment = |line: &[Point]| {
        format!(
            "<trkseg>{}</trkseg>\n",
            line.iter()
                .map(|point| format!("<trkpt {}/>", at(point)))
                .collect::<String>()
        )
    };
    let (title, segments) = (
        name(title),
        picture
            .trails
            .iter()
            .map(|trail| segment(&trail.line))
            .collect::<String>(),
    );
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::when::LocalTime;
    use crate::render::map::Pin;

    #[test]
    fn calendar_times_are_in_utc_and_text_stays_text() {
        let chicago = LocalTime {
            zone: chrono_tz::America::Chicago,
            month_first: true,
            am_pm: true,
        };
        let start = chicago
            .read("13 March 2027 11:00", Timestamp::from_unix(1_804_000_000))
            .unwrap();
        let stop = Appointment {
            id: "1".into(),
            title: "A; B, C\r\nEND:VEVENT".into(),
            place: "x".into(),
            point: Point::default(),
            times: Period::new(start, crate::base::units::Minutes(1)),
        };
        let text = String::from_utf8(calendar(&[stop], 1, start, Language::english())).unwrap();
        assert!(
            text.contains("DTSTART:20270313T170000Z\r\n")
                && text.contains(r"SUMMARY:A\; B\, C END:VEVENT"),
            "{text}"
        );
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
        assert!(
            String::from_utf8(track("t", &picture))
                .unwrap()
                .contains("<name>1. &lt;b&gt;&amp;</name>")
        );
    }
}
