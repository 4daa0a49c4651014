//! What an element's tags say of its address.

use crate::base::tags::Tags;
use crate::region::block_address;

/// A house in an area that is numbered by block, and not by street.
pub struct BlockHouse {
    pub area: String,
    /// Such as `3-8-12`: the part of the area, the block and the house.
    pub number: String,
}

impl BlockHouse {
    pub fn of(tags: Tags<'_>) -> Option<Self> {
        let block = tags.first(&["addr:block_number", "addr:block"]);
        let house = tags.get("addr:housenumber");
        let place = tags.get("addr:place").unwrap_or_default();
        let has_blocks = block.is_some() || place.ends_with("丁目");
        if !has_blocks && (house.is_none() || street_of(tags).is_some()) {
            return None;
        }
        let name = area_of(tags, has_blocks)?;
        let (area, part) = block_address::split_area(&name);
        let numbers: Vec<&str> = [part.as_deref(), block, house]
            .into_iter()
            .flatten()
            .collect();
        let number = block_address::number_of(&numbers.join("-"))?;
        Some(Self { area, number })
    }
}

fn area_of(tags: Tags<'_>, has_blocks: bool) -> Option<String> {
    let quarter = tags.get("addr:quarter").unwrap_or_default();
    let neighbourhood = tags.get("addr:neighbourhood").unwrap_or_default();
    let (own_name, _) = block_address::split_area(neighbourhood);
    if !own_name.is_empty() {
        return Some(neighbourhood.into());
    }
    // The neighbourhood is missing, or only a number such as 三丁目.
    let wider = if !quarter.is_empty() {
        quarter
    } else if has_blocks {
        tags.first(&["addr:place", "addr:suburb"])?
    } else {
        return None;
    };
    Some(format!("{wider} {neighbourhood}"))
}

pub fn street_of<'a>(tags: Tags<'a>) -> Option<&'a str> {
    tags.first(&["addr:street", "addr:place"])
}

pub fn town_of<'a>(tags: Tags<'a>) -> Option<&'a str> {
    tags.first(&["addr:city", "addr:town", "addr:village"])
        .filter(|town| town.contains(char::is_alphabetic))
}

pub fn postcodes_of<'a>(tags: Tags<'a>) -> impl Iterator<Item = &'a str> {
    tags.list("addr:postcode").chain(tags.list("postal_code"))
}
