//! What a language calls each activity and wish: the first of its phrases in the vocabulary.

use std::collections::HashMap;

use super::file::{VocabularyFile, phrases};
use crate::base::words;

#[derive(Default)]
pub struct Terms {
    by_english: HashMap<String, String>,
    /// The English name for each phrase, in plain words.
    by_phrase: HashMap<String, String>,
}

impl Terms {
    pub fn of(language: &str) -> Self {
        let mut terms = Self::default();
        let Some(file) = VocabularyFile::built_in_for(language) else {
            return terms;
        };
        let lists = [file.activities, file.wishes, file.names];
        for (english, list) in lists.iter().flatten() {
            if let Some(first) = phrases(list).next() {
                terms.by_english.insert(words::plain(english), first.into());
                terms.add_phrase(first, english);
            }
        }
        for (english, list) in lists.iter().flatten() {
            for phrase in phrases(list) {
                terms.add_phrase(phrase, english);
            }
        }
        terms
    }

    fn add_phrase(&mut self, phrase: &str, english: &str) {
        let entry = self.by_phrase.entry(words::plain(phrase));
        entry.or_insert_with(|| words::plain(english));
    }

    /// `english` is in plain words.
    pub fn name_for(&self, english: &str) -> Option<&str> {
        self.by_english.get(english).map(String::as_str)
    }

    pub fn english_for(&self, phrase: &str) -> Option<&str> {
        self.by_phrase
            .get(&words::plain(phrase))
            .map(String::as_str)
    }
}
