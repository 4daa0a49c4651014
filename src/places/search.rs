//! Finds names and addresses in the gazetteer.
//!
//! Shared trigrams pick the likely names. Each is then given a cost: slips in the name, words of it left out, and typed
//! words that neither it, its house number nor its town explains.

use std::sync::LazyLock;

use regex::Regex;

use super::Place;
use super::query::{Query, Reading, Word};
use crate::geo::Point;
use crate::region::About;
use crate::region::gazetteer::{Entry, Gazetteer, House, Landmark};
use crate::words;

const NAMES_TRIED: usize = 50;
const MOST_ENTRIES_TRIED: usize = 4000;
const WORST_COST: f32 = 2.35;
const UNKNOWN_WORD: f32 = 1.6;
const CORNER_METERS: f64 = 40.0;
const FILLERS: [&str; 14] =
    ["in", "at", "on", "near", "by", "the", "no", "nr", "number", "hausnummer", "uk", "usa", "us", "tube"];

pub struct Hit {
    pub cost: f32,
    pub entry: usize,
    pub point: Point,
    pub is_approximate: bool,
    house: Option<House>,
    /// The number that was typed, where the map lacks it.
    missing_number: Option<String>,
    /// The other street of a corner.
    crossing: Option<usize>,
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
        }
        hits.sort_by_cached_key(|hit| ((hit.cost * 100.0).round() as u32, hit.point.meters_to(self.near) as u32));
        hits
    }

    fn by_name(&self, query: &Query) -> Vec<Hit> {
        let mut readings: Vec<(u32, Reading)> = Vec::new();
        for key in self.likely_keys(query) {
            readings.extend(query.readings(self.gazetteer.keys.text(key)).into_iter().map(|reading| (key, reading)));
        }
        readings.sort_by(|(_, a), (_, b)| (a.cost - a.words.len() as f32).total_cmp(&(b.cost - b.words.len() as f32)));
        let towns = self.towns_named(query);
        let entries = readings.iter().flat_map(|(key, reading)| {
            self.gazetteer.named.get(*key as usize).iter().map(move |entry| (*entry as usize, reading))
        });
        entries
            .take(MOST_ENTRIES_TRIED)
            .map(|(entry, reading)| self.explain(query, &towns, entry, reading))
            .filter(|hit| hit.cost <= WORST_COST)
            .collect()
    }

    /// The names that share the most with the query, and those of which the most is shared. Rare trigrams count for more.
    fn likely_keys(&self, query: &Query) -> Vec<u32> {
        let keys = &self.gazetteer.keys;
        let mut shared = vec![0f32; keys.len()];
        for holders in query.trigrams().into_iter().map(|code| self.gazetteer.trigrams.get(code)) {
            let rarity = (1.0 + keys.len() as f32 / holders.len().max(1) as f32).ln();
            holders.iter().for_each(|key| shared[*key as usize] += rarity);
        }
        let floor = shared.iter().copied().fold(0.0, f32::max) * 0.1;
        let touched: Vec<(u32, f32, f32)> = (0..)
            .zip(shared)
            .filter(|(_, sum)| *sum > floor)
            .map(|(key, sum)| (key, sum, keys.get(key as usize).len() as f32))
            .collect();
        let best = |merit: fn(f32, f32) -> f32| {
            let mut ranked: Vec<(f32, u32)> =
                touched.iter().map(|(key, sum, length)| (merit(*sum, *length), *key)).collect();
            if ranked.len() > NAMES_TRIED {
                ranked.select_nth_unstable_by(NAMES_TRIED, |a, b| b.0.total_cmp(&a.0));
            }
            ranked.into_iter().take(NAMES_TRIED).map(|(_, key)| key)
        };
        let mut likely: Vec<u32> =
            best(|sum, length| sum - 0.05 * length).chain(best(|sum, length| sum / (length + 2.0))).collect();
        likely.sort_unstable();
        likely.dedup();
        likely
    }

    /// For each word of the query, the towns and districts whose name it is part of.
    fn towns_named(&self, query: &Query) -> Vec<Vec<Point>> {
        let mut towns = vec![Vec::new(); query.words.len()];
        for (first, end) in (0..towns.len())
            .flat_map(|first| (first + 1..=query.words.len().min(first + 3)).map(move |end| (first, end)))
        {
            let name = query.words[first..end].iter().map(|word| word.plain.as_str()).collect::<Vec<_>>().join(" ");
            for town in self
                .gazetteer
                .called(&name)
                .filter(|entry| matches!(entry.landmark(), Landmark::Town | Landmark::District))
            {
                towns[first..end].iter_mut().for_each(|points| points.push(town.point));
            }
        }
        towns
    }

    fn explain(&self, query: &Query, towns: &[Vec<Point>], index: usize, reading: &Reading) -> Hit {
        let entry = &self.gazetteer.entries[index];
        let rank = [0.0, 0.02, 0.04, 0.06, 0.08, 0.2, 0.06][entry.landmark() as usize];
        // In Aachen, "Hauptbahnhof" is all that anyone calls Aachen Hauptbahnhof.
        let is_short_for = matches!(entry.landmark(), Landmark::Station | Landmark::Sight)
            && matches!(&reading.left_out[..], [word] if *word == words::full(&words::plain(self.gazetteer.texts.text(entry.town))));
        let name_cost = if is_short_for { (reading.cost - 0.7).max(0.1) } else { reading.cost };
        let mut hit = Hit {
            cost: name_cost + rank,
            entry: index,
            point: entry.point,
            is_approximate: false,
            house: None,
            missing_number: None,
            crossing: None,
        };
        let mut spare: Vec<usize> = (0..query.words.len()).filter(|word| !reading.words.contains(word)).collect();
        if spare.is_empty() {
            return hit;
        }
        if entry.landmark() == Landmark::Street {
            self.pick_house(query, reading, &mut spare, &mut hit);
        }
        let text = |number: u32| self.gazetteer.texts.text(number);
        let (town, postcode) = hit.house.map_or((0, 0), |house| (house.town, house.postcode));
        let own = [entry.town, town, postcode, entry.kind, entry.address].map(text).join(" ");
        let own: Vec<String> =
            words::plain(&own).split(' ').map(words::full).chain(reading.left_out.iter().cloned()).collect();
        let names_its_street = entry.address != 0
            && spare.iter().any(|word| {
                words::plain(text(entry.address)).split(' ').any(|own| words::full(own) == query.words[*word].full)
            });
        let mut unknown_after_comma = 0.0f32;
        for at in spare {
            let word = &query.words[at];
            let nearest_town = towns[at].iter().map(|town| town.meters_to(hit.point)).min_by(f64::total_cmp);
            hit.cost += match nearest_town {
                _ if own.contains(&word.full) => 0.0,
                _ if own.iter().any(|own| {
                    words::closest(&word.full, [own.as_str()]).is_some()
                        || (at + 1 == query.words.len() && own.starts_with(&word.full) && !word.is_numeric())
                }) =>
                {
                    0.1
                }
                Some(meters) => (0.12 + meters as f32 / 15_000.0).min(1.5),
                None if word.is_numeric() && (word.plain.len() >= 4 || names_its_street || hit.house.is_some()) => 0.15,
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
                    if hit.house.is_some() { UNKNOWN_WORD / 3.0 } else { UNKNOWN_WORD }
                }
            };
        }
        let other_postcode =
            query.postcode.as_ref().is_some_and(|typed| !text(postcode).replace(' ', "").eq_ignore_ascii_case(typed));
        hit.cost += unknown_after_comma.min(0.7) + if other_postcode { 0.15 } else { 0.0 };
        hit
    }

    /// Reads a house number from the words just before or after the street, and takes them out of `spare`.
    fn pick_house(&self, query: &Query, reading: &Reading, spare: &mut Vec<usize>, hit: &mut Hit) {
        let word = |at: usize| query.words.get(at).filter(|_| spare.contains(&at));
        let is_letter = |word: &Word| word.plain.len() == 1 && !word.is_numeric();
        let (start, end) = (reading.words.start, reading.words.end);
        let positions = [end, start.wrapping_sub(1), start.wrapping_sub(2), end + 1]
            .into_iter()
            .filter(|at| word(*at).is_some_and(Word::is_numeric));
        let typed = positions.map(|at| match word(at + 1).filter(|next| is_letter(next)) {
            Some(letter) => (format!("{}{}", query.words[at].plain, letter.plain), at..at + 2),
            None => (query.words[at].plain.clone(), at..at + 1),
        });
        let (houses, texts) = (self.gazetteer.houses.get(hit.entry), &self.gazetteer.texts);
        let is_typed = |text: u32| query.words.iter().any(|word| texts.text(text).eq_ignore_ascii_case(&word.plain));
        let best = typed
            .filter(|(number, _)| !houses.iter().take(50).any(|house| texts.text(house.postcode) == number))
            .map(|(number, used)| {
                let gaps = houses.iter().map(|house| (number_gap(&number, texts.text(house.number)), house));
                let closest = gaps.min_by_key(|(gap, house)| {
                    (*gap, *gap <= 1 && !is_typed(house.postcode), *gap <= 1 && !is_typed(house.town))
                });
                (closest.map_or(u32::MAX, |(gap, _)| gap), closest.map(|(_, house)| *house), number, used)
            });
        let Some((gap, house, number, used)) = best.min_by_key(|(gap, _, number, _)| ((*gap).min(3), number.len() > 4))
        else {
            return;
        };
        spare.retain(|at| !used.contains(at));
        match house {
            Some(house) if gap <= 2 => {
                (hit.point, hit.house, hit.is_approximate) = (house.point, Some(house), gap == 2)
            }
            _ => {
                let beside = house.map(|house| {
                    house.point.nearest(self.gazetteer.corners.get(hit.entry).iter().copied()).unwrap_or(house.point)
                });
                (hit.point, hit.missing_number, hit.is_approximate) = (beside.unwrap_or(hit.point), Some(number), true);
            }
        }
        hit.cost += [0.0, 0.05, 0.3].get(gap as usize).copied().unwrap_or(0.6);
    }

    /// `Main St & 5th Ave`, `corner of Main and 5th`.
    fn corners(&self, text: &str) -> Vec<Hit> {
        static PATTERNS: LazyLock<[Regex; 2]> = LazyLock::new(|| {
            [
                r"(?i)^(?:the )?(?:corner|junction|intersection|ecke|kreuzung)(?: of)? ",
                r"(?i) (?:and|at|und|ecke|x|corner) |[&/@+×]",
            ]
            .map(crate::words::compiled)
        });
        let text = PATTERNS[0].replace(text, "");
        let [first, second] = PATTERNS[1].splitn(&text, 2).collect::<Vec<_>>()[..] else { return Vec::new() };
        let streets = |name: &str| {
            let mut hits = self.by_name(&Query::new(name, false));
            hits.retain(|hit| {
                self.gazetteer.entries[hit.entry].landmark() == Landmark::Street
                    && hit.house.is_none()
                    && !hit.is_approximate
            });
            hits.sort_by_cached_key(|hit| ((hit.cost * 100.0) as u32, hit.point.meters_to(self.near) as u32));
            hits.truncate(12);
            hits
        };
        let (firsts, seconds) = (streets(first), streets(second));
        let corner = |(a, b): (&Hit, &Hit)| {
            let (ours, theirs) = (self.gazetteer.corners.get(a.entry), self.gazetteer.corners.get(b.entry));
            // Corners are in order of latitude, so only a thin band of them can be close.
            let gap = |point: &Point| {
                let band = theirs[theirs.partition_point(|other| other.lat_e7 < point.lat_e7 - 4000)..]
                    .iter()
                    .take_while(|other| other.lat_e7 <= point.lat_e7 + 4000);
                Some((point.nearest(band.copied())?.meters_to(*point), *point))
            };
            let (_, point) = ours
                .iter()
                .filter_map(gap)
                .filter(|(meters, _)| *meters <= CORNER_METERS)
                .min_by(|a, b| a.0.total_cmp(&b.0))?;
            Some(Hit {
                cost: (a.cost + b.cost) / 4.0,
                entry: a.entry,
                point,
                is_approximate: false,
                house: None,
                missing_number: None,
                crossing: Some(b.entry),
            })
        };
        firsts
            .iter()
            .flat_map(|a| seconds.iter().map(move |b| (a, b)))
            .filter(|(a, b)| a.entry != b.entry)
            .filter_map(corner)
            .collect()
    }

    pub fn place(&self, hit: &Hit) -> Place {
        let (text, entry): (_, &Entry) =
            (|number: u32| self.gazetteer.texts.text(number), &self.gazetteer.entries[hit.entry]);
        let name = match (hit.house, hit.crossing, &hit.missing_number) {
            (Some(house), ..) => self.about.address(text(entry.name), text(house.number)),
            (_, Some(other), _) => format!("{} & {}", text(entry.name), text(self.gazetteer.entries[other].name)),
            (.., Some(number)) => format!("{} (no. {number} is not on the map)", text(entry.name)),
            _ if entry.kind != 0 && !words::plain(text(entry.name)).contains(text(entry.kind)) => {
                format!("{} ({})", text(entry.name), text(entry.kind))
            }
            _ => text(entry.name).into(),
        };
        let town = hit.house.map(|house| house.town).filter(|town| *town != 0).unwrap_or(entry.town);
        let parts = [&name, text(entry.address), text(town)].into_iter().filter(|part| !part.is_empty());
        Place { label: parts.collect::<Vec<_>>().join(", "), point: hit.point, is_approximate: hit.is_approximate }
    }
}

/// 0 for the same house, 1 for one in a list or range, 2 for the same number with another letter, and more beyond that.
fn number_gap(typed: &str, mapped: &str) -> u32 {
    let leading = |text: &str| {
        text.trim_start().split(|c: char| !c.is_ascii_digit()).next().and_then(|digits| digits.parse::<u32>().ok())
    };
    let is_same =
        |other: &str| other.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase()).eq(typed.chars());
    let Some((wanted, first)) = leading(typed).zip(leading(mapped)) else { return u32::MAX - 1 };
    let last = mapped.split_once(['-', '–']).and_then(|(_, last)| leading(last)).unwrap_or(first);
    if wanted == first && is_same(mapped) {
        0
    } else if mapped.split([';', ',', '/', '-']).any(is_same)
        || (first < wanted && wanted < last && wanted % 2 == first % 2)
    {
        1
    } else {
        first.abs_diff(wanted).saturating_add(2)
    }
}
