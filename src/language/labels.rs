//! Puts the names of activities and the labels of places into a reader's language.
//!
//! Both are made and stored in English, since one outing has readers of several languages. Only the
//! words that the bot added to a label change: a name from the map keeps its local form.

use super::catalogue::Language;
use super::text::{Text, msg, tr};
use crate::base::words::{self, pattern};

/// Stands for a variable whose value is sought.
const BLANK: &str = "\0";
const SIDES: [&str; 4] = ["north", "east", "south", "west"];

impl Language {
    /// `Kino` for `cinema`. Anything that is no term is taken for a venue's name.
    pub fn term(self, name: &str) -> String {
        self.known_term(name)
            .unwrap_or_else(|| self.venue_name(name))
    }

    /// `None` if this language has no word for it.
    pub fn known_term(self, name: &str) -> Option<String> {
        if self.is_english() {
            return Some(name.into());
        }
        self.terms().name_for(name).map(String::from)
    }

    /// `italian` for `Italiener`, from whichever language has it. `None` if it is English already.
    pub fn foreign_term_in_english(phrase: &str) -> Option<&'static str> {
        if Self::english().terms().english_for(phrase).is_some() {
            return None;
        }
        Self::all().find_map(|language| language.terms().english_for(phrase))
    }

    /// As it is, unless the map gives it none: `Spielplatz nahe Elm Street`.
    pub fn venue_name(self, name: &str) -> String {
        if self.is_english() {
            return name.into();
        }
        let unnamed = msg!("venue-unnamed", kind = BLANK, street = BLANK);
        if let Some([kind, street]) = values(Self::english(), &unnamed, name).as_deref()
            && let Some(kind) = self.known_term(&kind.to_lowercase())
        {
            let kind = words::capitalised(&kind);
            return tr!(self, "venue-unnamed", kind = kind, street = *street);
        }
        let rewording = Rewording {
            from: Self::english(),
            to: self,
        };
        rewording.position(name).unwrap_or_else(|| name.into())
    }

    pub fn place_label(self, english: &str) -> String {
        Rewording {
            from: Self::english(),
            to: self,
        }
        .label(english)
    }

    /// Undoes [`Self::place_label`].
    pub fn place_label_in_english(self, shown: &str) -> String {
        Rewording {
            from: self,
            to: Self::english(),
        }
        .label(shown)
    }
}

/// One of the two is English.
#[derive(Clone, Copy)]
struct Rewording {
    from: Language,
    to: Language,
}

impl Rewording {
    fn label(self, label: &str) -> String {
        if self.from == self.to {
            return label.into();
        }
        if let Some(position) = self.position(label) {
            return position;
        }
        let mut parts = Vec::new();
        for part in label.split(", ") {
            let reworded = if parts.is_empty() {
                self.name(part)
            } else {
                self.clue(part)
            };
            parts.push(reworded.unwrap_or_else(|| part.into()));
        }
        parts.join(", ")
    }

    fn position(self, label: &str) -> Option<String> {
        if !pattern!(r"^-?[0-9]+\.[0-9]+, ").is_match(label) {
            return None;
        }
        self.message(
            msg!("place-by-street", coordinates = BLANK, street = BLANK),
            label,
        )
    }

    fn name(self, part: &str) -> Option<String> {
        let without_house = msg!("place-without-house", street = BLANK, number = BLANK);
        self.message(without_house, part)
            .or_else(|| self.name_with_kind(part))
    }

    /// `Odeon (cinema)`.
    fn name_with_kind(self, part: &str) -> Option<String> {
        let (name, kind) = part.strip_suffix(')')?.rsplit_once(" (")?;
        let kind = if self.from.is_english() {
            self.to.known_term(kind)?
        } else {
            self.from.terms().english_for(kind)?.into()
        };
        Some(format!("{name} ({kind})"))
    }

    /// What tells a place from others of its name.
    fn clue(self, part: &str) -> Option<String> {
        let mut clues = vec![
            msg!("place-near-street", street = BLANK),
            msg!("place-numbered", number = BLANK),
        ];
        clues.extend(SIDES.map(|side| msg!("place-side", side = side)));
        clues.into_iter().find_map(|clue| self.message(clue, part))
    }

    /// `None` unless `said` is that message.
    fn message(self, mut message: Text, said: &str) -> Option<String> {
        let found = values(self.from, &message, said)?;
        if let Text::Message { variables, .. } = &mut message {
            for ((_, variable), value) in variables.iter_mut().zip(found) {
                *variable = value.into();
            }
        }
        Some(self.to.say(&message))
    }
}

/// What `said` has for each [`BLANK`] of `message`, in the order in which they are written.
fn values<'a>(language: Language, message: &Text, said: &'a str) -> Option<Vec<&'a str>> {
    let written = language.say(message);
    let fixed: Vec<&str> = written.split(BLANK).collect();
    let [first, between @ .., last] = &fixed[..] else {
        return (written == said).then(Vec::new);
    };
    let mut rest = said.strip_prefix(first)?.strip_suffix(last)?;
    let mut found = Vec::new();
    for words in between {
        let (value, after) = rest.split_once(words)?;
        found.push(value);
        rest = after;
    }
    found.push(rest);
    Some(found)
}

#[cfg(test)]
mod tests {
    use super::*;

    const LABELS: [(&str, &str); 5] = [
        (
            "50.77530, 6.08390 (by Markt)",
            "50.77530, 6.08390 (bei Markt)",
        ),
        (
            "Elm Road (no. 7 is not on the map), Madison",
            "Elm Road (Nr. 7 fehlt auf der Karte), Madison",
        ),
        (
            "Odeon (cinema), near Elm Road, Madison",
            "Odeon (Kino), nahe Elm Road, Madison",
        ),
        (
            "Spar, the northern one, option 2",
            "Spar, im Norden, Option 2",
        ),
        (
            "Stand by Me (by night), Leeds",
            "Stand by Me (by night), Leeds",
        ),
    ];

    #[test]
    fn only_the_bots_own_words_in_a_label_change() {
        let german = Language::for_locale(Some("de"));
        for (english, expected) in LABELS {
            assert_eq!(german.place_label(english), expected);
        }
        assert_eq!(
            german.venue_name("Playground near Elm Street"),
            "Spielplatz nahe Elm Street"
        );
        for name in ["Park", "cinema", "Somewhere near Heaven"] {
            assert_eq!(german.venue_name(name), name);
        }
    }

    #[test]
    fn a_label_is_read_back_in_every_language() {
        for language in Language::all() {
            for (english, _) in LABELS {
                let shown = language.place_label(english);
                assert_eq!(
                    language.place_label_in_english(&shown),
                    english,
                    "{language:?}"
                );
            }
        }
    }
}
