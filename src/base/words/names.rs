//! Names reduced to plain words, so that two spellings of one name compare equal.
//!
//! Region files hold names in these forms: a change here needs a new region format.

/// German writes the kind of street into the name, or apart from it. Each ending has its full form.
const JOINED_ENDINGS: [(&str, &str); 5] = [
    ("strasse", "street"),
    ("str", "street"),
    ("platz", "place"),
    ("pl", "place"),
    ("bahnhof", "station"),
];
/// The digits, the letters, and the edge of a text.
const SYMBOLS: usize = 37;
const EDGE: usize = 0;

/// Lower-case ASCII words. `Große Straße` gives `grosse strasse`, and other scripts are
/// transliterated.
pub fn plain(text: &str) -> String {
    let ascii = deunicode::deunicode_with_tofu(text, " ")
        .to_ascii_lowercase()
        .replace(['\'', '`'], "")
        .replace('&', " and ");
    ascii
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// A plain word with its abbreviation written out, and with `ae`, `oe` and `ue` read as umlauts.
///
/// Words that share an abbreviation share a form, so `St` matches both Saint and Street.
pub fn full(word: &str) -> String {
    with_full_ending(written_out(word))
        .replace("ae", "a")
        .replace("oe", "o")
        .replace("ue", "u")
}

fn written_out(word: &str) -> &str {
    match word {
        "st" | "saint" | "sankt" | "str" | "strasse" => "street",
        "ave" | "av" | "avda" | "avenida" | "avinguda" => "avenue",
        "rd" => "road",
        "blvd" | "bd" | "bvd" | "boul" => "boulevard",
        "dr" | "doctor" | "doktor" => "drive",
        "ln" => "lane",
        "ct" => "court",
        "pl" | "platz" | "plaza" | "placa" | "pza" => "place",
        "sq" => "square",
        "cl" => "close",
        "cres" => "crescent",
        "gdns" => "gardens",
        "ter" | "terr" | "tce" => "terrace",
        "cir" => "circle",
        "trl" | "tr" => "trail",
        "pkwy" | "pky" => "parkway",
        "hwy" => "highway",
        "fwy" => "freeway",
        "wy" => "way",
        "yd" => "yard",
        "pk" => "park",
        "mt" => "mount",
        "ft" => "fort",
        "gt" => "great",
        "ctr" | "centre" => "center",
        "ctra" => "carretera",
        "prom" => "promenade",
        "stn" | "bf" | "bhf" | "bahnhof" => "station",
        "hbf" => "hauptbahnhof",
        "ul" => "ulitsa",
        "n" => "north",
        "s" => "south",
        "e" => "east",
        "w" => "west",
        "ne" => "northeast",
        "nw" => "northwest",
        "se" => "southeast",
        "sw" => "southwest",
        "und" | "et" => "and",
        "first" => "1st",
        "second" => "2nd",
        "third" => "3rd",
        "fourth" => "4th",
        "fifth" => "5th",
        _ => word,
    }
}

fn with_full_ending(word: &str) -> String {
    for (ending, full_ending) in JOINED_ENDINGS {
        if let Some(stem) = word.strip_suffix(ending) {
            return [stem, full_ending].concat();
        }
    }
    word.into()
}

/// The full words of a plain text, run together.
pub fn squashed(plain: &str) -> String {
    plain.split(' ').map(full).collect()
}

/// How many different trigram codes there are.
pub const TRIGRAMS: usize = SYMBOLS * SYMBOLS * SYMBOLS;

/// A code for each run of three characters in a squashed text, and one for its first two.
pub fn trigrams(squashed: &str) -> Vec<usize> {
    let mut symbols = vec![EDGE];
    symbols.extend(squashed.chars().map(symbol));
    symbols.push(EDGE);
    let mut codes: Vec<usize> = symbols
        .windows(3)
        .map(|run| (run[0] * SYMBOLS + run[1]) * SYMBOLS + run[2])
        .collect();
    codes.sort_unstable();
    codes.dedup();
    codes
}

fn symbol(character: char) -> usize {
    character
        .to_digit(36)
        .map_or(EDGE, |digit| digit as usize + 1)
}

/// The candidate that `typed` is most likely a slip for.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let most_slips = typed.len() / 4;
    let (_, candidate) = candidates
        .into_iter()
        .map(|candidate| (strsim::osa_distance(typed, candidate), candidate))
        .filter(|(slips, _)| *slips <= most_slips)
        .min()?;
    Some(candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_name_meet() {
        let pairs = [
            ("Lindenerstraße", "lindener str."),
            ("Hüttenstraße", "Huettenstrasse"),
            ("Elm Ave NW", "Elm Avenue Northwest"),
            ("St. John's Rd", "Saint Johns Road"),
            ("Тверская улица", "tverskaia ul"),
        ];
        for (a, b) in pairs {
            assert_eq!(squashed(&plain(a)), squashed(&plain(b)));
        }
    }
}
