//! The private preference panel, on two pages.

use super::offer::Offer;
use super::parts::capitalised;
use super::{buttons, stops};
use crate::chat::markup::escape_name;
use crate::chat::protocol::action::{Control, Own, Preference};
use crate::chat::protocol::message::{Button, Choice, Menu, Message};
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::{Outing, OutingId, OwnView, Participant, Prefs};
use crate::region::venues::{DEAREST_PRICE, Need, Stars, price_marks};
use crate::render::links::MapApp;
use crate::travel::Avoid;

const OFFERED_HALF_STARS: [u8; 5] = [6, 7, 8, 9, 10];

pub struct PrefsPanel<'a> {
    pub language: Language,
    pub prefs: &'a Prefs,
    pub has_timetable: bool,
    /// The chat's open outing, whether or not they are in it.
    pub id: Option<OutingId>,
    pub membership: Option<&'a OwnView<'a>>,
}

impl PrefsPanel<'_> {
    pub fn first_page(&self) -> Message {
        let language = self.language;
        let id = self.id;
        let mut lines = vec![tr!(language, "prefs-intro")];
        lines.extend(typed_prefs(language, self.prefs));
        let mut row = vec![
            Button::new(tr!(language, "button-tastes"), id, Preference::Tastes),
            Button::new(tr!(language, "button-more-prefs"), id, Preference::More),
        ];
        if let Some(own) = self.membership {
            let locale = own.outing.locale.as_ref();
            if let Some(time) = names::day_and_time(language, locale, own.member.home_by) {
                lines.push(tr!(language, "prefs-home-by", time = time));
            }
            if let Some(offer) = Offer::to(own, language) {
                lines.push(offer.text);
                row.extend(offer.button);
            }
        }
        if !self.prefs.needs.is_empty() {
            row.push(self.unconfirmed_button());
        }
        if self.membership.is_some() {
            row.push(Button::new(tr!(language, "button-done"), id, Own::Panel).main());
        }
        Message::text(lines.join("\n"))
            .menu(self.stars_menu())
            .menu(self.price_menu())
            .menu(self.needs_menu())
            .buttons(buttons::modes(
                language,
                id,
                self.prefs.mode,
                self.has_timetable,
                Preference::Mode,
            ))
            .buttons(row)
    }

    pub fn second_page(&self) -> Message {
        let language = self.language;
        let message = match self.membership {
            Some(own) => Message::text(tr!(language, "prefs-more-in-outing"))
                .menu(self.stops_menu(own.outing, own.member)),
            None => Message::text(tr!(language, "prefs-more")),
        };
        let back = buttons::back(language, self.id, Preference::Panel);
        message
            .menu(self.roads_menu())
            .menu(self.app_menu())
            .buttons([back, buttons::my_data(language)])
    }

    fn unconfirmed_button(&self) -> Button {
        let is_allowed = self.prefs.allow_unverified;
        let label = if is_allowed {
            tr!(self.language, "button-unconfirmed-allowed")
        } else {
            tr!(self.language, "button-always-allow-unconfirmed")
        };
        Button::new(label, self.id, Preference::Unverified(!is_allowed)).chosen_if(is_allowed)
    }

    fn stars_menu(&self) -> Menu {
        let language = self.language;
        let chosen = self.prefs.min_stars;
        let any = Choice::new(tr!(language, "prefs-any-rating"), 0);
        let mut choices = vec![any.chosen_if(chosen.is_none())];
        let offered = OFFERED_HALF_STARS.map(Stars::from_halves);
        for stars in offered.into_iter().chain(chosen) {
            let label = tr!(language, "prefs-min-stars", stars = stars);
            choices.push(Choice::new(label, f64::from(stars)).chosen_if(chosen == Some(stars)));
        }
        let control = Control::new(self.id, Preference::Stars);
        Menu::one(tr!(language, "prefs-stars-prompt"), control, choices)
    }

    fn price_menu(&self) -> Menu {
        let language = self.language;
        let chosen = self.prefs.max_price;
        let any = Choice::new(tr!(language, "prefs-any-price"), 0);
        let mut choices = vec![any.chosen_if(chosen.is_none())];
        for level in 1..DEAREST_PRICE {
            let label = tr!(language, "prefs-max-price", price = price_marks(level));
            choices.push(Choice::new(label, level).chosen_if(chosen == Some(level)));
        }
        let control = Control::new(self.id, Preference::Price);
        Menu::one(tr!(language, "prefs-price-prompt"), control, choices)
    }

    fn needs_menu(&self) -> Menu {
        let choices = Need::ALL.map(|need| {
            let label = capitalised(self.language, &need.label());
            Choice::new(label, need.plain()).chosen_if(self.prefs.needs.has(need))
        });
        let control = Control::new(self.id, Preference::Needs);
        Menu::many(tr!(self.language, "prefs-needs-prompt"), control, choices)
    }

    fn stops_menu(&self, outing: &Outing, member: &Participant) -> Menu {
        let attendance = member.attendance(&outing.agenda);
        let choices = outing.agenda.stops.iter().enumerate().map(|(index, stop)| {
            let label = stops::numbered(index + 1, &self.language.term(stop.wish.label()));
            Choice::new(label, stop.id.0).chosen_if(attendance.contains(index))
        });
        let control = Control::new(self.id, Own::Attend);
        Menu::many(tr!(self.language, "prefs-stops-prompt"), control, choices)
    }

    fn roads_menu(&self) -> Menu {
        let avoided = self.prefs.avoid.names();
        let choices = Avoid::NAMES.map(|kind| {
            let label = tr!(self.language, "prefs-avoid", roads = names::roads(kind));
            Choice::new(label, kind).chosen_if(avoided.contains(&kind))
        });
        let control = Control::new(self.id, Preference::Avoid);
        Menu::many(tr!(self.language, "prefs-roads-prompt"), control, choices)
    }

    fn app_menu(&self) -> Menu {
        let choices = MapApp::ALL.map(|app| {
            let label = tr!(self.language, "prefs-app", app = app.name());
            Choice::new(label, app.name()).chosen_if(app == self.prefs.map_app)
        });
        let control = Control::new(self.id, Preference::MapApp);
        Menu::one(tr!(self.language, "prefs-app-prompt"), control, choices)
    }
}

/// What the menus do not show.
pub fn typed_prefs(language: Language, prefs: &Prefs) -> Vec<String> {
    let mut lines = Vec::new();
    if !prefs.likes.is_empty() {
        let likes = escape_name(&prefs.likes.join(", "), 200);
        lines.push(tr!(language, "prefs-likes", list = likes));
    }
    if !prefs.dislikes.is_empty() {
        let dislikes = escape_name(&prefs.dislikes.join(", "), 200);
        lines.push(tr!(language, "prefs-dislikes", list = dislikes));
    }
    if let Some(longest) = prefs.longest_travel {
        lines.push(tr!(language, "prefs-longest-travel", duration = longest));
    }
    lines
}
