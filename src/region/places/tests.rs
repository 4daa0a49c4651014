//! Searches of the demo's map, which is real and so has every kind of odd name.

use std::collections::BTreeSet;
use std::path::Path;

use fastrand::Rng;

use super::Finder;
use crate::region::{self, Recipe, Region};

const MAP: &str = "assets/helsinki.osm.pbf";
const NAMES_TRIED: usize = 25;

fn with_finder(check: impl FnOnce(&Finder<'_>)) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("test.region");
    region::import(Path::new(MAP), Recipe::of(MAP), &path, &|_| ()).unwrap();
    let region = Region::open(&path).unwrap();
    let near = region.about().centre;
    check(&Finder {
        region: &region,
        near,
    });
}

#[test]
fn suggestions_differ_and_each_leads_back_to_its_place() {
    with_finder(|finder| {
        let gazetteer = finder.region.gazetteer().unwrap();
        let elsewhere = Finder {
            region: finder.region,
            near: finder.region.about().bounds.min,
        };
        let mut rng = Rng::with_seed(1);
        for _ in 0..NAMES_TRIED {
            let entry = rng.choice(gazetteer.entries.whole()).unwrap();
            let name = gazetteer.texts.text(entry.name);
            for typed in [name.into(), format!("{name} {}", rng.u8(1..30))] {
                let mut labels = BTreeSet::new();
                for place in finder.suggest(&typed) {
                    assert!(labels.insert(place.label.to_lowercase()), "{place:?}");
                    let again = elsewhere.locate(&place.label).unwrap();
                    assert_eq!(again.best().label, place.label);
                    assert_eq!(again.best().point, place.point, "{}", place.label);
                }
            }
        }
    });
}

#[test]
fn only_a_town_or_a_district_is_a_settlement() {
    with_finder(|finder| {
        for (typed, is_settlement) in [
            ("Helsinki", true),
            ("Kluuvi", true),
            ("Mikonkatu", false),
            ("Mikonkatu 4, Helsinki", false),
            ("00100", false),
            ("60.1695, 24.9455", false),
        ] {
            let found = finder.locate(typed).unwrap();
            assert_eq!(found.is_settlement, is_settlement, "{typed}");
        }
    });
}

#[test]
fn a_postcode_is_suggested_from_its_start() {
    with_finder(|finder| {
        assert_eq!(finder.suggest("0010")[0].label, "00100, Helsinki");
    });
}
