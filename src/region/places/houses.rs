//! Picks the house that a typed number means, or the nearest that the map has.

use super::query::{Query, Reading, Word};
use super::search::{Hit, Searcher};

impl Searcher<'_> {
    /// Reads a house number from the words just before or after the street, and takes them out of `spare`.
    pub(super) fn pick_house(
        &self,
        query: &Query,
        reading: &Reading,
        spare: &mut Vec<usize>,
        hit: &mut Hit,
    ) {
        let word = |at: usize| query.words.get(at).filter(|_| spare.contains(&at));
        let is_letter = |word: &Word| word.plain.len() == 1 && !word.is_numeric();
        let (start, end) = (reading.words.start, reading.words.end);
        let positions = [end, start.wrapping_sub(1), start.wrapping_sub(2), end + 1]
            .into_iter()
            .filter(|at| word(*at).is_some_and(Word::is_numeric));
        let typed = positions.map(|at| match word(at + 1).filter(|next| is_letter(next)) {
            Some(letter) => (
                format!("{}{}", query.words[at].plain, letter.plain),
                at..at + 2,
            ),
            None => (query.words[at].plain.clone(), at..at + 1),
        });
        let (houses, texts) = (self.gazetteer.houses.get(hit.entry), &self.gazetteer.texts);
        let is_typed = |text: u32| {
            query
                .words
                .iter()
                .any(|word| texts.text(text).eq_ignore_ascii_case(&word.plain))
        };
        let best = typed
            .filter(|(number, _)| {
                !houses
                    .iter()
                    .take(50)
                    .any(|house| texts.text(house.postcode) == number)
            })
            .map(|(number, used)| {
                let gaps = houses
                    .iter()
                    .map(|house| (number_gap(&number, texts.text(house.number)), house));
                let closest = gaps.min_by_key(|(gap, house)| {
                    (
                        *gap,
                        *gap <= 1 && !is_typed(house.postcode),
                        *gap <= 1 && !is_typed(house.town),
                    )
                });
                (
                    closest.map_or(u32::MAX, |(gap, _)| gap),
                    closest.map(|(_, house)| *house),
                    number,
                    used,
                )
            });
        let Some((gap, house, number, used)) =
            best.min_by_key(|(gap, _, number, _)| ((*gap).min(3), number.len() > 4))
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
                    house
                        .point
                        .nearest(self.gazetteer.corners.get(hit.entry).iter().copied())
                        .unwrap_or(house.point)
                });
                (hit.point, hit.missing_number, hit.is_approximate) =
                    (beside.unwrap_or(hit.point), Some(number), true);
            }
        }
        hit.cost += [0.0, 0.05, 0.3].get(gap as usize).copied().unwrap_or(0.6);
    }
}

/// 0 for the same house, 1 for one in a list or range, 2 for the same number with another letter, and more beyond that.
fn number_gap(typed: &str, mapped: &str) -> u32 {
    let leading = |text: &str| {
        text.trim_start()
            .split(|c: char| !c.is_ascii_digit())
            .next()
            .and_then(|digits| digits.parse::<u32>().ok())
    };
    let is_same = |other: &str| {
        other
            .chars()
            .filter(|c| c.is_alphanumeric())
            .map(|c| c.to_ascii_lowercase())
            .eq(typed.chars())
    };
    let Some((wanted, first)) = leading(typed).zip(leading(mapped)) else {
        return u32::MAX - 1;
    };
    let last = mapped
        .split_once(['-', '–'])
        .and_then(|(_, last)| leading(last))
        .unwrap_or(first);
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
