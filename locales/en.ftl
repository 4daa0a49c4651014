### Every word that a member reads. The syntax is Fluent's: https://projectfluent.org/fluent/guide/
###
### Messages may use Discord's Markdown, except for labels, menus, footers and forms.

## The language itself

language-name = English
# Discord's codes for it, with spaces between them: https://discord.com/developers/docs/reference#locales
language-locales = en-US en-GB
# "yes" writes 3:00 pm on the map of a region that does. "no" is 15:00 everywhere.
language-has-am-pm = yes
# What a member can type for their saved home.
words-for-home = home, my home, my place
card-language-prompt = The card's language
card-language-choice = 🌐 Card in English
card-language-set = ✅ The card and its news are in that language now. Private replies follow each person's own app.

## The names of commands and options: lower case, with no spaces. A translation lists every one.

name-of-command = { $name }
name-of-option = { $name }

## Lists, numbers, durations and distances

list-comma = { $start }, { $next }
list-and = { $start } and { $last }
list-or = { $start } or { $last }
decimal-separator = .
duration-minutes = { $minutes } min
duration-hours = { $hours } h
duration-hours-minutes = { $hours } h { $minutes } min
distance-meters = { $number } m
distance-kilometers = { $number } km
distance-feet = { $number } ft
distance-miles = { $number } mi

## Dates and times. Forms read these back, so their words must be in the vocabulary.

clock-24-hour = { $hour }:{ $minute }
clock-am = { $hour }:{ $minute } am
clock-pm = { $hour }:{ $minute } pm
date-day-first = { $weekday } { $day } { $month }
date-month-first = { $weekday } { $month } { $day }
date-and-time = { $date }, { $time }
weekday =
    { $number ->
        [1] Monday
        [2] Tuesday
        [3] Wednesday
        [4] Thursday
        [5] Friday
        [6] Saturday
       *[7] Sunday
    }
weekday-short =
    { $number ->
        [1] Mon
        [2] Tue
        [3] Wed
        [4] Thu
        [5] Fri
        [6] Sat
       *[7] Sun
    }
month =
    { $number ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    }
month-short =
    { $number ->
        [1] Jan
        [2] Feb
        [3] Mar
        [4] Apr
        [5] May
        [6] Jun
        [7] Jul
        [8] Aug
        [9] Sep
        [10] Oct
        [11] Nov
       *[12] Dec
    }

## A typed time that cannot be used

time-too-long = That is too long for a time. Try "sat 11am".
time-unreadable = I can't read "{ $typed }" as a time. Try "sat 11am", "tomorrow 15:00" or "in 30 minutes".
time-passed = That time has passed: I read it as { $time }, { $year }. Give one that is still to come.
time-too-far-ahead = That is more than two years away. Check the date.
time-not-on-the-clock = There is no such time on the clock. Try "7pm" or "19:00".
time-am-or-pm = Is that { $time }am or { $time }pm? Add am or pm.
time-skipped = The clocks go forward that night, so there is no { $time }. Pick an hour later.
time-repeated = The clocks go back that night, so { $time } comes twice. Add { $first } for the first or { $second } for the second.
time-ambiguous-zone = IST is a time zone in India, Ireland and Israel. Give an offset such as UTC+5:30, or leave the zone out for local time.
time-two-days = That names two different days. Give one.
time-wrong-weekday = { $day } { $month } { $year } is a { $weekday }, so the day and the date disagree. Give one of them.
time-next-week-without-day = Which day next week? Try "tue 7pm next week".
time-no-such-day-of-month = No month has a day { $day }.
time-no-such-date = There is no such date in the calendar. Check the day and the month.

## Finding places, venues and activities. The labels keep their variables in this order, and add no comma.

place-without-house = { $street } (no. { $number } is not on the map)
venue-unnamed = { $kind } near { $street }
venue-of-no-kind = Place
place-by-street = { $coordinates } (by { $street })
# These three tell apart places that have one name: "Corner Cafe, near Elm Road, Madison".
place-near-street = near { $street }
place-side =
    { $side ->
        [north] the northern one
        [east] the eastern one
        [south] the southern one
       *[west] the western one
    }
place-numbered = option { $number }
place-too-long = That is too long for a place. Give an address, coordinates or a map link.
place-link-without-position = That link doesn't hold a position, and I don't open links. Type the address, or copy the coordinates from the map app.
place-what3words = I can't read what3words addresses. Type the street address, or paste coordinates or a map link.
place-swapped = That is off the map. Latitude comes first: did you mean { $coordinates }?
place-not-coordinates = Those are not coordinates: latitude goes from -90 to 90, and longitude from -180 to 180.
place-off-the-map = That is off the map, { $distance } from its middle. Give a place nearer the outing, such as where you'll arrive.
place-not-found = I can't find "{ $name }" on the map. Try a street and number, a nearby landmark, or a map link.
lookup-region-gone = The map of { $region } is no longer installed. Ask the bot's host to add it again.
lookup-unknown-venue = There is no venue with the id "{ $id }". `gatherway venues list` shows the ids.
lookup-empty-stop = A stop needs an activity or a venue.
lookup-radius-out-of-range = An area to avoid reaches from { $least } to { $most } metres.
lookup-unsure-of-street = I'm not sure which street that is. The closest I find is { $place }. Type its name alone.
lookup-not-a-street = { $place } is not a street. Name a street, or give a distance to avoid the area round it.
activity-unknown = I don't know the activity "{ $typed }". I know { $known }, and cuisines such as sushi or pizza.

## What is asked of a stop. These are read back when a form is submitted, so their small words must be in the vocabulary.

wish-for-occasion = { $stop } for { $occasion }
wish-at-venue = { $occasion } at { $stop }
wish-at-time = { $stop } at { $time }
wish-with = { $stop } with { $wanted }
wish-near = { $stop } near { $place }
wish-not = { $stop }, not { $unwanted }
wish-stars = { $stop } { $stars }+
wish-reviews = { $stop } { $count } reviews
wish-length = { $stop } { $minutes }m
wish-any-order = { $stops } in any order
wish-then = { $first } then { $next }
wish-quality =
    { $key ->
        [outside] { $stop } { $quality }
        [serving-food] { $stop } { $quality }
        [indoors] { $stop } { $quality }
        [with-a-view] { $stop } { $quality }
        [by-the-water] { $stop } { $quality }
        [with-children] { $stop } { $quality }
        [with-a-fireplace] { $stop } { $quality }
        [to-go] { $stop } { $quality }
        [wifi] { $stop } with { $quality }
        [parking] { $stop } with { $quality }
        [free-entry] { $stop } with { $quality }
       *[other] { $quality } { $stop }
    }

## Why a place is worth going to. Each can stand in a list.

appeal-saved = on the host's list of favourites
appeal-famous = widely known
appeal-known = in Wikipedia
appeal-heritage = historic
appeal-spacious = big enough for a proper wander
appeal-independent = not a chain
appeal-well-kept = its details are kept up
appeal-lively-street = in a lively spot
appeal-none = it fits the trip
why-places = Why these places
why-place = **{ $venue }**: { $reasons }

## Other places for a stop

button-others = Other places
button-poll = Put them to a vote
others-heading = Instead of **{ $venue }**:
others-prompt = Go to…
refusal-no-other-places = No other place fits that stop, with the rest of the plan as it is. Veto it, and I'll re-plan the rest too.

## Typed words that had no effect

sentences = { $first } { $rest }
understood-any-order = { $stops }, in any order
understood-but = { $stops } ⚠️ not used: { $words }
unused-not-understood = I didn't understand "{ $typed }".
unused-not-on-the-map = My map has nowhere for "{ $typed }".
unused-replaced = My map has nowhere for "{ $typed }", so I used "{ $activity }".
unused-unmet = No place for that stop is known to fit "{ $typed }", so I went without.
unused-never-mapped = Maps don't say which places are "{ $typed }", so I went without.
unused-stray = I couldn't tell what to do with "{ $typed }".
unused-home = I left out "{ $typed }", because members' own places stay private.
unused-overruled = I left out "{ $typed }", because the outing's start is set apart from its stops.
unused-end-time = I left out "{ $typed }". Give a stop a length, such as 90m, or give the whole outing an end with its time.
unused-more = I didn't use these either: { $words }.
button-guess = ➕ { $activity }

## What a member can need of a venue. A quality follows "known to be".

need-step-free = step-free
need-step-free-quality = step-free
need-kids = good for children
need-kids-quality = good for children
need-vegetarian = vegetarian
need-vegetarian-quality = vegetarian
need-vegan = vegan
need-vegan-quality = vegan
need-halal = halal
need-halal-quality = halal
need-gluten-free = gluten-free
need-gluten-free-quality = gluten-free
need-outdoor-seating = outdoor seating
need-outdoor-seating-quality = good for sitting outside
need-dogs = dogs welcome
need-dogs-quality = dog-friendly
need-wifi = wifi
need-wifi-quality = on wifi
need-parking = parking
need-parking-quality = good for parking

## Requirements, as they follow "No plan meets"

stop-with-label = stop { $number } ({ $label })
requirement-stars = { $stars }+ stars at { $stop }
requirement-reviews = { $count }+ reviews at { $stop }
requirement-price = a budget of { $price }
requirement-longest-travel = a limit on travel time
requirement-home-by = a time to be home by
requirement-longest-walk = the longest walk between stops
requirement-hours = opening hours
requirement-pin = the pinned place at { $stop }
requirement-end = the end time
requirement-set-time = the time set for { $stop }
requirement-vetoes = the vetoes

## Ways to relax a requirement, as they follow "There is a plan if you"

relax-lower-stars = accept { $stars }+ stars at { $stop }
relax-allow-unrated = allow unrated places at { $stop }
relax-any-rating = accept any rating at { $stop }
relax-lower-reviews = accept { $count }+ reviews at { $stop }
relax-raise-price = raise the budget to { $price }
relax-allow-unverified = allow places not known to be { $quality }
relax-more-travel = allow { $minutes } min more travel
relax-home-later = get home { $minutes } min later
relax-longer-walks = allow walks { $minutes } min longer
relax-any-walk = allow walks of any length
relax-day-later = go a day later
relax-start-earlier = start { $duration } earlier
relax-start-later = start { $duration } later
relax-another-day = go on another day
relax-unpin = unpin { $stop }
relax-shorten = spend { $duration } less just before { $stop }
relax-any-time = let { $stop } begin at another time
relax-lift-vetoes = lift the vetoes
relax-shorten-stop = spend { $duration } less at { $stop }
relax-drop = do without { $requirement }

## Words on pictures and in files. These take no Markdown.

map-credit = © OpenStreetMap contributors, ODbL
chart-title = What better-rated places cost
chart-minutes = Minutes of travel, everyone's added up
chart-kilometers = Kilometres of travel, everyone's added up
chart-axis = Lowest rating allowed at every stop
chart-stars = { $stars }★
# As narrow as one bar: eight letters at most.
chart-no-plan = no plan
calendar-description =
    { $link }
    Map data { $credit }

## What an outing's rules refuse

refusal-outing-full = This outing is full: it can have { $most } people. You could start a second one.
refusal-not-a-member = Only people who are in this outing can do that. Press Join first.
refusal-stop-gone = That stop is no longer part of the outing.
refusal-no-such-stop =
    { $count ->
        [one] There is no stop { $number }: this outing has { $count } stop.
       *[other] There is no stop { $number }: this outing has { $count } stops.
    }
refusal-which-stop = I can't tell which stop "{ $typed }" is. Pick one from the list, or give its number.
refusal-stop-reached = The group has already got to stop { $number } ({ $name }), so it stays as it is.
refusal-stop-unchanged = Stop { $number } is like that already. Give a new activity, place, length or minimum rating.
refusal-last-stop-already = That is the last stop already.
refusal-only-stop = That is the only stop. Change it, or cancel the outing.
refusal-too-many-stops = An outing can have up to { $most } stops. Remove one first.
refusal-too-many-closures = An outing can avoid up to { $most } streets and areas. Reopen them first.
refusal-too-many-vetoes = An outing can have up to { $most } vetoes. Try another activity, or pin a place.
refusal-nothing-to-veto = Stop { $number } has no place yet, so there is nothing to veto. Make a plan first.
refusal-no-substitute = I don't know what kind of place { $name } is, so I can't find another. Change the stop to an activity.
refusal-nowhere-to-arrive = Stop { $number } has no place yet. Make a plan first.
refusal-already-arrived = I already have the group at { $name }. If that is wrong, undo it under Change plan.
refusal-group-moved-on = The group has moved on from there. Pick the stop that it is at, or a later one.
refusal-already-begun = The outing has begun, so its start can't move. You can stay longer at a stop.
refusal-vehicle-left-behind = A car or a bike is parked at an earlier stop, so the group keeps walking. You can allow longer walks.
refusal-delay-too-long = That is more than { $hours } hours. Move the start, or leave the outing.
refusal-later-change = Since then, someone { $did }. Undo that first, under Change plan.
refusal-nothing-to-undo = There is nothing to undo there: it is undone already, or the group has been there since.
refusal-not-stuck = That is no longer needed: there is a plan.
refusal-remedy-gone = Things have changed since that was suggested. Look at the latest card.
refusal-no-other-start = Pick another time or another activity, under Change plan.
refusal-nothing-left = There is nothing left to plan.
refusal-list-too-long = That list of stops is over { $most } characters. Try something like "brunch, park, bar".
refusal-no-stops = Name at least one stop, such as "brunch, park, bar".
refusal-several-stops = That is { $count } stops. Type one here, and add the others with Change plan.
refusal-guess-gone = That guess is out of date. Type the stops again.
refusal-too-many-listed = An outing can have up to { $most } stops, and that is { $count }. Leave some out.
refusal-unreadable-stars = Stars go from 1 to 5. Try 4, or 3.5.
refusal-unreadable-length = I can't read "{ $typed }" as a length of time. Try 45, or 1h30.
refusal-length-out-of-range = A stop lasts from { $minutes } minutes to { $hours } hours.

## What someone did, as it follows their name

did-add = added { $stops }
did-remove = removed { $stop }
did-reorder = put { $earlier } before { $later }
did-veto = vetoed { $venue }
did-report-full = said that { $venue } is full or shut
did-arrive = said that the group is at { $venue }
did-move-start = moved the start to { $time }
did-offer-times = put { $count } times to the group
did-set-end = set the end to { $time }
did-clear-end = took away the end time
did-free-order = let me choose the order of the stops
did-fix-order = fixed the order of the stops
did-host = offered a home for stop { $number }
did-tick-times = answered about the time
did-come-after-all = decided to come after all
did-clear-start = left the start time to me
did-choose-aim = asked for the { $aim } plan
did-choose-walking = chose to walk between stops, up to { $minutes } min each
did-end-walking = chose that everyone travels their own way between stops
did-close-street = reported a closed street
did-avoid-area = asked to avoid an area
did-reopen-roads = reopened the roads
did-relax = agreed to { $step }
did-confirm-alternative = confirmed the group's choice, { $aim }
did-pin = pinned { $venue } as stop { $number }
did-unpin = unpinned stop { $number }
did-change-activity = changed stop { $number } from { $old } to { $new }
did-change-length = made stop { $number } last { $length }
did-set-time = set stop { $number } for { $time }
did-free-time = let stop { $number } begin at any time
did-poll = put stop { $number } to a vote
did-ask-stars = asked for { $stars }+ stars at stop { $number }
did-ask-any-rating = asked for any rating at stop { $number }

## Names of aims, modes and roads

outing-pub-crawl = Pub crawl
aim-balanced = best balance
aim-least-travel = least travel
aim-fairest = fairest
aim-best-liked = best liked
aim-none = something different
mode-name =
    { $mode ->
        [walk] walk
        [bike] bike
        [transit] transit
       *[car] car
    }
mode-phrase =
    { $mode ->
        [walk] on foot
        [bike] by bike
        [transit] by public transport
       *[car] by car
    }
road-kind =
    { $kind ->
        [ferries] ferries
        [tolls] tolls
       *[motorways] motorways
    }
stars-or-more = { $stars }+ stars
price-up-to = up to { $price }
stop-unknown = a stop

## Why there is no plan

obstacle-no-venues = This map has nowhere for { $stop }. Try another activity.
obstacle-too-few-venues = This map has too few places for { $stop }. Try another activity.
obstacle-stranded = I can't find a way there and back for { $name }. They could try another place or way of travelling.
obstacle-someone-stranded = I can't find a way there and back for someone. They could try another place or way of travelling.
obstacle-no-way-between = I can't find a way between the stops that everyone can take. Try fewer stops.
obstacle-out-of-budget = I searched as long as I may and found nothing. Try asking for a little less.
obstacle-private = ⏳ There is no plan for now. I'm waiting for a private answer.
obstacle-conflict = Nothing fits all of these together: { $requirements }.
obstacle-hours = Nowhere is open long enough at that time.
obstacle-vetoes = Every place that would do has been vetoed.
obstacle-requirement = Nothing fits { $requirement }.

## Buttons that several messages have

button-join = Join
button-plan = Plan it
button-my-route = My route
button-my-settings = My settings
button-on-the-day = On the day
button-change-plan = Change plan
button-show-me = Show me
button-undo = Undo
button-undo-last-change = Undo last change
button-stay-longer = Stay 30 min longer
button-turned-away = It's full or shut
button-remind-me = Remind me to leave
button-leave-early = Leave early, to be home in time
button-preferences = Preferences
button-my-data = My data
button-back = Back

## The card

card-organiser = Organised by { $name }
card-moved = ⬇️ This outing's card has moved further down.
card-fallback = Discord wouldn't let me show this outing here. You can still see it privately.
card-start = 🗓️ **{ $time }** · { $countdown }
card-start-guessed = 🗓️ **{ $time }** · my suggestion
card-start-to-be-guessed = 🗓️ I'll suggest a time once I know the town.
card-start-as-typed = 🗓️ **{ $typed }**, local time
card-no-start = 🗓️ No time yet, so I can't check opening hours.
card-press-join = Press **Join** and tell me where you start. Only you see it.
card-press-plan = When everyone is in, press **Plan it**.
card-any-order = 🔀 I'll choose the best order.
card-travel-of = { $emoji } { $names } { $duration }
card-travel-of-many = 👥 { $count } going · up to { $duration } of travel
card-yet-to-join = ⏳ Yet to join: { $names }
card-away = 🙅 Can't make it: { $names }
card-more-warnings =
    { $count ->
        [one] ⚠️ One more warning is under **More**.
       *[other] ⚠️ { $count } more warnings are under **More**.
    }
button-more = More
button-any-order = Any order
button-better-order = Best order: save { $duration }
button-host = Use my place
button-come-after-all = I can come after all
stop-awaits-host = 🏠 A home, if its owner agrees
host-question = 🏠 Is stop { $number } at your place? **Everyone in this chat will see its address**, on the card and the map. Until you agree, I plan without it.
host-form = Everyone in this chat will see it
host-place = Your address, to show to the whole chat
refusal-unsure-of-place = I'm not sure where that is. The closest is { $closest }. Type more of the address, or paste a map link.
time-until = { $start } until { $end }
time-or = { $one } or { $other }
times-prompt = Tick the times that you can make
times-none = None of these
times-can-make = { $count } can
times-shut = { $stops } shut
times-no-plan = no plan fits
times-ticked = ✅ You can make { $times }.
times-none-ticked = Noted: you can't make any of these.
refusal-time-settled = The time is settled. To change it, press More, then Change plan.
refusal-too-many-times = That is more than { $most } times to choose between. Leave some out.
card-next = Next
card-no-plan = ⚠️ **No plan fits.** { $cause }
card-remedies = There is one if you:
card-other-remedy = - or { $remedy }
card-awaiting-answer = ⏳ **Waiting for a private answer.** No plan suits everyone yet. I've asked whoever can help, and nobody is told who or why.
button-is-it-me = Is it me?
button-go-on = Go on without waiting
card-cancelled = This outing was called off.
card-over = This outing is over.
card-lapsed = This outing has lapsed.
card-where-you-went = Where you went
button-again = Again
button-rate = Rate the places

## The card: who is in

card-joined = In ({ $count })
card-waiting = Still to say where they start
card-requirements = The group asks for
card-hardly-any-travel = a few minutes
card-about = about { $duration }
card-travel = Travel in all
card-name-at-stop = { $name } (stop { $number })
card-name-at-stops = { $name } (stops { $first }–{ $last })
card-walks = walks of up to { $minutes } min between stops
card-closures =
    { $count ->
        [one] keeping off { $count } closure
       *[other] keeping off { $count } closures
    }

## The card: the plan

card-remarks = Good to know
button-why = Why this plan?
button-share = Save
stop-nobody-going = { $stop } · nobody is going
card-under-way = Under way
card-confirmed = Confirmed
card-proved = Proved best
card-all-unrated = All unrated so far
button-map = Map
button-confirm = Confirm
button-arrived = We're at { $venue }
button-park-once = Park once and walk
button-start-later = Start { $duration } later
button-set-time = Set a time

## News for the group

news-by = 🔄 **{ $name }** { $did }.
news-by-someone = 🔄 Someone { $did }.
news-unexplained = 🔄 The plan has changed.
news-unexplained-direct = 🔄 **{ $outing }**: the plan has changed.
change-no-plan = ⚠️ There is no plan now. { $cause } The card shows what would help.
change-catching-up = { $name } will meet the group at stop { $number }.
change-it-begins = It begins at **{ $time }**.
change-stop-begins = Stop { $number } begins at **{ $time }**.
change-order = The order is now { $stops }.
change-to-be-on-time = To be on time, I { $steps }.
change-shortened = cut { $duration } from { $venue }
change-dropped = dropped { $venue }
change-travel = That's { $change } travel in all.
change-travel-parked = That's { $change } travel in all, and no parking between stops.
change-same-travel = Travel stays about the same.
change-venue-instead = Stop { $number } is now **{ $venue }** instead of { $old }.
change-venue = Stop { $number } is now **{ $venue }**.

## Private offers when there is no plan

offer-leave-early = 💡 You could skip the last stops. The group would see which stops you go to.
button-allow-unconfirmed = Allow unconfirmed places
offer-unconfirmed = 💡 The places known to be { $quality } are far: others would save the group { $duration }. The map often just doesn't say. It's up to you, and nobody else sees this.
button-choices = See my choices

## Where an outing falls short of what a member asked for. Only they read these.

concern-asked = ⏳ **The group is waiting for you.** I found no plan that fits what you asked for: { $requirements }. It would help to { $steps }. Nobody is told that it's you.
concern-waived = ⚠️ This plan may not fit what you asked for: { $requirements }. No plan did, so I went on as if you had agreed to { $steps }. Nobody else is told.
concern-insist = If you insist, the group sees that a private answer is awaited, though not whose.
concern-long-travel = ⚠️ From your own door you would travel { $duration } in all, which is over your limit. The group's plan knows only your neighbourhood. A lower limit makes me look for a nearer plan.
concern-late-home = ⚠️ You would get to your own door at { $time }, which is later than you asked. The group's plan knows only your neighbourhood. An earlier time makes me look for another plan.
concern-direct = **{ $outing }**, in { $chat }
concern-direct-answer-awaited = To answer, press **Is it me?** on its card.
concern-direct-answer = To answer, press **My settings** on its card.
concern-none = ✅ I'm not waiting for anything from you.
concern-conceded = ✅ You { $did }, for this outing only. Nobody sees that it was you.
concern-insisted = ✅ What you asked for counts in full again.
button-insist = I insist
refusal-nothing-waived = Nothing that you asked for is set aside now.
stop-meets = ✓ { $need }
stop-unconfirmed = ❔ not confirmed: { $needs }
stop-price-unknown = ❔ price unknown
stop-rating-unknown = ❔ not rated yet

## Going on without a private answer

deed-go-on = go on without waiting
did-go-on = chose to go on without waiting
go-on-waive = I can plan anyway, setting aside as little as I can of what was asked for in private. I'll tell whoever asked for it, and nobody else.
go-on-skip = Or leave out a stop, and nothing needs to be set aside.
go-on-told = ✅ **{ $outing }** is going on without { $stop }, so I no longer need your answer. Nobody was told that it was you.
button-waive = Plan anyway
button-go-without = Leave out { $stop }
refusal-not-waiting = I'm no longer waiting for an answer. Look at the latest card.

## A member's own panel

button-leave = Leave
panel-no-place = I still need to know where you start. Only you see it.
button-change-places = Change places
panel-private = Only you can see this.
panel-from = 📍 From { $place }
panel-to = 🏁 Afterwards to { $place }
panel-round-trip = 📍 From { $place }, and back
panel-here = 📡 Now at { $place }
panel-approximate = ❔ That is the closest I found. If it's wrong, press **Change places**.
panel-guessed-mode = { $mode } (my guess; pick below)
panel-saved-places = Start from a saved place
button-save-home = Save as home
button-save-place = Save this place
button-reminder-on = 🔔 Reminder on
panel-rivals = Several places fit. Not the right one? Pick here

## Pieces of lines

duration-more = { $duration } more
duration-less = { $duration } less
place-approximate = (approximate)

## The panel of preferences

prefs-intro = I remember these for next time, and never show them to anyone. If a plan can't meet one, I message you.
button-tastes = Likes and limits
button-more-prefs = Stops, roads and maps
prefs-home-by = 🏠 Home by { $time }
button-done = Done
prefs-more-in-outing = Which stops you go to, roads to keep off, and your map app.
prefs-more = Roads to keep off, and your map app.
button-unconfirmed-allowed = Unconfirmed places always allowed
button-always-allow-unconfirmed = Always allow unconfirmed places
prefs-any-rating = Any rating
prefs-min-stars = At least { $stars } stars
prefs-stars-prompt = Lowest rating
prefs-any-price = Any price
prefs-max-price = Budget: up to { $price }
prefs-price-prompt = Budget
prefs-needs-prompt = Places must be…
prefs-stops-prompt = The stops I go to
prefs-avoid = Avoid { $roads }
prefs-roads-prompt = Roads to avoid
prefs-app = Links open in { $app }
prefs-app-prompt = Map app
prefs-likes = 👍 Likes { $list }
prefs-dislikes = 👎 Would rather not: { $list }
prefs-longest-travel = ⏱️ At most { $duration } of travel

## Invitations to rate

rating-invitation = 🎉 How was it? One press rates a place, and makes your next plans better.
rating-invitation-continued = And the last one:
rating-nothing-yet = There is nothing to rate until the group has been somewhere.
rating-heading = How were they?
button-other-places = The other places

## The card: warnings and remarks

remark-late = ⏰ Will be late: { $people }.
remark-mostly-unrated = ⭐ Few are rated, so unrated places pass at { $stops }.
remark-likely-shut = 🚪 Likely shut at { $stops }. Check first.
remark-ferry = ⛴️ The way takes a ferry. Check its times.
remark-better-order = 🔀 This order doubles back. Another would save { $duration } in all.
remark-holiday = 🎉 Public holiday: hours may differ.
remark-odd-time = 🕒 An unusual time of day for { $stops }.
remark-dark = 🌙 It will be dark at { $stops }.
remark-kept = 📌 I kept the places that you had already seen. You can vote for a better plan below.
remark-park-once = 🅿️ Parking once and walking between stops would save { $duration } in all, counting the time to park.
remark-unproved = This is the best plan I found in the time I had. There may be a better one.
remark-part-link = [stops { $first }–{ $last }]({ $url })
remark-phone-links = 📱 On a phone, Google Maps may skip a stop. These work there: { $first } and { $second }.
remark-latecomer = { $name } by about { $duration }
remark-more-latecomers = { $count } more
remark-stops =
    { $count ->
        [one] stop { $numbers }
       *[other] stops { $numbers }
    }
remark-traffic-changed-venues = 🚦 The traffic expected then, or a closure, changed which places are best.
remark-traffic = 🚦 This allows for the traffic expected then, and any closures: { $change } travel in all.

## A stop's panel

button-veto = Veto: somewhere else
button-pin = Pin this place
button-unpin = Unpin
button-change-stop = Activity, place or length
button-earlier = Move earlier
button-later = Move later
button-remove = Remove
stop-fixed = The group has got here, so this place is fixed.

## A stop's lines

stop-min-reviews = { $count }+ reviews
stop-set-time = ⏰ { $time }
stop-set-times = ⏰ { $begins }–{ $ends }
stop-times = { $begins }–{ $ends }
stop-stars = ★ { $stars }
stop-unrated = unrated
stop-usually-open = usually open
stop-usually-shut = usually shut
stop-hours-unknown = hours unknown
stop-closes-early = ⚠️ closes at { $time }
stop-open-until = open until { $time }
stop-open = open
stop-directions = [Directions]({ $url })

## A member's own travel

travel-leave-by = 🕒 Leave by **{ $time }** for { $venue }.
travel-late = ⏰ Leaving at **{ $departs }**, you get to { $venue } at { $arrives }, { $lateness } after it begins.
travel-reminder = 🔔 **{ $outing }**: it's nearly time to go.
button-navigate = Navigate

## The card: alternatives and votes

vote-this-plan = This plan
vote-more-appeal = places that you may like more
vote-poll-heading = Or vote for another place for stop { $number }
vote-heading = Or vote for another
vote-for = { $plan }: { $count }
vote-poll-open = 🗳️ Vote on a place for stop { $number }.
vote-prompt = Vote for a plan
vote-count =
    { $count ->
        [one] 🗳️ { $count } vote
       *[other] 🗳️ { $count } votes
    }
vote-longest-trip = { $change } for whoever goes furthest
vote-travel = { $change } travel in all
vote-same-travel = same travel
vote-more-stars = +{ $stars } ★
vote-fewer-stars = −{ $stars } ★

## /outing arrived

command-arrived = Say that the group is at a stop

## Going to only some stops

attendance-picked = ✅ **Updated.** You go to every stop from your first to your last.
did-pick-stops = changed which stops they go to
attendance-leaving = ✅ **Got it.** Your way home is under My route.
did-leave-after-venue = is leaving after { $venue }
attendance-leaving-early = ✅ **Got it.** You leave early, and My route has your way home.
did-leave-after-stop = is leaving after stop { $number }
refusal-no-home-by = That is for whoever set a time to be home by, and you have not.
refusal-home-in-time = You can go to all your stops and still be home in time.
refusal-never-home-in-time = Even one stop would get you home too late. Set a later time under Preferences, or ask for an earlier start.

## /outing avoid

command-avoid = Keep off a closed street or an area
refusal-avoid-home = The group could tell where a closure is, so I won't put one on your home. Name the street or a landmark.
command-avoid-place = The street, or the middle of the area
command-avoid-meters = How far the area reaches; leave out for a street
avoid-place = Which street, or where?
avoid-meters = For an area, how many metres round it?
avoid-meters-hint = Leave empty for just the street
avoid-form = Closed street, or area to avoid
avoid-area-understood = Everyone now keeps off the area round { $place }.
avoid-street-understood = Everyone now keeps off { $place }.

## Changing a stop

command-change = Change a stop, or pin it to a place
command-change-activity = Something else to do, such as: sushi
command-change-venue = The place to go to
command-change-minutes = How long to stay
command-change-stars = The lowest rating for this stop; 0 for any
change-activity = What to do
change-activity-hint = sushi, or with a time: cinema at 8pm
change-pin = A particular place (optional)
change-pin-hint = Its name, an address, or: my place
change-minutes = How many minutes
change-minutes-hint = 45, or 1h30
change-stars = Lowest rating (optional)
change-stars-hint = 4, or 3.5
change-form = Change this stop
refusal-empty-stop = A stop needs an activity or a place.
refusal-unknown-venue = I can't find a place called "{ $typed }". Try part of its name, or its address.

## /outing new

command-new = Start planning an outing
command-new-stops = What to do, in your own words, such as: sushi or thai, then a movie at 8pm
command-new-when = Such as: sat 11am, sat 2-6pm, or sat 2pm or sun 11am. Leave it out and I suggest a time
command-new-title = A name for the outing
command-new-area = The town or map that it is in. Everyone sees this
create-stops = What shall we do, in order?
create-stops-hint = sushi or thai, then a movie at 8pm
create-when = When?
create-area = Which town? (optional)
create-area-hint = Everyone sees this
create-form = New outing
create-done = ✅ The card is in the chat. Now tell me where you start.
refusal-too-many-outings =
    { $most ->
        [one] This chat has an outing open, which is the most it can. Cancel it first.
       *[other] This chat has { $most } outings open, which is the most it can. Cancel one first.
    }
refusal-with-maps = { $cause } I have maps of { $regions }.

## On the day

day-group-at = I have the group at **{ $venue }**.
day-intro = Tell me what's happening, and I'll re-plan the rest.
day-arrived-prompt = We've arrived at…
button-late = I'm running late
button-here = I'm somewhere else
button-last-stop = I'm leaving after this
button-venue-full = { $venue } is full
button-skip = Skip { $venue }
button-finish = We're done

## /outing edit

command-edit = Add, remove or reorder stops, or move the start
edit-stop-prompt = Swap, pin, move or remove a stop
button-add-stop = Add a stop
button-details = Time and name
button-walk-between = Walk between stops
button-closure = Closed street or area
button-reopen = Reopen roads
button-cancel = Call it off
edit-intro = What would you like to change? The group sees each change, and anyone can undo it.
add-stops = What else?
add-stops-hint = ice cream, or bar 4+ 1h
add-form = Add a stop
details-when = When does the first stop begin?
details-form = Time and name
refusal-start-outdated = The start has moved, or that time has passed. You can set another under Change plan.

## After any change

refusal-unchanged = It is like that already, so nothing changed.
edit-done = ✅ You { $did }.
button-change-more = Change more
refusal-stop-changed = That has changed already: stop { $number } is now { $name }. I did nothing more.

## Cancelling and finishing

command-cancel = Call the outing off
cancel-question = Call off **{ $outing }** for everyone? This can't be undone.
button-confirm-cancel = Yes, call it off
cancel-news = ❌ **{ $name }** called off **{ $outing }**.
cancel-done = It's called off.
deed-finish = finish it early
refusal-not-begun = It hasn't begun yet. You can call it off under Change plan.
finish-done = That's a wrap. Get home safely!
deed-cancel = call it off

## /me forget

command-forget = Erase all that I hold on you
button-delete = Delete
forget-question = This erases your places, preferences and ratings everywhere, and takes you out of every outing. It can't be undone.

## /outing help

command-help = How it works
help-title = A day out, planned for everyone
help-steps =
    { "**1.**" } Someone starts an outing, such as *brunch, park, bar*.
    { "**2.**" } Everyone presses **Join** and says where they start. Nobody else sees it.
    { "**3.**" } Press **Plan it**. I pick the real places that suit the group best, and tell each of you when to leave.
    { "**4.**" } Changed your mind? Tell me, and I re-plan the rest.

    The buttons on an outing's card do everything. The commands are shortcuts.
help-commands = Commands
help-credit = © [OpenStreetMap](https://www.openstreetmap.org/copyright) contributors
credit-overture = Places from the [Overture Maps Foundation](https://docs.overturemaps.org/attribution/), under [CDLA Permissive 2.0](https://cdla.dev/permissive-2-0/)
credit-foursquare = Places © Foursquare Labs, Inc., adapted, under [Apache 2.0](https://www.apache.org/licenses/LICENSE-2.0) and its [notice](https://opensource.foursquare.com/places-notice-txt/)
credit-mangrove = Ratings averaged from [Mangrove](https://mangrove.reviews)'s reviewers, under [CC BY 4.0](https://creativecommons.org/licenses/by/4.0/)
help-maps = Maps
button-new = New outing

## /outing here

command-here = Say privately where you are now
option-place = An address, a landmark or a map link
here-place = Where are you now? Only you see this
here-form = Somewhere else
did-move = is coming from somewhere else
here-done = 📡 Got it: you're at { $place }. Only you see that.

## /me home

command-home = Save your home, to join with one press
home-place = Where is home? Only you see this
home-form = Your home
home-saved = 🏠 Your home is { $place }. Only you see it, and Join is now one press.
home-places-dropped = ✅ Your saved places are gone.

## /outing join

command-join = Say privately where you start
command-join-from = An address, a landmark, a map link, or home
command-join-to = Where you go afterwards, if not back there
command-join-mode = How you travel
join-from = Where do you start? Only you see this
join-to = Where to afterwards, if not back there?
join-form = Your places
join-already = You're in already.
did-change-trip = changed their trip
did-join = joined
updated = ✅ **Updated.**
join-done = ✅ **You're in!**
refusal-destination = Afterwards: { $cause }

## /outing late

command-late = Say that you are running late
command-late-minutes = By how much; 0 if you are on time after all
late-minutes = By how many minutes?
late-minutes-hint = 15
late-form = Running late
did-catch-up = is on time after all
did-run-late = is running { $duration } late
late-done = ✅ I'm telling the group.

## /outing leave

command-leave = Leave the outing
did-hand-over = left, so { $name } is the organiser now
did-leave = left
leave-done = You've left, and the outing no longer holds your places.
button-way-home = Your way home

## The groups of commands

command-group-outing = Plan a day out together
command-group-me = Your saved places and your data

## /me show

command-show = See all that I hold on you
button-set-home = Set my home
data-nothing = Nothing at all.
data-see-file = The file has every detail.
button-drop-places = Clear saved places
button-forget = Forget me
data-title = What I hold on you
data-footer = Only you can see this
data-places = Saved places
data-prefs = Preferences
data-outings = Outings ({ $count })
data-rating = { $venue } ★ { $stars }
data-ratings = Ratings ({ $count })
data-avoids = no { $roads }
data-no-places = none of your places
data-outing = **{ $outing }**: { $places }

## My settings

refusal-no-origin = Say where you start first.
settings-place-saved = ✅ **Saved.** Next time, Join is one press.
did-change-mode = is now going { $mode }
settings-reminder-on = 🔔 I'll send you one direct message before it's time to leave, if your settings let me.
settings-reminder-off = 🔕 No reminder.

## /outing plan

command-plan = Post the best plan
command-plan-objective = What matters most
plan-posted = ✅ The plan is in the chat.
plan-not-found = ⚠️ I found no plan. The card in the chat shows what would help.
plan-relaxed = ✅ You { $did }.
refusal-no-origins = Nobody has said where they start yet. Press Join first.

## /outing prefs

command-prefs = Say privately what you need and like
command-prefs-stars = The lowest rating you'd accept; 0 for any
command-prefs-price = From 1 ($) to 4 ($$$$); 0 for any
command-prefs-minutes = The most you'd travel in all; 0 for no limit
tastes-likes = What do you like?
tastes-likes-hint = italian, sushi, outdoor seating, easy
tastes-dislikes = What would you rather not?
tastes-dislikes-hint = burger, pub, strenuous
tastes-travel = The most you'd travel in all
tastes-travel-hint = 60, or 1h30
tastes-home-by = When must you be home?
tastes-home-by-hint = 23:00, or 11pm
tastes-form = Likes and limits
saved = ✅ **Saved.**
refusal-home-by-without-start = The outing has no start time yet, so I can't tell when you'd be home. Set one under Change plan first.
refusal-too-many-likes = You can list up to { $most } likes. Leave some out.
refusal-too-many-dislikes = You can list up to { $most } dislikes. Leave some out.
refusal-travel-limit-too-long = A limit on travel can be up to { $most } minutes. Leave it empty for none.

## /outing rate

command-rate = Rate a place, for better plans next time
command-rate-stars = From 1 to 5
refusal-was-not-there = Only people who were in this outing can rate its places.
refusal-nothing-to-rate = That stop has no place yet, so there is nothing to rate.
refusal-rating-too-low = A rating goes from 1 to 5 stars.
rating-done = ⭐ You gave **{ $venue }** { $stars } out of 5. It counts in this group's next plans.
refusal-too-many-ratings = You have rated { $most } places here, which is the most I keep.

## /outing route

command-route = See your own route and when to leave
route-title = Your route
route-footer = { $duration } of travel in all · Only you can see this
route-navigate = [Navigate]({ $url })
route-step-free = ♿ Your route keeps off steps, so it may differ from the group's map and from your map app's.
route-ferry = ⛴️ Your way takes a ferry. I don't know its timetable, so check when it sails.
route-away = You said that you can't make this time, so you are not in the plan.
route-no-road = ⚠️ I can't find a way to your very door, so those times are for your neighbourhood.
route-to-vehicle = Back to your { $vehicle }
route-to-destination = To { $place }
route-to-next-stop = To the next stop
route-to-stop = To **{ $number }. { $venue }**
map-you = You
map-end = End
route-outing-over = That outing is over, and I no longer have your route.
route-no-origin = I need to know where you start first.
route-stuck = There is no plan right now. The card shows what would help.
route-no-stops-left = The group has been to all the stops that you chose.
route-unplanned = There is no plan yet.

## Sharing

refusal-no-plan = There is no plan right now. Look at the latest card.
share-intro = Take the plan with you. These hold the stops, and nobody's own places.
share-openstreetmap = OpenStreetMap shows only the first stop and the last.
button-calendar = Add to my calendar
button-track = GPX track
button-event = Make a server event
refusal-no-start = The outing has no start time yet. Set one under Change plan.
calendar-title = { $outing }: { $venue }
share-calendar = 🗓️ Open this to add the stops to your calendar.
share-track = 🧭 The stops and the way between them, for a watch or a map app. { $credit }.
deed-make-event = add it to the server's events
refusal-no-event = For that I need the Create Events permission, and a start that is still to come.
share-event = ✅ I'm adding it to the server's events, and will keep it up to date.

## /outing status

command-status = See the outing as it stands
status-group-told = ✅ The group is up to date.

## /outing undo

command-undo = Undo the last change
did-undo = undid the last change ({ $did })

## /outing veto

command-veto = Rule a place out and find another
veto-there-already = The group has got to **{ $venue }**, so it stays. Can't you get in? I'll find another from there.

## Voting and confirming

refusal-choice-gone = The plan has changed, and that choice is gone. Vote again on the latest card.
vote-done = 🗳️ You voted for **{ $plan }**. You can change your vote until the organiser confirms.
deed-confirm = confirm the plan
refusal-plan-changed = The plan has changed since that card. Have a look at the latest one, then confirm.
did-confirm = confirmed the plan
vote-confirmed = ✅ **Confirmed.**
refusal-nothing-to-choose = There is no plan to choose right now. Look at the latest card.
refusal-settled = The plan is settled. You can still change a stop under Change plan.

## Walking between stops

walking-minutes = Longest walk between stops, in minutes
walking-minutes-hint = Leave empty to stop walking together
walking-form = Park once and walk
refusal-walk-too-long = A walk between stops can be up to { $most } minutes.

## Why this plan?

why-title = Why this plan?
why-search =
    { $count ->
        [one] I weighed { $count } place on the real roads, looking for { $goal }. { $verdict }
       *[other] I weighed { $count } places on the real roads, looking for { $goal }. { $verdict }
    }
why-no-ratings = None of these places is rated yet. Rate them afterwards, and your next plans will use that.
why-ratings = Ratings
why-least-travel = the least travel in all
why-fairest = the shortest trip for whoever goes furthest
why-unrated-balance = the best balance of travel and how much the map suggests that each place is worth going to
why-balance = the best balance of travel and ratings, taking a star for one person to be worth { $minutes } min
why-kept = Another plan is { $duration } better, but I kept the places that the group chose or had already seen.
why-proved = No other choice of places does better.
why-unproved = This is the best that I found in the time I had.
why-cost = { $requirement }: **{ $duration }**
why-costly = What each requirement adds to the group's travel
why-free = Dropping any one of these would save no travel
why-footer = This leaves out what others asked for in private

## A command's options

refusal-option-too-long = That is too long for "{ $name }", which takes up to { $most } characters.

## Fields that several forms have

field-place-hint = A street and number, a landmark, or a map link
field-when-hint = sat 11am, tomorrow 2-6pm, sat 2pm or sun 11am
field-title = A name for it (optional)
field-title-hint = Sam's birthday

## Options that several commands have

option-stop = Which stop: pick it, or give its number
option-outing = Which outing, if several are open

## Typed places

refusal-no-maps = I have no map yet. Ask my host to add one.
refusal-no-home = You have no saved home yet. Type the address, then press Save as home.

## Other typed answers

refusal-on-this-map = { $cause } This outing is on my map of { $region }.

## Who may do what, and when

refusal-cancelled = That outing was called off. Press Again on its card for one like it.
refusal-over = That outing is over. Press Again on its card for one like it.
refusal-not-in-charge = Only the organiser ({ $organiser }) or a moderator can { $deed }.

## Which outing is meant

refusal-outing-gone = That outing is not in this chat, or is too old for me to remember. Start one with /outing new.
refusal-unknown-outing = No outing here goes by that name. Pick one from the list.
refusal-no-outing = There is no outing here yet. Start one with /outing new.
outing-with-start = { $name } · { $start }
outing-without-start = { $name } · no time yet

## Missing answers

refusal-left-empty = "{ $name }" was left empty. Fill it in and try again.
refusal-not-a-number = "{ $name }" takes a whole number, such as 2.

## The host's limits

refusal-no-map-yet = I don't know which map this is on until someone has joined.
refusal-too-many-plans =
    { $most ->
        [one] That is more than one plan or map in a minute here. Wait a minute and try again.
       *[other] That is more than { $most } plans and maps in a minute here. Wait a minute and try again.
    }
refusal-too-busy = I'm very busy right now, so nothing was changed. Try again in a moment.

## When the bot cannot begin

interrupted = Sorry, I was interrupted before I could finish that. Please try again.
refusal-chat-too-busy = A lot is going on in this chat, and I changed nothing. Try again in a moment.
refusal-hushed = Here only you could see my card. Ask a moderator to add me to the server, or use a group DM.

## Faults

fault = ⚠️ Something went wrong on my side, and nothing was changed. Try again, and tell my host if it keeps happening.
button-try-again = Try again

## Erasing

forget-done = ✅ Done. I hold nothing on you now.

## Input that the bot does not know

refusal-unknown-command = I don't know that command. Try /outing help.
refusal-unknown-button = I don't know that button. Use the outing's latest card, or /outing status.
refusal-answer-too-long = That is too long. An answer can have up to { $most } characters.

## When Discord refuses a message

answer-fallback = I did that, but Discord wouldn't let me show you my answer.
delivery-forbidden = I'm not allowed to post in this channel, so news may have to wait for a button press. A moderator can give me View Channel, Send Messages, Embed Links and Attach Files, or reopen the thread.

## When the group cannot be told

news-fallback = 🔄 An outing here has changed. Have a look at its card.
delivery-needs-a-press = The group can't see this yet: here I can only post when someone presses a button.
button-update-group = Update the group
delivery-needs-a-card-press = The card can't show this yet. It catches up when anyone presses a button on it, and nobody sees who did.
delivery-hushed = The group can't see this yet: this server shows my answers to you alone. I'll post it when someone else presses a button.
delivery-too-many-events = ⚠️ This server has as many events as Discord allows, so I couldn't add this one. Delete an old one, and try again.

## The demo

demo-caveat = Demo: the timetable and the ratings are made up
# The names of the command and its options stay in English.
demo-first-command = /outing new stops: lunch, then an hour in the park and drinks after when: tomorrow 13:00

## Riding

requirement-rides = a ride there and home
relax-own-way = find your own way where nothing runs
refusal-never-a-ride = Even with one stop, nothing gets you there and home. Pick another way of travelling, or ask for another time.
concern-no-ride = ⚠️ For one leg I find no ride, and it's too far to walk. My route shows which. Leave earlier, or pick another way of travelling.
concern-no-timetable = ⚠️ I have no public transport timetable for that day, so I plan your trip { $mode }. Pick another way if that's wrong.
travel-rides-changed = 🚦 **{ $outing }**: your connection has changed.
ride-walk-to = 🚶 { $time } Walk { $duration } to **{ $stop }**
ride-walk-on = 🚶 { $time } Walk the last { $duration }
ride-take = { $emoji } { $time } Take **{ $line }** towards { $headsign }
ride-get-off =
    { $count ->
        [one] 🚏 { $time } Get off at **{ $stop }**, the next stop
       *[other] 🚏 { $time } Get off at **{ $stop }**, after { $count } stops
    }
ride-in-brief = { $emoji } { $time } **{ $line }** from { $from } to { $to }
ride-platform = platform { $platform }
ride-every = every { $duration }
ride-delayed = { $duration } late
ride-none = ⚠️ I find no ride for this leg.
ride-own-way = ⚠️ No ride helps at this time. That is the walk, so you may want a taxi.
ride-last = 🌙 For the last ride home, leave by **{ $time }**.
ride-all-night = 🌙 Rides home run all night.
ride-live = 📡 These are live times.
ride-live-ask = 📡 These are live times. Press **Remind me to leave**, and I'll message you if your time to leave changes.
ride-live-lost = 📡 I have no live data just now, so these are the timetable's times.
ride-credit = Timetable: { $operators }
