//! The activities that a stop can name, read from `activities.toml`.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::activities_file::{ActivitiesFile, Evidence};
use super::activity::Activity;
use super::needs::{Need, Needs};
use super::quality::Quality;
use super::rule::{Rule, any_holds};
use super::unknown_activity::UnknownActivity;
use crate::base::error::{Error, Result};
use crate::base::tags::Tags;
use crate::base::units::Timestamp;
use crate::base::words::{self, pattern};
use crate::language::vocabulary::{Meaning, Vocabulary};

const FILE: &str = "activities.toml";
/// Words that say nothing of which activity is meant.
const FILLER: [&str; 18] = [
    "a", "an", "the", "some", "another", "go", "for", "to", "get", "grab", "nice", "good", "quick",
    "place", "at", "in", "one", "more",
];
/// A shorter name is one slip away from too many other words.
const SHORTEST_CORRECTED_NAME: usize = 5;

const MOST_SIBLINGS: usize = 8;

pub struct ActivityCatalogue {
    data: PathBuf,
    /// The basic ones come first, with the cuisines last among them.
    activities: Vec<Activity>,
    places_by_name: HashMap<String, usize>,
    qualities: BTreeMap<String, Quality>,
    never: Vec<Rule>,
    only_by_name: Vec<Rule>,
    gated: Vec<Rule>,
    evidence: BTreeMap<Need, Evidence>,
    vocabulary: OnceLock<Result<Vocabulary>>,
}

impl ActivityCatalogue {
    pub fn load(data: &Path) -> Result<Self> {
        let path = data.join(FILE);
        let file = ActivitiesFile::load(&path)?;
        let activities = file.activities(&path)?;
        let places = activities.iter().enumerate().rev();
        let qualities = file.wishes.into_iter();
        Ok(Self {
            data: data.into(),
            places_by_name: places
                .map(|(place, activity)| (activity.name.clone(), place))
                .collect(),
            activities,
            qualities: qualities
                .map(|(name, quality)| (words::plain(&name), quality))
                .collect(),
            never: file.never,
            gated: file.gated,
            only_by_name: file.only_by_name,
            evidence: file.needs,
            vocabulary: OnceLock::new(),
        })
    }

    /// The basic ones, which between them hold most venues.
    pub fn activities(&self) -> impl Iterator<Item = &Activity> {
        self.activities
            .iter()
            .take_while(|activity| activity.is_basic)
    }

    /// With the narrower kinds.
    pub fn all_activities(&self) -> impl Iterator<Item = &Activity> {
        self.activities.iter()
    }

    pub fn named(&self, name: &str) -> Option<&Activity> {
        Some(&self.activities[*self.places_by_name.get(name)?])
    }

    /// The activity whose rules pick the venues for `activity`.
    pub fn base_of<'a>(&'a self, activity: &'a Activity) -> &'a Activity {
        let base = activity
            .same_venues_as
            .as_ref()
            .and_then(|name| self.named(name));
        base.unwrap_or(activity)
    }

    /// Those that it comes from, then some others that come from the same.
    pub fn alike(&self, name: &str) -> impl Iterator<Item = &Activity> {
        let ancestors = self
            .named(name)
            .map_or(&[][..], |activity| &activity.ancestors);
        let siblings = self
            .activities
            .iter()
            .filter(move |other| !ancestors.is_empty() && other.ancestors == ancestors);
        let parents = ancestors.iter().filter_map(|ancestor| self.named(ancestor));
        parents.chain(siblings.take(MOST_SIBLINGS))
    }

    pub fn quality(&self, name: &str) -> Option<&Quality> {
        self.qualities.get(name)
    }

    /// It is read on first use, which a plan with a list of stops and no time never makes.
    pub fn vocabulary(&self) -> Result<&Vocabulary> {
        let vocabulary = self.vocabulary.get_or_init(|| self.load_vocabulary());
        vocabulary.as_ref().map_err(Clone::clone)
    }

    fn load_vocabulary(&self) -> Result<Vocabulary> {
        let mut all_words = Vec::new();
        for activity in &self.activities {
            all_words.extend(activity.names().map(|word| (word, activity.name.as_str())));
        }
        let mut hosts_words = Vec::new();
        if self.data.join(FILE).exists() {
            // No folder has this path, so nothing is laid over the built-in file.
            let built_in = Self::load(&self.data.join(FILE))?;
            hosts_words = all_words.clone();
            hosts_words
                .retain(|(word, name)| !built_in.named(name).is_some_and(|own| own.goes_by(word)));
        }
        let folder = self.data.join("vocabulary");
        let vocabulary = Vocabulary::load(&folder, &hosts_words, &all_words)?;
        for (language, meaning) in vocabulary.meanings() {
            let name = match meaning {
                Meaning::Activity(name) if self.named(name).is_none() => name,
                Meaning::Quality(name) if self.quality(name).is_none() => name,
                _ => continue,
            };
            return Err(Error::Fault(format!(
                "{}/{language}.toml has words for \"{name}\", which is no activity or wish. Correct the name, or add it to {FILE}.",
                folder.display()
            )));
        }
        Ok(vocabulary)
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

    /// Reads the name of one activity, such as `Pubs`, `a walk`, `thai food` or `resturant`.
    pub fn find(&self, typed: &str) -> Result<&Activity, UnknownActivity> {
        let plain = words::plain(&words::clipped(typed, 60));
        let core_words: Vec<&str> = plain
            .split(' ')
            .filter(|word| !FILLER.contains(word))
            .collect();
        let core = core_words.join(" ");
        self.exactly(&plain)
            .or_else(|| self.exactly(&core))
            .or_else(|| self.named(&core))
            .or_else(|| self.misspelt(&core))
            .or_else(|| self.by_either_word(&core_words))
            .or_else(|| self.in_the_vocabulary(&core))
            .ok_or_else(|| self.unknown(typed))
    }

    /// `dinner` for a word that [`Self::find`] reads as any restaurant.
    pub fn occasion(&self, typed: &str) -> Option<&Activity> {
        self.in_the_vocabulary(&words::plain(&words::clipped(typed, 60)))
    }

    fn in_the_vocabulary(&self, plain: &str) -> Option<&Activity> {
        let lexicons = self.vocabulary().ok()?.for_locale(None);
        lexicons
            .iter()
            .find_map(|lexicon| match lexicon.meaning_of(plain)? {
                Meaning::Activity(name) => self.named(name),
                _ => None,
            })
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
        !self.can_be_named(tags) || any_holds(&self.only_by_name, tags)
    }

    pub(super) fn can_be_named(&self, tags: Tags<'_>) -> bool {
        !any_holds(&self.never, tags) && !has_ended(tags)
    }

    pub(super) fn is_gated(&self, tags: Tags<'_>) -> bool {
        any_holds(&self.gated, tags)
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

/// A monument's `end_date` is history, and not its closing.
fn has_ended(tags: Tags<'_>) -> bool {
    let Some(date) = tags.get("end_date").filter(|_| !tags.has("historic")) else {
        return false;
    };
    // Dates in this form sort as text does.
    let today = Timestamp::now().utc().format("%Y-%m-%d").to_string();
    pattern!(r"^[0-9]{4}(?:-[0-9]{2}){0,2}$").is_match(date) && *date < today[..date.len()]
}
