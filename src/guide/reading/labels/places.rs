//! Labels the places that a stop is to be in or near.

use std::ops::Range;

use super::names::longest_end;
use crate::base::geo::Point;
use crate::guide::reading::line::{Line, Locality, Sense};
use crate::guide::region_guide::Guide;
use crate::language::vocabulary::Role;
use crate::region::places::Found;

/// How badly a place's name may fit, after `near` and after `at`, where it could be a venue's too.
const MOST_DOUBT_WHEN_NEAR: f32 = 0.6;
const MOST_DOUBT_WHEN_AT: f32 = 0.1;

/// Which places are looked for.
#[derive(Clone, Copy, PartialEq)]
pub enum PlaceRule {
    /// Any after `near`, and a town or a district after `in`.
    Plain,
    /// Any after `at` or `in`.
    Any,
}

pub struct PlaceLabeller<'a> {
    pub guide: &'a Guide,
    pub near: Option<Point>,
}

impl PlaceLabeller<'_> {
    pub fn label(&self, line: &mut Line<'_>, wanted: PlaceRule) {
        let mut index = 0;
        while index + 1 < line.terms.len() {
            let is_near = line.has_role(index, Role::Near) && wanted == PlaceRule::Plain;
            if is_near || line.has_role(index, Role::At) {
                self.label_after(line, index, is_near, wanted);
            }
            index += 1;
        }
    }

    fn label_after(&self, line: &mut Line<'_>, role: usize, is_near: bool, wanted: PlaceRule) {
        let most_doubt = if is_near {
            MOST_DOUBT_WHEN_NEAR
        } else {
            MOST_DOUBT_WHEN_AT
        };
        let mut best: Option<(Range<usize>, Found)> = None;
        for terms in candidates(line, role + 1) {
            // A shorter name would leave an unknown word over.
            let is_needed = best.as_ref().is_none_or(|(longer, found)| {
                found.doubt > MOST_DOUBT_WHEN_AT && longer.end == terms.end
            });
            if is_needed
                && let Ok(found) = self
                    .guide
                    .finder(self.near)
                    .locate(line.typed(terms.clone()))
                && found.doubt <= best.as_ref().map_or(most_doubt, |(_, known)| known.doubt)
                && (terms.len() == 1
                    || found.doubt <= MOST_DOUBT_WHEN_AT
                    || !line.senses(terms.clone()).any(Sense::is_separator))
            {
                best = Some((terms, found));
            }
        }
        let Some((terms, found)) = best else {
            return;
        };
        if is_near || found.is_settlement || wanted == PlaceRule::Any {
            line.merge(role + 1..terms.end, Sense::Place(locality(&found)));
        }
    }
}

/// The runs of terms that could name a place, the longest first. Each begins at `first`, or after
/// filler there, or after a word for its kind, which the map may have in another language.
fn candidates(line: &Line<'_>, first: usize) -> Vec<Range<usize>> {
    let mut end = longest_end(line, first);
    let is_over = |term: &usize| matches!(&line.terms[*term].sense, Sense::Role(role) if role.is_about_order() || matches!(role, Role::Not | Role::With | Role::For | Role::Or));
    end = (first..end).find(is_over).unwrap_or(end);

    let mut runs = Vec::new();
    for end in (first + 1..=end).rev() {
        if matches!(line.terms[end - 1].sense, Sense::Role(_) | Sense::Pause)
            && line.first_token(end - 1).key.len() < 4
        {
            continue;
        }
        for start in first..end {
            let senses = line.senses(start..end);
            let content = senses
                .clone()
                .filter(|sense| !matches!(sense, Sense::Role(_)));
            let is_a_name = senses.clone().any(Sense::is_unknown) || content.count() > 1;
            if is_a_name && !line.has_role(start, Role::Indefinite) {
                runs.push(start..end);
            }
            let is_its_kind = line.terms[start]
                .sense
                .activity()
                .is_some_and(|kind| !kind.is_refreshment());
            if !line.has_role(start, Role::Filler) && !is_its_kind {
                break;
            }
        }
    }
    runs
}

/// A house's number is left out, since everyone sees the stops.
fn locality(found: &Found) -> Locality {
    let label = &found.best().label;
    let name = label.split([',', '(']).next().unwrap_or(label).trim();
    Locality {
        name: found.street.as_deref().unwrap_or(name).into(),
        points: found
            .places
            .iter()
            .take(found.tied.max(1))
            .map(|place| place.point)
            .collect(),
        is_settlement: found.is_settlement,
    }
}
