//! Gives edges the signs that their ways and barriers have for some hours.

use std::collections::HashMap;

use super::edges::{EdgeDraft, cost_of_covering};
use crate::region::rules::{SignEffect, TimedRule};
use crate::travel::NO_WAY;
use crate::travel::roads::{AS_USUAL, NOT_SIGNED, SignDraft};

/// Both are by id.
#[derive(Default)]
pub struct TimedRoads {
    pub ways: HashMap<i64, Vec<TimedRule>>,
    pub barriers: HashMap<i64, Vec<TimedRule>>,
}

impl TimedRoads {
    pub fn signs(&self, drafts: &[EdgeDraft]) -> Vec<SignDraft> {
        let mut signs = Vec::new();
        for (index, draft) in drafts.iter().enumerate() {
            let rules = match draft.barrier() {
                Some(node) => self.barriers.get(&node),
                None => self.ways.get(&draft.edge.way),
            };
            for rule in rules.into_iter().flatten() {
                signs.push(SignDraft {
                    edge: index,
                    network: rule.network,
                    hours: rule.hours.clone(),
                    time: rule.effects.map(|effect| match effect {
                        SignEffect::None => NOT_SIGNED,
                        SignEffect::AsUsual => AS_USUAL,
                        SignEffect::Shut => NO_WAY,
                        SignEffect::OpenAt { kmh } => cost_of_covering(&draft.edge, kmh),
                    }),
                });
            }
        }
        signs
    }
}
