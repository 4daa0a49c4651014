//! The tag rules of `activities.toml`.

use serde::Deserialize;

use crate::base::tags::Tags;
use crate::base::words;

/// Conditions that must all hold, such as `amenity=cafe & cuisine!=ice_cream`.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Rule(Vec<Condition>);

impl TryFrom<String> for Rule {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        match text.split('&').map(Condition::parse).collect() {
            Some(conditions) => Ok(Self(conditions)),
            None => Err(format!(
                "\"{text}\" is not a tag rule, such as \"amenity=bar|pub & outdoor_seating\""
            )),
        }
    }
}

impl Rule {
    fn holds(&self, tags: Tags<'_>) -> bool {
        self.0.iter().all(|condition| condition.holds(tags))
    }
}

pub fn any_holds(rules: &[Rule], tags: Tags<'_>) -> bool {
    rules.iter().any(|rule| rule.holds(tags))
}

#[derive(Clone, Debug)]
struct Condition {
    key: String,
    test: TagTest,
    is_negated: bool,
}

#[derive(Clone, Debug)]
enum TagTest {
    /// Any value but `no`.
    Present,
    OneOf(Vec<String>),
    /// Plain words or phrases, each between spaces.
    Mentions(Vec<String>),
}

impl Condition {
    /// `key`, `key=a|b` or `key~a|b`. A `!` after the key negates it.
    fn parse(text: &str) -> Option<Self> {
        let (key, values) = text.split_once(['=', '~']).unwrap_or((text, ""));
        let asks_for_mention = text[key.len()..].starts_with('~');
        let is_negated = key.ends_with('!');
        let key = key.trim_end_matches('!').trim();
        if key.is_empty() || key.contains(' ') {
            return None;
        }
        let values: Vec<&str> = values
            .split('|')
            .map(str::trim)
            .filter(|value| !value.is_empty() && *value != "*")
            .collect();
        let test = if values.is_empty() {
            TagTest::Present
        } else if asks_for_mention {
            TagTest::Mentions(values.into_iter().map(spaced).collect())
        } else {
            TagTest::OneOf(values.into_iter().map(String::from).collect())
        };
        Some(Self {
            key: key.into(),
            test,
            is_negated,
        })
    }

    fn holds(&self, tags: Tags<'_>) -> bool {
        let passes = match &self.test {
            TagTest::Present => tags.has(&self.key),
            TagTest::OneOf(values) => tags
                .list(&self.key)
                .any(|item| values.iter().any(|value| value == item)),
            TagTest::Mentions(phrases) => tags
                .get(&self.key)
                .map(spaced)
                .is_some_and(|text| phrases.iter().any(|phrase| text.contains(phrase))),
        };
        passes != self.is_negated
    }
}

/// Plain words between spaces, so that only whole words match.
fn spaced(text: &str) -> String {
    format!(" {} ", words::plain(text))
}
