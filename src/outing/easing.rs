//! Takes one of the ways out of an impasse. What a member asked for is eased by that member alone, for this outing.

use super::{Mark, Outcome, Outing, Participant, UserId};
use crate::base::error::{Result, refusal, refuse};
use crate::planner::{Adjustment, Relaxation, Requirement};
use crate::region::venues::Stars;

/// In place of no limit, since walking between stops stays on.
const ANY_WALK_MINUTES: u16 = 600;

impl Outing {
    /// Returns what was done, with no hint of who did it.
    pub fn ease(&mut self, user: UserId, mark: Mark) -> Result<String> {
        let Outcome::Stuck(stuck) = self.outcome.clone() else {
            refuse!("That is no longer needed: there is a plan.")
        };
        let relaxation = stuck
            .relaxations()
            .into_iter()
            .find(|relaxation| Mark::of(relaxation) == mark);
        let relaxation = relaxation.ok_or_else(|| {
            refusal!("Things have changed since that was suggested. Look at the latest card.")
        })?;
        let what = format!(
            "agreed to {}",
            crate::language::Language::english()
                .say(&crate::guide::wording::relaxation(relaxation, &|stop| self
                    .stop_phrase(stuck.stops[stop])
                    .into()))
        );
        self.undoably(|outing| {
            let (agenda, member) = (outing.agenda.clone(), outing.member(user)?.clone());
            outing.ease_for(user, relaxation, &stuck.stops)?;
            if outing.agenda == agenda && *outing.member(user)? == member {
                refuse!(
                    "Only whoever asked for that can ease it. \
                     They can press the same button, and nobody will see who did."
                );
            }
            Ok(what)
        })
    }

    fn ease_for(
        &mut self,
        user: UserId,
        Relaxation {
            requirement,
            adjustment: easing,
        }: Relaxation,
        stops: &[super::StopId],
    ) -> Result<()> {
        let extra = if let Adjustment::AddMinutes(minutes) = easing {
            Some(minutes.0 as u16)
        } else {
            None
        };
        match requirement {
            Requirement::Stars { stop, .. } => {
                let (id, index) = (stops[stop], self.agenda.find(stops[stop])?.0);
                let asks = |member: &Participant| {
                    member
                        .min_stars_at(id)
                        .is_some_and(|stars| stars.hundredths() > 0)
                };
                let may_allow_unrated = asks(self.member(user)?) || !self.members.iter().any(asks);
                let wish = &mut self.agenda.stops[index].wish;
                let least = if let Adjustment::LowerStars(stars) = easing {
                    stars
                } else {
                    Stars::from_halves(0)
                };
                if easing == Adjustment::AllowUnknown {
                    wish.allow_unrated |= may_allow_unrated;
                } else {
                    wish.min_stars = wish
                        .min_stars
                        .map(|stars| stars.min(least))
                        .filter(|stars| stars.hundredths() > 0);
                    let member = self.member_mut(user)?;
                    member
                        .eased_stars
                        .extend((member.min_stars_at(id) > Some(least)).then_some((id, least)));
                }
            }
            Requirement::Reviews { stop, .. } => {
                let index = self.agenda.find(stops[stop])?.0;
                self.agenda.stops[index].wish.min_reviews =
                    if let Adjustment::LowerReviews(least) = easing {
                        least
                    } else {
                        0
                    };
            }
            Requirement::Pin { stop } => {
                let index = self.agenda.find(stops[stop])?.0;
                self.agenda.stops[index].wish.pin = None;
            }
            Requirement::Vetoes => self.agenda.vetoes.clear(),
            Requirement::LongestWalk => {
                let longer =
                    |most: u16| extra.map_or(ANY_WALK_MINUTES, |extra| most.saturating_add(extra));
                self.agenda.walk_between = self.agenda.walk_between.map(longer);
            }
            Requirement::Hours => match easing {
                Adjustment::MoveStart(minutes) if self.agenda.reached() == 0 => {
                    self.agenda.start = self
                        .agenda
                        .start
                        .map(|start| start + i64::from(minutes.0) * 60);
                }
                _ => refuse!("Pick another time or another activity, under Change plan."),
            },
            Requirement::Price { .. } => {
                let most = if let Adjustment::RaisePrice(most) = easing {
                    Some(most)
                } else {
                    None
                };
                let prefs = &mut self.member_mut(user)?.prefs;
                prefs.max_price = prefs.max_price.zip(most).map(|(own, most)| own.max(most));
            }
            Requirement::Need { need } if easing == Adjustment::AllowUnknown => {
                self.member_mut(user)?.accept_unconfirmed(need)
            }
            Requirement::Need { need } => {
                let prefs = &mut self.member_mut(user)?.prefs;
                prefs.needs = prefs.needs.without(need.into());
            }
            Requirement::LongestTravel => {
                let prefs = &mut self.member_mut(user)?.prefs;
                prefs.max_minutes = prefs
                    .max_minutes
                    .zip(extra)
                    .map(|(most, extra)| most.saturating_add(extra));
            }
            Requirement::HomeBy => {
                let member = self.member_mut(user)?;
                member.home_by = member
                    .home_by
                    .zip(extra)
                    .map(|(time, extra)| time + i64::from(extra) * 60);
            }
        }
        Ok(())
    }
}
