//! Addresses that are not a street and a number on one mapped house.

use crate::support::assert_has;
use crate::support::map::{Map, STREET};
use crate::support::town::Town;

#[track_caller]
fn assert_found(town: &Town, typed: &str, meant: char, is_approximate: bool) {
    let found = town.best_match(typed);
    assert_eq!(town.node_at(&found), meant, "{typed}: {found}");
    assert_eq!(found["approximate"], is_approximate, "{typed}: {found}");
}

#[test]
fn a_house_takes_its_street_from_its_relation() {
    let picture = "
        A-----------B
          a   b c     d
               m
              f e
        C-----------D
           g";
    let town = Map::draw(20.0, picture)
        .way("AB", "highway=residential | name=Quince Lane")
        .way("bcefb", "building=yes | addr:housenumber=14")
        .way("CD", "highway=residential | name=Medlar Road")
        .node('a', "addr:housenumber=12")
        .node('d', "addr:housenumber=16 | addr:street=Back Alley")
        .node('g', "addr:housenumber=12")
        .relation(
            "way 1 street, node a house, way 2 house, node d house",
            "type=associatedStreet | name=Quince Lane | addr:postcode=52062",
        )
        .relation("node g house, way 3 street", "type=associatedStreet")
        .install();
    assert_found(&town, "12 Quince Lane", 'a', false);
    assert_found(&town, "14 Quince Lane", 'm', false);
    assert_found(&town, "16 Back Alley", 'd', false);
    assert_found(&town, "12 Medlar Road", 'g', false);
    assert_eq!(town.best_match("52062")["label"], "52062");
}

#[test]
fn a_number_is_found_along_its_interpolation_line() {
    let picture = "
        A-----------------B
        a b c d     h i j k
              e   x
              f     l m n    p q r";
    let house = |number: &str| format!("addr:street=Medlar Road | addr:housenumber={number}");
    let town = Map::draw(20.0, picture)
        .way("AB", "highway=residential | name=Medlar Road")
        .way("adf", "addr:interpolation=even")
        .way("hk", "addr:interpolation=odd | addr:street=Medlar Road")
        .way("ln", "addr:interpolation=alphabetic")
        .way("pr", "addr:interpolation=all")
        .node('a', &house("2"))
        .node('f', &house("18"))
        .node('x', &house("12"))
        .node('h', "addr:housenumber=27")
        .node('k', "addr:housenumber=21")
        .node('l', &house("40a"))
        .node('n', &house("40c"))
        .node('p', &house("100"))
        .node('r', &house("4000000000"))
        .install();
    for (number, meant) in [
        ("6", 'b'),
        ("16", 'e'),
        ("12", 'x'),
        ("25", 'i'),
        ("21", 'k'),
        ("40b", 'm'),
    ] {
        assert_found(&town, &format!("{number} Medlar Road"), meant, false);
    }
    for missing in ["7", "101"] {
        let found = town.ok(&["locate", &format!("{missing} Medlar Road")]);
        assert_has(&found, "is not on the map");
    }
}

#[test]
fn a_postcode_alone_gives_its_middle() {
    let picture = "
        A----------------------------------------B
        a b c   d   e f g   T   h   i            s";
    let house =
        |code: &str| format!("addr:street=Elm Road | addr:housenumber=1 | addr:postcode={code}");
    let town = Map::draw(50.0, picture)
        .way("AB", "highway=residential | name=Elm Road")
        .node('a', &house("QX4 7ZP"))
        .node('b', &house("qx47zp"))
        .node('c', &house("QX4 7ZP"))
        .node('s', &house("QX4 7ZP"))
        .node('d', "amenity=cafe | name=Dom | addr:postcode=QX5 1AA")
        .node('e', &house("52062"))
        .node('g', &house("52062-1234"))
        .node('h', &house("111 52"))
        .node('i', &house("130-0013"))
        .node('T', "place=town | name=Madison")
        .install();
    for (typed, meant) in [
        ("QX4 7ZP", 'b'),
        ("qx47zp", 'b'),
        ("Madison QX4 7ZP, UK", 'b'),
        ("Rose Cottage, QX4 7ZP", 'b'),
        ("QX5 1AA", 'd'),
        ("QX5", 'd'),
        ("QX5 9ZZ", 'd'),
        ("52062", 'f'),
        ("D-52062 Madison", 'f'),
        ("52062 Madison, Germany", 'f'),
        ("111 52", 'h'),
        ("〒130-0013", 'i'),
    ] {
        assert_found(&town, typed, meant, true);
    }
    assert_found(&town, "Dom 52062", 'd', false);
    for unknown in ["QX6 7ZP", "52063"] {
        assert_has(&town.refused(&["locate", unknown]), "I can't find");
    }
}

#[test]
fn a_japanese_block_address_is_found_in_each_of_its_spellings() {
    let picture = "
        A-----------------B
        a m b   c   d   e   f  K";
    let kinshi = "addr:city=墨田区 | addr:neighbourhood=錦糸三丁目";
    let block = "addr:block_number=8 | addr:housenumber=12";
    let town = Map::draw(50.0, picture)
        .moved_to(35.7, 139.8)
        .way("AB", STREET)
        .node('a', &format!("{kinshi} | {block}"))
        .node('b', &format!("{kinshi} | addr:housenumber=8-1"))
        .node(
            'c',
            &format!("addr:quarter=錦糸 | addr:neighbourhood=4丁目 | {block}"),
        )
        .node('d', &format!("addr:neighbourhood=東錦糸三丁目 | {block}"))
        .node('e', "addr:quarter=一番町 | addr:block_number=1520")
        .node('f', &format!("addr:neighbourhood=Yaesu 1-chome | {block}"))
        .node(
            'K',
            "place=neighbourhood | name=錦糸三丁目 | name:en=Kinshi 3-chome",
        )
        .install();
    for (typed, meant) in [
        ("錦糸3-8-12", 'a'),
        ("〒130-0013 東京都墨田区錦糸三丁目8番12号", 'a'),
        ("墨田区錦糸３丁目８−１", 'b'),
        ("3 Chome-8-12 Kinshi, Sumida City, Tokyo 130-0013", 'a'),
        ("Kinshi 4-8-12", 'c'),
        ("東錦糸3-8-12", 'd'),
        ("一番町1520番地", 'e'),
        ("1-8-12 Yaesu", 'f'),
    ] {
        assert_found(&town, typed, meant, false);
    }
    assert_found(&town, "錦糸3-8-99", 'm', true);
    assert_found(&town, "錦糸 3-8, 墨田区", 'm', true);
    assert_eq!(
        town.best_match("錦糸3-8-12")["label"],
        "錦糸 3-8-12, 墨田区"
    );
}
