//! Puts a typed time into the English that the reader of times knows.

use super::lexicon::Lexicon;
use crate::language::tokens::{Token, TokenShape, tokens};

impl Lexicon {
    /// Word for word, leaving digits, signs and unknown words as they are.
    pub fn time_in_english(&self, text: &str) -> String {
        let tokens = tokens(text);
        let mut english = String::new();
        let mut copied = 0;
        let mut index = 0;
        while let Some(token) = tokens.get(index) {
            let (length, words) = match self.time_phrase_at(&tokens[index..]) {
                Some((length, words)) => (length, Some(words.to_owned())),
                None => (1, self.with_english_unit(token)),
            };
            index += length;
            if let Some(words) = words {
                english += &text[copied..token.span.start];
                english += &words;
                copied = tokens[index - 1].span.end;
                if text[copied..].starts_with(char::is_alphanumeric) {
                    english.push(' ');
                }
            }
        }
        english + &text[copied..]
    }

    /// `19uhr`.
    fn with_english_unit(&self, token: &Token) -> Option<String> {
        if token.shape != TokenShape::Numeral {
            return None;
        }
        let (digits, unit) = token.key.split_at(token.key.find(char::is_alphabetic)?);
        match self.times.get(unit) {
            Some(english) if matches!(english.as_str(), "h" | "hours" | "minutes") => {
                Some(format!("{digits} {english}"))
            }
            _ => Some(token.key.clone()),
        }
    }
}
