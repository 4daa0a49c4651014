//! One interaction's turn, from its arrival to its answer.

use tokio::time::Instant;

use super::accept::Accepted;
use super::action::{Action, Control, Personal};
use super::interaction::Interaction;
use super::ledger::Ledger;
use super::message::{Button, Message};
use super::parcel::Parcel;
use super::request::Request;
use super::turn::Turn;
use super::{Bot, forms, handlers, off_thread, text};
use crate::base::error::{Error, Result};
use crate::outing::Ratings;

impl Bot {
    pub async fn handle(&self, interaction: Interaction) {
        let (_working, arrived) = (self.working.read().await, Instant::now());
        self.desk.metrics.interactions.add();
        let room = self.in_hand.try_acquire();
        // Its place in the queue is taken before anything is awaited, so that changes apply in order of arrival.
        let accepting = async {
            self.accept(&interaction, arrived, room.is_ok())
                .await
                .ok_or(())
        };
        let Ok((place, accepted)) = tokio::try_join!(biased; async { Ok(self.chats.lock(interaction.chat.id).await) }, accepting)
        else {
            return;
        };
        let outcome = if accepted.request.action() == Action::Me(Personal::Delete) {
            drop(place);
            self.forget(interaction.user.id).await.map(|()| {
                Some(accepted.parcel(Message::text("✅ Done. I hold nothing on you now.")))
            })
        } else {
            let _held = (place, self.people.lock(interaction.user.id).await);
            self.take_turn(&interaction, &accepted).await
        };
        let unsent = outcome.unwrap_or_else(|error| {
            let message = self.excuse(&interaction, Some(&accepted.request), &error);
            // A refusal leaves the panel that was pressed as it is.
            Some(if accepted.request.is_on_a_panel() {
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
        drop(room);
        tracing::debug!(
            milliseconds = arrived.elapsed().as_millis() as u64,
            "answered an interaction"
        );
    }

    pub(super) async fn load(
        &self,
        interaction: &Interaction,
        request: &Request,
        ratings: Ratings,
    ) -> Result<Turn> {
        let (chat, mut user) = (interaction.chat, interaction.user.clone());
        user.name = text::plain(&user.name, 32);
        let outings = self
            .store
            .outings_in(chat.id, request.control.outing)
            .await?;
        let everywhere = match request.action() {
            Action::Me(Personal::Show) => (
                self.store.outings_with(user.id).await?,
                self.store.ratings_by(user.id).await?,
            ),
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
    async fn take_turn(
        &self,
        interaction: &Interaction,
        accepted: &Accepted,
    ) -> Result<Option<Parcel>> {
        let (user, group) = (interaction.user.id, interaction.chat.group());
        let mut turn = self
            .load(
                interaction,
                &accepted.request,
                self.store.ratings_within(group).await?,
            )
            .await?;
        let (person, ratings) = (turn.person.clone(), turn.ledger.ratings.get(&user).cloned());
        let (mut turn, answer) =
            off_thread(move || handlers::handle(&mut turn).map(|answer| (turn, answer))).await?;

        let (now, has_erased, new_ratings) = (
            turn.now(),
            turn.ledger.has_erased,
            turn.ledger.ratings.remove(&user),
        );
        let has_file = answer.file.is_some();
        let answer = (!accepted.request.is_answered_in_public()).then(|| accepted.parcel(answer));
        let mut commit = turn.ledger.close(answer.clone(), Some(&accepted.access));
        commit.person = (turn.person != person).then_some((user, turn.person));
        commit.ratings = new_ratings
            .filter(|new| Some(new) != ratings.as_ref())
            .map(|new| (group, user, new));
        // Only a look has a file. Like any answer that changed nothing it need not be kept: it can be asked for again.
        if has_file || (answer.is_some() && commit.owed.len() == 1 && !commit.changes_anything()) {
            return Ok(answer);
        }
        commit.answers = Some(interaction.id);
        self.store.commit(&commit, now).await?;
        if has_erased {
            self.store
                .scrub()
                .await
                .unwrap_or_else(|error| self.report(&error));
        }
        Ok(None)
    }

    /// Says why not. What was typed is kept, and a button opens it again in a form.
    pub(super) fn excuse(
        &self,
        interaction: &Interaction,
        request: Option<&Request>,
        error: &Error,
    ) -> Message {
        self.report(error);
        let message = match error {
            Error::Refused(cause) => Message::text(format!("⚠️ {}", text::safe(cause))),
            Error::Fault(_) => Message::text(
                "⚠️ Something went wrong on my side, and nothing was changed. \
                 Try again, and tell my host if it keeps happening.",
            ),
        };
        let typed = request.filter(|request| !request.values.0.is_empty());
        let Some((request, action)) =
            typed.and_then(|request| Some((request, forms::retry_of(request.action())?)))
        else {
            return message;
        };
        let outing = request.control.outing.or(request
            .values
            .get("outing")
            .and_then(|id| id.parse().ok())
            .map(crate::outing::OutingId));
        let control = Control { outing, action };
        self.desk.keep_draft(
            interaction.user.id,
            control,
            request.values.clone(),
            self.now(),
        );
        message.buttons([Button::new("Try again", control).main()])
    }
}
