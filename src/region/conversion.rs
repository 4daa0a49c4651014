//! Gives a region file of an earlier layout today's, from nothing but its own contents.

use std::path::Path;

use super::about::About;
use super::features::FeatureDraft;
use super::file::{FORMAT, POINT_IDS_SECTION};
use super::gazetteer::Gazetteer;
use super::scenery::Scenery;
use super::writing::{write_places, write_roads};
use crate::base::array_file::{Reader, Writer, replace_file};
use crate::base::error::Result;
use crate::travel::roads::{RoadParts, Roads};

/// Files from this format on hold all that a conversion needs.
const OLDEST_CONVERTED: u32 = 1;

/// Does nothing to a file that needs no conversion, or can have none. On any failure the file is
/// left as it was.
pub fn convert_if_need_be(path: &Path) -> Result<()> {
    let (old, _) = Reader::open::<serde::de::IgnoredAny>(path)?;
    if !(OLDEST_CONVERTED..FORMAT).contains(&old.version) {
        return Ok(());
    }
    let (old, mut about) = Reader::open::<About>(path)?;
    about.converted_from = Some(old.version);
    let places = FeatureDraft::read_all(&old)?;
    let gazetteer = Gazetteer::read(&old)?;
    let scenery = Scenery::read(&old)?;
    let point_ids = old.lists::<i64>(POINT_IDS_SECTION)?;
    let roads = RoadParts::read_unsigned(&old)?;
    replace_file(path, |file| {
        let mut file = Writer::new(file)?;
        write_places(places, about.centre, &mut file)?;
        gazetteer.write(&mut file)?;
        scenery.write(&mut file)?;
        file.lists(POINT_IDS_SECTION, &point_ids)?;
        old.release();
        write_roads(&Roads::build(roads), &mut file)?;
        file.finish(FORMAT, &about)
    })
}
