//! An OpenStreetMap element's tags, and the spellings that many keys share.

use std::ops::RangeInclusive;

use super::units::Seconds;

const KMH_PER_MPH: f64 = 1.609_344;
const KMH_PER_KNOT: f64 = 1.852;
/// A speed limit outside this range is a mapping error.
const PLAUSIBLE_KMH: RangeInclusive<f64> = 3.0..=200.0;
const SHORTEST_DURATION: Seconds = Seconds(1.0);
const LONGEST_DURATION: Seconds = Seconds(1e6);

/// Keys with their values.
#[derive(Clone, Copy)]
pub struct Tags<'a>(pub &'a [(&'a str, &'a str)]);

impl<'a> Tags<'a> {
    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.0.iter().copied()
    }

    #[inline]
    pub fn get(self, key: &str) -> Option<&'a str> {
        // Most keys differ in their first letter, which is quicker to compare.
        let initial = key.bytes().next();
        self.iter()
            .find(|(other, _)| other.bytes().next() == initial && *other == key)
            .map(|(_, value)| value)
    }

    /// The value of the first of `keys` that is present.
    pub fn first(self, keys: &[&str]) -> Option<&'a str> {
        keys.iter().find_map(|key| self.get(key))
    }

    /// Each item of a value like `pizza;pasta`.
    pub fn list(self, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        self.get(key)
            .unwrap_or_default()
            .split([';', ','])
            .map(str::trim)
            .filter(|item| !item.is_empty())
    }

    pub fn is(self, key: &str, values: &[&str]) -> bool {
        self.get(key).is_some_and(|value| values.contains(&value))
    }

    /// Present, and not `no`.
    pub fn has(self, key: &str) -> bool {
        self.get(key).is_some_and(|value| value != "no")
    }

    /// One string that [`unpack`] reads back.
    pub fn pack(self, keep: impl Fn(&str) -> bool) -> String {
        let mut packed = String::new();
        for (key, value) in self.iter() {
            if keep(key) && !key.contains('\0') && !value.contains('\0') {
                packed.extend([key, "\0", value, "\0"]);
            }
        }
        packed
    }
}

pub fn unpack(packed: &str) -> Vec<(&str, &str)> {
    let mut parts = packed.split('\0');
    let mut tags = Vec::new();
    while let Some(key) = parts.next()
        && let Some(value) = parts.next()
    {
        tags.push((key, value));
    }
    tags
}

/// `50`, `30 mph`, `DE:urban`, `none`.
pub fn speed_kmh(value: &str) -> Option<f64> {
    let value = value.split(';').next()?.trim();
    let digit_count = value
        .find(|c: char| !c.is_ascii_digit() && c != '.')
        .unwrap_or(value.len());
    let (digits, unit) = value.split_at(digit_count);
    let Ok(number) = digits.parse::<f64>() else {
        return named_speed_kmh(value);
    };
    let kmh = match unit.trim() {
        "mph" => number * KMH_PER_MPH,
        "knots" => number * KMH_PER_KNOT,
        _ => number,
    };
    PLAUSIBLE_KMH.contains(&kmh).then_some(kmh)
}

fn named_speed_kmh(value: &str) -> Option<f64> {
    match value.rsplit(':').next()? {
        "walk" | "living_street" => Some(10.0),
        "zone30" | "30" | "bicycle_road" => Some(30.0),
        "urban" => Some(50.0),
        "none" => Some(130.0),
        "rural" | "nsl_single" => Some(90.0),
        "motorway" | "nsl_dual" => Some(115.0),
        _ => None,
    }
}

/// `40` (minutes), `00:40`, `1:05:30` or `PT1H5M`.
pub fn duration(value: &str) -> Option<Seconds> {
    let duration = match value.strip_prefix("PT") {
        Some(parts) => iso_duration(parts)?,
        None => clock_duration(value)?,
    };
    let is_plausible = (SHORTEST_DURATION..LONGEST_DURATION).contains(&duration);
    is_plausible.then_some(duration)
}

/// `1H5M`.
fn iso_duration(parts: &str) -> Option<Seconds> {
    let mut total = Seconds::ZERO;
    for part in parts.split_inclusive(['H', 'M', 'S']) {
        let letter = part.chars().last()?;
        let unit = match letter {
            'H' => Seconds::HOUR,
            'M' => Seconds::MINUTE,
            'S' => Seconds(1.0),
            _ => return None,
        };
        total += unit * number(part.trim_end_matches(letter))?;
    }
    Some(total)
}

/// `40`, `00:40` or `1:05:30`.
fn clock_duration(value: &str) -> Option<Seconds> {
    let numbers: Vec<f64> = value.split(':').map(number).collect::<Option<_>>()?;
    match numbers[..] {
        [minutes] => Some(Seconds::from_minutes(minutes)),
        [hours, minutes] => Some(Seconds::from_hours(hours) + Seconds::from_minutes(minutes)),
        [hours, minutes, seconds] => {
            Some(Seconds::from_hours(hours) + Seconds::from_minutes(minutes) + Seconds(seconds))
        }
        _ => None,
    }
}

fn number(text: &str) -> Option<f64> {
    text.trim().parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn speeds_are_read_in_their_unit() {
        assert_eq!(speed_kmh("50"), Some(50.0));
        assert_eq!(speed_kmh("30 mph").map(f64::round), Some(48.0));
        assert_eq!(speed_kmh("DE:urban"), Some(50.0));
        assert_eq!(speed_kmh("none"), Some(130.0));
        for text in ["0", "signals", ""] {
            assert_eq!(speed_kmh(text), None, "{text}");
        }
    }

    #[test]
    fn durations_are_read_in_every_spelling() {
        for text in ["40", "00:40", "0:40:00", "PT40M", "PT0H40M0S"] {
            assert_eq!(duration(text), Some(Seconds(2400.0)), "{text}");
        }
        for text in ["soon", "PTé", "NaN"] {
            assert_eq!(duration(text), None, "{text}");
        }
    }
}
