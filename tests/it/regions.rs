//! Region files: what imports, what is refused, and what survives.

use std::io::Write;

use bzip2::write::BzEncoder;
use flate2::write::GzEncoder;

use crate::support::assert_has;
use crate::support::fixtures::village;
use crate::support::host::{HELSINKI, Host};

const REGION_FILE: &str = "data/regions/town.region";
const FORMAT_BYTE: usize = 8;

#[test]
fn packed_and_plain_files_give_the_same_region() {
    let host = Host::empty();
    let xml = village().xml();
    let mut gzip = GzEncoder::new(Vec::new(), Default::default());
    gzip.write_all(xml.as_bytes()).unwrap();
    let mut bzip = BzEncoder::new(Vec::new(), Default::default());
    bzip.write_all(xml.as_bytes()).unwrap();
    let files = [
        host.write("v.osm", &xml),
        host.write("v.osm.gz", gzip.finish().unwrap()),
        host.write("v.osm.bz2", bzip.finish().unwrap()),
    ];
    for file in files {
        assert_has(
            &host.ok(&["region", "add", &file]),
            "v: 3 road segments, 2 places",
        );
    }
}

#[test]
fn a_cut_or_wrong_file_is_refused_and_leaves_the_old_region_whole() {
    let town = village().install();
    let pbf = std::fs::read(HELSINKI).unwrap();
    let xml = village().xml();
    let before = town.read(REGION_FILE);
    for bytes in [
        &pbf[..pbf.len() / 2],
        &pbf[..pbf.len() - 1],
        &xml.as_bytes()[..xml.len() - 10],
        b"<html>Not found</html>",
        b"name,lat\n",
        b"",
    ] {
        let file = town.write("bad.osm.pbf", bytes);
        let error = town.refused(&["region", "add", &file, "--name", "town"]);
        assert_has(&error, "bad.osm.pbf");
    }
    assert_eq!(town.read(REGION_FILE), before);
}

#[test]
fn a_town_can_be_cut_out_and_several_regions_need_a_name() {
    let town = village().install();
    let add = ["region", "add", "town.osm", "--name", "West End"];
    let cut = ["--around", &town.at('A'), "--radius-km", "2"];
    town.ok(&[&add[..], &cut[..]].concat());
    assert_has(
        &town.refused(&["venues", "list"]),
        "--region: town or west-end",
    );
    assert_has(
        &town.ok(&["venues", "list", "--region", "west-end"]),
        "1 venue.",
    );
    town.ok(&["region", "remove", "west-end"]);
    assert_has(&town.ok(&["venues", "list"]), "2 venues.");
}

#[test]
fn a_damaged_or_newer_file_says_what_to_do() {
    let town = village().install();
    let whole = town.read(REGION_FILE);
    for (at, remedy) in [
        (70, "damaged"),
        (whole.len() - 5, "damaged"),
        (9, "newer format"),
    ] {
        let mut bytes = whole.clone();
        bytes[at] ^= 1;
        town.write(REGION_FILE, bytes);
        assert_has(
            &town.refused(&["route", &town.at('A'), &town.at('D')]),
            remedy,
        );
    }
}

#[test]
fn a_region_of_an_earlier_format_works_without_its_source_and_says_what_an_update_brings() {
    let advice = "`gatherway region update town` brings turn restrictions";
    let town = village().install();
    assert!(!town.ok(&["region", "list"]).contains(advice));

    let host = Host::empty();
    let source = host.write("town.osm", village().xml());
    host.ok(&["region", "add", &source]);
    std::fs::remove_file(host.path("town.osm")).unwrap();
    for format in [1, 2] {
        let mut bytes = host.read(REGION_FILE);
        bytes[FORMAT_BYTE] = format;
        host.write(REGION_FILE, bytes);
        assert_has(&host.ok(&["region", "list"]), advice);
        assert_has(&host.ok(&["venues", "list"]), "2 venues.");
        let report = host.refused(&["doctor"]);
        assert_has(&report, "ok  region town: It is whole.");
        assert_has(&report, advice);
    }
}

#[test]
fn another_place_of_the_same_name_replaces_a_region_only_when_asked_to() {
    let town = village().install();
    let before = town.read(REGION_FILE);
    let elsewhere = town.write("far/town.osm", village().moved_to(33.7, -84.4).xml());
    let error = town.refused(&["region", "add", &elsewhere]);
    assert_has(&error, "A different region called town is installed");
    assert_eq!(town.read(REGION_FILE), before);

    let newer = town.write("newer/town.osm", village().xml());
    for arguments in [&[&newer[..]][..], &[&elsewhere, "--name", "town"]] {
        let output = town.run(&[&["region", "add"], arguments].concat());
        assert!(output.status.success());
        assert_has(&String::from_utf8_lossy(&output.stderr), "Replacing town");
    }
}

#[test]
fn a_region_file_works_on_another_machine() {
    let town = village().install();
    let other = Host::empty();
    other.write(REGION_FILE, town.read(REGION_FILE));
    let route = ["route", &town.at('A'), &town.at('D')];
    assert_eq!(other.ok(&route), town.ok(&route));
}
