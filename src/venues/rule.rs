//! The tag rules of `activities.toml`.

use serde::Deserialize;

use crate::region::tags::Tags;

#[derive(Clone, Debug)]
struct Condition {
    key: String,
    /// Empty for any value but `no`.
    values: Vec<String>,
    wanted: bool,
}

/// Conditions that must all hold, such as `amenity=cafe & cuisine!=ice_cream`.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Rule(Vec<Condition>);

impl TryFrom<String> for Rule {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let condition = |part: &str| {
            let (key, values) = part.split_once('=').unwrap_or((part, ""));
            let values: Vec<String> = values
                .split('|')
                .map(str::trim)
                .filter(|value| !value.is_empty() && *value != "*")
                .map(String::from)
                .collect();
            let (wanted, key) = (!key.ends_with('!'), key.trim_end_matches('!').trim());
            (!key.is_empty() && !key.contains(' ')).then(|| Condition { key: key.into(), values, wanted })
        };
        let conditions = text.split('&').map(condition).collect::<Option<_>>();
        conditions
            .map(Self)
            .ok_or_else(|| format!("\"{text}\" is not a tag rule, such as \"amenity=bar|pub & outdoor_seating\""))
    }
}

impl Rule {
    fn holds(&self, tags: Tags<'_>) -> bool {
        self.0.iter().all(|Condition { key, values, wanted }| {
            let found = if values.is_empty() {
                tags.has(key)
            } else {
                tags.list(key).any(|item| values.iter().any(|value| value == item))
            };
            found == *wanted
        })
    }
}

pub fn any_holds(rules: &[Rule], tags: Tags<'_>) -> bool {
    rules.iter().any(|rule| rule.holds(tags))
}
