//! A region's feeds as one network, with its stops and patterns numbered through.

use bytemuck::{Pod, Zeroable};
use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::feed::{Feed, FeedCall, FeedPattern, FeedStop};
use crate::base::array_file::Lists;
use crate::base::geo::{Bounds, Point};

/// A feed, and a place among its own stops or patterns.
#[derive(Clone, Copy)]
pub struct InFeed {
    pub feed: usize,
    pub index: usize,
}

/// One call of one pattern.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct PatternCall {
    pub pattern: u32,
    pub position: u32,
}

pub struct Timetable {
    pub feeds: Vec<Feed>,
    pub stops: Vec<InFeed>,
    pub patterns: Vec<InFeed>,
    /// By pattern, with the stops numbered as here.
    pub calls: Lists<FeedCall>,
    /// By stop.
    pub calls_at: Lists<PatternCall>,
    /// By longitude and latitude.
    tree: RTree<GeomWithData<[f64; 2], u32>>,
}

impl Timetable {
    pub fn new(feeds: Vec<Feed>) -> Self {
        let mut stops = Vec::new();
        let mut patterns = Vec::new();
        let mut calls: Vec<Vec<FeedCall>> = Vec::new();
        let mut positions = Vec::new();
        for (feed, Feed { parts, .. }) in feeds.iter().enumerate() {
            let first_stop = stops.len() as u32;
            for (index, stop) in parts.stops.whole().iter().enumerate() {
                let position = [stop.point.lon(), stop.point.lat()];
                positions.push(GeomWithData::new(position, stops.len() as u32));
                stops.push(InFeed { feed, index });
            }
            for index in 0..parts.patterns.len() {
                patterns.push(InFeed { feed, index });
                let renumbered = parts.calls.get(index).iter().map(|call| FeedCall {
                    stop: first_stop + call.stop,
                    ..*call
                });
                calls.push(renumbered.collect());
            }
        }
        let calls_at = Lists::grouped(stops.len(), |add| {
            for (pattern, calls) in (0..).zip(&calls) {
                for (position, call) in (0..).zip(calls) {
                    add(call.stop, PatternCall { pattern, position });
                }
            }
        });
        Self {
            feeds,
            stops,
            patterns,
            calls: Lists::from_lists(calls),
            calls_at,
            tree: RTree::bulk_load(positions),
        }
    }

    pub fn stop(&self, stop: u32) -> (&Feed, &FeedStop) {
        let InFeed { feed, index } = self.stops[stop as usize];
        let feed = &self.feeds[feed];
        (feed, &feed.parts.stops[index])
    }

    pub fn point(&self, stop: u32) -> Point {
        let (_, stop) = self.stop(stop);
        stop.point
    }

    pub fn pattern(&self, pattern: u32) -> (&Feed, &FeedPattern) {
        let InFeed { feed, index } = self.patterns[pattern as usize];
        let feed = &self.feeds[feed];
        (feed, &feed.parts.patterns[index])
    }

    /// In order.
    pub fn stops_in(&self, area: Bounds) -> Vec<u32> {
        let found = self.tree.locate_in_envelope(&area.envelope());
        let mut stops: Vec<u32> = found.map(|stop| stop.data).collect();
        stops.sort_unstable();
        stops
    }

    /// No ride that begins in `area` covers more metres a second.
    pub fn top_speed(&self, area: Bounds) -> f64 {
        let patterns = self
            .feeds
            .iter()
            .flat_map(|feed| feed.parts.patterns.whole());
        let touching = patterns.filter(|pattern| pattern.bounds.meets(area));
        touching
            .map(|pattern| pattern.top_speed)
            .fold(0.0, f32::max)
            .into()
    }
}
