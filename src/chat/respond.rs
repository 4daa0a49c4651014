//! One interaction, from its arrival to its answer.

use std::time::{Duration, Instant};

use tokio::time::timeout;

use super::action::{Action, Control, Personal};
use super::commands::Audience;
use super::interaction::{Input, Interaction};
use super::ledger::Ledger;
use super::message::{Button, Message};
use super::parcel::{Access, Parcel, TOKEN_SECONDS};
use super::port::Acknowledgement;
use super::request::{Request, Via};
use super::turn::Turn;
use super::{Bot, forms, handlers, off_thread, suggestions, text};
use crate::error::{Error, Result, refusal, refuse};
use crate::outing::Ratings;

/// Discord allows three seconds for an acknowledgement, which these two must leave room in.
const LOOKING_TIME: Duration = Duration::from_millis(1700);
const RECEIPT_TIME: Duration = Duration::from_millis(600);
const MOST_WAITING_IN_A_CHAT: usize = 100;

/// An interaction that has been acknowledged and is owed an answer.
struct Accepted {
    request: Request,
    access: Access,
}

impl Accepted {
    /// An answer replaces a placeholder or a private panel. It follows a public message, which must stay as it is.
    fn parcel(&self, message: Message) -> Parcel {
        if self.access.pressed.is_some() { Parcel::Aside(message) } else { Parcel::Answer(message) }
    }
}

impl Bot {
    pub async fn handle(&self, interaction: Interaction) {
        let (_working, arrived) = (self.working.read().await, Instant::now());
        self.desk.metrics.interactions.add();
        // Its place in the queue is taken before anything is awaited, so that changes apply in order of arrival.
        let accepting = async { self.accept(&interaction, arrived).await.ok_or(()) };
        let Ok((place, accepted)) =
            tokio::try_join!(biased; async { Ok(self.chats.lock(interaction.chat.id).await) }, accepting)
        else {
            return;
        };
        let outcome = if accepted.request.action() == Action::Me(Personal::Delete) {
            drop(place);
            self.forget(interaction.user.id)
                .await
                .map(|()| Some(accepted.parcel(Message::text("✅ Done. I hold nothing on you now."))))
        } else {
            let _held = (place, self.people.lock(interaction.user.id).await);
            self.take_turn(&interaction, &accepted).await
        };
        let unsent = outcome.unwrap_or_else(|error| {
            let message = self.excuse(&interaction, Some(&accepted.request), &error);
            // A refusal leaves the panel that was pressed as it is.
            Some(if accepted.request.source().is_some_and(|source| source.is_private) {
                Parcel::Aside(message)
            } else {
                accepted.parcel(message)
            })
        });
        let is_answered = match unsent {
            None => true,
            Some(parcel) => {
                let is_answered = self.courier.hand_over(&parcel, &accepted.access).await;
                let noted = if is_answered {
                    self.store.mark_answered(interaction.id).await
                } else {
                    self.store.fall_back(Some(interaction.id)).await
                };
                noted.unwrap_or_else(|error| self.report(&error));
                is_answered
            }
        };
        if is_answered {
            self.courier
                .make_round(interaction.chat.id, Some(&accepted.access))
                .await
                .unwrap_or_else(|error| self.report(&error));
        }
        tracing::debug!(milliseconds = arrived.elapsed().as_millis() as u64, "answered an interaction");
    }

    /// Acknowledges. `None` if that was the whole answer, or if there is to be none.
    async fn accept(&self, interaction: &Interaction, arrived: Instant) -> Option<Accepted> {
        let Interaction { id, token, chat, user, input, .. } = interaction;
        let request = Request::read(input);
        let slow = |_| Err(refusal!("I'm very busy right now, and changed nothing. Try again in a moment."));
        let at_once = match &request {
            Ok(request) => timeout(LOOKING_TIME, self.answer_at_once(interaction, request)).await.unwrap_or_else(slow),
            Err(error) => Err(error.clone()),
        };
        let is_typing = matches!(input, Input::Typing { .. });
        let at_once = at_once.unwrap_or_else(|error| {
            let excuse = || Acknowledgement::Answer(Box::new(self.excuse(interaction, request.as_ref().ok(), &error)));
            Some(if is_typing { Acknowledgement::Suggestions(Vec::new()) } else { excuse() })
        });

        let (now, source) = (self.now(), request.as_ref().ok().and_then(Request::source));
        let accepted = request.ok().filter(|_| at_once.is_none()).map(|request| {
            // Where the bot cannot post, a quiet acknowledgement is what lets it edit the message that was pressed.
            let pressed = source
                .filter(|source| !source.is_private && !chat.can_post)
                .map(|source| source.message)
                .zip(request.control.outing);
            let is_discreet = matches!(request.via, Via::Command(Audience::AskerAlone));
            Accepted {
                request,
                access: Access {
                    token: token.clone(),
                    expires_at: now + TOKEN_SECONDS,
                    user: user.id,
                    is_discreet,
                    pressed,
                },
            }
        });
        if !is_typing {
            let apology = || Message::text("Sorry, I was interrupted before I could finish that. Please try again.");
            let fallback = accepted
                .as_ref()
                .map(|accepted| accepted.parcel(apology()).addressed(*chat, Some(&accepted.access), now).contents);
            // If the database is down, what only reads can still be answered, and what writes will say so.
            if let Ok(Ok(false)) =
                timeout(RECEIPT_TIME, self.store.receive(*id, chat.id, now + TOKEN_SECONDS, fallback.as_ref())).await
            {
                return None;
            }
        }
        let acknowledgement = at_once.unwrap_or_else(|| match &accepted {
            Some(accepted) if accepted.access.pressed.is_some() || source.is_some_and(|source| source.is_private) => {
                Acknowledgement::Quietly
            }
            _ => Acknowledgement::Thinking {
                is_private: !accepted.as_ref().is_some_and(|accepted| accepted.request.is_answered_in_public()),
            },
        });
        let is_acknowledged = self.courier.acknowledge(*id, token, &acknowledgement).await;
        self.desk.metrics.acknowledgements.add(arrived.elapsed());
        accepted.filter(|_| is_acknowledged)
    }

    /// What must be the very first answer: suggestions, a form, or the private refusal of a public command.
    async fn answer_at_once(&self, interaction: &Interaction, request: &Request) -> Result<Option<Acknowledgement>> {
        if self.chats.crowd(&interaction.chat.id) > MOST_WAITING_IN_A_CHAT {
            refuse!("A lot is going on in this chat, and I changed nothing. Try again in a moment.");
        }
        if interaction.is_hushed && (request.is_answered_in_public() || request.action() == Action::New) {
            refuse!("Here only you could see my card. Ask a moderator to add me to the server, or use a group DM.");
        }
        let focused = if let Input::Typing { focused, .. } = &interaction.input { Some(focused.clone()) } else { None };
        let may_open_form = matches!(request.via, Via::Press(_))
            && request.chosen.is_empty()
            && forms::retry_of(request.action()).is_some();
        if focused.is_none() && !may_open_form && !request.is_answered_in_public() {
            return Ok(None);
        }
        let turn = self.load(interaction, request, Ratings::new()).await?;
        off_thread(move || match focused {
            Some(option) => {
                suggestions::suggest(&turn, &option).map(|choices| Some(Acknowledgement::Suggestions(choices)))
            }
            None if may_open_form => forms::open(&turn).map(|form| form.map(Acknowledgement::Form)),
            None => handlers::vet_public_command(&turn).map(|()| None),
        })
        .await
    }

    async fn load(&self, interaction: &Interaction, request: &Request, ratings: Ratings) -> Result<Turn> {
        let (chat, mut user) = (interaction.chat, interaction.user.clone());
        user.name = text::plain(&user.name, 32);
        let outings = self.store.outings_in(chat.id, request.control.outing).await?;
        let everywhere = match request.action() {
            Action::Me(Personal::Show) => {
                (self.store.outings_with(user.id).await?, self.store.ratings_by(user.id).await?)
            }
            _ => Default::default(),
        };
        Ok(Turn {
            ledger: Ledger::new(self.desk.clone(), chat, self.now(), outings, ratings),
            request: request.clone(),
            id: interaction.id,
            person: self.store.person(user.id).await?,
            user,
            may_make_events: interaction.may_make_events,
            everywhere,
        })
    }

    /// Handles the request and commits what it changed. Returns the answer, unless that went into the outbox.
    async fn take_turn(&self, interaction: &Interaction, accepted: &Accepted) -> Result<Option<Parcel>> {
        let (user, group) = (interaction.user.id, interaction.chat.group());
        let mut turn = self.load(interaction, &accepted.request, self.store.ratings_within(group).await?).await?;
        let (person, ratings) = (turn.person.clone(), turn.ledger.ratings.get(&user).cloned());
        let (mut turn, answer) = off_thread(move || handlers::handle(&mut turn).map(|answer| (turn, answer))).await?;

        let (now, has_erased, new_ratings) = (turn.now(), turn.ledger.has_erased, turn.ledger.ratings.remove(&user));
        let has_file = answer.file.is_some();
        let answer = (!accepted.request.is_answered_in_public()).then(|| accepted.parcel(answer));
        let mut commit = turn.ledger.close(answer.clone(), Some(&accepted.access));
        commit.person = (turn.person != person).then_some((user, turn.person));
        commit.ratings = new_ratings.filter(|new| Some(new) != ratings.as_ref()).map(|new| (group, user, new));
        // Only a look has a file. Like any answer that changed nothing it need not be kept: it can be asked for again.
        if has_file || (answer.is_some() && commit.owed.len() == 1 && !commit.changes_anything()) {
            return Ok(answer);
        }
        commit.answers = Some(interaction.id);
        self.store.commit(&commit, now).await?;
        if has_erased {
            self.store.scrub().await.unwrap_or_else(|error| self.report(&error));
        }
        Ok(None)
    }

    /// Says why not. What was typed is kept, and a button opens it again in a form.
    fn excuse(&self, interaction: &Interaction, request: Option<&Request>, error: &Error) -> Message {
        self.report(error);
        let message = match error {
            Error::Refused(cause) => Message::text(format!("⚠️ {}", text::safe(cause))),
            Error::Fault(_) => Message::text(
                "⚠️ Something went wrong on my side, and nothing was changed. Try again, and tell my host if it keeps happening.",
            ),
        };
        let typed = request.filter(|request| !request.values.0.is_empty());
        let Some((request, action)) = typed.and_then(|request| Some((request, forms::retry_of(request.action())?)))
        else {
            return message;
        };
        let outing = request.control.outing.or(request
            .values
            .get("outing")
            .and_then(|id| id.parse().ok())
            .map(crate::outing::OutingId));
        let control = Control { outing, action };
        self.desk.keep_draft(interaction.user.id, control, request.values.clone(), self.now());
        message.buttons([Button::new("Try again", control).main()])
    }
}
