//! An `.xlsx` workbook. Each visible sheet that has a header is read as a table.

use std::collections::HashMap;

use super::record::{RecordSink, Spot};
use super::table::{NO_HEADER, NO_ROWS, TableReader};
use crate::base::table::TableRow;
use crate::base::text_file::{Archive, XmlAttributes, XmlReader, XmlStep, damaged};

/// The part that lists the sheets.
pub const INDEX: &str = "xl/workbook.xml";
const RELATIONSHIPS: &str = "xl/_rels/workbook.xml.rels";
const MOST_PARTS: usize = 1000;
/// Columns further right are left out, and so is the rest of a longer cell.
const MOST_COLUMNS: usize = 1000;
const LONGEST_CELL_BYTES: usize = 4000;
/// The texts of all sheets are in one list, which must be held.
const MOST_TEXT_MEGABYTES: usize = 256;

/// Returns its warnings.
pub fn read(archive: &mut Archive, take: RecordSink<'_>) -> Result<Vec<String>, String> {
    let relationships = elements(archive, RELATIONSHIPS, "Relationship")?;
    let mut parts = HashMap::new();
    let mut texts = Vec::new();
    let mut warnings = Vec::new();
    for relationship in &relationships {
        let part = part_name(relationship.get("Target"));
        if relationship.get("Type").ends_with("/sharedStrings") && texts.is_empty() {
            let mut text = archive.text(&part)?;
            texts = shared_texts(&mut XmlReader::new(&mut text))?;
            warnings.extend(text.warning());
        }
        parts.insert(relationship.get("Id"), part);
    }

    let mut has_header = false;
    let mut has_rows = false;
    for (number, sheet) in (1..).zip(elements(archive, INDEX, "sheet")?) {
        if ["hidden", "veryHidden"].contains(&sheet.get("state")) {
            continue;
        }
        let part = parts.get(sheet.get("id"));
        let mut text = archive.text(part.ok_or_else(|| damaged("a sheet is missing"))?)?;
        let mut table = TableReader::default();
        for_each_row(&mut XmlReader::new(&mut text), &texts, |row| {
            let spot = Spot::Row {
                sheet: number,
                row: row.line,
            };
            table.add(spot, &row, take);
        })?;
        warnings.extend(text.warning());
        if table.lacks_header() {
            warnings.push(format!(
                "Sheet {number} was left out: no row of it names the columns."
            ));
        }
        has_header |= table.has_header();
        has_rows |= table.rows_below > 0;
        table.finish(take)?;
    }
    if !has_header {
        return Err(NO_HEADER.into());
    }
    if !has_rows {
        return Err(NO_ROWS.into());
    }
    Ok(warnings)
}

/// The attributes of each `element` in a small part.
fn elements(
    archive: &mut Archive,
    part: &str,
    element: &str,
) -> Result<Vec<XmlAttributes>, String> {
    let mut text = archive.text(part)?;
    let mut xml = XmlReader::new(&mut text);
    let mut found = Vec::new();
    while let Some(step) = xml.step()? {
        if let XmlStep::Open(name, attributes) = step
            && name == element
        {
            found.push(attributes);
        }
        if found.len() > MOST_PARTS {
            return Err(format!(
                "it has more than the limit of {MOST_PARTS} sheets. Save the one you need as CSV."
            ));
        }
    }
    Ok(found)
}

fn part_name(target: &str) -> String {
    match target.strip_prefix('/') {
        Some(absolute) => absolute.into(),
        None => format!("xl/{target}"),
    }
}

fn shared_texts(xml: &mut XmlReader<'_, '_>) -> Result<Vec<String>, String> {
    let mut texts = Vec::new();
    let mut bytes = 0;
    while let Some(step) = xml.step()? {
        if !matches!(step, XmlStep::Open(name, _) if name == "si") {
            continue;
        }
        let text = text_within(xml, "si")?;
        bytes += size_of::<String>() + text.len();
        if bytes > MOST_TEXT_MEGABYTES << 20 {
            return Err(format!(
                "it has more than the limit of {MOST_TEXT_MEGABYTES} MB of text. Save it as CSV."
            ));
        }
        texts.push(text);
    }
    Ok(texts)
}

/// The value or the runs of text up to the end of `element`, without formulas or phonetic guides.
fn text_within(xml: &mut XmlReader<'_, '_>, element: &str) -> Result<String, String> {
    let mut whole = String::new();
    while let Some(step) = xml.step()? {
        match step {
            XmlStep::Close(name, _) if name == element => break,
            XmlStep::Close(name, text) if name == "v" || (name == "t" && xml.inside() != "rPh") => {
                let room = LONGEST_CELL_BYTES - whole.len();
                whole += &text[..text.floor_char_boundary(room)];
            }
            _ => {}
        }
    }
    // That is how Excel writes a carriage return.
    Ok(whole.replace("_x000D_", ""))
}

fn for_each_row(
    xml: &mut XmlReader<'_, '_>,
    texts: &[String],
    mut visit: impl FnMut(TableRow),
) -> Result<(), String> {
    let mut row: u64 = 0;
    let mut cells: Vec<String> = Vec::new();
    let mut next_column = 0;
    while let Some(step) = xml.step()? {
        match step {
            XmlStep::Open(name, attributes) if name == "row" => {
                row = attributes.get("r").parse().unwrap_or(row.saturating_add(1));
                next_column = 0;
            }
            XmlStep::Open(name, attributes) if name == "c" => {
                let column = column_index(attributes.get("r")).unwrap_or(next_column);
                next_column = column + 1;
                let text = cell_text(attributes.get("t"), text_within(xml, "c")?, texts)?;
                if column < MOST_COLUMNS && !text.is_empty() {
                    cells.resize(cells.len().max(next_column), String::new());
                    cells[column] = text;
                }
            }
            XmlStep::Close(name, _) if name == "row" => {
                visit(TableRow::new(row, cells.iter().map(String::as_str)));
                cells.clear();
            }
            _ => {}
        }
    }
    Ok(())
}

/// 0 for `A7`, and 26 for `AA7`.
fn column_index(reference: &str) -> Option<usize> {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(4);
    let number = letters.fold(0, |sum, letter| sum * 26 + usize::from(letter - b'A') + 1);
    number.checked_sub(1)
}

fn cell_text(kind: &str, value: String, texts: &[String]) -> Result<String, String> {
    if kind != "s" || value.is_empty() {
        return Ok(value);
    }
    let index: Option<usize> = value.trim().parse().ok();
    let text = index.and_then(|index| texts.get(index));
    text.cloned()
        .ok_or_else(|| damaged("the text of a cell is missing"))
}
