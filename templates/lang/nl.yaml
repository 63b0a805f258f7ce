# The keys and placeholders are those of en.yaml.
format:
  locale: nl
  decimal: ","
  group: " "
  first_of_month: "1"
  list: "{first} en {last}"
  quoted: ‘{text}’
  in_unit: "{symbol} in {unit}"
  titled: "{title}. {sentence}"
  against: "{what} {value} bij een grenswaarde van {limit}"
  would_be: "{what} {value}"
  at_hours: "{life} bij {hours}"
  clauses: "{first}; {rest}"
  one_of: "{first}, of {last}"
unit:
  week: {one: week, other: weken}
  month: {one: maand, other: maanden}
  year: {one: jaar, other: jaar}
  h: uur
  rpm: omw/min
  rev: omw
  day:
    one: dag
    other: dagen

kind:
  sheet: Berekeningsblad
  pack: Projectberekeningen
  datasheet: Gegevensblad
  brief: Samenvatting van de berekening
  register: Kwaliteitsregistraties
  change_note: Wijzigingsbericht
title:
  beam: Doorbuiging van de balk
  life: Levensduur van de geleiding
  beam_and_life: Doorbuiging en levensduur
  steps: Ontwerpberekening
  pack: Ontwerpberekeningen
  sbd-beam-deflection: Doorbuiging van SBD-units
  hds2-beam-deflection: Doorbuiging en sterkte van HDS2-balken
  sbd-load-life: Belasting en levensduur van SBD-units
  axis: Lineaire as
  gantry: "{axes}-portaal"
  lift: Hefas
  with_stroke: "{kind}, {mass} over {stroke} in {time}"
  with_strokes: "{kind}, {mass} over {strokes}"
  product: "{product}: technische gegevens"
catalogue:
  sbd-beam: SBD-catalogus, blz. {pages}
  hds2-beam: HDS2-catalogus, blz. {pages}
page:
  page: Pagina
  of: van
  revision: Revisie {revision}
  fingerprint: Controlecode {fingerprint}
  logo: Bedrijfslogo
  picture: Afbeelding
  editable: Bewerkbare kopie, geen vastgelegd document
  editable_notice: Dit is een bewerkbare kopie, geen vastgelegd document, en niet te verifiëren. Alleen de PDF met controlecode {fingerprint} geldt.
document:
  number: Documentnummer
  revision: Revisie
  date: Datum
  customer: Klant
  project: Project
  status: Status
  change: Wijziging
  prepared_by: Opgesteld door
  checked_by: Gecontroleerd door
  approved_by: Goedgekeurd door
status: {draft: CONCEPT, approved: Goedgekeurd}
heading:
  sizing: Dimensionering
  beam: Balk
  life: Levensduur van de geleiding
  steps: Berekening
  more_steps: Aanvullende berekeningen
  conclusion: Conclusie
  notes: Uitgangspunten en opmerkingen
  sources: Bronnen
  history: Revisieoverzicht
  summary: Samenvatting
  contents: Inhoud
  applies: Toepassingsgebied
  equations: Formules
  symbols: Symbolen
  moments: Momenten door massa's en krachten
  products: Productgegevens
  design_chart: Ontwerpgrafieken
  limits: Beperkingen van de methode
  example: Rekenvoorbeeld – {title}
  numbered_example: Voorbeeld {number} – {title}
  axis: As en cyclus
  drive: Aandrijving
  drive_with: Aandrijving – {motor}
  gantry: Portaal en cyclus
  inputs_of_the_axes: Gegevens van de assen

verdict:
  pass: Voldoet
  fail: Voldoet niet
  unchecked: Niet getoetst
  not_assessed: Niet beoordeeld
  no_limit: Geen eis
  assumed: Aanname
  with_one: met {count} voorbehoud
  with_several: met {count} voorbehouden
would: {pass: wel voldoen, fail: niet voldoen}
answer:
  check: Toets
  governing: Maatgevende toets
  value: Waarde
  limit: Grenswaarde
  utilisation: Benuttingsgraad
  warning: Let op.
  unlimited: onbeperkt
  found_product: Lichtste die voldoet
  found_span: Grootste overspanning
  found_load: Grootste last
  found_mass: Grootste massa
  nearest: Komt het dichtstbij
  because: "{what}: {reason}"
  found_supports: Kleinste aantal steunpunten
  found_pace: Hoogste tempo
  over: meer dan {value}
  limited_by: "Maatgevend: {check}"
  not_assessed: "Niet beoordeeld: {what}; {reason}."
  needs_no_limit: "Zonder grenswaarde: {results}."
check:
  life:
    load_factor: Belastingsfactor
    at_least: Belastingsfactor, minimaal
  beam:
    deflection_at: Doorbuiging op {x}
    on_a_base: Doorbuiging op een starre ondergrond
  axis:
    stop_span: Slag met remwegen
    displacement: Uitwijking van de last
    displacement_untwisted: Uitwijking van de last, zonder torsie
    end_margin: Ruimte aan de uiteinden van de unit
  drive:
    at_speed: "{what}, bij {speed}"
    brake_holds: Houdkoppel op de rem
    motor_holds: Houdkoppel op de motor
    shaft: Motoras in de boring
result:
  beam:
    span: Overspanning
    load: Puntlast
    deflection: Totale doorbuiging
    deflection_load: Doorbuiging door de last
    deflection_self_weight: Doorbuiging door eigen gewicht
    deflection_uniform: Doorbuiging door de lijnlast
    deflection_position: Plaats van de grootste doorbuiging
    stress: Buigspanning
    stress_load: Buigspanning door de last
    stress_position: Plaats van de grootste spanning
    load_capacity: Draagvermogen op sterkte
    load_factor: Belastingsfactor wagen
    moment: Buigend moment
    shear: Dwarskracht
    supports: Aantal steunpunten
    reaction: Oplegreactie van steunpunt {number}
    moving_position: Maatgevende stand van de rijdende last
    torque: Wringend moment op de balk
    twist: Torsiehoek
    side_reaction: Zijdelingse oplegreactie bij steunpunt {number}
    frequency: Eigenfrequentie
    stress_stop: Buigspanning bij noodstop
    fixing:
      push: Druk op bevestiging {number}
      pull: Trek op bevestiging {number}
      side: Zijkracht op bevestiging {number}
      roll: Rolmoment op bevestiging {number}
      moment: Inklemmoment van bevestiging {number}
      along: Langskracht op de unit
    frequency_offset: Eigenfrequentie met de excentriciteiten
  life:
    mass: Massa
    load_factor: Gemiddelde belastingsfactor
    load_factor_peak: Hoogste belastingsfactor
    distance: L10-levensduur
    distance_per_week: Afgelegde weg per week
    hours: Levensduur in draaiuren
    weeks: Levensduur in weken
    years: Levensduur in jaren
    load_factor_ramp: Belastingsfactor bij versnellen
    cycles: Levensduur in cycli
    load_factor_stop: Belastingsfactor bij noodstop
    carriage_load: Belasting van de zwaarst belaste wagen
  axis:
    cycle_time: Cyclustijd
    busy_time: Benodigde cyclustijd
    cycle_distance: Weg per cyclus
    cycles_per_hour: Cycli per uur
    displacement: Uitwijking van de last
    stop_distance: Remweg
    pace: Tempo
    payload: Nuttige last
  drive:
    force: Aandrijfkracht
    speed: Motortoerental
    torque_peak: Piekkoppel
    torque_rms: Effectief koppel
    torque_holding: Houdkoppel
    inertia: Lasttraagheid
    inertia_ratio: Traagheidsverhouding
    power: Piekvermogen
    torque_stop: Koppel bij noodstop
    force_stop: Aandrijfkracht bij noodstop
    torque_sustained: Aanhoudend koppel
    brake_distance: Remweg op de houdrem
    gearbox_torque_peak: Reductor, piekkoppel
    gearbox_torque_mean: Reductor, gemiddeld koppel
    gearbox_torque_stop: Reductor, koppel bij noodstop
    gearbox_speed: Reductor, ingaand toerental
    force_unit: Kracht in één riem
    force_holding: Houdkracht
    linear_speed: Hoogste snelheid
    linear_power: Piekvermogen aan de wagen
    torque_holding_forces: Houdkoppel met proceskrachten
    braking_energy: Remenergie per cyclus
    braking_power: Gemiddeld remvermogen
    braking_power_peak: Piekremvermogen
    torque_limit: Koppelbegrenzing
    torque_holding_unaided: Houdkoppel zonder compensatie
    holding_share: Houdkoppel als deel van het nominale koppel
    brake_energy: Energie van een stop op de rem
    brake_rate_forward: Vertraging op de rem, vooruit
    brake_rate_back: Vertraging op de rem, terug
    gearbox_speed_mean: Reductor, gemiddeld toerental
  gantry:
    cycle_time: Cyclustijd van het portaal
    busy_time: Bezette tijd van het portaal
    cycles_per_hour: Cycli van het portaal per uur
    pace: Tempo van het portaal
    displacement: Uitwijking van het gereedschap
    displacement_in_part: Uitwijking van het gereedschap, voor zover beoordeeld
    share_x: Aandeel van X in de uitwijking
    share_y: Aandeel van Y in de uitwijking
    share_z: Aandeel van Z in de uitwijking
    frequency: Eigenfrequentie van de machine
    frequency_in_part: Eigenfrequentie van de machine, voor zover beoordeeld
    payload: Nuttige last

product:
  own: eigen product
  standard: standaard
  cleanroom: cleanroom
  long: lange wagen
  long_cleanroom: lange wagen, cleanroom
support:
  simply-supported: Vrij opgelegd
  cantilever: Uitkragend
  fixed: Tweezijdig ingeklemd
  heading: Steunpunt
  simple: vrij opgelegd
  clamp: ingeklemd
  one: steunpunt {numbers}
  several: de steunpunten {numbers}
  fixing: Bevestiging
bending: {vertical: Verticaal, horizontal: Horizontaal}
self_weight: {published: Volgens HepcoMotion, distributed: Verdeeld, none: Niet meegerekend}
mounting: {horizontal: Horizontaal, inverted: Ondersteboven, wall: Aan de wand, vertical: Verticaal}
weighting: {time: Naar tijd, distance: Naar afstand}
inputs:
  design: Invoer
  product: Productgegevens – {product}
  given: Gegeven waarden
  force: Uitwendige kracht
  found: (berekend)
  supplied: Opgegeven door de gebruiker, niet afkomstig uit de catalogus.
  assumed: (aanname)
  catalogue: Uit de catalogus
  listed: "Bron: {source}."
  published: De overige waarden komen uit de gegevensbladen van HepcoMotion.
  stroke: (uit de slag)
  continued: "{heading} (vervolg)"
  allowance: (aanname)
  rule: (regel)
given:
  gravity: Valversnelling
  beam:
    support: Oplegging
    bending: Buiging
    span: Overspanning
    length: Lengte van de unit
    load: Puntlast
    mass: Massa van de last
    position: Plaats van de last
    uniform_load: Lijnlast
    self_weight: Eigen gewicht
    max_deflection: Toelaatbare doorbuiging
    span_ratio: Doorbuigingseis, $L$/$n$
    whole_length: Lengte
    support_at: Steunpunt {number}
    numbered_load: Belasting {number}
    moving_from: Begin van de rijweg
    moving_to: Einde van de rijweg
    max_twist: Toelaatbare torsiehoek
    min_frequency: Minimale eigenfrequentie
    max_displacement: Toelaatbare uitwijking
  life:
    mounting: Montage
    mass: Massa
    offset_x: Excentriciteit in rijrichting
    offset_y: Excentriciteit dwars
    offset_z: Afstand tot het bovenvlak
    force_Fx: Kracht {number}, in rijrichting
    force_Fy: Kracht {number}, dwars
    force_Fz: Kracht {number}, loodrecht
    force_x: Kracht {number}, plaats in rijrichting
    force_y: Kracht {number}, plaats dwars
    force_z: Kracht {number}, hoogte
    phase: Fase {number}
    speed: Snelheid
    stroke: Slag
    acceleration: Versnelling
    deceleration: Vertraging
    fv: Variabele belastingsfactor
    weighting: Weging van de fasen
    duty: Inschakelduur
    hours_per_week: Bedrijfstijd
    required: Vereiste levensduur
    required_cycles: Vereist aantal cycli
  product:
    E: Elasticiteitsmodulus
    Ixx: Oppervlaktetraagheidsmoment
    Iyy: Oppervlaktetraagheidsmoment
    y_vertical: Uiterste vezelafstand
    y_horizontal: Uiterste vezelafstand
    allowable_stress: Toelaatbare spanning
    mass_per_length: Massa per meter
    mass_rate: Bijkomende massa per meter
    fixed_mass: Vaste massa
    guide_height: Geleidingshoogte
    ratings:
      L1: Draaggetal, loodrecht
      L2: Draaggetal, zijdelings
      Ms: Nominaal rolmoment
      M: Nominaal stampmoment
      Mv: Nominaal giermoment
    J: Torsieconstante
    G: Glijdingsmodulus
    max_speed: Maximale snelheid
    max_acceleration: Maximale versnelling
    dead_length: Lengte min slag
    life_law:
      basic_life: Basislevensduur
      offset: Constante van de levensduurformule
      exponent: Exponent van de levensduurformule
      max_load_factor: Grens van de belastingsfactor
      fv: Variabele belastingsfactor
  axis:
    length: Lengte van de unit
    start: Beginstand van de wagen
    reach: Uitlading in de beginstand
    pair: Hartafstand van de twee units
    emergency_stop: Noodstop
    incline: Hellingshoek
    cycles_per_hour: Cycli per uur
    carriages: Hartafstand van de wagens
    pace: Tempo
    end_mass: Massa van motor en reductor
    rules: Ontwerpregels
  drive:
    pulley_diameter: Poeliediameter
    travel_per_rev: Weg per omwenteling
    moving_mass: Massa van wagen en riem
    friction: Wrijvingscoëfficiënt
    drag: Loopweerstand
    inertia: Traagheid van poelie of spindel
    efficiency: Rendement
    ratio: Overbrengingsverhouding
    gearbox_inertia: Traagheid van de reductor
    motor_inertia: Traagheid van de motor
    max_force: Toelaatbare aandrijfkracht
    motor_max_speed: Maximaal motortoerental
    motor_peak_torque: Piekkoppel van de motor
    motor_rated_torque: Nominaal koppel
    motor_brake_torque: Koppel van de houdrem
    max_inertia_ratio: Toelaatbare traagheidsverhouding
    motor_brake_delay: Invaltijd van de houdrem
    motor_overload_time: Toelaatbare overbelastingsduur
    motor_rated_speed: Nominaal toerental
    gearbox_peak_torque: Piekkoppel van de reductor
    gearbox_rated_torque: Nominaal koppel van de reductor
    gearbox_stop_torque: Noodstopkoppel van de reductor
    gearbox_max_speed: Maximaal ingaand toerental
    gearbox_idle_torque: Nullastkoppel van de reductor
    gearbox_rated_speed: Nominaal ingaand toerental
    gearbox_bore: Boring van de reductor
    motor_shaft: Motoras
    motor_brake_dynamic_torque: Dynamisch remkoppel
    motor_brake_energy: Toelaatbare remenergie
    drag_from_torque: Loopweerstand, uit {torque} aan de poelie

step:
  beam:
    weight: De last volgt uit de massa en de valversnelling $g$.
    load: De lasten grijpen in één punt aan en worden opgeteld.
    remaining_length: De last verdeelt de overspanning in de lengten $a$ en $b$.
    uniform_weight: De lijnlast is het gewicht per millimeter lengte.
    unit_mass: De massa van de unit volgt uit de lengte.
    unit_mass_of_span: De massa van de unit volgt uit de lengte, die gelijk is gesteld aan de overspanning.
    mass_per_length_published: HepcoMotion neemt de massa van de hele unit als massa per {reference}.
    mass_per_length_distributed: Die massa wordt gelijkmatig over de lengte van de unit verdeeld.
    deflection_load: De puntlast geeft een doorbuiging in het aangrijpingspunt.
    deflection_self_weight: De balk buigt ook door onder zijn eigen gewicht.
    deflection_uniform: De lijnlast geeft een extra doorbuiging.
    line_load: De verdeelde belasting wordt uitgedrukt als kracht per millimeter.
    zero_slope: De doorbuiging is het grootst waar de hoekverdraaiing nul is, bij $x$ = {x} (numeriek bepaald). Alle bijdragen gelden voor dat punt.
    at_tip: De doorbuiging is het grootst aan het vrije uiteinde, $x$ = {x}, dat ook door de puntlast zakt.
    deflection: De som is de grootste doorbuiging.
    max_deflection: De toelaatbare doorbuiging is een fractie van de overspanning.
    stress_load: De spanning door de puntlast is het hoogst ter plaatse van het grootste moment, bij $x$ = {x}.
    stress_line: De verdeelde belasting geeft extra spanning ter plaatse van het grootste totale moment, bij $x$ = {x}.
    stress_position: Het grootste totale moment ligt niet onder de last, maar waar de dwarskracht nul is. Alle bijdragen gelden voor dat punt.
    stress: De som is de grootste buigspanning.
    load_capacity: Het draagvermogen is de puntlast die op zichzelf de toelaatbare spanning geeft, zonder andere belastingen of doorbuigingseis.
    carriage_direct: De puntlast staat op de wagen. Het aandeel in het draaggetal is de belastingsfactor, nog zonder momenten of versnelling.
    carriage_cantilever: De wagen is de oplegging en neemt de hele belasting en het moment op. Daaruit volgt de belastingsfactor in stilstand.
    loads: "Plaatsen zijn gemeten vanaf het linkeruiteinde: een belasting grijpt aan op $a$, of van $a$ tot $c$. Krachten zijn positief omlaag en koppels rechtsom."
    loads_moving: "Plaatsen zijn gemeten vanaf het linkeruiteinde: een vaste belasting grijpt aan op $a$, of van $a$ tot $c$, en een rijdende op $b$ = $x_P$ + $e$. Krachten zijn positief omlaag en koppels rechtsom."
    own_line_load: Het eigen gewicht werkt over de hele lengte.
    position: "{what} met de rijdende last op $x_P$ = {s}."
    reactions: Bij deze oplegreacties is de zakking in elk steunpunt nul.
    equilibrium: Ze maken evenwicht met de belastingen, zowel in kracht als in moment om het linkeruiteinde.
    moment_at: Het moment in de maatgevende doorsnede, $x$ = {x}, volgt uit alles wat {side} daarvan aangrijpt.
    stress_of_moment: Daaruit volgt de grootste buigspanning.
    deflection_from: De grootste doorbuiging ligt op $x$ = {x}. De methode van Macaulay rekent van {side}, vanaf steunpunt {number}.
    share_from: In verhouding tot de overspanning is de doorbuiging het grootst op $x$ = {x}. Ze is van {side} af berekend, vanaf steunpunt {number}.
    upward: De balk buigt daar de andere kant op; de absolute waarde telt.
    limit_span: De grenswaarde is een fractie van de lengte $L_d$ van die overspanning.
    limit_overhang: De grenswaarde is een fractie van $L_d$, de langste van het overstek en de aangrenzende overspanning.
    carriage_moving: De rijdende last is op één wagen aangenomen. Het aandeel in het draaggetal is de belastingsfactor, nog zonder momenten of versnelling.
    carriage_greatest: De grootste puntlast is op de wagen aangenomen. Het aandeel in het draaggetal is de belastingsfactor, nog zonder momenten of versnelling.
    reactions_in_z: In de $z$-richting is bij deze oplegreacties de zakking in elk steunpunt nul.
    reactions_in_y: In de $y$-richting is bij deze oplegreacties de zakking in elk steunpunt nul.
    resultant: De twee vlakken geven samen de resultante.
    resultant_minor: Het andere vlak, op dezelfde manier berekend, draagt weinig bij.
    corner_stress: De spanning is het grootst in een hoek van de doorsnede, waar de twee vlakken elkaar versterken.
    position_in: "{what} in {state}, met de wagen op $x_P$ = {s}."
    reach_in: "{what} in {state}, bij een uitlading van {s}."
    from_carriage: De wagen belast de balk met {loads}. $d$ is de grootste doorbuiging in elke fase, met de wagen op $x_P$.
    from_end: Op het uiteinde van de unit werken {loads}. $d$ is de grootste doorbuiging in elke fase, bij de uitlading $r$.
    worse_unit: Elke regel geldt voor de zwaarst belaste van de twee units.
    twist_in_span: Het rolmoment $T$ tordeert de balk het meest in {phase}, op de afstanden $a$ en $b$ van de twee steunpunten.
    twist_beyond: Het rolmoment $T$ tordeert de balk het meest in {phase}, op de afstand $a$ voorbij een steunpunt.
    carriage_loads: De belastingen zijn die van {state}.
    end_loads: In {state} zijn de belastingen genomen om het uiteinde, zonder de massa van de unit.
    stress_stop: Van alle lasten uit de cyclus is de spanning het grootst in {state}, bij $x_P$ = {s} en ter plaatse van $x$ = {x}.
    displacement: De last wijkt het meest uit in {state}, bij $x_P$ = {s}. De wagen verschuift dan over $w$ en draait over $theta$.
    displacement_of_end: De last wijkt het meest uit in {state}, bij een uitlading van {s}. Het uiteinde van de unit verschuift dan over $w$ en draait over $theta$.
    either_height: Dit geldt voor elke geleidingshoogte tot {height}.
    frequency: Met eindige elementen is de laagste eigenfrequentie $f$ = {f}, bij {I}.
    frequency_at: De last staat dan op $x_P$ = {s}.
    frequency_at_reach: De uitlading is dan {s}.
    estimate: De schatting van Dunkerley ligt daaronder; $c_0$ en $c_m$ volgen uit de oplegging, voor de langste overspanning $L_f$.
    estimate_bare: Het is die van de balk alleen; $c_0$ volgt uit de oplegging, voor de langste overspanning $L_f$.
    fixings: Over de cyclus drukt elke bevestiging met ten hoogste $R_c$ op het frame, trekt ze met $R_t$ en neemt ze zijdelings $R_y$ op.
    fixings_in_stop: Inclusief noodstop drukt elke bevestiging met ten hoogste $R_c$ op het frame, trekt ze met $R_t$ en neemt ze zijdelings $R_y$ op.
    fixing_roll: $T_R$ is het rolmoment.
    fixing_moment: $M_R$ is het inklemmoment, in elk van beide vlakken.
    fixing_along: Samen nemen ze {force} in langsrichting op, in {state}.
    fixings_let_go: Een ontlastende kracht is ook als afwezig beschouwd.
    fixings_of_pair: Dit geldt voor elk van de twee units.
    from_carriages: De wagens belasten de balk met {loads}, op $x_PA$ en $x_PB$ = $x_P$ ± $c$/{two}. $d$ is de grootste doorbuiging in elke fase.
    worst_phases: Alleen de ongunstigste fasen staan vermeld.
  life:
    peak_speed: De slag is te kort om de ingestelde snelheid te halen, dus de topsnelheid ligt lager.
    ramps: Elke slag begint en eindigt in stilstand, dus $u$ is nul.
    cruise: De rest van de slag verloopt met constante snelheid.
    stroke_time: Uit de duur van één slag volgt de gemiddelde snelheid.
    cycle_totals: De fasen vormen samen één cyclus.
    weight_horizontal: Het gewicht drukt op de wagen.
    weight_inverted: Het gewicht trekt aan de wagen.
    weight_wall: Het gewicht werkt dwars op de wagen.
    weight_vertical: Het gewicht werkt in de rijrichting.
    lever_arm: De arm van een kracht evenwijdig aan het bovenvlak van de wagen wordt gemeten tot de geleiding.
    components: De geleiding neemt deze krachten en momenten op.
    steady_components: Deze belastingen op de geleiding zijn in elke fase gelijk.
    state: "Belastingsgeval {number} ({phases}): de massa heeft een versnelling $a_x$ = {rate}."
    known_phase: In fase {number} wordt elke belasting gedeeld door haar nominale waarde.
    load_factor: De belastingsfactor is de som van alle belastingen, elk gedeeld door haar nominale waarde.
    mean_by_time: Voor de gemiddelde belastingsfactor wordt elke derde macht gewogen met het tijdsaandeel $q$.
    mean_by_distance: Voor de gemiddelde belastingsfactor wordt elke derde macht gewogen met het afstandsaandeel $q$.
    mean_by_time_tabled: De gemiddelde belastingsfactor is de derdemachtswortel van $S_L$, de som van elke $LF$³ maal het tijdsaandeel $q$.
    mean_by_distance_tabled: De gemiddelde belastingsfactor is de derdemachtswortel van $S_L$, de som van elke $LF$³ maal het afstandsaandeel $q$.
    distance: De L10-levensduur is de afstand die {reliability} van een groep identieke geleidingen haalt voordat vermoeiing optreedt.
    hours: Met de gemiddelde snelheid $v_m$ volgt hieruit het aantal draaiuren.
    hours_at_constant_speed: Bij constante snelheid is de gemiddelde snelheid $v_m$ gelijk aan $v$; daarmee volgt het aantal draaiuren.
    distance_per_week: Uit de inschakelduur en de bedrijfstijd volgt de afgelegde weg per week.
    weeks: Daaruit volgt de levensduur in weken en in jaren.
    least_acceleration: De kleinste versnelling die de snelheid haalt, beslaat de halve slag; de andere helft is remmen. Ook het ongunstigste van de twee moet binnen de grenswaarde blijven.
    least_acceleration_no_height: De kleinste versnelling die de snelheid haalt, beslaat de halve slag; de andere helft is remmen. De geleidingshoogte is onbekend, dus dit is een ondergrens.
    cycles: Uit de cyclus volgt de levensduur in cycli en in tijd.
    miner_by_time: "De fasen tellen op volgens Miner: $S_L$ is de som van de basislevensduur gedeeld door de levensduur van elke fase, maal haar aandeel $q$ in de tijd. De gemiddelde belastingsfactor geeft dezelfde schade."
    miner_by_distance: "De fasen tellen op volgens Miner: $S_L$ is de som van de basislevensduur gedeeld door de levensduur van elke fase, maal haar aandeel $q$ in de weg. De gemiddelde belastingsfactor geeft dezelfde schade."
  steps:
    as_written: "De formule is letterlijk overgenomen, zonder eenheden om te rekenen: {values}."
    rearranged: De vergelijking wordt opgelost naar {symbol}.
    put_back: Iteratie geeft {symbol} = {value}. Ingevuld in de vergelijking maakt dat beide leden gelijk.
  axis:
    gravity: De zwaartekracht werkt als volgt op de as.
    unit_mass: De unit beweegt zelf mee; de massa ervan grijpt halverwege de lengte aan.
    move: Stap {number} is volledig uitgewerkt. Elke verplaatsing begint en eindigt in rust.
    move_in_thirds: Stap {number} is volledig uitgewerkt. Versnellen en remmen duren elk een derde van de tijd.
    throughput: De gevraagde capaciteit laat per cyclus deze tijd toe. Wat overblijft is een laatste wachttijd.
    worst_for_guide: De geleiding wordt het zwaarst belast in {state}, met $a_x$ = {rate}.
    overloaded_anyway: Er ontbreken gegevens, maar de belastingen die vaststaan overbelasten de geleiding al in {state}, met $a_x$ = {rate}.
    load_factor: "Elke belasting telt zonder teken: $L_1$ volgt uit $F_z$, en $L_2$ uit $F_y$."
    factors: De andere fasen volgen evenzo. Bewegende fasen hebben een aandeel $q$ in het gemiddelde.
    worse_unit: De tabel geldt voor de unit aan de {side}$y$-zijde, die de kortste levensduur heeft.
    stop: De noodstop is het langst vanaf de topsnelheid van stap {number}.
    stop_in_room: De noodstop is het langst vanaf de topsnelheid van stap {number}. Waar die stap begint te remmen, resteert {room} van de unit.
    stop_tightest: "De ruimte is het krapst in stap {number}: waar die begint te remmen, resteert {room} van de unit."
    worst_stop: Van alle lasten uit de cyclus en beide richtingen is voor de geleiding {state} maatgevend, met $a_x$ = {rate}.
    two_carriages: Dat zijn de belastingen op één unit. Tussen de wagens, A aan de zijde +$x$ en B aan de zijde −$x$, worden stamp- en giermoment krachtenparen.
    worse_carriage: De tabel geldt voor wagen {letter}, die de kortste levensduur heeft.
    worst_of_four: De tabel geldt voor wagen {letter} van de unit aan de zijde {side}$y$, die de kortste levensduur heeft.
    carriage_load: De som van de directe en de zijdelingse belasting is het grootst in {state}.
    pace: "Bij het tempo $k$ worden de waarden van stap {number}:"
    as_given: De cyclus zoals opgegeven, vóór toepassing van het tempo.
    paced: De cyclus bij een tempo van {pace}. Al het volgende geldt daarvoor.
    s_curve: Stap {number} is volledig uitgewerkt. Het is de snelste S-curve van stilstand tot stilstand binnen de ruk $j$.
    s_curve_in_time: Stap {number} is een S-curve met de ruk $j$. Iteratie geeft $v$ = {speed}, wat de totale tijd bevestigt.
    s_curve_short: Stap {number} is een S-curve met de ruk $j$, te kort voor zijn snelheid. Iteratie geeft $v_p$ = {speed}; daarbij vormen aanloop en afremming samen de hele weg.
    worst_at_rest: Van de overige staat alleen de zwaarste vermeld.
    move_time: De gevraagde capaciteit laat elk van beide verplaatsingen hoogstens zoveel tijd.
  drive:
    peak: Het koppel is het grootst in {phase}, met $a_x$ = {rate}. $T_p$ werkt aan de poelie of spindel.
    force: De aandrijfkracht is het grootst in {phase}, met $a_x$ = {rate}.
    phases: De andere fasen volgen op dezelfde manier. Verliezen vergroten het koppel bij aandrijven en verkleinen het bij remmen.
    torque_rms: Het effectieve koppel geldt over de hele cyclus, met $S_T$ de som van $T$² $t$.
    speed: Daaruit volgen het hoogste toerental en het hoogste vermogen aan de motoras.
    inertia: De traagheid aan de motoras geldt voor de zwaarste last, in totaal {mass}.
    holding: In stilstand moet de motor de last vasthouden, zonder hulp van wrijving.
    stop: Van alle lasten uit de cyclus en beide richtingen vraagt {phase} het grootste koppel, met $a_x$ = {rate}.
    sustained: De cyclus duurt te lang om thermisch uit te middelen. De zwaarste {time} beginnen in {phase}, met $S_w$ de som van $T$² $t$ daarover.
    brake: Bij stroomuitval stopt alleen de houdrem de last. De remweg is het langst vanaf de topsnelheid van stap {number}, met in totaal {mass} en een voortdrijvende kracht $F_b$ = {force}.
    forces: De andere fasen volgen op dezelfde manier.
    belt_power: De hoogste snelheid is {speed}; daaruit volgt het hoogste vermogen aan de wagen.
    curve: De koppelkromme van de motor loopt recht tussen deze punten, en vlak onder het eerste.
    curve_from: "De koppelkromme van de motor loopt recht tussen deze punten, en vlak onder het eerste. Bron: {source}."
    curve_peak: De motor komt het dichtst bij zijn piekkromme in {phase}, bij {speed}.
    curve_continuous: Het continue koppel is afgelezen bij het gemiddelde toerental, {speed}.
    gearbox: In de cyclus levert de reductor tot {peak}. Voor het gemiddelde is $S_g$ de som van $T_p$³ $s$, zonder teken.
    one_belt: De twee riemen verdelen de last volgens de hefboomregel. Eén riem is het zwaarst belast in {phase}, bij een verschil $F_d$.
    holding_under_forces: Werken de krachten van een stap nog, dan is meer nodig.
    braking: In deze fasen drijft de last de motor aan, met ten hoogste {peak}. De energie $E_b$ per cyclus en het gemiddelde vermogen $P_b$ bepalen de remweerstand; de verliezen van motor en regelaar zijn weggelaten.
    carriages: De wrijving werkt op de loodrechte en de zijdelingse belasting van elke wagen, bepaald zoals bij de geleiding.
    holding_unaided: De rem moet de last ook houden als de gewichtscompensatie wegvalt.
    limit_of_the_gearbox: Bij een hoger motorkoppel wordt de reductor overbelast.
    limit_of_the_belt: Bij een hoger motorkoppel wordt de riem of spindel overbelast.
    mean_speed: Het gemiddelde ingaande toerental over de hele cyclus bepaalt de opwarming.
    brake_energy: Bij de zwaarste stop zet de rem deze energie om in warmte.
    brake_rate: In de richting {side}$x$ vertraagt de rem {mass} het hardst, bij een voortdrijvende kracht $F_b$ = {force}. Voor de belastingen geldt het houdkoppel.
  gantry:
    frequency: Elke balk trilt mee met de balken die hem dragen. De som van Dunkerley over hun frequenties ligt onder die van de hele machine.
phase:
  both: {accelerate: versnellen, cruise: constante snelheid, brake: remmen}
  out: {accelerate: versnellen op de heenweg, brake: remmen op de heenweg}
  back: {accelerate: versnellen op de terugweg, brake: remmen op de terugweg}
phases:
  cycle: Over een hele cyclus, heen en terug, treden deze belastingsgevallen op, elk met een aandeel $q$.
  known: De belastingen op de geleiding zijn per fase gegeven.
  state: Belastingsgeval
  phase: Fase
  total: Cyclus
  point: Punt

note:
  product:
    replaced: Een door de gebruiker opgegeven waarde vervangt een gepubliceerde waarde. Vergelijk deze met de catalogus.
  beam:
    self_weight_published: Het eigen gewicht is berekend volgens HepcoMotion; met de massa van de unit verdeeld over de lengte zou de totale doorbuiging {other} zijn.
    self_weight_distributed: Het eigen gewicht is over de lengte van de unit verdeeld, anders dan HepcoMotion doet; volgens diens methode zou de totale doorbuiging {other} zijn.
    self_weight_verdict: Het oordeel hangt af van de methode voor het eigen gewicht. Met de andere methode is de doorbuiging {other} en zou het ontwerp {verdict}.
    self_weight_sizing: Met de andere methode voor het eigen gewicht zou de dimensionering op {other} uitkomen.
    large_deflection: De doorbuiging is groter dan de overspanning gedeeld door {divisor}. De theorie geldt alleen voor kleine doorbuigingen; controleer de invoer.
    too_long: Deze unit is {length} lang, maar units uit één stuk zijn leverbaar tot {longest}. Vraag HepcoMotion naar een gekoppelde unit, of kort haar in.
    lighter_than_carriage: De wagen draagt {mass}, maar de balk is berekend op een puntlast van slechts {load}. Beide worden apart ingevoerd.
    no_self_weight: Het eigen gewicht is niet meegerekend, zoals bij een verticale as of een zijdelingse kracht.
    no_point_load: Er is geen puntlast opgegeven; de balk draagt alleen verdeelde belasting.
    self_weight_plane: Het eigen gewicht is in het vlak van de last aangenomen, zoals bij een balk die op zijn kant ligt.
    weaker_plane: Staat de balk rechtop onder een zijdelingse last, dan buigt hij door eigen gewicht verticaal {sag} door. Dat is hier niet getoetst.
    stress_not_assessed: De spanning is niet beoordeeld, omdat de uiterste vezelafstand niet in de gegevensbladen staat en niet is opgegeven.
    stress_not_checked: De spanning is niet getoetst, omdat de toelaatbare spanning niet in de gegevensbladen staat en niet is opgegeven.
    deflection_not_checked: Er is geen doorbuigingseis opgegeven; de doorbuiging is dus niet getoetst.
    fixed_ends: Beide uiteinden zijn als volledig ingeklemd beschouwd. Als de bevestiging meegeeft, neemt de doorbuiging toe.
    cantilever_carriage: De uitkraging wordt gemeten tot de hartlijn van de wagen, die als star is beschouwd.
    cantilever_edge: De uitkraging wordt gemeten tot de rand van de oplegging, die als star is beschouwd.
    bare: De waarden gelden voor de kale balk. Geleiderails en montagelijsten maken de balk stijver.
    short: De overspanning is kleiner dan {span}. Ruim onder die lengte wordt de theorie voor slanke balken onnauwkeurig.
    load_on_support: De puntlast staat op een steunpunt en geeft geen buiging.
    torsion: Torsie, afschuiving en de opleggingen zelf blijven buiten beschouwing.
    force_unseen: De wagen neemt {force} op in het buigvlak, maar de balk is berekend op {load}. Onder de grotere kracht buigt hij {deflection} door.
    heavier_than_carriage: De balk draagt een puntlast van {load}, maar de levensduur is berekend op slechts {force} in die richting. Rijdt die last mee op de wagen, dan is de levensduur overschat.
    moment_unseen: De wagen oefent een moment van {moment} uit op de balk; dat ontbreekt in de doorbuiging en de spanning.
    stroke_beyond_span: De slag van {stroke} is langer dan de overspanning van {span}; de last komt dus buiten de overspanning. Overstekken zijn hier niet berekend.
    load_travels: De balk is berekend met de last op één plaats, maar de wagen rijdt. Met de last op {position} is de doorbuiging {deflection}.
    cantilever_unseen: Als oplegging van de uitkraging heeft de wagen een belastingsfactor van {factor}, maar de levensduur is berekend op hoogstens {peak}. De levensduur is overschat.
    lighter_than_guide: De geleiding is berekend op {force}, maar de uitkraging op een puntlast van slechts {load}. De doorbuiging is mogelijk onderschat.
    other_plane: De unit is {mounting} gemonteerd; het gewicht buigt hem dus om {inertia}. De balk is in het andere vlak berekend.
    other_plane_force: De wagen neemt {force} op dwars op het vlak waarin de balk is berekend. Dat ontbreekt in de doorbuiging.
    own_weight_upright: De unit is {mounting} gemonteerd, maar de balk is berekend alsof hij onder eigen gewicht ligt.
    own_weight_omitted: De unit is {mounting} gemonteerd en buigt dus door onder eigen gewicht. De balk is zonder eigen gewicht berekend.
    rigid_supports: De steunpunten zijn star en uitgelijnd verondersteld, en kunnen ook trek opnemen. Meegeven of een uitlijnfout verandert de uitkomst.
    lifts: De balk kan bij {supports} omhoogkomen, met ten hoogste {force}. Hij moet daar worden vastgezet.
    stroke_beyond_travel: De slag van {stroke} is langer dan de {travel} die de rijdende last op de balk aflegt.
    loads_stand_still: De lasten op de balk staan stil, maar de wagen rijdt. Met de last op een willekeurige plaats is de doorbuiging ten hoogste {deflection}.
    use_axis: Beschrijf de machine één keer, als complete as; de balk en de geleiding krijgen dan dezelfde belasting.
    twist: Elk steunpunt wordt geacht de balk tegen torsie vast te houden. De torsie zit niet in de doorbuiging.
    frequency: Voor de eigenfrequentie zijn steunpunten en wagen star verondersteld en is de last een puntmassa. De werkelijke waarde ligt lager.
    low_frequency: De balk slingert met {frequency}, in werkelijkheid nog lager. Als vuistregel trilt een as onder {least} bij elke versnelling en komt hij traag tot rust. Verkort de overspanning of kies een stijvere balk.
    forces_are_still: Een last die als kracht is opgegeven, heeft hier geen massa. Is het een gewicht, dan is de eigenfrequentie lager.
    greatest_height: De balk is berekend met de grootst mogelijke geleidingshoogte van de unit, {height}. Met de werkelijke hoogte voldoet hij mogelijk wel.
    lax_limit: Een grenswaarde van {limit} is meer dan de overspanning gedeeld door {divisor} en begrenst dus niets. Bij een vergissing in de eenheid is {meant} bedoeld.
    unlikely_modulus: Een elasticiteitsmodulus van {modulus} is ongebruikelijk voor een balk. Zijn MPa en GPa verwisseld, dan is {meant} bedoeld.
    unlikely_span: Een overspanning van {span} is ongebruikelijk klein. Zijn meters bedoeld, dan is het {meant}.
    rocking: Door de excentriciteit van de massa's daalt de eigenfrequentie tot ongeveer {frequency}, minder dan {least}. Breng de massa's dichter bij de wagen of maak de balk stijver.
    offsets_lower: Voor de eigenfrequentie is de last als puntmassa genomen. Met de excentriciteit van de massa's is zij ongeveer {frequency}.
    load_is_still: De gevonden belasting is een kracht en heeft hier geen massa. Is het een gewicht, dan ligt de eigenfrequentie lager en mogelijk onder de grens. Voer het als massa in om dat te controleren.
  life:
    weighting_time: De fasen zijn naar tijd gewogen, zoals HepcoMotion doet; gewogen naar afstand zou de levensduur {other} zijn.
    weighting_distance: De fasen zijn naar afstand gewogen, anders dan HepcoMotion doet; gewogen naar tijd zou de levensduur {other} zijn.
    weighting_verdict: Het oordeel hangt af van de weging van de fasen. Met de andere methode is de levensduur {other} en zou het ontwerp {verdict}.
    weighting_sizing: Met de andere weging van de fasen zou de dimensionering op {other} uitkomen.
    overloaded: De belastingsfactor is hoger dan {limit}. Daarboven geldt de levensduurformule niet; ga dus niet uit van de vermelde levensduur.
    fv_low: "$f_v$ = {fv} ligt onder het gepubliceerde bereik van {low} tot {high} voor een snelheid van {speed}; de levensduur is mogelijk overschat."
    long_stroke: De slag is {length}, maar units uit één stuk zijn leverbaar tot {longest}.
    triangular: De slag is te kort om {speed} te halen; het snelheidsprofiel is daarom driehoekig, met een topsnelheid van {peak}.
    constant_speed: De snelheid is constant verondersteld, zonder versnellingskrachten.
    no_motion: Er is geen beweging opgegeven; er zijn dus geen versnellingskrachten en $f_v$ is niet aan de snelheid getoetst.
    no_calendar: Voor de levensduur in weken en jaren zijn snelheid, inschakelduur en bedrijfstijd nodig; die zijn niet allemaal opgegeven.
    no_load: De geleiding is onbelast; de levensduur wordt dus niet door vermoeiing beperkt.
    not_checked: Er is geen vereiste levensduur opgegeven; van de geleiding is alleen de belastingsfactor getoetst.
    guide_height: HepcoMotion noemt een geleidingshoogte van {stated}, maar rekent met {used}. Die waarde is ook hier gebruikt.
    drive: De aandrijving neemt alle kracht in de rijrichting op. Stilstand geeft geen vermoeiing en telt alleen mee in de inschakelduur.
    guide_only: De levensduur geldt voor de lineaire kogelgeleiding. Riem, poelies en aandrijving zijn niet beoordeeld.
    unreachable: Om {speed} te halen binnen een slag van {stroke} is minstens {rate} nodig, en dat overbelast de geleiding. De vermelde levensduur geldt bij constante snelheid en wordt niet gehaald.
    ramps_shorten: De vermelde levensduur geldt bij constante snelheid, maar deze slag vraagt minstens {rate}. Daarmee is de levensduur {life}. Geef de versnelling op.
    relieving: De uitkomst steunt erop dat uitwendige kracht {numbers} andere belastingen compenseert. Valt die weg, dan is de belastingsfactor {factor} bij een grenswaarde van {limit} en zou de levensduur {life} zijn.
    short_stroke: Bij een slag van {stroke} lopen de kogels mogelijk niet rond; daarvoor geldt de levensduurformule niet. Raadpleeg HepcoMotion.
    fv: "$f_v$ = {fv} is {choice}. De factor verrekent snelheid, stoten en trillingen: voor een topsnelheid van {speed} geeft HepcoMotion {low} tot {high}. Met {high} zou de levensduur {life} zijn."
    fv_ample: $f_v$ = {fv} is {choice}. De factor verrekent snelheid, stoten en trillingen en dekt het bereik van {low} tot {high} dat HepcoMotion geeft voor een topsnelheid van {speed}.
    fv_alone: $f_v$ = {fv} is {choice}. De factor verrekent snelheid, stoten en trillingen; het bereik van HepcoMotion is {low} tot {high}.
    height_bounds_at_rest: De gegevensbladen vermelden de geleidingshoogte niet. Aangenomen is dat die tussen {low} en {high} ligt, de hoogte van de grotere {larger}. De geleiding is berekend met de ongunstigste, {used}.
    height_bounds: De gegevensbladen vermelden de geleidingshoogte niet. Aangenomen is dat die tussen {low} en {high} ligt, de hoogte van de grotere {larger}; de levensduur is dan {life_low} respectievelijk {life_high}. De geleiding is berekend met de ongunstigste, {used}.
    high_speed: Een snelheid van {value} ligt boven de {most} die als vuistregel voor zo'n unit geldt. Is {unit} bedoeld, dan is het {meant}.
    high_acceleration: Een versnelling van {value} ligt boven de {most} die als vuistregel voor zo'n unit geldt. Is {unit} bedoeld, dan is het {meant}.
    far_offset: Een excentriciteit van {offset} is ongebruikelijk groot. Zijn millimeters als meters ingevoerd, dan is het {meant}.
    tiny_offset: Een excentriciteit van {offset} is ongebruikelijk klein. Zijn meters bedoeld, dan is het {meant}.
    wrong_side: "{typed} legt een massa aan de balkzijde van het bovenvlak van de wagen. $z$ wijst bij elke montage van de balk af; waarschijnlijk is {meant} bedoeld.{outcome}"
    wrong_side_life: De levensduur zou dan {life} zijn.
    short: De geleiding gaat maar {life} mee en er is geen levensduur geëist. Als vuistregel wijst minder dan {least} op een te kleine unit of een vergissing in de belasting.
    v_wheels: Deze levensduur volgt de formule van de SBD-kogelgeleiding, maar HDS2 loopt op V-wielen, waarvoor een andere geldt. Vertrouw er niet op, en ook niet op de grens van de belastingsfactor.
    ball_guide: Aangenomen is dat de geleiding de levensduurformule van de SBD-kogelgeleiding volgt, met draaggetallen op dezelfde grondslag.
    fv_own: $f_v$ = {fv} is {choice}. De factor verrekent snelheid, stoten en trillingen.
    fv_decides: De levensduur wordt gehaald met $f_v$ = {fv}, maar niet met {high}, de waarde die HepcoMotion bij deze snelheid voor stoten opgeeft.
    stands_still: De as beweegt niet in deze cyclus; haar geleiding slijt dus niet.
  steps:
    conversions: Grijze factoren achter een term dienen alleen om eenheden om te rekenen.
    radians: Een hoek zonder eenheid is uitgedrukt in radialen.
    negative: Een negatieve uitkomst blijft alleen door haar teken onder de bovengrens. Toets de absolute waarde als de grootte van belang is.
    full_turn: Een omwenteling is een volledige cirkel in radialen. Waar de formule dat niet zelf omrekent, staat de factor in grijs.
    either_length: "De formule voor {symbol} is op twee manieren te lezen: een lengte naast een rotatie kan een straal zijn of een weg per omwenteling. De andere lezing geeft {other}. Geef een weg op in mm/omw of een straal in mm/rad."
    either_pi: "De formule voor {symbol} is op twee manieren te lezen: π kan bij de meetkunde horen of omwentelingen omrekenen. De andere lezing geeft {other}. Bereken de meetkunde en de hoeksnelheid in rad/s in aparte stappen."
    either_cycles: "De formule voor {symbol} is op twee manieren te lezen: de frequentie kan cycli tellen of een toerental zijn. De andere lezing geeft {other}. Geef een toerental op in omw/min met een koppel in N·m, of deel door de cyclustijd."
    either_rate: "De formule voor {symbol} is op twee manieren te lezen: een waarde per seconde kan omwentelingen of radialen tellen. De andere lezing geeft {other}. Geef die waarde op in omw/s of rad/s."
    limit_turns: Van {symbol} en de grenswaarde {limit} is er één niet duidelijk in omwentelingen of radialen; ze zijn als gelijksoortig beschouwd. Geef beide op in omw/min of rad/s.
    surely_degrees: In de formule voor {symbol} is de hoek {angle} zonder eenheid als radialen opgevat. Geef hem op in deg als graden bedoeld zijn.
    factor: "In de formule voor {symbol} telt {number} als gewone coëfficiënt, want eenheden worden al omgerekend. Is het een omrekenfactor, dan is de uitkomst fout: laat hem weg of laat de formule letterlijk overnemen."
    misfit: De formule voor {symbol} is letterlijk overgenomen, maar de factoren lijken voor andere eenheden bedoeld dan de opgegeven. Vergelijk ze met de bron.
    mass_or_force: In de formule voor {symbol} is een waarde als kg·cm opgevat als massa maal lengte. Schrijf kgf·cm voor een koppel.
    either_coefficient: "De formule voor {symbol} is op twee manieren te lezen: de coëfficiënt kan omwentelingen al naar radialen omrekenen. Daar is van uitgegaan; anders is de uitkomst {other}. Laat de formule letterlijk overnemen of neem de coëfficiënt op als gegeven waarde."
    efficiency: In de formule voor {symbol} is {name} gelijk aan {value}. Voeg het procentteken toe als dat een rendement is.
    either_frequency: "De formule voor {symbol} is op twee manieren te lezen: ze kan radialen of perioden per seconde geven. Ze is gelezen als {own}. De andere lezing geeft {other}. Schrijf de factor voor een volle omwenteling uit of laat de formule letterlijk overnemen."
  sizing:
    smaller_fails: "Niet elke kleinere waarde voldoet: de kleinste overschrijden een grenswaarde."
  table:
    empty: In de tabel is {keys} in deze rij leeg en in andere rijen ingevuld. Er is zonder gerekend; vul een nul in als dat de bedoeling is.
    stale: In de werkmap komt {keys} uit een formule die bij het opslaan niet is herberekend. Herbereken de werkmap en sla haar op.
    unread: De tabel vermeldt ook {cells}, onder een kop die geen sleutel is. Dat is niet meegerekend.
  axis:
    ends: De wagen is als een punt beschouwd. Controleer of de wagenlengte en de uitloop binnen de unit passen.
    pair: De twee units delen elke belasting volgens de hefboomregel en hebben één aandrijving. Ze moeten evenwijdig liggen en synchroon lopen.
    falls: Bij stroomuitval zakt deze as. Er is een rem of een andere borging van de last nodig.
    likely_overload: De geleiding kon niet worden beoordeeld, maar is mogelijk overbelast. Met de draaggetallen van de standaard {product} en een geleidingshoogte van {height} zou de belastingsfactor {factor} zijn, bij een grenswaarde van {limit}.
    never_carried: In geen enkele stap van de cyclus gaat {masses} mee. Controleer wat elke stap meeneemt.
    behind_the_end: Een last op $x$ = {offset} is beschouwd als bevestigd aan het +$x$-uiteinde, aan een starre arm die terugsteekt. Zit de last aan het andere uiteinde, neem dat dan als +$x$-uiteinde.
    overruns: Een noodstop vraagt tot {distance} en kan {overrun} voorbij de slag eindigen. De unit moet daar ruimte voor bieden.
    narrow_pair: Een hartafstand van {spacing} is te klein voor twee units. Bij een vergissing in de eenheid is {meant} bedoeld.
    no_margin: Het midden van de wagen nadert een uiteinde van de unit tot {margin}; als vuistregel is {least} nodig. Is de slag voor de lengte aangezien, dan moet de unit ten minste {length} lang zijn.
    shortest_unit: De lengte is de kleinste waarmee deze slag op deze steunpunten haalbaar is. Er is geen uitloop inbegrepen.
    two_carriages: De twee wagens dragen een stijve plaat en nemen elk de helft van het rolmoment op. Afstanden in de rijrichting gelden vanaf het midden tussen beide.
    table: De vier wagens dragen een stijve tafel die in het midden wordt aangedreven; de afstanden gelden vanaf dat punt. De units moeten evenwijdig zijn en in één vlak liggen.
    close_carriages: De wagens staan maar {spacing} uit elkaar en zouden elkaar overlappen. Geef hun hartafstand op en controleer de eenheid.
    relies_on: "Het resultaat geldt alleen zolang de andere belastingen worden gecompenseerd door {forces}. Valt dat weg, dan wordt het: {figures}. Zorg dat die kracht niet kan wegvallen, of ontwerp op die waarden."
    stops_near_the_end: Na een noodstop kan het hart van de wagen op {margin} van een uiteinde van de unit staan; volgens een vuistregel is {least} nodig. Geef de dode lengte van de unit op of neem een langere unit.
    s_curve: De tijden en afstanden van een S-curve zijn exact. De belastingen zijn over de hele aanloop en afremming bij de piekversnelling genomen; dat is aan de veilige kant.
    allowance: De unit is {length} langer verondersteld dan zijn slag. Dat is een aanname en geen productgegeven.
    overtravel: De lengte is de kleinste die deze slag op deze steunpunten geeft, met {overtravel} overloop aan elke kant.
    under_the_allowance: De wagen komt tot op {margin} van een uiteinde van de unit, terwijl {least} is aangenomen. Ga na of de unit deze slag haalt, of neem hem langer.
  drive:
    falls: Bij stroomuitval zakt deze as. De rem moet {torque} aan de motoras vasthouden.
    users_data: Controleer in de motorkarakteristiek of deze koppels bij dit toerental haalbaar zijn.
    long_hold: De motor levert {time} of langer {share} van zijn nominale koppel; het effectieve koppel over de hele cyclus verhult dat. Tenzij de motorfabrikant dit toestaat, raakt hij oververhit. Neem een grotere motor, of laat een rem de last houden.
    high_force: Een aandrijfkracht van {force} ligt boven de {most} die als vuistregel voor de riem van zo'n unit geldt. Controleer de massa's en versnellingen en vraag de grenswaarde van de riem op.
    high_inertia: Een traagheidsverhouding van {ratio} ligt boven de {most} die een servo als vuistregel kan regelen. Controleer de eenheid van de motortraagheid; anders is een overbrengingsverhouding van ongeveer {needed} of een grotere motor nodig.
    odd_pulley: Een poelie van {diameter} is ongebruikelijk. Bij een vergissing in de eenheid is {meant} bedoeld.
    brake_too_weak: De noodstop vraagt {needed} en de houdrem levert {torque}. De motor moet die stop dus onder spanning uitvoeren.
    brake_slips: Bij stroomuitval kan de rem de last niet stoppen. Neem een sterkere rem of een grotere overbrenging.
    brake_leaves_unit: Bij stroomuitval heeft de houdrem {distance} nodig om de last te stoppen. Dat kan {overrun} voorbij het einde van de unit zijn. Neem een langere unit, verlaag de snelheid of plaats een buffer.
    brake_overruns: Bij stroomuitval heeft de houdrem {distance} nodig om de last te stoppen. Dat kan {overrun} voorbij de slag zijn; de unit moet daar ruimte voor bieden.
    brake_at_once: Aangenomen is dat de houdrem direct invalt en slippend zijn koppel behoudt. Vraag de motorfabrikant of hij een bewegende last mag afremmen.
    confirm_motor: De motorgegevens komen uit de documentatie van de motorfabrikant. Laat die de keuze bevestigen.
    over_listed_inertia: De traagheidsverhouding van {ratio} voldoet aan de opgegeven grens, maar de catalogus van de motor staat slechts {most} toe.
    other_ratio: Er is gerekend met een overbrengingsverhouding van {ratio}, maar de genoemde reductor heeft {own}.
    holds_forces: Als de krachten van een stap bij spanningsuitval blijven werken, moet de rem {torque} kunnen houden. Voer een gewicht als massa in.
    brake_losses: Wrijving en reductorverliezen helpen de rem. Zijn ze kleiner dan opgegeven, dan is de remweg langer.
    unequal_ramps: Bij ongelijke aanloop en afremming zou dat het effectieve koppel onderschatten. Daarom rekent $S_T$ voor de opbouwtijd van de versnelling met het koppel bij constante snelheid.
    usual_inertia_ratio: De invoer en de motorgegevens begrenzen de traagheidsverhouding niet; de keuze houdt als vuistregel {limit} aan.
    up_to_rated_speed: Van de motor is geen koppelkromme bekend; daarom geldt zijn nominale toerental als grens.
    allowances: "Dit zijn aannames en geen productgegevens: {figures}."
    low_reserve: De gekozen aandrijving heeft {reserve} marge op het koppel, terwijl {usual} gebruikelijk is. Kies met ontwerpregels, of neem een maat groter.
    holds_too_much: De motor houdt in stilstand {torque}, bij een nominaal koppel van {rated}. Neem een grotere motor of een grotere overbrenging.
    brake_only_holds: De motorfabrikant staat deze rem alleen toe als houdrem, niet om een bewegende last te stoppen. Laat de motor de noodstop uitvoeren, of neem een andere rem.
    limit_too_low: De cyclus vraagt {peak} van de motor, meer dan de koppelbegrenzing van {limit}. Met die begrenzing is de as trager, en zonder raakt de aandrijving bij vastlopen overbelast. Neem een sterkere reductor of riem.
    brake_sets_the_rate: De rem voert de noodstop uit en moet {stop} halen. Hij vertraagt de last met maximaal {rate}; de belastingen bij een noodstop zijn per richting met zijn eigen vertraging berekend.
  gantry:
    no_height: Van een gedragen unit met onbekende geleidingshoogte is de massa in het bovenvlak van de wagen genomen.
    rigid: De wagens en de verbindingen tussen de assen zijn star verondersteld.
    stiffened: Voor {axes} vraagt een grens voor de hele machine een stijvere keuze dan de eigen toetsen van de as.
    no_offset: Voor {axes} is geen positie in X of Z opgegeven; de hoogte van de verbindingen tussen de assen ontbreekt dus in de momenten.
    mixed_series: Geen enkele serie heeft voor elke as een motor; de motoren komen daarom uit meer series.
    low_frequency: De hele machine kan al bij {frequency} trillen. Als vuistregel schudt een machine onder {least} bij elke versnelling en komt ze traag tot rust. Maak de balk met de laagste frequentie stijver.

sizing:
  product: "{product} is het lichtste product van de serie dat aantoonbaar binnen de getoetste grenswaarden blijft. De volledige berekening volgt hieronder."
  no_product: Geen enkel product van de serie blijft aantoonbaar binnen de grenswaarden. Van de beoordeelde producten komt {product} het dichtst in de buurt; de berekening volgt hieronder.
  span: "{value} is de grootste overspanning binnen de getoetste grenswaarden, naar beneden afgerond op {step}. De berekening hieronder toont dit aan."
  load: "{value} is de grootste puntlast binnen de getoetste grenswaarden, naar beneden afgerond op {step}. De berekening hieronder toont dit aan."
  mass: "{value} is de grootste massa binnen de getoetste grenswaarden, naar beneden afgerond op {step}. De berekening hieronder toont dit aan."
  no_value: Geen enkele waarde blijft binnen de grenswaarden. De berekening hieronder geldt voor {value}, de waarde die het dichtst in de buurt komt.
  unit_length: Bij {value} is aan de getoetste grenswaarden voldaan. De overspanning wordt begrensd door de lengte van de unit, niet door een toets.
  candidate: Product
  unpublished: Geen opgave van {figures} in de gegevensbladen
  count_of_supports: Steunpunten
  supports: "{value} is het kleinste aantal gelijk verdeelde steunpunten, met één aan elk uiteinde, dat binnen de getoetste grenswaarden blijft. De berekening hieronder toont dit aan."
  no_count: Met geen enkel aantal wordt aan de grenswaarden voldaan. De berekening hieronder geldt voor {value}, het aantal dat het dichtst in de buurt komt.
  pace: Elke verplaatsing kan {value} maal zo snel lopen als opgegeven, naar beneden afgerond op {step}. De berekening hieronder toont dat aan.
  stopped_by: Nog sneller, en het ontwerp voldoet niet op {checks}.
conclusion:
  sentence: "{subject} {findings}; {verdict}."
  as_given: Met deze invoer
  with_product: Met {value}
  with_span: Bij een overspanning van {value}
  with_load: Bij een last van {value}
  with_mass: Bij een massa van {value}
  deflection: buigt de balk {deflection} door
  life: haalt de geleiding een L10-levensduur van {distance}
  life_in_years: haalt de geleiding een L10-levensduur van {distance}, ongeveer {years}
  no_fatigue: wordt de levensduur van de geleiding niet door vermoeiing beperkt
  step: komt {symbol} uit op {value}
  fail: het ontwerp haalt de eis voor {checks} niet
  unchecked: er is geen eis gesteld om aan te toetsen
  within: aan de getoetste grenswaarden is voldaan
  within_but: aan de getoetste grenswaarden is voldaan, maar {reasons}
  with_supports: Op {value} steunpunten
  cycle: duurt een cyclus {time}
  drive: moet de motor {peak} piekkoppel en {rms} effectief koppel leveren
  no_limit_for: er is geen eis gesteld aan {what}
  belt: de aandrijving moet {force}, {speed} en {power} leveren
  with_parts: Met deze componenten
  with_pace: Bij een tempo van {value}
  tool: wijkt het gereedschap ten hoogste {displacement} uit
  life_beyond: haalt de geleiding een L10-levensduur van {distance}, {years}
  of_an_example: "{subject} {findings}."
source:
  sbd-beam: “SBD Beam Deflection Calculations”
  hds2-beam: “No. 2 HDS2 Beam Deflection Calculations”
  sbd-life: “SBD Load Life Calculations”
  credit: Catalogusgegevens en genummerde formules zijn ontleend aan HepcoMotion, {titles}. Dit document is geen uitgave van HepcoMotion.
  credit_equations: De genummerde formules zijn ontleend aan HepcoMotion, {titles}. Dit document is geen uitgave van HepcoMotion.
  rounding: HepcoMotion rondt in zijn voorbeelden tussentijds af; de laatste cijfers kunnen daardoor afwijken.
  theory: Klassieke balktheorie, niet van HepcoMotion.
  ours: Methode van hepco-calc, niet van HepcoMotion.
  user: De eigen formules van de gebruiker zijn alleen op eenheden gecontroleerd, en letterlijk overgenomen formules in het geheel niet.
  program: Berekend met hepco-calc {version}.
  series: Vóór het nummer van HepcoMotion staat {series}.
  series_beam: "{letter} voor het gegevensblad over doorbuiging"
  series_life: "{letter} voor dat over levensduur"
  longest: "{length} (SBD-catalogus, uitgave SBD 03 UK)"
pack:
  calculation: Berekening
  unchecked: Geen grenswaarde wordt overschreden, maar voor ten minste één berekening is geen eis gesteld.
  within: Geen enkele berekening overschrijdt een getoetste grenswaarde. Wat niet is getoetst, staat per berekening vermeld.
  failing: In {titles} wordt een eis niet gehaald.
  holds_drafts: "Deze bundel is een concept totdat elk blad is goedgekeurd. Nog niet goedgekeurd: {titles}."

figure:
  beam: "{support}: de balk met belastingen, maten en buiglijn"
  bending_vertical: Verticale buiging
  bending_horizontal: Horizontale buiging
  carriage: De wagen met de vijf belastingsrichtingen ({mounting})
  offset: De plaats van het zwaartepunt en van eventuele krachten in twee aanzichten, niet op schaal
  view_x: Zijaanzicht
  view_y: Kopaanzicht
  cycle: Snelheid en belastingsfactor gedurende één cyclus
  life: Levensduur als functie van de belastingsfactor, met dit ontwerp gemarkeerd
  utilisation: De benuttingsgraad van elke toets als functie van de gezochte waarde
  design_chart: Ontwerpgrafiek – {y} als functie van {x}
  carriage_label: wagen
  any_beam: De balk met steunpunten, belastingen en buiglijn
  travel: rijweg van {start} tot {end}
  axis: De as met steunpunten, slag, massa's en krachten ({mounting})
  axis_cycle: De snelheid en de belastingen over één cyclus
  view_top: Bovenaanzicht
  stroke: slag {stroke}
  torque_curve: Het motorkoppel tegen het toerental, met de fasen van de cyclus
  plan: De wagens en de massa's, gezien op de bovenzijde van de wagens
  gantry: Het portaal aan het begin van de cyclus, met zijn werkbereik
  envelope: werkbereik
chart:
  time: Tijd
  distance: Afstand
  speed: Snelheid
  load_factor: Belastingsfactor $LF$
  mean: gem. {value}
  life: L10-levensduur bij $f_v$ = {fv}
  design: "Ontwerp: {value}"
  required: "Vereist: {value}"
  limit: Grens {value}
  span: Overspanning $L$
  load: Puntlast $W$
  mass: Massa $m$
  force: Kracht
  moment: Moment
  d_W: Doorbuiging $d_W$ bij {load}
  d_Q: Doorbuiging $d_Q$ door eigen gewicht
  shear_diagram: Dwarskracht $V$
  moment_diagram: Buigend moment $M_b$
  with_envelope: "{curve} in de maatgevende stand, met omhullende"
  torque: Motorkoppel $T$
  rms: effectief {value}
  continuous: continu
  peak: piek
  at_mean_speed: effectief
  pace: Tempo $k$

equation:
  simple_load: Vrij opgelegd, last in het midden
  simple_weight: Vrij opgelegd, eigen gewicht
  cantilever_load: Uitkragend, last op het uiteinde
  cantilever_weight: Uitkragend, eigen gewicht
  simple_stress: Grootste spanning, vrij opgelegd
  simple_capacity: Draagvermogen, vrij opgelegd
  cantilever_capacity: Draagvermogen, uitkragend
  unit_mass: Massa van de unit
  mass_per_length: Eigen gewicht volgens HepcoMotion
  load_factor: Belastingsfactor; “max” staat voor de nominale waarde
  life: Levensduur in kilometers
  mean: Gemiddelde belastingsfactor, hier voor drie fasen
  phase_time: Tijd voor versnellen of remmen
  distance_per_week: Afgelegde weg per week
  weeks: Levensduur in weken
  roll: Rollen, om de lengteas van de wagen
  pitch: Stampen, om de dwarsas van de wagen
  yaw: Gieren, om de as loodrecht op het bovenvlak
  own_life: Levensduur in kilometers, volgens de eigen formule van het product
symbol:
  I: Oppervlaktetraagheidsmoment
  g: "Valversnelling: {gravity}"
  Q: Massa per meter voor eigen gewicht
  m_u: Massa van de unit
  L_ref: "Referentielengte: {reference}"
  L_1: Belasting loodrecht op het bovenvlak
  L_2: Zijdelingse belasting
  M_s: Rolmoment
  M: Stampmoment
  M_v: Giermoment
  q: Tijdsaandeel van een fase
  t: Duur van een fase
  u: Laagste snelheid in een fase
  v: Hoogste snelheid in een fase
  v_m: Gemiddelde snelheid
table:
  unit: Unit
  beam: Balk
  stiffness: Stijfheid
  material: Materiaal
  rating: Nominale waarde
  load_for_life: Belasting voor {life} bij $f_v$ = {fv}
  conditions: Bedrijfsomstandigheden
  speed_up_to: tot en met {high} m/min
  speed_between: boven {low}, tot en met {high} m/min
  speed_over: boven {low} m/min
  range: "{low} tot {high}"
conditions:
  smooth: Geen stoten of trillingen
  slight: Lichte stoten of trillingen
  medium: Matige stoten of trillingen
datasheet:
  beam:
    parts: De totale doorbuiging is de som van de doorbuiging door de last en die door het eigen gewicht.
    bending: Gebruik $I_xx$ als de last de balk verticaal buigt en $I_yy$ bij horizontale buiging. De schets is schematisch en toont niet het werkelijke profiel.
    chart: Beide grafieken gelden voor een vrij opgelegde balk bij verticale buiging. Vermenigvuldig de links afgelezen waarde met uw last gedeeld door {load} en tel de rechts afgelezen waarde erbij op.
    plane: Het eigen gewicht wordt in het vlak van de last aangenomen. Laat het weg bij een verticale as of een zijdelingse kracht, en controleer een eventuele verticale doorbuiging apart.
    short: Bij overspanningen ruim onder {span} wordt de theorie voor slanke balken onnauwkeurig.
  sbd:
    applies: Een SBD-unit die twee steunpunten overbrugt, of vanaf zijn eigen wagen uitkraagt, buigt door zoals elke balk. Met deze berekening gaat u na of de unit stijf genoeg is voor de nauwkeurigheid die de machine vraagt.
    chart: Het eigen gewicht is berekend volgens HepcoMotion, voor een standaardunit die even lang is als de overspanning.
    own_weight: HepcoMotion neemt de massa van de hele unit als massa per {reference}. Bij een langere unit wordt de doorbuiging door eigen gewicht zo overschat met een factor gelijk aan de lengte in meters; bij een kortere wordt ze onderschat. Het rekenvoorbeeld geeft beide uitkomsten.
    length: Units uit één stuk zijn leverbaar tot een lengte van {longest}.
    stress: De spanning blijft buiten beschouwing, omdat de gegevensbladen van HepcoMotion de benodigde waarden voor SBD-units niet vermelden.
  hds2:
    applies: HDS2-constructiebalken dragen portalen en lange assen over vrije overspanningen. Met deze berekening bepaalt u hoever een balk doorbuigt en of de buigspanning toelaatbaar is.
    capacity: Bij het draagvermogen is geen rekening gehouden met het eigen gewicht of met een doorbuigingseis. In de spanning van het rekenvoorbeeld is het eigen gewicht wel meegerekend.
  life:
    applies: Met deze berekening bepaalt u hoelang de lineaire kogelgeleiding van een SBD-unit meegaat. De uitkomst is de L10-levensduur, de afstand die {reliability} van een groep identieke geleidingen haalt voordat vermoeiing optreedt.
    loads: Ontbind alles wat op de wagen werkt in de twee krachten en drie momenten uit de figuur. Deel ze elk door de nominale waarde; de som is de belastingsfactor $LF$, die niet hoger mag zijn dan {limit}. De factor $f_v$ brengt snelheid, stoten en trillingen in rekening.
    axes: De afstanden $x$, $y$ en $z$ worden gemeten vanaf het midden van het bovenvlak van de wagen; de arm $h$ is $z$ plus de geleidingshoogte $h_g$. Elke massa levert een gewicht en een traagheidskracht. Tel alle bijdragen met hun teken op en neem daarna de absolute waarde; de kracht $F_x$ zelf wordt door de aandrijving opgenomen.
    unpublished: Een streepje betekent dat de gegevensbladen van HepcoMotion de waarde niet vermelden. Ze geven geen draaggetallen voor {products} en voor de lange wagens; vraag die op bij HepcoMotion.
    chart: Elke lijn geldt voor één afzonderlijke belasting en eindigt bij de hoogst toelaatbare belastingsfactor, {limit}. Gebruik de formules voor gecombineerde belastingen.
    every_phase: De grens van {limit} voor de belastingsfactor geldt voor elke fase, niet alleen voor het gemiddelde. Stilstand hoort in de inschakelduur, niet in het gemiddelde.
    weighting: HepcoMotion weegt de fasen naar tijd. Vermoeiing hangt af van de afgelegde weg, en elk van beide wegingen kan de veiligste zijn; een voorbeeld met meerdere fasen geeft daarom beide uitkomsten.
    usual_fv: $f_v$ = {fv} is geschikt voor de meeste SBD-toepassingen.
topic:
  beam:
    deflection: doorbuiging
    stress: buigspanning
    torsion: torsie
    self_weight: eigen gewicht
    load: puntlast
    sag: verticale doorbuiging
    load_factor: wagenbelasting
    travel: de last op andere plaatsen
    uplift: trek bij {supports}
    twist_under: torsie door {torque}
    base: stijfheid van de ondergrond
    guide_height: een deel van de momenten op de balk
    twist: torsiehoek
    frequency: eigenfrequentie
    frequency_across: eigenfrequentie in het andere vlak
    fixing: trek op een bevestiging
    fixing_moment: moment op een bevestiging
  life:
    load_factor_peak: wagenbelasting
    required: levensduur geleiding
    acceleration: traagheidskrachten
    load_factor_ramp: belasting bij versnellen
    speed: snelheid
    load_factor: belastingsfactor
    load_factor_stop: belastingsfactor bij noodstop
  drive: aandrijving
  axis:
    emergency_stop: noodstop
    stop_distance: remweg
    displacement: uitwijking van de last
    displacement_untwisted: uitwijking van de last, zonder torsie
  motor:
    force: aandrijfkracht
    speed: motortoerental
    torque_peak: piekkoppel
    torque_rms: effectief koppel
    inertia_ratio: traagheidsverhouding
    omitted: aandrijfgegevens ({figures})
    torque_holding: houdkoppel
    torque_stop: koppel bij noodstop
    force_stop: aandrijfkracht bij noodstop
    torque_sustained: aanhoudend koppel
    brake_shock: belasting als de houdrem tijdens de beweging invalt
    gearbox_torque_peak: piekkoppel van de reductor
    gearbox_torque_mean: gemiddeld koppel van de reductor
    gearbox_torque_stop: reductorkoppel bij noodstop
    gearbox_speed: ingaand toerental van de reductor
    choice: motor en reductor
    brake_distance: remweg
    overload: overbelastingsbeveiliging
    brake_energy: energie van een stop op de rem
    gearbox_speed_mean: gemiddeld ingaand toerental van de reductor
    whirling: kritisch toerental en knik van de spindel
    holding_share: houdkoppel op de motor
  gantry:
    drive_mass: massa van motor en reductor
    brake_stop: belasting van de andere assen bij een stop op de rem
    displacement: uitwijking van het gereedschap
    displacement_in_part: uitwijking van het gereedschap, voor zover beoordeeld
    frequency: eigenfrequentie van de machine
    frequency_in_part: eigenfrequentie van de machine, voor zover beoordeeld
reason:
  no_limit: voor deze uitkomst is geen eis gesteld
  no_deflection_limit: er is geen doorbuigingseis gesteld
  no_stress_limit: er is geen toelaatbare spanning opgegeven
  no_required_life: er is geen levensduur geëist
  other_plane: de doorbuiging in het andere vlak is niet getoetst
  beyond_method: buiten het bestek van deze berekening
  left_out: op verzoek niet meegerekend in de balk
  none_given: niet opgegeven; de balk draagt alleen verdeelde belasting
  no_beam: de opleggingen zijn niet beschreven
  no_motion: de massa's en de beweging van de wagen zijn niet beschreven
  no_speed: er is geen beweging opgegeven en $f_v$ is niet aan de snelheid getoetst
  constant_speed: er is geen versnelling opgegeven; de levensduur geldt bij constante snelheid
  one_place: de last is stilstaand verondersteld; op {place} zou de doorbuiging {deflection} zijn
  no_phase_speed: bij de fasen ontbreekt de tijd of de afstand; $f_v$ en de weging zijn dus niet getoetst
  held_down: de bevestiging moet trek kunnen opnemen
  no_stop: er is geen vertraging voor opgegeven
  no_drive: er is geen aandrijving beschreven
  continuous: de unit ligt er over de hele lengte op en buigt alleen met de ondergrond mee
  taken_as_ideal: niet opgegeven; nul of ideaal verondersteld
  not_in_datasheets: de gegevensbladen vermelden {figures} niet
  not_in_data: de productgegevens vermelden {figures} niet
  height_unknown: de geleidingshoogte is onbekend; bij {height} zou de doorbuiging {deflection} zijn
  harsher: de vertraging is dan tot {rate}, meer dan hier is berekend
  fixings: het frame moet de trek op de bevestigingen opnemen
  no_ends: de ligging van de slag op de unit is niet opgegeven
  no_pulley: daarvoor is nog één gegeven nodig, de poeliediameter of de weg per omwenteling
  fixing_moment: het frame moet het moment op de bevestigingen opnemen
  overload: de motor levert {time} achtereen meer dan zijn nominale koppel; controleer de overbelastingskromme
  left_out_unknown: wat daarvan onbekend is, ontbreekt in de belastingen
  other_axes: zij rekenen met de opgegeven noodstop van {axes}, terwijl de rem harder vertraagt
lacking:
  y_vertical: de uiterste vezelafstand
  ratings: de draaggetallen van de geleiding
  guide_height: de geleidingshoogte
  E: de elasticiteitsmodulus
  Ixx: het oppervlaktetraagheidsmoment
  Iyy: het oppervlaktetraagheidsmoment in dwarsrichting
  mass_per_length: de massa per meter
  J: de torsieconstante
  G: de glijdingsmodulus
  dead_length: de lengte min de slag
  motor_inertia: het traagheidsmoment
  motor_rated_torque: het nominale koppel
  motor_peak_torque: het piekkoppel
  motor_rated_speed: het nominale toerental
  motor_brake_torque: het remkoppel
  life_law: de levensduurformule van de geleiding
mounted:
  horizontal: liggend
  inverted: ondersteboven
  wall: aan de wand
  vertical: staand
side:
  left: links
  right: rechts
load:
  heading: Belasting
  force: puntlast
  couple: koppel
  line: lijnlast
  moving: rijdende last
cause:
  moment: Het moment is het grootst
  deflection: De doorbuiging is het grootst
  share: De doorbuiging komt het dichtst bij de grenswaarde
omitted:
  moving_mass: massa van wagen en riem
  friction: wrijving
  drag: loopweerstand
  inertia: traagheid van poelie of spindel
  efficiency: rendement
  motor_inertia: traagheid van de motor
  gearbox_inertia: traagheid van de reductor
  ratio: overbrengingsverhouding
axis:
  body: Massa of kracht
  lasting_force: permanente kracht
  force_in: kracht in stap {number}
  from_carriage: De afstanden zijn gemeten vanaf het midden van het bovenvlak van de wagen.
  from_end: De afstanden zijn gemeten vanaf het belaste uiteinde van de unit, ter hoogte van het bovenvlak van de wagen.
  from_midway: $y$ is gemeten vanaf het midden tussen de twee units.
  lever_arm: De arm tot de geleiding is $h$ = $z$ + $h_g$.
  no_lever_arm: De geleidingshoogte is onbekend; de arm $h$ is daarom gelijk aan $z$ genomen.
  move: verplaatsing
  dwell: wachttijd
  rest: wachten op de volgende cyclus
  accelerate: versnellen
  cruise: constante snelheid
  brake: remmen
  stop: noodstop
  with: met {numbers}
  empty: leeg
  phase_named: fase {id} ({kind})
  unit_at: voor de unit aan de {side}$y$-zijde
  at_reach: bij een uitlading $r$ = {reach}
  stop_towards: een noodstop in de {side}$x$-richting
  on_carriage: op wagen {letter}
  stop_of_others: een noodstop van de andere assen
  cycle_totals: In totaal $t_cyc$ = {time}, waarvan $t_m$ = {moving} in beweging over $s_cyc$ = {distance}
series:
  beam: B
  life: L
fv:
  usual: de gebruikelijke waarde van HepcoMotion
  chosen: een keuze van de constructeur
  of_the_law: de waarde die bij de levensduurformule hoort
slip:
  sentence: "{reason} Waarschijnlijk is er een vergissing in de eenheid of de komma, bij {figures}."
  figure: "{name} ({typed} in plaats van {meant})"
  section: Geen profiel met dit gewicht en deze hoogte heeft zo'n oppervlaktetraagheidsmoment.
  strength: Geen balkmateriaal is zo sterk.
  shear_modulus: Geen metaal heeft een glijdingsmodulus van meer dan de halve elasticiteitsmodulus.
  torsion_constant: Geen profiel heeft een torsieconstante boven zijn polaire traagheidsmoment.
  small: Geen geleiding ligt zo dicht onder het bovenvlak van de wagen.
  rating: Geen geleiding van zo'n unit heeft zulke hoge draaggetallen.
buy:
  heading: Te bestellen
  nearest: Komt het dichtst in de buurt
  unit: Unit
  motor: Motor
  length: lengte {length}
  stroke: slag {stroke}
  carriages: twee wagens op {spacing}
  supports: "{count} steunpunten"
  supports_at: op {places}
  supports_apart: ten hoogste {span} uit elkaar
  direct: zonder reductor
  ratio: overbrenging {ratio}
  brake: met een rem die {torque} houdt
  with_brake: met rem
  motor_needs: voor {peak} piek en {rms} effectief, tot {speed}
  gearbox_needs: voor {peak} piek en {mean} gemiddeld, bij {speed} ingaand
  drive_needs: voor {force}, {speed} en {power}
  list: Stuklijst
  without_brake: zonder rem
  two_carriages: twee wagens
  brake_needs: voor {torque} aan de motoras
  resistor_needs: voor gemiddeld {mean}, {peak} piek en {energy} per cyclus
  protects_gearbox: in te stellen in de regelaar, ter bescherming van de reductor
  protects_belt: in te stellen in de regelaar, ter bescherming van riem of spindel
  order_code: bestelcode {code}
  price: "{price} per stuk"
  total: De vermelde prijzen komen samen op {price}.
lost:
  heading: Dichtstbijzijnde alternatieven
  why: Waarom niet gekozen
  fails: voldoet niet op {check}
  lacking: niet te beoordelen zonder {figures}
  heavier: voldoet ook, maar is zwaarder
  other_checks: voldoet niet aan een toets buiten de aandrijving
  reserve: voldoet, met {reserve} marge op het koppel
  dearer: voldoet ook, maar is niet goedkoper
  unrated: heeft een reductor zonder koppelgegevens
  holds_too_much: houdt de last met meer dan zijn nominale koppel
  brake_slips: heeft een rem die de last niet kan stoppen
choice:
  inertia_decides: Alleen de traagheidsverhouding vraagt om deze motor. De kleinere {drive}, voldoet verder overal, maar komt op {ratio} bij een grens van {limit}.
  unfit: Motoren met te weinig gegevens zijn niet beproefd, zoals {motor}; daarvan ontbreekt {figures}.
  none_passes: Geen enkele keuze voldoet. Deze komt het dichtst in de buurt.
  must_fall: "{what}: {value} moet {share} omlaag, naar {limit}."
  must_rise: "{what}: {value} moet {share} omhoog, naar {limit}."
  must_reach: "{what}: {value} moet {limit} halen."
  lacks_prices: Sommige onderdelen hebben geen prijs en komen na die met een prijs.
  given_drive_fails: De opgegeven aandrijving voldoet niet, en geen keuze van de andere onderdelen verhelpt dat.
  none_passes_on_this_unit: Met deze unit voldoet geen enkele keuze. Deze komt het dichtst in de buurt.
gantry:
  axis: As
  named: "{axis}-as"
  of: "{what} ({axes})"
  about: "{axes}: {sentence}"
  together: Samen
  places: Massa of as
  unit_of: unit van {axis}
  drive_of: aandrijving van {axis}
  offset_of: positie van {axis}
  from_lower_end: De massa's aan het gereedschap zijn gemeten vanaf het ondereinde van Z, in het bovenvlak van zijn wagen.
  from_carriage: De massa's aan het gereedschap zijn gemeten vanaf het midden van het bovenvlak van de wagen van {axis}.
  offsets: De positie van een as loopt van de wagen die haar draagt naar haar eigen wagen, aan het begin van de cyclus.
  cycle: De assen van een stap starten tegelijk, en de stap duurt zo lang als de traagste. De tijden zijn verderop per as uitgewerkt.
  unit_mass: Elke unit van {axis} rust met deze massa op de as eronder, halverwege zijn lengte en ter hoogte van zijn geleiding.
  displacement: Het gereedschap wijkt het meest uit bij {mass}, in fase {phase}. Elke as draagt bij met haar doorbuiging, en met haar helling en torsie maal de afstand. De laatste kolom is haar aandeel in de richting van het totaal; het grootste wijst de as aan die stijver moet.
  directions: Voor deze as loopt $x$ langs {x} van de machine, $y$ langs {y} en $z$ langs {z}. De posities gelden aan het begin van de cyclus.
  carries_this: "{axis} versnelt het geheel met {rate}."
  shifts: "{axis} versnelt de rijen {numbers} met {rate} en verschuift ze over {shift}."
  mean_factor: Waar andere assen intussen bewegen, geldt een rij voor het ongunstigste moment; de levensduur rekent met het gemiddelde $LF_m$ over die fase.
  own_loads: De eigen massa van de unit en die van zijn motor ondervinden de zwaartekracht en de versnelling van de dragende assen.
  as_before: De methode is die van de vorige as; de toelichting wordt niet herhaald.
  shared_time: Assen zonder opgegeven snelheid delen de tijd die overblijft, zo dat hun langste verplaatsingen even hard versnellen.
brief:
  asked: Uitgangspunten
  parts: Componenten
  reservations: Voorbehouden
  drawing: Opstelling
  checks: Toetsingen
  notes: Opmerkingen
  margin: Marge
  margin_is: De marge is het deel van het toelaatbare dat onbenut blijft.
  mass: "Massa: {name}"
  masses: Alle {count} massa's samen
  force: Grootste uitwendige kracht
  longest_move: Langste verplaatsing
  in_time: "{distance} in {time}"
  speed: Hoogste snelheid
  acceleration: Hoogste versnelling
  more_inputs: "Overige gegevens in het volledige blad: {count}."
  of_the_sheet: Dit is een samenvatting van het berekeningsblad met controlecode {fingerprint}. Daarin staan alle gegevens met hun bron, de uitwerking en de aannames.
part:
  unit: Unit
  supports: Steunpunten
  drive: Aandrijving
  motor: Motor
  gearbox: Reductor
  brake: Rem
  braking_resistor: Remweerstand
  torque_limit: Koppelbegrenzing
rules:
  standard: standaard
  of_the_case: die van deze berekening
  named: "{name}"
  used: "Ontwerpregels: {rules} ({reserve} marge, houdkoppel tot {holding}, remfactor {factor})."
terms:
  heading: Termen van {symbol}
  total: Totaal
annex:
  heading: Bijlage
  proofs: "{part}: onderbouwing"
  proves: "Zie de bijlage: {results}."
confirm:
  heading: Te bevestigen.
  assumed: "Aannames, geen productgegevens: {items}."
  unchecked: "Niet getoetst: {items}."
  belt: de belastbaarheid van riem of spindel, bij ten hoogste {force}
  because: "{what} ({reason})"
  no_limit: "{what} van {value}, zonder opgegeven grens"
  not_covered: "Niet meegenomen: {topics}."
assumed:
  axis:
    allowance: een unit die {length} langer is dan de slag
  drive:
    allowances: "{figures}"
    omitted: "{figures} verwaarloosd"
    mass: onbekende massa's van de aandrijving verwaarloosd
    brake_at_once: een rem die direct invalt
  gantry:
    no_height: gedragen units zonder geleidingshoogte
    no_offset: steunen zonder hoogte onder {axes}
  life:
    height_bounds: een geleidingshoogte van {used}
    ball_guide: de levensduurwet van de SBD-kogelgeleiding
    fv_decides: geen stoten, want met $f_v$ = {high} wordt de levensduur niet gehaald
  beam:
    greatest_height: de grootste geleidingshoogte, {height}
    forces_are_still: krachten zonder massa in de eigenfrequentie
remedy:
  any_of: Het ontwerp voldoet {changes}.
  passes: Voldoet {change}
  none: Geen van de geprobeerde afzonderlijke wijzigingen volstaat.
  time: in {time}
  pace: op {pace} maal de snelheid ({time} per verplaatsing)
  throughput: bij {count} cycli per uur
  load: met {load}
  mass_of: met {mass} voor ‘{name}’
  height: met ‘{name}’ op $z$ = {z}
  span: met een overspanning van {span}
  third_support: met een derde steunpunt
  supports: met {count} steunpunten
  carriage: met een tweede wagen op {spacing}
  pair: met een tweede unit op {spacing}
variants:
  heading: Varianten
  name: Variant
  base: Zoals gevraagd
  differs: Verschil
  parts: Onderdelen
  as_listed: Zie stuklijst
  same_parts: Dezelfde
  failing: "Bij de varianten: {names}."
differs:
  mass: massa
  load: last
  stroke: slag
  time: tijd
  speed: snelheid
  acceleration: versnelling
  pause: pauze
  span: overspanning
  cycles_per_hour: cycli per uur
  pace: tempo
  required: vereiste levensduur
  max_deflection: toelaatbare doorbuiging
  pair: tweede unit op
  carriages: tweede wagen op
  product: unit
  motor: motor
  gearbox: reductor
  supports: steunpunten
  without: "vervalt: {what}"
  chosen_afresh: opnieuw gezocht
envelope:
  heading: Nuttige last tegen verplaatsingstijd
  payload: Nuttige last
  time: Duur van de langste verplaatsing
  duty: "{mass} in {time}"
  about: Met deze onderdelen geeft de lijn de grootste massa van ‘{name}’. Alle verplaatsingen versnellen of vertragen samen; de pauzes blijven gelijk.
  at_the_duty: Bij {time} is dat {mass}; maatgevend is {check}.
  nothing_passes: Met deze onderdelen voldoet geen enkele last, in welk tempo ook; er is daarom geen grafiek.
register:
  no_findings: Er zijn geen bevindingen.
  documents: Documenten
  change: "Wijziging: {change}"
  not_intact: Niet intact
  see: Bevinding {numbers}
  method: Elke pdf is opnieuw berekend met de invoer die erin is opgeslagen, en de pagina's zijn vergeleken met de vastgelegde gegevens. De geldende revisie is de laatst goedgekeurde; een concept vervangt niets.
  with_trust: De ondertekenaars zijn getoetst aan de vertrouwde certificaten van het bedrijf.
  without_trust: Er zijn geen vertrouwde certificaten opgegeven; de identiteit van de ondertekenaars is dus niet gecontroleerd.
  title: Documentenregister
changes:
  before: Voorheen
  after: Nu
  verdict: Oordeel
  fingerprint: Controlecode
  parts: Wat anders besteld moet worden
  same_parts: De stuklijst is ongewijzigd.
  inputs: Gewijzigde uitgangspunten
  same_inputs: Geen enkel uitgangspunt is gewijzigd.
  checks: Toetsen voor en na de wijziging
  same_checks: Geen enkele toets is gewijzigd.
  left_out: "Verdere wijzigingen, waarvoor op deze pagina geen plaats is: {count}."
  utilisation: Elk percentage is de benuttingsgraad van de grenswaarde.
  unchanged_checks: "Ongewijzigde toetsen: {count}."
  not_a_record: Dit bericht hoort bij het berekeningsblad, waarop de waarschuwingen en voorbehouden staan, en vervangt het niet.
product_sheet:
  source: Bron
  vertical: verticaal
  horizontal: horizontaal
  max_length: Grootste lengte uit één stuk
  sbd_catalogue: SBD-catalogus, uitgave SBD 03 UK
  standard_carriage: De waarden gelden voor de standaardwagen.
  load_and_span: Belasting en overspanning
  beam_charts: Elke lijn geeft de grootste last in het midden van een vrij opgelegde overspanning, bij één eis aan de totale doorbuiging $d$. Het eigen gewicht is meegerekend, en de lijn blijft ook binnen de grens van de geleiding, voor zover die bekend is.
  with_stress: Ook de toelaatbare spanning wordt niet overschreden.
  life_and_load: Levensduur en belasting
  life_charts: De L10-levensduur is de afstand die {reliability} van een groep identieke geleidingen haalt voordat vermoeiing optreedt. Elke lijn geldt voor één afzonderlijke belasting en eindigt bij de hoogst toelaatbare belastingsfactor. Gebruik de formules voor gecombineerde belastingen.
  up_to: tot $LF$ = {limit}
  left_out: Voor {products} is er geen grafiek van {chart}. Die vraagt om {figures}.
  load_chart: de belasting tegen de overspanning
  sideways_chart: de horizontale buiging
  life_chart: de levensduur
  life_under: de levensduur onder {loads}
  guide_only: De levensduur is alleen die van de geleiding. De riem of spindel en de aandrijving blijven buiten beschouwing.
  examples: De belastingen en het bedrijf in een voorbeeld dienen alleen ter illustratie.
  data: Gegevens
  usual_exponent: Voor de exponent $p$ van de levensduurformule is {exponent} aangenomen, zoals bij een kogelgeleiding.
  usual_limit: Als grens voor de belastingsfactor is {limit} aangenomen, zoals bij de SBD-kogelgeleiding.
