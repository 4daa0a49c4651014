//! Everything that the bot says, as named functions.
//!
//! A public view takes an [`Overview`](crate::outing::Overview), which cannot give a member away. Only the private
//! ones, in `offer`, `panels`, `prefs`, `route` and `me`, see a member.
//! Other people's text goes through [`super::text`].

mod board;
mod editing;
mod explain;
mod itinerary;
mod me;
mod news;
mod offer;
mod panels;
mod prefs;
mod remarks;
mod route;

pub use self::board::{MAP_FILE, board, moved_below, picture_on_board, plain_board};
pub use self::editing::{ask_if_turned_away, ask_to_cancel, changed, edit_panel, stop_panel};
pub use self::explain::{event, help, share, why};
pub use self::me::{ask_to_forget, holdings, home_saved};
pub use self::news::{cancelled, changes, created, invitations_to_rate, news, rating_menu};
pub use self::panels::{day_panel, my_panel, now_at, planned, told_the_group};
pub use self::prefs::{more_prefs, prefs};
pub use self::route::{no_route, reminder, route, way_home};
use super::action::{Action, Control};
use super::message::Button;
use crate::base::words;
use crate::outing::{Locale, OutingId};
use crate::travel::Mode;

const BLUE: u32 = 0x3b4fe0;
const GREEN: u32 = 0x0b7a5b;
const ORANGE: u32 = 0xf08c3a;
const GREY: u32 = 0x8a8f99;

fn button(label: &str, outing: impl Into<Option<OutingId>>, action: impl Into<Action>) -> Button {
    Button::new(label, Control::new(outing, action))
}

fn emoji(mode: Mode) -> &'static str {
    match mode {
        Mode::Walk => "🚶",
        Mode::Bike => "🚲",
        Mode::Car => "🚗",
    }
}

fn time(locale: Option<&Locale>, instant: i64) -> String {
    locale
        .map(|locale| {
            crate::language::Language::english().say(
                &locale
                    .local_time
                    .time(crate::base::units::Timestamp::from_unix(instant)),
            )
        })
        .unwrap_or_default()
}

fn minutes(count: impl Into<f64>) -> String {
    words::duration(count.into() * 60.0)
}

/// `5 min more`, or `None` for less than a minute.
fn more_or_less(seconds: f64) -> Option<String> {
    (seconds.abs() >= 60.0).then(|| {
        format!(
            "{} {}",
            words::duration(seconds.abs()),
            if seconds > 0.0 { "more" } else { "less" }
        )
    })
}

fn joined<S: AsRef<str>>(parts: impl IntoIterator<Item = Option<S>>, separator: &str) -> String {
    let parts: Vec<S> = parts.into_iter().flatten().collect();
    parts
        .iter()
        .map(AsRef::as_ref)
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(separator)
}
