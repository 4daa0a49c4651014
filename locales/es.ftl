### Spanish, with "tú", for Spain and Latin America alike. What someone did is a participle, which follows "ha" and "has".
###
### It is model-written, and no native speaker has reviewed it. en.ftl has the notes for translators.

## The language itself

language-name = Español
language-locales = es-ES es-419
language-has-am-pm = yes
words-for-home = casa, mi casa, en casa
card-language-prompt = Idioma de la tarjeta
card-language-choice = 🌐 Tarjeta en español
card-language-set = ✅ La tarjeta y sus avisos ya están en ese idioma. Las respuestas privadas siguen la app de cada persona.

## The names of commands and options

name-of-command =
    { $name ->
        [outing] salida
        [me] yo
        [new] nueva
        [join] unirme
        [prefs] preferencias
        [plan] planear
        [status] estado
        [route] ruta
        [veto] vetar
        [change] cambiar
        [edit] editar
        [undo] deshacer
        [avoid] evitar
        [arrived] llegamos
        [here] aquí
        [late] retraso
        [rate] valorar
        [leave] dejar
        [cancel] cancelar
        [help] ayuda
        [home] casa
        [show] ver
        [forget] olvidar
       *[other] { $name }
    }
name-of-option =
    { $name ->
        [stops] paradas
        [when] cuándo
        [title] título
        [area] zona
        [from] desde
        [to] hasta
        [mode] transporte
        [outing] salida
        [min_stars] estrellas_mín
        [max_price] precio_máx
        [max_minutes] minutos_máx
        [objective] objetivo
        [stop] parada
        [activity] actividad
        [venue] sitio
        [minutes] minutos
        [place] lugar
        [meters] metros
        [stars] estrellas
       *[other] { $name }
    }

## Lists, numbers, durations and distances

list-comma = { $start }, { $next }
list-and = { $start } y { $last }
list-or = { $start } o { $last }
decimal-separator = ,
duration-minutes = { $minutes } min
duration-hours = { $hours } h
duration-hours-minutes = { $hours } h { $minutes } min
distance-meters = { $number } m
distance-kilometers = { $number } km
distance-feet = { $number } pies
distance-miles = { $number } mi

## Dates and times

clock-24-hour = { $hour }:{ $minute }
clock-am = { $hour }:{ $minute } am
clock-pm = { $hour }:{ $minute } pm
date-day-first = { $weekday } { $day } { $month }
date-month-first = { $weekday } { $day } { $month }
date-and-time = { $date }, { $time }
weekday =
    { $number ->
        [1] lunes
        [2] martes
        [3] miércoles
        [4] jueves
        [5] viernes
        [6] sábado
       *[7] domingo
    }
weekday-short =
    { $number ->
        [1] lun
        [2] martes
        [3] mié
        [4] jue
        [5] vie
        [6] sáb
       *[7] dom
    }
month =
    { $number ->
        [1] enero
        [2] febrero
        [3] marzo
        [4] abril
        [5] mayo
        [6] junio
        [7] julio
        [8] agosto
        [9] septiembre
        [10] octubre
        [11] noviembre
       *[12] diciembre
    }
month-short =
    { $number ->
        [1] ene
        [2] feb
        [3] mar
        [4] abr
        [5] may
        [6] jun
        [7] jul
        [8] ago
        [9] sep
        [10] oct
        [11] nov
       *[12] dic
    }

## A typed time that cannot be used

time-too-long = Es demasiado largo para una hora. Prueba con «sáb 11:00».
time-unreadable = No entiendo «{ $typed }» como hora. Prueba con «sáb 11:00», «mañana a las 15:00» o «en 30 minutos».
time-passed = Esa hora ya pasó: la entiendo como { $time } ({ $year }). Dime una que esté por llegar.
time-too-far-ahead = Faltan más de dos años para eso. Revisa la fecha.
time-not-on-the-clock = Esa hora no existe. Prueba con «7 de la tarde» o «19:00».
time-am-or-pm = ¿Las { $time } de la mañana o las { $time } de la tarde? Añade cuál.
time-skipped = Esa noche se adelanta el reloj, así que las { $time } no existen. Elige una hora más tarde.
time-repeated = Esa noche se atrasa el reloj, así que las { $time } se repiten. Añade { $first } para la primera vez o { $second } para la segunda.
time-ambiguous-zone = IST es una zona horaria de India, Irlanda e Israel. Indica un desfase como UTC+5:30, o quita la zona para usar la hora local.
time-two-days = Ahí hay dos días distintos. Dime uno.
time-wrong-weekday = El { $day } de { $month } de { $year } es { $weekday }, así que el día y la fecha no coinciden. Dime solo uno de los dos.
time-next-week-without-day = ¿Qué día de la semana que viene? Prueba con «martes 19:00 de la semana que viene».
time-no-such-day-of-month = Ningún mes tiene día { $day }.
time-no-such-date = Esa fecha no existe. Revisa el día y el mes.

## Finding places, venues and activities

place-without-house = { $street } (el n.º { $number } no está en el mapa)
venue-unnamed = { $kind } cerca de { $street }
venue-of-no-kind = Lugar
place-by-street = { $coordinates } (junto a { $street })
place-near-street = cerca de { $street }
place-side =
    { $side ->
        [north] al norte
        [east] al este
        [south] al sur
       *[west] al oeste
    }
place-numbered = opción { $number }
place-too-long = Es demasiado largo para un lugar. Dame una dirección, coordenadas o un enlace de mapa.
place-link-without-position = Ese enlace no lleva una ubicación, y yo no abro enlaces. Escribe la dirección o copia las coordenadas de tu app de mapas.
place-what3words = No sé leer direcciones de what3words. Escribe la dirección, o pega coordenadas o un enlace de mapa.
place-swapped = Eso queda fuera del mapa. La latitud va primero: ¿querías decir { $coordinates }?
place-not-coordinates = Eso no son coordenadas: la latitud va de -90 a 90, y la longitud, de -180 a 180.
place-off-the-map = Eso queda fuera del mapa, a { $distance } de su centro. Dime un lugar más cerca de la salida, como el sitio al que llegas.
place-not-found = No encuentro «{ $name }» en el mapa. Prueba con calle y número, un lugar conocido cercano o un enlace de mapa.
lookup-region-gone = El mapa de { $region } ya no está instalado. Pide a quien aloja el bot que lo vuelva a añadir.
lookup-unknown-venue = No hay ningún sitio con el id «{ $id }». `gatherway venues list` muestra los id.
lookup-empty-stop = Una parada necesita una actividad o un sitio.
lookup-radius-out-of-range = Una zona que evitar abarca de { $least } a { $most } metros.
lookup-unsure-of-street = No sé bien qué calle es. Lo más parecido que encuentro es { $place }. Escribe solo su nombre.
lookup-not-a-street = { $place } no es una calle. Dime una calle, o una distancia para evitar sus alrededores.
activity-unknown = No conozco la actividad «{ $typed }». Conozco { $known }, y cocinas como sushi o pizza.

## What is asked of a stop

wish-for-occasion = { $stop } para { $occasion }
wish-at-venue = { $occasion } en { $stop }
wish-at-time = { $stop } a las { $time }
wish-with = { $stop } con { $wanted }
wish-near = { $stop } cerca de { $place }
wish-not = { $stop }, excepto { $unwanted }
wish-stars = { $stop } { $stars }+
wish-reviews = { $stop } { $count } reseñas
wish-length = { $stop } { $minutes } min
wish-any-order = { $stops } en cualquier orden
wish-then = { $first }, luego { $next }
wish-quality =
    { $key ->
        [outside] { $stop } con { $quality }
        [rooftop] { $stop } con { $quality }
        [with-a-view] { $stop } con { $quality }
        [with-children] { $stop } con { $quality }
        [wifi] { $stop } con { $quality }
        [parking] { $stop } con { $quality }
        [air-conditioned] { $stop } con { $quality }
        [with-a-fireplace] { $stop } con { $quality }
        [vegan] { $stop } ({ $quality })
        [vegetarian] { $stop } ({ $quality })
        [organic] { $stop } ({ $quality })
        [child-friendly] { $stop } ({ $quality })
        [cheap] { $stop } ({ $quality })
        [chain] { $stop } ({ $quality })
        [historic] { $stop } ({ $quality })
       *[other] { $stop } { $quality }
    }

## Why a place is worth going to

appeal-saved = está entre los favoritos de quien aloja el bot
appeal-famous = es muy conocido
appeal-known = sale en Wikipedia
appeal-heritage = es histórico
appeal-spacious = da para un buen paseo
appeal-independent = no es una cadena
appeal-well-kept = tiene sus datos al día
appeal-lively-street = está en una zona animada
appeal-none = queda de camino
why-places = Por qué estos sitios
why-place = **{ $venue }**: { $reasons }

## Other places for a stop

button-others = Otros sitios
button-poll = Someterlos a votación
others-heading = En vez de **{ $venue }**:
others-prompt = Ir a…
refusal-no-other-places = Ningún otro sitio encaja en esa parada con el resto del plan tal como está. Vétalo y rehago también el resto.

## Typed words that had no effect

sentences = { $first } { $rest }
understood-any-order = { $stops }, en cualquier orden
understood-but = { $stops } ⚠️ sin usar: { $words }
unused-not-understood = No entendí «{ $typed }».
unused-not-on-the-map = Mi mapa no tiene ningún sitio para «{ $typed }».
unused-replaced = Mi mapa no tiene ningún sitio para «{ $typed }», así que usé «{ $activity }».
unused-unmet = No consta que ningún sitio de esa parada cumpla «{ $typed }», así que lo dejé fuera.
unused-never-mapped = Los mapas no dicen qué sitios son «{ $typed }», así que lo dejé fuera.
unused-stray = No supe qué hacer con «{ $typed }».
unused-home = Dejé fuera «{ $typed }», porque los lugares de cada persona son privados.
unused-overruled = Dejé fuera «{ $typed }», porque el inicio de la salida se fija aparte de las paradas.
unused-end-time = Dejé fuera «{ $typed }». Dale una duración a la parada, como 90 min, o ponle un final a toda la salida junto con su hora.
unused-more = Tampoco usé esto: { $words }.
button-guess = ➕ { $activity }

## What a member can need of a venue

need-step-free = sin escalones
need-step-free-quality = sin escalones
need-kids = apto para niños
need-kids-quality = aptos para niños
need-vegetarian = vegetariano
need-vegetarian-quality = vegetarianos
need-vegan = vegano
need-vegan-quality = veganos
need-halal = halal
need-halal-quality = halal
need-gluten-free = sin gluten
need-gluten-free-quality = sin gluten
need-outdoor-seating = terraza
need-outdoor-seating-quality = con terraza
need-dogs = se admiten perros
need-dogs-quality = aptos para perros
need-wifi = wifi
need-wifi-quality = con wifi
need-parking = estacionamiento
need-parking-quality = con estacionamiento

## Requirements, as they follow "No plan meets"

stop-with-label = la parada { $number } ({ $label })
requirement-stars = { $stars }+ estrellas en { $stop }
requirement-reviews = { $count }+ reseñas en { $stop }
requirement-price = un presupuesto de { $price }
requirement-longest-travel = un límite de tiempo de viaje
requirement-home-by = una hora de vuelta a casa
requirement-longest-walk = el límite a pie entre paradas
requirement-hours = los horarios de apertura
requirement-pin = el sitio fijado en { $stop }
requirement-end = la hora de terminar
requirement-set-time = la hora fijada para { $stop }
requirement-vetoes = los vetos

## Ways to relax a requirement, as they follow "There is a plan if you"

relax-lower-stars = aceptar { $stars }+ estrellas en { $stop }
relax-allow-unrated = permitir sitios sin valorar en { $stop }
relax-any-rating = aceptar cualquier valoración en { $stop }
relax-lower-reviews = aceptar { $count }+ reseñas en { $stop }
relax-raise-price = subir el presupuesto a { $price }
relax-allow-unverified = permitir sitios no confirmados como { $quality }
relax-more-travel = permitir { $minutes } min más de viaje
relax-home-later = llegar a casa { $minutes } min más tarde
relax-longer-walks = caminar hasta { $minutes } min más
relax-any-walk = caminar lo que haga falta
relax-day-later = ir un día después
relax-start-earlier = empezar { $duration } antes
relax-start-later = empezar { $duration } más tarde
relax-another-day = ir otro día
relax-unpin = dejar libre { $stop }
relax-shorten = estar { $duration } menos justo antes de { $stop }
relax-any-time = empezar { $stop } a otra hora
relax-lift-vetoes = quitar los vetos
relax-shorten-stop = estar { $duration } menos en { $stop }
relax-drop = prescindir de esto: { $requirement }

## Words on pictures and in files

map-credit = © colaboradores de OpenStreetMap, ODbL
chart-title = Lo que cuestan los mejor valorados
chart-minutes = Minutos de viaje, sumando a todos
chart-kilometers = Kilómetros de viaje, sumando a todos
chart-axis = Valoración mínima en cada parada
chart-stars = { $stars }★
chart-no-plan = sin plan
calendar-description =
    { $link }
    Datos del mapa { $credit }

## What an outing's rules refuse

refusal-outing-full = Esta salida está llena: caben { $most } personas. Puedes crear otra.
refusal-not-a-member = Eso solo puede hacerlo quien está en esta salida. Pulsa Unirme primero.
refusal-stop-gone = Esa parada ya no forma parte de la salida.
refusal-no-such-stop =
    { $count ->
        [one] No hay parada { $number }: esta salida tiene { $count } parada.
       *[other] No hay parada { $number }: esta salida tiene { $count } paradas.
    }
refusal-which-stop = No sé qué parada es «{ $typed }». Elige una de la lista o dime su número.
refusal-stop-reached = El grupo ya llegó a la parada { $number } ({ $name }), así que se queda como está.
refusal-stop-unchanged = La parada { $number } ya es así. Dime otra actividad, sitio, duración o valoración mínima.
refusal-last-stop-already = Esa ya es la última parada.
refusal-only-stop = Es la única parada. Cámbiala o cancela la salida.
refusal-too-many-stops = Una salida puede tener hasta { $most } paradas. Quita una primero.
refusal-too-many-closures = Una salida puede evitar hasta { $most } calles y zonas. Reábrelas primero.
refusal-too-many-vetoes = Una salida puede tener hasta { $most } vetos. Prueba otra actividad o fija un sitio.
refusal-nothing-to-veto = La parada { $number } aún no tiene sitio, así que no hay nada que vetar. Haz un plan primero.
refusal-no-substitute = No sé qué clase de sitio es { $name }, así que no puedo buscar otro. Cambia la parada por una actividad.
refusal-nowhere-to-arrive = La parada { $number } aún no tiene sitio. Haz un plan primero.
refusal-already-arrived = Ya tengo al grupo en { $name }. Si no es así, deshazlo en Cambiar plan.
refusal-group-moved-on = El grupo ya se fue de ahí. Elige la parada en la que está o una posterior.
refusal-already-begun = La salida ya empezó, así que su inicio no se puede mover. Sí se puede alargar una parada.
refusal-vehicle-left-behind = Hay un coche o una bici en una parada anterior, así que el grupo sigue a pie. Puedes permitir caminatas más largas.
refusal-delay-too-long = Son más de { $hours } horas. Mueve el inicio o deja la salida.
refusal-later-change = Desde entonces, alguien ha { $did }. Deshaz eso primero, en Cambiar plan.
refusal-nothing-to-undo = Ahí no hay nada que deshacer: ya se deshizo, o el grupo ya pasó por allí.
refusal-not-stuck = Ya no hace falta: hay un plan.
refusal-remedy-gone = Las cosas han cambiado desde esa sugerencia. Mira la última tarjeta.
refusal-no-other-start = Elige otra hora u otra actividad en Cambiar plan.
refusal-nothing-left = No queda nada por planear.
refusal-list-too-long = Esa lista de paradas pasa de { $most } caracteres. Prueba algo como «brunch, parque, bar».
refusal-no-stops = Dime al menos una parada, como «brunch, parque, bar».
refusal-several-stops = Eso son { $count } paradas. Escribe una aquí y añade las demás con Cambiar plan.
refusal-guess-gone = Esa sugerencia ya no vale. Vuelve a escribir las paradas.
refusal-too-many-listed = Una salida puede tener hasta { $most } paradas, y ahí hay { $count }. Quita alguna.
refusal-unreadable-stars = Las estrellas van de 1 a 5. Prueba con 4 o 3,5.
refusal-unreadable-length = No entiendo «{ $typed }» como duración. Prueba con 45 o 1h30.
refusal-length-out-of-range = Una parada dura entre { $minutes } minutos y { $hours } horas.

## What someone did, as it follows their name

did-add = añadido { $stops }
did-remove = quitado { $stop }
did-reorder = puesto { $earlier } antes de { $later }
did-veto = vetado { $venue }
did-report-full = avisado de que { $venue } está lleno o cerrado
did-arrive = avisado de que el grupo está en { $venue }
did-move-start = movido el inicio al { $time }
did-offer-times = propuesto { $count } horarios al grupo
did-set-end = fijado el final a las { $time }
did-clear-end = quitado la hora de terminar
did-free-order = dejado en mis manos el orden de las paradas
did-fix-order = fijado el orden de las paradas
did-host = ofrecido una casa para la parada { $number }
did-tick-times = respondido sobre la hora
did-come-after-all = decidido venir al final
did-clear-start = dejado en mis manos la hora de inicio
did-choose-aim = pedido el plan «{ $aim }»
did-choose-walking = elegido ir a pie entre paradas, hasta { $minutes } min cada vez
did-end-walking = decidido que cada cual vaya por su cuenta entre paradas
did-close-street = avisado de una calle cortada
did-avoid-area = pedido evitar una zona
did-reopen-roads = reabierto las calles
did-relax = accedido a { $step }
did-confirm-alternative = confirmado la elección del grupo: { $aim }
did-pin = fijado { $venue } como parada { $number }
did-unpin = dejado libre la parada { $number }
did-change-activity = cambiado la parada { $number } de { $old } a { $new }
did-change-length = dejado la parada { $number } en { $length }
did-set-time = fijado la parada { $number } a las { $time }
did-free-time = quitado la hora fija de la parada { $number }
did-poll = sometido a votación la parada { $number }
did-ask-stars = pedido { $stars }+ estrellas en la parada { $number }
did-ask-any-rating = aceptado cualquier valoración en la parada { $number }

## Names of aims, modes and roads

outing-pub-crawl = Ruta de bares
aim-balanced = el más equilibrado
aim-least-travel = menos viaje
aim-fairest = el más justo
aim-best-liked = el que más gusta
aim-none = algo distinto
mode-name =
    { $mode ->
        [walk] a pie
        [bike] bici
        [transit] transporte público
       *[car] coche
    }
mode-phrase =
    { $mode ->
        [walk] a pie
        [bike] en bici
        [transit] en transporte público
       *[car] en coche
    }
road-kind =
    { $kind ->
        [ferries] ferris
        [tolls] peajes
       *[motorways] autopistas
    }
stars-or-more = { $stars }+ estrellas
price-up-to = hasta { $price }
stop-unknown = una parada

## Why there is no plan

obstacle-no-venues = Este mapa no tiene ningún sitio para { $stop }. Prueba otra actividad.
obstacle-too-few-venues = Este mapa tiene muy pocos sitios para { $stop }. Prueba otra actividad.
obstacle-stranded = No encuentro camino de ida y vuelta para { $name }. Podría probar otro lugar u otro transporte.
obstacle-someone-stranded = No encuentro camino de ida y vuelta para alguien. Podría probar otro lugar u otro transporte.
obstacle-no-way-between = No encuentro un camino entre las paradas que sirva a todos. Prueba con menos paradas.
obstacle-out-of-budget = Busqué todo el tiempo que pude y no encontré nada. Prueba a pedir un poco menos.
obstacle-private = ⏳ De momento no hay plan. Espero una respuesta privada.
obstacle-conflict = Nada cumple todo esto a la vez: { $requirements }.
obstacle-hours = A esa hora no hay nada abierto el tiempo suficiente.
obstacle-vetoes = Todos los sitios que servirían están vetados.
obstacle-requirement = Nada encaja con { $requirement }.

## Buttons that several messages have

button-join = Unirme
button-plan = Planear
button-my-route = Mi ruta
button-my-settings = Mis ajustes
button-on-the-day = Sobre la marcha
button-change-plan = Cambiar plan
button-show-me = Ver
button-undo = Deshacer
button-undo-last-change = Deshacer último cambio
button-stay-longer = 30 min más aquí
button-turned-away = Está lleno o cerrado
button-remind-me = Avísame para salir
button-leave-early = Irme antes para llegar a tiempo a casa
button-preferences = Preferencias
button-my-data = Mis datos
button-back = Volver

## The card

card-organiser = Organiza { $name }
card-moved = ⬇️ La tarjeta de esta salida está más abajo.
card-fallback = Discord no me deja mostrar esta salida aquí. Aún puedes verla en privado.
card-start = 🗓️ **{ $time }** · { $countdown }
card-start-guessed = 🗓️ **{ $time }** · mi propuesta
card-start-to-be-guessed = 🗓️ Propondré una hora cuando sepa la ciudad.
card-start-as-typed = 🗓️ **{ $typed }**, hora local
card-no-start = 🗓️ Aún no hay hora, así que no puedo revisar horarios.
card-press-join = Pulsa **Unirme** y dime de dónde sales. Solo lo ves tú.
card-press-plan = Cuando estén todos, pulsa **Planear**.
card-any-order = 🔀 Elegiré el mejor orden.
card-travel-of = { $emoji } { $names } { $duration }
card-travel-of-many = 👥 Van { $count } · hasta { $duration } de viaje
card-yet-to-join = ⏳ Sin unirse aún: { $names }
card-away = 🙅 No van: { $names }
card-more-warnings =
    { $count ->
        [one] ⚠️ Hay otro aviso en **Más**.
       *[other] ⚠️ Hay { $count } avisos más en **Más**.
    }
button-more = Más
button-any-order = Cualquier orden
button-better-order = Mejor orden: ahorra { $duration }
button-host = En mi casa
button-come-after-all = Al final sí puedo
stop-awaits-host = 🏠 Una casa, si quien vive allí acepta
host-question = 🏠 ¿La parada { $number } es en tu casa? **Todo este chat verá la dirección**, en la tarjeta y en el mapa. Hasta que aceptes, planeo sin ella.
host-form = Todo este chat la verá
host-place = Tu dirección, visible para todo el chat
refusal-unsure-of-place = No sé bien dónde es. Lo más parecido es { $closest }. Escribe más de la dirección o pega un enlace de mapa.
time-until = { $start } hasta las { $end }
time-or = { $one } o { $other }
times-prompt = Marca los horarios en los que puedes
times-none = Ninguno
times-can-make =
    { $count ->
        [one] { $count } puede
       *[other] { $count } pueden
    }
times-shut = cerrado: { $stops }
times-no-plan = no hay plan
times-ticked = ✅ Puedes el { $times }.
times-none-ticked = Anotado: no puedes en ninguno.
refusal-time-settled = La hora ya está decidida. Para cambiarla, pulsa Más y luego Cambiar plan.
refusal-too-many-times = Son más de { $most } horarios para elegir. Quita alguno.
card-next = Y ahora
card-no-plan = ⚠️ **Ningún plan encaja.** { $cause }
card-remedies = Para que haya uno, basta con:
card-other-remedy = - o { $remedy }
card-awaiting-answer = ⏳ **Espero una respuesta privada.** Aún no hay un plan que sirva a todos. Pregunté a quien puede ayudar, y nadie sabrá a quién ni por qué.
button-is-it-me = ¿Soy yo?
button-go-on = Seguir sin esperar
card-cancelled = Esta salida se canceló.
card-over = Esta salida terminó.
card-lapsed = Esta salida caducó.
card-where-you-went = Por dónde pasó el grupo
button-again = Repetir
button-rate = Valorar los sitios

## The card: who is in

card-joined = Van ({ $count })
card-waiting = Sin punto de partida aún
card-requirements = El grupo pide
card-hardly-any-travel = unos minutos
card-about = aprox. { $duration }
card-travel = Viaje en total
card-name-at-stop = { $name } (parada { $number })
card-name-at-stops = { $name } (paradas { $first }–{ $last })
card-walks = hasta { $minutes } min a pie entre paradas
card-closures =
    { $count ->
        [one] evitar { $count } corte
       *[other] evitar { $count } cortes
    }

## The card: the plan

card-remarks = Conviene saber
button-why = ¿Por qué este plan?
button-share = Guardar
stop-nobody-going = { $stop } · no va nadie
card-under-way = En marcha
card-confirmed = Confirmado
card-proved = Óptimo demostrado
card-all-unrated = Todos sin valorar por ahora
button-map = Mapa
button-confirm = Confirmar
button-arrived = Estamos en { $venue }
button-park-once = Estacionar una vez y caminar
button-start-later = Empezar { $duration } más tarde
button-set-time = Poner hora

## News for the group

news-by = 🔄 **{ $name }** ha { $did }.
news-by-someone = 🔄 Alguien ha { $did }.
news-unexplained = 🔄 El plan ha cambiado.
news-unexplained-direct = 🔄 **{ $outing }**: el plan ha cambiado.
change-no-plan = ⚠️ Ahora no hay plan. { $cause } La tarjeta muestra qué ayudaría.
change-catching-up = { $name } se une al grupo en la parada { $number }.
change-it-begins = Empieza a las **{ $time }**.
change-stop-begins = La parada { $number } empieza a las **{ $time }**.
change-order = El orden ahora es { $stops }.
change-to-be-on-time = Para llegar a tiempo, he { $steps }.
change-shortened = recortado { $duration } de { $venue }
change-dropped = quitado { $venue }
change-travel = Supone { $change } de viaje en total.
change-travel-parked = Supone { $change } de viaje en total, y sin estacionar entre paradas.
change-same-travel = El viaje queda más o menos igual.
change-venue-instead = La parada { $number } ahora es **{ $venue }** en vez de { $old }.
change-venue = La parada { $number } ahora es **{ $venue }**.

## Private offers when there is no plan

offer-leave-early = 💡 Podrías saltarte las últimas paradas. El grupo vería a cuáles vas.
button-allow-unconfirmed = Permitir sitios sin confirmar
offer-unconfirmed = 💡 Los sitios confirmados como { $quality } quedan lejos: otros le ahorrarían { $duration } al grupo. Muchas veces el mapa simplemente no lo dice. Tú decides, y nadie más ve esto.
button-choices = Ver mis opciones

## Where an outing falls short of what a member asked for

concern-asked = ⏳ **El grupo te está esperando.** No encontré ningún plan que cumpla lo que pediste: { $requirements }. Ayudaría { $steps }. Nadie sabrá que eres tú.
concern-waived = ⚠️ Puede que este plan no cumpla lo que pediste: { $requirements }. Ninguno lo cumplía, así que seguí como si hubieras accedido a { $steps }. Nadie más lo sabe.
concern-insist = Si insistes, el grupo verá que se espera una respuesta privada, pero no de quién.
concern-long-travel = ⚠️ Desde tu puerta viajarías { $duration } en total, más que tu límite. El plan del grupo solo conoce tu barrio. Con un límite más bajo busco un plan más cercano.
concern-late-home = ⚠️ Llegarías a tu puerta a las { $time }, más tarde de lo que pediste. El plan del grupo solo conoce tu barrio. Con una hora más temprana busco otro plan.
concern-direct = **{ $outing }**, en { $chat }
concern-direct-answer-awaited = Para responder, pulsa **¿Soy yo?** en su tarjeta.
concern-direct-answer = Para responder, pulsa **Mis ajustes** en su tarjeta.
concern-none = ✅ No espero nada de ti.
concern-conceded = ✅ Has { $did }, solo para esta salida. Nadie ve que fuiste tú.
concern-insisted = ✅ Lo que pediste vuelve a contar del todo.
button-insist = Insisto
refusal-nothing-waived = Ahora mismo no he dejado de lado nada de lo que pediste.
stop-meets = ✓ { $need }
stop-unconfirmed = ❔ sin confirmar: { $needs }
stop-price-unknown = ❔ precio desconocido
stop-rating-unknown = ❔ aún sin valorar

## Going on without a private answer

deed-go-on = seguir sin esperar
did-go-on = decidido seguir sin esperar
go-on-waive = Puedo planear de todos modos, dejando de lado lo mínimo de lo que se pidió en privado. Se lo diré a quien lo pidió y a nadie más.
go-on-skip = O quita una parada, y no hará falta dejar nada de lado.
go-on-told = ✅ **{ $outing }** sigue sin { $stop }, así que ya no necesito tu respuesta. Nadie supo que eras tú.
button-waive = Planear de todos modos
button-go-without = Quitar { $stop }
refusal-not-waiting = Ya no espero ninguna respuesta. Mira la última tarjeta.

## A member's own panel

button-leave = Dejar la salida
panel-no-place = Aún necesito saber de dónde sales. Solo lo ves tú.
button-change-places = Cambiar lugares
panel-private = Solo tú puedes ver esto.
panel-from = 📍 Desde { $place }
panel-to = 🏁 Después, a { $place }
panel-round-trip = 📍 Desde { $place }, ida y vuelta
panel-here = 📡 Ahora en { $place }
panel-approximate = ❔ Es lo más parecido que encontré. Si está mal, pulsa **Cambiar lugares**.
panel-guessed-mode = { $mode } (lo supongo; elige abajo)
panel-saved-places = Salir de un lugar guardado
button-save-home = Guardar como casa
button-save-place = Guardar este lugar
button-reminder-on = 🔔 Aviso activado
panel-rivals = Encajan varios lugares. ¿No es este? Elige aquí

## Pieces of lines

duration-more = { $duration } más
duration-less = { $duration } menos
place-approximate = (aproximado)

## The panel of preferences

prefs-intro = Las recuerdo para la próxima vez y nunca se las muestro a nadie. Si un plan no puede cumplir alguna, te escribo.
button-tastes = Gustos y límites
button-more-prefs = Paradas, vías y mapas
prefs-home-by = 🏠 En casa antes del { $time }
button-done = Listo
prefs-more-in-outing = A qué paradas vas, qué vías evitar y tu app de mapas.
prefs-more = Qué vías evitar y tu app de mapas.
button-unconfirmed-allowed = Sitios sin confirmar siempre permitidos
button-always-allow-unconfirmed = Permitir siempre sitios sin confirmar
prefs-any-rating = Cualquier valoración
prefs-min-stars = Al menos { $stars } estrellas
prefs-stars-prompt = Valoración mínima
prefs-any-price = Cualquier precio
prefs-max-price = Presupuesto: hasta { $price }
prefs-price-prompt = Presupuesto
prefs-needs-prompt = Lo que necesito de un sitio…
prefs-stops-prompt = Las paradas a las que voy
prefs-avoid = Evitar { $roads }
prefs-roads-prompt = Vías que evitar
prefs-app = Abrir enlaces en { $app }
prefs-app-prompt = App de mapas
prefs-likes = 👍 Me gusta: { $list }
prefs-dislikes = 👎 Mejor no: { $list }
prefs-longest-travel = ⏱️ Como mucho { $duration } de viaje

## Invitations to rate

rating-invitation = 🎉 ¿Qué tal estuvo? Con un toque valoras un sitio y mejoras los próximos planes.
rating-invitation-continued = Y el último:
rating-nothing-yet = No hay nada que valorar hasta que el grupo haya ido a algún sitio.
rating-heading = ¿Qué tal estuvieron?
button-other-places = Los demás sitios

## The card: warnings and remarks

remark-late = ⏰ Con retraso: { $people }.
remark-mostly-unrated = ⭐ Hay pocos valorados, así que en { $stops } valen sitios sin valorar.
remark-likely-shut = 🚪 Puede estar cerrado en { $stops }. Compruébalo antes.
remark-ferry = ⛴️ El camino incluye un ferri. Revisa sus horarios.
remark-better-order = 🔀 Este orden da rodeos. Otro ahorraría { $duration } en total.
remark-holiday = 🎉 Día festivo: los horarios pueden variar.
remark-odd-time = 🕒 Una hora poco habitual para { $stops }.
remark-dark = 🌙 Será de noche en { $stops }.
remark-kept = 📌 Mantuve los sitios que el grupo ya había visto. Abajo puedes votar por un plan mejor.
remark-park-once = 🅿️ Estacionar una vez y caminar entre paradas ahorraría { $duration } en total, contando el tiempo de buscar sitio.
remark-unproved = Es el mejor plan que encontré en el tiempo que tuve. Puede que haya uno mejor.
remark-part-link = [paradas { $first }–{ $last }]({ $url })
remark-phone-links = 📱 En el teléfono, Google Maps puede saltarse una parada. Estos enlaces sí funcionan: { $first } y { $second }.
remark-latecomer = { $name } (aprox. { $duration })
remark-more-latecomers = { $count } más
remark-stops =
    { $count ->
        [one] la parada { $numbers }
       *[other] las paradas { $numbers }
    }
remark-traffic-changed-venues = 🚦 El tráfico previsto, o un corte, cambió qué sitios convienen más.
remark-traffic = 🚦 Incluye el tráfico previsto y los cortes: { $change } de viaje en total.

## A stop's panel

button-veto = Vetar: otro sitio
button-pin = Fijar este sitio
button-unpin = Dejar libre
button-change-stop = Actividad, sitio o duración
button-earlier = Mover antes
button-later = Mover después
button-remove = Quitar
stop-fixed = El grupo ya llegó aquí, así que este sitio queda fijo.

## A stop's lines

stop-min-reviews = { $count }+ reseñas
stop-set-time = ⏰ { $time }
stop-set-times = ⏰ { $begins }–{ $ends }
stop-times = { $begins }–{ $ends }
stop-stars = ★ { $stars }
stop-unrated = sin valorar
stop-usually-open = suele abrir
stop-usually-shut = suele cerrar
stop-hours-unknown = sin horario
stop-closes-early = ⚠️ cierra a las { $time }
stop-open-until = abierto hasta las { $time }
stop-open = abierto
stop-directions = [Cómo llegar]({ $url })

## A member's own travel

travel-leave-by = 🕒 Sal antes de las **{ $time }** hacia { $venue }.
travel-late = ⏰ Si sales a las **{ $departs }**, llegas a { $venue } a las { $arrives }, { $lateness } después de que empiece.
travel-reminder = 🔔 **{ $outing }**: ya casi es hora de salir.
button-navigate = Navegar

## The card: alternatives and votes

vote-this-plan = Este plan
vote-more-appeal = sitios que pueden gustar más
vote-poll-heading = O vota por otro sitio para la parada { $number }
vote-heading = O vota por otro
vote-for = { $plan }: { $count }
vote-poll-open = 🗳️ Vota por un sitio para la parada { $number }.
vote-prompt = Vota por un plan
vote-count =
    { $count ->
        [one] 🗳️ { $count } voto
       *[other] 🗳️ { $count } votos
    }
vote-longest-trip = { $change } para quien viene de más lejos
vote-travel = { $change } de viaje en total
vote-same-travel = mismo viaje
vote-more-stars = +{ $stars } ★
vote-fewer-stars = −{ $stars } ★

## /outing arrived

command-arrived = Avisa de que el grupo está en una parada

## Going to only some stops

attendance-picked = ✅ **Actualizado.** Vas a todas las paradas entre tu primera y tu última.
did-pick-stops = cambiado a qué paradas va
attendance-leaving = ✅ **Entendido.** Tu camino a casa está en Mi ruta.
did-leave-after-venue = avisado de que se va después de { $venue }
attendance-leaving-early = ✅ **Entendido.** Te vas antes, y tu camino a casa está en Mi ruta.
did-leave-after-stop = avisado de que se va después de la parada { $number }
refusal-no-home-by = Eso es para quien puso una hora de vuelta a casa, y tú no tienes ninguna.
refusal-home-in-time = Puedes ir a todas tus paradas y aun así llegar a casa a tiempo.
refusal-never-home-in-time = Hasta con una sola parada llegarías tarde a casa. Pon una hora más tardía en Preferencias o pide empezar antes.

## /outing avoid

command-avoid = Evita una calle cortada o una zona
refusal-avoid-home = El grupo podría deducir dónde hay un corte, así que no pondré uno en tu casa. Dime la calle o un lugar conocido.
command-avoid-place = La calle, o el centro de la zona
command-avoid-meters = Hasta dónde llega la zona; omítelo si es una calle
avoid-place = ¿Qué calle, o dónde?
avoid-meters = Si es una zona, ¿cuántos metros alrededor?
avoid-meters-hint = Déjalo vacío si es solo la calle
avoid-form = Calle cortada o zona que evitar
avoid-area-understood = Ahora todos evitan los alrededores de { $place }.
avoid-street-understood = Ahora todos evitan { $place }.

## Changing a stop

command-change = Cambia una parada o fíjala en un sitio
command-change-activity = Otra cosa que hacer, por ejemplo: sushi
command-change-venue = El sitio al que ir
command-change-minutes = Cuánto tiempo quedarse
command-change-stars = La valoración mínima de esta parada; 0 para cualquiera
change-activity = Qué hacer
change-activity-hint = sushi, o con hora: cine a las 20:00
change-pin = Un sitio concreto (opcional)
change-pin-hint = Su nombre, una dirección o: mi casa
change-minutes = Cuántos minutos
change-minutes-hint = 45 o 1h30
change-stars = Valoración mínima (opcional)
change-stars-hint = 4 o 3,5
change-form = Cambiar esta parada
refusal-empty-stop = Una parada necesita una actividad o un sitio.
refusal-unknown-venue = No encuentro ningún sitio llamado «{ $typed }». Prueba con parte del nombre o con su dirección.

## /outing new

command-new = Empieza a planear una salida
command-new-stops = Qué hacer, con tus palabras, por ejemplo: sushi o tailandés y luego cine a las 20:00
command-new-when = Por ejemplo: sáb 11:00, o sáb 14:00 o dom 11:00. Si no pones nada, propongo una hora
command-new-title = Un nombre para la salida
command-new-area = La ciudad o el mapa donde es. Lo ve todo el mundo
create-stops = ¿Qué hacemos, y en qué orden?
create-stops-hint = sushi o tailandés y luego cine a las 20:00
create-when = ¿Cuándo?
create-area = ¿En qué ciudad? (opcional)
create-area-hint = Lo ve todo el mundo
create-form = Nueva salida
create-done = ✅ La tarjeta está en el chat. Ahora dime de dónde sales.
refusal-too-many-outings =
    { $most ->
        [one] Este chat ya tiene una salida abierta, que es el máximo. Cancélala primero.
       *[other] Este chat ya tiene { $most } salidas abiertas, que es el máximo. Cancela una primero.
    }
refusal-with-maps = { $cause } Tengo mapas de { $regions }.

## On the day

day-group-at = Tengo al grupo en **{ $venue }**.
day-intro = Cuéntame qué pasa y rehago el resto del plan.
day-arrived-prompt = Ya llegamos a…
button-late = Llego tarde
button-here = Estoy en otro lugar
button-last-stop = Después de esta me voy
button-venue-full = { $venue } está lleno
button-skip = Saltar { $venue }
button-finish = Ya terminamos

## /outing edit

command-edit = Añade, quita o reordena paradas, o mueve el inicio
edit-stop-prompt = Cambiar, fijar, mover o quitar una parada
button-add-stop = Añadir parada
button-details = Hora y nombre
button-walk-between = A pie entre paradas
button-closure = Calle o zona cortada
button-reopen = Reabrir calles
button-cancel = Cancelar la salida
edit-intro = ¿Qué quieres cambiar? El grupo ve cada cambio, y cualquiera puede deshacerlo.
add-stops = ¿Qué más?
add-stops-hint = helado, o bar 4+ 1h
add-form = Añadir parada
details-when = ¿Cuándo empieza la primera parada?
details-form = Hora y nombre
refusal-start-outdated = El inicio se movió, o esa hora ya pasó. Puedes poner otra en Cambiar plan.

## After any change

refusal-unchanged = Ya estaba así, de modo que no cambió nada.
edit-done = ✅ Has { $did }.
button-change-more = Seguir cambiando
refusal-stop-changed = Eso ya cambió: la parada { $number } ahora es { $name }. No hice nada más.

## Cancelling and finishing

command-cancel = Cancela la salida
cancel-question = ¿Cancelar **{ $outing }** para todos? No se puede deshacer.
button-confirm-cancel = Sí, cancelarla
cancel-news = ❌ **{ $name }** ha cancelado **{ $outing }**.
cancel-done = Queda cancelada.
deed-finish = terminarla antes de tiempo
refusal-not-begun = Aún no ha empezado. Puedes cancelarla en Cambiar plan.
finish-done = Se acabó por hoy. ¡Buena vuelta a casa!
deed-cancel = cancelarla

## /me forget

command-forget = Borra todo lo que tengo sobre ti
button-delete = Borrar
forget-question = Esto borra tus lugares, preferencias y valoraciones en todas partes, y te saca de todas las salidas. No se puede deshacer.

## /outing help

command-help = Cómo funciona
help-title = Una salida pensada para todos
help-steps =
    { "**1.**" } Alguien crea una salida, como *brunch, parque, bar*.
    { "**2.**" } Cada cual pulsa **Unirme** y dice de dónde sale. Nadie más lo ve.
    { "**3.**" } Pulsa **Planear**. Elijo los sitios reales que mejor le vienen al grupo y le digo a cada cual cuándo salir.
    { "**4.**" } ¿Cambio de idea? Dímelo y rehago el resto.

    Los botones de la tarjeta lo hacen todo. Los comandos son atajos.
help-commands = Comandos
help-credit = © colaboradores de [OpenStreetMap](https://www.openstreetmap.org/copyright)
credit-overture = Sitios de la [Overture Maps Foundation](https://docs.overturemaps.org/attribution/), bajo [CDLA Permissive 2.0](https://cdla.dev/permissive-2-0/)
credit-foursquare = Sitios © Foursquare Labs, Inc., adaptados, bajo [Apache 2.0](https://www.apache.org/licenses/LICENSE-2.0) y su [aviso](https://opensource.foursquare.com/places-notice-txt/)
credit-mangrove = Valoraciones promediadas de las reseñas de [Mangrove](https://mangrove.reviews), bajo [CC BY 4.0](https://creativecommons.org/licenses/by/4.0/)
help-maps = Mapas
button-new = Nueva salida

## /outing here

command-here = Di en privado dónde estás ahora
option-place = Una dirección, un lugar conocido o un enlace de mapa
here-place = ¿Dónde estás ahora? Solo lo ves tú
here-form = En otro lugar
did-move = avisado de que viene de otro lugar
here-done = 📡 Entendido: estás en { $place }. Solo lo ves tú.

## /me home

command-home = Guarda tu casa para unirte con un toque
home-place = ¿Dónde vives? Solo lo ves tú
home-form = Tu casa
home-saved = 🏠 Tu casa es { $place }. Solo lo ves tú, y ahora te unes con un toque.
home-places-dropped = ✅ Tus lugares guardados se borraron.

## /outing join

command-join = Di en privado de dónde sales
command-join-from = Una dirección, un lugar conocido, un enlace de mapa o: casa
command-join-to = Adónde vas después, si no vuelves allí
command-join-mode = Cómo te mueves
join-from = ¿De dónde sales? Solo lo ves tú
join-to = ¿Adónde vas después, si no vuelves allí?
join-form = Tus lugares
join-already = Ya estás dentro.
did-change-trip = cambiado su trayecto
did-join = dicho que viene
updated = ✅ **Actualizado.**
join-done = ✅ **¡Ya estás dentro!**
refusal-destination = Después: { $cause }

## /outing late

command-late = Avisa de que llegas tarde
command-late-minutes = Cuánto; 0 si al final llegas a tiempo
late-minutes = ¿Cuántos minutos?
late-minutes-hint = 15
late-form = Llego tarde
did-catch-up = avisado de que al final llega a tiempo
did-run-late = avisado de que llega { $duration } tarde
late-done = ✅ Se lo digo al grupo.

## /outing leave

command-leave = Deja la salida
did-hand-over = dejado la salida, así que ahora organiza { $name }
did-leave = dejado la salida
leave-done = Ya estás fuera, y la salida ya no guarda tus lugares.
button-way-home = Tu camino a casa

## The groups of commands

command-group-outing = Planea una salida en grupo
command-group-me = Tus lugares guardados y tus datos

## /me show

command-show = Mira todo lo que tengo sobre ti
button-set-home = Indicar mi casa
data-nothing = Nada de nada.
data-see-file = El archivo tiene todos los detalles.
button-drop-places = Borrar lugares guardados
button-forget = Olvídame
data-title = Lo que tengo sobre ti
data-footer = Solo tú puedes ver esto
data-places = Lugares guardados
data-prefs = Preferencias
data-outings = Salidas ({ $count })
data-rating = { $venue } ★ { $stars }
data-ratings = Valoraciones ({ $count })
data-avoids = sin { $roads }
data-no-places = ninguno de tus lugares
data-outing = **{ $outing }**: { $places }

## My settings

refusal-no-origin = Primero dime de dónde sales.
settings-place-saved = ✅ **Guardado.** La próxima vez te unes con un toque.
did-change-mode = decidido ir { $mode }
settings-reminder-on = 🔔 Te mandaré un mensaje directo antes de la hora de salir, si tus ajustes lo permiten.
settings-reminder-off = 🔕 Sin aviso.

## /outing plan

command-plan = Publica el mejor plan
command-plan-objective = Qué importa más
plan-posted = ✅ El plan está en el chat.
plan-not-found = ⚠️ No encontré ningún plan. La tarjeta del chat muestra qué ayudaría.
plan-relaxed = ✅ Has { $did }.
refusal-no-origins = Nadie ha dicho aún de dónde sale. Pulsa Unirme primero.

## /outing prefs

command-prefs = Di en privado qué necesitas y qué te gusta
command-prefs-stars = La valoración más baja que aceptarías; 0 para cualquiera
command-prefs-price = De 1 ($) a 4 ($$$$); 0 para cualquiera
command-prefs-minutes = Lo máximo que viajarías en total; 0 para no poner límite
tastes-likes = ¿Qué te gusta?
tastes-likes-hint = italiano, sushi, museo, fácil
tastes-dislikes = ¿Qué prefieres evitar?
tastes-dislikes-hint = hamburguesa, pub, exigente
tastes-travel = Lo máximo que viajarías en total
tastes-travel-hint = 60 o 1h30
tastes-home-by = ¿A qué hora tienes que estar en casa?
tastes-home-by-hint = 23:00, u 11 de la noche
tastes-form = Gustos y límites
saved = ✅ **Guardado.**
refusal-home-by-without-start = La salida aún no tiene hora, así que no sé cuándo llegarías a casa. Pon una primero en Cambiar plan.
refusal-too-many-likes = Puedes poner hasta { $most } cosas que te gustan. Quita alguna.
refusal-too-many-dislikes = Puedes poner hasta { $most } cosas que no te gustan. Quita alguna.
refusal-travel-limit-too-long = El límite de viaje puede ser de hasta { $most } minutos. Déjalo vacío para no poner ninguno.

## /outing rate

command-rate = Valora un sitio para mejorar los próximos planes
command-rate-stars = De 1 a 5
refusal-was-not-there = Solo quien estuvo en esta salida puede valorar sus sitios.
refusal-nothing-to-rate = Esa parada aún no tiene sitio, así que no hay nada que valorar.
refusal-rating-too-low = Una valoración va de 1 a 5 estrellas.
rating-done = ⭐ Le diste a **{ $venue }** un { $stars } de 5. Cuenta en los próximos planes de este grupo.
refusal-too-many-ratings = Ya valoraste { $most } sitios aquí, que es lo máximo que guardo.

## /outing route

command-route = Mira tu ruta y cuándo salir
route-title = Tu ruta
route-footer = { $duration } de viaje en total · Solo tú puedes ver esto
route-navigate = [Navegar]({ $url })
route-step-free = ♿ Tu ruta evita escalones, así que puede diferir del mapa del grupo y del de tu app.
route-ferry = ⛴️ Tu camino incluye un ferri. No conozco su horario, así que mira cuándo sale.
route-away = Dijiste que a esta hora no puedes, así que no estás en el plan.
route-no-road = ⚠️ No encuentro camino hasta tu misma puerta, así que esos tiempos son para tu barrio.
route-to-vehicle = De vuelta a tu { $vehicle }
route-to-destination = A { $place }
route-to-next-stop = A la siguiente parada
route-to-stop = A **{ $number }. { $venue }**
map-you = Tú
map-end = Fin
route-outing-over = Esa salida terminó y ya no tengo tu ruta.
route-no-origin = Primero necesito saber de dónde sales.
route-stuck = Ahora mismo no hay plan. La tarjeta muestra qué ayudaría.
route-no-stops-left = El grupo ya pasó por todas las paradas que elegiste.
route-unplanned = Aún no hay plan.

## Sharing

refusal-no-plan = Ahora mismo no hay plan. Mira la última tarjeta.
share-intro = Llévate el plan. Esto incluye las paradas, pero no los lugares de nadie.
share-openstreetmap = OpenStreetMap solo muestra la primera parada y la última.
button-calendar = Añadir a mi calendario
button-track = Ruta GPX
button-event = Crear evento del servidor
refusal-no-start = La salida aún no tiene hora. Pon una en Cambiar plan.
calendar-title = { $outing }: { $venue }
share-calendar = 🗓️ Abre esto para añadir las paradas a tu calendario.
share-track = 🧭 Las paradas y el camino entre ellas, para un reloj o una app de mapas. { $credit }.
deed-make-event = añadirla a los eventos del servidor
refusal-no-event = Para eso necesito el permiso Crear eventos y un inicio que esté por llegar.
share-event = ✅ La añado a los eventos del servidor y la mantendré al día.

## /outing status

command-status = Mira cómo va la salida
status-group-told = ✅ El grupo está al día.

## /outing undo

command-undo = Deshaz el último cambio
did-undo = deshecho el último cambio (haber { $did })

## /outing veto

command-veto = Descarta un sitio y busca otro
veto-there-already = El grupo ya llegó a **{ $venue }**, así que se queda. ¿No se puede entrar? Busco otro desde allí.

## Voting and confirming

refusal-choice-gone = El plan cambió y esa opción ya no está. Vuelve a votar en la última tarjeta.
vote-done = 🗳️ Votaste por **{ $plan }**. Puedes cambiar tu voto hasta que quien organiza confirme.
deed-confirm = confirmar el plan
refusal-plan-changed = El plan cambió desde esa tarjeta. Mira la última y luego confirma.
did-confirm = confirmado el plan
vote-confirmed = ✅ **Confirmado.**
refusal-nothing-to-choose = Ahora mismo no hay plan que elegir. Mira la última tarjeta.
refusal-settled = El plan ya está decidido. Aún puedes cambiar una parada en Cambiar plan.

## Walking between stops

walking-minutes = Máximo a pie entre paradas, en minutos
walking-minutes-hint = Déjalo vacío para dejar de caminar juntos
walking-form = Estacionar una vez y caminar
refusal-walk-too-long = Un tramo a pie entre paradas puede durar hasta { $most } minutos.

## Why this plan?

why-title = ¿Por qué este plan?
why-search =
    { $count ->
        [one] Evalué { $count } sitio sobre las calles reales, buscando { $goal }. { $verdict }
       *[other] Comparé { $count } sitios sobre las calles reales, buscando { $goal }. { $verdict }
    }
why-no-ratings = Ninguno de estos sitios tiene valoración aún. Valóralos después y contará en los próximos planes.
why-ratings = Valoraciones
why-least-travel = el menor viaje en total
why-fairest = el trayecto más corto para quien viene de más lejos
why-unrated-balance = el mejor equilibrio entre el viaje y lo que, según el mapa, vale la pena cada sitio
why-balance = el mejor equilibrio entre viaje y valoraciones, contando que una estrella vale { $minutes } min por persona
why-kept = Otro plan es { $duration } mejor, pero mantuve los sitios que el grupo eligió o ya había visto.
why-proved = Ninguna otra combinación de sitios es mejor.
why-unproved = Es lo mejor que encontré en el tiempo que tuve.
why-cost = { $requirement }: **{ $duration }**
why-costly = Lo que cada requisito suma al viaje del grupo
why-free = Quitar cualquiera de estos no ahorraría viaje
why-footer = No incluye lo que otros pidieron en privado

## A command's options

refusal-option-too-long = Es demasiado largo para «{ $name }», que admite hasta { $most } caracteres.

## Fields that several forms have

field-place-hint = Calle y número, un lugar conocido o un enlace de mapa
field-when-hint = sáb 11:00, mañana 14:00-18:00, sáb 14:00 o dom 11:00
field-title = Un nombre (opcional)
field-title-hint = Cumple de Sam

## Options that several commands have

option-stop = Qué parada: elígela o di su número
option-outing = Qué salida, si hay varias abiertas

## Typed places

refusal-no-maps = Aún no tengo ningún mapa. Pide a quien me aloja que añada uno.
refusal-no-home = Aún no has guardado tu casa. Escribe la dirección y luego pulsa Guardar como casa.

## Other typed answers

refusal-on-this-map = { $cause } Esta salida está en mi mapa de { $region }.

## Who may do what, and when

refusal-cancelled = Esa salida se canceló. Pulsa Repetir en su tarjeta para crear una igual.
refusal-over = Esa salida terminó. Pulsa Repetir en su tarjeta para crear una igual.
refusal-not-in-charge = Solo quien organiza ({ $organiser }) o quien modera puede { $deed }.

## Which outing is meant

refusal-outing-gone = Esa salida no es de este chat, o es tan antigua que ya no la recuerdo. Crea una con /salida nueva.
refusal-unknown-outing = Aquí no hay ninguna salida con ese nombre. Elige una de la lista.
refusal-no-outing = Aquí aún no hay ninguna salida. Crea una con /salida nueva.
outing-with-start = { $name } · { $start }
outing-without-start = { $name } · aún sin hora

## Missing answers

refusal-left-empty = «{ $name }» quedó vacío. Rellénalo y vuelve a intentarlo.
refusal-not-a-number = «{ $name }» lleva un número entero, como 2.

## The host's limits

refusal-no-map-yet = No sabré en qué mapa es hasta que alguien se una.
refusal-too-many-plans =
    { $most ->
        [one] Eso es más de un plan o mapa por minuto aquí. Espera un minuto y vuelve a intentarlo.
       *[other] Eso son más de { $most } planes y mapas por minuto aquí. Espera un minuto y vuelve a intentarlo.
    }
refusal-too-busy = Ahora mismo tengo mucho trabajo, así que no cambié nada. Inténtalo en un momento.

## When the bot cannot begin

interrupted = Perdona, me interrumpieron antes de terminar. Inténtalo otra vez.
refusal-chat-too-busy = Hay mucho movimiento en este chat y no cambié nada. Inténtalo en un momento.
refusal-hushed = Aquí solo tú verías mi tarjeta. Pide a quien modera que me añada al servidor, o usa un grupo privado.

## Faults

fault = ⚠️ Algo falló de mi lado y no cambió nada. Inténtalo otra vez, y avisa a quien me aloja si sigue pasando.
button-try-again = Reintentar

## Erasing

forget-done = ✅ Hecho. Ya no tengo nada sobre ti.

## Input that the bot does not know

refusal-unknown-command = No conozco ese comando. Prueba /salida ayuda.
refusal-unknown-button = No conozco ese botón. Usa la última tarjeta de la salida o /salida estado.
refusal-answer-too-long = Es demasiado largo. Una respuesta puede tener hasta { $most } caracteres.

## When Discord refuses a message

answer-fallback = Lo hice, pero Discord no me dejó mostrarte la respuesta.
delivery-forbidden = No tengo permiso para publicar en este canal, así que puede que los avisos esperen a que alguien pulse un botón. Quien modera puede darme Ver canal, Enviar mensajes, Insertar enlaces y Adjuntar archivos, o reabrir el hilo.

## When the group cannot be told

news-fallback = 🔄 Una salida de aquí ha cambiado. Mira su tarjeta.
delivery-needs-a-press = El grupo aún no ve esto: aquí solo puedo publicar cuando alguien pulsa un botón.
button-update-group = Avisar al grupo
delivery-needs-a-card-press = La tarjeta aún no puede mostrar esto. Se pone al día cuando alguien pulsa uno de sus botones, y nadie ve quién fue.
delivery-hushed = El grupo aún no ve esto: este servidor te muestra mis respuestas solo a ti. Lo publicaré cuando otra persona pulse un botón.
delivery-too-many-events = ⚠️ Este servidor ya tiene todos los eventos que permite Discord, así que no pude añadir este. Borra uno antiguo y vuelve a intentarlo.

## The demo

demo-caveat = Demo: los horarios del tranvía y las valoraciones son inventados
demo-first-command = /outing new stops: almorzar, luego un paseo por el parque y después unas copas when: mañana a las 13:00

## Riding

requirement-rides = transporte de ida y vuelta
relax-own-way = ir por tu cuenta cuando no haya transporte
refusal-never-a-ride = Ni con una sola parada hay cómo ir y volver. Elige otra forma de moverte o pide otra hora.
concern-no-ride = ⚠️ Para un tramo no encuentro transporte, y queda lejos para ir a pie. En Mi ruta ves cuál. Sal antes o elige otra forma de moverte.
concern-no-timetable = ⚠️ No tengo horarios de transporte público para ese día, así que planeo tu viaje { $mode }. Elige otra forma si no te sirve.
travel-rides-changed = 🚦 **{ $outing }**: tu conexión cambió.
ride-walk-to = 🚶 { $time } Camina { $duration } hasta **{ $stop }**
ride-walk-on = 🚶 { $time } Camina { $duration } más
ride-take = { $emoji } { $time } Toma la línea **{ $line }** hacia { $headsign }
ride-get-off =
    { $count ->
        [one] 🚏 { $time } Baja en **{ $stop }**, la siguiente parada
       *[other] 🚏 { $time } Baja en **{ $stop }**, tras { $count } paradas
    }
ride-in-brief = { $emoji } { $time } **{ $line }** de { $from } a { $to }
ride-platform = andén { $platform }
ride-every = cada { $duration }
ride-delayed = { $duration } de retraso
ride-none = ⚠️ No encuentro transporte para este tramo.
ride-own-way = ⚠️ A esta hora no pasa nada que te sirva. Eso es a pie, así que quizá prefieras un taxi.
ride-last = 🌙 Para el último viaje a casa, sal antes de las **{ $time }**.
ride-all-night = 🌙 Hay transporte a casa toda la noche.
ride-live = 📡 Son horarios en tiempo real.
ride-live-ask = 📡 Son horarios en tiempo real. Pulsa **Avísame para salir** y te escribo si cambia tu hora de salir.
ride-live-lost = 📡 Ahora no tengo datos en tiempo real, así que son los horarios programados.
ride-credit = Horarios: { $operators }
