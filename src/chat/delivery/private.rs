//! Messages for one member that answer nothing that they did.
//!
//! One goes by direct message. Where that fails, it follows their next press in the chat.

use super::sender::{Job, NONCE_LIFE, Sender, Sent};
use crate::base::error::Result;
use crate::base::units::Seconds;
use crate::chat::outgoing::ReplyAccess;
use crate::chat::protocol::message::Message;
use crate::chat::protocol::port::{Call, Failure};
use crate::chat::views::concerns::ConcernsView;
use crate::outing::{OutingId, OwnView, UserId};

#[derive(Clone, Copy)]
pub struct PrivateDelivery<'a> {
    pub sender: &'a Sender,
    pub job: Job<'a>,
    pub user: UserId,
}

impl<'a> PrivateDelivery<'a> {
    pub async fn directly(self, message: &Message) -> Result<Sent<()>> {
        if self.job.item.due_at.is_none() {
            return self.after_their_press(message).await;
        }
        let send = self.sender.call(Call::Direct {
            user: self.user,
            nonce: self.job.item.contents.nonce,
            message,
        });
        let sent = self.sender.once(self.job, NONCE_LIFE, send).await?;
        Ok(sent.map(drop))
    }

    pub async fn after_their_press(self, message: &Message) -> Result<Sent<()>> {
        let Some(access) = self.their_press() else {
            return Ok(Err(Failure::TakesNoDirectMessages));
        };
        let send = self.sender.follow_up(message, access);
        let sent = self.sender.once(self.job, Seconds::ZERO, send).await?;
        Ok(sent.map(drop))
    }

    /// As they are now, unless the `answer` that they have just had told them.
    pub async fn concerns(self, id: OutingId, answer: &str) -> Result<Sent<()>> {
        let services = &self.sender.services;
        let Some(outing) = services.store.outing(id).await? else {
            return Ok(Ok(()));
        };
        #[expect(clippy::disallowed_methods, reason = "it is delivered to that member")]
        let Ok(own) = OwnView::open(&outing, self.user, services.now()) else {
            return Ok(Ok(()));
        };
        let Some(concerns) = ConcernsView::of(own.member.language, &own) else {
            return Ok(Ok(()));
        };
        if self.their_press().is_none() {
            self.directly(&concerns.direct_message(own.member.language, &own))
                .await
        } else if answer.contains(&concerns.text) {
            Ok(Ok(()))
        } else {
            self.after_their_press(&concerns.message()).await
        }
    }

    fn their_press(self) -> Option<&'a ReplyAccess> {
        self.job.fresh.filter(|fresh| fresh.user == self.user)
    }
}
