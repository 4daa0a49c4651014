### French, with "tu". What someone did is a participle, which follows "a" and "as" alike.
###
### It is model-written, and no native speaker has reviewed it. en.ftl has the notes for translators.

## The language itself

language-name = Français
language-locales = fr
language-has-am-pm = no
words-for-home = maison, à la maison, chez moi, domicile
card-language-prompt = Langue de la fiche
card-language-choice = 🌐 Fiche en français
card-language-set = ✅ La fiche et ses nouvelles sont maintenant dans cette langue. Les réponses privées suivent l'appli de chacun.

## The names of commands and options

name-of-command =
    { $name ->
        [outing] sortie
        [me] moi
        [new] nouvelle
        [join] rejoindre
        [prefs] préférences
        [plan] planifier
        [status] état
        [route] trajet
        [veto] veto
        [change] changer
        [edit] modifier
        [undo] défaire
        [avoid] éviter
        [arrived] arrivés
        [here] ici
        [late] retard
        [rate] noter
        [leave] quitter
        [cancel] annuler
        [help] aide
        [home] domicile
        [show] voir
        [forget] oublier
       *[other] { $name }
    }
name-of-option =
    { $name ->
        [stops] étapes
        [when] quand
        [title] titre
        [area] secteur
        [from] départ
        [to] arrivée
        [mode] transport
        [outing] sortie
        [min_stars] étoiles_min
        [max_price] prix_max
        [max_minutes] minutes_max
        [objective] objectif
        [stop] étape
        [activity] activité
        [venue] endroit
        [minutes] minutes
        [place] lieu
        [meters] mètres
        [stars] étoiles
       *[other] { $name }
    }

## Lists, numbers, durations and distances

list-comma = { $start }, { $next }
list-and = { $start } et { $last }
list-or = { $start } ou { $last }
decimal-separator = ,
duration-minutes = { $minutes } min
duration-hours = { $hours } h
duration-hours-minutes = { $hours } h { $minutes } min
distance-meters = { $number } m
distance-kilometers = { $number } km
distance-feet = { $number } pi
distance-miles = { $number } mi

## Dates and times

clock-24-hour = { $hour }h{ $minute }
clock-am = { $hour }:{ $minute } am
clock-pm = { $hour }:{ $minute } pm
date-day-first = { $weekday } { $day } { $month }
date-month-first = { $weekday } { $day } { $month }
date-and-time = { $date }, { $time }
weekday =
    { $number ->
        [1] lundi
        [2] mardi
        [3] mercredi
        [4] jeudi
        [5] vendredi
        [6] samedi
       *[7] dimanche
    }
weekday-short =
    { $number ->
        [1] lun
        [2] mardi
        [3] mer
        [4] jeu
        [5] ven
        [6] sam
       *[7] dim
    }
month =
    { $number ->
        [1] janvier
        [2] février
        [3] mars
        [4] avril
        [5] mai
        [6] juin
        [7] juillet
        [8] août
        [9] septembre
        [10] octobre
        [11] novembre
       *[12] décembre
    }
month-short =
    { $number ->
        [1] janv
        [2] févr
        [3] mars
        [4] avr
        [5] mai
        [6] juin
        [7] juil
        [8] août
        [9] sep
        [10] oct
        [11] nov
       *[12] déc
    }

## A typed time that cannot be used

time-too-long = C'est trop long pour un horaire. Essaie « sam 11h ».
time-unreadable = Je ne comprends pas « { $typed } » comme horaire. Essaie « sam 11h », « demain 15h » ou « dans 30 minutes ».
time-passed = C'est déjà passé : je comprends { $time } ({ $year }). Donne un horaire à venir.
time-too-far-ahead = C'est dans plus de deux ans. Vérifie la date.
time-not-on-the-clock = Cette heure n'existe pas. Essaie « 19h » ou « 19h30 ».
time-am-or-pm = C'est { $time } du matin ou { $time } du soir ? Précise-le.
time-skipped = On avance l'heure cette nuit-là, donc { $time } n'existe pas. Choisis une heure plus tard.
time-repeated = On recule l'heure cette nuit-là, donc { $time } revient deux fois. Ajoute { $first } pour la première ou { $second } pour la seconde.
time-ambiguous-zone = IST est un fuseau en Inde, en Irlande et en Israël. Donne un décalage comme UTC+5:30, ou enlève le fuseau pour l'heure locale.
time-two-days = Ça fait deux jours différents. Donnes-en un seul.
time-wrong-weekday = Le { $day } { $month } { $year } est un { $weekday }, donc le jour et la date ne collent pas. Donne l'un ou l'autre.
time-next-week-without-day = Quel jour de la semaine prochaine ? Essaie « mardi 19h la semaine prochaine ».
time-no-such-day-of-month = Aucun mois n'a de jour { $day }.
time-no-such-date = Cette date n'existe pas. Vérifie le jour et le mois.

## Finding places, venues and activities

place-without-house = { $street } (le n° { $number } n'est pas sur la carte)
venue-unnamed = { $kind } près de { $street }
venue-of-no-kind = Lieu
place-by-street = { $coordinates } (vers { $street })
place-near-street = près de { $street }
place-side =
    { $side ->
        [north] au nord
        [east] à l'est
        [south] au sud
       *[west] à l'ouest
    }
place-numbered = choix { $number }
place-too-long = C'est trop long pour un lieu. Donne une adresse, des coordonnées ou un lien de carte.
place-link-without-position = Ce lien ne contient pas de position, et je n'ouvre pas les liens. Tape l'adresse, ou copie les coordonnées depuis ton appli de cartes.
place-what3words = Je ne sais pas lire les adresses what3words. Tape l'adresse, ou colle des coordonnées ou un lien de carte.
place-swapped = C'est hors de la carte. La latitude vient en premier : tu voulais dire { $coordinates } ?
place-not-coordinates = Ce ne sont pas des coordonnées : la latitude va de -90 à 90, et la longitude de -180 à 180.
place-off-the-map = C'est hors de la carte, à { $distance } de son centre. Donne un lieu plus proche de la sortie, par exemple là où tu arrives.
place-not-found = Je ne trouve pas « { $name } » sur la carte. Essaie un numéro et une rue, un lieu connu à côté ou un lien de carte.
lookup-region-gone = La carte de { $region } n'est plus installée. Demande à l'hébergeur du bot de la remettre.
lookup-unknown-venue = Aucun endroit n'a l'identifiant « { $id } ». `gatherway venues list` donne les identifiants.
lookup-empty-stop = Une étape a besoin d'une activité ou d'un endroit.
lookup-radius-out-of-range = Une zone à éviter s'étend de { $least } à { $most } mètres.
lookup-unsure-of-street = Je ne vois pas bien de quelle rue il s'agit. Le plus proche que je trouve est { $place }. Tape juste son nom.
lookup-not-a-street = { $place } n'est pas une rue. Donne une rue, ou une distance pour éviter les alentours.
activity-unknown = Je ne connais pas l'activité « { $typed } ». Je connais { $known }, et des cuisines comme sushi ou pizza.

## What is asked of a stop

wish-for-occasion = { $stop } pour { $occasion }
wish-at-venue = { $occasion } chez { $stop }
wish-at-time = { $stop } à { $time }
wish-with = { $stop } avec { $wanted }
wish-near = { $stop } près de { $place }
wish-not = { $stop }, sauf { $unwanted }
wish-stars = { $stop } { $stars }+
wish-reviews = { $stop } { $count } avis
wish-length = { $stop } { $minutes } min
wish-any-order = { $stops } dans n'importe quel ordre
wish-then = { $first }, puis { $next }
wish-quality =
    { $key ->
        [outside] { $stop } avec { $quality }
        [with-a-view] { $stop } avec { $quality }
        [with-children] { $stop } avec { $quality }
        [wifi] { $stop } avec { $quality }
        [parking] { $stop } avec { $quality }
        [with-a-fireplace] { $stop } avec { $quality }
        [dog-friendly] { $stop } ({ $quality })
        [chain] { $stop } ({ $quality })
       *[other] { $stop } { $quality }
    }

## Why a place is worth going to

appeal-saved = dans les favoris de l'hébergeur
appeal-famous = très connu
appeal-known = sur Wikipédia
appeal-heritage = historique
appeal-spacious = assez grand pour une vraie balade
appeal-independent = pas une chaîne
appeal-well-kept = avec des infos à jour
appeal-lively-street = dans un coin animé
appeal-none = bien placé sur le trajet
why-places = Pourquoi ces endroits
why-place = **{ $venue }** : { $reasons }

## Other places for a stop

button-others = Autres endroits
button-poll = Les mettre au vote
others-heading = À la place de **{ $venue }** :
others-prompt = Aller à…
refusal-no-other-places = Aucun autre endroit ne convient à cette étape sans toucher au reste du plan. Mets ton veto, et je refais aussi le reste.

## Typed words that had no effect

sentences = { $first } { $rest }
understood-any-order = { $stops }, dans n'importe quel ordre
understood-but = { $stops } ⚠️ ignoré : { $words }
unused-not-understood = Je n'ai pas compris « { $typed } ».
unused-not-on-the-map = Ma carte n'a rien pour « { $typed } ».
unused-replaced = Ma carte n'a rien pour « { $typed } », alors j'ai pris « { $activity } ».
unused-unmet = Aucun endroit pour cette étape n'est connu pour « { $typed } », alors j'ai fait sans.
unused-never-mapped = Les cartes ne disent pas quels endroits sont « { $typed } », alors j'ai fait sans.
unused-stray = Je n'ai pas su quoi faire de « { $typed } ».
unused-home = J'ai laissé de côté « { $typed } », car les adresses de chacun restent privées.
unused-overruled = J'ai laissé de côté « { $typed } », car le début de la sortie se règle à part des étapes.
unused-end-time = J'ai laissé de côté « { $typed } ». Donne une durée à l'étape, comme 90 min, ou une fin à toute la sortie avec son horaire.
unused-more = Je n'ai pas utilisé ça non plus : { $words }.
button-guess = ➕ { $activity }

## What a member can need of a venue

need-step-free = sans marches
need-step-free-quality = sans marches
need-kids = adapté aux enfants
need-kids-quality = adaptés aux enfants
need-vegetarian = végétarien
need-vegetarian-quality = végétariens
need-vegan = végan
need-vegan-quality = végans
need-halal = halal
need-halal-quality = halal
need-gluten-free = sans gluten
need-gluten-free-quality = sans gluten
need-outdoor-seating = terrasse
need-outdoor-seating-quality = avec terrasse
need-dogs = chiens acceptés
need-dogs-quality = ouverts aux chiens
need-wifi = wifi
need-wifi-quality = avec wifi
need-parking = parking
need-parking-quality = avec parking

## Requirements, as they follow "No plan meets"

stop-with-label = l'étape { $number } ({ $label })
requirement-stars = { $stars }+ étoiles à { $stop }
requirement-reviews = { $count }+ avis à { $stop }
requirement-price = un budget de { $price }
requirement-longest-travel = une limite de temps de trajet
requirement-home-by = une heure de retour
requirement-longest-walk = la limite de marche entre étapes
requirement-hours = les horaires d'ouverture
requirement-pin = l'endroit épinglé à { $stop }
requirement-end = l'heure de fin
requirement-set-time = l'heure fixée pour { $stop }
requirement-vetoes = les vetos

## Ways to relax a requirement, as they follow "There is a plan if you"

relax-lower-stars = accepter { $stars }+ étoiles à { $stop }
relax-allow-unrated = accepter des endroits sans note à { $stop }
relax-any-rating = accepter toutes les notes à { $stop }
relax-lower-reviews = accepter { $count }+ avis à { $stop }
relax-raise-price = monter le budget à { $price }
relax-allow-unverified = accepter des endroits pas forcément { $quality }
relax-more-travel = accepter { $minutes } min de trajet en plus
relax-home-later = rentrer { $minutes } min plus tard
relax-longer-walks = marcher jusqu'à { $minutes } min de plus
relax-any-walk = marcher autant qu'il faut
relax-day-later = y aller le lendemain
relax-start-earlier = commencer { $duration } plus tôt
relax-start-later = commencer { $duration } plus tard
relax-another-day = y aller un autre jour
relax-unpin = désépingler { $stop }
relax-shorten = rester { $duration } de moins juste avant { $stop }
relax-any-time = commencer { $stop } à une autre heure
relax-lift-vetoes = lever les vetos
relax-shorten-stop = rester { $duration } de moins à { $stop }
relax-drop = laisser tomber { $requirement }

## Words on pictures and in files

map-credit = © les contributeurs d'OpenStreetMap, ODbL
chart-title = Ce que coûtent les mieux notés
chart-minutes = Minutes de trajet, pour tout le monde
chart-kilometers = Kilomètres de trajet, pour tout le monde
chart-axis = Note minimale à chaque étape
chart-stars = { $stars }★
chart-no-plan = aucun
calendar-description =
    { $link }
    Données cartographiques { $credit }

## What an outing's rules refuse

refusal-outing-full = Cette sortie est complète : { $most } personnes au plus. Tu peux en lancer une deuxième.
refusal-not-a-member = Il faut participer à cette sortie pour faire ça. Appuie d'abord sur Rejoindre.
refusal-stop-gone = Cette étape ne fait plus partie de la sortie.
refusal-no-such-stop =
    { $count ->
        [one] Il n'y a pas d'étape { $number } : cette sortie a { $count } étape.
       *[other] Il n'y a pas d'étape { $number } : cette sortie a { $count } étapes.
    }
refusal-which-stop = Je ne vois pas quelle étape est « { $typed } ». Choisis-en une dans la liste, ou donne son numéro.
refusal-stop-reached = Le groupe est déjà arrivé à l'étape { $number } ({ $name }), donc elle reste telle quelle.
refusal-stop-unchanged = L'étape { $number } est déjà comme ça. Donne une autre activité, un endroit, une durée ou une note minimale.
refusal-last-stop-already = C'est déjà la dernière étape.
refusal-only-stop = C'est la seule étape. Modifie-la, ou annule la sortie.
refusal-too-many-stops = Une sortie peut avoir jusqu'à { $most } étapes. Retires-en une d'abord.
refusal-too-many-closures = Une sortie peut éviter jusqu'à { $most } rues et zones. Rouvre-les d'abord.
refusal-too-many-vetoes = Une sortie peut avoir jusqu'à { $most } vetos. Essaie une autre activité, ou épingle un endroit.
refusal-nothing-to-veto = L'étape { $number } n'a pas encore d'endroit, donc il n'y a rien à refuser. Fais d'abord un plan.
refusal-no-substitute = Je ne sais pas quel genre d'endroit est { $name }, donc je ne peux pas en trouver un autre. Remplace l'étape par une activité.
refusal-nowhere-to-arrive = L'étape { $number } n'a pas encore d'endroit. Fais d'abord un plan.
refusal-already-arrived = Pour moi, le groupe est déjà à { $name }. Si c'est faux, reviens en arrière dans Modifier le plan.
refusal-group-moved-on = Le groupe est déjà reparti de là. Choisis l'étape où il est, ou une suivante.
refusal-already-begun = La sortie a commencé, donc son début ne peut plus bouger. Vous pouvez rester plus longtemps à une étape.
refusal-vehicle-left-behind = Une voiture ou un vélo est garé à une étape précédente, donc le groupe continue à pied. Tu peux autoriser des marches plus longues.
refusal-delay-too-long = Ça fait plus de { $hours } heures. Décale le début, ou quitte la sortie.
refusal-later-change = Depuis, quelqu'un a { $did }. Reviens d'abord là-dessus, dans Modifier le plan.
refusal-nothing-to-undo = Il n'y a rien à défaire : c'est déjà fait, ou le groupe y est passé depuis.
refusal-not-stuck = Ce n'est plus la peine : il y a un plan.
refusal-remedy-gone = Les choses ont changé depuis cette suggestion. Regarde la dernière fiche.
refusal-no-other-start = Choisis une autre heure ou une autre activité dans Modifier le plan.
refusal-nothing-left = Il ne reste rien à planifier.
refusal-list-too-long = Cette liste d'étapes dépasse { $most } caractères. Essaie quelque chose comme « brunch, parc, bar ».
refusal-no-stops = Donne au moins une étape, comme « brunch, parc, bar ».
refusal-several-stops = Ça fait { $count } étapes. Tapes-en une ici, et ajoute les autres avec Modifier le plan.
refusal-guess-gone = Cette suggestion n'est plus valable. Retape les étapes.
refusal-too-many-listed = Une sortie peut avoir jusqu'à { $most } étapes, et là il y en a { $count }. Enlèves-en.
refusal-unreadable-stars = Les étoiles vont de 1 à 5. Essaie 4, ou 3,5.
refusal-unreadable-length = Je ne comprends pas « { $typed } » comme durée. Essaie 45, ou 1h30.
refusal-length-out-of-range = Une étape dure de { $minutes } minutes à { $hours } heures.

## What someone did, as it follows their name

did-add = ajouté { $stops }
did-remove = retiré { $stop }
did-reorder = mis { $earlier } avant { $later }
did-veto = mis un veto sur { $venue }
did-report-full = signalé que { $venue } est complet ou fermé
did-arrive = signalé que le groupe est à { $venue }
did-move-start = déplacé le début à { $time }
did-offer-times = proposé { $count } horaires au groupe
did-set-end = fixé la fin à { $time }
did-clear-end = enlevé l'heure de fin
did-free-order = laissé l'ordre des étapes à mon choix
did-fix-order = figé l'ordre des étapes
did-host = proposé de recevoir pour l'étape { $number }
did-tick-times = répondu pour l'horaire
did-come-after-all = finalement décidé de venir
did-clear-start = laissé l'heure de début à mon choix
did-choose-aim = demandé le plan « { $aim } »
did-choose-walking = choisi de marcher entre les étapes, jusqu'à { $minutes } min à chaque fois
did-end-walking = décidé que chacun se déplace à sa façon entre les étapes
did-close-street = signalé une rue fermée
did-avoid-area = demandé à éviter une zone
did-reopen-roads = rouvert les routes
did-relax = dit oui pour { $step }
did-confirm-alternative = confirmé le choix du groupe : { $aim }
did-pin = épinglé { $venue } comme étape { $number }
did-unpin = désépinglé l'étape { $number }
did-change-activity = remplacé { $old } par { $new } à l'étape { $number }
did-change-length = prévu { $length } pour l'étape { $number }
did-set-time = fixé l'étape { $number } à { $time }
did-free-time = enlevé l'heure fixe de l'étape { $number }
did-poll = mis l'étape { $number } au vote
did-ask-stars = demandé { $stars }+ étoiles à l'étape { $number }
did-ask-any-rating = accepté toutes les notes à l'étape { $number }

## Names of aims, modes and roads

outing-pub-crawl = Tournée des bars
aim-balanced = meilleur équilibre
aim-least-travel = le moins de trajet
aim-fairest = le plus équitable
aim-best-liked = le plus apprécié
aim-none = autre chose
mode-name =
    { $mode ->
        [walk] à pied
        [bike] vélo
        [transit] transports
       *[car] voiture
    }
mode-phrase =
    { $mode ->
        [walk] à pied
        [bike] à vélo
        [transit] en transports en commun
       *[car] en voiture
    }
road-kind =
    { $kind ->
        [ferries] les ferries
        [tolls] les péages
       *[motorways] les autoroutes
    }
stars-or-more = { $stars }+ étoiles
price-up-to = jusqu'à { $price }
stop-unknown = une étape

## Why there is no plan

obstacle-no-venues = Cette carte n'a aucun endroit pour { $stop }. Essaie une autre activité.
obstacle-too-few-venues = Cette carte a trop peu d'endroits pour { $stop }. Essaie une autre activité.
obstacle-stranded = Je ne trouve pas d'aller-retour pour { $name }. Un autre lieu ou un autre moyen de transport pourrait aider.
obstacle-someone-stranded = Je ne trouve pas d'aller-retour pour quelqu'un. Un autre lieu ou un autre moyen de transport pourrait aider.
obstacle-no-way-between = Je ne trouve pas de chemin entre les étapes qui convienne à tout le monde. Essaie avec moins d'étapes.
obstacle-out-of-budget = J'ai cherché aussi longtemps que possible, sans rien trouver. Essaie d'en demander un peu moins.
obstacle-private = ⏳ Pas de plan pour l'instant. J'attends une réponse privée.
obstacle-conflict = Rien ne respecte tout ça à la fois : { $requirements }.
obstacle-hours = Rien n'est ouvert assez longtemps à cette heure-là.
obstacle-vetoes = Tous les endroits possibles ont reçu un veto.
obstacle-requirement = Rien ne colle avec { $requirement }.

## Buttons that several messages have

button-join = Rejoindre
button-plan = Planifier
button-my-route = Mon trajet
button-my-settings = Mes réglages
button-on-the-day = Le jour J
button-change-plan = Modifier le plan
button-show-me = Voir
button-undo = Défaire
button-undo-last-change = Défaire la dernière modif
button-stay-longer = Rester 30 min de plus
button-turned-away = C'est complet ou fermé
button-remind-me = Me rappeler de partir
button-leave-early = Partir plus tôt pour rentrer à l'heure
button-preferences = Préférences
button-my-data = Mes données
button-back = Retour

## The card

card-organiser = Organisé par { $name }
card-moved = ⬇️ La fiche de cette sortie est plus bas.
card-fallback = Discord ne me laisse pas afficher cette sortie ici. Tu peux quand même la voir en privé.
card-start = 🗓️ **{ $time }** · { $countdown }
card-start-guessed = 🗓️ **{ $time }** · ma suggestion
card-start-to-be-guessed = 🗓️ Je proposerai une heure dès que je connaîtrai la ville.
card-start-as-typed = 🗓️ **{ $typed }**, heure locale
card-no-start = 🗓️ Pas encore d'heure, donc je ne peux pas vérifier les horaires.
card-press-join = Appuie sur **Rejoindre** et dis-moi d'où tu pars. Personne d'autre ne le voit.
card-press-plan = Quand tout le monde est là, appuie sur **Planifier**.
card-any-order = 🔀 Je choisirai le meilleur ordre.
card-travel-of = { $emoji } { $names } { $duration }
card-travel-of-many = 👥 { $count } personnes · jusqu'à { $duration } de trajet
card-yet-to-join = ⏳ On attend : { $names }
card-away = 🙅 Pas dispo : { $names }
card-more-warnings =
    { $count ->
        [one] ⚠️ Une autre alerte dans **Plus**.
       *[other] ⚠️ { $count } autres alertes dans **Plus**.
    }
button-more = Plus
button-any-order = Ordre libre
button-better-order = Meilleur ordre : { $duration } de moins
button-host = Chez moi
button-come-after-all = Finalement, je viens
stop-awaits-host = 🏠 Chez quelqu'un, avec son accord
host-question = 🏠 L'étape { $number }, c'est chez toi ? **Tout le monde ici verra l'adresse**, sur la fiche et sur la carte. Tant que tu n'as pas accepté, je planifie sans.
host-form = Tout le monde ici la verra
host-place = Ton adresse, visible par tout le monde ici
refusal-unsure-of-place = Je ne vois pas bien où c'est. Le plus proche est { $closest }. Complète l'adresse, ou colle un lien de carte.
time-until = { $start } jusqu'à { $end }
time-or = { $one } ou { $other }
times-prompt = Coche les horaires qui te vont
times-none = Aucun
times-can-make =
    { $count ->
        [one] { $count } dispo
       *[other] { $count } dispos
    }
times-shut = fermé : { $stops }
times-no-plan = aucun plan possible
times-ticked = ✅ Tu es dispo { $times }.
times-none-ticked = C'est noté : aucun ne te va.
refusal-time-settled = L'horaire est décidé. Pour le changer, appuie sur Plus, puis sur Modifier le plan.
refusal-too-many-times = Ça fait plus de { $most } horaires au choix. Enlèves-en.
card-next = Ensuite
card-no-plan = ⚠️ **Aucun plan ne convient.** { $cause }
card-remedies = Pour en avoir un, il faudrait :
card-other-remedy = - ou { $remedy }
card-awaiting-answer = ⏳ **J'attends une réponse privée.** Aucun plan ne convient encore à tout le monde. J'ai demandé à qui peut aider, et personne ne saura qui ni pourquoi.
button-is-it-me = C'est moi ?
button-go-on = Continuer sans attendre
card-cancelled = Cette sortie a été annulée.
card-over = Cette sortie est terminée.
card-lapsed = Cette sortie a expiré.
card-where-you-went = Votre parcours
button-again = On remet ça
button-rate = Noter les endroits

## The card: who is in

card-joined = Participent ({ $count })
card-waiting = Point de départ à donner
card-requirements = Le groupe demande
card-hardly-any-travel = quelques minutes
card-about = environ { $duration }
card-travel = Trajet total
card-name-at-stop = { $name } (étape { $number })
card-name-at-stops = { $name } (étapes { $first }–{ $last })
card-walks = jusqu'à { $minutes } min de marche entre les étapes
card-closures =
    { $count ->
        [one] éviter { $count } fermeture
       *[other] éviter { $count } fermetures
    }

## The card: the plan

card-remarks = Bon à savoir
button-why = Pourquoi ce plan ?
button-share = Enregistrer
stop-nobody-going = { $stop } · personne n'y va
card-under-way = En cours
card-confirmed = Confirmé
card-proved = Optimum prouvé
card-all-unrated = Aucun n'est encore noté
button-map = Carte
button-confirm = Confirmer
button-arrived = On est à { $venue }
button-park-once = Se garer une fois et marcher
button-start-later = Commencer { $duration } plus tard
button-set-time = Fixer une heure

## News for the group

news-by = 🔄 **{ $name }** a { $did }.
news-by-someone = 🔄 Quelqu'un a { $did }.
news-unexplained = 🔄 Le plan a changé.
news-unexplained-direct = 🔄 **{ $outing }** : le plan a changé.
change-no-plan = ⚠️ Il n'y a plus de plan. { $cause } La fiche montre ce qui aiderait.
change-catching-up = { $name } retrouvera le groupe à l'étape { $number }.
change-it-begins = Ça commence à **{ $time }**.
change-stop-begins = L'étape { $number } commence à **{ $time }**.
change-order = L'ordre est maintenant { $stops }.
change-to-be-on-time = Pour être à l'heure, j'ai { $steps }.
change-shortened = raccourci { $venue } de { $duration }
change-dropped = retiré { $venue }
change-travel = Côté trajet, ça fait { $change } au total.
change-travel-parked = Côté trajet, ça fait { $change } au total, sans se garer entre les étapes.
change-same-travel = Le trajet reste à peu près le même.
change-venue-instead = L'étape { $number } est maintenant **{ $venue }** au lieu de { $old }.
change-venue = L'étape { $number } est maintenant **{ $venue }**.

## Private offers when there is no plan

offer-leave-early = 💡 Tu pourrais sauter les dernières étapes. Le groupe verrait auxquelles tu vas.
button-allow-unconfirmed = Accepter les endroits non confirmés
offer-unconfirmed = 💡 Les endroits confirmés { $quality } sont loin : d'autres feraient gagner { $duration } au groupe. Souvent, la carte ne le précise tout simplement pas. C'est toi qui vois, et personne d'autre ne lit ceci.
button-choices = Voir mes options

## Where an outing falls short of what a member asked for

concern-asked = ⏳ **Le groupe t'attend.** Je n'ai trouvé aucun plan qui respecte ta demande : { $requirements }. Ce qui aiderait : { $steps }. Personne ne saura que c'est toi.
concern-waived = ⚠️ Ce plan ne respecte peut-être pas ta demande : { $requirements }. Aucun ne le faisait, alors j'ai continué comme si tu avais dit oui pour { $steps }. Personne d'autre ne le sait.
concern-insist = Si tu insistes, le groupe verra qu'une réponse privée est attendue, mais pas de qui.
concern-long-travel = ⚠️ Depuis ta porte, tu aurais { $duration } de trajet au total, ce qui dépasse ta limite. Le plan du groupe ne connaît que ton quartier. Avec une limite plus basse, je cherche un plan plus proche.
concern-late-home = ⚠️ Tu serais à ta porte à { $time }, plus tard que demandé. Le plan du groupe ne connaît que ton quartier. Avec une heure plus tôt, je cherche un autre plan.
concern-direct = **{ $outing }**, dans { $chat }
concern-direct-answer-awaited = Pour répondre, appuie sur **C'est moi ?** sur sa fiche.
concern-direct-answer = Pour répondre, appuie sur **Mes réglages** sur sa fiche.
concern-none = ✅ Je n'attends rien de ta part.
concern-conceded = ✅ Tu as { $did }, pour cette sortie seulement. Personne ne voit que c'était toi.
concern-insisted = ✅ Ta demande compte de nouveau en entier.
button-insist = J'insiste
refusal-nothing-waived = Rien de ce que tu as demandé n'est mis de côté en ce moment.
stop-meets = ✓ { $need }
stop-unconfirmed = ❔ non confirmé : { $needs }
stop-price-unknown = ❔ prix inconnu
stop-rating-unknown = ❔ pas encore noté

## Going on without a private answer

deed-go-on = continuer sans attendre
did-go-on = choisi de continuer sans attendre
go-on-waive = Je peux planifier quand même, en mettant de côté le moins possible de ce qui a été demandé en privé. Je le dirai à la personne concernée, et à personne d'autre.
go-on-skip = Ou retire une étape, et il n'y aura rien à mettre de côté.
go-on-told = ✅ **{ $outing }** continue sans { $stop }, donc je n'ai plus besoin de ta réponse. Personne n'a su que c'était toi.
button-waive = Planifier quand même
button-go-without = Retirer { $stop }
refusal-not-waiting = Je n'attends plus de réponse. Regarde la dernière fiche.

## A member's own panel

button-leave = Quitter
panel-no-place = Il me manque encore ton point de départ. Personne d'autre ne le voit.
button-change-places = Changer de lieux
panel-private = Personne d'autre ne voit ceci.
panel-from = 📍 Départ : { $place }
panel-to = 🏁 Ensuite : { $place }
panel-round-trip = 📍 Aller-retour depuis { $place }
panel-here = 📡 En ce moment : { $place }
panel-approximate = ❔ C'est le plus proche que j'ai trouvé. Si c'est faux, appuie sur **Changer de lieux**.
panel-guessed-mode = { $mode } (je suppose ; choisis ci-dessous)
panel-saved-places = Partir d'un lieu enregistré
button-save-home = Enregistrer comme domicile
button-save-place = Enregistrer ce lieu
button-reminder-on = 🔔 Rappel activé
panel-rivals = Plusieurs lieux correspondent. Pas le bon ? Choisis ici

## Pieces of lines

duration-more = { $duration } de plus
duration-less = { $duration } de moins
place-approximate = (approximatif)

## The panel of preferences

prefs-intro = Je m'en souviens pour la prochaine fois, et je ne les montre à personne. Si un plan ne peut pas en respecter une, je t'écris.
button-tastes = Goûts et limites
button-more-prefs = Étapes, routes et cartes
prefs-home-by = 🏠 Retour avant { $time }
button-done = Terminé
prefs-more-in-outing = Les étapes où tu vas, les routes à éviter et ton appli de cartes.
prefs-more = Les routes à éviter et ton appli de cartes.
button-unconfirmed-allowed = Endroits non confirmés toujours acceptés
button-always-allow-unconfirmed = Toujours accepter les endroits non confirmés
prefs-any-rating = Peu importe la note
prefs-min-stars = Au moins { $stars } étoiles
prefs-stars-prompt = Note minimale
prefs-any-price = Peu importe le prix
prefs-max-price = Budget : jusqu'à { $price }
prefs-price-prompt = Budget
prefs-needs-prompt = Ce qu'il me faut sur place…
prefs-stops-prompt = Les étapes où je vais
prefs-avoid = Éviter { $roads }
prefs-roads-prompt = Routes à éviter
prefs-app = Ouvrir les liens dans { $app }
prefs-app-prompt = Appli de cartes
prefs-likes = 👍 J'aime : { $list }
prefs-dislikes = 👎 Plutôt pas : { $list }
prefs-longest-travel = ⏱️ Au plus { $duration } de trajet

## Invitations to rate

rating-invitation = 🎉 C'était comment ? Un appui suffit pour noter un endroit, et vos prochains plans seront meilleurs.
rating-invitation-continued = Et le dernier :
rating-nothing-yet = Il n'y a rien à noter tant que le groupe n'est allé nulle part.
rating-heading = C'était comment ?
button-other-places = Les autres endroits

## The card: warnings and remarks

remark-late = ⏰ En retard : { $people }.
remark-mostly-unrated = ⭐ Peu sont notés, donc ceux sans note passent pour { $stops }.
remark-likely-shut = 🚪 Sans doute fermé pour { $stops }. À vérifier.
remark-ferry = ⛴️ Le trajet passe par un ferry. Vérifiez ses horaires.
remark-better-order = 🔀 Cet ordre fait des détours. Un autre ferait gagner { $duration } au total.
remark-holiday = 🎉 Jour férié : les horaires peuvent changer.
remark-odd-time = 🕒 Une heure inhabituelle pour { $stops }.
remark-dark = 🌙 Il fera nuit pour { $stops }.
remark-kept = 📌 J'ai gardé les endroits que vous aviez déjà vus. Vous pouvez voter pour un meilleur plan ci-dessous.
remark-park-once = 🅿️ Se garer une fois et marcher entre les étapes ferait gagner { $duration } au total, en comptant le temps de se garer.
remark-unproved = C'est le meilleur plan que j'ai trouvé dans le temps imparti. Il y en a peut-être un meilleur.
remark-part-link = [étapes { $first }–{ $last }]({ $url })
remark-phone-links = 📱 Sur téléphone, Google Maps peut sauter une étape. Ces liens y marchent : { $first } et { $second }.
remark-latecomer = { $name } (environ { $duration })
remark-more-latecomers = { $count } de plus
remark-stops =
    { $count ->
        [one] l'étape { $numbers }
       *[other] les étapes { $numbers }
    }
remark-traffic-changed-venues = 🚦 La circulation prévue, ou une fermeture, a changé le choix des endroits.
remark-traffic = 🚦 La circulation prévue et les fermetures sont comptées : { $change } au total.

## A stop's panel

button-veto = Veto : ailleurs
button-pin = Épingler cet endroit
button-unpin = Désépingler
button-change-stop = Activité, endroit ou durée
button-earlier = Avancer
button-later = Repousser
button-remove = Retirer
stop-fixed = Le groupe est arrivé ici, donc cet endroit ne bouge plus.

## A stop's lines

stop-min-reviews = { $count }+ avis
stop-set-time = ⏰ { $time }
stop-set-times = ⏰ { $begins }–{ $ends }
stop-times = { $begins }–{ $ends }
stop-stars = ★ { $stars }
stop-unrated = sans note
stop-usually-open = souvent ouvert
stop-usually-shut = souvent fermé
stop-hours-unknown = horaires inconnus
stop-closes-early = ⚠️ ferme à { $time }
stop-open-until = ouvert jusqu'à { $time }
stop-open = ouvert
stop-directions = [Itinéraire]({ $url })

## A member's own travel

travel-leave-by = 🕒 Pars avant **{ $time }** pour { $venue }.
travel-late = ⏰ En partant à **{ $departs }**, tu arrives à { $venue } à { $arrives }, { $lateness } après le début.
travel-reminder = 🔔 **{ $outing }** : c'est bientôt l'heure d'y aller.
button-navigate = Y aller

## The card: alternatives and votes

vote-this-plan = Ce plan
vote-more-appeal = des endroits qui pourraient vous plaire davantage
vote-poll-heading = Ou vote pour un autre endroit à l'étape { $number }
vote-heading = Ou vote pour un autre
vote-for = { $plan } : { $count }
vote-poll-open = 🗳️ Votez pour l'endroit de l'étape { $number }.
vote-prompt = Voter pour un plan
vote-count =
    { $count ->
        [one] 🗳️ { $count } vote
       *[other] 🗳️ { $count } votes
    }
vote-longest-trip = { $change } pour qui vient du plus loin
vote-travel = trajet total : { $change }
vote-same-travel = même trajet
vote-more-stars = +{ $stars } ★
vote-fewer-stars = −{ $stars } ★

## /outing arrived

command-arrived = Dire que le groupe est à une étape

## Going to only some stops

attendance-picked = ✅ **C'est à jour.** Tu vas à toutes les étapes, de ta première à ta dernière.
did-pick-stops = modifié ses étapes
attendance-leaving = ✅ **C'est noté.** Ton retour est dans Mon trajet.
did-leave-after-venue = prévu de partir après { $venue }
attendance-leaving-early = ✅ **C'est noté.** Tu pars plus tôt, et ton retour est dans Mon trajet.
did-leave-after-stop = prévu de partir après l'étape { $number }
refusal-no-home-by = C'est pour qui a donné une heure de retour, et tu n'en as pas.
refusal-home-in-time = Tu peux faire toutes tes étapes et quand même rentrer à l'heure.
refusal-never-home-in-time = Même avec une seule étape, tu rentrerais trop tard. Mets une heure plus tardive dans Préférences, ou demande à commencer plus tôt.

## /outing avoid

command-avoid = Éviter une rue fermée ou une zone
refusal-avoid-home = Le groupe pourrait deviner où est une fermeture, donc je n'en mets pas chez toi. Donne la rue ou un lieu connu.
command-avoid-place = La rue, ou le centre de la zone
command-avoid-meters = Le rayon de la zone ; à omettre pour une rue
avoid-place = Quelle rue, ou quel lieu ?
avoid-meters = Pour une zone, combien de mètres autour ?
avoid-meters-hint = Laisse vide pour la rue seulement
avoid-form = Rue fermée ou zone à éviter
avoid-area-understood = Tout le monde évite maintenant les alentours de { $place }.
avoid-street-understood = Tout le monde évite maintenant { $place }.

## Changing a stop

command-change = Changer une étape, ou y épingler un endroit
command-change-activity = Autre chose à faire, par exemple : sushi
command-change-venue = L'endroit où aller
command-change-minutes = Combien de temps rester
command-change-stars = La note minimale pour cette étape ; 0 si peu importe
change-activity = Quoi faire
change-activity-hint = sushi, ou avec une heure : cinéma à 20h
change-pin = Un endroit précis (facultatif)
change-pin-hint = Son nom, une adresse, ou : chez moi
change-minutes = Combien de minutes
change-minutes-hint = 45, ou 1h30
change-stars = Note minimale (facultatif)
change-stars-hint = 4, ou 3,5
change-form = Changer cette étape
refusal-empty-stop = Une étape a besoin d'une activité ou d'un endroit.
refusal-unknown-venue = Je ne trouve aucun endroit appelé « { $typed } ». Essaie un bout de son nom, ou son adresse.

## /outing new

command-new = Commencer à organiser une sortie
command-new-stops = Quoi faire, avec tes mots, par exemple : sushi ou thaï, puis un ciné à 20h
command-new-when = Par exemple : sam 11h, sam 14h-18h, ou sam 14h ou dim 11h. Sinon, je propose une heure
command-new-title = Un nom pour la sortie
command-new-area = La ville ou la carte où elle a lieu. Tout le monde le voit
create-stops = On fait quoi, dans l'ordre ?
create-stops-hint = sushi ou thaï, puis un ciné à 20h
create-when = Quand ?
create-area = Quelle ville ? (facultatif)
create-area-hint = Tout le monde le voit
create-form = Nouvelle sortie
create-done = ✅ La fiche est dans la discussion. Maintenant, dis-moi d'où tu pars.
refusal-too-many-outings =
    { $most ->
        [one] Il y a déjà une sortie ouverte ici, c'est le maximum. Annule-la d'abord.
       *[other] Il y a déjà { $most } sorties ouvertes ici, c'est le maximum. Annules-en une d'abord.
    }
refusal-with-maps = { $cause } J'ai les cartes de { $regions }.

## On the day

day-group-at = Pour moi, le groupe est à **{ $venue }**.
day-intro = Dis-moi ce qui se passe, et je refais la suite du plan.
day-arrived-prompt = On est arrivés à…
button-late = Je suis en retard
button-here = Je suis ailleurs
button-last-stop = Je pars après celle-ci
button-venue-full = { $venue } est complet
button-skip = Sauter { $venue }
button-finish = On a fini

## /outing edit

command-edit = Ajouter, retirer ou réordonner des étapes, ou décaler le début
edit-stop-prompt = Remplacer, épingler, déplacer ou retirer une étape
button-add-stop = Ajouter une étape
button-details = Heure et nom
button-walk-between = À pied entre les étapes
button-closure = Rue ou zone fermée
button-reopen = Rouvrir les routes
button-cancel = Annuler la sortie
edit-intro = Qu'est-ce que tu veux changer ? Le groupe voit chaque modification, et tout le monde peut la défaire.
add-stops = Quoi d'autre ?
add-stops-hint = glace, ou bar 4+ 45 min
add-form = Ajouter une étape
details-when = Quand commence la première étape ?
details-form = Heure et nom
refusal-start-outdated = Le début a bougé, ou cette heure est passée. Tu peux en fixer une autre dans Modifier le plan.

## After any change

refusal-unchanged = C'est déjà comme ça, donc rien n'a changé.
edit-done = ✅ Tu as { $did }.
button-change-more = Modifier encore
refusal-stop-changed = Ça a déjà changé : l'étape { $number } est maintenant { $name }. Je n'ai rien fait de plus.

## Cancelling and finishing

command-cancel = Annuler la sortie
cancel-question = Annuler **{ $outing }** pour tout le monde ? C'est définitif.
button-confirm-cancel = Oui, l'annuler
cancel-news = ❌ **{ $name }** a annulé **{ $outing }**.
cancel-done = C'est annulé.
deed-finish = la terminer plus tôt
refusal-not-begun = Elle n'a pas encore commencé. Tu peux l'annuler dans Modifier le plan.
finish-done = C'est fini pour aujourd'hui. Rentrez bien !
deed-cancel = l'annuler

## /me forget

command-forget = Effacer tout ce que j'ai sur toi
button-delete = Supprimer
forget-question = Ça efface partout tes lieux, tes préférences et tes notes, et te retire de toutes les sorties. C'est définitif.

## /outing help

command-help = Comment ça marche
help-title = Une sortie pensée pour tout le monde
help-steps =
    { "**1.**" } Quelqu'un lance une sortie, par exemple *brunch, parc, bar*.
    { "**2.**" } Chacun appuie sur **Rejoindre** et dit d'où il part. Personne d'autre ne le voit.
    { "**3.**" } Appuyez sur **Planifier**. Je choisis les vrais endroits qui arrangent le mieux le groupe, et je dis à chacun quand partir.
    { "**4.**" } Vous changez d'avis ? Dites-le-moi, et je refais la suite.

    Les boutons de la fiche d'une sortie font tout. Les commandes sont des raccourcis.
help-commands = Commandes
help-credit = © les contributeurs d'[OpenStreetMap](https://www.openstreetmap.org/copyright)
credit-overture = Lieux issus de l'[Overture Maps Foundation](https://docs.overturemaps.org/attribution/), sous [CDLA Permissive 2.0](https://cdla.dev/permissive-2-0/)
credit-foursquare = Lieux © Foursquare Labs, Inc., adaptés, sous [Apache 2.0](https://www.apache.org/licenses/LICENSE-2.0) et sa [notice](https://opensource.foursquare.com/places-notice-txt/)
credit-mangrove = Notes moyennes tirées des avis de [Mangrove](https://mangrove.reviews), sous [CC BY 4.0](https://creativecommons.org/licenses/by/4.0/)
help-maps = Cartes
button-new = Nouvelle sortie

## /outing here

command-here = Dire en privé où tu es en ce moment
option-place = Une adresse, un lieu connu ou un lien de carte
here-place = Où es-tu ? Personne d'autre ne le voit
here-form = Ailleurs
did-move = prévu de venir d'ailleurs
here-done = 📡 C'est noté : tu es à { $place }. Personne d'autre ne le voit.

## /me home

command-home = Enregistrer ton domicile, pour rejoindre en un appui
home-place = Où habites-tu ? Ça reste privé
home-form = Ton domicile
home-saved = 🏠 Ton domicile est { $place }. Personne d'autre ne le voit, et un appui suffit maintenant pour rejoindre.
home-places-dropped = ✅ Tes lieux enregistrés sont effacés.

## /outing join

command-join = Dire en privé d'où tu pars
command-join-from = Une adresse, un lieu connu, un lien de carte, ou : chez moi
command-join-to = Où tu vas ensuite, si tu n'y retournes pas
command-join-mode = Comment tu te déplaces
join-from = D'où pars-tu ? Ça reste privé
join-to = Et ensuite, si tu n'y retournes pas ?
join-form = Tes lieux
join-already = Tu participes déjà.
did-change-trip = modifié son trajet
did-join = rejoint la sortie
updated = ✅ **C'est à jour.**
join-done = ✅ **Tu en es !**
refusal-destination = Ensuite : { $cause }

## /outing late

command-late = Dire que tu es en retard
command-late-minutes = De combien ; 0 si tu es finalement à l'heure
late-minutes = De combien de minutes ?
late-minutes-hint = 15
late-form = En retard
did-catch-up = rattrapé son retard
did-run-late = { $duration } de retard
late-done = ✅ Je préviens le groupe.

## /outing leave

command-leave = Quitter la sortie
did-hand-over = quitté la sortie, donc c'est { $name } qui organise maintenant
did-leave = quitté la sortie
leave-done = Tu as quitté la sortie, et elle ne garde plus tes lieux.
button-way-home = Ton retour

## The groups of commands

command-group-outing = Organiser une sortie ensemble
command-group-me = Tes lieux enregistrés et tes données

## /me show

command-show = Voir tout ce que j'ai sur toi
button-set-home = Indiquer mon domicile
data-nothing = Rien du tout.
data-see-file = Le fichier contient tous les détails.
button-drop-places = Effacer mes lieux
button-forget = Oublie-moi
data-title = Ce que j'ai sur toi
data-footer = Personne d'autre ne voit ceci
data-places = Lieux enregistrés
data-prefs = Préférences
data-outings = Sorties ({ $count })
data-rating = { $venue } ★ { $stars }
data-ratings = Notes ({ $count })
data-avoids = évite { $roads }
data-no-places = aucun de tes lieux
data-outing = **{ $outing }** : { $places }

## My settings

refusal-no-origin = Dis d'abord d'où tu pars.
settings-place-saved = ✅ **Enregistré.** La prochaine fois, un appui suffira pour rejoindre.
did-change-mode = décidé de venir { $mode }
settings-reminder-on = 🔔 Je t'enverrai un message privé avant l'heure de partir, si tes paramètres le permettent.
settings-reminder-off = 🔕 Pas de rappel.

## /outing plan

command-plan = Publier le meilleur plan
command-plan-objective = Ce qui compte le plus
plan-posted = ✅ Le plan est dans la discussion.
plan-not-found = ⚠️ Je n'ai trouvé aucun plan. La fiche dans la discussion montre ce qui aiderait.
plan-relaxed = ✅ Tu as { $did }.
refusal-no-origins = Personne n'a encore donné son point de départ. Appuie d'abord sur Rejoindre.

## /outing prefs

command-prefs = Dire en privé ce qu'il te faut et ce que tu aimes
command-prefs-stars = La note la plus basse que tu acceptes ; 0 si peu importe
command-prefs-price = De 1 ($) à 4 ($$$$) ; 0 si peu importe
command-prefs-minutes = Ton temps de trajet maximal au total ; 0 pour aucune limite
tastes-likes = Qu'est-ce que tu aimes ?
tastes-likes-hint = italien, sushi, musée, facile
tastes-dislikes = Qu'est-ce que tu préfères éviter ?
tastes-dislikes-hint = burger, pub, difficile
tastes-travel = Ton temps de trajet maximal au total
tastes-travel-hint = 60, ou 1h30
tastes-home-by = À quelle heure dois-tu être chez toi ?
tastes-home-by-hint = 23h, ou 23h30
tastes-form = Goûts et limites
saved = ✅ **Enregistré.**
refusal-home-by-without-start = La sortie n'a pas encore d'heure, donc je ne sais pas quand tu rentrerais. Fixes-en une d'abord dans Modifier le plan.
refusal-too-many-likes = Tu peux citer jusqu'à { $most } choses que tu aimes. Enlèves-en.
refusal-too-many-dislikes = Tu peux citer jusqu'à { $most } choses à éviter. Enlèves-en.
refusal-travel-limit-too-long = Une limite de trajet peut aller jusqu'à { $most } minutes. Laisse vide pour ne pas en mettre.

## /outing rate

command-rate = Noter un endroit, pour de meilleurs plans la prochaine fois
command-rate-stars = De 1 à 5
refusal-was-not-there = Il faut avoir participé à cette sortie pour noter ses endroits.
refusal-nothing-to-rate = Cette étape n'a pas encore d'endroit, donc il n'y a rien à noter.
refusal-rating-too-low = Une note va de 1 à 5 étoiles.
rating-done = ⭐ Tu as donné { $stars } sur 5 à **{ $venue }**. Ça comptera dans les prochains plans de ce groupe.
refusal-too-many-ratings = Tu as noté { $most } endroits ici, c'est le maximum que je garde.

## /outing route

command-route = Voir ton trajet et quand partir
route-title = Ton trajet
route-footer = { $duration } de trajet au total · Personne d'autre ne voit ceci
route-navigate = [Y aller]({ $url })
route-step-free = ♿ Ton trajet évite les marches, donc il peut différer de la carte du groupe et de celle de ton appli.
route-ferry = ⛴️ Ton trajet passe par un ferry. Je ne connais pas ses horaires, alors vérifie quand il part.
route-away = Tu as dit que cet horaire ne t'allait pas, donc tu n'es pas dans le plan.
route-no-road = ⚠️ Je ne trouve pas de chemin jusqu'à ta porte, donc ces temps valent pour ton quartier.
route-to-vehicle = Retour à ton véhicule ({ $vehicle })
route-to-destination = Vers { $place }
route-to-next-stop = Vers l'étape suivante
route-to-stop = Vers **{ $number }. { $venue }**
map-you = Toi
map-end = Arrivée
route-outing-over = Cette sortie est terminée, et je n'ai plus ton trajet.
route-no-origin = Il me faut d'abord ton point de départ.
route-stuck = Il n'y a pas de plan pour l'instant. La fiche montre ce qui aiderait.
route-no-stops-left = Le groupe a déjà fait toutes les étapes que tu avais choisies.
route-unplanned = Il n'y a pas encore de plan.

## Sharing

refusal-no-plan = Il n'y a pas de plan pour l'instant. Regarde la dernière fiche.
share-intro = Emporte le plan avec toi. Il y a les étapes, mais l'adresse de personne.
share-openstreetmap = OpenStreetMap ne montre que la première étape et la dernière.
button-calendar = Ajouter à mon agenda
button-track = Trace GPX
button-event = Créer un événement du serveur
refusal-no-start = La sortie n'a pas encore d'heure. Fixes-en une dans Modifier le plan.
calendar-title = { $outing } : { $venue }
share-calendar = 🗓️ Ouvre ceci pour ajouter les étapes à ton agenda.
share-track = 🧭 Les étapes et le chemin entre elles, pour une montre ou une appli de cartes. { $credit }.
deed-make-event = l'ajouter aux événements du serveur
refusal-no-event = Pour ça, il me faut la permission Créer des événements, et un début encore à venir.
share-event = ✅ Je l'ajoute aux événements du serveur, et je la tiendrai à jour.

## /outing status

command-status = Voir où en est la sortie
status-group-told = ✅ Le groupe est à jour.

## /outing undo

command-undo = Défaire la dernière modification
did-undo = défait la dernière modification (avoir { $did })

## /outing veto

command-veto = Écarter un endroit et en trouver un autre
veto-there-already = Le groupe est arrivé à **{ $venue }**, donc l'endroit reste. Impossible d'entrer ? J'en cherche un autre à partir de là.

## Voting and confirming

refusal-choice-gone = Le plan a changé, et ce choix n'existe plus. Revote sur la dernière fiche.
vote-done = 🗳️ Tu as voté pour **{ $plan }**. Tu peux changer ton vote tant que le plan n'est pas confirmé.
deed-confirm = confirmer le plan
refusal-plan-changed = Le plan a changé depuis cette fiche. Regarde la dernière, puis confirme.
did-confirm = confirmé le plan
vote-confirmed = ✅ **Confirmé.**
refusal-nothing-to-choose = Il n'y a pas de plan à choisir pour l'instant. Regarde la dernière fiche.
refusal-settled = Le plan est décidé. Tu peux encore changer une étape dans Modifier le plan.

## Walking between stops

walking-minutes = Marche maximale entre étapes, en minutes
walking-minutes-hint = Laisse vide pour ne plus marcher ensemble
walking-form = Se garer une fois et marcher
refusal-walk-too-long = Une marche entre deux étapes peut durer jusqu'à { $most } minutes.

## Why this plan?

why-title = Pourquoi ce plan ?
why-search =
    { $count ->
        [one] J'ai étudié { $count } endroit sur les vraies routes, en cherchant { $goal }. { $verdict }
       *[other] J'ai comparé { $count } endroits sur les vraies routes, en cherchant { $goal }. { $verdict }
    }
why-no-ratings = Aucun de ces endroits n'est encore noté. Notez-les après, et vos prochains plans en tiendront compte.
why-ratings = Notes
why-least-travel = le moins de trajet au total
why-fairest = le trajet le plus court pour qui vient du plus loin
why-unrated-balance = le meilleur équilibre entre le trajet et l'intérêt de chaque endroit d'après la carte
why-balance = le meilleur équilibre entre trajet et notes, une étoile valant { $minutes } min par personne
why-kept = Un autre plan fait gagner { $duration }, mais j'ai gardé les endroits que le groupe avait choisis ou déjà vus.
why-proved = Aucun autre choix d'endroits ne fait mieux.
why-unproved = C'est le meilleur que j'ai trouvé dans le temps imparti.
why-cost = { $requirement } : **{ $duration }**
why-costly = Ce que chaque exigence ajoute au trajet du groupe
why-free = En retirer une ne ferait rien gagner
why-footer = Ce que les autres ont demandé en privé n'apparaît pas ici

## A command's options

refusal-option-too-long = C'est trop long pour « { $name } », qui accepte jusqu'à { $most } caractères.

## Fields that several forms have

field-place-hint = Un numéro et une rue, un lieu connu ou un lien de carte
field-when-hint = sam 11h, demain 14h-18h, sam 14h ou dim 11h
field-title = Un nom (facultatif)
field-title-hint = L'anniv de Sam

## Options that several commands have

option-stop = Quelle étape : choisis-la, ou donne son numéro
option-outing = Quelle sortie, s'il y en a plusieurs

## Typed places

refusal-no-maps = Je n'ai pas encore de carte. Demande à mon hébergeur d'en ajouter une.
refusal-no-home = Tu n'as pas encore de domicile enregistré. Tape l'adresse, puis appuie sur Enregistrer comme domicile.

## Other typed answers

refusal-on-this-map = { $cause } Cette sortie est sur ma carte de { $region }.

## Who may do what, and when

refusal-cancelled = Cette sortie a été annulée. Appuie sur On remet ça sur sa fiche pour en lancer une pareille.
refusal-over = Cette sortie est terminée. Appuie sur On remet ça sur sa fiche pour en lancer une pareille.
refusal-not-in-charge = Il n'y a que la personne qui organise ({ $organiser }) ou un modo qui puisse { $deed }.

## Which outing is meant

refusal-outing-gone = Cette sortie n'est pas d'ici, ou elle est trop ancienne pour que je m'en souvienne. Lances-en une avec /sortie nouvelle.
refusal-unknown-outing = Aucune sortie ne porte ce nom ici. Choisis-en une dans la liste.
refusal-no-outing = Il n'y a pas encore de sortie ici. Lances-en une avec /sortie nouvelle.
outing-with-start = { $name } · { $start }
outing-without-start = { $name } · pas encore d'heure

## Missing answers

refusal-left-empty = « { $name } » est resté vide. Remplis-le et réessaie.
refusal-not-a-number = « { $name } » attend un nombre entier, comme 2.

## The host's limits

refusal-no-map-yet = Je ne saurai sur quelle carte c'est qu'une fois que quelqu'un aura rejoint.
refusal-too-many-plans =
    { $most ->
        [one] Ça fait plus d'un plan ou d'une carte par minute ici. Attends une minute et réessaie.
       *[other] Ça fait plus de { $most } plans et cartes par minute ici. Attends une minute et réessaie.
    }
refusal-too-busy = Je suis débordé, donc rien n'a été modifié. Réessaie dans un instant.

## When the bot cannot begin

interrupted = Désolé, j'ai été interrompu avant de finir. Réessaie, s'il te plaît.
refusal-chat-too-busy = Il se passe beaucoup de choses ici, et je n'ai rien modifié. Réessaie dans un instant.
refusal-hushed = Ici, personne d'autre que toi ne verrait ma fiche. Demande à un modo de m'ajouter au serveur, ou utilise un groupe privé.

## Faults

fault = ⚠️ Quelque chose a raté de mon côté, et rien n'a été modifié. Réessaie, et préviens mon hébergeur si ça continue.
button-try-again = Réessayer

## Erasing

forget-done = ✅ C'est fait. Je n'ai plus rien sur toi.

## Input that the bot does not know

refusal-unknown-command = Je ne connais pas cette commande. Essaie /sortie aide.
refusal-unknown-button = Je ne connais pas ce bouton. Utilise la dernière fiche de la sortie, ou /sortie état.
refusal-answer-too-long = C'est trop long. Une réponse peut avoir jusqu'à { $most } caractères.

## When Discord refuses a message

answer-fallback = C'est fait, mais Discord ne m'a pas laissé t'afficher ma réponse.
delivery-forbidden = Je n'ai pas le droit de publier dans ce salon, donc les nouvelles devront peut-être attendre un appui sur un bouton. Un modo peut me donner Voir le salon, Envoyer des messages, Intégrer des liens et Joindre des fichiers, ou rouvrir le fil.

## When the group cannot be told

news-fallback = 🔄 Une sortie a changé ici. Regardez sa fiche.
delivery-needs-a-press = Le groupe ne voit pas encore ça : ici, je ne peux publier que quand quelqu'un appuie sur un bouton.
button-update-group = Prévenir le groupe
delivery-needs-a-card-press = La fiche ne peut pas encore le montrer. Elle se met à jour dès que quelqu'un appuie sur un de ses boutons, et personne ne voit qui.
delivery-hushed = Le groupe ne voit pas encore ça : ce serveur ne montre mes réponses qu'à toi. Je le publierai quand quelqu'un d'autre appuiera sur un bouton.
delivery-too-many-events = ⚠️ Ce serveur a déjà autant d'événements que Discord le permet, donc je n'ai pas pu ajouter celui-ci. Supprimes-en un ancien et réessaie.

## The demo

demo-caveat = Démo : les horaires du tram et les notes sont inventés
demo-first-command = /outing new stops: déjeuner, puis une balade au parc et ensuite un verre when: demain 13h

## Riding

requirement-rides = un transport à l'aller et au retour
relax-own-way = te débrouiller quand rien ne circule
refusal-never-a-ride = Même avec une seule étape, rien ne te permet d'y aller et de rentrer. Choisis un autre moyen de transport, ou demande une autre heure.
concern-no-ride = ⚠️ Pour un tronçon, je ne trouve aucun transport, et c'est trop loin à pied. Mon trajet te montre lequel. Pars plus tôt, ou choisis un autre moyen de transport.
concern-no-timetable = ⚠️ Je n'ai pas d'horaires de transports pour ce jour-là, alors je prévois ton trajet { $mode }. Choisis autre chose si ça ne va pas.
travel-rides-changed = 🚦 **{ $outing }** : ton itinéraire a changé.
ride-walk-to = 🚶 { $time } Marche { $duration } jusqu'à **{ $stop }**
ride-walk-on = 🚶 { $time } Encore { $duration } à pied
ride-take = { $emoji } { $time } Prends la ligne **{ $line }** direction { $headsign }
ride-get-off =
    { $count ->
        [one] 🚏 { $time } Descends à **{ $stop }**, le prochain arrêt
       *[other] 🚏 { $time } Descends à **{ $stop }**, après { $count } arrêts
    }
ride-in-brief = { $emoji } { $time } **{ $line }** de { $from } à { $to }
ride-platform = quai { $platform }
ride-every = toutes les { $duration }
ride-delayed = { $duration } de retard
ride-none = ⚠️ Je ne trouve aucun transport pour ce tronçon.
ride-own-way = ⚠️ À cette heure-là, rien d'utile ne circule. C'est le temps à pied, alors pense à un taxi.
ride-last = 🌙 Pour le dernier trajet du retour, pars avant **{ $time }**.
ride-all-night = 🌙 Tu peux rentrer en transports toute la nuit.
ride-live = 📡 Ce sont les horaires en temps réel.
ride-live-ask = 📡 Ce sont les horaires en temps réel. Appuie sur **Me rappeler de partir** et je t'écris si ton heure de départ change.
ride-live-lost = 📡 Je n'ai pas de données en temps réel pour l'instant, ce sont donc les horaires prévus.
ride-credit = Horaires : { $operators }
