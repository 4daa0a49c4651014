//! Keeps the manual true: every command, option, setting, link and example.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use regex::Regex;
use serde_json::Value;

use crate::support::discord::items;
use crate::support::fixtures::connected;
use crate::support::host::Host;

const NAME_IN_BACKTICKS: &str = r"`([a-z_]+)`";

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Usage {
    command: String,
    options: BTreeSet<String>,
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(root().join(path))
        .unwrap()
        .replace('\r', "")
}

/// At any depth.
fn files(folder: impl AsRef<Path>, extension: &str) -> Vec<PathBuf> {
    let mut paths = Vec::new();
    for entry in std::fs::read_dir(root().join(folder)).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            paths.extend(files(path, extension));
        } else if path.extension().is_some_and(|other| other == extension) {
            paths.push(path);
        }
    }
    paths
}

fn pages() -> Vec<PathBuf> {
    let mut pages = files("docs", "md");
    pages.push(root().join("README.md"));
    pages.push(root().join("CONTRIBUTING.md"));
    pages
}

/// The first group of each match.
fn found(pattern: &str, text: &str) -> BTreeSet<String> {
    Regex::new(pattern)
        .unwrap()
        .captures_iter(text)
        .map(|found| found[1].into())
        .collect()
}

/// The rows of a page's table of commands. Each command is written after `prefix`.
fn documented(page: &str, prefix: &str, option_pattern: &str) -> BTreeSet<Usage> {
    let command_pattern = format!(r"^\| `{prefix}([a-z]+(?: [a-z]+)?)");
    let text = read(page);
    let table = text.split("| Command |").nth(1).unwrap();
    let mut usages = BTreeSet::new();
    for row in table.lines().take_while(|line| !line.is_empty()) {
        if let Some(command) = found(&command_pattern, row).pop_first() {
            let options = found(option_pattern, row);
            usages.insert(Usage { command, options });
        }
    }
    usages
}

fn name_of(node: &Value) -> String {
    node["name"].as_str().unwrap().into()
}

#[test]
fn the_members_page_lists_every_slash_command_with_its_options() {
    let groups = connected().with(|state| state.commands.clone());
    let mut registered = BTreeSet::new();
    for group in items(&groups) {
        for command in items(&group["options"]) {
            let options = items(&command["options"]).iter().map(name_of);
            registered.insert(Usage {
                command: format!("{} {}", name_of(group), name_of(command)),
                options: options.filter(|option| option != "outing").collect(),
            });
        }
    }
    let documented = documented("docs/members.md", "/", NAME_IN_BACKTICKS);
    assert_eq!(documented, registered);
}

/// The commands at and under `path`, as the binary's own help gives them.
fn usages_in_help(host: &Host, path: &[&str]) -> BTreeSet<Usage> {
    let whole_help = host.ok(&[path, &["-h"]].concat());
    let help = whole_help
        .split("Options for every command")
        .next()
        .unwrap();
    let Some((_, list)) = help.split_once("Commands:") else {
        return BTreeSet::from([Usage {
            command: path.join(" "),
            options: found(r"(?m)^ +(--[a-z-]+)", help),
        }]);
    };
    let mut usages = BTreeSet::new();
    for name in found(r"(?m)^  ([a-z]+) ", list) {
        if name != "help" {
            usages.extend(usages_in_help(host, &[path, &[&name]].concat()));
        }
    }
    usages
}

#[test]
fn the_command_line_page_lists_every_command_with_its_flags() {
    let documented = documented("docs/command-line.md", "", r"\[(--[a-z-]+)");
    assert_eq!(documented, usages_in_help(&Host::empty(), &[]));
}

#[test]
fn its_example_request_is_planned_and_it_names_every_field() {
    let page = read("docs/command-line.md");
    let host = Host::helsinki();
    let (_, from_example) = page.split_once("```json").unwrap();
    let (example, _) = from_example.split_once("```").unwrap();
    let request: Value = serde_json::from_str(example).unwrap();
    let mut fields = found(r#""([a-z_]+)":"#, &host.plan(&request).to_string());
    assert!(fields.contains("optimal"));

    // The error for an unknown field lists those that could stand in its place.
    for object in ["/stops/0", "/members/0", ""] {
        let mut wrong = request.clone();
        wrong.pointer_mut(object).unwrap()["?"] = 1.into();
        fields.extend(found(NAME_IN_BACKTICKS, &host.venues(&wrong)));
    }
    let named = found(NAME_IN_BACKTICKS, &page);
    let missing: Vec<&String> = fields.difference(&named).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn the_settings_and_variables_in_the_docs_are_the_real_ones() {
    let defaults: toml::Table = read("config/default.toml").parse().unwrap();
    let manual: String = pages().iter().map(read).collect();
    let setting_pattern = r"`((?:planning|traffic|outings|limits|hosting|transit)\.[a-z_]+)`";
    for setting in found(setting_pattern, &manual) {
        let (section, key) = setting.split_once('.').unwrap();
        assert!(defaults[section].get(key).is_some(), "{setting}");
    }
    let source: String = files("src", "rs").iter().map(read).collect();
    let variable = r"\b((?:GATHERWAY|DISCORD)_[A-Z_]+)";
    assert_eq!(found(variable, &manual), found(variable, &source));
}

#[test]
fn every_link_between_pages_leads_somewhere() {
    for page in pages() {
        for target in found(r"\]\(([^):#]+)[)#]", &read(&page)) {
            let path = page.with_file_name(&target);
            assert!(path.exists(), "{target} in {}", page.display());
        }
    }
}
