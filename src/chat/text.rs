//! Keeps other people's text as text.

use crate::base::words;

const ZERO_WIDTH_SPACE: char = '\u{200b}';

fn overrides_direction(letter: char) -> bool {
    matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn is_right_to_left(letter: char) -> bool {
    matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
}

/// For labels, menus and footers, where there is no markup: one line of at most `most` characters.
pub fn plain(text: &str, most: usize) -> String {
    words::clipped(&text.replace(overrides_direction, ""), most)
}

/// For a message: it formats nothing, mentions nobody, links nowhere, and does not turn its neighbours round.
pub fn safe(text: &str) -> String {
    let mut out = String::new();
    for (index, letter) in plain(text, usize::MAX).chars().enumerate() {
        if "\\*_~|`[]<>#".contains(letter) || (index == 0 && letter == '-') {
            out.push('\\');
        }
        let would_link = (letter == '/' && out.ends_with(':'))
            || (letter == '.' && out.to_lowercase().ends_with("discord"));
        out.extend(would_link.then_some(ZERO_WIDTH_SPACE));
        out.push(letter);
        out.extend((letter == '@').then_some(ZERO_WIDTH_SPACE));
    }
    if out.contains(is_right_to_left) {
        format!("\u{2068}{out}\u{2069}")
    } else {
        out
    }
}

/// A name, cut to `most` characters and made [`safe`].
pub fn name(text: &str, most: usize) -> String {
    Some(safe(&plain(text, most)))
        .filter(|name| !name.is_empty())
        .unwrap_or_else(|| "?".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_mentions_and_links_are_disarmed() {
        assert_eq!(
            safe("**hi** <@1> [x](https://a.b)\n# big"),
            "\\*\\*hi\\*\\* \\<@\u{200b}1\\> \\[x\\](https:\u{200b}//a.b) \\# big"
        );
        assert_eq!(
            safe("@everyone discord.gg/x"),
            "@\u{200b}everyone discord\u{200b}.gg/x"
        );
    }

    #[test]
    fn emoji_and_persian_survive() {
        assert_eq!(safe("👩‍👩‍👧 🏳️‍🌈"), "👩‍👩‍👧 🏳️‍🌈");
        assert_eq!(safe("\u{202e}می‌روم"), "\u{2068}می‌روم\u{2069}");
    }
}
