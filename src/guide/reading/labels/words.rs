//! Labels the words that a vocabulary knows, or nearly knows.

use crate::guide::reading::line::{Line, Sense, Subject, Term};
use crate::language::tokens::{Token, TokenShape};
use crate::language::vocabulary::{Lexicon, Meaning, Role};
use crate::region::venues::{ActivityCatalogue, NameIndex, Trait};

const ARROWS: [&str; 12] = [
    "->", "=>", ">", "→", "⇒", "»", "➡", "➔", "➜", "👉", "▶", "⟶",
];
const PAUSES: [&str; 17] = [
    ",", ";", ".", ":", "!", "?", "\n", "|", "-", "–", "—", "•", "·", "…", "，", "、", ")",
];
/// In letters. A shorter word is in too many languages by chance.
const SHORTEST_BORROWED: usize = 4;
const SHORTEST_BORROWED_FROM_ENGLISH: usize = 3;
/// Filler is never reported, so a short word is not taken to be a slip for it.
const SHORTEST_MISSPELT_FILLER: usize = 6;

pub struct WordLabeller<'a, 'b> {
    pub catalogue: &'a ActivityCatalogue,
    /// The line's own language comes first.
    pub lexicons: &'b [&'a Lexicon],
}

impl<'a> WordLabeller<'a, '_> {
    /// Cuts the tokens into terms, taking the longest phrase each time.
    pub fn line(&self, text: &'a str, tokens: Vec<Token>) -> Line<'a> {
        let mut terms = Vec::new();
        let mut start = 0;
        while start < tokens.len() {
            let is_in_every_language =
                matches!(tokens[start].shape, TokenShape::Emoji | TokenShape::Sign);
            let lexicons = if is_in_every_language {
                self.lexicons
            } else {
                &self.lexicons[..1]
            };
            let (length, sense) = match lexicons
                .iter()
                .find_map(|lexicon| lexicon.phrase_at(&tokens[start..]))
            {
                Some(phrase) => (phrase.length, self.sense_of(&phrase.meaning)),
                None => (
                    1,
                    sense_by_shape(&tokens[start..], start.checked_sub(1).map(|at| &tokens[at])),
                ),
            };
            terms.push(Term {
                tokens: start..start + length,
                sense,
            });
            start += length;
        }
        Line {
            text,
            tokens,
            terms,
        }
    }

    fn sense_of(&self, meaning: &Meaning) -> Sense<'a> {
        match meaning {
            Meaning::Activity(name) => match self.catalogue.named(name) {
                Some(activity) => Sense::Subject(Subject::Activity(activity)),
                None => Sense::Unknown,
            },
            Meaning::Quality(name) => Sense::Quality(name.clone()),
            Meaning::Number(number) => Sense::Number(*number),
            Meaning::Role(role) => Sense::Role(*role),
        }
    }

    /// People mix languages: `brunch und dann escape room`.
    pub fn label_borrowed(&self, line: &mut Line<'a>) {
        let mut index = 0;
        while index < line.terms.len() {
            if let Some((end, sense)) = self.borrowed_at(line, index) {
                line.merge(index..end, sense);
            }
            index += 1;
        }
    }

    /// A phrase of another language that holds an unknown word, with where it ends.
    fn borrowed_at(&self, line: &Line<'a>, index: usize) -> Option<(usize, Sense<'a>)> {
        let start = line.terms[index].tokens.start;
        let mut best: Option<(usize, Sense<'a>)> = None;
        for lexicon in &self.lexicons[1..] {
            let Some(phrase) = lexicon.phrase_at(&line.tokens[start..]) else {
                continue;
            };
            let ends_with_it = |term: &Term<'_>| term.tokens.end == start + phrase.length;
            let Some(last) = line.terms.iter().position(ends_with_it) else {
                continue;
            };
            let terms = index..last + 1;
            let shortest = if lexicon.language == "en" {
                SHORTEST_BORROWED_FROM_ENGLISH
            } else {
                SHORTEST_BORROWED
            };
            let fills_a_gap = line.senses(terms.clone()).any(Sense::is_unknown);
            let is_all_words = line.senses(terms.clone()).all(is_a_word);
            let is_longer = best.as_ref().is_none_or(|(end, _)| terms.end > *end);
            if fills_a_gap
                && !matches!(phrase.meaning, Meaning::Number(_))
                && is_all_words
                && is_longer
                && line.typed(terms.clone()).len() >= shortest
            {
                best = Some((terms.end, self.sense_of(&phrase.meaning)));
            }
        }
        best
    }

    /// Slips of the thumb, and words that are two run together.
    pub fn label_misspelt(&self, line: &mut Line<'a>) {
        for index in (0..line.terms.len()).rev() {
            let token = line.first_token(index).clone();
            let is_a_person = line.is_capitalised(index..index + 1)
                && (line.follows(index, Role::With) || line.follows(index, Role::For));
            if !line.terms[index].sense.is_unknown()
                || token.shape != TokenShape::Word
                || is_a_person
            {
                continue;
            }
            if let Some(meaning) = self.corrected(&token.key) {
                line.terms[index].sense = self.sense_of(meaning);
            } else if let Some([first, second]) = self.lexicons[0].compound(&token.key) {
                let tokens = line.terms[index].tokens.clone();
                line.terms[index].sense = self.sense_of(&first);
                let sense = self.sense_of(&second);
                line.terms.insert(index + 1, Term { tokens, sense });
            }
        }
    }

    fn corrected(&self, word: &str) -> Option<&'a Meaning> {
        let meaning = self.lexicons[0].corrected(word)?;
        let is_filler = *meaning == Meaning::Role(Role::Filler);
        (!is_filler || word.len() >= SHORTEST_MISSPELT_FILLER).then_some(meaning)
    }
}

/// The cuisines and sports that the map has and no vocabulary does.
pub fn label_the_maps_own(line: &mut Line<'_>, names: &NameIndex) {
    let mut index = 0;
    while index < line.terms.len() {
        for end in [index + 2, index + 1] {
            if end <= line.terms.len()
                && line.senses(index..end).any(Sense::is_unknown)
                && let Some(own) = maps_own(line.tokens_of(index..end), names)
            {
                line.merge(index..end, Sense::Subject(Subject::Trait(own)));
            }
        }
        index += 1;
    }
}

fn maps_own(tokens: &[Token], names: &NameIndex) -> Option<Trait> {
    let keys: Vec<&str> = tokens.iter().map(|token| token.key.as_str()).collect();
    let phrase = keys.join(" ");
    for form in [phrase.as_str(), phrase.strip_suffix('s').unwrap_or(&phrase)] {
        if names.has_cuisine(form) {
            return Some(Trait::Cuisine(form.into()));
        }
        if names.has_sport(form) {
            return Some(Trait::Sport(form.into()));
        }
    }
    None
}

/// Whether no pass but the vocabulary's has claimed it.
pub fn is_a_word(sense: &Sense<'_>) -> bool {
    matches!(
        sense,
        Sense::Subject(Subject::Activity(_))
            | Sense::Quality(_)
            | Sense::Number(_)
            | Sense::Role(_)
            | Sense::Unknown
    )
}

/// For the first of `rest`.
fn sense_by_shape<'a>(rest: &[Token], previous: Option<&Token>) -> Sense<'a> {
    let token = &rest[0];
    match token.shape {
        TokenShape::Numeral => token.key.parse().map_or(Sense::Unknown, Sense::Number),
        TokenShape::Word => Sense::Unknown,
        // Beside anything else it is an ornament.
        TokenShape::Emoji => {
            let is_alone = [previous, rest.get(1)]
                .iter()
                .flatten()
                .all(|other| other.is_sign(&ARROWS) || other.is_sign(&[",", "+"]));
            if is_alone {
                Sense::Unknown
            } else {
                Sense::FILLER
            }
        }
        TokenShape::Sign if token.is_sign(&ARROWS) => Sense::Role(Role::Then),
        TokenShape::Sign if token.is_sign(&PAUSES) => Sense::Pause,
        TokenShape::Sign if token.is_sign(&["&", "+", "➕"]) => Sense::Role(Role::And),
        // `w/ a garden`.
        TokenShape::Sign
            if token.is_sign(&["/"]) && previous.is_none_or(|word| word.key != "w") =>
        {
            Sense::Role(Role::Or)
        }
        TokenShape::Sign if token.is_sign(&["$", "€", "£", "<", "←"]) => Sense::Unknown,
        TokenShape::Sign => Sense::FILLER,
    }
}

/// `a look round the museum` is at it, and `coffee round the museum` is near it.
pub fn label_going_round(line: &mut Line<'_>) {
    for index in 0..line.terms.len() {
        let is_round = line.has_role(index, Role::Near)
            && matches!(line.typed(index..index + 1), "round" | "around");
        let is_the_activity = line.sense_before(index).is_none_or(|before| {
            before.is_separator()
                || before.is(Role::Indefinite)
                || before
                    .activity()
                    .is_some_and(|activity| activity.name == "walk")
        });
        if is_round && is_the_activity {
            line.terms[index].sense = Sense::Role(Role::At);
        }
    }
}
