//! The maps and outings that several files of tests start from.

use super::asserts::assert_has;
use super::discord::{Discord, Member};
use super::map::{Map, STREET};

/// The member whom [`planned`] has join beside the organiser.
pub const GUEST: u64 = 2;

/// Three cafes and three bars, named after their letters.
pub fn small_town() -> Map {
    let picture = "
        S-a---P-b
        | |   | |
        Q-c---T-R";
    Map::draw(150.0, picture)
        .way("SaPb QcTR SQ ac PT bR", STREET)
        .venues("abc", "amenity=cafe")
        .venues("PQR", "amenity=bar")
}

/// Three road segments and two cafes.
pub fn village() -> Map {
    Map::draw(500.0, "A-B-----------C-D")
        .way("AB BC CD", STREET)
        .venues("BC", "amenity=cafe")
}

/// A running bot whose only map is the small town.
pub fn connected() -> Discord {
    Discord::with_bot(small_town().install().host)
}

/// Has two members make a plan in `chat`, and returns its organiser.
pub fn planned(discord: &Discord, chat: u64) -> Member<'_> {
    let map = small_town();
    let organiser = discord.member(chat, 1);
    let guest = discord.member(chat, GUEST);
    let outing = [("stops", "cafe, bar"), ("when", "tomorrow 15:00")];
    organiser.command("outing new", &outing);
    organiser.command("outing join", &[("from", &map.at('S')), ("mode", "walk")]);
    guest.command("outing join", &[("from", &map.at('T')), ("mode", "bike")]);
    assert_has(&organiser.command("outing plan", &[]).text(), "Proved best");
    organiser
}
