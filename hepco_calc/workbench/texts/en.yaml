# The workbench's own words. A field is found by Model.key, then by key, and else shows its key.
# A field's help is that of its model.
page:
  language: English
  workbench: Workbench
  page_language: Language of the page and the sheet
  project: Project
  documents: Your files
  no_documents: You have no case yet. Choose a kind of machine above.
  filter: Search
  title: Title
  revision: Revision
  verdict: Verdict
  status: Status
  draft: Draft
  approved: Approved
  report: Report
  pass: Pass
  fail: Fail
  unchecked: Not checked
  invalid: Has errors
  start_from: Start from
  create: Create
  pdf_help: Drop a PDF on this page to verify it, or to start from its case.
  choose_pdf: Verify a PDF
  verifying: Verifying…
  from_pdf: Start from its case
  close: Close
  form: Form
  yaml: YAML
  sheet: Sheet
  save: Save
  saved: Saved
  unsaved: Not saved
  undo: Undo
  revert: Discard changes
  make_pdf: "Save, and make the document: {language}"
  building: Making the document…
  built: "It is in the project:"
  superseded: The earlier file is kept as {file}.
  more: More
  add: Add
  remove: Remove
  up: Move up
  down: Move down
  key: Name
  key_help: Other fields refer to it by this name.
  by_language: Give a text for each language
  default: "{value} (default)"
  unit: A bare number is in {unit}.
  hint: A bare number takes the unit that its field shows. You may type another, such as 1.5 m or 1,5 m.
  no_form: The form cannot read this text. Mend it in the YAML tab.
  line: line {line}
  solving: Calculating…
  out_of_date: Out of date
  stopped: "The server does not answer. Your changes are kept: run “hepco-calc serve --port {port}” and open the address that it prints."
  too_large: This is too large for the workbench. Make it smaller.
  refused: The server could not do this (status {status}). Its terminal may say why.
  restored: Your unsaved changes are back.
  gone: The file has been removed or renamed. Save to write it again.
  conflict: The file was changed elsewhere while you had unsaved changes. Which version do you want?
  keep_mine: Keep mine (+)
  take_theirs: Take the file’s (−)
  set_aside: The other version is kept as {file}.
  is_approved: This revision is approved. To change it, start the next one.
  what_changes: What changes?
  revise: Start the next revision
  held: "Not saved: your changes would stand under the earlier approval."
  save_anyway: Save as approved anyway
  as_saved: As last saved.
  nothing_found: None of your files has this text.
  examples: Examples
  table: Table
  catalogue: Catalogue
  new_enquiry: "New enquiry: what kind of machine?"
  from_example: Start from an example
  example_help: An example’s figures are made up. Replace each with your own.
  make_pack: Make a report of several cases
  pack_help: The cases to bind into one PDF
  add_table: Build from a table
  table_help: A workbook or CSV file with one case in each row.
  build_table: Build
  register: "All results in one workbook:"
  duplicate: Duplicate
  copy_of: "{title} (copy)"
  rename: Rename
  file_name: File name
  delete: Delete
  deleted: "{file} is deleted. Its PDFs are kept."
  deleted_files: Deleted files
  deleted_on: Deleted on
  nothing_deleted: Nothing has been deleted.
  put_back: Put back
  put_back_as: It is back as {file}.
  cancel: Cancel
  working: Working…
  redo: Redo
  go_to: Go to
  picture: Picture
  picture_kinds: SVG, PNG or JPEG.
  at_most: At most {megabytes} MB.
  file_too_large: "{name} is too large."
  use_catalogue: Use my parts
  company: Company
  company_help: These are printed on every sheet of this project.
  company_name: Name of the company
  address: Address
  logo: Logo
  choose_logo: Choose a logo
  colour: Colour
  paper: Paper
  unbranded: It has no company name or logo.
  set_company: Set the company and make it again
  parts: Parts
  lacking: What your products still lack
  lacks: Figures that it lacks
  unlocks: What they would allow
  paste_rows: Paste rows
  rows_of: The rows are
  rows: Rows
  source_help: The document that the figures are from. The sheet credits it.
  choose: Choose the parts
  the_load: load
  about_axis: The carriage moves out and back with the load, about the middle of the unit.
  about_gantry: The tool goes from corner to corner and back. With a Z axis, it dips at both.
  about_enquiry: Fields with * are required. What you leave empty is not checked, and the sheet says so.
  choice: Choice
  to_buy: What to buy
  part: Part
  chosen: Choice
  governed_by: Governed by
  alternatives: Alternatives
  alternative: Alternative
  why_not: Why it lost
  take: Take
  freeze: Lock in this choice
  choice_is_open: What is not locked in is chosen afresh with each change of the case or of your parts.
  choice_is_fixed: These parts are locked in.
  revisions: Revisions
  approval: Approval
  approve: Approve and make the PDF
  who_approves: Say who approves it.
  freeze_on_approval: Lock in the chosen parts, so that new parts in the catalogue do not change this sheet
  approving_a_fail: This design fails a check. An approval does not change that.
  after_approval: An approved PDF can be signed with your own key. It is kept when a later revision replaces it.
  sign: Sign
  signed: signed
  sign_help: Use the key file that your organisation gave you. The key and its passphrase serve for this signature only, and are not stored.
  key_file: Key file (.p12 or .pfx)
  passphrase: Passphrase
  reason: Reason (optional)
  comparison: Compare two revisions
  compare: Compare
  old_revision: Earlier
  new_revision: Later
  as_it_is_now: as it is now
  no_changes: Nothing differs.
  changed_inputs: Input
  changed_checks: Checks
  changed_results: Results
  changed_texts: Texts
  reopen: Choose all parts afresh
  parts_are_used: Once you save, every case whose choice is not locked in chooses from these parts. If you have motors of your own, only those are tried.
  kind: Kind of document
  left_out: "{file} has unsaved changes, which are left out here."
  no_pdf: Approved, no PDF yet
  differs: Not issued as it stands
  approval_without_pdf: The case names an approver, but no approved PDF shows the case as it stands. Make the PDF, or start the next revision.
  not_approved: It is not approved, since its PDF could not be made.
  displaced: Another browser had unsaved work on this case. It is kept as
  homeless: "This unsaved work has no file. Open it to save or discard it:"
  by_their_headings: What their headings say
  cases_change: These approved or locked-in cases use figures that would change. Their PDFs stay as they were issued.
  before: Now
  after: Afterwards
  save_parts_anyway: Save anyway
  delete_anyway: Delete anyway
  starts_as_a_draft: A case that you start from it is a draft, without the date and the names.
  paste_help: "Copy the parts from your spreadsheet or the maker’s table with their headings, in rows or in columns. A heading names a figure and its unit, such as:"
  design_rules: Design rules
  design_rules_help: Every new axis and gantry follows these, and so do the cases that already use them. An empty field takes the standard value.
  rules_not_saved: The rules were not saved.
  all_that_pass: All drives that pass, the best first
  none_passes: No motor and gearbox pass.
  show_more: Show more
  changed_parts: What to order
  required: Required
  enquiry: Enquiry
  as_a_cycle: Turn it into a full cycle
  as_a_cycle_help: For unequal moves, a load that is put down or a process force, you need the full cycle.
  can_be_shortened: This case can be stored as an enquiry, with the same results.
  shorten: Shorten it
  seeking_remedies: Looking for what would pass…
  variants: Variants
  variant: Variant
  what_differs: What differs
  variants_help: A variant answers “what if it is heavier later?”. It stands beside the design on the same sheet.
  add_variant: Add a variant
  variant_name: Name of the variant
  variant_figures: Change the figures that differ
  variant_afresh: Choose its parts afresh, instead of keeping those of the design
  envelope: Envelope
  envelope_help: Add a chart of payload against move time to the sheet
  the_register: Register
  examining: "Examining the PDFs: {done} of {total}"
  relies_on: Relies on product, motor or gearbox
  only_raised: Only with findings
  all: All
  not_intact: Not intact
  checked_by: "Checked: {name}"
  no_pdf_listed: There is no PDF to list.
  register_as: Register as {format}
  zip: Download the PDFs (zip)
  trusted: Trusted certificates
  trusted_help: Add the certificate of your company, or of each signer. The register then raises every other signer and every approved PDF that is not signed.
  certificate: Certificate
  valid_until: Valid until
  add_certificate: Add a certificate
  signed_by: signed by {names}
  change_note: Change note (PDF)
  make_datasheet: Make a datasheet
  datasheet_of: Datasheet of
  datasheet_help: Your own products are listed once they are saved under Parts.
  a_product: A product
  a_family: A family
  a_method: A published method
  table_template: Template for a table
examples:
  horizontal: Horizontal axis
  lift: Vertical lift
  cantilever: Cantilever axis
  beam: Plain beam
  formulas: Own formulas
  life: Guide life
outcomes:
  OK: The document is intact, and its results stand.
  MISMATCH: The document does not match its record. Do not rely on it.
  INTACT, BUT OUTDATED: The document is intact, but today’s method gives other results.
  INCOMPLETE: The results stand, but the signature was not checked.
choices:
  body: The unit (cantilever)
  cantilever: Cantilever
  carriage: The carriage
  comma: Comma
  distance: By distance
  distributed: Distributed
  false: No
  fixed: Fixed
  hds2-beam-deflection: Deflection of HDS2 beams
  horizontal: Horizontal
  inverted: Inverted
  load: Greatest load
  long: Long
  mass: Greatest mass
  metric: Metric
  none: Left out
  point: Point
  product: Lightest product
  published: As published
  sbd-beam-deflection: Deflection of SBD units
  sbd-load-life: Load and life of SBD units
  simple: Simple
  simply-supported: Simply supported
  span: Greatest span
  standard: Standard
  supports: Fewest supports
  time: By time
  true: Yes
  us: Metric and US
  vertical: Vertical
  wall: On a wall
  motor: The motor
  brake: The brake
  drive: Motor and gearbox
  pace: Fastest pace
  minus: minus end
  plus: plus end
  prefer_mass: The lightest drive
  prefer_price: The cheapest design
  price: price
  datasheet_product: Of a product or family
fields:
  title: Title
  document: Title block
  number: Document number
  revision: Revision
  date: Date
  customer: Customer
  project: Project
  prepared_by: Prepared by
  checked_by: Checked by
  approved_by: Approved by
  history: Revision history
  change: Change
  languages: Languages
  notes: Notes
  pictures: Pictures
  file: File
  caption: Caption
  decimal: Decimal mark
  product: Product
  base: Catalogue product
  name: Name
  E: Young’s modulus E
  Ixx: Ixx
  Iyy: Iyy
  y_vertical: Outer fibre, vertical
  y_horizontal: Outer fibre, horizontal
  mass_per_length: Mass per metre
  allowable_stress: Allowable stress
  J: Torsion constant J
  G: Shear modulus G
  guide_height: Guide height
  ratings: Ratings of the guide
  L1: Direct load L1
  L2: Side load L2
  Ms: Roll moment Ms
  M: Pitch moment M
  Mv: Yaw moment Mv
  carriage: Carriage
  cleanroom: Cleanroom
  find: Find
  beam: Beam alone
  support: Support
  span: Span
  length: Length
  bending: Bending
  load: Point load
  value: Value
  PointLoad.value: Mass or force
  position: Position of the load
  uniform_load: Uniform load
  self_weight: Own weight
  max_deflection: Deflection limit
  supports: Supports
  at: Position
  AxisSupport.at: Position
  type: Type
  loads: Loads
  force: Mass or force
  moment: Couple
  uniform: Uniform load
  from: From
  to: To
  moving: Moving load
  MovingLoad.offset: Offset
  life: Guide life alone
  mounting: Mounting
  mass: Mass
  offset: Centre of mass
  x: x, along
  y: y, across
  z: z, out of the top
  forces: Constant forces
  Fx: Fx, along
  Fy: Fy, across
  Fz: Fz, out of the top
  motion: Motion
  stroke: Stroke
  speed: Speed
  acceleration: Acceleration
  deceleration: Deceleration
  phases: Phases
  distance: Distance
  time: Time
  fv: Variable load factor fv
  duty: Duty cycle
  hours_per_week: Hours a week
  weighting: Weighting of phases
  required: Required life
  axis: Axis
  start: Carriage at the start
  masses: Masses
  Mass.name: Printed name
  cycle: Cycle
  move: Move
  dwell: "Or: dwell"
  carries: Carries
  CycleItem.time: Time of the move
  CycleItem.forces: Process forces
  Axis.required: Required life
  Axis.moving: What travels
  incline: Incline
  pair: Spacing of two units
  cycles_per_hour: Cycles per hour
  emergency_stop: Emergency stop
  max_twist: Twist limit
  drive: Drive
  pulley_diameter: Pulley diameter
  travel_per_rev: Travel per turn
  ratio: Gear ratio
  efficiency: Efficiency
  moving_mass: Carriage and belt
  friction: Friction
  drag: Drag
  inertia: Inertia of the pulleys
  motor: Motor
  Motor.inertia: Inertia of the rotor
  rated_torque: Rated torque
  peak_torque: Peak torque
  max_speed: Highest speed
  brake_torque: Torque of the brake
  gearbox_inertia: Inertia
  max_force: Allowable drive force
  max_inertia_ratio: Allowable inertia ratio
  given: Own values
  steps: Own formulas
  UserStep.name: Symbol
  formula: Formula
  unit: Unit of the result
  as_written: As written
  max: Upper limit
  min: Lower limit
  units: Units
  datasheet: Datasheet
  cases: Case files
  stop_by: Emergency stop by
  brake_delay: Delay of the brake
  overload_time: Overload time
  min_frequency: Least natural frequency
  max_displacement: Displacement limit
  max_acceleration: Highest acceleration
  ProductChoice.max_speed: Highest speed
  catalogue: Catalogue
  dead_length: Length less stroke
  ProductChoice.drive: Drive of one unit
  life_law: Life law
  basic_life: Basic life
  LifeLawKeys.offset: Offset
  exponent: Exponent
  max_load_factor: Limit of the load factor
  sources: Other sources
  figures: Figures
  source: Source
  carriages: Spacing of two carriages
  Motor.base: Motor of the catalogue
  Gearbox.base: Gearbox of the catalogue
  gearbox: Gearbox
  rated_speed: Rated speed
  brake: With a brake
  inertia_with_brake: Inertia with a brake
  curve: Torque curve
  CurvePoint.speed: Speed
  continuous: Continuous torque
  peak: Peak torque
  stop_torque: Torque in an emergency stop
  Gearbox.rated_torque: Rated torque
  Gearbox.peak_torque: Peak torque
  jerk: Jerk
  pace: Pace
  equation: Equation
  between: Between
  gantry: Gantry
  Gantry.x: Axis X
  Gantry.y: Axis Y
  Gantry.z: Axis Z
  Gantry.masses: Masses at the tool
  GantryAxis.offset: Offset
  GantryAxis.mounting: Mounting
  GantryAxis.start: Start
  GantryItem.move: Move
  GantryDrive.mass: Mass of motor and gearbox
  GantryMass.x: X
  GantryMass.y: Y
  GantryMass.z: Z
  Place.x: X
  Place.y: Y
  Place.z: Z
  Travel.x: X
  Travel.y: Y
  Travel.z: Z
  GantryForce.x: X
  GantryForce.y: Y
  GantryForce.z: Z
  GantryForce.Fx: FX
  GantryForce.Fy: FY
  GantryForce.Fz: FZ
  products: Products
  motors: Motors
  gearboxes: Gearboxes
  family: Family
  MotorEntry.inertia: Inertia of the rotor
  GearboxEntry.inertia: Inertia
  ProductEntry.drive: Drive of one unit
  ProductEntry.max_speed: Highest speed
  mass_rate: Mass per metre
  end: Driven end
  MotorEntry.name: Printed name
  GearboxEntry.name: Printed name
  ProductEntry.name: Printed name
  rules: Design rules
  CompanyRules.base: "Standard, or a file"
  CompanyRules.motors: "Motor series"
  CompanyRules.gearboxes: "Gearbox series"
  Allowances.moving_mass: "Allowance: carriage and belt"
  Allowances.drag: "Allowance: drag"
  Allowances.friction: "Allowance: friction"
  Allowances.dead_length: "Allowance: length less stroke"
  CompanyRules.max_inertia_ratio: "Allowable inertia ratio"
  reserve: Reserve on torque
  max_holding: Share for holding
  brake_factor: Factor on the brake
  prefer: Preference
  overtravel: Overtravel
  support_inset: Inset of the outer supports
  ramp: Ramp time
  allowances: Allowances
  show_prices: Prices on the sheet
  maker: Maker
  order_code: Order code
  price: Price
  price_per_length: Price per metre
  series: Series
  order_code_with_brake: Order code with a brake
  price_with_brake: Price with a brake
  brake_dynamic_torque: Dynamic brake torque
  brake_energy: Brake energy
  brake_only_holds: Brake only holds
  mass_with_brake: Mass with a brake
  rated_power: Rated power
  shaft: Shaft diameter
  idle_torque: Idle torque
  bore: Bore
  pause: Pause at each end
  envelope: Chart of the envelope
  method: Revision of the method
  Report.product: Product or family
units:
  years: years
  rpm: rpm
  deg: °
machines:
  horizontal: Horizontal axis
  wall: Axis on a wall
  lift: Lift
  track: Long track (HDS2)
  xy: XY gantry
  xyz: XYZ gantry
asked:
  title: ["Title", "If empty, it follows the figures."]
  mass: ["Load", "All that is moved: the part, its gripper and their brackets."]
  height: ["Centre of the load", "How far its centre of mass stands out from the top of the carriage."]
  drop: ["Centre of the load", "How far its centre of mass hangs under the carriage of Y."]
  xyz.drop: ["Centre of the load", "How far its centre of mass hangs under the lower end of Z."]
  stroke: ["Stroke", "The distance of one move."]
  time: ["Time of one move", "Give a time, a speed or a throughput."]
  pause: ["Pause", "At each end. Without one, the axis never rests."]
  length: ["Length of the unit", "If empty, it follows from the stroke."]
  deflection: ["Deflection limit", "The most that a beam may bend. With it, the supports are chosen."]
  hours: ["Hours a week", "How long the machine runs this cycle."]
  life: ["Required life", "Of the guide. Years need the hours a week; or type km."]
  pulley: ["Pulley diameter", "Pitch diameter, from the unit’s data. With it, the motor is chosen."]
  product: ["Product", "Only if it is already settled. Otherwise the lightest that passes is chosen."]
  stroke_x: ["Stroke of X", "Along the two units that carry the bridge."]
  stroke_y: ["Stroke of Y", "Along the bridge."]
  stroke_z: ["Stroke of Z", "Down and up."]
  speed: ["Speed", "The highest of a move."]
  acceleration: ["Acceleration", "For braking too."]
  spare: ["Length less stroke", "Of each unit. If empty, your rules allow for it."]
  customer: ["Customer", "Printed in the title block."]
  throughput: ["Throughput", "Cycles an hour, out and back; or type 40/min."]
  length_x: ["Length of X", "The stroke, the carriage and both ends."]
  length_y: ["Length of Y", "The stroke, the carriage and both ends."]
  length_z: ["Length of Z", "The stroke, the carriage and both ends."]
typed_units:
  years: years
kinds:
  sheet: Full sheet
  brief: Brief for the customer
  word: Editable copy
