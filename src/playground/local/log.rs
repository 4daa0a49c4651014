//! The messages of a local chat, and who can see each. It keeps Discord's rules for tokens,
//! follow-ups and group DMs.

use std::collections::{BTreeMap, HashMap};
use std::pin::Pin;
use std::sync::Mutex;

use super::channel::CHANNEL;
use super::clock::ManualClock;
use super::posted::{PostedMessage, Reaction};
use crate::base::units::{Seconds, Timestamp};
use crate::chat::message::Message;
use crate::chat::{
    Acknowledgement, Call, Failure, Input, MessageId, Port, ReplyToken, ServerEvent, User, held,
};
use crate::outing::{Chat, ChatId, UserId};

const TOKEN_LIFETIME: Seconds = Seconds::from_minutes(15.0);
/// Where the bot cannot post.
const MOST_FOLLOW_UPS: usize = 5;

pub struct MessageLog {
    clock: ManualClock,
    state: Mutex<LogState>,
}

#[derive(Default)]
struct LogState {
    last_interaction: u64,
    /// Messages and their versions share one sequence.
    last_number: u64,
    messages: BTreeMap<u64, PostedMessage>,
    /// By interaction id.
    exchanges: HashMap<u64, Exchange>,
}

/// An interaction, and the bot's answers to it so far.
struct Exchange {
    chat: Chat,
    user: UserId,
    began: Timestamp,
    /// The latest version of any message when it began.
    version_before: u64,
    /// The message that counts as its first answer.
    answer: Option<MessageId>,
    follow_ups: usize,
    reaction: Reaction,
}

impl Exchange {
    fn has_expired(&self, now: Timestamp) -> bool {
        now - self.began >= TOKEN_LIFETIME
    }
}

impl MessageLog {
    pub(super) fn new(clock: ManualClock) -> Self {
        Self {
            clock,
            state: Mutex::default(),
        }
    }

    /// Oldest first.
    pub fn entries(&self) -> Vec<PostedMessage> {
        held(&self.state).messages.values().cloned().collect()
    }

    /// Returns the new interaction's id.
    pub(super) fn begin(&self, chat: Chat, user: &User, input: &Input) -> u64 {
        let mut state = held(&self.state);
        let now = self.clock.now();
        state
            .exchanges
            .retain(|_, exchange| !exchange.has_expired(now));
        state.last_interaction += 1;
        let id = state.last_interaction;
        let exchange = Exchange {
            chat,
            user: user.id,
            began: now,
            version_before: state.last_number,
            answer: input.source().map(|source| source.message),
            follow_ups: 0,
            reaction: Reaction::default(),
        };
        state.exchanges.insert(id, exchange);
        id
    }

    pub(super) fn take_reaction(&self, interaction: u64) -> Reaction {
        let mut state = held(&self.state);
        let Some(exchange) = state.exchanges.get_mut(&interaction) else {
            return Reaction::default();
        };
        let version_before = exchange.version_before;
        let mut reaction = std::mem::take(&mut exchange.reaction);
        for posted in state.messages.values() {
            if posted.version > version_before {
                reaction.entries.push(posted.clone());
            }
        }
        reaction.entries.sort_by_key(|posted| posted.version);
        reaction
    }
}

impl Port for MessageLog {
    fn call<'a>(
        &'a self,
        call: Call<'a>,
    ) -> Pin<Box<dyn Future<Output = Result<u64, Failure>> + Send + 'a>> {
        Box::pin(async move { held(&self.state).carry_out(call, self.clock.now()) })
    }
}

impl LogState {
    fn carry_out(&mut self, call: Call<'_>, now: Timestamp) -> Result<u64, Failure> {
        let changed = match call {
            Call::Acknowledge { token, with, .. } => {
                self.acknowledge(token, with, now)?;
                return Ok(0);
            }
            Call::EditAnswer {
                token,
                follow_up,
                message,
            } => {
                let answer = self.exchange(token, now)?.answer;
                let id = follow_up.or(answer).ok_or(Failure::MessageDeleted)?;
                self.edit(id, message)?
            }
            Call::PublicAnswer { token, message } => {
                let answer = self.exchange(token, now)?.answer;
                self.edit(answer.ok_or(Failure::MessageDeleted)?, message)?
            }
            Call::FollowUp {
                token,
                is_private,
                message,
            } => self.follow_up(token, is_private, message, now)?,
            Call::Post { chat, message, .. } => self.post(Some(chat), None, message),
            Call::Edit { id, message, .. } => self.edit(id, message)?,
            Call::Direct { user, message, .. } => self.post(None, Some(user), message),
            Call::Event { id, details, .. } => self.show_event(id, details)?,
        };
        Ok(changed.0)
    }

    fn acknowledge(
        &mut self,
        token: &ReplyToken,
        with: &Acknowledgement,
        now: Timestamp,
    ) -> Result<(), Failure> {
        let reaction = &mut self.exchange(token, now)?.reaction;
        match with {
            Acknowledgement::Quietly => {}
            Acknowledgement::Form(form) => reaction.form = Some(form.clone()),
            Acknowledgement::Suggestions(choices) => reaction.suggestions = choices.clone(),
            Acknowledgement::Answer(message) => self.answer(token, true, message, now)?,
            Acknowledgement::Thinking { is_private } => {
                self.answer(token, *is_private, &Message::text("Thinking…"), now)?;
            }
        }
        Ok(())
    }

    fn answer(
        &mut self,
        token: &ReplyToken,
        is_private: bool,
        message: &Message,
        now: Timestamp,
    ) -> Result<(), Failure> {
        let exchange = self.exchange(token, now)?;
        let chat = exchange.chat.id;
        let reader = is_private.then_some(exchange.user);
        let id = self.post(Some(chat), reader, message);
        self.exchange(token, now)?.answer = Some(id);
        Ok(())
    }

    fn follow_up(
        &mut self,
        token: &ReplyToken,
        is_private: bool,
        message: &Message,
        now: Timestamp,
    ) -> Result<MessageId, Failure> {
        let exchange = self.exchange(token, now)?;
        exchange.follow_ups += 1;
        if !exchange.chat.can_post && exchange.follow_ups > MOST_FOLLOW_UPS {
            return Err(Failure::TokenSpent);
        }
        let chat = exchange.chat.id;
        let reader = is_private.then_some(exchange.user);
        Ok(self.post(Some(chat), reader, message))
    }

    /// A local chat has no list of events, so one is shown as a message.
    fn show_event(
        &mut self,
        id: Option<u64>,
        details: Option<&ServerEvent>,
    ) -> Result<MessageId, Failure> {
        let description = details.map_or("deleted", |event| &event.description);
        let message = Message::text(format!("📅 **Server event**\n{description}"));
        match id {
            Some(id) => self.edit(MessageId(id), &message),
            None => Ok(self.post(Some(CHANNEL.id), None, &message)),
        }
    }

    fn post(
        &mut self,
        chat: Option<ChatId>,
        reader: Option<UserId>,
        message: &Message,
    ) -> MessageId {
        let number = self.next_number();
        let posted = PostedMessage {
            id: MessageId(number),
            chat,
            reader,
            version: number,
            message: message.clone(),
        };
        self.messages.insert(number, posted);
        MessageId(number)
    }

    fn edit(&mut self, id: MessageId, message: &Message) -> Result<MessageId, Failure> {
        let version = self.next_number();
        let Some(posted) = self.messages.get_mut(&id.0) else {
            return Err(Failure::MessageDeleted);
        };
        posted.message = message.clone();
        posted.version = version;
        Ok(id)
    }

    /// A token is its interaction's id, written out.
    fn exchange(&mut self, token: &ReplyToken, now: Timestamp) -> Result<&mut Exchange, Failure> {
        let id = token.0.parse().map_err(|_| Failure::TokenSpent)?;
        match self.exchanges.get_mut(&id) {
            Some(exchange) if !exchange.has_expired(now) => Ok(exchange),
            _ => Err(Failure::TokenSpent),
        }
    }

    fn next_number(&mut self) -> u64 {
        self.last_number += 1;
        self.last_number
    }
}
