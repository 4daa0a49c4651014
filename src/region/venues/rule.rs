//! The tag rules of `activities.toml`.

use serde::Deserialize;

use crate::base::tags::Tags;
use crate::base::words;
use crate::region::tag_filter::TagFilter;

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

/// For each rule, what tags must have for it to hold: one part out of each list.
pub struct Prefilter(Vec<Vec<Vec<TagFilter>>>);

impl Prefilter {
    pub fn for_any(rules: &[Rule]) -> Self {
        let of_rule = |rule: &Rule| {
            let required = rule.0.iter().filter(|condition| !condition.is_negated);
            required.map(Condition::filters).collect()
        };
        Self(rules.iter().map(of_rule).collect())
    }

    /// It is never false of tags for which one of the rules holds.
    #[inline]
    pub fn passes(&self, tags: &TagFilter) -> bool {
        let has_one = |parts: &Vec<TagFilter>| parts.iter().any(|part| tags.may_have(part));
        self.0.iter().any(|rule| rule.iter().all(has_one))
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

    /// Tags that pass its test have one of these.
    fn filters(&self) -> Vec<TagFilter> {
        match &self.test {
            TagTest::OneOf(values) => {
                let values = values.iter();
                values
                    .map(|value| TagFilter::of_item(&self.key, value))
                    .collect()
            }
            TagTest::Present | TagTest::Mentions(_) => vec![TagFilter::of_key(&self.key)],
        }
    }

    fn holds(&self, tags: Tags<'_>) -> bool {
        if tags.get(&self.key).is_none() {
            return self.is_negated;
        }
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
