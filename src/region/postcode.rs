//! The spellings of a postcode, for both the import and the search.

use crate::base::words;
use crate::base::words::pattern;

/// No plain name has this sign, so postcodes can be among the gazetteer's keys and match none.
const KEY_MARK: char = '#';
const LONGEST: usize = 10;

/// The same for `QX4 7ZP` and `qx47zp`. `None` for what cannot be a postcode.
pub fn key(code: &str) -> Option<String> {
    let plain = words::plain(code).replace(' ', "");
    let has_digit = plain.contains(|c: char| c.is_ascii_digit());
    let is_numeric = plain.chars().all(|c| c.is_ascii_digit());
    let shortest = if is_numeric { 3 } else { 2 };
    let is_plausible = has_digit && (shortest..=LONGEST).contains(&plain.len());
    is_plausible.then(|| format!("{KEY_MARK}{plain}"))
}

pub fn is_key(key: &str) -> bool {
    key.starts_with(KEY_MARK)
}

/// The first half of a code, where people give that alone: `EC1M` of `EC1M 3JB`, `85374` of
/// `85374-1234`.
pub fn district(code: &str) -> Option<&str> {
    let halves = pattern!(
        r"(?i)^(?:([a-z]{1,2}[0-9][a-z0-9]?) ?[0-9][a-z]{2}",
        r"|([a-z][0-9][a-z]) ?[0-9][a-z][0-9]",
        r"|([0-9]{4}) ?[a-z]{2}",
        r"|([0-9]{4,5})[- ][0-9]{3,4})$",
    );
    let found = halves.captures(code)?;
    let first_half = found.iter().skip(1).flatten().next()?;
    Some(first_half.as_str())
}
