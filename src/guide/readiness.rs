//! Gets a region ready before anyone asks it for a plan.

use super::picture::TracedLeg;
use super::region_guide::Guide;
use crate::base::error::Result;
use crate::travel::{Measure, Mode, Profile};

impl Guide {
    /// Reads and checks everything that belongs to the region.
    pub(crate) fn verify(&self) -> Result<()> {
        self.region().verify()?;
        self.listings()?;
        self.traffic()?;
        Ok(())
    }

    /// Does ahead of time the work that would slow the first plan down.
    pub(crate) fn warm_up(&self) -> Result<()> {
        self.finder(None).suggest("warm up 1");
        let centre = self.about().centre;
        self.region().stand_in(centre)?;
        let legs = Mode::ALL.map(|mode| TracedLeg {
            profile: Profile::new(mode, Measure::Time),
            from: centre,
            to: centre,
            colour: 0,
        });
        self.trails(&[], legs)?;
        Ok(())
    }
}
