# {name} is a value that the program fills in. $d_W$ is a symbol.
# A space before : ; ! ? % or inside « » becomes a no-break space, and ' becomes ’.
format:
  locale: en_GB
  decimal: "."
  group: " "
  first_of_month: "1"
  list: "{first} and {last}"
  quoted: “{text}”
  in_unit: "{symbol} in {unit}"
  titled: "{title}. {sentence}"
  against: the {what} is {value} against a limit of {limit}
  would_be: the {what} is {value}
  at_hours: "{life} at {hours}"
  clauses: "{first}; {rest}"
  one_of: "{first}, or {last}"
unit:
  week: {one: week, other: weeks}
  month: {one: month, other: months}
  year: {one: year, other: years}
  h: h
  rpm: rpm
  rev: rev
  day:
    one: day
    other: days

kind:
  sheet: Calculation sheet
  pack: Project calculations
  datasheet: Datasheet
  brief: Summary of the calculation
  register: Quality records
  change_note: Change note
title:
  beam: Beam deflection
  life: Guide life
  beam_and_life: Beam deflection and guide life
  steps: Design calculation
  pack: Design calculations
  sbd-beam-deflection: Deflection of SBD units
  hds2-beam-deflection: Deflection and strength of HDS2 beams
  sbd-load-life: Load and life of SBD units
  axis: Linear axis
  gantry: "{axes} gantry"
  lift: Lift
  with_stroke: "{kind}, {mass} over {stroke} in {time}"
  with_strokes: "{kind}, {mass} over {strokes}"
  product: "{product}: technical data"
catalogue:
  sbd-beam: SBD catalogue, pages {pages}
  hds2-beam: HDS2 catalogue, page {pages}
page:
  page: Page
  of: of
  revision: Revision {revision}
  fingerprint: Fingerprint {fingerprint}
  logo: Issuer's logo
  picture: Picture
  editable: Editable copy, not a record
  editable_notice: This is an editable copy, not a record, and cannot be verified. The record is the PDF with fingerprint {fingerprint}.
document:
  number: Document
  revision: Revision
  date: Date
  customer: Customer
  project: Project
  status: Status
  change: Change
  prepared_by: Prepared by
  checked_by: Checked by
  approved_by: Approved by
status: {draft: DRAFT, approved: Approved}
heading:
  sizing: Sizing
  beam: Beam
  life: Guide life
  steps: Calculation
  more_steps: Further calculations
  conclusion: Conclusion
  notes: Assumptions and notes
  sources: Sources
  history: Revision history
  summary: Summary
  contents: Contents
  applies: When this calculation applies
  equations: Equations
  symbols: Symbols
  moments: Moments from masses and forces
  products: Product data
  design_chart: Design charts
  limits: Limits of the method
  example: "Worked example: {title}"
  numbered_example: "Example {number}: {title}"
  axis: Axis and cycle
  drive: Drive
  drive_with: "Drive: {motor}"
  gantry: Gantry and cycle
  inputs_of_the_axes: Inputs of the axes

verdict:
  pass: Pass
  fail: Fail
  unchecked: Not checked
  not_assessed: Not assessed
  no_limit: No limit
  assumed: Assumed
  with_one: with {count} reservation
  with_several: with {count} reservations
would: {pass: pass, fail: fail}
answer:
  check: Check
  governing: Governing check
  value: Value
  limit: Limit
  utilisation: Utilisation
  warning: Warning.
  unlimited: unlimited
  found_product: Lightest that passes
  found_span: Greatest span
  found_load: Greatest load
  found_mass: Greatest mass
  nearest: Nearest to passing
  because: "{what}: {reason}"
  found_supports: Fewest supports
  found_pace: Greatest pace
  over: over {value}
  limited_by: "Limited by: {check}"
  not_assessed: "Not assessed: {what}; {reason}."
  needs_no_limit: "Without a limit: {results}."
check:
  life:
    load_factor: Load factor
    at_least: Load factor, at least
  beam:
    deflection_at: Deflection at {x}
    on_a_base: Deflection on a rigid base
  axis:
    stop_span: Travel with its stopping distances
    displacement: Displacement of the load
    displacement_untwisted: Displacement of the load, without twist
    end_margin: Room at the ends of the unit
  drive:
    at_speed: "{what}, at {speed}"
    brake_holds: Holding torque on the brake
    motor_holds: Holding torque on the motor
    shaft: Motor shaft in the bore
result:
  beam:
    span: Span
    load: Point load
    deflection: Total deflection
    deflection_load: Deflection from the load
    deflection_self_weight: Deflection from own weight
    deflection_uniform: Deflection from the uniform load
    deflection_position: Position of the greatest deflection
    stress: Bending stress
    stress_load: Bending stress from the load
    stress_position: Position of the greatest stress
    load_capacity: Capacity (stress only)
    load_factor: Carriage load factor
    moment: Bending moment
    shear: Shear force
    supports: Number of supports
    reaction: Reaction at support {number}
    moving_position: Governing position of the moving load
    torque: Roll moment on the beam
    twist: Twist
    side_reaction: Side reaction at support {number}
    frequency: Natural frequency
    stress_stop: Bending stress in a stop
    fixing:
      push: Push on fixing {number}
      pull: Pull on fixing {number}
      side: Side load on fixing {number}
      roll: Roll moment on fixing {number}
      moment: Bending moment on fixing {number}
      along: Force along the unit
    frequency_offset: Natural frequency with the offsets
  life:
    mass: Mass
    load_factor: Mean load factor
    load_factor_peak: Highest load factor
    distance: L10 life
    distance_per_week: Travel per week
    hours: Life in motion
    weeks: Life in weeks
    years: Life in years
    load_factor_ramp: Load factor to reach the speed
    cycles: Life in cycles
    load_factor_stop: Load factor in a stop
    carriage_load: Load on the worst carriage
  axis:
    cycle_time: Cycle time
    busy_time: Time that the cycle needs
    cycle_distance: Travel in a cycle
    cycles_per_hour: Cycles per hour
    displacement: Displacement of the load
    stop_distance: Stopping distance
    pace: Pace
    payload: Payload
  drive:
    force: Drive force
    speed: Motor speed
    torque_peak: Peak torque
    torque_rms: RMS torque
    torque_holding: Holding torque
    inertia: Load inertia
    inertia_ratio: Inertia ratio
    power: Peak power
    torque_stop: Torque in a stop
    force_stop: Drive force in a stop
    torque_sustained: Sustained torque
    brake_distance: Stopping distance on the brake
    gearbox_torque_peak: Gearbox, peak torque
    gearbox_torque_mean: Gearbox, mean torque
    gearbox_torque_stop: Gearbox, torque in a stop
    gearbox_speed: Gearbox, input speed
    force_unit: Force in one belt
    force_holding: Holding force
    linear_speed: Highest speed
    linear_power: Peak power at the carriage
    torque_holding_forces: Holding torque with process forces
    braking_energy: Braking energy in a cycle
    braking_power: Mean braking power
    braking_power_peak: Peak braking power
    torque_limit: Torque limit
    torque_holding_unaided: Holding torque without the counterbalance
    holding_share: Holding torque over the rated torque
    brake_energy: Energy of a stop on the brake
    brake_rate_forward: Deceleration on the brake, forward
    brake_rate_back: Deceleration on the brake, back
    gearbox_speed_mean: Gearbox, mean input speed
  gantry:
    cycle_time: Cycle time of the gantry
    busy_time: Time that the gantry is busy
    cycles_per_hour: Cycles of the gantry in an hour
    pace: Pace of the gantry
    displacement: Displacement of the tool
    displacement_in_part: Displacement of the tool, as far as assessed
    share_x: Share of X in the displacement
    share_y: Share of Y in the displacement
    share_z: Share of Z in the displacement
    frequency: Natural frequency of the machine
    frequency_in_part: Natural frequency of the machine, as far as assessed
    payload: Payload

product:
  own: own product
  standard: standard
  cleanroom: cleanroom
  long: long carriage
  long_cleanroom: long carriage, cleanroom
support:
  simply-supported: Simply supported
  cantilever: Cantilever
  fixed: Fixed at both ends
  heading: Support
  simple: simple
  clamp: fixed
  one: support {numbers}
  several: supports {numbers}
  fixing: Fixing
bending: {vertical: Vertical, horizontal: Horizontal}
self_weight: {published: As published, distributed: Distributed, none: Left out}
mounting: {horizontal: Horizontal, inverted: Inverted, wall: On a wall, vertical: Vertical}
weighting: {time: By time, distance: By distance}
inputs:
  design: Inputs
  product: "Product data: {product}"
  given: Given values
  force: Applied force
  found: (found)
  supplied: Supplied by the user, not taken from the catalogue.
  assumed: (assumed)
  catalogue: From the catalogue
  listed: "Source: {source}."
  published: The rest is from HepcoMotion's datasheets.
  stroke: (from the stroke)
  continued: "{heading} (continued)"
  allowance: (allowance)
  rule: (rule)
given:
  gravity: Gravity
  beam:
    support: Support
    bending: Bending
    span: Span
    length: Length of the unit
    load: Point load
    mass: Mass of the load
    position: Position of the load
    uniform_load: Uniform load
    self_weight: Own weight
    max_deflection: Deflection limit
    span_ratio: Deflection limit, $L$/$n$
    whole_length: Length
    support_at: Support {number}
    numbered_load: Load {number}
    moving_from: Start of the travel
    moving_to: End of the travel
    max_twist: Twist limit
    min_frequency: Least natural frequency
    max_displacement: Displacement limit
  life:
    mounting: Mounting
    mass: Mass
    offset_x: Offset along the travel
    offset_y: Offset across
    offset_z: Offset from the carriage top
    force_Fx: Force {number}, along the travel
    force_Fy: Force {number}, across
    force_Fz: Force {number}, out of the top
    force_x: Force {number}, offset along
    force_y: Force {number}, offset across
    force_z: Force {number}, height
    phase: Phase {number}
    speed: Speed
    stroke: Stroke
    acceleration: Acceleration
    deceleration: Deceleration
    fv: Variable load factor
    weighting: Weighting of phases
    duty: Duty cycle
    hours_per_week: Working time
    required: Required life
    required_cycles: Required cycles
  product:
    E: Young's modulus
    Ixx: Second moment of area
    Iyy: Second moment of area
    y_vertical: Distance to the outer fibre
    y_horizontal: Distance to the outer fibre
    allowable_stress: Allowable stress
    mass_per_length: Mass per metre
    mass_rate: Added mass per metre
    fixed_mass: Fixed mass
    guide_height: Guide height
    ratings:
      L1: Rating, direct load
      L2: Rating, side load
      Ms: Rating, roll moment
      M: Rating, pitch moment
      Mv: Rating, yaw moment
    J: Torsion constant
    G: Shear modulus
    max_speed: Highest speed
    max_acceleration: Highest acceleration
    dead_length: Length less stroke
    life_law:
      basic_life: Basic life
      offset: Offset of the life law
      exponent: Exponent of the life law
      max_load_factor: Limit of the load factor
      fv: Variable load factor
  axis:
    length: Length of the unit
    start: Carriage at the start
    reach: Reach at the start
    pair: Spacing of the two units
    emergency_stop: Emergency stop
    incline: Incline
    cycles_per_hour: Cycles per hour
    carriages: Spacing of the carriages
    pace: Pace
    end_mass: Mass of motor and gearbox
    rules: Design rules
  drive:
    pulley_diameter: Pulley diameter
    travel_per_rev: Travel per turn
    moving_mass: Mass of carriage and belt
    friction: Coefficient of friction
    drag: Drag
    inertia: Inertia at the pulley or screw
    efficiency: Efficiency
    ratio: Gear ratio
    gearbox_inertia: Gearbox inertia
    motor_inertia: Motor inertia
    max_force: Allowable drive force
    motor_max_speed: Highest motor speed
    motor_peak_torque: Peak torque of the motor
    motor_rated_torque: Rated torque
    motor_brake_torque: Torque of the brake
    max_inertia_ratio: Allowable inertia ratio
    motor_brake_delay: Delay of the brake
    motor_overload_time: Allowable overload time
    motor_rated_speed: Rated speed
    gearbox_peak_torque: Peak torque of the gearbox
    gearbox_rated_torque: Rated torque of the gearbox
    gearbox_stop_torque: Emergency torque of the gearbox
    gearbox_max_speed: Highest input speed
    gearbox_idle_torque: Idle torque of the gearbox
    gearbox_rated_speed: Rated input speed
    gearbox_bore: Bore of the gearbox
    motor_shaft: Motor shaft
    motor_brake_dynamic_torque: Dynamic torque of the brake
    motor_brake_energy: Energy that the brake may take
    drag_from_torque: Drag, from {torque} at the pulley

step:
  beam:
    weight: The load is the weight of the mass under gravity $g$.
    load: The loads act at one point and are added.
    remaining_length: The load divides the span into the lengths $a$ and $b$.
    uniform_weight: The uniform load is the weight of the mass on each millimetre.
    unit_mass: The mass of the unit follows from its length.
    unit_mass_of_span: The mass of the unit follows from its length, taken as equal to the span.
    mass_per_length_published: The published method takes the mass of the whole unit as the mass of each {reference}.
    mass_per_length_distributed: The distributed method spreads that mass evenly over the length of the unit.
    deflection_load: The point load deflects the beam where it acts.
    deflection_self_weight: The beam also sags under its own weight.
    deflection_uniform: The uniform load adds its own deflection.
    line_load: The load spread along the beam is taken as a force per millimetre.
    zero_slope: The deflection is greatest where the slope is zero, found numerically at $x$ = {x}. Each load adds its share there.
    at_tip: The deflection is greatest at the tip, $x$ = {x}, so the effect of the point load is needed there.
    deflection: Together these give the greatest deflection.
    max_deflection: The deflection is limited to a share of the span.
    stress_load: The stress from the point load is greatest where its moment is, at $x$ = {x}.
    stress_line: The spread load adds its stress where the total moment is greatest, at $x$ = {x}.
    stress_position: The total moment is greatest not under the load but where the shear force is zero. Each load adds its share there.
    stress: Together these give the greatest bending stress.
    load_capacity: The load capacity is the point load that alone reaches the allowable stress. It ignores all other loads and any deflection limit.
    carriage_direct: The point load stands on the carriage. Its share of the rating is the load factor, before any moment or acceleration.
    carriage_cantilever: The carriage is the support. It takes all the load and its moment, which give the load factor at rest.
    loads: "Places run from the left end: a load acts at $a$, or from $a$ to $c$. Forces are positive downward and couples clockwise."
    loads_moving: "Places run from the left end: a standing load acts at $a$, or from $a$ to $c$, and a moving one at $b$ = $x_P$ + $e$. Forces are positive downward and couples clockwise."
    own_line_load: Own weight acts along the whole length.
    position: "{what} with the moving load at $x_P$ = {s}."
    reactions: These reactions leave no deflection at any support.
    equilibrium: They balance the loads, in force and in moment about the left end.
    moment_at: The moment at the governing place, $x$ = {x}, follows from all that acts to the {side} of it.
    stress_of_moment: That gives the greatest bending stress.
    deflection_from: The greatest deflection is at $x$ = {x}. Macaulay's method works from the {side}, starting at support {number}.
    share_from: For the length of its span, the deflection is greatest at $x$ = {x}. It is worked out from the {side}, starting at support {number}.
    upward: The beam bends the other way there. Its size is what counts.
    limit_span: The limit is a share of the length $L_d$ of that span.
    limit_overhang: The limit is a share of $L_d$, the longer of the overhang and the span beside it.
    carriage_moving: The moving load is taken to stand on one carriage. Its share of the rating is the load factor, before any moment or acceleration.
    carriage_greatest: The greatest point load is taken to stand on the carriage. Its share of the rating is the load factor, before any moment or acceleration.
    reactions_in_z: In the $z$ direction, these reactions leave no deflection at any support.
    reactions_in_y: In the $y$ direction, these reactions leave no deflection at any support.
    resultant: The two planes together give the resultant.
    resultant_minor: The other plane, worked in the same way, adds little.
    corner_stress: The stress is greatest at a corner of the section, where the two planes add up.
    position_in: "{what} in {state}, with the carriage at $x_P$ = {s}."
    reach_in: "{what} in {state}, at a reach of {s}."
    from_carriage: The carriage puts {loads} on the beam. $d$ is the greatest deflection in each phase, with the carriage at $x_P$.
    from_end: The end of the unit takes {loads}. $d$ is the greatest deflection in each phase, at the reach $r$.
    worse_unit: Each row is for the worse of the two units.
    twist_in_span: The roll moment $T$ twists the beam most in {phase}, at $a$ and $b$ from the two supports.
    twist_beyond: The roll moment $T$ twists the beam most in {phase}, at $a$ beyond a support.
    carriage_loads: The loads are those of {state}.
    end_loads: In {state}, the loads are taken about the end, without the unit's own mass.
    stress_stop: With any load of the cycle, the stress is greatest in {state}, for $x_P$ = {s} and at $x$ = {x}.
    displacement: The load moves most in {state}, at $x_P$ = {s}. The carriage then shifts by $w$ and turns by $theta$.
    displacement_of_end: The load moves most in {state}, at a reach of {s}. The end of the unit then shifts by $w$ and turns by $theta$.
    either_height: This holds for any guide height up to {height}.
    frequency: Finite elements give a lowest natural frequency $f$ = {f}, with {I}.
    frequency_at: The load is then at $x_P$ = {s}.
    frequency_at_reach: The reach is then {s}.
    estimate: Dunkerley's estimate lies below it; $c_0$ and $c_m$ follow from the supports, for the longest span $L_f$.
    estimate_bare: It is that of the beam alone; $c_0$ follows from the supports, for the longest span $L_f$.
    fixings: Over the cycle, each fixing pushes on the frame with up to $R_c$, pulls with $R_t$ and takes $R_y$ sideways.
    fixings_in_stop: Emergency stops included, each fixing pushes on the frame with up to $R_c$, pulls with $R_t$ and takes $R_y$ sideways.
    fixing_roll: $T_R$ is its roll moment.
    fixing_moment: $M_R$ is its bending moment, in either plane.
    fixing_along: Together they take {force} along the unit, in {state}.
    fixings_let_go: A force that helps is also taken as absent.
    fixings_of_pair: This holds for each of the two units.
    from_carriages: The carriages put {loads} on the beam, at $x_PA$ and $x_PB$ = $x_P$ ± $c$/{two}. $d$ is the greatest deflection in each phase.
    worst_phases: Only the worst phases are listed.
  life:
    peak_speed: The stroke is too short to reach the set speed, so the peak speed is lower.
    ramps: Each stroke accelerates from rest and brakes to rest, so $u$ is zero.
    cruise: The rest of the stroke is at constant speed.
    stroke_time: The time for one stroke gives the mean speed.
    cycle_totals: The phases together make up one cycle.
    weight_horizontal: The weight presses on the carriage.
    weight_inverted: The weight pulls away from the carriage.
    weight_wall: The weight acts across the carriage.
    weight_vertical: The weight acts along the travel.
    lever_arm: A force parallel to the carriage top has its lever arm down to the guide.
    components: The guide carries these forces and moments.
    steady_components: These loads on the guide are the same in every phase.
    state: "Load state {number} ({phases}): the mass has the acceleration $a_x$ = {rate}."
    known_phase: In phase {number} each load is divided by its rating.
    load_factor: The load factor adds up each load as a share of its rating.
    mean_by_time: The mean load factor weights each cube by its share $q$ of the time.
    mean_by_distance: The mean load factor weights each cube by its share $q$ of the distance.
    mean_by_time_tabled: The mean load factor is the cube root of $S_L$, the sum of each $LF$³ times its share $q$ of the time.
    mean_by_distance_tabled: The mean load factor is the cube root of $S_L$, the sum of each $LF$³ times its share $q$ of the distance.
    distance: The L10 life is the distance that {reliability} of identical guides reach before fatigue shows.
    hours: The mean speed $v_m$ turns this into hours in motion.
    hours_at_constant_speed: At constant speed the mean speed $v_m$ is $v$, which turns this into hours in motion.
    distance_per_week: The duty cycle and the working time give the travel per week.
    weeks: The life in weeks and in years follows.
    least_acceleration: The gentlest way to reach the speed is to accelerate over half the stroke and brake over the rest. The worse of the two must stay within the limit too.
    least_acceleration_no_height: The gentlest way to reach the speed is to accelerate over half the stroke and brake over the rest. The guide height is unknown, so the load factor is at least this.
    cycles: The cycle turns this into a number of cycles and into time.
    miner_by_time: "The phases add by Miner's rule: $S_L$ sums the basic life over the life of each, times its share $q$ of the time. The mean load factor does the same damage."
    miner_by_distance: "The phases add by Miner's rule: $S_L$ sums the basic life over the life of each, times its share $q$ of the distance. The mean load factor does the same damage."
  steps:
    as_written: "The formula is taken as written, without converting units: {values}."
    rearranged: The equation is solved for {symbol}.
    put_back: Iteration gives {symbol} = {value}. Put back into the equation, it makes the two sides equal.
  axis:
    gravity: Gravity acts on the axis as follows.
    unit_mass: The unit itself travels, with its mass at mid-length.
    move: Step {number} is worked in full. Every move starts and ends at rest.
    move_in_thirds: Step {number} is worked in full. A third of its time goes to each ramp.
    throughput: The throughput allows each cycle this long. Any time that is left is a last dwell.
    worst_for_guide: The guide is loaded most in {state}, with $a_x$ = {rate}.
    overloaded_anyway: Figures are missing, but the loads that are certain already overload the guide in {state}, with $a_x$ = {rate}.
    load_factor: "Each load counts by its size: $L_1$ is that of $F_z$, and $L_2$ of $F_y$."
    factors: The other phases follow likewise. Those in motion have a share $q$ in the mean.
    worse_unit: The table is for the unit at {side}$y$, which has the shorter life.
    stop: An emergency stop is longest from the top speed of step {number}.
    stop_in_room: An emergency stop is longest from the top speed of step {number}. Where that step begins to brake, {room} of the unit is left.
    stop_tightest: "It has the least room in step {number}: where that begins to brake, {room} of the unit is left."
    worst_stop: With any load of the cycle and either way, the worst stop for the guide is {state}, with $a_x$ = {rate}.
    two_carriages: Those are the loads on one unit. Between its carriages, A at +$x$ and B at −$x$, pitch and yaw become pairs of forces.
    worse_carriage: The table is for carriage {letter}, which has the shorter life.
    worst_of_four: The table is for carriage {letter} of the unit at {side}$y$, which has the shortest life.
    carriage_load: The direct and the side load together are greatest in {state}.
    pace: "At the pace $k$, the figures of step {number} become:"
    as_given: The cycle as it is given, before the pace is applied.
    paced: The cycle at a pace of {pace}. All that follows is for this.
    s_curve: Step {number} is worked in full. It is the quickest S-curve from rest to rest within the jerk $j$.
    s_curve_in_time: Step {number} is an S-curve with the jerk $j$. Iteration gives $v$ = {speed}, which the total time confirms.
    s_curve_short: Step {number} is an S-curve with the jerk $j$, too short for its speed. Iteration gives $v_p$ = {speed}, at which the ramps add up to the distance.
    worst_at_rest: Of the others, only the worst is listed.
    move_time: The throughput leaves each of the two moves at most this long.
  drive:
    peak: The torque is greatest in {phase}, with $a_x$ = {rate}. $T_p$ is that at the pulley or screw.
    force: The drive force is greatest in {phase}, with $a_x$ = {rate}.
    phases: The other phases follow in the same way. Losses add to the torque while driving and lessen it while braking.
    torque_rms: The RMS torque is taken over the whole cycle, with $S_T$ the sum of $T$² $t$.
    speed: The highest speed and the highest power at the motor shaft follow.
    inertia: The inertia at the motor shaft is that with the heaviest load, {mass} in all.
    holding: At rest the motor must hold the load, with no help from friction.
    stop: With any load of the cycle and either way, the stop that takes most torque is {phase}, with $a_x$ = {rate}.
    sustained: The cycle is too long for the motor to average over. Its hardest {time} begin in {phase}, with $S_w$ their sum of $T$² $t$.
    brake: If the power fails, the brake alone stops the load. That takes longest from the top speed of step {number}, with {mass} in all, which $F_b$ = {force} drives on.
    forces: The other phases follow in the same way.
    belt_power: The highest speed is {speed}, and the highest power at the carriage follows.
    curve: The motor's curve is straight between these points, and level below the first.
    curve_from: "The motor's curve is straight between these points, and level below the first. Source: {source}."
    curve_peak: The motor comes nearest to its peak line in {phase}, at {speed}.
    curve_continuous: The continuous torque is read at the mean speed, {speed}.
    gearbox: The gearbox gives up to {peak} in the cycle. For its mean, $S_g$ sums each size of $T_p$³ $s$.
    one_belt: The two belts share the load by the lever rule. One takes most in {phase}, when they differ by $F_d$.
    holding_under_forces: With the forces of a step still acting, it takes more.
    braking: In these phases the load drives the motor, with up to {peak}. Their energy $E_b$ in a cycle and its mean power $P_b$ size a braking resistor; the losses of motor and amplifier are left out.
    carriages: Friction acts on the direct and the side load of each carriage, which are found as for the guide.
    holding_unaided: The brake must also hold the load once a counterbalance lets go.
    limit_of_the_gearbox: Any more torque from the motor would overload the gearbox.
    limit_of_the_belt: Any more torque from the motor would overload the belt or screw.
    mean_speed: Its mean input speed over the whole cycle heats it.
    brake_energy: The brake turns this much energy into heat, in the stop that heats it most.
    brake_rate: Moving towards {side}$x$, the brake stops {mass} hardest, which $F_b$ = {force} drives on. The loads take its holding torque.
  gantry:
    frequency: Each beam sways with those that carry it. Dunkerley's sum of their frequencies lies below that of the whole machine.
phase:
  both: {accelerate: accelerating, cruise: constant speed, brake: braking}
  out: {accelerate: accelerating outward, brake: braking outward}
  back: {accelerate: accelerating on return, brake: braking on return}
phases:
  cycle: Over a whole cycle, out and back, the guide sees these load states, each for a share $q$.
  known: The loads on the guide are given for each phase.
  state: Load state
  phase: Phase
  total: Cycle
  point: Point

note:
  product:
    replaced: A figure supplied by the user replaces a published one. Check it against the catalogue.
  beam:
    self_weight_published: Own weight follows the published method; with the mass of the unit distributed over its length, the total deflection would be {other}.
    self_weight_distributed: Own weight is distributed over the length of the unit, which is not HepcoMotion's method; by the published method the total deflection would be {other}.
    self_weight_verdict: The verdict depends on how own weight is taken. By the other method the deflection is {other} and the design would {verdict}.
    self_weight_sizing: By the other method for own weight, the sizing would give {other}.
    large_deflection: The deflection is more than the span divided by {divisor}. The theory holds for small deflections only, so check the inputs.
    too_long: This unit is {length} long, but the longest in one piece is {longest}. Ask HepcoMotion for a joined unit, or shorten it.
    lighter_than_carriage: The carriage carries {mass}, but the beam is calculated for a point load of only {load}. The two are separate inputs.
    no_self_weight: Own weight is left out, as for an upright axis or a sideways force.
    no_point_load: No point load is given, so the beam carries only what is spread along it.
    self_weight_plane: Own weight is taken in the plane of the load, as for a beam laid on its side.
    weaker_plane: If the beam stands upright under a sideways load, own weight makes it sag by {sag} in the vertical plane. That is not checked here.
    stress_not_assessed: Stress was not assessed, because the distance to the outer fibre is neither in the datasheets nor supplied.
    stress_not_checked: The stress is not checked, because an allowable stress is neither in the datasheets nor supplied.
    deflection_not_checked: No limit on the deflection is given, so it is not checked.
    fixed_ends: Both ends are taken as rigidly fixed. Any give in the fixings increases the deflection.
    cantilever_carriage: The length of a cantilever runs to the centre line of the carriage, which is taken as rigid.
    cantilever_edge: The length of a cantilever runs to the edge of the support, which is taken as rigid.
    bare: The figures are for the bare beam. Slides and back plates make it stiffer.
    short: The span is under {span}. Slender-beam theory loses accuracy well below that length.
    load_on_support: The point load stands on a support and does not bend the beam.
    torsion: Torsion, shear and the supports themselves are not covered.
    force_unseen: The carriage takes {force} in the plane of bending, but the beam is calculated for {load}. Under the greater force it deflects by {deflection}.
    heavier_than_carriage: The beam carries a point load of {load}, but the life is calculated for only {force} in that direction. If that load rides on the carriage, the life is overstated.
    moment_unseen: The carriage puts a moment of {moment} on the beam, which its deflection and stress leave out.
    stroke_beyond_span: The stroke of {stroke} is longer than the span of {span}, so the load leaves the span. Overhangs are not calculated here.
    load_travels: The beam is calculated with its load in one place, but the carriage travels. With the load at {position} it deflects by {deflection}.
    cantilever_unseen: As the support of the cantilever the carriage has a load factor of {factor}, but the life is calculated for at most {peak}. The life is overstated.
    lighter_than_guide: The guide is calculated for {force}, but the cantilever for a point load of only {load}. Its deflection may be understated.
    other_plane: The unit is mounted {mounting}, so weight bends it about {inertia}. The beam is calculated in the other plane.
    other_plane_force: The carriage takes {force} across the plane in which the beam is calculated. The deflection leaves that out.
    own_weight_upright: The unit is mounted {mounting}, but the beam is calculated as lying under its own weight.
    own_weight_omitted: The unit is mounted {mounting}, so it sags under its own weight. The beam is calculated without that.
    rigid_supports: The supports are taken as rigid, in line, and able to hold the beam down. Any give or misalignment changes the result.
    lifts: The beam can lift at {supports}, with up to {force}. It must be held down there.
    stroke_beyond_travel: The stroke of {stroke} is longer than the {travel} that the moving load travels on the beam.
    loads_stand_still: The loads on the beam stand still, but the carriage travels. With its load anywhere, the beam deflects by up to {deflection}.
    use_axis: Describe the machine once, as a whole axis, and the beam and the guide get the same loads.
    twist: Every support is taken to hold the beam against twist. The deflection does not include the twist.
    frequency: The natural frequency takes the supports and the carriage as rigid, and the load as a point. The real figure is lower.
    low_frequency: The beam sways at {frequency}, and in reality lower. As a rule of thumb, an axis under {least} shakes at every ramp and settles slowly. Shorten the span or take a stiffer beam.
    forces_are_still: A load that is given as a force has no mass here. If it is a weight, the natural frequency is lower.
    greatest_height: The beam is calculated with the greatest guide height that the unit can have, {height}. With the real one it may pass.
    lax_limit: A limit of {limit} is more than the span divided by {divisor}, so it limits nothing. With a slip of the unit mended, it would be {meant}.
    unlikely_modulus: A Young's modulus of {modulus} is unusual for a beam. If MPa and GPa were mixed up, it would be {meant}.
    unlikely_span: A span of {span} is unusually short. If metres were meant, it would be {meant}.
    rocking: The offsets of the masses lower the natural frequency to about {frequency}, which is under {least}. Bring the masses nearer to the carriage, or stiffen the beam.
    offsets_lower: The natural frequency takes the load as a point. With the offsets of the masses it is about {frequency}.
    load_is_still: The load that was found is a force, which has no mass here. If it is a weight, the natural frequency is lower and may fail its limit. Enter it as a mass to check that.
  life:
    weighting_time: Phases are weighted by time, as HepcoMotion does; weighted by distance, the life would be {other}.
    weighting_distance: Phases are weighted by distance, which is not HepcoMotion's method; weighted by time, the life would be {other}.
    weighting_verdict: The verdict depends on how the phases are weighted. By the other method the life is {other} and the design would {verdict}.
    weighting_sizing: With the other weighting of the phases, the sizing would give {other}.
    overloaded: The load factor exceeds {limit}. The life equation does not hold above that, so do not rely on the life shown.
    fv_low: "$f_v$ = {fv} is below the published range of {low} to {high} for a speed of {speed}, so the life may be overstated."
    long_stroke: The stroke is {length}, but the longest unit in one piece is {longest}.
    triangular: The stroke is too short to reach {speed}, so the profile is triangular with a peak of {peak}.
    constant_speed: The speed is taken as constant, with no forces from acceleration.
    no_motion: No motion is given, so there are no forces from acceleration and $f_v$ is not checked against the speed.
    no_calendar: The life in weeks and years needs the speed, the duty cycle and the working time, and not all are given.
    no_load: The guide carries no load, so its life is not limited by fatigue.
    not_checked: No required life is given, so only the load factor of the guide is checked.
    guide_height: HepcoMotion states a guide height of {stated} but calculates with {used}, which is used here too.
    drive: The drive takes all force along the travel. Standstill causes no fatigue and counts only in the duty cycle.
    guide_only: The life is that of the linear ball guide. The belt, pulleys and drive are not assessed.
    unreachable: To reach {speed} within a stroke of {stroke} takes at least {rate}, which overloads the guide. The life shown is for constant speed and does not hold.
    ramps_shorten: The life shown is for constant speed, but this stroke needs at least {rate}. With that the life is {life}. Give the acceleration.
    relieving: The result relies on applied force {numbers} to offset other loads. Whenever that lets go, the load factor is {factor} against a limit of {limit}, and the life would be {life}.
    short_stroke: A stroke of {stroke} may be too short for the balls to circulate, and the life equation does not cover that. Ask HepcoMotion.
    fv: "$f_v$ = {fv} is {choice}. It allows for speed, impact and vibration: for a peak speed of {speed} HepcoMotion gives {low} to {high}. With {high} the life would be {life}."
    fv_ample: $f_v$ = {fv} is {choice}. It allows for speed, impact and vibration, and covers the range of {low} to {high} that HepcoMotion gives for a peak speed of {speed}.
    fv_alone: $f_v$ = {fv} is {choice}. It allows for speed, impact and vibration; HepcoMotion's range is {low} to {high}.
    height_bounds_at_rest: The datasheets lack the guide height. It is taken to lie between {low} and {high}, that of the larger {larger}. The guide is calculated with the worse, {used}.
    height_bounds: The datasheets lack the guide height. It is taken to lie between {low} and {high}, that of the larger {larger}, which give lives of {life_low} and {life_high}. The guide is calculated with the worse, {used}.
    high_speed: A speed of {value} is beyond the {most} that such a unit does as a rule of thumb. If {unit} was meant, it would be {meant}.
    high_acceleration: An acceleration of {value} is beyond the {most} that such a unit does as a rule of thumb. If {unit} was meant, it would be {meant}.
    far_offset: An offset of {offset} is unusually large. If millimetres were typed as metres, it would be {meant}.
    tiny_offset: An offset of {offset} is unusually small. If metres were meant, it would be {meant}.
    wrong_side: "{typed} puts a mass on the beam's side of the carriage top. $z$ points away from the beam in every mounting, so {meant} is probably meant.{outcome}"
    wrong_side_life: The life would then be {life}.
    short: The guide lasts only {life}, and no life was required. As a rule of thumb, under {least} means too small a unit or a slip in a load.
    v_wheels: This life follows the law of the SBD ball guide, but HDS2 runs on V wheels, which have another. Do not rely on it, or on the limit of the load factor.
    ball_guide: The guide is taken to follow the life law of the SBD ball guide, with ratings on the same basis.
    fv_own: $f_v$ = {fv} is {choice}. It allows for speed, impact and vibration.
    fv_decides: The life is met with $f_v$ = {fv}. With {high}, which HepcoMotion gives for shocks at this speed, it is not.
    stands_still: The axis does not move in this cycle, so its guide does not wear.
  steps:
    conversions: Factors in grey at the end of a term only convert units.
    radians: An angle without a unit is in radians.
    negative: A negative result passes its upper limit only by its sign. If its size matters, check its absolute value.
    full_turn: A turn is a full circle in radians. Where the formula does not convert it itself, the factor is printed in grey.
    either_length: The formula for {symbol} can be read two ways, because a length beside a rotation may be a radius or a travel per turn. The other reading gives {other}. Give a travel in mm/rev, or a radius in mm/rad.
    either_pi: The formula for {symbol} can be read two ways, because its π may belong to the geometry or convert turns. The other reading gives {other}. Work out the geometry and the speed in rad/s in steps of their own.
    either_cycles: The formula for {symbol} can be read two ways, because its rate may count cycles or be a speed of rotation. The other reading gives {other}. Give a shaft speed in rpm with a torque in N·m, or divide by the time of a cycle.
    either_rate: The formula for {symbol} can be read two ways, because a value per second may count turns or radians. The other reading gives {other}. Give that value in rev/s or rad/s.
    limit_turns: Of {symbol} and its limit of {limit}, one does not say whether it counts turns or radians. They are taken as alike. Give both in rpm or rad/s.
    surely_degrees: The formula for {symbol} takes the bare angle {angle} in radians. If degrees are meant, give it as a value in deg.
    factor: "In the formula for {symbol}, {number} counts as a plain coefficient, since units are converted anyway. If it is a unit factor, the result is wrong: remove it, or have the formula taken as written."
    misfit: The formula for {symbol} is taken as written, but its factors seem meant for other units than those given. Check them against its source.
    mass_or_force: In the formula for {symbol}, a value such as kg·cm is taken as a mass times a length. For a torque, write kgf·cm.
    either_coefficient: The formula for {symbol} can be read two ways, because its coefficient may already convert between turns and radians. It is taken to do so; otherwise the result is {other}. Have the formula taken as written, or list the coefficient as a given value.
    efficiency: In the formula for {symbol}, {name} is {value}. If that is an efficiency in per cent, add the sign.
    either_frequency: The formula for {symbol} can be read two ways, because it may give radians or cycles per second. It is read as {own}. The other reading gives {other}. Write out the factor for a full turn, or have the formula taken as written.
  sizing:
    smaller_fails: "Not every smaller value passes: the smallest ones fail a check."
  table:
    empty: In the table, {keys} is empty in this row but filled in others. It is taken as absent; write a zero if that is meant.
    stale: In the workbook, {keys} comes from a formula that was not recalculated when it was saved. Recalculate and save it.
    unread: The table also gives {cells}, under a heading that is no key. That is not in this calculation.
  axis:
    ends: The carriage counts as a point. Check that its length and the overtravel fit within the unit.
    pair: The two units share each load by the lever rule, and one drive moves both. They must be parallel and run in step.
    falls: Without power this axis would fall. It needs a brake or another way to hold the load.
    likely_overload: The guide could not be assessed, but it may well be overloaded. With the ratings of the standard {product} and a guide height of {height}, the load factor would be {factor} against a limit of {limit}.
    never_carried: No step of the cycle carries {masses}. Check what each step carries.
    behind_the_end: A load at $x$ = {offset} is taken as fixed to the +$x$ end, on a rigid arm that reaches back. If it is on the other end, make that the +$x$ end.
    overruns: An emergency stop takes up to {distance}, and may end {overrun} beyond the travel. The unit must leave room for that.
    narrow_pair: A spacing of {spacing} is too small for two units. With a slip of the unit mended, it would be {meant}.
    no_margin: The centre of the carriage comes within {margin} of an end of the unit; as a rule of thumb it needs {least}. If the stroke was taken for the length, the unit must be at least {length} long.
    shortest_unit: The length is the least that gives this stroke on these supports. It leaves nothing for overtravel.
    two_carriages: The two carriages bear a rigid plate and share the roll moment equally. Offsets along the travel run from midway between them.
    table: The four carriages bear a rigid table that is driven at its middle, and offsets run from there. The units must be parallel and lie in one plane.
    close_carriages: The carriages are only {spacing} apart, so they would overlap. Give the spacing of their centres, and check its unit.
    relies_on: The result relies on {forces} to offset other loads. Without that, {figures}. Make sure that it cannot let go, or design for those figures.
    stops_near_the_end: An emergency stop may end with the centre of the carriage {margin} from an end of the unit; as a rule of thumb it needs {least}. Give the unit's dead length, or a longer unit.
    s_curve: The times and distances of an S-curve are exact. Its loads are taken at the peak acceleration over the whole ramp, which is on the safe side.
    allowance: The unit is taken to be {length} longer than its stroke. That is an allowance, not product data.
    overtravel: The length is the least that gives this stroke on these supports, with {overtravel} of overtravel at each end.
    under_the_allowance: The carriage comes within {margin} of an end of the unit, where the allowance is {least}. Confirm that the unit gives this stroke, or make it longer.
  drive:
    falls: Without power this axis would fall. Its brake must hold {torque} at the motor shaft.
    users_data: Check on the motor's curve that it gives these torques at this speed.
    long_hold: The motor gives {share} of its rated torque for {time} or longer, which the RMS over the whole cycle hides. Unless its maker allows that, it overheats. Take a larger motor, or let a brake hold the load.
    high_force: A drive force of {force} is beyond the {most} that the belt of such a unit takes as a rule of thumb. Check the masses and accelerations, and ask for the belt's limit.
    high_inertia: An inertia ratio of {ratio} is beyond the {most} that a servo can control as a rule of thumb. Check the unit of the motor's inertia; else it takes a gear ratio of about {needed} or a larger motor.
    odd_pulley: A pulley of {diameter} is unusual. With a slip of the unit mended, it would be {meant}.
    brake_too_weak: The emergency stop needs {needed}, and the brake gives {torque}. So the motor must make that stop under power.
    brake_slips: If the power fails, the brake cannot stop the load. Take a stronger brake or a higher ratio.
    brake_leaves_unit: If the power fails, the brake alone takes {distance} to stop the load. That may end {overrun} beyond the end of the unit. Make the unit longer, lower the speed or fit a buffer.
    brake_overruns: If the power fails, the brake alone takes {distance} to stop the load. That may end {overrun} beyond the travel, so the unit must leave room for it.
    brake_at_once: The brake is taken to engage at once and to keep its torque while it slips. Ask its maker whether it may stop a moving load.
    confirm_motor: The motor's figures are from its maker's documents. Have the motor's maker confirm the choice.
    over_listed_inertia: The inertia ratio of {ratio} meets the limit that was given, but the motor’s catalogue allows only {most}.
    other_ratio: The calculation uses a ratio of {ratio}, but the gearbox that is named has {own}.
    holds_forces: If the forces of a step go on acting when the power fails, the brake must hold {torque}. Enter a weight as a mass.
    brake_losses: Friction and the losses of the gearbox help the brake. If they are less than stated, it needs more distance.
    unequal_ramps: With unequal ramps that would understate the RMS torque. So $S_T$ takes the torque at steady speed for the time in which the acceleration builds up.
    usual_inertia_ratio: Neither the case nor the motor's data limit the inertia ratio, so the choice holds it to {limit}, as a rule of thumb.
    up_to_rated_speed: The motor has no torque curve here, so it is held to its rated speed.
    allowances: "These are allowances, not product data: {figures}."
    low_reserve: The chosen drive has {reserve} reserve on torque, where {usual} is usual. Choose it under design rules, or take the next size up.
    holds_too_much: The motor holds {torque} at a standstill, but is rated for {rated}. Take a larger motor or a higher ratio.
    brake_only_holds: The maker of this motor allows its brake only to hold, not to stop a moving load. Let the motor make the emergency stop, or take another brake.
    limit_too_low: The cycle takes {peak} from the motor, which is more than its torque limit of {limit}. With that limit the axis is slower, and without it a jam overloads the drive. Take a stronger gearbox or belt.
    brake_sets_the_rate: The brake makes the emergency stop, and must reach {stop}. It stops the load at up to {rate}, and the loads of a stop are calculated at its own rate in each direction.
  gantry:
    no_height: A carried unit whose guide height is unknown has its mass in the plane of its carriage top.
    rigid: Carriages and the brackets between the axes are taken as rigid.
    stiffened: For {axes}, a limit on the whole machine asks for a stiffer choice than the axis's own checks would.
    no_offset: No offset in X or Z is given for {axes}, so the height of the brackets between the axes is left out of the moments.
    mixed_series: No one series has a motor for every axis, so the motors are of several.
    low_frequency: The whole machine may sway at as little as {frequency}. As a rule of thumb, one under {least} shakes at every ramp and settles slowly. Stiffen the beam with the lowest frequency.

sizing:
  product: "{product} is the lightest of the family that is shown to meet the limits checked above. It is calculated in full below."
  no_product: No product of the family is shown to meet the limits. Of those assessed, {product} comes nearest and is calculated in full below.
  span: "{value} is the greatest span within the limits checked above, rounded down to {step}. The calculation below is the proof."
  load: "{value} is the greatest point load within the limits checked above, rounded down to {step}. The calculation below is the proof."
  mass: "{value} is the greatest mass within the limits checked above, rounded down to {step}. The calculation below is the proof."
  no_value: No value meets the limits. The calculation below is for {value}, which comes nearest.
  unit_length: The limits checked above are met at {value}. The length of the unit bounds the span, not a check.
  candidate: Product
  unpublished: The datasheets lack {figures}
  count_of_supports: Supports
  supports: "{value} is the fewest evenly spaced supports, with one at each end, that meet the limits checked above. The calculation below is the proof."
  no_count: No number meets the limits. The calculation below is for {value}, which comes nearest.
  pace: Every move can run {value} times as fast as it is given, rounded down to {step}. The calculation below is the proof.
  stopped_by: Any faster, it fails on {checks}.
conclusion:
  sentence: "{subject}, {findings}; {verdict}."
  as_given: With these inputs
  with_product: With {value}
  with_span: At a span of {value}
  with_load: Under a load of {value}
  with_mass: With a mass of {value}
  deflection: the beam deflects by {deflection}
  life: the guide has an L10 life of {distance}
  life_in_years: the guide has an L10 life of {distance}, about {years}
  no_fatigue: the life of the guide is not limited by fatigue
  step: "{symbol} comes to {value}"
  fail: the design fails on {checks}
  unchecked: no requirement was given to check against
  within: the limits that were checked are met
  within_but: the limits that were checked are met, but {reasons}
  with_supports: On {value} supports
  cycle: a cycle takes {time}
  drive: the motor must give {peak} at peak and {rms} RMS
  no_limit_for: no limit was given for {what}
  belt: the drive must give {force}, {speed} and {power}
  with_parts: With these parts
  with_pace: At a pace of {value}
  tool: the tool moves by up to {displacement}
  life_beyond: the guide has an L10 life of {distance}, or {years}
  of_an_example: "{subject}, {findings}."
source:
  sbd-beam: “SBD Beam Deflection Calculations”
  hds2-beam: “No. 2 HDS2 Beam Deflection Calculations”
  sbd-life: “SBD Load Life Calculations”
  credit: Catalogue data and numbered equations are from HepcoMotion, {titles}. This document is not a HepcoMotion publication.
  credit_equations: The numbered equations are from HepcoMotion, {titles}. This document is not a HepcoMotion publication.
  rounding: HepcoMotion's examples round as they go, so their last digits may differ from these.
  theory: Standard beam theory, not HepcoMotion's.
  ours: The method of hepco-calc, not HepcoMotion's.
  user: The user's own equations are checked for units only, and not at all where they are taken as written.
  program: Calculated with hepco-calc {version}.
  series: Before HepcoMotion's number, {series}.
  series_beam: "{letter} marks the beam datasheet"
  series_life: "{letter} the life datasheet"
  longest: "{length} (SBD catalogue, edition SBD 03 UK)"
pack:
  calculation: Calculation
  unchecked: No check fails, but at least one calculation has no requirement to check against.
  within: No calculation exceeds a limit that was checked. What was not checked is listed under each.
  failing: A check fails in {titles}.
  holds_drafts: "This pack is a draft until every sheet in it is approved. Not yet approved: {titles}."

figure:
  beam: "{support}: the beam with its loads, dimensions and deflected shape"
  bending_vertical: Vertical bending
  bending_horizontal: Horizontal bending
  carriage: "The carriage with the five load directions. Mounting: {mounting}"
  offset: The position of the centre of mass and of any forces in two views, not to scale
  view_x: Side view
  view_y: End view
  cycle: Speed and load factor over one cycle
  life: Life against load factor, with this design marked
  utilisation: The utilisation of each check against the value sought
  design_chart: "Design chart: {y} against {x}"
  carriage_label: carriage
  any_beam: The beam with its supports, loads and deflected shape
  travel: travel from {start} to {end}
  axis: "The axis with its supports, travel, masses and forces. Mounting: {mounting}"
  axis_cycle: The speed and the loads over one cycle
  view_top: Top view
  stroke: travel {stroke}
  torque_curve: The motor's torque against its speed, with the phases of the cycle
  plan: The carriages and the masses, seen onto the carriage tops
  gantry: The gantry as its cycle begins, with its working envelope
  envelope: working envelope
chart:
  time: Time
  distance: Distance
  speed: Speed
  load_factor: Load factor $LF$
  mean: mean {value}
  life: L10 life at $f_v$ = {fv}
  design: "Design: {value}"
  required: "Required: {value}"
  limit: Limit {value}
  span: Span $L$
  load: Point load $W$
  mass: Mass $m$
  force: Force
  moment: Moment
  d_W: Deflection $d_W$ under {load}
  d_Q: Deflection $d_Q$ from own weight
  shear_diagram: Shear force $V$
  moment_diagram: Bending moment $M_b$
  with_envelope: "{curve} at its worst, and its envelope"
  torque: Motor torque $T$
  rms: RMS {value}
  continuous: continuous
  peak: peak
  at_mean_speed: RMS
  pace: Pace $k$

equation:
  simple_load: Simply supported, load at mid-span
  simple_weight: Simply supported, own weight
  cantilever_load: Cantilever, load at the tip
  cantilever_weight: Cantilever, own weight
  simple_stress: Greatest stress, simply supported
  simple_capacity: Load capacity, simply supported
  cantilever_capacity: Load capacity, cantilever
  unit_mass: Mass of the unit
  mass_per_length: Own weight by the published method
  load_factor: Load factor; “max” marks the rating
  life: Life in kilometres
  mean: Mean load factor, here for three phases
  phase_time: Time to accelerate or brake
  distance_per_week: Travel per week
  weeks: Life in weeks
  roll: Roll, about the direction of travel
  pitch: Pitch, about the axis across the carriage
  yaw: Yaw, about the axis out of the carriage top
  own_life: Life in kilometres, by the product's own law
symbol:
  I: Second moment of area
  g: "Gravity: {gravity}"
  Q: Mass per metre for own weight
  m_u: Mass of the unit
  L_ref: "Reference length: {reference}"
  L_1: Direct load, square to the top
  L_2: Side load
  M_s: Roll moment
  M: Pitch moment
  M_v: Yaw moment
  q: Share of the time in a phase
  t: Duration of a phase
  u: Lower speed of a phase
  v: Higher speed of a phase
  v_m: Mean speed
table:
  unit: Unit
  beam: Beam
  stiffness: Stiffness
  material: Material
  rating: Nominal rating
  load_for_life: Load for {life} at $f_v$ = {fv}
  conditions: Conditions
  speed_up_to: up to {high} m/min
  speed_between: over {low}, up to {high} m/min
  speed_over: over {low} m/min
  range: "{low} to {high}"
conditions:
  smooth: No impact or vibration
  slight: Slight impact or vibration
  medium: Medium impact or vibration
datasheet:
  beam:
    parts: The total deflection is the deflection from the load plus the sag from the beam's own weight.
    bending: Use $I_xx$ when the load bends the beam vertically and $I_yy$ when it bends it horizontally. The sketch is schematic and does not show the true profile.
    chart: Both charts are for a simply supported beam in vertical bending. Multiply the left-hand reading by your load divided by {load}, then add the right-hand reading.
    plane: Own weight is taken in the plane of the load. For an upright axis or a sideways force leave it out, and check any vertical sag separately.
    short: Slender-beam theory loses accuracy for spans well below {span}.
  sbd:
    applies: An SBD unit that bridges two supports, or reaches out from its own carriage, bends like any other beam. Use this calculation to find whether it is stiff enough for the accuracy that the machine needs.
    chart: Own weight is by the published method, for a standard unit as long as its span.
    own_weight: The published method takes the mass of the whole unit as the mass of each {reference}. For a longer unit that overstates the sag by a factor equal to the length in metres; for a shorter one it understates it. The worked example gives both results.
    length: The longest unit in one piece is {longest}.
    stress: Stress is not covered, because HepcoMotion's datasheets lack the figures that it needs for SBD units.
  hds2:
    applies: HDS2 construction beams carry gantries and long axes over open spans. Use this calculation to find how far a beam deflects and whether its bending stress is allowable.
    capacity: The load capacity leaves out own weight and any limit on deflection. The stress in the worked example includes own weight.
  life:
    applies: Use this calculation to find how long the linear ball guide of an SBD unit lasts. It gives the L10 life, the distance that {reliability} of identical guides reach before fatigue shows.
    loads: Resolve whatever acts on the carriage into the two forces and three moments shown. Each is divided by its rating, and the sum is the load factor $LF$, which must not exceed {limit}. The factor $f_v$ allows for speed, impact and vibration.
    axes: Offsets $x$, $y$ and $z$ run from the centre of the carriage top, and the lever arm $h$ is $z$ plus the guide height $h_g$. A mass exerts its weight and its inertia. Add all masses and forces with their signs before taking the magnitude; the drive takes the force $F_x$ itself.
    unpublished: A dash marks a figure that is not in HepcoMotion's datasheets. They give no ratings for {products}, or for any long carriage; ask HepcoMotion.
    chart: Each line is for one load acting alone, and ends at the highest load factor allowed, {limit}. For loads in combination, use the equations.
    every_phase: The limit of {limit} on the load factor holds for every phase, not only for the mean. Standstill belongs in the duty cycle, not in the mean.
    weighting: HepcoMotion weights phases by time. Fatigue follows distance, and either weighting can be the safer one, so an example with several phases gives both results.
    usual_fv: $f_v$ = {fv} suits most SBD applications.
topic:
  beam:
    deflection: deflection
    stress: bending stress
    torsion: torsion
    self_weight: own weight
    load: point load
    sag: vertical sag
    load_factor: carriage load
    travel: the load in other places
    uplift: uplift at {supports}
    twist_under: twist under {torque}
    base: stiffness of the base
    guide_height: part of the moments on the beam
    twist: twist
    frequency: natural frequency
    frequency_across: natural frequency in the other plane
    fixing: pull on a fixing
    fixing_moment: moment on a fixing
  life:
    load_factor_peak: carriage load
    required: guide life
    acceleration: inertia forces
    load_factor_ramp: load to reach the speed
    speed: speed
    load_factor: load factor
    load_factor_stop: load factor in a stop
  drive: drive
  axis:
    emergency_stop: emergency stop
    stop_distance: stopping distance
    displacement: displacement of the load
    displacement_untwisted: displacement of the load, without twist
  motor:
    force: drive force
    speed: motor speed
    torque_peak: peak torque
    torque_rms: RMS torque
    inertia_ratio: inertia ratio
    omitted: drive figures ({figures})
    torque_holding: holding torque
    torque_stop: torque in a stop
    force_stop: drive force in a stop
    torque_sustained: sustained torque
    brake_shock: loads when the brake engages at speed
    gearbox_torque_peak: peak torque of the gearbox
    gearbox_torque_mean: mean torque of the gearbox
    gearbox_torque_stop: torque of the gearbox in a stop
    gearbox_speed: input speed of the gearbox
    choice: motor and gearbox
    brake_distance: distance on the brake
    overload: overload protection
    brake_energy: energy of a stop on the brake
    gearbox_speed_mean: mean input speed of the gearbox
    whirling: whirling and buckling of the screw
    holding_share: holding torque on the motor
  gantry:
    drive_mass: mass of motor and gearbox
    brake_stop: loads on the other axes when a brake makes the stop
    displacement: displacement of the tool
    displacement_in_part: displacement of the tool, as far as assessed
    frequency: natural frequency of the machine
    frequency_in_part: natural frequency of the machine, as far as assessed
reason:
  no_limit: no limit was given for this result
  no_deflection_limit: no deflection limit was given
  no_stress_limit: no allowable stress was given
  no_required_life: no life was required
  other_plane: the sag in the other plane is not checked
  beyond_method: outside this calculation
  left_out: left out of the beam, as the case asks
  none_given: none is given, so the beam carries only what is spread along it
  no_beam: the supports are not described
  no_motion: the masses and motion of the carriage are not described
  no_speed: no motion is given, and $f_v$ is not checked against the speed
  constant_speed: no acceleration is given, so the life is for constant speed
  one_place: it is taken as standing still; at {place} the deflection would be {deflection}
  no_phase_speed: the phases lack a time or a distance, so neither $f_v$ nor the weighting is checked
  held_down: the fixings must hold the beam down
  no_stop: no deceleration is given for it
  no_drive: no drive is described
  continuous: the unit lies on it all along, and bends only as the base does
  taken_as_ideal: not given, so taken as zero or ideal
  not_in_datasheets: the datasheets lack {figures}
  not_in_data: the product data lack {figures}
  height_unknown: the guide height is unknown; if it were {height}, the deflection would be {deflection}
  harsher: it decelerates at up to {rate}, more than anything calculated here
  fixings: the frame must take the pull on the fixings
  no_ends: where the travel lies on the unit is not given
  no_pulley: they need one more figure, the diameter of the pulley or the travel per turn
  fixing_moment: the frame must take the moment on the fixings
  overload: the motor gives more than its rated torque for {time} on end, so check its overload curve
  left_out_unknown: what is not known of it is left out of the loads
  other_axes: they take the emergency stop of {axes} as it is given, and the brake stops harder
lacking:
  y_vertical: the distance to the outer fibre
  ratings: the ratings of the guide
  guide_height: the guide height
  E: Young's modulus
  Ixx: the second moment of area
  Iyy: the second moment of area across
  mass_per_length: the mass per metre
  J: the torsion constant
  G: the shear modulus
  dead_length: the length less stroke
  motor_inertia: its inertia
  motor_rated_torque: its rated torque
  motor_peak_torque: its peak torque
  motor_rated_speed: its rated speed
  motor_brake_torque: its brake torque
  life_law: the life law of the guide
mounted:
  horizontal: level
  inverted: upside down
  wall: on a wall
  vertical: upright
side:
  left: left
  right: right
load:
  heading: Load
  force: point load
  couple: couple
  line: uniform load
  moving: moving load
cause:
  moment: The moment is greatest
  deflection: The deflection is greatest
  share: The deflection comes nearest to its limit
omitted:
  moving_mass: mass of carriage and belt
  friction: friction
  drag: drag
  inertia: pulley or screw inertia
  efficiency: efficiency
  motor_inertia: motor inertia
  gearbox_inertia: gearbox inertia
  ratio: gear ratio
axis:
  body: Mass or force
  lasting_force: force throughout
  force_in: force in step {number}
  from_carriage: Offsets run from the centre of the carriage top.
  from_end: Offsets run from the loaded end of the unit, at the level of the carriage top.
  from_midway: $y$ is measured from midway between the two units.
  lever_arm: The lever arm down to the guide is $h$ = $z$ + $h_g$.
  no_lever_arm: The guide height is unknown, so the lever arm $h$ is taken as $z$.
  move: move
  dwell: dwell
  rest: wait for the next cycle
  accelerate: accelerating
  cruise: constant speed
  brake: braking
  stop: emergency stop
  with: with {numbers}
  empty: empty
  phase_named: phase {id} ({kind})
  unit_at: for the unit at {side}$y$
  at_reach: at a reach $r$ = {reach}
  stop_towards: an emergency stop towards {side}$x$
  on_carriage: on carriage {letter}
  stop_of_others: an emergency stop of the other axes
  cycle_totals: In all $t_cyc$ = {time}, of which $t_m$ = {moving} in motion over $s_cyc$ = {distance}
series:
  beam: B
  life: L
fv:
  usual: HepcoMotion's usual value
  chosen: the designer's choice
  of_the_law: the value that goes with the life law
slip:
  sentence: "{reason} A slip of the unit or the decimal sign is likely, in {figures}."
  figure: "{name} ({typed} for {meant})"
  section: No section of this weight and height has such a second moment of area.
  strength: No material for a beam is this strong.
  shear_modulus: No metal has a shear modulus over half its Young's modulus.
  torsion_constant: No section has a torsion constant above its polar moment of area.
  small: No guide lies this close to the carriage top.
  rating: No guide of such a unit has ratings this high.
buy:
  heading: What to buy
  nearest: Nearest to passing
  unit: Unit
  motor: Motor
  length: "{length} long"
  stroke: stroke {stroke}
  carriages: two carriages {spacing} apart
  supports: "{count} supports"
  supports_at: at {places}
  supports_apart: at most {span} apart
  direct: no gearbox
  ratio: ratio {ratio}
  brake: with a brake that holds {torque}
  with_brake: with a brake
  motor_needs: to give {peak} at peak and {rms} RMS, up to {speed}
  gearbox_needs: to give {peak} at peak and {mean} mean, with {speed} at its input
  drive_needs: to give {force}, {speed} and {power}
  list: Parts list
  without_brake: without a brake
  two_carriages: two carriages
  brake_needs: to hold {torque} at the motor shaft
  resistor_needs: to take {mean} in the mean, {peak} at peak and {energy} a cycle
  protects_gearbox: to set in the amplifier, to protect the gearbox
  protects_belt: to set in the amplifier, to protect the belt or screw
  order_code: order code {code}
  price: "{price} each"
  total: The prices shown come to {price}.
lost:
  heading: Nearest alternatives
  why: Why it lost
  fails: fails on {check}
  lacking: cannot be assessed without {figures}
  heavier: passes too, but is heavier
  other_checks: fails a check beyond the drive
  reserve: passes, with {reserve} reserve on torque
  dearer: passes too, but is no cheaper
  unrated: has a gearbox without torque ratings
  holds_too_much: holds the load with more than its rated torque
  brake_slips: has a brake that cannot stop the load
choice:
  inertia_decides: The inertia ratio alone calls for this motor. The smaller {drive}, passes every other check, but has {ratio} against a limit of {limit}.
  unfit: Motors with too few figures were not tried, such as {motor}, which lacks {figures}.
  none_passes: No choice passes. This one comes nearest.
  must_fall: "{what}: {value} must fall by {share}, to {limit}."
  must_rise: "{what}: {value} must rise by {share}, to {limit}."
  must_reach: "{what}: {value} must reach {limit}."
  lacks_prices: Some parts have no price, and come after those that have one.
  given_drive_fails: The drive that is given fails, and no choice of the other parts mends that.
  none_passes_on_this_unit: With this unit no choice passes. This one comes nearest.
gantry:
  axis: Axis
  named: Axis {axis}
  of: "{what} ({axes})"
  about: "{axes}: {sentence}"
  together: Together
  places: Mass or axis
  unit_of: unit of {axis}
  drive_of: drive of {axis}
  offset_of: offset of {axis}
  from_lower_end: The masses at the tool are measured from the lower end of Z, in the plane of its carriage top.
  from_carriage: The masses at the tool are measured from the centre of the carriage top of {axis}.
  offsets: The offset of an axis runs from the carriage that carries it to its own, as the cycle begins.
  cycle: The axes of a step start together, and it lasts as long as the slowest. Each axis works out its own times below.
  unit_mass: Each unit of {axis} rides on the axis below with this mass, at mid-length and at the height of its guide.
  displacement: The tool moves most at {mass}, in phase {phase}. Each axis adds its bending, and its slope and twist times the distance. The last column is its share along the total, so the greatest shows which to stiffen.
  directions: For this axis, $x$ runs along {x} of the machine, $y$ along {y} and $z$ along {z}. The places are those as the cycle begins.
  carries_this: "{axis} accelerates all of it by {rate}."
  shifts: "{axis} accelerates the rows {numbers} by {rate}, and shifts them by {shift}."
  mean_factor: Where other axes move meanwhile, a row is for the worst moment, and the life takes the mean $LF_m$ over that phase.
  own_loads: The unit's own mass, and that of its motor, follow gravity and the axes that carry it.
  as_before: The method is that of the axis before, whose explanations are not repeated.
  shared_time: Axes without a speed share the time that the throughput leaves, so that their longest moves accelerate alike.
brief:
  asked: What was asked
  parts: Parts
  reservations: Reservations
  drawing: Arrangement
  checks: Checks
  notes: Notes
  margin: Margin
  margin_is: The margin is the share of what is allowed that remains unused.
  mass: "Mass: {name}"
  masses: All {count} masses together
  force: Greatest applied force
  longest_move: Longest move
  in_time: "{distance} in {time}"
  speed: Highest speed
  acceleration: Highest acceleration
  more_inputs: "Further inputs in the full sheet: {count}."
  of_the_sheet: This summarises the calculation sheet with fingerprint {fingerprint}, which has every input with its source, the working and the assumptions.
part:
  unit: Unit
  supports: Supports
  drive: Drive
  motor: Motor
  gearbox: Gearbox
  brake: Brake
  braking_resistor: Braking resistor
  torque_limit: Torque limit
rules:
  standard: standard
  of_the_case: those of this case
  named: "{name}"
  used: "Design rules: {rules} ({reserve} reserve, holding up to {holding}, brake factor {factor})."
terms:
  heading: Terms of {symbol}
  total: Total
annex:
  heading: Annex
  proofs: "{part}: proofs"
  proves: "See the annex: {results}."
confirm:
  heading: To confirm.
  assumed: "Allowances and assumptions, not product data: {items}."
  unchecked: "Not checked: {items}."
  belt: the rating of the belt or screw, for up to {force}
  because: "{what} ({reason})"
  no_limit: "{what} of {value}, which has no limit"
  not_covered: "Not covered: {topics}."
assumed:
  axis:
    allowance: a unit {length} longer than its stroke
  drive:
    allowances: "{figures}"
    omitted: "{figures} left out"
    mass: unknown masses of the drive left out
    brake_at_once: a brake that engages at once
  gantry:
    no_height: carried units without guide height
    no_offset: brackets without height under {axes}
  life:
    height_bounds: a guide height of {used}
    ball_guide: the life law of the SBD ball guide
    fv_decides: no shocks, since $f_v$ = {high} would not meet the life
  beam:
    greatest_height: the greatest guide height, {height}
    forces_are_still: forces without mass in the natural frequency
remedy:
  any_of: It passes {changes}.
  passes: Passes {change}
  none: No single change that was tried makes it pass.
  time: in {time}
  pace: at {pace} times its speed ({time} a move)
  throughput: at {count} cycles an hour
  load: with {load}
  mass_of: with {mass} for “{name}”
  height: with “{name}” at $z$ = {z}
  span: with a span of {span}
  third_support: with a third support
  supports: with {count} supports
  carriage: with a second carriage {spacing} away
  pair: with a second unit {spacing} away
variants:
  heading: Variants
  name: Variant
  base: As asked
  differs: What differs
  parts: Parts
  as_listed: As listed
  same_parts: The same
  failing: "Among the variants: {names}."
differs:
  mass: mass
  load: load
  stroke: stroke
  time: time
  speed: speed
  acceleration: acceleration
  pause: pause
  span: span
  cycles_per_hour: cycles an hour
  pace: pace
  required: required life
  max_deflection: deflection limit
  pair: second unit at
  carriages: second carriage at
  product: unit
  motor: motor
  gearbox: gearbox
  supports: supports
  without: "left out: {what}"
  chosen_afresh: sought afresh
envelope:
  heading: Payload against move time
  payload: Payload
  time: Time of the longest move
  duty: "{mass} in {time}"
  about: With these parts, the line is the most that “{name}” may weigh. All moves speed up or slow down together, and the pauses stay.
  at_the_duty: At {time} that is {mass}, limited by {check}.
  nothing_passes: With these parts no payload passes at any pace, so there is no chart.
register:
  no_findings: There is nothing to raise.
  documents: Documents
  change: "Change: {change}"
  not_intact: Not intact
  see: Finding {numbers}
  method: Each PDF was calculated again from the inputs that it holds, and its pages were compared with its record. The current revision is the last one that was approved; a draft supersedes nothing.
  with_trust: The signers were checked against the company's trusted certificates.
  without_trust: No trusted certificates were given, so the identity of the signers was not checked.
  title: Document register
changes:
  before: Before
  after: Now
  verdict: Verdict
  fingerprint: Fingerprint
  parts: What to order differently
  same_parts: The parts list is the same.
  inputs: Inputs that changed
  same_inputs: No input has changed.
  checks: Checks before and after
  same_checks: No check has changed.
  left_out: "Further changes, for which this page has no room: {count}."
  utilisation: Each percentage is the share of its limit that the design uses.
  unchanged_checks: "Checks that are unchanged: {count}."
  not_a_record: This note goes with the calculation sheet, which has the warnings and reservations, and does not replace it.
product_sheet:
  source: Source
  vertical: vertical
  horizontal: horizontal
  max_length: Longest unit in one piece
  sbd_catalogue: SBD catalogue, edition SBD 03 UK
  standard_carriage: The figures are for the standard carriage.
  load_and_span: Load against span
  beam_charts: Each line gives the greatest load in the middle of a span on two supports, for one limit on the total deflection $d$. Own weight is included, and a line also stays within the limit of the guide where that is known.
  with_stress: It stays within the allowable stress too.
  life_and_load: Life against load
  life_charts: The L10 life is the distance that {reliability} of identical guides reach before fatigue shows. Each line is for one load acting alone, and ends at the highest load factor allowed. For loads in combination, use the equations.
  up_to: up to $LF$ = {limit}
  left_out: There is no chart of {chart} for {products}. It needs {figures}.
  load_chart: load against span
  sideways_chart: horizontal bending
  life_chart: life against load
  life_under: life under {loads}
  guide_only: The life is that of the guide alone. The belt or screw and the drive are not covered.
  examples: The loads and the duty in an example are for illustration only.
  data: Data
  usual_exponent: The exponent $p$ of the life law is taken as {exponent}, as for a ball guide.
  usual_limit: The limit of the load factor is taken as {limit}, as for the SBD ball guide.
