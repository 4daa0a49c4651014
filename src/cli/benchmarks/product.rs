//! What a member waits for: the bot's whole answer, and the region's own steps.

use std::path::Path;
use std::time::Instant;

use fastrand::Rng;

use super::lab::Lab;
use super::report::BenchReport;
use super::times::Times;
use crate::base::error::{FileContext, Result};
use crate::base::geo::Point;
use crate::base::text_file;
use crate::base::units::Meters;
use crate::guide::{Context, Guide, Regions};
use crate::outing::{Chat, ChatId};
use crate::playground::local::{CHANNEL, LocalChat, LocalUser, scratch_folder};
use crate::playground::{demo, made_up};
use crate::region::traffic::Closure;
use crate::region::venues::{Listing, VenueId};
use crate::travel::{Measure, Mode, Profile, Travel};

const ACTIVITIES: [&str; 3] = ["restaurant", "park", "bar"];
/// The members take these in turn.
const MODES: [&str; 2] = ["car", "bike"];
const VENUES: usize = 10_000;
const MEMBERS: usize = 10;
/// The first plan after a start, and one more to compare it with.
const FEWEST_OUTINGS: u64 = 2;
/// The name of the region's copy, which has the made-up venues.
const COPY: &str = "copy";
const CLOSURE_RADIUS: Meters = Meters(50.0);
const HEADINGS: &[&str] = &["Step", "Median", "99th percentile", "Samples"];

pub async fn bot(lab: &Lab<'_>) -> Result<BenchReport> {
    let folder = scratch_folder()?;
    let mut rng = Rng::with_seed(lab.seed);
    let regions = copy_region(lab.guide, folder.path())?;
    let guide = regions.fresh_guide(COPY)?;
    add_made_up_venues(&guide, &mut rng)?;
    let homes = made_up::points(&guide, MEMBERS * (lab.samples + 1), &mut rng)?;
    // It would count towards the peak of memory.
    drop(guide);
    regions.guide(COPY)?.warm_up()?;

    let local_chat = LocalChat::open(regions, demo::NOW, None).await?;
    let began = Instant::now();
    let mut samples = BotSamples::default();
    for (number, homes) in (1..).zip(homes.chunks(MEMBERS)) {
        if number > FEWEST_OUTINGS && began.elapsed() >= lab.patience * 3 {
            break;
        }
        let members = gather(&local_chat, ChatId(number), homes).await;
        samples.plan_and_veto(&members[0], &members[1]).await;
        // The local chat would keep the map, as Discord does and the bot does not.
        members[0].command("outing cancel", &[]).await;
    }
    local_chat.bot.stop().await;
    Ok(samples.report())
}

fn copy_region(guide: &Guide, folder: &Path) -> Result<Regions> {
    let regions = Regions::open(folder)?;
    let map = regions.files(COPY).map;
    std::fs::create_dir_all(regions.folder()).while_trying("write", &map)?;
    std::fs::copy(&guide.files().map, &map).while_trying("write", &map)?;
    Ok(regions)
}

fn add_made_up_venues(guide: &Guide, rng: &mut Rng) -> Result<()> {
    let points = made_up::points(guide, VENUES, rng)?;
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
async fn gather<'a>(local_chat: &'a LocalChat, id: ChatId, homes: &[Point]) -> Vec<LocalUser<'a>> {
    let chat = Chat { id, ..CHANNEL };
    let members: Vec<_> = (1..=homes.len() as u64)
        .map(|user| local_chat.user(chat, user, "Made-up member"))
        .collect();
    let stops = ACTIVITIES.join(", ");
    let options = [("stops", stops.as_str()), ("when", "sat 1pm")];
    members[0].command("outing new", &options).await;
    for (index, member) in members.iter().enumerate() {
        let home = homes[index].to_string();
        let mode = MODES[index % MODES.len()];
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

    fn report(&self) -> BenchReport {
        let mut title = format!(
            "The bot's whole answer for {MEMBERS} people in cars and on bikes, among {VENUES} \
             venues: plan, alternatives, database and map. {} of {} had a plan and a map.",
            self.outings_with_a_map, self.outings
        );
        if let Some(megabytes) = peak_megabytes() {
            title += &format!(" The process peaked at {megabytes} MB.");
        }
        BenchReport {
            title,
            headings: HEADINGS,
            rows: vec![
                row("The first plan after a start", &self.first_plan),
                row("A plan", &self.later_plans),
                row("A veto, with its new plan", &self.vetoes),
            ],
        }
    }
}

/// The most memory that the process has held, where the system tells it.
fn peak_megabytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let (_, peak) = status.split_once("VmHWM:")?;
    let kilobytes: u64 = peak.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes / 1024)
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
        headings: HEADINGS,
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

fn row(step: &str, times: &Times) -> Vec<String> {
    vec![
        step.into(),
        times.median(),
        times.percentile(99),
        times.0.len().to_string(),
    ]
}
