//! Tells a member why their request was not carried out.

use super::routing::RoutedRequest;
use crate::chat::error::ChatError;
use crate::chat::protocol::action::{Action, Control, Edit};
use crate::chat::protocol::interaction::Interaction;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::services::Services;
use crate::chat::turn::Request;
use crate::chat::views::parts::escaped;
use crate::chat::views::understood::guess_buttons;
use crate::language::tr;
use crate::outing::{Mark, OutingId};

/// What was typed is kept, and a button opens it again in a form.
pub fn explain(
    services: &Services,
    interaction: &Interaction,
    routed: Option<&RoutedRequest>,
    error: &ChatError,
) -> Message {
    let language = interaction.language();
    let message = Message::text(match error {
        ChatError::Refused(cause) | ChatError::NotUnderstood { cause, .. } => {
            format!("⚠️ {}", escaped(language, cause))
        }
        ChatError::Fault(fault) => {
            services.report(fault);
            tr!(language, "fault")
        }
    });
    let Some(RoutedRequest { target, request }) = routed else {
        return message;
    };
    let Some(action) = target.form_action() else {
        return message;
    };
    if request.values.0.is_empty() {
        return message;
    }
    let outing = named_outing(request);
    let form = Control::new(outing, action);
    services.drafts.keep(
        interaction.user.id,
        form,
        request.values.clone(),
        services.now(),
    );
    let try_again = Button::new(tr!(language, "button-try-again"), outing, action);
    let mut buttons = vec![try_again.main()];
    if let ChatError::NotUnderstood { guesses, .. } = error {
        let offers = guesses
            .iter()
            .filter_map(|guess| Some((guess.as_str(), with_guess(action, guess)?)));
        buttons.extend(guess_buttons(language, outing, offers));
    }
    message.buttons(buttons)
}

/// The action that does what `refused` would have, had `guess` been typed.
fn with_guess(refused: Action, guess: &str) -> Option<Action> {
    let mark = Mark::of(&guess);
    match refused {
        Action::New => Some(Action::NewWith(mark)),
        Action::Edit(Edit::Add) => Some(Edit::Guess(u8::MAX, mark).into()),
        _ => None,
    }
}

fn named_outing(request: &Request) -> Option<OutingId> {
    if request.outing.is_some() {
        return request.outing;
    }
    let picked = request.values.get(Request::OUTING_OPTION)?;
    picked.parse().ok().map(OutingId)
}
