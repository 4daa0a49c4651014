//! The menu under Change plan that sets the language of an outing's card and news.

use crate::chat::error::{ChatResult, refused};
use crate::chat::protocol::action::{Control, Edit};
use crate::chat::protocol::message::{Choice, Menu, Message};
use crate::chat::turn::Turn;
use crate::chat::views::buttons;
use crate::language::{Language, tr};
use crate::outing::Overview;

/// Each choice is in its own language.
pub fn menu(language: Language, overview: &Overview) -> Menu {
    let choices = Language::all().map(|offered| {
        let label = tr!(offered, "card-language-choice");
        Choice::new(label, offered.code()).chosen_if(offered == overview.language)
    });
    let control = Control::new(overview.id, Edit::Language);
    Menu::one(tr!(language, "card-language-prompt"), control, choices)
}

pub fn set(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let Some(chosen) = Language::with_code(turn.request.required("language")?) else {
        return Err(refused!("refusal-unknown-button"));
    };
    outing.language = chosen;
    let menu = menu(turn.language, &Overview::of(&outing));
    let back = buttons::back(turn.language, outing.id, Edit::Panel);
    turn.changes.save(outing);
    let text = tr!(turn.language, "card-language-set");
    Ok(Message::text(text).menu(menu).buttons([back]))
}
