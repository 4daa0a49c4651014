//! What a host does, and what they are told when it goes wrong.

use std::process::Command;
use std::time::Duration;

use crate::support::database::Database;
use crate::support::discord::{CHANNEL, Discord, GROUP};
use crate::support::fixtures::{GUEST, connected, planned, small_town};
use crate::support::host::{BINARY, Host, printed};
use crate::support::{assert_has, assert_lacks};

const KEY_FILE: &str = "data/secret.key";
const REGION_FILE: &str = "data/regions/town.region";
/// Where a region file has the lowest byte of its format's number, and a byte of its contents.
const FORMAT_BYTE: usize = 8;
const CONTENT_BYTE: usize = 70;

#[track_caller]
fn refusal_of(command: &mut Command) -> String {
    printed(&command.output().unwrap(), 1)
}

/// What `gatherway COMMAND` says as it fails, with a good token.
#[track_caller]
fn refused(discord: &Discord, command: &str) -> String {
    refusal_of(discord.prepare(BINARY).arg(command))
}

#[track_caller]
fn assert_run_and_doctor_refuse(discord: &Discord, reason: &str) {
    assert_has(&refused(discord, "run"), reason);
    assert_has(&refused(discord, "doctor"), reason);
}

#[test]
fn with_no_token_a_refused_one_or_no_region_run_says_what_to_do() {
    let discord = Discord::new(Host::empty());
    let mut without_token = discord.prepare(BINARY);
    without_token.env_remove("DISCORD_TOKEN").arg("run");
    assert_has(&refusal_of(&mut without_token), "Reset Token");
    assert_has(&refused(&discord, "run"), "gatherway run --region NAME");

    let map = discord.host.write("town.osm", small_town().xml());
    discord.host.ok(&["region", "add", &map]);
    let mut with_wrong_token = discord.prepare(BINARY);
    with_wrong_token.env("DISCORD_TOKEN", "wrong").arg("run");
    assert_has(
        &refusal_of(&mut with_wrong_token),
        "Discord refused the token",
    );

    discord.start();
    let invitation = "https://discord.com/oauth2/authorize?client_id=900&scope=bot";
    assert_has(&discord.log(), invitation);
    assert_has(&refused(&discord, "run"), "already running");
}

#[test]
fn a_config_error_names_the_file_the_key_and_the_remedy() {
    let host = Host::empty();
    for (settings, key) in [
        ("[planning]\nminutes_per_stars = 3", "minutes_per_stars"),
        ("[limits]\nwaiting_plans = 'many'", "limits.waiting_plans"),
    ] {
        host.configure(settings);
        let error = host.refused(&["region", "list"]);
        assert_has(&error, "config.toml");
        assert_has(&error, key);
        assert_has(&error, "remove it to use the default");
    }
}

#[test]
fn a_missing_or_wrong_key_stops_the_bot_and_harms_nothing() {
    let discord = connected();
    let host = &discord.host;
    let organiser = planned(&discord, CHANNEL);
    let checkup = discord.prepare(BINARY).arg("doctor").output().unwrap();
    assert_has(&printed(&checkup, 0), "holds 1 open outing");
    discord.terminate();

    let key = host.read(KEY_FILE);
    std::fs::remove_file(host.path(KEY_FILE)).unwrap();
    assert_run_and_doctor_refuse(&discord, "secret.key is missing");
    host.write(KEY_FILE, "ab".repeat(32));
    assert_run_and_doctor_refuse(&discord, "does not open this database");

    host.write(KEY_FILE, key);
    discord.start();
    assert_has(&organiser.status(), "Map");
}

#[test]
fn a_backup_of_a_running_bot_is_restored_even_after_a_new_key() {
    let discord = connected();
    let host = &discord.host;
    let organiser = planned(&discord, CHANNEL);
    let guest = discord.member(CHANNEL, GUEST);
    host.ok(&["backup", "copy.db"]);
    guest.command("outing leave", &[]);
    assert_has(&host.refused(&["restore", "copy.db"]), "Stop it first");
    discord.terminate();

    host.ok(&["key", "rotate"]);
    let both_keys = String::from_utf8(host.read(KEY_FILE)).unwrap();
    let new_key = both_keys.lines().nth(1).unwrap();
    host.write(KEY_FILE, new_key);
    discord.start();
    assert_has(&organiser.status(), "Map");
    assert_lacks(&organiser.status(), &guest.name);
    discord.terminate();

    assert_has(
        &host.refused(&["restore", "copy.db"]),
        "Nothing was restored",
    );
    assert_has(&host.refused(&["restore", "town.osm"]), "is not a backup");
    host.write(KEY_FILE, both_keys);
    host.ok(&["restore", "copy.db"]);
    discord.start();
    assert_has(&organiser.status(), &guest.name);
}

#[test]
fn a_newer_database_is_refused_and_left_as_it_is() {
    let discord = connected();
    planned(&discord, GROUP);
    discord.terminate();
    let mut database = Database::of(&discord.host);
    database.execute(
        "INSERT INTO _sqlx_migrations (version, description, success, checksum, execution_time) \
        VALUES (9999, '', 1, x'00', 0)",
    );
    let before = database.sealed("outings");
    assert_has(&refused(&discord, "run"), "written by a newer Gatherway");
    assert_eq!(database.sealed("outings"), before);
}

#[test]
fn an_older_region_file_is_rebuilt_with_its_ratings_and_a_damaged_one_is_named() {
    let discord = Discord::new(small_town().install().host);
    let host = &discord.host;
    let cafe = small_town().at('a');
    let table = format!("name,activity,lat,lon,stars\na,cafe,{cafe},5\n");
    host.ok(&["venues", "import", &host.write("stars.csv", table)]);

    let mut older = host.read(REGION_FILE);
    older[FORMAT_BYTE] = 0;
    host.write(REGION_FILE, older);
    assert_has(&host.refused(&["venues", "list"]), "an older format");
    discord.start();
    assert_has(&planned(&discord, CHANNEL).status(), "★ 5");
    discord.terminate();

    let mut damaged = host.read(REGION_FILE);
    damaged[CONTENT_BYTE] = !damaged[CONTENT_BYTE];
    host.write(REGION_FILE, damaged);
    assert_run_and_doctor_refuse(&discord, "town.region is damaged");
}

fn becomes_healthy(discord: &Discord) -> bool {
    for _ in 0..600 {
        std::thread::sleep(Duration::from_millis(50));
        let health = discord.monitor("/healthz");
        if health.status() == 200 && health.text().unwrap() == "ok\n" {
            return true;
        }
    }
    false
}

#[test]
fn logs_can_be_json_and_the_monitor_is_on_loopback() {
    let discord = Discord::new(small_town().install().host);
    let settings = "[hosting]\nmonitor = '0'\nlog_format = 'json'";
    discord.host.configure(settings);
    discord.start();
    planned(&discord, CHANNEL);
    let announcement = r#""message":"serving /healthz and /metrics on http://127.0.0.1:"#;
    assert_has(&discord.log(), announcement);
    assert_has(&discord.metrics(), "\ngatherway_interactions_total 4\n");
    assert!(becomes_healthy(&discord));
}
