//! When a member has to set off. Links leave the origin out, so they start wherever the phone is.

use super::buttons;
use super::offer::Offer;
use super::parts::joined;
use crate::base::units::Seconds;
use crate::chat::markup::escape_name;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::{Journey, OwnView, Participant};

pub fn navigation_url(member: &Participant, journey: &Journey) -> String {
    let app = member.prefs.map_app;
    app.directions(&[journey.to], journey.profile.mode)
}

pub fn leave_by(language: Language, own: &OwnView<'_>) -> Option<String> {
    let outing = own.outing;
    let out = own.way_out_ahead()?;
    let locale = outing.locale.as_ref();
    let stop = outing.agenda.stop(out.stop).ok()?;
    let venue = escape_name(&names::stop_name(language, stop), 50);
    let departs = names::time(locale, out.departs?);
    if out.lateness < Seconds::MINUTE {
        return Some(tr!(
            language,
            "travel-leave-by",
            time = departs,
            venue = venue
        ));
    }
    let arrives = names::time(locale, out.arrives()?);
    Some(tr!(
        language,
        "travel-late",
        departs = departs,
        venue = venue,
        arrives = arrives,
        lateness = out.lateness
    ))
}

/// A private answer, followed by what the member should do next.
pub fn with_next_steps(language: Language, text: &str, own: &OwnView<'_>) -> Message {
    let mut lines = vec![text.trim().to_owned()];
    lines.extend(leave_by(language, own));
    let mut row = Vec::new();
    if !own.trip.is_empty() {
        row.push(buttons::my_route(language, own.outing.id).main());
    }
    if let Some(offer) = Offer::to(own, language) {
        lines.push(offer.text);
        row.extend(offer.button);
    }
    Message::text(joined(lines, "\n")).buttons(row)
}

/// It goes outside the outing's chat, so its only button is a link.
pub fn reminder(language: Language, own: &OwnView<'_>) -> Option<Message> {
    let name = escape_name(&names::outing_name(language, &own.outing.name()), 80);
    let heading = tr!(language, "travel-reminder", outing = name);
    let url = navigation_url(own.member, own.way_out()?);
    let navigate = Button::link(tr!(language, "button-navigate"), url);
    let message = Message::text(leave_by(language, own)?);
    Some(message.headed(heading).buttons([navigate]))
}
