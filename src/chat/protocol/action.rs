//! Everything that a button, a menu or a form can ask for.
//!
//! A control's id is `1|OUTING|ACTION`, with the action as JSON. Posted buttons outlive upgrades, so
//! a variant keeps its JSON for good. An id only says what is asked: whether it is allowed is
//! decided from stored state.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::base::units::Timestamp;
use crate::outing::{Mark, OutingId, StopId};
use crate::region::venues::Need;
use crate::travel::Mode;

const VERSION: &str = "1";
const LONGEST_ID: usize = 100;

/// Where a stop is absent, it is the one chosen in the menu.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    Help,
    New,
    /// With the activity that was guessed for what could not be read.
    NewWith(Mark),
    Again,
    /// About oneself.
    Me(Personal),
    /// A preference, which is remembered and also applies to the outing, if they are in one.
    Prefer(Preference),
    /// Open to anyone in the chat.
    Look(Look),
    Join,
    Places,
    /// Ticks the times that they can make, of those that the group is choosing between.
    Times,
    Rate(Option<(StopId, u8)>),
    Cancel,
    AskToCancel,
    Finish,
    /// For members only, while the outing is open.
    Own(Own),
    Edit(Edit),
    Decide(Decide),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Personal {
    Home,
    Show,
    DropPlaces,
    Forget,
    Delete,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Preference {
    Panel,
    More,
    Mode(Mode),
    Stars,
    Price,
    Needs,
    Unverified(bool),
    /// For one need, in this outing.
    Accept(Need),
    Tastes,
    Avoid,
    MapApp,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Look {
    Status,
    /// All that the card leaves out.
    More,
    Why,
    Share,
    Calendar,
    Track,
    /// The page that holds the stop at this index.
    Ratings(u8),
    /// Gives the bot a way to post what it could not.
    Tell,
}

/// A member's own part in an outing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Own {
    Panel,
    Day,
    Route,
    PickFrom,
    PickTo,
    PickHere,
    SavePlace,
    Mode(Mode),
    Attend,
    Remind(bool),
    Here,
    Late,
    LastStop(StopId),
    /// Makes their last stop the latest that gets them home by their time.
    LeaveInTime,
    Leave,
    /// Where the outing falls short of what they asked for in private.
    Concerns,
    Concede(Mark),
    Insist,
    ComeAfterAll,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Edit {
    Panel,
    Stop,
    Add,
    /// Adds the activity that was guessed, after this many stops.
    Guess(u8, Mark),
    Details,
    Remove(StopId),
    Postpone(StopId),
    Lengthen(StopId),
    Pin(StopId, Mark),
    Unpin(StopId),
    /// The other places for a stop, the one picked among them, and a vote on them.
    Others(StopId),
    Choose(StopId),
    Poll(StopId),
    Change(Option<StopId>),
    Veto(Option<(StopId, Mark)>),
    Full(StopId, Mark),
    Arrived(Option<StopId>),
    StartAt(Timestamp),
    Walk,
    ParkOnce(bool),
    Close,
    Reopen,
    AnyOrder(bool),
    Host(StopId),
    /// That of the card, which is chosen in the menu.
    Language,
    Undo(Option<u64>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Decide {
    Plan,
    Vote,
    Confirm(Mark),
    #[serde(rename = "ease")]
    Relax(Mark),
    Event,
    /// The ways to go on without a private answer.
    GoOn,
    Waive,
    GoWithout(StopId),
}

impl Action {
    /// Whether it is about what someone needs, so that nobody may see that they did it.
    pub fn is_secret(self) -> bool {
        matches!(
            self,
            Self::Prefer(_)
                | Self::Me(_)
                | Self::Own(Own::Concerns | Own::Concede(_) | Own::Insist)
        )
    }
}

macro_rules! actions_from {
    ($($kind:ident => $variant:ident),*) => {$(
        impl From<$kind> for Action {
            fn from(action: $kind) -> Self {
                Self::$variant(action)
            }
        }
    )*};
}

actions_from!(
    Personal => Me,
    Preference => Prefer,
    Look => Look,
    Own => Own,
    Edit => Edit,
    Decide => Decide
);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Control {
    pub outing: Option<OutingId>,
    pub action: Action,
}

impl Control {
    pub fn new(outing: impl Into<Option<OutingId>>, action: impl Into<Action>) -> Self {
        Self {
            outing: outing.into(),
            action: action.into(),
        }
    }

    pub fn parse(id: &str) -> Option<Self> {
        let (version, rest) = id.split_once('|')?;
        if version != VERSION || id.len() > LONGEST_ID {
            return None;
        }
        let (outing, action) = rest.split_once('|')?;
        let outing = match outing {
            "" => None,
            digits => Some(OutingId(digits.parse().ok()?)),
        };
        let action = serde_json::from_str(action).ok()?;
        Some(Self { outing, action })
    }
}

impl fmt::Display for Control {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let outing = self.outing.map(|id| id.0.to_string()).unwrap_or_default();
        let action = serde_json::to_string(&self.action).map_err(|_| fmt::Error)?;
        write!(f, "{VERSION}|{outing}|{action}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn posted_buttons_keep_their_meaning() {
        let outing = OutingId(1_400_000_000_000_000_001);
        let stop = StopId(3);
        let mark = Mark(u32::MAX.into());
        for (id, control) in [
            (
                r#"1|1400000000000000001|"join""#,
                Control::new(outing, Action::Join),
            ),
            (
                r#"1||{"me":"delete"}"#,
                Control::new(None, Personal::Delete),
            ),
            (
                r#"1|1400000000000000001|{"rate":[3,5]}"#,
                Control::new(outing, Action::Rate(Some((stop, 5)))),
            ),
            (
                r#"1|1400000000000000001|{"edit":{"veto":[3,4294967295]}}"#,
                Control::new(outing, Edit::Veto(Some((stop, mark)))),
            ),
            (
                r#"1|1400000000000000001|{"own":{"mode":"bike"}}"#,
                Control::new(outing, Own::Mode(Mode::Bike)),
            ),
            (
                r#"1|1400000000000000001|{"decide":{"ease":4294967295}}"#,
                Control::new(outing, Decide::Relax(mark)),
            ),
        ] {
            assert_eq!(Control::parse(id), Some(control));
            assert_eq!(control.to_string(), id);
        }
    }
}
