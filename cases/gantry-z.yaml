# An upright unit that is bolted to a column all along.
title: {en: Palletiser Z axis, nl: Z-as palletiseerder, fr: Axe Z du palettiseur}
document:
  number: CALC-0044
  revision: A
  date: 2026-12-01
  project: {en: Carton palletiser, nl: Dozenpalletiseerder, fr: Palettiseur de cartons}
  prepared_by: {en: Application engineering, nl: Applicatie-engineering, fr: Bureau d’études}
product: SBD30-100
axis:
  mounting: vertical
  supports: continuous
  masses:
    gripper: {mass: 8 kg, z: 60 mm, name: {en: gripper, nl: grijper, fr: préhenseur}}
    carton: {mass: 10 kg, y: 20 mm, z: 110 mm, name: {en: carton, nl: doos, fr: carton}}
  cycle:
    - {move: 0.6 m, time: 1.2 s, acceleration: 2.5 m/s²}
    - {dwell: 2 s}
    - {move: -0.6 m, time: 1 s, acceleration: 3 m/s², carries: [gripper]}
  cycles_per_hour: 450
  emergency_stop: 8 m/s²
  hours_per_week: 80
  required: 5 years
