//! Fetches and reads GTFS-Realtime trip updates.
//!
//! The address and the header may both hold a key, so no error names more than the host.

use std::collections::HashMap;
use std::io::Read;
use std::time::Duration;

use prost::Message;
use reqwest::blocking::Client;
use reqwest::header::{HeaderName, HeaderValue};
use reqwest::redirect::Policy;
use serde::{Deserialize, Serialize};
use url::Url;

use super::values::{date_of_service, time_of_service};
use crate::base::error::{Error, Result, refusal, refuse};
use crate::base::units::Timestamp;
use crate::travel::transit::{CallUpdate, Estimate, LiveFeed, TripUpdate};

const TIMEOUT: Duration = Duration::from_secs(20);
const MOST_MEGABYTES: u64 = 32;
const MOST_REDIRECTS: usize = 5;
/// A trip's update takes a few kilobytes. Unpacked, an empty call takes fifty times its bytes.
const MOST_BYTES_OF_A_TRIP: usize = 1 << 16;

/// Where a feed's live data is to be had. It has no `Debug`, so that it cannot be logged.
#[derive(Clone, Serialize, Deserialize)]
pub struct LiveSource {
    url: String,
    /// `Name: value`.
    header: Option<String>,
}

impl LiveSource {
    pub fn new(url: &str, header: Option<&str>) -> Result<Self> {
        if !Url::parse(url).is_ok_and(|url| ["http", "https"].contains(&url.scheme())) {
            refuse!("That is no address. Give one that begins with https://.");
        }
        let source = Self {
            url: url.into(),
            header: header.map(String::from),
        };
        source.header()?;
        Ok(source)
    }

    pub fn host(&self) -> String {
        let url = Url::parse(&self.url).ok();
        url.as_ref()
            .and_then(Url::host_str)
            .unwrap_or_default()
            .into()
    }

    fn header(&self) -> Result<Option<(HeaderName, HeaderValue)>> {
        let Some(header) = &self.header else {
            return Ok(None);
        };
        let malformed = || refusal!("Write the header as its name, a colon and its value.");
        let (name, value) = header.split_once(':').ok_or_else(malformed)?;
        let name: HeaderName = name.trim().parse().map_err(|_| malformed())?;
        let mut value: HeaderValue = value.trim().parse().map_err(|_| malformed())?;
        value.set_sensitive(true);
        Ok(Some((name, value)))
    }

    /// Stale data is an error too.
    pub fn fetch_fresh(&self, now: Timestamp) -> Result<LiveFeed> {
        let heard = self.fetch(now)?;
        if heard.is_fresh_at(now) {
            return Ok(heard);
        }
        Err(Error::Fault(format!(
            "The live data from {} is stale: it was made at {}. Check the address, and this machine's clock.",
            self.host(),
            heard.made_at.utc().to_rfc3339()
        )))
    }

    fn fetch(&self, now: Timestamp) -> Result<LiveFeed> {
        let failed =
            |cause: &str| Error::Fault(format!("No live data from {}: {cause}.", self.host()));
        let header = self.header()?;
        let has_key = header.is_some();
        // The key is for this server alone.
        let redirects = Policy::custom(move |attempt| {
            let is_elsewhere =
                attempt.previous().first().map(Url::origin) != Some(attempt.url().origin());
            if attempt.previous().len() > MOST_REDIRECTS || (has_key && is_elsewhere) {
                return attempt.stop();
            }
            attempt.follow()
        });
        let client = Client::builder()
            .timeout(TIMEOUT)
            .redirect(redirects)
            .referer(false)
            .build();
        let mut request = client
            .map_err(|_| failed("HTTP cannot be set up"))?
            .get(&self.url);
        if let Some((name, value)) = header {
            request = request.header(name, value);
        }
        let response = request
            .send()
            .map_err(|_| failed("it cannot be reached. Check the address"))?;
        if !response.status().is_success() {
            let status = response.status();
            return Err(failed(&format!(
                "it answered {status}. Check the address and the key"
            )));
        }
        let mut bytes = Vec::new();
        let mut body = response.take((MOST_MEGABYTES << 20) + 1);
        body.read_to_end(&mut bytes)
            .map_err(|_| failed("its answer broke off"))?;
        if bytes.len() as u64 > MOST_MEGABYTES << 20 {
            return Err(failed(&format!(
                "its answer is larger than the limit of {MOST_MEGABYTES} MB"
            )));
        }
        read(&bytes, now).ok_or_else(|| {
            failed("its answer is not GTFS-Realtime. Give the address of its trip updates")
        })
    }
}

/// A message that does not say when it was made is taken to be from `now`.
pub fn read(bytes: &[u8], now: Timestamp) -> Option<LiveFeed> {
    let message = WireMessage::decode(bytes).ok()?;
    let made_at = message.header?.timestamp.filter(|time| *time > 0);
    let mut trips: HashMap<String, Vec<TripUpdate>> = HashMap::new();
    let entities = message
        .entities
        .iter()
        .filter(|bytes| bytes.len() <= MOST_BYTES_OF_A_TRIP);
    // One that cannot be read does not spoil the rest.
    for entity in entities.filter_map(|bytes| WireEntity::decode(&bytes[..]).ok()) {
        if entity.is_deleted != Some(true)
            && let Some((id, update)) = entity.update.and_then(trip_update)
        {
            trips.entry(id).or_default().push(update);
        }
    }
    Some(LiveFeed {
        made_at: made_at.map_or(now, |time| Timestamp::from_unix(time.cast_signed())),
        trips,
    })
}

/// `None` for a trip that the timetable does not have, such as an added one.
fn trip_update(update: WireTripUpdate) -> Option<(String, TripUpdate)> {
    let trip = update.trip?;
    let is_cancelled = match trip.relationship.unwrap_or(SCHEDULED) {
        SCHEDULED => false,
        CANCELLED | DELETED => true,
        _ => return None,
    };
    let calls = update.calls.into_iter().map(|call| CallUpdate {
        sequence: call.sequence,
        stop: call.stop,
        arrival: call.arrival.and_then(estimate),
        departure: call.departure.and_then(estimate),
        is_skipped: call.relationship == Some(SKIPPED),
        is_unknown: call.relationship == Some(NO_DATA),
    });
    let update = TripUpdate {
        service_day: trip.start_date.and_then(|date| date_of_service(&date).ok()),
        start: trip
            .start_time
            .and_then(|time| time_of_service(&time).ok().flatten()),
        is_cancelled,
        delay: update.delay.unwrap_or(0),
        calls: calls.collect(),
    };
    Some((trip.id?, update))
}

fn estimate(event: WireEvent) -> Option<Estimate> {
    let time = event.time.filter(|time| *time > 0);
    let at = time.map(|time| Estimate::At(Timestamp::from_unix(time)));
    at.or(event.delay.map(Estimate::Delay))
}

// What follows is the part of gtfs-realtime.proto that is read, with its field numbers.

const SCHEDULED: i32 = 0;
const CANCELLED: i32 = 3;
const DELETED: i32 = 7;
const SKIPPED: i32 = 1;
const NO_DATA: i32 = 2;

#[derive(Message)]
struct WireMessage {
    #[prost(message, optional, tag = "1")]
    header: Option<WireHeader>,
    /// Each is a [`WireEntity`].
    #[prost(bytes = "vec", repeated, tag = "2")]
    entities: Vec<Vec<u8>>,
}

#[derive(Message)]
struct WireHeader {
    #[prost(uint64, optional, tag = "3")]
    timestamp: Option<u64>,
}

#[derive(Message)]
struct WireEntity {
    #[prost(bool, optional, tag = "2")]
    is_deleted: Option<bool>,
    #[prost(message, optional, tag = "3")]
    update: Option<WireTripUpdate>,
}

#[derive(Message)]
struct WireTripUpdate {
    #[prost(message, optional, tag = "1")]
    trip: Option<WireTrip>,
    #[prost(message, repeated, tag = "2")]
    calls: Vec<WireCall>,
    #[prost(int32, optional, tag = "5")]
    delay: Option<i32>,
}

#[derive(Message)]
struct WireTrip {
    #[prost(string, optional, tag = "1")]
    id: Option<String>,
    #[prost(string, optional, tag = "2")]
    start_time: Option<String>,
    #[prost(string, optional, tag = "3")]
    start_date: Option<String>,
    #[prost(int32, optional, tag = "4")]
    relationship: Option<i32>,
}

#[derive(Message)]
struct WireCall {
    #[prost(uint32, optional, tag = "1")]
    sequence: Option<u32>,
    #[prost(message, optional, tag = "2")]
    arrival: Option<WireEvent>,
    #[prost(message, optional, tag = "3")]
    departure: Option<WireEvent>,
    #[prost(string, optional, tag = "4")]
    stop: Option<String>,
    #[prost(int32, optional, tag = "5")]
    relationship: Option<i32>,
}

#[derive(Message)]
struct WireEvent {
    #[prost(int32, optional, tag = "1")]
    delay: Option<i32>,
    #[prost(int64, optional, tag = "2")]
    time: Option<i64>,
}
