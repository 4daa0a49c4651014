//! When a member has to set off. Links leave the origin out, so they start wherever the phone is.

use super::buttons;
use super::offer::Offer;
use super::parts::joined;
use super::rides::RidesView;
use crate::base::units::Seconds;
use crate::chat::markup::escape_name;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::{Journey, OwnRides, OwnView, Participant};
use crate::travel::Mode;

pub fn navigation_url(member: &Participant, journey: &Journey, mode: Mode) -> String {
    member.prefs.map_app.directions(&[journey.to], mode)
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

pub fn reminder(language: Language, own: &OwnView<'_>, rides: &OwnRides) -> Option<Message> {
    let heading = tr!(
        language,
        "travel-reminder",
        outing = outing_name(language, own)
    );
    Some(setting_off(language, own, rides)?.headed(heading))
}

/// For a rider whose time to leave has moved.
pub fn rides_changed(language: Language, own: &OwnView<'_>, rides: &OwnRides) -> Option<Message> {
    let heading = tr!(
        language,
        "travel-rides-changed",
        outing = outing_name(language, own)
    );
    Some(setting_off(language, own, rides)?.headed(heading))
}

fn outing_name(language: Language, own: &OwnView<'_>) -> String {
    escape_name(&names::outing_name(language, &own.outing.name()), 80)
}

/// It goes outside the outing's chat, so its only button is a link.
fn setting_off(language: Language, own: &OwnView<'_>, rides: &OwnRides) -> Option<Message> {
    let out = own.way_out()?;
    let url = navigation_url(own.member, out, out.profile.mode);
    let navigate = Button::link(tr!(language, "button-navigate"), url);
    let mut lines = vec![leave_by(language, own)?];
    lines.extend(
        RidesView {
            language,
            own,
            rides,
        }
        .next_ride(),
    );
    Some(Message::text(lines.join("\n")).buttons([navigate]))
}
