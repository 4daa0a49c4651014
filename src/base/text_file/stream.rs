//! Text that is decoded a piece at a time, so that memory does not grow with the file.

use std::cell::Cell;
use std::io::{self, BufRead, Read};
use std::rc::Rc;

use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::encoding::{BYTE_ORDER_MARK, DOS_END_OF_FILE, encoding_of, with_plain_line_ends};
use super::unpacking::MEGABYTE;
use crate::base::words::{self, pattern};

pub const EMPTY_FILE: &str = "it is empty.";

const PIECE_BYTES: u64 = MEGABYTE / 4;
const MOST_ITEM_MEGABYTES: u64 = 16;
/// It begins each item of a JSON text sequence.
const RECORD_SEPARATOR: char = '\u{1e}';
/// An XML declaration is looked for in this many bytes.
const DECLARATION_BYTES: usize = 200;

/// Keeps one row or item from filling the memory. Whoever reads a stream resets it after each.
#[derive(Clone, Default)]
pub struct ItemLimit(Rc<Cell<u64>>);

impl ItemLimit {
    pub fn reset(&self) {
        self.0.set(0);
    }

    fn spend(&self, bytes: usize) -> Result<(), String> {
        self.0.set(self.0.get() + bytes as u64);
        if self.0.get() > MOST_ITEM_MEGABYTES * MEGABYTE {
            return Err(format!(
                "one of its rows or items is larger than the limit of {MOST_ITEM_MEGABYTES} MB. \
                 Look for a quote or a bracket that is never closed."
            ));
        }
        Ok(())
    }
}

/// Gives UTF-8 in which every line, the last too, ends in `\n`. Its errors name their remedy.
pub struct TextStream<'a> {
    bytes: Box<dyn Read + 'a>,
    /// `None` for as long as all is ASCII, which tells nothing of the encoding.
    decoder: Option<Decoder>,
    declared: Option<&'static Encoding>,
    piece: String,
    taken: usize,
    /// Those at the end of a piece wait for the next, which may begin with a line feed.
    held_returns: usize,
    has_ended: bool,
    lines_before: usize,
    undecodable: usize,
    first_undecodable_line: usize,
    limit: ItemLimit,
    /// A reader that tries again must not take a failure for the end.
    failure: Option<String>,
}

impl<'a> TextStream<'a> {
    pub(super) fn open(bytes: impl Read + 'a) -> Result<Self, String> {
        let mut stream = Self {
            bytes: Box::new(bytes),
            decoder: None,
            declared: None,
            piece: String::new(),
            taken: 0,
            held_returns: 0,
            has_ended: false,
            lines_before: 0,
            undecodable: 0,
            first_undecodable_line: 0,
            limit: ItemLimit::default(),
            failure: None,
        };
        stream.advance()?;
        stream.piece = stream.piece.trim_start_matches(BYTE_ORDER_MARK).into();
        if stream.has_ended && stream.piece.trim().is_empty() {
            return Err(EMPTY_FILE.into());
        }
        Ok(stream)
    }

    /// The start of the text, if nothing has been read yet.
    pub fn head(&self) -> &str {
        &self.piece
    }

    pub fn item_limit(&self) -> ItemLimit {
        self.limit.clone()
    }

    /// What may have been misread so far.
    pub fn warning(&self) -> Option<String> {
        let encoding = self.decoder.as_ref()?.encoding();
        let name = encoding.name();
        if self.undecodable > 0 {
            return Some(format!(
                "{} could not be read as {name}, the first on line {}, and became \u{fffd}. \
                 Correct that, and save the file as UTF-8.",
                words::counted(self.undecodable, "character"),
                self.first_undecodable_line
            ));
        }
        let is_sure = [UTF_8, UTF_16LE, UTF_16BE].contains(&encoding) || self.declared.is_some();
        (!is_sure).then(|| {
            format!("The file was read as {name}. If its accents look wrong, save it as UTF-8.")
        })
    }

    fn advance(&mut self) -> Result<(), String> {
        self.lines_before += line_count(&self.piece);
        let mut text = "\r".repeat(self.held_returns);
        self.decode_piece(&mut text)?;
        if text.contains('\0') {
            return Err("it is not a text file. Save it as UTF-8 text.".into());
        }
        if self.has_ended {
            text.truncate(text.trim_end_matches(DOS_END_OF_FILE).len());
            text.push('\n');
        }
        let held = text.len() - text.trim_end_matches('\r').len();
        self.held_returns = held.min(2);
        text.truncate(text.len() - self.held_returns);
        if text.contains(RECORD_SEPARATOR) {
            text = text.replace(RECORD_SEPARATOR, " ");
        }
        self.piece = with_plain_line_ends(&text);
        self.taken = 0;
        self.limit.spend(self.piece.len())
    }

    fn decode_piece(&mut self, text: &mut String) -> Result<(), String> {
        let mut bytes = Vec::new();
        self.read_piece(&mut bytes)?;
        if self.decoder.is_none() {
            self.declared = self.declared.or_else(|| declared_encoding(&bytes));
            if !bytes.is_ascii() || bytes.contains(&0) {
                // The first accent may be at the very end of the piece.
                self.read_piece(&mut bytes)?;
                self.decoder = Some(self.likeliest_encoding(&bytes).new_decoder());
            }
        }
        let Some(decoder) = &mut self.decoder else {
            text.push_str(&String::from_utf8_lossy(&bytes));
            return Ok(());
        };
        text.reserve(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
        let (.., had_errors) = decoder.decode_to_string(&bytes, text, self.has_ended);
        if had_errors {
            self.note_undecodable(text);
        }
        Ok(())
    }

    fn read_piece(&mut self, bytes: &mut Vec<u8>) -> Result<(), String> {
        if self.has_ended {
            return Ok(());
        }
        let mut piece = self.bytes.by_ref().take(PIECE_BYTES);
        let count = piece
            .read_to_end(bytes)
            .map_err(|cause| cause.to_string())?;
        self.has_ended = (count as u64) < PIECE_BYTES;
        Ok(())
    }

    fn likeliest_encoding(&self, bytes: &[u8]) -> &'static Encoding {
        // A character that the end of the sample cuts in two is no sign of another encoding.
        let sample = match bytes.iter().rposition(u8::is_ascii) {
            Some(last) if !self.has_ended => &bytes[..=last],
            _ => bytes,
        };
        let guess = encoding_of(sample);
        // A declaration often outlives a conversion to UTF-8, but is better than any other guess.
        match self.declared {
            Some(declared) if guess != UTF_8 => declared,
            _ => guess,
        }
    }

    fn note_undecodable(&mut self, text: &str) {
        if self.undecodable == 0 {
            let before = text.split(char::REPLACEMENT_CHARACTER).next();
            let before = with_plain_line_ends(before.unwrap_or_default());
            self.first_undecodable_line = self.lines_before + line_count(&before) + 1;
        }
        self.undecodable += text.matches(char::REPLACEMENT_CHARACTER).count();
    }
}

impl BufRead for TextStream<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.failure.is_none() && self.taken == self.piece.len() && !self.has_ended {
            self.failure = self.advance().err();
        }
        match &self.failure {
            Some(failure) => Err(io::Error::other(failure.clone())),
            None => Ok(&self.piece.as_bytes()[self.taken..]),
        }
    }

    fn consume(&mut self, amount: usize) {
        self.taken = (self.taken + amount).min(self.piece.len());
    }
}

impl Read for TextStream<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

fn line_count(text: &str) -> usize {
    text.matches('\n').count()
}

/// The code page that an XML declaration names.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if !bytes.starts_with(b"<?xml") {
        return None;
    }
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(DECLARATION_BYTES)]);
    let found = pattern!(r#"^[^>]*encoding\s*=\s*["']([^"']+)"#).captures(&start)?;
    let encoding = Encoding::for_label_no_replacement(found[1].as_bytes())?;
    (encoding != UTF_8 && encoding.is_ascii_compatible()).then_some(encoding)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8]) -> (String, Option<String>) {
        let mut stream = TextStream::open(bytes).unwrap();
        let mut text = String::new();
        stream.read_to_string(&mut text).unwrap();
        (text, stream.warning())
    }

    #[test]
    fn a_letter_or_a_line_end_may_lie_across_two_pieces() {
        for short_by in 0..6 {
            let start = "a".repeat(PIECE_BYTES as usize - short_by);
            let (text, warning) = read(format!("{start}é\r\nb").as_bytes());
            assert_eq!(text.strip_prefix(&start), Some("é\nb\n"));
            assert_eq!(warning, None);
            let (text, _) = read(format!("{start}\r\r\nb").as_bytes());
            assert_eq!(text.strip_prefix(&start), Some("\nb\n"));
        }
    }

    #[test]
    fn the_encoding_is_chosen_where_the_first_accent_is() {
        let mut bytes = "plain\n".repeat(100_000).into_bytes();
        bytes.extend(b"Caf\xe9 Cr\xe8me");
        let (text, warning) = read(&bytes);
        assert!(text.ends_with("Café Crème\n"));
        assert!(warning.unwrap().contains("windows-1252"));
    }
}
