//! Makes stops of the drafts: gives loose words to the stop that they are about, joins what is one
//! stop, and puts them in order.

use super::draft::{Detail, Join, Order, Said, StopDraft};
use super::joining::pairs_with;
use super::line::Subject;
use super::unused::UnusedCause;
use crate::region::venues::{Activity, ActivityCatalogue, Trait};

/// A draft that is left with no subject holds only words that have no effect, or the day.
pub fn arranged<'a>(
    mut drafts: Vec<StopDraft<'a>>,
    catalogue: &'a ActivityCatalogue,
) -> Vec<StopDraft<'a>> {
    for index in 0..drafts.len() {
        imply_subject(&mut drafts, index, catalogue);
    }
    for index in 0..drafts.len() {
        if !drafts[index].has_subject() {
            hand_over_details(&mut drafts, index, catalogue);
        }
    }
    drafts.retain(|draft| !draft.is_empty());
    in_order(joined(drafts))
}

/// `something vegan, then a film`.
fn imply_subject<'a>(drafts: &mut [StopDraft<'a>], index: usize, catalogue: &'a ActivityCatalogue) {
    let draft = &drafts[index];
    if draft.has_subject() || draft.has_unknown_words() {
        return;
    }
    let Some(implied) = draft
        .details
        .iter()
        .find_map(|detail| implied_by(&detail.what, catalogue))
    else {
        return;
    };
    let next_link = drafts.get(index + 1).map_or(Join::Then, |next| next.link);
    let is_first = !drafts[..index].iter().any(StopDraft::has_subject);
    let is_a_step = (is_first || draft.link == Join::Then) && next_link != Join::And;
    let has_refreshment = drafts
        .iter()
        .filter_map(StopDraft::kind)
        .any(Activity::is_refreshment);
    if (is_a_step && (next_link == Join::Then || !is_first || !has_refreshment))
        || (implied.is("restaurant") && !has_refreshment)
    {
        drafts[index].subjects.push(Said {
            what: Subject::Activity(implied),
            typed: "",
        });
    }
}

fn implied_by<'a>(detail: &Detail<'a>, catalogue: &'a ActivityCatalogue) -> Option<&'a Activity> {
    match detail {
        Detail::Wanted(traits) => {
            catalogue.named(catalogue.quality(traits[0].name())?.implies.as_ref()?)
        }
        // `anything but pizza`.
        Detail::Unwanted(Trait::Activity(name)) if catalogue.named(name)?.is_cuisine => {
            catalogue.named("restaurant")
        }
        Detail::Crawl => catalogue.named("bar"),
        _ => None,
    }
}

fn hand_over_details<'a>(
    drafts: &mut [StopDraft<'a>],
    index: usize,
    catalogue: &'a ActivityCatalogue,
) {
    // Its time and length belong to a stop that was not understood.
    let is_a_lost_stop = drafts[index].has_unknown_words();
    let is_a_step = drafts[index].link == Join::Then;
    let leads_on = drafts
        .get(index + 1)
        .is_some_and(|next| next.link == Join::And || is_a_step && next.link != Join::Then);
    for detail in std::mem::take(&mut drafts[index].details) {
        let stays = match detail.what {
            Detail::Unused(_) | Detail::Start(_) | Detail::End(_) => true,
            Detail::Length(_) | Detail::Clock(_) | Detail::Count(_) => is_a_lost_stop,
            _ => false,
        };
        let is_stranded =
            is_a_step && !leads_on && drafts[..index].iter().any(StopDraft::has_subject);
        let owners = if stays || is_stranded {
            Vec::new()
        } else {
            owners(drafts, index, &detail.what, leads_on, catalogue)
        };
        for &owner in &owners {
            drafts[owner].details.push(detail.clone());
        }
        if owners.is_empty() {
            let what = match detail.what {
                Detail::Unused(_) | Detail::Start(_) | Detail::End(_) => detail.what,
                _ => Detail::Unused(UnusedCause::Stray),
            };
            drafts[index].add(what, detail.typed);
        }
    }
}

/// The stops that a loose detail at `index` is about.
fn owners(
    drafts: &[StopDraft<'_>],
    index: usize,
    detail: &Detail<'_>,
    leads_on: bool,
    catalogue: &ActivityCatalogue,
) -> Vec<usize> {
    let mut nearest_first: Vec<usize> = (0..index).rev().collect();
    let later = index + 1..drafts.len();
    if leads_on {
        nearest_first.splice(0..0, later);
    } else {
        nearest_first.extend(later);
    }
    nearest_first.retain(|other| drafts[*other].has_subject());

    let is_before_all = nearest_first.iter().all(|other| *other > index);
    let is_for_all = match detail {
        Detail::Wanted(traits) => {
            !leads_on
                && catalogue
                    .quality(traits[0].name())
                    .is_some_and(|quality| quality.is_for_all_stops)
        }
        Detail::Near(_) | Detail::NearAny(_) => is_before_all || index + 1 == drafts.len(),
        _ => false,
    };
    if is_for_all {
        nearest_first.retain(|other| drafts[*other].activity().is_some());
        return nearest_first;
    }
    // `dinner then a film, no pizza`.
    let is_about_food =
        implied_by(detail, catalogue).is_some_and(|activity| activity.is("restaurant"));
    let meal = nearest_first.iter().find(|other| {
        is_about_food
            && drafts[**other]
                .kind()
                .is_some_and(|kind| kind.is("restaurant"))
    });
    let refreshment = nearest_first.iter().find(|other| {
        is_about_food && drafts[**other].kind().is_some_and(Activity::is_refreshment)
    });
    Vec::from_iter(meal.or(refreshment).or(nearest_first.first()).copied())
}

fn joined(drafts: Vec<StopDraft<'_>>) -> Vec<StopDraft<'_>> {
    let mut stops: Vec<StopDraft<'_>> = Vec::new();
    for mut draft in drafts {
        if draft.link == Join::And
            && let Some(previous) = stops.last_mut()
            && pairs_with(previous, &draft)
        {
            continue;
        }
        while let Some(previous) = stops.pop_if(|previous| {
            is_one_more_choice(previous, &draft) || is_counted_by(previous, &draft)
        }) {
            draft.subjects.splice(0..0, previous.subjects);
            draft.details.extend(previous.details);
            draft.occasion = draft.occasion.or(previous.occasion);
            draft.link = previous.link;
            draft.order = previous.order;
        }
        if let Some(meal) = stops.pop_if(|previous| is_the_menu_for(previous, &draft)) {
            draft.occasion = meal.activity().filter(|meal| meal.has_own_starts);
            draft.details.extend(meal.details);
            draft.link = meal.link;
            draft.order = meal.order;
        }
        stops.push(draft);
    }
    stops
}

/// `dinner, maybe thai`.
fn is_the_menu_for(previous: &StopDraft<'_>, draft: &StopDraft<'_>) -> bool {
    let is_a_meal = previous
        .activity()
        .is_some_and(|meal| meal.is_vague() && meal.is("restaurant"));
    let is_a_cuisine = draft
        .activity()
        .is_some_and(|dish| dish.is_cuisine && dish.is("restaurant"));
    let has_two_times = previous.clocks().chain(draft.clocks()).count() > 1;
    draft.link == Join::Pause
        && is_a_meal
        && is_a_cuisine
        && draft.occasion.is_none()
        && !has_two_times
}

/// `pub crawl, 4 pubs`.
fn is_counted_by(previous: &StopDraft<'_>, draft: &StopDraft<'_>) -> bool {
    let is_a_crawl = previous
        .details
        .iter()
        .any(|detail| matches!(detail.what, Detail::Crawl));
    let is_a_count = draft
        .details
        .iter()
        .any(|detail| matches!(detail.what, Detail::Count(_)));
    let kinds = previous.activity().zip(draft.activity());
    draft.link == Join::Pause
        && is_a_crawl
        && is_a_count
        && kinds.is_some_and(|(one, other)| one.root() == other.root())
}

/// `sushi, thai or pizza`.
fn is_one_more_choice(previous: &StopDraft<'_>, draft: &StopDraft<'_>) -> bool {
    let is_all_cuisines = |draft: &StopDraft<'_>| {
        let mut subjects = draft.subjects.iter();
        draft.has_subject()
            && subjects.all(|subject| {
                subject
                    .what
                    .activity()
                    .is_some_and(|activity| activity.is_cuisine)
            })
    };
    draft.link == Join::Pause
        && draft.subjects.len() > 1
        && is_all_cuisines(previous)
        && is_all_cuisines(draft)
}

fn in_order(drafts: Vec<StopDraft<'_>>) -> Vec<StopDraft<'_>> {
    let mut stops: Vec<StopDraft<'_>> = Vec::new();
    let mut previous = 0;
    let mut gap_for_next = None;
    for draft in drafts {
        if let Some(known) = stops.iter().position(|stop| refers_to(&draft, stop)) {
            gap_for_next = place_by_landmark(&mut stops, previous, known, draft.order);
            continue;
        }
        let gap = gap_for_next.take().filter(|_| draft.link != Join::Then);
        let place = match draft.order {
            Order::BeforePrevious => previous.min(stops.len()),
            _ => gap.unwrap_or(stops.len()),
        };
        if draft.order == Order::AfterNext {
            gap_for_next = Some(place);
        }
        if draft.has_subject() {
            previous = place;
        }
        stops.insert(place, draft);
    }
    stops.sort_by_key(|stop| match stop.order {
        Order::First => 0,
        Order::Last => 2,
        _ => 1,
    });
    stops
}

/// The film of `cinema, and dinner before the film`.
fn refers_to(draft: &StopDraft<'_>, stop: &StopDraft<'_>) -> bool {
    let Some(named) = draft
        .activity()
        .filter(|_| draft.is_landmark && draft.details.is_empty())
    else {
        return false;
    };
    [stop.kind(), stop.occasion]
        .iter()
        .flatten()
        .any(|own| own.name == named.name)
}

/// Moves the `previous` stop next to the `known` one. Returns where the next stop goes, if that is
/// the one to be placed.
fn place_by_landmark(
    stops: &mut [StopDraft<'_>],
    previous: usize,
    known: usize,
    order: Order,
) -> Option<usize> {
    match order {
        Order::AfterPrevious if known < previous => stops[known..=previous].rotate_right(1),
        Order::BeforePrevious if previous < known => stops[previous..=known].rotate_left(1),
        Order::AfterNext => return Some(known),
        _ => {}
    }
    None
}
