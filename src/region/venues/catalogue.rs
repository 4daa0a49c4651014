//! The activities that a stop can name, read from `activities.toml`.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;

use super::needs::{Need, Needs};
use super::rule::{Rule, any_holds};
use super::unknown_activity::UnknownActivity;
use crate::base::error::{Error, Result};
use crate::base::settings;
use crate::base::tags::Tags;
use crate::base::units::{Meters, Minutes};
use crate::base::words;

/// Words that say nothing of which activity is meant.
const FILLER: [&str; 18] = [
    "a", "an", "the", "some", "another", "go", "for", "to", "get", "grab", "nice", "good", "quick",
    "place", "at", "in", "one", "more",
];
/// A shorter name is one slip away from too many other words.
const SHORTEST_CORRECTED_NAME: usize = 5;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Activity {
    #[serde(skip)]
    pub name: String,
    #[serde(default = "pin")]
    pub emoji: String,
    #[serde(default)]
    synonyms: Vec<String>,
    pub minutes: Minutes,
    #[serde(default)]
    any: Vec<Rule>,
    #[serde(default)]
    none: Vec<Rule>,
    #[serde(default)]
    pub needs: Needs,
    unnamed_from_m2: Option<u32>,
    #[serde(default)]
    smallest_m2: u32,
    #[serde(rename = "farthest_from_way_m")]
    pub(super) farthest_from_way: Option<Meters>,
    #[serde(default)]
    pub needs_daylight: bool,
    #[serde(default)]
    pub is_free: bool,
    #[serde(skip)]
    pub is_cuisine: bool,
}

fn pin() -> String {
    "📍".into()
}

impl Activity {
    /// Gives it its name, and makes that and its synonyms plain words.
    fn named(self, name: &str) -> Self {
        let synonyms = self
            .synonyms
            .iter()
            .map(|synonym| words::plain(synonym))
            .collect();
        Self {
            name: words::plain(name),
            synonyms,
            ..self
        }
    }

    /// Its name, then its synonyms.
    fn names(&self) -> impl Iterator<Item = &str> {
        std::iter::once(&self.name)
            .chain(&self.synonyms)
            .map(String::as_str)
    }

    /// Whether a plain word, or its singular, is this activity's name or a synonym.
    pub fn goes_by(&self, word: &str) -> bool {
        self.names()
            .any(|name| name == word || word.strip_suffix('s') == Some(name))
    }

    /// The synonym that some plain words end in, such as `dinner` in `a nice dinner`.
    pub fn synonym_ending(&self, plain: &str) -> Option<&str> {
        self.synonyms
            .iter()
            .map(String::as_str)
            .find(|synonym| format!(" {plain}").ends_with(&format!(" {synonym}")))
    }

    /// `square_meters` is 0 for a place that is mapped as a point.
    pub(super) fn suits(&self, tags: Tags<'_>, square_meters: u32) -> bool {
        if !any_holds(&self.any, tags) || any_holds(&self.none, tags) {
            return false;
        }
        let can_be_unnamed = self
            .unnamed_from_m2
            .is_some_and(|least| square_meters >= least);
        let is_large_enough = square_meters == 0 || square_meters >= self.smallest_m2;
        (tags.get("name").is_some() || can_be_unnamed)
            && is_large_enough
            && (!self.is_cuisine || self.is_served(tags))
    }

    fn is_served(&self, tags: Tags<'_>) -> bool {
        tags.list("cuisine")
            .any(|cuisine| self.goes_by(&words::plain(cuisine)))
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Cuisines {
    like: String,
    any: Vec<Rule>,
    none: Vec<Rule>,
    names: BTreeMap<String, Vec<String>>,
    minutes: BTreeMap<String, Minutes>,
}

impl Cuisines {
    /// An activity for each cuisine, which is like `model` in all that is not said here.
    fn activities(&self, model: &Activity) -> impl Iterator<Item = Activity> {
        self.names.iter().map(|(name, synonyms)| {
            let cuisine = Activity {
                synonyms: synonyms.clone(),
                minutes: self.minutes.get(name).copied().unwrap_or(model.minutes),
                any: self.any.clone(),
                none: self.none.clone(),
                is_cuisine: true,
                ..model.clone()
            };
            cuisine.named(name)
        })
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Evidence {
    yes: Vec<Rule>,
    no: Vec<Rule>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ActivitiesFile {
    never: Vec<Rule>,
    cuisines: Cuisines,
    activities: BTreeMap<String, Activity>,
    needs: BTreeMap<Need, Evidence>,
}

pub struct ActivityCatalogue {
    /// Cuisines come last.
    activities: Vec<Activity>,
    never: Vec<Rule>,
    evidence: BTreeMap<Need, Evidence>,
}

impl ActivityCatalogue {
    pub fn load(data: &Path) -> Result<Self> {
        let path = data.join("activities.toml");
        let defaults = include_str!("../../../config/activities.toml");
        let file: ActivitiesFile = settings::overlaid(defaults, &path)?;
        let Some(model) = file.activities.get(&file.cuisines.like).cloned() else {
            return Err(Error::Fault(format!(
                "{}: cuisines.like must name an activity, such as \"restaurant\".",
                path.display()
            )));
        };
        let mut activities: Vec<Activity> = file
            .activities
            .into_iter()
            .map(|(name, activity)| activity.named(&name))
            .collect();
        activities.extend(file.cuisines.activities(&model));
        Ok(Self {
            activities,
            never: file.never,
            evidence: file.needs,
        })
    }

    pub fn activities(&self) -> impl Iterator<Item = &Activity> {
        self.activities.iter()
    }

    /// By exact name, then by synonym; of cuisines that share a synonym, the narrowest.
    pub fn exactly(&self, plain: &str) -> Option<&Activity> {
        if let Some(named) = self.activities().find(|activity| activity.name == plain) {
            return Some(named);
        }
        self.activities()
            .filter(|activity| activity.goes_by(plain))
            .min_by_key(|activity| (activity.is_cuisine, activity.synonyms.len()))
    }

    /// Reads what someone typed, such as `Pubs`, `a walk`, `thai food` or `resturant`.
    pub fn find(&self, typed: &str) -> Result<&Activity, UnknownActivity> {
        let plain = words::plain(&words::clipped(typed, 60));
        let core_words: Vec<&str> = plain
            .split(' ')
            .filter(|word| !FILLER.contains(word))
            .collect();
        let core = core_words.join(" ");
        self.exactly(&plain)
            .or_else(|| self.exactly(&core))
            .or_else(|| self.misspelt(&core))
            .or_else(|| self.by_either_word(&core_words))
            .ok_or_else(|| self.unknown(typed))
    }

    fn misspelt(&self, plain: &str) -> Option<&Activity> {
        let names = self
            .activities()
            .flat_map(Activity::names)
            .filter(|name| name.len() >= SHORTEST_CORRECTED_NAME);
        self.exactly(words::closest(plain, names)?)
    }

    /// For two words, such as `thai food`. A cuisine says more than an activity does.
    fn by_either_word(&self, words: &[&str]) -> Option<&Activity> {
        if words.len() != 2 {
            return None;
        }
        words
            .iter()
            .filter_map(|word| self.exactly(word))
            .min_by_key(|activity| !activity.is_cuisine)
    }

    fn unknown(&self, typed: &str) -> UnknownActivity {
        let known = self
            .activities()
            .filter(|activity| !activity.is_cuisine)
            .map(|activity| activity.name.clone())
            .collect();
        UnknownActivity {
            typed: words::clipped(typed, 40),
            known,
        }
    }

    /// The traits that some words for likes or dislikes stand for: each word, its singular, and a
    /// cuisine's synonyms.
    pub fn traits_for(&self, typed: &[String]) -> Vec<String> {
        let mut traits = Vec::new();
        for word in typed {
            let plain = words::plain(word);
            if let Some(activity) = self.exactly(&plain)
                && activity.is_cuisine
            {
                traits.extend(activity.names().map(String::from));
            }
            if let Some(singular) = plain.strip_suffix('s') {
                traits.push(singular.into());
            }
            traits.push(plain);
        }
        traits
    }

    pub(super) fn rules_out(&self, tags: Tags<'_>) -> bool {
        any_holds(&self.never, tags)
    }

    /// The needs that tags show to be met, and to be failed.
    pub(super) fn needs_shown(&self, tags: Tags<'_>) -> (Needs, Needs) {
        let mut meets = Needs::default();
        let mut fails = Needs::default();
        for (&need, evidence) in &self.evidence {
            if any_holds(&evidence.no, tags) {
                fails = fails.or(need.into());
            } else if any_holds(&evidence.yes, tags) {
                meets = meets.or(need.into());
            }
        }
        (meets, fails)
    }
}
