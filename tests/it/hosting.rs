//! What a host does, and what they are told when it goes wrong.

use crate::bot::{connected, planned, town};
use crate::support::assert_has;
use crate::support::database::Database;
use crate::support::discord::{CHANNEL, Discord, GROUP};
use crate::support::host::{BINARY, Host, printed};

fn refused(discord: &Discord, command: &str) -> String {
    printed(&discord.prepare(BINARY).arg(command).output().unwrap(), 1)
}

#[test]
fn with_no_token_a_refused_one_or_no_region_run_says_what_to_do() {
    let discord = Discord::new(Host::empty());
    assert_has(
        &printed(
            &discord
                .prepare(BINARY)
                .env_remove("DISCORD_TOKEN")
                .arg("run")
                .output()
                .unwrap(),
            1,
        ),
        "Reset Token",
    );
    assert_has(&refused(&discord, "run"), "gatherway run --region NAME");
    discord.host.ok(&[
        "region",
        "add",
        &discord.host.write("town.osm", town().xml()),
    ]);
    assert_has(
        &printed(
            &discord
                .prepare(BINARY)
                .env("DISCORD_TOKEN", "wrong")
                .arg("run")
                .output()
                .unwrap(),
            1,
        ),
        "Discord refused the token",
    );
    discord.start();
    assert_has(
        &discord.with(|state| state.log.clone()),
        "https://discord.com/oauth2/authorize?client_id=900&scope=bot",
    );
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
        ["config.toml", key, "remove it to use the default"]
            .iter()
            .for_each(|part| assert_has(&error, part));
    }
}

#[test]
fn a_missing_or_wrong_key_stops_the_bot_and_harms_nothing() {
    let discord = connected();
    let [first, _] = planned(&discord, CHANNEL);
    assert_has(
        &printed(&discord.prepare(BINARY).arg("doctor").output().unwrap(), 0),
        "holds 1 open outing",
    );
    discord.terminate();
    let key = std::fs::read(discord.host.path("data/secret.key")).unwrap();
    std::fs::remove_file(discord.host.path("data/secret.key")).unwrap();
    ["run", "doctor"]
        .iter()
        .for_each(|command| assert_has(&refused(&discord, command), "secret.key is missing"));
    discord.host.write("data/secret.key", "ab".repeat(32));
    ["run", "doctor"]
        .iter()
        .for_each(|command| assert_has(&refused(&discord, command), "does not open this database"));
    discord.host.write("data/secret.key", key);
    discord.start();
    assert_has(&first.status(), "Map");
}

#[test]
fn a_backup_of_a_running_bot_is_restored_even_after_a_new_key() {
    let discord = connected();
    let [first, second] = planned(&discord, CHANNEL);
    discord.host.ok(&["backup", "copy.db"]);
    second.command("outing leave", &[]);
    assert_has(
        &discord.host.refused(&["restore", "copy.db"]),
        "Stop it first",
    );
    discord.terminate();

    discord.host.ok(&["key", "rotate"]);
    let keys = std::fs::read_to_string(discord.host.path("data/secret.key")).unwrap();
    discord
        .host
        .write("data/secret.key", keys.lines().nth(1).unwrap());
    discord.start();
    assert!(first.status().contains("Map") && !first.status().contains("Member2x"));
    discord.terminate();

    assert_has(
        &discord.host.refused(&["restore", "copy.db"]),
        "Nothing was restored",
    );
    assert_has(
        &discord.host.refused(&["restore", "town.osm"]),
        "is not a backup",
    );
    discord.host.write("data/secret.key", keys);
    discord.host.ok(&["restore", "copy.db"]);
    discord.start();
    assert_has(&first.status(), "Member2x");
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
    let discord = Discord::new(town().install().host);
    let table = format!("name,activity,lat,lon,stars\na,cafe,{},5\n", town().at('a'));
    discord
        .host
        .ok(&["venues", "import", &discord.host.write("stars.csv", table)]);
    let spoil = |at: usize, change: fn(u8) -> u8| {
        let mut bytes = std::fs::read(discord.host.path("data/regions/town.region")).unwrap();
        bytes[at] = change(bytes[at]);
        discord.host.write("data/regions/town.region", bytes);
    };
    spoil(8, |_| 0);
    assert_has(
        &discord.host.refused(&["venues", "list"]),
        "an older format",
    );
    discord.start();
    assert_has(&planned(&discord, CHANNEL)[0].status(), "★ 5");
    discord.terminate();
    spoil(70, |byte| !byte);
    ["run", "doctor"]
        .iter()
        .for_each(|command| assert_has(&refused(&discord, command), "town.region is damaged"));
}

#[test]
fn logs_can_be_json_and_the_monitor_is_on_loopback() {
    let discord = Discord::new(town().install().host);
    discord
        .host
        .configure("[hosting]\nmonitor = '0'\nlog_format = 'json'");
    discord.start();
    planned(&discord, CHANNEL);
    let log = discord.with(|state| state.log.clone());
    assert_has(
        &log,
        r#""message":"serving /healthz and /metrics on http://127.0.0.1:"#,
    );
    assert_has(
        &discord.monitor("/metrics").1,
        "\ngatherway_interactions_total 4\n",
    );
    assert!((0..600).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(50));
        discord.monitor("/healthz") == (200, "ok\n".into())
    }));
}
