//! Places as people type them.

use crate::support::assert_has;
use crate::support::map::{Map, STREET};
use crate::support::town::Town;

fn house(street: &str, number: &str) -> String {
    format!("addr:street={street} | addr:housenumber={number} | addr:postcode=52062")
}

fn town() -> Town {
    let picture = "
        A-----B-----C-----D   M
         1 2  |      3    |
              E-----F     G
               4    |  K
        S           H      5      P---Q
                                   6";
    Map::draw(100.0, picture)
        .way("AB", "highway=residential | name=Lindener Straße")
        .way("BCD", "highway=residential | name=Elm Avenue Northwest")
        .way("BEF", "highway=residential | name=Oak Street")
        .way(
            "DG",
            "highway=residential | name=Тверская улица | name:en=Tverskaya Street",
        )
        .way("FH HP", STREET)
        .way("PQ", "highway=residential | name=Elm Avenue Southeast")
        .node('1', &house("Lindener Straße", "7"))
        .node('2', &house("Lindener Straße", "7a"))
        .node('3', &house("Elm Avenue Northwest", "20"))
        .node('4', &house("Oak Street", "12"))
        .node('6', &house("Elm Avenue Southeast", "20"))
        .node('M', "place=town | name=Madison")
        .node('5', "leisure=fitness_centre | name=Soho Gyms")
        .node('S', "railway=station | name=Westbahnhof")
        .node('K', "amenity=cafe | name=Café Crème")
        .install()
}

#[test]
fn addresses_and_names_are_found_however_they_are_spelt() {
    let town = town();
    for (typed, meant) in [
        ("Lindener Straße 7", '1'),
        ("7 lindener strasse", '1'),
        ("Lindenerstraße 7a", '2'),
        ("Lindener Str. 7 A, 52062 Madison", '2'),
        ("Lindner Strasse 7a", '2'),
        ("20 Elm Ave NW", '3'),
        ("Flat 4, 20 Elm Ave SE", '6'),
        ("12 Oak St Apt 3, Madison", '4'),
        ("Oak St & Elm Ave NW", 'B'),
        ("cafe creme", 'K'),
        ("Westbahnhof", 'S'),
        ("the train station", 'S'),
        ("Madison", 'M'),
    ] {
        assert_eq!(town.locate(typed), meant, "{typed}");
    }
    for (typed, label) in [
        ("Oak St, Madison", "Oak Street"),
        ("Tverskaya St", "Тверская улица"),
        ("тверская", "Тверская улица"),
    ] {
        assert_has(town.best_match(typed)["label"].as_str().unwrap(), label);
    }
}

#[test]
fn an_unmapped_number_gives_the_street_and_an_ambiguous_one_gives_choices() {
    let town = town();
    assert_has(
        &town.ok(&["locate", "Oak Street 900"]),
        "Oak Street (no. 900 is not on the map)",
    );
    assert_eq!(town.best_match("Oak Street 900")["approximate"], true);
    for (typed, is_approximate) in [("Soho", true), ("Soho Gyms", false), ("Crème", false)] {
        let found = town.best_match(typed);
        assert_eq!(found["approximate"], is_approximate, "{typed}");
    }
    let choices = town.ok(&["locate", "20 Elm Avenue"]);
    assert_has(&choices, "Northwest");
    assert_has(&choices, "Southeast");
}

#[test]
fn coordinates_links_and_codes_give_their_position() {
    let town = Map::draw(100.0, "A-------B")
        .moved_to(51.5, -0.1)
        .way("AB", STREET)
        .install();
    for typed in [
        "51.5, -0.1",
        "51,5; −0,1",
        "lon: -0.1 lat: 51.5",
        "51°30'N 0°06'W",
        "N 51° 30.000′ W 000° 06.000′",
        "`51.50000,-0.10000`",
        "geo:51.5,-0.1;u=30",
        "Home <https://www.google.com/maps/place/X/@51.5,-0.089,17z/data=!3m1!4b1!3d51.5!4d-0.1>",
        "[here](https://maps.apple.com/?ll=51.5,-0.1&q=Pin)",
        "https://www.openstreetmap.org/?mlat=51.5&mlon=-0.1#map=15/51.5/-0.089",
        "https://waze.com/ul?ll=51.5%2C-0.1&navigate=yes",
        "https://osmand.net/map?pin=51.5,-0.1#16/51.5/-0.089",
        "9C3XGW22+22",
        "GW22+22",
    ] {
        assert_eq!(town.locate(typed), 'A', "{typed}");
    }
}

#[test]
fn what_cannot_be_placed_is_refused_with_the_reason() {
    let town = town();
    for (typed, reason) in [
        ("6.11, 50.8", "did you mean 50.8, 6.11?"),
        ("51.07, 6.11", "off the map"),
        ("0,0", "off the map"),
        (
            "https://maps.app.goo.gl/AbCdEf",
            "I don't open links. Type the address",
        ),
        ("xyzzy plugh", "I can't find"),
        (&"a".repeat(3000), "too long"),
    ] {
        assert_has(&town.refused(&["locate", typed]), reason);
    }
}
