//! Relations that give a street's name to its houses, which then carry only their numbers.

use std::collections::HashMap;

use crate::base::error::Result;
use crate::base::tags::Tags;
use crate::region::osm::{Element, ElementKind, MapFile, MemberRole, RelationMember};

/// What one relation says of its houses. A part that it does not give is empty.
struct SharedAddress {
    street: String,
    town: String,
    postcode: String,
}

#[derive(Default)]
pub struct AssociatedStreets {
    addresses: Vec<SharedAddress>,
    /// For each house, its position in `addresses`.
    houses: HashMap<(ElementKind, i64), usize>,
}

/// By way id: the addresses that have no street yet, and take that way's name.
type NamingWays = HashMap<i64, Vec<usize>>;

impl AssociatedStreets {
    pub fn read(map: &mut MapFile) -> Result<Self> {
        let mut streets = Self::default();
        let mut naming_ways = NamingWays::new();
        map.read(ElementKind::Relation, &mut |element| {
            if let Element::Relation { members, tags, .. } = element
                && tags.is("type", &["associatedStreet", "street"])
            {
                streets.add(members, tags, &mut naming_ways);
            }
        })?;
        if !naming_ways.is_empty() {
            streets.name_after_ways(map, &naming_ways)?;
        }
        Ok(streets)
    }

    fn add(&mut self, members: &[RelationMember], tags: Tags<'_>, naming_ways: &mut NamingWays) {
        if members
            .iter()
            .all(|member| member.role == MemberRole::Street)
        {
            return;
        }
        let index = self.addresses.len();
        let street = tags.first(&["addr:street", "name"]).unwrap_or_default();
        let postcode = tags.first(&["addr:postcode", "postal_code"]);
        self.addresses.push(SharedAddress {
            street: street.into(),
            town: tags.get("addr:city").unwrap_or_default().into(),
            postcode: postcode.unwrap_or_default().into(),
        });
        for member in members {
            if member.role != MemberRole::Street {
                self.houses.insert((member.kind, member.id), index);
            } else if street.is_empty() && member.kind == ElementKind::Way {
                naming_ways.entry(member.id).or_default().push(index);
            }
        }
    }

    fn name_after_ways(&mut self, map: &mut MapFile, naming_ways: &NamingWays) -> Result<()> {
        map.read(ElementKind::Way, &mut |element| {
            if let Element::Way { id, tags, .. } = element
                && let Some(indices) = naming_ways.get(&id)
                && let Some(name) = tags.get("name")
            {
                for index in indices {
                    self.addresses[*index].street = name.into();
                }
            }
        })
    }

    /// A house's tags, with those that it lacks and its relation gives. `None` for an element that
    /// is in no such relation.
    pub fn complete<'a>(
        &'a self,
        kind: ElementKind,
        id: i64,
        tags: Tags<'a>,
    ) -> Option<Vec<(&'a str, &'a str)>> {
        if self.houses.is_empty() || tags.is_empty() {
            return None;
        }
        let address = &self.addresses[*self.houses.get(&(kind, id))?];
        let mut pairs = tags.0.to_vec();
        for (key, value) in [
            ("addr:street", &address.street),
            ("addr:city", &address.town),
            ("addr:postcode", &address.postcode),
        ] {
            if !value.is_empty() && tags.get(key).is_none() {
                pairs.push((key, value));
            }
        }
        Some(pairs)
    }
}
