//! A rider's steps, as a journey planner gives them. They are for that rider alone.

use super::parts::{DOT, joined};
use crate::base::units::{Seconds, Timestamp};
use crate::chat::markup::escape_name;
use crate::chat::wording::names;
use crate::language::{Language, Text, tr};
use crate::outing::{Locale, OwnRides, OwnView, Reminder};
use crate::planner::HopKind;
use crate::travel::transit::{
    JourneyStep, LastRide, LiveStatus, Ride, TransitJourney, Vehicle, WalkStep,
};

const LONGEST_NAME: usize = 40;
const LONGEST_OPERATOR: usize = 60;

pub struct RidesView<'a> {
    pub language: Language,
    pub own: &'a OwnView<'a>,
    pub rides: &'a OwnRides,
}

impl RidesView<'_> {
    /// None for a journey that is one walk.
    pub fn steps(&self, journey: &TransitJourney) -> Vec<String> {
        let mut lines = Vec::new();
        if journey.rides().next().is_none() {
            return lines;
        }
        for (index, step) in journey.steps.iter().enumerate() {
            match (step, journey.steps.get(index + 1)) {
                (JourneyStep::Walk(walk), Some(JourneyStep::Ride(next))) => {
                    lines.push(self.walk(walk, Some(next)))
                }
                (JourneyStep::Walk(walk), _) => lines.push(self.walk(walk, None)),
                (JourneyStep::Ride(ride), _) => {
                    lines.extend([self.boarding(ride), self.getting_off(ride)])
                }
            }
        }
        lines
    }

    /// The same in a line for each ride, for when there are very many.
    pub fn brief_steps(&self, journey: &TransitJourney) -> Vec<String> {
        journey.rides().map(|ride| self.in_brief(ride)).collect()
    }

    /// The first ride of their way out, and how sure its time is.
    pub fn next_ride(&self) -> Vec<String> {
        let out = self
            .own
            .trip
            .iter()
            .rposition(|journey| journey.kind == HopKind::Out);
        let first = out.and_then(|leg| self.rides.of_leg(leg)?.rides().next());
        let mut lines = Vec::from_iter(first.map(|ride| self.in_brief(ride)));
        if self.rides.live == Some(LiveStatus::Lost) {
            lines.push(tr!(self.language, "ride-live-lost"));
        }
        lines
    }

    /// The last ride home, where the times come from, and whom to thank.
    pub fn footnotes(&self) -> Vec<String> {
        let language = self.language;
        let mut lines = Vec::new();
        match self.rides.last_ride {
            Some(LastRide::LeaveBy(time)) => {
                lines.push(tr!(language, "ride-last", time = self.time(time)))
            }
            Some(LastRide::RunsAllNight) => lines.push(tr!(language, "ride-all-night")),
            None => {}
        }
        match self.rides.live {
            Some(LiveStatus::Lost) => lines.push(tr!(language, "ride-live-lost")),
            Some(_)
                if self.own.member.reminder == Reminder::Off
                    && self.own.way_out_ahead().is_some() =>
            {
                lines.push(tr!(language, "ride-live-ask"));
            }
            Some(_) => lines.push(tr!(language, "ride-live")),
            None => {}
        }
        let operators = self.rides.operators();
        if !operators.is_empty() {
            let names = operators
                .iter()
                .map(|name| Text::from(escape_name(name, LONGEST_OPERATOR)));
            lines.push(format!(
                "-# {}",
                tr!(language, "ride-credit", operators = Text::all_of(names))
            ));
        }
        lines
    }

    fn locale(&self) -> Option<&Locale> {
        self.own.outing.locale.as_ref()
    }

    fn time(&self, instant: Timestamp) -> Text {
        names::time(self.locale(), instant)
    }

    fn walk(&self, walk: &WalkStep, to: Option<&Ride>) -> String {
        let time = self.time(walk.times.begins);
        let duration = walk.times.length().max(Seconds::MINUTE);
        match to {
            Some(ride) => tr!(
                self.language,
                "ride-walk-to",
                time = time,
                duration = duration,
                stop = name(&ride.from.name)
            ),
            None => tr!(
                self.language,
                "ride-walk-on",
                time = time,
                duration = duration
            ),
        }
    }

    /// Where only a headway is promised, the time is when to be at the stop.
    fn boarding_time(&self, ride: &Ride) -> Text {
        self.time(ride.times.begins - ride.every.unwrap_or_default())
    }

    fn boarding(&self, ride: &Ride) -> String {
        let take = tr!(
            self.language,
            "ride-take",
            emoji = emoji(ride.vehicle),
            time = self.boarding_time(ride),
            line = name(&ride.line),
            headsign = name(&ride.headsign)
        );
        joined([take, self.remarks(ride)], DOT)
    }

    fn getting_off(&self, ride: &Ride) -> String {
        tr!(
            self.language,
            "ride-get-off",
            time = self.time(ride.times.ends),
            stop = name(&ride.to.name),
            count = ride.stops
        )
    }

    fn in_brief(&self, ride: &Ride) -> String {
        let take = tr!(
            self.language,
            "ride-in-brief",
            emoji = emoji(ride.vehicle),
            time = self.boarding_time(ride),
            line = name(&ride.line),
            from = name(&ride.from.name),
            to = name(&ride.to.name)
        );
        joined([take, self.remarks(ride)], DOT)
    }

    fn remarks(&self, ride: &Ride) -> String {
        let language = self.language;
        let mut remarks = Vec::new();
        if !ride.from.platform.is_empty() {
            remarks.push(tr!(
                language,
                "ride-platform",
                platform = name(&ride.from.platform)
            ));
        }
        if let Some(headway) = ride.every {
            remarks.push(tr!(
                language,
                "ride-every",
                duration = headway.max(Seconds::MINUTE)
            ));
        }
        if let Some(delay) = ride.delay.filter(|delay| *delay >= Seconds::MINUTE) {
            remarks.push(tr!(language, "ride-delayed", duration = delay));
        }
        remarks.join(DOT)
    }
}

/// A feed's names are other people's text.
fn name(text: &str) -> String {
    escape_name(text, LONGEST_NAME)
}

pub fn emoji(vehicle: Vehicle) -> &'static str {
    match vehicle {
        Vehicle::Tram => "🚋",
        Vehicle::Metro => "🚇",
        Vehicle::Train => "🚆",
        Vehicle::Bus => "🚌",
        Vehicle::Ferry => "⛴️",
        Vehicle::Cableway => "🚡",
    }
}
