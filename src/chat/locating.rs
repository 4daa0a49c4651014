//! Reads the places that members type, and writes the ones that they can pick.

use std::sync::Arc;

use super::message::Choice;
use super::text::plain;
use crate::base::error::{Result, refusal};
use crate::base::geo::Point;
use crate::guide::{Guide, Regions};
use crate::outing::Person;
use crate::region::places::Place;

/// A place, and any others that fit the text as well.
pub struct Located {
    pub place: Place,
    pub rivals: Vec<Place>,
    doubt: f32,
}

/// Its value holds the label and the position, so that picking it needs no second search.
pub fn choice(place: &Place) -> Choice {
    let (mark, note) = if place.is_approximate {
        ("~", " (approximate)")
    } else {
        ("", "")
    };
    Choice::new(
        &format!("{}{note}", plain(&place.label, 85)),
        format!("{} @ {mark}{}", plain(&place.label, 70), place.point),
    )
}

fn picked(text: &str) -> Option<Place> {
    let (label, position) = text.rsplit_once(" @ ")?;
    let (lat, lon) = position.trim_start_matches('~').split_once(',')?;
    let point = Point::from_degrees(lat.parse().ok()?, lon.parse().ok()?)?;
    Some(Place {
        label: plain(label, 100),
        point,
        is_approximate: position.starts_with('~'),
    })
}

/// `known` places are recognised by their labels, since a form hands them back that way.
pub fn locate(
    guide: &Guide,
    text: &str,
    near: Option<Point>,
    person: &Person,
    known: &[&Place],
) -> Result<Located> {
    let text = text.trim_end_matches(" (approximate)");
    let home = || {
        person.home().cloned().ok_or_else(|| {
            refusal!("You have no saved home yet. Type the address, then press Save as home.")
        })
    };
    let by_label = known
        .iter()
        .copied()
        .chain(&person.places)
        .find(|place| place.label == text)
        .cloned();
    let is_home =
        ["home", "my home", "my place"].contains(&crate::base::words::plain(text).as_str());
    if let Some(place) = is_home
        .then(home)
        .transpose()?
        .or(by_label)
        .or_else(|| picked(text))
    {
        return guide
            .point(&place.point.to_string())
            .map_err(Into::into)
            .map(|_| Located {
                place,
                rivals: Vec::new(),
                doubt: 0.0,
            });
    }
    let mut found = guide.find(text, near)?;
    found.places.truncate(found.tied.max(1));
    Ok(Located {
        place: found.places.remove(0),
        rivals: found.places,
        doubt: found.doubt,
    })
}

/// On whichever installed map it fits best.
pub fn locate_anywhere(
    regions: &Regions,
    text: &str,
    person: &Person,
) -> Result<(Arc<Guide>, Located)> {
    let on = |name: &String| {
        let guide = regions.guide(name)?;
        locate(&guide, text, None, person, &[]).map(|located| (guide, located))
    };
    let doubt = |outcome: &Result<(_, Located)>| {
        outcome
            .as_ref()
            .map_or(f32::MAX, |(_, located)| located.doubt)
    };
    let best = regions
        .names()
        .iter()
        .map(on)
        .min_by(|a, b| doubt(a).total_cmp(&doubt(b)));
    best.unwrap_or_else(|| Err(refusal!("I have no map yet. Ask my host to add one.")))
}
