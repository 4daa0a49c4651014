### Brazilian Portuguese, with "você".
###
### It is model-written, and no native speaker has reviewed it. en.ftl has the notes for translators.

## The language itself

language-name = Português
language-locales = pt-BR
language-has-am-pm = no
words-for-home = casa, minha casa, em casa
card-language-prompt = Idioma do cartão
card-language-choice = 🌐 Cartão em português
card-language-set = ✅ O cartão e os avisos dele agora estão nesse idioma. As respostas privadas seguem o app de cada pessoa.

## The names of commands and options

name-of-command =
    { $name ->
        [outing] passeio
        [me] eu
        [new] novo
        [join] participar
        [prefs] preferências
        [plan] planejar
        [status] situação
        [route] rota
        [veto] vetar
        [change] mudar
        [edit] editar
        [undo] desfazer
        [avoid] evitar
        [arrived] chegamos
        [here] aqui
        [late] atraso
        [rate] avaliar
        [leave] sair
        [cancel] cancelar
        [help] ajuda
        [home] casa
        [show] ver
        [forget] esquecer
       *[other] { $name }
    }
name-of-option =
    { $name ->
        [stops] paradas
        [when] quando
        [title] título
        [area] região
        [from] de
        [to] para
        [mode] transporte
        [outing] passeio
        [min_stars] estrelas_mín
        [max_price] preço_máx
        [max_minutes] minutos_máx
        [objective] objetivo
        [stop] parada
        [activity] atividade
        [venue] lugar
        [minutes] minutos
        [place] local
        [meters] metros
        [stars] estrelas
       *[other] { $name }
    }

## Lists, numbers, durations and distances

list-comma = { $start }, { $next }
list-and = { $start } e { $last }
list-or = { $start } ou { $last }
decimal-separator = ,
duration-minutes = { $minutes } min
duration-hours = { $hours } h
duration-hours-minutes = { $hours } h { $minutes } min
distance-meters = { $number } m
distance-kilometers = { $number } km
distance-feet = { $number } pés
distance-miles = { $number } mi

## Dates and times

clock-24-hour = { $hour }:{ $minute }
clock-am = { $hour }:{ $minute } am
clock-pm = { $hour }:{ $minute } pm
date-day-first = { $weekday }, { $day } de { $month }
date-month-first = { $weekday }, { $day } de { $month }
date-and-time = { $date }, { $time }
weekday =
    { $number ->
        [1] segunda-feira
        [2] terça-feira
        [3] quarta-feira
        [4] quinta-feira
        [5] sexta-feira
        [6] sábado
       *[7] domingo
    }
weekday-short =
    { $number ->
        [1] seg
        [2] terça
        [3] qua
        [4] qui
        [5] sex
        [6] sáb
       *[7] dom
    }
month =
    { $number ->
        [1] janeiro
        [2] fevereiro
        [3] março
        [4] abril
        [5] maio
        [6] junho
        [7] julho
        [8] agosto
        [9] setembro
        [10] outubro
        [11] novembro
       *[12] dezembro
    }
month-short =
    { $number ->
        [1] jan
        [2] fev
        [3] mar
        [4] abr
        [5] maio
        [6] jun
        [7] jul
        [8] ago
        [9] setembro
        [10] outubro
        [11] nov
       *[12] dezembro
    }

## A typed time that cannot be used

time-too-long = Isso é longo demais para um horário. Tente "sáb 11h".
time-unreadable = Não entendi "{ $typed }" como horário. Tente "sáb 11h", "amanhã às 15h" ou "daqui a 30 minutos".
time-passed = Esse horário já passou: entendi { $time } ({ $year }). Diga um que ainda vai chegar.
time-too-far-ahead = Faltam mais de dois anos para isso. Confira a data.
time-not-on-the-clock = Esse horário não existe. Tente "19h" ou "19:00".
time-am-or-pm = É { $time } da manhã ou { $time } da noite? Diga qual.
time-skipped = Nessa noite o relógio é adiantado, então { $time } não existe. Escolha uma hora depois.
time-repeated = Nessa noite o relógio é atrasado, então { $time } acontece duas vezes. Acrescente { $first } para a primeira ou { $second } para a segunda.
time-ambiguous-zone = IST é um fuso na Índia, na Irlanda e em Israel. Diga a diferença, como UTC+5:30, ou tire o fuso para usar o horário local.
time-two-days = Aí tem dois dias diferentes. Diga só um.
time-wrong-weekday = { $day } de { $month } de { $year } é { $weekday }, então o dia e a data não batem. Diga só um dos dois.
time-next-week-without-day = Que dia da semana que vem? Tente "terça 19h da semana que vem".
time-no-such-day-of-month = Nenhum mês tem dia { $day }.
time-no-such-date = Essa data não existe. Confira o dia e o mês.

## Finding places, venues and activities

place-without-house = { $street } (o nº { $number } não está no mapa)
venue-unnamed = { $kind } perto de { $street }
venue-of-no-kind = Lugar
place-by-street = { $coordinates } (junto a { $street })
place-near-street = perto de { $street }
place-side =
    { $side ->
        [north] ao norte
        [east] a leste
        [south] ao sul
       *[west] a oeste
    }
place-numbered = opção { $number }
place-too-long = Isso é longo demais para um local. Mande um endereço, coordenadas ou um link de mapa.
place-link-without-position = Esse link não traz uma posição, e eu não abro links. Digite o endereço ou copie as coordenadas do app de mapas.
place-what3words = Não sei ler endereços do what3words. Digite o endereço, ou cole coordenadas ou um link de mapa.
place-swapped = Isso fica fora do mapa. A latitude vem primeiro: você quis dizer { $coordinates }?
place-not-coordinates = Isso não são coordenadas: a latitude vai de -90 a 90, e a longitude, de -180 a 180.
place-off-the-map = Isso fica fora do mapa, a { $distance } do centro dele. Diga um local mais perto do passeio, como o ponto aonde você chega.
place-not-found = Não achei "{ $name }" no mapa. Tente rua e número, um ponto de referência ou um link de mapa.
lookup-region-gone = O mapa de { $region } não está mais instalado. Peça a quem hospeda o bot para adicioná-lo de novo.
lookup-unknown-venue = Não existe lugar com o id "{ $id }". `gatherway venues list` mostra os ids.
lookup-empty-stop = Uma parada precisa de uma atividade ou de um lugar.
lookup-radius-out-of-range = Uma área a evitar vai de { $least } a { $most } metros.
lookup-unsure-of-street = Não sei bem que rua é essa. O mais parecido que achei é { $place }. Digite só o nome dela.
lookup-not-a-street = { $place } não é uma rua. Diga uma rua, ou uma distância para evitar a área em volta.
activity-unknown = Não conheço a atividade "{ $typed }". Conheço { $known }, e culinárias como sushi ou pizza.

## What is asked of a stop

wish-for-occasion = { $stop } para { $occasion }
wish-at-venue = { $occasion } em { $stop }
wish-at-time = { $stop } às { $time }
wish-with = { $stop } com { $wanted }
wish-near = { $stop } perto de { $place }
wish-not = { $stop }, exceto { $unwanted }
wish-stars = { $stop } { $stars }+
wish-reviews = { $stop } { $count } avaliações
wish-length = { $stop } { $minutes } min
wish-any-order = { $stops } em qualquer ordem
wish-then = { $first }, depois { $next }
wish-quality =
    { $key ->
        [with-a-view] { $stop } com { $quality }
        [child-friendly] { $stop } com { $quality }
        [with-children] { $stop } com { $quality }
        [wifi] { $stop } com { $quality }
        [parking] { $stop } com { $quality }
        [air-conditioned] { $stop } com { $quality }
        [with-a-fireplace] { $stop } com { $quality }
        [vegan] { $stop } ({ $quality })
        [vegetarian] { $stop } ({ $quality })
        [organic] { $stop } ({ $quality })
        [indoors] { $stop } ({ $quality })
        [cheap] { $stop } ({ $quality })
        [chain] { $stop } ({ $quality })
        [historic] { $stop } ({ $quality })
       *[other] { $stop } { $quality }
    }

## Why a place is worth going to

appeal-saved = está nos favoritos de quem hospeda o bot
appeal-famous = é bem conhecido
appeal-known = está na Wikipédia
appeal-heritage = é histórico
appeal-spacious = dá para uma boa volta
appeal-independent = não é de rede
appeal-well-kept = tem os dados em dia
appeal-lively-street = fica num ponto movimentado
appeal-none = fica no caminho
why-places = Por que esses lugares
why-place = **{ $venue }**: { $reasons }

## Other places for a stop

button-others = Outros lugares
button-poll = Pôr em votação
others-heading = Em vez de **{ $venue }**:
others-prompt = Ir para…
refusal-no-other-places = Nenhum outro lugar serve para essa parada com o resto do plano como está. Vete este, e eu refaço o resto também.

## Typed words that had no effect

sentences = { $first } { $rest }
understood-any-order = { $stops }, em qualquer ordem
understood-but = { $stops } ⚠️ não usei: { $words }
unused-not-understood = Não entendi "{ $typed }".
unused-not-on-the-map = Meu mapa não tem nenhum lugar para "{ $typed }".
unused-replaced = Meu mapa não tem nenhum lugar para "{ $typed }", então usei "{ $activity }".
unused-unmet = Não sei de nenhum lugar para essa parada que atenda a "{ $typed }", então deixei de fora.
unused-never-mapped = Os mapas não dizem quais lugares são "{ $typed }", então deixei de fora.
unused-stray = Não soube o que fazer com "{ $typed }".
unused-home = Deixei "{ $typed }" de fora, porque o endereço de cada um é privado.
unused-overruled = Deixei "{ $typed }" de fora, porque o início do passeio é definido separado das paradas.
unused-end-time = Deixei "{ $typed }" de fora. Dê uma duração à parada, como 90 min, ou um fim ao passeio todo junto com o horário.
unused-more = Também não usei: { $words }.
button-guess = ➕ { $activity }

## What a member can need of a venue

need-step-free = sem degraus
need-step-free-quality = sem degraus
need-kids = bom para crianças
need-kids-quality = bons para crianças
need-vegetarian = vegetariano
need-vegetarian-quality = vegetarianos
need-vegan = vegano
need-vegan-quality = veganos
need-halal = halal
need-halal-quality = halal
need-gluten-free = sem glúten
need-gluten-free-quality = sem glúten
need-outdoor-seating = mesas ao ar livre
need-outdoor-seating-quality = com mesas ao ar livre
need-dogs = aceita cães
need-dogs-quality = abertos a cães
need-wifi = wifi
need-wifi-quality = com wifi
need-parking = estacionamento
need-parking-quality = com estacionamento

## Requirements, as they follow "No plan meets"

stop-with-label = parada { $number } ({ $label })
requirement-stars = { $stars }+ estrelas na { $stop }
requirement-reviews = { $count }+ avaliações na { $stop }
requirement-price = um orçamento de { $price }
requirement-longest-travel = um limite de tempo de trajeto
requirement-home-by = um horário para estar em casa
requirement-longest-walk = o limite de caminhada entre paradas
requirement-hours = os horários de funcionamento
requirement-pin = o lugar fixado na { $stop }
requirement-end = o horário de término
requirement-set-time = o horário marcado para a { $stop }
requirement-vetoes = os vetos

## Ways to relax a requirement, as they follow "There is a plan if you"

relax-lower-stars = aceitar { $stars }+ estrelas na { $stop }
relax-allow-unrated = permitir lugares sem nota na { $stop }
relax-any-rating = aceitar qualquer nota na { $stop }
relax-lower-reviews = aceitar { $count }+ avaliações na { $stop }
relax-raise-price = subir o orçamento para { $price }
relax-allow-unverified = permitir lugares não confirmados como { $quality }
relax-more-travel = aceitar mais { $minutes } min de trajeto
relax-home-later = chegar em casa { $minutes } min mais tarde
relax-longer-walks = caminhar até { $minutes } min a mais
relax-any-walk = caminhar o quanto for preciso
relax-day-later = ir um dia depois
relax-start-earlier = começar { $duration } mais cedo
relax-start-later = começar { $duration } mais tarde
relax-another-day = ir outro dia
relax-unpin = desafixar a { $stop }
relax-shorten = ficar { $duration } a menos logo antes da { $stop }
relax-any-time = começar a { $stop } em outro horário
relax-lift-vetoes = tirar os vetos
relax-shorten-stop = ficar { $duration } a menos na { $stop }
relax-drop = dispensar { $requirement }

## Words on pictures and in files

map-credit = © colaboradores do OpenStreetMap, ODbL
chart-title = Quanto custam os mais bem avaliados
chart-minutes = Minutos de trajeto, somando todo mundo
chart-kilometers = Quilômetros de trajeto, somando todo mundo
chart-axis = Nota mínima em cada parada
chart-stars = { $stars }★
chart-no-plan = nenhum
calendar-description =
    { $link }
    Dados do mapa { $credit }

## What an outing's rules refuse

refusal-outing-full = Este passeio está lotado: cabem { $most } pessoas. Você pode criar outro.
refusal-not-a-member = Só quem está neste passeio pode fazer isso. Toque em Participar primeiro.
refusal-stop-gone = Essa parada não faz mais parte do passeio.
refusal-no-such-stop =
    { $count ->
        [one] Não existe parada { $number }: este passeio tem { $count } parada.
       *[other] Não existe parada { $number }: este passeio tem { $count } paradas.
    }
refusal-which-stop = Não sei qual parada é "{ $typed }". Escolha uma da lista ou diga o número.
refusal-stop-reached = O grupo já chegou à parada { $number } ({ $name }), então ela fica como está.
refusal-stop-unchanged = A parada { $number } já está assim. Diga outra atividade, lugar, duração ou nota mínima.
refusal-last-stop-already = Essa já é a última parada.
refusal-only-stop = Essa é a única parada. Mude-a ou cancele o passeio.
refusal-too-many-stops = Um passeio pode ter até { $most } paradas. Tire uma primeiro.
refusal-too-many-closures = Um passeio pode evitar até { $most } ruas e áreas. Libere-as primeiro.
refusal-too-many-vetoes = Um passeio pode ter até { $most } vetos. Tente outra atividade ou fixe um lugar.
refusal-nothing-to-veto = A parada { $number } ainda não tem lugar, então não há o que vetar. Faça um plano primeiro.
refusal-no-substitute = Não sei que tipo de lugar é { $name }, então não consigo achar outro. Troque a parada por uma atividade.
refusal-nowhere-to-arrive = A parada { $number } ainda não tem lugar. Faça um plano primeiro.
refusal-already-arrived = Para mim, o grupo já está em { $name }. Se não for isso, desfaça em Mudar plano.
refusal-group-moved-on = O grupo já saiu de lá. Escolha a parada em que ele está, ou uma depois.
refusal-already-begun = O passeio já começou, então o início não pode mudar. Dá para ficar mais tempo numa parada.
refusal-vehicle-left-behind = Tem um carro ou uma bicicleta numa parada anterior, então o grupo segue a pé. Você pode permitir caminhadas mais longas.
refusal-delay-too-long = Isso passa de { $hours } horas. Mude o início ou saia do passeio.
refusal-later-change = Depois disso, alguém { $did }. Desfaça isso primeiro, em Mudar plano.
refusal-nothing-to-undo = Não há o que desfazer aí: já foi desfeito, ou o grupo já passou por lá.
refusal-not-stuck = Não precisa mais: já existe um plano.
refusal-remedy-gone = As coisas mudaram desde essa sugestão. Veja o cartão mais recente.
refusal-no-other-start = Escolha outro horário ou outra atividade em Mudar plano.
refusal-nothing-left = Não sobrou nada para planejar.
refusal-list-too-long = Essa lista de paradas passa de { $most } caracteres. Tente algo como "brunch, parque, bar".
refusal-no-stops = Diga pelo menos uma parada, como "brunch, parque, bar".
refusal-several-stops = Aí são { $count } paradas. Digite uma aqui e adicione as outras em Mudar plano.
refusal-guess-gone = Essa sugestão não vale mais. Digite as paradas de novo.
refusal-too-many-listed = Um passeio pode ter até { $most } paradas, e aí são { $count }. Tire algumas.
refusal-unreadable-stars = As estrelas vão de 1 a 5. Tente 4 ou 3,5.
refusal-unreadable-length = Não entendi "{ $typed }" como duração. Tente 45 ou 1h30.
refusal-length-out-of-range = Uma parada dura de { $minutes } minutos a { $hours } horas.

## What someone did, as it follows their name

did-add = adicionou { $stops }
did-remove = tirou { $stop }
did-reorder = pôs { $earlier } antes de { $later }
did-veto = vetou { $venue }
did-report-full = avisou que { $venue } está lotado ou fechado
did-arrive = avisou que o grupo está em { $venue }
did-move-start = mudou o início para { $time }
did-offer-times = sugeriu { $count } horários ao grupo
did-set-end = marcou o fim para as { $time }
did-clear-end = tirou o horário de término
did-free-order = deixou a ordem das paradas por minha conta
did-fix-order = fixou a ordem das paradas
did-host = ofereceu uma casa para a parada { $number }
did-tick-times = respondeu sobre o horário
did-come-after-all = decidiu ir, afinal
did-clear-start = deixou o horário de início por minha conta
did-choose-aim = pediu o plano "{ $aim }"
did-choose-walking = escolheu ir a pé entre as paradas, até { $minutes } min por trecho
did-end-walking = decidiu que cada um vai do seu jeito entre as paradas
did-close-street = avisou de uma rua fechada
did-avoid-area = pediu para evitar uma área
did-reopen-roads = liberou as ruas
did-relax = topou { $step }
did-confirm-alternative = confirmou a escolha do grupo: { $aim }
did-pin = fixou { $venue } como parada { $number }
did-unpin = desafixou a parada { $number }
did-change-activity = mudou a parada { $number } de { $old } para { $new }
did-change-length = deixou a parada { $number } com { $length }
did-set-time = marcou a parada { $number } para as { $time }
did-free-time = tirou o horário fixo da parada { $number }
did-poll = pôs a parada { $number } em votação
did-ask-stars = pediu { $stars }+ estrelas na parada { $number }
did-ask-any-rating = aceitou qualquer nota na parada { $number }

## Names of aims, modes and roads

outing-pub-crawl = Maratona de bares
aim-balanced = mais equilibrado
aim-least-travel = menor trajeto
aim-fairest = mais justo
aim-best-liked = mais querido
aim-none = algo diferente
mode-name =
    { $mode ->
        [walk] a pé
        [bike] bicicleta
        [transit] transporte público
       *[car] carro
    }
mode-phrase =
    { $mode ->
        [walk] a pé
        [bike] de bicicleta
        [transit] de transporte público
       *[car] de carro
    }
road-kind =
    { $kind ->
        [ferries] balsas
        [tolls] pedágios
       *[motorways] rodovias
    }
stars-or-more = { $stars }+ estrelas
price-up-to = até { $price }
stop-unknown = parada removida

## Why there is no plan

obstacle-no-venues = Este mapa não tem nenhum lugar para a { $stop }. Tente outra atividade.
obstacle-too-few-venues = Este mapa tem poucos lugares para a { $stop }. Tente outra atividade.
obstacle-stranded = Não achei caminho de ida e volta para { $name }. Vale tentar outro local ou outro transporte.
obstacle-someone-stranded = Não achei caminho de ida e volta para alguém. Vale tentar outro local ou outro transporte.
obstacle-no-way-between = Não achei um caminho entre as paradas que sirva para todo mundo. Tente menos paradas.
obstacle-out-of-budget = Procurei o quanto pude e não achei nada. Tente pedir um pouco menos.
obstacle-private = ⏳ Por enquanto não há plano. Estou esperando uma resposta privada.
obstacle-conflict = Nada atende a tudo isto junto: { $requirements }.
obstacle-hours = Nada fica aberto por tempo suficiente nesse horário.
obstacle-vetoes = Todos os lugares que serviriam foram vetados.
obstacle-requirement = Nada combina com { $requirement }.

## Buttons that several messages have

button-join = Participar
button-plan = Planejar
button-my-route = Minha rota
button-my-settings = Meus ajustes
button-on-the-day = No dia
button-change-plan = Mudar plano
button-show-me = Ver
button-undo = Desfazer
button-undo-last-change = Desfazer última mudança
button-stay-longer = Ficar mais 30 min
button-turned-away = Está lotado ou fechado
button-remind-me = Me lembre de sair
button-leave-early = Sair antes para chegar em casa a tempo
button-preferences = Preferências
button-my-data = Meus dados
button-back = Voltar

## The card

card-organiser = Organizado por { $name }
card-moved = ⬇️ O cartão deste passeio está mais abaixo.
card-fallback = O Discord não me deixou mostrar este passeio aqui. Você ainda pode vê-lo no privado.
card-start = 🗓️ **{ $time }** · { $countdown }
card-start-guessed = 🗓️ **{ $time }** · minha sugestão
card-start-to-be-guessed = 🗓️ Sugiro um horário assim que souber a cidade.
card-start-as-typed = 🗓️ **{ $typed }**, horário local
card-no-start = 🗓️ Ainda sem horário, então não dá para conferir o que abre.
card-press-join = Toque em **Participar** e me diga de onde você sai. Só você vê.
card-press-plan = Quando todo mundo entrar, toque em **Planejar**.
card-any-order = 🔀 Vou escolher a melhor ordem.
card-travel-of = { $emoji } { $names } { $duration }
card-travel-of-many = 👥 { $count } vão · até { $duration } de trajeto
card-yet-to-join = ⏳ Falta entrar: { $names }
card-away = 🙅 De fora desta vez: { $names }
card-more-warnings =
    { $count ->
        [one] ⚠️ Tem outro aviso em **Mais**.
       *[other] ⚠️ Tem outros { $count } avisos em **Mais**.
    }
button-more = Mais
button-any-order = Qualquer ordem
button-better-order = Melhor ordem: poupa { $duration }
button-host = Na minha casa
button-come-after-all = Vou poder ir, sim
stop-awaits-host = 🏠 Na casa de alguém, se a pessoa topar
host-question = 🏠 A parada { $number } é na sua casa? **Todo mundo neste chat vai ver o endereço**, no cartão e no mapa. Até você concordar, planejo sem ela.
host-form = Todo mundo neste chat vai ver
host-place = Seu endereço, visível para o chat todo
refusal-unsure-of-place = Não sei bem onde é isso. O mais parecido é { $closest }. Digite mais do endereço ou cole um link de mapa.
time-until = { $start } até { $end }
time-or = { $one } ou { $other }
times-prompt = Marque os horários em que você pode
times-none = Nenhum desses
times-can-make =
    { $count ->
        [0] { $count } podem
        [one] { $count } pode
       *[other] { $count } podem
    }
times-shut = fechado: { $stops }
times-no-plan = nenhum plano serve
times-ticked = ✅ Você pode: { $times }.
times-none-ticked = Anotado: você não pode em nenhum desses.
refusal-time-settled = O horário já está decidido. Para mudar, toque em Mais e depois em Mudar plano.
refusal-too-many-times = São mais de { $most } horários para escolher. Tire alguns.
card-next = E agora
card-no-plan = ⚠️ **Nenhum plano serve.** { $cause }
card-remedies = Para ter um, basta:
card-other-remedy = - ou { $remedy }
card-awaiting-answer = ⏳ **Esperando uma resposta privada.** Ainda não há plano que sirva para todo mundo. Perguntei a quem pode ajudar, e ninguém fica sabendo quem nem por quê.
button-is-it-me = Sou eu?
button-go-on = Seguir sem esperar
card-cancelled = Este passeio foi cancelado.
card-over = Este passeio acabou.
card-lapsed = Este passeio expirou.
card-where-you-went = Aonde vocês foram
button-again = De novo
button-rate = Avaliar os lugares

## The card: who is in

card-joined = Vão ({ $count })
card-waiting = Ainda sem ponto de partida
card-requirements = O grupo pede
card-hardly-any-travel = uns minutos
card-about = cerca de { $duration }
card-travel = Trajeto total
card-name-at-stop = { $name } (parada { $number })
card-name-at-stops = { $name } (paradas { $first }–{ $last })
card-walks = até { $minutes } min a pé entre as paradas
card-closures =
    { $count ->
        [one] evitar { $count } bloqueio
       *[other] evitar { $count } bloqueios
    }

## The card: the plan

card-remarks = Bom saber
button-why = Por que este plano?
button-share = Salvar
stop-nobody-going = { $stop } · ninguém vai
card-under-way = Em andamento
card-confirmed = Confirmado
card-proved = Comprovadamente o melhor
card-all-unrated = Todos sem nota por enquanto
button-map = Mapa
button-confirm = Confirmar
button-arrived = Estamos em { $venue }
button-park-once = Estacionar uma vez e ir a pé
button-start-later = Começar { $duration } mais tarde
button-set-time = Marcar horário

## News for the group

news-by = 🔄 **{ $name }** { $did }.
news-by-someone = 🔄 Alguém { $did }.
news-unexplained = 🔄 O plano mudou.
news-unexplained-direct = 🔄 **{ $outing }**: o plano mudou.
change-no-plan = ⚠️ Agora não há plano. { $cause } O cartão mostra o que ajudaria.
change-catching-up = { $name } encontra o grupo na parada { $number }.
change-it-begins = Começa às **{ $time }**.
change-stop-begins = A parada { $number } começa às **{ $time }**.
change-order = A ordem agora é { $stops }.
change-to-be-on-time = Para dar tempo, eu { $steps }.
change-shortened = cortei { $duration } de { $venue }
change-dropped = tirei { $venue }
change-travel = Dá { $change } de trajeto no total.
change-travel-parked = Dá { $change } de trajeto no total, sem estacionar entre as paradas.
change-same-travel = O trajeto fica quase igual.
change-venue-instead = A parada { $number } agora é **{ $venue }** em vez de { $old }.
change-venue = A parada { $number } agora é **{ $venue }**.

## Private offers when there is no plan

offer-leave-early = 💡 Você pode pular as últimas paradas. O grupo veria a quais você vai.
button-allow-unconfirmed = Permitir lugares não confirmados
offer-unconfirmed = 💡 Os lugares confirmados como { $quality } ficam longe: outros poupariam { $duration } ao grupo. Muitas vezes o mapa só não informa. Você decide, e ninguém mais vê isto.
button-choices = Ver minhas opções

## Where an outing falls short of what a member asked for

concern-asked = ⏳ **O grupo está esperando você.** Não achei nenhum plano que atenda ao que você pediu: { $requirements }. Ajudaria { $steps }. Ninguém fica sabendo que é você.
concern-waived = ⚠️ Talvez este plano não atenda ao que você pediu: { $requirements }. Nenhum atendia, então segui como se você tivesse topado { $steps }. Ninguém mais fica sabendo.
concern-insist = Se você insistir, o grupo vê que falta uma resposta privada, mas não de quem.
concern-long-travel = ⚠️ Da sua porta, seriam { $duration } de trajeto no total, acima do seu limite. O plano do grupo só conhece o seu bairro. Com um limite menor, procuro um plano mais perto.
concern-late-home = ⚠️ Você chegaria à sua porta às { $time }, mais tarde do que pediu. O plano do grupo só conhece o seu bairro. Com um horário mais cedo, procuro outro plano.
concern-direct = **{ $outing }**, em { $chat }
concern-direct-answer-awaited = Para responder, toque em **Sou eu?** no cartão.
concern-direct-answer = Para responder, toque em **Meus ajustes** no cartão.
concern-none = ✅ Não estou esperando nada de você.
concern-conceded = ✅ Você { $did }, só neste passeio. Ninguém vê que foi você.
concern-insisted = ✅ O que você pediu volta a valer por inteiro.
button-insist = Eu insisto
refusal-nothing-waived = Nada do que você pediu está deixado de lado agora.
stop-meets = ✓ { $need }
stop-unconfirmed = ❔ não confirmado: { $needs }
stop-price-unknown = ❔ preço desconhecido
stop-rating-unknown = ❔ ainda sem nota

## Going on without a private answer

deed-go-on = seguir sem esperar
did-go-on = decidiu seguir sem esperar
go-on-waive = Posso planejar mesmo assim, deixando de lado o mínimo possível do que foi pedido no privado. Aviso quem pediu, e mais ninguém.
go-on-skip = Ou tire uma parada, e nada precisa ficar de lado.
go-on-told = ✅ **{ $outing }** segue sem { $stop }, então não preciso mais da sua resposta. Ninguém soube que era você.
button-waive = Planejar mesmo assim
button-go-without = Tirar a { $stop }
refusal-not-waiting = Não estou mais esperando resposta. Veja o cartão mais recente.

## A member's own panel

button-leave = Sair
panel-no-place = Ainda preciso saber de onde você sai. Só você vê.
button-change-places = Mudar locais
panel-private = Só você pode ver isto.
panel-from = 📍 Saindo de { $place }
panel-to = 🏁 Depois, para { $place }
panel-round-trip = 📍 Saindo de { $place }, ida e volta
panel-here = 📡 Agora em { $place }
panel-approximate = ❔ Foi o mais parecido que achei. Se estiver errado, toque em **Mudar locais**.
panel-guessed-mode = { $mode } (meu palpite; escolha abaixo)
panel-saved-places = Sair de um local salvo
button-save-home = Salvar como casa
button-save-place = Salvar este local
button-reminder-on = 🔔 Lembrete ligado
panel-rivals = Vários locais batem. Não é esse? Escolha aqui

## Pieces of lines

duration-more = { $duration } a mais
duration-less = { $duration } a menos
place-approximate = (aproximado)

## The panel of preferences

prefs-intro = Guardo isso para a próxima vez e nunca mostro a ninguém. Se um plano não conseguir atender a algo, eu te aviso.
button-tastes = Gostos e limites
button-more-prefs = Paradas, vias e mapas
prefs-home-by = 🏠 Em casa até { $time }
button-done = Pronto
prefs-more-in-outing = A quais paradas você vai, vias a evitar e seu app de mapas.
prefs-more = Vias a evitar e seu app de mapas.
button-unconfirmed-allowed = Lugares não confirmados sempre permitidos
button-always-allow-unconfirmed = Sempre permitir lugares não confirmados
prefs-any-rating = Qualquer nota
prefs-min-stars = Pelo menos { $stars } estrelas
prefs-stars-prompt = Nota mínima
prefs-any-price = Qualquer preço
prefs-max-price = Orçamento: até { $price }
prefs-price-prompt = Orçamento
prefs-needs-prompt = O que eu preciso no lugar…
prefs-stops-prompt = As paradas a que eu vou
prefs-avoid = Evitar { $roads }
prefs-roads-prompt = Vias a evitar
prefs-app = Abrir links no { $app }
prefs-app-prompt = App de mapas
prefs-likes = 👍 Gosto de: { $list }
prefs-dislikes = 👎 Melhor não: { $list }
prefs-longest-travel = ⏱️ No máximo { $duration } de trajeto

## Invitations to rate

rating-invitation = 🎉 E aí, como foi? Um toque avalia um lugar e melhora os próximos planos.
rating-invitation-continued = E o último:
rating-nothing-yet = Não há o que avaliar até o grupo ter ido a algum lugar.
rating-heading = O que achou deles?
button-other-places = Os outros lugares

## The card: warnings and remarks

remark-late = ⏰ Com atraso: { $people }.
remark-mostly-unrated = ⭐ Poucos têm nota, então lugares sem nota valem { $stops }.
remark-likely-shut = 🚪 Deve estar fechado { $stops }. Confira antes.
remark-ferry = ⛴️ O caminho tem uma balsa. Confira os horários.
remark-better-order = 🔀 Esta ordem dá voltas. Outra pouparia { $duration } no total.
remark-holiday = 🎉 Feriado: os horários podem mudar.
remark-odd-time = 🕒 Um horário incomum { $stops }.
remark-dark = 🌙 Vai estar escuro { $stops }.
remark-kept = 📌 Mantive os lugares que vocês já tinham visto. Dá para votar num plano melhor abaixo.
remark-park-once = 🅿️ Estacionar uma vez e ir a pé entre as paradas pouparia { $duration } no total, contando o tempo de achar vaga.
remark-unproved = Este é o melhor plano que achei no tempo que tive. Pode haver um melhor.
remark-part-link = [paradas { $first }–{ $last }]({ $url })
remark-phone-links = 📱 No celular, o Google Maps pode pular uma parada. Estes links funcionam lá: { $first } e { $second }.
remark-latecomer = { $name } (cerca de { $duration })
remark-more-latecomers = mais { $count }
remark-stops =
    { $count ->
        [one] na parada { $numbers }
       *[other] nas paradas { $numbers }
    }
remark-traffic-changed-venues = 🚦 O trânsito previsto, ou um bloqueio, mudou quais lugares são os melhores.
remark-traffic = 🚦 Já conta o trânsito previsto e os bloqueios: { $change } de trajeto no total.

## A stop's panel

button-veto = Vetar: outro lugar
button-pin = Fixar este lugar
button-unpin = Desafixar
button-change-stop = Atividade, lugar ou duração
button-earlier = Mover para antes
button-later = Mover para depois
button-remove = Tirar
stop-fixed = O grupo já chegou aqui, então este lugar não muda mais.

## A stop's lines

stop-min-reviews = { $count }+ avaliações
stop-set-time = ⏰ { $time }
stop-set-times = ⏰ { $begins }–{ $ends }
stop-times = { $begins }–{ $ends }
stop-stars = ★ { $stars }
stop-unrated = sem nota
stop-usually-open = costuma abrir
stop-usually-shut = costuma fechar
stop-hours-unknown = horário incerto
stop-closes-early = ⚠️ fecha às { $time }
stop-open-until = aberto até { $time }
stop-open = aberto
stop-directions = [Como chegar]({ $url })

## A member's own travel

travel-leave-by = 🕒 Saia até **{ $time }** para { $venue }.
travel-late = ⏰ Saindo às **{ $departs }**, você chega a { $venue } às { $arrives }, { $lateness } depois do começo.
travel-reminder = 🔔 **{ $outing }**: está quase na hora de sair.
button-navigate = Navegar

## The card: alternatives and votes

vote-this-plan = Este plano
vote-more-appeal = lugares que podem agradar mais
vote-poll-heading = Ou vote em outro lugar para a parada { $number }
vote-heading = Ou vote em outro
vote-for = { $plan }: { $count }
vote-poll-open = 🗳️ Vote num lugar para a parada { $number }.
vote-prompt = Vote num plano
vote-count =
    { $count ->
        [one] 🗳️ { $count } voto
       *[other] 🗳️ { $count } votos
    }
vote-longest-trip = { $change } para quem vem de mais longe
vote-travel = { $change } de trajeto no total
vote-same-travel = mesmo trajeto
vote-more-stars = +{ $stars } ★
vote-fewer-stars = −{ $stars } ★

## /outing arrived

command-arrived = Avise que o grupo está numa parada

## Going to only some stops

attendance-picked = ✅ **Atualizado.** Você vai a todas as paradas, da sua primeira até a sua última.
did-pick-stops = mudou a quais paradas vai
attendance-leaving = ✅ **Combinado.** Sua volta para casa está em Minha rota.
did-leave-after-venue = vai embora depois de { $venue }
attendance-leaving-early = ✅ **Combinado.** Você sai mais cedo, e sua volta para casa está em Minha rota.
did-leave-after-stop = vai embora depois da parada { $number }
refusal-no-home-by = Isso é para quem marcou um horário para estar em casa, e você não marcou.
refusal-home-in-time = Você pode ir a todas as suas paradas e ainda chegar em casa a tempo.
refusal-never-home-in-time = Mesmo com uma parada só, você chegaria tarde em casa. Marque um horário mais tarde em Preferências ou peça para começar mais cedo.

## /outing avoid

command-avoid = Evite uma rua fechada ou uma área
refusal-avoid-home = O grupo poderia perceber onde fica um bloqueio, então não ponho um na sua casa. Diga a rua ou um ponto de referência.
command-avoid-place = A rua, ou o centro da área
command-avoid-meters = Até onde vai a área; deixe em branco se for uma rua
avoid-place = Qual rua, ou onde?
avoid-meters = Se for uma área, quantos metros em volta?
avoid-meters-hint = Deixe em branco se for só a rua
avoid-form = Rua fechada ou área a evitar
avoid-area-understood = Agora todo mundo evita a área em volta de { $place }.
avoid-street-understood = Agora todo mundo evita { $place }.

## Changing a stop

command-change = Mude uma parada ou fixe um lugar nela
command-change-activity = Outra coisa para fazer, por exemplo: sushi
command-change-venue = O lugar aonde ir
command-change-minutes = Quanto tempo ficar
command-change-stars = A nota mínima desta parada; 0 para qualquer uma
change-activity = O que fazer
change-activity-hint = sushi, ou com horário: cinema às 20h
change-pin = Um lugar específico (opcional)
change-pin-hint = O nome, um endereço ou: minha casa
change-minutes = Quantos minutos
change-minutes-hint = 45 ou 1h30
change-stars = Nota mínima (opcional)
change-stars-hint = 4 ou 3,5
change-form = Mudar esta parada
refusal-empty-stop = Uma parada precisa de uma atividade ou de um lugar.
refusal-unknown-venue = Não achei nenhum lugar chamado "{ $typed }". Tente parte do nome ou o endereço.

## /outing new

command-new = Comece a planejar um passeio
command-new-stops = O que fazer, do seu jeito, por exemplo: sushi ou tailandês, depois cinema às 20h
command-new-when = Por exemplo: sáb 11h, sáb 14h-18h, ou sáb 14h ou dom 11h. Se não disser, eu sugiro um horário
command-new-title = Um nome para o passeio
command-new-area = A cidade ou o mapa onde vai ser. Todo mundo vê
create-stops = O que vamos fazer, na ordem?
create-stops-hint = sushi ou tailandês, depois cinema às 20h
create-when = Quando?
create-area = Em que cidade? (opcional)
create-area-hint = Todo mundo vê
create-form = Novo passeio
create-done = ✅ O cartão está no chat. Agora me diga de onde você sai.
refusal-too-many-outings =
    { $most ->
        [one] Este chat já tem um passeio aberto, que é o máximo. Cancele-o primeiro.
       *[other] Este chat já tem { $most } passeios abertos, que é o máximo. Cancele um primeiro.
    }
refusal-with-maps = { $cause } Tenho mapas de { $regions }.

## On the day

day-group-at = Para mim, o grupo está em **{ $venue }**.
day-intro = Me conte o que está rolando, e eu refaço o resto do plano.
day-arrived-prompt = Chegamos em…
button-late = Vou me atrasar
button-here = Estou em outro lugar
button-last-stop = Vou embora depois desta
button-venue-full = { $venue } está lotado
button-skip = Pular { $venue }
button-finish = Terminamos

## /outing edit

command-edit = Adicione, tire ou reordene paradas, ou mude o início
edit-stop-prompt = Trocar, fixar, mover ou tirar uma parada
button-add-stop = Adicionar parada
button-details = Horário e nome
button-walk-between = A pé entre as paradas
button-closure = Rua ou área fechada
button-reopen = Liberar as ruas
button-cancel = Cancelar o passeio
edit-intro = O que você quer mudar? O grupo vê cada mudança, e qualquer pessoa pode desfazer.
add-stops = O que mais?
add-stops-hint = sorvete, ou bar 4+ 45 min
add-form = Adicionar parada
details-when = Quando começa a primeira parada?
details-form = Horário e nome
refusal-start-outdated = O início mudou, ou esse horário já passou. Você pode marcar outro em Mudar plano.

## After any change

refusal-unchanged = Já estava assim, então nada mudou.
edit-done = ✅ Você { $did }.
button-change-more = Mudar outra coisa
refusal-stop-changed = Isso já mudou: a parada { $number } agora é { $name }. Não fiz mais nada.

## Cancelling and finishing

command-cancel = Cancele o passeio
cancel-question = Cancelar **{ $outing }** para todo mundo? Não dá para desfazer.
button-confirm-cancel = Sim, cancelar
cancel-news = ❌ **{ $name }** cancelou **{ $outing }**.
cancel-done = Está cancelado.
deed-finish = encerrar antes da hora
refusal-not-begun = Ainda não começou. Você pode cancelar em Mudar plano.
finish-done = Por hoje é só. Boa volta para casa!
deed-cancel = cancelar o passeio

## /me forget

command-forget = Apague tudo o que tenho sobre você
button-delete = Apagar
forget-question = Isso apaga seus locais, preferências e notas em toda parte, e tira você de todos os passeios. Não dá para desfazer.

## /outing help

command-help = Como funciona
help-title = Um passeio pensado para todo mundo
help-steps =
    { "**1.**" } Alguém cria um passeio, como *brunch, parque, bar*.
    { "**2.**" } Cada um toca em **Participar** e diz de onde sai. Ninguém mais vê.
    { "**3.**" } Toque em **Planejar**. Eu escolho os lugares de verdade que ficam melhores para o grupo e digo a cada um quando sair.
    { "**4.**" } Mudou de ideia? É só me dizer, e eu refaço o resto.

    Os botões do cartão fazem tudo. Os comandos são atalhos.
help-commands = Comandos
help-credit = © colaboradores do [OpenStreetMap](https://www.openstreetmap.org/copyright)
credit-overture = Lugares da [Overture Maps Foundation](https://docs.overturemaps.org/attribution/), sob a [CDLA Permissive 2.0](https://cdla.dev/permissive-2-0/)
credit-foursquare = Lugares © Foursquare Labs, Inc., adaptados, sob a [Apache 2.0](https://www.apache.org/licenses/LICENSE-2.0) e seu [aviso](https://opensource.foursquare.com/places-notice-txt/)
credit-mangrove = Notas médias das avaliações do [Mangrove](https://mangrove.reviews), sob a [CC BY 4.0](https://creativecommons.org/licenses/by/4.0/)
help-maps = Mapas
button-new = Novo passeio

## /outing here

command-here = Diga no privado onde você está agora
option-place = Um endereço, um ponto de referência ou um link de mapa
here-place = Onde você está agora? Só você vê
here-form = Em outro lugar
did-move = vem de outro lugar
here-done = 📡 Combinado: você está em { $place }. Só você vê isso.

## /me home

command-home = Salve sua casa, para participar com um toque
home-place = Onde você mora? Só você vê
home-form = Sua casa
home-saved = 🏠 Sua casa é { $place }. Só você vê, e agora é só um toque para participar.
home-places-dropped = ✅ Seus locais salvos foram apagados.

## /outing join

command-join = Diga no privado de onde você sai
command-join-from = Um endereço, um ponto de referência, um link de mapa ou: casa
command-join-to = Para onde você vai depois, se não voltar para lá
command-join-mode = Como você vai
join-from = De onde você sai? Só você vê
join-to = Para onde vai depois, se não voltar?
join-form = Seus locais
join-already = Você já está dentro.
did-change-trip = mudou o próprio trajeto
did-join = entrou
updated = ✅ **Atualizado.**
join-done = ✅ **Você está dentro!**
refusal-destination = Depois: { $cause }

## /outing late

command-late = Avise que você vai se atrasar
command-late-minutes = Quanto; 0 se no fim você chega na hora
late-minutes = Quantos minutos?
late-minutes-hint = 15
late-form = Vou me atrasar
did-catch-up = vai chegar na hora, afinal
did-run-late = vai se atrasar { $duration }
late-done = ✅ Estou avisando o grupo.

## /outing leave

command-leave = Saia do passeio
did-hand-over = saiu, então agora quem organiza é { $name }
did-leave = saiu
leave-done = Você saiu, e o passeio não guarda mais seus locais.
button-way-home = Sua volta para casa

## The groups of commands

command-group-outing = Planeje um passeio com a turma
command-group-me = Seus locais salvos e seus dados

## /me show

command-show = Veja tudo o que tenho sobre você
button-set-home = Definir minha casa
data-nothing = Nada mesmo.
data-see-file = O arquivo tem todos os detalhes.
button-drop-places = Apagar locais salvos
button-forget = Me esqueça
data-title = O que tenho sobre você
data-footer = Só você pode ver isto
data-places = Locais salvos
data-prefs = Preferências
data-outings = Passeios ({ $count })
data-rating = { $venue } ★ { $stars }
data-ratings = Notas ({ $count })
data-avoids = sem { $roads }
data-no-places = nenhum dos seus locais
data-outing = **{ $outing }**: { $places }

## My settings

refusal-no-origin = Primeiro diga de onde você sai.
settings-place-saved = ✅ **Salvo.** Da próxima vez, é só um toque para participar.
did-change-mode = agora vai { $mode }
settings-reminder-on = 🔔 Mando uma mensagem direta antes da hora de sair, se suas configurações deixarem.
settings-reminder-off = 🔕 Sem lembrete.

## /outing plan

command-plan = Publique o melhor plano
command-plan-objective = O que mais importa
plan-posted = ✅ O plano está no chat.
plan-not-found = ⚠️ Não achei nenhum plano. O cartão no chat mostra o que ajudaria.
plan-relaxed = ✅ Você { $did }.
refusal-no-origins = Ninguém disse ainda de onde sai. Toque em Participar primeiro.

## /outing prefs

command-prefs = Diga no privado do que você precisa e do que gosta
command-prefs-stars = A menor nota que você aceita; 0 para qualquer uma
command-prefs-price = De 1 ($) a 4 ($$$$); 0 para qualquer um
command-prefs-minutes = O máximo de trajeto que você topa no total; 0 para sem limite
tastes-likes = Do que você gosta?
tastes-likes-hint = italiano, sushi, museu, fácil
tastes-dislikes = O que prefere evitar?
tastes-dislikes-hint = hambúrguer, pub, puxado
tastes-travel = O máximo de trajeto no total
tastes-travel-hint = 60 ou 1h30
tastes-home-by = A que horas precisa estar em casa?
tastes-home-by-hint = 23:00 ou 23h
tastes-form = Gostos e limites
saved = ✅ **Salvo.**
refusal-home-by-without-start = O passeio ainda não tem horário, então não sei quando você chegaria em casa. Marque um primeiro em Mudar plano.
refusal-too-many-likes = Você pode listar até { $most } coisas de que gosta. Tire algumas.
refusal-too-many-dislikes = Você pode listar até { $most } coisas a evitar. Tire algumas.
refusal-travel-limit-too-long = O limite de trajeto pode ser de até { $most } minutos. Deixe em branco para não ter limite.

## /outing rate

command-rate = Avalie um lugar, para planos melhores na próxima
command-rate-stars = De 1 a 5
refusal-was-not-there = Só quem esteve neste passeio pode avaliar os lugares dele.
refusal-nothing-to-rate = Essa parada ainda não tem lugar, então não há o que avaliar.
refusal-rating-too-low = A nota vai de 1 a 5 estrelas.
rating-done = ⭐ Você deu { $stars } de 5 para **{ $venue }**. Isso conta nos próximos planos deste grupo.
refusal-too-many-ratings = Você já avaliou { $most } lugares aqui, que é o máximo que eu guardo.

## /outing route

command-route = Veja sua rota e quando sair
route-title = Sua rota
route-footer = { $duration } de trajeto no total · Só você pode ver isto
route-navigate = [Navegar]({ $url })
route-step-free = ♿ Sua rota evita degraus, então pode ser diferente do mapa do grupo e do seu app de mapas.
route-ferry = ⛴️ Seu caminho tem uma balsa. Não sei os horários dela, então confira quando sai.
route-away = Você disse que não pode nesse horário, então não está no plano.
route-no-road = ⚠️ Não achei caminho até a sua porta, então esses tempos são para o seu bairro.
route-to-vehicle = De volta ao seu veículo ({ $vehicle })
route-to-destination = Para { $place }
route-to-next-stop = Para a próxima parada
route-to-stop = Para **{ $number }. { $venue }**
map-you = Você
map-end = Fim
route-outing-over = Esse passeio acabou, e não tenho mais a sua rota.
route-no-origin = Primeiro preciso saber de onde você sai.
route-stuck = Não há plano no momento. O cartão mostra o que ajudaria.
route-no-stops-left = O grupo já passou por todas as paradas que você escolheu.
route-unplanned = Ainda não há plano.

## Sharing

refusal-no-plan = Não há plano no momento. Veja o cartão mais recente.
share-intro = Leve o plano com você. Aqui vão as paradas, sem o endereço de ninguém.
share-openstreetmap = O OpenStreetMap só mostra a primeira parada e a última.
button-calendar = Adicionar à minha agenda
button-track = Trilha GPX
button-event = Criar evento no servidor
refusal-no-start = O passeio ainda não tem horário. Marque um em Mudar plano.
calendar-title = { $outing }: { $venue }
share-calendar = 🗓️ Abra isto para pôr as paradas na sua agenda.
share-track = 🧭 As paradas e o caminho entre elas, para um relógio ou app de mapas. { $credit }.
deed-make-event = adicionar aos eventos do servidor
refusal-no-event = Para isso preciso da permissão Criar eventos e de um início que ainda vai chegar.
share-event = ✅ Estou adicionando aos eventos do servidor e vou manter tudo em dia.

## /outing status

command-status = Veja como está o passeio
status-group-told = ✅ O grupo está por dentro.

## /outing undo

command-undo = Desfaça a última mudança
did-undo = desfez a última mudança ({ $did })

## /outing veto

command-veto = Descarte um lugar e ache outro
veto-there-already = O grupo já chegou a **{ $venue }**, então ele fica. Não deu para entrar? Acho outro a partir daí.

## Voting and confirming

refusal-choice-gone = O plano mudou, e essa opção não existe mais. Vote de novo no cartão mais recente.
vote-done = 🗳️ Você votou em **{ $plan }**. Dá para mudar o voto até quem organiza confirmar.
deed-confirm = confirmar o plano
refusal-plan-changed = O plano mudou desde esse cartão. Veja o mais recente e depois confirme.
did-confirm = confirmou o plano
vote-confirmed = ✅ **Confirmado.**
refusal-nothing-to-choose = Não há plano para escolher no momento. Veja o cartão mais recente.
refusal-settled = O plano já está decidido. Você ainda pode mudar uma parada em Mudar plano.

## Walking between stops

walking-minutes = Máximo a pé entre paradas, em minutos
walking-minutes-hint = Deixe em branco para não irem mais a pé juntos
walking-form = Estacionar uma vez e ir a pé
refusal-walk-too-long = Uma caminhada entre paradas pode ter até { $most } minutos.

## Why this plan?

why-title = Por que este plano?
why-search =
    { $count ->
        [one] Avaliei { $count } lugar nas ruas de verdade, buscando { $goal }. { $verdict }
       *[other] Comparei { $count } lugares nas ruas de verdade, buscando { $goal }. { $verdict }
    }
why-no-ratings = Nenhum desses lugares tem nota ainda. Avaliem depois, e os próximos planos vão levar isso em conta.
why-ratings = Notas
why-least-travel = o menor trajeto no total
why-fairest = o trajeto mais curto para quem vem de mais longe
why-unrated-balance = o melhor equilíbrio entre o trajeto e o quanto, pelo mapa, cada lugar vale a visita
why-balance = o melhor equilíbrio entre trajeto e notas, com uma estrela valendo { $minutes } min por pessoa
why-kept = Outro plano é { $duration } melhor, mas mantive os lugares que o grupo escolheu ou já tinha visto.
why-proved = Nenhuma outra escolha de lugares é melhor.
why-unproved = É o melhor que achei no tempo que tive.
why-cost = { $requirement }: **{ $duration }**
why-costly = O que cada exigência soma ao trajeto do grupo
why-free = Tirar qualquer uma destas não pouparia trajeto
why-footer = Não inclui o que os outros pediram no privado

## A command's options

refusal-option-too-long = Isso é longo demais para "{ $name }", que aceita até { $most } caracteres.

## Fields that several forms have

field-place-hint = Rua e número, um ponto de referência ou um link de mapa
field-when-hint = sáb 11h, amanhã 14h-18h, sáb 14h ou dom 11h
field-title = Um nome (opcional)
field-title-hint = Aniversário da Sam

## Options that several commands have

option-stop = Qual parada: escolha ou diga o número
option-outing = Qual passeio, se houver vários abertos

## Typed places

refusal-no-maps = Ainda não tenho nenhum mapa. Peça a quem me hospeda para adicionar um.
refusal-no-home = Você ainda não salvou sua casa. Digite o endereço e depois toque em Salvar como casa.

## Other typed answers

refusal-on-this-map = { $cause } Este passeio está no meu mapa de { $region }.

## Who may do what, and when

refusal-cancelled = Esse passeio foi cancelado. Toque em De novo no cartão dele para criar um igual.
refusal-over = Esse passeio acabou. Toque em De novo no cartão dele para criar um igual.
refusal-not-in-charge = Só quem organiza ({ $organiser }) ou quem modera pode { $deed }.

## Which outing is meant

refusal-outing-gone = Esse passeio não é deste chat, ou é antigo demais para eu lembrar. Crie um com /passeio novo.
refusal-unknown-outing = Nenhum passeio aqui tem esse nome. Escolha um da lista.
refusal-no-outing = Ainda não há passeio aqui. Crie um com /passeio novo.
outing-with-start = { $name } · { $start }
outing-without-start = { $name } · ainda sem horário

## Missing answers

refusal-left-empty = "{ $name }" ficou em branco. Preencha e tente de novo.
refusal-not-a-number = "{ $name }" pede um número inteiro, como 2.

## The host's limits

refusal-no-map-yet = Só vou saber em que mapa é quando alguém entrar.
refusal-too-many-plans =
    { $most ->
        [one] Isso é mais de um plano ou mapa por minuto aqui. Espere um minuto e tente de novo.
       *[other] Isso é mais de { $most } planos e mapas por minuto aqui. Espere um minuto e tente de novo.
    }
refusal-too-busy = Estou muito ocupado agora, então nada foi alterado. Tente de novo daqui a pouco.

## When the bot cannot begin

interrupted = Desculpe, fui interrompido antes de terminar. Tente de novo, por favor.
refusal-chat-too-busy = Tem muita coisa acontecendo neste chat, e não alterei nada. Tente de novo daqui a pouco.
refusal-hushed = Aqui só você veria meu cartão. Peça a quem modera para me adicionar ao servidor, ou use um grupo privado.

## Faults

fault = ⚠️ Algo deu errado do meu lado, e nada foi alterado. Tente de novo e avise quem me hospeda se continuar acontecendo.
button-try-again = Tentar de novo

## Erasing

forget-done = ✅ Pronto. Não tenho mais nada sobre você.

## Input that the bot does not know

refusal-unknown-command = Não conheço esse comando. Tente /passeio ajuda.
refusal-unknown-button = Não conheço esse botão. Use o cartão mais recente do passeio, ou /passeio situação.
refusal-answer-too-long = Isso é longo demais. Uma resposta pode ter até { $most } caracteres.

## When Discord refuses a message

answer-fallback = Fiz isso, mas o Discord não me deixou mostrar a resposta.
delivery-forbidden = Não tenho permissão para postar neste canal, então os avisos talvez esperem alguém tocar num botão. Quem modera pode me dar Ver canal, Enviar mensagens, Inserir links e Anexar arquivos, ou reabrir o tópico.

## When the group cannot be told

news-fallback = 🔄 Um passeio daqui mudou. Dê uma olhada no cartão.
delivery-needs-a-press = O grupo ainda não vê isto: aqui só posso postar quando alguém toca num botão.
button-update-group = Avisar o grupo
delivery-needs-a-card-press = O cartão ainda não pode mostrar isto. Ele se atualiza quando alguém toca num botão dele, e ninguém vê quem foi.
delivery-hushed = O grupo ainda não vê isto: este servidor mostra minhas respostas só para você. Posto quando outra pessoa tocar num botão.
delivery-too-many-events = ⚠️ Este servidor já tem o máximo de eventos que o Discord permite, então não consegui adicionar este. Apague um antigo e tente de novo.

## The demo

demo-caveat = Demo: os horários do bonde e as notas são inventados
demo-first-command = /outing new stops: almoço, depois um passeio no parque e depois um bar when: amanhã às 13h

## Riding

requirement-rides = condução na ida e na volta
relax-own-way = ir por conta própria quando não houver condução
refusal-never-a-ride = Mesmo com uma parada só, não tem como ir e voltar. Escolha outro meio de transporte ou peça outro horário.
concern-no-ride = ⚠️ Num trecho, não acho condução, e é longe demais para ir a pé. Minha rota mostra qual. Saia mais cedo ou escolha outro meio de transporte.
concern-no-timetable = ⚠️ Não tenho horários do transporte público para esse dia, então planejo seu trajeto { $mode }. Escolha outro meio se não servir.
travel-rides-changed = 🚦 **{ $outing }**: sua condução mudou.
ride-walk-to = 🚶 { $time } Caminhe { $duration } até **{ $stop }**
ride-walk-on = 🚶 { $time } Caminhe mais { $duration }
ride-take = { $emoji } { $time } Pegue a linha **{ $line }** sentido { $headsign }
ride-get-off =
    { $count ->
        [one] 🚏 { $time } Desça em **{ $stop }**, o próximo ponto
       *[other] 🚏 { $time } Desça em **{ $stop }**, depois de { $count } pontos
    }
ride-in-brief = { $emoji } { $time } **{ $line }** de { $from } até { $to }
ride-platform = plataforma { $platform }
ride-every = a cada { $duration }
ride-delayed = { $duration } de atraso
ride-none = ⚠️ Não acho condução para este trecho.
ride-own-way = ⚠️ Nesse horário não passa nada que ajude. Esse é o tempo a pé, então talvez valha um táxi.
ride-last = 🌙 Para a última condução de volta, saia até **{ $time }**.
ride-all-night = 🌙 Tem condução de volta a noite toda.
ride-live = 📡 São horários em tempo real.
ride-live-ask = 📡 São horários em tempo real. Toque em **Me lembre de sair** e eu te aviso se a hora de sair mudar.
ride-live-lost = 📡 Agora não tenho dados em tempo real, então são os horários programados.
ride-credit = Horários: { $operators }
