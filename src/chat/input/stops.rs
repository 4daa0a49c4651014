//! Reads the stops that a member types, and shows what is understood while they type.

use crate::base::geo::Point;
use crate::base::words;
use crate::chat::error::ChatResult;
use crate::chat::protocol::message::{Choice, LONGEST_CHOICE};
use crate::chat::turn::Turn;
use crate::chat::views::understood;
use crate::guide::{Guide, StopReader, Understood, WishError};
use crate::language::tokens::{TokenShape, tokens};

const MOST_COMPLETIONS: usize = 5;
const SHORTEST_COMPLETED: usize = 2;

/// Reads for one member, on one map or on none yet.
pub fn reader<'a>(turn: &'a Turn, guide: Option<&'a Guide>, near: Option<Point>) -> StopReader<'a> {
    StopReader {
        catalogue: &turn.regions().catalogue,
        guide,
        locale: turn.locale.as_deref(),
        near,
    }
}

/// What `typed` means as it stands, then with its last word finished.
pub fn suggestions(turn: &Turn, reader: &StopReader<'_>, typed: &str) -> ChatResult<Vec<Choice>> {
    let mut texts = vec![typed.to_owned()];
    texts.extend(completions(reader, typed)?);
    let mut choices: Vec<Choice> = Vec::new();
    // Discord takes no longer value, and a clipped one would lose words.
    for text in texts
        .iter()
        .filter(|text| text.chars().count() <= LONGEST_CHOICE)
    {
        let label = match reader.read(text) {
            Ok(Understood { wishes, unused, .. }) => {
                understood::summary(turn.language, reader.guide, &wishes, &unused)
            }
            Err(WishError::NoStops(unused)) if text == typed && !unused.is_empty() => {
                understood::summary(turn.language, reader.guide, &[], &unused)
            }
            Err(_) => continue,
        };
        let choice = Choice::new(label, text);
        if choices.iter().all(|known| known.label != choice.label) {
            choices.push(choice);
        }
    }
    Ok(choices)
}

fn completions(reader: &StopReader<'_>, typed: &str) -> ChatResult<Vec<String>> {
    let tokens = tokens(typed);
    let Some(last) = tokens
        .last()
        .filter(|last| last.shape == TokenShape::Word && last.key.len() >= SHORTEST_COMPLETED)
    else {
        return Ok(Vec::new());
    };
    let lexicon = reader
        .catalogue
        .vocabulary()?
        .for_text(&tokens, reader.locale)[0];
    let mut phrases = lexicon.completions(&words::plain(&last.key));
    phrases.truncate(MOST_COMPLETIONS);
    let before = &typed[..last.span.start];
    Ok(phrases
        .iter()
        .map(|phrase| format!("{before}{phrase}"))
        .collect())
}
