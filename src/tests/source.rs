//! The crate's own source, for the tests that read it.

use std::fs;
use std::path::Path;

pub struct SourceFile {
    /// Such as `["chat", "views", "card"]`. That of a `mod.rs` is its folder's.
    pub module: Vec<String>,
    /// Without the unit tests at its end.
    pub text: String,
}

impl SourceFile {
    pub fn name(&self) -> String {
        self.module.join("::")
    }
}

/// Every file that goes into the product.
pub fn source_files() -> Vec<SourceFile> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut files = Vec::new();
    collect(&root, &[], &mut files);
    assert!(files.len() > 100, "the source was not found");
    files
}

fn collect(folder: &Path, parent: &[String], files: &mut Vec<SourceFile>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let mut module = parent.to_vec();
        if stem != "mod" {
            module.push(stem.into());
        }
        if stem == "tests" {
            continue;
        }
        if path.is_dir() {
            collect(&path, &module, files);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let whole = fs::read_to_string(&path).unwrap().replace('\r', "");
            let text = whole.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let text = text.to_owned();
            files.push(SourceFile { module, text });
        }
    }
}
