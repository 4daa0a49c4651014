//! Which elements could be venues, and which of their tags are stored.

use crate::base::tags::Tags;
use crate::base::words::pattern;

/// The keys that say what kind of place something is.
const PLACE_KEYS: &[&str] = &[
    "amenity",
    "leisure",
    "tourism",
    "shop",
    "natural",
    "historic",
    "sport",
    "craft",
    "club",
    "attraction",
];

/// Street furniture and land cover, which are many and never a day out.
const NOT_PLACES: &[&str] = &[
    "bench",
    "waste_basket",
    "waste_disposal",
    "recycling",
    "parking",
    "parking_space",
    "parking_entrance",
    "bicycle_parking",
    "post_box",
    "telephone",
    "vending_machine",
    "grit_bin",
    "hunting_stand",
    "tree",
    "tree_row",
    "coastline",
    "scrub",
    "cliff",
    "grassland",
    "bare_rock",
    "information",
    "picnic_table",
];

/// These count as places only when they have a name.
const PLACES_IF_NAMED: &[&str] = &[
    "water",
    "wood",
    "wetland",
    "heath",
    "swimming_pool",
    "scree",
];

/// The places among the values of keys that mostly describe something else.
const OTHER_PLACES: &[(&str, &[&str])] = &[
    ("aerialway", &["station"]),
    ("boundary", &["national_park"]),
    ("golf", &["driving_range"]),
    ("man_made", &["lighthouse"]),
    ("place", &["square"]),
    ("railway", &["station"]),
    ("table_soccer", &["yes"]),
    ("waterway", &["waterfall"]),
];
const OTHER_PLACES_IF_NAMED: &[(&str, &[&str])] = &[
    ("landuse", &["cemetery", "forest", "vineyard", "harbour"]),
    (
        "man_made",
        &[
            "pier",
            "tower",
            "observatory",
            "windmill",
            "watermill",
            "bridge",
        ],
    ),
];

/// Keys that say what is on offer. With a name they make a place, even of a plain building.
const OFFER_KEYS: &[&str] = &[
    "bar",
    "billiards",
    "cuisine",
    "darts",
    "gambling",
    "harbour",
    "karaoke",
    "live_music",
    "microbrewery",
    "music_genre",
    "table_soccer",
    "theatre:genre",
    "theatre:type",
    "training",
    "zoo",
];

/// Keys, and prefixes before a colon, that no activity can have a use for.
const NOISE_KEYS: &[&str] = &[
    "source",
    "note",
    "fixme",
    "check_date",
    "payment",
    "ref",
    "roof",
    "tiger",
    "gnis",
    "created_by",
];

/// The tags to store, if the element could be a venue.
pub fn packed_venue_tags(tags: Tags<'_>) -> Option<String> {
    could_be_venue(tags).then(|| tags.pack(is_worth_keeping))
}

fn could_be_venue(tags: Tags<'_>) -> bool {
    let is_named = tags.get("name").is_some();
    let is_place = PLACE_KEYS
        .iter()
        .filter_map(|key| tags.get(key))
        .any(|kind| !NOT_PLACES.contains(&kind) && (is_named || !PLACES_IF_NAMED.contains(&kind)));
    if is_place || is_one_of(OTHER_PLACES, tags) {
        return true;
    }
    is_named && (is_one_of(OTHER_PLACES_IF_NAMED, tags) || has_an_offer(tags))
}

fn is_one_of(places: &[(&str, &[&str])], tags: Tags<'_>) -> bool {
    places.iter().any(|(key, values)| tags.is(key, values))
}

fn has_an_offer(tags: Tags<'_>) -> bool {
    // What has closed often keeps its name and its cuisine.
    let has_closed = tags.iter().any(|(key, _)| is_of_the_past(key));
    !has_closed && OFFER_KEYS.iter().any(|key| tags.has(key))
}

fn is_of_the_past(key: &str) -> bool {
    ["disused:", "abandoned:", "was:"]
        .iter()
        .any(|prefix| key.starts_with(prefix))
}

fn is_worth_keeping(key: &str) -> bool {
    if let Some(suffix) = key.strip_prefix("name:") {
        // `sv` or `zh-Hant`, but not `etymology`.
        return pattern!("^[a-z]{2,3}(?:[-_][A-Za-z]+)?$").is_match(suffix);
    }
    let prefix = key.split(':').next().unwrap_or(key);
    !NOISE_KEYS.contains(&prefix)
}

#[cfg(test)]
mod tests {
    use toml::{Table, Value};

    use super::*;
    use crate::base::tags::unpack;

    /// Calls `visit` with the key of each list of tag rules, each rule, and the block that has it.
    fn each_rule(block: &Table, visit: &mut impl FnMut(&str, &str, &Table)) {
        for (key, value) in block {
            let holds_rules = ["any", "none", "never", "yes", "no"].contains(&key.as_str());
            match value {
                Value::Table(inner) => each_rule(inner, visit),
                Value::Array(rules) if holds_rules => {
                    for rule in rules {
                        visit(key, rule.as_str().unwrap(), block);
                    }
                }
                _ => {}
            }
        }
    }

    fn config_files() -> Vec<Table> {
        let files = std::fs::read_dir("config").unwrap();
        files
            .map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap())
            .map(|text| toml::from_str(&text).unwrap())
            .collect()
    }

    /// Each least set of tags for which the rule holds.
    fn matches_of(rule: &str) -> Vec<Vec<(&str, &str)>> {
        let mut matches = vec![Vec::new()];
        for condition in rule.split('&').filter(|text| !text.contains('!')) {
            let (key, values) = condition
                .split_once(['=', '~'])
                .unwrap_or((condition, "yes"));
            let mut longer = Vec::new();
            for tags in &matches {
                for value in values.split('|') {
                    longer.push([&tags[..], &[(key.trim(), value.trim())]].concat());
                }
            }
            matches = longer;
        }
        matches
    }

    #[test]
    fn every_place_that_an_activity_could_match_is_kept() {
        for mut file in config_files() {
            // A wish only narrows what an activity has matched.
            file.remove("wishes");
            each_rule(&file, &mut |list, rule, block| {
                for mut tags in matches_of(rule) {
                    if !block.contains_key("unnamed_from_m2") {
                        tags.push(("name", "Blue Door"));
                    }
                    assert!(list != "any" || could_be_venue(Tags(&tags)), "{tags:?}");
                }
            });
        }
    }

    #[test]
    fn every_key_that_a_rule_tests_is_kept() {
        for file in config_files() {
            each_rule(&file, &mut |_, rule, _| {
                for condition in rule.split('&') {
                    let key = condition.split(['!', '=', '~']).next().unwrap();
                    assert!(is_worth_keeping(key.trim()), "{rule}");
                }
            });
        }
    }

    #[test]
    fn other_names_and_signs_of_fame_are_kept_and_notes_are_not() {
        let kept = [
            ("man_made", "tower"),
            ("name", "Tower"),
            ("name:de", "Turm"),
            ("name:zh-Hant", "塔"),
            ("wikidata", "Q1"),
            ("wikipedia", "en:Tower"),
            ("brand:wikidata", "Q2"),
        ];
        let dropped = [("name:etymology", "Latin"), ("source:name", "sign")];
        let packed = packed_venue_tags(Tags(&[&kept[..], &dropped[..]].concat())).unwrap();
        assert_eq!(unpack(&packed), kept);
    }

    #[test]
    fn a_nameless_mast_and_a_closed_restaurant_are_not_kept() {
        assert!(!could_be_venue(Tags(&[("man_made", "tower")])));
        let closed = [
            ("name", "Roma"),
            ("cuisine", "pizza"),
            ("disused:amenity", "restaurant"),
        ];
        assert!(!could_be_venue(Tags(&closed)));
    }
}
