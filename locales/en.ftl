### Every word that a member reads. The syntax is Fluent's: https://projectfluent.org/fluent/guide/
###
### Messages may use Discord's Markdown, except for labels, menus, footers and forms.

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

## Dates and times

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

## Finding places, venues and activities

place-by-street = { $coordinates } (by { $street })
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
relax-lift-vetoes = lift the vetoes
relax-drop = do without { $requirement }

## Words on pictures and in files. These take no Markdown.

map-credit = © OpenStreetMap contributors, ODbL
chart-title = What better-rated places cost
chart-minutes = Minutes of travel, everyone's added up
chart-kilometers = Kilometres of travel, everyone's added up
chart-axis = Lowest rating allowed at every stop
chart-stars = { $stars }★
chart-no-plan = no plan
calendar-description =
    { $link }
    Map data { $credit }
