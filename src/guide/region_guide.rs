//! An open region, and the data that is read for it on first use.

use std::sync::{Arc, OnceLock};

use super::error::LookupError;
use super::files::RegionFiles;
use super::pool::{RoadPool, pool_of};
use crate::base::cache::Cache;
use crate::base::error::Result;
use crate::base::hours::{Calendar, Hours};
use crate::base::settings::Settings;
use crate::base::units::Timestamp;
use crate::base::{text_file, words};
use crate::language::when::{LocalTime, TimeReader};
use crate::region::traffic::{Reading, Traffic};
use crate::region::venues::{
    Activity, ActivityCatalogue, Criteria, Directory, Listing, Liveliness, NameIndex, Venue,
    VenueId,
};
use crate::region::{About, Region};

const POOLS_KEPT: usize = 64;
const NARROWED_POOLS_KEPT: usize = 32;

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
    liveliness: OnceLock<Liveliness>,
    /// Both are by activity.
    pub(super) learnt_hours: Cache<String, Result<Option<Hours>>>,
    pools: Cache<String, Result<Candidates>>,
    /// By activity and criteria.
    pub(super) narrowed_pools: Cache<(String, Criteria), Result<RoadPool, LookupError>>,
    names: OnceLock<Result<NameIndex>>,
}

#[derive(Clone)]
struct Candidates {
    open_to_all: RoadPool,
    gated: Arc<[Venue]>,
}

impl Guide {
    pub(super) fn new(
        name: &str,
        files: RegionFiles,
        settings: Arc<Settings>,
        catalogue: Arc<ActivityCatalogue>,
    ) -> Result<Self> {
        let region = Region::open(&files.map)?;
        let about = region.about();
        let calendar = Calendar::new(about.zone(), about.country.as_deref(), about.centre)
            .in_state(about.state.as_deref());
        Ok(Self {
            name: name.into(),
            files,
            region,
            calendar,
            settings,
            catalogue,
            listings: OnceLock::new(),
            traffic: OnceLock::new(),
            liveliness: OnceLock::new(),
            learnt_hours: Cache::new(POOLS_KEPT),
            pools: Cache::new(POOLS_KEPT),
            narrowed_pools: Cache::new(NARROWED_POOLS_KEPT),
            names: OnceLock::new(),
        })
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

    /// `locale` is the writer's, and only a hint.
    pub(crate) fn time_reader(
        &self,
        locale: Option<&str>,
        now: Timestamp,
    ) -> Result<TimeReader<'_>> {
        Ok(TimeReader {
            local_time: self.local_time(),
            lexicons: self.catalogue.vocabulary()?.for_locale(locale),
            now,
        })
    }

    pub(super) fn name_index(&self) -> Result<&NameIndex> {
        let names = self.names.get_or_init(|| NameIndex::of(&self.directory()?));
        names.as_ref().map_err(Clone::clone)
    }

    pub(crate) fn listings(&self) -> Result<&[Listing]> {
        let listings = self
            .listings
            .get_or_init(|| text_file::load_lines(&self.files.venues));
        listings.as_deref().map_err(Clone::clone)
    }

    pub(super) fn traffic(&self) -> Result<&Traffic> {
        let traffic = self.traffic.get_or_init(|| {
            let readings: Vec<Reading> = text_file::load_lines(&self.files.traffic)?;
            Traffic::new(&readings, &self.region)
        });
        traffic.as_ref().map_err(Clone::clone)
    }

    pub(super) fn directory(&self) -> Result<Directory<'_>> {
        let features = self.region.features()?;
        Ok(Directory {
            liveliness: self
                .liveliness
                .get_or_init(|| Liveliness::of(features, self.about().centre)),
            region: &self.region,
            catalogue: &self.catalogue,
            listings: self.listings()?,
        })
    }

    /// The venue, and an activity that it suits if there is one.
    pub(crate) fn venue(&self, id: &VenueId) -> Result<(Venue, Option<&Activity>), LookupError> {
        if let Some((point, label)) = id.own_place() {
            return Ok((Venue::new(id.clone(), label.into(), point), None));
        }
        let found = self.directory()?.find(id)?;
        found.ok_or_else(|| LookupError::UnknownVenue {
            id: words::clipped(&id.0, 40),
        })
    }

    /// The venues that suit an activity, and that anyone can walk into.
    pub(crate) fn pool(&self, activity: &Activity) -> Result<RoadPool> {
        Ok(self.candidates(activity)?.open_to_all)
    }

    /// Those that are behind another place's gate.
    pub(super) fn gated_venues(&self, activity: &Activity) -> Result<Arc<[Venue]>> {
        Ok(self.candidates(activity)?.gated)
    }

    fn candidates(&self, activity: &Activity) -> Result<Candidates> {
        let activity = self.catalogue.base_of(activity);
        let cached = self.pools.get(activity.name.clone(), || {
            let mut venues = self.directory()?.candidates(activity)?;
            let gated = venues
                .extract_if(.., |venue| venue.setting.gate.is_some())
                .collect();
            Ok(Candidates {
                open_to_all: pool_of(venues),
                gated,
            })
        });
        Result::clone(&cached)
    }
}
