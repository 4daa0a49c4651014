//! Names reduced to plain words, so that two spellings of one name compare equal.
//!
//! Region files hold names in these forms: a change here needs a new region format.

/// Lower-case ASCII words. `Große Straße` gives `grosse strasse`, and other scripts are transliterated.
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
    let long = match word {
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
    };
    // German writes the kind of street into the name, or apart from it.
    let endings = [
        ("strasse", "street"),
        ("str", "street"),
        ("platz", "place"),
        ("pl", "place"),
        ("bahnhof", "station"),
    ];
    let joined = endings
        .iter()
        .find_map(|(ending, long_ending)| Some([long.strip_suffix(ending)?, long_ending].concat()));
    joined
        .as_deref()
        .unwrap_or(long)
        .replace("ae", "a")
        .replace("oe", "o")
        .replace("ue", "u")
}

/// The full words of a plain text, run together.
pub fn squashed(plain: &str) -> String {
    plain.split(' ').map(full).collect()
}

/// How many different trigram codes there are.
pub const TRIGRAMS: usize = 37 * 37 * 37;

/// A code for each run of three characters in a squashed text, and one for its first two.
pub fn trigrams(squashed: &str) -> Vec<usize> {
    let digit = |c: char| c.to_digit(36).map_or(0, |digit| digit as usize + 1);
    let digits: Vec<usize> = [' ']
        .into_iter()
        .chain(squashed.chars())
        .chain([' '])
        .map(digit)
        .collect();
    let mut codes: Vec<usize> = digits
        .windows(3)
        .map(|run| (run[0] * 37 + run[1]) * 37 + run[2])
        .collect();
    codes.sort_unstable();
    codes.dedup();
    codes
}

/// A pattern, compiled on first use.
macro_rules! pattern {
    ($($part:expr),+ $(,)?) => {{
        static PATTERN: std::sync::LazyLock<regex::Regex> =
            std::sync::LazyLock::new(|| $crate::base::words::compiled(&[$($part),+].concat()));
        &*PATTERN
    }};
}

pub(crate) use pattern;

/// Compiles a pattern that is written in the source.
#[expect(
    clippy::expect_used,
    reason = "no input reaches it, and the tests compile every pattern"
)]
pub fn compiled(source: &str) -> regex::Regex {
    regex::Regex::new(source).expect("a valid pattern")
}

/// `a`, `a and b`, `a, b and c`.
pub fn listed<S: AsRef<str>>(items: &[S], conjunction: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => items.concat(),
    }
}

/// `text` on one line, cut to `most` characters with an ellipsis.
pub fn clipped(text: &str, most: usize) -> String {
    let line = text
        .split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ");
    if line.chars().count() <= most {
        line
    } else {
        line.chars()
            .take(most.saturating_sub(1))
            .chain(['…'])
            .collect()
    }
}

/// `5 min`, `2 h`, `1 h 30 min`.
pub fn duration(seconds: f64) -> String {
    let minutes = (seconds / 60.0).round() as i64;
    match (minutes / 60, minutes % 60) {
        (0, minutes) => format!("{minutes} min"),
        (hours, 0) => format!("{hours} h"),
        (hours, minutes) => format!("{hours} h {minutes} min"),
    }
}

/// `1 stop`, `2 stops`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(letters)
        .collect()
}

/// The candidate that `typed` is most likely a slip for.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let slips = candidates
        .into_iter()
        .map(|candidate| (strsim::osa_distance(typed, candidate), candidate));
    slips
        .filter(|(count, _)| *count <= typed.len() / 4)
        .min()
        .map(|(_, candidate)| candidate)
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
