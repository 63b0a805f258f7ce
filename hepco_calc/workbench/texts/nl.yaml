# The workbench's own words. A field is found by Model.key, then by key, and else shows its key.
# A field has a label, or a label and its help.
page:
  language: Nederlands
  workbench: Werkomgeving
  page_language: Taal van de pagina en het blad
  project: Project
  documents: Uw bestanden
  no_documents: U hebt nog geen berekening. Kies hierboven een soort machine.
  filter: Zoeken
  title: Titel
  revision: Revisie
  verdict: Resultaat
  status: Status
  draft: Concept
  approved: Goedgekeurd
  report: Rapport
  pass: Voldoet
  fail: Voldoet niet
  unchecked: Niet getoetst
  invalid: Bevat fouten
  start_from: Begin met
  create: Aanmaken
  pdf_help: Sleep een pdf naar deze pagina om hem te verifiëren of om met zijn invoer verder te werken.
  choose_pdf: Een PDF verifiëren
  verifying: Bezig met verifiëren…
  from_pdf: Verder met deze invoer
  close: Sluiten
  form: Formulier
  yaml: YAML
  sheet: Blad
  save: Opslaan
  saved: Opgeslagen
  unsaved: Niet opgeslagen
  undo: Ongedaan maken
  revert: Verwerpen
  make_pdf: "Opslaan en het document maken: {language}"
  building: Het document wordt gemaakt…
  built: "Het document staat in het project:"
  superseded: Het eerdere bestand is bewaard als {file}.
  more: Meer
  add: Toevoegen
  remove: Verwijderen
  up: Omhoog
  down: Omlaag
  key: Naam
  key_help: Andere velden verwijzen ernaar met deze naam.
  by_language: Een tekst per taal opgeven
  default: "{value} (standaard)"
  unit: Een getal zonder eenheid is in {unit}.
  hint: Een getal zonder eenheid krijgt de eenheid die het veld toont. U mag ook een andere typen, zoals 1,5 m.
  no_form: Het formulier kan deze tekst niet lezen. Verbeter hem op het tabblad YAML.
  line: regel {line}
  solving: Bezig met rekenen…
  out_of_date: Verouderd
  stopped: "De server antwoordt niet. Uw wijzigingen blijven bewaard: start “hepco-calc serve --port {port}” en open het adres dat verschijnt."
  too_large: Dit is te groot voor deze pagina. Maak het kleiner.
  refused: De server kon dit niet uitvoeren (status {status}). De reden staat mogelijk in de terminal.
  restored: Uw niet-opgeslagen wijzigingen zijn hersteld.
  gone: Het bestand is verwijderd of hernoemd. Sla op om het opnieuw aan te maken.
  conflict: Het bestand is elders gewijzigd terwijl u niet-opgeslagen wijzigingen had. Welke versie wilt u?
  keep_mine: Mijn versie houden (+)
  take_theirs: Het bestand overnemen (−)
  set_aside: De andere versie is bewaard als {file}.
  is_approved: Deze revisie is goedgekeurd. Begin een nieuwe revisie om iets te wijzigen.
  what_changes: Wat verandert er?
  revise: Nieuwe revisie beginnen
  held: "Niet opgeslagen: uw wijzigingen zouden onder de eerdere goedkeuring vallen."
  save_anyway: Toch als goedgekeurd opslaan
  as_saved: Zoals laatst opgeslagen.
  nothing_found: Geen van uw bestanden bevat deze tekst.
  examples: Voorbeelden
  table: Tabel
  catalogue: Catalogus
  new_enquiry: "Nieuwe aanvraag: wat voor machine?"
  from_example: Beginnen met een voorbeeld
  example_help: De waarden in een voorbeeld zijn verzonnen. Vervang ze allemaal door uw eigen waarden.
  make_pack: Een rapport samenstellen
  pack_help: De berekeningen die samen in één PDF komen
  add_table: Bladen uit een tabel maken
  table_help: Een werkmap of CSV-bestand met één berekening per rij.
  build_table: Bladen maken
  register: "Alle resultaten in één werkmap:"
  duplicate: Dupliceren
  copy_of: "{title} (kopie)"
  rename: Hernoemen
  file_name: Bestandsnaam
  delete: Verwijderen
  deleted: "{file} is verwijderd. De PDF’s blijven bewaard."
  deleted_files: Verwijderde bestanden
  deleted_on: Verwijderd op
  nothing_deleted: Er is niets verwijderd.
  put_back: Terugzetten
  put_back_as: Teruggezet als {file}.
  cancel: Annuleren
  working: Bezig…
  redo: Opnieuw
  go_to: Ga naar
  picture: Afbeelding
  picture_kinds: SVG, PNG of JPEG.
  at_most: Maximaal {megabytes} MB.
  file_too_large: "{name} is te groot."
  use_catalogue: Mijn componenten gebruiken
  company: Bedrijf
  company_help: Deze gegevens staan op elk blad van dit project.
  company_name: Bedrijfsnaam
  address: Adres
  logo: Logo
  choose_logo: Een logo kiezen
  colour: Kleur
  paper: Papierformaat
  unbranded: Er staat geen bedrijfsnaam of logo op.
  set_company: Bedrijf instellen en opnieuw maken
  parts: Componenten
  lacking: Wat er bij uw producten nog ontbreekt
  lacks: Ontbrekende gegevens
  unlocks: Wat daarmee mogelijk wordt
  paste_rows: Rijen plakken
  rows_of: De rijen zijn
  rows: Rijen
  source_help: Het document waar de gegevens uit komen. Het blad vermeldt het als bron.
  choose: Componenten kiezen
  the_load: last
  about_axis: De wagen gaat met de last heen en terug, symmetrisch om het midden van de unit.
  about_gantry: Het gereedschap gaat van hoek naar hoek en terug. Met een Z-as daalt het in beide hoeken.
  about_enquiry: Velden met * zijn verplicht. Wat u leeg laat, wordt niet getoetst; dat staat dan op het blad.
  choice: Keuze
  to_buy: Wat te bestellen
  part: Onderdeel
  chosen: Keuze
  governed_by: Maatgevend
  alternatives: Alternatieven
  alternative: Alternatief
  why_not: Waarom niet gekozen
  take: Kiezen
  freeze: Deze keuze vastleggen
  choice_is_open: Wat niet is vastgelegd, wordt bij elke wijziging van de berekening of van uw componenten opnieuw gekozen.
  choice_is_fixed: Deze componenten liggen vast.
  revisions: Revisies
  approval: Goedkeuring
  approve: Goedkeuren en PDF maken
  who_approves: Vul in wie goedkeurt.
  freeze_on_approval: De gekozen onderdelen vastleggen, zodat nieuwe componenten in de catalogus dit blad niet wijzigen
  approving_a_fail: Dit ontwerp voldoet niet. Een goedkeuring verandert daar niets aan.
  after_approval: Een goedgekeurde PDF kunt u met uw eigen sleutel ondertekenen. Hij blijft bewaard als een latere revisie hem vervangt.
  sign: Ondertekenen
  signed: ondertekend
  sign_help: Gebruik het sleutelbestand dat u van uw organisatie hebt gekregen. De sleutel en het wachtwoord dienen alleen voor deze handtekening en worden niet bewaard.
  key_file: Sleutelbestand (.p12 of .pfx)
  passphrase: Wachtwoord
  reason: Reden (optioneel)
  comparison: Twee revisies vergelijken
  compare: Vergelijken
  old_revision: Eerdere
  new_revision: Latere
  as_it_is_now: huidige stand
  no_changes: Er is geen verschil.
  changed_inputs: Invoer
  changed_checks: Toetsingen
  changed_results: Resultaten
  changed_texts: Teksten
  reopen: Alle componenten opnieuw kiezen
  parts_are_used: Na het opslaan kiest elke berekening waarvan de keuze niet vastligt uit deze componenten. Hebt u eigen motoren, dan worden alleen die geprobeerd.
  kind: Soort document
  left_out: "{file} heeft wijzigingen die niet zijn opgeslagen; die tellen hier niet mee."
  no_pdf: Goedgekeurd, nog geen PDF
  differs: Zo niet uitgegeven
  approval_without_pdf: In de berekening staat wie haar goedkeurde, maar er is geen goedgekeurde PDF van deze inhoud. Maak de PDF, of begin een nieuwe revisie.
  not_approved: Niet goedgekeurd, want de PDF kon niet worden gemaakt.
  displaced: In een andere browser stond nog niet-opgeslagen werk aan deze berekening. Dat is bewaard als
  homeless: "Dit niet-opgeslagen werk heeft geen bestand. Open het om het op te slaan of weg te gooien:"
  by_their_headings: Wat de koppen aangeven
  cases_change: Deze goedgekeurde of vastgelegde berekeningen gebruiken waarden die zouden veranderen. Hun PDF’s blijven zoals ze zijn uitgegeven.
  before: Nu
  after: Daarna
  save_parts_anyway: Toch opslaan
  delete_anyway: Toch verwijderen
  starts_as_a_draft: Een berekening die u hiermee begint, is een concept, zonder datum en namen.
  paste_help: "Kopieer de componenten met hun koppen uit uw spreadsheet of de tabel van de fabrikant, in rijen of in kolommen. Een kop noemt een waarde en haar eenheid, zoals:"
  design_rules: Ontwerpregels
  design_rules_help: Elke nieuwe as en elk nieuw portaal volgt deze regels, net als de berekeningen die ze al gebruiken. Een leeg veld krijgt de standaardwaarde.
  rules_not_saved: De regels zijn niet opgeslagen.
  all_that_pass: Alle aandrijvingen die voldoen, de beste eerst
  none_passes: Geen enkele combinatie van motor en reductor voldoet.
  show_more: Meer tonen
  changed_parts: Te bestellen
  required: Verplicht
  enquiry: Aanvraag
  as_a_cycle: Omzetten in een volledige cyclus
  as_a_cycle_help: Voor ongelijke bewegingen, een last die wordt neergezet of een proceskracht is de volledige cyclus nodig.
  can_be_shortened: Dit geval kan met dezelfde resultaten als aanvraag worden opgeslagen.
  shorten: Inkorten
  seeking_remedies: Zoeken naar wat wel voldoet…
  variants: Varianten
  variant: Variant
  what_differs: Wat verschilt
  variants_help: Een variant beantwoordt de vraag “en als het later zwaarder wordt?”. Hij staat naast het ontwerp op hetzelfde blad.
  add_variant: Variant toevoegen
  variant_name: Naam van de variant
  variant_figures: Wijzig de waarden die verschillen
  variant_afresh: De componenten opnieuw kiezen in plaats van die van het ontwerp te houden
  envelope: Werkgebied
  envelope_help: Een grafiek van de last tegen de bewegingstijd aan het blad toevoegen
  the_register: Register
  examining: "De pdf’s worden onderzocht: {done} van {total}"
  relies_on: Berust op product, motor of reductor
  only_raised: Alleen met bevindingen
  all: Alle
  not_intact: Niet intact
  checked_by: "Gecontroleerd: {name}"
  no_pdf_listed: Er is geen pdf om te tonen.
  register_as: Register als {format}
  zip: De pdf’s downloaden (zip)
  trusted: Vertrouwde certificaten
  trusted_help: Voeg het certificaat van uw bedrijf toe, of dat van elke ondertekenaar. Het register meldt dan elke andere ondertekenaar en elke goedgekeurde pdf zonder handtekening.
  certificate: Certificaat
  valid_until: Geldig tot
  add_certificate: Certificaat toevoegen
  signed_by: ondertekend door {names}
  change_note: Wijzigingsbericht (pdf)
  make_datasheet: Gegevensblad maken
  datasheet_of: Gegevensblad van
  datasheet_help: Uw eigen producten staan in de lijst zodra ze onder Componenten zijn opgeslagen.
  a_product: Een product
  a_family: Een familie
  a_method: Een gepubliceerde methode
  table_template: Sjabloon voor een tabel
examples:
  horizontal: Horizontale as
  lift: Verticale hefas
  cantilever: Uitkragende as
  beam: Losse balk
  formulas: Eigen formules
  life: Levensduur van een geleiding
outcomes:
  OK: Het document is intact en de resultaten gelden nog.
  MISMATCH: Het document komt niet overeen met de vastgelegde gegevens. Vertrouw er niet op.
  INTACT, BUT OUTDATED: Het document is intact, maar de huidige methode geeft andere resultaten.
  INCOMPLETE: De resultaten gelden nog, maar de handtekening is niet gecontroleerd.
choices:
  body: De unit (uitkragend)
  cantilever: Uitkragend
  carriage: De wagen
  comma: Komma
  distance: Naar afstand
  distributed: Verdeeld
  false: Nee
  fixed: Ingeklemd
  hds2-beam-deflection: Doorbuiging van HDS2-balken
  horizontal: Horizontaal
  inverted: Ondersteboven
  load: Grootste last
  long: Lang
  mass: Grootste massa
  metric: Metrisch
  none: Niet meegerekend
  point: Punt
  product: Lichtste product
  published: Volgens fabrikant
  sbd-beam-deflection: Doorbuiging van SBD-units
  sbd-load-life: Belasting en levensduur van SBD-units
  simple: Vrij opgelegd
  simply-supported: Vrij opgelegd
  span: Grootste overspanning
  standard: Normaal
  supports: Kleinste aantal steunpunten
  time: Naar tijd
  true: Ja
  us: Metrisch en Amerikaans
  vertical: Verticaal
  wall: Aan de wand
  motor: De motor
  brake: De houdrem
  drive: Motor en reductor
  pace: Hoogste tempo
  minus: min-einde
  plus: plus-einde
  prefer_mass: De lichtste aandrijving
  prefer_price: Het goedkoopste ontwerp
  price: prijs
  datasheet_product: Van een product of familie
fields:
  title: Titel
  document: Titelblok
  number: Documentnummer
  revision: Revisie
  date: [Datum, Zoals 2026-12-01.]
  customer: Klant
  project: Project
  prepared_by: Opgesteld door
  checked_by: Gecontroleerd door
  approved_by: [Goedgekeurd door, Zonder deze naam is het blad een concept.]
  history: Revisieoverzicht
  change: Wijziging
  languages: [Talen, "De talen waarin “hepco-calc build” het blad maakt: en, nl, fr."]
  notes: [Opmerkingen, Komen aan het eind van het blad.]
  pictures: [Afbeeldingen, Zoals een CAD-aanzicht of een foto.]
  file: [Bestand, "Een PNG-, JPEG- of SVG-bestand in of onder de map van deze berekening."]
  caption: Bijschrift
  decimal: [Decimaalteken, "Bepaalt hoe een getal als 1.250 of 1,250 wordt gelezen."]
  product: [Product, "Een catalogusproduct, eventueel aangevuld, of een eigen product."]
  base: [Catalogusproduct, Maak het veld leeg om alle producten te zien.]
  name: Naam
  E: Elasticiteitsmodulus E
  Ixx: [Ixx, Oppervlaktetraagheidsmoment voor verticale buiging.]
  Iyy: [Iyy, Oppervlaktetraagheidsmoment voor horizontale buiging.]
  y_vertical: ["Vezelafstand, verticaal", Van de neutrale lijn tot de uiterste vezel.]
  y_horizontal: ["Vezelafstand, horizontaal", Van de neutrale lijn tot de uiterste vezel.]
  mass_per_length: Massa per meter
  allowable_stress: Toelaatbare spanning
  J: Torsieconstante J
  G: Glijdingsmodulus G
  guide_height: [Geleidingshoogte, Van de geleiding tot het bovenvlak van de wagen.]
  ratings: Draaggetallen van de geleiding
  L1: Loodrecht L1
  L2: Zijdelings L2
  Ms: Rolmoment Ms
  M: Stampmoment M
  Mv: Giermoment Mv
  carriage: [Wagen, Van een SBD-unit.]
  cleanroom: Cleanroom
  find: [Bepalen, Wat het programma moet bepalen; laat die waarde dan leeg.]
  beam: [Losse balk, Doorbuiging en spanning.]
  support: [Oplegging, Ingeklemd betekent aan beide einden.]
  span: [Overspanning, "Tussen de steunpunten, of de lengte van de uitkraging."]
  length: [Lengte, Van de hele balk of unit.]
  bending: [Buiging, Gebruikt Ixx of Iyy.]
  load: [Puntlast, Een massa of een kracht. Meerdere worden opgeteld.]
  value: Waarde
  PointLoad.value: Massa of kracht
  position: [Plaats van de last, "Vanaf het linker of ingeklemde einde. Standaard: het midden of het uiteinde."]
  uniform_load: [Lijnlast, "Een massa of kracht per lengte, over de hele overspanning."]
  self_weight: Eigen gewicht
  max_deflection: [Toelaatbare doorbuiging, "Een lengte, of een deel van de overspanning zoals L/1000."]
  supports: Steunpunten
  at: [Positie, Vanaf het linkereinde.]
  AxisSupport.at: [Positie, "Vanaf het linkereinde; of “continu”, voor een unit die over de hele lengte opligt."]
  type: [Soort, Een inklemming houdt ook de hoekverdraaiing tegen.]
  loads: Belastingen
  force: [Massa of kracht, Positief werkt zoals het eigen gewicht; negatief tilt op.]
  moment: [Koppel, Positief is rechtsom in de tekening.]
  uniform: [Lijnlast, Een massa of kracht per lengte.]
  from: [Van, "Vanaf het linkereinde. Standaard: zo ver mogelijk naar links."]
  to: [Tot, "Standaard: zo ver mogelijk naar rechts."]
  moving: [Rijdende last, Een groep lasten die samen rijdt.]
  MovingLoad.offset: [Tussenafstand, "Naar rechts, vanaf de last zonder tussenafstand."]
  life: Alleen de levensduur
  mounting: [Montage, "De zwaartekracht werkt langs −z, +z, −y of −x."]
  mass: Massa
  offset: Zwaartepunt
  x: ["x, in rijrichting", "In de rijrichting, vanaf het midden van het bovenvlak van de wagen."]
  y: ["y, dwars", Dwars op de wagen.]
  z: ["z, loodrecht", Loodrecht uit het bovenvlak van de wagen.]
  forces: [Permanente krachten, "Krachten die steeds werken, zoals een gewichtscompensatie."]
  Fx: Fx, in rijrichting
  Fy: Fy, dwars
  Fz: ["Fz, loodrecht", Negatief drukt op de wagen.]
  motion: [Beweging, Eén slag; een cyclus is heen en terug.]
  stroke: Slag
  speed: [Snelheid, De hoogste snelheid.]
  acceleration: [Versnelling, "Zoals 2 m/s² of 0,5 g."]
  deceleration: [Vertraging, "Als positieve waarde. Standaard: de versnelling."]
  phases: [Fasen, "Bekende belastingen, in plaats van massa en beweging."]
  distance: Afstand
  time: Tijd
  fv: [Belastingsfactor fv, "De variabele belastingsfactor. Standaard: 2."]
  duty: [Inschakelduur, "Het deel van de bedrijfstijd in beweging, zoals 60 %."]
  hours_per_week: Uren per week
  weighting: Weging van de fasen
  required: [Vereiste levensduur, "Zoals 5 jaar, 20000 km of 10000 h in beweging."]
  axis: [As, "De hele as: geleiding, balk en cyclus."]
  start: [Beginstand van de wagen, Het midden van de wagen vanaf het linkereinde; bij een uitkragende as de uitlading.]
  masses: [Massa’s, "Wat er meebeweegt, elk met een naam."]
  Mass.name: Naam op het blad
  cycle: [Cyclus, Verplaatsingen en wachttijden die eindigen waar ze begonnen.]
  move: [Verplaatsing, De afstand; negatief is terug.]
  dwell: ["Of: wachttijd", "Een tijd in stilstand, in plaats van een verplaatsing."]
  carries: [Massa’s, "De namen van de meebewegende massa’s, met komma’s ertussen. Standaard: alle."]
  CycleItem.time: [Duur van de verplaatsing, In plaats van de snelheid. Zonder versnelling gaat een derde naar versnellen en een derde naar remmen.]
  CycleItem.forces: [Proceskrachten, Krachten tijdens deze stap.]
  Axis.required: [Vereiste levensduur, "Zoals 5 jaar, 20000 km, 10000 h in beweging of 10e6 cycli."]
  Axis.moving: Wat beweegt
  incline: [Hellingshoek, "Het +x-einde ligt hoger, zoals 30 deg."]
  pair: [Hartafstand van twee units, Voor twee units naast elkaar.]
  cycles_per_hour: [Cycli per uur, "Standaard: zonder pauze."]
  emergency_stop: [Noodstop, De vertraging bij een noodstop.]
  max_twist: [Toelaatbare torsiehoek, Een hoek. Vereist J en G van het product.]
  drive: Aandrijving
  pulley_diameter: [Poeliediameter, De steekcirkeldiameter.]
  travel_per_rev: [Weg per omwenteling, In plaats van de diameter; ook voor een spindel.]
  ratio: [Overbrengingsverhouding, "Van de reductor, zoals 5. Standaard: 1."]
  efficiency: [Rendement, "Van motor tot poelie, zoals 90 %."]
  moving_mass: [Wagen en riem, Hun massa. Die belast alleen de aandrijving.]
  friction: [Wrijving, "De coëfficiënt van de geleiding, zoals 0,02."]
  drag: [Loopweerstand, "De kracht van afdichtingen en riem, tegen de beweging in."]
  inertia: [Massatraagheid van de poelies, "Van poelies of spindel en koppeling, op de poelie-as."]
  motor: Motor
  Motor.inertia: Massatraagheid van de rotor
  rated_torque: [Nominaal koppel, De grens voor het effectieve koppel.]
  peak_torque: Piekkoppel
  max_speed: [Maximaal toerental, Zoals 5000 rpm.]
  brake_torque: [Koppel van de houdrem, De grens voor het houdkoppel.]
  gearbox_inertia: [Massatraagheid, Aan de motoras.]
  max_force: [Toelaatbare kracht, De grens van de riem of de spindel.]
  max_inertia_ratio: [Max. traagheidsverhouding, De traagheid van de last gedeeld door die van de motor.]
  given: [Eigen waarden, Waarden voor uw eigen formules.]
  steps: Eigen formules
  UserStep.name: [Symbool, Zoals theta of F_bout.]
  formula: [Formule, Zoals T*l/(G*J).]
  unit: Eenheid van het resultaat
  as_written: [Zoals geschreven, "Niets omrekenen: de formule bevat haar eigen omrekenfactoren. Vereist een eenheid."]
  max: [Bovengrens, "Een waarde, of de naam van een waarde."]
  min: [Ondergrens, "Een waarde, of de naam van een waarde."]
  units: [Eenheden, Toont desgewenst inches en ponden naast de metrische waarden.]
  datasheet: [Gegevensblad, Zonder keuze wordt het een bundel projectberekeningen.]
  cases: [Berekeningen, "De bestanden, op volgorde, met komma’s ertussen."]
  stop_by:
    - Noodstop door
    - Wat de noodstop uitvoert. Standaard de motor.
  brake_delay:
    - Invaltijd van de houdrem
    - Van stroomuitval tot de rem pakt, zoals 50 ms.
  overload_time:
    - Overbelastingsduur
    - Hoe lang de motor boven zijn nominale koppel mag. Standaard een minuut.
  min_frequency:
    - Minimale eigenfrequentie
    - Zoals 20 Hz.
  max_displacement:
    - Toelaatbare uitwijking
    - Hoe ver het zwaartepunt van een massa mag uitwijken.
  max_acceleration:
    - Maximale versnelling
    - Van de unit.
  ProductChoice.max_speed:
    - Maximale snelheid
    - Van de unit.
  catalogue:
    - Catalogus
    - "Uw eigen catalogus met producten, motoren en reductoren: een of meer bestanden."
  dead_length:
    - Lengte min slag
    - De helft aan elk uiteinde.
  ProductChoice.drive: Aandrijving van één unit
  life_law:
    - Levensduurformule
    - Voor een geleiding die niet die van de SBD volgt.
  basic_life:
    - Basislevensduur
    - Bij een belastingsfactor van één.
  LifeLawKeys.offset:
    - Constante
    - Standaard 0.
  exponent:
    - Exponent
    - Standaard 3.
  max_load_factor:
    - Grens van de belastingsfactor
    - Standaard 0,2.
  sources: [Andere bronnen, "Voor waarden die uit een ander document komen."]
  figures: [Waarden, "Hun sleutels, zoals mass of drive.drag."]
  source:
    - Bron
    - Het document waaruit uw gegevens komen.
  carriages:
    - Hartafstand van twee wagens
    - Op elke unit.
  Motor.base: Motor uit de catalogus
  Gearbox.base: Reductor uit de catalogus
  gearbox:
    - Reductor
    - Uit de catalogus, of met zijn gegevens.
  rated_speed:
    - Nominaal toerental
    - Tot waar de koppels gelden, zoals 3000 rpm.
  brake: Met houdrem
  inertia_with_brake: Massatraagheid met houdrem
  curve:
    - Koppelkromme
    - Met oplopend toerental.
  CurvePoint.speed: Toerental
  continuous: Continu koppel
  peak: Piekkoppel
  stop_torque:
    - Noodstopkoppel
    - Aan de uitgaande as. Standaard het piekkoppel.
  Gearbox.rated_torque:
    - Nominaal koppel
    - Aan de uitgaande as.
  Gearbox.peak_torque:
    - Piekkoppel
    - Aan de uitgaande as.
  jerk: ["Ruk", "Maakt van aanloop en afremming een S-curve, zoals 40 m/s³."]
  pace: ["Tempo", "Laat elke verplaatsing zoveel keer zo snel lopen. Wachttijden blijven gelijk."]
  equation: ["Vergelijking", "In plaats van een formule: een vergelijking om naar het symbool op te lossen, zoals sigma = 32*M/(pi*d^3)."]
  between: ["Tussen", "Twee waarden waartussen de oplossing ligt."]
  gantry: ["Portaal", "Twee of drie assen die elkaar dragen."]
  Gantry.x: ["X-as", "De onderste as, met de wagen naar boven."]
  Gantry.y: ["Y-as", "Dwars; zij rust op de wagens van X."]
  Gantry.z: ["Z-as", "Verticaal; de balk beweegt, en de wagen wijst naar −X."]
  Gantry.masses: ["Massa’s aan het gereedschap", "Elk met een naam."]
  GantryAxis.offset: ["Positie", "Van het midden van de dragende wagen naar dat van de eigen wagen, aan het begin van de cyclus."]
  GantryAxis.mounting: ["Montage", "Van Y: met de wagen naar boven, of naar +X."]
  GantryAxis.start: ["Beginstand", "Het midden van de wagen vanaf het min-einde; van Z de uitsteek naar beneden."]
  GantryItem.move: ["Verplaatsing", "De assen starten tegelijk, elk met haar eigen snelheid."]
  GantryDrive.mass: ["Massa van motor en reductor", "Standaard: uit de catalogus."]
  GantryMass.x: ["X", "Langs X van de machine."]
  GantryMass.y: ["Y", "Langs Y van de machine."]
  GantryMass.z: ["Z", "Naar boven; negatief is omlaag."]
  Place.x: ["X", "Langs X van de machine."]
  Place.y: ["Y", "Langs Y van de machine."]
  Place.z: ["Z", "Naar boven; negatief is omlaag."]
  Travel.x: ["X", "Langs X van de machine."]
  Travel.y: ["Y", "Langs Y van de machine."]
  Travel.z: ["Z", "Naar boven; negatief is omlaag."]
  GantryForce.x: ["X", "Langs X van de machine."]
  GantryForce.y: ["Y", "Langs Y van de machine."]
  GantryForce.z: ["Z", "Naar boven; negatief is omlaag."]
  GantryForce.Fx: ["FX", "Langs X van de machine."]
  GantryForce.Fy: ["FY", "Langs Y van de machine."]
  GantryForce.Fz: ["FZ", "Naar boven; negatief is omlaag."]
  products: Producten
  motors: Motoren
  gearboxes: Reductoren
  family: Familie
  MotorEntry.inertia: Massatraagheid van de rotor
  GearboxEntry.inertia: Massatraagheid
  ProductEntry.drive: Aandrijving van één unit
  ProductEntry.max_speed: Hoogste snelheid
  mass_rate: Massa per meter
  end: ["Aandrijfzijde", "Het einde van een gedragen unit waar de motor zit."]
  MotorEntry.name: Naam op het blad
  GearboxEntry.name: Naam op het blad
  ProductEntry.name: Naam op het blad
  rules: ["Ontwerpregels", "De marges en aannames van uw bedrijf."]
  CompanyRules.base: ["Standard, of een bestand", "Het woord standard, of het bestand met uw regels."]
  CompanyRules.motors: ["Motorseries", "Het begin van hun namen. Standaard uw eigen motoren, anders 1FK2."]
  CompanyRules.gearboxes: ["Reductorseries", "Het begin van hun namen. Standaard uw eigen reductoren, anders PLE."]
  Allowances.moving_mass: ["Aanname: wagen en riem", "Een massa, of de lengte unit die evenveel weegt. Standaard 0,22 m."]
  Allowances.drag: ["Aanname: loopweerstand", "Een kracht, of de kracht per kg/m van de unit. Standaard 5 N·m/kg."]
  Allowances.friction: ["Aanname: wrijving", "Standaard 0,02."]
  Allowances.dead_length: ["Aanname: lengte min slag", "Standaard 500 mm."]
  CompanyRules.max_inertia_ratio: ["Max. traagheidsverhouding", "Als berekening en motor geen grens hebben. Standaard 10."]
  reserve: ["Marge op het koppel", "Op motor, reductor en riemkracht. Standaard 20 %."]
  max_holding: ["Aandeel voor vasthouden", "Het deel van het nominale koppel dat de last mag houden. Standaard 70 %."]
  brake_factor: ["Factor op de rem", "Het remkoppel gedeeld door het houdkoppel. Standaard 1,5."]
  prefer: ["Voorkeur", "De lichtste aandrijving of het goedkoopste ontwerp."]
  overtravel: ["Overloop", "Aan elke kant, als de lengte uit de slag volgt. Standaard 50 mm."]
  support_inset: ["Randafstand van de buitenste steunpunten", "Als ze worden bepaald. Standaard 100 mm."]
  ramp: ["Aanlooptijd", "Voor een verplaatsing zonder versnelling. Standaard 0,3 s."]
  allowances: ["Aannames", "In plaats van waarden die nergens zijn opgegeven."]
  show_prices: Prijzen op het blad
  maker: Fabrikant
  order_code: Bestelcode
  price: ["Prijs", "Met valuta, zoals 450 EUR."]
  price_per_length: ["Prijs per meter", "Zoals 300 EUR/m."]
  series: ["Serie", "Een portaal neemt al zijn motoren uit één serie."]
  order_code_with_brake: Bestelcode met rem
  price_with_brake: Prijs met rem
  brake_dynamic_torque: ["Dynamisch remkoppel", "Waarmee de rem een bewegende last stopt."]
  brake_energy: ["Max. remenergie", "Voor één stop."]
  brake_only_holds: ["Alleen houdrem", "De rem mag geen bewegende last stoppen."]
  mass_with_brake: Massa met houdrem
  rated_power: Nominaal vermogen
  shaft: Asdiameter
  idle_torque: ["Nullastkoppel", "Aan de ingaande as."]
  bore: ["Boring", "De dikste motoras die past."]
  pause: Wachttijd aan elk einde
  envelope: Grafiek van het werkgebied
  method: Revisie van de methode
  Report.product: Product of familie
units:
  years: jaar
  rpm: omw/min
  deg: °
machines:
  horizontal: Horizontale as
  wall: As aan de wand
  lift: Hefas
  track: Lange baan (HDS2)
  xy: XY-portaal
  xyz: XYZ-portaal
asked:
  title: ["Titel", "Zonder titel volgt hij de gegevens."]
  mass: ["Last", "Alles wat meebeweegt: product, grijper en bevestiging."]
  height: ["Zwaartepunt van de last", "De afstand tot het montagevlak van de wagen."]
  drop: ["Zwaartepunt van de last", "Hoe ver het onder de wagen van Y hangt."]
  xyz.drop: ["Zwaartepunt van de last", "Hoe ver het onder het ondereinde van Z hangt."]
  stroke: ["Slag", "De afstand van één beweging."]
  time: ["Tijd van één beweging", "Geef een tijd, een snelheid of een aantal cycli."]
  pause: ["Wachttijd", "Aan elk einde. Zonder wachttijd staat de as nooit stil."]
  length: ["Lengte van de unit", "Zonder opgave volgt ze uit de slag."]
  deflection: ["Toelaatbare doorbuiging", "Hoeveel een balk mag doorbuigen. Hiermee worden de steunpunten gekozen."]
  hours: ["Uren per week", "Hoe lang de machine deze cyclus draait."]
  life: ["Vereiste levensduur", "Van de geleiding. Voor jaren zijn de uren per week nodig; of typ km."]
  pulley: ["Poeliediameter", "Steekdiameter, uit de gegevens van de unit. Hiermee wordt de motor gekozen."]
  product: ["Product", "Alleen als het al vaststaat. Anders wordt het lichtste gekozen dat voldoet."]
  stroke_x: ["Slag van X", "Langs de twee units die de brug dragen."]
  stroke_y: ["Slag van Y", "Langs de brug."]
  stroke_z: ["Slag van Z", "Omlaag en omhoog."]
  speed: ["Snelheid", "De hoogste van een beweging."]
  acceleration: ["Versnelling", "Ook bij het remmen."]
  spare: ["Lengte min slag", "Van elke unit. Zonder opgave geldt de toeslag uit uw regels."]
  customer: ["Klant", "Staat in het titelblok."]
  throughput: ["Aantal cycli", "Per uur, heen en terug; of typ 40/min."]
  length_x: ["Lengte van X", "De slag, de wagen en beide einden."]
  length_y: ["Lengte van Y", "De slag, de wagen en beide einden."]
  length_z: ["Lengte van Z", "De slag, de wagen en beide einden."]
typed_units:
  years: jaar
kinds:
  sheet: Volledig blad
  brief: Samenvatting
  word: Bewerkbare kopie
