//! The one change of their own that would most help a member's outing. It is offered to them alone.

use super::buttons;
use crate::chat::protocol::action::Preference;
use crate::chat::protocol::message::Button;
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Obstacle, Outcome, Outing, Participant};
use crate::planner::{Adjustment, Requirement};
use crate::region::venues::Need;

pub struct Offer {
    pub text: String,
    pub button: Button,
}

impl Offer {
    pub fn to(member: &Participant, outing: &Outing, language: Language) -> Option<Self> {
        let leaving_helps =
            Obstacle::of(outing).is_some_and(|obstacle| obstacle.suggests_leaving_early);
        if member.home_by.is_some() && leaving_helps {
            return Some(Self {
                text: tr!(language, "offer-leave-early"),
                button: buttons::leave_early(language, outing.id),
            });
        }
        let (need, reason) = costly_need(outing, member)?;
        let label = tr!(language, "button-allow-unconfirmed");
        Some(Self {
            text: tr!(language, "offer-unconfirmed", reason = reason),
            button: Button::new(label, outing.id, Preference::Accept(need)).main(),
        })
    }
}

/// A need of theirs for which unconfirmed places would help, and why.
fn costly_need(outing: &Outing, member: &Participant) -> Option<(Need, Text)> {
    let strict = member.prefs.needs.without(member.unverified());
    match &outing.outcome {
        Outcome::Planned(plan) => {
            let mut savings = plan.unverified_saves.iter();
            let &(need, saving) = savings.find(|(need, _)| strict.has(*need))?;
            let reason = msg!(
                "offer-confirmed-are-far",
                quality = need.quality(),
                duration = saving
            );
            Some((need, reason))
        }
        Outcome::Stuck(stuck) => {
            for step in stuck.relaxations() {
                if let Requirement::Need { need } = step.requirement
                    && step.adjustment == Adjustment::AllowUnknown
                    && strict.has(need)
                {
                    let reason = msg!("offer-too-few-confirmed", quality = need.quality());
                    return Some((need, reason));
                }
            }
            None
        }
        Outcome::Unplanned => None,
    }
}
