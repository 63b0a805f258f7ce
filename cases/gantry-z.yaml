# An upright unit. Its guide height is not published, so the loads are given as known phases.
title: {en: Palletiser Z axis, nl: Z-as palletiseerder, fr: Axe Z du palettiseur}
document:
  number: CALC-0044
  revision: A
  date: 2026-12-01
  project: {en: Carton palletiser, nl: Dozenpalletiseerder, fr: Palettiseur de cartons}
  prepared_by: {en: Application engineering, nl: Applicatie-engineering, fr: Bureau d’études}
product: SBD20-80
life:
  mounting: vertical
  phases:
    - {M: 11 N·m, Mv: 2 N·m, distance: 0.1 m, time: 0.4 s}
    - {M: 9.5 N·m, Mv: 1.7 N·m, distance: 0.5 m, time: 1 s}
    - {M: 4 N·m, distance: 0.6 m, time: 1.2 s}
  fv: 1.5
  duty: 40 %
  hours_per_week: 80
  required: 5 years
