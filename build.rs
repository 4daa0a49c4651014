//! Lists the files in `locales/` and `vocabulary/`, so that a new language needs no Rust.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    list("locales", ".ftl")?;
    list("vocabulary", ".toml")
}

/// Writes `FOLDER.rs`, which pairs each language's code with its file.
fn list(folder: &str, ending: &str) -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut languages = Vec::new();
    for entry in fs::read_dir(folder)? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        languages.extend(name.strip_suffix(ending).map(String::from));
    }
    languages.sort();

    let mut list = String::from("&[");
    for language in languages {
        let path =
            format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/{folder}/{language}{ending}")"#);
        write!(list, "({language:?}, include_str!({path})),")?;
    }
    list.push(']');
    let out = env::var("OUT_DIR")?;
    fs::write(Path::new(&out).join(format!("{folder}.rs")), list)?;
    Ok(())
}
