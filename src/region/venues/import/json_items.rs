//! Splits JSON into its items, one at a time: GeoJSON, a list, or one object to a line.

use std::fmt;
use std::io::{self, BufRead, BufReader};

use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};

use super::record::Spot;
use crate::base::text_file::{ItemLimit, TextStream};

/// The keys under which an object may hold the list of venues.
const LIST_KEYS: [&str; 4] = ["features", "reviews", "businesses", "venues"];

/// Takes each item, or why its line is none.
pub type ItemSink<'a> = &'a mut dyn FnMut(Spot, Result<Value, String>);

pub fn for_each(text: &mut TextStream<'_>, take: ItemSink<'_>) -> Result<(), String> {
    if has_one_object_to_a_line(text.head()) {
        return read_lines(text, take).map_err(|cause| cause.to_string());
    }
    read_documents(text, take).map_err(|cause| {
        if cause.is_io() {
            return io::Error::from(cause).to_string();
        }
        format!("it is not valid JSON ({cause}). Correct that, or export it again.")
    })
}

fn has_one_object_to_a_line(head: &str) -> bool {
    let Some(line) = head.lines().find(|line| !line.trim().is_empty()) else {
        return false;
    };
    let Ok(first) = serde_json::from_str::<Value>(line) else {
        return false;
    };
    first.is_object() && !LIST_KEYS.iter().any(|key| first[key].is_array())
}

/// A line that is not JSON spoils only itself.
fn read_lines(text: &mut TextStream<'_>, take: ItemSink<'_>) -> io::Result<()> {
    let limit = text.item_limit();
    for (number, line) in (1..).zip(text.lines()) {
        let line = line?;
        if line.trim().is_empty() {
            continue;
        }
        limit.reset();
        let item = serde_json::from_str(&line).map_err(|cause| {
            let cause = cause.to_string().replace(" line 1", "");
            format!("it is not JSON: {cause}")
        });
        take(Spot::Line(number), item);
    }
    Ok(())
}

fn read_documents(text: &mut TextStream<'_>, take: ItemSink<'_>) -> serde_json::Result<()> {
    let mut items = NumberedItems {
        take,
        limit: text.item_limit(),
        count: 0,
    };
    let mut reader = serde_json::Deserializer::from_reader(BufReader::new(text));
    while reader.end().is_err() {
        let document = ListFinder {
            items: &mut items,
            is_document: true,
        };
        if let Some(item) = document.deserialize(&mut reader)? {
            items.add(item);
        }
    }
    Ok(())
}

struct NumberedItems<'a> {
    take: ItemSink<'a>,
    limit: ItemLimit,
    count: usize,
}

impl NumberedItems<'_> {
    fn add(&mut self, item: Value) {
        self.limit.reset();
        self.count += 1;
        (self.take)(Spot::Item(self.count), Ok(item));
    }
}

/// Passes on the items of a list, or of a document's list, and gives `None`. It gives any other
/// value whole.
struct ListFinder<'a, 'b> {
    items: &'a mut NumberedItems<'b>,
    is_document: bool,
}

impl<'de> DeserializeSeed<'de> for ListFinder<'_, '_> {
    type Value = Option<Value>;

    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Result<Self::Value, D::Error> {
        reader.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for ListFinder<'_, '_> {
    type Value = Option<Value>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        while let Some(item) = list.next_element()? {
            self.items.add(item);
        }
        Ok(None)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut object = Map::new();
        while let Some(key) = map.next_key::<String>()? {
            if !self.is_document || !LIST_KEYS.contains(&key.as_str()) {
                object.insert(key, map.next_value()?);
                continue;
            }
            let list = ListFinder {
                items: &mut *self.items,
                is_document: false,
            };
            let Some(value) = map.next_value_seed(list)? else {
                while map.next_entry::<IgnoredAny, IgnoredAny>()?.is_some() {}
                return Ok(None);
            };
            object.insert(key, value);
        }
        Ok(Some(object.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(Some(text.into()))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
        Ok(Some(number.into()))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        Ok(Some(number.into()))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
        Ok(Some(number.into()))
    }

    fn visit_bool<E>(self, truth: bool) -> Result<Self::Value, E> {
        Ok(Some(truth.into()))
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(Some(Value::Null))
    }
}
