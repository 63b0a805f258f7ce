# One axis with both calculations, a title block and limits to check.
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
beam:
  support: simply-supported
  span: 2400 mm
  length: 2600 mm
  load: 60 kg
  max_deflection: L/1000
life:
  mass: 60 kg
  offset: {y: 15 mm, z: 90 mm}
  motion: {stroke: 2 m, speed: 1.5 m/s, acceleration: 2.5 m/s²}
  fv: 2
  duty: 50 %
  hours_per_week: 80
  required: 5 years
