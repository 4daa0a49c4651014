//! Tells what format a file of venues is in, and reads it.

use std::path::Path;

use super::record::RecordSink;
use super::{geoparquet, json, table, waypoints, workbook};
use crate::base::error::{Result, refusal};
use crate::base::text_file::{Archive, FileContents, TextStream};

/// The file's contents decide its format, not its name. Returns a warning for whatever may have been
/// misread. After an error, the records that were taken are only part of the file.
pub fn read(path: &Path, take: RecordSink<'_>) -> Result<Vec<String>> {
    read_contents(path, take).map_err(|cause| refusal!("Cannot import {}: {cause}", path.display()))
}

fn read_contents(path: &Path, take: RecordSink<'_>) -> Result<Vec<String>, String> {
    match FileContents::open(path)? {
        FileContents::Text(mut text) => read_text(&mut text, take),
        FileContents::Zip(mut archive) => read_archive(&mut archive, take),
        FileContents::Parquet(file) => {
            geoparquet::read(file, take)?;
            Ok(Vec::new())
        }
    }
}

fn read_text(text: &mut TextStream<'_>, take: RecordSink<'_>) -> Result<Vec<String>, String> {
    match text.head().trim_start().chars().next() {
        Some('{' | '[') => json::read(text, take)?,
        Some('<') => waypoints::read(text, take)?,
        _ => table::read(text, take)?,
    }
    Ok(text.warning().into_iter().collect())
}

fn read_archive(archive: &mut Archive, take: RecordSink<'_>) -> Result<Vec<String>, String> {
    let names = archive.names();
    if names.iter().any(|name| name == workbook::INDEX) {
        return workbook::read(archive, take);
    }
    // macOS adds a copy of each name under `__MACOSX`.
    let is_kml = |name: &&String| name.to_lowercase().ends_with(".kml") && !name.starts_with("__");
    let Some(name) = names.iter().find(is_kml) else {
        return Err("it is an archive, but neither an .xlsx workbook nor KMZ. \
                    Unpack it and import the files in it, or save it as .xlsx or CSV."
            .into());
    };
    read_text(&mut archive.text(name)?, take)
}
