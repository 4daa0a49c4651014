//! Lists the files in `vocabulary/`, so that a new language needs no Rust.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=vocabulary");
    let mut languages = Vec::new();
    for entry in fs::read_dir("vocabulary")? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        languages.extend(name.strip_suffix(".toml").map(String::from));
    }
    languages.sort();

    let mut list = String::from("&[");
    for language in languages {
        let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/vocabulary/{language}.toml")"#);
        write!(list, "({language:?}, include_str!({path})),")?;
    }
    list.push(']');
    fs::write(Path::new(&env::var("OUT_DIR")?).join("vocabulary.rs"), list)?;
    Ok(())
}
