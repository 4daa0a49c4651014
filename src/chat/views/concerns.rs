//! Tells a member, and nobody else, where the outing falls short of what they asked for.

use super::buttons;
use super::parts::{capitalised, escaped};
use crate::chat::markup::escape_name;
use crate::chat::protocol::action::Own;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::wording::names;
use crate::language::{Language, Text, tr};
use crate::outing::{AtStop, Concerns, Concession, OwnView};
use crate::planner::Requirement;

pub struct ConcernsView {
    pub text: String,
    /// What they can do about it.
    pub buttons: Vec<Button>,
}

impl ConcernsView {
    /// `None` if there is nothing to tell.
    pub fn of(language: Language, own: &OwnView<'_>) -> Option<Self> {
        let concerns = Concerns::of(own);
        let mut lines = Vec::new();
        let mut buttons = Vec::new();
        if !concerns.asked.is_empty() {
            lines.extend(asked_lines(language, own, &concerns.asked));
            buttons.extend(asked_buttons(language, own, &concerns.asked));
        }
        if !concerns.waived.is_empty() {
            lines.push(waived_line(language, own, &concerns.waived));
            if leaving_early_helps(own, &concerns.waived, Requirement::Rides) {
                lines.push(tr!(language, "offer-leave-early"));
                buttons.push(buttons::leave_early(language, own.outing.id));
            }
            if own.outing.roster.travellers().len() > 1 {
                lines.push(tr!(language, "concern-insist"));
                buttons.push(Button::new(
                    tr!(language, "button-insist"),
                    own.outing.id,
                    Own::Insist,
                ));
            }
        }
        if let Some(travel) = concerns.long_travel {
            lines.push(tr!(language, "concern-long-travel", duration = travel));
        }
        if let Some(arrives) = concerns.late_home {
            let time = names::time(own.outing.locale.as_ref(), arrives);
            lines.push(tr!(language, "concern-late-home", time = time));
        }
        if concerns.lacks_a_ride {
            lines.push(tr!(language, "concern-no-ride"));
        }
        if concerns.lacks_timetable {
            let mode = names::by_mode(own.member.mode());
            lines.push(tr!(language, "concern-no-timetable", mode = mode));
        }
        let text = lines.join("\n");
        (!text.is_empty()).then_some(Self { text, buttons })
    }

    pub fn message(self) -> Message {
        Message::text(self.text).buttons(self.buttons)
    }

    /// Buttons work only in the outing's own chat.
    pub fn direct_message(self, language: Language, own: &OwnView<'_>) -> Message {
        let name = escape_name(&names::outing_name(language, &own.outing.name()), 80);
        let chat = format!("<#{}>", own.outing.chat.id.0);
        let heading = tr!(language, "concern-direct", outing = name, chat = chat);
        let mut lines = vec![heading, self.text];
        if !Concerns::of(own).asked.is_empty() {
            lines.push(tr!(language, "concern-direct-answer-awaited"));
        } else if !self.buttons.is_empty() {
            lines.push(tr!(language, "concern-direct-answer"));
        }
        Message::text(lines.join("\n"))
    }
}

fn asked_lines(language: Language, own: &OwnView<'_>, asked: &[Concession]) -> Vec<String> {
    let steps = escaped(language, &Text::one_of(steps(own, asked)));
    let requirements = requirements(language, own, asked);
    let mut lines = vec![tr!(
        language,
        "concern-asked",
        requirements = requirements,
        steps = steps
    )];
    if may_leave_early(own, asked) {
        lines.push(tr!(language, "offer-leave-early"));
    }
    lines
}

fn asked_buttons(language: Language, own: &OwnView<'_>, asked: &[Concession]) -> Vec<Button> {
    let id = own.outing.id;
    let mut row = Vec::new();
    for (concession, step) in asked.iter().zip(steps(own, asked)) {
        let label = capitalised(language, &step);
        row.push(Button::new(label, id, Own::Concede(concession.mark())).main());
    }
    if may_leave_early(own, asked) {
        row.push(buttons::leave_early(language, id));
    }
    row
}

fn may_leave_early(own: &OwnView<'_>, asked: &[Concession]) -> bool {
    leaving_early_helps(own, asked, Requirement::HomeBy)
        || leaving_early_helps(own, asked, Requirement::Rides)
}

fn leaving_early_helps(own: &OwnView<'_>, steps: &[Concession], to_meet: Requirement) -> bool {
    let is_at_stake = steps
        .iter()
        .any(|step| step.relaxation.requirement == to_meet);
    is_at_stake && own.outing.agenda.stops.len() > 1
}

fn waived_line(language: Language, own: &OwnView<'_>, waived: &[Concession]) -> String {
    let steps = escaped(language, &Text::all_of(steps(own, waived)));
    let requirements = requirements(language, own, waived);
    tr!(
        language,
        "concern-waived",
        requirements = requirements,
        steps = steps
    )
}

fn steps(own: &OwnView<'_>, concessions: &[Concession]) -> Vec<Text> {
    let labelled = concessions
        .iter()
        .map(|step| step.labelled(&own.outing.agenda));
    labelled.map(|step| names::relaxation(&step)).collect()
}

fn requirements(language: Language, own: &OwnView<'_>, concessions: &[Concession]) -> String {
    let mut names = Vec::new();
    for concession in concessions {
        let step = concession.labelled(&own.outing.agenda);
        let name = names::requirement(&AtStop {
            what: step.what.requirement,
            stop: step.stop,
        });
        if !names.contains(&name) {
            names.push(name);
        }
    }
    escaped(language, &Text::all_of(names))
}
