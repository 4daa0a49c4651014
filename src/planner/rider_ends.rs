//! Riders' first and last legs by the real departures, for the venues and the times that could still
//! be in the best plan.
//!
//! Floors know no waits, and leave too many plans to try. These give the search each leg's cost
//! without asking the timetable again, and the bounds the least that it can be.

use std::rc::Rc;

use super::costs::weighted;
use super::ends::{EndLeg, Ends};
use super::grouping::group_by;
use super::problem::Problem;
use super::schedule::HopKind;
use crate::base::geo::Point;
use crate::base::threads::map_on_threads;
use crate::base::units::{Period, Seconds, Timestamp};
use crate::travel::{Connections, Cost, CostTable, Direction, LegTime, NO_WAY, Profile, Travel};

/// With more moments than this to try, what riders' waits add together is not worked out.
const MOST_MOMENTS: usize = 160;

/// One rider's leg.
struct RiderEnd {
    member: usize,
    stop: usize,
    /// From their door to the stop if `Forward`, and otherwise home from it.
    direction: Direction,
    /// The times that it can be bound to.
    window: Period,
    /// By venue. Absent for one that is out.
    connections: Vec<Option<Connections>>,
}

/// What is asked of the timetable for one.
struct EndQuestion {
    end: RiderEnd,
    profile: Profile,
    door: Point,
    /// Those still in, each with the cost of the walk.
    venues: Vec<(Point, Cost)>,
}

pub struct RiderEnds {
    /// Both are by member, and absent for those who do not ride.
    out: Vec<Option<RiderEnd>>,
    home: Vec<Option<RiderEnd>>,
    /// Whether a slower ride to the last stop can only cost its riders more.
    pub gain_nothing_by_delay: bool,
}

impl RiderEnds {
    /// Both lists are by stop: when it can begin, and its venues that are still in.
    pub fn new<T: Travel>(
        travel: &T,
        problem: &Problem<T::Sites>,
        windows: &[Period],
        promising: &[Vec<usize>],
    ) -> Self {
        let [out, home] = [Direction::Forward, Direction::Backward]
            .map(|direction| questions(travel, problem, direction, windows, promising));
        // Neighbours in the list would do the same work for their venues, so the two take turns.
        let mut in_turn: Vec<_> = out.into_iter().chain(home).collect();
        in_turn.sort_by_key(|question| question.end.member);
        let answers = map_on_threads(in_turn, |question| {
            let EndQuestion {
                mut end,
                profile,
                door,
                venues,
            } = question;
            let found = travel.connections(profile, (door, end.direction), end.window, &venues);
            for (venue, connections) in promising[end.stop].iter().zip(found) {
                end.connections[*venue] = Some(connections);
            }
            end
        });
        let nobody = || problem.members.iter().map(|_| None).collect();
        let mut ends = Self {
            out: nobody(),
            home: nobody(),
            gain_nothing_by_delay: gain_nothing_by_delay(problem),
        };
        for end in answers {
            let member = end.member;
            match end.direction {
                Direction::Forward => ends.out[member] = Some(end),
                Direction::Backward => ends.home[member] = Some(end),
            }
        }
        ends
    }

    /// No way is given for a venue or a time that has been ruled out.
    #[inline]
    pub fn cost(&self, member: usize, venue: usize, time: LegTime) -> Cost {
        self.connections(member, venue, time)
            .map_or(NO_WAY, |connections| connections.cost_at(time))
    }

    /// As [`Connections::soonest_from`].
    #[inline]
    pub fn soonest_home(&self, member: usize, venue: usize, ready: Timestamp) -> Cost {
        let connections = self.connections(member, venue, LegTime::ReadyAt(ready));
        connections.map_or(NO_WAY, |connections| connections.soonest_from(ready))
    }

    #[inline]
    fn connections(&self, member: usize, venue: usize, time: LegTime) -> Option<&Connections> {
        let end = match time {
            LegTime::DueBy(_) => self.out[member].as_ref()?,
            LegTime::ReadyAt(_) => self.home[member].as_ref()?,
        };
        let is_in_window = (end.window.begins..=end.window.ends).contains(&time.instant());
        end.connections[venue].as_ref().filter(|_| is_in_window)
    }

    /// `floors`, with each rider's legs at their least by the real departures.
    pub fn tightened<S>(&self, problem: &Problem<S>, floors: &Ends) -> Ends {
        let mut ends = floors.clone();
        ends.shared_waits = problem
            .stops
            .iter()
            .map(|stop| vec![0.0; stop.pool.venues.len()])
            .collect();
        for (riders, legs) in [(&self.out, &mut ends.out), (&self.home, &mut ends.home)] {
            let riding: Vec<&RiderEnd> = riders.iter().flatten().collect();
            for group in group_by(0..riding.len(), |rider| riding[rider].stop) {
                let stop = group.key;
                let together: Vec<&RiderEnd> =
                    group.members.iter().map(|rider| riding[*rider]).collect();
                let table = Rc::new(least_costs(&together));
                for (venue, wait) in ends.shared_waits[stop].iter_mut().enumerate() {
                    *wait += shared_wait(problem, &together, venue, table.row(venue));
                }
                for (lane, end) in together.iter().enumerate() {
                    let table = Rc::clone(&table);
                    legs[end.member] = EndLeg { stop, table, lane };
                }
            }
        }
        ends
    }
}

/// Has the journeys to the first stop searched, which need not wait for its venues to be known.
pub fn prepare_ways_out<T: Travel>(travel: &T, problem: &Problem<T::Sites>) {
    let Some(start) = problem.start else {
        return;
    };
    let window = Period::new(start, Seconds::ZERO);
    for index in problem.members_where(|member| problem.rides(member)) {
        let member = &problem.members[index];
        if member.first == 0 && member.ready_at.is_none() {
            let profile = problem.profile(member, HopKind::Out, 0);
            travel.connections(profile, (member.from, Direction::Forward), window, &[]);
        }
    }
}

/// Waiting for others costs a rider nothing, and may save them a wait for their ride home. So all
/// riders must come to the last stop together.
fn gain_nothing_by_delay<S>(problem: &Problem<S>) -> bool {
    let last = problem.stops.len() - 1;
    let riders = problem.members_where(|member| problem.rides(member));
    problem.members.iter().all(|member| member.first < last)
        && problem.parties(last, riders.into_iter()).len() <= 1
}

fn questions<T: Travel>(
    travel: &T,
    problem: &Problem<T::Sites>,
    direction: Direction,
    windows: &[Period],
    promising: &[Vec<usize>],
) -> Vec<EndQuestion> {
    let leg_of = |member: usize| {
        let member = &problem.members[member];
        match direction {
            Direction::Forward => (
                member.first,
                problem.profile(member, HopKind::Out, member.first),
                member.from,
            ),
            Direction::Backward => (
                member.last,
                problem.profile(member, HopKind::Home, member.last),
                member.to,
            ),
        }
    };
    let riders = problem.members_where(|member| problem.rides(member));
    let mut questions = Vec::new();
    for group in group_by(riders.into_iter(), |member| {
        (leg_of(member).0, leg_of(member).1)
    }) {
        let (stop, profile) = group.key;
        let asked = &problem.stops[stop];
        let doors: Vec<Point> = group
            .members
            .iter()
            .map(|member| leg_of(*member).2)
            .collect();
        let sites = travel.sites(doors.clone());
        let count = asked.pool.venues.len();
        let mut window = windows[stop];
        let walks = match direction {
            Direction::Forward => {
                let walks = travel.matrix(profile.on_foot(), &sites, &asked.pool.sites, count);
                walks.transposed(doors.len())
            }
            Direction::Backward => {
                window = Period::new(window.begins + asked.length, window.length());
                travel.matrix(profile.on_foot(), &asked.pool.sites, &sites, doors.len())
            }
        };
        for (lane, member) in group.members.into_iter().enumerate() {
            let venues = promising[stop].iter();
            questions.push(EndQuestion {
                end: RiderEnd {
                    member,
                    stop,
                    direction,
                    window,
                    connections: vec![None; count],
                },
                profile,
                door: doors[lane],
                venues: venues
                    .map(|venue| (asked.pool.venues[*venue].point, walks.row(*venue)[lane]))
                    .collect(),
            });
        }
    }
    questions
}

/// A row for each venue, and a lane for each of the legs, which touch one stop.
fn least_costs(ends: &[&RiderEnd]) -> CostTable {
    let mut table = CostTable::new(ends[0].connections.len(), ends.len());
    for (lane, end) in ends.iter().enumerate() {
        for (venue, connections) in end.connections.iter().enumerate() {
            if let Some(connections) = connections {
                let moments = connections.best_moments(end.direction, end.window);
                let costs = moments.map(|time| connections.cost_at(time));
                table.row_mut(venue)[lane] = costs.fold(NO_WAY, Cost::min);
            }
        }
    }
    table
}

/// Riders who leave a venue together cannot each do so at their own best moment, for which their
/// legs cost `least`. This much more is added to the plan's value, whenever it is.
fn shared_wait<S>(problem: &Problem<S>, ends: &[&RiderEnd], venue: usize, least: &[Cost]) -> f64 {
    let RiderEnd {
        direction, window, ..
    } = *ends[0];
    if ends.len() == 1 || window.begins == window.ends || least.contains(&NO_WAY) {
        return 0.0;
    }
    let each = || {
        ends.iter()
            .filter_map(|end| end.connections[venue].as_ref())
    };
    let moments: Vec<LegTime> = each()
        .flat_map(|ways| ways.best_moments(direction, window))
        .collect();
    if moments.len() > MOST_MOMENTS {
        return 0.0;
    }
    let mut least_wait = f64::INFINITY;
    for time in moments {
        let mut wait = 0.0;
        for ((end, ways), least) in ends.iter().zip(each()).zip(least) {
            let weight = problem.members[end.member].weight;
            wait += weighted(weight, ways.cost_at(time)) - weighted(weight, *least);
            if wait >= least_wait {
                break;
            }
        }
        least_wait = least_wait.min(wait);
    }
    least_wait
}
