//! The tag rules of `activities.toml`.

use serde::Deserialize;

use crate::base::words;
use crate::region::tags::Tags;

#[derive(Clone, Debug)]
struct Condition {
    key: String,
    test: Test,
    wanted: bool,
}

#[derive(Clone, Debug)]
enum Test {
    /// Any value but `no`.
    Present,
    OneOf(Vec<String>),
    /// Plain words or phrases, each between spaces.
    Mentions(Vec<String>),
}

/// Conditions that must all hold, such as `amenity=cafe & cuisine!=ice_cream`.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Rule(Vec<Condition>);

impl TryFrom<String> for Rule {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let condition = |part: &str| {
            let (key, values) = part.split_once(['=', '~']).unwrap_or((part, ""));
            let values = values
                .split('|')
                .map(str::trim)
                .filter(|value| !value.is_empty() && *value != "*");
            let test = match values.clone().next() {
                None => Test::Present,
                Some(_) if part[key.len()..].starts_with('~') => {
                    Test::Mentions(values.map(spaced).collect())
                }
                Some(_) => Test::OneOf(values.map(String::from).collect()),
            };
            let (wanted, key) = (!key.ends_with('!'), key.trim_end_matches('!').trim());
            (!key.is_empty() && !key.contains(' ')).then(|| Condition {
                key: key.into(),
                test,
                wanted,
            })
        };
        let conditions = text.split('&').map(condition).collect::<Option<_>>();
        conditions.map(Self).ok_or_else(|| {
            format!("\"{text}\" is not a tag rule, such as \"amenity=bar|pub & outdoor_seating\"")
        })
    }
}

impl Rule {
    fn holds(&self, tags: Tags<'_>) -> bool {
        self.0.iter().all(|Condition { key, test, wanted }| {
            let found = match test {
                Test::Present => tags.has(key),
                Test::OneOf(values) => tags
                    .list(key)
                    .any(|item| values.iter().any(|value| value == item)),
                Test::Mentions(phrases) => tags
                    .get(key)
                    .map(spaced)
                    .is_some_and(|text| phrases.iter().any(|phrase| text.contains(phrase))),
            };
            found == *wanted
        })
    }
}

pub fn any_holds(rules: &[Rule], tags: Tags<'_>) -> bool {
    rules.iter().any(|rule| rule.holds(tags))
}

fn spaced(text: &str) -> String {
    format!(" {} ", words::plain(text))
}
