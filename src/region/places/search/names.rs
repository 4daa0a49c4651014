//! Picks the names that share trigrams with a query, and tries the entries that go by them.

use super::hit::Hit;
use super::name_match::NameMatch;
use super::scoring::HitScorer;
use crate::region::gazetteer::Gazetteer;
use crate::region::places::query::Query;

const NAMES_TRIED: usize = 50;
const MOST_ENTRIES_TRIED: usize = 4000;
const WORST_COST: f32 = 2.35;
/// A name must share more than this part of what the best one shares.
const LEAST_SHARE: f32 = 0.1;

/// In no particular order.
pub fn find(gazetteer: &Gazetteer, query: &Query) -> Vec<Hit> {
    let mut matches = Vec::new();
    for key in likely_keys(gazetteer, query) {
        for name_match in NameMatch::best_for(query, gazetteer.keys.text(key)) {
            matches.push((key, name_match));
        }
    }
    matches.sort_by(|(_, a), (_, b)| a.best_first(b));

    let scorer = HitScorer::new(gazetteer, query);
    let mut hits = Vec::new();
    let mut tries_left = MOST_ENTRIES_TRIED;
    for (key, name_match) in &matches {
        let entries = gazetteer.named.get(*key as usize);
        for entry in entries.iter().take(tries_left) {
            let hit = scorer.score(*entry as usize, name_match);
            if hit.cost <= WORST_COST {
                hits.push(hit);
            }
        }
        tries_left = tries_left.saturating_sub(entries.len());
    }
    hits
}

/// What one name has in common with the query.
struct TrigramOverlap {
    key: u32,
    /// The weight of the trigrams that both have.
    shared: f32,
    name_length: f32,
}

impl TrigramOverlap {
    /// Of names that share as much, the shorter is ahead.
    fn amount(&self) -> f32 {
        self.shared - 0.05 * self.name_length
    }

    fn proportion(&self) -> f32 {
        self.shared / (self.name_length + 2.0)
    }
}

/// The names that share the most with the query, and those of which the most is shared.
fn likely_keys(gazetteer: &Gazetteer, query: &Query) -> Vec<u32> {
    let overlaps = overlaps(gazetteer, query);
    let mut keys = Vec::with_capacity(2 * NAMES_TRIED);
    keys.extend(best_keys(&overlaps, TrigramOverlap::amount));
    keys.extend(best_keys(&overlaps, TrigramOverlap::proportion));
    keys.sort_unstable();
    keys.dedup();
    keys
}

/// Rare trigrams weigh more.
fn overlaps(gazetteer: &Gazetteer, query: &Query) -> Vec<TrigramOverlap> {
    let names = &gazetteer.keys;
    let mut shared_by_key = vec![0f32; names.len()];
    for code in query.trigrams() {
        let holders = gazetteer.trigrams.get(code);
        let rarity = (1.0 + names.len() as f32 / holders.len().max(1) as f32).ln();
        for key in holders {
            shared_by_key[*key as usize] += rarity;
        }
    }
    let floor = shared_by_key.iter().copied().fold(0.0, f32::max) * LEAST_SHARE;
    let mut overlaps = Vec::new();
    for (key, shared) in shared_by_key.into_iter().enumerate() {
        if shared > floor {
            overlaps.push(TrigramOverlap {
                key: key as u32,
                shared,
                name_length: names.get(key).len() as f32,
            });
        }
    }
    overlaps
}

fn best_keys(
    overlaps: &[TrigramOverlap],
    merit: fn(&TrigramOverlap) -> f32,
) -> impl Iterator<Item = u32> {
    let mut ranked: Vec<(f32, u32)> = overlaps
        .iter()
        .map(|overlap| (merit(overlap), overlap.key))
        .collect();
    if ranked.len() > NAMES_TRIED {
        ranked.select_nth_unstable_by(NAMES_TRIED, |(a, _), (b, _)| b.total_cmp(a));
    }
    ranked.into_iter().take(NAMES_TRIED).map(|(_, key)| key)
}
