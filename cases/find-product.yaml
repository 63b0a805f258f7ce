# Which unit do I need?
title:
  en: Choice of unit for a transfer axis
  nl: Keuze van de unit voor een transfer-as
  fr: Choix de l’unité pour un axe de transfert
find: product
product: SBD
beam:
  span: 1800 mm
  load: 120 kg
  max_deflection: 1.5 mm
life:
  mass: 120 kg
  motion: {speed: 0.5 m/s}
  required: 25000 km
