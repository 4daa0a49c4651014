//! Labels lengths, times and days.

use std::ops::Range;

use crate::base::words::pattern;
use crate::guide::reading::line::{Line, Sense};
use crate::language::vocabulary::{Lexicon, Role};
use crate::language::when::Fragment;

const MOST_TERMS: usize = 9;
/// In letters. `sun`, `sat` and the German `so` are other words too.
const LONGEST_ABBREVIATION: usize = 3;

pub fn label_times(line: &mut Line<'_>, lexicon: &Lexicon) {
    let mut index = 0;
    while index < line.terms.len() {
        if let Some((end, fragment)) = fragment_at(line, lexicon, index) {
            if let Fragment::Clock(clock) = fragment
                && is_a_limit(line, lexicon, index)
            {
                index -= 1;
                line.merge(index..end, Sense::End(clock));
            } else {
                line.merge(index..end, Sense::Time(fragment));
            }
        }
        index += 1;
    }
}

/// The longest that begins at `start`, with where it ends.
fn fragment_at(line: &Line<'_>, lexicon: &Lexicon, start: usize) -> Option<(usize, Fragment)> {
    let mut found = None;
    let mut end = start;
    while end < line.terms.len().min(start + MOST_TERMS) {
        let Some(next_end) = time_words_end(line, lexicon, end) else {
            break;
        };
        end = next_end;
        let english = lexicon.time_in_english(line.typed(start..end));
        if Fragment::has_substance(&english)
            && let Some(fragment) = Fragment::read(&english)
            && is_meant(line, start..end, &fragment)
        {
            found = Some((end, fragment));
        }
    }
    found
}

/// Where the words that begin at `start` end, if they could be about time. Those that name a stop,
/// such as `afternoon tea`, are not.
fn time_words_end(line: &Line<'_>, lexicon: &Lexicon, start: usize) -> Option<usize> {
    let term = &line.terms[start];
    if let Some((length, english)) = lexicon.time_phrase_at(&line.tokens[term.tokens.start..])
        && length > term.tokens.len()
    {
        let ends_with_it = line
            .terms
            .iter()
            .position(|other| other.tokens.end == term.tokens.start + length);
        return ends_with_it
            .filter(|_| Fragment::may_hold(english))
            .map(|last| last + 1);
    }
    let is_free = matches!(
        term.sense,
        Sense::Number(_) | Sense::Role(_) | Sense::Pause | Sense::Unknown
    );
    let english = lexicon
        .time_in_english(line.typed(start..start + 1))
        .to_lowercase();
    (is_free && Fragment::may_hold(&english)).then_some(start + 1)
}

fn is_meant(line: &Line<'_>, terms: Range<usize>, fragment: &Fragment) -> bool {
    let next = terms.end;
    match fragment {
        // `at 2 bars`.
        Fragment::Clock(_) if matches!(line.terms[next - 1].sense, Sense::Number(_)) => {
            let is_counted = line
                .sense(next)
                .and_then(Sense::activity)
                .is_some_and(|activity| {
                    activity.is_countable && line.typed(next..next + 1).ends_with('s')
                });
            !is_counted && !line.has_role(next, Role::People)
        }
        Fragment::Start(english) => {
            let tokens = line.tokens_of(terms);
            let is_short_weekday = tokens[tokens.len() - 1].key.len() <= LONGEST_ABBREVIATION
                && pattern!(r"(?i)^(?:in )?(?:the )?(?:mon|tue|wed|thu|fri|sat|sun)\w*$")
                    .is_match(english);
            let has_time = next < line.terms.len()
                && pattern!(r"^(?:at |@ ?)?[0-9]").is_match(line.typed(next..line.terms.len()));
            !is_short_weekday || has_time
        }
        _ => true,
    }
}

/// `until 10pm`, `before 8`: the time is not when the stop begins.
fn is_a_limit(line: &Line<'_>, lexicon: &Lexicon, clock: usize) -> bool {
    let Some(before) = clock.checked_sub(1) else {
        return false;
    };
    let english = lexicon
        .time_in_english(line.typed(before..clock))
        .to_lowercase();
    matches!(english.as_str(), "until" | "till" | "til" | "by")
        || line.has_role(before, Role::Before)
}
