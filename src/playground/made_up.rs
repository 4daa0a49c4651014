//! Seeded, made-up ratings and venues. Only the demo, the benchmarks and the tests use them, and they say so.

use fastrand::Rng;

use crate::base::error::{Result, refuse};
use crate::base::geo::Point;
use crate::guide::{Context, Guide};
use crate::region::venues::{Listing, Stars, Venue};
use crate::travel::roads::{Network, flag};
use crate::travel::{Measure, Mode, NO_WAY, Profile, Travel};

/// In halves of a star, each as often as it is listed.
const HALVES: [u8; 20] = [4, 5, 5, 6, 6, 6, 7, 7, 7, 7, 8, 8, 8, 8, 8, 9, 9, 9, 10, 10];

pub fn stars(rng: &mut Rng) -> Stars {
    Stars::from_halves(HALVES[rng.usize(..HALVES.len())])
}

/// A rating for a real venue.
pub fn rating_of(venue: &Venue, rng: &mut Rng) -> Listing {
    Listing {
        id: venue.id.clone(),
        stars: Some(stars(rng)),
        ..Listing::new(&venue.name, venue.point)
    }
}

/// Points on public roads that everyone can use, and that are joined to the region's centre.
pub fn points(guide: &Guide, count: usize, rng: &mut Rng) -> Result<Vec<Point>> {
    let (roads, all) = (
        guide.region().router()?.roads(),
        Network::Car.bit() | Network::Bike.bit() | Network::Walk.bit(),
    );
    let edges = roads.edges().iter().enumerate();
    let usable = edges.filter(|(_, edge)| {
        edge.open & !edge.ends_only & all == all && edge.flags & flag::NO_STOPPING == 0
    });
    let usable: Vec<usize> = usable.map(|(index, _)| index).collect();
    if usable.is_empty() {
        refuse!(
            "{} has no public street to put made-up places on. Use another region.",
            guide.name()
        );
    }
    // Twice as many are drawn, since some may be on islands.
    let drawn: Vec<Point> = (0..count * 2 + 10)
        .map(|_| roads.shape(usable[rng.usize(..usable.len())])[0])
        .collect();
    let to_centre = guide.with_routes(Context::None, |routes| {
        routes.matrix(
            Profile::new(Mode::Car, Measure::Time),
            &routes.sites(drawn.clone()),
            &routes.sites(vec![guide.about().centre]),
            1,
        )
    })?;
    let connected: Vec<Point> = drawn
        .iter()
        .zip(to_centre.cells())
        .filter(|(_, cost)| **cost < NO_WAY)
        .map(|(point, _)| *point)
        .collect();
    Ok(if connected.is_empty() {
        drawn
    } else {
        connected
    }
    .into_iter()
    .cycle()
    .take(count)
    .collect())
}

/// Real addresses from the map, for made-up people to live at.
pub fn addresses(guide: &Guide, count: usize, rng: &mut Rng) -> Result<Vec<String>> {
    let index = guide.region().gazetteer()?;
    let streets: Vec<usize> = (0..index.entries.len())
        .filter(|entry| !index.houses.get(*entry).is_empty())
        .collect();
    let address = |_| {
        let street = *rng.choice(&streets)?;
        let house = rng.choice(index.houses.get(street))?;
        Some(guide.about().address(
            index.texts.text(index.entries[street].name),
            index.texts.text(house.number),
        ))
    };
    Ok((0..count).filter_map(address).collect())
}
