//! Writes the parts of a region file that are worked out from others, for an import or a conversion.

use std::io;

use super::features::{FeatureDraft, Features};
use super::name_table::NameTableDraft;
use super::neighbourhoods::Neighbourhoods;
use super::traffic::slowdowns_by_class;
use crate::base::array_file::Writer;
use crate::base::geo::Point;
use crate::base::settings::Settings;
use crate::base::tags::{Tags, unpack};
use crate::travel::roads::{Roads, Router};

pub fn write_places(
    drafts: Vec<FeatureDraft>,
    centre: Point,
    file: &mut Writer<'_>,
) -> io::Result<()> {
    let features = Features::build(drafts, centre);
    features.write(file)?;
    let mut names = NameTableDraft::default();
    for place in features.iter() {
        names.add_mapped(&place.feature.id(), Tags(&unpack(place.packed_tags)));
    }
    names.finish().write(file)
}

/// The rush hours are the built-in ones, so that a file is the same wherever it is made.
pub fn write_roads(roads: &Roads, file: &mut Writer<'_>) -> io::Result<()> {
    let settings = Settings::built_in().map_err(io::Error::other)?;
    let rush_hours = settings.traffic.rush_hours.iter();
    let rush_hours: Vec<_> = rush_hours
        .map(|rush| slowdowns_by_class(&rush.slowdown_percent))
        .collect();
    Router::write(roads, &rush_hours, file)?;
    Neighbourhoods::cut(roads).write(file)
}
