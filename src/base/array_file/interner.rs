//! Numbers for strings, so that a file holds each string once.

use std::collections::HashMap;
use std::sync::Arc;

use super::arrays::Texts;

/// Gives each distinct string a number. The empty string is number 0.
pub struct Interner {
    numbers: HashMap<Arc<str>, u32>,
    texts: Vec<Arc<str>>,
}

impl Default for Interner {
    fn default() -> Self {
        Self {
            numbers: HashMap::from([("".into(), 0)]),
            texts: vec!["".into()],
        }
    }
}

impl Interner {
    pub fn number(&mut self, text: &str) -> u32 {
        if let Some(number) = self.numbers.get(text) {
            return *number;
        }
        let text = Arc::<str>::from(text);
        let number = self.texts.len() as u32;
        self.texts.push(text.clone());
        self.numbers.insert(text, number);
        number
    }

    pub fn text(&self, number: u32) -> &str {
        &self.texts[number as usize]
    }

    pub fn to_texts(&self) -> Texts {
        Texts::from_texts(&self.texts)
    }
}
