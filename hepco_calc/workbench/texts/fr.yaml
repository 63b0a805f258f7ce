# The workbench's own words. A field is found by Model.key, then by key, and else shows its key.
# A field has a label, or a label and its help.
page:
  language: Français
  workbench: Espace de travail
  page_language: Langue de la page et de la note
  project: Projet
  documents: Vos fichiers
  no_documents: Vous n’avez encore aucun cas. Choisissez un type de machine ci-dessus.
  filter: Rechercher
  title: Titre
  revision: Indice
  verdict: Résultat
  status: Statut
  draft: Provisoire
  approved: Approuvé
  report: Dossier
  pass: Conforme
  fail: Non conforme
  unchecked: Sans critère
  invalid: À corriger
  start_from: Partir de
  create: Créer
  pdf_help: Déposez un PDF sur cette page pour le vérifier ou pour reprendre ses données.
  choose_pdf: Vérifier un PDF
  verifying: Vérification en cours…
  from_pdf: Reprendre ses données
  close: Fermer
  form: Formulaire
  yaml: YAML
  sheet: Note
  save: Enregistrer
  saved: Enregistré
  unsaved: Non enregistré
  undo: Annuler
  revert: Tout abandonner
  make_pdf: "Enregistrer et créer le document : {language}"
  building: Création du document…
  built: "Le document se trouve dans le projet :"
  superseded: Le fichier précédent est conservé sous {file}.
  more: Plus
  add: Ajouter
  remove: Supprimer
  up: Monter
  down: Descendre
  key: Nom
  key_help: Les autres champs s’y réfèrent par ce nom.
  by_language: Saisir un texte par langue
  default: "{value} (par défaut)"
  unit: Un nombre sans unité est en {unit}.
  hint: Un nombre seul prend l’unité affichée dans son champ. Vous pouvez en saisir une autre, par exemple 1,5 m.
  no_form: Le formulaire ne peut pas lire ce texte. Corrigez-le dans l’onglet YAML.
  line: ligne {line}
  solving: Calcul en cours…
  out_of_date: Non à jour
  stopped: "Le serveur ne répond pas. Vos modifications sont conservées : lancez « hepco-calc serve --port {port} » et ouvrez l’adresse affichée."
  too_large: C’est trop volumineux pour cette page. Réduisez-en la taille.
  refused: Le serveur n’a pas pu le faire (code {status}). Son terminal en indique peut-être la raison.
  restored: Vos modifications non enregistrées ont été rétablies.
  gone: Le fichier a été supprimé ou renommé. Enregistrez pour le recréer.
  conflict: Le fichier a été modifié ailleurs alors que vos modifications n’étaient pas enregistrées. Quelle version voulez-vous ?
  keep_mine: Garder la mienne (+)
  take_theirs: Prendre celle du fichier (−)
  set_aside: L’autre version est conservée sous {file}.
  is_approved: Cet indice est approuvé. Pour le modifier, passez à l’indice suivant.
  what_changes: Objet de la modification
  revise: Passer à l’indice suivant
  held: "Non enregistré : vos modifications seraient couvertes par l’approbation précédente."
  save_anyway: Enregistrer quand même comme approuvé
  as_saved: Selon le dernier enregistrement.
  nothing_found: Aucun de vos fichiers ne contient ce texte.
  examples: Exemples
  table: Tableau
  catalogue: Catalogue
  new_enquiry: "Nouvelle demande : quel type de machine ?"
  from_example: Partir d’un exemple
  example_help: Les valeurs d’un exemple sont fictives. Remplacez-les toutes par les vôtres.
  make_pack: Réunir plusieurs cas
  pack_help: Les cas à réunir dans un seul PDF
  add_table: Calculer depuis un tableau
  table_help: Un classeur ou un fichier CSV, avec un cas par ligne.
  build_table: Calculer
  register: "Tous les résultats dans un classeur :"
  duplicate: Dupliquer
  copy_of: "{title} (copie)"
  rename: Renommer
  file_name: Nom du fichier
  delete: Supprimer
  deleted: "{file} est supprimé. Ses PDF sont conservés."
  deleted_files: Fichiers supprimés
  deleted_on: Supprimé le
  nothing_deleted: Rien n’a été supprimé.
  put_back: Restaurer
  put_back_as: Restauré sous {file}.
  cancel: Annuler
  working: Traitement en cours…
  redo: Rétablir
  go_to: Aller à
  picture: Image
  picture_kinds: SVG, PNG ou JPEG.
  at_most: "{megabytes} Mo au plus."
  file_too_large: "{name} est trop volumineux."
  use_catalogue: Utiliser mes composants
  company: Société
  company_help: Ces informations figurent sur toutes les notes du projet.
  company_name: Nom de la société
  address: Adresse
  logo: Logo
  choose_logo: Choisir un logo
  colour: Couleur
  paper: Format du papier
  unbranded: Il ne porte ni nom de société ni logo.
  set_company: Indiquer la société et le recréer
  parts: Composants
  lacking: Ce qui manque encore à vos produits
  lacks: Données manquantes
  unlocks: Ce qu’elles permettraient
  paste_rows: Coller des lignes
  rows_of: Les lignes sont des
  rows: Lignes
  source_help: Le document d’où viennent les valeurs. La note le cite.
  choose: Choisir les composants
  the_load: charge
  about_axis: Le chariot fait l’aller et le retour avec la charge, de part et d’autre du milieu de l’unité.
  about_gantry: L’outil va d’un coin à l’autre et revient. Avec un axe Z, il descend à chacun des deux.
  about_enquiry: Les champs marqués * sont obligatoires. Ce qui reste vide n’est pas vérifié, et la note le signale.
  choice: Choix
  to_buy: À commander
  part: Élément
  chosen: Choix
  governed_by: Critère déterminant
  alternatives: Autres possibilités
  alternative: Possibilité
  why_not: Motif de l’écart
  take: Retenir
  freeze: Figer ce choix
  choice_is_open: Ce qui n’est pas figé est choisi à nouveau à chaque modification du cas ou de vos composants.
  choice_is_fixed: Ces composants sont figés.
  revisions: Révisions
  approval: Approbation
  approve: Approuver et créer le PDF
  who_approves: Indiquez qui approuve.
  freeze_on_approval: Figer les éléments choisis, pour que de nouveaux composants au catalogue ne modifient pas cette note
  approving_a_fail: Cette conception n’est pas conforme. Une approbation n’y change rien.
  after_approval: Un PDF approuvé peut être signé avec votre propre clé. Il est conservé quand un indice ultérieur le remplace.
  sign: Signer
  signed: signé
  sign_help: Utilisez le fichier de clé fourni par votre organisation. La clé et son mot de passe ne servent qu’à cette signature et ne sont pas conservés.
  key_file: Fichier de clé (.p12 ou .pfx)
  passphrase: Mot de passe
  reason: Motif (facultatif)
  comparison: Comparer deux indices
  compare: Comparer
  old_revision: Ancien
  new_revision: Nouveau
  as_it_is_now: état actuel
  no_changes: Aucune différence.
  changed_inputs: Données
  changed_checks: Vérifications
  changed_results: Résultats
  changed_texts: Textes
  reopen: Refaire tout le choix
  parts_are_used: Après enregistrement, tout cas dont le choix n’est pas figé choisit parmi ces composants. Si vous avez vos propres moteurs, eux seuls sont essayés.
  kind: Type de document
  left_out: "{file} a des modifications non enregistrées, qui ne sont pas prises en compte ici."
  no_pdf: Approuvé, pas encore de PDF
  differs: Non émis en l’état
  approval_without_pdf: Le calcul nomme un approbateur, mais aucun PDF approuvé ne le montre en l’état. Créez le PDF, ou passez à l’indice suivant.
  not_approved: Il n’est pas approuvé, car son PDF n’a pas pu être créé.
  displaced: Un autre navigateur avait des modifications non enregistrées de ce calcul. Elles sont conservées sous
  homeless: "Ces modifications non enregistrées n’ont pas de fichier. Ouvrez-les pour les enregistrer ou les abandonner :"
  by_their_headings: Selon les en-têtes
  cases_change: Ces calculs approuvés ou figés utilisent des valeurs qui changeraient. Leurs PDF restent tels qu’ils ont été émis.
  before: Actuellement
  after: Ensuite
  save_parts_anyway: Enregistrer quand même
  delete_anyway: Supprimer quand même
  starts_as_a_draft: Un calcul créé à partir de ce PDF est provisoire, sans la date ni les noms.
  paste_help: "Copiez les composants avec leurs en-têtes depuis votre tableur ou le tableau du fabricant, en lignes ou en colonnes. Un en-tête donne une grandeur et son unité, par exemple :"
  design_rules: Règles de conception
  design_rules_help: Tout nouvel axe ou portique suit ces règles, comme les calculs qui les utilisent déjà. Un champ vide prend la valeur standard.
  rules_not_saved: Les règles n’ont pas été enregistrées.
  all_that_pass: Tous les entraînements conformes, le meilleur en tête
  none_passes: Aucune combinaison de moteur et de réducteur n’est conforme.
  show_more: Afficher la suite
  changed_parts: À commander
  required: Obligatoire
  enquiry: Demande
  as_a_cycle: Convertir en cycle complet
  as_a_cycle_help: Des déplacements inégaux, une charge déposée ou un effort de procédé demandent le cycle complet.
  can_be_shortened: Ce cas peut être enregistré comme une demande, avec les mêmes résultats.
  shorten: Le simplifier
  seeking_remedies: Recherche d’une solution conforme…
  variants: Variantes
  variant: Variante
  what_differs: Ce qui change
  variants_help: Une variante répond à la question « et si la charge augmente ? ». Elle figure à côté de la solution, sur la même note.
  add_variant: Ajouter une variante
  variant_name: Nom de la variante
  variant_figures: Modifiez les valeurs qui changent
  variant_afresh: Choisir de nouveau ses composants, au lieu de garder ceux de la solution
  envelope: Domaine d’utilisation
  envelope_help: Ajouter à la note le graphique de la charge utile en fonction de la durée du déplacement
  the_register: Registre
  examining: "Examen des PDF : {done} sur {total}"
  relies_on: Repose sur le produit, moteur ou réducteur
  only_raised: Avec constats seulement
  all: Tous
  not_intact: Altéré
  checked_by: "Vérifié : {name}"
  no_pdf_listed: Aucun PDF à afficher.
  register_as: Registre en {format}
  zip: Télécharger les PDF (zip)
  trusted: Certificats de confiance
  trusted_help: Ajoutez le certificat de votre entreprise, ou celui de chaque signataire. Le registre signale alors tout autre signataire et tout PDF approuvé qui n’est pas signé.
  certificate: Certificat
  valid_until: Valable jusqu’au
  add_certificate: Ajouter un certificat
  signed_by: signé par {names}
  change_note: Avis de modification (PDF)
  make_datasheet: Créer une fiche technique
  datasheet_of: Fiche technique de
  datasheet_help: Vos propres produits y figurent dès qu’ils sont enregistrés sous Composants.
  a_product: Un produit
  a_family: Une gamme
  a_method: Une méthode publiée
  table_template: Modèle de tableau
examples:
  horizontal: Axe horizontal
  lift: Axe de levage vertical
  cantilever: Axe en porte-à-faux
  beam: Poutre seule
  formulas: Formules personnalisées
  life: Durée de vie d’un guidage
outcomes:
  OK: Le document est intact et ses résultats restent valables.
  MISMATCH: Le document ne correspond pas à ses données enregistrées. Ne vous y fiez pas.
  INTACT, BUT OUTDATED: Le document est intact, mais la méthode actuelle donne d’autres résultats.
  INCOMPLETE: Les résultats restent valables, mais la signature n’a pas été vérifiée.
choices:
  body: Le corps (porte-à-faux)
  cantilever: En porte-à-faux
  carriage: Le chariot
  comma: Virgule
  distance: En distance
  distributed: Réparti
  false: Non
  fixed: Encastrement
  hds2-beam-deflection: Flèche des poutres HDS2
  horizontal: Horizontal
  inverted: Inversé
  load: Charge maximale
  long: Long
  mass: Masse maximale
  metric: Métriques
  none: Négligé
  point: Point
  product: Produit le plus léger
  published: Selon le fabricant
  sbd-beam-deflection: Flèche des unités SBD
  sbd-load-life: Charge et durée de vie des unités SBD
  simple: Simple
  simply-supported: Sur deux appuis
  span: Portée maximale
  standard: Standard
  supports: Nombre minimal d’appuis
  time: En temps
  true: Oui
  us: Métriques et américaines
  vertical: Vertical
  wall: Mural
  motor: Le moteur
  brake: Le frein
  drive: Moteur et réducteur
  pace: Cadence maximale
  minus: extrémité négative
  plus: extrémité positive
  prefer_mass: L’entraînement le plus léger
  prefer_price: La solution la moins chère
  price: prix
  datasheet_product: D’un produit ou d’une gamme
fields:
  title: Titre
  document: Cartouche
  number: Référence
  revision: Indice
  date: [Date, Par exemple 2026-12-01.]
  customer: Client
  project: Projet
  prepared_by: Établi par
  checked_by: Vérifié par
  approved_by: [Approuvé par, "Sans ce nom, la note reste provisoire."]
  history: Historique des révisions
  change: Modification
  languages: [Langues, "Les langues produites par « hepco-calc build » : en, nl, fr."]
  notes: [Remarques, Imprimées à la fin de la note.]
  pictures: [Illustrations, "Une vue CAO ou une photo, par exemple."]
  file: [Fichier, "Un fichier PNG, JPEG ou SVG, dans le dossier de ce cas ou un sous-dossier."]
  caption: Légende
  decimal: [Séparateur décimal, "Lève l’ambiguïté d’un nombre tel que 1.250 ou 1,250."]
  product: [Produit, "Un produit du catalogue, complété au besoin, ou le vôtre."]
  base: [Produit du catalogue, Videz le champ pour voir tous les produits.]
  name: Nom
  E: Module de Young E
  Ixx: [Ixx, Moment quadratique en flexion verticale.]
  Iyy: [Iyy, Moment quadratique en flexion horizontale.]
  y_vertical: ["Fibre extrême, verticale", De la fibre neutre à la fibre extrême.]
  y_horizontal: ["Fibre extrême, horizontale", De la fibre neutre à la fibre extrême.]
  mass_per_length: Masse linéique
  allowable_stress: Contrainte admissible
  J: Constante de torsion J
  G: Module de cisaillement G
  guide_height: [Hauteur du guidage, Du guidage au plateau du chariot.]
  ratings: Capacités du guidage
  L1: Effort normal L1
  L2: Effort latéral L2
  Ms: Roulis Ms
  M: Tangage M
  Mv: Lacet Mv
  carriage: [Chariot, D’une unité SBD.]
  cleanroom: Salle blanche
  find: [Dimensionner, La grandeur à déterminer ; laissez alors sa valeur vide.]
  beam: [Poutre seule, Flèche et contrainte.]
  support: [Appuis, L’encastrement vaut pour les deux extrémités.]
  span: [Portée, "Entre les appuis, ou longueur du porte-à-faux."]
  length: [Longueur, De la poutre ou de l’unité entière.]
  bending: [Plan de flexion, Utilise Ixx ou Iyy.]
  load: [Charge ponctuelle, Une masse ou un effort. Plusieurs s’additionnent.]
  value: Valeur
  PointLoad.value: Masse ou effort
  position: [Position de la charge, "Depuis l’extrémité gauche ou encastrée. Par défaut : à mi-portée ou en bout."]
  uniform_load: [Charge répartie, "Une masse ou un effort par unité de longueur, sur toute la portée."]
  self_weight: Poids propre
  max_deflection: [Flèche admissible, "Une longueur, ou une fraction de la portée telle que L/1000."]
  supports: Appuis
  at: [Position, Depuis l’extrémité gauche.]
  AxisSupport.at: [Position, "Depuis l’extrémité gauche ; ou « continu », pour une unité posée sur un bâti."]
  type: [Type, Un encastrement bloque aussi la rotation.]
  loads: Charges
  force: [Masse ou effort, Positif dans le sens du poids propre ; négatif vers le haut.]
  moment: [Couple, Positif dans le sens horaire du dessin.]
  uniform: [Charge répartie, Une masse ou un effort par unité de longueur.]
  from: [De, "Depuis l’extrémité gauche. Par défaut : le plus à gauche possible."]
  to: [À, "Par défaut : le plus à droite possible."]
  moving: [Charge mobile, Un groupe de charges qui se déplacent ensemble.]
  MovingLoad.offset: [Décalage, "Vers la droite, depuis la charge sans décalage."]
  life: Durée de vie seule
  mounting: [Montage, "La pesanteur agit selon −z, +z, −y ou −x."]
  mass: Masse
  offset: Centre de gravité
  x: ["x, longitudinal", "Dans l’axe du déplacement, depuis le centre du plateau."]
  y: ["y, transversal", En travers du chariot.]
  z: ["z, normal", "Normal au plateau, vers l’extérieur."]
  forces: [Efforts permanents, "Efforts qui agissent en permanence, par exemple un équilibrage."]
  Fx: Fx, longitudinal
  Fy: Fy, transversal
  Fz: ["Fz, normal", Négatif s’il appuie sur le chariot.]
  motion: [Mouvement, Une course ; un cycle est un aller-retour.]
  stroke: Course
  speed: [Vitesse, La vitesse maximale.]
  acceleration: [Accélération, "Par exemple 2 m/s² ou 0,5 g."]
  deceleration: [Décélération, "En valeur positive. Par défaut : l’accélération."]
  phases: [Phases, "Charges connues, à la place de la masse et du mouvement."]
  distance: Distance
  time: Durée
  fv: [Coefficient fv, "Le coefficient de charge variable. Par défaut : 2."]
  duty: [Facteur de marche, "La part du temps de service en mouvement, par exemple 60 %."]
  hours_per_week: Heures par semaine
  weighting: Pondération des phases
  required: [Durée de vie requise, "Par exemple 5 ans, 20000 km ou 10000 h en mouvement."]
  axis: [Axe, "L’axe complet : guidage, corps et cycle."]
  start: [Position initiale, "Centre du chariot depuis l’extrémité gauche ; pour un axe en porte-à-faux, sa longueur sortie."]
  masses: [Masses, "Ce qui se déplace, chaque masse avec son nom."]
  Mass.name: Nom imprimé
  cycle: [Cycle, Déplacements et temps d’arrêt qui ramènent au point de départ.]
  move: [Déplacement, La distance ; négative au retour.]
  dwell: ["Ou : temps d’arrêt", "Une durée à l’arrêt, à la place d’un déplacement."]
  carries: [Masses portées, "Les noms des masses embarquées, séparés par des virgules. Par défaut : toutes."]
  CycleItem.time: [Durée du déplacement, "À la place de la vitesse. Sans accélération, chaque rampe en prend un tiers."]
  CycleItem.forces: [Efforts de process, Efforts appliqués pendant cette étape.]
  Axis.required: [Durée de vie requise, "Par exemple 5 ans, 20000 km, 10000 h en mouvement ou 10e6 cycles."]
  Axis.moving: Partie mobile
  incline: [Inclinaison, "Relève l’extrémité +x, par exemple 30 deg."]
  pair: [Entraxe de deux unités, Pour deux unités côte à côte.]
  cycles_per_hour: [Cycles par heure, "Par défaut : sans pause."]
  emergency_stop: [Arrêt d’urgence, La décélération lors d’un arrêt d’urgence.]
  max_twist: [Torsion admissible, Un angle. Nécessite J et G du produit.]
  drive: Entraînement
  pulley_diameter: [Diamètre de la poulie, Le diamètre primitif.]
  travel_per_rev: [Avance par tour, À la place du diamètre ; convient aussi à une vis.]
  ratio: [Rapport de réduction, "Du réducteur, par exemple 5. Par défaut : 1."]
  efficiency: [Rendement, "Du moteur à la poulie, par exemple 90 %."]
  moving_mass: [Chariot et courroie, Leur masse. Elle ne charge que l’entraînement.]
  friction: [Frottement, "Le coefficient du guidage, par exemple 0,02."]
  drag: [Résistance à vide, "L’effort des joints et de la courroie, opposé au mouvement."]
  inertia: [Inertie des poulies, "Des poulies ou de la vis et de l’accouplement, sur l’arbre de la poulie."]
  motor: Moteur
  Motor.inertia: Inertie du rotor
  rated_torque: [Couple nominal, La limite du couple efficace.]
  peak_torque: Couple de pointe
  max_speed: [Vitesse maximale, Par exemple 5000 tr/min.]
  brake_torque: [Couple du frein, La limite du couple de maintien.]
  gearbox_inertia: [Inertie, Sur l’arbre moteur.]
  max_force: [Effort admissible, La limite de la courroie ou de la vis.]
  max_inertia_ratio: [Rapport d’inertie admissible, L’inertie de la charge divisée par celle du moteur.]
  given: [Données personnalisées, Valeurs pour vos propres formules.]
  steps: Formules personnalisées
  UserStep.name: [Symbole, Par exemple theta ou F_vis.]
  formula: [Formule, Par exemple T*l/(G*J).]
  unit: Unité du résultat
  as_written: [Telle quelle, "Aucune conversion : la formule contient ses propres facteurs d’unité. Nécessite une unité."]
  max: [Limite supérieure, "Une valeur, ou le nom d’une valeur."]
  min: [Limite inférieure, "Une valeur, ou le nom d’une valeur."]
  units: [Unités, Affiche au besoin les pouces et les livres à côté des valeurs métriques.]
  datasheet: [Fiche technique, "Sans choix, le résultat est un dossier de calcul."]
  cases: [Fichiers des cas, "Les fichiers, dans l’ordre, séparés par des virgules."]
  stop_by:
    - Arrêt d’urgence par
    - Ce qui assure l’arrêt d’urgence. Par défaut, le moteur.
  brake_delay:
    - Temps de serrage du frein
    - De la coupure au serrage, par exemple 50 ms.
  overload_time:
    - Durée de surcharge
    - Durée admise au-dessus du couple nominal. Par défaut, une minute.
  min_frequency:
    - Fréquence propre minimale
    - Par exemple 20 Hz.
  max_displacement:
    - Déplacement admissible
    - Du centre de gravité d’une masse.
  max_acceleration:
    - Accélération maximale
    - De l’unité.
  ProductChoice.max_speed:
    - Vitesse maximale
    - De l’unité.
  catalogue:
    - Catalogue
    - "Votre catalogue de produits, moteurs et réducteurs : un ou plusieurs fichiers."
  dead_length:
    - Longueur moins course
    - La moitié à chaque extrémité.
  ProductChoice.drive: Entraînement d’une unité
  life_law:
    - Loi de durée de vie
    - Pour un guidage qui ne suit pas celle du SBD.
  basic_life:
    - Durée de vie de base
    - Pour un coefficient de charge de un.
  LifeLawKeys.offset:
    - Constante
    - Par défaut, 0.
  exponent:
    - Exposant
    - Par défaut, 3.
  max_load_factor:
    - Coefficient de charge admissible
    - Par défaut, 0,2.
  sources: [Autres sources, "Pour les valeurs tirées d’un autre document."]
  figures: [Valeurs, "Leurs clés, par exemple mass ou drive.drag."]
  source:
    - Source
    - Le document d’où viennent vos données.
  carriages:
    - Entraxe de deux chariots
    - Sur chaque unité.
  Motor.base: Moteur du catalogue
  Gearbox.base: Réducteur du catalogue
  gearbox:
    - Réducteur
    - Du catalogue, ou avec ses données.
  rated_speed:
    - Vitesse nominale
    - Jusqu’où valent ces couples, par exemple 3000 tr/min.
  brake: Avec frein
  inertia_with_brake: Inertie avec frein
  curve:
    - Courbe de couple
    - Par vitesse croissante.
  CurvePoint.speed: Vitesse
  continuous: Couple permanent
  peak: Couple de pointe
  stop_torque:
    - Couple d’arrêt d’urgence
    - En sortie. Par défaut, le couple de pointe.
  Gearbox.rated_torque:
    - Couple nominal
    - En sortie.
  Gearbox.peak_torque:
    - Couple de pointe
    - En sortie.
  jerk: ["Jerk", "Donne aux rampes une courbe en S, par exemple 40 m/s³."]
  pace: ["Cadence", "Accélère chaque déplacement de ce facteur. Les temps d’arrêt ne changent pas."]
  equation: ["Équation", "Au lieu d’une formule : une équation à résoudre pour le symbole, par exemple sigma = 32*M/(pi*d^3)."]
  between: ["Entre", "Deux valeurs qui encadrent la racine."]
  gantry: ["Portique", "Deux ou trois axes qui se portent."]
  Gantry.x: ["Axe X", "L’axe de base, chariot vers le haut."]
  Gantry.y: ["Axe Y", "En travers ; il repose sur les chariots de X."]
  Gantry.z: ["Axe Z", "Vertical ; son corps se déplace, et son chariot fait face à −X."]
  Gantry.masses: ["Masses de l’outil", "Chacune avec un nom."]
  GantryAxis.offset: ["Décalage", "Du centre du chariot porteur à celui de son propre chariot, au début du cycle."]
  GantryAxis.mounting: ["Montage", "De Y : chariot vers le haut, ou face à +X."]
  GantryAxis.start: ["Position initiale", "Le centre du chariot depuis l’extrémité négative ; pour Z, sa sortie vers le bas."]
  GantryItem.move: ["Déplacement", "Les axes partent ensemble, chacun à sa vitesse."]
  GantryDrive.mass: ["Masse du moteur et du réducteur", "Par défaut : celle du catalogue."]
  GantryMass.x: ["X", "Selon X de la machine."]
  GantryMass.y: ["Y", "Selon Y de la machine."]
  GantryMass.z: ["Z", "Vers le haut ; négatif vers le bas."]
  Place.x: ["X", "Selon X de la machine."]
  Place.y: ["Y", "Selon Y de la machine."]
  Place.z: ["Z", "Vers le haut ; négatif vers le bas."]
  Travel.x: ["X", "Selon X de la machine."]
  Travel.y: ["Y", "Selon Y de la machine."]
  Travel.z: ["Z", "Vers le haut ; négatif vers le bas."]
  GantryForce.x: ["X", "Selon X de la machine."]
  GantryForce.y: ["Y", "Selon Y de la machine."]
  GantryForce.z: ["Z", "Vers le haut ; négatif vers le bas."]
  GantryForce.Fx: ["FX", "Selon X de la machine."]
  GantryForce.Fy: ["FY", "Selon Y de la machine."]
  GantryForce.Fz: ["FZ", "Vers le haut ; négatif vers le bas."]
  products: Produits
  motors: Moteurs
  gearboxes: Réducteurs
  family: Famille
  MotorEntry.inertia: Inertie du rotor
  GearboxEntry.inertia: Inertie
  ProductEntry.drive: Entraînement d’une unité
  ProductEntry.max_speed: Vitesse maximale
  mass_rate: Masse linéique
  end: ["Côté moteur", "L’extrémité d’une unité portée où se trouve le moteur."]
  MotorEntry.name: Nom sur la note
  GearboxEntry.name: Nom sur la note
  ProductEntry.name: Nom sur la note
  rules: ["Règles de conception", "Les marges et valeurs forfaitaires de votre entreprise."]
  CompanyRules.base: ["Standard, ou un fichier", "Le mot standard, ou le fichier de vos règles."]
  CompanyRules.motors: ["Séries de moteurs", "Le début de leur nom. Standard : vos moteurs, sinon 1FK2."]
  CompanyRules.gearboxes: ["Séries de réducteurs", "Le début de leur nom. Standard : vos réducteurs, sinon PLE."]
  Allowances.moving_mass: ["Forfait : chariot et courroie", "Une masse, ou la longueur d’unité de même poids. Standard : 0,22 m."]
  Allowances.drag: ["Forfait : résistance à vide", "Une force, ou la force par kg/m d’unité. Standard : 5 N·m/kg."]
  Allowances.friction: ["Forfait : frottement", "Standard : 0,02."]
  Allowances.dead_length: ["Forfait : longueur moins course", "Standard : 500 mm."]
  CompanyRules.max_inertia_ratio: ["Rapport d’inertie admissible", "Si ni le calcul ni le moteur n’ont de limite. Standard : 10."]
  reserve: ["Marge sur le couple", "Sur le moteur, le réducteur et l’effort de courroie. Standard : 20 %."]
  max_holding: ["Part pour le maintien", "La part du couple nominal qui peut retenir la charge. Standard : 70 %."]
  brake_factor: ["Coefficient sur le frein", "Le couple du frein divisé par le couple à retenir. Standard : 1,5."]
  prefer: ["Préférence", "L’entraînement le plus léger ou la solution la moins chère."]
  overtravel: ["Surcourse", "À chaque extrémité, quand la longueur découle de la course. Standard : 50 mm."]
  support_inset: ["Retrait des appuis extrêmes", "Quand ils sont recherchés. Standard : 100 mm."]
  ramp: ["Durée de la rampe", "Pour un déplacement sans accélération donnée. Standard : 0,3 s."]
  allowances: ["Valeurs forfaitaires", "À la place des valeurs que rien ne fournit."]
  show_prices: Prix sur la note
  maker: Fabricant
  order_code: Référence de commande
  price: ["Prix", "Avec sa devise, par exemple 450 EUR."]
  price_per_length: ["Prix au mètre", "Par exemple 300 EUR/m."]
  series: ["Série", "Un portique prend tous ses moteurs dans une seule série."]
  order_code_with_brake: Référence de commande avec frein
  price_with_brake: Prix avec frein
  brake_dynamic_torque: ["Couple de freinage dynamique", "Celui avec lequel le frein arrête une charge en mouvement."]
  brake_energy: ["Énergie de freinage max.", "Pour un arrêt."]
  brake_only_holds: ["Frein de maintien seulement", "Il ne doit pas arrêter une charge en mouvement."]
  mass_with_brake: Masse avec frein
  rated_power: Puissance nominale
  shaft: Diamètre de l’arbre
  idle_torque: ["Couple à vide", "À l’entrée."]
  bore: ["Alésage", "Le plus gros arbre moteur admis."]
  pause: Temps d’arrêt à chaque extrémité
  envelope: Graphique du domaine d’utilisation
  method: Indice de la méthode
  Report.product: Produit ou gamme
units:
  years: ans
  rpm: tr/min
  deg: °
machines:
  horizontal: Axe horizontal
  wall: Axe mural
  lift: Axe de levage
  track: Voie longue (HDS2)
  xy: Portique XY
  xyz: Portique XYZ
asked:
  title: ["Titre", "À défaut, il suit les données."]
  mass: ["Charge", "Tout ce qui est déplacé : pièce, préhenseur et fixations."]
  height: ["Centre de gravité", "Sa distance à la face de montage du chariot."]
  drop: ["Centre de gravité", "Sa distance sous le chariot de Y."]
  xyz.drop: ["Centre de gravité", "Sa distance sous l’extrémité basse de Z."]
  stroke: ["Course", "La distance d’un déplacement."]
  time: ["Durée d’un déplacement", "Donnez une durée, une vitesse ou une cadence."]
  pause: ["Temps d’arrêt", "À chaque extrémité. Sans lui, l’axe ne s’arrête jamais."]
  length: ["Longueur de l’unité", "À défaut, elle découle de la course."]
  deflection: ["Flèche admissible", "La flexion maximale d’une poutre. Elle permet de choisir les appuis."]
  hours: ["Heures par semaine", "Le temps pendant lequel la machine exécute ce cycle."]
  life: ["Durée de vie requise", "Du guidage. En années, indiquez les heures par semaine ; sinon saisissez des km."]
  pulley: ["Diamètre de la poulie", "Diamètre primitif, d’après les données de l’unité. Il permet de choisir le moteur."]
  product: ["Produit", "Seulement s’il est déjà imposé. Sinon, le plus léger qui convient est retenu."]
  stroke_x: ["Course de X", "Le long des deux unités qui portent la traverse."]
  stroke_y: ["Course de Y", "Le long de la traverse."]
  stroke_z: ["Course de Z", "En descente et en montée."]
  speed: ["Vitesse", "La vitesse maximale d’un déplacement."]
  acceleration: ["Accélération", "Vaut aussi au freinage."]
  spare: ["Longueur hors course", "De chaque unité. À défaut, vos règles en fixent une."]
  customer: ["Client", "Figure dans le cartouche."]
  throughput: ["Cadence", "Allers-retours par heure ; ou saisissez 40/min."]
  length_x: ["Longueur de X", "La course, le chariot et les deux extrémités."]
  length_y: ["Longueur de Y", "La course, le chariot et les deux extrémités."]
  length_z: ["Longueur de Z", "La course, le chariot et les deux extrémités."]
typed_units:
  years: ans
kinds:
  sheet: Note complète
  brief: Synthèse client
  word: Copie modifiable
