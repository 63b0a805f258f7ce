# Faults, notices and warnings. The code asks for one as phrase("<group>.<name>", <argument>=…).
#
#   {name}     an argument
#   [span]     a key of a case: "span" on the command line, and the label of its field in the workbench
#   [{name}]   an argument that holds such keys
#
# The workbench takes <name>_on_page where there is one. That text may leave arguments out.
# A text that starts in lower case is part of a longer one, or follows the name of a file or a value.

axis:
  a_carriage_off_beam: This move takes a carriage off the beam.
  add_mass: Add it under [masses].
  beam_needs: 'This key is missing. The beam needs it: add for example "{key}: {example}".'
  beam_needs_on_page: This field is empty. The beam needs [{key}], for example {example}.
  body_on_supports: 'With "moving: body" the carriage is the only support. Remove one of the two.'
  body_on_supports_on_page: Where the unit itself moves, the carriage is the only support. Empty one of the two.
  carriage_off_beam: This move takes the carriage off the beam.
  continuous: 'A continuous support leaves room for no other. Write "supports: continuous".'
  continuous_on_page: A continuous support leaves room for no other. Remove the others.
  dwell_with: A dwell is a time at rest, so it has no [{key}]. Remove the key.
  dwell_with_on_page: A dwell is a time at rest, so it has no [{key}]. Empty this field.
  move_or_dwell: Give each item one of [move] and [dwell].
  needs_bending: It needs a beam that can bend. List the "supports", with "length" and "start", or remove it.
  needs_bending_on_page: It needs a beam that can bend. Fill in [supports], [length] and [start], or empty this.
  needs_supports: It cannot be checked without [supports]. Add them, with "length" and "start".
  needs_supports_on_page: It cannot be checked without [supports]. Fill them in, with [length] and [start].
  no_acceleration: 'This key is missing. Add for example "acceleration: 2 m/s²", or give only "time".'
  no_acceleration_on_page: This field is empty. Fill in [acceleration], or give only [time].
  no_distance: '{typed} is no move. Write "dwell" with a time.'
  no_distance_on_page: '{typed} is no move. Use [dwell].'
  no_force: It has no force. Add Fx, Fy or Fz.
  no_hours: '{typed} cannot be checked yet. Add hours_per_week, or require cycles.'
  no_hours_on_page: '{typed} cannot be checked yet. Fill in [hours_per_week], or require cycles.'
  no_load: 'There is no load. Add for example "masses: {tool: {mass: 20 kg, z: 80 mm}}".'
  no_load_on_page: There is no load. Add a mass.
  no_move: 'It has no move. Add for example {move: 1 m, speed: 1 m/s, acceleration: 2 m/s²}, and one back.'
  no_move_on_page: It has no move. Add a move, and one back.
  not_closed: The cycle ends {distance} from where it began. Add a move of {move}, or change one by that much.
  raise_jerk: raise the acceleration and the jerk
  ramp_at: raise [acceleration] to {acceleration} m/s² or more
  set_start: Shorten it, or set [start] {room}.
  speed_or_time: Give a move its [time], or any two of [time], [speed], [acceleration] and [ramp].
  too_little_time: "The move cannot be done in {typed}: allow {least} s for [time], or {mend}."
  too_short: '{typed} is shorter than {what}. The unit needs at least {least}.'
  travel: the travel
  travel_and_spacing: the travel and the spacing of the carriages
  unit_off_carriage: This move takes the unit off its carriage.
  unknown_mass: '{typed} is not one of the masses. {mend}'
  vertical_incline: A vertical axis has no incline. Remove it, or write -90 deg for one whose +x end is down.
  too_many_figures: Two figures fix a move, but it has [{keys}]. Keep two of them.
  too_many_figures_with_time: Two figures fix a move, but it has [{keys}]. With [{pair}] it takes {time} s. Keep two of them.
  shaping_needs_acceleration: "[{key}] goes with a given [acceleration], not with one that follows from other figures. Give the acceleration instead, or remove the key."
  too_slow: A [speed] of {speed} is too low for a [time] of {time}. Give at least {least} m/s, or allow {longer} s. At {usual} m/s each ramp takes a third of the time.
  too_fast: A move with a [time] of {time} never reaches a [speed] of {speed}. Give at most {most} m/s, or {shorter} s.
  ramp_too_long: Two ramps of {ramp} do not fit in a [time] of {time}. Give a [ramp] of at most {most} s, or allow {longer} s.
  no_time_to_move: A throughput of {typed} leaves no time to move, since [pause] and the other steps already take {busy} s. Ask for at most {most} cycles an hour, or shorten those.
  too_slow_for_throughput: With [cycles_per_hour] at {throughput} a move gets {time} s, which is too little for [{key}] at {typed}. Make that {nearest}, or ask for at most {most} cycles an hour.
  stroke_and_cycle: A [stroke] stands for a whole [cycle], so a case cannot have both. Remove one of them.
  needs_stroke: "[{key}] belongs to a [stroke]. With a [cycle], give it to each step instead."
  no_stroke_or_cycle: "The motion is missing. Add for example \"stroke: 2 m\" and \"time: 1.5 s\", or a [cycle]."
  no_stroke_or_cycle_on_page: The motion is missing. Fill in [stroke] and [time], or add a [cycle].
  count_among_places: A bare number is the number of supports, and stands alone. Give each place its unit, such as 2 m.
  no_payload: The payload is the last of the [masses], and there is none. Add one with its offsets.

beam:
  beyond_end: '{typed} lies beyond the end of the beam. Check it against the length.'
  beyond_span: '{typed} lies beyond the span. Measure it from the left or fixed end.'
  cannot_stand: 'The beam cannot stand on this. Give two simple supports, or one with {at: …, type: fixed}.'
  cannot_stand_on_page: The beam cannot stand on this. Give two simple supports, or one that is fixed.
  find_span: '[span] is for a beam on one span. Use "find: supports", or "support" in place of "supports".'
  find_span_on_page: '[span] is for a beam on one span. Have the supports found, or use [support].'
  kind_of_load: Give each load one of [force], [moment] and [uniform].
  length_for_sbd: It sets the mass of an SBD unit only. Remove the key.
  length_for_sbd_on_page: It sets the mass of an SBD unit only. Empty this field.
  load_and_position: On supports, [load] and [position] go together. Give both, or use [loads].
  long_group: The group is longer than the beam. Check its offsets.
  moving_off_the_beam: At {typed} a load is off the beam. Stay between {first} and {last}.
  no_length: 'This key is missing. Add the whole length, for example "length: 4 m".'
  no_length_on_page: This field is empty. Fill in the whole length.
  no_moving_loads: 'It is empty. List the loads that travel, as in [{force: 1 kN}].'
  no_moving_loads_on_page: It is empty. Add the loads that travel.
  no_place: 'This key is missing. Add the place from the left end, such as "at: 1 m".'
  no_place_on_page: This field is empty. Fill in the place from the left end.
  no_point_load: There is no point load to place. Add "load", or remove this key.
  no_point_load_on_page: There is no point load to place. Fill in [load], or empty this.
  no_span: 'This key is missing. Add for example "span: 2000 mm", or "supports" and "length".'
  no_span_on_page: This field is empty. Fill in [span], or [supports] and [length].
  no_stretch: It covers no length. Give a "from" that lies before its "to".
  no_stretch_on_page: It covers no length. Put [from] before [to].
  not_with_supports: 'With "supports", or "find: supports", there is no "{key}". Give [length] instead.'
  not_with_supports_on_page: With [supports] there is no [{key}]. Give [length] instead.
  off_the_beam: '{typed} lies off the beam. Measure it from the left end.'
  published_method: The published method is for one span only. Write "distributed", or remove it.
  published_method_on_page: The published method is for one span only. Choose the distributed one.
  shorter_than_span: '{typed} is shorter than the span. Give the length of the whole unit.'
  the_end: the end
  to_before_from: '{typed} lies before [from]. Exchange the two.'
  two_supports: There is already a support at {typed}. Remove one of the two.
  two_supports_on_page: There is already a support at {typed}. Empty one of the two.
  uniform_or_point: A uniform load has [from] and [to], and any other has [at]. Remove this key.
  uniform_or_point_on_page: A uniform load has [from] and [to], and any other has [at]. Empty this field.

brand:
  not_a_colour: '{typed} is not a colour. Write it in quotes, as "{example}".'
  not_a_folder: '{typed} is not a folder. Give its path from the brand file.'
  outside_folder: lies outside the folder of the brand file. Copy it there, or name the brand with --brand.
  outside_folder_on_page: lies outside the folder of the brand file. Copy it there.
  placeholder_left: The sheet still says {typed}. Put your own in the brand file.
  placeholder_left_on_page: The sheet still says {typed}. Fill in your own under Company.
  template: The template cannot be used ({reason}). Compare it with the original.

build:
  check_temporary_folder: Check the temporary folder.
  engine_failed: The PDF engine failed on this document ({reason}). Check its pictures and the brand.
  engine_reports: 'The PDF engine reports: {message}'
  engine_stopped: The PDF engine stopped twice while making this document. Check the memory, and build again.
  epoch: '{typed} is not a number of seconds since 1970. Mend it or unset it.'
  format: '{typed} is not a format. Use pdf, html or docx.'
  interrupted: Interrupted. The same command carries on from here.
  kept: the earlier file is kept as {path}
  name_taken: The documents named {name} in {folder} are those of {owner}. Rename one of the two. If they are one case, use --force.
  name_taken_on_page: The documents named {name} in {folder} are those of {owner}. Rename one of the two.
  no_brief: A datasheet has no brief, so it is passed over.
  no_brief_on_page: A datasheet has no brief. Choose the full sheet.
  no_pdf: The PDF cannot be made. {cause}
  out_is_a_file: This is a file, where --out needs a folder. Choose another name.
  same_file: It would write the same file as {place}. Rename one of the two.
  summary_ending: A summary is a .csv or .xlsx file. Give it one of these endings.
  summary_would_replace: The summary would replace a file that is not a register. Give it another name.
  parts_ending: A parts list is a .csv or .xlsx file. Give it one of these endings.
  parts_would_replace: The parts list would replace a file that is not one. Give it another name.
  parts_left_out: "{path} lacks the parts of the documents that were not built."

case:
  empty_folder: The folder holds no .yaml, .csv or .xlsx file. Check its name.
  is_a_brand: This is a brand file. Name a case, and give this one with --brand.
  is_a_family: '{typed} is a family. Name one of {members}, or add "find: product".'
  is_a_family_on_page: '{typed} is a family. Name one of {members}, or have the product chosen under [find].'
  is_a_register: This is a register that --summary wrote. Name the table of cases.
  is_a_report: This is a report, where a case is needed. Name one of its cases.
  is_a_table: This is a table, where one case is needed. Use "hepco-calc build" for tables.
  long_carriage: '"long" applies to SBD units only. Remove the key.'
  long_carriage_on_page: '"long" applies to SBD units only. Empty this field.'
  no_product: 'This key is missing. Add for example "product: SBD30-100".'
  no_product_on_page: This field is empty. Fill in [product], for example SBD30-100.
  no_such_catalogue: '{typed} does not exist. Give its path from the folder of this file.'
  nothing_to_calculate: There is nothing to calculate. Add {others} or {last}, with keys under it.
  nothing_to_calculate_on_page: There is nothing to calculate. Fill in one of the parts, such as [axis].
  other_kind_of_file: This kind of file cannot be built. Save it as .yaml, .csv or .xlsx.
  sbd_only: It applies to SBD units only. Remove the key.
  sbd_only_on_page: It applies to SBD units only. Empty this field.
  too_extreme: These values are too large or too small to calculate with. Check their units.
  too_large: The case is too deeply nested or too large. Remove what repeats.
  worked_out: '[{section}] works this out itself. Remove "{key}", or "{section}".'
  worked_out_on_page: '[{section}] works this out itself. Remove [{key}] or [{section}].'
  envelope_needs_masses: An envelope varies the last of the [masses] of an axis or a gantry, and this case has none. Remove [envelope].

catalogue:
  add_it: Add it to a catalogue, and name that file with "catalogue:"; "hepco-calc products" lists those that are known.
  add_it_on_page: Add it under Parts.
  base_is_a_family: '{typed} is a family. Name one of {members}.'
  entry_without_source: '{typed} has no source. Add "source" with the document that its figures are from.'
  entry_without_source_on_page: '{typed} has no source. Fill in [source] with the document that its figures are from.'
  is_no_case: This is a catalogue. Name a case, and give this one there under "catalogue", or with --catalogue.
  is_no_case_on_page: This is a catalogue. Choose a case, and name this file there under [catalogue].
  known_product: '{name} is a known product, so it has no base. Remove it, or take another name.'
  name_of_family: A product and a family cannot have one name. Rename one of the two.
  no_figures: 'It has no keys. Write its figures as in {ratio: 5, efficiency: 96 %}.'
  no_headings: No heading is that of a figure of a motor, gearbox or product. Give the table headings such as "Name" and "Rated torque (Nm)".
  no_names: 'It holds no names. Write "name: {key: value, …}" for each.'
  no_parts: This is no catalogue. It needs "products:", "motors:" or "gearboxes:".
  no_source: it names no source, so a sheet credits this file. To credit its maker, put a row "source" above the headings.
  not_tried: Until that is mended, {typed} is not tried.
  other_kind_of_file: A catalogue is a .yaml, .csv or .xlsx file. Save it as one of these.
  pulley_or_travel: Give one of [pulley_diameter] and [travel_per_rev].
  remote: '{typed} is on another machine, which a case cannot name. Give it with --catalogue.'
  remote_on_page: '{typed} is on another machine, which a case cannot name. Copy it into the project.'
  repeated: '{typed} is already given in {place}. Keep one of the two.'
  same_for_more: The same holds for {count} more.
  sheet_passed_over: the sheet {sheet} is passed over.
  too_many_entries: The catalogue has over {most} entries. Keep only the series that you use.
  too_many_files: It is not a list of up to {most} files. Give one path, or a list of them.
  unknown_name: '{typed} is not in the catalogue. {mend}'
  use_one_of: Use one of {options}, or give your own figures.

date:
  ambiguous: '{typed} is ambiguous: day and month may be either way round. Write {day_first} or {month_first}.'
  mend: Write it as year-month-day, for example 2026-12-01.
  no_year: '{typed} is not a date with a four-digit year. {mend}'
  not_in_calendar: '{typed} is not a day in the calendar. {mend}'
  out_of_range: '{typed} is not between the years 1900 and 2200. {mend}'

diff:
  checks: Checks
  edited: Its record was edited after it was made. Run "hepco-calc verify" on it.
  edited_on_page: Its record was edited after it was made. Make the PDF again.
  fail: FAIL
  inputs: Inputs
  new: New
  nothing: Nothing differs.
  old: Old
  other_kind_of_file: This is no PDF, case or report. For a row of a table, name its PDF.
  results: Results
  side: '{side}: {file}, fingerprint {fingerprint}'
  texts: Title block and texts
  unlimited: unlimited
  parts: What to order
  note_ending: A change note is a PDF. End its name in .pdf.

drive:
  above_peak: '{typed} is above the peak torque. Check the two.'
  chosen_for_axis: A drive is chosen for an axis. Add "axis:", with its masses and cycle.
  chosen_for_axis_on_page: A drive is chosen for an axis. Fill in [axis], with its masses and cycle.
  curve_at_standstill: The curve ends at a standstill. Add a point at its highest speed.
  curve_order: '{speed} comes after {before}. List the points by rising speed.'
  curve_without_torque: A curve cannot start without torque. Give its torques, or remove this point.
  needs_axis: A drive takes its loads from an axis. Add "axis:", with its masses and cycle.
  needs_axis_on_page: A drive takes its loads from an axis. Fill in [axis], with its masses and cycle.
  needs_motor_figure: It cannot be checked yet. Add [{key}] under [motor].
  needs_motor_figure_on_page: It cannot be checked yet. Fill in [{key}] under [motor].
  no_fit_motor: 'No motor has the figures that a choice needs: {motor} lacks {keys}. Add them.'
  no_fit_motor_on_page: 'No motor has the figures that a choice needs: {motor} lacks [{keys}]. Add them.'
  no_ratio: 'It has no ratio. Add for example "ratio: 5".'
  no_ratio_on_page: It has no ratio. Fill in [ratio], for example 5.
  no_stop: There is no stop to make. Add "emergency_stop" under "axis".
  no_stop_on_page: There is no stop to make. Fill in [emergency_stop] under [axis].
  pulley_or_travel: Give one of [pulley_diameter] and [travel_per_rev]; the other follows.
  ratio_or_choice: 'It has no ratio. Add for example "ratio: 5", or remove it to have one chosen.'
  ratio_or_choice_on_page: It has no ratio. Fill in [ratio], or remove the gearbox to have one chosen.
  under_continuous_torque: '{peak} is under the continuous torque of {continuous}. Check the two.'
  under_rated_speed: '{highest} is under the rated speed of {rated}. Check the two.'
  under_rated_torque: '{peak} is under the rated torque of {rated}. Check the two.'
  unnamed_motor: It
  above_holding_torque: "{dynamic} is above the torque of {holding} that the brake holds. Check the two."
  torque_needs_pulley: A torque becomes a drag only on a pulley. Add [pulley_diameter], or give the drag as a force.

edit:
  anchor: Other keys would change too, through the anchor &{anchor}. {mend}
  comment_stays: A comment could not move with its item. {mend}
  drops_comment: This would drop a comment. {mend}
  in_the_text: 'Change it in the text (in the workbench: the YAML tab).'
  in_the_text_on_page: Change it in the YAML tab.
  merged: This key comes from another part, through "<<". {mend}
  more_would_change: More than this key would change. {mend}
  not_in_form: The form cannot change this. {mend}
  other_shape: The file has another shape here. {mend}

encoding:
  control_character: The control character U+{code} is not text. Remove it, or save the file as UTF-8.
  in_doubt: 'The file''s encoding is in doubt: as Windows-1252 it holds {typed}.'
  mac_or_dos: The file seems to be in a Mac or MS-DOS encoding. {mend}
  mixed: The file mixes UTF-8 with another encoding. Save it as UTF-8.
  name_it: Save the file as UTF-8 ("CSV UTF-8" in Excel), or name its encoding with --encoding, such as windows-1250.
  name_it_on_page: Save the file as UTF-8 ("CSV UTF-8" in Excel).
  name_one_of: 'Save the file as UTF-8 ("CSV UTF-8" in Excel), or name its encoding with --encoding: {readings}.'
  name_one_of_on_page: Save the file as UTF-8 ("CSV UTF-8" in Excel).
  not_text: The file is not text in UTF-8, UTF-16 or {encoding}. {mend}
  reading: '{encoding} gives {reading}'
  taken_for_western: Its encoding is taken for Windows-1252, which gives {typed}. Is that wrong?
  unknown: '{typed} is not an encoding. Write for example windows-1250 or gbk.'

file:
  absent: There is no such file. Check the name and the folder.
  changed: The file was changed by someone else since it was read, so it is left as it is. Look at it, and try again.
  check_folder: Check the folder's permissions, or choose another folder.
  check_name: Check the name, and the folder's permissions.
  check_path: Check the path and its permissions.
  disk_full: The disk is full ({reason}). Free some space, also in the temporary folder, and try again.
  hard_link: The file has a hard link under another name, which would keep the old content. Work on a copy, or use a symbolic link.
  held_open: Another program holds the file open, so it is left as it is. Close it there, and try again.
  not_a_file: This is not a file. Check the name and the folder.
  not_written: The file cannot be written. {cause}
  read_only: The file is read-only, so it is left as it is. Allow writing, or work on a copy.
  system_reason: '{reason}. {mend}'
  text_too_large: The text is larger than {most} MB. Make it smaller or split it.
  too_large: The file is larger than {most} MB. Make it smaller or split it.
  unreadable: The file cannot be read ({reason}). Close it in other programs.

find:
  by_itself: '"{key}" is sought by itself. Only {options} go together.'
  by_itself_on_page: '[{key}] is sought by itself. Only product, supports and drive go together.'
  family_only: '"product" chooses from a family as its catalogue has it. Write {examples}.'
  family_only_on_page: A product is chosen from a family, without figures of your own. Give only the family under [product], such as SBD.
  give_a_limit: Give a limit that depends on it, such as [{limit}] or a step's "max".
  give_a_limit_on_page: Give a limit that depends on it, such as [{limit}].
  given: 'It is given, but "find: {find}" seeks it. Remove one.'
  given_on_page: It is given, but also sought under [find]. Empty one of the two.
  needs_section: '"{find}" needs a {section} calculation. Add "{section}:".'
  needs_section_on_page: '[{find}] can be found only with [{section}]. Fill in [{section}].'
  no_product_has_figures: No {family} product has in the datasheets the figures that this case needs ({keys}). Name one product and supply them, in place of find.
  no_product_has_figures_on_page: No {family} product has all the figures that are needed in the datasheets ([{keys}]). Add them under Parts, or leave out the requirement that needs them.
  not_by: '"{section}" cannot find a {find}. It can find: {options}.'
  not_by_on_page: With [{section}], [{find}] cannot be found. Choose something else under [find].
  nothing_to_choose_by: '[{find}] has no check to choose by.'
  nothing_to_choose_by_on_page: There is no check to choose [{find}] by.
  unbounded: '[{find}] is not bounded by any check.'
  unbounded_on_page: No check bounds [{find}].

format:
  and: ' and '
  and_more: '{listed} and more'
  field: '{key}'
  field_on_page: '[{key}]'
  label: “{label}”
  or: ' or '
  plain: '{text}'
  quoted: '"{text}"'

formula:
  adds_unlike: It adds {first} and {second}. Check the formula and the units.
  angle_unit: As written, {function}() takes deg or rad, not {unit}. Give one of those.
  arc: It takes {function} of a number beyond 1. Check the values.
  compares_unlike: It compares {first} and {second}. Check the formula and the units.
  conversion_factor: '{symbol} = {formula} has a wrong or missing conversion factor.'
  converts_twice: 'Units are converted for you, so {number} would convert twice. Remove it, or add "as_written: true" and the unit. If it is no unit factor, name it under given.'
  converts_twice_on_page: Units are converted for you, so {number} would convert twice. Remove it, or switch [as_written] on and give the unit. If it is no unit factor, name it under [given].
  decimal_comma: '{typed} has a comma between digits. In a formula write {mended}, or put a space after a comma that separates two arguments.'
  division_by_zero: It divides by zero. Check the values in the denominator.
  ends_too_soon: It ends too soon. Add the missing value or closing bracket.
  high_power: It raises a unit to a power above 12. Check its powers.
  huge_angle: It has an angle of more than a million radians. Check the values.
  log: '{name}() has base 10 in a spreadsheet and base e here. Write log10 or ln.'
  logarithm: It takes the logarithm of zero or a negative number. Check the values.
  misplaced: '{typed} cannot stand here. Use numbers, names, + - * / ^ and round brackets.'
  more_arguments: Give {name} two or more values.
  needs_numbers: '{function} needs plain numbers, not {found}. Check the units.'
  no_function: '{typed} is not a function. Write {name}*(…) to multiply, or use one of {options}.'
  no_operator: An operator is missing before {typed}. Write * to multiply; a value with a unit belongs under given.
  no_operator_on_page: An operator is missing before {typed}. Write * to multiply; a value with a unit belongs under [given].
  number_range: The number {typed} is out of range. Keep it within 1e-99 to 1e99.
  one_argument: Give {name} one value.
  other_unit: It gives {found}, not {wanted}. Mend the formula or the unit.
  percentage: As written, {name} in % would count a hundredfold. Give it as a plain number, such as 0.9.
  plain_numbers: plain numbers
  problem: '{formula}: {reason}'
  problem_on_page: '{formula} – {reason}'
  root_of_negative: It takes a root of a negative number. Check the values, or use abs().
  root_of_unit: It gives a root of a unit. Check its powers and the units of its values.
  too_deep: It nests more than {most} deep. Split it into several steps.
  too_large: It gives a number too large to calculate with. Check its powers and values.
  units_grow: Its units grow beyond any use. Check its powers.
  variable_power: A variable power

freezing:
  approved: The case is approved, and freezing changes its inputs. Start the next revision first, with "hepco-calc revise".
  approved_on_page: The case is approved, and freezing changes its inputs. Start the next revision first.
  done: '{path} now names its choice, and seeks nothing: {names}.'
  no_case: This is no YAML case. Get one from a PDF with "hepco-calc verify --extract".
  no_find: The case has no "find", so there is nothing to freeze.
  no_motor: No motor can be chosen yet. Add "pulley_diameter" under "drive".
  no_motor_on_page: No motor can be chosen yet. Fill in [pulley_diameter] under [drive].
  nothing_passes: Nothing passes, so there is no choice to freeze. Its sheet says what must give.
  other_results: Written in, the choice would give other results, so the file is left as it is.

gantry:
  axis_moves: 'This key is missing. The axis moves: add for example "{key}: {example}".'
  axis_moves_on_page: 'This field is empty. The axis moves: fill in [{key}], for example {example}.'
  family_only: 'A family is chosen from as its catalogue has it. Write "product: {family}".'
  family_only_on_page: A family is chosen from as its catalogue has it. Give only the family under [product], such as SBD.
  lengthen: Make it at least {least} long, or the pair narrower.
  mounting: Only x and y have a choice of mounting. Remove the key.
  mounting_on_page: Only X and Y have a choice of mounting. Empty this field.
  move_or_dwell: 'Give each item one of [move] and [dwell]. A move names its axes, as in {x: 1 m, y: 0.5 m}.'
  move_or_dwell_on_page: Give each item one of [move] and [dwell].
  needs_every_beam: It needs every beam. Add "supports" under "{axis}".
  needs_every_beam_on_page: It needs every beam. Fill in [supports] under [{axis}].
  needs_stiffness: The limit on the tool needs E, Ixx and Iyy of this product. Add them, or remove that limit.
  needs_torsion: The limit on the tool needs J and G of this product. Add them, or remove that limit.
  no_move: 'It has no move. Add for example {move: {x: 1 m}}, and one back.'
  no_move_on_page: It has no move. Add a move, and one back.
  no_offset: No axis carries this one, so it has no offset. Remove the key.
  no_offset_on_page: No axis carries this one, so it has no offset. Empty this field.
  no_start: 'This key is missing. Add for example "start: 300 mm", or remove "length".'
  no_start_on_page: This field is empty. Fill in [start], or empty [length].
  no_such_axis: There is no such axis. Add "{axis}:" under "gantry", or remove this move.
  no_such_axis_on_page: There is no such axis. Add the axis, or empty this field.
  no_supports: The axis that carries this one settles its supports. Remove the key.
  no_supports_on_page: The axis that carries this one settles its supports. Empty this field.
  no_tool: 'There is no tool. Add for example "tool: {mass: 8 kg, z: -50 mm}".'
  no_tool_on_page: There is no tool. Add a mass.
  not_closed: '{axis} ends {distance} from where it began. Add a move of {move}, or change one by that much.'
  off_the_carriages: So placed, y does not lie on every carriage of x. Set this {room}.
  shorter_than_pair: '{typed} is shorter than the pair that carries it. {mend}'
  stop_at_once: All axes stop at once. Add this key here too, or under "gantry".
  stop_at_once_on_page: All axes stop at once. Fill it in here too, or under [gantry].
  too_few_axes: A gantry has two or three of "x", "y" and "z". Add one, or describe a single "axis".
  too_few_axes_on_page: A gantry has two or three axes. Add one, or use [axis].
  needs_frequencies: It needs the natural frequency of every beam. Give the lowest axis its [supports], and each product its stiffness and mass, or remove this limit.
  no_strokes_or_cycle: The motion is missing. Give the axes a [stroke], or add a [cycle].
  ends_need_y: Only the pair of x can stand under the ends of y. Give this spacing as a length.
  ends_need_length: The ends of y are not known. Give y a [length], or a [stroke] under [rules].

key:
  a_list: A list
  belongs_at_top: '{typed} is not a key here. It belongs at the top level: check the indentation.'
  belongs_under: '{typed} is not a key here. It belongs under {section}: check the indentation.'
  keys_belong_here: '{found} stands where keys belong. {mend}'
  missing: This key is missing. Add "{key}:" with its value.
  missing_on_page: This field is empty. Fill in [{key}].
  no_names: 'It holds no names. Write "name: value" for each.'
  repeated: '{typed} repeats {earlier}. Keep one of the two.'
  too_many_items: It has more than {most} items. Combine some, or split the case.
  unknown: '{typed} is an unknown key. {mend}'
  write_keys: 'Write indented "key: value" lines, with keys from: {options}.'
  write_keys_on_page: Fill in one of its fields.

kind:
  acceleration: an acceleration
  angle: an angle
  distance: a distance
  duty: a duty
  efficiency: an efficiency
  exponent: an exponent
  factor: a factor
  force: a force
  frequency: a frequency
  jerk: a jerk
  length: a length
  length_or_l_n: a length or L/n
  load_factor: a load factor
  mass: a mass
  mass_or_force: a mass or a force
  mass_or_force_per_length: a mass or a force per length
  mass_or_weight_per_length: a mass or a weight per length
  modulus: a modulus
  moment: a moment
  moment_of_inertia: a moment of inertia
  offset: an offset
  plain_number: a plain number
  root_of_unit: a root of a unit
  second_moment_of_area: a second moment of area
  speed: a speed
  speed_of_rotation: a speed of rotation
  stress: a stress
  time: a time
  time_or_distance: a time or a distance
  torque: a torque
  value: a value
  value_in: a value in {unit}
  variable_load_factor: a variable load factor
  mass_or_length_of_unit: a mass, or a length of the unit
  power: a power
  energy: an energy

language:
  code_or_colon: '{typed} is not a language code. Use en, nl or fr, or put text with a colon in quotes.'
  code_or_colon_on_page: '{typed} is not a language code. Use en, nl or fr.'
  lacks_keys: 'The language file "{language}" lacks {count} keys, such as {example}: they print in English.'
  no_placeholders: none
  no_user_text: '{typed} has no text for "{language}", so it prints untranslated. Add one.'
  not_a_code: '{typed} is not a language code. Write for example en, nl or fr.'
  other_placeholders: '{typed} has other placeholders. Use: {names}.'
  remove_key: Remove it.
  unknown: There is no language {typed}. Use {known}, or add one with a brand file.

life:
  beside_phases: '[phases] gives the loads and the motion, so [{key}] cannot. Remove one.'
  beside_phases_on_page: '[phases] gives the loads and the motion, so [{key}] cannot. Empty one of the two.'
  distance_and_time: a distance and a time for every phase
  find_mass: '"mass" has no part in known phases. Use [motion] in place of [phases].'
  long_stroke: '{typed} is longer than the unit. Check beam.length.'
  long_stroke_on_page: '{typed} is longer than the unit. Check the length of the beam.'
  no_acceleration: 'This key is missing. A deceleration needs it: add it.'
  no_acceleration_on_page: 'This field is empty. A deceleration needs it: add it.'
  no_distance: Other phases have a distance. Add it; if this is a standstill, remove the phase and use "duty".
  no_distance_on_page: Other phases have a distance. Fill it in; a standstill counts in [duty].
  no_load: There is no load. Add "mass", "forces" or "phases".
  no_load_on_page: There is no load. Fill in [mass], [forces] or [phases].
  no_stroke: 'This key is missing. An acceleration needs it: add it.'
  no_stroke_on_page: 'This field is empty. An acceleration needs it: add it.'
  not_checked: '{typed} cannot be checked yet. Add {needs}, or require a distance.'
  not_checked_on_page: '{typed} cannot be checked yet. Fill in {needs}, or require a distance.'
  offset_without_mass: It places a mass, but there is none. Add "mass", or remove it.
  offset_without_mass_on_page: It places a mass, but there is none. Fill in [mass], or empty this.
  standstill: '{typed} is a standstill, which causes no fatigue. Remove the phase and count it in [duty].'
  weighting: 'Phases are weighted by {weighting}. Add it, or write "weighting: {other}".'
  weighting_on_page: Phases are weighted by [{weighting}]. Fill it in, or change [weighting].

mend:
  did_you_mean: Did you mean {name}?
  example: Write for example {example}.
  space_after_colon: Put a space after the colon.
  use_one_of: 'Use one of: {options}.'

name:
  empty_or_in_use: '{typed} is empty or already in use. Choose another name.'
  in_use: '{typed} is already in use. Choose another name.'

number:
  absent: '{typed} does not start with a finite number. Write it in digits.'
  ambiguous: '{typed} is ambiguous: it may mean {small} or {large}. Add the key "decimal: {sign}" for the first or "decimal: {other_sign}" for the second (in a table, a column headed decimal).'
  ambiguous_on_page: '{typed} is ambiguous: it may mean {small} or {large}. Write it without a separator, or with more or fewer decimals.'
  out_of_range: '{typed} is out of range. Keep numbers between 1e-15 and 1e15.'
  separators: '{typed} has separators that make no number. Write for example 1234.5.'
  too_long: '{typed} is longer than {most} characters. Give one value.'

pasting:
  no_headings: No field is called {headings}. Copy the row of headings too.
  only_headings: There are only headings. Copy the rows too.
  other_kind: These are headings of {kind}. Choose that kind of part.
  repeated: '{typed} is also in {place}. Which of the two holds? Leave the other out, or give it another name.'

picture:
  cmyk: is in CMYK, which these PDF/A files cannot hold. Save it as RGB.
  export_without_links: Export it without links, with its images embedded.
  foreign_object: Its text is in foreignObject, which the PDF cannot show either. Use a PNG.
  link_outside: is a link to a file outside this folder. Copy the picture into it.
  links: links to {link}, which is never loaded. {mend}
  looks_wrong: '{name} will not look right in the PDF: it has {causes}. Use a PNG instead.'
  not_below_folder: '{typed} is not below the folder of this file. Give a path such as pictures/a.png.'
  not_below_folder_on_page: '{typed} is not below the folder of this file. Use the button that adds a picture.'
  not_for_word: An SVG picture or logo cannot be drawn for Word. Use a PNG instead.
  too_large: cannot be used. The file is larger than {most} MB. Scale it down.
  too_many_pixels: has more than {most} million pixels. Scale it down.
  unreadable: is not a readable SVG, PNG or JPEG image. Export it again as one of these.
  unusable: cannot be used. {reason}

place:
  cell: '{row}, {column}'
  column: column {letter}
  in_sheet: sheet {title}, {place}
  line: line {line}
  row: row {number}

product:
  needs_figure: The calculation needs product.{key}. Add "{supply}" under product.
  needs_figure_on_page: The calculation needs [{key}]. Fill it in under [product].
  unpublished: The calculation needs product.{key}, which the three datasheets do not give for {product}. Ask the manufacturer and write "{supply}".
  unpublished_on_page: The calculation needs [{key}], which the datasheets do not give for {product}. Ask the manufacturer, and fill it in here or under Parts.
  with_long_carriage: '{product} with the long carriage'

program:
  error_at: '{details} in {file}, line {line}'
  failed: hepco-calc failed on this ({details}). Please report it, with this file.

range:
  at_least: at {least} or more
  at_most: at {most} or less
  between: between {least} and {most}

record:
  absent: 'This PDF holds no hepco-calc record. Get the original: printing to PDF removes it.'
  and_its: ' and its '
  approved: approved
  damaged: Its record is damaged. Get an intact copy.
  date: date
  goes_back: This is revision {stored}, and the case has the earlier {earlier}. Build it with --out elsewhere, {or_force}.
  goes_back_on_page: This is revision {stored}, and the case has the earlier {earlier}. Give the case a later revision, or work on a copy.
  inputs: inputs or product data
  newer: Its record is in a newer format. Upgrade hepco-calc.
  next_revision: Start the next revision with "hepco-calc revise"
  next_revision_on_page: Start the next revision in the Revisions tab
  not_a_pdf: This is not a PDF, or it is damaged or encrypted. Get an intact copy.
  or_force: or use --force to replace it and keep it in {folder}/
  or_sign: '{mend}, or build with --sign'
  or_sign_on_page: '{mend}'
  other_document: This record was issued for another document of the same file name. Give the case another file name, {or_force}.
  other_document_on_page: This record was issued for another document of the same file name. Give the case another file name.
  other_language: This record is approved, and the same number and revision would get other inputs in another language or in the brief. Start the next revision with "hepco-calc revise", or use --force.
  other_language_on_page: This record is approved, and the same number and revision would get other inputs in another language or in the brief. Start the next revision in the Revisions tab.
  picture: A picture in the record cannot be extracted. {reason}
  pictures: pictures
  protected: This record is {state}, and the new one has no new number or revision but differs in its {changes}. {mend}, {or_force}.
  protected_on_page: This record is {state}, and the new one has no new number or revision but differs in its {changes}. {mend}.
  signed: signed
  stale_approval: Revision {revision} has other inputs, but the approval date of its predecessor ({date}). Check that it was approved anew; "hepco-calc revise" clears the old approval.
  stale_approval_on_page: Revision {revision} has other inputs, but the approval date of its predecessor ({date}). Check that it was approved anew.
  texts: text or title block
  verdict: verdict
  write_date: 'Write "date: {date}" under document'
  write_date_on_page: Fill in the date {date} in the title block

report:
  no_example: '{typed} is no example for this datasheet. List a {section} case of one {family} product, without find.'
  no_such_case: '{typed} does not exist. Give its path from the report''s folder.'
  not_a_list: It is not a list of 1 to {most} files. List one case file a line.
  not_yaml: '{typed} is not a YAML file. List case files only.'
  outside_project: '{typed} lies outside the project. Give a relative path such as ../cases/x.yaml.'
  only_for_a_product: "[{key}] is only for the datasheet of a product. Remove it, or write \"datasheet: product\"."

revision:
  next_unclear: What follows {typed} is not plain. Name it with --revision.
  next_unclear_on_page: What follows {typed} is not plain. Name the revision yourself.
  no_case: This is no YAML case or report. Get the case of a PDF with "hepco-calc verify --extract"; revise a table in its own columns.
  no_change: The change is empty. Say with --change what is new.
  no_change_on_page: The change is empty. Say what is new.
  not_an_approval: '{typed} would mark the sheet as approved. Leave it empty for a draft.'
  not_later: '{typed} is no later revision. Name one with --revision.'
  not_later_on_page: '{typed} is no later revision. Name another.'
  started: '{path} is now revision {revision}, a draft. Give it a date and names again when it is approved.'

setup:
  algebra_stopped: The process that rearranges equations has stopped. Check the memory, and try again.
  docx: 'Word documents need the "docx" extra. Install it with: pip install python-docx resvg_py'
  pango: "PDFs need the Pango library, which is missing. Install it with\n    {command}\n\"solve\" and \"build --format html\" work without it."
  pango_on_windows: 'install MSYS2, then run in its UCRT64 shell: {command}'
  sign: 'Signatures need the "sign" extra. Install it with: pip install pyhanko'

sheet:
  font_lacks: 'The font lacks {characters}. Each prints in another font or as a box: replace it.'
  no_font_has: No font on this machine has {characters}. Each prints as a box, so the PDF conforms to neither PDF/A nor PDF/UA. Replace it, or install a font that has it.
  too_many_pages: it takes more than {most} pages, even in small print

signature:
  changed: The file was changed after it was signed by {signer}.
  dated: '{who}, on {date} by its own account'
  expired: The certificate has expired since.
  followed_by: Since then only {additions} came, as PAdES allows
  further: a further signature
  has_timestamp: It has a document timestamp.
  no_roots: '{state}. The signer is not trusted: give --trust CERT.'
  no_roots_on_page: "{state}. To check the signer, add your company’s certificate under Register."
  none: 'Not signed: this shows that the document is consistent with itself, not who issued it.'
  not_a_certificate: This is not a certificate. Give one in PEM or DER form.
  not_checked: Signed, but the signature was not checked. {reason}
  not_trusted: '{state}. The signer is not trusted.'
  other_signer: '{signer} is not trusted by the certificates given with --trust.'
  outside_dates: '{state}. The signer is not trusted: the certificate was outside its dates.'
  required: It is not signed, so it cannot be from a trusted signer.
  signed_by: Signed by {who}.
  timestamp: a document timestamp
  trusted: '{state}, and the signer is trusted.'
  unchanged: The file is unchanged since signing
  unreadable: an unreadable signature
  validation_data: validation data

signing:
  already_done: already signed with this key, and left as it is
  certificate_dates: Its certificate is valid only from {first} to {last}. Sign with a current one.
  does_not_verify: It does not verify, so nothing was signed. Run "hepco-calc verify" on it.
  does_not_verify_on_page: It does not verify, so nothing was signed. Make the PDF again.
  done: signed
  key_cannot_sign: This key cannot sign ({reason}). Use an RSA or EC key, on a PDF that allows it.
  no_passphrase: The key needs a passphrase. Set {variable}.
  no_passphrase_on_page: The key needs a passphrase.
  only_pdf: Only a PDF can be signed. Leave out --format {format}.
  passphrase: 'Passphrase of the key: '
  pem: This is a PEM file. Give the key and its certificate as PKCS#12 (.p12).
  wrong_passphrase: The passphrase is wrong, or this is no PKCS#12 key. Check both.

step:
  above_zero: above zero
  add_given: Add it under given.
  add_given_on_page: Add it under [given].
  add_gravity: 'Add "g: 9.81 m/s²" under given.'
  as_written_needs_unit: 'A formula that is taken as written needs it. Add "unit:", or "unit: 1".'
  as_written_needs_unit_on_page: A formula that is taken as written needs it. Fill in [unit], or 1 for a plain number.
  between_for_formula: A formula has one value. Write "equation", or remove this key.
  between_for_formula_on_page: A formula has one value. Use [equation], or empty this.
  between_these: between these values
  between_unit: The values of "between" are not in {wanted}. Give them in such a unit.
  equation_as_written: An equation has its units converted. Remove this key, and the unit factors.
  formula_or_equation: Give a step one of [formula] and [equation].
  limit_unit: The step gives {unit}. Give the limit in such a unit.
  no_equation: '{typed} is no equation. Write two sides with one = between them.'
  no_root: It has no real root {where}. Check the values, or look elsewhere with [between].
  no_unknown: It does not hold {typed}. Name the step after its unknown.
  not_a_name: '{typed} is not a name. Start with a letter, and use up to {most} letters, digits and underscores.'
  not_finite: '{name} has no finite value in this case. Remove the step.'
  not_rearranged: It cannot be rearranged. Add "between", with a value on either side of {listed}.
  not_rearranged_on_page: It cannot be rearranged. Fill in [between], with a value on either side of {listed}.
  reserved_name: '{typed} is the name of a function or constant. Choose another.'
  several_roots: It has several roots {where}, such as {listed}. Pick one with [between].
  too_involved: It is too involved to rearrange. Split it into steps, or add "between" to have it solved by iteration.
  too_long: It is longer than {most} characters. Split it into several steps.
  two_values: It needs two different values. Write for example [10 mm, 50 mm].
  unknown_name: '{typed} is an unknown name: it is not given and no earlier step has it. {mend}'
  unknown_needs_unit: 'The unknown of an equation needs it. Add "unit:", or "unit: 1".'
  unknown_needs_unit_on_page: The unknown of an equation needs it. Fill in [unit], or 1 for a plain number.
  unreadable: '{typed} cannot be read. {reason}'
  unused_values: Nothing uses these values. Add "steps:", or remove them.
  unused_values_on_page: Nothing uses these values. Fill in [steps], or remove them.
  write_pi: Write pi or PI().

svg:
  background: a CSS background
  clip_holes: a clip-path with holes
  clip_units: a clip-path in objectBoundingBox units
  conditional_styles: styles under @media or @supports
  filter: a filter, such as a shadow or blur
  mask: a mask
  oblique_fill: a fill that {transform} sets at an angle
  paint_order: text with paint-order
  path_length: dashes measured by pathLength
  shared_pattern: a pattern in objectBoundingBox units that fills several shapes
  switch: a switch between alternatives
  text_as_clip: text as a clip-path
  text_direction: right-to-left text or combining marks
  text_in: text in {tag}
  text_with: 'text with {name}: {value}'
  transform_origin: a relative transform-origin
  unreadable: XML that cannot be read
  variable_colour: a colour from var()

table:
  clash: '{typed} clashes with another column for this key. Fill in one.'
  error_cell: The cell shows the error {error}. Mend its formula.
  mixed_kinds: These are headings of {kind}. Give each kind of part a table of its own.
  no_case: There is no case here. Give a row of headings with "name" and "product", then one case a row.
  no_heading: '{what} has no heading. Add one, or put a value with a comma in quotes.'
  no_name: The name is empty. Give each row a name for its file.
  no_name_column: These headings lack "name". Add that column.
  no_saved_result: The cell has a formula without a saved result. Open the workbook in Excel, recalculate and save it.
  not_a_heading: '{typed} is not a heading. Write {heading}.'
  passed_over: '{typed} is no key, and is passed over.'
  remarks: 'For a column of remarks, start its heading with #.'
  repeated_heading: This heading repeats {place}. Keep one of the two.
  struck_out: The cell is struck out. Empty it, or remove the line through it.
  this_cell: This cell
  thousands: The cell's format shows thousands, not its value. Give it a plain number format.
  too_large: The table has over {rows} rows or {columns} columns. Split it.
  too_many_columns: The table has over {most} columns. Remove some.
  too_many_rows: The table has over {most} rows. Split it.
  totals: '{place} is passed over as a row of totals.'
  two_units_in_column: Column {letter} has one unit in its heading and another under it. Keep one.
  two_units_in_row: Row {number} has one unit in its heading and another under it. Keep one.
  units_of_columns: '{place} is read as the units of its columns.'
  units_of_rows: '{place} is read as the units of its rows.'
  unreadable_csv: The CSV cannot be read ({reason}). Check its quotes.
  unreadable_workbook: The workbook cannot be read. Save it again as .xlsx, without a password.

unit:
  after_slash: '{typed} is unclear after the slash. Write for example N/(m·s).'
  ambiguous: '{typed} is ambiguous here. {mend}'
  day: 'is ambiguous: a day may be 24 hours or a shift. Give hours, weeks or years.'
  gram_or_gravity: Write gram for a mass, or gn for 9.81 m/s².
  kgf: For a weight write kgf.
  millinewton: may be millinewtons or metre-newtons. Write N, N·m, or mNm for a thousandth of that.
  millipascal: would be millipascals. Write MPa.
  mnm: is ambiguous. Write mNm for a thousandth of N·m, or MNm for a million.
  moment: Write N·m for a moment.
  not_one: '{typed} is not one number with one unit. Write for example {example}.'
  temperature: '{typed} is a temperature. Give a temperature difference in K.'
  ton: 'is ambiguous: it may be 1000, 907 or 1016 kg. Write t for the metric tonne, or give kg.'
  too_many: '{typed} has too many units. Write a simpler one.'
  unknown: '{typed} has the unknown unit {unit}. {mend}'

unlocked:
  beam: deflection, natural frequency and fixing loads
  belt: belt force
  heading: Which would unlock
  lacks: Lacks
  length: length from the stroke, and room at the ends
  life: load factor and life
  motion: speed and acceleration
  motor: motor torque and speed
  nothing_lacking: nothing
  product: Product
  stress: bending stress
  twist: twist, and the displacement of an offset load

value:
  a_list: a list
  angle: '{typed} is not an angle. Write for example 30 deg.'
  control_character: It holds the control character U+{code}. Remove it.
  cycles: '{typed} is not a whole number of cycles. Write for example 20e6 cycles.'
  cycles_per_hour: "{typed} is not a throughput. Write for example 600 for an hour, or 40/min."
  frequency: '{typed} may count cycles or radians. Write it in Hz.'
  friction: '{typed} is not a coefficient from 0 to 1. Write for example 0.02; a force is drag.'
  friction_on_page: '{typed} is not a coefficient from 0 to 1. Write for example 0.02; a force goes under [drag].'
  hours: '{typed} is not a number of hours. Write for example 40.'
  hours_range: '{typed} is not possible. Give hours above 0 and up to {most}.'
  incline: '{typed} is beyond upright. Stay between -90 and 90 deg.'
  keys: keys
  lead: '{typed} is not a travel in one turn. Write for example 200 mm.'
  load_factor: '{typed} is not a plain number from 1 to 100. The published range is 1 to 3.5.'
  negative: '{typed} is negative. Give {kind} of zero or more.'
  no_unit: '{typed} has no unit. Add one, as in {number} {unit}.'
  not_a_choice: '{typed} is not one of the choices. {mend}'
  not_a_flag: '{typed} is neither true nor false. Write one of the two.'
  not_one: It holds {what} where one value belongs. Give one value; put text in quotes.
  not_one_on_page: One value belongs here. Give only one.
  not_positive: '{typed} is not above zero. Give {kind} such as {example}.'
  nothing: nothing
  percent_sign: '{typed} has no unit. Write {number} % for a percentage.'
  percentage: '{typed} is not a percentage. Write for example 60 %.'
  plain_number: '{typed} is not {kind}. Give a plain number from {least} to {most}.'
  ratio: '{typed} is not a ratio that reads one way. Write 5, or 5:1, for five to one.'
  share: '{typed} is not possible. Give {kind} above 0 % and up to 100 %.'
  share_of_span: '{typed} is not a share of the span. Write for example L/1000.'
  short_life: '{typed} is a distance of under 1 km. Write months in full, or give km.'
  sum: '{typed} is a sum or product. List the loads instead, as in [50 kg, 10 kg].'
  sum_on_page: '{typed} is a sum or product. Enter the loads one by one.'
  text_too_long: '{typed} is longer than {most} characters. Shorten it.'
  turns_or_radians: '{typed} may count turns or radians. Write rpm, rev/s or rad/s.'
  twist: '{typed} is not above zero. Give an angle such as 0.1 deg.'
  wrong_unit: '{typed} has the wrong unit for {kind}. {mend}'

verify:
  absent: absent
  annotation: Page {number} carries an annotation that was added later.
  brief: brief
  case_fingerprint: The embedded inputs and data give the fingerprint {found}, not {recorded}.
  catalogue_change: '{figure} was {was} and is now {now}'
  changed_page: 'Page {number} is not as it was issued: it was changed, or is from another document.'
  checksum: 'The embedded record was edited after it was made: its checksum is wrong.'
  document_fingerprint: The document's fingerprint is {recorded}, but its cases give {found}.
  draft: It does not verify, so its case is a draft, without the date and the names.
  extracted: Extracted {target}
  fail: fail
  file_exists: Another file of this name exists. Extract into another folder.
  fingerprint: fingerprint {fingerprint}
  foreign_page: 'Page {number} is from another document: it lacks this fingerprint.'
  format_1: Its record is of format 1, which does not cover page boxes, fonts, images or links.
  input: input {id}
  intact_but_outdated: 'The document is intact, as it was issued. But the method has been corrected since, and today''s gives other results:'
  later_method: It was made with revision {method} of the method. Upgrade hepco-calc.
  listed: listed
  mismatch: 'Mismatch: {finding}'
  misprinted: The {name} was printed as {printed}, but the embedded case gives {solved}.
  missing_page: Page {number} as issued is missing.
  new_failure: The check {id} is not in the record, and fails with a utilisation of {utilisation}.
  no_page: No page carries the fingerprint {fingerprint}.
  no_pdf: The folder holds no PDF. Check its name.
  no_value: no value
  no_values: The record lists none of the values that its pages should show.
  of_case: 'case {number}: {finding}'
  other_catalogue: 'Today''s catalogue differs from the embedded data: {changes}.'
  other_check: The check {id} is recorded with another outcome than solving again gives.
  other_product: The product is recorded as {was}, but solving again gives {solved}.
  other_result: The result {id} is recorded as {was}, but solving again gives {solved}.
  other_verdict: The verdict is recorded as {was}, but solving again gives {solved}.
  outdated: 'The method has been corrected since, and today''s gives other results:'
  page_count: The document was issued with {issued} pages, but has {found}.
  page_order: The pages are not in the order in which they were issued.
  page_part: Page {number} does not have the {part} that it was issued with.
  page_twice: A page occurs twice.
  part_boxes: size, cropping or rotation
  part_fonts: fonts
  part_graphics: colours or layers
  part_images: images
  part_links: links
  pass: pass
  product_data: The embedded product data cannot be read.
  refused_today: Today's method refuses the case. {reason}
  result: result {id}
  revision: revision {revision}
  same_catalogue: Today's catalogue has the same product data.
  same_results: 'Solved again with the same results (verdict: {verdicts}), and the pages show them.'
  text_absent: The pages do not show the {key} {text}.
  title_block: The embedded title block cannot be read. {reason}
  unchecked: unchecked
  unsolvable: The embedded case cannot be solved. {reason}
  values_absent: The pages do not show {listed}.
  values_and_more_absent: The pages do not show {listed} and {more} more.
  verdict_against_checks: The verdict is recorded as {verdict}, which its checks do not give.
  other_parts: the parts list is not the one that solving again gives
  other_variants: The recorded variants are not those of the case.
  of_variant: "Variant {name}: {finding}"

workbench:
  case_changed: The case has changed meanwhile. Choose again.
  choose_cases: Choose the cases, and give the pack a title.
  choose_example: Choose an example, and give the case a title.
  draft_in_report: It is still a draft, so the report would be one too. Approve that case first, or take it out of the report.
  empty_field: This key is missing.
  empty_field_on_page: This field is empty.
  failed: hepco-calc failed on this ({reason}). Undo the last change, and report it.
  metres_meant: '{typed} would be {number} mm. Did you mean {number} m? Write the unit after it.'
  name_taken: '{typed} belongs to another case of the same file name. Rename this one in the list of files.'
  no_document: This is no case or report. Choose a .yaml file.
  no_folder: There is no such folder. Make it, or run "hepco-calc init {folder}".
  no_table: A table is a .csv, .tsv or .xlsx file. Save it as one of these.
  not_in_trash: '{typed} does not exist.'
  outside_project: This lies outside the project's folder. Copy it there, or serve a folder above.
  outside_project_on_page: This lies outside the project's folder. Copy it there.
  port: Port {port} cannot be used ({reason}). Choose another, or 0 for a free one.
  stopped: The calculation was stopped before it ended. Try again, or make the case smaller.
  unsaved: It has changes that are not saved. Open it, and save or discard them.
  variant_is_the_same: Change at least one figure for the variant.
  no_pdfs: There is no PDF of these yet. Open a case and make its PDF first.
  too_many_pdfs: Together these are over {most} MB. Narrow the list first.

yaml:
  check_indentation: Check the indentation, and that brackets and quotes are closed.
  comment: '{typed} would be dropped as a comment. Put the text in quotes.'
  complex_key: A key is a list or a mapping. Check the brackets, or use quotes.
  empty: 'The file is empty. Write lines of "key: value".'
  invalid: '{typed} is not valid YAML ({reason}). {mend}'
  merge: '"<<" merges mappings only. Name an anchor that is a mapping.'
  no_anchor: '{typed} names no anchor. Put text in quotes.'
  no_keys: 'The file holds no keys. Write lines of "key: value".'
  quote_commas: Put text that holds a comma in quotes.
  quote_text: Check the indentation. Put text in quotes if it holds a colon or starts with a sign.
  repeated: '{typed} is already given on line {line}. Keep one of the two.'
  runs_on: '{typed} runs into the next key. Put the value in quotes.'
  second_document: A second document starts at "---". Give it a file of its own.
  stands_alone: '{typed} stands alone between commas. {mend}'
  tab: '{typed} is indented with a tab. Indent with spaces.'
  tag: The tag {typed} is not allowed. Remove it, or use quotes.
  too_deep: The file nests more than {most} deep. Check its brackets.
  too_many_values: The file, with its aliases, has over {most} values. Split it.
  unreadable: it cannot be read
rules:
  percentage: "{typed} is not a percentage from {least} to {most}. Write one in that range, with its % sign."
  no_such_file: There is no rules file {typed}. Write "standard", or the path of a YAML file from the folder of this case.
  file_in_a_file: A rules file cannot name another. Write the values here, and remove this key.
  no_such_series: No name in the catalogues begins with {typed}. Write the beginning of a name such as {known}, or add the series to a catalogue.
  is_no_case: This file holds a company's rules. Name a case, and give this file there under [rules].
price:
  unreadable: "{typed} is not a price in one currency. Write for example 450 EUR, or for a product 800 EUR + 300 EUR/m."
  two_currencies: This price is in {currency}, but that in {place} is in {other}. Give all prices in one currency.
  by_length: Only the price of a product can go by its length. Write for example 450 EUR.
  not_by_length: This is not a price for each metre. Write for example 300 EUR/m.
variants:
  not_by_name: "Variants go by name. Write for example \"Faster: {axis.time: 1.6 s}\"."
  too_many: There are {count} variants, and a sheet takes at most {most}. Remove some, or build them from a table.
  no_changes: "The variant {name} changes nothing. Give it values by their paths, such as {axis.time: 1.6 s}."
  no_such_item: "{typed} is not an item of this list, which has {count}. Items are numbered from 1."
  no_keys_under: "\"{key}\" is one value, so it has no {typed}. End the path there."
  not_of_the_design: A variant changes the design, and "{key}" holds for the whole document. Remove it from the variant.
  overlap: The variant already changes {path}, or a part that holds it. Give each value once.
  other_rules: A variant cannot read another file of rules. Change single rules, such as rules.reserve.
  fault_at: With this variant, {key} is at fault. {problem}
register:
  and_more: "Further differences: {count}."
  approved_but_fails: "{name} is approved, although the design fails a check."
  changed: "{file} was changed after it was issued. {details}"
  corrected: "{file} is intact, but its results have been corrected since. {details}"
  counts: "PDFs in the register: {count} (current {current}, superseded {superseded}, draft {draft})."
  ending: End the name of the register in .xlsx, .csv or .pdf.
  missing_revision: "The revisions of {name} are incomplete: there is no PDF of {revisions}."
  narrowed: Only documents that rely on {name} are listed.
  no_folder: This is not a folder. Name the folder that holds the PDFs, such as output.
  no_name: Name a product, a motor or a gearbox.
  not_examined: It could not be examined to the end. Try it alone with hepco-calc verify.
  not_signed: "{file} is approved, but nobody has signed it."
  not_trusted: "{file} is signed by {signers}, for whom no trusted certificate vouches."
  of_revision: "{name}, revision {revision},"
  passed_over: "Other PDFs, passed over: {count}."
  progress: Examined {done} of {total}
  same_person: "{name} was both checked and approved by {person}."
  signatures_unchecked: "{file} is signed, but its signatures were not checked. Install the sign extra."
  two_contents: "{name} exists with more than one content: {files}."
  unreadable: "{file} cannot be read. {details}"
  would_replace: This file is something else, or has been signed or marked, so it is not replaced. Choose another name.
register_heading:
  register: Register
  file: File
  number: Document
  revision: Revision
  date: Date
  language: Language
  kind: Kind
  title: Title
  customer: Customer
  project: Project
  change: Change
  checked_by: Checked by
  approved_by: Approved by
  signers: Signed by
  verdict: Verdict
  fingerprint: Fingerprint
  status: Status
  intact: Intact
  findings: Findings
register_value:
  sheet: Sheet
  brief: Brief
  pack: Pack
  datasheet: Datasheet
  pass: Pass
  fail: Fail
  unchecked: Not checked
  draft: Draft
  current: Current
  superseded: Superseded
  is_intact: Yes
  is_not_intact: NO
  not_trusted: not trusted
