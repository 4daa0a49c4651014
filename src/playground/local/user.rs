//! Someone in a local chat, who uses the bot as a person would: by the labels that they can see.

use std::cmp::Reverse;

use super::chat::LocalChat;
use super::posted::{PostedMessage, Reaction};
use crate::base::error::{Result, refuse};
use crate::chat::message::{Row, Style};
use crate::chat::{Input, Source, User};
use crate::language::{Language, tr};
use crate::outing::{Chat, UserId};

pub struct LocalUser<'a> {
    local_chat: &'a LocalChat,
    pub chat: Chat,
    pub user: User,
    /// That of their app, such as `pt-BR`.
    pub locale: Option<String>,
}

impl LocalChat {
    pub fn user(&self, chat: Chat, id: u64, name: &str) -> LocalUser<'_> {
        LocalUser {
            local_chat: self,
            chat,
            locale: None,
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
        let locale = self.locale.as_deref();
        self.local_chat
            .act(locale, self.chat, &self.user, input)
            .await
    }

    pub async fn command(&self, name: &str, options: &[(&str, &str)]) -> Reaction {
        let command = Input::Command {
            name: name.into(),
            values: options.iter().copied().collect(),
        };
        self.act(command).await
    }

    /// The press of the latest button whose label holds `label`, to be made now or later.
    pub fn button(&self, label: &str) -> Result<Input> {
        self.latest_input(label, |row, on| button_press(row, on, label))
    }

    /// As [`Self::button`], but they look behind More for one that they cannot see.
    pub async fn find(&self, label: &str) -> Result<Input> {
        if self.button(label).is_err() {
            self.open_more().await;
        }
        self.button(label)
    }

    async fn open_more(&self) {
        let more =
            Language::all().find_map(|language| self.button(&tr!(language, "button-more")).ok());
        if let Some(more) = more {
            self.act(more).await;
        }
    }

    pub async fn press(&self, label: &str) -> Result<Reaction> {
        let press = self.find(label).await?;
        Ok(self.act(press).await)
    }

    /// The pick from the latest menu that offers all of `labels`, to be made now or later.
    pub fn pick(&self, labels: &[&str]) -> Result<Input> {
        self.latest_input(&labels.join(", "), |row, on| menu_pick(row, on, labels))
    }

    /// Makes that pick, behind More if need be.
    pub async fn choose(&self, labels: &[&str]) -> Result<Reaction> {
        if self.pick(labels).is_err() {
            self.open_more().await;
        }
        Ok(self.act(self.pick(labels)?).await)
    }

    /// Presses a button and fills in the form that it opens. Other fields stay as they were filled.
    pub async fn fill(&self, label: &str, answers: &[(&str, &str)]) -> Result<Reaction> {
        let press = self.find(label).await?;
        let on = press.source();
        let Some(form) = self.act(press).await.form else {
            refuse!("\"{label}\" opened no form.");
        };
        let presets = form
            .fields
            .iter()
            .map(|field| (field.name, field.value.as_str()));
        let values = presets.chain(answers.iter().copied()).collect();
        let submission = Input::Submit {
            control: form.control,
            values,
            on,
        };
        Ok(self.act(submission).await)
    }

    /// The first input that `input_from` makes of a row that they can see. `what` names it in the
    /// error.
    fn latest_input(
        &self,
        what: &str,
        input_from: impl Fn(&Row, Source) -> Option<Input>,
    ) -> Result<Input> {
        for posted in self.visible_messages() {
            for row in &posted.message.rows {
                if let Some(input) = input_from(row, posted.source()) {
                    return Ok(input);
                }
            }
        }
        refuse!("{} sees no \"{what}\".", self.user.name)
    }

    /// The most recently changed comes first.
    fn visible_messages(&self) -> Vec<PostedMessage> {
        let mut messages = self.local_chat.log.entries();
        messages.retain(|posted| posted.chat == Some(self.chat.id));
        messages.retain(|posted| posted.is_seen_by(self.user.id));
        messages.sort_by_key(|posted| Reverse(posted.version));
        messages
    }
}

fn button_press(row: &Row, on: Source, label: &str) -> Option<Input> {
    let Row::Buttons(buttons) = row else {
        return None;
    };
    let button = buttons
        .iter()
        .find(|button| button.style != Style::Link && button.label.contains(label))?;
    Some(Input::Press {
        control: button.target.clone(),
        chosen: Vec::new(),
        on,
    })
}

fn menu_pick(row: &Row, on: Source, labels: &[&str]) -> Option<Input> {
    let Row::Menu(menu) = row else {
        return None;
    };
    let mut chosen = Vec::new();
    for label in labels {
        let choice = menu
            .choices
            .iter()
            .find(|choice| choice.label.contains(label))?;
        chosen.push(choice.value.clone());
    }
    Some(Input::Press {
        control: menu.control.clone(),
        chosen,
        on,
    })
}
