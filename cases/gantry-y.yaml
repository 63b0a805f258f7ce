# A unit on its side, with a cable chain that pulls on the carriage.
title: {en: Palletiser Y axis, nl: Y-as palletiseerder, fr: Axe Y du palettiseur}
document:
  number: CALC-0043
  revision: A
  date: 2026-12-01
  project: {en: Carton palletiser, nl: Dozenpalletiseerder, fr: Palettiseur de cartons}
  prepared_by: {en: Application engineering, nl: Applicatie-engineering, fr: Bureau d’études}
product: SBD30-100
life:
  mounting: wall
  mass: 18 kg
  offset: {x: 20 mm, z: 45 mm}
  forces:
    - {Fy: -25 N, x: -80 mm}
  motion: {stroke: 1.2 m, speed: 1 m/s, acceleration: 2 m/s², deceleration: 3 m/s²}
  fv: 1.8
  duty: 40 %
  hours_per_week: 80
  required: 5 years
