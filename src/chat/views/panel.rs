//! A member's private panel for one outing, and the places that they can pick on it.

use super::offer::Offer;
use super::parts::{self, capitalised};
use super::{buttons, travel};
use crate::chat::input::places::{Located, place_choice};
use crate::chat::protocol::action::{Action, Control, Own};
use crate::chat::protocol::message::{Button, Menu, Message, Style};
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::{OwnView, Person, Reminder};
use crate::region::places::Place;

pub struct Panel<'a> {
    pub language: Language,
    pub own: &'a OwnView<'a>,
    pub person: &'a Person,
    pub has_timetable: bool,
    /// The places that have just been looked up, each with the action that picks another.
    pub lookups: &'a [(Own, &'a Located)],
}

impl Panel<'_> {
    pub fn message(&self) -> Message {
        let language = self.language;
        let id = self.own.outing.id;
        let preferences = buttons::preferences(language, Some(id));
        let leave = Button::new(tr!(language, "button-leave"), id, Own::Leave).dangerous();
        let Some(from) = self.own.from() else {
            let join = buttons::join(language, id).main();
            return Message::text(tr!(language, "panel-no-place")).buttons([
                join,
                preferences,
                leave,
            ]);
        };

        let mut lines = self.trip_lines(from);
        let change_places = Button::new(tr!(language, "button-change-places"), id, Action::Places);
        let mut settings = vec![preferences, change_places];
        if !self.person.has_saved(from) {
            settings.push(self.save_button());
        }
        if let Some(offer) = Offer::to(self.own, language) {
            lines.push(offer.text);
            settings.extend(offer.button);
        }
        lines.push(format!("-# {}", tr!(language, "panel-private")));

        let mut last_row = Vec::new();
        if !self.own.member.trip.is_empty() {
            last_row.push(buttons::my_route(language, id));
        }
        last_row.push(self.reminder_button());
        last_row.push(leave);

        let modes = buttons::modes(
            language,
            Some(id),
            self.own.member.prefs.mode,
            self.has_timetable,
            Own::Mode,
        );
        self.with_place_menus(Message::text(lines.join("\n")), from)
            .buttons(modes)
            .buttons(settings)
            .buttons(last_row)
    }

    fn trip_lines(&self, from: &Place) -> Vec<String> {
        let language = self.language;
        let from = parts::place(language, from);
        let mut lines = Vec::new();
        if let Some(to) = self.own.to() {
            lines.push(tr!(language, "panel-from", place = from));
            lines.push(tr!(
                language,
                "panel-to",
                place = parts::place(language, to)
            ));
        } else {
            lines.push(tr!(language, "panel-round-trip", place = from));
        }
        if let Some(here) = self.own.here() {
            lines.push(tr!(
                language,
                "panel-here",
                place = parts::place(language, here)
            ));
        }
        lines.push(self.mode_line());
        if self
            .lookups
            .iter()
            .any(|(_, found)| found.place.is_approximate)
        {
            lines.push(tr!(language, "panel-approximate"));
        }
        lines.extend(travel::leave_by(language, self.own));
        lines
    }

    fn mode_line(&self) -> String {
        let mode = self.own.member.mode();
        let phrase = capitalised(self.language, &names::by_mode(mode));
        let line = format!("{} {phrase}", mode.facts().emoji);
        match self.own.member.prefs.mode {
            Some(_) => line,
            None => tr!(self.language, "panel-guessed-mode", mode = line),
        }
    }

    /// The other places that fit what they typed or, failing those, their saved ones.
    fn with_place_menus(&self, mut message: Message, from: &Place) -> Message {
        let language = self.language;
        let id = self.own.outing.id;
        for (pick, found) in self.lookups {
            message = message.menu(rivals_menu(language, Control::new(id, *pick), found));
        }
        if !message.rows.is_empty() {
            return message;
        }
        let saved = self.person.places.iter();
        let others = saved.filter(|place| place.point != from.point);
        message.menu(Menu::one(
            tr!(language, "panel-saved-places"),
            Control::new(id, Own::PickFrom),
            others.map(|place| place_choice(language, place)),
        ))
    }

    fn save_button(&self) -> Button {
        let label = match self.person.home() {
            None => tr!(self.language, "button-save-home"),
            Some(_) => tr!(self.language, "button-save-place"),
        };
        Button::new(label, self.own.outing.id, Own::SavePlace)
    }

    fn reminder_button(&self) -> Button {
        if self.own.member.reminder == Reminder::Off {
            return buttons::remind_me(self.language, self.own.outing.id);
        }
        let label = tr!(self.language, "button-reminder-on");
        Button::new(label, self.own.outing.id, Own::Remind(false)).styled(Style::Chosen)
    }
}

/// It has no choices if only one place fits.
pub fn rivals_menu(language: Language, control: Control, found: &Located) -> Menu {
    let mut places = Vec::new();
    if !found.rivals.is_empty() {
        places.push(&found.place);
        places.extend(&found.rivals);
    }
    let choices = places.iter().map(|place| place_choice(language, place));
    Menu::one(tr!(language, "panel-rivals"), control, choices)
}
