//! XML as a series of elements that open and close. Namespaces are ignored, and no entity that a
//! file defines is expanded.

use quick_xml::Reader;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};

use super::stream::{ItemLimit, TextStream};
use crate::base::words;

const MOST_DEPTH: usize = 100;
const LONGEST_NAME: usize = 100;
const LONGEST_CAUSE: usize = 200;

pub enum XmlStep {
    Open(String, XmlAttributes),
    /// With the text since the last tag, which is all of it if the element holds no other.
    Close(String, String),
}

pub struct XmlAttributes(Vec<(String, String)>);

impl XmlAttributes {
    fn of(start: &BytesStart<'_>) -> Self {
        let mut pairs = Vec::new();
        for attribute in start.attributes().with_checks(false).map_while(Result::ok) {
            let value = attribute.unescape_value().unwrap_or_default();
            pairs.push((text_of(attribute.key.local_name()), value.into_owned()));
        }
        Self(pairs)
    }

    /// Empty if the element lacks it.
    pub fn get(&self, name: &str) -> &str {
        let found = self.0.iter().find(|(key, _)| key == name);
        found.map_or("", |(_, value)| value)
    }
}

pub struct XmlReader<'a, 'b> {
    reader: Reader<&'a mut TextStream<'b>>,
    limit: ItemLimit,
    buffer: Vec<u8>,
    open: Vec<String>,
    line: u64,
}

impl<'a, 'b> XmlReader<'a, 'b> {
    pub fn new(text: &'a mut TextStream<'b>) -> Self {
        let limit = text.item_limit();
        let mut reader = Reader::from_reader(text);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().allow_dangling_amp = true;
        Self {
            reader,
            limit,
            buffer: Vec::new(),
            open: Vec::new(),
            line: 1,
        }
    }

    /// The line on which the last tag ended.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The innermost element that is open. After a close, that is the parent.
    pub fn inside(&self) -> &str {
        self.open.last().map_or("", String::as_str)
    }

    /// `None` at the end.
    pub fn step(&mut self) -> Result<Option<XmlStep>, String> {
        self.limit.reset();
        let mut text = String::new();
        loop {
            self.buffer.clear();
            let event = match self.reader.read_event_into(&mut self.buffer) {
                Ok(event) => event,
                Err(quick_xml::Error::Io(cause)) => return Err(cause.to_string()),
                Err(cause) => return Err(invalid(self.line, &cause.to_string())),
            };
            self.line += event.iter().filter(|byte| **byte == b'\n').count() as u64;
            match event {
                Event::Start(start) => {
                    if self.open.len() == MOST_DEPTH || start.name().0.len() > LONGEST_NAME {
                        return Err(invalid(self.line, "a tag is too long, or lies too deep"));
                    }
                    let name = text_of(start.local_name());
                    self.open.push(name.clone());
                    return Ok(Some(XmlStep::Open(name, XmlAttributes::of(&start))));
                }
                Event::End(_) => {
                    let name = self.open.pop().unwrap_or_default();
                    return Ok(Some(XmlStep::Close(name, text)));
                }
                Event::Text(part) => text += &String::from_utf8_lossy(&part),
                Event::CData(part) => text += &String::from_utf8_lossy(&part),
                Event::GeneralRef(reference) => text += &resolved(&reference),
                Event::Eof if self.open.is_empty() => return Ok(None),
                Event::Eof => return Err(invalid(self.line, "it is cut short")),
                _ => {}
            }
        }
    }
}

fn text_of(bytes: impl AsRef<[u8]>) -> String {
    String::from_utf8_lossy(bytes.as_ref()).into_owned()
}

/// An entity that XML does not define, which is nearly always `&nbsp;`, becomes a space.
fn resolved(reference: &BytesRef<'_>) -> String {
    if let Ok(Some(character)) = reference.resolve_char_ref() {
        return character.into();
    }
    let name = String::from_utf8_lossy(reference);
    resolve_predefined_entity(&name).unwrap_or(" ").into()
}

fn invalid(line: u64, cause: &str) -> String {
    let cause = words::clipped(cause, LONGEST_CAUSE);
    format!("it is not valid XML near line {line} ({cause}). Correct that, or export it again.")
}
