//! Tells a member why their request was not carried out.

use super::routing::RoutedRequest;
use crate::chat::error::ChatError;
use crate::chat::protocol::action::Control;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::services::Services;
use crate::chat::turn::Request;
use crate::chat::views::parts::escaped;
use crate::language::tr;
use crate::outing::{OutingId, UserId};

/// What was typed is kept, and a button opens it again in a form.
pub fn explain(
    services: &Services,
    user: UserId,
    routed: Option<&RoutedRequest>,
    error: &ChatError,
) -> Message {
    let language = services.language;
    let message = Message::text(match error {
        ChatError::Refused(cause) => format!("⚠️ {}", escaped(language, cause)),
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
    services
        .drafts
        .keep(user, form, request.values.clone(), services.now());
    let try_again = Button::new(tr!(language, "button-try-again"), outing, action);
    message.buttons([try_again.main()])
}

fn named_outing(request: &Request) -> Option<OutingId> {
    if request.outing.is_some() {
        return request.outing;
    }
    let picked = request.values.get(Request::OUTING_OPTION)?;
    picked.parse().ok().map(OutingId)
}
