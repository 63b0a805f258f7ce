# How fast can this machine go? Its moves are S-curves.
title:
  en: Greatest pace of an axis, with made-up drive figures
  nl: Hoogste tempo van een as, met verzonnen aandrijfgegevens
  fr: Cadence maximale d’un axe, avec un entraînement fictif
catalogue: catalogues/made-up.yaml
find: pace
product: SBD15-60
axis:
  supports: continuous
  masses:
    tool: {mass: 6 kg, z: 30 mm, name: {en: tool, nl: gereedschap, fr: outil}}
  cycle:
    - {move: 0.8 m, speed: 1 m/s, acceleration: 4 m/s², jerk: 30 m/s³}
    - {dwell: 0.3 s}
    - {move: -0.8 m, speed: 1 m/s, acceleration: 4 m/s², jerk: 30 m/s³}
    - {dwell: 0.3 s}
  required: 10e6 cycles
drive: {motor: M400, gearbox: G60-5}
