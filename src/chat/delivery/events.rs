//! Keeps an outing's entry in the server's events in step with the outing.

use super::card_state::PostedEvent;
use super::cards::Cards;
use super::sender::{Job, Sender, Sent};
use crate::base::error::Result;
use crate::base::units::Seconds;
use crate::chat::protocol::action::Decide;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::protocol::port::{Call, Failure, ServerEvent};
use crate::chat::views::server_event::server_event;
use crate::language::tr;
use crate::outing::{Mark, OutingId, Overview, ServerId, Stage};

pub async fn update(sender: &Sender, job: Job<'_>, id: OutingId) -> Result<Sent<()>> {
    let services = &sender.services;
    let Some(server) = job.item.contents.chat.server else {
        return Ok(Ok(()));
    };
    let Some(outing) = services.store.outing(id).await? else {
        return Ok(Ok(()));
    };
    let mut state = Cards(sender).state(id).await?;
    let known = state.event;
    let event_id = known.map(|event| event.id);
    if let Stage::Closed(closing) = outing.stage {
        if !closing.was_cancelled || known.is_none() {
            return Ok(Ok(()));
        }
        let delete = Call::Event {
            server,
            id: event_id,
            details: None,
        };
        return Ok(sender.call(delete).await.map(drop));
    }

    let Some(details) = server_event(outing.language, &Overview::of(&outing)) else {
        return Ok(Ok(()));
    };
    let entry = EventEntry {
        sender,
        job,
        server,
    };
    let sent = match known {
        Some(event) if event.was_deleted || event.shown == Mark::of(&details) => return Ok(Ok(())),
        Some(event) => entry.change(event, details).await?,
        None => entry.create(details).await?,
    };
    match sent {
        Ok(event) => state.event = event,
        Err(Failure::TooManyEvents) => explain_too_many(sender, job, id).await,
        Err(failure) => return Ok(Err(failure)),
    }
    Cards(sender).save(id, &state).await?;
    Ok(Ok(()))
}

/// Each method gives what is then known of the event.
#[derive(Clone, Copy)]
struct EventEntry<'a> {
    sender: &'a Sender,
    job: Job<'a>,
    server: ServerId,
}

impl EventEntry<'_> {
    /// Discord takes no event that has begun.
    async fn create(self, details: ServerEvent) -> Result<Sent<Option<PostedEvent>>> {
        let now = self.sender.services.now();
        let Some(begins) = details.begins.filter(|begins| *begins > now) else {
            return Ok(Ok(None));
        };
        let send = self.sender.call(Call::Event {
            server: self.server,
            id: None,
            details: Some(&details),
        });
        let sent = self.sender.once(self.job, Seconds::ZERO, send).await?;
        let shown = Mark::of(&details);
        Ok(sent.map(|id| {
            Some(PostedEvent {
                id,
                shown,
                begins,
                was_deleted: false,
            })
        }))
    }

    async fn change(
        self,
        mut event: PostedEvent,
        details: ServerEvent,
    ) -> Result<Sent<Option<PostedEvent>>> {
        let now = self.sender.services.now();
        let mut changes = details.clone();
        if event.begins <= now || changes.begins <= Some(now) {
            changes.begins = None;
        }
        let call = Call::Event {
            server: self.server,
            id: Some(event.id),
            details: Some(&changes),
        };
        match self.sender.call(call).await {
            Ok(_) => {
                event.shown = Mark::of(&details);
                event.begins = changes.begins.unwrap_or(event.begins);
            }
            Err(Failure::MessageDeleted) => event.was_deleted = true,
            Err(Failure::EventFinished) => return self.create(details).await,
            Err(failure) => return Ok(Err(failure)),
        }
        Ok(Ok(Some(event)))
    }
}

async fn explain_too_many(sender: &Sender, job: Job<'_>, id: OutingId) {
    let Some(access) = job.own else {
        return;
    };
    let language = access.language;
    let try_again = Button::new(tr!(language, "button-try-again"), id, Decide::Event);
    let message = Message::text(tr!(language, "delivery-too-many-events")).buttons([try_again]);
    let _ = sender.follow_up(&message, access).await;
}
