//! The activities that a stop can name, read from `activities.toml`.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;

use super::needs::{Need, Needs};
use super::rule::{Rule, any_holds};
use super::unknown_activity::UnknownActivity;
use crate::base::error::{Error, Result};
use crate::base::settings;
use crate::base::units::Minutes;
use crate::base::words;
use crate::region::tags::Tags;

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
    pub(super) farthest_from_way_m: Option<f64>,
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
    /// Whether a plain word, or its singular, is this activity's name or a synonym.
    pub fn goes_by(&self, word: &str) -> bool {
        [&self.name]
            .into_iter()
            .chain(&self.synonyms)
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
        any_holds(&self.any, tags)
            && !any_holds(&self.none, tags)
            && (tags.get("name").is_some()
                || self
                    .unnamed_from_m2
                    .is_some_and(|least| square_meters >= least))
            && (square_meters == 0 || square_meters >= self.smallest_m2)
            && (!self.is_cuisine
                || tags
                    .list("cuisine")
                    .any(|cuisine| self.goes_by(&words::plain(cuisine))))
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

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Evidence {
    yes: Vec<Rule>,
    no: Vec<Rule>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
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
        let File {
            never,
            cuisines,
            activities,
            needs,
        } = settings::overlaid(include_str!("../../../config/activities.toml"), &path)?;
        let model = activities.get(&cuisines.like).cloned();
        let model = model.ok_or_else(|| {
            Error::Fault(format!(
                "{}: cuisines.like must name an activity, such as \"restaurant\".",
                path.display()
            ))
        })?;
        let by_cuisine = cuisines.names.into_iter().map(|(name, synonyms)| {
            let minutes = cuisines
                .minutes
                .get(&name)
                .copied()
                .unwrap_or(model.minutes);
            (
                name,
                Activity {
                    synonyms,
                    minutes,
                    any: cuisines.any.clone(),
                    none: cuisines.none.clone(),
                    is_cuisine: true,
                    ..model.clone()
                },
            )
        });
        let tidy = |(name, activity): (String, Activity)| Activity {
            name: words::plain(&name),
            synonyms: activity
                .synonyms
                .iter()
                .map(|synonym| words::plain(synonym))
                .collect(),
            ..activity
        };
        Ok(Self {
            activities: activities.into_iter().chain(by_cuisine).map(tidy).collect(),
            never,
            evidence: needs,
        })
    }

    pub fn activities(&self) -> impl Iterator<Item = &Activity> {
        self.activities.iter()
    }

    /// By exact name, then by synonym; of cuisines that share a synonym, the narrowest.
    pub fn exactly(&self, plain: &str) -> Option<&Activity> {
        let by_synonym = || {
            self.activities()
                .filter(|activity| activity.goes_by(plain))
                .min_by_key(|activity| (activity.is_cuisine, activity.synonyms.len()))
        };
        self.activities()
            .find(|activity| activity.name == plain)
            .or_else(by_synonym)
    }

    /// Reads what someone typed, such as `Pubs`, `a walk`, `thai food` or `resturant`.
    pub fn find(&self, typed: &str) -> Result<&Activity, UnknownActivity> {
        let plain = words::plain(&words::clipped(typed, 60));
        let filler = [
            "a", "an", "the", "some", "another", "go", "for", "to", "get", "grab", "nice", "good",
            "quick", "place", "at", "in", "one", "more",
        ];
        let core: Vec<&str> = plain
            .split(' ')
            .filter(|word| !filler.contains(word))
            .collect();
        let by_word = || {
            core.iter()
                .filter_map(|word| self.exactly(word))
                .min_by_key(|activity| !activity.is_cuisine)
                .filter(|_| core.len() == 2)
        };
        let names = || {
            self.activities()
                .flat_map(|activity| [&activity.name].into_iter().chain(&activity.synonyms))
                .map(String::as_str)
        };
        let core = core.join(" ");
        let misspelt = || {
            words::closest(&core, names().filter(|name| name.len() > 4))
                .and_then(|name| self.exactly(name))
        };
        self.exactly(&plain)
            .or_else(|| self.exactly(&core))
            .or_else(misspelt)
            .or_else(by_word)
            .ok_or_else(|| {
                let known = self
                    .activities()
                    .filter(|activity| !activity.is_cuisine)
                    .map(|activity| activity.name.clone())
                    .collect();
                UnknownActivity {
                    typed: words::clipped(typed, 40),
                    known,
                }
            })
    }

    /// The traits that some words for likes or dislikes stand for: each word, and a cuisine's synonyms.
    pub fn traits_for(&self, typed: &[String]) -> Vec<String> {
        let spellings = |word: &String| {
            let plain = words::plain(word);
            let cuisine = self.exactly(&plain).filter(|activity| activity.is_cuisine);
            let kin = cuisine
                .into_iter()
                .flat_map(|cuisine| [&cuisine.name].into_iter().chain(&cuisine.synonyms))
                .cloned();
            kin.chain(plain.strip_suffix('s').map(String::from))
                .chain([plain.clone()])
                .collect::<Vec<_>>()
        };
        typed.iter().flat_map(spellings).collect()
    }

    pub(super) fn rules_out(&self, tags: Tags<'_>) -> bool {
        any_holds(&self.never, tags)
    }

    /// The needs that tags show to be met, and to be failed.
    pub(super) fn needs_shown(&self, tags: Tags<'_>) -> (Needs, Needs) {
        let shown = |rules: fn(&Evidence) -> &[Rule]| {
            self.evidence
                .iter()
                .filter(|(_, evidence)| any_holds(rules(evidence), tags))
                .map(|(need, _)| *need)
                .collect()
        };
        let (meets, fails): (Needs, Needs) = (
            shown(|evidence| &evidence.yes),
            shown(|evidence| &evidence.no),
        );
        (meets.without(fails), fails)
    }
}
