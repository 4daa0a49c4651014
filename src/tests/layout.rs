//! The rules of `docs/architecture.md` that the compiler does not check.

use std::collections::{BTreeMap, BTreeSet};

use super::source::{SourceFile, source_files};
use crate::base::words::pattern;

/// The folders, in the order of the architecture's table.
fn layers() -> Vec<&'static str> {
    pattern!(r"(?m)^\| `([a-z]+)` \|")
        .captures_iter(include_str!("../../docs/architecture.md"))
        .map(|row| row.get(1).unwrap().as_str())
        .collect()
}

#[test]
fn a_folder_imports_only_from_those_above_it_in_the_architecture() {
    let layers = layers();
    for file in source_files() {
        let folder = file.module[0].as_str();
        if folder == "lib" || folder == "main" {
            continue;
        }
        let Some(rank) = layers.iter().position(|layer| *layer == folder) else {
            panic!("docs/architecture.md does not list {folder}");
        };
        for import in pattern!(r"\bcrate::(\w+)").captures_iter(&file.text) {
            let is_above = layers[..=rank].contains(&&import[1]);
            assert!(is_above, "{} uses {}", file.name(), &import[0]);
        }
    }
}

/// The whole paths that a file's `use` lines name, with one for each name in braces.
fn imported_paths(file: &SourceFile) -> Vec<String> {
    let parent = file.module[..file.module.len() - 1].join("::");
    let import = pattern!(r"use (crate|super|self)((?:::\w+)*)(?:::\{([^}]*)\})?");
    let mut paths = Vec::new();
    for found in import.captures_iter(&file.text) {
        let start = match &found[1] {
            "crate" => found[2].trim_start_matches(':').to_owned(),
            "super" => format!("{parent}{}", &found[2]),
            _ => format!("{}{}", file.name(), &found[2]),
        };
        match found.get(3) {
            None => paths.push(start),
            Some(names) => {
                let names = names.as_str().split(',');
                paths.extend(names.map(|name| format!("{start}::{}", name.trim())));
            }
        }
    }
    paths
}

/// The file that defines what `path` names, through any `mod.rs` that passes it on.
fn defining_file(path: &str, imports: &BTreeMap<String, Vec<String>>) -> String {
    let mut file = path;
    while !imports.contains_key(file) {
        let (shorter, _) = file.rsplit_once("::").unwrap();
        file = shorter;
    }
    let name = &path[file.len()..];
    let passed_on = imports[file].iter().find(|import| import.ends_with(name));
    match passed_on {
        Some(import) if !name.is_empty() => defining_file(import, imports),
        _ => file.into(),
    }
}

#[test]
fn no_two_files_import_each_other() {
    let imports: BTreeMap<String, Vec<String>> = source_files()
        .iter()
        .map(|file| (file.name(), imported_paths(file)))
        .collect();
    let mut edges = BTreeSet::new();
    for (file, paths) in &imports {
        for path in paths {
            edges.insert((file.clone(), defining_file(path, &imports)));
        }
    }
    let mutual: Vec<_> = edges
        .iter()
        .filter(|(from, to)| from < to && edges.contains(&(to.clone(), from.clone())))
        .collect();
    assert!(mutual.is_empty(), "{mutual:#?}");
}

#[test]
fn no_two_types_share_a_name() {
    let definition = pattern!(r"(?m)^(?:pub\S* )?(?:struct|enum|trait|type) (\w+)");
    let mut homes: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for file in source_files() {
        for found in definition.captures_iter(&file.text) {
            homes.entry(found[1].into()).or_default().push(file.name());
        }
    }
    homes.retain(|_, files| files.len() > 1);
    assert!(homes.is_empty(), "{homes:#?}");
}
