//! What each release stored must work whole in every later one.
//!
//! `tests/released` has a folder for each, with made-up members on a cut of the demo's map.

use std::collections::BTreeSet;
use std::io::{Read, Write};
use std::path::Path;

use super::*;
use crate::base::geo::Point;
use crate::chat::message::{Row, Style};
use crate::chat::{Input, MessageId, Source};
use crate::outing::ServerId;
use crate::region::{self, Circle, Recipe};

const RELEASES: &str = "tests/released";
const FILES: [&str; 5] = [
    "gatherway.db",
    "scratch.key",
    "regions/centre.region",
    "regions/centre.venues.jsonl",
    "regions/centre.traffic.jsonl",
];

fn packed(release: &Path, file: &str) -> std::path::PathBuf {
    release.join(format!("{}.gz", file.trim_start_matches("regions/")))
}

#[tokio::test]
async fn every_releases_database_region_and_buttons_still_work() {
    let releases: Vec<_> = std::fs::read_dir(RELEASES)
        .unwrap()
        .map(|folder| folder.unwrap().path())
        .collect();
    assert!(!releases.is_empty());
    for release in releases {
        let folder = scratch_folder().unwrap();
        std::fs::create_dir(folder.path().join("regions")).unwrap();
        for file in FILES {
            let mut bytes = Vec::new();
            flate2::read::GzDecoder::new(std::fs::File::open(packed(&release, file)).unwrap())
                .read_to_end(&mut bytes)
                .unwrap();
            std::fs::write(folder.path().join(file), bytes).unwrap();
        }
        let regions = Regions::open(folder.path()).unwrap();
        // It serves as it is, should its source be gone, and is rebuilt otherwise.
        regions.guide("centre").unwrap().verify().unwrap();
        regions
            .upgrade(&|_| ())
            .and_then(|()| regions.guide("centre")?.verify())
            .unwrap();
        assert!(!region::is_outdated(&regions.files("centre").map));
        let local = LocalChat::open_in(folder, regions, demo::NOW, None)
            .await
            .unwrap();
        local.pass(40).await;

        let (aino, ben) = (
            local.user(CHANNEL, 1, "Aino"),
            local.user(GROUP_DM, 2, "Ben"),
        );
        let holdings = said(&aino.command("me show", &[]).await);
        ["🏠 Mikonkatu 4", "vegetarian", "Outings (2)", "Ratings (1)"]
            .iter()
            .for_each(|part| assert_has(&holdings, part));
        assert_has(
            &said(&aino.command("outing route", &[]).await),
            "Leave by 13:5",
        );
        ben.command("outing status", &[]).await;
        assert!(
            local.log
                .entries()
                .iter()
                .any(|entry| entry.reader.is_none() && transcript(&entry.message).contains("Chloé")),
            "the outbox was lost"
        );

        for control in std::fs::read_to_string(release.join("buttons.txt"))
            .unwrap()
            .lines()
        {
            let on = Source {
                message: MessageId(u64::MAX),
                is_private: false,
            };
            let answer = said(
                &aino
                    .act(Input::Press {
                        control: control.into(),
                        chosen: Vec::new(),
                        on,
                    })
                    .await,
            );
            assert!(
                !["don't know that button", "went wrong"]
                    .iter()
                    .any(|sign| answer.contains(sign)),
                "{control}: {answer}"
            );
        }
    }
}

#[tokio::test]
#[ignore = "run once for each release that changes a stored format, to add its folder"]
async fn record_this_release() {
    let (folder, source) = (scratch_folder().unwrap(), "assets/helsinki.osm.pbf");
    let (data, regions) = (
        folder.path().to_owned(),
        Regions::open(folder.path()).unwrap(),
    );
    let cut = Point::from_degrees(60.1685, 24.9455).map(|centre| Circle {
        centre,
        meters: 150.0,
    });
    region::import(
        source.as_ref(),
        Recipe {
            cut,
            ..Recipe::of(source)
        },
        &regions.files("centre").map,
        &|_| (),
    )
    .unwrap();
    let cafes = regions
        .guide("centre")
        .unwrap()
        .pool(regions.catalogue.find("cafe").unwrap())
        .unwrap()
        .venues;
    let ratings: Vec<_> = (0..)
        .zip(&*cafes)
        .map(|(seed, cafe)| {
            crate::playground::made_up::rating_of(cafe, &mut fastrand::Rng::with_seed(seed))
        })
        .collect();
    text_file::save_lines(&regions.files("centre").venues, &ratings).unwrap();
    let reading = crate::region::traffic::Reading {
        stretch: crate::region::traffic::Stretch::Way(4_236_349),
        kmh: 10.0,
        hours: Some("Mo-Fr 07:00-09:00".into()),
    };
    text_file::save_lines(&regions.files("centre").traffic, &[reading]).unwrap();

    let local = LocalChat::open_in(folder, regions, demo::NOW, None)
        .await
        .unwrap();
    local.bot.is_in(&[ServerId(2)], |_| false).await;
    let mut buttons = BTreeSet::new();
    for chat in [GROUP_DM, CHANNEL] {
        let [aino, ben] = [(1, "Aino"), (2, "Ben")].map(|(id, name)| local.user(chat, id, name));
        aino.command(
            "outing new",
            &[("stops", "cafe, restaurant"), ("when", "today 14:00")],
        )
        .await;
        aino.command("outing join", &[("from", "Mikonkatu 4")])
            .await;
        ben.command(
            "outing join",
            &[("from", "60.168,24.944"), ("mode", "bike")],
        )
        .await;
        aino.command("outing prefs", &[]).await;
        aino.choose(&["Vegetarian"]).await.unwrap();
        aino.press("Always allow").await.ok();
        aino.command("outing plan", &[]).await;
        ben.command("outing veto", &[("stop", "1")]).await;
        ben.command(
            "outing avoid",
            &[("place", "60.1695,24.9455"), ("meters", "10")],
        )
        .await;
        for label in ["My settings", "Remind me", "On the day", "Change plan"] {
            aino.press(label).await.unwrap();
        }
    }
    let aino = local.user(CHANNEL, 1, "Aino");
    aino.command("me home", &[("place", "Mikonkatu 4")]).await;
    aino.command("outing rate", &[("stop", "1"), ("stars", "5")])
        .await;
    local.pass(20).await;
    local
        .user(GROUP_DM, 3, "Chloé")
        .command("outing join", &[("from", "60.169,24.946")])
        .await;
    for row in local
        .log
        .entries()
        .into_iter()
        .filter(|entry| entry.chat == Some(CHANNEL.id))
        .flat_map(|entry| entry.message.rows)
    {
        match row {
            Row::Buttons(row) => buttons.extend(
                row.into_iter()
                    .filter(|button| button.style != Style::Link)
                    .map(|button| button.target),
            ),
            Row::Menu(menu) => buttons.extend([menu.control]),
        }
    }
    local.bot.stop().await;

    let release = Path::new(RELEASES).join(env!("CARGO_PKG_VERSION"));
    std::fs::create_dir(&release).expect("a release is recorded only once");
    std::fs::write(
        release.join("buttons.txt"),
        buttons
            .into_iter()
            .map(|control| control + "\n")
            .collect::<String>(),
    )
    .unwrap();
    for file in FILES {
        let mut out = flate2::write::GzEncoder::new(
            std::fs::File::create(packed(&release, file)).unwrap(),
            flate2::Compression::best(),
        );
        out.write_all(&std::fs::read(data.join(file)).unwrap())
            .and_then(|()| out.finish())
            .unwrap();
    }
}
