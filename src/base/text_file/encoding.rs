//! Turns bytes into text, whatever encoding and line endings they were saved with.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

pub(super) const BYTE_ORDER_MARK: char = '\u{feff}';
pub(super) const DOS_END_OF_FILE: char = '\u{1a}';
/// UTF-16 is recognised within this many bytes.
const SAMPLE_BYTES: usize = 128;
/// In UTF-8, a character beyond ASCII begins with this byte or a higher one.
const FIRST_LEADING_BYTE: u8 = 0xc0;

/// Decodes by the byte-order mark, else as UTF-8, else as the likeliest code page. Lines end in
/// `\n` afterwards.
pub fn decode(bytes: &[u8]) -> String {
    let (text, ..) = encoding_of(bytes).decode(bytes);
    let text = text
        .trim_start_matches(BYTE_ORDER_MARK)
        .trim_end_matches(DOS_END_OF_FILE);
    with_plain_line_ends(text)
}

pub(super) fn with_plain_line_ends(text: &str) -> String {
    if text.contains('\r') {
        text.replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
    } else {
        text.into()
    }
}

pub(super) fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        marked
    } else if has_alternate_zeros(bytes, 1) {
        UTF_16LE
    } else if has_alternate_zeros(bytes, 0) {
        UTF_16BE
    } else if is_mostly_utf8(bytes) {
        UTF_8
    } else {
        let mut detector = chardetng::EncodingDetector::new();
        detector.feed(bytes, true);
        detector.guess(None, false)
    }
}

/// Whether most of every other byte from `offset` on is zero, as in Latin text in UTF-16.
fn has_alternate_zeros(bytes: &[u8], offset: usize) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let alternate = sample.iter().skip(offset).step_by(2);
    let zeros = alternate.filter(|byte| **byte == 0).count();
    zeros * 4 > sample.len()
}

/// One stray byte does not make a file another encoding, in which every other accent would then be
/// wrong.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut accents = 0;
    let mut strays = 0;
    for chunk in bytes.utf8_chunks() {
        let valid = chunk.valid().bytes();
        accents += valid.filter(|byte| *byte >= FIRST_LEADING_BYTE).count();
        if !chunk.invalid().is_empty() {
            strays += 1;
        }
    }
    accents >= 3 * strays
}
