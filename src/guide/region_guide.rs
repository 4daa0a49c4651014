//! An open region, and the data that is read for it on first use.

use std::sync::{Arc, OnceLock};

use super::error::LookupError;
use super::files::RegionFiles;
use super::open_feeds::OpenFeeds;
use super::pool::PoolCache;
use crate::base::cache::Cache;
use crate::base::error::Result;
use crate::base::hours::{Calendar, Hours};
use crate::base::settings::Settings;
use crate::base::units::Timestamp;
use crate::base::{text_file, words};
use crate::language::when::{LocalTime, TimeReader};
use crate::region::traffic::{Reading, SignHours, Traffic};
use crate::region::venues::{
    Activity, ActivityCatalogue, Directory, Listing, NameIndex, Venue, VenueId, names_of_listings,
};
use crate::region::{self, About, NameTable, Region};

const POOLS_KEPT: usize = 64;
/// Those of a large region are larger, and less often wanted again.
const AREA_POOLS_KEPT: usize = 24;
const WIDE_POOLS_KEPT: usize = 12;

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
    sign_hours: OnceLock<SignHours>,
    feeds: OnceLock<OpenFeeds>,
    /// By activity.
    pub(super) learnt_hours: Cache<String, Result<Option<Hours>>>,
    /// Those of small areas, and those of wide ones.
    pub(super) pools: [PoolCache; 2],
    listed_names: OnceLock<NameTable>,
}

impl Guide {
    pub(super) fn new(
        name: &str,
        files: RegionFiles,
        settings: Arc<Settings>,
        catalogue: Arc<ActivityCatalogue>,
    ) -> Result<Self> {
        region::convert_if_need_be(&files.map)?;
        let region = Region::open(&files.map)?;
        let about = region.about();
        let calendar = Calendar::new(about.zone(), about.country.as_deref(), about.centre)
            .in_state(about.state.as_deref());
        let is_large = about.places > settings.planning.places_read_at_once;
        let pools_kept = if is_large {
            AREA_POOLS_KEPT
        } else {
            POOLS_KEPT
        };
        Ok(Self {
            name: name.into(),
            files,
            region,
            calendar,
            settings,
            catalogue,
            listings: OnceLock::new(),
            traffic: OnceLock::new(),
            sign_hours: OnceLock::new(),
            feeds: OnceLock::new(),
            learnt_hours: Cache::new(POOLS_KEPT),
            pools: [pools_kept, WIDE_POOLS_KEPT].map(PoolCache::new),
            listed_names: OnceLock::new(),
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

    pub(super) fn name_index(&self) -> Result<NameIndex<'_>> {
        let listings = self.listings()?;
        Ok(NameIndex {
            mapped: self.region.names()?,
            listed: self
                .listed_names
                .get_or_init(|| names_of_listings(listings)),
            features: self.region.features()?,
            catalogue: &self.catalogue,
        })
    }

    pub(super) fn sign_hours(&self) -> Result<&SignHours> {
        let roads = self.region.router()?.roads();
        Ok(self.sign_hours.get_or_init(|| SignHours::of(roads)))
    }

    pub(crate) fn open_feeds(&self) -> &OpenFeeds {
        self.feeds.get_or_init(|| OpenFeeds::of(&self.files))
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
        Ok(Directory {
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
}
