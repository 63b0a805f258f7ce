# A unit on its side, with a cable chain that pulls on the carriage.
title: {en: Palletiser Y axis, nl: Y-as palletiseerder, fr: Axe Y du palettiseur}
document:
  number: CALC-0043
  revision: A
  date: 2026-12-01
  project: {en: Carton palletiser, nl: Dozenpalletiseerder, fr: Palettiseur de cartons}
  prepared_by: {en: Application engineering, nl: Applicatie-engineering, fr: Bureau d’études}
product: SBD30-100
axis:
  mounting: wall
  length: 1.8 m
  supports: [100 mm, 1700 mm]
  start: 300 mm
  masses:
    head: {mass: 18 kg, x: 20 mm, z: 45 mm, name: {en: head, nl: kop, fr: tête}}
  forces:
    - {Fy: -25 N, x: -80 mm, name: {en: cable chain, nl: kabelrups, fr: chaîne porte-câbles}}
  cycle:
    - {move: 1.2 m, speed: 1 m/s, acceleration: 2 m/s², deceleration: 3 m/s²}
    - {move: -1.2 m, time: 1.8 s}
  cycles_per_hour: 450
  emergency_stop: 8 m/s²
  fv: 1.8
  hours_per_week: 80
  required: 5 years
  max_deflection: L/2000
