//! Keeps an outing's entry in the server's events in step with the outing.

use super::card_state::PostedEvent;
use super::cards::Cards;
use super::sender::{Job, Sender, Sent};
use crate::base::error::Result;
use crate::base::units::Seconds;
use crate::chat::protocol::port::{Call, Failure};
use crate::chat::views::server_event::server_event;
use crate::outing::{Mark, OutingId, Overview, Stage};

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

    let Some(mut details) = server_event(services.language, &Overview::of(&outing)) else {
        return Ok(Ok(()));
    };
    let shown = Mark::of(&details);
    if known.is_some_and(|event| event.shown == shown || event.was_deleted) {
        return Ok(Ok(()));
    }
    let now = services.now();
    let has_begun = known.is_some_and(|event| event.begins <= now);
    if has_begun || details.begins <= Some(now) {
        details.begins = None;
    }
    let Some(begins) = details.begins.or(known.map(|event| event.begins)) else {
        return Ok(Ok(()));
    };

    let send = sender.call(Call::Event {
        server,
        id: event_id,
        details: Some(&details),
    });
    let sent = match known {
        Some(_) => send.await,
        None => sender.once(job, Seconds::ZERO, send).await?,
    };
    match sent {
        Ok(id) => {
            state.event = Some(PostedEvent {
                id,
                shown,
                begins,
                was_deleted: false,
            });
        }
        Err(Failure::MessageDeleted) => {
            if let Some(event) = &mut state.event {
                event.was_deleted = true;
            }
        }
        Err(failure) => return Ok(Err(failure)),
    }
    Cards(sender).save(id, &state).await?;
    Ok(Ok(()))
}
