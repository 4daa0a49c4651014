//! What a member waits for: the bot's whole answer, and the region's own steps.

use std::time::Instant;

use fastrand::Rng;

use super::{Lab, Report, Times};
use crate::base::error::{FileContext, Result};
use crate::base::text_file;
use crate::base::units::Meters;
use crate::guide::{Context, Regions};
use crate::outing::{Chat, ChatId};
use crate::playground::local::{self, CHANNEL, LocalChat};
use crate::playground::made_up;
use crate::region::traffic::Closure;
use crate::region::venues::{Listing, VenueId};
use crate::travel::{Measure, Mode, Profile, Travel};

const ACTIVITIES: [&str; 3] = ["restaurant", "park", "bar"];
const VENUES: usize = 10_000;
const MEMBERS: usize = 10;
const HEADINGS: &[&str] = &["Step", "Median", "99th percentile", "Samples"];

fn row(step: &str, times: &Times) -> Vec<String> {
    vec![
        step.into(),
        times.percentile(50),
        times.percentile(99),
        times.0.len().to_string(),
    ]
}

/// Where the system tells it.
fn peak_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes: u64 = status
        .split_once("VmHWM:")?
        .1
        .split_whitespace()
        .next()?
        .parse()
        .ok()?;
    Some(format!(" The process peaked at {} MB.", kilobytes / 1024))
}

pub async fn bot(lab: &Lab<'_>) -> Result<Report> {
    let (folder, mut rng) = (local::scratch_folder()?, Rng::with_seed(lab.seed));
    let regions = Regions::open(folder.path())?;
    let files = regions.files("copy");
    std::fs::create_dir_all(regions.folder())
        .and_then(|()| std::fs::copy(&lab.guide.files().map, &files.map))
        .while_trying("write", &files.map)?;
    let guide = regions.fresh_guide("copy")?;
    let venues = made_up::points(&guide, VENUES, &mut rng)?
        .into_iter()
        .enumerate()
        .map(|(index, point)| Listing {
            id: VenueId(format!("made-up-{index}")),
            kinds: vec![ACTIVITIES[index % ACTIVITIES.len()].into()],
            stars: Some(made_up::stars(&mut rng)),
            ..Listing::new(&format!("Made-up place {index}"), point)
        });
    text_file::save_lines(&files.venues, &venues.collect::<Vec<_>>())?;
    let homes = made_up::points(&guide, MEMBERS * (lab.samples + 1), &mut rng)?;
    drop(guide);
    regions.guide("copy")?.warm_up()?;

    let (local, began) = (
        LocalChat::open(regions, crate::playground::demo::NOW, None).await?,
        Instant::now(),
    );
    let [mut first, mut plans, mut vetoes] = [(); 3].map(|()| Times::default());
    let mut drawn = 0;
    for (chat, homes) in (1..)
        .zip(homes.chunks(MEMBERS))
        .take_while(|(chat, _)| *chat <= 2 || began.elapsed() < lab.patience * 3)
    {
        let user = |member: usize| {
            local.user(
                Chat {
                    id: ChatId(chat),
                    ..CHANNEL
                },
                member as u64 + 1,
                "Made-up member",
            )
        };
        user(0)
            .command(
                "outing new",
                &[("stops", &ACTIVITIES.join(", ")), ("when", "sat 1pm")],
            )
            .await;
        for (member, home) in homes.iter().enumerate() {
            user(member)
                .command(
                    "outing join",
                    &[
                        ("from", &home.to_string()),
                        ("mode", ["car", "bike"][member % 2]),
                    ],
                )
                .await;
        }
        let asked = Instant::now();
        let answer = user(0).command("outing plan", &[]).await;
        (if chat == 1 { &mut first } else { &mut plans }).note(asked);
        drawn += usize::from(
            answer
                .entries
                .iter()
                .any(|entry| entry.message.file.is_some()),
        );
        let asked = Instant::now();
        user(1).command("outing veto", &[("stop", "2")]).await;
        vetoes.note(asked);
        // The local chat would keep the map, as Discord does and the bot does not.
        user(0).command("outing cancel", &[]).await;
    }
    local.bot.stop().await;
    Ok(Report {
        title: format!(
            "The bot's whole answer for {MEMBERS} people in cars and on bikes, among {VENUES} venues: \
             plan, alternatives, \
             database and map. {drawn} of {} had a plan and a map.{}",
            vetoes.0.len(),
            peak_memory().unwrap_or_default()
        ),
        headings: HEADINGS,
        rows: vec![
            row("The first plan after a start", &first),
            row("A plan", &plans),
            row("A veto, with its new plan", &vetoes),
        ],
    })
}

pub fn region(lab: &Lab<'_>, regions: &Regions) -> Result<Report> {
    let (guide, mut rng) = (lab.guide, Rng::with_seed(lab.seed));
    let points = made_up::points(guide, lab.samples, &mut rng)?;
    let (opening, _) = lab.timed(&points, |_| regions.fresh_guide(guide.name()).is_ok());
    let (metrics, _) = lab.timed(&points, |centre| {
        let (closure, profile) = (
            Closure::Area {
                centre: *centre,
                radius: Meters(50.0),
            },
            Profile::new(Mode::Car, Measure::Time),
        );
        guide.with_routes(Context::With(&[closure]), |routes| {
            routes.leg(profile, points[0], *centre)
        })
    });
    let addresses = made_up::addresses(guide, lab.samples * 10, &mut rng)?;
    let typed: Vec<String> = addresses
        .iter()
        .map(|address| {
            address
                .chars()
                .take(rng.usize(1..=address.chars().count().max(1)))
                .collect()
        })
        .collect();
    guide.warm_up()?;
    let (suggesting, _) = lab.timed(&typed, |text| guide.finder(None).suggest(text));
    Ok(Report {
        title: format!(
            "The region's own steps. It has {} addresses.",
            guide.about().addresses
        ),
        headings: HEADINGS,
        rows: vec![
            row("Opening it", &opening),
            row("A closure's new metric, and one route", &metrics),
            row("Autocomplete, part way through an address", &suggesting),
        ],
    })
}
