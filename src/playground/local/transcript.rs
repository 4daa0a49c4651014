//! A message as plain text, for a terminal.

use crate::base::words::pattern;
use crate::chat::message::{Card, Message, Row};

pub fn transcript(message: &Message) -> String {
    let mut parts = vec![without_markup(&message.text)];
    if let Some(card) = &message.card {
        parts.extend(card_parts(card));
    }
    parts.extend(message.rows.iter().map(row_text));
    parts.retain(|part| !part.is_empty());
    parts.join("\n")
}

fn card_parts(card: &Card) -> Vec<String> {
    let mut parts = vec![
        without_markup(&card.title).to_uppercase(),
        without_markup(&card.text),
    ];
    for (heading, text) in &card.sections {
        parts.push(format!("\n{heading}\n{}", without_markup(text)));
    }
    if let Some(picture) = &card.picture {
        parts.push(format!("\n({picture})"));
    }
    parts.push(card.footer.clone());
    parts
}

fn row_text(row: &Row) -> String {
    match row {
        Row::Buttons(buttons) => {
            let labels: Vec<String> = buttons
                .iter()
                .map(|button| format!("[{}]", button.label))
                .collect();
            labels.join(" ")
        }
        Row::Menu(menu) => {
            let chosen = menu.choices.iter().find(|choice| choice.is_chosen);
            let shown = chosen.map_or(&menu.prompt, |choice| &choice.label);
            format!("[{shown} ▾]")
        }
    }
}

fn without_markup(text: &str) -> String {
    let markup = pattern!(
        r"(?mx)
          \\(.)                             # an escaped character, which stays
        | \[([^\]\\]*)\]\(https://[^)]*\)   # a link, whose label stays
        | \ ·\ <t:[0-9]+:R>                 # a countdown
        | \* | ` | ^-\#\x20                 # emphasis, code and small print
        | [\u{200b}\u{2068}\u{2069}]        # invisible characters
        "
    );
    markup.replace_all(text, "$1$2").into()
}
