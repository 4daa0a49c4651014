//! Gets a region ready before anyone asks it for a plan.

use super::picture::TracedLeg;
use super::reading::StopReader;
use super::region_guide::Guide;
use crate::base::error::Result;
use crate::travel::{Measure, Mode, Profile, TransitSource};

/// Reading it loads the vocabulary, the patterns of times and the venues' names.
const SAMPLE_LINE: &str = "vegan dinner, then a movie at 8pm";

const MOST_EDGES_READ_AT_START: usize = 200_000;

impl Guide {
    /// Reads and checks everything that belongs to the region.
    pub(crate) fn verify(&self) -> Result<()> {
        self.region().verify()?;
        self.verify_imported_data()
    }

    /// The same, but for a map that would take long to read. Its blocks are checked as they are used.
    pub(crate) fn verify_quickly(&self) -> Result<()> {
        if self.about().edges <= MOST_EDGES_READ_AT_START {
            self.region().verify()?;
        }
        self.verify_imported_data()
    }

    fn verify_imported_data(&self) -> Result<()> {
        self.listings()?;
        self.traffic()?;
        Ok(())
    }

    /// Does ahead of time the work that would slow the first plan down.
    pub(crate) fn warm_up(&self) -> Result<()> {
        self.warm_up_reading();
        self.finder(None).suggest("warm up 1");
        let centre = self.about().centre;
        self.region().stand_in(centre)?;
        let legs = Mode::BY_ROAD.map(|mode| TracedLeg {
            profile: Profile::new(mode, Measure::Time),
            from: centre,
            to: centre,
            time: None,
            colour: 0,
        });
        self.trails(&[], legs)?;
        if let Some(transit) = self.transit() {
            transit.transfers(self.region().router()?, false);
        }
        Ok(())
    }

    /// A new outing's stops are read before it is acknowledged, for which there is little time.
    pub(crate) fn warm_up_reading(&self) {
        let reader = StopReader {
            catalogue: self.catalogue(),
            guide: Some(self),
            locale: None,
            near: None,
        };
        // The map need not have such places.
        reader.read(SAMPLE_LINE).ok();
    }
}
