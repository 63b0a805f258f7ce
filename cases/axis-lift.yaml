# Two upright units side by side, with one drive.
title:
  en: Vertical lift on two units
  nl: Heftafel op twee units
  fr: Élévateur à deux unités
product: SBD30-100
axis:
  mounting: vertical
  pair: 600 mm
  length: 2 m
  supports: [100 mm, 1000 mm, 1900 mm]
  start: 300 mm
  masses:
    table: {mass: 20 kg, z: 120 mm, name: {en: table, nl: tafel, fr: plateau}}
    crate: {mass: 35 kg, y: 80 mm, z: 180 mm, name: {en: crate, nl: krat, fr: caisse}}
  cycle:
    - {move: 1.4 m, speed: 0.8 m/s, acceleration: 1.5 m/s²}
    - {dwell: 3 s}
    - {move: -1.4 m, speed: 1 m/s, acceleration: 2 m/s², carries: [table]}
  cycles_per_hour: 240
  emergency_stop: 5 m/s²
  hours_per_week: 40
  required: 2e6 cycles
  max_deflection: 0.2 mm
drive:  # made-up figures: take your own from the supplier
  pulley_diameter: 64 mm
  moving_mass: 4 kg
  friction: 0.02
  drag: 60 N
  inertia: 6 kg·cm²
  ratio: 10
  gearbox_inertia: 0.4 kg·cm²
  efficiency: 90 %
  max_force: 2 kN
  max_inertia_ratio: 10
  motor:
    name: {en: made-up example, nl: fictief voorbeeld, fr: exemple fictif}
    inertia: 3 kg·cm²
    rated_torque: 3 Nm
    peak_torque: 9 Nm
    max_speed: 4500 rpm
    brake_torque: 4.5 Nm
