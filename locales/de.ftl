### German, with "du". What someone did is a participle, which follows "hat" and "hast" alike.
###
### It is model-written, and no native speaker has reviewed it. en.ftl has the notes for translators.

## The language itself

language-name = Deutsch
language-locales = de
language-has-am-pm = no
words-for-home = zuhause, zu Hause, daheim, bei mir
card-language-prompt = Sprache der Karte
card-language-choice = 🌐 Karte auf Deutsch
card-language-set = ✅ Die Karte und ihre Neuigkeiten sind jetzt in dieser Sprache. Private Antworten richten sich nach der jeweiligen App.

## The names of commands and options

name-of-command =
    { $name ->
        [outing] ausflug
        [me] ich
        [new] neu
        [join] mitmachen
        [prefs] vorlieben
        [plan] planen
        [status] stand
        [route] route
        [veto] veto
        [change] ändern
        [edit] bearbeiten
        [undo] rückgängig
        [avoid] meiden
        [arrived] angekommen
        [here] hier
        [late] verspätet
        [rate] bewerten
        [leave] aussteigen
        [cancel] absagen
        [help] hilfe
        [home] zuhause
        [show] anzeigen
        [forget] vergessen
       *[other] { $name }
    }
name-of-option =
    { $name ->
        [stops] stationen
        [when] wann
        [title] titel
        [area] gegend
        [from] von
        [to] nach
        [mode] verkehrsmittel
        [outing] ausflug
        [min_stars] mindeststerne
        [max_price] höchstpreis
        [max_minutes] höchstminuten
        [objective] ziel
        [stop] station
        [activity] aktivität
        [venue] lokal
        [minutes] minuten
        [place] ort
        [meters] meter
        [stars] sterne
       *[other] { $name }
    }

## Lists, numbers, durations and distances

list-comma = { $start }, { $next }
list-and = { $start } und { $last }
list-or = { $start } oder { $last }
decimal-separator = ,
duration-minutes = { $minutes } Min.
duration-hours = { $hours } Std.
duration-hours-minutes = { $hours } Std. { $minutes } Min.
distance-meters = { $number } m
distance-kilometers = { $number } km
distance-feet = { $number } ft
distance-miles = { $number } mi

## Dates and times

clock-24-hour = { $hour }:{ $minute }
clock-am = { $hour }:{ $minute } am
clock-pm = { $hour }:{ $minute } pm
date-day-first = { $weekday } { $day }. { $month }
date-month-first = { $weekday } { $day }. { $month }
date-and-time = { $date }, { $time }
weekday =
    { $number ->
        [1] Montag
        [2] Dienstag
        [3] Mittwoch
        [4] Donnerstag
        [5] Freitag
        [6] Samstag
       *[7] Sonntag
    }
weekday-short =
    { $number ->
        [1] Mo
        [2] Di
        [3] Mi
        [4] Do
        [5] Fr
        [6] Sa
       *[7] So
    }
month =
    { $number ->
        [1] Januar
        [2] Februar
        [3] März
        [4] April
        [5] Mai
        [6] Juni
        [7] Juli
        [8] August
        [9] September
        [10] Oktober
        [11] November
       *[12] Dezember
    }
month-short =
    { $number ->
        [1] Jan
        [2] Feb
        [3] März
        [4] Apr
        [5] Mai
        [6] Juni
        [7] Juli
        [8] Aug
        [9] Sep
        [10] Okt
        [11] Nov
       *[12] Dez
    }

## A typed time that cannot be used

time-too-long = Das ist zu lang für eine Zeitangabe. Probier „Sa 11 Uhr“.
time-unreadable = „{ $typed }“ kann ich nicht als Zeit lesen. Probier „Sa 11 Uhr“, „morgen 15:00“ oder „in 30 Minuten“.
time-passed = Das ist schon vorbei: Ich lese es als { $time } ({ $year }). Nenn eine Zeit, die noch kommt.
time-too-far-ahead = Das ist über zwei Jahre hin. Prüf das Datum.
time-not-on-the-clock = Diese Uhrzeit gibt es nicht. Probier „19 Uhr“ oder „19:00“.
time-am-or-pm = Meinst du { $time } Uhr morgens oder { $time } Uhr abends? Schreib es dazu.
time-skipped = In der Nacht werden die Uhren vorgestellt, { $time } gibt es also nicht. Nimm eine Stunde später.
time-repeated = In der Nacht werden die Uhren zurückgestellt, { $time } gibt es also zweimal. Häng { $first } für das erste oder { $second } für das zweite Mal an.
time-ambiguous-zone = IST ist eine Zeitzone in Indien, Irland und Israel. Nenn einen Versatz wie UTC+5:30, oder lass die Zone für Ortszeit weg.
time-two-days = Das sind zwei verschiedene Tage. Nenn einen.
time-wrong-weekday = Der { $day }. { $month } { $year } ist ein { $weekday }, Tag und Datum passen also nicht zusammen. Nenn nur eins davon.
time-next-week-without-day = Welcher Tag nächste Woche? Probier „Di 19 Uhr nächste Woche“.
time-no-such-day-of-month = Kein Monat hat einen { $day }. Tag.
time-no-such-date = Dieses Datum gibt es nicht. Prüf Tag und Monat.

## Finding places, venues and activities

place-without-house = { $street } (Nr. { $number } fehlt auf der Karte)
venue-unnamed = { $kind } nahe { $street }
venue-of-no-kind = Ort
place-by-street = { $coordinates } (bei { $street })
place-near-street = nahe { $street }
place-side =
    { $side ->
        [north] im Norden
        [east] im Osten
        [south] im Süden
       *[west] im Westen
    }
place-numbered = Option { $number }
place-too-long = Das ist zu lang für einen Ort. Nenn eine Adresse, Koordinaten oder einen Kartenlink.
place-link-without-position = In dem Link steckt keine Position, und ich öffne keine Links. Tipp die Adresse ein oder kopier die Koordinaten aus der Karten-App.
place-what3words = what3words-Adressen kann ich nicht lesen. Tipp die Adresse ein oder füg Koordinaten oder einen Kartenlink ein.
place-swapped = Das liegt außerhalb der Karte. Der Breitengrad kommt zuerst: Meinst du { $coordinates }?
place-not-coordinates = Das sind keine Koordinaten: Die Breite geht von -90 bis 90, die Länge von -180 bis 180.
place-off-the-map = Das liegt außerhalb der Karte, { $distance } von ihrer Mitte. Nenn einen Ort näher am Ausflug, etwa wo du ankommst.
place-not-found = „{ $name }“ finde ich nicht auf der Karte. Probier Straße und Hausnummer, etwas Bekanntes in der Nähe oder einen Kartenlink.
lookup-region-gone = Die Karte von { $region } ist nicht mehr installiert. Bitte den Host des Bots, sie wieder hinzuzufügen.
lookup-unknown-venue = Es gibt keinen Ort mit der ID „{ $id }“. `gatherway venues list` zeigt die IDs.
lookup-empty-stop = Eine Station braucht eine Aktivität oder einen Ort.
lookup-radius-out-of-range = Ein Gebiet, das ihr meidet, reicht { $least } bis { $most } Meter weit.
lookup-unsure-of-street = Ich bin nicht sicher, welche Straße das ist. Am ehesten passt { $place }. Tipp nur ihren Namen ein.
lookup-not-a-street = { $place } ist keine Straße. Nenn eine Straße, oder eine Entfernung, um die Gegend drumherum zu meiden.
activity-unknown = Die Aktivität „{ $typed }“ kenne ich nicht. Ich kenne { $known } und Küchen wie Sushi oder Pizza.

## What is asked of a stop

wish-for-occasion = { $stop } zum { $occasion }
wish-at-venue = { $occasion } bei { $stop }
wish-at-time = { $stop } um { $time }
wish-with = { $stop } mit { $wanted }
wish-near = { $stop } nahe { $place }
wish-not = { $stop }, ohne { $unwanted }
wish-stars = { $stop } { $stars }+
wish-reviews = { $stop } { $count } Bewertungen
wish-length = { $stop } { $minutes } min
wish-any-order = { $stops } in beliebiger Reihenfolge
wish-then = { $first }, dann { $next }
wish-quality =
    { $key ->
        [rooftop] { $stop } mit { $quality }
        [with-a-view] { $stop } mit { $quality }
        [with-children] { $stop } mit { $quality }
        [with-a-fireplace] { $stop } mit { $quality }
        [wifi] { $stop } mit { $quality }
        [parking] { $stop } mit { $quality }
       *[other] { $stop } { $quality }
    }

## Why a place is worth going to

appeal-saved = auf der Favoritenliste des Hosts
appeal-famous = weithin bekannt
appeal-known = in der Wikipedia
appeal-heritage = historisch
appeal-spacious = groß genug für eine richtige Runde
appeal-independent = keine Kette
appeal-well-kept = mit gepflegten Angaben
appeal-lively-street = in belebter Lage
appeal-none = liegt gut auf dem Weg
why-places = Warum diese Orte
why-place = **{ $venue }**: { $reasons }

## Other places for a stop

button-others = Andere Orte
button-poll = Darüber abstimmen
others-heading = Statt **{ $venue }**:
others-prompt = Lieber zu …
refusal-no-other-places = Solange der Rest des Plans bleibt, passt kein anderer Ort zu dieser Station. Leg ein Veto ein, dann plane ich auch den Rest neu.

## Typed words that had no effect

sentences = { $first } { $rest }
understood-any-order = { $stops }, in beliebiger Reihenfolge
understood-but = { $stops } ⚠️ nicht verwendet: { $words }
unused-not-understood = „{ $typed }“ habe ich nicht verstanden.
unused-not-on-the-map = Für „{ $typed }“ hat meine Karte nichts.
unused-replaced = Für „{ $typed }“ hat meine Karte nichts, also habe ich „{ $activity }“ genommen.
unused-unmet = Von keinem Ort für diese Station ist bekannt, dass „{ $typed }“ passt, also habe ich es weggelassen.
unused-never-mapped = Karten verraten nicht, welche Orte „{ $typed }“ sind, also habe ich es weggelassen.
unused-stray = Mit „{ $typed }“ wusste ich nichts anzufangen.
unused-home = „{ $typed }“ habe ich weggelassen, weil eure eigenen Orte privat bleiben.
unused-overruled = „{ $typed }“ habe ich weggelassen, weil der Beginn getrennt von den Stationen festgelegt wird.
unused-end-time = „{ $typed }“ habe ich weggelassen. Gib einer Station eine Dauer, etwa 90 min, oder dem ganzen Ausflug bei seiner Zeit ein Ende.
unused-more = Das habe ich auch nicht verwendet: { $words }.
button-guess = ➕ { $activity }

## What a member can need of a venue

need-step-free = stufenlos
need-step-free-quality = stufenlos
need-kids = kinderfreundlich
need-kids-quality = kinderfreundlich
need-vegetarian = vegetarisch
need-vegetarian-quality = vegetarisch
need-vegan = vegan
need-vegan-quality = vegan
need-halal = halal
need-halal-quality = halal
need-gluten-free = glutenfrei
need-gluten-free-quality = glutenfrei
need-outdoor-seating = Plätze draußen
need-outdoor-seating-quality = mit Plätzen draußen
need-dogs = Hunde willkommen
need-dogs-quality = hundefreundlich
need-wifi = WLAN
need-wifi-quality = mit WLAN
need-parking = Parkplätze
need-parking-quality = mit Parkplätzen

## Requirements, as they follow "No plan meets"

stop-with-label = Station { $number } ({ $label })
requirement-stars = { $stars }+ Sterne bei { $stop }
requirement-reviews = { $count }+ Bewertungen bei { $stop }
requirement-price = ein Budget von { $price }
requirement-longest-travel = eine Grenze für die Wegzeit
requirement-home-by = eine feste Heimkehrzeit
requirement-longest-walk = die Grenze für Fußwege zwischen Stationen
requirement-hours = die Öffnungszeiten
requirement-pin = die feste Wahl bei { $stop }
requirement-end = die Endzeit
requirement-set-time = die feste Zeit für { $stop }
requirement-vetoes = die Vetos

## Ways to relax a requirement, as they follow "There is a plan if you"

relax-lower-stars = { $stars }+ Sterne bei { $stop } akzeptieren
relax-allow-unrated = unbewertete Orte bei { $stop } zulassen
relax-any-rating = jede Bewertung bei { $stop } akzeptieren
relax-lower-reviews = { $count }+ Bewertungen bei { $stop } akzeptieren
relax-raise-price = das Budget auf { $price } erhöhen
relax-allow-unverified = Orte zulassen, die nicht sicher { $quality } sind
relax-more-travel = { $minutes } Min. mehr Weg zulassen
relax-home-later = { $minutes } Min. später heimkommen
relax-longer-walks = { $minutes } Min. längere Fußwege zulassen
relax-any-walk = beliebig lange Fußwege zulassen
relax-day-later = einen Tag später gehen
relax-start-earlier = { $duration } früher anfangen
relax-start-later = { $duration } später anfangen
relax-another-day = an einem anderen Tag gehen
relax-unpin = { $stop } wieder freigeben
relax-shorten = direkt vor { $stop } { $duration } kürzer bleiben
relax-any-time = { $stop } zu einer anderen Zeit beginnen
relax-lift-vetoes = die Vetos aufheben
relax-shorten-stop = bei { $stop } { $duration } kürzer bleiben
relax-drop = auf { $requirement } verzichten

## Words on pictures and in files

map-credit = © OpenStreetMap-Mitwirkende, ODbL
chart-title = Was besser bewertete Orte kosten
chart-minutes = Minuten unterwegs, alle zusammen
chart-kilometers = Kilometer unterwegs, alle zusammen
chart-axis = Mindestbewertung an jeder Station
chart-stars = { $stars }★
chart-no-plan = keiner
calendar-description =
    { $link }
    Kartendaten { $credit }

## What an outing's rules refuse

refusal-outing-full = Dieser Ausflug ist voll: Mehr als { $most } Leute gehen nicht. Du könntest einen zweiten starten.
refusal-not-a-member = Das kann nur, wer bei diesem Ausflug dabei ist. Drück zuerst auf Mitmachen.
refusal-stop-gone = Diese Station gehört nicht mehr zum Ausflug.
refusal-no-such-stop =
    { $count ->
        [one] Station { $number } gibt es nicht: Dieser Ausflug hat { $count } Station.
       *[other] Station { $number } gibt es nicht: Dieser Ausflug hat { $count } Stationen.
    }
refusal-which-stop = Ich weiß nicht, welche Station „{ $typed }“ ist. Wähl eine aus der Liste oder nenn ihre Nummer.
refusal-stop-reached = Die Gruppe ist schon bei Station { $number } ({ $name }) angekommen, die bleibt also, wie sie ist.
refusal-stop-unchanged = Station { $number } ist schon so. Nenn eine neue Aktivität, einen Ort, eine Dauer oder eine Mindestbewertung.
refusal-last-stop-already = Das ist schon die letzte Station.
refusal-only-stop = Das ist die einzige Station. Ändere sie oder sag den Ausflug ab.
refusal-too-many-stops = Ein Ausflug kann bis zu { $most } Stationen haben. Entfern zuerst eine.
refusal-too-many-closures = Ein Ausflug kann bis zu { $most } Straßen und Gebiete meiden. Gib sie zuerst wieder frei.
refusal-too-many-vetoes = Ein Ausflug kann bis zu { $most } Vetos haben. Probier eine andere Aktivität oder leg einen Ort fest.
refusal-nothing-to-veto = Station { $number } hat noch keinen Ort, da gibt es nichts abzulehnen. Mach zuerst einen Plan.
refusal-no-substitute = Ich weiß nicht, was für ein Ort { $name } ist, und finde darum keinen Ersatz. Mach aus der Station eine Aktivität.
refusal-nowhere-to-arrive = Station { $number } hat noch keinen Ort. Mach zuerst einen Plan.
refusal-already-arrived = Für mich ist die Gruppe schon bei { $name }. Wenn das nicht stimmt, mach es unter Plan ändern rückgängig.
refusal-group-moved-on = Die Gruppe ist schon weitergezogen. Wähl die Station, an der sie ist, oder eine spätere.
refusal-already-begun = Der Ausflug läuft schon, der Beginn lässt sich nicht mehr verschieben. Ihr könnt an einer Station länger bleiben.
refusal-vehicle-left-behind = Ein Auto oder Rad steht an einer früheren Station, also geht die Gruppe weiter zu Fuß. Du kannst längere Fußwege zulassen.
refusal-delay-too-long = Das sind mehr als { $hours } Stunden. Verschieb den Beginn oder steig aus.
refusal-later-change = Seitdem hat jemand { $did }. Mach zuerst das unter Plan ändern rückgängig.
refusal-nothing-to-undo = Da gibt es nichts rückgängig zu machen: Es ist schon zurückgenommen, oder die Gruppe war inzwischen dort.
refusal-not-stuck = Das ist nicht mehr nötig: Es gibt einen Plan.
refusal-remedy-gone = Seit diesem Vorschlag hat sich etwas geändert. Schau auf die neueste Karte.
refusal-no-other-start = Wähl unter Plan ändern eine andere Zeit oder Aktivität.
refusal-nothing-left = Es gibt nichts mehr zu planen.
refusal-list-too-long = Diese Liste hat über { $most } Zeichen. Probier so etwas wie „Brunch, Park, Bar“.
refusal-no-stops = Nenn mindestens eine Station, etwa „Brunch, Park, Bar“.
refusal-several-stops = Das sind { $count } Stationen. Tipp hier eine ein und füg die anderen über Plan ändern hinzu.
refusal-guess-gone = Dieser Vorschlag ist veraltet. Tipp die Stationen noch mal ein.
refusal-too-many-listed = Ein Ausflug kann bis zu { $most } Stationen haben, und das sind { $count }. Lass ein paar weg.
refusal-unreadable-stars = Sterne gehen von 1 bis 5. Probier 4 oder 3,5.
refusal-unreadable-length = „{ $typed }“ kann ich nicht als Dauer lesen. Probier 45 oder 1h30.
refusal-length-out-of-range = Eine Station dauert zwischen { $minutes } Minuten und { $hours } Stunden.

## What someone did, as it follows their name

did-add = { $stops } hinzugefügt
did-remove = { $stop } entfernt
did-reorder = { $earlier } vor { $later } gesetzt
did-veto = { $venue } abgelehnt
did-report-full = gemeldet, dass { $venue } voll oder zu ist
did-arrive = gemeldet, dass die Gruppe bei { $venue } ist
did-move-start = den Beginn auf { $time } verschoben
did-offer-times = der Gruppe { $count } Termine vorgeschlagen
did-set-end = das Ende auf { $time } gelegt
did-clear-end = die Endzeit gestrichen
did-free-order = mir die Reihenfolge der Stationen überlassen
did-fix-order = die Reihenfolge der Stationen festgelegt
did-host = für Station { $number } ein Zuhause angeboten
did-tick-times = zum Termin geantwortet
did-come-after-all = doch noch zugesagt
did-clear-start = mir die Startzeit überlassen
did-choose-aim = den Plan „{ $aim }“ gewünscht
did-choose-walking = Fußwege zwischen den Stationen gewählt, je bis zu { $minutes } Min. lang
did-end-walking = entschieden, dass zwischen den Stationen alle selbst hinkommen
did-close-street = eine gesperrte Straße gemeldet
did-avoid-area = gebeten, ein Gebiet zu meiden
did-reopen-roads = die Straßen wieder freigegeben
did-relax = zugestimmt: { $step }
did-confirm-alternative = die Wahl der Gruppe bestätigt: { $aim }
did-pin = { $venue } als Station { $number } festgelegt
did-unpin = Station { $number } wieder freigegeben
did-change-activity = Station { $number } von { $old } zu { $new } geändert
did-change-length = für Station { $number } { $length } eingeplant
did-set-time = Station { $number } auf { $time } gelegt
did-free-time = die feste Zeit für Station { $number } gestrichen
did-poll = Station { $number } zur Abstimmung gestellt
did-ask-stars = { $stars }+ Sterne bei Station { $number } gewünscht
did-ask-any-rating = bei Station { $number } jede Bewertung zugelassen

## Names of aims, modes and roads

outing-pub-crawl = Kneipentour
aim-balanced = beste Mischung
aim-least-travel = kürzeste Wege
aim-fairest = am fairsten
aim-best-liked = am beliebtesten
aim-none = mal was anderes
mode-name =
    { $mode ->
        [walk] zu Fuß
        [bike] Rad
        [transit] Bus & Bahn
       *[car] Auto
    }
mode-phrase =
    { $mode ->
        [walk] zu Fuß
        [bike] mit dem Rad
        [transit] mit Bus und Bahn
       *[car] mit dem Auto
    }
road-kind =
    { $kind ->
        [ferries] Fähren
        [tolls] Mautstraßen
       *[motorways] Autobahnen
    }
stars-or-more = { $stars }+ Sterne
price-up-to = bis { $price }
stop-unknown = eine Station

## Why there is no plan

obstacle-no-venues = Diese Karte hat keinen Ort für { $stop }. Probier eine andere Aktivität.
obstacle-too-few-venues = Diese Karte hat zu wenige Orte für { $stop }. Probier eine andere Aktivität.
obstacle-stranded = Für { $name } finde ich keinen Hin- und Rückweg. Ein anderer Startort oder ein anderes Verkehrsmittel könnte helfen.
obstacle-someone-stranded = Für eine Person finde ich keinen Hin- und Rückweg. Ein anderer Startort oder ein anderes Verkehrsmittel könnte helfen.
obstacle-no-way-between = Ich finde zwischen den Stationen keinen Weg, den alle nehmen können. Probier weniger Stationen.
obstacle-out-of-budget = Ich habe so lange gesucht, wie ich darf, und nichts gefunden. Verlang etwas weniger.
obstacle-private = ⏳ Im Moment gibt es keinen Plan. Ich warte auf eine private Antwort.
obstacle-conflict = Das geht nicht alles zusammen: { $requirements }.
obstacle-hours = Um die Zeit hat nichts lange genug offen.
obstacle-vetoes = Gegen jeden passenden Ort gibt es ein Veto.
obstacle-requirement = Daran scheitert es: { $requirement }.

## Buttons that several messages have

button-join = Mitmachen
button-plan = Planen
button-my-route = Mein Weg
button-my-settings = Meine Angaben
button-on-the-day = Unterwegs
button-change-plan = Plan ändern
button-show-me = Zeig mal
button-undo = Rückgängig
button-undo-last-change = Letzte Änderung zurück
button-stay-longer = 30 Min. länger bleiben
button-turned-away = Ist voll oder zu
button-remind-me = Ans Losgehen erinnern
button-leave-early = Früher gehen, um pünktlich daheim zu sein
button-preferences = Vorlieben
button-my-data = Meine Daten
button-back = Zurück

## The card

card-organiser = Organisiert von { $name }
card-moved = ⬇️ Die Karte dieses Ausflugs steht jetzt weiter unten.
card-fallback = Discord lässt mich diesen Ausflug hier nicht zeigen. Privat kannst du ihn trotzdem sehen.
card-start = 🗓️ **{ $time }** · { $countdown }
card-start-guessed = 🗓️ **{ $time }** · mein Vorschlag
card-start-to-be-guessed = 🗓️ Ich schlage eine Zeit vor, sobald ich die Stadt kenne.
card-start-as-typed = 🗓️ **{ $typed }**, Ortszeit
card-no-start = 🗓️ Noch keine Zeit, also kann ich keine Öffnungszeiten prüfen.
card-press-join = Drück auf **Mitmachen** und sag mir, wo du startest. Das siehst nur du.
card-press-plan = Wenn alle dabei sind, drück auf **Planen**.
card-any-order = 🔀 Ich wähle die beste Reihenfolge.
card-travel-of = { $emoji } { $names } { $duration }
card-travel-of-many = 👥 { $count } dabei · bis zu { $duration } unterwegs
card-yet-to-join = ⏳ Noch offen: { $names }
card-away = 🙅 Nicht dabei: { $names }
card-more-warnings =
    { $count ->
        [one] ⚠️ Noch ein Hinweis unter **Mehr**.
       *[other] ⚠️ Noch { $count } Hinweise unter **Mehr**.
    }
button-more = Mehr
button-any-order = Reihenfolge egal
button-better-order = Beste Reihenfolge: spart { $duration }
button-host = Bei mir
button-come-after-all = Ich kann doch
stop-awaits-host = 🏠 Bei jemandem zu Hause, wenn die Person zustimmt
host-question = 🏠 Ist Station { $number } bei dir? **Alle in diesem Chat sehen dann die Adresse**, auf der Karte und im Stadtplan. Bis du zustimmst, plane ich ohne sie.
host-form = Alle in diesem Chat sehen das
host-place = Deine Adresse, für den ganzen Chat sichtbar
refusal-unsure-of-place = Ich bin nicht sicher, wo das ist. Am ehesten passt { $closest }. Tipp mehr von der Adresse ein oder füg einen Kartenlink ein.
time-until = { $start } bis { $end }
time-or = { $one } oder { $other }
times-prompt = Hak die Zeiten an, zu denen du kannst
times-none = Keine davon
times-can-make =
    { $count ->
        [one] { $count } kann
       *[other] { $count } können
    }
times-shut = { $stops } zu
times-no-plan = kein Plan passt
times-ticked = ✅ Du kannst am { $times }.
times-none-ticked = Notiert: Du kannst zu keiner dieser Zeiten.
refusal-time-settled = Die Zeit steht fest. Zum Ändern drück auf Mehr und dann auf Plan ändern.
refusal-too-many-times = Das sind mehr als { $most } Zeiten zur Auswahl. Lass ein paar weg.
card-next = Als Nächstes
card-no-plan = ⚠️ **Kein Plan passt.** { $cause }
card-remedies = So klappt es:
card-other-remedy = - oder { $remedy }
card-awaiting-answer = ⏳ **Ich warte auf eine private Antwort.** Noch passt kein Plan für alle. Ich habe nachgefragt, wo es helfen kann, und niemand erfährt, bei wem oder warum.
button-is-it-me = Liegt's an mir?
button-go-on = Ohne Warten weiter
card-cancelled = Dieser Ausflug wurde abgesagt.
card-over = Dieser Ausflug ist vorbei.
card-lapsed = Dieser Ausflug ist verfallen.
card-where-you-went = Wo ihr wart
button-again = Noch mal
button-rate = Orte bewerten

## The card: who is in

card-joined = Dabei ({ $count })
card-waiting = Startort fehlt noch
card-requirements = Die Gruppe wünscht sich
card-hardly-any-travel = ein paar Minuten
card-about = etwa { $duration }
card-travel = Insgesamt unterwegs
card-name-at-stop = { $name } (Station { $number })
card-name-at-stops = { $name } (Stationen { $first }–{ $last })
card-walks = Fußwege bis { $minutes } Min. zwischen den Stationen
card-closures =
    { $count ->
        [one] { $count } Sperrung meiden
       *[other] { $count } Sperrungen meiden
    }

## The card: the plan

card-remarks = Gut zu wissen
button-why = Warum dieser Plan?
button-share = Speichern
stop-nobody-going = { $stop } · niemand geht hin
card-under-way = Läuft
card-confirmed = Bestätigt
card-proved = Bewiesen optimal
card-all-unrated = Bisher alle unbewertet
button-map = Stadtplan
button-confirm = Bestätigen
button-arrived = Wir sind bei { $venue }
button-park-once = Einmal parken, dann laufen
button-start-later = { $duration } später anfangen
button-set-time = Zeit festlegen

## News for the group

news-by = 🔄 **{ $name }** hat { $did }.
news-by-someone = 🔄 Jemand hat { $did }.
news-unexplained = 🔄 Der Plan hat sich geändert.
news-unexplained-direct = 🔄 **{ $outing }**: Der Plan hat sich geändert.
change-no-plan = ⚠️ Jetzt gibt es keinen Plan. { $cause } Die Karte zeigt, was helfen würde.
change-catching-up = { $name } stößt bei Station { $number } dazu.
change-it-begins = Los geht's dort um **{ $time }**.
change-stop-begins = Station { $number } beginnt um **{ $time }**.
change-order = Die Reihenfolge ist jetzt { $stops }.
change-to-be-on-time = Damit ihr pünktlich seid, habe ich { $steps }.
change-shortened = { $venue } um { $duration } gekürzt
change-dropped = { $venue } gestrichen
change-travel = Das sind insgesamt { $change } Weg.
change-travel-parked = Das sind insgesamt { $change } Weg, ohne Parken zwischen den Stationen.
change-same-travel = Die Wege bleiben etwa gleich.
change-venue-instead = Station { $number } ist jetzt **{ $venue }** statt { $old }.
change-venue = Station { $number } ist jetzt **{ $venue }**.

## Private offers when there is no plan

offer-leave-early = 💡 Du könntest die letzten Stationen auslassen. Die Gruppe sähe, zu welchen du kommst.
button-allow-unconfirmed = Unbestätigte Orte zulassen
offer-unconfirmed = 💡 Die Orte, die sicher { $quality } sind, liegen weit weg: Andere würden der Gruppe { $duration } sparen. Oft steht es nur nicht in der Karte. Du entscheidest, und niemand sonst sieht das.
button-choices = Meine Möglichkeiten

## Where an outing falls short of what a member asked for

concern-asked = ⏳ **Die Gruppe wartet auf dich.** Ich habe keinen Plan gefunden, der zu deinen Wünschen passt: { $requirements }. Das würde helfen: { $steps }. Niemand erfährt, dass es um dich geht.
concern-waived = ⚠️ Dieser Plan passt vielleicht nicht zu deinen Wünschen: { $requirements }. Keiner passte, also habe ich geplant, als hättest du dem zugestimmt: { $steps }. Niemand sonst erfährt davon.
concern-insist = Wenn du darauf bestehst, sieht die Gruppe, dass eine private Antwort aussteht, aber nicht, wessen.
concern-long-travel = ⚠️ Von deiner Haustür aus wärst du insgesamt { $duration } unterwegs, mehr als deine Grenze. Der Plan der Gruppe kennt nur dein Viertel. Mit einer niedrigeren Grenze suche ich einen näheren Plan.
concern-late-home = ⚠️ Du wärst um { $time } an deiner Haustür, später als gewünscht. Der Plan der Gruppe kennt nur dein Viertel. Mit einer früheren Zeit suche ich einen anderen Plan.
concern-direct = **{ $outing }**, in { $chat }
concern-direct-answer-awaited = Zum Antworten drück auf der Karte auf **Liegt's an mir?**
concern-direct-answer = Zum Antworten drück auf der Karte auf **Meine Angaben**.
concern-none = ✅ Ich warte auf nichts von dir.
concern-conceded = ✅ Du hast { $did }, nur für diesen Ausflug. Niemand sieht, dass du es warst.
concern-insisted = ✅ Deine Wünsche zählen wieder voll.
button-insist = Ich bestehe darauf
refusal-nothing-waived = Gerade ist keiner deiner Wünsche zurückgestellt.
stop-meets = ✓ { $need }
stop-unconfirmed = ❔ nicht bestätigt: { $needs }
stop-price-unknown = ❔ Preis unbekannt
stop-rating-unknown = ❔ noch nicht bewertet

## Going on without a private answer

deed-go-on = ohne Warten weitermachen
did-go-on = entschieden, nicht länger zu warten
go-on-waive = Ich kann trotzdem planen und stelle dabei so wenig wie möglich von dem zurück, was privat gewünscht wurde. Das sage ich der betroffenen Person und sonst niemandem.
go-on-skip = Oder lass eine Station weg, dann muss nichts zurückgestellt werden.
go-on-told = ✅ **{ $outing }** geht ohne { $stop } weiter, ich brauche deine Antwort also nicht mehr. Niemand hat erfahren, dass es um dich ging.
button-waive = Trotzdem planen
button-go-without = { $stop } weglassen
refusal-not-waiting = Ich warte auf keine Antwort mehr. Schau auf die neueste Karte.

## A member's own panel

button-leave = Aussteigen
panel-no-place = Ich muss noch wissen, wo du startest. Das siehst nur du.
button-change-places = Orte ändern
panel-private = Das siehst nur du.
panel-from = 📍 Ab { $place }
panel-to = 🏁 Danach weiter: { $place }
panel-round-trip = 📍 Ab { $place } und zurück
panel-here = 📡 Gerade bei { $place }
panel-approximate = ❔ Etwas Genaueres habe ich nicht gefunden. Wenn es falsch ist, drück auf **Orte ändern**.
panel-guessed-mode = { $mode } (geraten; wähl unten)
panel-saved-places = Von einem gespeicherten Ort starten
button-save-home = Als Zuhause speichern
button-save-place = Diesen Ort speichern
button-reminder-on = 🔔 Erinnerung an
panel-rivals = Mehrere Orte passen. Nicht der richtige? Wähl hier

## Pieces of lines

duration-more = { $duration } mehr
duration-less = { $duration } weniger
place-approximate = (ungefähr)

## The panel of preferences

prefs-intro = Das merke ich mir fürs nächste Mal und zeige es niemandem. Wenn ein Plan etwas davon nicht erfüllen kann, schreibe ich dir.
button-tastes = Geschmack und Grenzen
button-more-prefs = Stationen, Straßen, Karten
prefs-home-by = 🏠 Daheim bis { $time }
button-done = Fertig
prefs-more-in-outing = Zu welchen Stationen du kommst, welche Straßen du meidest, und deine Karten-App.
prefs-more = Welche Straßen du meidest, und deine Karten-App.
button-unconfirmed-allowed = Unbestätigte Orte immer erlaubt
button-always-allow-unconfirmed = Unbestätigte Orte immer zulassen
prefs-any-rating = Bewertung egal
prefs-min-stars = Mindestens { $stars } Sterne
prefs-stars-prompt = Mindestbewertung
prefs-any-price = Preis egal
prefs-max-price = Budget: bis { $price }
prefs-price-prompt = Budget
prefs-needs-prompt = Was die Orte bieten müssen …
prefs-stops-prompt = Die Stationen, zu denen ich komme
prefs-avoid = { $roads } meiden
prefs-roads-prompt = Straßen, die ich meide
prefs-app = Links öffnen in { $app }
prefs-app-prompt = Karten-App
prefs-likes = 👍 Mag ich: { $list }
prefs-dislikes = 👎 Lieber nicht: { $list }
prefs-longest-travel = ⏱️ Höchstens { $duration } unterwegs

## Invitations to rate

rating-invitation = 🎉 Wie war's? Ein Klick bewertet einen Ort und macht eure nächsten Pläne besser.
rating-invitation-continued = Und der letzte:
rating-nothing-yet = Zu bewerten gibt es erst etwas, wenn die Gruppe irgendwo war.
rating-heading = Wie waren sie?
button-other-places = Die übrigen Orte

## The card: warnings and remarks

remark-late = ⏰ Verspätet: { $people }.
remark-mostly-unrated = ⭐ Wenige sind bewertet, darum gehen bei { $stops } auch unbewertete Orte.
remark-likely-shut = 🚪 Wohl geschlossen: { $stops }. Prüft das vorher.
remark-ferry = ⛴️ Der Weg führt über eine Fähre. Prüft ihre Zeiten.
remark-better-order = 🔀 Diese Reihenfolge macht Umwege. Eine andere spart insgesamt { $duration }
remark-holiday = 🎉 Feiertag: Die Öffnungszeiten können abweichen.
remark-odd-time = 🕒 Eine ungewöhnliche Tageszeit für { $stops }.
remark-dark = 🌙 Bei { $stops } ist es dunkel.
remark-kept = 📌 Ich habe die Orte behalten, die ihr schon gesehen habt. Unten könnt ihr für einen besseren Plan stimmen.
remark-park-once = 🅿️ Einmal parken und zwischen den Stationen laufen spart insgesamt { $duration }, die Parkplatzsuche mitgerechnet.
remark-unproved = Das ist der beste Plan, den ich in der Zeit gefunden habe. Vielleicht gibt es einen besseren.
remark-part-link = [Stationen { $first }–{ $last }]({ $url })
remark-phone-links = 📱 Auf dem Handy lässt Google Maps manchmal eine Station aus. Diese Links gehen dort: { $first } und { $second }.
remark-latecomer = { $name } (etwa { $duration })
remark-more-latecomers = { $count } weitere
remark-stops =
    { $count ->
        [one] Station { $numbers }
       *[other] Stationen { $numbers }
    }
remark-traffic-changed-venues = 🚦 Wegen des erwarteten Verkehrs oder einer Sperrung sind andere Orte die besten.
remark-traffic = 🚦 Erwarteter Verkehr und Sperrungen sind eingerechnet: insgesamt { $change } Weg.

## A stop's panel

button-veto = Veto: woandershin
button-pin = Diesen Ort festlegen
button-unpin = Wieder freigeben
button-change-stop = Aktivität, Ort oder Dauer
button-earlier = Nach vorn
button-later = Nach hinten
button-remove = Entfernen
stop-fixed = Die Gruppe ist hier angekommen, dieser Ort steht also fest.

## A stop's lines

stop-min-reviews = { $count }+ Bewertungen
stop-set-time = ⏰ { $time }
stop-set-times = ⏰ { $begins }–{ $ends }
stop-times = { $begins }–{ $ends }
stop-stars = ★ { $stars }
stop-unrated = unbewertet
stop-usually-open = meist offen
stop-usually-shut = meist zu
stop-hours-unknown = Zeiten unbekannt
stop-closes-early = ⚠️ schließt um { $time }
stop-open-until = offen bis { $time }
stop-open = offen
stop-directions = [Wegbeschreibung]({ $url })

## A member's own travel

travel-leave-by = 🕒 Brich bis **{ $time }** zu { $venue } auf.
travel-late = ⏰ Wenn du um **{ $departs }** aufbrichst, bist du um { $arrives } bei { $venue }, { $lateness } nach Beginn.
travel-reminder = 🔔 **{ $outing }**: Gleich musst du los.
button-navigate = Navigieren

## The card: alternatives and votes

vote-this-plan = Dieser Plan
vote-more-appeal = Orte, die euch besser gefallen könnten
vote-poll-heading = Oder stimm für einen anderen Ort für Station { $number }
vote-heading = Oder stimm für einen anderen
vote-for = { $plan }: { $count }
vote-poll-open = 🗳️ Stimmt über den Ort für Station { $number } ab.
vote-prompt = Für einen Plan stimmen
vote-count =
    { $count ->
        [one] 🗳️ { $count } Stimme
       *[other] 🗳️ { $count } Stimmen
    }
vote-longest-trip = { $change } für die Person mit dem weitesten Weg
vote-travel = insgesamt { $change } Weg
vote-same-travel = gleich viel Weg
vote-more-stars = +{ $stars } ★
vote-fewer-stars = −{ $stars } ★

## /outing arrived

command-arrived = Sagen, dass die Gruppe an einer Station ist

## Going to only some stops

attendance-picked = ✅ **Geändert.** Du kommst zu allen Stationen von deiner ersten bis zu deiner letzten.
did-pick-stops = die eigenen Stationen geändert
attendance-leaving = ✅ **Alles klar.** Dein Heimweg steht unter Mein Weg.
did-leave-after-venue = angekündigt, nach { $venue } zu gehen
attendance-leaving-early = ✅ **Alles klar.** Du gehst früher, und dein Heimweg steht unter Mein Weg.
did-leave-after-stop = angekündigt, nach Station { $number } zu gehen
refusal-no-home-by = Das ist für alle, die eine Heimkehrzeit angegeben haben, und du hast keine.
refusal-home-in-time = Du kannst zu all deinen Stationen und bist trotzdem pünktlich daheim.
refusal-never-home-in-time = Schon mit einer Station wärst du zu spät daheim. Stell unter Vorlieben eine spätere Zeit ein oder bitte um einen früheren Beginn.

## /outing avoid

command-avoid = Eine gesperrte Straße oder ein Gebiet meiden
refusal-avoid-home = Die Gruppe könnte erkennen, wo eine Sperrung liegt, darum lege ich keine auf dein Zuhause. Nenn die Straße oder einen bekannten Ort.
command-avoid-place = Die Straße oder die Mitte des Gebiets
command-avoid-meters = Wie weit das Gebiet reicht; bei einer Straße weglassen
avoid-place = Welche Straße, oder wo?
avoid-meters = Bei einem Gebiet: wie viele Meter Umkreis?
avoid-meters-hint = Leer lassen für nur die Straße
avoid-form = Gesperrte Straße oder Gebiet meiden
avoid-area-understood = Alle meiden jetzt die Gegend um { $place }.
avoid-street-understood = Alle meiden jetzt { $place }.

## Changing a stop

command-change = Eine Station ändern oder auf einen Ort festlegen
command-change-activity = Etwas anderes, zum Beispiel: Sushi
command-change-venue = Der Ort, zu dem es geht
command-change-minutes = Wie lange ihr bleibt
command-change-stars = Die Mindestbewertung für diese Station; 0 für egal
change-activity = Was wir machen
change-activity-hint = Sushi, oder mit Zeit: Kino um 20 Uhr
change-pin = Ein bestimmter Ort (optional)
change-pin-hint = Sein Name, eine Adresse oder: bei mir
change-minutes = Wie viele Minuten
change-minutes-hint = 45 oder 1h30
change-stars = Mindestbewertung (optional)
change-stars-hint = 4 oder 3,5
change-form = Diese Station ändern
refusal-empty-stop = Eine Station braucht eine Aktivität oder einen Ort.
refusal-unknown-venue = Ich finde keinen Ort namens „{ $typed }“. Probier einen Teil des Namens oder die Adresse.

## /outing new

command-new = Einen Ausflug planen
command-new-stops = Was ihr vorhabt, in eigenen Worten, etwa: Sushi oder Thai, dann Kino um 20 Uhr
command-new-when = Etwa: Sa 11 Uhr, Sa 14-18 Uhr, Sa 14 Uhr oder So 11 Uhr. Ohne Angabe schlage ich etwas vor
command-new-title = Ein Name für den Ausflug
command-new-area = Die Stadt oder Karte, in der er liegt. Das sehen alle
create-stops = Was machen wir, der Reihe nach?
create-stops-hint = Sushi oder Thai, dann Kino um 20 Uhr
create-when = Wann?
create-area = Welche Stadt? (optional)
create-area-hint = Das sehen alle
create-form = Neuer Ausflug
create-done = ✅ Die Karte steht im Chat. Sag mir jetzt, wo du startest.
refusal-too-many-outings =
    { $most ->
        [one] In diesem Chat ist schon ein Ausflug offen, mehr geht nicht. Sag ihn zuerst ab.
       *[other] In diesem Chat sind { $most } Ausflüge offen, mehr geht nicht. Sag zuerst einen ab.
    }
refusal-with-maps = { $cause } Ich habe Karten von { $regions }.

## On the day

day-group-at = Für mich ist die Gruppe bei **{ $venue }**.
day-intro = Sag mir, was los ist, und ich plane den Rest neu.
day-arrived-prompt = Wir sind angekommen bei …
button-late = Ich verspäte mich
button-here = Ich bin woanders
button-last-stop = Danach gehe ich
button-venue-full = { $venue } ist voll
button-skip = { $venue } auslassen
button-finish = Wir sind fertig

## /outing edit

command-edit = Stationen hinzufügen, entfernen oder umstellen, oder den Beginn verschieben
edit-stop-prompt = Station tauschen, festlegen, verschieben oder entfernen
button-add-stop = Station hinzufügen
button-details = Zeit und Name
button-walk-between = Dazwischen laufen
button-closure = Sperrung melden
button-reopen = Straßen freigeben
button-cancel = Absagen
edit-intro = Was möchtest du ändern? Die Gruppe sieht jede Änderung, und alle können sie rückgängig machen.
add-stops = Was noch?
add-stops-hint = Eis, oder Bar 4+ 1h
add-form = Station hinzufügen
details-when = Wann beginnt die erste Station?
details-form = Zeit und Name
refusal-start-outdated = Der Beginn wurde verschoben, oder die Zeit ist vorbei. Unter Plan ändern kannst du eine andere festlegen.

## After any change

refusal-unchanged = Das ist schon so, es hat sich also nichts geändert.
edit-done = ✅ Du hast { $did }.
button-change-more = Weiter ändern
refusal-stop-changed = Das hat sich schon geändert: Station { $number } ist jetzt { $name }. Mehr habe ich nicht gemacht.

## Cancelling and finishing

command-cancel = Den Ausflug absagen
cancel-question = **{ $outing }** für alle absagen? Das lässt sich nicht rückgängig machen.
button-confirm-cancel = Ja, absagen
cancel-news = ❌ **{ $name }** hat **{ $outing }** abgesagt.
cancel-done = Ist abgesagt.
deed-finish = ihn vorzeitig beenden
refusal-not-begun = Er hat noch nicht angefangen. Unter Plan ändern kannst du ihn absagen.
finish-done = Das war's. Kommt gut heim!
deed-cancel = ihn absagen

## /me forget

command-forget = Alles löschen, was ich über dich habe
button-delete = Löschen
forget-question = Das löscht überall deine Orte, Vorlieben und Bewertungen und nimmt dich aus allen Ausflügen. Es lässt sich nicht rückgängig machen.

## /outing help

command-help = So funktioniert's
help-title = Ein Ausflug, für alle geplant
help-steps =
    { "**1.**" } Jemand startet einen Ausflug, etwa *Brunch, Park, Bar*.
    { "**2.**" } Alle drücken auf **Mitmachen** und sagen, wo sie starten. Das sieht sonst niemand.
    { "**3.**" } Drückt auf **Planen**. Ich suche die echten Orte aus, die am besten zur Gruppe passen, und sage allen, wann sie losmüssen.
    { "**4.**" } Anders überlegt? Sagt es mir, und ich plane den Rest neu.

    Mit den Knöpfen auf der Karte eines Ausflugs geht alles. Die Befehle sind Abkürzungen.
help-commands = Befehle
help-credit = © [OpenStreetMap](https://www.openstreetmap.org/copyright)-Mitwirkende
credit-overture = Orte von der [Overture Maps Foundation](https://docs.overturemaps.org/attribution/), unter [CDLA Permissive 2.0](https://cdla.dev/permissive-2-0/)
credit-foursquare = Orte © Foursquare Labs, Inc., bearbeitet, unter [Apache 2.0](https://www.apache.org/licenses/LICENSE-2.0) samt [Hinweis](https://opensource.foursquare.com/places-notice-txt/)
credit-mangrove = Bewertungen gemittelt aus den Rezensionen bei [Mangrove](https://mangrove.reviews), unter [CC BY 4.0](https://creativecommons.org/licenses/by/4.0/)
help-maps = Karten
button-new = Neuer Ausflug

## /outing here

command-here = Privat sagen, wo du gerade bist
option-place = Eine Adresse, ein bekannter Ort oder ein Kartenlink
here-place = Wo bist du gerade? Das siehst nur du
here-form = Woanders
did-move = einen neuen Startpunkt angegeben
here-done = 📡 Alles klar: Du bist bei { $place }. Das siehst nur du.

## /me home

command-home = Dein Zuhause speichern, um mit einem Klick mitzumachen
home-place = Wo wohnst du? Das siehst nur du
home-form = Dein Zuhause
home-saved = 🏠 Dein Zuhause ist { $place }. Das siehst nur du, und Mitmachen ist jetzt ein Klick.
home-places-dropped = ✅ Deine gespeicherten Orte sind gelöscht.

## /outing join

command-join = Privat sagen, wo du startest
command-join-from = Eine Adresse, ein bekannter Ort, ein Kartenlink oder: zuhause
command-join-to = Wohin du danach willst, falls nicht zurück
command-join-mode = Wie du unterwegs bist
join-from = Wo startest du? Das siehst nur du
join-to = Wohin danach, falls nicht zurück?
join-form = Deine Orte
join-already = Du bist schon dabei.
did-change-trip = den eigenen Weg geändert
did-join = zugesagt
updated = ✅ **Geändert.**
join-done = ✅ **Du bist dabei!**
refusal-destination = Danach: { $cause }

## /outing late

command-late = Sagen, dass du dich verspätest
command-late-minutes = Um wie viel; 0, wenn du doch pünktlich bist
late-minutes = Um wie viele Minuten?
late-minutes-hint = 15
late-form = Verspätung
did-catch-up = doch keine Verspätung
did-run-late = { $duration } Verspätung
late-done = ✅ Ich sage der Gruppe Bescheid.

## /outing leave

command-leave = Aus dem Ausflug aussteigen
did-hand-over = sich abgemeldet, also organisiert jetzt { $name }
did-leave = sich abgemeldet
leave-done = Du bist raus, und der Ausflug kennt deine Orte nicht mehr.
button-way-home = Dein Heimweg

## The groups of commands

command-group-outing = Gemeinsam einen Ausflug planen
command-group-me = Deine gespeicherten Orte und deine Daten

## /me show

command-show = Alles sehen, was ich über dich habe
button-set-home = Zuhause festlegen
data-nothing = Gar nichts.
data-see-file = In der Datei steht jedes Detail.
button-drop-places = Gespeicherte Orte löschen
button-forget = Vergiss mich
data-title = Was ich über dich habe
data-footer = Das siehst nur du
data-places = Gespeicherte Orte
data-prefs = Vorlieben
data-outings = Ausflüge ({ $count })
data-rating = { $venue } ★ { $stars }
data-ratings = Bewertungen ({ $count })
data-avoids = keine { $roads }
data-no-places = keiner deiner Orte
data-outing = **{ $outing }**: { $places }

## My settings

refusal-no-origin = Sag zuerst, wo du startest.
settings-place-saved = ✅ **Gespeichert.** Nächstes Mal ist Mitmachen ein Klick.
did-change-mode = jetzt vor, { $mode } zu kommen
settings-reminder-on = 🔔 Ich schicke dir eine Direktnachricht, bevor du losmusst, wenn deine Einstellungen das erlauben.
settings-reminder-off = 🔕 Keine Erinnerung.

## /outing plan

command-plan = Den besten Plan posten
command-plan-objective = Was am meisten zählt
plan-posted = ✅ Der Plan steht im Chat.
plan-not-found = ⚠️ Ich habe keinen Plan gefunden. Die Karte im Chat zeigt, was helfen würde.
plan-relaxed = ✅ Du hast { $did }.
refusal-no-origins = Noch hat niemand einen Startort genannt. Drück zuerst auf Mitmachen.

## /outing prefs

command-prefs = Privat sagen, was du brauchst und magst
command-prefs-stars = Die niedrigste Bewertung, die für dich okay ist; 0 für egal
command-prefs-price = Von 1 ($) bis 4 ($$$$); 0 für egal
command-prefs-minutes = Wie lange du höchstens unterwegs sein willst; 0 für egal
tastes-likes = Was magst du?
tastes-likes-hint = italienisch, Sushi, Museum, leicht
tastes-dislikes = Was lieber nicht?
tastes-dislikes-hint = Burger, Kneipe, anstrengend
tastes-travel = Wie lange höchstens unterwegs, insgesamt?
tastes-travel-hint = 60 oder 1h30
tastes-home-by = Wann musst du daheim sein?
tastes-home-by-hint = 23:00 oder 23 Uhr
tastes-form = Geschmack und Grenzen
saved = ✅ **Gespeichert.**
refusal-home-by-without-start = Der Ausflug hat noch keine Startzeit, also weiß ich nicht, wann du daheim wärst. Leg zuerst unter Plan ändern eine fest.
refusal-too-many-likes = Du kannst bis zu { $most } Dinge nennen, die du magst. Lass ein paar weg.
refusal-too-many-dislikes = Du kannst bis zu { $most } Dinge nennen, die du nicht magst. Lass ein paar weg.
refusal-travel-limit-too-long = Die Grenze für Wege kann bis zu { $most } Minuten sein. Lass das Feld leer für keine.

## /outing rate

command-rate = Einen Ort bewerten, für bessere Pläne beim nächsten Mal
command-rate-stars = Von 1 bis 5
refusal-was-not-there = Nur wer bei diesem Ausflug dabei war, kann seine Orte bewerten.
refusal-nothing-to-rate = Diese Station hat noch keinen Ort, da gibt es nichts zu bewerten.
refusal-rating-too-low = Eine Bewertung geht von 1 bis 5 Sternen.
rating-done = ⭐ Du hast **{ $venue }** { $stars } von 5 gegeben. Das zählt bei den nächsten Plänen dieser Gruppe.
refusal-too-many-ratings = Du hast hier { $most } Orte bewertet, mehr merke ich mir nicht.

## /outing route

command-route = Deinen Weg sehen, und wann du losmusst
route-title = Dein Weg
route-footer = Insgesamt { $duration } unterwegs · Das siehst nur du
route-navigate = [Navigieren]({ $url })
route-step-free = ♿ Dein Weg meidet Stufen und kann darum vom Stadtplan der Gruppe und von deiner Karten-App abweichen.
route-ferry = ⛴️ Dein Weg führt über eine Fähre. Ihren Fahrplan kenne ich nicht, schau also nach, wann sie fährt.
route-away = Du hast gesagt, dass du zu dieser Zeit nicht kannst, darum bist du nicht im Plan.
route-no-road = ⚠️ Ich finde keinen Weg bis zu deiner Haustür, die Zeiten gelten also für dein Viertel.
route-to-vehicle = Zurück zu deinem { $vehicle }
route-to-destination = Ziel: { $place }
route-to-next-stop = Zur nächsten Station
route-to-stop = Zu **{ $number }. { $venue }**
map-you = Du
map-end = Ziel
route-outing-over = Dieser Ausflug ist vorbei, und deinen Weg habe ich nicht mehr.
route-no-origin = Ich muss zuerst wissen, wo du startest.
route-stuck = Gerade gibt es keinen Plan. Die Karte zeigt, was helfen würde.
route-no-stops-left = Die Gruppe war schon an allen Stationen, die du gewählt hast.
route-unplanned = Es gibt noch keinen Plan.

## Sharing

refusal-no-plan = Gerade gibt es keinen Plan. Schau auf die neueste Karte.
share-intro = Nimm den Plan mit. Darin stehen die Stationen, aber keine privaten Orte.
share-openstreetmap = OpenStreetMap zeigt nur die erste und die letzte Station.
button-calendar = In meinen Kalender
button-track = GPX-Track
button-event = Server-Event erstellen
refusal-no-start = Der Ausflug hat noch keine Startzeit. Leg unter Plan ändern eine fest.
calendar-title = { $outing }: { $venue }
share-calendar = 🗓️ Öffne das, um die Stationen in deinen Kalender einzutragen.
share-track = 🧭 Die Stationen und der Weg dazwischen, für Uhr oder Karten-App. { $credit }.
deed-make-event = ihn zu den Events des Servers hinzufügen
refusal-no-event = Dafür brauche ich die Berechtigung „Events erstellen“ und einen Beginn, der noch kommt.
share-event = ✅ Ich trage ihn bei den Events des Servers ein und halte ihn aktuell.

## /outing status

command-status = Den aktuellen Stand des Ausflugs sehen
status-group-told = ✅ Die Gruppe ist auf dem neuesten Stand.

## /outing undo

command-undo = Die letzte Änderung rückgängig machen
did-undo = die letzte Änderung rückgängig gemacht ({ $did })

## /outing veto

command-veto = Einen Ort ausschließen und einen anderen finden
veto-there-already = Die Gruppe ist schon bei **{ $venue }**, der Ort bleibt also. Kommt ihr nicht rein? Dann suche ich von dort aus einen anderen.

## Voting and confirming

refusal-choice-gone = Der Plan hat sich geändert, und diese Wahl gibt es nicht mehr. Stimm auf der neuesten Karte noch mal ab.
vote-done = 🗳️ Du hast für **{ $plan }** gestimmt. Bis der Plan bestätigt ist, kannst du deine Stimme ändern.
deed-confirm = den Plan bestätigen
refusal-plan-changed = Der Plan hat sich seit dieser Karte geändert. Schau dir die neueste an und bestätige dann.
did-confirm = den Plan bestätigt
vote-confirmed = ✅ **Bestätigt.**
refusal-nothing-to-choose = Gerade steht kein Plan zur Wahl. Schau auf die neueste Karte.
refusal-settled = Der Plan steht fest. Unter Plan ändern kannst du trotzdem eine Station ändern.

## Walking between stops

walking-minutes = Längster Fußweg dazwischen, in Minuten
walking-minutes-hint = Leer lassen, um nicht mehr gemeinsam zu laufen
walking-form = Einmal parken, dann laufen
refusal-walk-too-long = Ein Fußweg zwischen Stationen kann bis zu { $most } Minuten dauern.

## Why this plan?

why-title = Warum dieser Plan?
why-search =
    { $count ->
        [one] Ich habe { $count } Ort auf den echten Straßen geprüft. Mein Ziel: { $goal }. { $verdict }
       *[other] Ich habe { $count } Orte auf den echten Straßen verglichen. Mein Ziel: { $goal }. { $verdict }
    }
why-no-ratings = Keiner dieser Orte ist bisher bewertet. Bewertet sie hinterher, dann zählt das bei euren nächsten Plänen.
why-ratings = Bewertungen
why-least-travel = insgesamt die kürzesten Wege
why-fairest = der kürzeste Weg für die Person, die es am weitesten hat
why-unrated-balance = die beste Mischung aus kurzen Wegen und Orten, die sich laut Karte lohnen
why-balance = die beste Mischung aus Wegen und Bewertungen, wobei ein Stern pro Person { $minutes } Min. wert ist
why-kept = Ein anderer Plan ist { $duration } besser, aber ich habe die Orte behalten, die ihr gewählt oder schon gesehen habt.
why-proved = Keine andere Auswahl ist besser.
why-unproved = Das ist das Beste, was ich in der Zeit gefunden habe.
why-cost = { $requirement }: **{ $duration }**
why-costly = Was jede Bedingung die Gruppe an Weg kostet
why-free = Eine davon wegzulassen, spart keinen Weg
why-footer = Was andere privat gewünscht haben, fehlt hier

## A command's options

refusal-option-too-long = Das ist zu lang für „{ $name }“: Es passen bis zu { $most } Zeichen.

## Fields that several forms have

field-place-hint = Straße und Hausnummer, ein bekannter Ort oder ein Kartenlink
field-when-hint = Sa 11 Uhr, morgen 14-18 Uhr, Sa 14 Uhr oder So 11 Uhr
field-title = Ein Name dafür (optional)
field-title-hint = Sams Geburtstag

## Options that several commands have

option-stop = Welche Station: auswählen oder Nummer nennen
option-outing = Welcher Ausflug, falls mehrere offen sind

## Typed places

refusal-no-maps = Ich habe noch keine Karte. Bitte meinen Host, eine hinzuzufügen.
refusal-no-home = Du hast noch kein Zuhause gespeichert. Tipp die Adresse ein und drück dann auf Als Zuhause speichern.

## Other typed answers

refusal-on-this-map = { $cause } Dieser Ausflug liegt auf meiner Karte von { $region }.

## Who may do what, and when

refusal-cancelled = Dieser Ausflug wurde abgesagt. Drück auf seiner Karte auf Noch mal für einen ähnlichen.
refusal-over = Dieser Ausflug ist vorbei. Drück auf seiner Karte auf Noch mal für einen ähnlichen.
refusal-not-in-charge = Nur wer den Ausflug organisiert ({ $organiser }) oder hier moderiert, kann { $deed }.

## Which outing is meant

refusal-outing-gone = Dieser Ausflug gehört nicht zu diesem Chat oder ist zu lange her. Starte einen mit /ausflug neu.
refusal-unknown-outing = Hier heißt kein Ausflug so. Wähl einen aus der Liste.
refusal-no-outing = Hier gibt es noch keinen Ausflug. Starte einen mit /ausflug neu.
outing-with-start = { $name } · { $start }
outing-without-start = { $name } · noch ohne Zeit

## Missing answers

refusal-left-empty = „{ $name }“ ist leer geblieben. Füll es aus und probier es noch mal.
refusal-not-a-number = „{ $name }“ braucht eine ganze Zahl, etwa 2.

## The host's limits

refusal-no-map-yet = Auf welcher Karte das liegt, weiß ich erst, wenn jemand mitmacht.
refusal-too-many-plans =
    { $most ->
        [one] Das ist hier mehr als ein Plan oder Stadtplan pro Minute. Warte eine Minute und probier es noch mal.
       *[other] Das sind hier mehr als { $most } Pläne und Stadtpläne pro Minute. Warte eine Minute und probier es noch mal.
    }
refusal-too-busy = Ich habe gerade sehr viel zu tun und habe nichts geändert. Probier es gleich noch mal.

## When the bot cannot begin

interrupted = Sorry, ich wurde unterbrochen, bevor ich fertig war. Probier es bitte noch mal.
refusal-chat-too-busy = In diesem Chat ist viel los, und ich habe nichts geändert. Probier es gleich noch mal.
refusal-hushed = Hier könntest nur du meine Karte sehen. Bitte die Moderation, mich zum Server hinzuzufügen, oder nimm einen Gruppenchat.

## Faults

fault = ⚠️ Bei mir ist etwas schiefgegangen, und nichts wurde geändert. Probier es noch mal, und sag meinem Host Bescheid, wenn es öfter passiert.
button-try-again = Noch mal versuchen

## Erasing

forget-done = ✅ Erledigt. Ich habe nichts mehr über dich.

## Input that the bot does not know

refusal-unknown-command = Diesen Befehl kenne ich nicht. Probier /ausflug hilfe.
refusal-unknown-button = Diesen Knopf kenne ich nicht. Nimm die neueste Karte des Ausflugs oder /ausflug stand.
refusal-answer-too-long = Das ist zu lang. Eine Antwort kann bis zu { $most } Zeichen haben.

## When Discord refuses a message

answer-fallback = Erledigt, aber Discord lässt mich dir meine Antwort nicht zeigen.
delivery-forbidden = Ich darf in diesem Kanal nicht posten, darum müssen Neuigkeiten vielleicht auf einen Knopfdruck warten. Die Moderation kann mir „Kanal anzeigen“, „Nachrichten senden“, „Links einbetten“ und „Dateien anhängen“ erlauben oder den Thread wieder öffnen.

## When the group cannot be told

news-fallback = 🔄 Ein Ausflug hier hat sich geändert. Schaut auf seine Karte.
delivery-needs-a-press = Die Gruppe sieht das noch nicht: Hier kann ich nur posten, wenn jemand einen Knopf drückt.
button-update-group = Gruppe informieren
delivery-needs-a-card-press = Die Karte kann das noch nicht zeigen. Sie holt auf, sobald jemand einen Knopf darauf drückt, und niemand sieht, wer.
delivery-hushed = Die Gruppe sieht das noch nicht: Dieser Server zeigt meine Antworten nur dir. Ich poste es, wenn jemand anderes einen Knopf drückt.
delivery-too-many-events = ⚠️ Dieser Server hat so viele Events, wie Discord erlaubt, darum konnte ich dieses nicht eintragen. Lösch ein altes und probier es noch mal.

## The demo

demo-caveat = Demo: Fahrplan und Bewertungen sind erfunden
demo-first-command = /outing new stops: erst Mittagessen, dann in den Park und danach in eine Bar when: morgen 13 Uhr

## Riding

requirement-rides = eine Verbindung hin und zurück
relax-own-way = notfalls selbst hin- und heimkommen
refusal-never-a-ride = Selbst mit nur einer Station kommst du nicht hin und wieder heim. Wähl ein anderes Verkehrsmittel oder bitte um eine andere Zeit.
concern-no-ride = ⚠️ Für einen Abschnitt finde ich keine Verbindung, und zu Fuß ist es zu weit. Unter Mein Weg siehst du, für welchen. Geh früher oder wähl ein anderes Verkehrsmittel.
concern-no-timetable = ⚠️ Für diesen Tag habe ich keinen Fahrplan, darum plane ich deinen Weg { $mode }. Wähl etwas anderes, wenn das nicht passt.
travel-rides-changed = 🚦 **{ $outing }**: Deine Verbindung hat sich geändert.
ride-walk-to = 🚶 { $time } Geh { $duration } bis **{ $stop }**
ride-walk-on = 🚶 { $time } Noch { $duration } zu Fuß
ride-take = { $emoji } { $time } Nimm **{ $line }** Richtung { $headsign }
ride-get-off =
    { $count ->
        [one] 🚏 { $time } Steig am nächsten Halt aus: **{ $stop }**
       *[other] 🚏 { $time } Steig nach { $count } Halten aus: **{ $stop }**
    }
ride-in-brief = { $emoji } { $time } **{ $line }** von { $from } bis { $to }
ride-platform = Steig { $platform }
ride-every = alle { $duration }
ride-delayed = { $duration } später
ride-none = ⚠️ Für diesen Abschnitt finde ich keine Verbindung.
ride-own-way = ⚠️ Um diese Zeit fährt nichts Passendes. Das ist der Fußweg, vielleicht nimmst du lieber ein Taxi.
ride-last = 🌙 Für die letzte Fahrt heim musst du bis **{ $time }** los.
ride-all-night = 🌙 Heim kommst du die ganze Nacht.
ride-live = 📡 Das sind Echtzeitdaten.
ride-live-ask = 📡 Das sind Echtzeitdaten. Drück auf **Ans Losgehen erinnern**, dann schreibe ich dir, wenn du zu einer anderen Zeit losmusst.
ride-live-lost = 📡 Gerade habe ich keine Echtzeitdaten, das sind also die Zeiten aus dem Fahrplan.
ride-credit = Fahrplan: { $operators }
