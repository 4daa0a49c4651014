//! A message as plain text, for a terminal.

use crate::base::words::pattern;
use crate::chat::message::{Message, Row};

/// Without markup. A link is its label.
fn unmarked(text: &str) -> String {
    let markup = pattern!(
        r"(?m)\\(.)|\[([^\]\\]*)\]\(https://[^)]*\)| · <t:[0-9]+:R>|\*|`|^-# |[\u{200b}\u{2068}\u{2069}]"
    );
    markup.replace_all(text, "$1$2").into()
}

pub fn transcript(message: &Message) -> String {
    let mut parts = vec![unmarked(&message.text)];
    if let Some(card) = &message.card {
        parts.extend([unmarked(&card.title).to_uppercase(), unmarked(&card.text)]);
        parts.extend(
            card.sections
                .iter()
                .map(|(heading, text)| format!("\n{heading}\n{}", unmarked(text))),
        );
        parts.extend(card.picture.iter().map(|name| format!("\n({name})")));
        parts.push(card.footer.clone());
    }
    parts.extend(message.rows.iter().map(|row| {
        match row {
            Row::Buttons(buttons) => buttons
                .iter()
                .map(|button| format!("[{}]", button.label))
                .collect::<Vec<_>>()
                .join(" "),
            Row::Menu(menu) => format!(
                "[{} ▾]",
                menu.choices
                    .iter()
                    .find(|choice| choice.is_chosen)
                    .map_or(&menu.prompt, |choice| &choice.label)
            ),
        }
    }));
    parts.retain(|part| !part.is_empty());
    parts.join("\n")
}
