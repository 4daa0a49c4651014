//! Gives a place its label: its name, its address, what tells it from its twins, and its town.

use std::collections::HashMap;

use super::namesakes;
use super::surroundings::Surroundings;
use crate::base::error::Result;
use crate::base::units::Meters;
use crate::base::words;
use crate::language::{Language, tr};
use crate::region::gazetteer::{Gazetteer, Landmark};
use crate::region::places::place::Place;
use crate::region::places::search::{Hit, landmark_cost};
use crate::region::places::tidy::tidy;
use crate::region::{About, Region};

/// Two things that read alike and are closer than this are one place, mapped twice.
const ONE_PLACE: Meters = Meters(250.0);
/// A chain can have two branches in one street.
const ONE_VENUE: Meters = Meters(60.0);
/// A name, or a list of house numbers, holds no more commas than this.
const MOST_COMMAS: usize = 8;
/// Ends a label that was too long to show whole.
const CUT_MARK: char = '…';

#[derive(Clone)]
struct LabelledHit {
    label: String,
    hit: Hit,
}

/// It serves one search.
pub struct Labeller<'a> {
    gazetteer: &'a Gazetteer,
    about: &'a About,
    surroundings: Surroundings<'a>,
    /// By the label that they would share.
    twins: HashMap<String, Vec<LabelledHit>>,
}

impl<'a> Labeller<'a> {
    pub fn new(region: &'a Region) -> Result<Self> {
        let gazetteer = region.gazetteer()?;
        Ok(Self {
            gazetteer,
            about: region.about(),
            surroundings: Surroundings::new(gazetteer, region.router()?.roads()),
            twins: HashMap::new(),
        })
    }

    /// What is mapped twice has one position, so that its label leads back to it.
    pub fn place(&mut self, hit: &Hit) -> Place {
        let own = self
            .twins_of(hit)
            .iter()
            .filter(|twin| twin.hit.point.distance_to(hit.point) < ONE_PLACE)
            .min_by_key(|twin| twin.hit.point.distance_to(hit.point).0 as u32);
        let (label, point) = match own {
            Some(twin) => (twin.label.clone(), twin.hit.point),
            None => (self.label(hit, ""), hit.point),
        };
        Place {
            label,
            point,
            is_approximate: hit.is_approximate,
        }
    }

    /// The place whose label this is, as it was shown.
    pub fn read(&mut self, text: &str) -> Option<Hit> {
        let text = as_shown(text);
        let mark = tr!(Language::english(), "place-approximate");
        let text = text.strip_suffix(&mark).unwrap_or(&text).trim_end();
        let is_cut = text.ends_with(CUT_MARK);
        let wanted = text.trim_end_matches(CUT_MARK).to_lowercase();

        let commas = text.match_indices(", ").map(|(at, _)| at).take(MOST_COMMAS);
        for end in commas.chain([text.len()]) {
            for hit in namesakes::find(self.gazetteer, &text[..end]) {
                if !is_cut && !self.may_be_labelled(&hit, &wanted) {
                    continue;
                }
                for twin in self.twins_of(&hit) {
                    let label = comparable(&twin.label);
                    if label == wanted || (is_cut && label.starts_with(&wanted)) {
                        return Some(twin.hit.clone());
                    }
                }
            }
        }
        None
    }

    /// A quick test, which spares labelling every branch of a chain.
    fn may_be_labelled(&self, hit: &Hit, label: &str) -> bool {
        let texts = &self.gazetteer.texts;
        let town = texts.text(hit.town(self.gazetteer));
        let address = texts.text(self.gazetteer.entries[hit.entry].address);
        label.ends_with(&comparable(town)) && label.contains(&comparable(address))
    }

    /// The places that have the same name, address and town as `hit`, with it among them.
    fn twins_of(&mut self, hit: &Hit) -> &[LabelledHit] {
        let shared = comparable(&self.label(hit, ""));
        if !self.twins.contains_key(&shared) {
            let twins = self.label_each(self.distinct_places(hit, &shared));
            self.twins.insert(shared.clone(), twins);
        }
        self.twins.get(&shared).map_or(&[], Vec::as_slice)
    }

    fn distinct_places(&self, hit: &Hit, shared_label: &str) -> Vec<Hit> {
        let name = hit.name(self.gazetteer, self.about);
        let mut alike = namesakes::find(self.gazetteer, &name);
        alike.retain(|other| comparable(&self.label(other, "")) == shared_label);
        alike.sort_by(|a, b| self.rank(a).total_cmp(&self.rank(b)));
        let mut places: Vec<Hit> = Vec::new();
        for other in alike {
            if !places.iter().any(|place| self.is_one_place(place, &other)) {
                places.push(other);
            }
        }
        places
    }

    /// Of two mappings of one place, the lower stands for both.
    fn rank(&self, hit: &Hit) -> f32 {
        landmark_cost(hit.landmark(self.gazetteer))
    }

    fn is_one_place(&self, one: &Hit, other: &Hit) -> bool {
        let landmarks = [one, other].map(|hit| hit.landmark(self.gazetteer));
        let are_venues = landmarks == [Landmark::Venue; 2];
        let reach = if are_venues { ONE_VENUE } else { ONE_PLACE };
        one.point.distance_to(other.point) < reach
    }

    fn label_each(&self, places: Vec<Hit>) -> Vec<LabelledHit> {
        let clues = if places.len() > 1 {
            self.surroundings.tell_apart(&places)
        } else {
            vec![String::new()]
        };
        let mut labelled = Vec::new();
        for (hit, clue) in places.into_iter().zip(clues) {
            let label = self.label(&hit, &clue);
            labelled.push(LabelledHit { label, hit });
        }
        labelled
    }

    fn label(&self, hit: &Hit, clue: &str) -> String {
        let texts = &self.gazetteer.texts;
        let name = hit.name(self.gazetteer, self.about);
        let address = texts.text(self.gazetteer.entries[hit.entry].address);
        let town = texts.text(hit.town(self.gazetteer));
        let mut parts = vec![&name, address, clue, town];
        parts.retain(|part| !part.is_empty());
        parts.join(", ")
    }
}

/// As it comes back when it is shown on one line and pasted.
fn as_shown(text: &str) -> String {
    words::clipped(&tidy(text), usize::MAX)
}

fn comparable(text: &str) -> String {
    as_shown(text).to_lowercase()
}
