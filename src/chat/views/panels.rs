//! A member's private panels for one outing.

use super::offer::offer;
use super::{button, emoji, joined, time};
use crate::base::words;
use crate::chat::action::{Action, Control, Edit, Own, Preference};
use crate::chat::locating::{Located, choice};
use crate::chat::message::{Button, Choice, Menu, Message, Style};
use crate::chat::text::{name, plain};
use crate::outing::{Outing, Participant, Person, Reminder};
use crate::region::places::Place;
use crate::travel::Mode;

pub(super) fn place_text(place: &Place) -> String {
    format!(
        "**{}**{}",
        name(&place.label, 100),
        if place.is_approximate {
            " (approximate)"
        } else {
            ""
        }
    )
}

pub(super) fn mode_buttons(
    chosen: Option<Mode>,
    make: impl Fn(&str, Mode) -> Button,
) -> [Button; 3] {
    Mode::ALL.map(|mode| {
        make(
            &format!("{} {}", emoji(mode), words::capitalised(mode.name())),
            mode,
        )
        .chosen_if(chosen == Some(mode))
    })
}

pub(super) fn rivals_menu(control: Control, found: &Located) -> Menu {
    let places = [&found.place]
        .into_iter()
        .chain(&found.rivals)
        .filter(|_| !found.rivals.is_empty());
    Menu::one(
        "Several places fit. Not the right one? Pick here",
        control,
        places.map(choice),
    )
}

/// When to set off, in a sentence.
pub(super) fn leave_by(outing: &Outing, member: &Participant) -> Option<String> {
    let out = member.way_out().filter(|out| {
        outing
            .agenda
            .index(out.stop)
            .is_some_and(|index| index + 1 >= outing.agenda.reached())
    })?;
    let (locale, stop) = (
        outing.locale.as_ref(),
        name(&outing.agenda.find(out.stop).ok()?.1.name(), 50),
    );
    Some(match out.late_seconds {
        ..60 => format!("🕒 Leave by **{}** for {stop}.", time(locale, out.departs?)),
        late => format!(
            "⏰ Leaving at **{}**, you get to {stop} at {}, {} after it begins.",
            time(locale, out.departs?),
            time(locale, out.arrives()?),
            words::duration(late as f64)
        ),
    })
}

pub fn my_panel(
    outing: &Outing,
    member: &Participant,
    person: &Person,
    doubts: &[(Own, &Located)],
) -> Message {
    let id = outing.id;
    let (prefs, leave) = (
        button("Preferences", id, Preference::Panel),
        button("Leave", id, Own::Leave).styled(Style::Danger),
    );
    let Some(from) = &member.from else {
        return Message::text("I still need to know where you start. Only you see it.").buttons([
            button("Join", id, Action::Join).main(),
            prefs,
            leave,
        ]);
    };
    let (offer, accept) = offer(outing, member).unzip();
    let guess = if member.prefs.mode.is_none() {
        " (my guess; pick below)"
    } else {
        ""
    };
    let is_unsure = doubts.iter().any(|(_, found)| found.place.is_approximate);
    let lines = [
        Some(format!(
            "📍 From {}{}",
            place_text(from),
            if member.to.is_none() {
                ", and back"
            } else {
                ""
            }
        )),
        member
            .to
            .as_ref()
            .map(|to| format!("🏁 Afterwards to {}", place_text(to))),
        member
            .here
            .as_ref()
            .map(|here| format!("📡 Now at {}", place_text(here))),
        Some(format!(
            "{} {}{guess}",
            emoji(member.mode()),
            words::capitalised(member.mode().phrase())
        )),
        is_unsure.then(|| {
            "❔ That is the closest I found. If it's wrong, press **Change places**.".into()
        }),
        leave_by(outing, member),
        offer,
        Some("-# Only you can see this.".into()),
    ];
    let mut message = Message::text(joined(lines, "\n"));
    for (pick, found) in doubts {
        message = message.menu(rivals_menu(Control::new(id, *pick), found));
    }
    if message.rows.is_empty() {
        let saved = person
            .places
            .iter()
            .filter(|place| place.point != from.point)
            .map(choice);
        message = message.menu(Menu::one(
            "Start from a saved place",
            Control::new(id, Own::PickFrom),
            saved,
        ));
    }
    let save = button(
        if person.home().is_none() {
            "Save as home"
        } else {
            "Save this place"
        },
        id,
        Own::SavePlace,
    )
    .only_if(!person.has_saved(from));
    let wants_reminder = member.reminder != Reminder::Off;
    let remind = button(
        if wants_reminder {
            "🔔 Reminder on"
        } else {
            "Remind me to leave"
        },
        id,
        Own::Remind(!wants_reminder),
    )
    .chosen_if(wants_reminder);
    message
        .buttons(mode_buttons(member.prefs.mode, |label, mode| {
            button(label, id, Own::Mode(mode))
        }))
        .buttons([
            Some(prefs),
            Some(button("Change places", id, Action::Places)),
            save,
            accept,
        ])
        .buttons([
            button("My route", id, Own::Route).only_if(!member.trip.is_empty()),
            Some(remind),
            Some(leave),
        ])
}

pub fn day_panel(outing: &Outing, member: &Participant) -> Message {
    let (id, agenda) = (outing.id, &outing.agenda);
    let (current, next) = (agenda.current(), agenda.stops.get(agenda.reached()));
    let stops = (1..)
        .zip(&agenda.stops)
        .filter(|(_, stop)| stop.visit.is_some() && stop.reach != crate::outing::Reach::Arrived);
    let stops =
        stops.map(|(number, stop)| Choice::new(&format!("{number}. {}", stop.name()), number));
    let whereabouts = current
        .map(|stop| format!("I have the group at **{}**. ", name(&stop.name(), 50)))
        .unwrap_or_default();
    let is_going_on = member.run(agenda).1 >= agenda.reached();
    Message::text(format!(
        "{whereabouts}Tell me what's happening, and I'll re-plan the rest."
    ))
    .menu(Menu::one(
        "We've arrived at…",
        Control::new(id, Edit::Arrived(None)),
        stops,
    ))
    .buttons([
        Some(button("I'm running late", id, Own::Late)),
        Some(button("I'm somewhere else", id, Own::Here)),
        current
            .filter(|_| is_going_on)
            .map(|stop| button("I'm leaving after this", id, Own::LastStop(stop.id))),
    ])
    .buttons([
        current.or(next).and_then(|stop| {
            Some(button(
                &format!("{} is full", plain(&stop.name(), 30)),
                id,
                Edit::Full(stop.id, stop.visit.as_ref()?.mark()),
            ))
        }),
        current.map(|stop| button("Stay 30 min longer", id, Edit::Lengthen(stop.id))),
        next.filter(|_| agenda.stops.len() > 1).map(|stop| {
            button(
                &format!("Skip {}", plain(&stop.name(), 30)),
                id,
                Edit::Remove(stop.id),
            )
        }),
        current.map(|_| button("We're done", id, Action::Finish)),
    ])
}

fn with_next_steps(text: &str, outing: &Outing, member: &Participant) -> Message {
    let (offer, accept) = offer(outing, member).unzip();
    Message::text(joined(
        [
            Some(text.trim().to_owned()),
            leave_by(outing, member),
            offer,
        ],
        "\n",
    ))
    .buttons([
        button("My route", outing.id, Own::Route)
            .main()
            .only_if(!member.trip.is_empty()),
        accept,
    ])
}

pub fn planned(outing: &Outing, member: &Participant) -> Message {
    with_next_steps(
        if outing.plan().is_some() {
            "✅ The plan is in the chat."
        } else {
            "⚠️ I found no plan. The card in the chat shows what would help."
        },
        outing,
        member,
    )
}

pub fn now_at(outing: &Outing, member: &Participant, found: &Located, changes: &str) -> Message {
    with_next_steps(
        &format!(
            "📡 Got it: you're at {}. Only you see that. {changes}",
            place_text(&found.place)
        ),
        outing,
        member,
    )
    .menu(rivals_menu(Control::new(outing.id, Own::PickHere), found))
}

pub fn told_the_group(outing: &Outing, member: &Participant, changes: &str) -> Message {
    with_next_steps(
        &format!("✅ I'm telling the group. {changes}"),
        outing,
        member,
    )
}
