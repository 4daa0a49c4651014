//! Seeded mutations of good input, for every parser of our own. Set `GATHERWAY_TEST_ROUNDS` for a longer run.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;

use crate::outing::wishes;
use crate::playground::demo::NOW;
use crate::tests::conversations::{helsinki, rounds};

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
        text.splice(
            start..end,
            if rng.u8(..3) == 0 {
                &borrowed
            } else {
                rng.choice(PIECES).unwrap()
            }
            .chars(),
        );
    }
    text.into_iter().collect()
}

/// `read` says whether it accepted the text. It must accept every sample, refuse some mutations, and never panic.
fn fuzz(usual_rounds: u64, samples: &[&str], read: impl Fn(&str) -> bool) {
    samples
        .iter()
        .for_each(|sample| assert!(read(sample), "{sample:?} was refused"));
    let is_refused = |seed: &u64| {
        let text = mutated(samples, &mut Rng::with_seed(*seed));
        !catch_unwind(AssertUnwindSafe(|| read(&text)))
            .unwrap_or_else(|_| panic!("{text:?} caused a panic"))
    };
    assert!((0..rounds(usual_rounds)).filter(is_refused).count() > 0);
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
        guide.finder(None).suggest(text).len() <= 25 && guide.locate(text).is_ok()
    });
}

#[test]
fn times() {
    let local_time = helsinki("").1.guide("helsinki").unwrap().local_time();
    let samples = [
        "sat 11am",
        "in 1h30",
        "23.10.2027 11:00 CET",
        "2027-10-23T11:00:00+02:00",
        "half past 7 tomorrow evening",
        "Oct 23rd 7pm UTC+1",
        "<t:1824289200:F>",
    ];
    fuzz(10_000, &samples, |text| {
        local_time
            .read(text, crate::base::units::Timestamp::from_unix(NOW))
            .is_ok_and(|time| {
                !crate::language::Language::english()
                    .say(&local_time.day_and_time(time))
                    .is_empty()
            })
    });
}

#[test]
fn stops() {
    let (_folder, regions) = helsinki("");
    fuzz(
        3000,
        &[
            "brunch 4+, park 45m, bar",
            "2 pubs 1,5h then sushi (4.5★) 50+ reviews",
            "cafe x2 -> cinema",
        ],
        |text| {
            wishes::minutes_typed(text).is_err()
                & wishes::read(text, &regions.catalogue, &|_| None).is_ok()
        },
    );
}

#[test]
fn component_ids() {
    let samples = [
        r#"1|14|"join""#,
        r#"1||{"me":"delete"}"#,
        r#"1|14|{"edit":{"veto":[3,4294967295]}}"#,
    ];
    fuzz(5000, &samples, |text| {
        text.parse::<crate::chat::Control>().is_ok()
    });
}

#[test]
fn tables() {
    let folder = crate::playground::local::scratch_folder().unwrap();
    let samples = [
        "name,activity,lat,lon,stars,price,kids,hours\nA,cafe,60.17,24.94,4.5,$$,yes,Mo-Fr 09:00-17:00\n",
        "Title\n\nName;Latitude;Longitude\n\"B; C\";60,17;24,94\n",
        r#"{"business_id":"x","name":"D","latitude":60.17,"longitude":24.94,"hours":{"Monday":"8:0-2:0"}}"#,
        r#"[{"payload":{"sub":"geo:60.17,24.94?q=E","rating":50}}]"#,
        "way,kmh,hours\n1,20,Mo-Fr 07:00-09:00; PH off\n",
        "1,2,30\n",
    ];
    fuzz(2000, &samples, |text| {
        let path = folder.path().join("table");
        std::fs::write(&path, text).unwrap();
        crate::region::venues::import::read(&path).is_ok()
            | crate::region::traffic::import::read(&path).is_ok()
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

#[test]
fn a_changed_region_file_is_refused_or_gives_the_same_answer() {
    let (_folder, regions) = helsinki("");
    let (path, answer) = (regions.files("helsinki").map, || {
        regions
            .fresh_guide("helsinki")
            .and_then(|guide| guide.verify().and(guide.locate("Bulevardi 7")))
    });
    let (whole, right) = (std::fs::read(&path).unwrap(), answer().unwrap());
    for seed in 0..rounds(150) {
        let (mut bytes, mut rng) = (whole.clone(), Rng::with_seed(seed));
        let at = [
            rng.usize(..64),
            rng.usize(..whole.len()),
            whole.len() - rng.usize(1..2000),
        ][seed as usize % 3];
        if rng.u8(..4) == 0 {
            bytes.truncate(at)
        } else {
            bytes[at] ^= rng.u8(1..)
        }
        std::fs::write(&path, bytes).unwrap();
        assert!(
            answer().map_or_else(
                |error| error.to_string().contains("helsinki.region"),
                |found| found == right
            ),
            "seed {seed}"
        );
    }
}
