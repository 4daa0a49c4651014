//! A plan in words, as `gatherway plan` prints it without `--json`.

use super::journey_text::say_steps;
use super::output::{self, LONGEST_VENUE_NAME, say, stars_or_unrated};
use crate::base::units::{Meters, Seconds, Timestamp};
use crate::base::words;
use crate::guide::{Context, Guide, Solved};
use crate::language::{Language, Text};
use crate::planner::PlannedLeg;
use crate::travel::Measure;

const LONGEST_MEMBER_NAME: usize = 40;
const LONGEST_LIST_OF_NAMES: usize = 300;

pub fn describe(guide: &Guide, solved: &Solved) {
    let printer = PlanPrinter { guide, solved };
    printer.summary();
    printer.stops();
    printer.unused();
    printer.members();
    printer.traffic_and_parking();
    printer.other_plans();
    printer.costs_of_asking();
}

struct PlanPrinter<'a> {
    guide: &'a Guide,
    solved: &'a Solved,
}

impl PlanPrinter<'_> {
    fn summary(&self) {
        let result = &self.solved.result;
        let start = match self.solved.problem.start {
            Some(start) => {
                let start = self.guide.local_time().day_and_time(start);
                format!("{}. ", Language::english().say(&start))
            }
            None => String::new(),
        };
        let travel = self.amount(result.cost);
        let rating = result.rating;
        let proof = if result.optimal {
            "proved best"
        } else {
            "not proved best"
        };
        say!("{start}{travel} of travel in all, rating {rating}, {proof}.");
    }

    fn stops(&self) {
        for (index, visit) in self.solved.itinerary.visits.iter().enumerate() {
            let name = words::clipped(&visit.venue.name, LONGEST_VENUE_NAME);
            let label = &self.solved.problem.stops[index].label;
            let stars = stars_or_unrated(visit.stars);
            let times = match visit.times {
                Some(times) => {
                    format!(", {} to {}", self.time(times.begins), self.time(times.ends))
                }
                None => String::new(),
            };
            let warning = if visit.is_usually_open == Some(false) {
                ", but such places are usually shut then"
            } else {
                ""
            };
            say!("  {}. {name} ({label}, {stars}){times}{warning}", index + 1);
            for need in &self.solved.result.stops[index].unconfirmed {
                say!(
                    "     Not known to be {}.",
                    Language::english().say(&need.quality())
                );
            }
        }
    }

    fn unused(&self) {
        for words in &self.solved.unused {
            say!("  {}", Language::english().say(&words.text()));
        }
    }

    fn members(&self) {
        for (index, member) in self.solved.result.members.iter().enumerate() {
            let name = words::clipped(&member.name, LONGEST_MEMBER_NAME);
            let travel = self.amount(member.cost);
            let mode = self.solved.problem.members[index].profile.mode.phrase();
            let times = self.trip_times(&self.solved.itinerary.trips[index]);
            say!("  {name}: {travel} {mode}{}", times.unwrap_or_default());
            for planned in &self.solved.itinerary.trips[index] {
                self.steps(planned);
            }
        }
    }

    /// Only a rider's leg has any.
    fn steps(&self, planned: &PlannedLeg) {
        let Some(time) = planned.time() else {
            return;
        };
        let journey = self
            .guide
            .with_routes(Context::With(&self.solved.closures), |routes| {
                routes.journey(planned.profile, planned.from, planned.to, time)
            });
        if let Ok(Some(journey)) = journey {
            say_steps(self.guide, &journey, "    ");
        }
    }

    fn trip_times(&self, trip: &[PlannedLeg]) -> Option<String> {
        let leaves = self.time(trip.first()?.departs?);
        let back = self.time(trip.last()?.arrives()?);
        Some(format!(", leaves by {leaves}, home by {back}"))
    }

    fn traffic_and_parking(&self) {
        let result = &self.solved.result;
        if let Some(effect) = result.context {
            let extra = self.amount(effect.extra_cost);
            let change = if effect.changed_venues {
                ", and changed the venues"
            } else {
                ""
            };
            say!("Traffic and closures add {extra}{change}.");
        }
        if let Some(saving) = result.walk_between_saves {
            let saving = output::duration(Seconds(saving));
            say!("Parking once and walking between stops would save {saving}, parking included.");
        }
    }

    fn other_plans(&self) {
        let result = &self.solved.result;
        let sections = [
            ("Travel against rating", &result.front),
            ("Alternatives", &result.alternatives),
        ];
        for (heading, plans) in sections {
            let Some(plans) = plans else {
                continue;
            };
            say!("{heading}:");
            for plan in plans {
                let travel = self.amount(plan.cost);
                let names = plan.names.join(", ");
                let names = words::clipped(&names, LONGEST_LIST_OF_NAMES);
                say!("  {travel}, rating {}: {names}", plan.rating);
            }
        }
    }

    /// The travel at each minimum rating, and what each requirement adds.
    fn costs_of_asking(&self) {
        let result = &self.solved.result;
        for point in result.tradeoff.iter().flatten() {
            let travel = match point.cost {
                Some(cost) => self.amount(cost),
                None => "no plan".into(),
            };
            say!("At least {} stars: {travel}", point.min_stars);
        }
        for asked in result.requirements.iter().flatten() {
            let requirement = words::capitalised(&asked.requirement);
            say!("{requirement} costs {}.", self.amount(asked.cost));
        }
    }

    /// `cost` is in the problem's own measure.
    fn amount(&self, cost: f64) -> String {
        match self.solved.problem.measure {
            Measure::Time => output::duration(Seconds(cost)),
            Measure::Distance => {
                let distance = Text::distance(Meters(cost), self.guide.about().units());
                Language::english().say(&distance)
            }
        }
    }

    fn time(&self, instant: Timestamp) -> String {
        Language::english().say(&self.guide.local_time().time(instant))
    }
}
