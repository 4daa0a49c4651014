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
