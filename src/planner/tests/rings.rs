//! Pools that begin with only the venues round the members.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::cases::{SeededCase, for_each_case, thousandths, with_riders};
use crate::base::geo::{Bounds, Point};
use crate::base::hours::Calendar;
use crate::base::units::Meters;
use crate::planner::{Planner, Pool, Problem, Ring, Selection, Stock};
use crate::region::venues::{Criteria, VenueQuery};
use crate::travel::roads::Sites;

/// It gives a stop all of its venues, whatever area is asked for. A query names a stop by number.
struct WholePools<'a> {
    problem: &'a Problem<Arc<Sites>>,
    was_asked: AtomicBool,
}

impl Stock<Arc<Sites>> for WholePools<'_> {
    fn pool_within(&self, query: &VenueQuery, _: Bounds) -> Option<Pool<Arc<Sites>>> {
        self.was_asked.store(true, Ordering::Relaxed);
        let stop: usize = query.activity.parse().unwrap();
        Some(self.problem.stops[stop].pool.clone())
    }
}

fn ringed(case: &SeededCase<'_>) -> Problem<Arc<Sites>> {
    let mut problem = case.problem.clone();
    let area = problem
        .places()
        .widened(Meters((case.seed % 5) as f64 * 300.0));
    for (number, stop) in problem.stops.iter_mut().enumerate() {
        if stop.pool.venues.len() == 1 {
            continue;
        }
        let mut venues = stop.pool.venues.to_vec();
        let ring = Ring {
            query: VenueQuery {
                activity: number.to_string(),
                criteria: Criteria::default(),
                includes_gated: false,
            },
            area,
            most_stars: venues.iter().filter_map(|venue| venue.stars).max(),
        };
        venues.retain(|venue| area.contains(venue.point));
        stop.pool = Pool::new(venues, |points| Arc::new(Sites::new(points)));
        stop.pool.ring = Some(Arc::new(ring));
    }
    problem
}

#[test]
fn the_best_plan_and_the_front_are_those_of_all_the_venues() {
    let calendar = Calendar::new(chrono_tz::UTC, None, Point::default());
    let mut proved_in_the_first_ring = 0;
    for_each_case((7000..7300).chain(with_riders(30)), |case| {
        let stock = WholePools {
            problem: case.problem,
            was_asked: AtomicBool::new(false),
        };
        let planner = Planner::new(case.planner.travel, &calendar).with_stock(&stock);
        let problem = ringed(case);
        let choice = planner.choose(&problem);
        assert_eq!(choice.is_some(), !case.plans.is_empty(), "{}", case.seed);
        if let Some(choice) = choice {
            let mut venues = Vec::new();
            for (stop, chosen) in case.problem.stops.iter().zip(choice.chosen()) {
                let mut pool = stop.pool.venues.iter();
                venues.push(pool.position(|venue| venue.key == chosen.key).unwrap());
            }
            assert!(choice.is_optimal, "seed {}", case.seed);
            assert!(case.is_best(case.plan_through(&venues)), "{}", case.seed);
            proved_in_the_first_ring += usize::from(!stock.was_asked.load(Ordering::Relaxed));
        }

        let points = |front: Vec<Selection>| -> Vec<_> {
            let plans = front.iter();
            plans
                .map(|plan| [plan.cost, plan.rating].map(thousandths))
                .collect()
        };
        let whole_front = points(case.planner.front(case.problem));
        assert_eq!(
            points(planner.front(&problem)),
            whole_front,
            "{}",
            case.seed
        );
    });
    assert!(proved_in_the_first_ring > 5, "{proved_in_the_first_ring}");
}
