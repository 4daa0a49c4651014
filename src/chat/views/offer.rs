//! The one change of their own that would most help a member's outing. It is offered to them alone.

use super::button;
use crate::base::words;
use crate::chat::action::{Own, Preference};
use crate::chat::message::Button;
use crate::outing::{Outcome, Outing, OutingId, Participant};
use crate::planner::{Adjustment, Requirement};

pub(super) fn offer(outing: &Outing, member: &Participant) -> Option<(String, Button)> {
    to_leave_early(outing, member).or_else(|| to_allow_unconfirmed(outing, member))
}

pub(super) fn leave_early_button(id: OutingId) -> Button {
    button("Leave early, to be home in time", id, Own::LeaveInTime).main()
}

fn to_leave_early(outing: &Outing, member: &Participant) -> Option<(String, Button)> {
    let text = "💡 You could skip the last stops. The group would see which stops you go to.";
    let helps = member.home_by.is_some() && outing.overview().obstacle?.suggests_leaving_early;
    helps.then(|| (text.into(), leave_early_button(outing.id)))
}

fn to_allow_unconfirmed(outing: &Outing, member: &Participant) -> Option<(String, Button)> {
    let is_theirs = |need| member.prefs.needs.has(need) && !member.unverified().has(need);
    let (need, text) = match &outing.outcome {
        Outcome::Planned(plan) => {
            let (need, saving) = *plan
                .unverified_saves
                .iter()
                .find(|(need, _)| is_theirs(*need))?;
            let (quality, saving) = (
                crate::language::Language::english().say(&need.quality()),
                words::duration(saving),
            );
            (
                need,
                format!(
                    "The places known to be {quality} are far: others would save the group {saving}."
                ),
            )
        }
        Outcome::Stuck(stuck) => {
            let need = stuck.relaxations().into_iter().find_map(|step| {
                match (step.requirement, step.adjustment) {
                    (Requirement::Need { need }, Adjustment::AllowUnknown) if is_theirs(need) => {
                        Some(need)
                    }
                    _ => None,
                }
            })?;
            (
                need,
                format!(
                    "Too few places are known to be {}.",
                    crate::language::Language::english().say(&need.quality())
                ),
            )
        }
        Outcome::Unplanned => return None,
    };
    let text = format!(
        "💡 {text} The map often just doesn't say. It's up to you, and nobody else sees this."
    );
    Some((
        text,
        button(
            "Allow unconfirmed places",
            outing.id,
            Preference::Accept(need),
        )
        .main(),
    ))
}
