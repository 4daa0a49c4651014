//! Someone in a local chat, who uses the bot as a person would: by the labels that they can see.

use super::{Entry, LocalChat, Reaction};
use crate::base::error::{Result, refusal};
use crate::chat::message::{Row, Style};
use crate::chat::{Input, User, Values};
use crate::outing::{Chat, UserId};

pub struct LocalUser<'a> {
    local: &'a LocalChat,
    pub chat: Chat,
    pub user: User,
}

impl LocalChat {
    pub fn user(&self, chat: Chat, id: u64, name: &str) -> LocalUser<'_> {
        LocalUser {
            local: self,
            chat,
            user: User {
                id: UserId(id),
                name: name.into(),
                is_moderator: false,
            },
        }
    }
}

impl LocalUser<'_> {
    pub async fn act(&self, input: Input) -> Reaction {
        self.local.act(self.chat, &self.user, input).await
    }

    pub async fn command(&self, name: &str, options: &[(&str, &str)]) -> Reaction {
        self.act(Input::Command {
            name: name.into(),
            values: options.iter().copied().collect(),
        })
        .await
    }

    /// The most recently changed message of theirs in which `find` finds something.
    fn latest<T>(&self, what: &str, find: impl Fn(&Row) -> Option<T>) -> Result<(Entry, T)> {
        let seen = self
            .local
            .log
            .entries()
            .into_iter()
            .filter(|entry| entry.chat == Some(self.chat.id) && entry.is_seen_by(self.user.id));
        let found = seen.filter_map(|entry| {
            entry
                .message
                .rows
                .iter()
                .find_map(&find)
                .map(|found| (entry, found))
        });
        found
            .max_by_key(|(entry, _)| entry.version)
            .ok_or_else(|| refusal!("{} sees no \"{what}\".", self.user.name))
    }

    /// The press of the latest button whose label holds `label`, to be made now or later.
    pub fn button(&self, label: &str) -> Result<Input> {
        let (entry, control) = self.latest(label, |row| match row {
            Row::Buttons(buttons) => buttons
                .iter()
                .find(|button| button.style != Style::Link && button.label.contains(label))
                .map(|button| button.target.clone()),
            Row::Menu(_) => None,
        })?;
        Ok(Input::Press {
            control,
            chosen: Vec::new(),
            on: entry.source(),
        })
    }

    pub async fn press(&self, label: &str) -> Result<Reaction> {
        Ok(self.act(self.button(label)?).await)
    }

    /// Picks from the latest menu that offers all of `labels`.
    pub async fn choose(&self, labels: &[&str]) -> Result<Reaction> {
        let (entry, (control, chosen)) = self.latest(&labels.join(", "), |row| {
            let Row::Menu(menu) = row else { return None };
            let value = |label: &&str| {
                menu.choices
                    .iter()
                    .find(|choice| choice.label.contains(label))
                    .map(|choice| choice.value.clone())
            };
            Some((
                menu.control.clone(),
                labels.iter().map(value).collect::<Option<_>>()?,
            ))
        })?;
        Ok(self
            .act(Input::Press {
                control,
                chosen,
                on: entry.source(),
            })
            .await)
    }

    /// Presses a button and fills in the form that it opens. Other fields stay as they were filled.
    pub async fn fill(&self, label: &str, answers: &[(&str, &str)]) -> Result<Reaction> {
        let press = self.button(label)?;
        let on = press.source();
        let form = self
            .act(press)
            .await
            .form
            .ok_or_else(|| refusal!("\"{label}\" opened no form."))?;
        let presets = form
            .fields
            .iter()
            .map(|field| (field.name, field.value.as_str()));
        let values: Values = presets.chain(answers.iter().copied()).collect();
        Ok(self
            .act(Input::Submit {
                control: form.control,
                values,
                on,
            })
            .await)
    }
}
