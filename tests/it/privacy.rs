//! Where a member's places may and may not turn up.

use fastrand::Rng;
use serde_json::json;

use crate::support::database::Database;
use crate::support::discord::{
    CHANNEL, Discord, GROUP, Member, interaction, is_public, number, server_of, text_of,
};
use crate::support::fixtures::{GUEST, connected, planned, small_town};
use crate::support::host::bytes_in;
use crate::support::map::{Degrees, Map};
use crate::support::{assert_has, assert_lacks};

/// An encrypted row begins with a random nonce, by which it can be found on disk.
const NONCE_BYTES: usize = 24;

/// It is on a street of its own, well away from the venues.
struct Home {
    owner: u64,
    node: char,
    street: &'static str,
    way: &'static str,
}

const HOMES: [Home; 3] = [
    Home {
        owner: 1,
        node: '1',
        street: "Quokka Close",
        way: "1a",
    },
    Home {
        owner: 2,
        node: '2',
        street: "Narwhal Mews",
        way: "2R",
    },
    Home {
        owner: 3,
        node: '3',
        street: "Axolotl Rise",
        way: "3Q",
    },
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
    let mut map = Map::draw(233.0, picture)
        .way("aPb QcR aQ Pc bR", "highway=residential")
        .venues("abc", "amenity=cafe")
        .venues("PQR", "amenity=bar");
    for Home {
        node, street, way, ..
    } in HOMES
    {
        map = map
            .way(way, &format!("highway=residential | name={street}"))
            .node(node, &format!("addr:street={street} | addr:housenumber=77"));
    }
    map
}

impl Home {
    fn coordinates(&self) -> String {
        suburbs().at(self.node)
    }

    /// Its address or its coordinates.
    fn typed(&self, rng: &mut Rng) -> String {
        if rng.bool() {
            format!("77 {}", self.street)
        } else {
            self.coordinates()
        }
    }

    /// Every way in which it could be written down.
    fn traces(&self) -> [String; 4] {
        let Degrees { lat, lon } = suburbs().degrees(self.node);
        let lat_e7 = (lat * 1e7).round() as i32;
        [
            self.street.split(' ').next().unwrap().into(),
            format!("{lat:.7}")[..7].to_owned(),
            lat_e7.to_string(),
            format!(",{lon:.7}")[..7].to_owned(),
        ]
    }
}

fn holds(bytes: &[u8], part: impl AsRef<[u8]>) -> bool {
    let part = part.as_ref();
    bytes.windows(part.len()).any(|window| window == part)
}

fn give_a_random_command(member: &Member<'_>, place: &str, rng: &mut Rng) {
    match rng.u8(..12) {
        0 => member.command("outing here", &[("place", place)]),
        1 => {
            let garbled = format!("{place} and nonsense, 999");
            let options = [("from", place), ("to", &garbled), ("mode", "car")];
            member.command("outing join", &options)
        }
        2 => member.command("me home", &[("place", place)]),
        3 => member.command("outing avoid", &[("place", place), ("meters", "10")]),
        4 => member.command("outing veto", &[("stop", "2")]),
        5 => member.command("outing undo", &[]),
        6 => member.command("outing late", &[("minutes", "20")]),
        7 => member.command("outing route", &[]),
        8 => member.command("me show", &[]),
        9 => {
            let limit = ["1", "0", "0"][rng.usize(..3)];
            member.command("outing prefs", &[("max_minutes", limit)])
        }
        10 => member.command("outing plan", &[]),
        _ => member.command("outing status", &[]),
    };
}

/// The homes' owners make a plan, and then use their homes in every command that takes a place.
fn play_at_random(discord: &Discord, chat: u64, rng: &mut Rng) {
    let organiser = discord.member(chat, 1);
    let outing = [("stops", "cafe, bar"), ("when", "in 20 minutes")];
    organiser.command("outing new", &outing);
    for home in HOMES {
        let member = discord.member(chat, home.owner);
        member.command("outing join", &[("from", &home.typed(rng))]);
    }
    organiser.command("outing plan", &[]);
    for _ in 0..25 {
        let home = &HOMES[rng.usize(..HOMES.len())];
        let place = home.typed(rng);
        give_a_random_command(&discord.member(chat, home.owner), &place, rng);
    }
}

/// The homes' owners make a plan, and someone who is not in it asks for all that they can.
fn play_with_an_onlooker(discord: &Discord, chat: u64) {
    for home in HOMES {
        let member = discord.member(chat, home.owner);
        member.command("outing prefs", &[("max_minutes", "0")]);
    }
    let organiser = discord.member(chat, 1);
    let outing = [("stops", "cafe, bar"), ("when", "tomorrow 12:00")];
    organiser.command("outing new", &outing);
    for home in HOMES {
        let member = discord.member(chat, home.owner);
        member.command("outing join", &[("from", &home.coordinates())]);
    }
    organiser.command("outing plan", &[]);
    let onlooker = discord.member(chat, 4);
    for label in [
        "More",
        "Why this plan?",
        "More",
        "Save",
        "Add to my calendar",
        "More",
        "Save",
        "GPX",
    ] {
        onlooker.press(label);
    }
}

#[test]
fn planted_homes_reach_nobody_else_no_log_and_no_database_byte() {
    let discord = Discord::with_bot(suburbs().install().host);
    for chat in 1..=4 {
        play_at_random(&discord, chat, &mut Rng::with_seed(chat));
    }
    play_with_an_onlooker(&discord, 5);

    let history = discord.with(|state| state.history.clone().unwrap());
    let log = discord.log();
    let stored = bytes_in(&discord.host.path("data"));
    assert!(!log.contains("secret-"), "a token is in the log");
    assert!(!holds(&stored, "secret-"), "a token is in the database");
    assert!(!holds(&stored, "Member1x"), "a name is in the database");
    for home in HOMES {
        let mut is_seen_by_owner = false;
        for trace in home.traces() {
            assert!(!log.contains(&trace), "{trace} is in the log");
            assert!(!holds(&stored, &trace), "{trace} is in the database");
            for revision in &history {
                let message = &revision.message;
                let is_in_a_file = revision.files.iter().any(|file| holds(&file.bytes, &trace));
                if is_in_a_file || text_of(message).contains(&trace) {
                    assert!(!is_public(message), "{trace} is in {message}");
                    assert_eq!(
                        number(&message["reader"]),
                        home.owner,
                        "{trace} is in {message}"
                    );
                    is_seen_by_owner = true;
                }
            }
        }
        assert!(is_seen_by_owner, "the search itself is broken");
    }
}

/// The map on the card of a plan with fixed places, for someone who lives at `home`.
fn public_picture(discord: &Discord, home: &Home) -> Vec<u8> {
    // A restart, so that no picture comes from the cache.
    discord.start();
    let member = discord.member(CHANNEL, 1);
    member.command("outing new", &[("stops", "cafe, bar")]);
    member.command(
        "outing join",
        &[("from", &home.coordinates()), ("mode", "walk")],
    );
    member.command("outing change", &[("stop", "1"), ("venue", "b")]);
    member.command("outing change", &[("stop", "2"), ("venue", "P")]);
    member.command("outing plan", &[]);
    let history = discord.with(|state| state.history.clone().unwrap());
    let latest = history
        .iter()
        .rfind(|revision| is_public(&revision.message) && !revision.files.is_empty());
    latest.unwrap().files[0].bytes.clone()
}

#[test]
fn the_public_map_is_the_same_picture_wherever_people_live() {
    let discord = Discord::with_bot(suburbs().install().host);
    let pictures = HOMES.map(|home| public_picture(&discord, &home));
    assert!(pictures[0] == pictures[1] && pictures[1] == pictures[2]);
}

fn count_on_disk(discord: &Discord, rows: &[Vec<u8>]) -> usize {
    let stored = bytes_in(&discord.host.path("data"));
    rows.iter()
        .filter(|row| holds(&stored, &row[..NONCE_BYTES]))
        .count()
}

#[test]
fn forgetting_a_member_leaves_nothing_in_free_pages_or_the_log_of_writes() {
    let discord = connected();
    planned(&discord, CHANNEL);
    let stayer = planned(&discord, GROUP);
    let leaver = discord.member(CHANNEL, GUEST);
    leaver.command("me home", &[("place", &small_town().at('T'))]);
    leaver.command("outing rate", &[("stop", "1"), ("stars", "4")]);
    let mut rows = Vec::new();
    for table in ["people WHERE user = 2", "ratings", "outings"] {
        rows.extend(Database::of(&discord.host).sealed(table));
    }
    assert_eq!(count_on_disk(&discord, &rows), rows.len());

    leaver.command("me forget", &[]);
    assert_has(
        &leaver.press("Delete").private_text(),
        "I hold nothing on you",
    );
    assert_eq!(count_on_disk(&discord, &rows), 0);
    let holdings = leaver.command("me show", &[]).private_text();
    assert_has(&holdings, "Nothing at all");
    assert_lacks(&stayer.status(), &leaver.name);
}

#[test]
fn removal_from_a_server_erases_its_data_and_an_outage_does_not() {
    let discord = connected();
    let in_channel = planned(&discord, CHANNEL);
    let in_group = planned(&discord, GROUP);
    in_channel.command("outing rate", &[("stop", "1"), ("stars", "4")]);
    let server = server_of(CHANNEL).to_string();
    let outage = json!({"id": server, "unavailable": true});
    discord.dispatch(CHANNEL, "GUILD_DELETE", outage);
    assert_has(&in_channel.status(), "Map");

    discord.dispatch(CHANNEL, "GUILD_DELETE", json!({"id": server}));
    assert_has(&in_group.status(), "Map");
    assert_has(&in_channel.status(), "There is no outing here");
    assert!(Database::of(&discord.host).sealed("ratings").is_empty());
}

#[test]
fn a_button_opens_nothing_from_another_chat_or_for_an_outsider() {
    let discord = connected();
    let organiser = planned(&discord, CHANNEL);
    for (label, chat, id, refusal) in [
        ("My route", GROUP, 1, "not in this chat"),
        ("Confirm", 3, 1, "not in this chat"),
        ("My route", CHANNEL, 9, "Only people who are in"),
        ("Confirm", CHANNEL, GUEST, "Only the organiser"),
    ] {
        let real = organiser.press_event(label);
        let other = discord.member(chat, id);
        let mut forged = other.event(interaction::PRESS, real["data"].clone());
        forged["message"] = real["message"].clone();
        assert_has(&other.act(forged).private_text(), refusal);
    }
}
