//! Keeps the manual true: every command, option, setting, link and example.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use regex::Regex;

use crate::bot::connected;
use crate::support::discord::rules::items;
use crate::support::host::Host;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(root().join(path))
        .unwrap()
        .replace('\r', "")
}

fn files(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(root().join(folder))
        .unwrap()
        .map(|file| file.unwrap().path());
    paths
        .flat_map(|path| {
            if path.is_dir() {
                files(&path, ending)
            } else {
                vec![path]
            }
        })
        .filter(|path| path.extension().is_some_and(|other| other == ending))
        .collect()
}

fn pages() -> Vec<PathBuf> {
    [
        files("docs".as_ref(), "md"),
        ["README.md", "CONTRIBUTING.md"]
            .map(|name| root().join(name))
            .into(),
    ]
    .concat()
}

fn found(pattern: &str, text: &str) -> BTreeSet<String> {
    Regex::new(pattern)
        .unwrap()
        .captures_iter(text)
        .map(|found| found[1].into())
        .collect()
}

/// Each table row that begins with `start`: its command, and the options that `option` finds in it.
fn reference(page: &str, start: &str, option: &str) -> BTreeSet<(String, BTreeSet<String>)> {
    let row = |line: &str| {
        Some((
            found(&format!(r"^\| `{start}([a-z]+(?: [a-z]+)?)"), line).pop_first()?,
            found(option, line),
        ))
    };
    read(page)
        .split("| Command |")
        .nth(1)
        .unwrap()
        .lines()
        .take_while(|line| !line.is_empty())
        .filter_map(row)
        .collect()
}

#[test]
fn the_members_page_lists_every_slash_command_with_its_options() {
    let groups = connected().with(|state| state.commands.clone());
    let name = |node: &serde_json::Value| node["name"].as_str().unwrap().to_owned();
    let registered = items(&groups).iter().flat_map(|group| {
        items(&group["options"]).iter().map(move |command| {
            (
                format!("{} {}", name(group), name(command)),
                items(&command["options"])
                    .iter()
                    .map(name)
                    .filter(|option| option != "outing")
                    .collect(),
            )
        })
    });
    assert_eq!(
        reference("docs/members.md", "/", r"`([a-z_]+)`"),
        registered.collect()
    );
}

fn commands(host: &Host, path: &[&str]) -> Vec<(String, BTreeSet<String>)> {
    let help = host.ok(&[path, &["-h"]].concat());
    let help = help.split("Options for every command").next().unwrap();
    let Some((_, list)) = help.split_once("Commands:") else {
        return vec![(path.join(" "), found(r"(?m)^ +(--[a-z-]+)", help))];
    };
    found(r"(?m)^  ([a-z]+) ", list)
        .iter()
        .filter(|name| *name != "help")
        .flat_map(|name| commands(host, &[path, &[name]].concat()))
        .collect()
}

#[test]
fn the_command_line_page_lists_every_command_with_its_flags() {
    assert_eq!(
        reference("docs/command-line.md", "", r"\[(--[a-z-]+)"),
        commands(&Host::empty(), &[]).into_iter().collect()
    );
}

#[test]
fn its_example_request_is_planned_and_it_names_every_field() {
    let (page, host) = (read("docs/command-line.md"), Host::helsinki());
    let request: serde_json::Value = serde_json::from_str(
        page.split("```json")
            .nth(1)
            .unwrap()
            .split("```")
            .next()
            .unwrap(),
    )
    .unwrap();
    let mut fields = found(r#""([a-z_]+)":"#, &host.plan(&request).to_string());
    assert!(fields.contains("optimal"));
    let (mut in_stop, mut in_member, mut on_top) = (request.clone(), request.clone(), request);
    (
        in_stop["stops"][0]["?"],
        in_member["members"][0]["?"],
        on_top["?"],
    ) = (1.into(), 1.into(), 1.into());
    for wrong in [in_stop, in_member, on_top] {
        fields.extend(found(r"`([a-z_]+)`", &host.venues(&wrong)));
    }
    let named = found(r"`([a-z_]+)`", &page);
    assert_eq!(fields.difference(&named).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_settings_and_variables_in_the_docs_are_the_real_ones() {
    let (defaults, manual): (toml::Table, String) = (
        read("config/default.toml").parse().unwrap(),
        pages().iter().map(read).collect(),
    );
    for setting in found(
        r"`((?:planning|traffic|outings|limits|hosting)\.[a-z_]+)`",
        &manual,
    ) {
        let (section, key) = setting.split_once('.').unwrap();
        assert!(defaults[section].get(key).is_some(), "{setting}");
    }
    let (variable, source): (_, String) = (
        r"\b((?:GATHERWAY|DISCORD)_[A-Z_]+)",
        files("src".as_ref(), "rs").iter().map(read).collect(),
    );
    assert_eq!(found(variable, &manual), found(variable, &source));
}

#[test]
fn every_link_between_pages_leads_somewhere() {
    for page in pages() {
        for target in found(r"\]\(([^):#]+)[)#]", &read(&page)) {
            assert!(
                page.with_file_name(&target).exists(),
                "{target} in {}",
                page.display()
            );
        }
    }
}
