//! Keeps other people's text as text.

use crate::base::words;

const MARKUP: &str = "\\*_~|`[]<>#";
const ZERO_WIDTH_SPACE: char = '\u{200b}';

/// For labels, menus and footers, where there is no markup: at most `most` characters.
pub fn one_line(text: &str, most: usize) -> String {
    words::clipped(&text.replace(overrides_direction, ""), most)
}

/// For a message: the text formats nothing, mentions nobody, links nowhere, and does not turn its
/// neighbours round.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for letter in one_line(text, usize::MAX).chars() {
        let begins_a_list = escaped.is_empty() && letter == '-';
        if MARKUP.contains(letter) || begins_a_list {
            escaped.push('\\');
        }
        if would_link(&escaped, letter) {
            escaped.push(ZERO_WIDTH_SPACE);
        }
        escaped.push(letter);
        if letter == '@' {
            escaped.push(ZERO_WIDTH_SPACE);
        }
    }
    if escaped.contains(is_right_to_left) {
        format!("\u{2068}{escaped}\u{2069}")
    } else {
        escaped
    }
}

/// A name, cut to `most` characters and escaped. It is never empty.
pub fn escape_name(name: &str, most: usize) -> String {
    let escaped = escape(&one_line(name, most));
    if escaped.is_empty() {
        "?".into()
    } else {
        escaped
    }
}

fn would_link(before: &str, next: char) -> bool {
    match next {
        '/' => before.ends_with(':'),
        '.' => before.to_lowercase().ends_with("discord"),
        _ => false,
    }
}

fn overrides_direction(letter: char) -> bool {
    matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn is_right_to_left(letter: char) -> bool {
    matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_mentions_and_links_are_disarmed() {
        assert_eq!(
            escape("**hi** <@1> [x](https://a.b)\n# big"),
            "\\*\\*hi\\*\\* \\<@\u{200b}1\\> \\[x\\](https:\u{200b}//a.b) \\# big"
        );
        assert_eq!(
            escape("@everyone discord.gg/x"),
            "@\u{200b}everyone discord\u{200b}.gg/x"
        );
    }

    #[test]
    fn emoji_and_persian_survive() {
        assert_eq!(escape("👩‍👩‍👧 🏳️‍🌈"), "👩‍👩‍👧 🏳️‍🌈");
        assert_eq!(escape("\u{202e}می‌روم"), "\u{2068}می‌روم\u{2069}");
    }
}
