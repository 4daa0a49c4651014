//! Labels the numbers that are not times: list markers, ratings, reviews and counts.

use crate::base::words::pattern;
use crate::guide::reading::amounts::read_stars;
use crate::guide::reading::error::WishError;
use crate::guide::reading::line::{Line, Sense};
use crate::language::tokens::TokenShape;
use crate::language::vocabulary::Role;

const MARKERS: [[&str; 2]; 7] = [
    ["1", "a"],
    ["2", "b"],
    ["3", "c"],
    ["4", "d"],
    ["5", "e"],
    ["6", "f"],
    ["7", "g"],
];
const STAR_SIGNS: [&str; 3] = ["*", "★", "⭐"];
/// `18+` is an age.
const HIGHEST_RATING_MEANT: u32 = 10;
/// `The Seven Stars` is a pub.
const HIGHEST_RATING_IN_WORDS: u32 = 5;

/// `1. museum 2) lunch`, `a) park b) pub`.
pub fn label_list_markers(line: &mut Line<'_>) {
    let mut passed = 0;
    let mut index = 0;
    while index < line.terms.len() && passed < MARKERS.len() {
        let may_begin = passed > 0 || line.sense_before(index).is_none_or(Sense::is_separator);
        let is_next = MARKERS[passed].contains(&line.first_token(index).key.as_str());
        let is_closed = line.is_sign(index + 1, &[".", ")"])
            || (line.is_sign(index + 1, &[":", "-", "/"]) && !is_numeral(line, index + 2));
        if may_begin && is_next && is_closed {
            line.merge(index..index + 2, Sense::Role(Role::Then));
            passed += 1;
        }
        index += 1;
    }
}

/// `4+`, `4.5 stars`, `50+ reviews`.
pub fn label_ratings(line: &mut Line<'_>) -> Result<(), WishError> {
    let mut index = 0;
    while index < line.terms.len() {
        if let Some((end, sense)) = rating_at(line, index)? {
            line.merge(index..end, sense);
        }
        index += 1;
    }
    Ok(())
}

fn rating_at<'a>(line: &Line<'a>, index: usize) -> Result<Option<(usize, Sense<'a>)>, WishError> {
    let digits = match line.terms[index].sense {
        Sense::Number(number) => number.to_string(),
        _ => line.first_token(index).key.clone(),
    };
    let Some(found) = pattern!(r"^([0-9]{1,6})(?:[.,][0-9])?(stars?)?$").captures(&digits) else {
        return Ok(None);
    };
    let whole: u32 = found[1].parse().unwrap_or_default();
    let mut end = index + 1;
    if is_touched_by_plus(line, end) {
        end += 1;
    }
    if line.has_role(end, Role::Reviews) {
        return Ok(Some((end + 1, Sense::Reviews(whole))));
    }
    if line.has_role(end, Role::Stars) || line.is_sign(end, &STAR_SIGNS) {
        end += 1;
        if is_touched_by_plus(line, end) {
            end += 1;
        }
    }
    let is_marked = end > index + 1 || found.get(2).is_some();
    let highest = if is_numeral(line, index) {
        HIGHEST_RATING_MEANT
    } else {
        HIGHEST_RATING_IN_WORDS
    };
    if !is_marked || whole > highest {
        return Ok(None);
    }
    Ok(Some((end, Sense::Stars(read_stars(&digits)?))))
}

fn is_touched_by_plus(line: &Line<'_>, term: usize) -> bool {
    line.is_sign(term, &["+"]) && line.touches_next(term - 1)
}

/// `x2`, `2-3`, and the size of the group, which says nothing of the stops.
pub fn label_counts(line: &mut Line<'_>) {
    let mut index = 0;
    while index < line.terms.len() {
        let times = pattern!(r"^(?:x([1-9])|([1-9])x)$").captures(&line.first_token(index).key);
        if let Some(found) = times {
            let count = found[0].trim_matches('x').parse().unwrap_or(1);
            line.terms[index].sense = Sense::Number(count);
        } else if let Sense::Number(number) = line.terms[index].sense {
            label_count(line, index, number);
        } else if line.first_token(index).key == "x" && is_numeral(line, index + 1) {
            line.terms[index].sense = Sense::FILLER;
        }
        index += 1;
    }
}

fn label_count(line: &mut Line<'_>, index: usize, number: u32) {
    let has_second =
        matches!(line.sense(index + 2), Some(Sense::Number(second)) if *second > number);
    if has_second && (line.is_sign(index + 1, &["-", "–"]) || line.has_role(index + 1, Role::Or))
    {
        line.merge(index..index + 3, Sense::Number(number));
    }
    let ends_the_phrase = line.sense(index + 1).is_none_or(|next| {
        matches!(next, Sense::Pause | Sense::Time(_))
            || matches!(next, Sense::Role(role) if *role != Role::Filler)
    });
    if line.has_role(index + 1, Role::People) || (line.follows(index, Role::For) && ends_the_phrase)
    {
        line.terms[index].sense = Sense::FILLER;
    }
}

fn is_numeral(line: &Line<'_>, term: usize) -> bool {
    term < line.terms.len() && line.first_token(term).shape == TokenShape::Numeral
}
