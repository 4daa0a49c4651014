//! What a member waits for: the bot's whole answer, and the region's own steps.

use std::path::Path;
use std::time::Instant;

use chrono::NaiveDate;
use fastrand::Rng;

use super::lab::Lab;
use super::report::{BenchReport, STEP_HEADINGS, peak_megabytes, row};
use super::times::Times;
use super::timetable::morning_of;
use crate::base::error::{FileContext, Result};
use crate::base::geo::{Bounds, Point};
use crate::base::text_file;
use crate::base::units::{Meters, Timestamp};
use crate::guide::{Context, Guide, Regions};
use crate::outing::{Chat, ChatId};
use crate::playground::local::{CHANNEL, LocalChat, LocalUser, scratch_folder};
use crate::playground::{demo, made_up};
use crate::region::traffic::Closure;
use crate::region::venues::{Listing, VenueId};
use crate::travel::{Measure, Mode, Profile, TransitSource, Travel};

const ACTIVITIES: [&str; 3] = ["restaurant", "park", "bar"];
const MEMBERS: usize = 10;
/// The first plan after a start, and one more to compare it with.
const FEWEST_OUTINGS: u64 = 2;
/// The name of the region's copy, which has the made-up venues.
const COPY: &str = "copy";
const CLOSURE_RADIUS: Meters = Meters(50.0);

/// Riders live no further than this from a stop.
const NEAR_A_STOP: Meters = Meters(400.0);

/// Who goes out, and when.
struct BenchGroup {
    /// How they travel, in words.
    described: &'static str,
    /// The members take these in turn.
    modes: &'static [&'static str],
    now: Timestamp,
    when: &'static str,
    /// [`MEMBERS`] for each outing.
    homes: Vec<Point>,
}

pub async fn bot(lab: &Lab<'_>) -> Result<BenchReport> {
    let mut rng = Rng::with_seed(!lab.seed);
    let group = BenchGroup {
        described: "in cars and on bikes",
        modes: &["car", "bike"],
        now: demo::NOW,
        when: "sat 1pm",
        homes: made_up::points(lab.guide, MEMBERS * (lab.samples + 1), &mut rng)?,
    };
    whole_answers(lab, &group).await
}

/// `day` is today if none is given.
pub async fn riders(lab: &Lab<'_>, day: Option<NaiveDate>) -> Result<BenchReport> {
    let guide = lab.guide;
    let day = day.unwrap_or(guide.day_of(Timestamp::now()));
    let now = morning_of(day, guide.local_time().zone)?;
    guide.require_timetable(now)?;
    let is_near_a_stop = |home: &Point| {
        let area = Bounds::within(NEAR_A_STOP, *home);
        let stops = guide
            .transit()
            .map(|transit| transit.timetable.stops_in(area));
        stops.is_some_and(|stops| !stops.is_empty())
    };
    let count = MEMBERS * (lab.samples + 1);
    let mut homes = made_up::points(guide, count * 10, &mut Rng::with_seed(!lab.seed))?;
    homes.retain(is_near_a_stop);
    let group = BenchGroup {
        described: "on public transport",
        modes: &["transit"],
        now,
        when: "today 1pm",
        homes: homes.into_iter().cycle().take(count).collect(),
    };
    whole_answers(lab, &group).await
}

async fn whole_answers(lab: &Lab<'_>, group: &BenchGroup) -> Result<BenchReport> {
    let folder = scratch_folder()?;
    let regions = copy_region(lab.guide, folder.path())?;
    let guide = regions.fresh_guide(COPY)?;
    add_made_up_venues(&guide, lab.venues, &mut Rng::with_seed(lab.seed))?;
    // It would count towards the peak of memory.
    drop(guide);
    regions.guide(COPY)?.warm_up()?;

    let local_chat = LocalChat::open(regions, group.now, None).await?;
    let began = Instant::now();
    let mut samples = BotSamples::default();
    for (number, homes) in (1..).zip(group.homes.chunks(MEMBERS)) {
        if number > FEWEST_OUTINGS && began.elapsed() >= lab.patience * 3 {
            break;
        }
        let members = gather(&local_chat, ChatId(number), group, homes).await;
        samples.plan_and_veto(&members[0], &members[1]).await;
        // The local chat would keep the map, as Discord does and the bot does not.
        members[0].command("outing cancel", &[]).await;
    }
    local_chat.bot.stop().await;
    Ok(samples.report(group, lab.venues))
}

fn copy_region(guide: &Guide, folder: &Path) -> Result<Regions> {
    let regions = Regions::open(folder)?;
    let (own, copy) = (guide.files(), regions.files(COPY));
    std::fs::create_dir_all(&copy.transit).while_trying("create", &copy.transit)?;
    std::fs::copy(&own.map, &copy.map).while_trying("write", &copy.map)?;
    for name in own.feed_names() {
        let feed = copy.feed(&name);
        std::fs::copy(own.feed(&name), &feed).while_trying("write", &feed)?;
    }
    Ok(regions)
}

fn add_made_up_venues(guide: &Guide, count: usize, rng: &mut Rng) -> Result<()> {
    let points = made_up::points(guide, count, rng)?;
    let mut venues = Vec::new();
    for (index, point) in points.into_iter().enumerate() {
        venues.push(Listing {
            id: VenueId(format!("made-up-{index}")),
            kinds: vec![ACTIVITIES[index % ACTIVITIES.len()].into()],
            stars: Some(made_up::stars(rng)),
            ..Listing::new(&format!("Made-up place {index}"), point)
        });
    }
    text_file::save_lines(&guide.files().venues, &venues)
}

/// Starts an outing, which one member joins from each home. The first of them is its organiser.
async fn gather<'a>(
    local_chat: &'a LocalChat,
    id: ChatId,
    group: &BenchGroup,
    homes: &[Point],
) -> Vec<LocalUser<'a>> {
    let chat = Chat { id, ..CHANNEL };
    let members: Vec<_> = (1..=homes.len() as u64)
        .map(|user| local_chat.user(chat, user, "Made-up member"))
        .collect();
    let stops = ACTIVITIES.join(", ");
    let options = [("stops", stops.as_str()), ("when", group.when)];
    members[0].command("outing new", &options).await;
    for (index, member) in members.iter().enumerate() {
        let home = homes[index].to_string();
        let mode = group.modes[index % group.modes.len()];
        let options = [("from", home.as_str()), ("mode", mode)];
        member.command("outing join", &options).await;
    }
    members
}

#[derive(Default)]
struct BotSamples {
    first_plan: Times,
    later_plans: Times,
    vetoes: Times,
    outings: usize,
    outings_with_a_map: usize,
}

impl BotSamples {
    async fn plan_and_veto(&mut self, organiser: &LocalUser<'_>, objector: &LocalUser<'_>) {
        let asked = Instant::now();
        let answer = organiser.command("outing plan", &[]).await;
        if self.outings == 0 {
            self.first_plan.note(asked);
        } else {
            self.later_plans.note(asked);
        }
        self.outings += 1;
        let messages = &answer.entries;
        if messages.iter().any(|posted| posted.message.file.is_some()) {
            self.outings_with_a_map += 1;
        }

        let asked = Instant::now();
        objector.command("outing veto", &[("stop", "2")]).await;
        self.vetoes.note(asked);
    }

    fn report(&self, group: &BenchGroup, venues: usize) -> BenchReport {
        let mut title = format!(
            "The bot's whole answer for {MEMBERS} people {}, among {venues} \
             venues: plan, alternatives, database and map. {} of {} had a plan and a map.",
            group.described, self.outings_with_a_map, self.outings
        );
        if let Some(megabytes) = peak_megabytes() {
            title += &format!(" The process peaked at {megabytes} MB.");
        }
        BenchReport {
            title,
            headings: STEP_HEADINGS,
            rows: vec![
                row("The first plan after a start", &self.first_plan),
                row("A plan", &self.later_plans),
                row("A veto, with its new plan", &self.vetoes),
            ],
        }
    }
}

pub fn region(lab: &Lab<'_>, regions: &Regions) -> Result<BenchReport> {
    let guide = lab.guide;
    let mut rng = Rng::with_seed(lab.seed);
    let points = made_up::points(guide, lab.samples, &mut rng)?;
    let (opening, _) = lab.timed(&points, |_| regions.fresh_guide(guide.name()).is_ok());

    let driving = Profile::new(Mode::Car, Measure::Time);
    let (closing, _) = lab.timed(&points, |centre| {
        let closure = Closure::Area {
            centre: *centre,
            radius: CLOSURE_RADIUS,
        };
        guide.with_routes(Context::With(&[closure]), |routes| {
            routes.leg(driving, points[0], *centre)
        })
    });

    let addresses = made_up::addresses(guide, lab.samples * 10, &mut rng)?;
    let typed: Vec<String> = addresses
        .iter()
        .map(|address| partly_typed(address, &mut rng))
        .collect();
    guide.warm_up()?;
    let (suggesting, _) = lab.timed(&typed, |text| guide.finder(None).suggest(text));

    Ok(BenchReport {
        title: format!(
            "The region's own steps. It has {} addresses.",
            guide.about().addresses
        ),
        headings: STEP_HEADINGS,
        rows: vec![
            row("Opening it", &opening),
            row("A closure's new metric, and one route", &closing),
            row("Autocomplete, part way through an address", &suggesting),
        ],
    })
}

fn partly_typed(address: &str, rng: &mut Rng) -> String {
    let length = address.chars().count().max(1);
    let typed = rng.usize(1..=length);
    address.chars().take(typed).collect()
}
