//! The spellings of a block address, as Japan has them, for both the import and the search.
//!
//! `錦糸三丁目8番12号` and `3 Chome-8-12 Kinshi` are each an area and the number `3-8-12`.

use regex::Captures;

use crate::base::words::pattern;

const KANJI_DIGITS: &str = "〇一二三四五六七八九";

/// `錦糸三丁目` is the area `錦糸` and its part `3`. Many areas have no parts.
pub fn split_area(name: &str) -> (String, Option<String>) {
    let name = with_ascii_numbers(name);
    let ending = pattern!(r"(?i)[ -]*([0-9]+)[ -]*(?:丁目|ch[oō]me)? *$");
    match ending.captures(&name) {
        Some(found) => (ending.replace(&name, "").into(), Some(found[1].into())),
        None => (name.trim().into(), None),
    }
}

/// The numbers in `text`, joined by hyphens. `None` unless that is all that it holds.
pub fn number_of(text: &str) -> Option<String> {
    let (rest, number) = split_number(text)?;
    rest.trim().is_empty().then_some(number)
}

/// The words round the longest run of numbers in an address, and that run joined by hyphens.
pub fn split_number(text: &str) -> Option<(String, String)> {
    let postcode = pattern!(r"〒 ?[0-9]{3}-?[0-9]{4}|(?:^|[^-0-9])[0-9]{3}-[0-9]{4}");
    let run = pattern!(
        r"(?i)[0-9]+(?:(?:[ -]?(?:丁目|ch[oō]me|番地|番)[ ,の-]*|[-のー])[0-9]+)*",
        r"(?:[ -]?(?:丁目|ch[oō]me|番地|番|号))?",
    );
    let text = with_ascii_numbers(text);
    let text = postcode.replace(&text, |found: &Captures<'_>| {
        found[0].replace(|c: char| !c.is_alphabetic(), " ")
    });
    let longest = run
        .find_iter(&text)
        .max_by_key(|found| numbers_in(found.as_str()).len())?;
    let rest = format!("{} {}", &text[..longest.start()], &text[longest.end()..]);
    Some((rest, numbers_in(longest.as_str()).join("-")))
}

fn numbers_in(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_digit())
        .filter(|number| !number.is_empty())
        .collect()
}

/// Kanji are read as a number only before 丁目, since many names hold them: 六本木, 一番町.
fn with_ascii_numbers(text: &str) -> String {
    let narrow: String = text.chars().map(narrowed).collect();
    let part =
        pattern!("((?:[二三四五六七八九]?十)?[一二三四五六七八九]|[二三四五六七八九]?十)丁目");
    let written = part.replace_all(&narrow, |found: &Captures<'_>| {
        format!("{}丁目", kanji_number(&found[1]))
    });
    written.into()
}

fn narrowed(c: char) -> char {
    match c {
        '０'..='９' => char::from_digit(u32::from(c) - u32::from('０'), 10).unwrap_or(c),
        '－' | '−' | '‐' => '-',
        _ => c,
    }
}

/// Up to 九十九.
fn kanji_number(text: &str) -> usize {
    match text.split_once('十') {
        Some((tens, units)) => kanji_digit(tens).max(1) * 10 + kanji_digit(units),
        None => kanji_digit(text),
    }
}

/// 0 for none.
fn kanji_digit(text: &str) -> usize {
    let position = KANJI_DIGITS
        .chars()
        .position(|digit| text.starts_with(digit));
    position.unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_area_is_split_from_its_part() {
        for (name, area, part) in [
            ("錦糸三丁目", "錦糸", Some("3")),
            ("六本木６丁目", "六本木", Some("6")),
            ("大通西二十一丁目", "大通西", Some("21")),
            ("Kinshi 3-chōme", "Kinshi", Some("3")),
            ("十丁目", "", Some("10")),
            ("一番町", "一番町", None),
        ] {
            assert_eq!(split_area(name), (area.into(), part.map(String::from)));
        }
    }

    #[test]
    fn every_spelling_gives_one_number() {
        for text in [
            "錦糸三丁目8番12号",
            "錦糸３ー８ー１２",
            "錦糸3丁目8番地の12 501号室",
            "〒130-0013 錦糸3-8-12",
            "3 Chome-8-12 Kinshi, Tokyo 130-0013",
        ] {
            assert_eq!(split_number(text).unwrap().1, "3-8-12", "{text}");
        }
    }
}
