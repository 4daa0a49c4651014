//! Cuts typed text into words, numerals, emoji and signs.

use std::ops::Range;

use crate::base::words::{self, pattern};

/// French drops the vowel of these before another: `l'apéro`.
const ELIDED: [&str; 10] = ["l", "d", "j", "n", "s", "c", "m", "t", "qu", "jusqu"];
const APOSTROPHES: [char; 4] = ['\'', '’', '`', '´'];
const KEYCAP: char = '\u{20e3}';
const JOINER: char = '\u{200d}';

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    /// A word in its plain form, a numeral in lower case, or the sign itself.
    pub key: String,
    pub shape: TokenShape,
    /// In bytes of the text.
    pub span: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TokenShape {
    Word,
    /// Begins with a digit: `2`, `4.5`, `7:30pm`.
    Numeral,
    Emoji,
    Sign,
}

impl Token {
    pub fn is_sign(&self, signs: &[&str]) -> bool {
        self.shape == TokenShape::Sign && signs.contains(&self.key.as_str())
    }
}

/// Mentions, smileys and hyphens within a word give no token.
pub fn tokens(text: &str) -> Vec<Token> {
    let mut found = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        if let Some(length) = skipped(&text[..start], rest, first) {
            start += length;
            continue;
        }
        let (shape, length) = shape_and_length(rest, first);
        let typed = &rest[..length];
        let key = match shape {
            TokenShape::Word => words::plain(typed).replace(' ', ""),
            TokenShape::Numeral => typed.to_lowercase().replace(['º', 'ª'], "th"),
            TokenShape::Emoji if is_flag(first) => typed.into(),
            TokenShape::Emoji => first.into(),
            TokenShape::Sign if typed.ends_with(KEYCAP) => ",".into(),
            TokenShape::Sign => typed.into(),
        };
        let span = start..start + length;
        found.push(Token { key, shape, span });
        start += length;
    }
    found
}

/// How many bytes at the start of `rest` mean nothing.
fn skipped(before: &str, rest: &str, first: char) -> Option<usize> {
    let is_space = first.is_whitespace() && first != '\n';
    let is_hyphen = first == '-'
        && before.ends_with(char::is_alphanumeric)
        && rest[1..].starts_with(char::is_alphabetic);
    if is_space || is_hyphen || is_modifier(first) {
        return Some(first.len_utf8());
    }
    if !"<@:;".contains(first) {
        return None;
    }
    // A custom emoji leaves its name.
    let markup =
        pattern!(r"^(?:<[@#][!&]?[0-9]+>|@everyone|@here|<3|<a?:|:[0-9]{15,}>|[:;]-?[)DP](?: |$))");
    Some(markup.find(rest)?.end())
}

fn shape_and_length(rest: &str, first: char) -> (TokenShape, usize) {
    if rest.starts_with("http://") || rest.starts_with("https://") {
        let end = rest.find(char::is_whitespace).unwrap_or(rest.len());
        (TokenShape::Word, end)
    } else if first.is_ascii_digit() {
        match rest[1..]
            .trim_start_matches('\u{fe0f}')
            .strip_prefix(KEYCAP)
        {
            Some(after) => (TokenShape::Sign, rest.len() - after.len()),
            None => (TokenShape::Numeral, numeral_length(rest)),
        }
    } else if first.is_alphabetic() {
        (TokenShape::Word, word_length(rest))
    } else if rest.starts_with("->") || rest.starts_with("=>") {
        (TokenShape::Sign, 2)
    } else if is_emoji(first) {
        (TokenShape::Emoji, emoji_length(rest, first))
    } else {
        (TokenShape::Sign, first.len_utf8())
    }
}

fn numeral_length(rest: &str) -> usize {
    for (index, letter) in rest.char_indices() {
        let after = &rest[index + letter.len_utf8()..];
        let joins_digits = ".,:".contains(letter)
            && rest[..index].ends_with(|c: char| c.is_ascii_digit())
            && after.starts_with(|c: char| c.is_ascii_digit());
        if !letter.is_alphanumeric() && !joins_digits {
            return index;
        }
    }
    rest.len()
}

fn word_length(rest: &str) -> usize {
    for (index, letter) in rest.char_indices() {
        let end = index + letter.len_utf8();
        if APOSTROPHES.contains(&letter) {
            let is_elided = ELIDED.contains(&rest[..index].to_lowercase().as_str());
            if is_elided || !rest[end..].starts_with(char::is_alphabetic) {
                return end;
            }
        } else if !letter.is_alphanumeric() && !is_accent(letter) {
            return index;
        }
    }
    rest.len()
}

/// With its modifiers, and whatever is joined to it.
fn emoji_length(rest: &str, first: char) -> usize {
    let mut previous = first;
    for (count, (index, next)) in rest.char_indices().enumerate().skip(1) {
        let ends_a_flag = count == 1 && is_flag(first) && is_flag(next);
        if !(ends_a_flag || is_modifier(next) || previous == JOINER) {
            return index;
        }
        previous = next;
    }
    rest.len()
}

/// Arrows and stars are signs, since they part stops or follow a rating.
fn is_emoji(letter: char) -> bool {
    let is_picture = matches!(letter, '\u{2600}'..='\u{27bf}' | '\u{1f1e6}'..='\u{1faff}');
    is_picture && !"★➡➔➜➕👉".contains(letter)
}

fn is_flag(letter: char) -> bool {
    matches!(letter, '\u{1f1e6}'..='\u{1f1ff}')
}

fn is_modifier(letter: char) -> bool {
    matches!(
        letter,
        JOINER | '\u{fe0e}' | '\u{fe0f}' | '\u{1f3fb}'..='\u{1f3ff}'
    )
}

fn is_accent(letter: char) -> bool {
    matches!(letter, '\u{300}'..='\u{36f}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_cut_where_a_reader_would_cut_it() {
        for (text, expected) in [
            ("Let's go: l'apéro!", "lets go : l apero !"),
            ("sushi 4.5+ 7:30pm,2 bars", "sushi 4.5 + 7:30pm , 2 bars"),
            ("step-free - 7-9pm -> 🍽️👍🏽", "step free - 7 - 9pm -> 🍽 👍"),
            ("<@12> 1️⃣ <:pizza:123456789012345678> :) 🇮🇹", ", pizza 🇮🇹"),
        ] {
            let keys: Vec<String> = tokens(text).into_iter().map(|token| token.key).collect();
            assert_eq!(keys.join(" "), expected);
        }
    }
}
