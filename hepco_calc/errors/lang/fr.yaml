# Faults, notices and warnings in French. en.yaml explains the notation.

axis:
  a_carriage_off_beam: Ce déplacement fait sortir un chariot de la poutre.
  add_mass: Ajoutez-le sous [masses].
  beam_needs: 'Cette clé manque. La poutre l’exige ; ajoutez par exemple "{key}: {example}".'
  beam_needs_on_page: Ce champ est vide. La poutre exige [{key}], par exemple {example}.
  body_on_supports: 'Avec "moving: body", le chariot est le seul appui. Supprimez l’un des deux.'
  body_on_supports_on_page: Quand le corps se déplace, le chariot est le seul appui. Videz l’un des deux.
  carriage_off_beam: Ce déplacement fait sortir le chariot de la poutre.
  continuous: 'Un appui continu exclut tout autre appui. Écrivez "supports: continuous".'
  continuous_on_page: Un appui continu exclut tout autre appui. Supprimez les autres.
  dwell_with: Un temps d’arrêt n’a pas de [{key}]. Supprimez la clé.
  dwell_with_on_page: Un temps d’arrêt n’a pas de [{key}]. Videz ce champ.
  move_or_dwell: Donnez à chaque étape soit [move], soit [dwell].
  needs_bending: Il faut une poutre libre de fléchir. Indiquez [supports], avec [length] et [start], ou supprimez cette clé.
  needs_bending_on_page: Il faut une poutre libre de fléchir. Renseignez [supports], [length] et [start], ou videz ce champ.
  needs_supports: Cela ne se vérifie pas sans [supports]. Renseignez-les, avec [length] et [start].
  needs_supports_on_page: Cela ne se vérifie pas sans [supports]. Renseignez-les, avec [length] et [start].
  no_acceleration: 'Cette clé manque. Ajoutez par exemple "acceleration: 2 m/s²", ou n’indiquez que [time].'
  no_acceleration_on_page: Ce champ est vide. Renseignez [acceleration], ou seulement [time].
  no_distance: '{typed} n’est pas un déplacement. Écrivez [dwell] avec une durée.'
  no_distance_on_page: '{typed} n’est pas un déplacement. Utilisez [dwell].'
  no_force: Aucun effort n’est indiqué. Renseignez Fx, Fy ou Fz.
  no_hours: '{typed} ne peut pas encore être vérifié. Renseignez [hours_per_week], ou exigez un nombre de cycles.'
  no_hours_on_page: '{typed} ne peut pas encore être vérifié. Renseignez [hours_per_week], ou exigez un nombre de cycles.'
  no_load: 'Il n’y a aucune charge. Ajoutez par exemple "masses: {tool: {mass: 20 kg, z: 80 mm}}".'
  no_load_on_page: Il n’y a aucune charge. Ajoutez une masse.
  no_move: 'Il n’y a aucun déplacement. Ajoutez par exemple {move: 1 m, speed: 1 m/s, acceleration: 2 m/s²}, et un retour.'
  no_move_on_page: Il n’y a aucun déplacement. Ajoutez un aller et un retour.
  not_closed: Le cycle se termine à {distance} de son point de départ. Ajoutez un déplacement de {move}, ou corrigez-en un d’autant.
  raise_jerk: augmentez l’accélération et le jerk
  ramp_at: portez [acceleration] à {acceleration} m/s² au moins
  set_start: Raccourcissez-le, ou réglez [start] {room}.
  speed_or_time: Donnez à un déplacement sa valeur [time], ou deux valeurs parmi [time], [speed], [acceleration] et [ramp].
  too_little_time: "Le déplacement est impossible en {typed} : portez [time] à {least} s, ou {mend}."
  too_short: '{typed} est plus court que {what}. L’unité doit mesurer au moins {least}.'
  travel: la course
  travel_and_spacing: la course et l’entraxe des chariots
  unit_off_carriage: Ce déplacement fait sortir l’unité de son chariot.
  unknown_mass: '{typed} ne fait pas partie des masses. {mend}'
  vertical_incline: Un axe vertical n’a pas d’inclinaison. Supprimez-la, ou écrivez −90 deg si l’extrémité +x est en bas.
  too_many_figures: Deux valeurs définissent un déplacement, mais celui-ci a [{keys}]. N’en gardez que deux.
  too_many_figures_with_time: Deux valeurs définissent un déplacement, mais celui-ci a [{keys}]. Avec [{pair}], il dure {time} s. N’en gardez que deux.
  shaping_needs_acceleration: "[{key}] va avec une valeur [acceleration] donnée, non avec une accélération déduite d’autres valeurs. Donnez l’accélération, ou retirez cette valeur."
  too_slow: Avec [speed] à {speed}, le déplacement ne tient pas dans [time] de {time}. Donnez au moins {least} m/s, ou accordez {longer} s. À {usual} m/s, chaque rampe prend un tiers du temps.
  too_fast: Un déplacement avec [time] de {time} n’atteint jamais [speed] de {speed}. Donnez au plus {most} m/s, ou {shorter} s.
  ramp_too_long: Deux rampes de {ramp} ne tiennent pas dans [time] de {time}. Donnez à [ramp] au plus {most} s, ou accordez {longer} s.
  no_time_to_move: Une cadence de {typed} ne laisse pas de temps au déplacement, car [pause] et les autres étapes prennent déjà {busy} s. Demandez au plus {most} cycles par heure, ou raccourcissez-les.
  too_slow_for_throughput: Avec [cycles_per_hour] à {throughput}, un déplacement dispose de {time} s, ce qui est trop peu pour [{key}] à {typed}. Passez à {nearest}, ou demandez au plus {most} cycles par heure.
  stroke_and_cycle: "[stroke] tient lieu de [cycle] complet : les deux ne vont pas ensemble. Retirez l’un des deux."
  needs_stroke: "[{key}] va avec [stroke]. Avec [cycle], donnez cette valeur à chaque étape."
  no_stroke_or_cycle: "Le mouvement manque. Ajoutez par exemple \"stroke: 2 m\" et \"time: 1.5 s\", ou un [cycle]."
  no_stroke_or_cycle_on_page: Le mouvement manque. Renseignez [stroke] et [time], ou ajoutez un [cycle].
  count_among_places: Un nombre seul est le nombre d’appuis et ne se combine pas. Donnez à chaque position son unité, par exemple 2 m.
  no_payload: La charge utile est la dernière de [masses], et il n’y en a aucune. Ajoutez-en une, avec ses déports.

beam:
  beyond_end: '{typed} dépasse l’extrémité de la poutre. Comparez à la longueur.'
  beyond_span: '{typed} est hors de la portée. Mesurez depuis l’extrémité gauche ou encastrée.'
  cannot_stand: 'La poutre ne tient pas sur ces appuis. Indiquez deux appuis simples, ou un seul avec {at: …, type: fixed}.'
  cannot_stand_on_page: La poutre ne tient pas sur ces appuis. Indiquez deux appuis simples, ou un encastrement.
  find_span: '[span] vaut pour une poutre à une seule portée. Utilisez "find: supports", ou [support] au lieu de [supports].'
  find_span_on_page: '[span] vaut pour une poutre à une seule portée. Faites chercher les appuis, ou utilisez [support].'
  kind_of_load: Donnez à chaque charge [force], [moment] ou [uniform].
  length_for_sbd: Cela ne fixe que la masse d’une unité SBD. Supprimez la clé.
  length_for_sbd_on_page: Cela ne fixe que la masse d’une unité SBD. Videz ce champ.
  load_and_position: Sur appuis, [load] et [position] vont ensemble. Indiquez les deux, ou utilisez [loads].
  long_group: Le convoi est plus long que la poutre. Vérifiez ses décalages.
  moving_off_the_beam: À {typed}, une charge sort de la poutre. Restez entre {first} et {last}.
  no_length: 'Cette clé manque. Ajoutez la longueur totale, par exemple "length: 4 m".'
  no_length_on_page: Ce champ est vide. Renseignez la longueur totale.
  no_moving_loads: 'C’est vide. Énumérez les charges mobiles, comme [{force: 1 kN}].'
  no_moving_loads_on_page: C’est vide. Ajoutez les charges mobiles.
  no_place: 'Cette clé manque. Ajoutez la position depuis l’extrémité gauche, par exemple "at: 1 m".'
  no_place_on_page: Ce champ est vide. Renseignez la position depuis l’extrémité gauche.
  no_point_load: Il n’y a pas de charge ponctuelle à placer. Ajoutez [load], ou supprimez cette clé.
  no_point_load_on_page: Il n’y a pas de charge ponctuelle à placer. Renseignez [load], ou videz ce champ.
  no_span: 'Cette clé manque. Ajoutez par exemple "span: 2000 mm", ou [supports] et [length].'
  no_span_on_page: Ce champ est vide. Renseignez [span], ou [supports] et [length].
  no_stretch: Cela ne couvre aucune longueur. Placez [from] avant [to].
  no_stretch_on_page: Cela ne couvre aucune longueur. Placez [from] avant [to].
  not_with_supports: 'Avec [supports] ou "find: supports", [{key}] ne s’applique pas. Indiquez plutôt [length].'
  not_with_supports_on_page: Avec [supports], [{key}] ne s’applique pas. Indiquez plutôt [length].
  off_the_beam: '{typed} est hors de la poutre. Mesurez depuis l’extrémité gauche.'
  published_method: La méthode publiée ne vaut que pour une seule portée. Écrivez "distributed", ou supprimez cette clé.
  published_method_on_page: La méthode publiée ne vaut que pour une seule portée. Choisissez la méthode répartie.
  shorter_than_span: '{typed} est plus court que la portée. Indiquez la longueur de l’unité entière.'
  the_end: l’extrémité
  to_before_from: '{typed} précède [from]. Permutez les deux.'
  two_supports: Il y a déjà un appui à {typed}. Supprimez l’un des deux.
  two_supports_on_page: Il y a déjà un appui à {typed}. Videz l’un des deux.
  uniform_or_point: Une charge répartie a [from] et [to], toute autre a [at]. Supprimez cette clé.
  uniform_or_point_on_page: Une charge répartie a [from] et [to], toute autre a [at]. Videz ce champ.

brand:
  not_a_colour: '{typed} n’est pas une couleur. Écrivez-la entre guillemets, comme "{example}".'
  not_a_folder: '{typed} n’est pas un dossier. Indiquez son chemin depuis le fichier de charte.'
  outside_folder: se trouve hors du dossier du fichier de charte. Copiez-le dans ce dossier, ou indiquez la charte avec --brand.
  outside_folder_on_page: se trouve hors du dossier du fichier de charte. Copiez-le dans ce dossier.
  placeholder_left: La note porte encore {typed}. Mettez vos coordonnées dans le fichier de charte.
  placeholder_left_on_page: La note porte encore {typed}. Saisissez vos coordonnées sous Société.
  template: Le modèle est inutilisable ({reason}). Comparez-le à l’original.

build:
  check_temporary_folder: Vérifiez le dossier temporaire.
  engine_failed: Le moteur PDF a échoué sur ce document ({reason}). Vérifiez ses images et la charte graphique.
  engine_reports: 'Le moteur PDF signale : {message}'
  engine_stopped: Le moteur PDF s’est arrêté deux fois sur ce document. Vérifiez la mémoire, puis relancez.
  epoch: '{typed} n’est pas un nombre de secondes depuis 1970. Corrigez ou supprimez la variable.'
  format: '{typed} n’est pas un format. Utilisez pdf, html ou docx.'
  interrupted: Interrompu. La même commande reprend à partir d’ici.
  kept: le fichier précédent est conservé sous {path}
  name_taken: Les documents nommés {name} dans {folder} sont ceux de {owner}. Renommez l’un des deux. S’il s’agit du même calcul, utilisez --force.
  name_taken_on_page: Les documents nommés {name} dans {folder} sont ceux de {owner}. Renommez l’un des deux.
  no_brief: Une fiche technique n’a pas de synthèse ; elle est donc ignorée.
  no_brief_on_page: Une fiche technique n’a pas de synthèse. Choisissez la note complète.
  no_pdf: Le PDF ne peut pas être produit. {cause}
  out_is_a_file: Ceci est un fichier, alors que --out attend un dossier. Choisissez un autre nom.
  same_file: Cela écrirait le même fichier que {place}. Renommez l’un des deux.
  summary_ending: Un registre est un fichier .csv ou .xlsx. Donnez-lui l’une de ces extensions.
  summary_would_replace: Le registre remplacerait un fichier qui n’en est pas un. Donnez-lui un autre nom.
  parts_ending: Une nomenclature est un fichier .csv ou .xlsx. Donnez-lui l’une de ces extensions.
  parts_would_replace: La nomenclature remplacerait un fichier qui n’en est pas une. Donnez-lui un autre nom.
  parts_left_out: Il manque dans {path} les composants des documents qui n’ont pas été produits.

case:
  empty_folder: Le dossier ne contient aucun fichier .yaml, .csv ou .xlsx. Vérifiez son nom.
  is_a_brand: Ceci est un fichier de charte graphique. Indiquez un calcul, et ce fichier avec --brand.
  is_a_family: '{typed} est une famille. Choisissez parmi {members}, ou ajoutez "find: product".'
  is_a_family_on_page: '{typed} est une famille. Choisissez parmi {members}, ou faites chercher le produit sous [find].'
  is_a_register: Ceci est un registre produit par --summary. Indiquez le tableau des calculs.
  is_a_report: Ceci est un rapport, alors qu’il faut un calcul. Indiquez l’un de ses calculs.
  is_a_table: Ceci est un tableau, alors qu’il faut un seul calcul. Pour un tableau, utilisez "hepco-calc build".
  long_carriage: Le chariot long n’existe que pour les unités SBD. Supprimez la clé.
  long_carriage_on_page: Le chariot long n’existe que pour les unités SBD. Videz ce champ.
  no_product: 'Cette clé manque. Ajoutez par exemple "product: SBD30-100".'
  no_product_on_page: Ce champ est vide. Renseignez [product], par exemple SBD30-100.
  no_such_catalogue: '{typed} n’existe pas. Indiquez son chemin depuis le dossier de ce fichier.'
  nothing_to_calculate: Il n’y a rien à calculer. Ajoutez {others} ou {last}, avec des clés en dessous.
  nothing_to_calculate_on_page: Il n’y a rien à calculer. Renseignez une des parties, par exemple [axis].
  other_kind_of_file: Ce type de fichier ne permet pas de produire un document. Enregistrez-le en .yaml, .csv ou .xlsx.
  sbd_only: Cela ne vaut que pour les unités SBD. Supprimez la clé.
  sbd_only_on_page: Cela ne vaut que pour les unités SBD. Videz ce champ.
  too_extreme: Ces valeurs sont trop grandes ou trop petites pour le calcul. Vérifiez les unités.
  too_large: Le calcul est trop imbriqué ou trop volumineux. Supprimez ce qui se répète.
  worked_out: '[{section}] le calcule déjà. Supprimez [{key}] ou [{section}].'
  worked_out_on_page: '[{section}] le calcule déjà. Supprimez [{key}] ou [{section}].'
  envelope_needs_masses: Le domaine d’emploi fait varier la dernière de [masses] d’un axe ou d’un portique, et ce cas n’en a pas. Retirez [envelope].

catalogue:
  add_it: Ajoutez-le à un catalogue, et citez ce fichier sous "catalogue:" ; "hepco-calc products" énumère ceux qui sont connus.
  add_it_on_page: Ajoutez-le sous Composants.
  base_is_a_family: '{typed} est une famille. Choisissez parmi {members}.'
  entry_without_source: '{typed} n’a pas de source. Indiquez sous [source] le document d’où viennent les valeurs.'
  entry_without_source_on_page: '{typed} n’a pas de source. Indiquez sous [source] le document d’où viennent les valeurs.'
  is_no_case: Ceci est un catalogue. Indiquez un calcul, et citez-y ce fichier sous [catalogue], ou avec --catalogue.
  is_no_case_on_page: Ceci est un catalogue. Choisissez un calcul, et citez-y ce fichier sous [catalogue].
  known_product: '{name} est un produit connu ; il n’a donc pas de base. Supprimez-la, ou prenez un autre nom.'
  name_of_family: Un produit et une famille ne peuvent pas porter le même nom. Renommez l’un des deux.
  no_figures: 'Il n’y a ici aucune clé. Écrivez ses caractéristiques comme dans {ratio: 5, efficiency: 96 %}.'
  no_headings: Aucun en-tête ne désigne une caractéristique de moteur, de réducteur ou de produit. Donnez au tableau des en-têtes tels que "Nom" et "Couple nominal (Nm)".
  no_names: 'Il n’y a ici aucun nom. Écrivez pour chacun "nom: {clé: valeur, …}".'
  no_parts: Ce n’est pas un catalogue. Il y faut "products:", "motors:" ou "gearboxes:".
  no_source: il ne cite aucune source ; les notes citent donc ce fichier. Pour citer le fabricant, placez une ligne "source" au-dessus des en-têtes.
  not_tried: Tant que ce n’est pas corrigé, {typed} est exclu du choix.
  other_kind_of_file: Un catalogue est un fichier .yaml, .csv ou .xlsx. Enregistrez-le dans l’un de ces formats.
  pulley_or_travel: Indiquez soit [pulley_diameter], soit [travel_per_rev].
  remote: '{typed} se trouve sur une autre machine, ce qu’un calcul ne peut pas citer. Indiquez-le avec --catalogue.'
  remote_on_page: '{typed} se trouve sur une autre machine, ce qu’un calcul ne peut pas citer. Copiez-le dans le projet.'
  repeated: '{typed} figure déjà dans {place}. N’en gardez qu’un.'
  same_for_more: Il en va de même pour {count} de plus.
  sheet_passed_over: la feuille {sheet} est ignorée.
  too_many_entries: Le catalogue dépasse {most} articles. Ne gardez que les séries que vous utilisez.
  too_many_files: Ce n’est pas une liste de {most} fichiers au plus. Indiquez un chemin, ou une liste de chemins.
  unknown_name: '{typed} ne figure pas au catalogue. {mend}'
  use_one_of: Choisissez parmi {options}, ou indiquez vos propres valeurs.

date:
  ambiguous: '{typed} est ambigu : jour et mois peuvent être inversés. Écrivez {day_first} ou {month_first}.'
  mend: Écrivez année-mois-jour, par exemple 2026-12-01.
  no_year: '{typed} n’est pas une date avec une année à quatre chiffres. {mend}'
  not_in_calendar: '{typed} n’existe pas dans le calendrier. {mend}'
  out_of_range: '{typed} n’est pas entre 1900 et 2200. {mend}'

diff:
  checks: Vérifications
  edited: Son enregistrement a été modifié après coup. Contrôlez-le avec "hepco-calc verify".
  edited_on_page: Son enregistrement a été modifié après coup. Refaites le PDF.
  fail: NON CONFORME
  inputs: Données
  new: Nouveau
  nothing: Aucune différence.
  old: Ancien
  other_kind_of_file: Ce n’est ni un PDF, ni un calcul, ni un rapport. Pour une ligne de tableau, indiquez son PDF.
  results: Résultats
  side: '{side} : {file}, empreinte {fingerprint}'
  texts: Cartouche et textes
  unlimited: illimité
  parts: À commander
  note_ending: Un avis de modification est un PDF. Terminez son nom par .pdf.

drive:
  above_peak: '{typed} dépasse le couple de pointe. Vérifiez les deux.'
  chosen_for_axis: Un entraînement se choisit pour un axe. Renseignez [axis], avec ses masses et son cycle.
  chosen_for_axis_on_page: Un entraînement se choisit pour un axe. Renseignez [axis], avec ses masses et son cycle.
  curve_at_standstill: La courbe se termine à l’arrêt. Ajoutez un point à la vitesse maximale.
  curve_order: '{speed} vient après {before}. Classez les points par vitesse croissante.'
  curve_without_torque: Une courbe ne peut pas commencer à couple nul. Saisissez ses couples, ou supprimez ce point.
  needs_axis: Un entraînement tire ses charges d’un axe. Renseignez [axis], avec ses masses et son cycle.
  needs_axis_on_page: Un entraînement tire ses charges d’un axe. Renseignez [axis], avec ses masses et son cycle.
  needs_motor_figure: Cela ne peut pas encore être vérifié. Ajoutez [{key}] sous [motor].
  needs_motor_figure_on_page: Cela ne peut pas encore être vérifié. Renseignez [{key}] sous [motor].
  no_fit_motor: Aucun moteur n’a assez de données pour être choisi ; il manque à {motor} {keys}. Complétez-les.
  no_fit_motor_on_page: Aucun moteur n’a assez de données pour être choisi ; il manque à {motor} [{keys}]. Complétez-les.
  no_ratio: 'Le rapport manque. Ajoutez par exemple "ratio: 5".'
  no_ratio_on_page: Le rapport manque. Renseignez [ratio], par exemple 5.
  no_stop: Aucun arrêt d’urgence n’est indiqué. Renseignez [emergency_stop] sous [axis].
  no_stop_on_page: Aucun arrêt d’urgence n’est indiqué. Renseignez [emergency_stop] sous [axis].
  pulley_or_travel: Indiquez soit [pulley_diameter], soit [travel_per_rev] ; l’autre s’en déduit.
  ratio_or_choice: 'Le rapport manque. Ajoutez par exemple "ratio: 5", ou supprimez le réducteur pour en faire choisir un.'
  ratio_or_choice_on_page: Le rapport manque. Renseignez [ratio], ou supprimez le réducteur pour en faire choisir un.
  under_continuous_torque: '{peak} est inférieur au couple continu de {continuous}. Vérifiez les deux.'
  under_rated_speed: '{highest} est inférieur à la vitesse nominale de {rated}. Vérifiez les deux.'
  under_rated_torque: '{peak} est inférieur au couple nominal de {rated}. Vérifiez les deux.'
  unnamed_motor: celui-ci
  above_holding_torque: "{dynamic} dépasse le couple de maintien du frein, {holding}. Vérifiez les deux."
  torque_needs_pulley: Un couple ne donne une résistance que sur une poulie. Ajoutez [pulley_diameter], ou donnez la résistance comme un effort.

edit:
  anchor: D’autres clés changeraient aussi, par l’ancre &{anchor}. {mend}
  comment_stays: Un commentaire ne pourrait pas suivre son élément. {mend}
  drops_comment: Cela supprimerait un commentaire. {mend}
  in_the_text: 'Modifiez-le dans le texte (dans la page web : l’onglet YAML).'
  in_the_text_on_page: Modifiez-le dans l’onglet YAML.
  merged: Cette clé vient d’une autre partie, par "<<". {mend}
  more_would_change: Cette clé ne serait pas la seule à changer. {mend}
  not_in_form: Le formulaire ne peut pas modifier cela. {mend}
  other_shape: Le fichier a ici une autre structure. {mend}

encoding:
  control_character: Le caractère de contrôle U+{code} n’est pas du texte. Supprimez-le, ou enregistrez le fichier en UTF-8.
  in_doubt: 'L’encodage du fichier est douteux : lu en Windows-1252, il contient {typed}.'
  mac_or_dos: Le fichier semble être dans un encodage Mac ou MS-DOS. {mend}
  mixed: Le fichier mêle l’UTF-8 à un autre encodage. Enregistrez-le en UTF-8.
  name_it: Enregistrez le fichier en UTF-8 ("CSV UTF-8" dans Excel), ou indiquez son encodage avec --encoding, par exemple windows-1250.
  name_it_on_page: Enregistrez le fichier en UTF-8 ("CSV UTF-8" dans Excel).
  name_one_of: 'Enregistrez le fichier en UTF-8 ("CSV UTF-8" dans Excel), ou indiquez son encodage avec --encoding : {readings}.'
  name_one_of_on_page: Enregistrez le fichier en UTF-8 ("CSV UTF-8" dans Excel).
  not_text: Le fichier n’est pas du texte en UTF-8, UTF-16 ou {encoding}. {mend}
  reading: '{encoding} donne {reading}'
  taken_for_western: Le fichier est lu en Windows-1252, ce qui donne {typed}. Est-ce faux ?
  unknown: '{typed} n’est pas un encodage. Écrivez par exemple windows-1250 ou gbk.'

file:
  absent: Ce fichier n’existe pas. Vérifiez le nom et le dossier.
  changed: Quelqu’un a modifié le fichier entre-temps ; il reste tel quel. Examinez-le, puis réessayez.
  check_folder: Vérifiez les droits du dossier, ou choisissez-en un autre.
  check_name: Vérifiez le nom, et les droits du dossier.
  check_path: Vérifiez le chemin et ses droits d’accès.
  disk_full: Le disque est plein ({reason}). Libérez de la place, y compris dans le dossier temporaire, puis réessayez.
  hard_link: Le fichier a un lien physique sous un autre nom, qui garderait l’ancien contenu. Travaillez sur une copie, ou utilisez un lien symbolique.
  held_open: Un autre programme tient le fichier ouvert ; il reste inchangé. Fermez-le, puis réessayez.
  not_a_file: Ce n’est pas un fichier. Vérifiez le nom et le dossier.
  not_written: Le fichier ne peut pas être écrit. {cause}
  read_only: Le fichier est en lecture seule et reste inchangé. Autorisez l’écriture, ou travaillez sur une copie.
  system_reason: 'Le système signale : {reason}. {mend}'
  text_too_large: Le texte dépasse {most} Mo. Réduisez-le ou scindez-le.
  too_large: Le fichier dépasse {most} Mo. Réduisez-le ou scindez-le.
  unreadable: Le fichier est illisible ({reason}). Fermez-le dans les autres programmes.

find:
  by_itself: '[{key}] se cherche seul. Seuls {options} se combinent.'
  by_itself_on_page: '[{key}] se cherche seul. Seuls produit, appuis et entraînement se combinent.'
  family_only: Le produit se choisit dans une famille, sans valeurs propres. Écrivez {examples}.
  family_only_on_page: Le produit se choisit dans une famille, sans valeurs propres. N’indiquez sous [product] que la famille, par exemple SBD.
  give_a_limit: Indiquez une limite qui en dépend, par exemple [{limit}] ou le "max" d’une étape.
  give_a_limit_on_page: Indiquez une limite qui en dépend, par exemple [{limit}].
  given: 'Cette valeur est donnée, mais "find: {find}" la cherche aussi. Supprimez l’un des deux.'
  given_on_page: Cette valeur est donnée, mais aussi cherchée sous [find]. Videz l’un des deux.
  needs_section: '[{find}] ne se cherche qu’avec [{section}]. Ajoutez "{section}:".'
  needs_section_on_page: '[{find}] ne se cherche qu’avec [{section}]. Renseignez [{section}].'
  no_product_has_figures: Aucun produit {family} n’a toutes les données nécessaires dans les fiches ({keys}). Au lieu de [find], nommez un produit et indiquez ces valeurs.
  no_product_has_figures_on_page: Aucun produit {family} n’a toutes les données nécessaires dans les fiches ([{keys}]). Complétez-les sous Composants, ou retirez l’exigence qui les demande.
  not_by: 'Avec [{section}], [{find}] ne peut pas être cherché. On peut chercher : {options}.'
  not_by_on_page: Avec [{section}], [{find}] ne peut pas être cherché. Choisissez autre chose sous [find].
  nothing_to_choose_by: Aucun critère ne permet de choisir [{find}].
  nothing_to_choose_by_on_page: Aucun critère ne permet de choisir [{find}].
  unbounded: Aucun critère ne borne [{find}].
  unbounded_on_page: Aucun critère ne borne [{find}].

format:
  and: ' et '
  and_more: '{listed} et d’autres'
  field: '[{key}]'
  field_on_page: '[{key}]'
  label: « {label} »
  or: ' ou '
  plain: '{text}'
  quoted: « {text} »

formula:
  adds_unlike: Cela additionne {first} et {second}. Vérifiez la formule et les unités.
  angle_unit: Pris tel quel, {function}() attend des deg ou des rad, et non des {unit}. Utilisez l’une de ces deux unités.
  arc: Il y a un {function} d’un nombre hors de −1 à 1. Vérifiez les valeurs.
  compares_unlike: Cela compare {first} et {second}. Vérifiez la formule et les unités.
  conversion_factor: Dans {symbol} = {formula}, un facteur de conversion est faux ou absent.
  converts_twice: 'Les unités sont déjà converties ; {number} ferait double emploi. Retirez-le, ou ajoutez "as_written: true" et l’unité. Si ce n’est pas un facteur d’unité, placez-le sous [given].'
  converts_twice_on_page: Les unités sont déjà converties ; {number} ferait double emploi. Retirez-le, ou activez [as_written] et indiquez l’unité. Si ce n’est pas un facteur d’unité, placez-le sous [given].
  decimal_comma: '{typed} a une virgule entre des chiffres. Dans une formule, écrivez {mended}, ou mettez une espace après une virgule qui sépare deux arguments.'
  division_by_zero: Il y a une division par zéro. Vérifiez le dénominateur.
  ends_too_soon: La formule s’arrête trop tôt. Ajoutez la valeur ou la parenthèse manquante.
  high_power: Une unité est élevée à une puissance supérieure à 12. Vérifiez les puissances.
  huge_angle: Il y a un angle de plus d’un million de radians. Vérifiez les valeurs.
  log: '{name}() est en base 10 dans un tableur, et ici en base e. Écrivez log10 ou ln.'
  logarithm: Il y a un logarithme de zéro ou d’un nombre négatif. Vérifiez les valeurs.
  misplaced: '{typed} ne peut pas figurer ici. Utilisez des nombres, des noms, + - * / ^ et des parenthèses.'
  more_arguments: Donnez au moins deux valeurs à {name}.
  needs_numbers: '{function} exige des nombres sans unité, et non {found}. Vérifiez les unités.'
  no_function: '{typed} n’est pas une fonction. Écrivez {name}*(…) pour multiplier, ou choisissez parmi {options}.'
  no_operator: Il manque un opérateur avant {typed}. Écrivez * pour multiplier ; une valeur avec unité va sous [given].
  no_operator_on_page: Il manque un opérateur avant {typed}. Écrivez * pour multiplier ; une valeur avec unité va sous [given].
  number_range: Le nombre {typed} est hors limites. Restez entre 1e-99 et 1e99.
  one_argument: Donnez une seule valeur à {name}.
  other_unit: Cela donne {found}, et non {wanted}. Corrigez la formule ou l’unité.
  percentage: Pris tel quel, {name} en % compterait au centuple. Indiquez-le comme nombre sans unité, par exemple 0.9.
  plain_numbers: nombres sans unité
  problem: '{formula} : {reason}'
  problem_on_page: '{formula} – {reason}'
  root_of_negative: Il y a une racine d’un nombre négatif. Vérifiez les valeurs, ou utilisez abs().
  root_of_unit: Cela donne la racine d’une unité. Vérifiez les puissances et les unités.
  too_deep: L’imbrication dépasse {most} niveaux. Scindez-la en plusieurs étapes.
  too_large: Le résultat est trop grand pour le calcul. Vérifiez les puissances et les valeurs.
  units_grow: Les unités deviennent démesurées. Vérifiez les puissances.
  variable_power: Une puissance variable

freezing:
  approved: Le calcul est approuvé, et figer le choix modifie ses données. Ouvrez d’abord la révision suivante, avec "hepco-calc revise".
  approved_on_page: Le calcul est approuvé, et figer le choix modifie ses données. Ouvrez d’abord la révision suivante.
  done: '{path} nomme désormais son choix et ne cherche plus rien : {names}.'
  no_case: Ce n’est pas un calcul en YAML. Extrayez-en un d’un PDF avec "hepco-calc verify --extract".
  no_find: Le calcul n’a pas de [find] ; il n’y a donc rien à figer.
  no_motor: Aucun moteur ne peut encore être choisi. Renseignez [pulley_diameter] sous [drive].
  no_motor_on_page: Aucun moteur ne peut encore être choisi. Renseignez [pulley_diameter] sous [drive].
  nothing_passes: Rien n’est conforme ; il n’y a donc pas de choix à figer. La note indique ce qui doit céder.
  other_results: Une fois figé, le choix donnerait d’autres résultats ; le fichier reste donc inchangé.

gantry:
  axis_moves: 'Cette clé manque. L’axe se déplace ; ajoutez par exemple "{key}: {example}".'
  axis_moves_on_page: Ce champ est vide. L’axe se déplace ; renseignez [{key}], par exemple {example}.
  family_only: 'Le produit se choisit dans une famille, sans valeurs propres. Écrivez "product: {family}".'
  family_only_on_page: Le produit se choisit dans une famille, sans valeurs propres. N’indiquez sous [product] que la famille, par exemple SBD.
  lengthen: Donnez-lui au moins {least}, ou resserrez la paire.
  mounting: Seuls x et y ont un choix de montage. Retirez la clé.
  mounting_on_page: Seuls X et Y offrent un choix de montage. Videz ce champ.
  move_or_dwell: 'Donnez à chaque étape soit [move], soit [dwell]. Un déplacement nomme ses axes, comme {x: 1 m, y: 0.5 m}.'
  move_or_dwell_on_page: Donnez à chaque étape soit [move], soit [dwell].
  needs_every_beam: Il faut pour cela toutes les poutres. Renseignez [supports] sous [{axis}].
  needs_every_beam_on_page: Il faut pour cela toutes les poutres. Renseignez [supports] sous [{axis}].
  needs_stiffness: La limite de l’outil exige E, Ixx et Iyy pour ce produit. Renseignez-les, ou retirez cette limite.
  needs_torsion: La limite de l’outil exige J et G pour ce produit. Renseignez-les, ou retirez cette limite.
  no_move: 'Il n’y a aucun déplacement. Ajoutez par exemple {move: {x: 1 m}}, et un retour.'
  no_move_on_page: Il n’y a aucun déplacement. Ajoutez un aller et un retour.
  no_offset: Aucun axe ne porte celui-ci ; il n’a donc pas de décalage. Supprimez la clé.
  no_offset_on_page: Aucun axe ne porte celui-ci ; il n’a donc pas de décalage. Videz ce champ.
  no_start: 'Cette clé manque. Ajoutez par exemple "start: 300 mm", ou supprimez [length].'
  no_start_on_page: Ce champ est vide. Renseignez [start], ou videz [length].
  no_such_axis: Cet axe n’existe pas. Ajoutez "{axis}:" sous [gantry], ou supprimez ce déplacement.
  no_such_axis_on_page: Cet axe n’existe pas. Ajoutez l’axe, ou videz ce champ.
  no_supports: C’est l’axe porteur qui fixe ses appuis. Supprimez la clé.
  no_supports_on_page: C’est l’axe porteur qui fixe ses appuis. Videz ce champ.
  no_tool: 'Il n’y a pas d’outil. Ajoutez par exemple "tool: {mass: 8 kg, z: -50 mm}".'
  no_tool_on_page: Il n’y a pas d’outil. Ajoutez une masse.
  not_closed: L’axe {axis} termine à {distance} de son point de départ. Ajoutez un déplacement de {move}, ou corrigez-en un d’autant.
  off_the_carriages: Ainsi placé, Y ne repose pas sur tous les chariots de X. Réglez cette valeur {room}.
  shorter_than_pair: '{typed} est plus court que la paire qui le porte. {mend}'
  stop_at_once: Tous les axes s’arrêtent ensemble. Renseignez-le ici aussi, ou sous [gantry].
  stop_at_once_on_page: Tous les axes s’arrêtent ensemble. Renseignez-le ici aussi, ou sous [gantry].
  too_few_axes: Un portique a deux ou trois des axes "x", "y" et "z". Ajoutez-en un, ou utilisez [axis].
  too_few_axes_on_page: Un portique a deux ou trois axes. Ajoutez-en un, ou utilisez [axis].
  needs_frequencies: Il faut pour cela la fréquence propre de chaque poutre. Donnez ses [supports] à l’axe inférieur, et à chaque produit sa rigidité et sa masse, ou supprimez cette limite.
  no_strokes_or_cycle: Le mouvement manque. Donnez aux axes une valeur [stroke], ou ajoutez un [cycle].
  ends_need_y: Seule la paire de x peut se placer sous les extrémités de y. Donnez cet entraxe comme une longueur.
  ends_need_length: Les extrémités de y sont inconnues. Donnez à y une valeur [length], ou [stroke] avec [rules].

key:
  a_list: Une liste
  belongs_at_top: '{typed} n’est pas une clé à cet endroit. Sa place est au premier niveau ; vérifiez l’indentation.'
  belongs_under: '{typed} n’est pas une clé à cet endroit. Sa place est sous {section} ; vérifiez l’indentation.'
  keys_belong_here: '{found} figure là où des clés sont attendues. {mend}'
  missing: Cette clé manque. Ajoutez "{key}:" avec sa valeur.
  missing_on_page: Ce champ est vide. Renseignez [{key}].
  no_names: 'Il n’y a ici aucun nom. Écrivez pour chacun "nom: valeur".'
  repeated: '{typed} répète {earlier}. N’en gardez qu’un.'
  too_many_items: Il y a plus de {most} éléments. Regroupez-en, ou scindez le calcul.
  unknown: '{typed} est une clé inconnue. {mend}'
  write_keys: 'Écrivez des lignes "clé: valeur" en retrait, avec des clés parmi : {options}.'
  write_keys_on_page: Renseignez l’un des champs.

kind:
  acceleration: une accélération
  angle: un angle
  distance: une distance
  duty: un facteur de marche
  efficiency: un rendement
  exponent: un exposant
  factor: un facteur
  force: un effort
  frequency: une fréquence
  jerk: un jerk
  length: une longueur
  length_or_l_n: une longueur ou L/n
  load_factor: un coefficient de charge
  mass: une masse
  mass_or_force: une masse ou un effort
  mass_or_force_per_length: une masse ou un effort linéique
  mass_or_weight_per_length: une masse ou un poids linéique
  modulus: un module
  moment: un moment
  moment_of_inertia: un moment d’inertie
  offset: un décalage
  plain_number: un nombre sans unité
  root_of_unit: la racine d’une unité
  second_moment_of_area: un moment quadratique
  speed: une vitesse
  speed_of_rotation: une vitesse de rotation
  stress: une contrainte
  time: une durée
  time_or_distance: une durée ou une distance
  torque: un couple
  value: une valeur
  value_in: une valeur en {unit}
  variable_load_factor: un coefficient de charge variable
  mass_or_length_of_unit: une masse ou une longueur d’unité
  power: une puissance
  energy: une énergie

language:
  code_or_colon: '{typed} n’est pas un code de langue. Utilisez en, nl ou fr, ou mettez entre guillemets un texte qui contient un deux-points.'
  code_or_colon_on_page: '{typed} n’est pas un code de langue. Utilisez en, nl ou fr.'
  lacks_keys: Il manque {count} clés au fichier de langue "{language}", dont {example} ; elles s’impriment en anglais.
  no_placeholders: aucun
  no_user_text: '{typed} n’a pas de texte pour "{language}" et s’imprime sans traduction. Ajoutez-le.'
  not_a_code: '{typed} n’est pas un code de langue. Écrivez par exemple en, nl ou fr.'
  other_placeholders: '{typed} contient d’autres variables. Utilisez : {names}.'
  remove_key: Supprimez-le.
  unknown: La langue {typed} n’existe pas. Utilisez {known}, ou ajoutez-en une avec un fichier de charte.

life:
  beside_phases: '[phases] donne déjà charges et mouvement ; [{key}] est de trop. Supprimez l’un des deux.'
  beside_phases_on_page: '[phases] donne déjà charges et mouvement ; [{key}] est de trop. Videz l’un des deux.'
  distance_and_time: une distance et une durée pour chaque phase
  find_mass: La masse n’intervient pas dans des phases connues. Utilisez [motion] au lieu de [phases].
  long_stroke: '{typed} est plus long que l’unité. Vérifiez beam.length.'
  long_stroke_on_page: '{typed} est plus long que l’unité. Vérifiez la longueur de la poutre.'
  no_acceleration: Cette clé manque. Une décélération l’exige.
  no_acceleration_on_page: Ce champ est vide. Une décélération l’exige.
  no_distance: D’autres phases ont une distance. Renseignez-la ; un arrêt se compte dans [duty].
  no_distance_on_page: D’autres phases ont une distance. Renseignez-la ; un arrêt se compte dans [duty].
  no_load: Il n’y a aucune charge. Renseignez [mass], [forces] ou [phases].
  no_load_on_page: Il n’y a aucune charge. Renseignez [mass], [forces] ou [phases].
  no_stroke: Cette clé manque. Une accélération l’exige.
  no_stroke_on_page: Ce champ est vide. Une accélération l’exige.
  not_checked: '{typed} ne peut pas encore être vérifié. Indiquez {needs}, ou exigez une distance.'
  not_checked_on_page: '{typed} ne peut pas encore être vérifié. Renseignez {needs}, ou exigez une distance.'
  offset_without_mass: Cela place une masse qui n’existe pas. Ajoutez [mass], ou supprimez cette clé.
  offset_without_mass_on_page: Cela place une masse qui n’existe pas. Renseignez [mass], ou videz ce champ.
  standstill: '{typed} est un arrêt, qui ne cause aucune fatigue. Supprimez la phase et comptez-la dans [duty].'
  weighting: 'Les phases sont pondérées par [{weighting}]. Renseignez-le, ou écrivez "weighting: {other}".'
  weighting_on_page: Les phases sont pondérées par [{weighting}]. Renseignez-le, ou modifiez [weighting].

mend:
  did_you_mean: Vouliez-vous dire {name} ?
  example: Écrivez par exemple {example}.
  space_after_colon: Mettez une espace après le deux-points.
  use_one_of: Choisissez parmi {options}.

name:
  empty_or_in_use: '{typed} est vide ou déjà utilisé. Choisissez un autre nom.'
  in_use: '{typed} est déjà utilisé. Choisissez un autre nom.'

number:
  absent: '{typed} ne commence pas par un nombre. Écrivez-le en chiffres.'
  ambiguous: '{typed} est ambigu : ce peut être {small} ou {large}. Ajoutez "decimal: {sign}" pour le premier ou "decimal: {other_sign}" pour le second (dans un tableau, une colonne intitulée decimal).'
  ambiguous_on_page: '{typed} est ambigu : ce peut être {small} ou {large}. Écrivez-le sans séparateur, ou avec plus ou moins de décimales.'
  out_of_range: '{typed} est hors limites. Restez entre 1e-15 et 1e15.'
  separators: Les séparateurs de {typed} ne forment pas un nombre. Écrivez par exemple 1234.5.
  too_long: '{typed} dépasse {most} caractères. Indiquez une seule valeur.'

pasting:
  no_headings: Aucun champ ne s’appelle {headings}. Copiez aussi la ligne d’en-têtes.
  only_headings: Il n’y a que des en-têtes. Copiez aussi les lignes.
  other_kind: Ce sont les en-têtes de [{kind}]. Choisissez ce type de composant.
  repeated: '{typed} figure aussi en {place}. Lequel des deux fait foi ? Omettez l’autre, ou donnez-lui un autre nom.'

picture:
  cmyk: est en CMJN, ce que ces fichiers PDF/A n’admettent pas. Enregistrez-la en RVB.
  export_without_links: Exportez-le sans liens, avec ses images incorporées.
  foreign_object: Son texte est dans foreignObject, que le PDF ne peut pas afficher non plus. Utilisez un PNG.
  link_outside: est un lien vers un fichier hors de ce dossier. Copiez-y l’image.
  links: renvoie à {link}, qui n’est jamais chargé. {mend}
  looks_wrong: '{name} ne s’affichera pas correctement dans le PDF : l’image contient {causes}. Utilisez plutôt un PNG.'
  not_below_folder: '{typed} n’est pas sous le dossier de ce fichier. Indiquez un chemin tel que pictures/a.png.'
  not_below_folder_on_page: '{typed} n’est pas sous le dossier de ce fichier. Utilisez le bouton d’ajout d’image.'
  not_for_word: Une image ou un logo SVG ne peut pas être converti pour Word. Utilisez plutôt un PNG.
  too_large: est inutilisable. Le fichier dépasse {most} Mo. Réduisez-la.
  too_many_pixels: dépasse {most} millions de pixels. Réduisez-la.
  unreadable: n’est pas une image SVG, PNG ou JPEG lisible. Exportez-la de nouveau dans l’un de ces formats.
  unusable: est inutilisable. {reason}

place:
  cell: '{row}, {column}'
  column: colonne {letter}
  in_sheet: feuille {title}, {place}
  line: ligne {line}
  row: ligne {number}

product:
  needs_figure: Le calcul exige product.{key}. Ajoutez "{supply}" sous [product].
  needs_figure_on_page: Le calcul exige [{key}]. Renseignez-le sous [product].
  unpublished: Le calcul exige product.{key}, que les fiches techniques ne donnent pas pour {product}. Demandez la valeur au fabricant, puis écrivez "{supply}".
  unpublished_on_page: Le calcul exige [{key}], que les fiches techniques ne donnent pas pour {product}. Demandez la valeur au fabricant, puis saisissez-la ici ou sous Composants.
  with_long_carriage: '{product} à chariot long'

program:
  error_at: '{details} dans {file}, ligne {line}'
  failed: hepco-calc a échoué ({details}). Merci de le signaler, en joignant ce fichier.

range:
  at_least: à {least} ou plus
  at_most: à {most} ou moins
  between: entre {least} et {most}

record:
  absent: 'Ce PDF ne contient aucun enregistrement de hepco-calc. Procurez-vous l’original : l’impression en PDF le supprime.'
  and_its: ' et par '
  approved: approuvé
  damaged: Son enregistrement est endommagé. Procurez-vous un exemplaire intact.
  date: sa date
  goes_back: Le PDF existant est la révision {stored}, et le calcul porte la révision antérieure {earlier}. Produisez-le ailleurs avec --out, {or_force}.
  goes_back_on_page: Le PDF existant est la révision {stored}, et le calcul porte la révision antérieure {earlier}. Donnez au calcul une révision ultérieure, ou travaillez sur une copie.
  inputs: ses données ou celles du produit
  newer: Son enregistrement est dans un format plus récent. Mettez hepco-calc à jour.
  next_revision: Ouvrez la révision suivante avec "hepco-calc revise"
  next_revision_on_page: Ouvrez la révision suivante dans l’onglet Révisions
  not_a_pdf: Ce n’est pas un PDF, ou il est endommagé ou chiffré. Procurez-vous un exemplaire intact.
  or_force: ou utilisez --force pour le remplacer et le conserver dans {folder}/
  or_sign: '{mend}, ou utilisez --sign'
  or_sign_on_page: '{mend}'
  other_document: Le PDF existant a été émis pour un autre document du même nom de fichier. Donnez au calcul un autre nom de fichier, {or_force}.
  other_document_on_page: Le PDF existant a été émis pour un autre document du même nom de fichier. Donnez au calcul un autre nom de fichier.
  other_language: Cette révision est approuvée et aurait d’autres données dans une autre langue ou dans la synthèse. Ouvrez la révision suivante avec "hepco-calc revise", ou utilisez --force.
  other_language_on_page: Cette révision est approuvée et aurait d’autres données dans une autre langue ou dans la synthèse. Ouvrez la révision suivante dans l’onglet Révisions.
  picture: Une image de l’enregistrement ne peut pas être extraite. {reason}
  pictures: ses images
  protected: Le PDF existant est {state}, et le nouveau, sans nouveau numéro ni nouvelle révision, en diffère par {changes}. {mend}, {or_force}.
  protected_on_page: Le PDF existant est {state}, et le nouveau, sans nouveau numéro ni nouvelle révision, en diffère par {changes}. {mend}.
  signed: signé
  stale_approval: La révision {revision} a d’autres données, mais la même date d’approbation que la précédente ({date}). Vérifiez qu’elle a bien été approuvée de nouveau ; "hepco-calc revise" efface l’ancienne approbation.
  stale_approval_on_page: La révision {revision} a d’autres données, mais la même date d’approbation que la précédente ({date}). Vérifiez qu’elle a bien été approuvée de nouveau.
  texts: son texte ou son cartouche
  verdict: son verdict
  write_date: 'Écrivez "date: {date}" sous [document]'
  write_date_on_page: Saisissez la date {date} dans le cartouche

report:
  no_example: '{typed} ne peut pas servir d’exemple à cette fiche technique. Citez un calcul avec [{section}] pour un seul produit {family}, sans [find].'
  no_such_case: '{typed} n’existe pas. Indiquez son chemin depuis le dossier du rapport.'
  not_a_list: Ce n’est pas une liste de 1 à {most} fichiers. Énumérez les fichiers des calculs.
  not_yaml: '{typed} n’est pas un fichier YAML. N’énumérez que des calculs.'
  outside_project: '{typed} se trouve hors du projet. Indiquez un chemin relatif, par exemple ../cases/x.yaml.'
  only_for_a_product: "[{key}] ne sert qu’à la fiche technique d’un produit. Supprimez cette clé, ou écrivez \"datasheet: product\"."

revision:
  next_unclear: La suite de {typed} n’est pas évidente. Indiquez la révision avec --revision.
  next_unclear_on_page: La suite de {typed} n’est pas évidente. Indiquez vous-même la révision.
  no_case: Ce n’est ni un calcul ni un rapport en YAML. Extrayez le calcul d’un PDF avec "hepco-calc verify --extract" ; un tableau se révise dans ses propres colonnes.
  no_change: La modification n’est pas décrite. Décrivez avec --change ce qui change.
  no_change_on_page: La modification n’est pas décrite. Décrivez ce qui change.
  not_an_approval: '{typed} marquerait la note comme approuvée. Laissez vide pour une version provisoire.'
  not_later: '{typed} n’est pas une révision ultérieure. Indiquez-en une avec --revision.'
  not_later_on_page: '{typed} n’est pas une révision ultérieure. Indiquez-en une autre.'
  started: '{path} est désormais à la révision {revision}, provisoire. Remettez-y une date et des noms lors de l’approbation.'

setup:
  algebra_stopped: Le processus qui réarrange les équations s’est arrêté. Vérifiez la mémoire, puis réessayez.
  docx: 'Les documents Word exigent l’extension "docx". Installez-la avec : pip install python-docx resvg_py'
  pango: "Les PDF exigent la bibliothèque Pango, qui est absente. Installez-la avec\n    {command}\n\"solve\" et \"build --format html\" fonctionnent sans elle."
  pango_on_windows: 'installez MSYS2, puis lancez dans son terminal UCRT64 : {command}'
  sign: 'Les signatures exigent l’extension "sign". Installez-la avec : pip install pyhanko'

sheet:
  font_lacks: La police ne contient pas {characters}. Ces caractères s’impriment dans une autre police ou en carré ; remplacez-les.
  no_font_has: Aucune police de cette machine ne contient {characters}. Ces caractères s’impriment en carré, et le PDF n’est alors conforme ni à PDF/A ni à PDF/UA. Remplacez-les, ou installez une police qui les contient.
  too_many_pages: le document dépasse {most} pages, même en petits caractères

signature:
  changed: Le fichier a été modifié après sa signature par {signer}.
  dated: '{who}, le {date} selon ses propres indications'
  expired: Le certificat a expiré depuis.
  followed_by: Depuis, il n’a reçu que ce que PAdES autorise ({additions})
  further: une autre signature
  has_timestamp: Le document est horodaté.
  no_roots: '{state}. Le signataire n’est pas de confiance : indiquez --trust CERT.'
  no_roots_on_page: "{state}. Pour contrôler le signataire, ajoutez le certificat de votre entreprise sous Registre."
  none: 'Non signé : cela montre que le document est cohérent, mais pas qui l’a émis.'
  not_a_certificate: Ce n’est pas un certificat. Fournissez-en un au format PEM ou DER.
  not_checked: Signé, mais la signature n’a pas été contrôlée. {reason}
  not_trusted: '{state}. Le signataire n’est pas de confiance.'
  other_signer: '{signer} n’est pas reconnu par les certificats donnés avec --trust.'
  outside_dates: '{state}. Le signataire n’est pas de confiance : le certificat était hors de sa période de validité.'
  required: Le document n’est pas signé ; il ne peut donc pas venir d’un signataire de confiance.
  signed_by: Signé par {who}.
  timestamp: un horodatage du document
  trusted: '{state}, et le signataire est de confiance.'
  unchanged: Le fichier est inchangé depuis la signature
  unreadable: une signature illisible
  validation_data: des données de validation

signing:
  already_done: déjà signé avec cette clé, et laissé tel quel
  certificate_dates: Son certificat n’est valable que du {first} au {last}. Signez avec un certificat en cours de validité.
  does_not_verify: Le PDF ne passe pas la vérification ; rien n’a été signé. Contrôlez-le avec "hepco-calc verify".
  does_not_verify_on_page: Le PDF ne passe pas la vérification ; rien n’a été signé. Refaites le PDF.
  done: signé
  key_cannot_sign: Cette clé ne permet pas de signer ({reason}). Utilisez une clé RSA ou EC, sur un PDF qui l’autorise.
  no_passphrase: La clé exige une phrase secrète. Mettez-la dans {variable}.
  no_passphrase_on_page: La clé exige une phrase secrète.
  only_pdf: Seul un PDF peut être signé. Retirez --format {format}.
  passphrase: 'Phrase secrète de la clé : '
  pem: Ceci est un fichier PEM. Fournissez la clé et son certificat en PKCS#12 (.p12).
  wrong_passphrase: La phrase secrète est fausse, ou ce n’est pas une clé PKCS#12. Vérifiez les deux.

step:
  above_zero: au-dessus de zéro
  add_given: Ajoutez-le sous [given].
  add_given_on_page: Ajoutez-le sous [given].
  add_gravity: 'Ajoutez "g: 9.81 m/s²" sous [given].'
  as_written_needs_unit: 'Une formule prise telle quelle exige une unité. Ajoutez "unit:", ou "unit: 1".'
  as_written_needs_unit_on_page: Une formule prise telle quelle exige une unité. Renseignez [unit], ou 1 pour un nombre.
  between_for_formula: Une formule n’a qu’une valeur. Écrivez [equation], ou supprimez cette clé.
  between_for_formula_on_page: Une formule n’a qu’une valeur. Utilisez [equation], ou videz ce champ.
  between_these: entre ces valeurs
  between_unit: Les valeurs de [between] ne sont pas en {wanted}. Indiquez-les dans une telle unité.
  equation_as_written: Dans une équation, les unités sont converties. Supprimez cette clé et les facteurs d’unité.
  formula_or_equation: Donnez à l’étape soit [formula], soit [equation].
  limit_unit: L’étape donne {unit}. Indiquez la limite dans une telle unité.
  no_equation: '{typed} n’est pas une équation. Écrivez deux membres séparés par un seul =.'
  no_root: Il n’y a pas de racine réelle {where}. Vérifiez les valeurs, ou cherchez ailleurs avec [between].
  no_unknown: '{typed} n’y figure pas. Donnez à l’étape le nom de son inconnue.'
  not_a_name: '{typed} n’est pas un nom. Commencez par une lettre, puis utilisez jusqu’à {most} lettres, chiffres et tirets bas.'
  not_finite: '{name} n’a pas de valeur finie dans ce calcul. Supprimez l’étape.'
  not_rearranged: Cette équation n’a pas de solution explicite. Indiquez sous [between] une valeur de part et d’autre de {listed}.
  not_rearranged_on_page: Cette équation n’a pas de solution explicite. Indiquez sous [between] une valeur de part et d’autre de {listed}.
  reserved_name: '{typed} est le nom d’une fonction ou d’une constante. Choisissez-en un autre.'
  several_roots: Il y a plusieurs racines {where}, dont {listed}. Choisissez-en une avec [between].
  too_involved: Elle est trop complexe pour être réarrangée. Scindez-la en étapes, ou ajoutez [between] pour la résoudre par itération.
  too_long: Cela dépasse {most} caractères. Scindez-la en plusieurs étapes.
  two_values: Il faut deux valeurs différentes. Écrivez par exemple [10 mm, 50 mm].
  unknown_name: '{typed} est un nom inconnu : ni donné, ni calculé plus haut. {mend}'
  unknown_needs_unit: 'L’inconnue d’une équation exige une unité. Ajoutez "unit:", ou "unit: 1".'
  unknown_needs_unit_on_page: L’inconnue d’une équation exige une unité. Renseignez [unit], ou 1 pour un nombre.
  unreadable: '{typed} est illisible. {reason}'
  unused_values: Rien n’utilise ces valeurs. Renseignez [steps], ou supprimez-les.
  unused_values_on_page: Rien n’utilise ces valeurs. Renseignez [steps], ou supprimez-les.
  write_pi: Écrivez pi ou PI().

svg:
  background: un arrière-plan CSS
  clip_holes: un clip-path à trous
  clip_units: un clip-path en unités objectBoundingBox
  conditional_styles: des styles sous @media ou @supports
  filter: un filtre, tel qu’une ombre ou un flou
  mask: un masque
  oblique_fill: un remplissage que {transform} incline
  paint_order: du texte avec paint-order
  path_length: des tirets mesurés par pathLength
  shared_pattern: un motif en unités objectBoundingBox qui remplit plusieurs formes
  switch: un switch entre plusieurs variantes
  text_as_clip: du texte servant de clip-path
  text_direction: du texte de droite à gauche ou des signes combinants
  text_in: du texte dans {tag}
  text_with: 'du texte avec {name}: {value}'
  transform_origin: un transform-origin relatif
  unreadable: du XML illisible
  variable_colour: une couleur tirée de var()

table:
  clash: '{typed} est en conflit avec une autre colonne pour cette clé. N’en remplissez qu’une.'
  error_cell: La cellule affiche l’erreur {error}. Corrigez sa formule.
  mixed_kinds: Ce sont les en-têtes de [{kind}]. Faites un tableau par type de composant.
  no_case: Ce fichier ne contient aucun calcul. Prévoyez une ligne d’en-têtes avec name et product, puis un calcul par ligne.
  no_heading: '{what} n’a pas d’en-tête. Ajoutez-en un, ou mettez entre guillemets une valeur qui contient une virgule.'
  no_name: Le nom est vide. Donnez un nom à chaque ligne.
  no_name_column: Il manque "name" à ces en-têtes. Ajoutez cette colonne.
  no_saved_result: La cellule contient une formule sans résultat enregistré. Ouvrez le classeur dans Excel, recalculez-le et enregistrez-le.
  not_a_heading: '{typed} n’est pas un en-tête. Écrivez {heading}.'
  passed_over: '{typed} n’est pas un champ et est ignoré.'
  remarks: 'Pour une colonne de remarques, commencez son en-tête par #.'
  repeated_heading: Cet en-tête figure aussi en {place}. N’en gardez qu’un.
  struck_out: La cellule est barrée. Videz-la, ou retirez le barré.
  this_cell: Cette cellule
  thousands: Le format de la cellule affiche des milliers, et non sa valeur. Donnez-lui un format de nombre ordinaire.
  too_large: Le tableau dépasse {rows} lignes ou {columns} colonnes. Scindez-le.
  too_many_columns: Le tableau dépasse {most} colonnes. Supprimez-en.
  too_many_rows: Le tableau dépasse {most} lignes. Scindez-le.
  totals: '{place} : ignorée, car elle contient des totaux.'
  two_units_in_column: La colonne {letter} a une unité dans son en-tête et une autre en dessous. N’en gardez qu’une.
  two_units_in_row: La ligne {number} a une unité dans son en-tête et une autre à côté. N’en gardez qu’une.
  units_of_columns: '{place} : lue comme les unités des colonnes.'
  units_of_rows: '{place} : lue comme les unités des lignes.'
  unreadable_csv: Le fichier CSV est illisible ({reason}). Vérifiez ses guillemets.
  unreadable_workbook: Le classeur est illisible. Enregistrez-le de nouveau en .xlsx, sans mot de passe.

unit:
  after_slash: '{typed} est ambigu après la barre oblique. Écrivez par exemple N/(m·s).'
  ambiguous: '{typed} est ambigu ici. {mend}'
  day: 'est ambigu : un jour peut compter 24 heures ou un poste. Indiquez des heures, des semaines ou des années.'
  gram_or_gravity: Écrivez gram pour une masse, ou gn pour 9,81 m/s².
  kgf: Pour un poids, écrivez kgf.
  millinewton: peut désigner des millinewtons ou des mètres-newtons. Écrivez N, N·m, ou mNm pour un millième de N·m.
  millipascal: désignerait des millipascals. Écrivez MPa.
  mnm: est ambigu. Écrivez mNm pour un millième de N·m, ou MNm pour un million.
  moment: Écrivez N·m pour un moment.
  not_one: '{typed} n’est pas un nombre suivi d’une unité. Écrivez par exemple {example}.'
  temperature: '{typed} est une température. Indiquez un écart de température en K.'
  ton: 'est ambigu : ce peut être 1000, 907 ou 1016 kg. Écrivez t pour la tonne, ou indiquez des kg.'
  too_many: '{typed} comporte trop d’unités. Simplifiez-le.'
  unknown: '{typed} porte l’unité inconnue {unit}. {mend}'

unlocked:
  beam: flèche, fréquence propre et efforts de fixation
  belt: effort dans la courroie
  heading: Ce qui permettrait
  lacks: Il manque
  length: longueur d’après la course, et garde aux extrémités
  life: coefficient de charge et durée de vie
  motion: vitesse et accélération
  motor: couple et vitesse du moteur
  nothing_lacking: rien
  product: Produit
  stress: contrainte de flexion
  twist: torsion, et déplacement d’une charge déportée

value:
  a_list: une liste
  angle: '{typed} n’est pas un angle. Écrivez par exemple 30 deg.'
  control_character: Ce texte contient le caractère de contrôle U+{code}. Supprimez-le.
  cycles: '{typed} n’est pas un nombre entier de cycles. Écrivez par exemple 20e6 cycles.'
  cycles_per_hour: "{typed} n’est pas une cadence. Écrivez par exemple 600 pour une heure, ou 40/min."
  frequency: '{typed} peut compter des cycles ou des radians. Écrivez-le en Hz.'
  friction: '{typed} n’est pas un coefficient de 0 à 1. Écrivez par exemple 0,02 ; un effort va sous [drag].'
  friction_on_page: '{typed} n’est pas un coefficient de 0 à 1. Écrivez par exemple 0,02 ; un effort va sous [drag].'
  hours: '{typed} n’est pas un nombre d’heures. Écrivez par exemple 40.'
  hours_range: '{typed} est impossible. Indiquez plus de 0 et au plus {most} heures.'
  incline: '{typed} dépasse la verticale. Restez entre −90 et 90 degrés.'
  keys: des clés
  lead: '{typed} n’est pas une course par tour. Écrivez par exemple 200 mm.'
  load_factor: '{typed} n’est pas un nombre de 1 à 100. Le fabricant indique de 1 à 3,5.'
  negative: '{typed} est négatif. Indiquez {kind} de zéro ou plus.'
  no_unit: '{typed} n’a pas d’unité. Ajoutez-en une, par exemple {number} {unit}.'
  not_a_choice: '{typed} ne fait pas partie des choix. {mend}'
  not_a_flag: '{typed} n’est ni oui ni non. Choisissez l’un des deux.'
  not_one: 'Il faut ici une seule valeur, et l’on trouve : {what}. N’en indiquez qu’une ; mettez le texte entre guillemets.'
  not_one_on_page: Il faut ici une seule valeur. N’en indiquez qu’une.
  not_positive: '{typed} n’est pas supérieur à zéro. Indiquez {kind}, par exemple {example}.'
  nothing: rien
  percent_sign: '{typed} n’a pas d’unité. Écrivez {number} % pour un pourcentage.'
  percentage: '{typed} n’est pas un pourcentage. Écrivez par exemple 60 %.'
  plain_number: Il faut {kind}, et non {typed}. Indiquez un nombre de {least} à {most}.
  ratio: '{typed} n’est pas un rapport sans ambiguïté. Écrivez 5 ou 5:1 pour cinq à un.'
  share: '{typed} est impossible. Indiquez {kind} de plus de 0 % et jusqu’à 100 %.'
  share_of_span: '{typed} n’est pas une fraction de la portée. Écrivez par exemple L/1000.'
  short_life: '{typed} est une distance de moins de 1 km. Écrivez mois en toutes lettres, ou indiquez des km.'
  sum: '{typed} est une somme ou un produit. Donnez plutôt la liste des charges, comme [50 kg, 10 kg].'
  sum_on_page: '{typed} est une somme ou un produit. Saisissez les charges une à une.'
  text_too_long: '{typed} dépasse {most} caractères. Raccourcissez-le.'
  turns_or_radians: '{typed} peut compter des tours ou des radians. Écrivez rpm, rev/s ou rad/s.'
  twist: '{typed} n’est pas supérieur à zéro. Indiquez un angle, par exemple 0.1 deg.'
  wrong_unit: '{typed} n’a pas l’unité qu’exige {kind}. {mend}'

verify:
  absent: absent
  annotation: La page {number} porte une annotation ajoutée après coup.
  brief: synthèse
  case_fingerprint: Les données incorporées donnent l’empreinte {found}, et non {recorded}.
  catalogue_change: '{figure} : {was} auparavant, {now} aujourd’hui'
  changed_page: 'La page {number} n’est pas telle qu’émise : elle a été modifiée, ou vient d’un autre document.'
  checksum: 'L’enregistrement incorporé a été modifié après coup : sa somme de contrôle est fausse.'
  document_fingerprint: L’empreinte du document est {recorded}, mais ses calculs donnent {found}.
  draft: Le PDF ne passe pas la vérification ; son calcul est donc provisoire, sans la date ni les noms.
  extracted: 'Extrait : {target}'
  fail: non conforme
  file_exists: Un autre fichier porte déjà ce nom. Extrayez dans un autre dossier.
  fingerprint: empreinte {fingerprint}
  foreign_page: 'La page {number} vient d’un autre document : elle ne porte pas cette empreinte.'
  format_1: Son enregistrement est au format 1, qui ne couvre ni le format des pages, ni les polices, ni les images, ni les liens.
  input: donnée {id}
  intact_but_outdated: 'Le document est intact, tel qu’il a été émis. Mais la méthode a été corrigée depuis, et l’actuelle donne d’autres résultats :'
  later_method: Il a été produit avec la révision {method} de la méthode. Mettez hepco-calc à jour.
  listed: présent
  mismatch: 'Écart : {finding}'
  misprinted: La valeur imprimée ({name}) est {printed}, mais le calcul incorporé donne {solved}.
  missing_page: La page {number} du document émis manque.
  new_failure: La vérification {id} ne figure pas dans l’enregistrement, et échoue avec un taux d’utilisation de {utilisation}.
  no_page: Aucune page ne porte l’empreinte {fingerprint}.
  no_pdf: Le dossier ne contient aucun PDF. Vérifiez son nom.
  no_value: aucune valeur
  no_values: L’enregistrement ne cite aucune des valeurs que ses pages devraient montrer.
  of_case: 'calcul {number} : {finding}'
  other_catalogue: 'Le catalogue actuel diffère des données incorporées : {changes}.'
  other_check: La vérification {id} est enregistrée avec une autre issue que celle d’un nouveau calcul.
  other_product: Le produit enregistré est {was}, mais un nouveau calcul donne {solved}.
  other_result: Le résultat {id} est enregistré à {was}, mais un nouveau calcul donne {solved}.
  other_verdict: Le verdict enregistré est « {was} », mais un nouveau calcul donne « {solved} ».
  outdated: 'La méthode a été corrigée depuis, et l’actuelle donne d’autres résultats :'
  page_count: Le document a été émis avec {issued} pages, mais en compte {found}.
  page_order: Les pages ne sont pas dans l’ordre où elles ont été émises.
  page_part: La page {number} n’a plus {part} d’origine.
  page_twice: Une page figure deux fois.
  part_boxes: le format, le rognage ou la rotation
  part_fonts: les polices
  part_graphics: les couleurs ou les calques
  part_images: les images
  part_links: les liens
  pass: conforme
  product_data: Les données de produit incorporées sont illisibles.
  refused_today: La méthode actuelle refuse le calcul. {reason}
  result: résultat {id}
  revision: révision {revision}
  same_catalogue: Le catalogue actuel contient les mêmes données de produit.
  same_results: 'Recalculé avec les mêmes résultats (verdict : {verdicts}), et les pages les montrent.'
  text_absent: Les pages ne montrent pas {text} ({key}).
  title_block: Le cartouche incorporé est illisible. {reason}
  unchecked: sans critère
  unsolvable: Le calcul incorporé ne peut pas être résolu. {reason}
  values_absent: 'Les pages ne montrent pas : {listed}.'
  values_and_more_absent: 'Les pages ne montrent pas : {listed}, et {more} de plus.'
  verdict_against_checks: Le verdict enregistré est « {verdict} », ce que ses vérifications ne donnent pas.
  other_parts: la nomenclature n’est pas celle que donne un nouveau calcul
  other_variants: Les variantes enregistrées ne sont pas celles du cas.
  of_variant: "Variante {name} : {finding}"

workbench:
  case_changed: Le calcul a changé entre-temps. Choisissez de nouveau.
  choose_cases: Choisissez les calculs, et donnez un titre au dossier.
  choose_example: Choisissez un exemple, et donnez un titre au calcul.
  draft_in_report: Ce calcul est encore provisoire ; le dossier le serait donc aussi. Approuvez d’abord ce calcul, ou retirez-le du dossier.
  empty_field: Cette clé manque.
  empty_field_on_page: Ce champ est vide.
  failed: hepco-calc a échoué ({reason}). Annulez la dernière modification, et signalez-le.
  metres_meant: '{typed} vaudrait {number} mm. Vouliez-vous dire {number} m ? Ajoutez l’unité.'
  name_taken: '{typed} appartient à un autre calcul qui porte le même nom de fichier. Renommez celui-ci dans la liste des fichiers.'
  no_document: Ce n’est ni un calcul ni un rapport. Choisissez un fichier .yaml.
  no_folder: Ce dossier n’existe pas. Créez-le, ou lancez "hepco-calc init {folder}".
  no_table: Un tableau est un fichier .csv, .tsv ou .xlsx. Enregistrez-le dans l’un de ces formats.
  not_in_trash: '{typed} n’existe pas.'
  outside_project: Cela se trouve hors du dossier du projet. Copiez-le dans ce dossier, ou lancez "hepco-calc serve" sur un dossier parent.
  outside_project_on_page: Cela se trouve hors du dossier du projet. Copiez-le dans ce dossier.
  port: Le port {port} est inutilisable ({reason}). Choisissez-en un autre, ou 0 pour un port libre.
  stopped: Le calcul a été interrompu. Réessayez, ou réduisez le calcul.
  unsaved: Des modifications ne sont pas enregistrées. Ouvrez le fichier, puis enregistrez-les ou abandonnez-les.
  variant_is_the_same: Modifiez au moins une valeur pour la variante.
  no_pdfs: Il n’en existe pas encore de PDF. Ouvrez un cas et créez d’abord son PDF.
  too_many_pdfs: Ensemble, ces fichiers dépassent {most} Mo. Restreignez d’abord la liste.

yaml:
  check_indentation: Vérifiez l’indentation, et que crochets et guillemets sont fermés.
  comment: '{typed} serait ignoré comme commentaire. Mettez le texte entre guillemets.'
  complex_key: Une clé est elle-même une liste ou un groupe de clés. Vérifiez les crochets et les accolades, ou utilisez des guillemets.
  empty: 'Le fichier est vide. Écrivez des lignes "clé: valeur".'
  invalid: '{typed} n’est pas du YAML valide ({reason}). {mend}'
  merge: '"<<" ne fusionne que des groupes de clés. Citez une ancre qui en est un.'
  no_anchor: '{typed} ne désigne aucune ancre. Mettez le texte entre guillemets.'
  no_keys: 'Le fichier ne contient aucune clé. Écrivez des lignes "clé: valeur".'
  quote_commas: Mettez entre guillemets un texte qui contient une virgule.
  quote_text: Vérifiez l’indentation. Mettez le texte entre guillemets s’il contient un deux-points ou commence par un signe.
  repeated: '{typed} figure déjà à la ligne {line}. N’en gardez qu’un.'
  runs_on: '{typed} déborde sur la clé suivante. Mettez la valeur entre guillemets.'
  second_document: Un second document commence à "---". Mettez-le dans un fichier à part.
  stands_alone: '{typed} est isolé entre des virgules. {mend}'
  tab: '{typed} est indenté par une tabulation. Indentez avec des espaces.'
  tag: La balise {typed} n’est pas admise. Supprimez-la, ou utilisez des guillemets.
  too_deep: L’imbrication du fichier dépasse {most} niveaux. Vérifiez les parenthèses.
  too_many_values: Avec ses alias, le fichier dépasse {most} valeurs. Scindez-le.
  unreadable: il est illisible
rules:
  percentage: "{typed} n’est pas un pourcentage de {least} à {most}. Donnez une valeur de cette plage, avec le signe %."
  no_such_file: Le fichier de règles {typed} est introuvable. Écrivez "standard", ou le chemin d’un fichier YAML depuis le dossier de ce calcul.
  file_in_a_file: Un fichier de règles ne peut pas en citer un autre. Écrivez les valeurs ici et supprimez cette clé.
  no_such_series: Aucun nom des catalogues ne commence par {typed}. Écrivez le début d’un nom tel que {known}, ou ajoutez la série à un catalogue.
  is_no_case: Ce fichier contient les règles d’une entreprise. Choisissez un calcul, et citez-y ce fichier sous [rules].
price:
  unreadable: "{typed} n’est pas un prix dans une seule devise. Écrivez par exemple 450 EUR, ou pour un produit 800 EUR + 300 EUR/m."
  two_currencies: Ce prix est en {currency}, mais celui de {place} est en {other}. Donnez tous les prix dans une seule devise.
  by_length: Seul le prix d’un produit peut dépendre de sa longueur. Écrivez par exemple 450 EUR.
  not_by_length: Ce n’est pas un prix au mètre. Écrivez par exemple 300 EUR/m.
variants:
  not_by_name: "Les variantes portent chacune un nom. Écrivez par exemple \"Plus vite: {axis.time: 1.6 s}\"."
  too_many: Il y a {count} variantes, et une note en accepte au plus {most}. Retirez-en, ou passez par un tableau.
  no_changes: "La variante {name} ne change rien. Donnez des valeurs par leur chemin, par exemple {axis.time: 1.6 s}."
  no_such_item: "{typed} n’est pas un élément de cette liste, qui en compte {count}. La numérotation commence à 1."
  no_keys_under: "\"{key}\" est une valeur simple et n’a donc pas de {typed}. Arrêtez le chemin à cet endroit."
  not_of_the_design: Une variante modifie la conception, or "{key}" vaut pour tout le document. Retirez-le de la variante.
  overlap: La variante modifie déjà {path}, ou un ensemble qui le contient. Ne donnez chaque valeur qu’une fois.
  other_rules: Une variante ne peut pas lire un autre fichier de règles. Modifiez des règles isolées, par exemple rules.reserve.
  fault_at: Avec cette variante, {key} pose problème. {problem}
register:
  and_more: "Autres écarts : {count}."
  approved_but_fails: "{name} : le document est approuvé alors que la conception n’est pas conforme."
  changed: "{file} a été modifié après son émission. {details}"
  corrected: "{file} est intact, mais ses résultats ont été corrigés depuis. {details}"
  counts: "PDF inscrits au registre : {count} (en vigueur {current}, périmés {superseded}, provisoires {draft})."
  ending: Terminez le nom du registre par .xlsx, .csv ou .pdf.
  missing_revision: "Les indices de {name} sont incomplets : il n’existe pas de PDF pour {revisions}."
  narrowed: Seuls figurent les documents qui reposent sur {name}.
  no_folder: Ce n’est pas un dossier. Indiquez le dossier qui contient les PDF, par exemple output.
  no_name: Indiquez un produit, un moteur ou un réducteur.
  not_examined: Son examen n’a pas abouti. Essayez-le seul avec hepco-calc verify.
  not_signed: "{file} est approuvé, mais personne ne l’a signé."
  not_trusted: "{file} est signé par {signers}, sans qu’aucun certificat de confiance en réponde."
  of_revision: "{name}, indice {revision}"
  passed_over: "Autres PDF, ignorés : {count}."
  progress: "PDF examinés : {done} sur {total}"
  same_person: "{name} : {person} a assuré à la fois la vérification et l’approbation."
  signatures_unchecked: "{file} est signé, mais ses signatures n’ont pas été contrôlées. Installez l’option sign."
  two_contents: "{name} : il en existe plusieurs contenus, dans {files}."
  unreadable: "{file} est illisible. {details}"
  would_replace: Ce fichier est d’une autre nature, ou il a été signé ou annoté ; il n’est pas remplacé. Choisissez un autre nom.
register_heading:
  register: Registre
  file: Fichier
  number: Référence
  revision: Indice
  date: Date
  language: Langue
  kind: Nature
  title: Titre
  customer: Client
  project: Projet
  change: Modification
  checked_by: Vérifié par
  approved_by: Approuvé par
  signers: Signé par
  verdict: Résultat
  fingerprint: Empreinte
  status: Statut
  intact: Intact
  findings: Constats
register_value:
  sheet: Note de calcul
  brief: Synthèse
  pack: Dossier
  datasheet: Fiche technique
  pass: Conforme
  fail: Non conforme
  unchecked: Sans critère
  draft: Provisoire
  current: En vigueur
  superseded: Périmé
  is_intact: Oui
  is_not_intact: NON
  not_trusted: non reconnu
