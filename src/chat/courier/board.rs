//! Keeps each outing's one live card in step with the outing.

use serde::{Deserialize, Serialize};

use super::sending::Posted;
use super::{Courier, Row};
use crate::base::error::Result;
use crate::chat::interaction::{MessageId, Token};
use crate::chat::message::Message;
use crate::chat::parcel::{Access, Placing};
use crate::chat::port::{Call, Failure};
use crate::chat::{off_thread, views};
use crate::outing::{Chat, Mark, Outing, OutingId};
use crate::render::links::MapApp;

const MOST_STALE: usize = 20;

/// What is known of the messages that show an outing. It is stored.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Board {
    live: Option<Shown>,
    /// The nonce of the parcel that posted it.
    posted_by: u64,
    /// Earlier cards that could not be reached to retire them. They are retired when pressed.
    stale: Vec<MessageId>,
    /// The card before the live one, until one try has been made to retire it.
    replaced: Option<Shown>,
    pub(super) event: Option<super::event::Scheduled>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Shown {
    id: MessageId,
    revision: u32,
    picture: Option<Mark>,
    handle: Option<Handle>,
}

/// An interaction through which a message can be edited.
#[derive(Clone, Serialize, Deserialize)]
struct Handle {
    token: Token,
    expires_at: i64,
    is_follow_up: bool,
}

impl Handle {
    fn of(access: &Access, is_follow_up: bool) -> Self {
        Self {
            token: access.token.clone(),
            expires_at: access.expires_at,
            is_follow_up,
        }
    }
}

impl Courier {
    pub(super) async fn board(&self, id: OutingId) -> Result<Board> {
        Ok(self.store.board(id).await?.unwrap_or_default())
    }

    /// The card, and what stands for its picture if it has one.
    async fn draw(&self, outing: &Outing, shown: Option<Mark>) -> (Message, Option<Mark>) {
        let (desk, overview) = (self.desk.clone(), outing.overview());
        let mark = views::picture_on_board(&overview);
        let drawn = off_thread(move || Ok(desk.board(&overview, MapApp::default(), shown))).await;
        let message = drawn.unwrap_or_else(|_| views::plain_board(outing.id));
        let has_picture = message
            .card
            .as_ref()
            .is_some_and(|card| card.picture.is_some());
        (message, mark.filter(|_| has_picture))
    }

    /// A press on a card lets the bot edit it for a while, or retire it if it is an old one.
    pub(super) async fn learn_from_press(&self, access: &Access) -> Result<()> {
        let Some((pressed, outing)) = access.pressed else {
            return Ok(());
        };
        let mut board = self.board(outing).await?;
        if board.stale.contains(&pressed) {
            self.call(Call::EditAnswer {
                token: &access.token,
                follow_up: None,
                message: &views::moved_below(),
            })
            .await
            .ok();
            board.stale.retain(|stale| *stale != pressed);
        } else if let Some(live) = board.live.as_mut().filter(|live| {
            live.id == pressed
                && live
                    .handle
                    .as_ref()
                    .is_none_or(|handle| handle.token != access.token)
        }) {
            live.handle = Some(Handle::of(access, false));
        } else {
            return Ok(());
        }
        self.store.save_board(outing, &board).await
    }

    /// Edits a card that is behind, if it can be reached.
    pub(super) async fn touch_up(&self, id: OutingId) -> Result<()> {
        let Some(outing) = self.store.outing(id).await? else {
            return Ok(());
        };
        self.edit_in_place(&outing, &mut self.board(id).await?)
            .await
            .map(drop)
    }

    /// Through a token while there is one, since that needs no permission; else through the channel. Returns whether
    /// the message was accepted as it is.
    async fn edit(
        &self,
        chat: Chat,
        shown: &Shown,
        message: &Message,
        plain: &Message,
    ) -> Result<bool, Failure> {
        let handle = shown
            .handle
            .as_ref()
            .filter(|handle| handle.expires_at > (self.clock)());
        let attempt = async |message| {
            let mut outcome = Err(Failure::TokenSpent);
            if let Some(Handle {
                token,
                is_follow_up,
                ..
            }) = handle
            {
                outcome = self
                    .call(Call::EditAnswer {
                        token,
                        follow_up: is_follow_up.then_some(shown.id),
                        message,
                    })
                    .await;
            }
            if chat.can_post && outcome == Err(Failure::TokenSpent) {
                self.call(Call::Edit {
                    chat: chat.id,
                    id: shown.id,
                    message,
                })
                .await
            } else {
                outcome
            }
        };
        match attempt(message).await {
            Err(Failure::Rejected) => attempt(plain).await.map(|_| false),
            outcome => outcome.map(|_| true),
        }
    }

    async fn edit_in_place(
        &self,
        outing: &Outing,
        board: &mut Board,
    ) -> Result<Result<(), Failure>> {
        let Some(live) = board.live.as_mut() else {
            return Ok(Err(Failure::MessageDeleted));
        };
        if live.revision == outing.revision {
            return Ok(Ok(()));
        }
        if !outing.chat.can_post
            && live
                .handle
                .as_ref()
                .is_none_or(|handle| handle.expires_at <= (self.clock)())
        {
            return Ok(Err(Failure::TokenSpent));
        }
        let (message, picture) = self.draw(outing, live.picture).await;
        if picture != live.picture && live.picture.take().is_some() {
            // Until the edit is known to have arrived, neither picture can be counted on to be there.
            self.store.save_board(outing.id, &*board).await?;
        }
        let Some(live) = board.live.as_mut() else {
            return Ok(Ok(()));
        };
        let outcome = self
            .edit(outing.chat, live, &message, &views::plain_board(outing.id))
            .await;
        if let Ok(is_whole) = outcome {
            (live.revision, live.picture) = (outing.revision, picture.filter(|_| is_whole));
            self.store.save_board(outing.id, &*board).await?;
        }
        Ok(outcome.map(drop))
    }

    pub(super) async fn show(
        &self,
        row: &Row,
        id: OutingId,
        placing: Placing,
        own: Option<&Access>,
        openings: &[&Access],
    ) -> Result<Result<(), Failure>> {
        let Some(outing) = self.store.outing(id).await? else {
            return Ok(Ok(()));
        };
        if let Some(own) = own {
            self.learn_from_press(own).await?;
        }
        let mut board = self.board(id).await?;
        self.retire(&outing, &mut board).await?;
        if placing == Placing::InPlace || board.posted_by == row.contents.nonce {
            match self.edit_in_place(&outing, &mut board).await? {
                Err(Failure::MessageDeleted | Failure::TokenSpent | Failure::Forbidden)
                    if outing.is_open() => {}
                Err(Failure::MessageDeleted | Failure::TokenSpent | Failure::Forbidden) => {
                    return Ok(Ok(()));
                }
                outcome => return Ok(outcome),
            }
        }
        if !row.contents.chat.can_post && openings.iter().all(|access| access.is_discreet) {
            return Ok(Err(Failure::TokenSpent));
        }
        let ((message, _), plain) = (self.draw(&outing, None).await, views::plain_board(id));
        let mut posted = Err(Failure::TokenSpent);
        if let Some(Access { token, .. }) = own.filter(|_| placing == Placing::AsAnswer) {
            let filled = self
                .send(&message, &plain, |message| Call::EditAnswer {
                    token,
                    follow_up: None,
                    message,
                })
                .await;
            posted = filled.map(|id| (MessageId(id), own.map(|own| Handle::of(own, false))));
        }
        if matches!(posted, Err(Failure::TokenSpent | Failure::MessageDeleted)) {
            posted = self
                .post(row, &message, &plain, openings)
                .await?
                .map(|Posted { id, access }| (id, access.map(|access| Handle::of(&access, true))));
        }
        let (message_id, handle) = match posted {
            Ok(posted) => posted,
            Err(failure) => return Ok(Err(failure)),
        };
        // A plain card may have gone in its place, so the first edit sends the picture again.
        let old = board.live.replace(Shown {
            id: message_id,
            revision: outing.revision,
            picture: None,
            handle,
        });
        let old = old.filter(|old| old.id != message_id);
        board.posted_by = row.contents.nonce;
        board.stale.extend(old.as_ref().map(|old| old.id));
        board
            .stale
            .drain(..board.stale.len().saturating_sub(MOST_STALE));
        board.replaced = old;
        self.store.save_board(id, &board).await?;
        self.retire(&outing, &mut board).await.map(Ok)
    }

    async fn retire(&self, outing: &Outing, board: &mut Board) -> Result<()> {
        let Some(old) = board.replaced.take() else {
            return Ok(());
        };
        self.edit(
            outing.chat,
            &old,
            &views::moved_below(),
            &views::moved_below(),
        )
        .await
        .ok();
        self.store.save_board(outing.id, &*board).await
    }
}
