# Faults, notices and warnings in Dutch. en.yaml explains the notation.

axis:
  a_carriage_off_beam: Deze verplaatsing rijdt een wagen van de balk.
  add_mass: Voeg dit toe bij [masses].
  beam_needs: 'Deze sleutel ontbreekt. De balk heeft dit nodig; voeg bijvoorbeeld "{key}: {example}" toe.'
  beam_needs_on_page: Dit veld is nog leeg. De balk heeft [{key}] nodig, bijvoorbeeld {example}.
  body_on_supports: 'Met "moving: body" is de wagen het enige steunpunt. Verwijder een van beide.'
  body_on_supports_on_page: Als de unit zelf beweegt, is de wagen het enige steunpunt. Maak een van beide leeg.
  carriage_off_beam: Deze verplaatsing rijdt de wagen van de balk.
  continuous: 'Naast een doorlopende ondersteuning past geen ander steunpunt. Schrijf "supports: continuous".'
  continuous_on_page: Naast een doorlopende ondersteuning past geen ander steunpunt. Verwijder de andere.
  dwell_with: Een wachttijd is stilstand en heeft dus geen [{key}]. Verwijder de sleutel.
  dwell_with_on_page: Een wachttijd is stilstand en heeft dus geen [{key}]. Maak dit veld leeg.
  move_or_dwell: Geef elke stap óf [move] óf [dwell].
  needs_bending: Dit vraagt een balk die kan doorbuigen. Geef [supports], met [length] en [start], of verwijder dit.
  needs_bending_on_page: Dit vraagt een balk die kan doorbuigen. Vul [supports], [length] en [start] in, of maak dit leeg.
  needs_supports: Dit is zonder [supports] niet te toetsen. Vul die in, met [length] en [start].
  needs_supports_on_page: Dit is zonder [supports] niet te toetsen. Vul die in, met [length] en [start].
  no_acceleration: 'Deze sleutel ontbreekt. Voeg bijvoorbeeld "acceleration: 2 m/s²" toe, of geef alleen [time].'
  no_acceleration_on_page: Dit veld is nog leeg. Vul [acceleration] in, of geef alleen [time].
  no_distance: '{typed} is geen verplaatsing. Schrijf [dwell] met een tijd.'
  no_distance_on_page: '{typed} is geen verplaatsing. Gebruik [dwell].'
  no_force: Er is geen kracht ingevuld. Vul Fx, Fy of Fz in.
  no_hours: '{typed} is nog niet te toetsen. Vul [hours_per_week] in, of eis een aantal cycli.'
  no_hours_on_page: '{typed} is nog niet te toetsen. Vul [hours_per_week] in, of eis een aantal cycli.'
  no_load: 'Er is geen last. Voeg bijvoorbeeld "masses: {tool: {mass: 20 kg, z: 80 mm}}" toe.'
  no_load_on_page: Er is geen last. Voeg een massa toe.
  no_move: 'Er is geen verplaatsing. Voeg bijvoorbeeld {move: 1 m, speed: 1 m/s, acceleration: 2 m/s²} toe, en een verplaatsing terug.'
  no_move_on_page: Er is geen verplaatsing. Voeg een verplaatsing heen en een terug toe.
  not_closed: De cyclus eindigt {distance} van zijn beginpunt. Voeg een verplaatsing van {move} toe, of wijzig er een met die waarde.
  raise_jerk: verhoog de versnelling en de ruk
  ramp_at: verhoog [acceleration] tot ten minste {acceleration} m/s²
  set_start: Kort haar in, of zet [start] {room}.
  speed_or_time: Geef een verplaatsing haar [time], of twee van [time], [speed], [acceleration] en [ramp].
  too_little_time: "De verplaatsing lukt niet in {typed}: geef [time] {least} s, of {mend}."
  too_short: '{typed} is korter dan {what}. De unit moet ten minste {least} lang zijn.'
  travel: de slag
  travel_and_spacing: de slag plus de afstand tussen de wagens
  unit_off_carriage: Deze verplaatsing schuift de unit uit zijn wagen.
  unknown_mass: '{typed} is geen van de massa’s. {mend}'
  vertical_incline: Een verticale as heeft geen helling. Verwijder dit, of schrijf −90 deg als het +x-einde onder zit.
  too_many_figures: Twee waarden leggen een verplaatsing vast, maar hier staan [{keys}]. Houd er twee over.
  too_many_figures_with_time: Twee waarden leggen een verplaatsing vast, maar hier staan [{keys}]. Met [{pair}] duurt ze {time} s. Houd er twee over.
  shaping_needs_acceleration: "[{key}] hoort bij een opgegeven [acceleration], niet bij een die uit andere waarden volgt. Geef de versnelling op, of laat dit weg."
  too_slow: Met [speed] {speed} lukt de verplaatsing niet in [time] {time}. Geef minstens {least} m/s, of sta {longer} s toe. Bij {usual} m/s duren versnellen en afremmen elk een derde van de tijd.
  too_fast: Een verplaatsing met [time] {time} haalt [speed] {speed} nooit. Geef hoogstens {most} m/s, of {shorter} s.
  ramp_too_long: Tweemaal {ramp} past niet in [time] {time}. Geef [ramp] hoogstens {most} s, of sta {longer} s toe.
  no_time_to_move: Bij een capaciteit van {typed} blijft er geen tijd om te bewegen, want [pause] en de andere stappen duren al {busy} s. Vraag hoogstens {most} cycli per uur, of kort die in.
  too_slow_for_throughput: Met [cycles_per_hour] op {throughput} krijgt een verplaatsing {time} s, en dat is te weinig bij [{key}] {typed}. Maak daar {nearest} van, of vraag hoogstens {most} cycli per uur.
  stroke_and_cycle: Een [stroke] staat voor een hele [cycle], dus ze gaan niet samen. Verwijder een van beide.
  needs_stroke: "[{key}] hoort bij een [stroke]. Geef het bij een [cycle] per stap op."
  no_stroke_or_cycle: "De beweging ontbreekt. Voeg bijvoorbeeld \"stroke: 2 m\" en \"time: 1.5 s\" toe, of een [cycle]."
  no_stroke_or_cycle_on_page: De beweging ontbreekt. Vul [stroke] en [time] in, of voeg een [cycle] toe.
  count_among_places: Een los getal is het aantal steunpunten en staat alleen. Geef elke plaats haar eenheid, zoals 2 m.
  no_payload: De nuttige last is de laatste onder [masses], en daar staat niets. Voeg er een toe, met haar zwaartepunt.

beam:
  beyond_end: '{typed} ligt voorbij het einde van de balk. Vergelijk dit met de lengte.'
  beyond_span: '{typed} ligt buiten de overspanning. Meet vanaf het linker- of ingeklemde einde.'
  cannot_stand: 'Hierop blijft de balk niet liggen. Geef twee steunpunten, of één met {at: …, type: fixed}.'
  cannot_stand_on_page: Hierop blijft de balk niet liggen. Geef twee steunpunten, of één inklemming.
  find_span: '[span] geldt voor een balk met één overspanning. Gebruik "find: supports", of [support] in plaats van [supports].'
  find_span_on_page: '[span] geldt voor een balk met één overspanning. Laat de steunpunten bepalen, of gebruik [support].'
  kind_of_load: Geef elke last [force], [moment] of [uniform].
  length_for_sbd: Dit bepaalt alleen de massa van een SBD-unit. Verwijder de sleutel.
  length_for_sbd_on_page: Dit bepaalt alleen de massa van een SBD-unit. Maak dit veld leeg.
  load_and_position: Bij steunpunten horen [load] en [position] bij elkaar. Geef beide, of gebruik [loads].
  long_group: De groep is langer dan de balk. Controleer de afstanden.
  moving_off_the_beam: Bij {typed} valt een last buiten de balk. Blijf tussen {first} en {last}.
  no_length: 'Deze sleutel ontbreekt. Voeg de hele lengte toe, bijvoorbeeld "length: 4 m".'
  no_length_on_page: Dit veld is nog leeg. Vul de hele lengte in.
  no_moving_loads: 'Dit is leeg. Noem de rijdende lasten, zoals [{force: 1 kN}].'
  no_moving_loads_on_page: Dit is leeg. Voeg de rijdende lasten toe.
  no_place: 'Deze sleutel ontbreekt. Voeg de plaats vanaf het linkereinde toe, zoals "at: 1 m".'
  no_place_on_page: Dit veld is nog leeg. Vul de plaats vanaf het linkereinde in.
  no_point_load: Er is geen puntlast om te plaatsen. Voeg [load] toe, of verwijder deze sleutel.
  no_point_load_on_page: Er is geen puntlast om te plaatsen. Vul [load] in, of maak dit leeg.
  no_span: 'Deze sleutel ontbreekt. Voeg bijvoorbeeld "span: 2000 mm" toe, of [supports] en [length].'
  no_span_on_page: Dit veld is nog leeg. Vul [span] in, of [supports] en [length].
  no_stretch: Dit beslaat geen lengte. Laat [from] vóór [to] liggen.
  no_stretch_on_page: Dit beslaat geen lengte. Laat [from] vóór [to] liggen.
  not_with_supports: 'Bij [supports] of "find: supports" vervalt [{key}]. Geef in plaats daarvan [length].'
  not_with_supports_on_page: Bij [supports] vervalt [{key}]. Geef in plaats daarvan [length].
  off_the_beam: '{typed} ligt buiten de balk. Meet vanaf het linkereinde.'
  published_method: De gepubliceerde methode geldt alleen voor één overspanning. Schrijf "distributed", of verwijder dit.
  published_method_on_page: De gepubliceerde methode geldt alleen voor één overspanning. Kies de verdeelde methode.
  shorter_than_span: '{typed} is korter dan de overspanning. Geef de lengte van de hele unit.'
  the_end: het einde
  to_before_from: '{typed} ligt vóór [from]. Verwissel de twee.'
  two_supports: Op {typed} staat al een steunpunt. Verwijder een van beide.
  two_supports_on_page: Op {typed} staat al een steunpunt. Maak een van beide leeg.
  uniform_or_point: Een verdeelde last heeft [from] en [to], elke andere [at]. Verwijder deze sleutel.
  uniform_or_point_on_page: Een verdeelde last heeft [from] en [to], elke andere [at]. Maak dit veld leeg.

brand:
  not_a_colour: '{typed} is geen kleur. Zet de kleur tussen aanhalingstekens, zoals "{example}".'
  not_a_folder: '{typed} is geen map. Geef het pad vanaf het huisstijlbestand.'
  outside_folder: ligt buiten de map van het huisstijlbestand. Kopieer het daarheen, of geef de huisstijl op met --brand.
  outside_folder_on_page: ligt buiten de map van het huisstijlbestand. Kopieer het daarheen.
  placeholder_left: Op het blad staat nog {typed}. Zet uw eigen gegevens in het huisstijlbestand.
  placeholder_left_on_page: Op het blad staat nog {typed}. Vul uw eigen gegevens in bij Bedrijf.
  template: Het sjabloon is niet te gebruiken ({reason}). Vergelijk het met het origineel.

build:
  check_temporary_folder: Controleer de tijdelijke map.
  engine_failed: De pdf-opmaak liep op dit document vast ({reason}). Controleer de afbeeldingen en de huisstijl.
  engine_reports: 'De pdf-opmaak meldt: {message}'
  engine_stopped: De pdf-opmaak is bij dit document tweemaal gestopt. Controleer het geheugen, en probeer het opnieuw.
  epoch: '{typed} is geen aantal seconden sinds 1970. Verbeter of wis de variabele.'
  format: '{typed} is geen formaat. Gebruik pdf, html of docx.'
  interrupted: Onderbroken. Dezelfde opdracht gaat vanaf hier verder.
  kept: het vorige bestand is bewaard als {path}
  name_taken: De documenten met de naam {name} in {folder} zijn die van {owner}. Geef een van beide een andere naam. Is het dezelfde berekening, gebruik dan --force.
  name_taken_on_page: De documenten met de naam {name} in {folder} zijn die van {owner}. Geef een van beide een andere naam.
  no_brief: Van een datasheet bestaat geen samenvatting; deze wordt overgeslagen.
  no_brief_on_page: Van een datasheet bestaat geen samenvatting. Kies het volledige blad.
  no_pdf: De pdf kan niet worden gemaakt. {cause}
  out_is_a_file: Dit is een bestand, terwijl --out een map vraagt. Kies een andere naam.
  same_file: Dit zou hetzelfde bestand schrijven als {place}. Geef een van beide een andere naam.
  summary_ending: Een register is een .csv- of .xlsx-bestand. Geef het een van die extensies.
  summary_would_replace: Het register zou een bestand vervangen dat geen register is. Geef het een andere naam.
  parts_ending: Een stuklijst is een .csv- of .xlsx-bestand. Geef het een van die extensies.
  parts_would_replace: De stuklijst zou een bestand vervangen dat geen stuklijst is. Geef hem een andere naam.
  parts_left_out: In {path} ontbreken de onderdelen van de documenten die niet zijn gemaakt.

case:
  empty_folder: De map bevat geen .yaml-, .csv- of .xlsx-bestand. Controleer de naam.
  is_a_brand: Dit is een huisstijlbestand. Geef een berekening op, en dit bestand met --brand.
  is_a_family: '{typed} is een familie. Kies uit {members}, of voeg "find: product" toe.'
  is_a_family_on_page: '{typed} is een familie. Kies uit {members}, of laat het product bepalen bij [find].'
  is_a_register: Dit is een register dat met --summary is gemaakt. Geef de tabel met berekeningen op.
  is_a_report: Dit is een rapport, terwijl een berekening nodig is. Geef een van de berekeningen eruit op.
  is_a_table: Dit is een tabel, terwijl één berekening nodig is. Gebruik "hepco-calc build" voor tabellen.
  long_carriage: Een lange wagen bestaat alleen bij SBD-units. Verwijder de sleutel.
  long_carriage_on_page: Een lange wagen bestaat alleen bij SBD-units. Maak dit veld leeg.
  no_product: 'Deze sleutel ontbreekt. Voeg bijvoorbeeld "product: SBD30-100" toe.'
  no_product_on_page: Dit veld is nog leeg. Vul [product] in, bijvoorbeeld SBD30-100.
  no_such_catalogue: '{typed} bestaat niet. Geef het pad vanaf de map van dit bestand.'
  nothing_to_calculate: Er valt niets te berekenen. Voeg {others} of {last} toe, met sleutels eronder.
  nothing_to_calculate_on_page: Er valt niets te berekenen. Vul een van de onderdelen in, zoals [axis].
  other_kind_of_file: Van dit soort bestand is geen document te maken. Sla het op als .yaml, .csv of .xlsx.
  sbd_only: Dit geldt alleen voor SBD-units. Verwijder de sleutel.
  sbd_only_on_page: Dit geldt alleen voor SBD-units. Maak dit veld leeg.
  too_extreme: Deze waarden zijn te groot of te klein om mee te rekenen. Controleer de eenheden.
  too_large: De berekening is te diep genest of te groot. Verwijder wat zich herhaalt.
  worked_out: '[{section}] berekent dit zelf. Verwijder [{key}] of [{section}].'
  worked_out_on_page: '[{section}] berekent dit zelf. Verwijder [{key}] of [{section}].'
  envelope_needs_masses: Het werkgebied varieert de laatste onder [masses] van een as of portaal, en die ontbreekt hier. Verwijder [envelope].

catalogue:
  add_it: Zet het in een catalogus, en noem dat bestand bij "catalogue:"; "hepco-calc products" toont wat bekend is.
  add_it_on_page: Voeg het toe bij Componenten.
  base_is_a_family: '{typed} is een familie. Kies uit {members}.'
  entry_without_source: '{typed} heeft geen bron. Vul bij [source] het document in waaruit de waarden komen.'
  entry_without_source_on_page: '{typed} heeft geen bron. Vul bij [source] het document in waaruit de waarden komen.'
  is_no_case: Dit is een catalogus. Geef een berekening op, en noem dit bestand daarin onder [catalogue] of met --catalogue.
  is_no_case_on_page: Dit is een catalogus. Kies een berekening, en noem dit bestand daarin bij [catalogue].
  known_product: '{name} is een bekend product en heeft dus geen basis. Verwijder dit, of kies een andere naam.'
  name_of_family: Een product en een familie kunnen niet dezelfde naam hebben. Geef een van beide een andere naam.
  no_figures: 'Hier staan geen sleutels. Schrijf de gegevens zoals in {ratio: 5, efficiency: 96 %}.'
  no_headings: Geen enkele kop hoort bij een gegeven van een motor, reductor of product. Geef de tabel koppen zoals "Naam" en "Nominaal koppel (Nm)".
  no_names: 'Hier staan geen namen. Schrijf voor elk "naam: {sleutel: waarde, …}".'
  no_parts: Dit is geen catalogus. Er moet "products:", "motors:" of "gearboxes:" in staan.
  no_source: er staat geen bron in, dus een blad vermeldt dit bestand als bron. Zet een rij "source" boven de koppen om de fabrikant te vermelden.
  not_tried: Tot dat is hersteld, doet {typed} niet mee in de keuze.
  other_kind_of_file: Een catalogus is een .yaml-, .csv- of .xlsx-bestand. Sla het zo op.
  pulley_or_travel: Geef óf [pulley_diameter] óf [travel_per_rev].
  remote: '{typed} staat op een andere computer; daar mag een berekening niet naar verwijzen. Geef het op met --catalogue.'
  remote_on_page: '{typed} staat op een andere computer; daar mag een berekening niet naar verwijzen. Kopieer het naar het project.'
  repeated: '{typed} staat al in {place}. Houd er één over.'
  same_for_more: Hetzelfde geldt voor nog {count}.
  sheet_passed_over: het blad {sheet} wordt overgeslagen.
  too_many_entries: De catalogus heeft meer dan {most} artikelen. Houd alleen de series over die u gebruikt.
  too_many_files: Dit is geen lijst van ten hoogste {most} bestanden. Geef één pad, of een lijst van paden.
  unknown_name: '{typed} staat niet in de catalogus. {mend}'
  use_one_of: Kies uit {options}, of geef eigen waarden.

date:
  ambiguous: '{typed} is dubbelzinnig: dag en maand kunnen verwisseld zijn. Schrijf {day_first} of {month_first}.'
  mend: Schrijf jaar-maand-dag, zoals 2026-12-01.
  no_year: '{typed} is geen datum met een jaartal van vier cijfers. {mend}'
  not_in_calendar: '{typed} is geen bestaande datum. {mend}'
  out_of_range: '{typed} ligt niet tussen 1900 en 2200. {mend}'

diff:
  checks: Toetsen
  edited: De vastgelegde gegevens zijn achteraf bewerkt. Controleer de pdf met "hepco-calc verify".
  edited_on_page: De vastgelegde gegevens zijn achteraf bewerkt. Maak de pdf opnieuw.
  fail: VOLDOET NIET
  inputs: Invoer
  new: Nieuw
  nothing: Er is geen verschil.
  old: Oud
  other_kind_of_file: Dit is geen pdf, berekening of rapport. Geef voor een rij uit een tabel de pdf op.
  results: Resultaten
  side: '{side}: {file}, controlecode {fingerprint}'
  texts: Titelblok en teksten
  unlimited: onbeperkt
  parts: Te bestellen
  note_ending: Een wijzigingsbericht is een pdf. Laat de naam eindigen op .pdf.

drive:
  above_peak: '{typed} ligt boven het piekkoppel. Controleer beide.'
  chosen_for_axis: Een aandrijving wordt voor een as gekozen. Vul [axis] in, met massa’s en cyclus.
  chosen_for_axis_on_page: Een aandrijving wordt voor een as gekozen. Vul [axis] in, met massa’s en cyclus.
  curve_at_standstill: De kromme eindigt bij stilstand. Voeg een punt bij het hoogste toerental toe.
  curve_order: '{speed} komt na {before}. Zet de punten op volgorde van toerental.'
  curve_without_torque: Een koppelkromme kan niet zonder koppel beginnen. Vul de koppels in, of verwijder dit punt.
  needs_axis: Een aandrijving ontleent haar belasting aan een as. Vul [axis] in, met massa’s en cyclus.
  needs_axis_on_page: Een aandrijving ontleent haar belasting aan een as. Vul [axis] in, met massa’s en cyclus.
  needs_motor_figure: Dit is nog niet te toetsen. Voeg [{key}] toe onder [motor].
  needs_motor_figure_on_page: Dit is nog niet te toetsen. Vul [{key}] in bij [motor].
  no_fit_motor: Geen motor heeft genoeg gegevens om gekozen te worden; van {motor} ontbreekt {keys}. Vul die aan.
  no_fit_motor_on_page: Geen motor heeft genoeg gegevens om gekozen te worden; van {motor} ontbreekt [{keys}]. Vul die aan.
  no_ratio: 'De overbrenging ontbreekt. Voeg bijvoorbeeld "ratio: 5" toe.'
  no_ratio_on_page: De overbrenging ontbreekt. Vul [ratio] in, bijvoorbeeld 5.
  no_stop: Er is geen noodstop opgegeven. Vul [emergency_stop] in bij [axis].
  no_stop_on_page: Er is geen noodstop opgegeven. Vul [emergency_stop] in bij [axis].
  pulley_or_travel: Geef óf [pulley_diameter] óf [travel_per_rev]; het andere volgt daaruit.
  ratio_or_choice: 'De overbrenging ontbreekt. Voeg bijvoorbeeld "ratio: 5" toe, of verwijder de reductor om er een te laten kiezen.'
  ratio_or_choice_on_page: De overbrenging ontbreekt. Vul [ratio] in, of verwijder de reductor om er een te laten kiezen.
  under_continuous_torque: '{peak} ligt onder het continue koppel van {continuous}. Controleer beide.'
  under_rated_speed: '{highest} ligt onder het nominale toerental van {rated}. Controleer beide.'
  under_rated_torque: '{peak} ligt onder het nominale koppel van {rated}. Controleer beide.'
  unnamed_motor: deze
  above_holding_torque: "{dynamic} is meer dan het houdkoppel van de rem, {holding}. Controleer beide."
  torque_needs_pulley: Een koppel wordt pas aan een poelie een loopweerstand. Voeg [pulley_diameter] toe, of geef de weerstand als kracht.

edit:
  anchor: Via het anker &{anchor} zouden ook andere sleutels veranderen. {mend}
  comment_stays: Een commentaar kan niet met zijn regel mee verhuizen. {mend}
  drops_comment: Hierdoor zou een commentaar vervallen. {mend}
  in_the_text: 'Wijzig het in de tekst (op de webpagina: het tabblad YAML).'
  in_the_text_on_page: Wijzig het op het tabblad YAML.
  merged: Deze sleutel komt via "<<" uit een ander deel. {mend}
  more_would_change: Er zou meer veranderen dan deze sleutel. {mend}
  not_in_form: Het formulier kan dit niet wijzigen. {mend}
  other_shape: Het bestand heeft hier een andere opbouw. {mend}

encoding:
  control_character: Het stuurteken U+{code} is geen tekst. Verwijder het, of sla het bestand op als UTF-8.
  in_doubt: 'De codering van het bestand is onzeker: als Windows-1252 staat er {typed}.'
  mac_or_dos: Het bestand lijkt een Mac- of MS-DOS-codering te hebben. {mend}
  mixed: Het bestand mengt UTF-8 met een andere codering. Sla het op als UTF-8.
  name_it: Sla het bestand op als UTF-8 ("CSV UTF-8" in Excel), of geef de codering op met --encoding, zoals windows-1250.
  name_it_on_page: Sla het bestand op als UTF-8 ("CSV UTF-8" in Excel).
  name_one_of: 'Sla het bestand op als UTF-8 ("CSV UTF-8" in Excel), of geef de codering op met --encoding: {readings}.'
  name_one_of_on_page: Sla het bestand op als UTF-8 ("CSV UTF-8" in Excel).
  not_text: Het bestand is geen tekst in UTF-8, UTF-16 of {encoding}. {mend}
  reading: '{encoding} geeft {reading}'
  taken_for_western: Het bestand is gelezen als Windows-1252, wat {typed} geeft. Klopt dat niet?
  unknown: '{typed} is geen codering. Schrijf bijvoorbeeld windows-1250 of gbk.'

file:
  absent: Dit bestand bestaat niet. Controleer de naam en de map.
  changed: Iemand anders heeft het bestand intussen gewijzigd; het blijft zoals het is. Bekijk het, en probeer het opnieuw.
  check_folder: Controleer de rechten van de map, of kies een andere map.
  check_name: Controleer de naam, en de rechten van de map.
  check_path: Controleer het pad en de rechten.
  disk_full: De schijf is vol ({reason}). Maak ruimte vrij, ook in de tijdelijke map, en probeer het opnieuw.
  hard_link: Het bestand heeft een harde koppeling onder een andere naam, die de oude inhoud zou houden. Werk in een kopie, of gebruik een symbolische koppeling.
  held_open: Een ander programma houdt het bestand open; het blijft ongewijzigd. Sluit het daar, en probeer het opnieuw.
  not_a_file: Dit is geen bestand. Controleer de naam en de map.
  not_written: Het bestand is niet te schrijven. {cause}
  read_only: Het bestand is alleen-lezen en blijft ongewijzigd. Sta schrijven toe, of werk in een kopie.
  system_reason: 'Het systeem meldt: {reason}. {mend}'
  text_too_large: De tekst is groter dan {most} MB. Maak het kleiner of splits het.
  too_large: Het bestand is groter dan {most} MB. Maak het kleiner of splits het.
  unreadable: Het bestand is niet te lezen ({reason}). Sluit het in andere programma’s.

find:
  by_itself: '[{key}] wordt alleen apart bepaald. Alleen {options} gaan samen.'
  by_itself_on_page: '[{key}] wordt alleen apart bepaald. Alleen product, steunpunten en aandrijving gaan samen.'
  family_only: Een product wordt gekozen uit een familie, zonder eigen waarden. Schrijf {examples}.
  family_only_on_page: Een product wordt gekozen uit een familie, zonder eigen waarden. Geef bij [product] alleen de familie op, zoals SBD.
  give_a_limit: Geef een grens die ervan afhangt, zoals [{limit}] of de "max" van een stap.
  give_a_limit_on_page: Geef een grens die ervan afhangt, zoals [{limit}].
  given: 'Dit is gegeven, maar "find: {find}" zoekt het ook. Verwijder een van beide.'
  given_on_page: Dit is ingevuld, maar wordt ook gezocht bij [find]. Maak een van beide leeg.
  needs_section: '[{find}] is alleen te bepalen met [{section}]. Voeg "{section}:" toe.'
  needs_section_on_page: '[{find}] is alleen te bepalen met [{section}]. Vul [{section}] in.'
  no_product_has_figures: Van geen enkel {family}-product zijn alle nodige gegevens gepubliceerd ({keys}). Noem in plaats van [find] één product, en geef de waarden zelf op.
  no_product_has_figures_on_page: Van geen enkel {family}-product zijn alle nodige gegevens gepubliceerd ([{keys}]). Vul ze aan bij Componenten, of laat de eis weg die ze nodig heeft.
  not_by: 'Bij [{section}] is [{find}] niet te bepalen. Wel te bepalen zijn: {options}.'
  not_by_on_page: Bij [{section}] is [{find}] niet te bepalen. Kies iets anders bij [find].
  nothing_to_choose_by: Er is geen toets om [{find}] op te kiezen.
  nothing_to_choose_by_on_page: Er is geen toets om [{find}] op te kiezen.
  unbounded: Geen enkele toets begrenst [{find}].
  unbounded_on_page: Geen enkele toets begrenst [{find}].

format:
  and: ' en '
  and_more: '{listed} en meer'
  field: '[{key}]'
  field_on_page: '[{key}]'
  label: “{label}”
  or: ' of '
  plain: '{text}'
  quoted: “{text}”

formula:
  adds_unlike: 'Dit telt ongelijke grootheden op: {first} en {second}. Controleer de formule en de eenheden.'
  angle_unit: Letterlijk genomen vraagt {function}() deg of rad, niet {unit}. Gebruik een van die twee.
  arc: Dit neemt de {function} van een getal buiten −1 tot 1. Controleer de waarden.
  compares_unlike: Dit vergelijkt {first} en {second}. Controleer de formule en de eenheden.
  conversion_factor: In {symbol} = {formula} ontbreekt een omrekenfactor, of die is onjuist.
  converts_twice: 'Eenheden worden al omgerekend; met {number} gebeurt dat dubbel. Laat het weg, of voeg "as_written: true" en de eenheid toe. Is het geen omrekenfactor, zet het dan bij [given].'
  converts_twice_on_page: Eenheden worden al omgerekend; met {number} gebeurt dat dubbel. Laat het weg, of zet [as_written] aan en geef de eenheid. Is het geen omrekenfactor, zet het dan bij [given].
  decimal_comma: '{typed} heeft een komma tussen cijfers. Schrijf in een formule {mended}, of zet een spatie na een komma tussen twee argumenten.'
  division_by_zero: Dit deelt door nul. Controleer de noemer.
  ends_too_soon: Dit eindigt te vroeg. Voeg de ontbrekende waarde of sluithaak toe.
  high_power: Dit verheft een eenheid tot een macht boven 12. Controleer de machten.
  huge_angle: Hierin staat een hoek van meer dan een miljoen radialen. Controleer de waarden.
  log: '{name}() heeft in een spreadsheet grondtal 10, en hier grondtal e. Schrijf log10 of ln.'
  logarithm: Dit neemt de logaritme van nul of een negatief getal. Controleer de waarden.
  misplaced: '{typed} kan hier niet staan. Gebruik getallen, namen, + - * / ^ en ronde haken.'
  more_arguments: Geef {name} twee of meer waarden.
  needs_numbers: '{function} vraagt getallen zonder eenheid, niet {found}. Controleer de eenheden.'
  no_function: '{typed} is geen functie. Schrijf {name}*(…) voor maal, of kies uit {options}.'
  no_operator: Vóór {typed} ontbreekt een bewerking. Schrijf * voor maal; een waarde met eenheid hoort bij [given].
  no_operator_on_page: Vóór {typed} ontbreekt een bewerking. Schrijf * voor maal; een waarde met eenheid hoort bij [given].
  number_range: Het getal {typed} valt buiten het bereik. Blijf tussen 1e-99 en 1e99.
  one_argument: Geef {name} één waarde.
  other_unit: Dit geeft {found}, niet {wanted}. Verbeter de formule of de eenheid.
  percentage: Letterlijk genomen zou {name} in % honderdvoudig tellen. Geef het als getal zonder eenheid, zoals 0.9.
  plain_numbers: getallen zonder eenheid
  problem: '{formula}: {reason}'
  problem_on_page: '{formula} – {reason}'
  root_of_negative: Dit trekt de wortel uit een negatief getal. Controleer de waarden, of gebruik abs().
  root_of_unit: Dit geeft de wortel van een eenheid. Controleer de machten en de eenheden.
  too_deep: Dit is meer dan {most} niveaus diep genest. Splits dit in meer stappen.
  too_large: De uitkomst is te groot om mee te rekenen. Controleer de machten en de waarden.
  units_grow: De eenheden worden onbruikbaar groot. Controleer de machten.
  variable_power: Een variabele macht

freezing:
  approved: De berekening is goedgekeurd, en vastleggen wijzigt de invoer. Begin eerst de volgende revisie, met "hepco-calc revise".
  approved_on_page: De berekening is goedgekeurd, en vastleggen wijzigt de invoer. Begin eerst de volgende revisie.
  done: 'In {path} ligt de keuze nu vast en wordt niets meer gezocht: {names}.'
  no_case: Dit is geen berekening in YAML. Haal er een uit een pdf met "hepco-calc verify --extract".
  no_find: De berekening heeft geen [find]; er is dus niets vast te leggen.
  no_motor: Er is nog geen motor te kiezen. Vul [pulley_diameter] in bij [drive].
  no_motor_on_page: Er is nog geen motor te kiezen. Vul [pulley_diameter] in bij [drive].
  nothing_passes: Niets voldoet; er is dus geen keuze om vast te leggen. Het blad zegt wat er moet wijken.
  other_results: Eenmaal vastgelegd zou de keuze andere resultaten geven; het bestand blijft dus ongewijzigd.

gantry:
  axis_moves: 'Deze sleutel ontbreekt. De as beweegt; voeg bijvoorbeeld "{key}: {example}" toe.'
  axis_moves_on_page: Dit veld is nog leeg. De as beweegt; vul [{key}] in, bijvoorbeeld {example}.
  family_only: 'Een product wordt gekozen uit een familie, zonder eigen waarden. Schrijf "product: {family}".'
  family_only_on_page: Een product wordt gekozen uit een familie, zonder eigen waarden. Geef bij [product] alleen de familie op, zoals SBD.
  lengthen: Maak haar ten minste {least} lang, of het paar smaller.
  mounting: Alleen bij x en y valt de montage te kiezen. Verwijder de sleutel.
  mounting_on_page: Alleen bij X en Y is de montage te kiezen. Maak dit veld leeg.
  move_or_dwell: 'Geef elke stap óf [move] óf [dwell]. Een verplaatsing noemt haar assen, zoals {x: 1 m, y: 0.5 m}.'
  move_or_dwell_on_page: Geef elke stap óf [move] óf [dwell].
  needs_every_beam: Hiervoor zijn alle balken nodig. Vul [supports] in bij [{axis}].
  needs_every_beam_on_page: Hiervoor zijn alle balken nodig. Vul [supports] in bij [{axis}].
  needs_stiffness: De grens voor het gereedschap vraagt E, Ixx en Iyy van dit product. Vul die in, of laat de grens weg.
  needs_torsion: De grens voor het gereedschap vraagt J en G van dit product. Vul die in, of laat de grens weg.
  no_move: 'Er is geen verplaatsing. Voeg bijvoorbeeld {move: {x: 1 m}} toe, en een verplaatsing terug.'
  no_move_on_page: Er is geen verplaatsing. Voeg een verplaatsing heen en een terug toe.
  no_offset: Geen andere as draagt deze; zij heeft dus geen positie. Verwijder de sleutel.
  no_offset_on_page: Geen andere as draagt deze; zij heeft dus geen positie. Maak dit veld leeg.
  no_start: 'Deze sleutel ontbreekt. Voeg bijvoorbeeld "start: 300 mm" toe, of verwijder [length].'
  no_start_on_page: Dit veld is nog leeg. Vul [start] in, of maak [length] leeg.
  no_such_axis: Die as bestaat niet. Voeg "{axis}:" toe onder [gantry], of verwijder deze verplaatsing.
  no_such_axis_on_page: Die as bestaat niet. Voeg de as toe, of maak dit veld leeg.
  no_supports: De dragende as bepaalt de steunpunten. Verwijder de sleutel.
  no_supports_on_page: De dragende as bepaalt de steunpunten. Maak dit veld leeg.
  no_tool: 'Er is geen gereedschap. Voeg bijvoorbeeld "tool: {mass: 8 kg, z: -50 mm}" toe.'
  no_tool_on_page: Er is geen gereedschap. Voeg een massa toe.
  not_closed: As {axis} eindigt {distance} van haar beginpunt. Voeg een verplaatsing van {move} toe, of wijzig er een met die waarde.
  off_the_carriages: Zo geplaatst rust Y niet op alle wagens van X. Zet dit {room}.
  shorter_than_pair: '{typed} is korter dan het paar dat haar draagt. {mend}'
  stop_at_once: Alle assen stoppen tegelijk. Vul dit ook hier in, of bij [gantry].
  stop_at_once_on_page: Alle assen stoppen tegelijk. Vul dit ook hier in, of bij [gantry].
  too_few_axes: Een portaal heeft twee of drie van de assen "x", "y" en "z". Voeg er een toe, of gebruik [axis].
  too_few_axes_on_page: Een portaal heeft twee of drie assen. Voeg er een toe, of gebruik [axis].
  needs_frequencies: Hiervoor is de eigenfrequentie van elke balk nodig. Geef de onderste as zijn [supports] en elk product zijn stijfheid en massa, of laat deze grens weg.
  no_strokes_or_cycle: De beweging ontbreekt. Geef de assen een [stroke], of voeg een [cycle] toe.
  ends_need_y: Alleen het paar van x kan onder de uiteinden van y staan. Geef deze afstand als lengte.
  ends_need_length: De uiteinden van y zijn niet bekend. Geef y een [length], of een [stroke] met [rules].

key:
  a_list: Een lijst
  belongs_at_top: '{typed} is hier geen sleutel. Deze hoort op het hoogste niveau; controleer het inspringen.'
  belongs_under: '{typed} is hier geen sleutel. Deze hoort onder {section}; controleer het inspringen.'
  keys_belong_here: '{found} staat waar sleutels horen. {mend}'
  missing: Deze sleutel ontbreekt. Voeg "{key}:" toe, met een waarde.
  missing_on_page: Dit veld is nog leeg. Vul [{key}] in.
  no_names: 'Hier staan geen namen. Schrijf voor elk "naam: waarde".'
  repeated: '{typed} herhaalt {earlier}. Houd er één over.'
  too_many_items: Dit heeft meer dan {most} regels. Voeg er enkele samen, of splits de berekening.
  unknown: '{typed} is een onbekende sleutel. {mend}'
  write_keys: 'Schrijf ingesprongen regels "sleutel: waarde", met sleutels uit: {options}.'
  write_keys_on_page: Vul een van de velden in.

kind:
  acceleration: een versnelling
  angle: een hoek
  distance: een afstand
  duty: een inschakelduur
  efficiency: een rendement
  exponent: een exponent
  factor: een factor
  force: een kracht
  frequency: een frequentie
  jerk: een ruk
  length: een lengte
  length_or_l_n: een lengte of L/n
  load_factor: een belastingsfactor
  mass: een massa
  mass_or_force: een massa of een kracht
  mass_or_force_per_length: een massa of kracht per lengte
  mass_or_weight_per_length: een massa of gewicht per lengte
  modulus: een modulus
  moment: een moment
  moment_of_inertia: een massatraagheidsmoment
  offset: een verschuiving
  plain_number: een getal zonder eenheid
  root_of_unit: de wortel van een eenheid
  second_moment_of_area: een oppervlaktetraagheidsmoment
  speed: een snelheid
  speed_of_rotation: een toerental
  stress: een spanning
  time: een tijd
  time_or_distance: een tijd of een afstand
  torque: een koppel
  value: een waarde
  value_in: een waarde in {unit}
  variable_load_factor: een variabele belastingsfactor
  mass_or_length_of_unit: een massa of een lengte van de unit
  power: een vermogen
  energy: een energie

language:
  code_or_colon: '{typed} is geen taalcode. Gebruik en, nl of fr, of zet tekst met een dubbele punt tussen aanhalingstekens.'
  code_or_colon_on_page: '{typed} is geen taalcode. Gebruik en, nl of fr.'
  lacks_keys: In het taalbestand "{language}" ontbreken {count} sleutels, zoals {example}; die worden in het Engels afgedrukt.
  no_placeholders: geen
  no_user_text: '{typed} heeft geen tekst voor "{language}" en wordt onvertaald afgedrukt. Voeg die toe.'
  not_a_code: '{typed} is geen taalcode. Schrijf bijvoorbeeld en, nl of fr.'
  other_placeholders: '{typed} heeft andere invulvelden. Gebruik: {names}.'
  remove_key: Verwijder het.
  unknown: De taal {typed} bestaat niet. Gebruik {known}, of voeg er een toe met een huisstijlbestand.

life:
  beside_phases: '[phases] geeft al lasten en beweging; [{key}] kan er niet bij. Verwijder een van beide.'
  beside_phases_on_page: '[phases] geeft al lasten en beweging; [{key}] kan er niet bij. Maak een van beide leeg.'
  distance_and_time: een afstand en een tijd voor elke fase
  find_mass: Bij bekende fasen speelt de massa geen rol. Gebruik [motion] in plaats van [phases].
  long_stroke: '{typed} is langer dan de unit. Controleer beam.length.'
  long_stroke_on_page: '{typed} is langer dan de unit. Controleer de lengte van de balk.'
  no_acceleration: Deze sleutel ontbreekt. Een vertraging heeft dit nodig.
  no_acceleration_on_page: Dit veld is nog leeg. Een vertraging heeft dit nodig.
  no_distance: Andere fasen hebben een afstand. Vul die in; verwerk stilstand in [duty].
  no_distance_on_page: Andere fasen hebben een afstand. Vul die in; verwerk stilstand in [duty].
  no_load: Er is geen last. Vul [mass], [forces] of [phases] in.
  no_load_on_page: Er is geen last. Vul [mass], [forces] of [phases] in.
  no_stroke: Deze sleutel ontbreekt. Een versnelling heeft dit nodig.
  no_stroke_on_page: Dit veld is nog leeg. Een versnelling heeft dit nodig.
  not_checked: '{typed} is nog niet te toetsen. Geef {needs}, of eis een afstand.'
  not_checked_on_page: '{typed} is nog niet te toetsen. Vul {needs} in, of eis een afstand.'
  offset_without_mass: Dit plaatst een massa, maar die ontbreekt. Voeg [mass] toe, of verwijder dit.
  offset_without_mass_on_page: Dit plaatst een massa, maar die ontbreekt. Vul [mass] in, of maak dit leeg.
  standstill: '{typed} is stilstand en geeft geen vermoeiing. Verwijder de fase en verwerk haar in [duty].'
  weighting: 'De fasen worden gewogen naar [{weighting}]. Vul dat in, of schrijf "weighting: {other}".'
  weighting_on_page: De fasen worden gewogen naar [{weighting}]. Vul dat in, of wijzig [weighting].

mend:
  did_you_mean: Bedoelt u {name}?
  example: Schrijf bijvoorbeeld {example}.
  space_after_colon: Zet een spatie na de dubbele punt.
  use_one_of: Kies uit {options}.

name:
  empty_or_in_use: '{typed} is leeg of al in gebruik. Kies een andere naam.'
  in_use: '{typed} is al in gebruik. Kies een andere naam.'

number:
  absent: '{typed} begint niet met een getal. Schrijf het in cijfers.'
  ambiguous: '{typed} is dubbelzinnig: het kan {small} of {large} zijn. Voeg "decimal: {sign}" toe voor het eerste of "decimal: {other_sign}" voor het tweede (in een tabel: een kolom met de kop decimal).'
  ambiguous_on_page: '{typed} is dubbelzinnig: het kan {small} of {large} zijn. Schrijf het zonder scheidingsteken, of met meer of minder decimalen.'
  out_of_range: '{typed} valt buiten het bereik. Blijf tussen 1e-15 en 1e15.'
  separators: De scheidingstekens in {typed} vormen geen getal. Schrijf bijvoorbeeld 1234.5.
  too_long: '{typed} is langer dan {most} tekens. Geef één waarde.'

pasting:
  no_headings: Er is geen veld {headings}. Kopieer ook de rij met koppen.
  only_headings: Er staan alleen koppen. Kopieer ook de rijen.
  other_kind: Dit zijn koppen van [{kind}]. Kies dat soort component.
  repeated: '{typed} staat ook in {place}. Welke van de twee geldt? Laat de andere weg, of geef die een andere naam.'

picture:
  cmyk: is in CMYK, wat niet in deze PDF/A-bestanden kan. Sla haar op als RGB.
  export_without_links: Exporteer het zonder koppelingen, met de afbeeldingen ingesloten.
  foreign_object: De tekst staat in foreignObject, wat de pdf evenmin kan tonen. Gebruik een PNG.
  link_outside: is een koppeling naar een bestand buiten deze map. Kopieer de afbeelding naar de map.
  links: verwijst naar {link}, dat nooit wordt geladen. {mend}
  looks_wrong: '{name} komt in de pdf niet goed over, want de afbeelding bevat {causes}. Gebruik liever een PNG.'
  not_below_folder: '{typed} ligt niet onder de map van dit bestand. Geef een pad zoals pictures/a.png.'
  not_below_folder_on_page: '{typed} ligt niet onder de map van dit bestand. Gebruik de knop voor een afbeelding.'
  not_for_word: Een SVG-afbeelding of -logo kan niet voor Word worden getekend. Gebruik liever een PNG.
  too_large: is niet te gebruiken. Het bestand is groter dan {most} MB. Verklein de afbeelding.
  too_many_pixels: heeft meer dan {most} miljoen pixels. Verklein de afbeelding.
  unreadable: is geen leesbare SVG-, PNG- of JPEG-afbeelding. Exporteer haar opnieuw in zo’n formaat.
  unusable: is niet te gebruiken. {reason}

place:
  cell: '{row}, {column}'
  column: kolom {letter}
  in_sheet: blad {title}, {place}
  line: regel {line}
  row: rij {number}

product:
  needs_figure: De berekening heeft product.{key} nodig. Voeg "{supply}" toe onder [product].
  needs_figure_on_page: De berekening heeft [{key}] nodig. Vul dat in bij [product].
  unpublished: De berekening heeft product.{key} nodig; voor {product} staat dat niet in de datasheets. Vraag het de fabrikant, en schrijf "{supply}".
  unpublished_on_page: De berekening heeft [{key}] nodig; voor {product} staat dat niet in de datasheets. Vraag het de fabrikant, en vul het hier of bij Componenten in.
  with_long_carriage: '{product} met de lange wagen'

program:
  error_at: '{details} in {file}, regel {line}'
  failed: hepco-calc liep hierop vast ({details}). Meld dit, samen met dit bestand.

range:
  at_least: op {least} of meer
  at_most: op {most} of minder
  between: tussen {least} en {most}

record:
  absent: 'In deze pdf staan geen vastgelegde gegevens van hepco-calc. Vraag het origineel: bij afdrukken naar pdf gaan ze verloren.'
  and_its: ' en '
  approved: goedgekeurd
  damaged: De vastgelegde gegevens zijn beschadigd. Vraag een onbeschadigd exemplaar.
  date: datum
  goes_back: De bestaande pdf is revisie {stored}, en de berekening heeft de eerdere {earlier}. Schrijf het document met --out naar een andere map, {or_force}.
  goes_back_on_page: De bestaande pdf is revisie {stored}, en de berekening heeft de eerdere {earlier}. Geef de berekening een latere revisie, of werk in een kopie.
  inputs: invoer of productgegevens
  newer: De vastgelegde gegevens hebben een nieuwer formaat. Werk hepco-calc bij.
  next_revision: Begin de volgende revisie met "hepco-calc revise"
  next_revision_on_page: Begin de volgende revisie op het tabblad Revisies
  not_a_pdf: Dit is geen pdf, of het bestand is beschadigd of versleuteld. Vraag een onbeschadigd exemplaar.
  or_force: of gebruik --force om de pdf te vervangen en in {folder}/ te bewaren
  or_sign: '{mend}, of gebruik --sign'
  or_sign_on_page: '{mend}'
  other_document: De bestaande pdf is uitgegeven voor een ander document met dezelfde bestandsnaam. Geef de berekening een andere bestandsnaam, {or_force}.
  other_document_on_page: De bestaande pdf is uitgegeven voor een ander document met dezelfde bestandsnaam. Geef de berekening een andere bestandsnaam.
  other_language: Deze revisie is goedgekeurd en zou in een andere taal of in de samenvatting andere invoer krijgen. Begin de volgende revisie met "hepco-calc revise", of gebruik --force.
  other_language_on_page: Deze revisie is goedgekeurd en zou in een andere taal of in de samenvatting andere invoer krijgen. Begin de volgende revisie op het tabblad Revisies.
  picture: Een vastgelegde afbeelding is niet uit te pakken. {reason}
  pictures: afbeeldingen
  protected: De bestaande pdf is {state}, en de nieuwe wijkt zonder nieuw nummer of nieuwe revisie af in {changes}. {mend}, {or_force}.
  protected_on_page: De bestaande pdf is {state}, en de nieuwe wijkt zonder nieuw nummer of nieuwe revisie af in {changes}. {mend}.
  signed: ondertekend
  stale_approval: Revisie {revision} heeft andere invoer, maar dezelfde goedkeuringsdatum als haar voorganger ({date}). Controleer of zij opnieuw is goedgekeurd; "hepco-calc revise" wist de oude goedkeuring.
  stale_approval_on_page: Revisie {revision} heeft andere invoer, maar dezelfde goedkeuringsdatum als haar voorganger ({date}). Controleer of zij opnieuw is goedgekeurd.
  texts: tekst of titelblok
  verdict: oordeel
  write_date: 'Schrijf "date: {date}" onder [document]'
  write_date_on_page: Vul in het titelblok de datum {date} in

report:
  no_example: '{typed} is geen voorbeeld voor deze datasheet. Noem een berekening met [{section}] voor één {family}-product, zonder [find].'
  no_such_case: '{typed} bestaat niet. Geef het pad vanaf de map van het rapport.'
  not_a_list: Dit is geen lijst van 1 tot {most} bestanden. Noem de bestanden van de berekeningen.
  not_yaml: '{typed} is geen YAML-bestand. Noem alleen berekeningen.'
  outside_project: '{typed} ligt buiten het project. Geef een relatief pad, zoals ../cases/x.yaml.'
  only_for_a_product: "[{key}] hoort alleen bij het gegevensblad van een product. Haal het weg, of schrijf \"datasheet: product\"."

revision:
  next_unclear: Wat op {typed} volgt, is niet duidelijk. Geef de revisie op met --revision.
  next_unclear_on_page: Wat op {typed} volgt, is niet duidelijk. Geef de revisie zelf op.
  no_case: Dit is geen berekening of rapport in YAML. Haal de berekening uit een pdf met "hepco-calc verify --extract"; reviseer een tabel in haar eigen kolommen.
  no_change: De wijziging is niet omschreven. Omschrijf met --change wat er nieuw is.
  no_change_on_page: De wijziging is niet omschreven. Omschrijf wat er nieuw is.
  not_an_approval: Met {typed} zou het blad als goedgekeurd gelden. Laat dit leeg voor een concept.
  not_later: '{typed} is geen latere revisie. Geef er een op met --revision.'
  not_later_on_page: '{typed} is geen latere revisie. Geef een andere op.'
  started: '{path} is nu revisie {revision}, een concept. Vul bij de goedkeuring opnieuw een datum en namen in.'

setup:
  algebra_stopped: Het proces dat vergelijkingen omwerkt, is gestopt. Controleer het geheugen, en probeer het opnieuw.
  docx: 'Voor Word-documenten is de uitbreiding "docx" nodig. Installeer die met: pip install python-docx resvg_py'
  pango: "Voor pdf’s is de bibliotheek Pango nodig, en die ontbreekt. Installeer die met\n    {command}\n\"solve\" en \"build --format html\" werken ook zonder."
  pango_on_windows: 'installeer MSYS2, en voer in de UCRT64-shell uit: {command}'
  sign: 'Voor handtekeningen is de uitbreiding "sign" nodig. Installeer die met: pip install pyhanko'

sheet:
  font_lacks: Het lettertype mist {characters}. Dat wordt in een ander lettertype of als blokje afgedrukt; vervang het.
  no_font_has: Geen lettertype op deze computer bevat {characters}. Dat wordt als blokje afgedrukt, zodat de pdf niet aan PDF/A en PDF/UA voldoet. Vervang het, of installeer een lettertype dat het bevat.
  too_many_pages: het document beslaat meer dan {most} pagina’s, zelfs in kleine letters

signature:
  changed: Het bestand is gewijzigd na de ondertekening door {signer}.
  dated: '{who}, naar eigen opgave op {date}'
  expired: Het certificaat is inmiddels verlopen.
  followed_by: Daarna is alleen toegevoegd wat PAdES toestaat ({additions})
  further: nog een handtekening
  has_timestamp: Het document heeft een tijdstempel.
  no_roots: '{state}. De ondertekenaar wordt niet vertrouwd: geef --trust CERT op.'
  no_roots_on_page: "{state}. Voeg onder Register het certificaat van uw bedrijf toe om de ondertekenaar te controleren."
  none: 'Niet ondertekend: dit toont aan dat het document met zichzelf klopt, niet wie het heeft uitgegeven.'
  not_a_certificate: Dit is geen certificaat. Geef er een in PEM- of DER-formaat.
  not_checked: Ondertekend, maar de handtekening is niet gecontroleerd. {reason}
  not_trusted: '{state}. De ondertekenaar wordt niet vertrouwd.'
  other_signer: '{signer} wordt niet vertrouwd door de certificaten die met --trust zijn opgegeven.'
  outside_dates: '{state}. De ondertekenaar wordt niet vertrouwd: het certificaat was toen niet geldig.'
  required: Het document is niet ondertekend, en kan dus niet van een vertrouwde ondertekenaar komen.
  signed_by: Ondertekend door {who}.
  timestamp: een tijdstempel
  trusted: '{state}, en de ondertekenaar wordt vertrouwd.'
  unchanged: Het bestand is sinds de ondertekening ongewijzigd
  unreadable: een onleesbare handtekening
  validation_data: validatiegegevens

signing:
  already_done: al met deze sleutel ondertekend, en ongewijzigd gelaten
  certificate_dates: Het certificaat is alleen geldig van {first} tot {last}. Onderteken met een geldig certificaat.
  does_not_verify: De pdf komt niet door de verificatie; er is niets ondertekend. Controleer de pdf met "hepco-calc verify".
  does_not_verify_on_page: De pdf komt niet door de verificatie; er is niets ondertekend. Maak de pdf opnieuw.
  done: ondertekend
  key_cannot_sign: Met deze sleutel is niet te ondertekenen ({reason}). Gebruik een RSA- of EC-sleutel, op een pdf die dat toestaat.
  no_passphrase: De sleutel vraagt een wachtwoordzin. Zet die in {variable}.
  no_passphrase_on_page: De sleutel vraagt een wachtwoordzin.
  only_pdf: Alleen een pdf kan worden ondertekend. Laat --format {format} weg.
  passphrase: 'Wachtwoordzin van de sleutel: '
  pem: Dit is een PEM-bestand. Geef de sleutel met zijn certificaat als PKCS#12 (.p12).
  wrong_passphrase: De wachtwoordzin is onjuist, of dit is geen PKCS#12-sleutel. Controleer beide.

step:
  above_zero: boven nul
  add_given: Voeg dit toe bij [given].
  add_given_on_page: Voeg dit toe bij [given].
  add_gravity: 'Voeg "g: 9.81 m/s²" toe bij [given].'
  as_written_needs_unit: 'Een formule die letterlijk wordt genomen, heeft een eenheid nodig. Voeg "unit:" toe, of "unit: 1".'
  as_written_needs_unit_on_page: Een formule die letterlijk wordt genomen, heeft een eenheid nodig. Vul [unit] in, of 1 voor een getal.
  between_for_formula: Een formule heeft één uitkomst. Schrijf [equation], of verwijder deze sleutel.
  between_for_formula_on_page: Een formule heeft één uitkomst. Gebruik [equation], of maak dit leeg.
  between_these: tussen deze waarden
  between_unit: De waarden van [between] zijn niet gegeven in {wanted}. Geef ze in zo’n eenheid.
  equation_as_written: In een vergelijking worden de eenheden omgerekend. Verwijder deze sleutel en de omrekenfactoren.
  formula_or_equation: Geef een stap óf [formula] óf [equation].
  limit_unit: De stap geeft {unit}. Geef de grens in zo’n eenheid.
  no_equation: '{typed} is geen vergelijking. Schrijf twee leden met één = ertussen.'
  no_root: Er is geen reële oplossing {where}. Controleer de waarden, of zoek elders met [between].
  no_unknown: '{typed} komt er niet in voor. Noem de stap naar de onbekende.'
  not_a_name: '{typed} is geen naam. Begin met een letter, en gebruik tot {most} letters, cijfers en liggende streepjes.'
  not_finite: '{name} heeft in deze berekening geen eindige waarde. Verwijder de stap.'
  not_rearranged: Dit is niet om te werken. Vul bij [between] een waarde aan weerszijden van {listed} in.
  not_rearranged_on_page: Dit is niet om te werken. Vul bij [between] een waarde aan weerszijden van {listed} in.
  reserved_name: '{typed} is de naam van een functie of constante. Kies een andere.'
  several_roots: Er zijn meer oplossingen {where}, zoals {listed}. Kies er een met [between].
  too_involved: Dit is te ingewikkeld om om te werken. Splits het in stappen, of voeg [between] toe om het iteratief te laten oplossen.
  too_long: Dit is langer dan {most} tekens. Splits dit in meer stappen.
  two_values: Hier horen twee verschillende waarden. Schrijf bijvoorbeeld [10 mm, 50 mm].
  unknown_name: '{typed} is een onbekende naam: niet gegeven en niet eerder berekend. {mend}'
  unknown_needs_unit: 'De onbekende van een vergelijking heeft een eenheid nodig. Voeg "unit:" toe, of "unit: 1".'
  unknown_needs_unit_on_page: De onbekende van een vergelijking heeft een eenheid nodig. Vul [unit] in, of 1 voor een getal.
  unreadable: '{typed} is niet te lezen. {reason}'
  unused_values: Niets gebruikt deze waarden. Vul [steps] in, of verwijder ze.
  unused_values_on_page: Niets gebruikt deze waarden. Vul [steps] in, of verwijder ze.
  write_pi: Schrijf pi of PI().

svg:
  background: een CSS-achtergrond
  clip_holes: een clip-path met gaten
  clip_units: een clip-path in objectBoundingBox-eenheden
  conditional_styles: stijlen onder @media of @supports
  filter: een filter, zoals een schaduw of vervaging
  mask: een masker
  oblique_fill: een vulling die {transform} schuin zet
  paint_order: tekst met paint-order
  path_length: streepjes die met pathLength zijn gemeten
  shared_pattern: een patroon in objectBoundingBox-eenheden dat meer vormen vult
  switch: een switch tussen alternatieven
  text_as_clip: tekst als clip-path
  text_direction: tekst van rechts naar links of combinerende tekens
  text_in: tekst in {tag}
  text_with: 'tekst met {name}: {value}'
  transform_origin: een relatieve transform-origin
  unreadable: onleesbare XML
  variable_colour: een kleur uit var()

table:
  clash: '{typed} botst met een andere kolom voor deze sleutel. Vul er één in.'
  error_cell: De cel toont de fout {error}. Verbeter de formule.
  mixed_kinds: Dit zijn koppen van [{kind}]. Geef elk soort component een eigen tabel.
  no_case: Hierin staat geen berekening. Geef een rij koppen met name en product, en daaronder één berekening per rij.
  no_heading: '{what} heeft geen kop. Voeg die toe, of zet een waarde met een komma tussen aanhalingstekens.'
  no_name: De naam is leeg. Geef elke rij een naam.
  no_name_column: In deze koppen ontbreekt "name". Voeg die kolom toe.
  no_saved_result: De cel heeft een formule zonder opgeslagen uitkomst. Open de werkmap in Excel, laat haar herberekenen en sla haar op.
  not_a_heading: '{typed} is geen kolomkop. Schrijf {heading}.'
  passed_over: '{typed} is geen veld en wordt overgeslagen.'
  remarks: 'Laat de kop van een kolom met opmerkingen met # beginnen.'
  repeated_heading: Deze kop staat ook in {place}. Houd er één over.
  struck_out: De cel is doorgehaald. Maak haar leeg, of verwijder de doorhaling.
  this_cell: Deze cel
  thousands: De celopmaak toont duizendtallen, niet de waarde zelf. Geef de cel een gewone getalnotatie.
  too_large: De tabel heeft meer dan {rows} rijen of {columns} kolommen. Splits de inhoud.
  too_many_columns: De tabel heeft meer dan {most} kolommen. Verwijder er enkele.
  too_many_rows: De tabel heeft meer dan {most} rijen. Splits de inhoud.
  totals: '{place} wordt als totaalregel overgeslagen.'
  two_units_in_column: Kolom {letter} heeft een andere eenheid in de kop dan eronder. Houd er één over.
  two_units_in_row: Rij {number} heeft een andere eenheid in de kop dan ernaast. Houd er één over.
  units_of_columns: '{place} wordt gelezen als de eenheden van de kolommen.'
  units_of_rows: '{place} wordt gelezen als de eenheden van de rijen.'
  unreadable_csv: Het CSV-bestand is niet te lezen ({reason}). Controleer de aanhalingstekens.
  unreadable_workbook: De werkmap is niet te lezen. Sla haar opnieuw op als .xlsx, zonder wachtwoord.

unit:
  after_slash: '{typed} is na de deelstreep onduidelijk. Schrijf bijvoorbeeld N/(m·s).'
  ambiguous: '{typed} is hier dubbelzinnig. {mend}'
  day: 'is dubbelzinnig: een dag kan een etmaal of een ploeg zijn. Geef uren, weken of jaren.'
  gram_or_gravity: Schrijf gram voor een massa, of gn voor 9,81 m/s².
  kgf: Schrijf kgf voor een gewicht.
  millinewton: kan millinewton of meter-newton zijn. Schrijf N, N·m, of mNm voor een duizendste daarvan.
  millipascal: zou millipascal zijn. Schrijf MPa.
  mnm: is dubbelzinnig. Schrijf mNm voor een duizendste N·m, of MNm voor een miljoen.
  moment: Schrijf N·m voor een moment.
  not_one: '{typed} is niet één getal met één eenheid. Schrijf bijvoorbeeld {example}.'
  temperature: '{typed} is een temperatuur. Geef een temperatuurverschil in K.'
  ton: 'is dubbelzinnig: het kan 1000, 907 of 1016 kg zijn. Schrijf t voor de metrische ton, of geef kg.'
  too_many: '{typed} heeft te veel eenheden. Schrijf het eenvoudiger.'
  unknown: '{typed} heeft de onbekende eenheid {unit}. {mend}'

unlocked:
  beam: doorbuiging, eigenfrequentie en bevestigingskrachten
  belt: riemkracht
  heading: Nodig voor
  lacks: Mist
  length: lengte uit de slag, en ruimte aan de einden
  life: belastingsfactor en levensduur
  motion: snelheid en versnelling
  motor: motorkoppel en toerental
  nothing_lacking: niets
  product: Product
  stress: buigspanning
  twist: torsie, en de uitwijking van een excentrische last

value:
  a_list: een lijst
  angle: '{typed} is geen hoek. Schrijf bijvoorbeeld 30 deg.'
  control_character: Hierin staat het stuurteken U+{code}. Verwijder het.
  cycles: '{typed} is geen geheel aantal cycli. Schrijf bijvoorbeeld 20e6 cycles.'
  cycles_per_hour: "{typed} is geen aantal cycli. Schrijf bijvoorbeeld 600 voor een uur, of 40/min."
  frequency: '{typed} kan perioden of radialen tellen. Schrijf het in Hz.'
  friction: '{typed} is geen coëfficiënt van 0 tot 1. Schrijf bijvoorbeeld 0,02; een kracht hoort bij [drag].'
  friction_on_page: '{typed} is geen coëfficiënt van 0 tot 1. Schrijf bijvoorbeeld 0,02; een kracht hoort bij [drag].'
  hours: '{typed} is geen aantal uren. Schrijf bijvoorbeeld 40.'
  hours_range: '{typed} kan niet. Geef meer dan 0 en ten hoogste {most} uur.'
  incline: '{typed} is steiler dan verticaal. Blijf tussen −90 en 90 graden.'
  keys: sleutels
  lead: '{typed} is geen weg per omwenteling. Schrijf bijvoorbeeld 200 mm.'
  load_factor: '{typed} is geen getal van 1 tot 100. De fabrikant geeft 1 tot 3,5.'
  negative: '{typed} is negatief. Geef {kind} van nul of meer.'
  no_unit: '{typed} heeft geen eenheid. Zet die erbij, zoals {number} {unit}.'
  not_a_choice: '{typed} is geen van de keuzes. {mend}'
  not_a_flag: '{typed} is ja noch nee. Kies een van beide.'
  not_one: 'Hier hoort één waarde, maar gevonden is: {what}. Geef één waarde; zet tekst tussen aanhalingstekens.'
  not_one_on_page: Hier hoort één waarde. Geef één waarde.
  not_positive: '{typed} is niet groter dan nul. Geef {kind}, zoals {example}.'
  nothing: niets
  percent_sign: '{typed} heeft geen eenheid. Schrijf {number} % voor een percentage.'
  percentage: '{typed} is geen percentage. Schrijf bijvoorbeeld 60 %.'
  plain_number: Verwacht wordt {kind}, niet {typed}. Geef een getal van {least} tot {most}.
  ratio: '{typed} is geen eenduidige verhouding. Schrijf 5 of 5:1 voor vijf op één.'
  share: '{typed} kan niet. Geef {kind} boven 0 % en tot 100 %.'
  share_of_span: '{typed} is geen deel van de overspanning. Schrijf bijvoorbeeld L/1000.'
  short_life: '{typed} is een afstand van minder dan 1 km. Schrijf maanden voluit, of geef km.'
  sum: '{typed} is een som of product. Geef de lasten als lijst, zoals [50 kg, 10 kg].'
  sum_on_page: '{typed} is een som of product. Voer de lasten afzonderlijk in.'
  text_too_long: '{typed} is langer dan {most} tekens. Kort het in.'
  turns_or_radians: '{typed} kan omwentelingen of radialen tellen. Schrijf rpm, rev/s of rad/s.'
  twist: '{typed} is niet groter dan nul. Geef een hoek, zoals 0.1 deg.'
  wrong_unit: '{typed} heeft niet de eenheid van {kind}. {mend}'

verify:
  absent: afwezig
  annotation: Op pagina {number} staat een aantekening die later is toegevoegd.
  brief: samenvatting
  case_fingerprint: De ingesloten invoer en gegevens geven de controlecode {found}, niet {recorded}.
  catalogue_change: '{figure} was {was} en is nu {now}'
  changed_page: 'Pagina {number} is niet zoals uitgegeven: zij is gewijzigd, of komt uit een ander document.'
  checksum: 'De ingesloten gegevens zijn achteraf bewerkt: de controlesom klopt niet.'
  document_fingerprint: De controlecode van het document is {recorded}, maar de berekeningen geven {found}.
  draft: De pdf komt niet door de verificatie; de berekening is daarom een concept, zonder datum en namen.
  extracted: 'Uitgepakt: {target}'
  fail: voldoet niet
  file_exists: Er bestaat al een ander bestand met deze naam. Pak uit in een andere map.
  fingerprint: controlecode {fingerprint}
  foreign_page: 'Pagina {number} komt uit een ander document: deze controlecode staat er niet op.'
  format_1: De vastgelegde gegevens hebben formaat 1, dat paginamaten, lettertypen, afbeeldingen en koppelingen niet dekt.
  input: invoer {id}
  intact_but_outdated: 'Het document is intact, zoals het is uitgegeven. Maar de methode is sindsdien gecorrigeerd, en de huidige geeft andere resultaten:'
  later_method: Het document is gemaakt met revisie {method} van de methode. Werk hepco-calc bij.
  listed: opgenomen
  mismatch: 'Afwijking: {finding}'
  misprinted: Voor {name} is {printed} afgedrukt, maar de ingesloten berekening geeft {solved}.
  missing_page: Pagina {number} van de uitgave ontbreekt.
  new_failure: 'De toets {id} is niet vastgelegd, en voldoet niet: de benuttingsgraad is {utilisation}.'
  no_page: Geen enkele pagina draagt de controlecode {fingerprint}.
  no_pdf: De map bevat geen pdf. Controleer de naam.
  no_value: geen waarde
  no_values: Geen van de waarden die op de pagina’s horen te staan, is vastgelegd.
  of_case: 'berekening {number}: {finding}'
  other_catalogue: 'De huidige catalogus wijkt af van de ingesloten gegevens: {changes}.'
  other_check: Voor de toets {id} is een andere uitkomst vastgelegd dan opnieuw rekenen geeft.
  other_product: Als product is {was} vastgelegd, maar opnieuw rekenen geeft {solved}.
  other_result: Voor het resultaat {id} is {was} vastgelegd, maar opnieuw rekenen geeft {solved}.
  other_verdict: Als oordeel is “{was}” vastgelegd, maar opnieuw rekenen geeft “{solved}”.
  outdated: 'De methode is sindsdien gecorrigeerd, en de huidige geeft andere resultaten:'
  page_count: Het document is uitgegeven met {issued} pagina’s, maar heeft er {found}.
  page_order: De pagina’s staan niet in de volgorde van de uitgave.
  page_part: Pagina {number} heeft niet de {part} waarmee zij is uitgegeven.
  page_twice: Een pagina komt tweemaal voor.
  part_boxes: afmetingen, bijsnijding of draaiing
  part_fonts: lettertypen
  part_graphics: kleuren of lagen
  part_images: afbeeldingen
  part_links: koppelingen
  pass: voldoet
  product_data: De ingesloten productgegevens zijn niet te lezen.
  refused_today: De huidige methode weigert de berekening. {reason}
  result: resultaat {id}
  revision: revisie {revision}
  same_catalogue: De huidige catalogus heeft dezelfde productgegevens.
  same_results: 'Opnieuw doorgerekend met dezelfde resultaten (oordeel: {verdicts}), en die staan ook op de pagina’s.'
  text_absent: Op de pagina’s ontbreekt {text} ({key}).
  title_block: Het ingesloten titelblok is niet te lezen. {reason}
  unchecked: niet getoetst
  unsolvable: De ingesloten berekening is niet door te rekenen. {reason}
  values_absent: 'Op de pagina’s ontbreekt: {listed}.'
  values_and_more_absent: Op de pagina’s ontbreken {listed} en nog {more}.
  verdict_against_checks: Als oordeel is “{verdict}” vastgelegd, maar dat volgt niet uit de toetsen.
  other_parts: de stuklijst is een andere dan opnieuw rekenen oplevert
  other_variants: De vastgelegde varianten zijn niet die van de berekening.
  of_variant: "Variant {name}: {finding}"

workbench:
  case_changed: De berekening is intussen gewijzigd. Kies opnieuw.
  choose_cases: Kies de berekeningen, en geef het dossier een titel.
  choose_example: Kies een voorbeeld, en geef de berekening een titel.
  draft_in_report: Dit is nog een concept, dus het rapport zou dat ook zijn. Keur die berekening eerst goed, of haal haar uit het rapport.
  empty_field: Deze sleutel ontbreekt.
  empty_field_on_page: Dit veld is nog leeg.
  failed: hepco-calc liep hierop vast ({reason}). Maak de laatste wijziging ongedaan, en meld dit.
  metres_meant: '{typed} zou {number} mm zijn. Bedoelt u {number} m? Zet de eenheid erachter.'
  name_taken: '{typed} hoort bij een andere berekening met dezelfde bestandsnaam. Geef deze een andere naam in de lijst met bestanden.'
  no_document: Dit is geen berekening of rapport. Kies een .yaml-bestand.
  no_folder: Deze map bestaat niet. Maak haar aan, of voer "hepco-calc init {folder}" uit.
  no_table: Een tabel is een .csv-, .tsv- of .xlsx-bestand. Sla het zo op.
  not_in_trash: '{typed} bestaat niet.'
  outside_project: Dit ligt buiten de projectmap. Kopieer het daarheen, of start "hepco-calc serve" in een hogere map.
  outside_project_on_page: Dit ligt buiten de projectmap. Kopieer het daarheen.
  port: Poort {port} is niet te gebruiken ({reason}). Kies een andere, of 0 voor een vrije poort.
  stopped: De berekening is voortijdig gestopt. Probeer het opnieuw, of maak de berekening kleiner.
  unsaved: Er zijn wijzigingen die niet zijn opgeslagen. Open het bestand, en sla ze op of verwerp ze.
  variant_is_the_same: Wijzig ten minste één waarde voor de variant.
  no_pdfs: Hiervan is nog geen pdf. Open een geval en maak eerst de pdf.
  too_many_pdfs: Samen zijn deze groter dan {most} MB. Verklein eerst de lijst.

yaml:
  check_indentation: Controleer het inspringen, en of haken en aanhalingstekens gesloten zijn.
  comment: '{typed} zou als commentaar wegvallen. Zet de tekst tussen aanhalingstekens.'
  complex_key: Een sleutel is zelf een lijst of een groep sleutels. Controleer de haken, of gebruik aanhalingstekens.
  empty: 'Het bestand is leeg. Schrijf regels met "sleutel: waarde".'
  invalid: '{typed} is geen geldige YAML ({reason}). {mend}'
  merge: '"<<" voegt alleen groepen sleutels samen. Noem een anker dat zo’n groep is.'
  no_anchor: '{typed} verwijst niet naar een anker. Zet tekst tussen aanhalingstekens.'
  no_keys: 'In het bestand staan geen sleutels. Schrijf regels met "sleutel: waarde".'
  quote_commas: Zet tekst met een komma tussen aanhalingstekens.
  quote_text: Controleer het inspringen. Zet tekst tussen aanhalingstekens als er een dubbele punt in staat of als die met een leesteken begint.
  repeated: '{typed} staat al op regel {line}. Houd er één over.'
  runs_on: '{typed} loopt door in de volgende sleutel. Zet de waarde tussen aanhalingstekens.'
  second_document: Bij "---" begint een tweede document. Geef het een eigen bestand.
  stands_alone: '{typed} staat los tussen komma’s. {mend}'
  tab: '{typed} springt in met een tab. Spring in met spaties.'
  tag: De tag {typed} is niet toegestaan. Verwijder die, of gebruik aanhalingstekens.
  too_deep: Het bestand is meer dan {most} niveaus diep genest. Controleer de haakjes.
  too_many_values: Het bestand heeft, met zijn aliassen, meer dan {most} waarden. Splits de inhoud.
  unreadable: het is niet te lezen
rules:
  percentage: "{typed} is geen percentage van {least} tot {most}. Geef een waarde in dat bereik, met het %-teken."
  no_such_file: Er is geen regelbestand {typed}. Schrijf "standard", of het pad van een YAML-bestand vanuit de map van deze berekening.
  file_in_a_file: Een regelbestand kan niet naar een ander verwijzen. Zet de waarden hier en verwijder deze sleutel.
  no_such_series: Geen enkele naam in de catalogi begint met {typed}. Schrijf het begin van een naam zoals {known}, of neem de serie op in een catalogus.
  is_no_case: Dit bestand bevat de ontwerpregels van een bedrijf. Kies een berekening en noem dit bestand daar onder [rules].
price:
  unreadable: "{typed} is geen prijs in één valuta. Schrijf bijvoorbeeld 450 EUR, of voor een product 800 EUR + 300 EUR/m."
  two_currencies: Deze prijs is in {currency}, maar die in {place} is in {other}. Geef alle prijzen in één valuta.
  by_length: Alleen de prijs van een product kan van de lengte afhangen. Schrijf bijvoorbeeld 450 EUR.
  not_by_length: Dit is geen prijs per meter. Schrijf bijvoorbeeld 300 EUR/m.
variants:
  not_by_name: "Varianten hebben elk een naam. Schrijf bijvoorbeeld \"Sneller: {axis.time: 1.6 s}\"."
  too_many: Er zijn {count} varianten, en op een blad passen er hoogstens {most}. Verwijder er enkele, of maak ze vanuit een tabel.
  no_changes: "De variant {name} verandert niets. Geef waarden met hun pad, zoals {axis.time: 1.6 s}."
  no_such_item: "{typed} is geen regel van deze lijst, die er {count} heeft. De nummering begint bij 1."
  no_keys_under: "\"{key}\" is één waarde en heeft dus geen {typed}. Laat het pad daar eindigen."
  not_of_the_design: Een variant verandert het ontwerp, en "{key}" geldt voor het hele document. Haal het uit de variant.
  overlap: De variant verandert {path} al, of een onderdeel waar dat in zit. Geef elke waarde één keer.
  other_rules: Een variant kan geen ander regelbestand lezen. Verander losse regels, zoals rules.reserve.
  fault_at: Met deze variant klopt {key} niet. {problem}
register:
  and_more: "Verdere verschillen: {count}."
  approved_but_fails: "{name} is goedgekeurd, hoewel het ontwerp niet aan alle toetsen voldoet."
  changed: "{file} is na de uitgifte gewijzigd. {details}"
  corrected: "{file} is intact, maar de resultaten zijn sindsdien gecorrigeerd. {details}"
  counts: "Pdf’s in het register: {count} (geldend {current}, vervallen {superseded}, concept {draft})."
  ending: Laat de naam van het register eindigen op .xlsx, .csv of .pdf.
  missing_revision: "De revisies van {name} zijn onvolledig: er is geen pdf van {revisions}."
  narrowed: Alleen documenten die op {name} berusten, staan in de lijst.
  no_folder: Dit is geen map. Geef de map met de pdf’s op, zoals output.
  no_name: Noem een product, een motor of een reductor.
  not_examined: Het bestand kon niet volledig worden onderzocht. Probeer het apart met hepco-calc verify.
  not_signed: "{file} is goedgekeurd, maar door niemand ondertekend."
  not_trusted: "{file} is ondertekend door {signers}, zonder dat een vertrouwd certificaat daarvoor instaat."
  of_revision: "{name}, revisie {revision},"
  passed_over: "Andere pdf’s, overgeslagen: {count}."
  progress: "{done} van {total} onderzocht"
  same_person: "{name} is door {person} zowel gecontroleerd als goedgekeurd."
  signatures_unchecked: "{file} is ondertekend, maar de handtekeningen zijn niet gecontroleerd. Installeer de extra sign."
  two_contents: "{name} bestaat met meer dan één inhoud: {files}."
  unreadable: "{file} is onleesbaar. {details}"
  would_replace: Dit bestand is iets anders, of het is ondertekend of van opmerkingen voorzien; het wordt niet vervangen. Kies een andere naam.
register_heading:
  register: Register
  file: Bestand
  number: Document
  revision: Revisie
  date: Datum
  language: Taal
  kind: Soort
  title: Titel
  customer: Klant
  project: Project
  change: Wijziging
  checked_by: Gecontroleerd door
  approved_by: Goedgekeurd door
  signers: Ondertekend door
  verdict: Oordeel
  fingerprint: Controlecode
  status: Status
  intact: Intact
  findings: Bevindingen
register_value:
  sheet: Berekeningsblad
  brief: Samenvatting
  pack: Projectbundel
  datasheet: Gegevensblad
  pass: Voldoet
  fail: Voldoet niet
  unchecked: Niet getoetst
  draft: Concept
  current: Geldend
  superseded: Vervallen
  is_intact: Ja
  is_not_intact: NEE
  not_trusted: niet vertrouwd
