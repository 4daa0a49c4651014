//! The messages of a local chat, and who can see each. It keeps Discord's rules for tokens, follow-ups and group DMs.

use std::collections::{BTreeMap, HashMap};
use std::pin::Pin;
use std::sync::Mutex;

use serde::Serialize;

use crate::chat::message::{Choice, Form, Message};
use crate::chat::{
    Acknowledgement, Call, Clock, Failure, Input, MessageId, Port, Source, Token, User, held,
};
use crate::outing::{Chat, ChatId, UserId};

const TOKEN_SECONDS: i64 = 900;
const MOST_FOLLOW_UPS: usize = 5;

#[derive(Clone, Serialize)]
pub struct Entry {
    pub id: MessageId,
    /// Absent for a direct message.
    pub chat: Option<ChatId>,
    /// Absent if everyone in the chat sees it.
    pub reader: Option<UserId>,
    /// Larger for each later post or edit in the local chat.
    pub version: u64,
    pub message: Message,
}

/// What the bot did about one interaction.
#[derive(Default, Serialize)]
pub struct Reaction {
    pub form: Option<Form>,
    pub suggestions: Vec<Choice>,
    /// Every message posted or edited since, in that order.
    #[serde(skip)]
    pub entries: Vec<Entry>,
}

struct Exchange {
    chat: Chat,
    user: UserId,
    began: i64,
    /// The message that counts as its first answer.
    answer: Option<MessageId>,
    follow_ups: usize,
    reaction: Reaction,
}

#[derive(Default)]
struct State {
    counter: u64,
    entries: BTreeMap<u64, Entry>,
    exchanges: HashMap<u64, Exchange>,
}

pub struct Log {
    clock: Clock,
    state: Mutex<State>,
}

impl Entry {
    pub fn source(&self) -> Source {
        Source {
            message: self.id,
            is_private: self.reader.is_some(),
        }
    }

    pub fn is_seen_by(&self, user: UserId) -> bool {
        self.reader.is_none_or(|reader| reader == user)
    }
}

impl Log {
    pub(super) fn new(clock: Clock) -> Self {
        Self {
            clock,
            state: Mutex::default(),
        }
    }

    /// Oldest first.
    pub fn entries(&self) -> Vec<Entry> {
        held(&self.state).entries.values().cloned().collect()
    }

    /// Returns the new interaction's id.
    pub(super) fn begin(&self, chat: Chat, user: &User, input: &Input) -> u64 {
        let (mut state, now) = (held(&self.state), (self.clock)());
        let answer = input.source().map(|source| source.message);
        let id = state.next();
        state
            .exchanges
            .retain(|_, exchange| now - exchange.began < TOKEN_SECONDS);
        state.exchanges.insert(
            id,
            Exchange {
                chat,
                user: user.id,
                began: now,
                answer,
                follow_ups: 0,
                reaction: Reaction::default(),
            },
        );
        id
    }

    pub(super) fn reaction(&self, id: u64) -> Reaction {
        let mut state = held(&self.state);
        let mut entries: Vec<Entry> = state
            .entries
            .values()
            .filter(|entry| entry.version > id)
            .cloned()
            .collect();
        entries.sort_by_key(|entry| entry.version);
        Reaction {
            entries,
            ..state
                .exchanges
                .get_mut(&id)
                .map(|exchange| std::mem::take(&mut exchange.reaction))
                .unwrap_or_default()
        }
    }
}

impl Port for Log {
    fn call<'a>(
        &'a self,
        call: Call<'a>,
    ) -> Pin<Box<dyn Future<Output = Result<u64, Failure>> + Send + 'a>> {
        Box::pin(async move { held(&self.state).carry_out(call, (self.clock)()) })
    }
}

impl State {
    fn next(&mut self) -> u64 {
        self.counter += 1;
        self.counter
    }

    fn exchange(&mut self, token: &Token, now: i64) -> Result<&mut Exchange, Failure> {
        let exchange = token
            .0
            .parse()
            .ok()
            .and_then(|id| self.exchanges.get_mut(&id));
        exchange
            .filter(|exchange| now - exchange.began < TOKEN_SECONDS)
            .ok_or(Failure::TokenSpent)
    }

    fn post(&mut self, chat: Option<ChatId>, reader: Option<UserId>, message: Message) -> u64 {
        let id = self.next();
        self.entries.insert(
            id,
            Entry {
                id: MessageId(id),
                chat,
                reader,
                version: id,
                message,
            },
        );
        id
    }

    fn edit(&mut self, id: Option<MessageId>, message: &Message) -> Result<u64, Failure> {
        let version = self.next();
        let entry = id
            .and_then(|id| self.entries.get_mut(&id.0))
            .ok_or(Failure::MessageDeleted)?;
        let file = if message.keeps_its_file() {
            entry.message.file.take()
        } else {
            message.file.clone()
        };
        (entry.version, entry.message) = (
            version,
            Message {
                file,
                ..message.clone()
            },
        );
        Ok(entry.id.0)
    }

    fn acknowledge(
        &mut self,
        token: &Token,
        with: &Acknowledgement,
        now: i64,
    ) -> Result<(), Failure> {
        let exchange = self.exchange(token, now)?;
        let (chat, user) = (Some(exchange.chat.id), exchange.user);
        let mut answer = None;
        match with {
            Acknowledgement::Quietly => {}
            Acknowledgement::Form(form) => exchange.reaction.form = Some(form.clone()),
            Acknowledgement::Suggestions { choices, .. } => {
                exchange.reaction.suggestions.clone_from(choices)
            }
            Acknowledgement::Answer(message) => {
                answer = Some(self.post(chat, Some(user), Message::clone(message)))
            }
            Acknowledgement::Thinking { is_private } => {
                answer =
                    Some(self.post(chat, is_private.then_some(user), Message::text("Thinking…")))
            }
        }
        let exchange = self.exchange(token, now)?;
        exchange.answer = answer.map(MessageId).or(exchange.answer);
        Ok(())
    }

    fn carry_out(&mut self, call: Call<'_>, now: i64) -> Result<u64, Failure> {
        match call {
            Call::Acknowledge { token, with, .. } => self.acknowledge(token, with, now).map(|()| 0),
            Call::EditAnswer {
                token,
                follow_up,
                message,
            } => {
                let answer = self.exchange(token, now)?.answer;
                self.edit(follow_up.or(answer), message)
            }
            Call::FollowUp {
                token,
                is_private,
                message,
            } => {
                let exchange = self.exchange(token, now)?;
                exchange.follow_ups += 1;
                if !exchange.chat.can_post && exchange.follow_ups > MOST_FOLLOW_UPS {
                    return Err(Failure::TokenSpent);
                }
                let (chat, reader) = (exchange.chat.id, is_private.then_some(exchange.user));
                Ok(self.post(Some(chat), reader, message.clone()))
            }
            Call::Post { chat, message, .. } => Ok(self.post(Some(chat), None, message.clone())),
            Call::Edit { id, message, .. } => self.edit(Some(id), message),
            Call::Direct { user, message, .. } => Ok(self.post(None, Some(user), message.clone())),
            // A local chat has no list of events, so one is shown as a message.
            Call::Event { id, details, .. } => {
                let text =
                    details.map_or_else(|| "deleted".into(), |event| event.description.clone());
                let message = Message::text(format!("📅 **Server event**\n{text}"));
                match id {
                    Some(id) => self.edit(Some(MessageId(id)), &message),
                    None => Ok(self.post(Some(super::CHANNEL.id), None, message)),
                }
            }
        }
    }
}
