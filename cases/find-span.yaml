# How far apart may the supports be?
title:
  en: Greatest distance between supports
  nl: Grootste afstand tussen de steunpunten
  fr: Distance maximale entre appuis
find: span
product: HB25
beam:
  load: 400 kg
  max_deflection: L/2000
