//! An OpenStreetMap element's tags, and the spellings that many keys share.

#[derive(Clone, Copy)]
pub struct Tags<'a>(pub &'a [(&'a str, &'a str)]);

impl<'a> Tags<'a> {
    pub fn get(self, key: &str) -> Option<&'a str> {
        self.0
            .iter()
            .find(|(other, _)| *other == key)
            .map(|(_, value)| *value)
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
        let kept = self
            .0
            .iter()
            .filter(|(key, value)| keep(key) && !key.contains('\0') && !value.contains('\0'));
        kept.flat_map(|(key, value)| [*key, "\0", *value, "\0"])
            .collect()
    }
}

pub fn unpack(packed: &str) -> Vec<(&str, &str)> {
    let mut parts = packed.split('\0');
    std::iter::from_fn(|| parts.next().zip(parts.next())).collect()
}

/// `50`, `30 mph`, `DE:urban`, `none`.
pub fn speed_kmh(value: &str) -> Option<f64> {
    let value = value.split(';').next()?.trim();
    let digits = value
        .find(|c: char| !c.is_ascii_digit() && c != '.')
        .unwrap_or(value.len());
    if let Ok(number) = value[..digits].parse::<f64>() {
        let factor = match value[digits..].trim() {
            "mph" => 1.609_344,
            "knots" => 1.852,
            _ => 1.0,
        };
        return Some(number * factor).filter(|kmh| (3.0..=200.0).contains(kmh));
    }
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
pub fn duration_seconds(value: &str) -> Option<f64> {
    let number = |text: &str| text.trim().parse::<f64>().ok();
    let seconds = if let Some(iso) = value.strip_prefix("PT") {
        let part = |part: &str| {
            let (unit, seconds) = [('H', 3600.0), ('M', 60.0), ('S', 1.0)]
                .into_iter()
                .find(|(unit, _)| part.ends_with(*unit))?;
            Some(number(part.trim_end_matches(unit))? * seconds)
        };
        iso.split_inclusive(['H', 'M', 'S'])
            .map(part)
            .sum::<Option<f64>>()?
    } else {
        match value.split(':').map(number).collect::<Option<Vec<_>>>()?[..] {
            [minutes] => minutes * 60.0,
            [hours, minutes] => hours * 3600.0 + minutes * 60.0,
            [hours, minutes, seconds] => hours * 3600.0 + minutes * 60.0 + seconds,
            _ => return None,
        }
    };
    Some(seconds).filter(|seconds| (1.0..1e6).contains(seconds))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn speeds_are_read_in_their_unit() {
        assert_eq!(speed_kmh("50"), Some(50.0));
        assert_eq!(speed_kmh("30 mph").map(f64::round), Some(48.0));
        assert_eq!(
            [speed_kmh("DE:urban"), speed_kmh("none")],
            [Some(50.0), Some(130.0)]
        );
        assert_eq!(
            [speed_kmh("0"), speed_kmh("signals"), speed_kmh("")],
            [None; 3]
        );
    }

    #[test]
    fn durations_are_read_in_every_spelling() {
        for text in ["40", "00:40", "0:40:00", "PT40M", "PT0H40M0S"] {
            assert_eq!(duration_seconds(text), Some(2400.0), "{text}");
        }
        assert_eq!(
            [
                duration_seconds("soon"),
                duration_seconds("PTé"),
                duration_seconds("NaN")
            ],
            [None; 3]
        );
    }
}
