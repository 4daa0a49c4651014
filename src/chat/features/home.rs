//! `/me home` saves a member's home, so that Join is one press.

use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::places::Locator;
use crate::chat::input::{fields, options};
use crate::chat::protocol::action::{Control, Personal};
use crate::chat::protocol::form::Form;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::panel::rivals_menu;
use crate::chat::views::parts;
use crate::language::{msg, tr};

pub fn command() -> Command {
    let place = options::place("place", msg!("option-place"))
        .required()
        .suggesting(options::suggest_places_anywhere);
    Command::new("me home", msg!("command-home"), save)
        .discreet()
        .retried_in(Personal::Home)
        .option(place)
}

pub fn form(turn: &Turn) -> Form {
    let language = turn.language;
    let place = fields::place(language, "place", tr!(language, "home-place"))
        .required()
        .filled(
            turn.person
                .home()
                .map(|home| turn.language.place_label(&home.label)),
        );
    Form::new(tr!(language, "home-form"), vec![place])
}

pub fn save(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let typed = turn.request.required("place")?;
    let (_, found) = Locator::new(language, &turn.person).locate_anywhere(turn.regions(), typed)?;
    turn.person.set_home(found.place.clone());
    let said = tr!(
        language,
        "home-saved",
        place = parts::place(language, &found.place)
    );
    let rivals = rivals_menu(language, Control::new(None, Personal::Home), &found);
    Ok(Message::text(said).menu(rivals))
}

pub fn drop_places(turn: &mut Turn) -> ChatResult<Message> {
    turn.person.places.clear();
    Ok(Message::text(tr!(turn.language, "home-places-dropped")))
}
