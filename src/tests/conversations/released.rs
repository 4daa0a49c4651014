//! What each release stored must work whole in every later one.
//!
//! `tests/released` has a folder for each, with made-up members on a cut of the demo's map.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use fastrand::Rng;
use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use tempfile::TempDir;

use super::scene::{AINO, BEN, CHANNEL, CHLOE, GROUP_DM, assert_lacks, assert_told, private_text};
use crate::base::geo::Point;
use crate::base::text_file;
use crate::base::units::Meters;
use crate::chat::message::{Row, Style};
use crate::chat::{Input, MessageId, Source};
use crate::guide::Regions;
use crate::outing::{Chat, ServerId};
use crate::playground::local::{LocalChat, LocalUser, scratch_folder, transcript};
use crate::playground::{demo, made_up};
use crate::region::traffic::{Reading, Stretch};
use crate::region::{self, Circle, Recipe};

const RELEASES: &str = "tests/released";
const REGION: &str = "centre";
const FILES: [&str; 5] = [
    "gatherway.db",
    "scratch.key",
    "regions/centre.region",
    "regions/centre.venues.jsonl",
    "regions/centre.traffic.jsonl",
];

fn packed_path(release: &Path, file: &str) -> PathBuf {
    release.join(format!("{}.gz", file.trim_start_matches("regions/")))
}

/// A data folder as the release left it.
fn unpack(release: &Path) -> TempDir {
    let folder = scratch_folder().unwrap();
    fs::create_dir(folder.path().join("regions")).unwrap();
    for file in FILES {
        let packed = File::open(packed_path(release, file)).unwrap();
        let mut bytes = Vec::new();
        GzDecoder::new(packed).read_to_end(&mut bytes).unwrap();
        fs::write(folder.path().join(file), bytes).unwrap();
    }
    folder
}

fn pack(data_folder: &Path, release: &Path) {
    for file in FILES {
        let bytes = fs::read(data_folder.join(file)).unwrap();
        let packed = File::create(packed_path(release, file)).unwrap();
        let mut encoder = GzEncoder::new(packed, Compression::best());
        encoder.write_all(&bytes).unwrap();
        encoder.finish().unwrap();
    }
}

/// The region serves as it is, should its source be gone, and is rebuilt otherwise.
fn check_region(regions: &Regions) {
    regions.guide(REGION).unwrap().verify().unwrap();
    regions.upgrade(&|_| ()).unwrap();
    regions.guide(REGION).unwrap().verify().unwrap();
    assert!(!region::is_outdated(&regions.files(REGION).map));
}

async fn check_database(local_chat: &LocalChat) {
    let aino = local_chat.user(CHANNEL, AINO.id, AINO.name);
    let holdings = aino.command("me show", &[]).await;
    for part in ["🏠 Mikonkatu 4", "vegetarian", "Outings (2)", "Ratings (1)"] {
        assert_told(&holdings, part);
    }
    assert_told(&aino.command("outing route", &[]).await, "Leave by 13:5");

    // The group DM is still owed the card on which Chloé has joined.
    let ben = local_chat.user(GROUP_DM, BEN.id, BEN.name);
    ben.command("outing status", &[]).await;
    let entries = local_chat.log.entries();
    let is_delivered = entries
        .iter()
        .any(|entry| entry.reader.is_none() && transcript(&entry.message).contains(CHLOE.name));
    assert!(is_delivered, "the outbox was lost");
}

async fn check_button(member: &LocalUser<'_>, control: &str) {
    let press = Input::Press {
        control: control.into(),
        chosen: Vec::new(),
        on: Source {
            message: MessageId(u64::MAX),
            is_private: false,
        },
    };
    let answer = private_text(&member.act(press).await);
    let report = format!("{control}: {answer}");
    assert_lacks(&report, "don't know that button");
    assert_lacks(&report, "went wrong");
}

#[tokio::test]
async fn every_releases_database_region_and_buttons_still_work() {
    let releases: Vec<PathBuf> = fs::read_dir(RELEASES)
        .unwrap()
        .map(|folder| folder.unwrap().path())
        .collect();
    assert!(!releases.is_empty());
    for release in releases {
        let folder = unpack(&release);
        let regions = Regions::open(folder.path()).unwrap();
        check_region(&regions);

        let local_chat = LocalChat::open_in(folder, regions, demo::NOW, None)
            .await
            .unwrap();
        local_chat.pass(40).await;
        check_database(&local_chat).await;

        let aino = local_chat.user(CHANNEL, AINO.id, AINO.name);
        let controls = fs::read_to_string(release.join("buttons.txt")).unwrap();
        for control in controls.lines() {
            check_button(&aino, control).await;
        }
    }
}

/// A few blocks of the demo's map, with made-up ratings for its cafes and one slow street.
fn install_region(regions: &Regions) {
    let source = "assets/helsinki.osm.pbf";
    let files = regions.files(REGION);
    let cut = Circle {
        centre: Point::from_degrees(60.1685, 24.9455).unwrap(),
        radius: Meters(150.0),
    };
    let recipe = Recipe {
        cut: Some(cut),
        ..Recipe::of(source)
    };
    region::import(source.as_ref(), recipe, &files.map, &|_| ()).unwrap();

    let cafe = regions.catalogue.find("cafe").unwrap();
    let cafes = regions.guide(REGION).unwrap().pool(cafe).unwrap().venues;
    let ratings: Vec<_> = (0..)
        .zip(cafes.iter())
        .map(|(seed, cafe)| made_up::rating_of(cafe, &mut Rng::with_seed(seed)))
        .collect();
    text_file::save_lines(&files.venues, &ratings).unwrap();

    let slow_street = Reading {
        stretch: Stretch::Way(4_236_349),
        kmh: 10.0,
        hours: Some("Mo-Fr 07:00-09:00".into()),
    };
    text_file::save_lines(&files.traffic, &[slow_street]).unwrap();
}

/// Plans and changes an outing, and opens its panels, so that much is stored and many buttons show.
async fn play_outing(local_chat: &LocalChat, chat: Chat) {
    let aino = local_chat.user(chat, AINO.id, AINO.name);
    let ben = local_chat.user(chat, BEN.id, BEN.name);
    let outing = [("stops", "cafe, restaurant"), ("when", "today 14:00")];
    aino.command("outing new", &outing).await;
    let on_foot = [("from", "Mikonkatu 4")];
    aino.command("outing join", &on_foot).await;
    let by_bike = [("from", "60.168,24.944"), ("mode", "bike")];
    ben.command("outing join", &by_bike).await;
    aino.command("outing prefs", &[]).await;
    aino.choose(&["Vegetarian"]).await.unwrap();
    // It is remembered from the first chat, so the second has no such button.
    aino.press("Always allow").await.ok();
    aino.command("outing plan", &[]).await;
    ben.command("outing veto", &[("stop", "1")]).await;
    let area = [("place", "60.1695,24.9455"), ("meters", "10")];
    ben.command("outing avoid", &area).await;
    for label in ["My settings", "Remind me", "On the day", "Change plan"] {
        aino.press(label).await.unwrap();
    }
}

/// The id of every button and menu in the channel.
fn controls_in_channel(local_chat: &LocalChat) -> BTreeSet<String> {
    let mut entries = local_chat.log.entries();
    entries.retain(|entry| entry.chat == Some(CHANNEL.id));
    let mut controls = BTreeSet::new();
    for row in entries.into_iter().flat_map(|entry| entry.message.rows) {
        match row {
            Row::Buttons(mut buttons) => {
                buttons.retain(|button| button.style != Style::Link);
                controls.extend(buttons.into_iter().map(|button| button.target));
            }
            Row::Menu(menu) => {
                controls.insert(menu.control);
            }
        }
    }
    controls
}

#[tokio::test]
#[ignore = "run once for each release that changes a stored format, to add its folder"]
async fn record_this_release() {
    let folder = scratch_folder().unwrap();
    let data_folder = folder.path().to_owned();
    let regions = Regions::open(&data_folder).unwrap();
    install_region(&regions);

    let local_chat = LocalChat::open_in(folder, regions, demo::NOW, None)
        .await
        .unwrap();
    local_chat.bot.is_in(&[ServerId(2)], |_| false).await;
    for chat in [GROUP_DM, CHANNEL] {
        play_outing(&local_chat, chat).await;
    }
    let aino = local_chat.user(CHANNEL, AINO.id, AINO.name);
    aino.command("me home", &[("place", "Mikonkatu 4")]).await;
    let rating = [("stop", "1"), ("stars", "5")];
    aino.command("outing rate", &rating).await;

    // With every token expired, the group DM's card has to wait in the outbox.
    local_chat.pass(20).await;
    let chloe = local_chat.user(GROUP_DM, CHLOE.id, CHLOE.name);
    let place = [("from", "60.169,24.946")];
    chloe.command("outing join", &place).await;
    let controls = controls_in_channel(&local_chat);
    local_chat.bot.stop().await;

    let release = Path::new(RELEASES).join(env!("CARGO_PKG_VERSION"));
    fs::create_dir(&release).expect("a release is recorded only once");
    let lines: String = controls.into_iter().map(|id| id + "\n").collect();
    fs::write(release.join("buttons.txt"), lines).unwrap();
    pack(&data_folder, &release);
}
