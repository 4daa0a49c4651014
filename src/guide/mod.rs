//! One region with everything that belongs to it: where the map, the venues, the traffic and the planner meet.

mod answer;
mod error;
mod finding;
mod install;
mod naming;
mod picture;
mod regions;
mod request;
mod result;
pub mod wording;

use std::path::Path;
use std::sync::{Arc, OnceLock};

pub use self::answer::{Solved, Solver};
pub use self::error::LookupError;
pub use self::picture::TracedLeg;
pub use self::regions::{RegionFiles, Regions};
pub use self::request::PlanRequest;
pub use self::result::{ContextEffect, PlanResult, VenueResult};
use crate::base::cache::Cache;
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::base::hours::Calendar;
use crate::base::settings::Settings;
use crate::base::text_file;
use crate::base::units::{Minutes, Seconds};
use crate::base::words;
use crate::language::when::LocalTime;
use crate::planner::{self, Objective, Planner, Rules};
use crate::region::traffic::{Closure, Reading, Traffic};
use crate::region::venues::{
    Activity, ActivityCatalogue, Directory, Listing, Needs, Venue, VenueId,
};
use crate::region::{About, Region};
use crate::travel::roads::{Conditions, Routes, Sites};
use crate::travel::{Measure, Mode, Profile};

pub type RoadPool = planner::Pool<Arc<Sites>>;
pub type RoadStop = planner::ProblemStop<Arc<Sites>>;
pub type RoadProblem = planner::Problem<Arc<Sites>>;

const POOLS_KEPT: usize = 16;
const UNKNOWN_VISIT: Minutes = Minutes(60);

/// An installed region, ready to find places and plan outings in. It can be shared between threads.
pub struct Guide {
    name: String,
    files: RegionFiles,
    region: Region,
    calendar: Calendar,
    settings: Arc<Settings>,
    catalogue: Arc<ActivityCatalogue>,
    listings: OnceLock<Result<Vec<Listing>>>,
    traffic: OnceLock<Result<Traffic>>,
    pools: Cache<String, Result<RoadPool>>,
}

/// Which of the things that change the roads are taken into account.
#[derive(Clone, Copy)]
pub enum Context<'a> {
    /// Traffic, the host's closures, and these.
    With(&'a [Closure]),
    /// The map alone.
    None,
}

impl Guide {
    /// Opens a region in the data folder `data`. Its name may be left out when there is only one.
    pub fn open(data: &Path, region: Option<&str>) -> Result<Self> {
        let regions = Regions::open(data)?;
        regions.fresh_guide(&regions.choose(region)?)
    }

    fn new(
        name: &str,
        files: RegionFiles,
        settings: Arc<Settings>,
        catalogue: Arc<ActivityCatalogue>,
    ) -> Result<Self> {
        let region = Region::open(&files.map)?;
        let about = region.about();
        let calendar = Calendar::new(about.zone(), about.country.as_deref(), about.centre);
        Ok(Self {
            name: name.into(),
            files,
            region,
            calendar,
            settings,
            catalogue,
            listings: OnceLock::new(),
            traffic: OnceLock::new(),
            pools: Cache::new(POOLS_KEPT),
        })
    }

    /// Reads and checks everything that belongs to the region.
    pub(crate) fn verify(&self) -> Result<()> {
        self.region.verify()?;
        self.listings()?;
        self.conditions(Context::With(&[])).map(drop)
    }

    /// Does ahead of time the work that would slow the first plan down.
    pub(crate) fn warm_up(&self) -> Result<()> {
        let centre = self.about().centre;
        self.finder(None).suggest("warm up 1");
        self.trails(
            &[],
            Mode::ALL.map(|mode| TracedLeg {
                profile: Profile::new(mode, Measure::Time),
                from: centre,
                to: centre,
                colour: 0,
            }),
        )
        .map(drop)
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn files(&self) -> &RegionFiles {
        &self.files
    }

    pub(crate) fn region(&self) -> &Region {
        &self.region
    }

    pub(crate) fn about(&self) -> &About {
        self.region.about()
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.settings
    }

    pub(crate) fn catalogue(&self) -> &ActivityCatalogue {
        &self.catalogue
    }

    pub(crate) fn calendar(&self) -> &Calendar {
        &self.calendar
    }

    pub(crate) fn local_time(&self) -> LocalTime {
        let about = self.about();
        LocalTime {
            zone: about.zone(),
            month_first: about.writes_month_first(),
            am_pm: about.uses_am_pm(),
        }
    }

    /// The longest walk between stops for a group that parks once and sets none of its own.
    pub(crate) fn usual_walk(&self) -> Seconds {
        self.settings.outings.walk_between_minutes.seconds()
    }

    pub(crate) fn guess_mode(&self, from: Point, towards: Point) -> Mode {
        Mode::guess(
            from.distance_to(towards),
            self.settings.outings.longest_guessed_walk(),
        )
    }

    pub(crate) fn listings(&self) -> Result<&[Listing]> {
        self.listings
            .get_or_init(|| text_file::load_lines(&self.files.venues))
            .as_deref()
            .map_err(Clone::clone)
    }

    fn directory(&self) -> Result<Directory<'_>> {
        Ok(Directory {
            region: &self.region,
            catalogue: &self.catalogue,
            listings: self.listings()?,
        })
    }

    pub(crate) fn venue(&self, id: &VenueId) -> Result<(Venue, Option<&Activity>), LookupError> {
        let found = self.directory()?.find(id)?;
        found.ok_or_else(|| LookupError::UnknownVenue {
            id: words::clipped(&id.0, 40),
        })
    }

    pub(crate) fn pool(&self, activity: &Activity) -> Result<RoadPool> {
        Result::clone(&self.pools.get(activity.name.clone(), || {
            Ok(pool_of(self.directory()?.candidates(activity)?))
        }))
    }

    /// A stop with no requirements of its own, for an activity, a pinned venue or both.
    pub(crate) fn stop(
        &self,
        activity: Option<&Activity>,
        pinned: Option<&VenueId>,
    ) -> Result<RoadStop, LookupError> {
        let pinned = pinned.map(|id| self.venue(id)).transpose()?;
        let activity = activity.or(pinned.as_ref().and_then(|(_, activity)| *activity));
        let (label, minutes, binds) = activity
            .map_or(("visit", UNKNOWN_VISIT, Needs::default()), |activity| {
                (&activity.name, activity.minutes, activity.needs)
            });
        let free = activity.map(|activity| self.pool(activity)).transpose()?;
        Ok(match pinned {
            Some((venue, _)) => RoadStop {
                unpinned: free,
                ..RoadStop::new(label, pool_of(vec![venue]), minutes, binds)
            },
            None => RoadStop::new(label, free.ok_or(LookupError::EmptyStop)?, minutes, binds),
        })
    }

    /// The least total time, with no start, under the host's settings.
    pub(crate) fn problem(
        &self,
        stops: Vec<RoadStop>,
        members: Vec<planner::Member>,
    ) -> RoadProblem {
        let planning = &self.settings.planning;
        let rules = Rules {
            imported_rating_weight: planning.imported_rating_weight.0,
            parking: Mode::ALL.map(|mode| (mode.facts().parking)(planning)),
            expected_leg: self.settings.traffic.expected_leg_minutes,
            search_steps: u64::from(planning.search_budget) * 1_000_000,
        };
        RoadProblem {
            stops,
            members,
            measure: Measure::Time,
            objective: Objective::Total,
            worth_of_a_star: Seconds::from_minutes(planning.minutes_per_star.0),
            start: None,
            ignores_hours: false,
            walk_between: None,
            vetoes: Vec::new(),
            group_stars: Arc::default(),
            rules,
        }
    }

    /// Gives the conditions that each leg meets.
    pub(crate) fn conditions(
        &self,
        context: Context<'_>,
    ) -> Result<impl Fn(Profile) -> Conditions + Sync + '_> {
        let roads = self.region.router()?.roads();
        let read = || {
            Traffic::new(
                &text_file::load_lines::<Reading>(&self.files.traffic)?,
                &self.region,
            )
        };
        let known = match context {
            Context::With(closures) => Some((
                self.traffic
                    .get_or_init(read)
                    .as_ref()
                    .map_err(Clone::clone)?,
                closures
                    .iter()
                    .flat_map(|closure| closure.edges(roads))
                    .collect::<Vec<_>>(),
            )),
            Context::None => None,
        };
        Ok(move |profile| {
            let Some((traffic, closed)) = &known else {
                return Conditions::default();
            };
            let mut conditions =
                traffic.conditions(profile, &self.settings.traffic.rush_hours, &self.calendar);
            closed.iter().for_each(|edge| conditions.close(*edge));
            conditions
        })
    }

    pub(crate) fn with_routes<R>(
        &self,
        context: Context<'_>,
        work: impl FnOnce(&Routes<'_>) -> R,
    ) -> Result<R> {
        let conditions = self.conditions(context)?;
        Ok(work(&self.region.router()?.under(&conditions)))
    }

    pub(crate) fn with_planner<R>(
        &self,
        context: Context<'_>,
        work: impl FnOnce(&Planner<'_, Routes<'_>>) -> R,
    ) -> Result<R> {
        self.with_routes(context, |routes| {
            work(&Planner::new(routes, &self.calendar))
        })
    }
}

pub fn pool_of(venues: Vec<Venue>) -> RoadPool {
    RoadPool::new(venues, |points| Arc::new(Sites::new(points)))
}
