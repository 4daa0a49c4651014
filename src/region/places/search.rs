//! Finds names and addresses in the gazetteer.
//!
//! Shared trigrams pick the likely names. Each is then given a cost: slips in the name, words of it left out, and typed
//! words that neither it, its house number nor its town explains.

use super::Place;
use super::query::{Query, Reading};
use crate::base::geo::Point;
use crate::base::words;
use crate::base::words::pattern;
use crate::region::About;
use crate::region::gazetteer::{Entry, Gazetteer, House, Landmark};

const NAMES_TRIED: usize = 50;
const MOST_ENTRIES_TRIED: usize = 4000;
const WORST_COST: f32 = 2.35;
const UNKNOWN_WORD: f32 = 1.6;
const FILLERS: [&str; 14] = [
    "in",
    "at",
    "on",
    "near",
    "by",
    "the",
    "no",
    "nr",
    "number",
    "hausnummer",
    "uk",
    "usa",
    "us",
    "tube",
];

pub struct Hit {
    pub cost: f32,
    pub entry: usize,
    pub point: Point,
    pub is_approximate: bool,
    pub house: Option<House>,
    /// The number that was typed, where the map lacks it.
    pub missing_number: Option<String>,
    /// The other street of a corner.
    pub crossing: Option<usize>,
}

impl Hit {
    pub fn new(entry: usize, point: Point, cost: f32) -> Self {
        Self {
            cost,
            entry,
            point,
            is_approximate: false,
            house: None,
            missing_number: None,
            crossing: None,
        }
    }
}

pub struct Searcher<'a> {
    pub gazetteer: &'a Gazetteer,
    pub about: &'a About,
    pub near: Point,
}

impl Searcher<'_> {
    /// Best first; of equals, the nearest.
    pub fn hits(&self, text: &str, is_unfinished: bool) -> Vec<Hit> {
        let mut hits = self.by_name(&Query::new(text, is_unfinished));
        if hits.iter().all(|hit| hit.cost > 0.3) {
            hits.extend(self.corners(text));
            hits.extend(self.any_station(text));
        }
        hits.sort_by_cached_key(|hit| {
            (
                (hit.cost * 100.0).round() as u32,
                hit.point.meters_to(self.near) as u32,
            )
        });
        hits
    }

    /// "The station" is any of them, so the nearest come first.
    fn any_station(&self, text: &str) -> Vec<Hit> {
        let phrase = pattern!(
            "^(?:the )?(?:nearest |main )?(?:train |railway |rail |metro |tube |subway )?station$"
        );
        if !phrase.is_match(&words::plain(text)) {
            return Vec::new();
        }
        let stations = self
            .gazetteer
            .entries
            .iter()
            .enumerate()
            .filter(|(_, entry)| entry.landmark() == Landmark::Station);
        stations
            .map(|(index, entry)| Hit::new(index, entry.point, 0.3))
            .collect()
    }

    pub(super) fn by_name(&self, query: &Query) -> Vec<Hit> {
        let mut readings: Vec<(u32, Reading)> = Vec::new();
        for key in self.likely_keys(query) {
            readings.extend(
                query
                    .readings(self.gazetteer.keys.text(key))
                    .into_iter()
                    .map(|reading| (key, reading)),
            );
        }
        readings.sort_by(|(_, a), (_, b)| {
            (a.cost - a.words.len() as f32).total_cmp(&(b.cost - b.words.len() as f32))
        });
        let towns = self.towns_named(query);
        let entries = readings.iter().flat_map(|(key, reading)| {
            self.gazetteer
                .named
                .get(*key as usize)
                .iter()
                .map(move |entry| (*entry as usize, reading))
        });
        entries
            .take(MOST_ENTRIES_TRIED)
            .map(|(entry, reading)| self.explain(query, &towns, entry, reading))
            .filter(|hit| hit.cost <= WORST_COST)
            .collect()
    }

    /// The names that share the most with the query, and those of which the most is shared. Rare trigrams weigh more.
    fn likely_keys(&self, query: &Query) -> Vec<u32> {
        let keys = &self.gazetteer.keys;
        let mut shared = vec![0f32; keys.len()];
        for holders in query
            .trigrams()
            .into_iter()
            .map(|code| self.gazetteer.trigrams.get(code))
        {
            let rarity = (1.0 + keys.len() as f32 / holders.len().max(1) as f32).ln();
            holders
                .iter()
                .for_each(|key| shared[*key as usize] += rarity);
        }
        let floor = shared.iter().copied().fold(0.0, f32::max) * 0.1;
        let touched: Vec<(u32, f32, f32)> = (0..)
            .zip(shared)
            .filter(|(_, sum)| *sum > floor)
            .map(|(key, sum)| (key, sum, keys.get(key as usize).len() as f32))
            .collect();
        let best = |merit: fn(f32, f32) -> f32| {
            let mut ranked: Vec<(f32, u32)> = touched
                .iter()
                .map(|(key, sum, length)| (merit(*sum, *length), *key))
                .collect();
            if ranked.len() > NAMES_TRIED {
                ranked.select_nth_unstable_by(NAMES_TRIED, |a, b| b.0.total_cmp(&a.0));
            }
            ranked.into_iter().take(NAMES_TRIED).map(|(_, key)| key)
        };
        let mut likely: Vec<u32> = best(|sum, length| sum - 0.05 * length)
            .chain(best(|sum, length| sum / (length + 2.0)))
            .collect();
        likely.sort_unstable();
        likely.dedup();
        likely
    }

    /// For each word of the query, the towns and districts whose name it is part of.
    fn towns_named(&self, query: &Query) -> Vec<Vec<Point>> {
        let mut towns = vec![Vec::new(); query.words.len()];
        for (first, end) in (0..towns.len()).flat_map(|first| {
            (first + 1..=query.words.len().min(first + 3)).map(move |end| (first, end))
        }) {
            let name = query.words[first..end]
                .iter()
                .map(|word| word.plain.as_str())
                .collect::<Vec<_>>()
                .join(" ");
            for town in self
                .gazetteer
                .called(&name)
                .filter(|entry| matches!(entry.landmark(), Landmark::Town | Landmark::District))
            {
                towns[first..end]
                    .iter_mut()
                    .for_each(|points| points.push(town.point));
            }
        }
        towns
    }

    fn explain(&self, query: &Query, towns: &[Vec<Point>], index: usize, reading: &Reading) -> Hit {
        let entry = &self.gazetteer.entries[index];
        let rank = match entry.landmark() {
            Landmark::Town => 0.0,
            Landmark::Station => 0.02,
            Landmark::District => 0.04,
            Landmark::Street | Landmark::Sight => 0.06,
            Landmark::Venue => 0.08,
            Landmark::Stop => 0.2,
        };
        let town = || words::full(&words::plain(self.gazetteer.texts.text(entry.town)));
        // In Aachen, "Hauptbahnhof" is all that anyone calls Aachen Hauptbahnhof.
        let is_short_for = matches!(entry.landmark(), Landmark::Station | Landmark::Sight)
            && matches!(&reading.left_out[..], [word] if *word == town());
        let name_cost = if is_short_for {
            (reading.cost - 0.7).max(0.1)
        } else {
            reading.cost
        };
        let mut hit = Hit::new(index, entry.point, name_cost + rank);
        // Whoever types "Soho" may not mean Soho Gyms.
        hit.is_approximate =
            reading.is_partial && matches!(entry.landmark(), Landmark::Venue | Landmark::Stop);
        let mut spare: Vec<usize> = (0..query.words.len())
            .filter(|word| !reading.words.contains(word))
            .collect();
        if spare.is_empty() {
            return hit;
        }
        if entry.landmark() == Landmark::Street {
            self.pick_house(query, reading, &mut spare, &mut hit);
        }
        let text = |number: u32| self.gazetteer.texts.text(number);
        let (town, postcode) = hit
            .house
            .map_or((0, 0), |house| (house.town, house.postcode));
        let own = [entry.town, town, postcode, entry.kind, entry.address]
            .map(text)
            .join(" ");
        let own: Vec<String> = words::plain(&own)
            .split(' ')
            .map(words::full)
            .chain(reading.left_out.iter().cloned())
            .collect();
        let names_its_street = entry.address != 0
            && spare.iter().any(|word| {
                words::plain(text(entry.address))
                    .split(' ')
                    .any(|own| words::full(own) == query.words[*word].full)
            });
        let mut unknown_after_comma = 0.0f32;
        for at in spare {
            let word = &query.words[at];
            let nearest_town = towns[at]
                .iter()
                .map(|town| town.meters_to(hit.point))
                .min_by(f64::total_cmp);
            hit.cost += match nearest_town {
                _ if own.contains(&word.full) => 0.0,
                _ if own.iter().any(|own| {
                    words::closest(&word.full, [own.as_str()]).is_some()
                        || (at + 1 == query.words.len()
                            && own.starts_with(&word.full)
                            && !word.is_numeric())
                }) =>
                {
                    0.1
                }
                Some(meters) => (0.12 + meters as f32 / 15_000.0).min(1.5),
                None if word.is_numeric()
                    && (word.plain.len() >= 4 || names_its_street || hit.house.is_some()) =>
                {
                    0.15
                }
                None if word.is_numeric() => 1.2,
                None if FILLERS.contains(&word.plain.as_str()) => 0.05,
                None if at >= reading.words.end
                    && (word.is_after_comma || word.plain.len() <= 2 || hit.house.is_some()) =>
                {
                    unknown_after_comma += 0.3;
                    0.0
                }
                None => {
                    hit.is_approximate |= hit.house.is_none();
                    if hit.house.is_some() {
                        UNKNOWN_WORD / 3.0
                    } else {
                        UNKNOWN_WORD
                    }
                }
            };
        }
        let other_postcode = query
            .postcode
            .as_ref()
            .is_some_and(|typed| !text(postcode).replace(' ', "").eq_ignore_ascii_case(typed));
        hit.cost += unknown_after_comma.min(0.7) + if other_postcode { 0.15 } else { 0.0 };
        hit
    }

    pub fn place(&self, hit: &Hit) -> Place {
        let (text, entry): (_, &Entry) = (
            |number: u32| self.gazetteer.texts.text(number),
            &self.gazetteer.entries[hit.entry],
        );
        let name = match (hit.house, hit.crossing, &hit.missing_number) {
            (Some(house), ..) => self.about.address(text(entry.name), text(house.number)),
            (_, Some(other), _) => format!(
                "{} & {}",
                text(entry.name),
                text(self.gazetteer.entries[other].name)
            ),
            (.., Some(number)) => format!("{} (no. {number} is not on the map)", text(entry.name)),
            _ if entry.kind != 0 && !words::plain(text(entry.name)).contains(text(entry.kind)) => {
                format!("{} ({})", text(entry.name), text(entry.kind))
            }
            _ => text(entry.name).into(),
        };
        let town = hit
            .house
            .map(|house| house.town)
            .filter(|town| *town != 0)
            .unwrap_or(entry.town);
        let parts = [&name, text(entry.address), text(town)]
            .into_iter()
            .filter(|part| !part.is_empty());
        Place {
            label: parts.collect::<Vec<_>>().join(", "),
            point: hit.point,
            is_approximate: hit.is_approximate,
        }
    }
}
