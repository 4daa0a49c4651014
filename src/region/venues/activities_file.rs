//! Reads `activities.toml` and `kinds.toml`, and gives each activity what it inherits.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;

use super::activity::Activity;
use super::needs::{Need, Needs};
use super::quality::Quality;
use super::rule::Rule;
use super::starts::Starts;
use crate::base::error::{Error, Result};
use crate::base::hours::Hours;
use crate::base::units::{Meters, Minutes};
use crate::base::{settings, words};

const ACTIVITIES: &str = include_str!("../../../config/activities.toml");
const KINDS: &str = include_str!("../../../config/kinds.toml");

#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct ActivityBlock {
    like: Option<String>,
    is_a: Option<String>,
    emoji: Option<String>,
    #[serde(default)]
    synonyms: Vec<String>,
    minutes: Option<Minutes>,
    any: Option<Vec<Rule>>,
    none: Option<Vec<Rule>>,
    cuisines: Option<Vec<String>>,
    needs: Option<Needs>,
    unnamed_from_m2: Option<u32>,
    #[serde(default)]
    smallest_m2: u32,
    farthest_from_way_m: Option<Meters>,
    needs_daylight: Option<bool>,
    is_free: Option<bool>,
    starts: Option<Starts>,
    usually_open: Option<Hours>,
    #[serde(default)]
    is_for_adults: bool,
    is_countable: Option<bool>,
    #[serde(default)]
    gives_way_to: Vec<String>,
    #[serde(default)]
    goes_with: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Cuisines {
    like: String,
    any: Vec<Rule>,
    none: Vec<Rule>,
    names: BTreeMap<String, Vec<String>>,
    minutes: BTreeMap<String, Minutes>,
    emoji: BTreeMap<String, String>,
    broader: BTreeMap<String, String>,
    covers: BTreeMap<String, Vec<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Evidence {
    pub yes: Vec<Rule>,
    pub no: Vec<Rule>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ActivitiesFile {
    pub never: Vec<Rule>,
    pub only_by_name: Vec<Rule>,
    pub gated: Vec<Rule>,
    cuisines: Cuisines,
    activities: BTreeMap<String, ActivityBlock>,
    pub needs: BTreeMap<Need, Evidence>,
    pub wishes: BTreeMap<String, Quality>,
}

impl ActivitiesFile {
    /// The built-in file, with the host's at `path` laid over it.
    pub fn load(path: &Path) -> Result<Self> {
        settings::overlaid(ACTIVITIES, path)
    }

    /// The basic activities, then the cuisines, then the narrower kinds.
    pub fn activities(&self, path: &Path) -> Result<Vec<Activity>> {
        let mut blocks = Vec::new();
        let mut kinds: BTreeMap<String, ActivityBlock> = settings::parse(KINDS, path)?;
        for (name, block) in &self.activities {
            let name = words::plain(name);
            let mut block = block.clone();
            if let Some(kind) = kinds.remove(&name)
                && block.any.is_none()
            {
                block.complete_from(kind);
            }
            blocks.push((name, block));
        }
        for (name, synonyms) in &self.cuisines.names {
            kinds.remove(name);
            blocks.push((words::plain(name), self.cuisines.block(name, synonyms)));
        }
        let basic_count = blocks.len();
        blocks.extend(
            kinds
                .into_iter()
                .map(|(name, block)| (words::plain(&name), block)),
        );

        let mut heir = Inheritance {
            blocks: blocks
                .iter()
                .map(|(name, block)| (name.as_str(), block))
                .rev()
                .collect(),
            cuisines: &self.cuisines,
            done: BTreeMap::new(),
        };
        let mut activities = Vec::new();
        for (index, (name, block)) in blocks.iter().enumerate() {
            let mut activity = heir
                .resolve(name, block, 0)
                .map_err(|cause| Error::Fault(format!("{}: {cause}", path.display())))?;
            activity.is_basic = index < basic_count;
            activities.push(activity);
        }
        Ok(activities)
    }
}

impl ActivityBlock {
    /// For a host's block that only adjusts a built-in kind.
    fn complete_from(&mut self, kind: Self) {
        let own = std::mem::take(self);
        *self = Self {
            emoji: own.emoji.or(kind.emoji),
            synonyms: own.synonyms,
            minutes: own.minutes.or(kind.minutes),
            none: own.none.or(kind.none),
            needs: own.needs.or(kind.needs),
            starts: own.starts.or(kind.starts),
            usually_open: own.usually_open.or(kind.usually_open),
            ..kind
        };
    }
}

impl Cuisines {
    fn block(&self, name: &str, synonyms: &[String]) -> ActivityBlock {
        ActivityBlock {
            is_a: Some(self.broader.get(name).unwrap_or(&self.like).clone()),
            emoji: self.emoji.get(name).cloned(),
            minutes: self.minutes.get(name).copied(),
            cuisines: Some(synonyms.to_vec()),
            ..ActivityBlock::default()
        }
    }
}

struct Inheritance<'a> {
    blocks: BTreeMap<&'a str, &'a ActivityBlock>,
    cuisines: &'a Cuisines,
    done: BTreeMap<String, Activity>,
}

impl Inheritance<'_> {
    fn resolve(
        &mut self,
        name: &str,
        block: &ActivityBlock,
        depth: usize,
    ) -> Result<Activity, String> {
        let Some(parent_name) = block.is_a.as_ref().or(block.like.as_ref()) else {
            if block.minutes.is_none() {
                return Err(format!(
                    "activities.{name} needs `minutes`, or `like` with another activity."
                ));
            }
            return Ok(self.activity(name, block, None));
        };
        let parent_name = words::plain(parent_name);
        if !self.done.contains_key(&parent_name) {
            let parent_block = self.blocks.get(parent_name.as_str()).copied();
            let Some(parent_block) = parent_block.filter(|_| depth < self.blocks.len()) else {
                return Err(format!(
                    "\"{name}\" is like \"{parent_name}\", which must name another activity, such as \"restaurant\"."
                ));
            };
            let parent = self.resolve(&parent_name, parent_block, depth + 1)?;
            self.done.insert(parent_name.clone(), parent);
        }
        Ok(self.activity(name, block, self.done.get(&parent_name)))
    }

    fn activity(&self, name: &str, block: &ActivityBlock, parent: Option<&Activity>) -> Activity {
        let mut activity = parent.cloned().unwrap_or_default();
        activity.name = name.into();
        activity.synonyms = all_plain(&block.synonyms);
        activity.broader = block.is_a.as_deref().map(words::plain);
        activity.has_own_hours = block.usually_open.is_some();
        activity.usually_open = block.usually_open.clone().or(activity.usually_open);
        activity.is_for_adults = block.is_for_adults;
        activity.has_own_starts = block.starts.is_some();
        activity.is_countable = block.is_countable.unwrap_or(block.cuisines.is_none());
        activity.gives_way_to = all_plain(&block.gives_way_to);
        activity.goes_with = all_plain(&block.goes_with);
        activity.covers = all_plain(self.cuisines.covers.get(name).map_or(&[], Vec::as_slice));
        match parent {
            Some(parent) => activity.ancestors.insert(0, parent.name.clone()),
            None => activity.emoji = "📍".into(),
        }
        self.set_rules(&mut activity, block, parent);

        replace(&mut activity.emoji, &block.emoji);
        replace(&mut activity.minutes, &block.minutes);
        replace(&mut activity.none, &block.none);
        replace(&mut activity.needs, &block.needs);
        replace(&mut activity.needs_daylight, &block.needs_daylight);
        replace(&mut activity.is_free, &block.is_free);
        replace(&mut activity.starts, &block.starts);
        activity.farthest_from_way = block.farthest_from_way_m.or(activity.farthest_from_way);
        activity
    }

    fn set_rules(&self, activity: &mut Activity, block: &ActivityBlock, parent: Option<&Activity>) {
        if let Some(cuisines) = &block.cuisines {
            activity.synonyms.extend(all_plain(cuisines));
            activity.any = self.cuisines.any.clone();
            activity.none = self.cuisines.none.clone();
        } else if let Some(rules) = &block.any {
            activity.any = rules.clone();
        } else if let Some(parent) = parent {
            activity
                .same_venues_as
                .get_or_insert_with(|| parent.name.clone());
            return;
        }
        activity.same_venues_as = None;
        activity.is_cuisine = block.cuisines.is_some();
        activity.unnamed_from_m2 = block.unnamed_from_m2;
        activity.smallest_m2 = block.smallest_m2;
    }
}

fn replace<T: Clone>(inherited: &mut T, own: &Option<T>) {
    if let Some(own) = own {
        inherited.clone_from(own);
    }
}

fn all_plain(names: &[String]) -> Vec<String> {
    names.iter().map(|name| words::plain(name)).collect()
}
