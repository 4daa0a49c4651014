//! A rider's steps in words, as the command line prints them.

use std::collections::BTreeSet;

use super::output::{self, LONGEST_VENUE_NAME, say};
use crate::base::units::{Seconds, Timestamp};
use crate::base::words;
use crate::guide::Guide;
use crate::language::{Language, Text};
use crate::travel::transit::{JourneyStep, Ride, TransitJourney};

const LONGEST_CREDIT: usize = 200;

pub fn say_steps(guide: &Guide, journey: &TransitJourney, indent: &str) {
    let english = Language::english();
    let time = |instant: Timestamp| english.say(&guide.local_time().time(instant));
    for step in &journey.steps {
        match step {
            JourneyStep::Walk(walk) => {
                let distance = english.say(&Text::distance(walk.distance, guide.about().units()));
                say!("{indent}{} Walk {distance}.", time(walk.times.begins));
            }
            JourneyStep::Ride(ride) => {
                let [line, headsign, from, to] =
                    [&ride.line, &ride.headsign, &ride.from.name, &ride.to.name]
                        .map(|name| words::clipped(name, LONGEST_VENUE_NAME));
                let [departs, arrives] = [ride.times.begins, ride.times.ends].map(time);
                let remark = remark(ride);
                say!(
                    "{indent}{departs} Take {line} towards {headsign}{remark}, from {from} to {to} at {arrives}."
                );
            }
        }
    }
    let operators = journey.rides().map(|ride| ride.operator.as_str());
    let operators: BTreeSet<&str> = operators.filter(|name| !name.is_empty()).collect();
    if !operators.is_empty() {
        let names = Vec::from_iter(operators).join(", ");
        say!(
            "{indent}Timetable: {}",
            words::clipped(&names, LONGEST_CREDIT)
        );
    }
}

fn remark(ride: &Ride) -> String {
    match (ride.every, ride.delay) {
        (Some(headway), _) => format!(" (every {})", output::duration(headway)),
        (_, Some(delay)) if delay >= Seconds::MINUTE => {
            format!(" ({} late)", output::duration(delay))
        }
        _ => String::new(),
    }
}
