//! Text files: other people's, as editors and spreadsheets save them, and our own JSON Lines.

use std::io::{BufWriter, Read, Write};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use serde::Serialize;

use crate::base::array_file::replace_file;
use crate::base::error::{Error, FileContext, Result, refusal, refuse};

/// Reads a file, or standard input for `-`, unpacking gzip. One of more than `most_megabytes` is refused.
pub fn read(path: &Path, most_megabytes: u64) -> Result<String> {
    let name = path.display();
    let unreadable =
        |cause: std::io::Error| refusal!("Cannot read {name}: {cause}. Check the path.");
    let too_large = || {
        refusal!(
            "{name} is larger than the limit of {most_megabytes} MB. Split it into smaller files."
        )
    };
    let whole = |source: &mut dyn Read| {
        let mut bytes = Vec::new();
        source
            .take((most_megabytes << 20) + 1)
            .read_to_end(&mut bytes)
            .map_err(unreadable)?;
        if bytes.len() as u64 > most_megabytes << 20 {
            Err(too_large())
        } else {
            Ok(bytes)
        }
    };
    let mut bytes = match path.to_str() {
        Some("-") => whole(&mut std::io::stdin())?,
        _ if path.metadata().map_err(unreadable)?.len() > most_megabytes << 20 => {
            return Err(too_large());
        }
        _ => whole(&mut std::fs::File::open(path).map_err(unreadable)?)?,
    };
    if bytes.starts_with(&[0x1f, 0x8b]) {
        bytes = whole(&mut flate2::read::MultiGzDecoder::new(&bytes[..]))?;
    }
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]) {
        refuse!("{name} is a workbook or an archive, not text. Save it as CSV, or unpack it.");
    }
    let text = decode(&bytes);
    if text.contains('\0') {
        refuse!("{name} is not a text file. Save it as UTF-8 text.");
    }
    if text.trim().is_empty() {
        refuse!("{name} is empty.");
    }
    Ok(text)
}

/// Decodes by the byte-order mark, else as UTF-8, else as the likeliest code page. Lines end in `\n` afterwards.
pub fn decode(bytes: &[u8]) -> String {
    let zeros_at = |offset: usize| {
        bytes
            .iter()
            .skip(offset)
            .step_by(2)
            .take(64)
            .filter(|byte| **byte == 0)
            .count()
            * 4
            > bytes.len().min(128)
    };
    let encoding: &Encoding = match Encoding::for_bom(bytes) {
        Some((marked, _)) => marked,
        None if zeros_at(1) => UTF_16LE,
        None if zeros_at(0) => UTF_16BE,
        None if is_mostly_utf8(bytes) => UTF_8,
        None => {
            let mut detector = chardetng::EncodingDetector::new();
            detector.feed(bytes, true);
            detector.guess(None, false)
        }
    };
    let text = encoding.decode(bytes).0;
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}');
    if text.contains('\r') {
        text.replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
    } else {
        text.into()
    }
}

/// One stray byte does not make a file another encoding, in which every other accent would then be wrong.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (accents, strays) = bytes
        .utf8_chunks()
        .fold((0, 0), |(accents, strays), chunk| {
            (
                accents + chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count(),
                strays + usize::from(!chunk.invalid().is_empty()),
            )
        });
    accents >= 3 * strays
}

/// Reads a request. An error names the field at fault.
pub fn parse_json<T: serde::de::DeserializeOwned>(json: &str) -> Result<T> {
    let invalid = |field: String, cause: String| {
        refusal!(
            "The request is not valid{field}: {}.",
            crate::base::words::clipped(&cause, 400)
        )
    };
    let mut reader = serde_json::Deserializer::from_str(json);
    let value = serde_path_to_error::deserialize(&mut reader).map_err(|error| {
        let is_in_a_field = error.inner().is_data() && error.path().iter().next().is_some();
        invalid(
            if is_in_a_field {
                format!(
                    " in {}",
                    crate::base::words::clipped(&error.path().to_string(), 80)
                )
            } else {
                String::new()
            },
            error.inner().to_string(),
        )
    })?;
    reader
        .end()
        .map(|()| value)
        .map_err(|cause| invalid(String::new(), cause.to_string()))
}

/// Reads a file of one JSON value to a line. A missing file holds none.
pub fn load_lines<T: serde::de::DeserializeOwned>(path: &Path) -> Result<Vec<T>> {
    if !path.exists() {
        return Ok(Vec::new());
    }
    let text = std::fs::read_to_string(path).while_trying("read", path)?;
    let damaged = |cause| {
        Error::Fault(format!(
            "{} is damaged ({cause}). Delete it and import its data again.",
            path.display()
        ))
    };
    serde_json::Deserializer::from_str(&text)
        .into_iter()
        .collect::<Result<_, _>>()
        .map_err(damaged)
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
