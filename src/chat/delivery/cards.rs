//! Keeps each outing's one live card in step with the outing.

use super::card_state::{CardState, EditToken, PostedCard};
use super::sender::{Job, Sender, Sent};
use crate::base::error::Result;
use crate::chat::outgoing::{Placement, ReplyAccess};
use crate::chat::protocol::interaction::MessageId;
use crate::chat::protocol::message::Message;
use crate::chat::protocol::port::{Call, Failure};
use crate::chat::services::off_thread;
use crate::chat::views::card;
use crate::outing::{Chat, Outing, OutingId, Overview};
use crate::render::links::MapApp;

#[derive(Clone, Copy)]
pub struct Cards<'a>(pub &'a Sender);

impl Cards<'_> {
    /// Edits the live card, or posts a new one if that is asked for or the old one is out of reach.
    pub async fn show(self, job: Job<'_>, id: OutingId, placement: Placement) -> Result<Sent<()>> {
        let Some(outing) = self.0.services.store.outing(id).await? else {
            return Ok(Ok(()));
        };
        if let Some(own) = job.own {
            self.learn_from_press(own).await?;
        }
        let mut state = self.state(id).await?;
        self.retire_replaced(&outing, &mut state).await?;

        let nonce = job.item.contents.nonce;
        if placement == Placement::InPlace || state.posted_by == nonce {
            let edited = self.edit_live(&outing, &mut state).await?;
            let is_out_of_reach = matches!(
                edited,
                Err(Failure::MessageDeleted | Failure::TokenSpent | Failure::Forbidden)
            );
            if !is_out_of_reach {
                return Ok(edited);
            }
            if !outing.is_open() {
                return Ok(Ok(()));
            }
        }
        let posted = match self.post(job, &outing, placement).await? {
            Ok(posted) => posted,
            // A card that cannot be moved down may still be brought up to date where it is.
            Err(Failure::TokenSpent) if placement != Placement::InPlace => {
                let edited = self.edit_live(&outing, &mut state).await?;
                return Ok(edited.map_err(|_| Failure::TokenSpent));
            }
            Err(failure) => return Ok(Err(failure)),
        };
        state.replace_live(posted, nonce);
        self.save(id, &state).await?;
        self.retire_replaced(&outing, &mut state).await?;
        Ok(Ok(()))
    }

    /// A press on a card lets the bot edit it for a while, or retire it if it is an old one.
    pub async fn learn_from_press(self, access: &ReplyAccess) -> Result<()> {
        let Some(pressed) = access.pressed else {
            return Ok(());
        };
        let mut state = self.state(pressed.outing).await?;
        if state.stale.contains(&pressed.id) {
            let outing = self.0.services.store.outing(pressed.outing).await?;
            let language = outing.map_or(access.language, |outing| outing.language);
            let retire = Call::EditAnswer {
                token: &access.token,
                follow_up: None,
                message: &card::moved_below(language),
            };
            let _ = self.0.call(retire).await;
            state.stale.retain(|stale| *stale != pressed.id);
        } else if let Some(live) = &mut state.live
            && live.id == pressed.id
            && !live.is_edited_through(&access.token)
        {
            live.editor = Some(EditToken::for_answer(access));
        } else {
            return Ok(());
        }
        self.save(pressed.outing, &state).await
    }

    /// Edits a card that is behind, if it can be reached.
    pub async fn catch_up(self, id: OutingId) -> Result<()> {
        if let Some(outing) = self.0.services.store.outing(id).await? {
            let mut state = self.state(id).await?;
            let _ = self.edit_live(&outing, &mut state).await?;
        }
        Ok(())
    }

    pub async fn state(self, id: OutingId) -> Result<CardState> {
        Ok(self.0.services.store.card(id).await?.unwrap_or_default())
    }

    pub async fn save(self, id: OutingId, state: &CardState) -> Result<()> {
        self.0.services.store.save_card(id, state).await
    }

    /// An edit uploads the map again too. Discord may lose one that an edit only refers to, or show
    /// it twice.
    async fn draw(self, outing: &Outing) -> Message {
        let services = self.0.services.clone();
        let overview = Overview::of(outing);
        let drawn = off_thread(move || {
            services.card_with_map(overview.language, &overview, MapApp::default())
        });
        drawn.await.unwrap_or_else(|_| self.fallback(outing))
    }

    fn fallback(self, outing: &Outing) -> Message {
        card::fallback(outing.language, outing.id)
    }

    async fn post(
        self,
        job: Job<'_>,
        outing: &Outing,
        placement: Placement,
    ) -> Result<Sent<PostedCard>> {
        if !job.item.contents.chat.can_post && job.public_accesses().is_empty() {
            return Ok(Err(Failure::TokenSpent));
        }
        let message = self.draw(outing).await;
        let fallback = self.fallback(outing);
        if placement == Placement::AsAnswer
            && let Some(own) = job.own
        {
            match self
                .0
                .answer_in_public(&message, &fallback, &own.token)
                .await
            {
                Ok(id) => {
                    let editor = Some(EditToken::for_answer(own));
                    return Ok(Ok(just_posted(outing, MessageId(id), editor)));
                }
                Err(Failure::TokenSpent | Failure::MessageDeleted) => {}
                Err(failure) => return Ok(Err(failure)),
            }
        }
        let sent = self.0.post(job, &message, &fallback).await?;
        Ok(sent.map(|posted| {
            let editor = posted.access.map(EditToken::for_follow_up);
            just_posted(outing, posted.id, editor)
        }))
    }

    async fn edit_live(self, outing: &Outing, state: &mut CardState) -> Result<Sent<()>> {
        let Some(mut live) = state.live.clone() else {
            return Ok(Err(Failure::MessageDeleted));
        };
        if live.revision == outing.revision {
            return Ok(Ok(()));
        }
        if !outing.chat.can_post && live.editor_at(self.0.services.now()).is_none() {
            return Ok(Err(Failure::TokenSpent));
        }
        let mut edited = self
            .edit(outing.chat, &live, &self.draw(outing).await)
            .await;
        if edited == Err(Failure::Rejected) {
            edited = self.edit(outing.chat, &live, &self.fallback(outing)).await;
        }
        if edited.is_ok() {
            live.revision = outing.revision;
            state.live = Some(live);
            self.save(outing.id, state).await?;
        }
        Ok(edited.map(drop))
    }

    /// Through a token while there is one, since that needs no permission; else through the channel.
    async fn edit(self, chat: Chat, card: &PostedCard, message: &Message) -> Sent<u64> {
        let mut edited = Err(Failure::TokenSpent);
        if let Some(editor) = card.editor_at(self.0.services.now()) {
            let call = Call::EditAnswer {
                token: &editor.token,
                follow_up: editor.is_follow_up.then_some(card.id),
                message,
            };
            edited = self.0.call(call).await;
        }
        if chat.can_post && edited == Err(Failure::TokenSpent) {
            let call = Call::Edit {
                chat: chat.id,
                id: card.id,
                message,
            };
            edited = self.0.call(call).await;
        }
        edited
    }

    async fn retire_replaced(self, outing: &Outing, state: &mut CardState) -> Result<()> {
        let Some(old) = state.replaced.take() else {
            return Ok(());
        };
        let moved = card::moved_below(outing.language);
        let _ = self.edit(outing.chat, &old, &moved).await;
        self.save(outing.id, state).await
    }
}

fn just_posted(outing: &Outing, id: MessageId, editor: Option<EditToken>) -> PostedCard {
    PostedCard {
        id,
        revision: outing.revision,
        editor,
    }
}
