//! Where a member's places may and may not turn up.

use serde_json::json;

use crate::bot::{connected, planned, town};
use crate::support::assert_has;
use crate::support::database::Database;
use crate::support::discord::{CHANNEL, Discord, GROUP, is_public, number, server_of, text_of};
use crate::support::host::bytes_in;
use crate::support::map::Map;

fn holds(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}

/// Each member's home is on a street of its own, well away from the venues.
const HOMES: [(char, &str); 3] = [
    ('1', "Quokka Close"),
    ('2', "Narwhal Mews"),
    ('3', "Axolotl Rise"),
];

fn suburbs() -> Map {
    let picture = "
        1
         `
          a-P-b
          | | |
          Q-c-R
         '     `
                2
       3";
    let map = Map::draw(233.0, picture)
        .way("aPb QcR aQ Pc bR", "highway=residential")
        .venues("abc", "amenity=cafe")
        .venues("PQR", "amenity=bar");
    HOMES
        .iter()
        .zip(["1a", "2R", "3Q"])
        .fold(map, |map, ((home, street), way)| {
            map.way(way, &format!("highway=residential | name={street}"))
                .node(
                    *home,
                    &format!("addr:street={street} | addr:housenumber=77"),
                )
        })
}

/// Every way in which a home could be written down.
fn traces(map: &Map, (home, street): (char, &str)) -> Vec<Vec<u8>> {
    let (lat, lon) = map.degrees(home);
    let whole = (lat * 1e7).round() as i32;
    let texts = [
        street.split(' ').next().unwrap().into(),
        format!("{lat:.7}")[..7].to_owned(),
        whole.to_string(),
        format!(",{lon:.7}")[..7].to_owned(),
    ];
    texts.into_iter().map(String::into_bytes).collect()
}

#[test]
fn planted_homes_reach_nobody_else_no_log_and_no_database_byte() {
    let (discord, map) = (Discord::with_bot(suburbs().install().host), suburbs());
    for (chat, seed) in (1..=4).zip(1..) {
        let (mut rng, members) = (
            fastrand::Rng::with_seed(seed),
            [1, 2, 3].map(|id| discord.member(chat, id)),
        );
        let home = |index: usize, rng: &mut fastrand::Rng| {
            if rng.bool() {
                format!("77 {}", HOMES[index].1)
            } else {
                map.at(HOMES[index].0)
            }
        };
        members[0].command(
            "outing new",
            &[("stops", "cafe, bar"), ("when", "in 20 minutes")],
        );
        (0..3).for_each(|index| {
            drop(members[index].command("outing join", &[("from", &home(index, &mut rng))]))
        });
        members[0].command("outing plan", &[]);
        for _ in 0..25 {
            let index = rng.usize(..3);
            let (member, place) = (&members[index], home(index, &mut rng));
            match rng.u8(..12) {
                0 => member.command("outing here", &[("place", &place)]),
                1 => member.command(
                    "outing join",
                    &[
                        ("from", &place),
                        ("to", &format!("{place} and nonsense, 999")),
                        ("mode", "car"),
                    ],
                ),
                2 => member.command("me home", &[("place", &place)]),
                3 => member.command("outing avoid", &[("place", &place), ("meters", "10")]),
                4 => member.command("outing veto", &[("stop", "2")]),
                5 => member.command("outing undo", &[]),
                6 => member.command("outing late", &[("minutes", "20")]),
                7 => member.command("outing route", &[]),
                8 => member.command("me show", &[]),
                9 => member.command(
                    "outing prefs",
                    &[("max_minutes", ["1", "0", "0"][rng.usize(..3)])],
                ),
                10 => member.command("outing plan", &[]),
                _ => member.command("outing status", &[]),
            };
        }
    }
    let onlooker = discord.member(5, 4);
    let members = [1, 2, 3].map(|id| discord.member(5, id));
    members
        .iter()
        .for_each(|member| drop(member.command("outing prefs", &[("max_minutes", "0")])));
    members[0].command(
        "outing new",
        &[("stops", "cafe, bar"), ("when", "tomorrow 12:00")],
    );
    (0..3).for_each(|index| {
        drop(members[index].command("outing join", &[("from", &map.at(HOMES[index].0))]))
    });
    members[0].command("outing plan", &[]);
    [
        "Why this plan?",
        "Save",
        "Add to my calendar",
        "Save",
        "GPX",
    ]
    .into_iter()
    .for_each(|label| drop(onlooker.press(label)));

    let (history, log) = discord.with(|state| (state.history.clone().unwrap(), state.log.clone()));
    let stored = bytes_in(&discord.host.path("data"));
    assert!(
        !log.contains("secret-") && !holds(&stored, b"secret-") && !holds(&stored, b"Member1x")
    );
    for (owner, home) in (1..).zip(HOMES) {
        let mut is_seen_by_owner = false;
        for trace in traces(&map, home) {
            let name = String::from_utf8_lossy(&trace);
            assert!(
                !holds(log.as_bytes(), &trace) && !holds(&stored, &trace),
                "{name} is in the log or the database"
            );
            let showing = history.iter().filter(|(message, files)| {
                holds(text_of(message).as_bytes(), &trace)
                    || files.iter().any(|(_, bytes)| holds(bytes, &trace))
            });
            for (message, _) in showing {
                assert!(
                    !is_public(message) && number(&message["reader"]) == owner,
                    "{name} is in {message}"
                );
                is_seen_by_owner = true;
            }
        }
        assert!(is_seen_by_owner, "the search itself is broken");
    }
}

#[test]
fn the_public_map_is_the_same_picture_wherever_people_live() {
    let (discord, map) = (Discord::with_bot(suburbs().install().host), suburbs());
    let pictures = HOMES.map(|(home, _)| {
        // A restart, so that no picture comes from the cache.
        discord.start();
        let member = discord.member(CHANNEL, 1);
        member.command("outing new", &[("stops", "cafe, bar")]);
        member.command("outing join", &[("from", &map.at(home)), ("mode", "walk")]);
        member.command("outing change", &[("stop", "1"), ("venue", "b")]);
        member.command("outing change", &[("stop", "2"), ("venue", "P")]);
        member.command("outing plan", &[]);
        discord.with(|state| {
            state
                .history
                .iter()
                .flatten()
                .rev()
                .find(|(message, files)| is_public(message) && !files.is_empty())
                .unwrap()
                .1[0]
                .1
                .clone()
        })
    });
    assert!(pictures[0] == pictures[1] && pictures[1] == pictures[2]);
}

#[test]
fn forgetting_a_member_leaves_nothing_in_free_pages_or_the_log_of_writes() {
    let discord = connected();
    let ([_, leaver], [stayer, _]) = (planned(&discord, CHANNEL), planned(&discord, GROUP));
    leaver.command("me home", &[("place", &town().at('T'))]);
    leaver.command("outing rate", &[("stop", "1"), ("stars", "4")]);
    let rows = ["people WHERE user = 2", "ratings", "outings"]
        .map(|table| Database::of(&discord.host).sealed(table))
        .concat();
    let is_on_disk = |row: &Vec<u8>| holds(&bytes_in(&discord.host.path("data")), &row[..24]);
    assert!(rows.iter().all(is_on_disk));

    leaver.command("me forget", &[]);
    assert_has(
        &leaver.press("Delete").private_text(),
        "I hold nothing on you",
    );
    assert!(!rows.iter().any(is_on_disk));
    assert_has(
        &leaver.command("me show", &[]).private_text(),
        "Nothing at all",
    );
    assert!(!stayer.status().contains("Member2x"));
}

#[test]
fn removal_from_a_server_erases_its_data_and_an_outage_does_not() {
    let discord = connected();
    let ([first, _], [second, _]) = (planned(&discord, CHANNEL), planned(&discord, GROUP));
    first.command("outing rate", &[("stop", "1"), ("stars", "4")]);
    let server = server_of(CHANNEL).to_string();
    discord.dispatch(
        CHANNEL,
        "GUILD_DELETE",
        json!({"id": server, "unavailable": true}),
    );
    assert_has(&first.status(), "Map");
    discord.dispatch(CHANNEL, "GUILD_DELETE", json!({"id": server}));
    assert_has(&second.status(), "Map");
    assert_has(&first.status(), "There is no outing here");
    assert!(Database::of(&discord.host).sealed("ratings").is_empty());
}

#[test]
fn a_button_opens_nothing_from_another_chat_or_for_an_outsider() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    for (label, chat, member, refusal) in [
        ("My route", GROUP, 1, "not in this chat"),
        ("Confirm", 3, 1, "not in this chat"),
        ("My route", CHANNEL, 9, "Only people who are in"),
        ("Confirm", CHANNEL, 2, "Only the organiser"),
    ] {
        let (real, other) = (first.press_event(label), discord.member(chat, member));
        let mut forged = other.event(3, real["data"].clone());
        forged["message"] = real["message"].clone();
        assert_has(&other.act(forged).private_text(), refusal);
    }
}
