//! Cleans up text that was pasted from a chat, a web page or a map app.

/// Plain signs for typographic ones, and none of a chat's markup or invisible characters.
pub fn tidy(text: &str) -> String {
    let text: String = text.chars().filter_map(plain_sign).collect();
    text.replace("](", " ")
        .replace("||", " ")
        .trim_matches(|c: char| c.is_whitespace() || "*_~>".contains(c))
        .into()
}

/// `None` for a character that cannot be seen.
fn plain_sign(c: char) -> Option<char> {
    match c {
        '−' | '–' | '—' | '‐' | '‑' | '‒' => Some('-'),
        '′' | '’' | '‘' | '´' => Some('\''),
        '″' | '”' | '“' | '„' => Some('"'),
        'º' | '˚' => Some('°'),
        // The full-width forms of ASCII.
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0),
        '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}'
        | '\u{feff}'
        | '\u{ad}' => None,
        '`' => Some(' '),
        _ if c.is_whitespace() && c != '\n' => Some(' '),
        _ => Some(c),
    }
}
