//! Made-up members, and seeded, made-up ratings and places. Only the demo, the benchmarks and the
//! tests use them, and they say so.

use fastrand::Rng;

use crate::base::error::{Result, refuse};
use crate::base::geo::Point;
use crate::guide::{Context, Guide};
use crate::region::venues::{Listing, Stars, Venue};
use crate::travel::roads::Edge;
use crate::travel::{Measure, Mode, NO_WAY, Profile, Travel};

/// Their user ids count from 1.
pub const MEMBERS: [&str; 5] = ["Aino", "Ben", "Chloé", "Dev", "Elif"];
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
    let roads = guide.region().router()?.roads();
    let edges = roads.edges().whole();
    let public: Vec<usize> = (0..edges.len())
        .filter(|edge| is_public_street(&edges[*edge]))
        .collect();
    if public.is_empty() {
        refuse!(
            "{} has no public street to put made-up places on. Use another region.",
            guide.name()
        );
    }
    // Twice as many are drawn, since some may be on islands.
    let mut drawn = Vec::new();
    for _ in 0..count * 2 + 10 {
        let edge = public[rng.usize(..public.len())];
        drawn.push(roads.shape(edge)[0]);
    }
    let joined = joined_to_centre(guide, &drawn)?;
    let usable = if joined.is_empty() { drawn } else { joined };
    Ok(usable.into_iter().cycle().take(count).collect())
}

/// Whether every mode may pass along it, and stop there.
fn is_public_street(edge: &Edge) -> bool {
    let passing = edge.open & !edge.ends_only;
    let is_open_to_all = Mode::ALL
        .iter()
        .all(|mode| passing & mode.network().bit() != 0);
    is_open_to_all && edge.allows_stopping()
}

fn joined_to_centre(guide: &Guide, points: &[Point]) -> Result<Vec<Point>> {
    let driving = Profile::new(Mode::Car, Measure::Time);
    let costs = guide.with_routes(Context::None, |routes| {
        let from = routes.sites(points.to_vec());
        let centre = routes.sites(vec![guide.about().centre]);
        routes.matrix(driving, &from, &centre, 1)
    })?;
    let mut joined = Vec::new();
    for (point, cost) in points.iter().zip(costs.cells()) {
        if *cost < NO_WAY {
            joined.push(*point);
        }
    }
    Ok(joined)
}

/// Real addresses from the map, for made-up people to live at. Empty if the map has none.
pub fn addresses(guide: &Guide, count: usize, rng: &mut Rng) -> Result<Vec<String>> {
    let gazetteer = guide.region().gazetteer()?;
    let streets: Vec<usize> = (0..gazetteer.entries.len())
        .filter(|entry| !gazetteer.houses.get(*entry).is_empty())
        .collect();
    let mut addresses = Vec::new();
    for _ in 0..count {
        if let Some(&street) = rng.choice(&streets)
            && let Some(house) = rng.choice(gazetteer.houses.get(street))
        {
            let name = gazetteer.texts.text(gazetteer.entries[street].name);
            let number = gazetteer.texts.text(house.number);
            addresses.push(guide.about().address(name, number));
        }
    }
    Ok(addresses)
}
