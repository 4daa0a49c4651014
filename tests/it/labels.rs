//! Labels tell places apart, and lead back to them.

use crate::support::host::Host;
use crate::support::map::Map;
use crate::support::town::Town;

fn town() -> Town {
    let picture = "
        A-----B-----C        G---H              K---L
        a  N  |    bh        g                  k
              |   T
           S  D-----E
              c     d   e  f";
    let chain = "amenity=cafe | name=Bean, Leaf & Co (No. 1)";
    let house = "addr:street=High Street | addr:housenumber=3-5";
    Map::draw(200.0, picture)
        .way("ABC", "highway=residential | name=Elm Road")
        .way("BD", "highway=residential | name=Link Lane")
        .way("DE", "highway=residential | name=Oak Street")
        .way("GH KL", "highway=residential | name=High Street")
        .node('T', "place=town | name=Madison")
        .node('N', "place=suburb | name=Northgate")
        .node('S', "place=suburb | name=Southgate")
        .node('a', chain)
        .node('b', chain)
        .node('c', chain)
        .node('g', house)
        .node('k', house)
        .node('d', "amenity=bar | name=Twin")
        .node('e', "amenity=bar | name=Twin")
        .node('f', "amenity=bar | name=Twin")
        .node('h', "shop=books | name=www.example.com")
        .install()
}

/// Returns the labels.
#[track_caller]
fn assert_read_back(host: &Host, typed: &str) -> Vec<String> {
    let places = host.json(&["locate", typed]).unwrap();
    let mut labels = Vec::new();
    for place in places.as_array().unwrap() {
        let label = place["label"].as_str().unwrap().to_owned();
        for pasted in [label.clone(), format!("{label} (approximate)")] {
            let again = &host.json(&["locate", &pasted]).unwrap()[0];
            for field in ["label", "lat", "lon"] {
                assert_eq!(again[field], place[field], "{pasted}");
            }
        }
        assert!(!labels.contains(&label), "{label} is offered twice");
        labels.push(label);
    }
    labels.sort();
    labels
}

#[test]
fn the_branches_of_a_chain_are_told_apart_by_what_is_round_them() {
    let labels = assert_read_back(&town(), "bean leaf");
    let expected = [
        "Southgate",
        "the eastern one, Northgate",
        "the western one, Northgate",
    ]
    .map(|clue| format!("Bean, Leaf & Co (No. 1) (cafe), {clue}, Madison"));
    assert_eq!(labels, expected);
}

#[test]
fn every_kind_of_label_leads_back_to_its_place() {
    let town = town();
    for (typed, choices) in [
        ("Twin", 3),
        ("High Street", 2),
        ("3 High Street", 2),
        ("900 High Street", 2),
        ("Elm Road & Link Lane", 1),
        ("example com", 1),
        ("Northgate", 1),
    ] {
        let labels = assert_read_back(&town, typed);
        assert!(labels.len() >= choices, "{typed}: {labels:?}");
    }
}

#[test]
fn a_label_that_was_cut_short_leads_back_too() {
    assert_eq!(
        town().locate("Bean, Leaf & Co (No. 1) (cafe), Southg…"),
        'c'
    );
}
