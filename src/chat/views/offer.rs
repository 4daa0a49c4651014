//! What a member's private panels say of their own requirements, with one button to act on it.

use super::concerns::ConcernsView;
use crate::chat::protocol::action::{Own, Preference};
use crate::chat::protocol::message::Button;
use crate::language::{Language, tr};
use crate::outing::OwnView;

pub struct Offer {
    pub text: String,
    pub button: Option<Button>,
}

impl Offer {
    pub fn to(own: &OwnView<'_>, language: Language) -> Option<Self> {
        let Some(mut concerns) = ConcernsView::of(language, own) else {
            return Self::of_unconfirmed_places(own, language);
        };
        if concerns.buttons.len() > 1 {
            let label = tr!(language, "button-choices");
            concerns.buttons = vec![Button::new(label, own.outing.id, Own::Concerns).main()];
        }
        Some(Self {
            text: concerns.text,
            button: concerns.buttons.pop(),
        })
    }

    /// When a need of theirs sends the group a long way.
    fn of_unconfirmed_places(own: &OwnView<'_>, language: Language) -> Option<Self> {
        let strict = own.member.prefs.needs.without(own.member.unverified());
        let mut savings = own.outing.plan()?.unverified_saves.iter();
        let &(need, saving) = savings.find(|(need, _)| strict.has(*need))?;
        let label = tr!(language, "button-allow-unconfirmed");
        Some(Self {
            text: tr!(
                language,
                "offer-unconfirmed",
                quality = need.quality(),
                duration = saving
            ),
            button: Some(Button::new(label, own.outing.id, Preference::Accept(need)).main()),
        })
    }
}
