//! Seeded mutations of good input, for every parser of our own. Set `GATHERWAY_TEST_ROUNDS` for a
//! longer run.

use std::fs;
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;

use super::conversations::{helsinki, rounds};
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::base::hours::{Calendar, Hours};
use crate::base::units::Seconds;
use crate::chat::Control;
use crate::guide::{Regions, StopReader, read_length};
use crate::language::Language;
use crate::playground::demo::NOW;
use crate::playground::local::scratch_folder;
use crate::region::places::Place;
use crate::region::{traffic, venues};

/// The most suggestions that Discord shows.
const MOST_SUGGESTIONS: usize = 25;

/// What a mutation puts in, when it does not borrow from another sample.
const PIECES: [&str; 36] = [
    "",
    " ",
    ",",
    ".",
    "-",
    "+",
    ":",
    "/",
    "\"",
    "'",
    "°",
    "%",
    "@",
    "(",
    "[",
    "{",
    "\n",
    ";",
    "|",
    "0",
    "9",
    "99999999999999999999",
    "4294967295",
    "1e999",
    "NaN",
    "é",
    "ß",
    "İ",
    "Ⅷ",
    "٣",
    "１",
    "😀",
    "\u{202e}",
    "\u{301}",
    "\0",
    "null",
];

/// One of `samples`, with a few short stretches replaced.
fn mutated(samples: &[&str], rng: &mut Rng) -> String {
    let mut text: Vec<char> = rng.choice(samples).unwrap().chars().collect();
    for _ in 0..rng.u8(1..4) {
        let start = rng.usize(..=text.len());
        let end = rng.usize(start..=text.len().min(start + 3));
        let other = rng.choice(samples).unwrap();
        let borrowed: String = other
            .chars()
            .skip(rng.usize(..other.len()))
            .take(rng.usize(..12))
            .collect();
        let replacement = if rng.u8(..3) == 0 {
            &borrowed
        } else {
            rng.choice(PIECES).unwrap()
        };
        text.splice(start..end, replacement.chars());
    }
    text.into_iter().collect()
}

/// `accepts` must accept every sample, refuse some mutations, and never panic.
pub fn fuzz(usual_rounds: u64, samples: &[&str], accepts: impl Fn(&str) -> bool) {
    for sample in samples {
        assert!(accepts(sample), "{sample:?} was refused");
    }
    let mut refusals = 0;
    for seed in 0..rounds(usual_rounds) {
        let text = mutated(samples, &mut Rng::with_seed(seed));
        let Ok(is_accepted) = catch_unwind(AssertUnwindSafe(|| accepts(&text))) else {
            panic!("{text:?} caused a panic");
        };
        if !is_accepted {
            refusals += 1;
        }
    }
    assert!(refusals > 0);
}

#[test]
fn places() {
    let (_folder, regions) = helsinki("");
    let guide = regions.guide("helsinki").unwrap();
    let samples = [
        "Flat 2, Bulevardi 7 A, 00120 Helsinki",
        "Mikonkatu & Aleksanterinkatu",
        "60.1699, 24.9384",
        "60°10'11.6\"N 24°56'18.2\"E",
        "lat: 60,17 lon: 24,94",
        "geo:60.17,24.94?q=Kamppi",
        "<https://www.google.com/maps/place/X/@60.1,24.9,17z/data=!3d60.17!4d24.94>",
        "https://www.openstreetmap.org/#map=17/60.17/24.94",
        "9GG65WCR+22",
        "5WCR+22 Helsinki",
    ];
    fuzz(2000, &samples, |text| {
        let suggestions = guide.finder(None).suggest(text);
        suggestions.len() <= MOST_SUGGESTIONS && guide.locate(text).is_ok()
    });
}

#[test]
fn times() {
    let (_folder, regions) = helsinki("");
    let guide = regions.guide("helsinki").unwrap();
    let local_time = guide.local_time();
    let reader = guide.time_reader(None, NOW).unwrap();
    let samples = [
        "sat 11am",
        "in 1h30",
        "23.10.2027 11:00 CET",
        "2027-10-23T11:00:00+02:00",
        "half past 7 tomorrow evening",
        "Oct 23rd 7pm UTC+1",
        "morgen abend um halb acht",
        "sábado a las ocho y media de la tarde",
        "Sat 7-9pm",
        "<t:1824289200:F>",
    ];
    fuzz(10_000, &samples, |text| {
        let Ok(time) = reader.read(text) else {
            return false;
        };
        let written = Language::english().say(&local_time.day_and_time(time));
        !written.is_empty()
    });
}

#[test]
fn stops() {
    let (_folder, regions) = helsinki("");
    let samples = [
        "brunch 4+, park 45m, bar",
        "2 pubs 1,5h then sushi (4.5★) 50+ reviews",
        "cafe x2 -> cinema",
        "1. vegan dinner near Kamppi at 7:30pm 2) 🍺 but not Kaisla, tomorrow",
        "erst zum Italiener, dann um halb neun ins Kino für 2 Stunden",
        "un verre après le déjeuner ou bien 2-3 bars chez Fazer",
    ];
    let guide = regions.guide(&regions.names()[0]).unwrap();
    let reader = StopReader {
        catalogue: &regions.catalogue,
        guide: Some(&guide),
        locale: None,
        near: None,
    };
    fuzz(3000, &samples, |text| {
        let is_a_length = read_length(text).is_ok();
        let is_a_list = reader.read(text).is_ok();
        is_a_list && !is_a_length
    });
}

#[test]
fn component_ids() {
    let samples = [
        r#"1|14|"join""#,
        r#"1||{"me":"delete"}"#,
        r#"1|14|{"edit":{"veto":[3,4294967295]}}"#,
    ];
    fuzz(5000, &samples, |text| Control::parse(text).is_some());
}

#[test]
fn opening_hours() {
    let centre = Point::from_degrees(69.6, 18.9).unwrap();
    let calendar = Calendar::new(chrono_tz::Europe::Oslo, Some("NO"), centre);
    let samples = [
        "Mo-Sa 10:00-20:00; Su, PH off",
        "Mon-Fri 9am-5pm, Sat 9.00 – 13.00",
        "Tuesday to Saturday: 19:00+ || \"by appointment\"",
        "Fr,Sa,PH - 1 day 18:00-29:00; Su[1,-1] 9-5",
        "15 Jun-15 Sep (sunrise+01:00)-dusk; Dec 24-26, PH off",
        "2026-2030/2 week 1-53/2 0900-1700; easter -2 days-2031 Feb 29 off",
    ];
    fuzz(2000, &samples, |text| {
        let openings = calendar.openings(&Hours::new(text), NOW, NOW + Seconds::from_days(3.0));
        openings.is_some()
    });
}

#[test]
fn tables() {
    let folder = scratch_folder().unwrap();
    let samples = [
        "name,activity,lat,lon,stars,price,kids,hours\n\
         A,cafe,60.17,24.94,4.5,$$,yes,Mo-Fr 09:00-17:00\n",
        "Title\n\nName;Latitude;Longitude\n\"B; C\";60,17;24,94\n",
        concat!(
            r#"{"business_id":"x","name":"D","latitude":60.17,"longitude":24.94,"#,
            r#""hours":{"Monday":"8:0-2:0"}}"#
        ),
        r#"[{"payload":{"sub":"geo:60.17,24.94?q=E","rating":50}}]"#,
        concat!(
            r#"{"features":[{"geometry":{"coordinates":[24.94,60.17]},"properties":"#,
            r#"{"names":{"primary":"F"},"taxonomy":{"hierarchy":["cafe"]},"confidence":0.9}}]}"#
        ),
        "<kml><Placemark><name>G &amp; H</name><coordinates>24.94,60.17</coordinates></Placemark></kml>",
        "Title,URL\nI,https://www.google.com/maps/place/I/data=!1s0x46920bcd0ae2f8b5:0x1\n",
        "Entity,QRank\nQ1,20\n",
        "way,kmh,hours\n1,20,Mo-Fr 07:00-09:00; PH off\n",
        "1,2,30\n",
    ];
    let path = folder.path().join("table");
    fuzz(2000, &samples, |text| {
        fs::write(&path, text).unwrap();
        let is_venues = venues::import::read(&path, &mut drop).is_ok();
        let is_traffic = traffic::import::read(&path).is_ok();
        is_venues || is_traffic
    });
}

#[test]
fn plan_requests() {
    let (_folder, regions) = helsinki("");
    let guide = regions.guide("helsinki").unwrap();
    let sample = r#"{"now":"2027-06-09T12:00:00Z","start":"7pm","walk_between_minutes":9,
        "stops":[{"activity":"bar","minutes":30},{"activity":"park"}],
        "members":[{"from":"60.17,24.94","weight":1,"stops":[1,2],"max_minutes":90,
        "max_price":2,"min_stars":3,"home_by":"23:00"}]}"#;
    fuzz(3000, &[sample], |text| {
        text.parse()
            .and_then(|request| guide.plan(&request))
            .is_ok()
    });
}

/// Opens the region afresh, checks it, and looks an address up in it.
fn verify_and_locate(regions: &Regions) -> Result<Vec<Place>> {
    let guide = regions.fresh_guide("helsinki")?;
    let verdict = guide.verify();
    // Looking up must not panic even in a file that fails the check.
    let found = guide.locate("Bulevardi 7");
    verdict.and(found)
}

/// Cuts the file short or changes a byte: in its header, anywhere, or near its end, by turns.
fn damage(bytes: &mut Vec<u8>, seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let in_header = rng.usize(..64);
    let anywhere = rng.usize(..bytes.len());
    let near_end = bytes.len() - rng.usize(1..2000);
    let at = [in_header, anywhere, near_end][seed as usize % 3];
    if rng.u8(..4) == 0 {
        bytes.truncate(at);
    } else {
        bytes[at] ^= rng.u8(1..);
    }
}

#[test]
fn a_changed_region_file_is_refused_or_gives_the_same_answer() {
    let (_folder, regions) = helsinki("");
    let path = regions.files("helsinki").map;
    let whole = fs::read(&path).unwrap();
    let right = verify_and_locate(&regions).unwrap();
    for seed in 0..rounds(150) {
        let mut bytes = whole.clone();
        damage(&mut bytes, seed);
        fs::write(&path, bytes).unwrap();
        match verify_and_locate(&regions) {
            Ok(found) => assert_eq!(found, right, "seed {seed}"),
            Err(error) => assert!(error.to_string().contains("helsinki.region"), "seed {seed}"),
        }
    }
}
