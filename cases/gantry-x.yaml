# A whole axis with its drive, a title block and limits to check.
title: {en: Palletiser X axis, nl: X-as palletiseerder, fr: Axe X du palettiseur}
document:
  number: CALC-0042
  revision: B
  date: 2026-12-01
  project: {en: Carton palletiser, nl: Dozenpalletiseerder, fr: Palettiseur de cartons}
  prepared_by: {en: Application engineering, nl: Applicatie-engineering, fr: Bureau d’études}
  history:
    - revision: A
      date: 2026-11-16
      change: {en: First issue, nl: Eerste uitgave, fr: Première émission}
    - revision: B
      date: 2026-12-01
      change: {en: Heavier gripper, nl: Zwaardere grijper, fr: Préhenseur plus lourd}
languages: [en, nl, fr]
product: SBD30-100
axis:
  length: 3 m
  supports: [200 mm, 1500 mm, 2800 mm]
  start: 500 mm
  masses:
    gripper: {mass: 25 kg, z: 90 mm, name: {en: gripper, nl: grijper, fr: préhenseur}}
    carton: {mass: 15 kg, y: 40 mm, z: 200 mm, name: {en: carton, nl: doos, fr: carton}}
  cycle:
    - {move: 2 m, speed: 1.5 m/s, acceleration: 3 m/s²}
    - {dwell: 0.5 s, forces: [{Fz: -800 N}]}
    - {move: -2 m, speed: 2 m/s, acceleration: 4 m/s², carries: [gripper]}
    - {dwell: 0.5 s, carries: [gripper]}
  hours_per_week: 80
  required: 5 years
  max_deflection: 0.5 mm
drive:  # made-up figures: take your own from the supplier
  pulley_diameter: 64 mm
  moving_mass: 2 kg
  friction: 0.02
  drag: 30 N
  inertia: 2 kg·cm²
  ratio: 5
  efficiency: 90 %
  max_force: 1 kN
  motor: {inertia: 1.5 kg·cm², rated_torque: 1.3 Nm, peak_torque: 3.9 Nm, max_speed: 5000 rpm}
notes:
  en: The figures of the drive are made up for this example.
  nl: De gegevens van de aandrijving zijn voor dit voorbeeld verzonnen.
  fr: Les données de l'entraînement sont fictives dans cet exemple.
