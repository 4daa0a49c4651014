//! Keeps an outing's scheduled event in step with it.

use serde::{Deserialize, Serialize};

use super::{Courier, Row};
use crate::base::error::Result;
use crate::chat::port::{Call, Failure};
use crate::chat::views;
use crate::outing::{Mark, OutingId, Stage};

/// What is known of an event. It is stored with the outing's card.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Scheduled {
    id: u64,
    shown: Mark,
    begins: i64,
    /// By a moderator, so it is not made again.
    was_deleted: bool,
}

impl Courier {
    pub(super) async fn update_event(
        &self,
        row: &Row,
        id: OutingId,
    ) -> Result<Result<(), Failure>> {
        let Some((server, outing)) = row.contents.chat.server.zip(self.store.outing(id).await?)
        else {
            return Ok(Ok(()));
        };
        let (mut board, now) = (self.board(id).await?, (self.clock)());
        let known = board.event;
        if let (
            Stage::Closed {
                was_cancelled: true,
                ..
            },
            Some(event),
        ) = (outing.stage, known)
        {
            return Ok(self
                .call(Call::Event {
                    server,
                    id: Some(event.id),
                    details: None,
                })
                .await
                .map(drop));
        }
        let Some(mut details) = views::event(&outing.overview()).filter(|_| outing.is_open())
        else {
            return Ok(Ok(()));
        };
        let shown = Mark::of(&details);
        details.begins = details
            .begins
            .filter(|begins| *begins > now && known.is_none_or(|event| event.begins > now));
        let Some(begins) = details.begins.or(known.map(|event| event.begins)) else {
            return Ok(Ok(()));
        };
        let call = Call::Event {
            server,
            id: known.map(|event| event.id),
            details: Some(&details),
        };
        let outcome = match known {
            Some(event) if event.shown == shown || event.was_deleted => return Ok(Ok(())),
            Some(_) => self.call(call).await,
            None => self.once(row, 0, self.call(call)).await?,
        };
        board.event = match outcome {
            Ok(id) => Some(Scheduled {
                id,
                shown,
                begins,
                was_deleted: false,
            }),
            Err(Failure::MessageDeleted) => known.map(|event| Scheduled {
                was_deleted: true,
                ..event
            }),
            Err(failure) => return Ok(Err(failure)),
        };
        self.store.save_board(id, &board).await.map(Ok)
    }
}
