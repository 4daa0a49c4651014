//! Seeded mutations of a timetable, its live data and the catalogue. What is accepted is ridden on.

use std::fs;

use fastrand::Rng;

use super::conversations::rounds;
use super::fuzz::fuzz;
use super::realtime::{Mishap, trip_updates};
use crate::base::geo::{Bounds, Point};
use crate::base::units::{Meters, Seconds, Timestamp};
use crate::playground::local::scratch_folder;
use crate::region::gtfs::catalogue::CatalogueSearch;
use crate::region::gtfs::{self, realtime};
use crate::travel::roads::Router;
use crate::travel::roads::tests::{random_roads, rush_hours};
use crate::travel::transit::tests::random::{LIMITS, MIDNIGHT};
use crate::travel::transit::{Timetable, Transit};
use crate::travel::{LegTime, Measure, Mode, Profile, TransitSource, Transport, Travel};

/// Each file follows a line with `#` and its name.
const FEED: &str = "#agency
agency_id,agency_name,agency_timezone
x,Made-up,UTC
#routes
route_id,agency_id,route_short_name,route_long_name,route_type
r,x,,Ring,701
#stops
stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station,wheelchair_boarding
A,Ay,50.001,6.002,0,,1
S,Hall,50.01,6.015,1,,2
B,Bee,50.01,6.015,,S,
P,Pea,50.0101,6.015,,S,1
C,Sea,50.02,6.03,0,,0
#calendar
service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
s,0,0,0,0,0,1,1,20270101,20271231
#calendar_dates
service_id,date,exception_type
s,20270314,2
#trips
route_id,service_id,trip_id,trip_headsign,shape_id,wheelchair_accessible
r,s,t1,Pea,z,1
r,s,t2,,,2
r,s,t3,,z,
#stop_times
trip_id,stop_sequence,stop_id,arrival_time,departure_time,pickup_type,drop_off_type
t1,1,A,12:10:00,12:10:00,0,1
t1,5,B,,,,
t1,9,P,12:15:00,12:16:00,,
t2,1,P,0:00:00,0:00:00,,
t2,2,C,0:04:00,0:04:00,,
t3,1,A,12:30:00,12:30:00,,
t3,2,C,12:40:00,12:40:00,,
#frequencies
trip_id,start_time,end_time,headway_secs,exact_times
t2,6:00:00,12:00:00,600,0
t2,12:00:00,25:00:00,300,1
#transfers
from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_route_id,to_trip_id
S,S,2,120,r,t2
#shapes
shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence
z,50.001,6.002,1
z,50.01,6.015,2
z,50.02,6.03,3
";

struct FuzzedFeed(Transit);

impl TransitSource for FuzzedFeed {
    fn transit(&self) -> Option<&Transit> {
        Some(&self.0)
    }
}

fn noon() -> Timestamp {
    MIDNIGHT + Seconds::from_hours(12.0)
}

fn ends() -> [Point; 2] {
    [(50.001, 6.002), (50.02, 6.03)].map(|(lat, lon)| Point::from_degrees(lat, lon).unwrap())
}

impl FuzzedFeed {
    fn read(text: &str) -> Option<Self> {
        let folder = scratch_folder().unwrap();
        for (name, rows) in text.split('#').filter_map(|file| file.split_once('\n')) {
            let name: String = name
                .chars()
                .filter(|letter| letter.is_ascii_lowercase() || *letter == '_')
                .collect();
            fs::write(folder.path().join(format!("{name}.txt")), rows).unwrap();
        }
        let area = Bounds::within(Meters(5000.0), ends()[0]);
        let imported = gtfs::import(folder.path(), "made up", area, noon(), &|_| ()).ok()?;
        Some(Self(Transit::new(
            Timetable::new(vec![imported.feed]),
            None,
        )))
    }

    /// Asks all that a plan and its map would. Returns whether there is a ride.
    fn ride(&self, router: &Router) -> bool {
        let live = self.0.live_at(noon());
        let transport = Transport::new(router, &rush_hours, self, LIMITS, live);
        let profile = Profile {
            leaving: Some(noon()),
            ..Profile::new(Mode::Transit, Measure::Time)
        };
        let [from, to] = ends();
        let [origin, destination] = ends().map(|point| transport.sites(vec![point]));
        transport.matrix(profile, &origin, &destination, 1);
        let due = LegTime::DueBy(noon() + Seconds::from_hours(1.0));
        transport.trace(profile, from, to, Some(due));
        let journey = transport.journey(profile, from, to, LegTime::ReadyAt(noon()));
        journey.is_some_and(|journey| journey.rides().next().is_some())
    }
}

fn router() -> Router {
    Router::new(random_roads(&mut Rng::with_seed(0)))
}

#[test]
fn timetables() {
    let router = router();
    fuzz(1500, &[FEED], |text| {
        FuzzedFeed::read(text).is_some_and(|feed| feed.ride(&router))
    });
}

#[test]
fn live_data() {
    let router = router();
    let feed = FuzzedFeed::read(FEED).unwrap();
    let mishaps = [
        (
            "t1",
            Mishap::Late {
                from: 5,
                seconds: -90,
            },
        ),
        ("t2@12:20:00", Mishap::Skips(2)),
        ("t3", Mishap::Cancelled),
    ];
    let whole = trip_updates(noon().unix(), &mishaps);
    let mut accepted = 0;
    for seed in 0..rounds(2000) {
        let mut rng = Rng::with_seed(seed);
        let mut bytes = whole.clone();
        for _ in 0..rng.u8(1..4) {
            let at = rng.usize(..bytes.len());
            bytes[at] = rng.u8(..);
        }
        if let Some(heard) = realtime::read(&bytes, noon()) {
            feed.0.hear(0, heard);
            feed.ride(&router);
            accepted += 1;
        }
    }
    assert!((100..rounds(2000)).contains(&accepted), "{accepted}");
}

#[test]
fn the_catalogue() {
    let sample = "id,data_type,status,urls.direct_download,location.bounding_box.minimum_latitude,\
        location.bounding_box.maximum_latitude,location.bounding_box.minimum_longitude,\
        location.bounding_box.maximum_longitude\n1,gtfs,active,https://example.org,49.9,50.1,5.9,6.1\n";
    let search = CatalogueSearch {
        bounds: Bounds::of(ends()),
        country: Some("DE"),
        has_town: &|_| true,
    };
    fuzz(1000, &[sample], |text| {
        search.among(text).is_ok_and(|found| !found.is_empty())
    });
}
