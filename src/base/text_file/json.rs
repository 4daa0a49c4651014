//! JSON as text: a request that somebody wrote, and our own files of one value to a line.

use std::io::{BufWriter, Write};
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::base::array_file::replace_file;
use crate::base::error::{Error, FileContext, Result, refusal};
use crate::base::words;

const LONGEST_CAUSE: usize = 400;
const LONGEST_FIELD: usize = 80;

/// Reads a request. An error names the field at fault.
pub fn parse_json<T: DeserializeOwned>(json: &str) -> Result<T> {
    let mut reader = serde_json::Deserializer::from_str(json);
    let value = serde_path_to_error::deserialize(&mut reader)
        .map_err(|error| invalid_request(field_at_fault(&error), error.inner()))?;
    reader
        .end()
        .map_err(|cause| invalid_request(None, &cause))?;
    Ok(value)
}

fn field_at_fault(error: &serde_path_to_error::Error<serde_json::Error>) -> Option<String> {
    let is_in_a_field = error.inner().is_data() && error.path().iter().next().is_some();
    is_in_a_field.then(|| words::clipped(&error.path().to_string(), LONGEST_FIELD))
}

fn invalid_request(field: Option<String>, cause: &serde_json::Error) -> Error {
    let cause = words::clipped(&cause.to_string(), LONGEST_CAUSE);
    match field {
        Some(field) => refusal!("The request is not valid in {field}: {cause}."),
        None => refusal!("The request is not valid: {cause}."),
    }
}

/// Reads a file of one JSON value to a line. A missing file holds none.
pub fn load_lines<T: DeserializeOwned>(path: &Path) -> Result<Vec<T>> {
    if !path.exists() {
        return Ok(Vec::new());
    }
    let text = std::fs::read_to_string(path).while_trying("read", path)?;
    let values = serde_json::Deserializer::from_str(&text).into_iter();
    values.collect::<Result<_, _>>().map_err(|cause| {
        Error::Fault(format!(
            "{} is damaged ({cause}). Delete it and import its data again.",
            path.display()
        ))
    })
}

pub fn save_lines<T: Serialize>(path: &Path, items: &[T]) -> Result<()> {
    replace_file(path, |file| {
        let mut out = BufWriter::new(file);
        for item in items {
            serde_json::to_writer(&mut out, item)?;
            out.write_all(b"\n")?;
        }
        out.flush()
    })
}
