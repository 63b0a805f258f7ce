# The keys and placeholders are those of en.yaml.
format:
  locale: fr
  decimal: ","
  group: " "
  first_of_month: 1er
  list: "{first} et {last}"
  quoted: « {text} »
  in_unit: "{symbol} en {unit}"
  titled: "{title}. {sentence}"
  against: "{what} de {value} pour une limite de {limit}"
  would_be: "{what} de {value}"
  at_hours: "{life} à raison de {hours}"
  clauses: "{first} ; {rest}"
  one_of: "{first}, ou {last}"
unit:
  week: {one: semaine, other: semaines}
  month: {one: mois, other: mois}
  year: {one: an, other: ans}
  h: h
  rpm: tr/min
  rev: tr
  day:
    one: jour
    other: jours

kind:
  sheet: Note de calcul
  pack: Dossier de calcul
  datasheet: Fiche technique
  brief: Synthèse du calcul
  register: Enregistrements qualité
  change_note: Avis de modification
title:
  beam: Calcul de flèche
  life: Durée de vie du guidage
  beam_and_life: Flèche et durée de vie
  steps: Calcul de dimensionnement
  pack: Calculs de dimensionnement
  sbd-beam-deflection: Flèche des unités SBD
  hds2-beam-deflection: Flèche et résistance des poutres HDS2
  sbd-load-life: Charge et durée de vie des unités SBD
  axis: Axe linéaire
  gantry: Portique {axes}
  lift: Axe de levage
  with_stroke: "{kind}, {mass} sur {stroke} en {time}"
  with_strokes: "{kind}, {mass} sur {strokes}"
  product: "{product} : données techniques"
catalogue:
  sbd-beam: Catalogue SBD, p. {pages}
  hds2-beam: Catalogue HDS2, p. {pages}
page:
  page: Page
  of: sur
  revision: Indice {revision}
  fingerprint: Empreinte {fingerprint}
  logo: Logo de l'émetteur
  picture: Illustration
  editable: Copie modifiable, sans valeur d'enregistrement
  editable_notice: Copie modifiable, qui ne peut pas être vérifiée et n'a pas valeur d'enregistrement. Seul le PDF d'empreinte {fingerprint} fait foi.
document:
  number: Référence
  revision: Indice
  date: Date
  customer: Client
  project: Projet
  status: Statut
  change: Modification
  prepared_by: Établi par
  checked_by: Vérifié par
  approved_by: Approuvé par
status: {draft: PROVISOIRE, approved: Approuvé}
heading:
  sizing: Dimensionnement
  beam: Flexion
  life: Durée de vie du guidage
  steps: Calcul
  more_steps: Calculs complémentaires
  conclusion: Conclusion
  notes: Hypothèses et remarques
  sources: Sources
  history: Historique des révisions
  summary: Synthèse
  contents: Sommaire
  applies: Domaine d'application
  equations: Équations
  symbols: Symboles
  moments: Moments dus aux masses et aux efforts
  products: Caractéristiques des produits
  design_chart: Abaques
  limits: Limites de la méthode
  example: Exemple de calcul – {title}
  numbered_example: Exemple {number} – {title}
  axis: Axe et cycle
  drive: Entraînement
  drive_with: Entraînement – {motor}
  gantry: Portique et cycle
  inputs_of_the_axes: Données des axes

verdict:
  pass: Conforme
  fail: Non conforme
  unchecked: Sans critère
  not_assessed: Non évalué
  no_limit: Sans limite
  assumed: Hypothèse
  with_one: avec {count} réserve
  with_several: avec {count} réserves
would: {pass: conforme, fail: non conforme}
answer:
  check: Critère
  governing: Critère dimensionnant
  value: Valeur
  limit: Limite
  utilisation: Taux d'utilisation
  warning: Attention.
  unlimited: illimitée
  found_product: Choix le plus léger
  found_span: Portée maximale
  found_load: Charge maximale
  found_mass: Masse maximale
  nearest: Solution la plus proche
  because: "{what} : {reason}"
  found_supports: Nombre minimal d'appuis
  found_pace: Cadence maximale
  over: plus de {value}
  limited_by: Dimensionnant – {check}
  not_assessed: "Non évalué : {what} ; {reason}."
  needs_no_limit: "Sans limite fixée : {results}."
check:
  life:
    load_factor: Coefficient de charge
    at_least: Coefficient de charge, au minimum
  beam:
    deflection_at: Flèche à {x}
    on_a_base: Flèche sur un bâti rigide
  axis:
    stop_span: Course et distances d'arrêt
    displacement: Déplacement de la charge
    displacement_untwisted: Déplacement de la charge, hors torsion
    end_margin: Marge aux extrémités de l'unité
  drive:
    at_speed: "{what}, à {speed}"
    brake_holds: Couple de maintien sur le frein
    motor_holds: Couple de maintien sur le moteur
    shaft: Arbre moteur dans l'alésage
result:
  beam:
    span: Portée
    load: Charge ponctuelle
    deflection: Flèche totale
    deflection_load: Flèche due à la charge
    deflection_self_weight: Flèche due au poids propre
    deflection_uniform: Flèche due à la charge répartie
    deflection_position: Position de la flèche maximale
    stress: Contrainte de flexion
    stress_load: Contrainte due à la charge
    stress_position: Position de la contrainte maximale
    load_capacity: Charge admissible en résistance
    load_factor: Coefficient de charge du chariot
    moment: Moment fléchissant
    shear: Effort tranchant
    supports: Nombre d'appuis
    reaction: Réaction de l'appui {number}
    moving_position: Position la plus défavorable de la charge mobile
    torque: Moment de torsion
    twist: Angle de torsion
    side_reaction: Réaction latérale à l'appui {number}
    frequency: Fréquence propre
    stress_stop: Contrainte en arrêt d'urgence
    fixing:
      push: Compression sur la fixation {number}
      pull: Traction sur la fixation {number}
      side: Effort latéral sur la fixation {number}
      roll: Moment de roulis sur la fixation {number}
      moment: Moment d'encastrement de la fixation {number}
      along: Effort longitudinal sur l'unité
    frequency_offset: Fréquence propre avec les déports
  life:
    mass: Masse
    load_factor: Coefficient de charge moyen
    load_factor_peak: Coefficient de charge maximal
    distance: Durée de vie L10
    distance_per_week: Distance hebdomadaire
    hours: Durée de vie en mouvement
    weeks: Durée de vie en semaines
    years: Durée de vie en années
    load_factor_ramp: Coefficient de charge en accélération
    cycles: Durée de vie en cycles
    load_factor_stop: Coefficient de charge en arrêt d'urgence
    carriage_load: Charge du chariot le plus sollicité
  axis:
    cycle_time: Temps de cycle
    busy_time: Temps de cycle nécessaire
    cycle_distance: Distance par cycle
    cycles_per_hour: Cycles par heure
    displacement: Déplacement de la charge
    stop_distance: Distance d'arrêt
    pace: Cadence
    payload: Charge utile
  drive:
    force: Effort d'entraînement
    speed: Vitesse du moteur
    torque_peak: Couple de pointe
    torque_rms: Couple efficace
    torque_holding: Couple de maintien
    inertia: Inertie de la charge
    inertia_ratio: Rapport d'inertie
    power: Puissance de pointe
    torque_stop: Couple en arrêt d'urgence
    force_stop: Effort en arrêt d'urgence
    torque_sustained: Couple soutenu
    brake_distance: Distance d'arrêt sur le frein
    gearbox_torque_peak: Réducteur, couple de pointe
    gearbox_torque_mean: Réducteur, couple moyen
    gearbox_torque_stop: Réducteur, couple en arrêt d'urgence
    gearbox_speed: Réducteur, vitesse d'entrée
    force_unit: Effort dans une courroie
    force_holding: Effort de maintien
    linear_speed: Vitesse maximale
    linear_power: Puissance de pointe au chariot
    torque_holding_forces: Couple de maintien avec efforts de procédé
    braking_energy: Énergie de freinage par cycle
    braking_power: Puissance moyenne de freinage
    braking_power_peak: Puissance de freinage de pointe
    torque_limit: Limitation de couple
    torque_holding_unaided: Couple de maintien sans équilibrage
    holding_share: Part du couple nominal prise par le maintien
    brake_energy: Énergie d'un arrêt sur le frein
    brake_rate_forward: Décélération sur le frein, en avant
    brake_rate_back: Décélération sur le frein, en arrière
    gearbox_speed_mean: Réducteur, vitesse d'entrée moyenne
  gantry:
    cycle_time: Temps de cycle du portique
    busy_time: Temps d'activité du portique
    cycles_per_hour: Cycles du portique par heure
    pace: Cadence du portique
    displacement: Déplacement de l'outil
    displacement_in_part: Déplacement de l'outil, pour la part évaluée
    share_x: Part de X dans le déplacement
    share_y: Part de Y dans le déplacement
    share_z: Part de Z dans le déplacement
    frequency: Fréquence propre de la machine
    frequency_in_part: Fréquence propre de la machine, pour la part évaluée
    payload: Charge utile

product:
  own: produit spécifique
  standard: standard
  cleanroom: salle blanche
  long: chariot long
  long_cleanroom: chariot long, salle blanche
support:
  simply-supported: Sur deux appuis
  cantilever: En porte-à-faux
  fixed: Encastrée aux deux extrémités
  heading: Appui
  simple: simple
  clamp: encastrement
  one: l'appui {numbers}
  several: les appuis {numbers}
  fixing: Fixation
bending: {vertical: Verticale, horizontal: Horizontale}
self_weight: {published: Selon HepcoMotion, distributed: Réparti, none: Négligé}
mounting: {horizontal: Horizontal, inverted: Inversé, wall: Mural, vertical: Vertical}
weighting: {time: En temps, distance: En distance}
inputs:
  design: Données
  product: Caractéristiques – {product}
  given: Données
  force: Effort appliqué
  found: (calculé)
  supplied: Valeur fournie par l'utilisateur, non issue du catalogue.
  assumed: (hypothèse)
  catalogue: Données du catalogue
  listed: Source – {source}.
  published: Le reste provient des fiches techniques de HepcoMotion.
  stroke: (d'après la course)
  continued: "{heading} (suite)"
  allowance: (forfait)
  rule: (règle)
given:
  gravity: Pesanteur
  beam:
    support: Appuis
    bending: Flexion
    span: Portée
    length: Longueur de l'unité
    load: Charge ponctuelle
    mass: Masse de la charge
    position: Position de la charge
    uniform_load: Charge répartie
    self_weight: Poids propre
    max_deflection: Flèche admissible
    span_ratio: Flèche admissible, $L$/$n$
    whole_length: Longueur
    support_at: Appui {number}
    numbered_load: Charge {number}
    moving_from: Début de la course
    moving_to: Fin de la course
    max_twist: Angle de torsion admissible
    min_frequency: Fréquence propre minimale
    max_displacement: Déplacement admissible
  life:
    mounting: Montage
    mass: Masse
    offset_x: Déport longitudinal
    offset_y: Déport transversal
    offset_z: Déport normal au plateau
    force_Fx: Effort {number}, longitudinal
    force_Fy: Effort {number}, transversal
    force_Fz: Effort {number}, normal
    force_x: Effort {number}, déport longitudinal
    force_y: Effort {number}, déport transversal
    force_z: Effort {number}, hauteur
    phase: Phase {number}
    speed: Vitesse
    stroke: Course
    acceleration: Accélération
    deceleration: Décélération
    fv: Coefficient de charge variable
    weighting: Pondération des phases
    duty: Facteur de marche
    hours_per_week: Temps de service
    required: Durée de vie requise
    required_cycles: Nombre de cycles exigé
  product:
    E: Module de Young
    Ixx: Moment quadratique
    Iyy: Moment quadratique
    y_vertical: Distance à la fibre extrême
    y_horizontal: Distance à la fibre extrême
    allowable_stress: Contrainte admissible
    mass_per_length: Masse linéique
    mass_rate: Masse ajoutée par mètre
    fixed_mass: Masse fixe
    guide_height: Hauteur du guidage
    ratings:
      L1: Capacité, effort normal
      L2: Capacité, effort latéral
      Ms: Capacité en roulis
      M: Capacité en tangage
      Mv: Capacité en lacet
    J: Constante de torsion
    G: Module de cisaillement
    max_speed: Vitesse maximale
    max_acceleration: Accélération maximale
    dead_length: Longueur moins course
    life_law:
      basic_life: Durée de vie de base
      offset: Constante de la loi de durée
      exponent: Exposant de la loi de durée
      max_load_factor: Coefficient de charge admissible
      fv: Coefficient de charge variable
  axis:
    length: Longueur de l'unité
    start: Position initiale du chariot
    reach: Porte-à-faux initial
    pair: Entraxe des deux unités
    emergency_stop: Arrêt d'urgence
    incline: Inclinaison
    cycles_per_hour: Cycles par heure
    carriages: Entraxe des chariots
    pace: Cadence
    end_mass: Masse du moteur et du réducteur
    rules: Règles de conception
  drive:
    pulley_diameter: Diamètre de la poulie
    travel_per_rev: Avance par tour
    moving_mass: Masse du chariot et de la courroie
    friction: Coefficient de frottement
    drag: Résistance à vide
    inertia: Inertie de la poulie ou de la vis
    efficiency: Rendement
    ratio: Rapport de réduction
    gearbox_inertia: Inertie du réducteur
    motor_inertia: Inertie du moteur
    max_force: Effort admissible
    motor_max_speed: Vitesse maximale du moteur
    motor_peak_torque: Couple de pointe du moteur
    motor_rated_torque: Couple nominal
    motor_brake_torque: Couple du frein
    max_inertia_ratio: Rapport d'inertie admissible
    motor_brake_delay: Temps de serrage du frein
    motor_overload_time: Durée de surcharge admissible
    motor_rated_speed: Vitesse nominale
    gearbox_peak_torque: Couple de pointe du réducteur
    gearbox_rated_torque: Couple nominal du réducteur
    gearbox_stop_torque: Couple d'arrêt d'urgence du réducteur
    gearbox_max_speed: Vitesse d'entrée maximale
    gearbox_idle_torque: Couple à vide du réducteur
    gearbox_rated_speed: Vitesse d'entrée nominale
    gearbox_bore: Alésage du réducteur
    motor_shaft: Arbre du moteur
    motor_brake_dynamic_torque: Couple dynamique du frein
    motor_brake_energy: Énergie de freinage admissible
    drag_from_torque: Résistance à vide, d'après {torque} à la poulie

step:
  beam:
    weight: La charge se déduit de la masse et de l'accélération de la pesanteur $g$.
    load: Les charges s'appliquent en un même point et s'additionnent.
    remaining_length: La charge partage la portée en deux longueurs, $a$ et $b$.
    uniform_weight: La charge répartie est le poids par millimètre de longueur.
    unit_mass: La masse de l'unité se déduit de sa longueur.
    unit_mass_of_span: La masse de l'unité se déduit de sa longueur, prise égale à la portée.
    mass_per_length_published: La méthode de HepcoMotion applique la masse totale de l'unité à chaque tronçon de {reference}.
    mass_per_length_distributed: Cette masse est répartie uniformément sur la longueur de l'unité.
    deflection_load: La charge ponctuelle produit une flèche à son point d'application.
    deflection_self_weight: Le poids propre produit lui aussi une flèche.
    deflection_uniform: La charge répartie y ajoute sa propre flèche.
    line_load: L'ensemble des charges réparties est exprimé en effort par millimètre.
    zero_slope: La flèche est maximale là où la pente s'annule, soit en $x$ = {x} (calcul numérique). L'effet de chaque charge est calculé en ce point.
    at_tip: La flèche est maximale à l'extrémité libre, $x$ = {x}, où l'on calcule aussi l'effet de la charge ponctuelle.
    deflection: Leur somme donne la flèche maximale.
    max_deflection: La flèche est limitée à une fraction de la portée.
    stress_load: La contrainte due à la charge ponctuelle est maximale au droit du moment maximal, en $x$ = {x}.
    stress_line: S'y ajoute la contrainte due aux charges réparties, au droit du moment total maximal, en $x$ = {x}.
    stress_position: Le moment total est maximal non pas sous la charge, mais là où l'effort tranchant s'annule. L'effet de chaque charge est calculé en ce point.
    stress: Leur somme donne la contrainte de flexion maximale.
    load_capacity: La capacité de charge est la charge ponctuelle qui produit à elle seule la contrainte admissible, sans autre charge ni limite de flèche.
    carriage_direct: La charge ponctuelle repose sur le chariot. Rapportée à sa capacité, elle donne le coefficient de charge, hors moments et accélérations.
    carriage_cantilever: "Le chariot sert d'appui : il reprend toute la charge et son moment, d'où le coefficient de charge à l'arrêt."
    loads: "Les positions partent de l'extrémité gauche : une charge s'applique en $a$, ou de $a$ à $c$. Les efforts sont positifs vers le bas, les couples dans le sens horaire."
    loads_moving: "Les positions partent de l'extrémité gauche : une charge fixe s'applique en $a$, ou de $a$ à $c$, et une charge mobile en $b$ = $x_P$ + $e$. Les efforts sont positifs vers le bas, les couples dans le sens horaire."
    own_line_load: Le poids propre s'applique sur toute la longueur.
    position: "{what} lorsque la charge mobile est en $x_P$ = {s}."
    reactions: Ces réactions annulent la flèche aux appuis.
    equilibrium: Elles équilibrent les charges, en effort comme en moment par rapport à l'extrémité gauche.
    moment_at: Le moment dans la section déterminante, $x$ = {x}, résulte de toutes les actions situées à sa {side}.
    stress_of_moment: On en déduit la contrainte de flexion maximale.
    deflection_from: La flèche maximale est en $x$ = {x}. La méthode de Macaulay part de l'appui {number}, depuis la {side}.
    share_from: Rapportée à sa portée, la flèche est maximale en $x$ = {x}. Elle est calculée en partant de la {side}, depuis l'appui {number}.
    upward: La poutre fléchit ici en sens inverse ; seule la valeur absolue compte.
    limit_span: La limite est une fraction de la longueur $L_d$ de cette travée.
    limit_overhang: La limite est une fraction de $L_d$, la plus grande longueur du porte-à-faux et de la travée voisine.
    carriage_moving: La charge mobile est supposée portée par un seul chariot. Rapportée à sa capacité, elle donne le coefficient de charge, hors moments et accélérations.
    carriage_greatest: La plus forte charge ponctuelle est supposée portée par le chariot. Rapportée à sa capacité, elle donne le coefficient de charge, hors moments et accélérations.
    reactions_in_z: Selon $z$, ces réactions annulent la flèche au droit de chaque appui.
    reactions_in_y: Selon $y$, ces réactions annulent la flèche au droit de chaque appui.
    resultant: Les deux plans donnent la flèche résultante.
    resultant_minor: L'autre plan, calculé de la même façon, n'ajoute que peu.
    corner_stress: La contrainte est maximale dans un angle de la section, où les deux plans s'additionnent.
    position_in: "{what} en {state}, chariot en $x_P$ = {s}."
    reach_in: "{what} en {state}, pour un porte-à-faux de {s}."
    from_carriage: Le chariot applique {loads} à la poutre. $d$ est la flèche maximale de chaque phase, le chariot étant en $x_P$.
    from_end: L'extrémité de l'unité reçoit {loads}. $d$ est la flèche maximale de chaque phase, au porte-à-faux $r$.
    worse_unit: Chaque ligne porte sur la plus sollicitée des deux unités.
    twist_in_span: Le moment de roulis $T$ tord le plus la poutre en {phase}, aux distances $a$ et $b$ des deux appuis.
    twist_beyond: Le moment de roulis $T$ tord le plus la poutre en {phase}, à la distance $a$ au-delà d'un appui.
    carriage_loads: Les charges sont celles de la {state}.
    end_loads: En {state}, les charges sont ramenées à l'extrémité, sans la masse de l'unité.
    stress_stop: Toutes charges du cycle confondues, la contrainte est maximale en {state}, pour $x_P$ = {s} et en $x$ = {x}.
    displacement: La charge se déplace le plus en {state}, pour $x_P$ = {s}. Le chariot subit alors une translation $w$ et une rotation $theta$.
    displacement_of_end: La charge se déplace le plus en {state}, au porte-à-faux de {s}. L'extrémité de l'unité subit alors une translation $w$ et une rotation $theta$.
    either_height: Cela vaut pour toute hauteur de guidage jusqu'à {height}.
    frequency: Les éléments finis donnent une première fréquence propre $f$ = {f}, avec {I}.
    frequency_at: La charge est alors en $x_P$ = {s}.
    frequency_at_reach: Le porte-à-faux est alors de {s}.
    estimate: L'estimation de Dunkerley en est un minorant ; $c_0$ et $c_m$ découlent des appuis, pour la plus grande portée $L_f$.
    estimate_bare: C'est celle de la poutre seule ; $c_0$ découle des appuis, pour la plus grande portée $L_f$.
    fixings: Sur le cycle, chaque fixation transmet au bâti au plus $R_c$ en compression, $R_t$ en traction et $R_y$ latéralement.
    fixings_in_stop: Arrêt d'urgence compris, chaque fixation transmet au bâti au plus $R_c$ en compression, $R_t$ en traction et $R_y$ latéralement.
    fixing_roll: $T_R$ est son moment de roulis.
    fixing_moment: $M_R$ est son moment d'encastrement, dans chaque plan.
    fixing_along: Ensemble, elles reprennent {force} dans l'axe de l'unité, en {state}.
    fixings_let_go: Un effort favorable est aussi supposé absent.
    fixings_of_pair: Cela vaut pour chacune des deux unités.
    from_carriages: Les chariots appliquent {loads} à la poutre, en $x_PA$ et $x_PB$ = $x_P$ ± $c$/{two}. $d$ est la flèche maximale de chaque phase.
    worst_phases: Seules les phases les plus défavorables figurent ici.
  life:
    peak_speed: La course est trop courte pour atteindre la vitesse de consigne ; la vitesse de pointe est donc plus faible.
    ramps: Chaque course commence et se termine à l'arrêt ; $u$ est donc nulle.
    cruise: Le reste de la course s'effectue à vitesse constante.
    stroke_time: La durée d'une course donne la vitesse moyenne.
    cycle_totals: L'ensemble des phases forme un cycle.
    weight_horizontal: Le poids appuie sur le chariot.
    weight_inverted: Le poids sollicite le chariot à l'arrachement.
    weight_wall: Le poids agit transversalement au chariot.
    weight_vertical: Le poids agit dans l'axe du déplacement.
    lever_arm: Le bras de levier d'un effort parallèle au plateau du chariot se mesure jusqu'au guidage.
    components: Le guidage reprend les efforts et moments suivants.
    steady_components: Ces charges sur le guidage sont identiques dans toutes les phases.
    state: "Cas de charge {number} ({phases}) : la masse subit l'accélération $a_x$ = {rate}."
    known_phase: Dans la phase {number}, chaque charge est divisée par la capacité correspondante.
    load_factor: Le coefficient de charge est la somme des charges, chacune rapportée à la capacité correspondante.
    mean_by_time: Le coefficient de charge moyen est la moyenne cubique pondérée par les fractions de temps $q$.
    mean_by_distance: Le coefficient de charge moyen est la moyenne cubique pondérée par les fractions de distance $q$.
    mean_by_time_tabled: Le coefficient de charge moyen est la racine cubique de $S_L$, somme des $LF$³ pondérés par les fractions de temps $q$.
    mean_by_distance_tabled: Le coefficient de charge moyen est la racine cubique de $S_L$, somme des $LF$³ pondérés par les fractions de distance $q$.
    distance: La durée de vie L10 est la distance qu'atteignent {reliability} des guidages d'un même lot avant tout signe de fatigue.
    hours: La vitesse moyenne $v_m$ permet de l'exprimer en heures de mouvement.
    hours_at_constant_speed: À vitesse constante, la vitesse moyenne $v_m$ est égale à $v$ ; on en déduit les heures de mouvement.
    distance_per_week: Le facteur de marche et le temps de service donnent la distance hebdomadaire.
    weeks: On en déduit la durée de vie en semaines et en années.
    least_acceleration: L'accélération la plus douce qui atteint la vitesse occupe la moitié de la course, le freinage l'autre moitié. Le cas le plus défavorable doit lui aussi respecter la limite.
    least_acceleration_no_height: L'accélération la plus douce qui atteint la vitesse occupe la moitié de la course, le freinage l'autre moitié. La hauteur du guidage étant inconnue, le résultat est un minimum.
    cycles: On en déduit la durée de vie en cycles et en temps.
    miner_by_time: "Les phases se cumulent selon Miner : $S_L$ somme la durée de base divisée par la durée de vie de chacune, pondérée par sa part $q$ du temps. Le coefficient de charge moyen cause le même dommage."
    miner_by_distance: "Les phases se cumulent selon Miner : $S_L$ somme la durée de base divisée par la durée de vie de chacune, pondérée par sa part $q$ du parcours. Le coefficient de charge moyen cause le même dommage."
  steps:
    as_written: "La formule est appliquée telle quelle, sans conversion d'unités : {values}."
    rearranged: L'équation est résolue en {symbol}.
    put_back: L'itération donne {symbol} = {value}. Reportée dans l'équation, cette valeur rend les deux membres égaux.
  axis:
    gravity: La pesanteur s'exerce sur l'axe comme suit.
    unit_mass: L'unité se déplace elle-même ; sa masse est placée à mi-longueur.
    move: L'étape {number} est détaillée. Chaque déplacement commence et finit à l'arrêt.
    move_in_thirds: L'étape {number} est détaillée. Chaque rampe occupe un tiers de sa durée.
    throughput: La cadence accorde ce temps à chaque cycle. Le temps restant forme un dernier arrêt.
    worst_for_guide: Le guidage est le plus chargé en {state}, avec $a_x$ = {rate}.
    overloaded_anyway: Des données manquent, mais les charges certaines surchargent déjà le guidage en {state}, avec $a_x$ = {rate}.
    load_factor: "Chaque charge compte en valeur absolue : $L_1$ vient de $F_z$, et $L_2$ de $F_y$."
    factors: Les autres phases se calculent de même. Celles en mouvement ont une part $q$ dans la moyenne.
    worse_unit: Le tableau porte sur l'unité côté {side}$y$, dont la durée de vie est la plus courte.
    stop: L'arrêt d'urgence est le plus long depuis la vitesse de pointe de l'étape {number}.
    stop_in_room: L'arrêt d'urgence est le plus long depuis la vitesse de pointe de l'étape {number}. Au début de son freinage, il reste {room} sur l'unité.
    stop_tightest: "La marge est la plus faible à l'étape {number} : au début de son freinage, il reste {room} sur l'unité."
    worst_stop: Toutes charges du cycle et tous sens confondus, le guidage est le plus sollicité en {state}, avec $a_x$ = {rate}.
    two_carriages: Ce sont les charges d'une unité. Entre ses chariots, A côté +$x$ et B côté −$x$, tangage et lacet deviennent des couples de forces.
    worse_carriage: Le tableau porte sur le chariot {letter}, dont la durée de vie est la plus courte.
    worst_of_four: Le tableau porte sur le chariot {letter} de l'unité côté {side}$y$, dont la durée de vie est la plus courte.
    carriage_load: La somme des charges directe et latérale est maximale en {state}.
    pace: "À la cadence $k$, les valeurs de l'étape {number} deviennent :"
    as_given: Le cycle tel qu'il est donné, avant application de la cadence.
    paced: Le cycle à la cadence de {pace}. Toute la suite s'y rapporte.
    s_curve: L'étape {number} est détaillée. C'est la courbe en S la plus rapide d'un arrêt à l'autre pour le jerk $j$.
    s_curve_in_time: L'étape {number} est une courbe en S de jerk $j$. L'itération donne $v$ = {speed}, ce que confirme le temps total.
    s_curve_short: L'étape {number} est une courbe en S de jerk $j$, trop courte pour sa vitesse. L'itération donne $v_p$ = {speed}, pour laquelle les rampes couvrent toute la distance.
    worst_at_rest: Des autres, seule la plus chargée figure ici.
    move_time: La cadence laisse au plus ce temps à chacun des deux déplacements.
  drive:
    peak: Le couple est maximal en {phase}, avec $a_x$ = {rate}. $T_p$ s'exerce à la poulie ou à la vis.
    force: L'effort d'entraînement est maximal en {phase}, avec $a_x$ = {rate}.
    phases: Les autres phases se calculent de même. Les pertes augmentent le couple en traction et le réduisent au freinage.
    torque_rms: Le couple efficace porte sur le cycle entier, $S_T$ étant la somme des $T$² $t$.
    speed: On en déduit la vitesse et la puissance maximales sur l'arbre moteur.
    inertia: L'inertie ramenée à l'arbre moteur est celle de la charge la plus lourde, soit {mass} au total.
    holding: À l'arrêt, le moteur doit retenir la charge, sans compter sur le frottement.
    stop: Toutes charges du cycle et tous sens confondus, le couple est maximal en {phase}, avec $a_x$ = {rate}.
    sustained: Le cycle est trop long pour que l'échauffement se moyenne. Les {time} les plus sévères débutent en {phase}, $S_w$ étant leur somme des $T$² $t$.
    brake: En cas de coupure, seul le frein arrête la charge. La distance est maximale depuis la vitesse de pointe de l'étape {number}, avec {mass} au total et un effort entraînant $F_b$ = {force}.
    forces: Les autres phases se calculent de même.
    belt_power: La vitesse maximale est de {speed} ; on en déduit la puissance maximale au chariot.
    curve: La courbe du moteur est droite entre ces points, et horizontale sous le premier.
    curve_from: La courbe du moteur est droite entre ces points, et horizontale sous le premier. Source – {source}.
    curve_peak: Le moteur s'approche le plus de sa courbe de pointe en {phase}, à {speed}.
    curve_continuous: Le couple permanent se lit à la vitesse moyenne, {speed}.
    gearbox: Sur le cycle, le réducteur fournit jusqu'à {peak}. Pour sa moyenne, $S_g$ somme les $T_p$³ $s$ sans signe.
    one_belt: Les deux courroies se partagent la charge selon la règle du levier. L'une est la plus chargée en {phase}, avec un écart $F_d$.
    holding_under_forces: Si les efforts d'une étape agissent encore, il en faut davantage.
    braking: Dans ces phases, la charge entraîne le moteur, jusqu'à {peak}. L'énergie $E_b$ par cycle et sa puissance moyenne $P_b$ dimensionnent la résistance de freinage ; les pertes du moteur et du variateur sont négligées.
    carriages: Le frottement s'applique aux efforts normal et latéral de chaque chariot, calculés comme pour le guidage.
    holding_unaided: Le frein doit aussi retenir la charge si l'équilibrage lâche.
    limit_of_the_gearbox: Au-delà de ce couple moteur, le réducteur serait surchargé.
    limit_of_the_belt: Au-delà de ce couple moteur, la courroie ou la vis serait surchargée.
    mean_speed: Sa vitesse d'entrée moyenne sur tout le cycle détermine son échauffement.
    brake_energy: Lors de l'arrêt le plus sévère, le frein dissipe cette énergie.
    brake_rate: Vers {side}$x$, le frein décélère le plus fort {mass}, avec un effort entraînant $F_b$ = {force}. Les efforts sont calculés avec son couple de maintien.
  gantry:
    frequency: Chaque poutre vibre avec celles qui la portent. La somme de Dunkerley de leurs fréquences minore celle de toute la machine.
phase:
  both: {accelerate: accélération, cruise: vitesse constante, brake: freinage}
  out: {accelerate: accélération à l'aller, brake: freinage à l'aller}
  back: {accelerate: accélération au retour, brake: freinage au retour}
phases:
  cycle: Sur un cycle complet, aller et retour, le guidage subit les cas de charge suivants, chacun pour une part $q$.
  known: Les charges sur le guidage sont données pour chaque phase.
  state: Cas de charge
  phase: Phase
  total: Cycle
  point: Point

note:
  product:
    replaced: Une valeur fournie par l'utilisateur remplace une valeur publiée. Comparez-la au catalogue.
  beam:
    self_weight_published: Le poids propre est calculé selon la méthode de HepcoMotion ; avec la masse de l'unité répartie sur sa longueur, la flèche totale serait de {other}.
    self_weight_distributed: Le poids propre est réparti sur la longueur de l'unité, contrairement à la méthode de HepcoMotion ; selon celle-ci, la flèche totale serait de {other}.
    self_weight_verdict: La conclusion dépend du mode de calcul du poids propre. Avec l'autre méthode, la flèche est de {other} et la conception serait {verdict}.
    self_weight_sizing: Avec l'autre méthode pour le poids propre, le dimensionnement donnerait {other}.
    large_deflection: La flèche dépasse la portée divisée par {divisor}. La théorie ne vaut que pour de petites déformations ; vérifiez les données.
    too_long: Cette unité mesure {length}, alors que la longueur maximale d'un seul tenant est de {longest}. Consultez HepcoMotion pour une unité aboutée, ou raccourcissez-la.
    lighter_than_carriage: Le chariot porte {mass}, mais la flexion est calculée pour une charge ponctuelle de {load} seulement. Ces deux données sont saisies séparément.
    no_self_weight: Le poids propre est négligé, comme pour un axe vertical ou un effort latéral.
    no_point_load: Aucune charge ponctuelle n'est donnée ; seules les charges réparties sont prises en compte.
    self_weight_plane: Le poids propre est pris dans le plan de la charge, comme pour un profilé couché sur le côté.
    weaker_plane: Si le profilé est monté droit sous un effort latéral, son poids propre produit une flèche verticale de {sag}, qui n'est comparée ici à aucune limite.
    stress_not_assessed: La contrainte n'a pas été évaluée, car la distance à la fibre extrême ne figure pas dans les fiches techniques et n'a pas été fournie.
    stress_not_checked: La contrainte est donnée à titre indicatif, car la contrainte admissible ne figure pas dans les fiches techniques et n'a pas été fournie.
    deflection_not_checked: Aucune flèche admissible n'est fixée ; la flèche est donnée à titre indicatif.
    fixed_ends: Les deux encastrements sont supposés parfaits. Toute souplesse des fixations augmente la flèche.
    cantilever_carriage: Le porte-à-faux se mesure jusqu'à l'axe du chariot, supposé rigide.
    cantilever_edge: Le porte-à-faux se mesure jusqu'au bord de l'appui, supposé rigide.
    bare: Les valeurs s'entendent pour la poutre nue. Les rails et leurs supports la rigidifient.
    short: La portée est inférieure à {span}. Nettement en deçà, la théorie des poutres élancées perd en précision.
    load_on_support: La charge ponctuelle est au droit d'un appui et ne produit aucune flexion.
    torsion: La torsion, le cisaillement et les appuis eux-mêmes ne sont pas traités.
    force_unseen: Le chariot reprend {force} dans le plan de flexion, mais la flexion est calculée pour {load}. Sous l'effort le plus élevé, la flèche est de {deflection}.
    heavier_than_carriage: La flexion est calculée pour {load}, mais la durée de vie pour {force} seulement dans cette direction. Si cette charge est portée par le chariot, la durée de vie est surestimée.
    moment_unseen: Le chariot transmet un moment de {moment}, dont la flèche et la contrainte ne tiennent pas compte.
    stroke_beyond_span: La course de {stroke} dépasse la portée de {span} ; la charge sort donc de la travée. Les porte-à-faux ne sont pas calculés ici.
    load_travels: La flexion est calculée pour une seule position de la charge, or le chariot se déplace. Avec la charge à {position}, la flèche est de {deflection}.
    cantilever_unseen: En tant qu'appui du porte-à-faux, le chariot a un coefficient de charge de {factor}, mais la durée de vie est calculée pour {peak} au plus. Elle est surestimée.
    lighter_than_guide: Le guidage est calculé pour {force}, mais le porte-à-faux pour une charge de {load} seulement. La flèche est peut-être sous-estimée.
    other_plane: L'unité est montée {mounting} ; le poids la fait donc fléchir selon {inertia}. La flexion est calculée dans l'autre plan.
    other_plane_force: Le chariot reprend {force} perpendiculairement au plan de flexion calculé. La flèche n'en tient pas compte.
    own_weight_upright: L'unité est montée {mounting}, mais la flexion est calculée comme si elle était couchée sous son poids propre.
    own_weight_omitted: L'unité est montée {mounting} et fléchit donc sous son poids propre, dont le calcul ne tient pas compte.
    rigid_supports: Les appuis sont supposés rigides, alignés et capables de reprendre un soulèvement. Toute souplesse ou tout défaut d'alignement modifie le résultat.
    lifts: La poutre tend à se soulever sur {supports}, avec un effort atteignant {force}. Elle doit y être bridée.
    stroke_beyond_travel: La course de {stroke} dépasse les {travel} que parcourt la charge mobile.
    loads_stand_still: Les charges sont supposées fixes, or le chariot se déplace. Selon sa position, la flèche atteint {deflection}.
    use_axis: "Décrivez la machine une seule fois, comme un axe complet : la poutre et le guidage recevront les mêmes charges."
    twist: Chaque appui est supposé bloquer la torsion. La flèche n'inclut pas la torsion.
    frequency: La fréquence propre suppose les appuis et le chariot rigides, et la charge ponctuelle. La valeur réelle est plus basse.
    low_frequency: La poutre oscille à {frequency}, et plus bas en réalité. En règle empirique, un axe sous {least} vibre à chaque rampe et se stabilise lentement. Réduisez la portée ou choisissez une poutre plus rigide.
    forces_are_still: Une charge donnée comme un effort n'a pas de masse ici. S'il s'agit d'un poids, la fréquence propre est plus basse.
    greatest_height: La poutre est calculée avec la plus grande hauteur de guidage possible, {height}. Avec la hauteur réelle, elle peut être conforme.
    lax_limit: Une limite de {limit} dépasse la portée divisée par {divisor} et ne limite donc rien. S'il y a erreur d'unité de mesure, elle vaut {meant}.
    unlikely_modulus: Un module de Young de {modulus} est inhabituel. En cas de confusion entre MPa et GPa, il vaut {meant}.
    unlikely_span: Une portée de {span} est anormalement courte. S'il s'agit de mètres, elle vaut {meant}.
    rocking: Les déports des masses abaissent la fréquence propre à environ {frequency}, soit moins de {least}. Rapprochez les masses du chariot ou raidissez la poutre.
    offsets_lower: La fréquence propre suppose la charge ponctuelle. Avec les déports des masses, elle est d'environ {frequency}.
    load_is_still: La charge trouvée est un effort, sans masse ici. S'il s'agit d'un poids, la fréquence propre est plus basse et peut passer sous sa limite. Saisissez-la comme une masse pour le vérifier.
  life:
    weighting_time: Les phases sont pondérées par le temps, comme le fait HepcoMotion ; avec une pondération par la distance, la durée de vie serait de {other}.
    weighting_distance: Les phases sont pondérées par la distance, contrairement à la méthode de HepcoMotion ; avec une pondération par le temps, la durée de vie serait de {other}.
    weighting_verdict: La conclusion dépend de la pondération des phases. Avec l'autre méthode, la durée de vie est de {other} et la conception serait {verdict}.
    weighting_sizing: Avec l'autre pondération des phases, le dimensionnement donnerait {other}.
    overloaded: Le coefficient de charge dépasse {limit}. Au-delà, l'équation de durée de vie ne s'applique plus ; ne vous fiez pas à la durée indiquée.
    fv_low: "$f_v$ = {fv} est inférieur à la plage publiée de {low} à {high} pour une vitesse de {speed} ; la durée de vie est peut-être surestimée."
    long_stroke: La course est de {length}, alors que les unités sont fabriquées d'un seul tenant jusqu'à {longest}.
    triangular: La course est trop courte pour atteindre {speed} ; le profil de vitesse est donc triangulaire, avec une pointe à {peak}.
    constant_speed: La vitesse est supposée constante, sans effort d'inertie.
    no_motion: Aucun mouvement n'est donné ; il n'y a donc pas d'effort d'inertie et $f_v$ n'est pas comparé à la vitesse.
    no_calendar: Le calcul de la durée de vie en semaines et en années nécessite la vitesse, le facteur de marche et le temps de service, qui ne sont pas tous donnés.
    no_load: Le guidage n'est pas chargé ; sa durée de vie n'est donc pas limitée par la fatigue.
    not_checked: Aucune durée de vie n'est exigée ; le seul critère du guidage est le coefficient de charge.
    guide_height: HepcoMotion indique une hauteur de guidage de {stated}, mais calcule avec {used}, valeur également retenue ici.
    drive: L'entraînement reprend tout l'effort longitudinal. Les arrêts ne causent aucune fatigue et n'interviennent que dans le facteur de marche.
    guide_only: La durée de vie est celle du guidage à billes. La courroie, les poulies et l'entraînement ne sont pas évalués.
    unreachable: Atteindre {speed} sur une course de {stroke} demande au moins {rate}, ce qui surcharge le guidage. La durée de vie indiquée, calculée à vitesse constante, n'est pas valable.
    ramps_shorten: La durée de vie indiquée suppose une vitesse constante, mais cette course demande au moins {rate}. Elle est alors de {life}. Indiquez l'accélération.
    relieving: Le résultat suppose que l'effort appliqué {numbers} compense d'autres charges. Dès qu'il cesse, le coefficient de charge vaut {factor} pour une limite de {limit}, et la durée de vie serait de {life}.
    short_stroke: Une course de {stroke} peut être trop courte pour la recirculation des billes, cas que l'équation de durée de vie ne couvre pas. Consultez HepcoMotion.
    fv: "$f_v$ = {fv} est {choice}. Ce coefficient couvre la vitesse, les chocs et les vibrations : pour une vitesse de pointe de {speed}, HepcoMotion indique {low} à {high}. Avec {high}, la durée de vie serait de {life}."
    fv_ample: $f_v$ = {fv} est {choice}. Ce coefficient tient compte de la vitesse, des chocs et des vibrations, et couvre la plage de {low} à {high} indiquée par HepcoMotion pour une vitesse de pointe de {speed}.
    fv_alone: $f_v$ = {fv} est {choice}. Ce coefficient couvre la vitesse, les chocs et les vibrations ; la plage de HepcoMotion va de {low} à {high}.
    height_bounds_at_rest: Les fiches techniques ne donnent pas la hauteur du guidage. Elle est supposée comprise entre {low} et {high}, celle de l'unité supérieure {larger}. Le guidage est calculé avec la plus défavorable, {used}.
    height_bounds: Les fiches techniques ne donnent pas la hauteur du guidage. Elle est supposée comprise entre {low} et {high}, celle de l'unité supérieure {larger}, d'où des durées de vie de {life_low} et {life_high}. Le guidage est calculé avec la plus défavorable, {used}.
    high_speed: Une vitesse de {value} dépasse les {most} admis en règle empirique pour une telle unité. S'il s'agit de {unit}, elle vaut {meant}.
    high_acceleration: Une accélération de {value} dépasse les {most} admis en règle empirique pour une telle unité. S'il s'agit de {unit}, elle vaut {meant}.
    far_offset: Un déport de {offset} est anormalement grand. Si des millimètres ont été saisis en mètres, il vaut {meant}.
    tiny_offset: Un déport de {offset} est anormalement petit. S'il s'agit de mètres, il vaut {meant}.
    wrong_side: "{typed} place une masse du côté de la poutre. Quel que soit le montage, $z$ s'éloigne de la poutre ; il faut sans doute lire {meant}.{outcome}"
    wrong_side_life: La durée de vie serait alors de {life}.
    short: Le guidage ne dure que {life}, et aucune durée de vie n'est exigée. En règle empirique, moins de {least} trahit une unité trop petite ou une erreur de charge.
    v_wheels: Cette durée de vie suit la loi du guidage à billes SBD, alors que HDS2 roule sur des galets en V, régis par une autre loi. Ne vous y fiez pas, ni à la limite du coefficient de charge.
    ball_guide: Le guidage est supposé suivre la loi de durée de vie du guidage à billes SBD, avec des capacités définies sur la même base.
    fv_own: $f_v$ = {fv} est {choice}. Ce coefficient couvre la vitesse, les chocs et les vibrations.
    fv_decides: La durée de vie est atteinte avec $f_v$ = {fv}. Elle ne l'est plus avec {high}, valeur de HepcoMotion en cas de chocs à cette vitesse.
    stands_still: L'axe ne bouge pas dans ce cycle ; son guidage ne s'use donc pas.
  steps:
    conversions: Les facteurs en gris à la fin d'un terme ne servent qu'à convertir les unités.
    radians: Un angle sans unité est exprimé en radians.
    negative: Un résultat négatif ne respecte sa limite supérieure que par son signe. Si c'est l'amplitude qui compte, vérifiez sa valeur absolue.
    full_turn: Un tour vaut un cercle complet en radians. Lorsque la formule ne fait pas cette conversion, le facteur figure en gris.
    either_length: "La formule de {symbol} admet deux lectures : associée à une rotation, une longueur peut être un rayon ou une avance par tour. L'autre lecture donne {other}. Indiquez une avance en mm/tr, ou un rayon en mm/rad."
    either_pi: "La formule de {symbol} admet deux lectures : son π peut relever de la géométrie ou convertir des tours. L'autre lecture donne {other}. Calculez la géométrie et la vitesse en rad/s dans des étapes distinctes."
    either_cycles: "La formule de {symbol} admet deux lectures : sa fréquence peut compter des cycles ou être une vitesse de rotation. L'autre lecture donne {other}. Indiquez une vitesse en tr/min avec un couple en N·m, ou divisez par la durée d'un cycle."
    either_rate: "La formule de {symbol} admet deux lectures : une valeur par seconde peut compter des tours ou des radians. L'autre lecture donne {other}. Indiquez cette valeur en tr/s ou en rad/s."
    limit_turns: L'une des deux grandeurs, {symbol} ou sa limite de {limit}, ne précise pas s'il s'agit de tours ou de radians ; elles sont supposées de même nature. Indiquez-les en tr/min ou en rad/s.
    surely_degrees: Dans la formule de {symbol}, l'angle {angle} sans unité est pris en radians. S'il s'agit de degrés, donnez-le en deg.
    factor: "Dans la formule de {symbol}, {number} compte comme un simple coefficient, les unités étant déjà converties. S'il s'agit d'un facteur d'unités, le résultat est faux : supprimez-le ou faites appliquer la formule telle quelle."
    misfit: La formule de {symbol} est appliquée telle quelle, mais ses facteurs semblent prévus pour d'autres unités. Comparez-les à la source.
    mass_or_force: Dans la formule de {symbol}, une valeur telle que kg·cm est prise pour une masse multipliée par une longueur. Pour un couple, écrivez kgf·cm.
    either_coefficient: "La formule de {symbol} admet deux lectures : son coefficient peut déjà convertir les tours en radians. C'est l'hypothèse retenue ; sinon, le résultat est de {other}. Faites appliquer la formule telle quelle, ou déclarez le coefficient parmi les données."
    efficiency: Dans la formule de {symbol}, {name} vaut {value}. S'il s'agit d'un rendement en pourcentage, ajoutez le signe.
    either_frequency: "La formule de {symbol} admet deux lectures : elle peut donner des radians ou des cycles par seconde. La lecture retenue donne {own}, l'autre {other}. Écrivez le facteur d'un tour complet, ou faites appliquer la formule telle quelle."
  sizing:
    smaller_fails: "Certaines valeurs inférieures ne conviennent pas : les plus faibles ne respectent pas un critère."
  table:
    empty: Dans le tableau, {keys} est vide sur cette ligne, mais renseigné sur d'autres. Le calcul n'en tient pas compte ; saisissez zéro si c'est voulu.
    stale: Dans le classeur, {keys} provient d'une formule qui n'a pas été recalculée à l'enregistrement. Recalculez-le, puis enregistrez-le.
    unread: Le tableau indique aussi {cells}, sous un en-tête qui n'est pas une clé. Le calcul n'en tient pas compte.
  axis:
    ends: Le chariot est assimilé à un point. Vérifiez que sa longueur et la surcourse tiennent dans l'unité.
    pair: Les deux unités se partagent chaque charge selon la règle du levier et n'ont qu'un entraînement. Elles doivent être parallèles et synchrones.
    falls: Hors tension, cet axe retombe. Il lui faut un frein ou un autre dispositif de retenue.
    likely_overload: Le guidage n'a pas pu être évalué, mais il risque d'être surchargé. Avec les capacités du {product} standard et une hauteur de guidage de {height}, le coefficient de charge vaudrait {factor} pour une limite de {limit}.
    never_carried: Aucune étape du cycle n'embarque {masses}. Vérifiez la charge de chaque étape.
    behind_the_end: Une charge en $x$ = {offset} est supposée fixée à l'extrémité +$x$ par un bras rigide dirigé vers l'arrière. Si elle se trouve à l'autre extrémité, prenez celle-ci comme extrémité +$x$.
    overruns: Un arrêt d'urgence demande jusqu'à {distance} et peut s'achever {overrun} au-delà de la course. L'unité doit offrir cette surcourse.
    narrow_pair: Un entraxe de {spacing} est trop faible pour deux unités. S'il y a erreur d'unité de mesure, il vaut {meant}.
    no_margin: Le centre du chariot s'approche à {margin} d'une extrémité de l'unité ; une règle empirique demande {least}. Si la course a été prise pour la longueur, l'unité doit mesurer au moins {length}.
    shortest_unit: La longueur est la plus faible qui permette cette course sur ces appuis. Elle ne comprend aucune surcourse.
    two_carriages: Les deux chariots portent une plaque rigide et se partagent le moment de roulis à parts égales. Les déports le long de la course se mesurent depuis leur milieu.
    table: Les quatre chariots portent une table rigide entraînée en son centre, d'où se mesurent les déports. Les unités doivent être parallèles et coplanaires.
    close_carriages: Les chariots ne sont distants que de {spacing} et se chevaucheraient. Indiquez leur entraxe et vérifiez son unité.
    relies_on: "Le résultat suppose que les autres charges sont compensées par {forces}. À défaut, on obtient : {figures}. Garantissez cette compensation, ou dimensionnez pour ces valeurs."
    stops_near_the_end: Un arrêt d'urgence peut laisser le centre du chariot à {margin} d'une extrémité de l'unité ; une règle empirique demande {least}. Indiquez la longueur morte de l'unité, ou allongez-la.
    s_curve: Les temps et distances d'une courbe en S sont exacts. Ses efforts sont pris à l'accélération de pointe sur toute la rampe, ce qui place en sécurité.
    allowance: L'unité est supposée plus longue que sa course de {length}. C'est une valeur forfaitaire, non une donnée du produit.
    overtravel: La longueur est la plus faible qui donne cette course sur ces appuis, avec {overtravel} de surcourse à chaque extrémité.
    under_the_allowance: Le chariot arrive à {margin} d'une extrémité de l'unité, pour une valeur forfaitaire de {least}. Vérifiez que l'unité offre cette course, ou allongez-la.
  drive:
    falls: Hors tension, cet axe retombe. Son frein doit retenir {torque} sur l'arbre moteur.
    users_data: Vérifiez sur la courbe du moteur qu'il fournit ces couples à cette vitesse.
    long_hold: Le moteur fournit {share} de son couple nominal pendant {time} ou plus, ce que masque le couple efficace du cycle entier. Sauf accord du motoriste, il surchauffe. Prenez un moteur plus gros, ou confiez le maintien à un frein.
    high_force: Un effort de {force} dépasse les {most} admis en règle empirique pour la courroie d'une telle unité. Vérifiez les masses et les accélérations, et demandez la limite de la courroie.
    high_inertia: Un rapport d'inertie de {ratio} dépasse les {most} qu'un servomoteur maîtrise en règle empirique. Vérifiez l'unité de l'inertie du moteur ; sinon, il faut un rapport de réduction d'environ {needed} ou un moteur plus gros.
    odd_pulley: Une poulie de {diameter} est inhabituelle. S'il y a erreur d'unité de mesure, elle mesure {meant}.
    brake_too_weak: L'arrêt d'urgence demande {needed} et le frein fournit {torque}. Le moteur doit donc assurer cet arrêt sous tension.
    brake_slips: En cas de coupure, le frein ne peut pas arrêter la charge. Prenez un frein plus puissant ou un rapport plus élevé.
    brake_leaves_unit: En cas de coupure, le frein seul arrête la charge en {distance}, soit jusqu'à {overrun} au-delà de l'extrémité de l'unité. Allongez l'unité, réduisez la vitesse ou montez un amortisseur.
    brake_overruns: En cas de coupure, le frein seul arrête la charge en {distance}, soit jusqu'à {overrun} au-delà de la course. L'unité doit offrir cette surcourse.
    brake_at_once: Le frein est supposé serrer sans délai et garder son couple en glissant. Demandez au motoriste s'il peut arrêter une charge en mouvement.
    confirm_motor: Les données du moteur viennent de la documentation du motoriste. Faites-lui confirmer le choix.
    over_listed_inertia: Le rapport d’inertie de {ratio} respecte la limite indiquée, mais le catalogue du moteur n’admet que {most}.
    other_ratio: Le calcul utilise un rapport de {ratio}, alors que le réducteur désigné a un rapport de {own}.
    holds_forces: Si les efforts d'une étape subsistent hors tension, le frein doit tenir {torque}. Saisissez un poids comme une masse.
    brake_losses: Le frottement et les pertes du réducteur aident le frein. S'ils sont plus faibles qu'indiqué, la distance de freinage augmente.
    unequal_ramps: Avec des rampes inégales, cela sous-estimerait le couple efficace. $S_T$ prend donc le couple à vitesse constante pendant l'établissement de l'accélération.
    usual_inertia_ratio: Ni les données ni le moteur ne limitent le rapport d'inertie ; le choix retient {limit}, par règle empirique.
    up_to_rated_speed: Faute de courbe de couple, le moteur est limité à sa vitesse nominale.
    allowances: "Valeurs forfaitaires, et non données du produit : {figures}."
    low_reserve: L'entraînement retenu n'a que {reserve} de marge sur le couple, contre {usual} d'usage. Appliquez des règles de conception, ou prenez la taille supérieure.
    holds_too_much: À l'arrêt, le moteur retient {torque}, pour un couple nominal de {rated}. Prenez un moteur plus gros ou un rapport plus élevé.
    brake_only_holds: "Le motoriste réserve ce frein au maintien : il ne doit pas arrêter une charge en mouvement. Confiez l'arrêt d'urgence au moteur, ou prenez un autre frein."
    limit_too_low: Le cycle demande {peak} au moteur, soit plus que sa limitation de couple de {limit}. Avec elle, l'axe est plus lent ; sans elle, un blocage surcharge la transmission. Prenez un réducteur ou une courroie plus robuste.
    brake_sets_the_rate: Le frein assure l'arrêt d'urgence et doit atteindre {stop}. Il décélère la charge jusqu'à {rate} ; les efforts d'arrêt sont calculés avec sa propre décélération dans chaque sens.
  gantry:
    no_height: La masse d'une unité portée dont la hauteur de guidage est inconnue est prise dans le plan du plateau de son chariot.
    rigid: Les chariots et les liaisons entre axes sont supposés rigides.
    stiffened: Pour {axes}, une limite imposée à toute la machine demande un choix plus rigide que les seuls critères de l'axe.
    no_offset: Aucun décalage en X ou Z n'est donné pour {axes} ; la hauteur des liaisons entre axes est donc omise des moments.
    mixed_series: Aucune série n'offre un moteur pour chaque axe ; les moteurs proviennent donc de plusieurs séries.
    low_frequency: La machine entière peut vibrer dès {frequency}. En règle générale, sous {least} elle oscille à chaque rampe et se stabilise lentement. Rigidifiez la poutre dont la fréquence est la plus basse.

sizing:
  product: "{product} est le produit le plus léger de la gamme dont il est établi qu'il respecte les limites ci-dessus. Le calcul complet figure ci-dessous."
  no_product: Le respect des limites n'est établi pour aucun produit de la gamme. Parmi les produits évalués, {product} s'en approche le plus ; son calcul figure ci-dessous.
  span: La plus grande portée qui respecte les limites ci-dessus est de {value}, arrondie par défaut à {step} près. Le calcul ci-dessous le démontre.
  load: La plus grande charge ponctuelle qui respecte les limites ci-dessus est de {value}, arrondie par défaut à {step} près. Le calcul ci-dessous le démontre.
  mass: La plus grande masse qui respecte les limites ci-dessus est de {value}, arrondie par défaut à {step} près. Le calcul ci-dessous le démontre.
  no_value: Aucune valeur ne respecte les limites. Le calcul ci-dessous porte sur {value}, la valeur qui s'en approche le plus.
  unit_length: Les limites ci-dessus sont respectées pour {value}. La portée est limitée par la longueur de l'unité, et non par un critère.
  candidate: Produit
  unpublished: Les fiches techniques ne donnent pas {figures}
  count_of_supports: Appuis
  supports: Il faut au moins {value} appuis régulièrement espacés, dont un à chaque extrémité, pour respecter les limites ci-dessus. Le calcul ci-dessous le démontre.
  no_count: Aucun nombre ne permet de respecter les limites. Le calcul ci-dessous porte sur {value}, celui qui s'en approche le plus.
  pace: Chaque déplacement peut se faire à {value} fois la vitesse donnée, arrondi par défaut à {step}. Le calcul ci-dessous le démontre.
  stopped_by: Au-delà, la conception n'est plus conforme sur {checks}.
conclusion:
  sentence: "{subject}, {findings} ; {verdict}."
  as_given: Avec ces données
  with_product: Avec le produit {value}
  with_span: Pour une portée de {value}
  with_load: Sous une charge de {value}
  with_mass: Avec une masse de {value}
  deflection: la flèche est de {deflection}
  life: la durée de vie L10 du guidage est de {distance}
  life_in_years: la durée de vie L10 du guidage est de {distance}, soit environ {years}
  no_fatigue: la durée de vie du guidage n'est pas limitée par la fatigue
  step: "{symbol} vaut {value}"
  fail: la conception ne respecte pas la limite fixée pour {checks}
  unchecked: aucune exigence n'a été fixée pour la vérification
  within: les limites vérifiées sont respectées
  within_but: les limites vérifiées sont respectées, mais {reasons}
  with_supports: Sur {value} appuis
  cycle: le cycle dure {time}
  drive: le moteur doit fournir {peak} en pointe et {rms} en valeur efficace
  no_limit_for: aucune limite n'est fixée pour {what}
  belt: l'entraînement doit fournir {force}, {speed} et {power}
  with_parts: Avec ces composants
  with_pace: À la cadence de {value}
  tool: l'outil se déplace d'au plus {displacement}
  life_beyond: la durée de vie L10 du guidage est de {distance}, soit {years}
  of_an_example: "{subject}, {findings}."
source:
  sbd-beam: « SBD Beam Deflection Calculations »
  hds2-beam: « No. 2 HDS2 Beam Deflection Calculations »
  sbd-life: « SBD Load Life Calculations »
  credit: Les données du catalogue et les équations numérotées proviennent de HepcoMotion, {titles}. Ce document n'est pas une publication de HepcoMotion.
  credit_equations: Les équations numérotées proviennent de HepcoMotion, {titles}. Ce document n'est pas une publication de HepcoMotion.
  rounding: Dans ses exemples, HepcoMotion arrondit les résultats intermédiaires ; les derniers chiffres peuvent donc différer.
  theory: Selon la théorie des poutres, et non selon HepcoMotion.
  ours: Méthode de hepco-calc, et non de HepcoMotion.
  user: Seule l'homogénéité des formules de l'utilisateur est contrôlée, sauf pour celles qui sont appliquées telles quelles.
  program: Calcul réalisé avec hepco-calc {version}.
  series: Devant le numéro de HepcoMotion, {series}.
  series_beam: "{letter} renvoie à la fiche sur la flèche"
  series_life: "{letter} à celle sur la durée de vie"
  longest: "{length} (catalogue SBD, édition SBD 03 UK)"
pack:
  calculation: Calcul
  unchecked: Aucune limite n'est dépassée, mais au moins un calcul ne comporte aucune exigence.
  within: Aucun calcul ne dépasse une limite vérifiée. Les points non vérifiés sont indiqués sous chaque calcul.
  failing: Un critère n'est pas respecté dans {titles}.
  holds_drafts: "Ce dossier reste provisoire tant que toutes ses notes ne sont pas approuvées. En attente d'approbation : {titles}."

figure:
  beam: "{support} : charges, cotes et déformée"
  bending_vertical: Flexion verticale
  bending_horizontal: Flexion horizontale
  carriage: Le chariot et les cinq directions de charge ({mounting})
  offset: Position du centre de gravité et des efforts éventuels en deux vues (échelle non respectée)
  view_x: Vue de côté
  view_y: Vue en bout
  cycle: Vitesse et coefficient de charge sur un cycle
  life: Durée de vie en fonction du coefficient de charge, avec le point de fonctionnement
  utilisation: Taux d’utilisation de chaque critère en fonction de la valeur cherchée
  design_chart: Abaque – {y} en fonction de {x}
  carriage_label: chariot
  any_beam: La poutre avec ses appuis, ses charges et sa déformée
  travel: course de {start} à {end}
  axis: L'axe avec ses appuis, sa course, ses masses et ses efforts ({mounting})
  axis_cycle: La vitesse et les charges sur un cycle
  view_top: Vue de dessus
  stroke: course {stroke}
  torque_curve: Le couple du moteur selon sa vitesse, avec les phases du cycle
  plan: Les chariots et les masses, vus côté plateau
  gantry: Le portique au début du cycle, avec son volume de travail
  envelope: volume de travail
chart:
  time: Temps
  distance: Distance
  speed: Vitesse
  load_factor: Coefficient de charge $LF$
  mean: moyenne {value}
  life: Durée de vie L10 pour $f_v$ = {fv}
  design: "Calculée : {value}"
  required: "Requise : {value}"
  limit: Limite {value}
  span: Portée $L$
  load: Charge ponctuelle $W$
  mass: Masse $m$
  force: Effort
  moment: Moment
  d_W: Flèche $d_W$ sous {load}
  d_Q: Flèche $d_Q$ due au poids propre
  shear_diagram: Effort tranchant $V$
  moment_diagram: Moment fléchissant $M_b$
  with_envelope: "{curve} au plus défavorable, avec son enveloppe"
  torque: Couple moteur $T$
  rms: efficace {value}
  continuous: permanent
  peak: pointe
  at_mean_speed: efficace
  pace: Cadence $k$

equation:
  simple_load: Sur deux appuis, charge à mi-portée
  simple_weight: Sur deux appuis, poids propre
  cantilever_load: En porte-à-faux, charge à l'extrémité
  cantilever_weight: En porte-à-faux, poids propre
  simple_stress: Contrainte maximale, sur deux appuis
  simple_capacity: Capacité de charge, sur deux appuis
  cantilever_capacity: Capacité de charge, en porte-à-faux
  unit_mass: Masse de l'unité
  mass_per_length: Poids propre selon HepcoMotion
  load_factor: Coefficient de charge ; « max » désigne la capacité
  life: Durée de vie en kilomètres
  mean: Coefficient de charge moyen, ici pour trois phases
  phase_time: Durée d'accélération ou de freinage
  distance_per_week: Distance hebdomadaire
  weeks: Durée de vie en semaines
  roll: Roulis, autour de l'axe du déplacement
  pitch: Tangage, autour de l'axe transversal
  yaw: Lacet, autour de la normale au plateau
  own_life: Durée de vie en kilomètres, selon la loi propre au produit
symbol:
  I: Moment quadratique
  g: "Pesanteur : {gravity}"
  Q: Masse linéique pour le poids propre
  m_u: Masse de l'unité
  L_ref: "Longueur de référence : {reference}"
  L_1: Effort normal au plateau
  L_2: Effort latéral
  M_s: Moment de roulis
  M: Moment de tangage
  M_v: Moment de lacet
  q: Fraction de temps d'une phase
  t: Durée d'une phase
  u: Vitesse basse d'une phase
  v: Vitesse haute d'une phase
  v_m: Vitesse moyenne
table:
  unit: Unité
  beam: Poutre
  stiffness: Rigidité du corps
  material: Matériau
  rating: Capacité nominale
  load_for_life: Charge pour {life} avec $f_v$ = {fv}
  conditions: Conditions de service
  speed_up_to: jusqu'à {high} m/min
  speed_between: plus de {low} et jusqu'à {high} m/min
  speed_over: plus de {low} m/min
  range: "{low} à {high}"
conditions:
  smooth: Sans chocs ni vibrations
  slight: Chocs ou vibrations légers
  medium: Chocs ou vibrations modérés
datasheet:
  beam:
    parts: La flèche totale est la somme de la flèche due à la charge et de celle due au poids propre.
    bending: Prenez $I_xx$ pour une flexion verticale et $I_yy$ pour une flexion horizontale. Le croquis est simplifié et ne représente pas le profil réel.
    chart: Les deux abaques valent pour une flexion verticale sur deux appuis. Multipliez la valeur lue à gauche par votre charge divisée par {load}, puis ajoutez la valeur lue à droite.
    plane: Le poids propre est pris dans le plan de la charge. Négligez-le pour un axe vertical ou un effort latéral, et contrôlez à part l'éventuelle flèche verticale.
    short: La théorie des poutres élancées perd en précision pour des portées nettement inférieures à {span}.
  sbd:
    applies: Le corps d'une unité SBD posée sur deux appuis, ou tenue en porte-à-faux par son chariot, fléchit comme toute poutre. Ce calcul permet de vérifier que sa rigidité suffit à la précision demandée à la machine.
    chart: Le poids propre est calculé selon la méthode de HepcoMotion, pour une unité standard de longueur égale à la portée.
    own_weight: La méthode de HepcoMotion applique la masse totale de l'unité à chaque tronçon de {reference}. Pour une unité plus longue, elle surestime la flèche due au poids propre d'un facteur égal à la longueur en mètres ; pour une unité plus courte, elle la sous-estime. L'exemple de calcul donne les deux résultats.
    length: Les unités sont fabriquées d'un seul tenant jusqu'à une longueur de {longest}.
    stress: La contrainte n'est pas traitée, car les fiches techniques de HepcoMotion ne donnent pas les valeurs nécessaires pour les unités SBD.
  hds2:
    applies: Les poutres de construction HDS2 permettent de réaliser des portiques et des axes longs sans appui intermédiaire. Ce calcul donne la flèche d'une poutre et permet de vérifier que sa contrainte de flexion est admissible.
    capacity: La capacité de charge ne tient compte ni du poids propre ni d'une limite de flèche. La contrainte de l'exemple de calcul inclut le poids propre.
  life:
    applies: Ce calcul donne la durée de vie du guidage à billes d'une unité SBD. Il s'agit de la durée de vie L10, la distance qu'atteignent {reliability} des guidages d'un même lot avant tout signe de fatigue.
    loads: Décomposez tout ce qui agit sur le chariot selon les deux efforts et les trois moments représentés. Chacun est divisé par la capacité correspondante ; leur somme est le coefficient de charge $LF$, qui ne doit pas dépasser {limit}. Le coefficient $f_v$ tient compte de la vitesse, des chocs et des vibrations.
    axes: Les déports $x$, $y$ et $z$ se mesurent depuis le centre du plateau du chariot, et le bras de levier $h$ est égal à $z$ plus la hauteur du guidage $h_g$. Une masse agit par son poids et par son inertie. Faites la somme algébrique de toutes les contributions avant de prendre la valeur absolue ; l'effort $F_x$ lui-même est repris par l'entraînement.
    unpublished: Un tiret signale une valeur absente des fiches techniques de HepcoMotion. Celles-ci ne donnent aucune capacité pour {products}, ni pour les chariots longs ; consultez HepcoMotion.
    chart: Chaque droite correspond à une charge agissant seule et s'arrête au coefficient de charge maximal admis, {limit}. Pour des charges combinées, utilisez les équations.
    every_phase: La limite de {limit} sur le coefficient de charge vaut pour chaque phase, et non pour la seule moyenne. Les arrêts relèvent du facteur de marche, pas de la moyenne.
    weighting: HepcoMotion pondère les phases par le temps. La fatigue dépend de la distance, et l'une ou l'autre pondération peut être la plus prudente ; un exemple à plusieurs phases donne donc les deux résultats.
    usual_fv: $f_v$ = {fv} convient à la plupart des applications SBD.
topic:
  beam:
    deflection: flèche
    stress: contrainte de flexion
    torsion: torsion
    self_weight: poids propre
    load: charge ponctuelle
    sag: flèche verticale
    load_factor: charge du chariot
    travel: autres positions de la charge
    uplift: soulèvement sur {supports}
    twist_under: torsion sous {torque}
    base: rigidité du bâti
    guide_height: une partie des moments sur la poutre
    twist: angle de torsion
    frequency: fréquence propre
    frequency_across: fréquence propre dans l'autre plan
    fixing: traction sur une fixation
    fixing_moment: moment sur une fixation
  life:
    load_factor_peak: charge du chariot
    required: durée de vie du guidage
    acceleration: efforts d'inertie
    load_factor_ramp: charge en accélération
    speed: vitesse
    load_factor: coefficient de charge
    load_factor_stop: coefficient de charge en arrêt d'urgence
  drive: entraînement
  axis:
    emergency_stop: arrêt d'urgence
    stop_distance: distance d'arrêt
    displacement: déplacement de la charge
    displacement_untwisted: déplacement de la charge, hors torsion
  motor:
    force: effort d'entraînement
    speed: vitesse du moteur
    torque_peak: couple de pointe
    torque_rms: couple efficace
    inertia_ratio: rapport d'inertie
    omitted: données d'entraînement ({figures})
    torque_holding: couple de maintien
    torque_stop: couple en arrêt d'urgence
    force_stop: effort en arrêt d'urgence
    torque_sustained: couple soutenu
    brake_shock: efforts si le frein serre en mouvement
    gearbox_torque_peak: couple de pointe du réducteur
    gearbox_torque_mean: couple moyen du réducteur
    gearbox_torque_stop: couple du réducteur en arrêt d'urgence
    gearbox_speed: vitesse d'entrée du réducteur
    choice: moteur et réducteur
    brake_distance: distance de freinage
    overload: protection contre les surcharges
    brake_energy: énergie d'un arrêt sur le frein
    gearbox_speed_mean: vitesse d'entrée moyenne du réducteur
    whirling: vitesse critique et flambage de la vis
    holding_share: couple de maintien sur le moteur
  gantry:
    drive_mass: masse du moteur et du réducteur
    brake_stop: efforts sur les autres axes lors d'un arrêt sur le frein
    displacement: déplacement de l'outil
    displacement_in_part: déplacement de l'outil, pour la part évaluée
    frequency: fréquence propre de la machine
    frequency_in_part: fréquence propre de la machine, pour la part évaluée
reason:
  no_limit: aucune limite n'est fixée pour ce résultat
  no_deflection_limit: aucune flèche admissible n'est fixée
  no_stress_limit: aucune contrainte admissible n'est donnée
  no_required_life: aucune durée de vie n'est exigée
  other_plane: la flèche dans l'autre plan n'est pas vérifiée
  beyond_method: hors du champ de ce calcul
  left_out: négligé en flexion, conformément aux données
  none_given: aucune n'est donnée ; seules les charges réparties sont prises en compte
  no_beam: les appuis ne sont pas décrits
  no_motion: les masses et le mouvement du chariot ne sont pas décrits
  no_speed: aucun mouvement n'est donné et $f_v$ n'est pas comparé à la vitesse
  constant_speed: aucune accélération n'est donnée ; la durée de vie s'entend à vitesse constante
  one_place: elle est supposée immobile ; à {place}, la flèche serait de {deflection}
  no_phase_speed: il manque aux phases une durée ou une distance ; ni $f_v$ ni la pondération ne sont donc vérifiés
  held_down: les fixations doivent reprendre un soulèvement
  no_stop: aucune décélération n'est donnée
  no_drive: aucun entraînement n'est décrit
  continuous: l'unité y repose sur toute sa longueur et ne fléchit qu'avec lui
  taken_as_ideal: non fournies, supposées nulles ou idéales
  not_in_datasheets: les fiches techniques ne donnent pas {figures}
  not_in_data: les caractéristiques fournies ne donnent pas {figures}
  height_unknown: la hauteur du guidage est inconnue ; avec {height}, la flèche serait de {deflection}
  harsher: la décélération atteint alors {rate}, plus que tout ce qui est calculé ici
  fixings: le bâti doit reprendre la traction des fixations
  no_ends: la position de la course sur l'unité n'est pas donnée
  no_pulley: il manque une seule donnée, le diamètre de la poulie ou l'avance par tour
  fixing_moment: le bâti doit reprendre le moment des fixations
  overload: le moteur dépasse son couple nominal pendant {time} d'affilée ; vérifiez sa courbe de surcharge
  left_out_unknown: sa part inconnue est omise des charges
  other_axes: ils sont calculés avec l'arrêt d'urgence indiqué pour {axes}, alors que le frein décélère plus fort
lacking:
  y_vertical: la distance à la fibre extrême
  ratings: les capacités du guidage
  guide_height: la hauteur du guidage
  E: le module de Young
  Ixx: le moment quadratique
  Iyy: le moment quadratique transversal
  mass_per_length: la masse linéique
  J: la constante de torsion
  G: le module de cisaillement
  dead_length: la longueur moins la course
  motor_inertia: son inertie
  motor_rated_torque: son couple nominal
  motor_peak_torque: son couple de pointe
  motor_rated_speed: sa vitesse nominale
  motor_brake_torque: son couple de freinage
  life_law: la loi de durée de vie du guidage
mounted:
  horizontal: à l'horizontale
  inverted: à l'envers
  wall: au mur
  vertical: à la verticale
side:
  left: gauche
  right: droite
load:
  heading: Charge
  force: charge ponctuelle
  couple: couple
  line: charge répartie
  moving: charge mobile
cause:
  moment: Le moment est maximal
  deflection: La flèche est maximale
  share: La flèche est au plus près de sa limite
omitted:
  moving_mass: masse du chariot et de la courroie
  friction: frottement
  drag: résistance à vide
  inertia: inertie de la poulie ou de la vis
  efficiency: rendement
  motor_inertia: inertie du moteur
  gearbox_inertia: inertie du réducteur
  ratio: rapport de réduction
axis:
  body: Masse ou effort
  lasting_force: effort permanent
  force_in: effort à l'étape {number}
  from_carriage: Les déports se mesurent depuis le centre du plateau du chariot.
  from_end: Les déports se mesurent depuis l'extrémité chargée de l'unité, au niveau du plateau du chariot.
  from_midway: $y$ est mesuré à partir du milieu des deux unités.
  lever_arm: Le bras de levier jusqu'au guidage vaut $h$ = $z$ + $h_g$.
  no_lever_arm: La hauteur du guidage étant inconnue, le bras de levier $h$ est pris égal à $z$.
  move: déplacement
  dwell: temps d'arrêt
  rest: attente du cycle suivant
  accelerate: accélération
  cruise: vitesse constante
  brake: freinage
  stop: arrêt d'urgence
  with: avec {numbers}
  empty: à vide
  phase_named: phase {id} ({kind})
  unit_at: pour l'unité côté {side}$y$
  at_reach: au porte-à-faux $r$ = {reach}
  stop_towards: arrêt d'urgence vers {side}$x$
  on_carriage: sur le chariot {letter}
  stop_of_others: un arrêt d'urgence des autres axes
  cycle_totals: Au total $t_cyc$ = {time}, dont $t_m$ = {moving} en mouvement sur $s_cyc$ = {distance}
series:
  beam: F
  life: D
fv:
  usual: la valeur usuelle de HepcoMotion
  chosen: un choix du concepteur
  of_the_law: la valeur associée à la loi de durée de vie
slip:
  sentence: "{reason} Une erreur d'unité de mesure ou de virgule est probable pour {figures}."
  figure: "{name} ({typed} au lieu de {meant})"
  section: Aucune section de cette masse et de cette hauteur n'a un tel moment quadratique.
  strength: Aucun matériau de poutre n'est aussi résistant.
  shear_modulus: Aucun métal n'a un module de cisaillement supérieur à la moitié de son module de Young.
  torsion_constant: Aucune section n'a une constante de torsion supérieure à son moment quadratique polaire.
  small: Aucun guidage n'est aussi proche du plateau du chariot.
  rating: Aucun guidage d'une telle unité n'a de capacités aussi élevées.
buy:
  heading: À commander
  nearest: Le plus proche de la conformité
  unit: Unité
  motor: Moteur
  length: longueur {length}
  stroke: course {stroke}
  carriages: deux chariots à {spacing}
  supports: "{count} appuis"
  supports_at: à {places}
  supports_apart: espacés d'au plus {span}
  direct: sans réducteur
  ratio: rapport {ratio}
  brake: avec un frein qui tient {torque}
  with_brake: avec frein
  motor_needs: pour {peak} en pointe et {rms} efficace, jusqu'à {speed}
  gearbox_needs: pour {peak} en pointe et {mean} en moyenne, à {speed} en entrée
  drive_needs: pour {force}, {speed} et {power}
  list: Nomenclature
  without_brake: sans frein
  two_carriages: deux chariots
  brake_needs: pour retenir {torque} sur l'arbre moteur
  resistor_needs: pour {mean} en moyenne, {peak} en pointe et {energy} par cycle
  protects_gearbox: à régler dans le variateur, pour protéger le réducteur
  protects_belt: à régler dans le variateur, pour protéger la courroie ou la vis
  order_code: référence {code}
  price: "{price} l'unité"
  total: Les prix indiqués totalisent {price}.
lost:
  heading: Solutions voisines
  why: Motif du rejet
  fails: non conforme sur {check}
  lacking: ne peut être évalué sans {figures}
  heavier: conforme aussi, mais plus lourd
  other_checks: ne satisfait pas un critère hors de l'entraînement
  reserve: conforme, avec {reserve} de marge sur le couple
  dearer: conforme aussi, mais pas moins cher
  unrated: a un réducteur sans couples admissibles connus
  holds_too_much: retient la charge au-delà de son couple nominal
  brake_slips: a un frein qui ne peut pas arrêter la charge
choice:
  inertia_decides: Seul le rapport d'inertie impose ce moteur. Plus petit, le {drive}, satisfait tous les autres critères, mais atteint {ratio} pour une limite de {limit}.
  unfit: Les moteurs aux données incomplètes n'ont pas été essayés, tel {motor}, auquel il manque {figures}.
  none_passes: Aucun choix n'est conforme. Celui-ci s'en approche le plus.
  must_fall: "{what} : {value} doit baisser de {share}, jusqu'à {limit}."
  must_rise: "{what} : {value} doit augmenter de {share}, jusqu'à {limit}."
  must_reach: "{what} : {value} doit atteindre {limit}."
  lacks_prices: Certains composants n'ont pas de prix et passent après ceux qui en ont un.
  given_drive_fails: L'entraînement imposé n'est pas conforme, et aucun choix des autres composants n'y remédie.
  none_passes_on_this_unit: Avec cette unité, aucun choix n'est conforme. Celui-ci s'en approche le plus.
gantry:
  axis: Axe
  named: Axe {axis}
  of: "{what} ({axes})"
  about: "{axes} – {sentence}"
  together: Total
  places: Masse ou axe
  unit_of: unité {axis}
  drive_of: entraînement de {axis}
  offset_of: décalage de {axis}
  from_lower_end: Les masses de l'outil se mesurent depuis l'extrémité basse de Z, dans le plan du plateau de son chariot.
  from_carriage: Les masses de l'outil se mesurent depuis le centre du plateau du chariot de {axis}.
  offsets: Le décalage d'un axe va du chariot qui le porte à son propre chariot, au début du cycle.
  cycle: Les axes d'une étape partent ensemble, et le plus lent en fixe la durée. Les temps sont détaillés plus loin, axe par axe.
  unit_mass: Chaque unité de {axis} charge l'axe porteur de cette masse, à mi-longueur et à la hauteur de son guidage.
  displacement: L'outil se déplace le plus au point « {mass} », en phase {phase}. Chaque axe y ajoute sa flèche, ainsi que sa pente et sa torsion multipliées par la distance. La dernière colonne donne sa part dans la direction du total ; la plus grande désigne l'axe à raidir.
  directions: Pour cet axe, $x$ suit {x} de la machine, $y$ suit {y} et $z$ suit {z}. Les positions sont celles du début du cycle.
  carries_this: "{axis} accélère l'ensemble de {rate}."
  shifts: "{axis} accélère les lignes {numbers} de {rate} et les décale de {shift}."
  mean_factor: Lorsque d'autres axes bougent en même temps, la ligne vaut pour l'instant le plus défavorable, et la durée de vie retient la moyenne $LF_m$ sur la phase.
  own_loads: La masse propre de l'unité et celle de son moteur subissent la pesanteur et l'accélération des axes porteurs.
  as_before: La méthode est celle de l'axe précédent, dont les explications ne sont pas répétées.
  shared_time: Les axes sans vitesse donnée se partagent le temps que laisse la cadence, à accélération égale pour leurs plus longs déplacements.
brief:
  asked: Données de la demande
  parts: Composants
  reservations: Réserves
  drawing: Disposition
  checks: Vérifications
  notes: Remarques
  margin: Marge
  margin_is: La marge est la part de la capacité admissible qui reste inutilisée.
  mass: "Masse : {name}"
  masses: Total des {count} masses
  force: Effort appliqué maximal
  longest_move: Plus long déplacement
  in_time: "{distance} en {time}"
  speed: Vitesse maximale
  acceleration: Accélération maximale
  more_inputs: "Autres données dans la note complète : {count}."
  of_the_sheet: Ce document résume la note de calcul d'empreinte {fingerprint}, qui donne toutes les données avec leur source, le détail du calcul et les hypothèses.
part:
  unit: Unité
  supports: Appuis
  drive: Entraînement
  motor: Moteur
  gearbox: Réducteur
  brake: Frein
  braking_resistor: Résistance de freinage
  torque_limit: Limitation de couple
rules:
  standard: standard
  of_the_case: celles de ce calcul
  named: "{name}"
  used: "Règles de conception : {rules} (marge de {reserve}, maintien jusqu'à {holding}, coefficient de frein {factor})."
terms:
  heading: Termes de {symbol}
  total: Total
annex:
  heading: Annexe
  proofs: "{part} : justifications"
  proves: "Voir l'annexe : {results}."
confirm:
  heading: À confirmer.
  assumed: "Hypothèses et valeurs forfaitaires : {items}."
  unchecked: "Non vérifié : {items}."
  belt: la tenue de la courroie ou de la vis, jusqu'à {force}
  because: "{what} ({reason})"
  no_limit: "{what} de {value}, sans limite fixée"
  not_covered: "Non traité : {topics}."
assumed:
  axis:
    allowance: unité plus longue que sa course de {length}
  drive:
    allowances: "{figures}"
    omitted: sans {figures}
    mass: masses inconnues de l'entraînement négligées
    brake_at_once: frein serrant sans délai
  gantry:
    no_height: unités portées sans hauteur de guidage
    no_offset: équerres sans hauteur sous {axes}
  life:
    height_bounds: hauteur de guidage de {used}
    ball_guide: loi de durée de vie du guidage à billes SBD
    fv_decides: pas de chocs, car avec $f_v$ = {high} la durée de vie ne serait pas atteinte
  beam:
    greatest_height: hauteur de guidage maximale, {height}
    forces_are_still: efforts sans masse dans la fréquence propre
remedy:
  any_of: La conception devient conforme {changes}.
  passes: Conforme {change}
  none: Aucune des modifications isolées essayées ne suffit.
  time: en {time}
  pace: à {pace} fois sa vitesse ({time} par déplacement)
  throughput: à {count} cycles par heure
  load: avec {load}
  mass_of: avec {mass} pour « {name} »
  height: avec « {name} » à $z$ = {z}
  span: avec une portée de {span}
  third_support: avec un troisième appui
  supports: avec {count} appuis
  carriage: avec un second chariot à {spacing}
  pair: avec une seconde unité à {spacing}
variants:
  heading: Variantes
  name: Variante
  base: Selon la demande
  differs: Différence
  parts: Composants
  as_listed: Voir nomenclature
  same_parts: Identiques
  failing: "Parmi les variantes : {names}."
differs:
  mass: masse
  load: charge
  stroke: course
  time: durée
  speed: vitesse
  acceleration: accélération
  pause: pause
  span: portée
  cycles_per_hour: cycles par heure
  pace: allure
  required: durée de vie requise
  max_deflection: flèche admissible
  pair: seconde unité à
  carriages: second chariot à
  product: unité
  motor: moteur
  gearbox: réducteur
  supports: appuis
  without: "supprimé : {what}"
  chosen_afresh: nouvelle recherche
envelope:
  heading: Charge utile selon la durée du déplacement
  payload: Charge utile
  time: Durée du plus long déplacement
  duty: "{mass} en {time}"
  about: Avec ces composants, la courbe donne la masse maximale de « {name} ». Tous les déplacements accélèrent ou ralentissent ensemble ; les pauses ne changent pas.
  at_the_duty: Pour {time}, elle est de {mass}, limitée par {check}.
  nothing_passes: Avec ces composants, aucune charge n'est conforme, quelle que soit l'allure ; il n'y a donc pas de graphique.
register:
  no_findings: Aucun constat n'est à signaler.
  documents: Documents
  change: "Modification : {change}"
  not_intact: Altéré
  see: Constat {numbers}
  method: Chaque PDF a été recalculé à partir des données qu'il contient, et ses pages ont été comparées à son enregistrement. L'indice en vigueur est le dernier approuvé ; une version provisoire ne remplace rien.
  with_trust: Les signataires ont été contrôlés au moyen des certificats de confiance de l'entreprise.
  without_trust: Faute de certificat de confiance, l'identité des signataires n'a pas été contrôlée.
  title: Registre des documents
changes:
  before: Avant
  after: Après
  verdict: Résultat
  fingerprint: Empreinte
  parts: Ce qui change à la commande
  same_parts: La nomenclature est inchangée.
  inputs: Données modifiées
  same_inputs: Aucune donnée n'a changé.
  checks: Vérifications avant et après
  same_checks: Aucune vérification n'a changé.
  left_out: "Autres modifications, omises faute de place : {count}."
  utilisation: Chaque pourcentage est le taux d'utilisation de la limite.
  unchanged_checks: "Vérifications inchangées : {count}."
  not_a_record: Cet avis accompagne la note de calcul, où figurent les avertissements et les réserves ; il ne la remplace pas.
product_sheet:
  source: Source
  vertical: flexion verticale
  horizontal: flexion horizontale
  max_length: Longueur maximale d'un seul tenant
  sbd_catalogue: catalogue SBD, édition SBD 03 UK
  standard_carriage: Les valeurs s'appliquent au chariot standard.
  load_and_span: Charge admissible selon la portée
  beam_charts: Chaque courbe donne la charge maximale à mi-portée, sur deux appuis, pour une limite de la flèche totale $d$. Le poids propre est compris, et la courbe respecte aussi la limite du guidage lorsque celle-ci est connue.
  with_stress: La contrainte admissible est également respectée.
  life_and_load: Durée de vie selon la charge
  life_charts: La durée de vie L10 est la distance qu'atteignent {reliability} des guidages d'un même lot avant tout signe de fatigue. Chaque courbe correspond à une charge agissant seule et s'arrête au coefficient de charge maximal admis. Pour des charges combinées, utilisez les équations.
  up_to: jusqu'à $LF$ = {limit}
  left_out: "Il n'y a pas d'abaque de {chart} pour {products} : il manque {figures}."
  load_chart: charge admissible
  sideways_chart: flexion horizontale
  life_chart: durée de vie
  life_under: durée de vie sous {loads}
  guide_only: La durée de vie est celle du seul guidage. La courroie ou la vis et l'entraînement ne sont pas traités.
  examples: Les charges et le service retenus dans un exemple ne sont donnés qu'à titre d'illustration.
  data: Caractéristiques
  usual_exponent: L'exposant $p$ de la loi de durée de vie est pris égal à {exponent}, comme pour un guidage à billes.
  usual_limit: La limite du coefficient de charge est prise égale à {limit}, comme pour le guidage à billes SBD.
