//! The slash commands. One entry here registers a command, gives it its action and lists it in the help.

use serde::Serialize;

use super::action::{Action, Decide, Edit, Look, Own, Personal, Preference};
use crate::outing::wishes::LONGEST_LIST;
use crate::planner::{LONGEST_STOP, MOST_STOPS};

pub const LONGEST_PLACE: u16 = 1000;
pub const LONGEST_PHRASE: u16 = 100;

#[derive(Serialize)]
pub struct Command {
    /// In full, such as `outing new`.
    pub name: &'static str,
    pub about: &'static str,
    pub options: &'static [Opt],
    #[serde(skip)]
    pub action: Action,
    #[serde(skip)]
    pub audience: Audience,
}

/// Discord shows everyone the options of a command that is answered in public.
#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    /// The answer is the outing's card.
    Everyone,
    /// The answer is private, and news for the group may follow it.
    Asker,
    /// It is about someone's places or preferences, so nothing public is ever attached to it.
    AskerAlone,
}

#[derive(Serialize)]
pub struct Opt {
    pub name: &'static str,
    pub about: &'static str,
    pub kind: Kind,
    pub is_required: bool,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Text {
        longest: u16,
        suggests: bool,
    },
    Whole {
        least: u16,
        most: u16,
        suggests: bool,
    },
    Stars,
    /// Values, with their labels.
    OneOf(&'static [(&'static str, &'static str)]),
}

const fn optional(name: &'static str, kind: Kind, about: &'static str) -> Opt {
    Opt {
        name,
        about,
        kind,
        is_required: false,
    }
}

const fn required(name: &'static str, kind: Kind, about: &'static str) -> Opt {
    Opt {
        name,
        about,
        kind,
        is_required: true,
    }
}

const fn command(
    name: &'static str,
    about: &'static str,
    action: Action,
    audience: Audience,
    options: &'static [Opt],
) -> Command {
    Command {
        name,
        about,
        options,
        action,
        audience,
    }
}

const fn whole(least: u16, most: u16) -> Kind {
    Kind::Whole {
        least,
        most,
        suggests: false,
    }
}

const PLACE: Kind = Kind::Text {
    longest: LONGEST_PLACE,
    suggests: true,
};
const SUGGESTED: Kind = Kind::Text {
    longest: LONGEST_PHRASE,
    suggests: true,
};
const PHRASE: Kind = Kind::Text {
    longest: LONGEST_PHRASE,
    suggests: false,
};
const LIST: Kind = Kind::Text {
    longest: LONGEST_LIST as u16,
    suggests: false,
};
const MODES: Kind = Kind::OneOf(&[("walk", "walk"), ("bike", "bike"), ("car", "car")]);
const OBJECTIVES: Kind = Kind::OneOf(&[
    ("balanced", "best balance"),
    ("total", "least travel"),
    ("fair", "fairest"),
    ("liked", "best liked"),
]);
const STOP: Opt = required(
    "stop",
    Kind::Whole {
        least: 1,
        most: MOST_STOPS as u16,
        suggests: true,
    },
    "Which stop: pick it, or give its number",
);
const OUTING: Opt = optional("outing", SUGGESTED, "Which outing, if several are open");

use Audience::{Asker, AskerAlone, Everyone};

pub const GROUPS: [(&str, &str); 2] = [
    ("outing", "Plan a day out together"),
    ("me", "Your saved places and your data"),
];

pub const COMMANDS: &[Command] = &[
    command(
        "outing new",
        "Start planning an outing",
        Action::New,
        Everyone,
        &[
            required(
                "stops",
                LIST,
                "What to do, in order, such as: brunch 4+, park 45m, bar",
            ),
            optional(
                "when",
                SUGGESTED,
                "When the first stop begins, such as: sat 11am",
            ),
            optional("title", PHRASE, "A name for the outing"),
            optional(
                "area",
                SUGGESTED,
                "The town or map that it is in. Everyone sees this",
            ),
        ],
    ),
    command(
        "outing join",
        "Say privately where you start",
        Action::Join,
        AskerAlone,
        &[
            required("from", PLACE, "An address, a landmark, a map link, or home"),
            optional("to", PLACE, "Where you go afterwards, if not back there"),
            optional("mode", MODES, "How you travel"),
            OUTING,
        ],
    ),
    command(
        "outing prefs",
        "Say privately what you need and like",
        Action::Prefer(Preference::Panel),
        AskerAlone,
        &[
            optional(
                "min_stars",
                Kind::Stars,
                "The lowest rating you'd accept; 0 for any",
            ),
            optional(
                "max_price",
                whole(0, 4),
                "From 1 ($) to 4 ($$$$); 0 for any",
            ),
            optional(
                "max_minutes",
                whole(0, 1440),
                "The most you'd travel in all; 0 for no limit",
            ),
            OUTING,
        ],
    ),
    command(
        "outing plan",
        "Post the best plan",
        Action::Decide(Decide::Plan),
        Everyone,
        &[
            optional("objective", OBJECTIVES, "What matters most"),
            OUTING,
        ],
    ),
    command(
        "outing status",
        "See the outing as it stands",
        Action::Look(Look::Status),
        Asker,
        &[OUTING],
    ),
    command(
        "outing route",
        "See your own route and when to leave",
        Action::Own(Own::Route),
        AskerAlone,
        &[OUTING],
    ),
    command(
        "outing veto",
        "Rule a place out and find another",
        Action::Edit(Edit::Veto(None)),
        Asker,
        &[STOP, OUTING],
    ),
    command(
        "outing change",
        "Change a stop, or pin it to a place",
        Action::Edit(Edit::Change(None)),
        Asker,
        &[
            STOP,
            optional(
                "activity",
                SUGGESTED,
                "Something else to do, such as: sushi",
            ),
            optional("venue", SUGGESTED, "The place to go to"),
            optional(
                "minutes",
                whole(5, LONGEST_STOP.0 as u16),
                "How long to stay",
            ),
            optional(
                "min_stars",
                Kind::Stars,
                "The lowest rating for this stop; 0 for any",
            ),
            OUTING,
        ],
    ),
    command(
        "outing edit",
        "Add, remove or reorder stops, or move the start",
        Action::Edit(Edit::Panel),
        Asker,
        &[OUTING],
    ),
    command(
        "outing undo",
        "Undo the last change",
        Action::Edit(Edit::Undo(None)),
        Asker,
        &[OUTING],
    ),
    command(
        "outing avoid",
        "Keep off a closed street or an area",
        Action::Edit(Edit::Close),
        AskerAlone,
        &[
            required("place", PLACE, "The street, or the middle of the area"),
            optional(
                "meters",
                whole(10, 3000),
                "How far the area reaches; leave out for a street",
            ),
            OUTING,
        ],
    ),
    command(
        "outing arrived",
        "Say that the group is at a stop",
        Action::Edit(Edit::Arrived(None)),
        Asker,
        &[STOP, OUTING],
    ),
    command(
        "outing here",
        "Say privately where you are now",
        Action::Own(Own::Here),
        AskerAlone,
        &[
            required("place", PLACE, "An address, a landmark or a map link"),
            OUTING,
        ],
    ),
    command(
        "outing late",
        "Say that you are running late",
        Action::Own(Own::Late),
        Asker,
        &[
            required(
                "minutes",
                whole(0, 720),
                "By how much; 0 if you are on time after all",
            ),
            OUTING,
        ],
    ),
    command(
        "outing rate",
        "Rate a place, for better plans next time",
        Action::Rate(None),
        AskerAlone,
        &[STOP, required("stars", Kind::Stars, "From 1 to 5"), OUTING],
    ),
    command(
        "outing leave",
        "Leave the outing",
        Action::Own(Own::Leave),
        Asker,
        &[OUTING],
    ),
    command(
        "outing cancel",
        "Call the outing off",
        Action::Cancel,
        Asker,
        &[OUTING],
    ),
    command("outing help", "How it works", Action::Help, Asker, &[]),
    command(
        "me home",
        "Save your home, to join with one press",
        Action::Me(Personal::Home),
        AskerAlone,
        &[required(
            "place",
            PLACE,
            "An address, a landmark or a map link",
        )],
    ),
    command(
        "me show",
        "See all that I hold on you",
        Action::Me(Personal::Show),
        AskerAlone,
        &[],
    ),
    command(
        "me forget",
        "Erase all that I hold on you",
        Action::Me(Personal::Forget),
        AskerAlone,
        &[],
    ),
];

pub fn find(name: &str) -> Option<&'static Command> {
    COMMANDS.iter().find(|command| command.name == name)
}
