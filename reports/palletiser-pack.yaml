# A project pack: one PDF with a cover, a summary, contents and the sheet of every case.
title:
  en: Linear axes of the carton palletiser
  nl: Lineaire assen van de dozenpalletiseerder
  fr: Axes linéaires du palettiseur de cartons
document:
  number: CALC-0040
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
      change: {en: X axis revised, nl: X-as herzien, fr: Révision de l’axe X}
notes:
  en: All three axes are calculated for two shifts on five days a week.
  nl: Alle drie de assen zijn berekend voor tweeploegendienst, vijf dagen per week.
  fr: Les trois axes sont calculés pour un fonctionnement en deux équipes, cinq jours par semaine.
cases:
  - ../cases/gantry-x.yaml
  - ../cases/gantry-y.yaml
  - ../cases/gantry-z.yaml
