//! A made-up bus operator, with a timetable and a server on loopback.

use std::io::{Cursor, Write};
use std::sync::{Arc, Mutex};

use axum::routing::get;
use tokio::net::TcpListener;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

pub const ALL_NIGHT: [[&str; 2]; 1] = [["00:00", "24:00"]];

/// One line across the demo's map, about every ten minutes from and until each of `hours`.
pub fn buses(operator: &str, hours: &[[&str; 2]]) -> Vec<u8> {
    let mut frequencies = String::from("trip_id,start_time,end_time,headway_secs\n");
    for [from, until] in hours {
        for trip in ["down", "up"] {
            frequencies += &format!("{trip},{from}:00,{until}:00,600\n");
        }
    }
    let agency = format!(
        "agency_name,agency_url,agency_timezone
{operator},https://example.org,Europe/Helsinki"
    );
    let files = [
        ("agency.txt", agency.as_str()),
        (
            "calendar.txt",
            "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
daily,1,1,1,1,1,1,1,20200101,20991231",
        ),
        (
            "stops.txt",
            "stop_id,stop_name,stop_lat,stop_lon,platform_code
north,Bridge,60.1773,24.9500,3
south,@everyone **Park**,60.1650,24.9390,",
        ),
        ("routes.txt", "route_id,route_short_name,route_type\nN,N1,3"),
        (
            "trips.txt",
            "route_id,service_id,trip_id\nN,daily,down\nN,daily,up",
        ),
        (
            "stop_times.txt",
            "trip_id,stop_sequence,stop_id,arrival_time,departure_time
down,1,north,00:00:00,00:00:00
down,2,south,00:04:00,00:04:00
up,1,south,00:00:00,00:00:00
up,2,north,00:04:00,00:04:00",
        ),
        ("frequencies.txt", frequencies.as_str()),
    ];
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Serves whatever was last published, until the test's runtime ends.
pub struct Publisher {
    pub url: String,
    published: Arc<Mutex<Vec<u8>>>,
}

impl Publisher {
    pub async fn start() -> Self {
        let published = Arc::new(Mutex::new(Vec::new()));
        let served = published.clone();
        let answer = async move || served.lock().unwrap().clone();
        let router = axum::Router::new().route("/buses", get(answer));
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}/buses", listener.local_addr().unwrap());
        tokio::spawn(axum::serve(listener, router).into_future());
        Self { url, published }
    }

    pub fn publish(&self, bytes: Vec<u8>) {
        *self.published.lock().unwrap() = bytes;
    }
}
