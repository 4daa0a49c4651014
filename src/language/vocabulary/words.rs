//! Every language's lexicon, and which of them a text is in.

use std::cmp::Reverse;
use std::path::Path;

use super::file::VocabularyFile;
use super::lexicon::Lexicon;
use super::meaning::Meaning;
use crate::base::error::Result;
use crate::language::tokens::Token;

const ENGLISH: &str = "en";
/// In letters: how much more of a text another language must account for than the writer's own.
const WORTH_OF_THE_LOCALE: usize = 2;

pub struct Vocabulary {
    /// English comes first.
    lexicons: Vec<Lexicon>,
}

impl Vocabulary {
    /// The files in `folder` come first, then the `hosts` words for activities, then the built-in
    /// files, and then the `spare` words. Both lists pair a word with its activity.
    pub fn load(folder: &Path, hosts: &[(&str, &str)], spare: &[(&str, &str)]) -> Result<Self> {
        let mut vocabulary = Self {
            lexicons: vec![Lexicon::new(ENGLISH)],
        };
        for file in VocabularyFile::in_folder(folder)? {
            vocabulary.lexicon_for(&file.language).add_file(&file);
        }
        let built_in = VocabularyFile::built_in()?;
        for file in &built_in {
            let lexicon = vocabulary.lexicon_for(&file.language);
            for (word, activity) in hosts {
                lexicon.add(word, Meaning::Activity((*activity).into()));
            }
            lexicon.add_file(file);
        }
        for (word, activity) in spare {
            let english = &mut vocabulary.lexicons[0];
            if english.meaning_of(word).is_none() {
                english.add(word, Meaning::Activity((*activity).into()));
            }
        }
        Ok(vocabulary)
    }

    fn lexicon_for(&mut self, language: &str) -> &mut Lexicon {
        let known = self
            .lexicons
            .iter()
            .position(|lexicon| lexicon.language == language);
        let index = known.unwrap_or_else(|| {
            self.lexicons.push(Lexicon::new(language));
            self.lexicons.len() - 1
        });
        &mut self.lexicons[index]
    }

    /// Every meaning that some phrase has, with its language.
    pub fn meanings(&self) -> impl Iterator<Item = (&str, &Meaning)> {
        self.lexicons.iter().flat_map(|lexicon| {
            let entries = lexicon.entries.values().flatten();
            entries.map(|entry| (lexicon.language.as_str(), &entry.meaning))
        })
    }

    /// Every lexicon, that of `locale` first. A locale is as Discord's are: `de`, `pt-BR`.
    pub fn for_locale(&self, locale: Option<&str>) -> Vec<&Lexicon> {
        let mut lexicons: Vec<&Lexicon> = self.lexicons.iter().collect();
        lexicons.sort_by_key(|lexicon| !is_for(lexicon, locale));
        lexicons
    }

    /// Every lexicon, the one that accounts for most of `text` first.
    pub fn for_text(&self, text: &[Token], locale: Option<&str>) -> Vec<&Lexicon> {
        let mut lexicons = self.for_locale(locale);
        let writers = lexicons.first().map(|lexicon| lexicon.language.clone());
        lexicons.sort_by_cached_key(|lexicon| {
            let coverage = lexicon.coverage(text);
            let is_writers = Some(&lexicon.language) == writers.as_ref();
            Reverse(coverage + if is_writers { WORTH_OF_THE_LOCALE } else { 0 })
        });
        lexicons
    }
}

fn is_for(lexicon: &Lexicon, locale: Option<&str>) -> bool {
    let language = locale.and_then(|locale| locale.split(['-', '_']).next());
    language.is_some_and(|language| language.eq_ignore_ascii_case(&lexicon.language))
}
